package integer

import (
	"context"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
)

// A Power is one prime power in a factorisation.
type Power struct {
	Prime    *big.Int
	Exponent int
}

// Value returns Prime^Exponent.
func (f Power) Value() *big.Int { return new(big.Int).Exp(f.Prime, big.NewInt(int64(f.Exponent)), nil) }

// Factor returns the factorisation of n >= 1 by increasing prime. It uses trial
// division, Pollard's rho method and elliptic curves, so its time depends on
// the second largest prime; it runs until it succeeds or ctx ends.
func Factor(ctx context.Context, n *big.Int) ([]Power, error) {
	var factors []Power
	remove := func(p *big.Int) {
		f := Power{Prime: p}
		f.Exponent, n = Valuation(n, p)
		factors = append(factors, f)
	}
	var prime, remainder big.Int
	for i := 0; !n.IsInt64() && i < len(smallPrimes()); i++ {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if p := int64(smallPrimes()[i]); remainder.Rem(n, prime.SetInt64(p)).Sign() == 0 {
			remove(big.NewInt(p))
		}
	}
	for !n.IsInt64() {
		p, err := primeDivisor(ctx, n)
		if err != nil {
			return nil, err
		}
		remove(p)
	}
	for _, f := range arith.Factor(n.Int64()) {
		factors = append(factors, Power{big.NewInt(f.Prime), f.Exponent})
	}
	slices.SortFunc(factors, func(a, b Power) int { return a.Prime.Cmp(b.Prime) })
	return factors, nil
}

// FactorPowerMinusOne returns the factorisation of b^n - 1 for b >= 2 and n >= 1,
// splitting it first into the values at b of cyclotomic polynomials.
func FactorPowerMinusOne(ctx context.Context, b *big.Int, n int) ([]Power, error) {
	var all, factors []Power
	values := map[int]*big.Int{}
	for _, d := range arith.Divisors(n) {
		value := Power{b, d}.Value()
		value.Sub(value, one)
		for e, smaller := range values {
			if d%e == 0 {
				value.Quo(value, smaller)
			}
		}
		values[d] = value
		part, err := Factor(ctx, value)
		if err != nil {
			return nil, err
		}
		all = append(all, part...)
	}
	slices.SortFunc(all, func(a, b Power) int { return a.Prime.Cmp(b.Prime) })
	for _, f := range all {
		if last := len(factors) - 1; last >= 0 && factors[last].Prime.Cmp(f.Prime) == 0 {
			factors[last].Exponent += f.Exponent
		} else {
			factors = append(factors, f)
		}
	}
	return factors, nil
}

// primeDivisor returns some prime that divides n, which has no small ones.
func primeDivisor(ctx context.Context, n *big.Int) (*big.Int, error) {
	for !n.IsInt64() {
		if prime, err := IsPrime(ctx, n); prime || err != nil {
			return new(big.Int).Set(n), err
		}
		divisor, err := properDivisor(ctx, n)
		if err != nil {
			return nil, err
		}
		n = divisor
	}
	return big.NewInt(arith.Factor(n.Int64())[0].Prime), nil
}

func properDivisor(ctx context.Context, n *big.Int) (*big.Int, error) {
	if root, k, err := SmallestRoot(ctx, n); k > 1 || err != nil {
		return root, err
	}
	if divisor, err := pollardRho(ctx, n); divisor != nil || err != nil {
		return divisor, err
	}
	return ellipticCurveMethod(ctx, n)
}

// A residueRing multiplies modulo n without allocating. Residues lie in (-2n, 2n).
type residueRing struct {
	n                 *big.Int
	product, quotient big.Int
}

func (r *residueRing) mul(z, x, y *big.Int) *big.Int {
	r.quotient.QuoRem(r.product.Mul(x, y), r.n, z)
	return z
}

// divisorOf returns gcd(x, n) if it is a proper divisor of n, and nil otherwise.
func (r *residueRing) divisorOf(x *big.Int) *big.Int {
	if divisor := new(big.Int).GCD(nil, nil, x, r.n); divisor.Cmp(one) != 0 && divisor.Cmp(r.n) != 0 {
		return divisor
	}
	return nil
}

// pollardRho looks for a prime of up to about 30 bits, with Brent's cycle detection.
func pollardRho(ctx context.Context, n *big.Int) (*big.Int, error) {
	const steps, batch = 1 << 15, 32
	var difference big.Int
	ring := residueRing{n: n}
	anchor, y, product := big.NewInt(2), big.NewInt(2), big.NewInt(1)
	for step := 1; step <= steps && ctx.Err() == nil; step++ {
		ring.mul(y, y, y).Add(y, one)
		ring.mul(product, product, difference.Sub(y, anchor))
		if step%batch == 0 {
			if divisor := ring.divisorOf(product); divisor != nil {
				return divisor, nil
			}
		}
		if step&(step-1) == 0 {
			anchor.Set(y)
		}
	}
	return nil, ctx.Err()
}
