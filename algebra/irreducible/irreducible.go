// Package irreducible computes the exact character table of any finite group.
//
// Groups with a formula are left to package character. For the others, class functions
// are held modulo one prime near 2^63, and the irreducibles come from one of three methods:
// monomial representations for a supersolvable group (series.go, monomial.go, traces.go),
// eigenvectors of class sums for a small one (dixon.go), and lattice reduction of
// induced characters and products for a large one (unger.go, lattice.go). The residues
// then determine the values (lift.go).
package irreducible

import (
	"context"
	"errors"

	"github.com/burnside-kernel/burnside/algebra/character"
	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/work"
)

const (
	// bytesPerEntry covers the residues, the lattice, the exact values and their check.
	bytesPerEntry = 64
	// Up to this order, class sums are faster than lattice reduction.
	maxSplitOrder = 600
	// Up to this order, induced characters have norms below maxNorm.
	maxLatticeOrder = 1e19
	// Up to this order, degrees are far below the prime.
	maxMonomialOrder = 1e36
)

var errTooLarge = errors.New("the group is too large for its character table: the limit on the order is " +
	"10^19, or 10^36 for a supersolvable group, unless the table has a formula")

// inconsistency reports a failure that the theory rules out.
func inconsistency(what string) error {
	return errors.New("internal error in a character table: " + what)
}

// Table returns the character table of g, complete and checked for orthogonality,
// and keeps it on g. Its columns are the Classes of g. Unless the rows come from a formula
// (see character.OfGroup), the trivial character is first, and the others follow by
// degree and then by their values.
func Table(ctx context.Context, g *group.Group) (*character.Table, error) {
	t, err := LazyTable(ctx, g)
	if err != nil {
		return nil, err
	}
	if err := t.Compute(ctx); err != nil {
		return nil, err
	}
	return t, nil
}

// LazyTable returns the same table as Table, but leaves the irreducible characters
// until they are asked for.
func LazyTable(ctx context.Context, g *group.Group) (*character.Table, error) {
	return character.OfGroup(ctx, g, method(fastestCharacters).rows)
}

// A method finds the residues of all irreducible characters, in any order.
type method func(context.Context, *space) ([]function, error)

func (m method) rows(ctx context.Context, g *group.Group) ([][]cyclotomic.Number, error) {
	classes, err := g.Classes(ctx)
	if err != nil {
		return nil, err
	}
	n := float64(classes.Len())
	if err := work.Reserve(ctx, "this character table", bytesPerEntry*n*n); err != nil {
		return nil, err
	}
	s, err := newSpace(ctx, g, nil)
	if err != nil {
		return nil, err
	}
	characters, err := m(ctx, s)
	if err != nil {
		return nil, err
	}
	rows, err := s.exactRows(ctx, characters)
	if err != nil {
		return nil, err
	}
	return rows, sortRows(ctx, rows)
}

func fastestCharacters(ctx context.Context, s *space) ([]function, error) {
	if s.size > maxMonomialOrder {
		return nil, errTooLarge
	}
	if characters, err := monomialCharacters(ctx, s); characters != nil || err != nil {
		return characters, err
	}
	if s.size <= maxSplitOrder {
		return splitCharacters(ctx, s, nil)
	}
	if s.size > maxLatticeOrder {
		return nil, errTooLarge
	}
	return inducedCharacters(ctx, s)
}
