package interp

import (
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/burnside-kernel/burnside/kernel/internal/elementary"
	"github.com/burnside-kernel/burnside/kernel/internal/syntax"
)

// A Bool is true, false or fail, which sort in that order.
type Bool uint8

// The three Bools.
const (
	True Bool = iota
	False
	Fail
)

// FromBool returns True or False.
func FromBool(b bool) Value {
	if b {
		return True
	}
	return False
}

// Kind implements Value.
func (Bool) Kind() string { return "a boolean" }

func (b Bool) String() string { return [...]string{"true", "false", "fail"}[b] }

// Print implements Value.
func (b Bool) Print(p *Printer) { p.Text(b.String()) }

// A Char is one byte of a string.
type Char byte

// Kind implements Value.
func (Char) Kind() string { return "a character" }

// Print implements Value.
func (c Char) Print(p *Printer) { p.Text(syntax.Quote(string([]byte{byte(c)}), '\'')) }

// An Infinity is infinity (1) or -infinity (-1).
type Infinity int8

// Kind implements Value.
func (Infinity) Kind() string { return "infinity" }

// Print implements Value.
func (i Infinity) Print(p *Printer) {
	if i < 0 {
		p.Text("-")
	}
	p.Text("infinity")
}

// Apply implements Operand.
func (i Infinity) Apply(t *Thread, op Op, x, y Value) Value {
	other := x
	if x == Value(i) {
		other = y
	}
	switch {
	case op == Add && (IsRational(other) || other == Value(i)):
		return i
	case op == Mul && IsRational(other) && other != Int(0):
		return i * Infinity(compareRational(t, other, Int(0)))
	}
	return nil
}

// A Float is a 64-bit floating-point number.
type Float float64

// Kind implements Value.
func (Float) Kind() string { return "a float" }

// Print implements Value. GAP prints 16 digits, 17 in String and 6 in View.
func (f Float) Print(p *Printer) {
	digits := [...]int{PrintMode: 16, StringMode: 17, ViewMode: 6}[p.Mode]
	text := strconv.FormatFloat(float64(f), 'g', digits, 64)
	mantissa, exponent, scientific := strings.Cut(text, "e")
	switch {
	case math.IsInf(float64(f), 0) || math.IsNaN(float64(f)):
		text = strings.ToLower(strings.TrimPrefix(text, "+"))
	case strings.Contains(mantissa, "."):
	case scientific:
		text = mantissa + ".e" + exponent
	default:
		text += "."
	}
	p.Text(text)
}

// AsFloat returns a float, or a rational as a float.
func AsFloat(v Value) (float64, bool) {
	switch v := v.(type) {
	case Float:
		return float64(v), true
	case Int:
		return float64(v), true
	case BigInt, *Rat:
		r, _ := AsRat(v)
		return fractionToFloat(r), true
	}
	return 0, false
}

// fractionToFloat adds the whole and the fractional part, each rounded, which gives GAP's last digit.
func fractionToFloat(r *big.Rat) float64 {
	const largestExponent = 1023
	if r.Denom().BitLen() > largestExponent {
		nearest, _ := r.Float64()
		return nearest
	}
	quotient, remainder := new(big.Int).QuoRem(r.Num(), r.Denom(), new(big.Int))
	whole, _ := quotient.Float64()
	rest, _ := remainder.Float64()
	denominator, _ := r.Denom().Float64()
	return whole + rest/denominator
}

// Apply implements Operand.
func (Float) Apply(_ *Thread, op Op, x, y Value) Value {
	a, leftOK := AsFloat(x)
	b, rightOK := AsFloat(y)
	if !leftOK || !rightOK {
		return nil
	}
	switch op {
	case Add:
		return Float(a + b)
	case Sub:
		return Float(a - b)
	case Mul:
		if x == Int(0) || y == Int(0) {
			return Float(0)
		}
		return Float(a * b)
	case Div:
		if y == Int(0) {
			Raise("division by zero")
		}
		return Float(a / b)
	case Pow:
		return Float(elementary.Pow(a, b))
	}
	return nil
}

// One implements Unital.
func (Float) One(*Thread) Value { return Float(1) }

// Zero implements Additive.
func (Float) Zero(*Thread) Value { return Float(0) }

// Inverse implements Invertible.
func (f Float) Inverse(*Thread) Value { return 1 / f }
