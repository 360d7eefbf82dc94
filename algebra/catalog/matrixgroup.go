package catalog

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/matgroup"
)

// A Matrix is a matrix over a finite field.
type Matrix = matgroup.Matrix[gf.Element]

// A MatrixGroup is a group of Lie type in its natural representation. Making
// one is cheap: nothing is enumerated before Action or Projective is called.
//
// The generators lie in a group of the stated order, so a stabilizer chain that
// reaches this order is complete, and proves that they generate that group.
type MatrixGroup struct {
	Name       string // as GAP prints it
	Identity   Matrix
	Generators []Matrix
	Order      *big.Int

	field    field
	scalars  int               // how many scalar matrices the group contains
	singular []gf.Element      // spans a line with a short orbit; nil for the first basis vector
	contains func(Matrix) bool // for an invertible matrix over the field; nil if there is no simple test
}

// Action returns the faithful action on vectors.
func (g *MatrixGroup) Action(ctx context.Context) (*matgroup.Action[gf.Element], error) {
	if g.IsHuge() {
		return nil, matgroup.ErrTooLarge
	}
	return matgroup.New(ctx, g.Identity, g.Generators, g.Order)
}

// Contains tests membership by the determinant and the invariant form. The
// second result is false for a group that has no such test.
func (g *MatrixGroup) Contains(m Matrix) (contains, decided bool) {
	if len(m) != len(g.Identity) {
		return false, true
	}
	for _, row := range m {
		if len(row) != len(m) || slices.ContainsFunc(row, func(x gf.Element) bool { return !g.field.Contains(x) }) {
			return false, true
		}
	}
	if g.contains == nil {
		return false, false
	}
	return !m.Determinant().IsZero() && g.contains(m), true
}

// Projective returns the quotient by the scalar matrices, acting as in GAP on
// all lines, or on one orbit of lines if those are too many.
func (g *MatrixGroup) Projective(ctx context.Context) (*group.Group, error) {
	dimension := len(g.Identity)
	count := power(g.field.size, dimension)
	count.Quo(count, big.NewInt(int64(g.field.size-1)))
	if count.Cmp(big.NewInt(group.MaxDegree)) > 0 {
		return g.OnSingularLines(ctx)
	}
	var lines [][]gf.Element
	tails := [][]gf.Element{nil}
	for length := range dimension {
		if length > 0 {
			var longer [][]gf.Element
			for _, x := range g.field.elements() {
				for _, tail := range tails {
					longer = append(longer, append([]gf.Element{x}, tail...))
				}
			}
			tails = longer
		}
		for _, tail := range tails {
			lines = append(lines, slices.Concat(g.Identity[dimension-1-length][:dimension-length], tail))
		}
	}
	return g.onLines(ctx, lines)
}

// OnSingularLines returns the quotient by the scalar matrices, acting on the orbit
// of a singular line. That is faithful unless the group is orthogonal of dimension 2.
func (g *MatrixGroup) OnSingularLines(ctx context.Context) (*group.Group, error) {
	start := g.singular
	if start == nil {
		start = g.Identity[0]
	}
	if g.IsHuge() {
		return nil, g.tooManyLines()
	}
	return g.onLines(ctx, [][]gf.Element{start})
}

// IsHuge reports that g has no action within the limit, without a search: in
// dimension d over GF(q), these groups move a line to at least q^(d-2) others.
func (g *MatrixGroup) IsHuge() bool {
	return power(g.field.size, max(0, len(g.Identity)-2)).Cmp(big.NewInt(group.MaxDegree)) > 0
}

func (g *MatrixGroup) onLines(ctx context.Context, lines [][]gf.Element) (*group.Group, error) {
	generators, err := matgroup.OnLines(ctx, g.Generators, lines)
	if errors.Is(err, matgroup.ErrTooLarge) {
		return nil, g.tooManyLines()
	} else if err != nil {
		return nil, err
	}
	return group.NewWithOrder(generators, new(big.Int).Quo(g.Order, big.NewInt(int64(g.scalars)))), nil
}

func (g *MatrixGroup) tooManyLines() error {
	return fmt.Errorf("%s modulo scalars is too large: it would act on more than %d points", g.Name, group.MaxDegree)
}

func power(base, exponent int) *big.Int {
	return new(big.Int).Exp(big.NewInt(int64(base)), big.NewInt(int64(exponent)), nil)
}

// lieOrder returns q^roots times the product of q^|d| - sign(d) over the degrees.
func lieOrder(q, roots int, degrees []int) *big.Int {
	order := power(q, roots)
	for _, d := range degrees {
		sign := int64(1)
		if d < 0 {
			d, sign = -d, -1
		}
		factor := power(q, d)
		order.Mul(order, factor.Sub(factor, big.NewInt(sign)))
	}
	return order
}

// progression returns first, first+step, ... up to last.
func progression(first, last, step int) []int {
	var terms []int
	for d := first; d <= last; d += step {
		terms = append(terms, d)
	}
	return terms
}

// newMatrixGroup starts a group without generators.
func newMatrixGroup(name string, dimension int, f field) (*MatrixGroup, error) {
	if dimension < 1 || dimension > matgroup.MaxDimension {
		return nil, fmt.Errorf("the dimension must be between 1 and %d, not %d", matgroup.MaxDimension, dimension)
	}
	return &MatrixGroup{Name: name, Identity: matgroup.Identity(dimension, f.one), field: f, scalars: 1}, nil
}

// An entry of a matrix, with rows and columns counted from 1 as in the sources.
type entry struct {
	row, column int
	value       gf.Element
}

// patched returns the identity with some entries replaced.
func (g *MatrixGroup) patched(entries ...entry) Matrix {
	m := matgroup.Identity(len(g.Identity), g.field.one)
	for _, e := range entries {
		m[e.row-1][e.column-1] = e.value
	}
	return m
}

// sparse returns the matrix with the given nonzero entries.
func (g *MatrixGroup) sparse(entries ...entry) Matrix {
	return g.patched(append(band(1, len(g.Identity), 0, g.field.zero), entries...)...)
}

// band returns the entries (i, i+shift) for the rows from first to last.
func band(first, last, shift int, value gf.Element) []entry {
	var entries []entry
	for i := first; i <= last; i++ {
		entries = append(entries, entry{i, i + shift, value})
	}
	return entries
}
