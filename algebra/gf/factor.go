package gf

// Factorisation in three stages, as in von zur Gathen and Gerhard, "Modern
// Computer Algebra", chapter 14: squarefree parts; gcd(a, x^(q^d) - x), the
// product of the factors of degree d; and Cantor and Zassenhaus's random
// splitting of such a product by gcd(a, t^((q^d-1)/2) - 1), or by the trace of t
// in characteristic 2.

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
)

// A Factor is a monic irreducible polynomial and its multiplicity.
type Factor struct {
	Poly         Poly
	Multiplicity int
}

var variable = Poly{0, 1}

// IsIrreducible reports whether a is irreducible, by Ben-Or's test.
func (r Ring) IsIrreducible(ctx context.Context, a Poly) (ok bool, err error) {
	residues, frobenius := r.Quotient(a), variable
	for range a.Degree() / 2 {
		if frobenius, err = residues.Pow(ctx, frobenius, r.field.size); err != nil {
			return false, err
		}
		if !r.GCD(a, r.Sub(frobenius, variable)).IsOne() {
			return false, nil
		}
	}
	return a.Degree() > 0, nil
}

// Factor returns the monic irreducible factors of a, in the order of Poly.Compare.
func (r Ring) Factor(ctx context.Context, a Poly) ([]Factor, error) {
	if len(a) == 0 {
		return nil, errors.New("the zero polynomial has no factorisation")
	}
	var factors []Factor
	for _, part := range r.squarefreeParts(r.monic(a)) {
		irreducibles, err := r.factorSquarefree(ctx, part.Poly)
		if err != nil {
			return nil, err
		}
		for _, irreducible := range irreducibles {
			factors = append(factors, Factor{irreducible, part.Multiplicity})
		}
	}
	slices.SortFunc(factors, func(a, b Factor) int { return a.Poly.Compare(b.Poly) })
	return factors, nil
}

// Roots returns the distinct roots of a, which is not zero, by increasing code.
func (r Ring) Roots(ctx context.Context, a Poly) ([]Code, error) {
	if a.Degree() < 1 {
		return nil, nil
	}
	frobenius, err := r.Quotient(a).Pow(ctx, variable, r.field.size)
	if err != nil {
		return nil, err
	}
	linear, err := r.factorEqualDegree(ctx, r.GCD(a, r.Sub(frobenius, variable)), 1)
	if err != nil {
		return nil, err
	}
	var roots []Code
	for _, factor := range linear {
		roots = append(roots, r.field.Neg(factor[0]))
	}
	slices.Sort(roots)
	return roots, nil
}

// squarefreeParts returns coprime squarefree polynomials whose powers multiply to the monic a.
func (r Ring) squarefreeParts(a Poly) []Factor {
	var parts []Factor
	repeated := r.GCD(a, r.derivative(a))
	for k, distinct := 1, r.Div(a, repeated); !distinct.IsOne(); k++ {
		next := r.GCD(distinct, repeated)
		parts = append(parts, Factor{r.Div(distinct, next), k})
		distinct, repeated = next, r.Div(repeated, next)
	}
	if repeated.IsOne() {
		return parts
	}
	// What is left is a p-th power.
	var root Poly
	p := r.field.prime.P
	for i := 0; i < len(repeated); i += int(p) {
		root = append(root, r.field.Pow(repeated[i], r.field.q/p))
	}
	for _, part := range r.squarefreeParts(root) {
		parts = append(parts, Factor{part.Poly, part.Multiplicity * int(p)})
	}
	return parts
}

func (r Ring) factorSquarefree(ctx context.Context, a Poly) (factors []Poly, err error) {
	frobenius := variable
	for d := 1; 2*d <= a.Degree(); d++ {
		if frobenius, err = r.Quotient(a).Pow(ctx, frobenius, r.field.size); err != nil {
			return nil, err
		}
		product := r.GCD(a, r.Sub(frobenius, variable))
		found, err := r.factorEqualDegree(ctx, product, d)
		if err != nil {
			return nil, err
		}
		factors, a = append(factors, found...), r.Div(a, product)
	}
	if a.Degree() > 0 {
		factors = append(factors, a)
	}
	return factors, nil
}

// factorEqualDegree factors a product of distinct monic irreducibles of degree d.
func (r Ring) factorEqualDegree(ctx context.Context, a Poly, d int) (factors []Poly, err error) {
	random := rand.New(rand.NewPCG(1, 2))
	for pending := []Poly{a}; len(pending) > 0; {
		a, pending = pending[len(pending)-1], pending[:len(pending)-1]
		if a.Degree() == d {
			factors = append(factors, a)
		} else if a.Degree() > d {
			t := make([]Code, a.Degree())
			for i := range t {
				t[i] = random.Uint64N(r.field.q)
			}
			divisor, err := r.separate(ctx, a, Trim(t), d)
			if err != nil {
				return nil, err
			}
			pending = append(pending, divisor, r.Div(a, divisor))
		}
	}
	return factors, nil
}

// separate returns the product of about half of the factors of a, given a
// random t that lies in GF(q^d) modulo each of them.
func (r Ring) separate(ctx context.Context, a, t Poly, d int) (Poly, error) {
	residues := r.Quotient(a)
	if r.field.prime.P != 2 {
		power, err := residues.Pow(ctx, t, new(big.Int).Rsh(r.residueCount(d), 1))
		if err != nil {
			return nil, err
		}
		return r.GCD(a, r.Sub(power, Poly{1})), nil
	}
	trace := t
	for i := 1; i < d*r.field.degree && ctx.Err() == nil; i++ {
		trace = r.Add(residues.Mul(trace, trace), t)
	}
	return r.GCD(a, trace), ctx.Err()
}

// Cyclotomic returns the n-th cyclotomic polynomial, the product of the (x^d - 1)^mu(n/d).
func (r Ring) Cyclotomic(n int) Poly {
	f := r.field
	if n == 1 {
		return Poly{f.Neg(1), 1}
	}
	// For n > 1 the factors may be taken as the power series 1 - x^d.
	series := make(Poly, arith.Phi(n)+1)
	series[0] = 1
	for _, d := range arith.Divisors(n) {
		switch arith.Moebius(n / d) {
		case 1:
			for i := len(series) - 1; i >= d; i-- {
				series[i] = f.prime.Sub(series[i], series[i-d])
			}
		case -1:
			for i := d; i < len(series); i++ {
				series[i] = f.prime.Add(series[i], series[i-d])
			}
		}
	}
	return series
}

// CyclotomicFactor returns an irreducible factor of the n-th cyclotomic
// polynomial, the same in every run, for n prime to the characteristic. In its
// Quotient, which is the splitting field, x is a primitive n-th root of unity.
func (r Ring) CyclotomicFactor(ctx context.Context, n int) (Poly, error) {
	if n < 1 || uint64(n)%r.field.prime.P == 0 {
		return nil, fmt.Errorf("no extension of %v has a root of unity of order %d", r.field, n)
	}
	q := int(r.field.q % uint64(n))
	a, degree := r.Cyclotomic(n), arith.MultiplicativeOrder(q, n)
	random := rand.New(rand.NewPCG(1, 2))
	for a.Degree() > degree {
		// A polynomial that is constant on the orbits of q on exponents is fixed by the
		// Frobenius map, so it lies in GF(q) modulo each factor, without any powering.
		t, seen := make([]Code, n), make([]bool, n)
		for start := range t {
			c := random.Uint64N(r.field.q)
			for k := start; !seen[k]; k = k * q % n {
				t[k], seen[k] = c, true
			}
		}
		divisor, err := r.separate(ctx, a, r.Mod(Trim(t), a), 1)
		if err != nil {
			return nil, err
		}
		if divisor.IsOne() || 2*divisor.Degree() > a.Degree() && len(divisor) < len(a) {
			divisor = r.Div(a, divisor)
		}
		a = divisor
	}
	return a, nil
}
