package block

import (
	"context"
	"math/big"
	"math/bits"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/simd"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// For p = 2 the entries of X are 2-adic integers and its eigenvalues are small
// integers, so Lagrange's polynomials are evaluated in machine words that wrap.

// wrapping32 is the integers modulo 2^32.
type wrapping32 struct{}

func (wrapping32) modulus() *big.Int { return big.NewInt(1 << 32) }

func (wrapping32) prepare(value uint32) factor[uint32] { return factor[uint32]{value: value} }

func (wrapping32) addMultiple(dst, src []uint32, f factor[uint32]) {
	simd.AddMultiple(dst, src, f.value)
}

func (wrapping32) dot(a, b []uint32) uint32 { return simd.Dot(a, b) }

// wrapping64 is the integers modulo 2^64.
type wrapping64 struct{}

func (wrapping64) modulus() *big.Int { return new(big.Int).Lsh(big.NewInt(1), 64) }

func (wrapping64) prepare(value uint64) factor[uint64] { return factor[uint64]{value: value} }

func (wrapping64) addMultiple(dst, src []uint64, f factor[uint64]) {
	dst = dst[:len(src)]
	for i, a := range src {
		dst[i] += a * f.value
	}
}

func (wrapping64) dot(a, b []uint64) (sum uint64) {
	b = b[:len(a)]
	for i := range a {
		sum += a[i] * b[i]
	}
	return sum
}

func (r *request) evenEigenvalues() []uint64 {
	eigenvalues := make([]uint64, len(r.cores))
	for b, core := range r.cores {
		residues := residueCounts(core, 2)
		eigenvalues[b] = 1 - 4*(residues[0]-residues[1])
	}
	return eigenvalues
}

// evenDigits returns the binary digits that the answer needs: two, and those that a
// denominator takes away. That is at most 32 up to n = 135, and below 64 up to the limit of n.
func (r *request) evenDigits() (digits int) {
	eigenvalues := r.evenEigenvalues()
	for _, own := range eigenvalues {
		needed := 2
		for _, other := range eigenvalues {
			if other != own {
				needed += bits.TrailingZeros64(own - other)
			}
		}
		digits = max(digits, needed)
	}
	return digits
}

// projectEven answers for p = 2.
func (r *request) projectEven(ctx context.Context, l *lattice) ([]uint64, error) {
	if r.evenDigits() <= 32 {
		return projectInWords(ctx, r, l, wrapping32{})
	}
	return projectInWords(ctx, r, l, wrapping64{})
}

func projectInWords[T word](ctx context.Context, r *request, l *lattice, words ring[T]) ([]uint64, error) {
	count, eigenvalues := len(r.cores), r.evenEigenvalues()
	numerators, denominators := make([][]T, count), make([]T, count)
	for b := range count {
		numerator, denominator := []T{1}, T(1)
		for _, other := range slices.Concat(eigenvalues[:b], eigenvalues[b+1:]) {
			shifted := append([]T{0}, numerator...)
			words.addMultiple(shifted, numerator, words.prepare(T(-other)))
			numerator, denominator = shifted, denominator*T(eigenvalues[b]-other)
		}
		numerators[b], denominators[b] = numerator, denominator
	}

	task := work.Start(ctx, r.job, int64(count-1))
	defer task.Finish()
	minusOne := new(big.Int).Sub(words.modulus(), big.NewInt(1))
	powers, err := newOperator(l, words, minusOne, make([]T, l.len(l.whole()))).krylov(ctx, task, r.types, count)
	if err != nil {
		return nil, err
	}
	answer := make([]uint64, len(powers))
	return answer, r.eachType(ctx, func(start int) {
		for b, denominator := range denominators {
			// An odd number is its own inverse modulo 4.
			shift := bits.TrailingZeros64(uint64(denominator))
			answer[start+b] = uint64((words.dot(powers[start:][:count], numerators[b]) >> shift) * (denominator >> shift) % 4)
		}
	})
}
