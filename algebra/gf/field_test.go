package gf

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
)

func field(t *testing.T, p uint64, degree int) *Field {
	t.Helper()
	f, err := New(t.Context(), p, degree)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func randomCodes(random *rand.Rand, q uint64, n int) []Code {
	codes := make([]Code, n)
	for i := range codes {
		codes[i] = random.Uint64N(q)
	}
	return codes
}

var testFields = []fieldKey{{2, 1}, {3, 1}, {65521, 1}, {1<<61 - 1, 1}, {2, 2}, {2, 16}, {3, 4}, {251, 2}, {2, 20}, {3, 12}, {65537, 2}}

func TestPrintsAsGAP(t *testing.T) {
	z := func(p uint64, degree int) Element { return field(t, p, degree).Generator() }
	for want, x := range map[string]Element{
		"Z(2^2)^2":                       z(2, 2).Add(z(2, 1)),
		"Z(3)":                           z(3, 2).Pow(4),
		"Z(2^2)":                         z(2, 4).Pow(5),
		"0*Z(5)":                         z(5, 1).Sub(z(5, 1)),
		"Z(7)^3":                         z(7, 1).Add(z(7, 1)),
		"Z(2^6)^30":                      z(2, 3).Mul(z(2, 2)),
		"ZmodpZObj( 3, 65537 )":          z(65537, 1),
		"Z(2,17)^3+Z(2,17)^6":            z(2, 17).Pow(20),
		"Z(257)^178+33*Z(257,2)":         z(257, 2).Pow(3),
		"ZmodpZObj(15,65537)+Z(65537,2)": z(65537, 2).Pow(5),

		"Z(2,18)+Z(2,18)^3+Z(2,18)^8+Z(2,18)^9+Z(2,18)^11+Z(2,18)^13+Z(2,18)^15+Z(2,18)^16": z(2, 9).Mul(z(2, 2)).Div(z(2, 2)),
	} {
		if x.String() != want {
			t.Errorf("got %v, want %s", x, want)
		}
	}
}

func TestSearchFindsTabulatedConwayPolynomials(t *testing.T) {
	for _, key := range []fieldKey{{2, 17}, {2, 18}, {2, 21}, {2, 61}, {3, 11}, {5, 8}, {7, 6}, {11, 9}, {101, 4}, {97, 7}} {
		base := field(t, key.p, 1)
		want, _ := tabulatedConway(base, key.degree)
		if got, err := searchConway(t.Context(), base, key.degree); err != nil || !slices.Equal(got, want) {
			t.Errorf("C%v = %v, %v; want %v", key, got, err, want)
		}
	}
}

func TestCodesAgreeWithPolynomials(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, key := range testFields {
		f := field(t, key.p, key.degree)
		ring := f.base.Ring()
		for range 200 {
			v := randomCodes(random, f.q, 3)
			a, b, c := v[0], v[1], v[2]
			want := f.encode(ring.Mod(ring.Add(f.decode(a), ring.Mul(f.decode(b), f.decode(c))), f.conway))
			f.AddMultiple(v, []Code{b}, c)
			viaElements, _ := f.Code(f.Element(a).Add(f.Element(b).Mul(f.Element(c))))
			if v[0] != want || f.Add(a, f.Mul(b, c)) != want || viaElements != want || f.Sub(want, a) != f.Mul(b, c) {
				t.Fatalf("%v: %d + %d*%d is not %d", f, a, b, c, want)
			}
			if a != 0 && (f.Mul(a, f.Inverse(a)) != 1 || f.Pow(a, f.q) != a) {
				t.Fatalf("%v: wrong inverse or power of %d", f, a)
			}
		}
	}
}

func TestSubfieldsAndLogarithms(t *testing.T) {
	for _, key := range []fieldKey{{2, 12}, {2, 60}, {2, 100}, {3, 24}, {257, 4}} {
		f := field(t, key.p, key.degree)
		for _, d := range arith.Divisors(key.degree) {
			subfield := field(t, key.p, d)
			index := new(big.Int).Quo(unitCount(f.size), unitCount(subfield.size))
			z, norm := subfield.Generator(), f.Generator().PowBig(index)
			if !norm.Equal(z) || norm.Degree() != d || norm.Hash() != z.Hash() || !norm.Add(f.One()).Sub(z).IsOne() {
				t.Errorf("the generator of %v in %v is %v", subfield, f, norm)
			}
		}
		if k, err := f.Generator().Pow(4001).Log(t.Context(), f.Generator()); err != nil || k.Int64() != 4001 {
			t.Errorf("logarithm in %v: %v, %v", f, k, err)
		}
	}
}

func TestFactorsMultiplyBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, key := range testFields {
		f := field(t, key.p, key.degree)
		ring, a := f.Ring(), Poly{1}
		for _, multiplicity := range []int{1, 1, 2, 3} {
			part := append(randomCodes(random, f.q, 3), 1)
			for range multiplicity {
				a = ring.Mul(a, part)
			}
		}
		factors, err := ring.Factor(t.Context(), a)
		product, linear := Poly{1}, 0
		for _, factor := range factors {
			if ok, _ := ring.IsIrreducible(t.Context(), factor.Poly); !ok {
				t.Errorf("%v: the factor %v is reducible", f, factor.Poly)
			}
			for range factor.Multiplicity {
				product = ring.Mul(product, factor.Poly)
			}
			if factor.Poly.Degree() == 1 {
				linear++
			}
		}
		roots, _ := ring.Roots(t.Context(), a)
		if err != nil || !slices.Equal(product, a) || len(roots) != linear ||
			slices.ContainsFunc(roots, func(x Code) bool { return ring.Evaluate(a, x) != 0 }) {
			t.Errorf("%v: %v has factors %v and roots %v, %v", f, a, factors, roots, err)
		}
		b := ring.derivative(a)
		if g, s, u := ring.ExtendedGCD(a, b); !slices.Equal(g, ring.Add(ring.Mul(s, a), ring.Mul(u, b))) || !slices.Equal(g, ring.GCD(a, b)) {
			t.Errorf("%v: wrong extended gcd of %v and %v", f, a, b)
		}
	}
}

func TestCyclotomicFactors(t *testing.T) {
	for _, key := range []fieldKey{{2, 1}, {2, 2}, {3, 1}, {13, 1}} {
		f := field(t, key.p, key.degree)
		for n := 1; n <= 105; n++ {
			a, err := f.Ring().CyclotomicFactor(t.Context(), n)
			if (err != nil) != (n%int(key.p) == 0) {
				t.Fatalf("%v, n = %d: %v", f, n, err)
			}
			if err != nil {
				continue
			}
			residues, power := f.Ring().Quotient(a), Poly{1}
			for k := 1; k <= n; k++ {
				if power = residues.Mul(power, variable); power.IsOne() != (k == n) {
					t.Fatalf("%v: x does not have order %d modulo %v", f, n, a)
				}
			}
			if a.Degree() != arith.MultiplicativeOrder(int(f.q), n) {
				t.Fatalf("%v, n = %d: factor %v", f, n, a)
			}
		}
	}
}

func TestRefusesImpossibleFields(t *testing.T) {
	for _, key := range []fieldKey{{0, 1}, {1, 1}, {6, 1}, {2, 0}, {2, 93}, {2, 1 << 40}, {1<<64 - 59, 1}} {
		if f, err := New(t.Context(), key.p, key.degree); err == nil {
			t.Errorf("New%v = %v", key, f)
		}
	}
}
