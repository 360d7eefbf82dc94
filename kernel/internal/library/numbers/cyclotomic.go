package numbers

import (
	"context"
	"math/big"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
)

// A Cyclotomic is a cyclotomic number that is not rational.
type Cyclotomic struct{ number cyclotomic.Number }

// FromCyclotomic returns x as a value of the simplest type.
func FromCyclotomic(x cyclotomic.Number) interp.Value {
	if n, ok := x.Int64(); ok {
		return interp.Int(n)
	}
	if r, ok := x.Rat(); ok {
		return interp.FromRat(r)
	}
	return Cyclotomic{x}
}

// AsCyclotomic returns an integer, a fraction or a Cyclotomic as a number.
func AsCyclotomic(v interp.Value) (cyclotomic.Number, bool) {
	switch v := v.(type) {
	case interp.Int:
		return cyclotomic.Int(int64(v)), true
	case Cyclotomic:
		return v.number, true
	}
	if r, ok := interp.AsRat(v); ok {
		return cyclotomic.FromRat(r), true
	}
	return cyclotomic.Number{}, false
}

// IsCyclotomic reports whether AsCyclotomic accepts v.
func IsCyclotomic(v interp.Value) bool {
	_, irrational := v.(Cyclotomic)
	return irrational || interp.IsRational(v)
}

// Kind implements interp.Value.
func (Cyclotomic) Kind() string { return "a cyclotomic" }

// Print implements interp.Value.
func (c Cyclotomic) Print(p *interp.Printer) {
	size := c.bits()
	p.Thread.Reserve("the text of this cyclotomic", float64(size))
	p.Text(interp.Compute(p.Thread, size, c.number.String))
}

// Family implements interp.Ordered.
func (Cyclotomic) Family() interp.Family { return interp.FamilyCyclotomic }

// Compare implements interp.Ordered.
func (c Cyclotomic) Compare(_ *interp.Thread, other interp.Value) int {
	return c.number.Compare(other.(Cyclotomic).number)
}

// Hash implements interp.Hasher.
func (c Cyclotomic) Hash(*interp.Thread) uint64 { return c.number.Hash() }

// One implements interp.Unital.
func (Cyclotomic) One(*interp.Thread) interp.Value { return interp.Int(1) }

// Zero implements interp.Additive.
func (Cyclotomic) Zero(*interp.Thread) interp.Value { return interp.Int(0) }

// Inverse implements interp.Invertible.
func (c Cyclotomic) Inverse(t *interp.Thread) interp.Value {
	return FromCyclotomic(invert(t, c.number))
}

// Apply implements interp.Operand.
func (Cyclotomic) Apply(t *interp.Thread, op interp.Op, x, y interp.Value) interp.Value {
	a, leftOK := AsCyclotomic(x)
	b, rightOK := AsCyclotomic(y)
	if !leftOK || !rightOK {
		return nil
	}
	switch op {
	case interp.Add, interp.Sub, interp.Mul:
		return FromCyclotomic(combine(t, op, a, b))
	case interp.Div:
		return FromCyclotomic(combine(t, interp.Mul, a, invert(t, b)))
	case interp.Pow:
		return cyclotomicPower(t, a, y)
	}
	return nil
}

// Arithmetic within both these bounds needs neither an estimate of its memory nor detaching.
const shortCoefficientBits, smallConductor = 1 << 10, 1 << 15

// combine returns a op b for Add, Sub and Mul.
func combine(t *interp.Thread, op interp.Op, a, b cyclotomic.Number) cyclotomic.Number {
	ctx, bits := t.Context(), a.BitLen()+b.BitLen()
	conductor := interp.Must(cyclotomic.CommonConductor(a, b))
	if bits <= shortCoefficientBits && conductor <= smallConductor {
		return combineNow(ctx, op, a, b)
	}
	if op == interp.Mul {
		t.ReserveInteger(float64(bits))
	}
	t.Reserve("this operation on cyclotomics", float64(32+bits/4)*float64(conductor))
	return interp.Compute(t, bits*(1+conductor/16), func() cyclotomic.Number { return combineNow(ctx, op, a, b) })
}

func combineNow(ctx context.Context, op interp.Op, a, b cyclotomic.Number) cyclotomic.Number {
	switch op {
	case interp.Add:
		return a.Add(b)
	case interp.Sub:
		return a.Sub(b)
	}
	return interp.Must(cyclotomic.Mul(ctx, a, b))
}

func invert(t *interp.Thread, x cyclotomic.Number) cyclotomic.Number {
	ctx := t.Context()
	// The norm, on the way, is longer than the coefficients by a factor of the degree.
	return interp.Compute(t, x.BitLen()*x.Conductor(), func() cyclotomic.Number { return interp.Must(cyclotomic.Inverse(ctx, x)) })
}

// cyclotomicPower leaves what is not a root of unity to repeated squaring, which watches the size.
func cyclotomicPower(t *interp.Thread, base cyclotomic.Number, y interp.Value) interp.Value {
	exponent, ok := interp.AsBig(y)
	if !ok {
		interp.Raise("an exponent must be an integer, not %s", interp.Describe(y))
	}
	if _, _, ok := base.RootOfUnity(); ok {
		return FromCyclotomic(interp.Must(cyclotomic.Pow(t.Context(), base, exponent)))
	}
	// Any other number has a conjugate or a denominator that grows with each factor.
	size, _ := new(big.Int).Abs(exponent).Float64()
	t.ReserveInteger(size * max(0.25, float64(base.BitLen()-1)))
	return nil
}
