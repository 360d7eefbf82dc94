package elementary

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
)

// series returns the float nearest to the sum of sign(k) x^k / k!.
func series(x float64, signs [4]int) float64 {
	sum, term := new(big.Float).SetPrec(300), big.NewFloat(1).SetPrec(300)
	for k := range 200 {
		sum.Add(sum, new(big.Float).Mul(term, big.NewFloat(float64(signs[k%4]))))
		term.Quo(term.Mul(term, big.NewFloat(x)), big.NewFloat(float64(k+1)))
	}
	nearest, _ := sum.Float64()
	return nearest
}

func TestRoundsAsExactArithmeticDoes(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 300 {
		x := 8 * random.NormFloat64()
		power := big.NewFloat(1).SetPrec(1000)
		for range 13 {
			power.Mul(power, big.NewFloat(x))
		}
		nearest, _ := power.Float64()
		got := [...]float64{Exp(x), Sin(x), Cos(x), Pow(x, 13)}
		want := [...]float64{series(x, [4]int{1, 1, 1, 1}), series(x, [4]int{0, 1, 0, -1}), series(x, [4]int{1, 0, -1, 0}), nearest}
		if got != want {
			t.Fatalf("at %v: got %v, want %v", x, got, want)
		}
	}
	for k := range 23 {
		if x := math.Pow10(k); Log10(x) != float64(k) || Pow(10, float64(k)) != x {
			t.Errorf("wrong at 10^%d", k)
		}
	}
}

func TestStaysCloseToPackageMath(t *testing.T) {
	arguments := []float64{0, 1e-300, 1e-9, 0.3, 0.999, 1, 2, 709.1, 745, 1e6, 1e300, math.Inf(1), math.NaN()}
	for name, f := range map[string][2]func(float64) float64{
		"Exp": {Exp, math.Exp}, "Log": {Log, math.Log}, "Log2": {Log2, math.Log2}, "Sin": {Sin, math.Sin}, "Cos": {Cos, math.Cos},
		"Tan": {Tan, math.Tan}, "Asin": {Asin, math.Asin}, "Acos": {Acos, math.Acos}, "Atan": {Atan, math.Atan},
	} {
		for _, size := range arguments {
			for _, x := range []float64{size, -size} {
				if got, want := f[0](x), f[1](x); math.IsNaN(got) != math.IsNaN(want) || math.Abs(got-want) > 1e-12*math.Abs(want) {
					t.Errorf("%s(%v) = %v, want %v", name, x, got, want)
				}
			}
		}
	}
}
