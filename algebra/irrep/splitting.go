package irrep

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"sync"

	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// A splittingField is L = K(z) for a root of unity z, held as polynomials in z.
// Its size never matters: there is no table of logarithms, and no generator of L.
//
// Each order of z has its own choice of z. That is safe, since Galois conjugate
// representations have entries of the same order, so another choice only permutes them.
type splittingField struct {
	base   *gf.Field
	order  int // of z
	q      int // the size of base, modulo order
	degree int
	below  *splittingField // if set, the same L and z over a subfield of base
	memo   sync.Map
}

func newSplittingField(base *gf.Field, order int) *splittingField {
	l := &splittingField{base: base, order: order, q: int(base.Q() % uint64(order)), degree: 1}
	if order > 1 {
		l.degree = arith.MultiplicativeOrder(l.q, order)
	}
	return l
}

// keep returns the value under a key, and computes it if there is none yet.
func keep[T any](l *splittingField, key any, compute func() (T, error)) (T, error) {
	if value, ok := l.memo.Load(key); ok {
		return value.(T), nil
	}
	value, err := compute()
	if err == nil {
		l.memo.Store(key, value)
	}
	return value, err
}

// over returns L as an extension of its subfield of the given degree.
func (l *splittingField) over(ctx context.Context, degree int) (*splittingField, error) {
	type key int
	return keep(l, key(degree), func() (*splittingField, error) {
		p, absolute := l.base.Characteristic(), l.base.Degree()*degree
		if float64(absolute)*math.Log2(float64(p)) >= 63 {
			return nil, fmt.Errorf("the constituents need GF(%d^%d), but the field must have fewer than 2^63 elements", p, absolute)
		}
		field, err := gf.New(ctx, p, absolute)
		if err != nil {
			return nil, err
		}
		above := newSplittingField(field, l.order)
		above.below = l
		return above, nil
	})
}

// minimalPolynomial chooses z. If L is the base or is small, z is the power of
// the Conway generator that Brauer characters lift to E(order).
func (l *splittingField) minimalPolynomial(ctx context.Context) (gf.Poly, error) {
	switch {
	case l.degree == 1 && l.below == nil:
		return l.conwayFactor(l.base), nil
	case math.Pow(float64(l.base.Q()), float64(l.degree)) <= gf.MaxTableSize:
		field, err := gf.New(ctx, l.base.Characteristic(), l.base.Degree()*l.degree)
		if err != nil {
			return nil, err
		}
		return l.conwayFactor(field), nil
	case l.below == nil:
		// For a large order, one greatest common divisor outlasts the time allowed for an interrupt.
		var factor gf.Poly
		err, interrupt := work.Detach(ctx, func() (err error) {
			factor, err = l.base.Ring().CyclotomicFactor(ctx, l.order)
			return err
		})
		if interrupt != nil {
			return nil, interrupt
		}
		return factor, err
	}
	tables, err := l.below.tables(ctx)
	if err != nil {
		return nil, err
	}
	factors, err := l.base.Ring().Factor(ctx, recode(tables.Modulus(), l.below.base, l.base))
	if err != nil {
		return nil, err
	}
	return factors[0].Poly, nil
}

func (l *splittingField) conwayFactor(field *gf.Field) gf.Poly {
	z, product := field.Exp((field.Q()-1)/uint64(l.order)), gf.Poly{1}
	for range l.degree {
		product, z = field.Ring().Mul(product, gf.Poly{field.Neg(z), 1}), field.Pow(z, l.base.Q())
	}
	return recode(product, field, l.base)
}

// recode rewrites a polynomial whose coefficients lie in both fields.
func recode(a gf.Poly, from, to *gf.Field) gf.Poly {
	b := make(gf.Poly, len(a))
	for i, c := range a {
		b[i], _ = to.Code(from.Element(c))
	}
	return b
}

// A powerTable is the arithmetic of L, with the coefficients of each power of z.
type powerTable struct {
	*gf.Quotient
	degree int
	powers []gf.Code
}

func (t *powerTable) power(k int) gf.Poly { return gf.Trim(t.powers[k*t.degree:][:t.degree]) }

func (l *splittingField) tables(ctx context.Context) (*powerTable, error) {
	type key struct{}
	return keep(l, key{}, func() (*powerTable, error) {
		n := l.degree
		if err := work.Reserve(ctx, "the roots of unity of the splitting field", 8*float64(l.order)*float64(n)); err != nil {
			return nil, err
		}
		defer work.Start(ctx, "splitting field", 0).Finish()
		modulus, err := l.minimalPolynomial(ctx)
		if err != nil {
			return nil, err
		}
		t := &powerTable{l.base.Ring().Quotient(modulus), n, make([]gf.Code, l.order*n)}
		t.powers[0] = 1
		for k := 1; k < l.order; k++ {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			previous, next := t.powers[(k-1)*n:k*n], t.powers[k*n:][:n]
			copy(next[1:], previous)
			l.base.AddMultiple(next, t.Modulus()[:n], l.base.Neg(previous[n-1]))
		}
		return t, nil
	})
}

// partialNorms returns 1, a, a^(1+Q), ..., up to but without the norm of a to the
// subfield GF(Q) of the given degree, for an a whose norm is z^exponent.
//
// If that has order k, then the norm of x^((Q-1)/k) for a random x is a random k-th root
// of unity. Once it is a primitive one, a is a power, with an exponent below k.
func (l *splittingField) partialNorms(ctx context.Context, degree int, exponent int32) ([]gf.Poly, error) {
	type key [2]int
	return keep(l, key{degree, int(exponent)}, func() ([]gf.Poly, error) {
		t, err := l.tables(ctx)
		if err != nil {
			return nil, err
		}
		defer work.Start(ctx, "solving a norm equation", 0).Finish()
		k := l.order / arith.GCD(l.order, int(exponent))
		cofactor := new(big.Int).Exp(l.base.Size(), big.NewInt(int64(degree)), nil)
		cofactor.Quo(cofactor, big.NewInt(int64(k))) // rounds down to (Q-1)/k
		random := rand.New(rand.NewPCG(19, 96))
		for {
			x := make([]gf.Code, l.degree)
			for i := range x {
				x[i] = random.Uint64N(l.base.Q())
			}
			a, err := t.Pow(ctx, gf.Trim(x), cofactor)
			if err != nil {
				return nil, err
			}
			norms, err := l.normChain(ctx, t, a, degree)
			if err != nil {
				return nil, err
			}
			for j := 1; j < k; j++ {
				if arith.GCD(j, k) == 1 && slices.Equal(norms[len(norms)-1], t.power(j*int(exponent)%l.order)) {
					if a, err = t.Pow(ctx, a, big.NewInt(int64(arith.InverseMod(j, k)))); err != nil {
						return nil, err
					}
					if norms, err = l.normChain(ctx, t, a, degree); err != nil {
						return nil, err
					}
					return norms[:len(norms)-1], nil
				}
			}
		}
	})
}

// normChain returns 1, a, a^(1+Q), ..., ending with the norm of a to the subfield GF(Q) of the given degree.
func (l *splittingField) normChain(ctx context.Context, t *powerTable, a gf.Poly, degree int) ([]gf.Poly, error) {
	q, chain := arith.PowMod(l.q, degree, l.order), []gf.Poly{{1}}
	for i := range l.degree / degree {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		conjugate := make([]gf.Code, l.degree)
		for k, c := range chain[i] {
			l.base.AddMultiple(conjugate, t.power(k*q%l.order), c)
		}
		chain = append(chain, t.Mul(a, gf.Trim(conjugate)))
	}
	return chain, nil
}
