package numbers

import (
	"cmp"
	"iter"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
)

// A FiniteField is GF(q).
type FiniteField struct{ field *gf.Field }

// FromField returns f as a value.
func FromField(f *gf.Field) interp.Value { return FiniteField{f} }

// AsField returns the field that a FiniteField holds.
func AsField(v interp.Value) (*gf.Field, bool) {
	f, ok := v.(FiniteField)
	return f.field, ok
}

// Kind implements interp.Value.
func (FiniteField) Kind() string { return "a finite field" }

// Print implements interp.Value.
func (f FiniteField) Print(p *interp.Printer) { p.Text(f.field.String()) }

// Family implements interp.Ordered.
func (FiniteField) Family() interp.Family { return interp.FamilyOther }

// Compare implements interp.Ordered: fields sort as their sorted lists of elements would.
func (f FiniteField) Compare(_ *interp.Thread, other interp.Value) int {
	a, b := f.field, other.(FiniteField).field
	if a.Characteristic() != b.Characteristic() || a.Degree()%b.Degree() == 0 || b.Degree()%a.Degree() == 0 {
		return cmp.Or(cmp.Compare(a.Characteristic(), b.Characteristic()), cmp.Compare(a.Degree(), b.Degree()))
	}
	for d := 2; ; d++ {
		if inA, inB := a.Degree()%d == 0, b.Degree()%d == 0; inA && !inB {
			return -1
		} else if inB && !inA {
			return 1
		}
	}
}

// Hash implements interp.Hasher.
func (f FiniteField) Hash(*interp.Thread) uint64 { return f.field.Generator().Hash() }

// One implements interp.Unital.
func (f FiniteField) One(*interp.Thread) interp.Value { return FromElement(f.field.One()) }

// Zero implements interp.Additive.
func (f FiniteField) Zero(*interp.Thread) interp.Value { return FromElement(f.field.Zero()) }

// Contains implements interp.Container.
func (f FiniteField) Contains(_ *interp.Thread, v interp.Value) bool {
	x, ok := AsElement(v)
	return ok && f.field.Contains(x)
}

// Size implements interp.Collection.
func (f FiniteField) Size(*interp.Thread) interp.Value { return interp.FromBig(f.field.Size()) }

// Elements implements interp.Collection, in GAP's order: lexicographically by
// the coefficients of 1, z, z^2, ..., each running through the sorted prime field.
func (f FiniteField) Elements(*interp.Thread) iter.Seq[interp.Value] {
	base := f.field.PrimeField()
	return func(yield func(interp.Value) bool) {
		positions, coefficients := make([]uint64, f.field.Degree()), make([]gf.Code, f.field.Degree())
		for carry := false; !carry && yield(FromElement(f.field.FromCoefficients(coefficients))); {
			for i := range slices.Backward(positions) {
				positions[i] = (positions[i] + 1) % base.Q()
				coefficients[i], carry = positions[i], positions[i] == 0
				if !carry {
					if base.IsSmall() {
						coefficients[i] = base.Exp(positions[i] - 1)
					}
					break
				}
			}
		}
	}
}

// Random implements interp.Sampler.
func (f FiniteField) Random(t *interp.Thread) interp.Value {
	if q := f.field.Q(); q != 0 {
		return FromElement(f.field.Element(t.Rand.Uint64N(q)))
	}
	coefficients := make([]gf.Code, f.field.Degree())
	for i := range coefficients {
		coefficients[i] = t.Rand.Uint64N(f.field.Characteristic())
	}
	return FromElement(f.field.FromCoefficients(coefficients))
}

// An IntegerDomain is the integers, or those from 0 or from 1 on.
type IntegerDomain int

// The integer domains, by decreasing size.
const (
	Integers IntegerDomain = iota
	nonnegativeIntegers
	positiveIntegers
)

func (d IntegerDomain) name() string {
	return [...]string{"Integers", "NonnegativeIntegers", "PositiveIntegers"}[d]
}

// Kind implements interp.Value.
func (IntegerDomain) Kind() string { return "a domain of integers" }

// Print implements interp.Value.
func (d IntegerDomain) Print(p *interp.Printer) { p.Text(d.name()) }

// One implements interp.Unital.
func (IntegerDomain) One(*interp.Thread) interp.Value { return interp.Int(1) }

// Zero implements interp.Additive.
func (IntegerDomain) Zero(*interp.Thread) interp.Value { return interp.Int(0) }

// Contains implements interp.Container.
func (d IntegerDomain) Contains(_ *interp.Thread, v interp.Value) bool {
	n, ok := interp.AsBig(v)
	return ok && n.Sign() >= int(d)-1
}

// Size implements interp.Collection.
func (IntegerDomain) Size(*interp.Thread) interp.Value { return interp.Infinity(1) }

// Elements implements interp.Collection, without end: 0, 1, -1, 2, -2, ...
func (d IntegerDomain) Elements(*interp.Thread) iter.Seq[interp.Value] {
	return func(yield func(interp.Value) bool) {
		if d != positiveIntegers && !yield(interp.Int(0)) {
			return
		}
		for n := interp.Int(1); yield(n) && (d != Integers || yield(-n)); {
			n++
		}
	}
}

// Random implements interp.Sampler. As in GAP, Integers gives a binomially distributed number from -10 to 10.
func (d IntegerDomain) Random(t *interp.Thread) interp.Value {
	if d != Integers {
		interp.Raise("%s has no random elements; use a range", d.name())
	}
	n := -10
	for range 20 {
		n += t.Rand.IntN(2)
	}
	return interp.Int(n)
}
