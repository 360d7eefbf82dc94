package linear

// The denominator d of a solution of x A = b divides det A, and for most b it is nearly all of it.
// The cofactor det A / d is found modulo primes whose product exceeds twice Hadamard's bound over d.
// Source: Abbott, Bronstein and Mulders, Fast deterministic computation of determinants of dense matrices.

import (
	"context"
	"math/big"
	"math/bits"
	"math/rand/v2"

	"github.com/burnside-kernel/burnside/algebra/internal/modp"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// Determinant returns the determinant of the square matrix m.
func (m *RationalMatrix) Determinant(ctx context.Context) (*big.Rat, error) {
	a, err := m.squareIntegers(ctx)
	if err != nil {
		return nil, err
	}
	determinant := new(big.Int)
	err = a.withBasis(ctx, func(basis integerBasis) error {
		singular, err := a.provedSingular(ctx, basis)
		if singular {
			return err
		}
		if exact, ok := basis.(*bareiss); ok {
			determinant = exact.determinant()
		} else {
			determinant, err = a.modularDeterminant(ctx, basis)
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	denominator := big.NewInt(1)
	for _, scale := range a.scales {
		if scale != nil {
			denominator.Mul(denominator, scale)
		}
	}
	return work.Detach(ctx, func() *big.Rat { return new(big.Rat).SetFrac(determinant, denominator) })
}

func (a *integerMatrix) modularDeterminant(ctx context.Context, basis integerBasis) (*big.Int, error) {
	divisor, err := a.determinantDivisor(ctx, basis)
	if err != nil {
		return nil, err
	}
	boundBits, err := a.hadamardBits(ctx)
	if err != nil {
		return nil, err
	}
	var primes []uint64
	product, needed := big.NewInt(1), boundBits-divisor.BitLen()+3
	for p := uint64(1 << limbBits); len(primes) == 0 || product.BitLen() < needed; {
		if p = modp.PreviousPrime(p, 2); p == 0 {
			return nil, errUnluckyPrime
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if modp.New(p).FromBig(divisor) != 0 {
			primes = append(primes, p)
			product.Mul(product, new(big.Int).SetUint64(p))
		}
	}
	task := work.Start(ctx, "determinant modulo primes", int64(len(primes)))
	defer task.Finish()
	// Garner's method: after each prime, cofactor is right modulo the product of the primes so far.
	cofactor, modulus := new(big.Int), big.NewInt(1)
	for _, p := range primes {
		reduced, err := a.echelonModulo(ctx, uint32(p))
		if err != nil {
			return nil, err
		}
		f := modp.New(p)
		residue := f.Mul(uint64(reduced.determinant()), f.Inverse(f.FromBig(divisor)))
		digit := new(big.Int).SetUint64(f.Mul(f.Sub(residue, f.FromBig(cofactor)), f.Inverse(f.FromBig(modulus))))
		cofactor.Add(cofactor, digit.Mul(digit, modulus))
		modulus.Mul(modulus, digit.SetUint64(p))
		task.Add(1)
	}
	if new(big.Int).Lsh(cofactor, 1).Cmp(modulus) > 0 {
		cofactor.Sub(cofactor, modulus)
	}
	return cofactor.Mul(cofactor, divisor), nil
}

// determinantDivisor returns the least denominator of the solution for a fixed pseudorandom b.
func (a *integerMatrix) determinantDivisor(ctx context.Context, basis integerBasis) (*big.Int, error) {
	random := rand.New(rand.NewPCG(1, 1))
	b := newIntegerVector(a.cols)
	for _, entry := range b.numerators {
		entry.SetInt64(random.Int64N(1 << 10))
	}
	x, err := basis.express(ctx, b.numerators)
	if err != nil {
		return nil, err
	}
	common := new(big.Int).Set(x.denominator)
	for _, c := range x.numerators {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		common.GCD(nil, nil, common, c)
	}
	return common.Quo(x.denominator, common), nil
}

// hadamardBits returns a k such that the product of the lengths of the rows is at most 2^k.
func (a *integerMatrix) hadamardBits(ctx context.Context) (int, error) {
	product, shift := big.NewInt(1), 0
	for i := range a.rows {
		if err := ctx.Err(); err != nil {
			return 0, err
		}
		var sum, square big.Int
		for _, entry := range a.row(i).numerators {
			sum.Add(&sum, square.Mul(entry, entry))
		}
		// Only the leading word of the product is kept, rounded up.
		product.Mul(product, &sum)
		if excess := product.BitLen() - bits.UintSize; excess > 0 {
			product.Add(product.Rsh(product, uint(excess)), big.NewInt(1))
			shift += excess
		}
	}
	return (product.BitLen() + shift + 1) / 2, nil
}
