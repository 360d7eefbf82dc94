package block

import (
	"cmp"
	"context"
	"math/bits"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/gf"
)

const (
	termBytes = 16
	// pollMask spaces out the looks at the context in loops with cheap steps.
	pollMask = 1<<10 - 1
)

// A Term is a multiple of the class sum with a label; see Centre.Class.
type Term struct {
	Class       int
	Coefficient gf.Code
}

// An Element is an immutable member of a Centre. The operands of its methods must have the same centre.
type Element struct {
	centre *Centre
	terms  []Term // by increasing class, none zero
}

// Sum returns the sum of the terms, and takes over the slice.
func (c *Centre) Sum(terms []Term) Element {
	slices.SortFunc(terms, func(a, b Term) int { return cmp.Compare(a.Class, b.Class) })
	collected := terms[:0]
	for _, term := range terms {
		if last := len(collected) - 1; last >= 0 && collected[last].Class == term.Class {
			collected[last].Coefficient = c.field.Add(collected[last].Coefficient, term.Coefficient)
		} else {
			collected = append(collected, term)
		}
	}
	return Element{c, slices.DeleteFunc(collected, func(t Term) bool { return t.Coefficient == 0 })}
}

// fromDense returns the element whose coefficient of class i is coefficients[i].
func (c *Centre) fromDense(coefficients []gf.Code) Element {
	var terms []Term
	for class, coefficient := range coefficients {
		if coefficient != 0 {
			terms = append(terms, Term{class, coefficient})
		}
	}
	return Element{c, terms}
}

// Centre returns the algebra that x lies in.
func (x Element) Centre() *Centre { return x.centre }

// Terms returns the nonzero terms by increasing class. The caller must not change them.
func (x Element) Terms() []Term { return x.terms }

// Equal reports whether x and y are the same element.
func (x Element) Equal(y Element) bool { return slices.Equal(x.terms, y.terms) }

// Compare orders elements by their terms, in a way that no extension of the field changes.
func (x Element) Compare(y Element) int {
	return slices.CompareFunc(x.terms, y.terms, func(a, b Term) int {
		if a.Class != b.Class || a.Coefficient == b.Coefficient {
			return cmp.Compare(a.Class, b.Class)
		}
		return x.centre.field.Element(a.Coefficient).Compare(x.centre.field.Element(b.Coefficient))
	})
}

// Scale returns s x.
func (x Element) Scale(s gf.Code) Element { return x.centre.Zero().AddMultiple(x, s) }

// AddMultiple returns x + s y.
func (x Element) AddMultiple(y Element, s gf.Code) Element {
	if s == 0 {
		return x
	}
	field, rest := x.centre.field, x.terms
	sum := make([]Term, 0, max(len(x.terms), len(y.terms)))
	for _, term := range y.terms {
		for ; len(rest) > 0 && rest[0].Class < term.Class; rest = rest[1:] {
			sum = append(sum, rest[0])
		}
		term.Coefficient = field.Mul(term.Coefficient, s)
		if len(rest) > 0 && rest[0].Class == term.Class {
			term.Coefficient, rest = field.Add(term.Coefficient, rest[0].Coefficient), rest[1:]
		}
		if term.Coefficient != 0 {
			sum = append(sum, term)
		}
	}
	return Element{x.centre, append(sum, rest...)}
}

// Over returns x as an element over a field that contains its own.
func (x Element) Over(ctx context.Context, field *gf.Field) (Element, error) {
	if field == x.centre.field {
		return x, nil
	}
	c, err := New(ctx, x.centre.group, field)
	if err != nil {
		return Element{}, err
	}
	terms := slices.Clone(x.terms)
	for i, term := range terms {
		terms[i].Coefficient, _ = field.Code(x.centre.field.Element(term.Coefficient))
	}
	return Element{c, terms}, nil
}

// scalar returns the s with x = s 1, if there is one.
func (x Element) scalar() (gf.Code, bool) {
	if len(x.terms) == 0 {
		return 0, true
	}
	return x.terms[0].Coefficient, len(x.terms) == 1 && x.terms[0].Class == 0
}

// Mul returns x y.
func (x Element) Mul(ctx context.Context, y Element) (Element, error) {
	if s, ok := x.scalar(); ok {
		return y.Scale(s), ctx.Err()
	}
	if s, ok := y.scalar(); ok {
		return x.Scale(s), ctx.Err()
	}
	if x.centre.cycles != nil {
		return mulByDigits(ctx, x, y, mulCycleTypes)
	}
	return mulClasses(ctx, x, y)
}

// pow returns x^k for k > 0.
func (x Element) pow(ctx context.Context, k int) (power Element, err error) {
	power = x
	for bit := bits.Len(uint(k)) - 2; bit >= 0 && err == nil; bit-- {
		if power, err = power.Mul(ctx, power); err == nil && k>>bit&1 == 1 {
			power, err = power.Mul(ctx, x)
		}
	}
	return power, err
}

// digits returns the x_i over the prime field with x = sum of x_i z^i, for the generator z of the field.
func (x Element) digits() []Element {
	p, digits := gf.Code(x.centre.p), make([]Element, x.centre.field.Degree())
	for i := range digits {
		digits[i].centre = x.centre
	}
	for _, term := range x.terms {
		for i, code := 0, term.Coefficient; code > 0; i, code = i+1, code/p {
			if code%p != 0 {
				digits[i].terms = append(digits[i].terms, Term{term.Class, code % p})
			}
		}
	}
	return digits
}

// mulByDigits extends a multiplication of nonzero elements with coefficients in the prime field to all elements.
func mulByDigits(ctx context.Context, x, y Element, mul func(context.Context, Element, Element) (Element, error)) (Element, error) {
	sum, right := x.centre.Zero(), y.digits()
	for i, a := range x.digits() {
		for j, b := range right {
			if len(a.terms) == 0 || len(b.terms) == 0 {
				continue
			}
			product, err := mul(ctx, a, b)
			if err != nil {
				return Element{}, err
			}
			sum = sum.AddMultiple(product, x.centre.field.Exp(uint64(i+j)))
		}
	}
	return sum, nil
}
