package numbers_test

import (
	"strings"
	"testing"
	"time"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
	"github.com/burnside-kernel/burnside/kernel/internal/library/numbers"
)

func TestFiniteFieldsAgreeWithGAP(t *testing.T) {
	celltest.SameAsGAP(t, `
for p in Filtered(Primes, p -> p < 256) do
  for d in [2 .. LogInt(65536, p)] do Print(Z(p, d) + 1, " ", Z(p, d)^7 - Z(p), "\n"); od;
od;
for pd in [[2, 17], [2, 64], [2, 409], [3, 40], [41, 3], [257, 2], [997, 4], [1009, 3], [1009, 4], [65537, 2], [65537, 5]] do
  Print(Z(pd[1], pd[2])^pd[2], "\n");
od;
for q in [2, 7, 8, 9, 25] do
  for x in GF(q) do Print(x, " "); od;
  Print(AsList(GF(q)), List(Elements(GF(q)){[2 .. q]}, x -> LogFFE(x, Z(q)^2)), "\n");
od;
Print(LogFFE(Z(2, 18) + 1, Z(2, 18)), " ", LogFFE(2 * Z(65537), Z(65537)), " ", Z(2, 20)^((2^20 - 1) / 3) = Z(4), "\n");
Print(Set([GF(8), GF(4), GF(2), GF(64), GF(4)]), [GF(2, 20), CF(6), CF(4), CF(1), Integers], String(Z(65537)), "\n");
`)
}

func TestQuadraticAgreesWithGAP(t *testing.T) {
	celltest.SameAsGAP(t, `
for x in [EB(3), EB(5), EB(11), Sqrt(5), Sqrt(-3), Sqrt(13), Sqrt(-1), Sqrt(2), Sqrt(-6)] do
  for a in [-10, -3, -1, 0, 1, 2, 5] do
    for b in [-5, -2, -1, 1, 2, 3] do Print(Quadratic(a + b * x).ATLAS, " ", Quadratic(a + b * x).display, "\n"); od;
  od;
od;
`)
}

func TestFloatOfCyclotomicSurvivesCancellation(t *testing.T) {
	s := celltest.New(t)
	s.Want("Float(Sqrt(2)) = Sqrt(2.), Float(Sqrt(10007)) = Sqrt(10007.)", "true true")
	s.Want("AbsoluteValue(Float((Sqrt(2) - 1)^200) * Float((Sqrt(2) + 1)^200) - 1) < 1.e-15", "true")
	s.Want("Round(Log10(10^400))", "400.")
}

func TestRefusals(t *testing.T) {
	s := celltest.New(t)
	for code, part := range map[string]string{
		"E(0)":                        "at least 1",
		"E(10^7)":                     "limit of 1000000",
		"E(2^70)":                     "limit of 1000000",
		"E(1009) + E(1013)":           "limit of 1000000",
		"ImaginaryPart(E(999983))":    "limit of 1000000",
		"Sqrt(10^9 + 7)":              "give a float",
		"(1 + E(5))^(2^60)":           "limit",
		"E(3) / 0":                    "division by zero",
		"E(3)^(1/2)":                  "exponent must be an integer",
		"E(3) + Z(3)":                 "not defined",
		"Z(6)":                        "prime power",
		"GF(-4)":                      "prime power",
		"GF(10^30)":                   "prime power",
		"GF(4, 2)":                    "must be a prime",
		"GF(2, 10^9)":                 "Conway polynomial",
		"GF(2^127 - 1)":               "below 2^63",
		"Z(2) + Z(3)":                 "characteristic 2 and 3",
		"Z(5) / 5":                    "division by zero",
		"Z(5) * (1/5)":                "division by zero",
		"(0 * Z(5))^-1":               "division by zero",
		"IntFFE(Z(4))":                "not in a prime field",
		"LogFFE(Z(2,61)+1, Z(2,61))":  "limit of 2^48",
		"Elements(GF(2, 100))":        "needs",
		"Elements(Rationals)":         "infinite",
		"Factorial(-1)":               "at least 0",
		"Factorial(10^12)":            "limit",
		"Binomial(2^70, 2^69)":        "limit",
		"Fibonacci(-2^63)":            "limit",
		"Bell(10^9)":                  "from 0 to 100000",
		"DivisorsInt(0)":              "must not be zero",
		"DivisorsInt(Factorial(500))": "needs",
		"PrimeResidues(-2^63)":        "needs",
		"QuoInt(1, 0)":                "must not be zero",
		"Gcd([])":                     "at least one",
		"Gcd(1/2, 3)":                 "must be an integer",
		"ChineseRem([4, 6], [1, 2])":  "no solution",
		"PowerMod(2, -1, 8)":          "no inverse",
		"Int(1. / 0.)":                "finite",
		"Float(E(3))":                 "not real",
	} {
		s.Fails(code, part)
	}
}

func TestSlowArithmeticCanBeInterrupted(t *testing.T) {
	s := celltest.New(t)
	for _, code := range []string{
		"Factors((2^127 - 1) * (2^107 - 1));", "Sqrt(999961)^2;", "1 / (2 + E(100003));", "Bell(50000);", "NextPrimeInt(10^5000);",
	} {
		s.Interrupt(code, 30*time.Millisecond)
	}
}

func TestFormulas(t *testing.T) {
	s := celltest.New(t)
	for expression, want := range map[string]string{
		"(1 + Sqrt(5)) / 2": `\frac{1+\sqrt{5}}{2}`,
		"-Sqrt(2) / 2":      `-\frac{\sqrt{2}}{2}`,
		"2 - 3 * E(4)":      `2-3i`,
		"-E(4)":             `-i`,
		"E(9)":              `\zeta_{9}`,
		"-2 * E(12)":        `-2\zeta_{12}`,
		"E(6)":              `-\zeta_{3}^{2}`,
		"E(7) - 2 * E(7)^3": `\zeta_{7}-2\zeta_{7}^{3}`,
		"[Z(9)^3, Z(3)]":    `z_{9}^{3},2`,
		"[Z(2, 17)^20 + 1]": `1+z_{2^{17}}^{3}+z_{2^{17}}^{6}`,
	} {
		if got := celltest.Squeeze(s.Run("Print(LaTeXString(" + expression + "));")); !strings.Contains(got, want) {
			t.Errorf("%s shows as %s, want %s", expression, got, want)
		}
	}
	if text := s.Show("Z(9)^3")["text/plain"]; text != "Z(3^2)^3" {
		t.Errorf("the text of Z(9)^3 is %q", text)
	}
}

func TestValuesAreRebuiltFromTheirRecipes(t *testing.T) {
	thread := interp.NewThread(interp.NewGlobals())
	large, err := gf.New(t.Context(), 3, 50)
	if err != nil {
		t.Fatal(err)
	}
	small, _ := gf.OfSize(27)
	for _, v := range []interp.Value{
		numbers.FromCyclotomic(cyclotomic.E(36).Add(cyclotomic.Fraction(1, 3)).Pow(50)),
		numbers.FromElement(large.Generator().Pow(-1)), numbers.FromElement(small.Generator().Pow(5)), numbers.FromElement(small.Zero()),
		numbers.FromField(large), numbers.CyclotomicField(1), numbers.Integers,
	} {
		name, parts := v.(interp.Portable).Recipe(thread)
		if rebuilt := numbers.Topic.Rebuilders[name](declare.NewCall(thread, name, parts)); !interp.Equal(thread, rebuilt, v) {
			t.Errorf("%s comes back as %s", interp.Text(thread, v), interp.Text(thread, rebuilt))
		}
	}
}
