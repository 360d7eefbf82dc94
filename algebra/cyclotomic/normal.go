package cyclotomic

// The normal form follows Breuer, "Integral bases for subfields of cyclotomic
// fields". For each prime power q = p^a exactly dividing n, write an exponent as
// k = (n/q) j modulo q. The Zumbroich basis of Q(E(n)) leaves out the E(n)^k with
//
//	q/2 <= j < q          for p = 2,
//	|j| <= (q/p - 1)/2    for odd p,
//
// which the relation  sum_{t<p} E(n)^(k + t n/p) = 0  rewrites. A number then lies
// in Q(E(n/p)), for p = 2 or q > p, exactly if p divides all its exponents. For odd
// p it lies in Q(E(n/q)) exactly if q/p divides them and its coefficients are
// constant on each class of exponents modulo n/p.

import (
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
)

// A term says which numerator of a dense belongs to an exponent of the result.
type term struct{ exponent, source int32 }

// normalForm returns the value of d, which it leaves unchanged as a number.
func (d *dense) normalForm() Number {
	if d.n == 1 && !d.isWide {
		return Fraction(d.narrow[0], d.den)
	}
	for _, f := range d.factors {
		d.rewriteInBasis(f.Prime, f.Value())
	}
	d.terms = d.terms[:0]
	for k := range d.n {
		if !d.isZeroAt(k) {
			d.terms = append(d.terms, term{int32(k), int32(k)})
		}
	}
	if len(d.terms) == 0 {
		return Number{}
	}
	n, sign := d.reduceConductor()
	if n == 1 && !d.isWide {
		return Fraction(sign*d.narrow[d.terms[0].source], d.den)
	}
	exponents := make([]int32, len(d.terms))
	for i, t := range d.terms {
		exponents[i] = t.exponent
	}
	if d.isWide {
		return d.packWideTerms(n, exponents, sign)
	}
	numerators := make([]int64, len(d.terms))
	for i, t := range d.terms {
		numerators[i] = sign * d.narrow[t.source]
	}
	return packNarrow(n, exponents, numerators, d.den)
}

func (d *dense) packWideTerms(n int, exponents []int32, sign int64) Number {
	common := d.scratch[0].Set(&d.wideDen)
	for i := 0; i < len(d.terms) && common.BitLen() > 1; i++ {
		common.GCD(nil, nil, common, &d.wide[d.terms[i].source])
	}
	den := new(big.Int).Quo(&d.wideDen, common)
	if sign < 0 {
		common.Neg(common)
	}
	numerators := make([]big.Int, len(d.terms))
	for i, t := range d.terms {
		numerators[i].Quo(&d.wide[t.source], common)
	}
	return packWide(n, exponents, numerators, den)
}

func (d *dense) isZeroAt(k int) bool {
	if d.isWide {
		return d.wide[k].Sign() == 0
	}
	return d.narrow[k] == 0
}

func (d *dense) equalAt(k, l int) bool {
	if d.isWide {
		return d.wide[k].Cmp(&d.wide[l]) == 0
	}
	return d.narrow[k] == d.narrow[l]
}

// rewriteInBasis removes the roots that the power q of p excludes from the basis.
func (d *dense) rewriteInBasis(p, q int) {
	n, step, count := d.n, d.n/p, q/p
	first := q - (count-1)/2
	if p == 2 {
		first = count
	}
	for j := first; j < first+count; j++ {
		for k := n / q * j % q; k < n; k += q {
			if !d.isZeroAt(k) {
				d.spread(k, p, step)
			}
		}
	}
}

// spread replaces E(n)^k by minus the other p-1 roots of its class modulo step.
func (d *dense) spread(k, p, step int) {
	for t, at := 1, k; t < p; t++ {
		if at += step; at >= d.n {
			at -= d.n
		}
		if d.isWide {
			d.wide[at].Sub(&d.wide[at], &d.wide[k])
		} else {
			d.narrow[at] -= d.narrow[k]
		}
	}
	if d.isWide {
		d.wide[k].SetInt64(0)
	}
	d.narrow[k] = 0
}

// reduceConductor rewrites d.terms for the smallest field, and returns its
// conductor and the sign that all numerators take on.
func (d *dense) reduceConductor() (conductor int, sign int64) {
	sign = 1
	moved := false
	for _, f := range d.factors {
		p, q, step := f.Prime, f.Value(), d.n/f.Prime
		if p == 2 || len(d.terms)%(p-1) != 0 || !d.isConstantOnClasses(p, q) {
			continue
		}
		kept := d.terms[:0]
		for _, t := range d.terms {
			if k := (int(t.exponent) + step) % d.n; k%q == 0 {
				kept = append(kept, term{int32(k), t.source})
			}
		}
		d.terms, sign, moved = kept, -sign, true
	}
	if moved {
		slices.SortFunc(d.terms, func(s, t term) int { return int(s.exponent - t.exponent) })
	}
	common := int32(d.n)
	for i := 0; i < len(d.terms) && common > 1; i++ {
		common = arith.GCD(d.terms[i].exponent, common)
	}
	if common > 1 {
		for i := range d.terms {
			d.terms[i].exponent /= common
		}
	}
	return d.n / int(common), sign
}

// isConstantOnClasses reports whether the power q of the odd prime p drops out of the conductor.
func (d *dense) isConstantOnClasses(p, q int) bool {
	step := d.n / p
	for _, t := range d.terms {
		next := (int(t.source) + step) % d.n
		if next%q == 0 {
			next = (next + step) % d.n
		}
		if next%(q/p) != 0 || !d.equalAt(int(t.source), next) {
			return false
		}
	}
	return true
}

// Coefficients returns the n rational coefficients of 1, E(n), E(n)^2, ... when x is
// written in the Zumbroich basis of Q(E(n)). The conductor of x must divide n.
func (x Number) Coefficients(n int) []Number {
	d := borrowDense(n)
	defer densePool.Put(d)
	d.addProduct(1, d.view(0, x), one, 1)
	for _, f := range d.factors {
		d.rewriteInBasis(f.Prime, f.Value())
	}
	all := form{narrow: d.narrow, den: d.den}
	if d.isWide {
		all = form{wide: d.wide, wideDen: &d.wideDen}
	}
	coefficients := make([]Number, n)
	for k := range coefficients {
		coefficients[k] = all.coefficient(k)
	}
	return coefficients
}
