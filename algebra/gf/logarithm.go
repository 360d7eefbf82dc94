package gf

// Discrete logarithms by Pohlig and Hellman: one digit for each prime in the
// order of the base, each found by Shanks's baby steps and giant steps.

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"

	"github.com/burnside-kernel/burnside/algebra/integer"
	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// Order returns the multiplicative order of x.
func (x Element) Order(ctx context.Context) (*big.Int, error) {
	if x.IsZero() {
		return nil, errors.New("zero has no multiplicative order")
	}
	x = x.Reduced()
	f := x.field
	if f.IsSmall() {
		units := int(f.q - 1)
		return big.NewInt(int64(units / arith.GCD(units, f.Log(x.code)))), nil
	}
	factors, err := integer.FactorPowerMinusOne(ctx, f.base.size, f.degree)
	if err != nil {
		return nil, err
	}
	return integer.Order(factors, func(exponent *big.Int) (bool, error) { return x.PowBig(exponent).IsOne(), ctx.Err() })
}

// Log returns the least k >= 0 with base^k = x, or nil if there is none.
func (x Element) Log(ctx context.Context, base Element) (*big.Int, error) {
	if x.IsZero() || base.IsZero() {
		return nil, errors.New("zero has no logarithm and is the base of none")
	}
	f, err := Common(ctx, x, base)
	if err != nil {
		return nil, err
	}
	order, err := base.Order(ctx)
	if err != nil || !x.PowBig(order).IsOne() {
		return nil, err
	}
	if f.IsSmall() {
		a, _ := f.Code(x)
		b, _ := f.Code(base)
		n := int(order.Int64())
		index := int(f.q-1) / n
		return big.NewInt(int64(arith.MulMod(f.Log(a)/index, arith.InverseMod(f.Log(b)/index, n), n))), nil
	}
	factors, err := integer.Factor(ctx, order)
	if err != nil {
		return nil, err
	}
	// The logarithm is known modulo known, and rest*known is the order.
	logarithm, known, rest := new(big.Int), big.NewInt(1), new(big.Int).Set(order)
	for _, factor := range factors {
		generator := base.PowBig(new(big.Int).Quo(order, factor.Prime))
		for range factor.Exponent {
			target := x.Div(base.PowBig(logarithm)).PowBig(rest.Quo(rest, factor.Prime))
			digit, err := logOfPrimeOrder(ctx, target, generator, factor.Prime)
			if err != nil {
				return nil, err
			}
			logarithm.Add(logarithm, new(big.Int).Mul(known, big.NewInt(digit)))
			known.Mul(known, factor.Prime)
		}
	}
	return logarithm, nil
}

// maxLogPrimeBits bounds the primes in the order of the base of a logarithm.
const maxLogPrimeBits = 48

func logOfPrimeOrder(ctx context.Context, x, base Element, order *big.Int) (int64, error) {
	if x.IsOne() {
		return 0, nil
	}
	if order.BitLen() > maxLogPrimeBits {
		return 0, fmt.Errorf("the order of the base has the prime factor %v, above the limit of 2^%d for logarithms",
			order, maxLogPrimeBits)
	}
	steps := int64(math.Sqrt(float64(order.Int64()))) + 1
	if err := work.Reserve(ctx, "a discrete logarithm", 64*float64(steps)); err != nil {
		return 0, err
	}
	babies := map[uint64][]int64{}
	for j, power := int64(0), base.field.One(); j < steps && ctx.Err() == nil; j, power = j+1, power.Mul(base) {
		hash := power.Hash()
		babies[hash] = append(babies[hash], j)
	}
	stride := base.Pow(-steps)
	for i := int64(0); ctx.Err() == nil; i, x = i+steps, x.Mul(stride) {
		for _, j := range babies[x.Hash()] {
			if base.Pow(j).Equal(x) {
				return i + j, nil
			}
		}
	}
	return 0, ctx.Err()
}
