package numbers

import (
	"strings"

	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
)

// An FFE is an element of a finite field.
type FFE struct{ element *gf.Element }

// FromElement returns x as a value.
func FromElement(x gf.Element) interp.Value { return FFE{x.Interned()} }

// AsElement returns the element that an FFE holds.
func AsElement(v interp.Value) (gf.Element, bool) {
	if x, ok := v.(FFE); ok {
		return *x.element, true
	}
	return gf.Element{}, false
}

// Kind implements interp.Value.
func (FFE) Kind() string { return "a finite field element" }

// Print implements interp.Value.
func (x FFE) Print(p *interp.Printer) {
	text := x.element.String()
	if p.Mode == interp.StringMode {
		text = strings.ReplaceAll(text, " ", "")
	}
	p.Text(text)
}

// Family implements interp.Ordered.
func (FFE) Family() interp.Family { return interp.FamilyFFE }

// Compare implements interp.Ordered.
func (x FFE) Compare(_ *interp.Thread, other interp.Value) int {
	return x.element.Compare(*other.(FFE).element)
}

// Equal implements interp.Equaler, as equality needs no logarithms.
func (x FFE) Equal(_ *interp.Thread, other interp.Value) bool {
	y, ok := other.(FFE)
	return ok && x.element.Equal(*y.element)
}

// Hash implements interp.Hasher.
func (x FFE) Hash(*interp.Thread) uint64 { return x.element.Hash() }

// One implements interp.Unital.
func (x FFE) One(*interp.Thread) interp.Value { return FromElement(x.element.Field().One()) }

// Zero implements interp.Additive.
func (x FFE) Zero(*interp.Thread) interp.Value { return FromElement(x.element.Field().Zero()) }

// Inverse implements interp.Invertible.
func (x FFE) Inverse(*interp.Thread) interp.Value {
	if x.element.IsZero() {
		return interp.Fail
	}
	return FromElement(x.element.Inverse())
}

// Apply implements interp.Operand.
func (x FFE) Apply(t *interp.Thread, op interp.Op, left, right interp.Value) interp.Value {
	if op == interp.Pow {
		return elementPower(left, right)
	}
	a, leftOK := ElementOver(x.element.Field(), left)
	b, rightOK := ElementOver(x.element.Field(), right)
	if !leftOK || !rightOK {
		return nil
	}
	if a.Field() != b.Field() {
		interp.Must(gf.Common(t.Context(), a, b))
	}
	switch op {
	case interp.Add:
		return FromElement(a.Add(b))
	case interp.Sub:
		return FromElement(a.Sub(b))
	case interp.Mul:
		return FromElement(a.Mul(b))
	case interp.Div:
		if b.IsZero() {
			interp.Check(gf.ErrDivisionByZero)
		}
		return FromElement(a.Div(b))
	}
	return nil
}

// ElementOver returns an FFE of any field as it is, and a rational as an element of the prime field of f.
func ElementOver(f *gf.Field, v interp.Value) (gf.Element, bool) {
	switch v := v.(type) {
	case FFE:
		return *v.element, true
	case interp.Int:
		return f.Element(f.FromInt(int64(v))), true
	}
	r, ok := interp.AsRat(v)
	if !ok {
		return gf.Element{}, false
	}
	denominator := f.FromBig(r.Denom())
	if denominator == 0 {
		interp.Raise("division by zero: the denominator of %s is 0 in characteristic %d", interp.Describe(v), f.Characteristic())
	}
	return f.Element(f.PrimeField().Div(f.FromBig(r.Num()), denominator)), true
}

func elementPower(left, right interp.Value) interp.Value {
	base, ok := AsElement(left)
	if !ok || !interp.IsInteger(right) {
		return nil
	}
	if n, isSmall := right.(interp.Int); isSmall && n >= 0 {
		return FromElement(base.Pow(int64(n)))
	}
	exponent, _ := interp.AsBig(right)
	if base.IsZero() && exponent.Sign() < 0 {
		interp.Raise("division by zero: zero has no negative powers")
	}
	return FromElement(base.PowBig(exponent))
}
