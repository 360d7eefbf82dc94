// The roots of a product of distinct linear factors over GF(p), by the splitting
// gcd(f, (x+a)^((p-1)/2) - 1) of Cantor and Zassenhaus.

package irreducible

import (
	"context"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/modp"
)

// A polynomial lists its coefficients from the constant term to the last nonzero one.
type polynomial []uint64

// maxFailedSplits is far beyond what a polynomial with its roots in the field needs.
const maxFailedSplits = 200

func evaluate(field modp.Field, f polynomial, x uint64) uint64 {
	var value uint64
	for _, coefficient := range slices.Backward(f) {
		value = field.Add(field.Mul(value, x), coefficient)
	}
	return value
}

// distinctRoots returns the roots of a monic polynomial. It first tries the integers
// up to a bound in absolute value.
func distinctRoots(ctx context.Context, field modp.Field, f polynomial, bound int64) ([]uint64, error) {
	var found []uint64
	for n := -bound; n <= bound && len(f) > 2; n++ {
		if x := field.FromInt(n); evaluate(field, f, x) == 0 {
			found, f = append(found, x), divide(field, f, polynomial{field.Neg(x), 1})
		}
	}
	pending := []polynomial{f}
	for shift, failed := uint64(1), 0; len(pending) > 0; shift++ {
		f, pending = pending[len(pending)-1], pending[:len(pending)-1]
		if len(f) == 2 {
			found = append(found, field.Neg(f[0]))
			continue
		}
		power, err := linearPower(ctx, field, shift, (field.P-1)/2, f)
		if err != nil {
			return nil, err
		}
		power[0] = field.Sub(power[0], 1)
		factor := polynomialGCD(field, slices.Clone(f), power)
		if len(factor) > 1 && len(factor) < len(f) {
			pending, failed = append(pending, factor, divide(field, f, factor)), 0
		} else if pending, failed = append(pending, f), failed+1; failed > maxFailedSplits {
			return nil, inconsistency("a class sum has an eigenvalue outside the field")
		}
	}
	return found, nil
}

// linearPower returns (x+shift)^e modulo a monic f, with len(f)-1 coefficients.
func linearPower(ctx context.Context, field modp.Field, shift, e uint64, f polynomial) (polynomial, error) {
	n := len(f) - 1
	power, reversed, square := make(polynomial, n), make(polynomial, n), make(polynomial, 2*n)
	power[0] = 1
	for bit := 62; bit >= 0; bit-- {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		copy(reversed, power)
		slices.Reverse(reversed)
		for i := range n {
			square[i] = field.Dot(power[:i+1], reversed[n-1-i:])
			square[n-1+i] = field.Dot(power[i:], reversed[:n-i])
		}
		square[2*n-1] = 0
		if e>>bit&1 == 1 {
			for i := 2*n - 1; i > 0; i-- {
				square[i] = field.Add(square[i-1], field.Mul(square[i], shift))
			}
			square[0] = field.Mul(square[0], shift)
		}
		reduce(field, square, f)
		copy(power, square)
	}
	return power, nil
}

// reduce divides a by a monic b in place, leaving the remainder in the first
// len(b)-1 coefficients and the quotient in the others.
func reduce(field modp.Field, a, b polynomial) {
	n := len(b) - 1
	for top := len(a) - 1; top >= n; top-- {
		if a[top] != 0 {
			field.AddMultiple(a[top-n:top], b[:n], field.Neg(a[top]))
		}
	}
}

// divide returns the quotient of a by a monic b.
func divide(field modp.Field, a, b polynomial) polynomial {
	a = slices.Clone(a)
	reduce(field, a, b)
	return a[len(b)-1:]
}

// polynomialGCD returns the monic gcd of a monic a and a shorter b, and overwrites both.
func polynomialGCD(field modp.Field, a, b polynomial) polynomial {
	for {
		for len(b) > 0 && b[len(b)-1] == 0 {
			b = b[:len(b)-1]
		}
		if len(b) == 0 {
			return a
		}
		scale(field, b, field.Inverse(b[len(b)-1]))
		reduce(field, a, b)
		a, b = b, a[:len(b)-1]
	}
}

func scale(field modp.Field, values []uint64, factor uint64) {
	prepared := field.Prepare(factor)
	for i, value := range values {
		values[i] = field.MulPrepared(value, factor, prepared)
	}
}
