// From residues to exact values. If g has order n, then chi(g) is the sum of the
// m_j E(n)^j with the multiplicities of the eigenvalues
//
//	m_j = 1/n sum over i of chi(g^i) E(n)^(-ij),
//
// which lie between 0 and chi(1), far below the prime (Dixon, 1967). Two character
// values whose Galois conjugates all have the same residues differ by a multiple of
// the prime and so are equal; most entries are therefore looked up.

package irreducible

import (
	"context"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
)

// exactRows returns the values of characters.
func (s *space) exactRows(ctx context.Context, characters []function) ([][]cyclotomic.Number, error) {
	rows := make([][]cyclotomic.Number, len(characters))
	values := make([]cyclotomic.Number, len(characters)*s.count)
	for i, chi := range characters {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		rows[i] = values[i*s.count:][:s.count:s.count]
		for class, value := range chi {
			rows[i][class] = cyclotomic.Int(s.Symmetric(value))
		}
	}
	irrational := slices.DeleteFunc(slices.Clone(s.families), func(f family) bool { return len(f.members) == 1 })
	return rows, forEach(ctx, len(irrational), 50*len(characters), func(ctx context.Context, _, f int) error {
		l := lifter{space: s, family: &irrational[f], seen: map[uint64]conjugate{}}
		for i, chi := range characters {
			if err := l.lift(ctx, chi, rows[i]); err != nil {
				return err
			}
		}
		return nil
	})
}

// A lifter finds the irrational values on one family.
type lifter struct {
	*space
	*family
	roots []uint64
	seen  map[uint64]conjugate // by the residue on the first class
}

// A conjugate is a power of a lifted value: on the class of g^a it is chi(g^(a*exponent)).
type conjugate struct {
	residues function
	values   []cyclotomic.Number
	exponent int
}

func (l *lifter) lift(ctx context.Context, chi function, values []cyclotomic.Number) error {
	first := chi[l.members[0]]
	if !slices.ContainsFunc(l.members, func(class int32) bool { return chi[class] != first }) {
		return nil
	}
	if known, ok := l.seen[first]; ok && !slices.ContainsFunc(l.members, func(class int32) bool {
		source := l.powers[l.exponentIn[class]*known.exponent%l.order]
		values[class] = known.values[source]
		return chi[class] != known.residues[source]
	}) {
		return nil
	}
	multiplicities, err := l.eigenvalues(ctx, chi)
	if err != nil {
		return err
	}
	value := cyclotomic.FromExponents(l.order, multiplicities)
	for _, class := range l.members {
		if err := ctx.Err(); err != nil {
			return err
		}
		values[class] = value.Galois(l.exponentIn[class])
		l.seen[chi[class]] = conjugate{chi, values, l.exponentIn[class]}
	}
	return nil
}

// eigenvalues returns the multiplicities m_j.
func (l *lifter) eigenvalues(ctx context.Context, chi function) ([]int64, error) {
	n := l.order
	if l.roots == nil {
		l.roots = l.rootPowers(n)
	}
	onPowers, roots := make([]uint64, n), make([]uint64, n)
	for i, class := range l.powers {
		onPowers[i] = chi[class]
	}
	scale(l.Field, onPowers, l.P-(l.P-1)/uint64(n))
	multiplicities, rest := make([]int64, n), chi[0]
	for j := 0; j < n && rest > 0; j++ {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for i, k := 0, 0; i < n; i++ {
			roots[i] = l.roots[k]
			if k -= j; k < 0 {
				k += n
			}
		}
		m := l.Dot(onPowers, roots)
		if m > rest {
			return nil, inconsistency("a character has an impossible eigenvalue")
		}
		multiplicities[j], rest = int64(m), rest-m
	}
	return multiplicities, nil
}

// sortRows puts the trivial character first, and the others by degree and then by
// their values: 1, and then in decreasing order.
func sortRows(ctx context.Context, rows [][]cyclotomic.Number) error {
	slices.SortFunc(rows, func(a, b []cyclotomic.Number) int {
		if order := a[0].Compare(b[0]); order != 0 || ctx.Err() != nil {
			return order
		}
		for class, value := range a {
			switch {
			case value == b[class] || value.Equal(b[class]):
			case value.IsOne():
				return -1
			case b[class].IsOne():
				return 1
			default:
				return b[class].Compare(value)
			}
		}
		return 0
	})
	return ctx.Err()
}
