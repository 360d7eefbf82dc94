package cyclotomic

// The terms of a cyclotomic can cancel to any extent, so its real part is summed
// in fixed point, with twice as many bits each time until the error is negligible.

import (
	"context"
	"math"
	"math/big"
	"math/cmplx"
)

// Float64 returns the real part of x, correct to the last bit or so.
func (x Number) Float64(ctx context.Context) (float64, error) {
	x = x.Add(x.Conjugate()).Mul(Fraction(1, 2))
	if r, ok := x.Rat(); ok {
		nearest, _ := r.Float64()
		return nearest, nil
	}
	// The error is below 2^64 units for each unit of the largest coefficient.
	noise := x.BitLen() + 64
	for precision := uint(noise + 128); ; precision *= 2 {
		sum, err := x.form.realPart(ctx, precision)
		if err != nil {
			return 0, err
		}
		if sum.BitLen() > noise+64 {
			nearest, _ := new(big.Rat).SetFrac(sum, new(big.Int).Lsh(x.Denominator(), precision)).Float64()
			return nearest, nil
		}
	}
}

// realPart returns about 2^precision times the real part of the numerator of f.
func (f *form) realPart(ctx context.Context, precision uint) (*big.Int, error) {
	root, err := fixedRoot(ctx, f.n, precision)
	if err != nil {
		return nil, err
	}
	var scratch big.Int
	sum, power, previous := new(big.Int), root.pow(0), int32(0)
	for i, k := range f.exponents {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		power, previous = power.mul(root.pow(int(k-previous))), k
		sum.Add(sum, scratch.Mul(f.numerator(i, &scratch), power.re))
	}
	return sum, nil
}

// A fixed is the complex number (re + im i) / 2^precision.
type fixed struct {
	re, im    *big.Int
	precision uint
}

func (a fixed) mul(b fixed) fixed {
	var scratch big.Int
	re, im := new(big.Int).Mul(a.re, b.re), new(big.Int).Mul(a.re, b.im)
	re.Sub(re, scratch.Mul(a.im, b.im))
	im.Add(im, scratch.Mul(a.im, b.re))
	return fixed{re.Rsh(re, a.precision), im.Rsh(im, a.precision), a.precision}
}

func (a fixed) pow(k int) fixed {
	switch {
	case k == 0:
		return fixed{new(big.Int).Lsh(bigOne, a.precision), new(big.Int), a.precision}
	case k == 1:
		return a
	case k%2 == 1:
		return a.pow(k - 1).mul(a)
	}
	return a.mul(a).pow(k / 2)
}

// fixedRoot refines E(n) from floating point by Newton's step z -> z - z (z^n - 1)/n.
func fixedRoot(ctx context.Context, n int, precision uint) (fixed, error) {
	const startBits = 52
	scaled := func(x float64) *big.Int {
		return new(big.Int).Lsh(big.NewInt(int64(math.Ldexp(x, startBits))), precision-startBits)
	}
	start, order := cmplx.Rect(1, 2*math.Pi/float64(n)), big.NewInt(int64(n))
	z := fixed{scaled(real(start)), scaled(imag(start)), precision}
	for correct := uint(16); correct < precision && ctx.Err() == nil; correct *= 2 {
		step := z.pow(n + 1)
		z.re.Sub(z.re, step.re.Sub(step.re, z.re).Quo(step.re, order))
		z.im.Sub(z.im, step.im.Sub(step.im, z.im).Quo(step.im, order))
	}
	return z, ctx.Err()
}
