package matrices

import (
	"cmp"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/numbers"
)

func inverse(t *interp.Thread, matrix *interp.List) interp.Value {
	g, ok := asGrid(t, matrix)
	if !ok {
		interp.Raise("only a square matrix has an inverse")
	}
	return solverFor(t, g).inverse(g)
}

// Below this many multiplications, converting rationals costs more than it saves.
const minRationalProduct = 512

// product multiplies a vector or a matrix by a matrix, or a matrix by a vector.
func product(t *interp.Thread, x, y interp.Sequence) interp.Value {
	if isTinyAndRational(t, x, y) {
		return nil
	}
	a, leftIsMatrix := asGrid(t, x)
	b, rightIsMatrix := asGrid(t, y)
	switch {
	case !leftIsMatrix && !rightIsMatrix:
		return nil
	case !leftIsMatrix:
		a = grid{x}
	case !rightIsMatrix:
		if y.Len() != a.cols() {
			return nil
		}
		for _, entry := range interp.Items(t, y) {
			t.Poll()
			b = append(b, interp.ListOf(entry))
		}
	}
	if a.cols() != len(b) {
		return nil
	}
	s := productSolver(t, a, b)
	if s == nil {
		return nil
	}
	switch rows := s.product(a, b); {
	case !leftIsMatrix:
		return rows.At(t, 0)
	case !rightIsMatrix:
		return interp.Map(interp.Items(t, rows), func(row value) value { return row.(interp.Sequence).At(t, 0) })
	default:
		return rows
	}
}

// isTinyAndRational guesses cheaply that a product is not worth a survey.
func isTinyAndRational(t *interp.Thread, x, y interp.Sequence) bool {
	if x.Len() > 7 || y.Len() > 7 || y.Len() == 0 {
		return false
	}
	row, ok := y.At(t, 0).(interp.Sequence)
	return ok && 0 < row.Len() && row.Len() <= 7 && interp.IsRational(row.At(t, 0))
}

// productSolver returns nil if the product is better left to the arithmetic of single entries.
func productSolver(t *interp.Thread, a, b grid) solver {
	left, right := surveyOf(t, a), surveyOf(t, b)
	both := survey{sorts: left.sorts | right.sorts, field: left.field, fieldErr: cmp.Or(left.fieldErr, right.fieldErr)}
	switch {
	case both.only(rationals) && len(a)*len(b)*b.cols() < minRationalProduct:
	case both.only(shortIntegers) && min(len(a), b.cols()) == 1:
	case both.only(rationals) && !both.only(shortIntegers):
		return rationalSolver{fieldSolver: cyclotomicSolver(t)}
	case both.only(rationals | irrationals):
		if numbers.LCM(left.conductor, right.conductor) <= cyclotomic.MaxConductor {
			return cyclotomicSolver(t)
		}
	case both.only(rationals|fieldElements) && (left.only(fieldElements) || right.only(fieldElements)):
		if right.field != nil {
			both.includeField(t, right.field)
		}
		// Entries of small fields stay in the smallest field, which the join would hide if it is large.
		if both.fieldErr == nil && (both.field.IsSmall() || both.field == left.field || both.field == right.field) {
			return finiteSolver(t, both.field)
		}
	}
	return nil
}
