// Package arith is elementary number theory on machine integers. Moduli and
// the numbers that are factored must be positive.
package arith

import (
	"math"
	"math/big"
	"math/bits"
)

// Integer is the set of types that the functions of this package accept.
type Integer interface{ ~int | ~int32 | ~int64 }

// GCD returns the non-negative greatest common divisor of a and b.
func GCD[T Integer](a, b T) T {
	for b != 0 {
		a, b = b, a%b
	}
	return max(a, -a)
}

// LCM returns the non-negative least common multiple of a and b, which must fit T.
func LCM[T Integer](a, b T) T {
	if a == 0 || b == 0 {
		return 0
	}
	multiple := a / GCD(a, b) * b
	return max(multiple, -multiple)
}

// Mod returns the residue of a in [0, m).
func Mod[T Integer](a, m T) T {
	if a %= m; a < 0 {
		a += m
	}
	return a
}

// MulMod returns a*b mod m, without overflow.
func MulMod[T Integer](a, b, m T) T {
	return T(mulMod(uint64(Mod(a, m)), uint64(Mod(b, m)), uint64(m)))
}

// PowMod returns a^e mod m for e >= 0.
func PowMod[T Integer](a, e, m T) T {
	return T(powMod(uint64(Mod(a, m)), uint64(e), uint64(m)))
}

// InverseMod returns the inverse of a modulo m in [0, m), or 0 if a is not prime to m.
func InverseMod[T Integer](a, m T) T {
	var s, nextS T = 0, 1
	r, nextR := m, Mod(a, m)
	for nextR != 0 {
		q := r / nextR
		r, nextR = nextR, r-q*nextR
		s, nextS = nextS, s-q*nextS
	}
	if r != 1 {
		return 0
	}
	return Mod(s, m)
}

// MultiplicativeOrder returns the order of a modulo m, or 0 if a is not prime to m.
func MultiplicativeOrder[T Integer](a, m T) T {
	if GCD(a, m) != 1 {
		return 0
	}
	order := Phi(m)
	for _, f := range Factor(order) {
		for order%f.Prime == 0 && PowMod(a, order/f.Prime, m) == 1 {
			order /= f.Prime
		}
	}
	return order
}

// PrimitiveRoot returns the least positive generator of the units modulo the prime p.
func PrimitiveRoot[T Integer](p T) T {
	factors := Factor(p - 1)
candidates:
	for g := T(1); ; g++ {
		for _, f := range factors {
			if PowMod(g, (p-1)/f.Prime, p) == 1 {
				continue candidates
			}
		}
		return g
	}
}

// Pow returns a^e for e >= 0, which must fit T.
func Pow[T Integer](a T, e int) T {
	power := T(1)
	for ; e > 0; e >>= 1 {
		if e&1 == 1 {
			power *= a
		}
		a *= a
	}
	return power
}

// Valuation returns the exponent of p > 1 in n, which must not be zero.
func Valuation[T Integer](n, p T) int {
	exponent := 0
	for ; n%p == 0; n /= p {
		exponent++
	}
	return exponent
}

// Factorial returns n! for n >= 0.
func Factorial(n int) *big.Int { return new(big.Int).MulRange(1, int64(n)) }

// AddChecked returns a+b and whether it lies in (-2^63, 2^63).
func AddChecked(a, b int64) (int64, bool) {
	sum := a + b
	return sum, (a^sum)&(b^sum) >= 0 && sum != math.MinInt64
}

// MulChecked returns a*b and whether it lies in (-2^63, 2^63).
func MulChecked(a, b int64) (int64, bool) {
	high, low := bits.Mul64(uint64(max(a, -a)), uint64(max(b, -b)))
	return a * b, high|low>>63 == 0
}

func mulMod(a, b, m uint64) uint64 {
	high, low := bits.Mul64(a, b)
	_, remainder := bits.Div64(high, low, m)
	return remainder
}

func powMod(a, e, m uint64) uint64 {
	power := 1 % m
	for ; e > 0; e >>= 1 {
		if e&1 == 1 {
			power = mulMod(power, a, m)
		}
		a = mulMod(a, a, m)
	}
	return power
}

// Jacobi returns the Jacobi symbol (a/n) for odd n >= 1.
func Jacobi[T Integer](a, n T) int {
	sign := 1
	for a = Mod(a, n); a != 0; a, n = n%a, a {
		twos := bits.TrailingZeros64(uint64(a))
		a >>= twos
		if twos%2 == 1 && (n%8 == 3 || n%8 == 5) {
			sign = -sign
		}
		if a%4 == 3 && n%4 == 3 {
			sign = -sign
		}
	}
	if n != 1 {
		return 0
	}
	return sign
}
