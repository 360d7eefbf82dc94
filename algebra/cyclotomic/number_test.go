package cyclotomic

import (
	"context"
	"errors"
	"math"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/internal/modp"
)

func sqrt(t *testing.T, a, b int64) Number {
	t.Helper()
	x, err := Sqrt(big.NewRat(a, b))
	if err != nil {
		t.Fatal(err)
	}
	return x
}

func TestPrintsAsGAP(t *testing.T) {
	for want, x := range map[string]Number{
		"-1":                          E(3).Add(Root(3, 2)),
		"-E(3)^2":                     E(6),
		"-E(9)^4-E(9)^7":              E(9),
		"-E(12)^7":                    E(12),
		"E(8)-E(8)^3":                 E(8).Add(E(8).Pow(-1)),
		"E(5)-E(5)^2-E(5)^3+E(5)^4":   sqrt(t, 5, 1),
		"E(3)-E(3)^2":                 sqrt(t, -3, 1),
		"-2*E(12)^7+2*E(12)^11":       sqrt(t, 12, 1),
		"-E(5)-E(5)^3":                Int(1).Add(E(5)).Inverse(),
		"-1-1/2*E(8)+2/3*E(8)^3":      FromCoefficients(8, []Number{Int(-1), Fraction(-1, 2), {}, Fraction(2, 3)}),
		"9223372036854775808":         Int(math.MinInt64).Neg(),
		"-1/9223372036854775808*E(4)": E(4).Div(Int(math.MinInt64)),
	} {
		if x.String() != want {
			t.Errorf("got %v, want %s", x, want)
		}
	}
}

func TestOrdersAsGAP(t *testing.T) {
	w, i, half := E(3), E(4), Fraction(1, 2)
	sorted := []Number{
		Int(-1), {}, half, Int(5), w.Neg(), w.Pow(2).Neg(), w.Pow(2), half.Mul(w), w.Sub(w.Pow(2)), w, w.Add(w),
		i.Sub(Int(1)), i.Neg(), i, half.Add(i), Root(5, 2).Neg(), Root(5, 2), E(5),
	}
	for a, x := range sorted {
		for b, y := range sorted {
			if got := x.Compare(y); got != max(-1, min(1, a-b)) {
				t.Errorf("Compare(%v, %v) = %d", x, y, got)
			}
		}
	}
}

const testExponent = 2520

func randomNumber(random *rand.Rand) Number {
	orders := []int{1, 1, 2, 3, 4, 5, 6, 7, 8, 9, 12, 15, 18, 20, 21, 24, 36, 45}
	size := func() int64 { return random.Int64() >> []int{0, 1, 31, 32, 60, 60, 61, 61}[random.IntN(8)] }
	n := orders[random.IntN(len(orders))]
	coefficients := make([]int64, n)
	for range 1 + random.IntN(4) {
		coefficients[random.IntN(n)] = size() * int64(1-2*random.IntN(2))
	}
	x := FromExponents(n, coefficients)
	if random.IntN(3) == 0 {
		return x.Div(Int(size() | 1))
	}
	return x
}

// Reduction modulo a prime is a ring homomorphism that knows nothing of normal forms.
func TestArithmeticCommutesWithReduction(t *testing.T) {
	field := modp.New(modp.PreviousPrime(1<<62, testExponent))
	root := field.RootOfUnity(testExponent)
	at := func(x Number, k uint64) uint64 {
		residue, _ := x.Residue(field.P, testExponent, field.Pow(root, k))
		return residue
	}
	random := rand.New(rand.NewPCG(1, 1))
	var accumulator Accumulator
	for range 1500 {
		x, y, z := randomNumber(random), randomNumber(random), randomNumber(random)
		a, b := at(x, 1), at(y, 1)
		accumulator.AddHermitian(-3, x, y)
		accumulator.AddScaled(2, Root(12, -5))
		accumulator.AddProduct(x, z)
		want := x.Mul(y.Conjugate()).Mul(Int(-3)).Add(Root(12, 7).Mul(Int(2))).Add(z.Mul(x))
		restored := x.Add(y).Sub(y)
		for law, holds := range map[string]bool{
			"sum":         at(x.Add(y), 1) == field.Add(a, b),
			"product":     at(x.Mul(y), 1) == field.Mul(a, b),
			"power":       at(x.Pow(3), 1) == field.Pow(a, 3),
			"Galois":      at(x.Galois(11), 1) == at(x, 11),
			"inverse":     x.IsZero() || x.Inverse().Mul(x).IsOne(),
			"normal form": restored.Equal(x) && restored.Hash() == x.Hash() && restored.Compare(x) == 0,
			"accumulator": accumulator.Sum().Equal(want) && accumulator.Take().Equal(want),
		} {
			if !holds {
				t.Fatalf("%s fails for %v, %v, %v", law, x, y, z)
			}
		}
	}
}

func TestRootsOfUnity(t *testing.T) {
	for n := 1; n <= 130; n++ {
		for k := range n {
			x, common := E(n).Pow(k), arith.GCD(n, k)
			order, exponent, ok := x.RootOfUnity()
			if !ok || order != n/common || exponent != k/common ||
				cmplx.Abs(x.Complex128()-cmplx.Rect(1, 2*math.Pi*float64(k)/float64(n))) > 1e-9 {
				t.Fatalf("E(%d)^%d = %v is taken for E(%d)^%d", n, k, x, order, exponent)
			}
		}
		if sum := FromExponents(n, slices.Repeat([]int64{1}, n)); n > 1 && !sum.IsZero() {
			t.Fatalf("the %d-th roots of unity add up to %v", n, sum)
		}
	}
	if _, _, ok := E(5).Add(Int(1)).RootOfUnity(); ok {
		t.Error("1+E(5) is taken for a root of unity")
	}
}

func TestSquareRoots(t *testing.T) {
	for m := int64(-130); m <= 130; m++ {
		x := sqrt(t, m, 4)
		if !x.Mul(x).Equal(Fraction(m, 4)) || cmplx.Abs(x.Complex128()-cmplx.Sqrt(complex(float64(m)/4, 0))) > 1e-9 {
			t.Fatalf("Sqrt(%d/4) = %v", m, x)
		}
		y := Fraction(2, 3).Sub(x)
		q, ok := y.Quadratic()
		if !ok || !FromBig(q.B).Mul(sqrt(t, int64(q.Root), 1)).Add(FromBig(q.A)).Div(FromBig(q.D)).Equal(y) {
			t.Fatalf("Quadratic(%v) = %v, %v", y, q, ok)
		}
	}
	for _, x := range []Number{E(5), E(7), E(8), E(9), E(12), E(7).Add(Root(7, 6)), sqrt(t, 2, 1).Add(sqrt(t, 3, 1))} {
		if q, ok := x.Quadratic(); ok {
			t.Errorf("%v is taken for %v", x, q)
		}
	}
	factorial := arith.Factorial(40)
	square := new(big.Int).Mul(factorial, factorial)
	x, err := Sqrt(new(big.Rat).SetInt(square.Mul(square, big.NewInt(-6))))
	if err != nil || !x.Equal(FromBig(factorial).Mul(sqrt(t, -6, 1))) {
		t.Errorf("Sqrt(-6*40!^2) = %v, %v", x, err)
	}
}

func TestRefusals(t *testing.T) {
	var tooLarge *ConductorError
	if _, err := Mul(t.Context(), E(1009), E(1013)); !errors.As(err, &tooLarge) {
		t.Errorf("E(1009)*E(1013): %v", err)
	}
	if _, err := Sqrt(new(big.Rat).SetInt(arith.Factorial(100))); !errors.As(err, &tooLarge) {
		t.Errorf("Sqrt(100!): %v", err)
	}
	if _, err := Inverse(t.Context(), Number{}); !errors.Is(err, ErrDivisionByZero) {
		t.Errorf("1/0: %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Inverse(ctx, E(10007).Add(Int(2))); !errors.Is(err, context.Canceled) {
		t.Errorf("interrupted inverse: %v", err)
	}
}
