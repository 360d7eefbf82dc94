package chart

import (
	"math"
	"math/big"
	"strconv"
	"strings"
)

// Value is a real number with the precision of a float64 and no limit on its size.
type Value struct {
	mantissa float64
	exponent int // of 2; it is 0 for all that a float64 holds comfortably
}

// Float returns x as a Value. NaN and the infinities count as missing.
func Float(x float64) Value { return Value{mantissa: x} }

// Missing returns the Value that stands for a gap in the data.
func Missing() Value { return Float(math.NaN()) }

// Ratio returns numerator/denominator as a Value. A nil denominator is 1.
func Ratio(numerator, denominator *big.Int) Value {
	x := new(big.Float).SetPrec(64).SetInt(numerator)
	if denominator != nil {
		x.Quo(x, new(big.Float).SetPrec(64).SetInt(denominator))
	}
	exponent := x.MantExp(x)
	mantissa, _ := x.Float64()
	return scaled(mantissa, exponent)
}

// scaled returns mantissa·2^exponent.
func scaled(mantissa float64, exponent int) Value {
	m, e := math.Frexp(mantissa)
	if e += exponent; m == 0 || -1000 < e && e < 1000 {
		return Float(math.Ldexp(m, e))
	}
	return Value{m, e}
}

// pow10 returns 10^u.
func pow10(u float64) Value {
	if math.Abs(u) < 300 {
		return Float(math.Pow(10, u))
	}
	whole, fraction := math.Modf(u * math.Log2(10))
	return scaled(math.Exp2(fraction), int(whole))
}

// Float64 returns the nearest float64, which is infinite or zero if v is out of range.
func (v Value) Float64() float64 { return math.Ldexp(v.mantissa, v.exponent) }

// OutOfRange returns v as a fraction if it is too large or too small for a float64, and otherwise nil.
func (v Value) OutOfRange() *big.Rat {
	const maxExponent = 1 << 26 // an extrapolated coefficient may be far larger than any datum
	if v.exponent == 0 || v.missing() || max(v.exponent, -v.exponent) > maxExponent {
		return nil
	}
	r, _ := new(big.Float).SetMantExp(big.NewFloat(v.mantissa), v.exponent).Rat(nil)
	return r
}

// Log10 returns the logarithm of the absolute value of v.
func (v Value) Log10() float64 {
	return math.Log10(math.Abs(v.mantissa)) + float64(v.exponent)*(math.Ln2/math.Ln10)
}

// Exceeds reports whether v is further from zero than w, or only w is missing.
func (v Value) Exceeds(w Value) bool {
	if v.missing() || w.missing() {
		return !v.missing()
	}
	if v.exponent == w.exponent {
		return math.Abs(v.mantissa) > math.Abs(w.mantissa)
	}
	return v.Log10() > w.Log10()
}

func (v Value) missing() bool { return math.IsNaN(v.mantissa) || math.IsInf(v.mantissa, 0) }

func (v Value) sign() float64 {
	if v.mantissa == 0 || v.missing() {
		return 0
	}
	return math.Copysign(1, v.mantissa)
}

func (v Value) negated() Value { return Value{-v.mantissa, v.exponent} }

func (v Value) normal() (mantissa float64, exponent int) {
	mantissa, exponent = math.Frexp(v.mantissa)
	return mantissa, exponent + v.exponent
}

// Times returns the product of v and w.
func (v Value) Times(w Value) Value {
	a, i := v.normal()
	b, j := w.normal()
	return scaled(a*b, i+j)
}

func (v Value) plus(w Value) Value {
	if w.Exceeds(v) {
		v, w = w, v
	}
	a, i := v.normal()
	b, j := w.normal()
	return scaled(a+math.Ldexp(b, j-i), i)
}

// typeset returns v to four significant digits, with any power of ten as a superscript.
func (v Value) typeset() string {
	if v.sign() == 0 {
		return "0"
	}
	exponent := math.Floor(v.Log10() + 2e-5) // 9.99996 rounds to 10
	if -4 <= exponent && exponent < 4 {
		return withMinus(strconv.FormatFloat(v.Float64(), 'g', 4, 64))
	}
	return scientific(strconv.FormatFloat(v.Times(pow10(-exponent)).Float64(), 'g', 4, 64), int(exponent))
}

// scientific returns mantissa×10^exponent.
func scientific(mantissa string, exponent int) string {
	power := "10" + superscript(withMinus(strconv.Itoa(exponent)))
	if strings.TrimPrefix(mantissa, "-") == "1" {
		return withMinus(strings.TrimSuffix(mantissa, "1")) + power
	}
	return withMinus(mantissa) + "×" + power
}

func withMinus(number string) string { return strings.Replace(number, "-", "−", 1) }

// Sign returns the sign of v, and false if v is missing.
func (v Value) Sign() (Sign, bool) {
	return [...]Sign{Negative, Zero, Positive}[int(v.sign())+1], !v.missing()
}
