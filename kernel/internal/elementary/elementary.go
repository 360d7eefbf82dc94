// Package elementary has the elementary functions of floats, computed with
// extra precision and rounded once. Those of package math can be wrong in the
// last bit or two, and differently on each processor, which the 16 digits of
// Print would show. Special and extreme arguments are left to package math.
package elementary

import "math"

var (
	one    = exact(1)
	ln2    = pair{math.Ln2, 2.3190468138462996e-17}
	ln10   = pair{math.Ln10, -2.1707562233822494e-16}
	halfPi = [...]float64{math.Pi / 2, 6.123233995736766e-17, -1.4973849048591698e-33}
)

// expMinusOne returns e^x - 1 for |x| < 1, by the series at x/256 and eight doublings.
func expMinusOne(x pair) pair {
	const doublings, terms = 8, 9
	x = x.mul(exact(1.0 / (1 << doublings)))
	var sum pair
	for k := terms; k > 0; k-- {
		sum = sum.add(one).mul(x).div(exact(float64(k)))
	}
	for range doublings {
		sum = sum.mul(sum.add(exact(2)))
	}
	return sum
}

func exp(x pair) float64 {
	twos := math.Round(x.high / math.Ln2)
	return math.Ldexp(expMinusOne(x.sub(ln2.mul(exact(twos)))).add(one).high, int(twos))
}

// log improves math.Log by one step of Newton's method.
func log(x float64) pair {
	fraction, twos := math.Frexp(x)
	if fraction < math.Sqrt2/2 {
		fraction, twos = 2*fraction, twos-1
	}
	estimate := exact(math.Log(fraction))
	correction := expMinusOne(estimate.neg()).mul(exact(fraction)).add(exact(fraction - 1))
	return estimate.add(correction).add(ln2.mul(exact(float64(twos))))
}

func isPositive(x float64) bool { return x > 0 && x <= math.MaxFloat64 }

// Exp returns e^x.
func Exp(x float64) float64 {
	if !(math.Abs(x) < 750) {
		return math.Exp(x)
	}
	return exp(exact(x))
}

func logToBase(x float64, logOfBase pair) float64 {
	if !isPositive(x) {
		return math.Log(x)
	}
	return log(x).div(logOfBase).high
}

// Log returns the natural logarithm of x.
func Log(x float64) float64 { return logToBase(x, one) }

// Log2 returns the binary logarithm of x.
func Log2(x float64) float64 { return logToBase(x, ln2) }

// Log10 returns the decimal logarithm of x.
func Log10(x float64) float64 { return logToBase(x, ln10) }

// Pow returns x^y.
func Pow(x, y float64) float64 {
	estimate := math.Pow(x, y)
	if y == 2 || !isPositive(math.Abs(estimate)) || !isPositive(math.Abs(x)) || !isPositive(math.Abs(y)) {
		return estimate
	}
	return math.Copysign(exp(log(math.Abs(x)).mul(exact(y))), estimate)
}

// Between these sizes an angle is neither too large to reduce nor its own sine.
func isOrdinaryAngle(x float64) bool { return math.Abs(x) > 0x1p-30 && math.Abs(x) < 0x1p50 }

func sinCos(x float64) (sin, cos pair) {
	const terms = 14
	quarters, rest := math.Round(x/halfPi[0]), exact(x)
	for _, part := range halfPi {
		rest = rest.sub(exact(part).mul(exact(quarters)))
	}
	square := rest.mul(rest)
	for k := float64(2 * terms); k > 0; k -= 2 {
		sin = one.sub(sin.mul(square).div(exact(k * (k + 1))))
		cos = one.sub(cos.mul(square).div(exact(k * (k - 1))))
	}
	sin = sin.mul(rest)
	for range int64(quarters) & 3 {
		sin, cos = cos, sin.neg()
	}
	return sin, cos
}

// Sin returns the sine of x.
func Sin(x float64) float64 {
	if !isOrdinaryAngle(x) {
		return math.Sin(x)
	}
	sin, _ := sinCos(x)
	return sin.high
}

// Cos returns the cosine of x.
func Cos(x float64) float64 {
	if !isOrdinaryAngle(x) {
		return math.Cos(x)
	}
	_, cos := sinCos(x)
	return cos.high
}

// Tan returns the tangent of x.
func Tan(x float64) float64 {
	if !isOrdinaryAngle(x) {
		return math.Tan(x)
	}
	sin, cos := sinCos(x)
	return sin.div(cos).high
}

// angle returns the angle of the point (x, y), correcting math.Atan2 by the small rotation that is left.
func angle(y, x pair) float64 {
	estimate := math.Atan2(y.high, x.high)
	if size := math.Hypot(x.high, y.high); !isOrdinaryAngle(estimate) || size < 1e-200 || size > 1e200 {
		return estimate
	}
	sin, cos := sinCos(estimate)
	return estimate + y.mul(cos).sub(x.mul(sin)).high/x.mul(cos).add(y.mul(sin)).high
}

// otherSide returns sqrt(1 - x^2).
func otherSide(x float64) pair {
	square := one.sub(exact(x).mul(exact(x)))
	root := exact(math.Sqrt(square.high))
	if root.high == 0 {
		return root
	}
	return root.add(square.div(root)).mul(exact(0.5))
}

// Atan2 returns the angle of the point (x, y).
func Atan2(y, x float64) float64 { return angle(exact(y), exact(x)) }

// Atan returns the inverse tangent of x.
func Atan(x float64) float64 { return Atan2(x, 1) }

// Asin returns the inverse sine of x.
func Asin(x float64) float64 { return angle(exact(x), otherSide(x)) }

// Acos returns the inverse cosine of x.
func Acos(x float64) float64 { return angle(otherSide(x), exact(x)) }
