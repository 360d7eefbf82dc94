package plethysm

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"testing"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/work"
)

type shape = partition.Partition

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

var characterValues = map[string]int64{}

// character is the Murnaghan-Nakayama rule.
func character(lambda, rho shape) int64 {
	if len(rho) == 0 {
		return 1
	}
	key := string(appendKey(append(appendKey(nil, lambda), 0), rho))
	sum, known := characterValues[key]
	if !known {
		for smaller, sign := range lambda.RimHooks(rho[0]) {
			sum += int64(sign) * character(slices.Clone(smaller), rho[1:])
		}
		characterValues[key] = sum
	}
	return sum
}

// A powerSums is a symmetric function as a list of multiples of the p_rho.
type powerSums []struct {
	rho         shape
	coefficient *big.Rat
}

func schurInPowerSums(lambda shape) powerSums {
	f := make(powerSums, partition.Number(lambda.Size()))
	for i, rho := range partition.All(lambda.Size()) {
		f[i].rho, f[i].coefficient = rho, new(big.Rat).SetFrac(big.NewInt(character(lambda, rho)), rho.CentralizerOrder())
	}
	return f
}

// times returns f p_j[g].
func (f powerSums) times(j int, g powerSums) (product powerSums) {
	for _, a := range f {
		for _, b := range g {
			parts := slices.Clone(a.rho)
			for _, part := range b.rho {
				parts = append(parts, j*part)
			}
			b.rho, b.coefficient = partition.Sorted(parts), new(big.Rat).Mul(a.coefficient, b.coefficient)
			product = append(product, b)
		}
	}
	return product
}

func (f powerSums) multiplicity(nu shape) string {
	sum := new(big.Rat)
	for _, term := range f {
		sum.Add(sum, new(big.Rat).Mul(term.coefficient, big.NewRat(character(nu, term.rho), 1)))
	}
	return sum.RatString()
}

func checkExpansion(t *testing.T, name string, e *Expansion, want powerSums, coefficient func(nu shape) *big.Int) {
	t.Helper()
	var gotTerms, wantTerms []string
	for i := range e.Len() {
		gotTerms = append(gotTerms, fmt.Sprint(e.Shape(i), e.Multiplicity(i)))
	}
	for _, nu := range partition.All(want[0].rho.Size()) {
		multiplicity := want.multiplicity(nu)
		if multiplicity != "0" {
			wantTerms = append(wantTerms, nu.String()+" "+multiplicity)
		}
		if got := coefficient(nu); got.String() != multiplicity {
			t.Fatalf("%s at %v: got %v, want %s", name, nu, got, multiplicity)
		}
	}
	if !slices.Equal(gotTerms, wantTerms) {
		t.Fatalf("%s = %v, want %v", name, gotTerms, wantTerms)
	}
}

func shapesUpTo(size int) (shapes []shape) {
	for n := range size + 1 {
		shapes = append(shapes, partition.All(n)...)
	}
	return shapes
}

func TestPlethysmAgreesWithPowerSums(t *testing.T) {
	for _, lambda := range shapesUpTo(6) {
		for _, mu := range shapesUpTo(6) {
			if lambda.Size()*mu.Size() > 12 {
				continue
			}
			var want powerSums
			for _, term := range schurInPowerSums(lambda) {
				product := powerSums{{nil, term.coefficient}}
				for _, j := range term.rho {
					product = product.times(j, schurInPowerSums(mu))
				}
				want = append(want, product...)
			}
			checkExpansion(t, fmt.Sprint(lambda, mu), must(Expand(t.Context(), lambda, mu)), want,
				func(nu shape) *big.Int { return must(Coefficient(t.Context(), lambda, mu, nu)) })
		}
	}
}

func TestProductAgreesWithPowerSums(t *testing.T) {
	for _, lambda := range shapesUpTo(5) {
		for _, mu := range shapesUpTo(5) {
			checkExpansion(t, fmt.Sprint(lambda, mu), must(Product(t.Context(), lambda, mu)),
				schurInPowerSums(lambda).times(1, schurInPowerSums(mu)),
				func(nu shape) *big.Int { return must(LittlewoodRichardson(t.Context(), lambda, mu, nu)) })
		}
	}
}

func TestTableauxAgreeWithDeterminants(t *testing.T) {
	lambda, mu := shape{6, 4, 3, 2, 1}, shape{5, 4, 3, 1, 1}
	product := must(Product(t.Context(), lambda, mu))
	for i := range product.Len() {
		if got := must(LittlewoodRichardson(t.Context(), lambda, mu, product.Shape(i))); got.Cmp(product.Multiplicity(i)) != 0 {
			t.Fatalf("at %v: %v tableaux, but the multiplicity %v", product.Shape(i), got, product.Multiplicity(i))
		}
	}
}

func TestKroneckerAgreesWithCharacters(t *testing.T) {
	check := func(shapes []shape) {
		for _, lambda := range shapes {
			for _, mu := range shapes {
				product := schurInPowerSums(lambda)
				for _, term := range product {
					term.coefficient.Mul(term.coefficient, big.NewRat(character(mu, term.rho), 1))
				}
				for _, nu := range shapes {
					if got, want := must(Kronecker(t.Context(), lambda, mu, nu)), product.multiplicity(nu); got.String() != want {
						t.Fatalf("g(%v, %v, %v) = %v, want %s", lambda, mu, nu, got, want)
					}
				}
			}
		}
	}
	for n := range 8 {
		check(partition.All(n))
	}
	check(partition.All(13)[partition.Number(13)-12:]) // long first rows, which are shortened
}

// The degrees of the constituents add up to the degree of the induced character.
func TestMultiplicitiesTimesDegrees(t *testing.T) {
	for _, pair := range [][2]shape{{{5}, {5}}, {{7}, {8}}, {{3, 2, 1}, {2, 2}}, {{2, 1}, {3, 2, 2, 1}}, {{2, 2, 1}, {2, 1, 1, 1}}} {
		lambda, mu := pair[0], pair[1]
		k, m := lambda.Size(), mu.Size()
		want := new(big.Int).Mul(arith.Factorial(k*m), lambda.Degree())
		for range k {
			want.Quo(want.Mul(want, mu.Degree()), arith.Factorial(m))
		}
		want.Quo(want, arith.Factorial(k))
		e, sum := must(Expand(t.Context(), lambda, mu)), new(big.Int)
		for i := range e.Len() {
			sum.Add(sum, new(big.Int).Mul(e.Multiplicity(i), e.Shape(i).Degree()))
		}
		if sum.Cmp(want) != 0 {
			t.Errorf("%v[%v] has degree %v, want %v", lambda, mu, sum, want)
		}
	}
}

func TestSquaresOfMultiplicitiesCountDoubleCosets(t *testing.T) {
	for m, want := range map[int]int64{2: 2, 3: 5, 4: 43, 5: 1856} {
		e := must(Expand(t.Context(), shape{m}, shape{m}))
		if got := must(ScalarProduct(t.Context(), e, e)); got.Int64() != want {
			t.Errorf("m = %d: got %v, want %d", m, got, want)
		}
	}
}

// By Cayley and Sylvester, (km - r, r) occurs in h_k[h_m] as often as the coefficients of
// q^r and q^(r-1) in the Gaussian binomial coefficient differ.
func TestMultiplicitiesPastAWord(t *testing.T) {
	const k, m, r = 45, 46, 900
	gaussian := make([]big.Int, r+1)
	gaussian[0].SetInt64(1)
	for i := 1; i <= k; i++ {
		for e := r; e >= m+i; e-- {
			gaussian[e].Sub(&gaussian[e], &gaussian[e-m-i])
		}
		for e := i; e <= r; e++ {
			gaussian[e].Add(&gaussian[e], &gaussian[e-i])
		}
	}
	want := new(big.Int).Sub(&gaussian[r], &gaussian[r-1])
	if got := must(Coefficient(t.Context(), shape{k}, shape{m}, shape{k*m - r, r})); got.Cmp(want) != 0 || want.BitLen() <= 64 {
		t.Errorf("got %v, want %v, which must pass 64 bits", got, want)
	}
	// Hermite reciprocity: in two variables the two sides agree.
	if c := must(compareSymmetricPowers(t.Context(), m, k, 2)); c.Equal != c.Len() || c.Largest.Cmp(want) < 0 {
		t.Errorf("%d of %d multiplicities agree, and the largest is %v", c.Equal, c.Len(), c.Largest)
	}
	power := must(Product(t.Context(), slices.Repeat([]shape{{1}}, 38)...))
	for i := range power.Len() {
		if power.Multiplicity(i).Cmp(power.Shape(i).Degree()) != 0 {
			t.Fatalf("%v occurs %v times in the regular character", power.Shape(i), power.Multiplicity(i))
		}
	}
}

func TestFoulkesComparesTheTwoPlethysms(t *testing.T) {
	for _, pair := range [][2]int{{1, 1}, {4, 1}, {5, 2}, {3, 3}, {5, 4}} {
		m, n := pair[0], pair[1]
		c := must(CheckFoulkes(t.Context(), m, n))
		if want := partition.NumberAtMost(m*n, n); c.Len() != want || len(c.Counterexamples) > 0 {
			t.Errorf("(%d, %d): compared %d of %d, with counterexamples %v", m, n, c.Len(), want, c.Counterexamples)
		}
		for i := range c.Len() {
			nu, smaller, larger := c.At(i)
			if smaller.Cmp(must(Coefficient(t.Context(), shape{n}, shape{m}, nu))) != 0 ||
				larger.Cmp(must(Coefficient(t.Context(), shape{m}, shape{n}, nu))) != 0 {
				t.Errorf("(%d, %d) at %v: got %v and %v", m, n, nu, smaller, larger)
			}
		}
	}
	// The wrong way round, h_3[h_2] exceeds h_2[h_3] by s_(2,2,2).
	c := must(compareSymmetricPowers(t.Context(), 2, 3, 3))
	if nu, _, _ := c.At(0); !slices.Equal(c.Counterexamples, []int{0}) || !nu.Equal(shape{2, 2, 2}) {
		t.Errorf("got the counterexamples %v", c.Counterexamples)
	}
}

func TestRefusalsAndInterrupts(t *testing.T) {
	ctx := work.WithBudget(t.Context(), 1<<30)
	for _, pair := range [][2]int{{12, 10}, {30, 30}, {1000, 1000}, {400000, 2}} {
		var tooBig *work.MemoryError
		if _, err := CheckFoulkes(ctx, pair[0], pair[1]); !errors.As(err, &tooBig) {
			t.Errorf("%v: got %v, want a refusal", pair, err)
		}
	}
	for _, bad := range []shape{{1, 2}, {0}, {-1}, {1 << 62, 1 << 62}} {
		if _, err := Expand(ctx, shape{2}, bad); err == nil {
			t.Errorf("%v was taken for a partition", bad)
		}
	}
	ctx, cancel := context.WithCancel(ctx)
	cancel()
	if _, err := CheckFoulkes(ctx, 8, 7); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled check returned %v", err)
	}
}
