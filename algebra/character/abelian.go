package character

import (
	"context"
	"fmt"
	"math/big"
	"sync/atomic"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/internal/arith"
)

// Cyclic returns the table of the cyclic group of order n, whose entry i, j is E(n)^(ij).
func Cyclic(n int) (*Table, error) {
	if n < 1 || n > cyclotomic.MaxConductor {
		return nil, fmt.Errorf("the order of a cyclic table must be from 1 to %d, not %d", cyclotomic.MaxConductor, n)
	}
	t := abelianTable([]int{n})
	t.origin, t.name = Origin{Family: CyclicFamily, N: n}, fmt.Sprintf("C%d", n)
	return t, nil
}

// abelianTable returns the table of a product of cyclic groups. Classes and
// characters are vectors of exponents, of which the last runs fastest.
func abelianTable(orders []int) *Table {
	a := &abelian{orders: orders, size: 1, exponent: 1}
	for _, order := range orders {
		a.size, a.exponent = a.size*order, arith.LCM(a.exponent, order)
	}
	t := &Table{order: big.NewInt(int64(a.size)), classes: a}
	t.build = func(ctx context.Context) (matrix, error) {
		if a.exponent > cyclotomic.MaxConductor {
			return nil, &cyclotomic.ConductorError{Conductor: a.exponent}
		}
		roots := make(rootCache, a.exponent)
		return t.derived(ctx, closedForm{a.size, func(i, j int) number { return roots.power(a.pairing(i, j)) }})
	}
	return t
}

// A rootCache holds the powers of E(n) that have been needed, where n is its length.
type rootCache []atomic.Pointer[number]

func (r rootCache) power(k int) number {
	k = arith.Mod(k, len(r))
	if known := r[k].Load(); known != nil {
		return *known
	}
	root := cyclotomic.Root(len(r), k)
	r[k].Store(&root)
	return root
}

type abelian struct {
	orders         []int
	size, exponent int
}

func (a *abelian) count() int                    { return a.size }
func (a *abelian) centralizerOrder(int) *big.Int { return big.NewInt(int64(a.size)) }

// pairing returns the k for which entry i, j is E(exponent)^k.
func (a *abelian) pairing(i, j int) int {
	k := 0
	for f := len(a.orders) - 1; f >= 0; f-- {
		n := a.orders[f]
		k += (i % n) * (j % n) % n * (a.exponent / n)
		i, j = i/n, j/n
	}
	return k
}

func (a *abelian) elementOrder(j int) int {
	order := 1
	for f := len(a.orders) - 1; f >= 0; f-- {
		n := a.orders[f]
		order, j = arith.LCM(order, n/arith.GCD(n, j%n)), j/n
	}
	return order
}

func (a *abelian) power(_ context.Context, j, k int) (int, error) {
	image, stride := 0, 1
	for f := len(a.orders) - 1; f >= 0; f-- {
		n := a.orders[f]
		image += stride * arith.MulMod(j%n, arith.Mod(k, n), n)
		j, stride = j/n, stride*n
	}
	return image, nil
}
