package linear

// A product of rational matrices is one of integer matrices, once the rows of the left factor and the
// columns of the right one are cleared of denominators. That leaves one gcd for each entry.

import (
	"context"
	"fmt"
	"math/big"

	"github.com/burnside-kernel/burnside/algebra/work"
)

// Mul returns the rows of the product of m and b.
func (m *RationalMatrix) Mul(ctx context.Context, b *RationalMatrix) ([][]*big.Rat, error) {
	if m.cols != b.rows {
		return nil, fmt.Errorf("a matrix with %d columns cannot multiply one with %d rows", m.cols, b.rows)
	}
	left, err := m.integers(ctx)
	if err != nil {
		return nil, err
	}
	right, divisors, err := b.integerColumns(ctx)
	if err != nil {
		return nil, err
	}
	limbs, err := newLimbMatrix(ctx, right, rowsOutsideProfile(nil, right.rows))
	if err != nil {
		return nil, err
	}
	leftBits := 0
	for index := range left.small {
		leftBits = max(leftBits, left.bitLen(index))
	}
	if err := work.Reserve(ctx, "the product", float64(m.rows)*float64(b.cols)*float64(80+(leftBits+limbs.entryBits)/8)); err != nil {
		return nil, err
	}
	digits := (leftBits + limbBits - 1) / limbBits
	byDigits := digits*(len(limbs.planes)*(b.rows+bigCost)*b.cols+bigCost*len(limbs.outliers)) < bigCost*b.rows*b.cols
	task := work.Start(ctx, "multiplying matrices", int64(m.rows))
	defer task.Finish()
	product := make([][]*big.Rat, m.rows)
	err = work.For(ctx, m.rows, func(ctx context.Context, _, i int) (err error) {
		row, sums := left.row(i), newIntegerVector(b.cols).numerators
		if byDigits {
			err = limbs.multiply(ctx, sums, row.numerators, digits)
		} else {
			err = right.multiply(ctx, sums, row.numerators)
		}
		product[i] = make([]*big.Rat, b.cols)
		for j := 0; j < b.cols && err == nil; j++ {
			denominator := row.denominator
			if divisors[j] != nil {
				denominator = new(big.Int).Mul(denominator, divisors[j])
			}
			product[i][j], err = new(big.Rat).SetFrac(sums[j], denominator), ctx.Err()
		}
		task.Add(1)
		return err
	})
	if err != nil {
		return nil, err
	}
	return product, nil
}

// integerColumns returns m with each column multiplied by its least common denominator, and those factors, nil for 1.
func (m *RationalMatrix) integerColumns(ctx context.Context) (*integerMatrix, []*big.Int, error) {
	if m.other == nil {
		a, err := m.integers(ctx)
		return a, make([]*big.Int, m.cols), err
	}
	if err := work.Reserve(ctx, "the product", 48*float64(len(m.small))); err != nil {
		return nil, nil, err
	}
	t, err := m.Transposed().integers(ctx)
	if err != nil {
		return nil, nil, err
	}
	a := &integerMatrix{rows: m.rows, cols: m.cols, small: make([]int64, len(m.small)), large: make([]*big.Int, len(m.small))}
	for index := range a.small {
		mirrored := index%m.cols*m.rows + index/m.cols
		a.small[index], a.large[index] = t.small[mirrored], t.largeAt(mirrored)
	}
	return a, t.scales, nil
}

// multiply sets the zero vector sums to x a.
func (a *integerMatrix) multiply(ctx context.Context, sums, x []*big.Int) error {
	var small, term big.Int
	for i, c := range x {
		if err := ctx.Err(); err != nil {
			return err
		}
		for j := 0; j < a.cols && c.Sign() != 0; j++ {
			entry := a.largeAt(i*a.cols + j)
			if entry == nil {
				entry = small.SetInt64(a.small[i*a.cols+j])
			}
			sums[j].Add(sums[j], term.Mul(c, entry))
		}
	}
	return nil
}

// multiply sets the zero vector sums to x m by Horner's rule, where no entry of x has more than the given number of digits.
func (m *limbMatrix) multiply(ctx context.Context, sums, x []*big.Int, digits int) error {
	negated, scratch := make([]int32, len(x)), m.newScratch()
	var rest big.Int
	for place := digits - 1; place >= 0; place-- {
		if err := ctx.Err(); err != nil {
			return err
		}
		for k, c := range x {
			negated[k] = 0
			if rest.Rsh(rest.Abs(c), uint(place*limbBits)).Sign() != 0 {
				negated[k] = -int32(c.Sign()) * int32(rest.Bits()[0]%(1<<limbBits))
			}
		}
		for _, sum := range sums {
			sum.Lsh(sum, limbBits)
		}
		m.subtract(sums, negated, scratch)
	}
	return nil
}
