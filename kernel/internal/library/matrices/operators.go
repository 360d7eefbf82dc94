package matrices

import (
	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/numbers"
)

func inverse(t *interp.Thread, matrix *interp.List) interp.Value {
	g, _ := asGrid(t, matrix)
	return solverFor(t, g).inverse(g)
}

// Below this many multiplications, converting rationals costs more than it saves.
const minRationalProduct = 512

func product(t *interp.Thread, x, y interp.Sequence) interp.Value {
	a, isMatrix := asGrid(t, x)
	if !isMatrix {
		a = grid{x}
	}
	b, ok := asGrid(t, y)
	if !ok || a.cols() != len(b) {
		return nil
	}
	s := productSolver(t, a, b)
	switch {
	case s == nil:
		return nil
	case isMatrix:
		return s.product(a, b)
	}
	return s.product(a, b).At(t, 0)
}

// productSolver returns nil if the product is better left to the arithmetic of single entries.
func productSolver(t *interp.Thread, a, b grid) solver {
	left, right := surveyOf(t, a), surveyOf(t, b)
	both := survey{sorts: left.sorts | right.sorts, field: left.field, fieldErr: left.fieldErr}
	switch {
	case both.only(rationals) && (len(a) == 1 || len(a)*len(b)*b.cols() < minRationalProduct):
		return nil
	case both.only(rationals | irrationals):
		if numbers.LCM(left.conductor, right.conductor) <= cyclotomic.MaxConductor {
			return cyclotomicSolver(t)
		}
	case both.only(rationals|fieldElements) && (left.only(fieldElements) || right.only(fieldElements)) && right.fieldErr == nil:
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
