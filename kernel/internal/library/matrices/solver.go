package matrices

import (
	"context"
	"math/big"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/algebra/linear"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/numbers"
)

// A solver is linear algebra on the matrices over one field.
type solver interface {
	rank(g grid) int
	determinant(g grid) interp.Value
	nullspace(g grid) *interp.List
	solution(g grid, b interp.Sequence) interp.Value
	inverse(g grid) interp.Value
	semiEchelon(g grid) (basis *interp.List, columns []int)
	reducedEchelon(g grid) *interp.List
	product(a, b grid) *interp.List
}

// firstSolver returns the solver for g, which is the first argument, and spares a compact rational matrix its conversion.
func firstSolver(c *call, g grid) solver {
	if list, ok := c.Args[0].(*interp.List); ok {
		if source, ok := list.Source().(interface{ RationalMatrix() *linear.RationalMatrix }); ok {
			return rationalSolver{cyclotomicSolver(c.Thread), source.RationalMatrix()}
		}
	}
	return solverFor(c.Thread, g)
}

// solverFor returns the solver for the field of all the given entries, and raises an error if there is none.
func solverFor(t *interp.Thread, grids ...grid) solver {
	switch s := surveyOf(t, grids...); {
	case s.only(rationals):
		return rationalSolver{fieldSolver: cyclotomicSolver(t)}
	case s.only(rationals | irrationals):
		if s.conductor > cyclotomic.MaxConductor {
			interp.Check(&cyclotomic.ConductorError{})
		}
		return cyclotomicSolver(t)
	case s.only(fieldElements):
		return finiteSolver(t, interp.Must(s.field, s.fieldErr))
	case s.only(rationals | floats):
		return entrywiseSolver(t, floatField{}, interp.AsFloat, func(x float64) interp.Value { return interp.Float(x) })
	case s.only(rationals | fieldElements):
		interp.Raise("the entries mix rationals and finite field elements; multiply by One(GF(q)) to convert them")
	}
	interp.Raise("the entries of a matrix must be all cyclotomics, all finite field elements or all floats, with no holes")
	return nil
}

// A fieldSolver converts between values and a linear.Matrix.
type fieldSolver[T any] struct {
	t      *interp.Thread
	field  linear.Field[T]
	rowsOf func(grid) [][]T
	vector func([]T) *interp.List
}

func entrywiseSolver[T any](t *interp.Thread, f linear.Field[T], as func(interp.Value) (T, bool), from func(T) interp.Value) fieldSolver[T] {
	rowsOf := func(g grid) [][]T {
		rows, _ := convertGrid(t, g, as)
		return rows
	}
	return fieldSolver[T]{t, f, rowsOf, func(row []T) *interp.List { return interp.Map(row, from) }}
}

func cyclotomicSolver(t *interp.Thread) fieldSolver[cyclotomic.Number] {
	return entrywiseSolver(t, linear.Cyclotomics(t.Context()), numbers.AsCyclotomic, numbers.FromCyclotomic)
}

func finiteSolver(t *interp.Thread, f *gf.Field) solver {
	if f.Q() == 0 {
		as := func(v interp.Value) (gf.Element, bool) { return numbers.ElementOver(f, v) }
		return entrywiseSolver(t, linear.Elements(f), as, numbers.FromElement)
	}
	return fieldSolver[gf.Code]{
		t, linear.Codes(f),
		func(g grid) [][]gf.Code { return codesOf(t, f, g) },
		func(row []gf.Code) *interp.List { return VectorFromCodes(f, row) },
	}
}

func (s fieldSolver[T]) matrix(g grid) linear.Matrix[T] {
	return linear.Matrix[T]{Over: s.field, Rows: s.rowsOf(g)}
}

func (s fieldSolver[T]) list(rows [][]T, err error) *interp.List {
	interp.Check(err)
	return interp.Map(rows, func(row []T) *interp.List {
		s.t.Poll()
		return s.vector(row)
	})
}

func (s fieldSolver[T]) rank(g grid) int { return interp.Must(s.matrix(g).Rank(s.t.Context())) }

func (s fieldSolver[T]) determinant(g grid) interp.Value {
	return s.vector([]T{interp.Must(s.matrix(g).Determinant(s.t.Context()))}).At(s.t, 0)
}

func (s fieldSolver[T]) nullspace(g grid) *interp.List {
	return s.list(s.matrix(g).Nullspace(s.t.Context()))
}

func (s fieldSolver[T]) solution(g grid, b interp.Sequence) interp.Value {
	if x := interp.Must(s.matrix(g).Solution(s.t.Context(), s.rowsOf(grid{b})[0])); x != nil {
		return s.vector(x)
	}
	return interp.Fail
}

func (s fieldSolver[T]) inverse(g grid) interp.Value {
	if rows := interp.Must(s.matrix(g).Inverse(s.t.Context())); rows != nil {
		return s.list(rows, nil)
	}
	return interp.Fail
}

func (s fieldSolver[T]) semiEchelon(g grid) (*interp.List, []int) {
	basis, columns, err := s.matrix(g).SemiEchelon(s.t.Context())
	return s.list(basis, err), columns
}

func (s fieldSolver[T]) reducedEchelon(g grid) *interp.List {
	return s.list(s.matrix(g).ReducedEchelon(s.t.Context()))
}

func (s fieldSolver[T]) product(a, b grid) *interp.List {
	product, err := s.matrix(a).Mul(s.t.Context(), s.matrix(b))
	return s.list(product.Rows, err)
}

type floatField struct{}

func (floatField) Zero() float64             { return 0 }
func (floatField) One() float64              { return 1 }
func (floatField) IsZero(a float64) bool     { return a == 0 }
func (floatField) Add(a, b float64) float64  { return a + b }
func (floatField) Neg(a float64) float64     { return 0 - a }
func (floatField) Mul(a, b float64) float64  { return float64(a * b) } // the conversion forbids a fused multiply-add
func (floatField) Inverse(a float64) float64 { return 1 / a }

// A rationalSolver uses the modular methods where there are such.
type rationalSolver struct {
	fieldSolver[cyclotomic.Number]
	known *linear.RationalMatrix // the one matrix that is asked about, if it is held in this form
}

// rational returns the matrix, and the length in bits of its longest entry.
func (s rationalSolver) rational(g grid) (m *linear.RationalMatrix, bits int) {
	if s.known != nil {
		return s.known, 0
	}
	g.reserve(s.t)
	m = linear.NewRationalMatrix(len(g), g.cols())
	progress := s.t.TrackIfLong(reading, len(g))
	for i, row := range g {
		s.t.Poll()
		for j, entry := range interp.Items(s.t, row) {
			if n, ok := entry.(interp.Int); ok {
				m.SetInt64(i, j, int64(n))
			} else {
				r, _ := interp.AsRat(entry)
				m.SetRat(i, j, r)
				bits = max(bits, r.Num().BitLen()+r.Denom().BitLen())
			}
		}
		progress.Step()
	}
	progress.Finish()
	return m, bits
}

// solveRational applies a method to g, detached if the minors are so long that one operation on them is slow.
func solveRational[T any](s rationalSolver, g grid, method func(*linear.RationalMatrix, context.Context) (T, error)) T {
	ctx := s.t.Context()
	m, bits := s.rational(g)
	return interp.Compute(s.t, bits*min(len(g), g.cols()), func() T { return interp.Must(method(m, ctx)) })
}

func (s rationalSolver) rank(g grid) int { return solveRational(s, g, (*linear.RationalMatrix).Rank) }

func (s rationalSolver) determinant(g grid) interp.Value {
	return interp.FromRat(solveRational(s, g, (*linear.RationalMatrix).Determinant))
}

func (s rationalSolver) nullspace(g grid) *interp.List {
	return s.fractions(solveRational(s, g, (*linear.RationalMatrix).Nullspace))
}

func (s rationalSolver) solution(g grid, b interp.Sequence) interp.Value {
	target, _ := convertGrid[*big.Rat](s.t, grid{b}, interp.AsRat)
	x := solveRational(s, g, func(m *linear.RationalMatrix, ctx context.Context) ([]*big.Rat, error) {
		return m.Solution(ctx, target[0])
	})
	if x == nil {
		return interp.Fail
	}
	return interp.Map(x, interp.FromRat)
}

func (s rationalSolver) inverse(g grid) interp.Value {
	if rows := solveRational(s, g, (*linear.RationalMatrix).Inverse); rows != nil {
		return s.fractions(rows)
	}
	return interp.Fail
}

func (s rationalSolver) product(a, b grid) *interp.List {
	ctx := s.t.Context()
	left, leftBits := s.rational(a)
	right, rightBits := s.rational(b)
	return s.fractions(interp.Compute(s.t, leftBits+rightBits, func() [][]*big.Rat { return interp.Must(left.Mul(ctx, right)) }))
}

func (s rationalSolver) fractions(rows [][]*big.Rat) *interp.List {
	return interp.Tabulate(s.t, "writing a matrix", len(rows), func(i int) interp.Value { return interp.Map(rows[i], interp.FromRat) })
}
