package arith

import (
	"math/bits"
	"slices"
)

// A Power is one prime power in a factorisation.
type Power[T Integer] struct {
	Prime    T
	Exponent int
}

// Value returns Prime^Exponent.
func (f Power[T]) Value() T { return Pow(f.Prime, f.Exponent) }

// No composite below 2^64 is a strong pseudoprime to all of these bases.
var witnesses = [...]uint64{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37}

// IsPrime reports whether n is a positive prime, by a deterministic Miller-Rabin test.
func IsPrime[T Integer](n T) bool {
	if n < 2 {
		return false
	}
	m := uint64(n)
	for _, p := range witnesses {
		if m%p == 0 {
			return m == p
		}
		if p*p > m {
			return true
		}
	}
	twos := bits.TrailingZeros64(m - 1)
	for _, base := range witnesses {
		x := powMod(base, (m-1)>>twos, m)
		if x == 1 {
			continue
		}
		for i := 1; i < twos && x != m-1; i++ {
			x = mulMod(x, x, m)
		}
		if x != m-1 {
			return false
		}
	}
	return true
}

const trialBound = 1 << 10

// Factor returns the factorisation of n >= 1 by increasing prime.
func Factor[T Integer](n T) []Power[T] {
	var factors []Power[T]
	for p := T(2); p < trialBound && p*p <= n; p += 1 + p&1 {
		if n%p == 0 {
			f := Power[T]{p, Valuation(n, p)}
			factors = append(factors, f)
			n /= f.Value()
		}
	}
	for n > 1 {
		p := n
		for p >= trialBound*trialBound && !IsPrime(p) {
			p = T(properDivisor(uint64(p)))
		}
		f := Power[T]{p, Valuation(n, p)}
		factors = append(factors, f)
		n /= f.Value()
	}
	slices.SortFunc(factors, func(a, b Power[T]) int { return int(a.Prime - b.Prime) })
	return factors
}

// properDivisor splits the composite n < 2^63 by Pollard's rho method in Brent's form.
func properDivisor(n uint64) uint64 {
	for c := uint64(1); ; c++ {
		// Later attempts take a gcd at every step, in case a batch caught all primes at once.
		batch := max(1, 64>>(c-1))
		anchor, y, product, divisor := uint64(2), uint64(2), uint64(1), uint64(1)
		for step := 1; divisor == 1; step++ {
			y = (mulMod(y, y, n) + c) % n
			product = mulMod(product, max(anchor, y)-min(anchor, y), n)
			if step%batch == 0 {
				divisor = uint64(GCD(int64(product), int64(n)))
			}
			if step&(step-1) == 0 {
				anchor = y
			}
		}
		if divisor != n {
			return divisor
		}
	}
}

// PrimeDivisors returns the primes that divide n >= 1, in increasing order.
func PrimeDivisors[T Integer](n T) []T {
	var primes []T
	for _, f := range Factor(n) {
		primes = append(primes, f.Prime)
	}
	return primes
}

// Divisors returns the positive divisors of n >= 1 in increasing order.
func Divisors[T Integer](n T) []T {
	divisors := []T{1}
	for _, f := range Factor(n) {
		for i := range len(divisors) * f.Exponent {
			divisors = append(divisors, divisors[i]*f.Prime)
		}
	}
	slices.Sort(divisors)
	return divisors
}

// Phi returns the number of units modulo n >= 1.
func Phi[T Integer](n T) T {
	for _, f := range Factor(n) {
		n -= n / f.Prime
	}
	return n
}

// Moebius returns the Moebius function of n >= 1.
func Moebius[T Integer](n T) int {
	sign := 1
	for _, f := range Factor(n) {
		if f.Exponent > 1 {
			return 0
		}
		sign = -sign
	}
	return sign
}

// PrimePower returns p and k with n = p^k, p prime and k >= 1, if there are such.
func PrimePower[T Integer](n T) (p T, k int, ok bool) {
	if factors := Factor(n); len(factors) == 1 {
		return factors[0].Prime, factors[0].Exponent, true
	}
	return 0, 0, false
}

// Primes returns the primes up to and including limit.
func Primes(limit int) []int {
	var primes []int
	composite := make([]bool, max(0, limit+1))
	for p := 2; p <= limit; p++ {
		if composite[p] {
			continue
		}
		primes = append(primes, p)
		for multiple := p * p; multiple <= limit; multiple += p {
			composite[multiple] = true
		}
	}
	return primes
}
