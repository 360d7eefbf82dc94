package linear

// Rational reconstruction runs Euclid's algorithm on M and a until the remainder is below sqrt(M). For long
// numbers the quotients are found from the leading bits, recursively, as in a half-gcd. A wrong quotient
// does no harm: every row keeps the form r = s M + t a, so the result is always congruent to a.

import (
	"context"
	"math/big"
)

// A euclidRow is a remainder r with the cofactors s and t of the two starting numbers.
type euclidRow [3]*big.Int

func euclidStart(x, y *big.Int) (upper, lower euclidRow) {
	return euclidRow{x, big.NewInt(1), new(big.Int)}, euclidRow{y, new(big.Int), big.NewInt(1)}
}

// combine returns the combination of two rows with the cofactors of c, with a remainder that is not negative.
func (c euclidRow) combine(upper, lower euclidRow) (row euclidRow) {
	for i := range row {
		row[i] = new(big.Int).Mul(c[1], upper[i])
		row[i].Add(row[i], new(big.Int).Mul(c[2], lower[i]))
	}
	if row[0].Sign() < 0 {
		for _, entry := range row {
			entry.Neg(entry)
		}
	}
	return row
}

// euclidUntil continues Euclid's algorithm, changing the rows, until the lower remainder has at most the given length.
func euclidUntil(ctx context.Context, upper, lower euclidRow, bits int) (_, _ euclidRow, err error) {
	const margin, leastGain = 32, 128
	var quotient, scratch big.Int
	for lower[0].BitLen() > bits {
		length := upper[0].BitLen()
		// Leading parts of 2 gain + margin bits give the quotients that take gain bits off.
		if gain := min(length-bits-margin, length/4); gain >= leastGain && length-lower[0].BitLen() < gain {
			if err := ctx.Err(); err != nil {
				return upper, lower, err
			}
			shift := uint(length - 2*gain - margin)
			u, l := euclidStart(new(big.Int).Rsh(upper[0], shift), new(big.Int).Rsh(lower[0], shift))
			if u, l, err = euclidUntil(ctx, u, l, gain+margin); err != nil {
				return upper, lower, err
			}
			upper, lower = u.combine(upper, lower), l.combine(upper, lower)
			continue
		}
		quotient.QuoRem(upper[0], lower[0], &scratch)
		upper[0].Set(&scratch)
		for i := 1; i < len(upper); i++ {
			upper[i].Sub(upper[i], scratch.Mul(&quotient, lower[i]))
		}
		upper, lower = lower, upper
	}
	return upper, lower, nil
}

// padicFraction returns n and d > 0 with n = d a modulo the modulus, and n at most half as long as that.
// If a is a fraction whose terms are somewhat shorter still, they are these.
func padicFraction(ctx context.Context, a, modulus *big.Int) (n, d *big.Int, err error) {
	upper, lower := euclidStart(new(big.Int).Set(modulus), new(big.Int).Mod(a, modulus))
	_, lower, err = euclidUntil(ctx, upper, lower, modulus.BitLen()/2)
	n, d = lower[0], lower[2]
	if d.Sign() < 0 {
		n.Neg(n)
		d.Neg(d)
	}
	return n, d, err
}
