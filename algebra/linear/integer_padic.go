package linear

// Dixon's p-adic lifting (Exact solution of linear equations using p-adic expansions, 1982). For the
// pivot rows A and r_0 = b, solve x_s A = r_s modulo p in the pivot columns and put
// r_(s+1) = (r_s - x_s A) / p. Then x = sum x_s p^s has x A = b modulo M = p^steps in every column.
// If a division is not exact, b is outside the span of A, as the solution would be p-integral.
// A reconstruction y = d x mod M is accepted once a bound shows |y A - d b| < M, for then y A = d b.

import (
	"context"
	"math/big"
	"math/bits"
	"sync"
	"sync/atomic"

	"github.com/burnside-kernel/burnside/algebra/internal/modp"
	"github.com/burnside-kernel/burnside/algebra/work"
)

type padicSolver struct {
	matrix  *integerMatrix
	echelon *modularEchelon

	splitOnce sync.Once
	limbs     *limbMatrix
	splitErr  error

	// The first denominator found. Later solutions tend to share it, and then need half the digits.
	hint atomic.Pointer[big.Int]
}

func (s *padicSolver) profile() []int { return s.echelon.indices }

func (s *padicSolver) express(ctx context.Context, target []*big.Int) (*integerVector, error) {
	s.splitOnce.Do(func() { s.limbs, s.splitErr = newLimbMatrix(ctx, s.matrix, s.echelon.indices) })
	if s.splitErr != nil {
		return nil, s.splitErr
	}
	e := s.echelon
	residual, targetBits := newIntegerVector(e.cols).numerators, 0
	for j, entry := range target {
		residual[j].Set(entry)
		targetBits = max(targetBits, entry.BitLen())
	}
	lift := padicLift{p: e.p, rank: e.rank(), growthBits: s.limbs.entryBits + bits.Len(uint(e.rank())), targetBits: targetBits}
	hint := s.hint.Load()
	if hint == nil {
		hint = big.NewInt(1)
	}
	field, sums, scratch := modp.New(uint64(e.p)), make([]int64, e.rank()), s.limbs.newScratch()
	for attemptAt := (hint.BitLen()+max(lift.growthBits, targetBits))/limbBits + 2; ; {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for k := range sums {
			sums[k] = int64(field.FromBig(residual[e.order[k]]))
		}
		x := make([]int32, e.rank())
		e.solve(x, sums)
		if !s.limbs.subtractAndDivide(residual, x, e.p, scratch) {
			return nil, nil
		}
		if lift.digits = append(lift.digits, x); len(lift.digits) < attemptAt {
			continue
		}
		attemptAt += attemptAt/4 + 1
		solution, err := lift.reconstruct(ctx, hint)
		if solution != nil {
			s.hint.CompareAndSwap(nil, solution.denominator)
		}
		if solution != nil || err != nil {
			return solution, err
		}
		if err := work.Reserve(ctx, "the p-adic solution", 4*float64(attemptAt)*float64(e.rank())); err != nil {
			return nil, err
		}
	}
}

// A padicLift is a solution of x A = b known modulo a power of p.
type padicLift struct {
	p          int64
	rank       int
	digits     [][]int32 // the x_s
	growthBits int       // |y A| < 2^growthBits max |y|
	targetBits int       // |b| < 2^targetBits
	powers     []*big.Int
}

// hornerDigits is the longest run of digits that is not split in halves.
const hornerDigits = 128

// entry sets z to the number with the k-th entries of the given digits.
func (l *padicLift) entry(z *big.Int, digits [][]int32, k int) *big.Int {
	if len(digits) > hornerDigits {
		level := bits.Len(uint((len(digits)-1)/hornerDigits)) - 1
		high := l.entry(new(big.Int), digits[hornerDigits<<level:], k)
		return z.Add(l.entry(z, digits[:hornerDigits<<level], k), high.Mul(high, l.power(level)))
	}
	var word, product big.Int
	base := big.NewInt(l.p * l.p)
	s := len(digits) &^ 1
	if z.SetInt64(0); s < len(digits) {
		z.SetInt64(int64(digits[s][k]))
	}
	for ; s > 0; s -= 2 {
		z.Add(product.Mul(z, base), word.SetInt64(int64(digits[s-1][k])*l.p+int64(digits[s-2][k])))
	}
	return z
}

// power returns p to the power hornerDigits 2^level.
func (l *padicLift) power(level int) *big.Int {
	for len(l.powers) <= level {
		l.powers = append(l.powers, new(big.Int).Exp(big.NewInt(l.p), big.NewInt(hornerDigits<<len(l.powers)), nil))
	}
	return l.powers[level]
}

// reconstruct returns the exact solution over a multiple of hint, or nil if more digits are needed.
func (l *padicLift) reconstruct(ctx context.Context, hint *big.Int) (*integerVector, error) {
	modulus := new(big.Int).Exp(big.NewInt(l.p), big.NewInt(int64(len(l.digits))), nil)
	half := new(big.Int).Rsh(modulus, 1)
	// Two numbers of this length differ by less than the modulus.
	safeBits := modulus.BitLen() - 2
	y := newIntegerVector(l.rank)
	y.denominator.Set(hint)
	longest := 0
	for k, entry := range y.numerators {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if entry.Mod(entry.Mul(l.entry(entry, l.digits, k), y.denominator), modulus).Cmp(half) > 0 {
			entry.Sub(entry, modulus)
		}
		// The spare bits make it unlikely that a fraction is taken for an integer.
		if entry.BitLen()+l.growthBits+16 > safeBits {
			numerator, denominator, err := padicFraction(ctx, entry, modulus)
			if err != nil {
				return nil, err
			}
			longest += denominator.BitLen()
			if denominator.Sign() == 0 || longest+l.growthBits > safeBits || numerator.BitLen()+denominator.BitLen()+16 > safeBits {
				return nil, nil
			}
			entry.Set(numerator)
			y.denominator.Mul(y.denominator, denominator)
			for _, earlier := range y.numerators[:k] {
				earlier.Mul(earlier, denominator)
			}
		}
		longest = max(longest, entry.BitLen())
	}
	if longest+l.growthBits > safeBits || y.denominator.BitLen()+l.targetBits > safeBits {
		return nil, nil
	}
	return &y, nil
}
