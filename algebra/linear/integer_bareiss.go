package linear

// Fraction-free elimination (Bareiss): step k replaces a row v by (d_k v - v[c_k] E_k) / d_(k-1), where
// E_k is the k-th pivot row and d_k its entry in the pivot column c_k. Every entry is a minor, so
// the division is exact. It beats lifting when there are few rows or few columns.

import (
	"context"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/work"
)

type bareiss struct {
	cols    int
	indices []int        // of the pivot rows in the matrix
	columns []int        // the c_k
	rows    [][]*big.Int // the E_k, each followed by its coefficients on the first k+1 pivot rows
}

func newBareiss(ctx context.Context, a *integerMatrix) (*bareiss, error) {
	task := work.Start(ctx, "eliminating", int64(a.rows))
	defer task.Finish()
	b := &bareiss{cols: a.cols}
	for i := 0; i < a.rows && len(b.rows) < a.cols; i++ {
		v, err := b.reduce(ctx, a.row(i).numerators)
		if err != nil {
			return nil, err
		}
		if column := b.leadingColumn(v); column >= 0 {
			b.rows = append(b.rows, append(v, b.pivot(len(b.rows)-1)))
			b.indices, b.columns = append(b.indices, i), append(b.columns, column)
		}
		task.Add(1)
	}
	return b, nil
}

func (b *bareiss) profile() []int { return b.indices }

func (b *bareiss) leadingColumn(v []*big.Int) int {
	return slices.IndexFunc(v[:b.cols], func(entry *big.Int) bool { return entry.Sign() != 0 })
}

// pivot returns d_k, where d_(-1) = 1.
func (b *bareiss) pivot(k int) *big.Int {
	if k < 0 {
		return big.NewInt(1)
	}
	return b.rows[k][b.columns[k]]
}

// reduce returns the last pivot times target plus a combination of the pivot rows that
// clears the pivot columns, followed by the coefficients of that combination.
func (b *bareiss) reduce(ctx context.Context, target []*big.Int) ([]*big.Int, error) {
	v := newIntegerVector(b.cols + len(b.rows)).numerators
	for j, entry := range target {
		v[j].Set(entry)
	}
	var factor, product, term big.Int
	for k, row := range b.rows {
		factor.Set(v[b.columns[k]])
		pivot, previous := b.pivot(k), b.pivot(k-1)
		for j, entry := range row {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			product.Sub(product.Mul(pivot, v[j]), term.Mul(&factor, entry))
			v[j].QuoRem(&product, previous, &term)
		}
	}
	return v, nil
}

func (b *bareiss) express(ctx context.Context, target []*big.Int) (*integerVector, error) {
	v, err := b.reduce(ctx, target)
	if err != nil || b.leadingColumn(v) >= 0 {
		return nil, err
	}
	last := b.pivot(len(b.rows) - 1)
	x := &integerVector{v[b.cols:], new(big.Int).Abs(last)}
	if last.Sign() > 0 {
		for _, c := range x.numerators {
			c.Neg(c)
		}
	}
	return x, nil
}

// determinant returns the determinant of a square matrix of full rank.
func (b *bareiss) determinant() *big.Int {
	determinant := new(big.Int).Set(b.pivot(len(b.rows) - 1))
	for k, column := range b.columns {
		for _, earlier := range b.columns[:k] {
			if earlier > column {
				determinant.Neg(determinant)
			}
		}
	}
	return determinant
}
