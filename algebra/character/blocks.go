package character

// Two characters lie in the same p-block when their central characters
// |C| chi(C) / chi(1) agree modulo p on the p-regular classes; one class from each
// Galois family is enough. For S_n they do so when their partitions have the same p-core.
// Source: Navarro, Characters and Blocks of Finite Groups, chapter 3.

import (
	"context"
	"fmt"
	"math/big"
	"strings"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/partition"
)

// Blocks is the distribution of the irreducible characters into p-blocks, which
// are numbered in the order of their first characters.
type Blocks struct {
	Block    []int // by character
	Height   []int // by character
	Defect   []int // by block
	First    []int // by block: its first character
	Relevant []int // the first class of each Galois family of p-regular classes, without the identity
}

// PrimeBlocks returns the blocks for the prime p.
func (t *Table) PrimeBlocks(ctx context.Context, p int) (*Blocks, error) {
	if !arith.IsPrime(p) {
		return nil, fmt.Errorf("blocks need a prime, and %d is not one", p)
	}
	degrees, err := t.Column(ctx, 0)
	if err != nil {
		return nil, err
	}
	b := &Blocks{}
	if b.Relevant, err = t.regularFamilies(ctx, p); err != nil {
		return nil, err
	}
	keys, err := t.blockKeys(ctx, p, b.Relevant)
	if err != nil {
		return nil, err
	}
	numbers, full := map[string]int{}, valuation(t.order, p)
	defects, err := mapClasses(ctx, t, func(i int) (int, error) {
		block, known := numbers[keys[i]]
		if !known {
			block, numbers[keys[i]] = len(b.First), len(b.First)
			b.First, b.Defect = append(b.First, i), append(b.Defect, 0)
		}
		degree, _ := degrees[i].BigInt()
		defect := full - valuation(degree, p)
		b.Block, b.Defect[block] = append(b.Block, block), max(b.Defect[block], defect)
		return defect, nil
	})
	for i, defect := range defects {
		b.Height = append(b.Height, b.Defect[b.Block[i]]-defect)
	}
	return b, err
}

func (t *Table) regularFamilies(ctx context.Context, p int) ([]int, error) {
	var firsts []int
	seen := make([]bool, t.Len())
	for j := 1; j < t.Len(); j++ {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if seen[j] || t.ElementOrder(j)%p == 0 {
			continue
		}
		family, err := t.GaloisFamily(ctx, j)
		if err != nil {
			return nil, err
		}
		for _, member := range family {
			seen[member] = true
		}
		firsts = append(firsts, j)
	}
	return firsts, nil
}

// blockKeys returns a string for each character that determines its block.
func (t *Table) blockKeys(ctx context.Context, p int, relevant []int) ([]string, error) {
	if n := t.symmetricDegree(); n > 0 {
		return mapClasses(ctx, t, func(i int) (string, error) { return partition.Unrank(n, i).Core(p).String(), nil })
	}
	return t.centralKeys(ctx, p, relevant)
}

func (t *Table) centralKeys(ctx context.Context, p int, relevant []int) ([]string, error) {
	sizes, err := t.classSizes(ctx)
	if err != nil {
		return nil, err
	}
	keys := make([]string, t.Len())
	return keys, t.EachRow(ctx, "central characters", func(_, i int, row []number) error {
		var key strings.Builder
		for _, j := range relevant {
			key.WriteString(reduced(sizes.numbers[j].Mul(row[j]).Div(row[0]), p).String() + ",")
		}
		keys[i] = key.String()
		return nil
	})
}

// reduced returns a canonical representative of the algebraic integer x modulo p,
// for a conductor prime to p. Reducing the coefficients can shrink the field, and
// the change of basis then negates them; so they are reduced until nothing changes.
func reduced(x number, p int) number {
	for {
		n := x.Conductor()
		residues := make([]int64, n)
		for k, coefficient := range x.Terms() {
			residue, _ := coefficient.Residue(uint64(p), 1, 1)
			residues[k] = int64(residue)
		}
		if x = cyclotomic.FromExponents(n, residues); x.Conductor() == n {
			return x
		}
	}
}

func valuation(x *big.Int, p int) int {
	quotient, remainder, prime := new(big.Int).Set(x), new(big.Int), big.NewInt(int64(p))
	for count := 0; ; count++ {
		if quotient.QuoRem(quotient, prime, remainder); remainder.Sign() != 0 {
			return count
		}
	}
}
