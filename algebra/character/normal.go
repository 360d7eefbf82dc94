package character

// Every normal subgroup is an intersection of kernels of irreducible characters.
// A normal subgroup is given here by its classes, in increasing order.

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/work"
)

func positions[T any](list []T, keep func(T) bool) []int {
	var kept []int
	for i, member := range list {
		if keep(member) {
			kept = append(kept, i)
		}
	}
	return kept
}

// Kernel returns the classes on which the character chi equals its degree.
func Kernel(chi []cyclotomic.Number) []int { return positions(chi, chi[0].Equal) }

// Centre returns the classes on which the character chi has the absolute value of its degree.
func Centre(chi []cyclotomic.Number) []int {
	square := chi[0].Mul(chi[0].Conjugate())
	return positions(chi, func(x number) bool { return x.Mul(x.Conjugate()).Equal(square) })
}

// LinearCharacters returns the positions of the irreducible characters of degree 1.
func (t *Table) LinearCharacters(ctx context.Context) ([]int, error) {
	if t.symmetricDegree() > 0 {
		return slices.Compact([]int{0, t.Len() - 1}), nil
	}
	degrees, err := t.Column(ctx, 0)
	return positions(degrees, number.IsOne), err
}

// DerivedSubgroup returns the classes of the commutator subgroup.
func (t *Table) DerivedSubgroup(ctx context.Context) ([]int, error) {
	linear, err := t.LinearCharacters(ctx)
	if err != nil {
		return nil, err
	}
	return t.commonKernel(ctx, linear)
}

// NormalClosure returns the classes of the least normal subgroup that holds the given ones.
func (t *Table) NormalClosure(ctx context.Context, classes []int) ([]int, error) {
	degrees, err := t.Column(ctx, 0)
	if err != nil {
		return nil, err
	}
	rows := positions(degrees, func(number) bool { return true })
	for _, j := range classes {
		column, err := t.Column(ctx, j)
		if err != nil {
			return nil, err
		}
		rows = slices.DeleteFunc(rows, func(i int) bool { return !column[i].Equal(degrees[i]) })
	}
	return t.commonKernel(ctx, rows)
}

// commonKernel intersects the kernels of one or more irreducible characters.
func (t *Table) commonKernel(ctx context.Context, rows []int) ([]int, error) {
	var common []int
	for _, i := range rows {
		row, err := t.Row(ctx, i)
		if err != nil {
			return nil, err
		}
		if common == nil {
			common = Kernel(row)
		}
		if common = slices.DeleteFunc(common, func(j int) bool { return !row[j].Equal(row[0]) }); len(common) == 1 {
			break
		}
	}
	return common, nil
}

// NormalSubgroups returns all normal subgroups, by their number of classes and
// then lexicographically.
func (t *Table) NormalSubgroups(ctx context.Context) ([][]int, error) {
	if err := t.Compute(ctx); err != nil {
		return nil, err
	}
	kernels := make([]*big.Int, t.Len())
	err := t.EachRow(ctx, "kernels", func(_, i int, row []number) error {
		kernels[i] = classSet(Kernel(row))
		return nil
	})
	if err != nil {
		return nil, err
	}
	var found []*big.Int
	seen := map[string]bool{}
	add := func(set *big.Int) {
		if key := string(set.Bytes()); !seen[key] {
			found, seen[key] = append(found, set), true
		}
	}
	for _, kernel := range kernels {
		if seen[string(kernel.Bytes())] {
			continue
		}
		job := fmt.Sprintf("a list of more than %d normal subgroups", len(found))
		if err := work.Reserve(ctx, job, float64(len(found))*float64(200+t.Len())); err != nil {
			return nil, err
		}
		for _, other := range found {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			add(new(big.Int).And(kernel, other))
		}
		add(kernel)
	}
	subgroups, err := mapRange(ctx, len(found), func(i int) ([]int, error) { return members(found[i]), nil })
	slices.SortFunc(subgroups, func(a, b []int) int {
		if len(a) != len(b) {
			return len(a) - len(b)
		}
		return slices.Compare(a, b)
	})
	return subgroups, err
}

func classSet(classes []int) *big.Int {
	set := new(big.Int)
	for _, j := range slices.Backward(classes) {
		set.SetBit(set, j, 1)
	}
	return set
}

func members(set *big.Int) []int {
	var classes []int
	for j := range set.BitLen() {
		if set.Bit(j) == 1 {
			classes = append(classes, j)
		}
	}
	return classes
}
