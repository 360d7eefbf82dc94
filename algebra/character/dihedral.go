package character

// The dihedral group of order 2m has the classes of the rotations r^j for
// 0 <= j <= m/2, and then one class of reflections, or two if m is even. After its
// linear characters come those induced from the rotations: r^j -> E(m)^(hj) + E(m)^(-hj).

import (
	"context"
	"fmt"
	"math/big"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/internal/arith"
)

// Dihedral returns the table of the dihedral group of the given order, in GAP's order.
func Dihedral(order int) (*Table, error) {
	if order < 2 || order%2 != 0 || order > 2*cyclotomic.MaxConductor {
		return nil, fmt.Errorf("the order of a dihedral table must be even and from 2 to %d, not %d", 2*cyclotomic.MaxConductor, order)
	}
	d := dihedral{m: order / 2, rotations: order/4 + 1, reflections: 2 - order/2%2}
	t := &Table{
		origin:  Origin{Family: DihedralFamily, N: order},
		name:    fmt.Sprintf("Dihedral(%d)", order),
		order:   big.NewInt(int64(order)),
		classes: d,
	}
	t.build = func(ctx context.Context) (matrix, error) {
		roots := make(rootCache, d.m)
		return t.derived(ctx, closedForm{d.count(), func(i, j int) number { return d.value(roots, i, j) }})
	}
	return t, nil
}

// A dihedral counts the classes of rotations and of reflections.
type dihedral struct{ m, rotations, reflections int }

func (d dihedral) count() int { return d.rotations + d.reflections }

func (d dihedral) value(roots rootCache, i, j int) number {
	reflection := j - d.rotations
	switch h := i - 2*d.reflections + 1; {
	case h > 0 && reflection >= 0:
		return number{}
	case h > 0:
		return roots.power(h * j).Add(roots.power(-h * j))
	case reflection >= 0:
		return cyclotomic.Int(int64(1 - 2*((i+i/2*reflection)%2)))
	default:
		return cyclotomic.Int(int64(1 - 2*(i/2*j%2)))
	}
}

func (d dihedral) centralizerOrder(j int) *big.Int {
	switch {
	case j >= d.rotations:
		return big.NewInt(int64(2 * d.reflections))
	case 2*j%d.m == 0:
		return big.NewInt(int64(2 * d.m))
	}
	return big.NewInt(int64(d.m))
}

func (d dihedral) elementOrder(j int) int {
	if j >= d.rotations {
		return 2
	}
	return d.m / arith.GCD(d.m, j)
}

func (d dihedral) power(_ context.Context, j, k int) (int, error) {
	if j >= d.rotations {
		return j * (k & 1), nil
	}
	turns := j * arith.Mod(k, d.m) % d.m
	return min(turns, d.m-turns), nil
}
