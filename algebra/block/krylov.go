package block

import (
	"context"

	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// A span is a growing list of independent elements, with an echelon form of it.
type span struct {
	centre  *Centre
	basis   []Element
	slots   map[int]int // from the classes that have occurred to columns
	classes []int       // and back
	rows    []echelonRow
}

type echelonRow struct {
	pivot       int
	entries     []gf.Code
	combination []gf.Code // of the basis
}

func (c *Centre) newSpan() *span { return &span{centre: c, slots: map[int]int{}} }

// add appends x to the basis and returns nil, unless x is in the span. Then it returns
// the coefficients of a sum of the basis and x that is zero, of which the last is 1.
func (s *span) add(ctx context.Context, x Element) ([]gf.Code, error) {
	const rowsPerCheck = 64
	field := s.centre.field
	for _, term := range x.terms {
		if _, ok := s.slots[term.Class]; !ok {
			s.slots[term.Class], s.classes = len(s.classes), append(s.classes, term.Class)
		}
	}
	entries, combination := make([]gf.Code, len(s.classes)), make([]gf.Code, len(s.basis)+1)
	for _, term := range x.terms {
		entries[s.slots[term.Class]] = term.Coefficient
	}
	combination[len(s.basis)] = 1
	for _, row := range s.rows {
		if scale := field.Neg(entries[row.pivot]); scale != 0 {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			field.AddMultiple(entries, row.entries, scale)
			field.AddMultiple(combination, row.combination, scale)
		}
	}
	for pivot, entry := range entries {
		if entry != 0 {
			field.Scale(entries, field.Inverse(entry))
			field.Scale(combination, field.Inverse(entry))
			s.basis, s.rows = append(s.basis, x), append(s.rows, echelonRow{pivot, entries, combination})
			if len(s.rows)%rowsPerCheck == 0 {
				return nil, work.Reserve(ctx, "linear algebra in the centre", rowsPerCheck*32*float64(len(entries)))
			}
			return nil, nil
		}
	}
	return combination, nil
}

// combine returns the sum of the coefficients[i] basis[i].
func (s *span) combine(ctx context.Context, coefficients []gf.Code) (Element, error) {
	field := s.centre.field
	rest, sum := make([]gf.Code, len(s.rows)), make([]gf.Code, len(s.classes))
	copy(rest, coefficients)
	// The combinations are triangular, and the rows are dense where the basis is not.
	for i := len(rest) - 1; i >= 0; i-- {
		if rest[i] != 0 {
			if err := ctx.Err(); err != nil {
				return Element{}, err
			}
			scale := field.Div(rest[i], s.rows[i].combination[i])
			field.AddMultiple(sum, s.rows[i].entries, scale)
			field.AddMultiple(rest, s.rows[i].combination, field.Neg(scale))
		}
	}
	terms := s.centre.fromDense(sum).terms
	for i, term := range terms {
		terms[i].Class = s.classes[term.Class]
	}
	return s.centre.Sum(terms), nil
}

// minimalPolynomial returns that of x in the ideal of the idempotent e, and the span of e, ex, ex², ...
func (x Element) minimalPolynomial(ctx context.Context, e Element) (gf.Poly, *span, error) {
	powers := x.centre.newSpan()
	for {
		relation, err := powers.add(ctx, e)
		if relation != nil || err != nil {
			return relation, powers, err
		}
		if e, err = e.Mul(ctx, x); err != nil {
			return nil, nil, err
		}
	}
}

// Inverse returns 1/x, if x is a unit.
func (x Element) Inverse(ctx context.Context) (inverse Element, ok bool, err error) {
	polynomial, powers, err := x.minimalPolynomial(ctx, x.centre.One())
	if err != nil || polynomial[0] == 0 {
		return Element{}, false, err
	}
	field := x.centre.field
	field.Scale(polynomial, field.Neg(field.Inverse(polynomial[0])))
	inverse, err = powers.combine(ctx, polynomial[1:])
	return inverse, err == nil, err
}

// split returns the summands of the idempotent e on which x has a power of an irreducible polynomial as its minimal one.
func (x Element) split(ctx context.Context, e Element) ([]Element, error) {
	polynomial, powers, err := x.minimalPolynomial(ctx, e)
	if err != nil {
		return nil, err
	}
	ring := x.centre.field.Ring()
	factors, err := ring.Factor(ctx, polynomial)
	if err != nil || len(factors) == 1 {
		return []Element{e}, err
	}
	summands := make([]Element, len(factors))
	return summands, work.For(ctx, len(factors), func(ctx context.Context, _, i int) (err error) {
		primary := gf.Poly{1}
		for range factors[i].Multiplicity {
			primary = ring.Mul(primary, factors[i].Poly)
		}
		others := ring.Div(polynomial, primary)
		_, inverse, _ := ring.ExtendedGCD(ring.Mod(others, primary), primary)
		summands[i], err = powers.combine(ctx, ring.Mod(ring.Mul(others, inverse), polynomial))
		return err
	})
}
