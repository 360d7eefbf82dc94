package matrices

import (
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

func (s rationalSolver) rational(g grid) *linear.RationalMatrix {
	if s.known != nil {
		return s.known
	}
	g.reserve(s.t)
	m := linear.NewRationalMatrix(len(g), g.cols())
	for i, row := range g {
		s.t.Poll()
		for j, entry := range interp.Items(s.t, row) {
			if n, ok := entry.(interp.Int); ok {
				m.SetInt64(i, j, int64(n))
			} else {
				r, _ := interp.AsRat(entry)
				m.SetRat(i, j, r)
			}
		}
	}
	return m
}

func (s rationalSolver) rank(g grid) int { return interp.Must(s.rational(g).Rank(s.t.Context())) }

func (s rationalSolver) determinant(g grid) interp.Value {
	return interp.FromRat(interp.Must(s.rational(g).Determinant(s.t.Context())))
}

func (s rationalSolver) nullspace(g grid) *interp.List {
	return fromRows(interp.Must(s.rational(g).Nullspace(s.t.Context())), interp.FromRat)
}

func (s rationalSolver) solution(g grid, b interp.Sequence) interp.Value {
	target, _ := convertGrid[*big.Rat](s.t, grid{b}, interp.AsRat)
	if x := interp.Must(s.rational(g).Solution(s.t.Context(), target[0])); x != nil {
		return interp.Map(x, interp.FromRat)
	}
	return interp.Fail
}

func (s rationalSolver) inverse(g grid) interp.Value {
	if rows := interp.Must(s.rational(g).Inverse(s.t.Context())); rows != nil {
		return fromRows(rows, interp.FromRat)
	}
	return interp.Fail
}

func (s rationalSolver) product(a, b grid) *interp.List {
	return fromRows(interp.Must(s.rational(a).Mul(s.t.Context(), s.rational(b))), interp.FromRat)
}
