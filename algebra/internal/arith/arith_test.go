package arith

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestAgainstCounting(t *testing.T) {
	primes := Primes(400)
	for n := 1; n <= 400; n++ {
		var divisors []int
		units, moebiusSum := 0, 0
		for a := 1; a <= n; a++ {
			if n%a == 0 {
				divisors, moebiusSum = append(divisors, a), moebiusSum+Moebius(a)
			}
			if GCD(a, n) == 1 {
				units++
			}
			if (a*InverseMod(a, n)%n == 1%n) != (GCD(a, n) == 1) {
				t.Fatalf("InverseMod(%d, %d) = %d", a, n, InverseMod(a, n))
			}
			if n%2 == 1 && Jacobi(-a, n) != big.Jacobi(big.NewInt(int64(-a)), big.NewInt(int64(n))) {
				t.Fatalf("Jacobi(%d, %d) = %d", -a, n, Jacobi(-a, n))
			}
		}
		isPrime := len(divisors) == 2
		if !slices.Equal(Divisors(n), divisors) || Phi(n) != units || moebiusSum != 1/n ||
			IsPrime(n) != isPrime || slices.Contains(primes, n) != isPrime ||
			isPrime && MultiplicativeOrder(PrimitiveRoot(n), n) != n-1 {
			t.Fatalf("a function of %d disagrees with counting", n)
		}
	}
}

func TestAgainstBigIntegers(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	// A strong pseudoprime to the bases up to 23, and powers of primes.
	numbers := []int64{3825123056546413051, 1031 * 1031, 1033 * 1033 * 1033, 2147483647 * 2147483647, math.MaxInt64}
	for range 200 {
		numbers = append(numbers, 1+random.Int64()>>random.IntN(40))
	}
	for _, n := range numbers {
		product := int64(1)
		for _, f := range Factor(n) {
			if product *= f.Value(); !big.NewInt(f.Prime).ProbablyPrime(0) {
				t.Fatalf("Factor(%d) has the composite %d", n, f.Prime)
			}
		}
		m := -random.Int64() >> random.IntN(64)
		_, productFits := MulChecked(n, m)
		_, sumFits := AddChecked(-n, m)
		if product != n || productFits != (new(big.Int).Mul(big.NewInt(n), big.NewInt(m)).BitLen() < 64) ||
			sumFits != (new(big.Int).Add(big.NewInt(-n), big.NewInt(m)).BitLen() < 64) {
			t.Fatalf("wrong factors or overflow check for %d and %d", n, m)
		}
	}
}
