package linear

import (
	"context"
	"fmt"
	"math"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/algebra/internal/modp"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// Mul returns the product of m and b, which lie over the same field.
func (m Matrix[T]) Mul(ctx context.Context, b Matrix[T]) (Matrix[T], error) {
	if m.Cols() != len(b.Rows) {
		return Matrix[T]{}, fmt.Errorf("a matrix with %d columns cannot multiply one with %d rows", m.Cols(), len(b.Rows))
	}
	if f, ok := any(m.Over).(codeField); ok && m.vectorisedPrime() == 0 && packs(f.Field, len(m.Rows), b.Cols()) {
		rows, err := newPacking(f.Field, len(m.Rows)).mul(ctx, any(m).(Matrix[gf.Code]), any(b).(Matrix[gf.Code]))
		return Matrix[T]{m.Over, any(rows).([][]T)}, err
	}
	task := work.Start(ctx, "Multiplying matrices", int64(len(m.Rows)))
	defer task.Finish()
	rowTimes := m.rowMultiplier(ctx, b)
	rows, err := m.collect(ctx, len(m.Rows), b.Cols(), func(i int, product []T) {
		rowTimes(product, m.Rows[i])
		task.Add(1)
	})
	return Matrix[T]{m.Over, rows}, err
}

// rowMultiplier returns the fastest function that sets the zero vector product to row*b, for a row of m.
func (m Matrix[T]) rowMultiplier(ctx context.Context, b Matrix[T]) func(product, row []T) {
	if numbers, ok := any(b).(Matrix[cyclotomic.Number]); ok {
		return any(cyclotomicMultiplier(ctx, any(m).(Matrix[cyclotomic.Number]), numbers)).(func(_, _ []T))
	}
	if prime := b.asPrimeMatrix(); prime != nil {
		return any(prime.rowTimes).(func(_, _ []T))
	}
	return func(product, row []T) {
		for k, c := range row {
			if !m.Over.IsZero(c) && ctx.Err() == nil {
				addMultiple(m.Over, product, b.Rows[k], c)
			}
		}
	}
}

// addRowProduct adds row times the matrix with the given entries to sums.
func addRowProduct(sums []int64, row, entries []int32) {
	for start := 0; start < len(row); start += echelonPanel {
		addLimbProducts(sums, row[start:min(len(row), start+echelonPanel)], entries[start*len(sums):], len(sums))
	}
}

func (m *primeMatrix) rowTimes(product, row []gf.Code) {
	field, factors, sums := modp.NewSmall(uint32(m.P)), toPrimeRow(nil, row), make([]int64, m.Cols)
	for start := 0; start < len(row); start += limbProducts {
		addRowProduct(sums, factors[start:min(len(row), start+limbProducts)], m.Entries[start*m.Cols:])
		for j, sum := range sums {
			product[j] = gf.Code(field.Reduce(uint64(sum)))
			sums[j] = int64(product[j])
		}
	}
}

// shortEntries returns the entries in one list, and the largest absolute value, if they all fit an int32.
func shortEntries(rows ...[]cyclotomic.Number) (entries []int32, largest float64) {
	for _, row := range rows {
		for _, x := range row {
			n, ok := x.Int64()
			if !ok || n != int64(int32(n)) {
				return nil, math.Inf(1)
			}
			entries, largest = append(entries, int32(n)), max(largest, math.Abs(float64(n)))
		}
	}
	return entries, largest
}

func cyclotomicMultiplier(ctx context.Context, a, b Matrix[cyclotomic.Number]) func(product, row []cyclotomic.Number) {
	_, left := shortEntries(a.Rows...)
	if entries, right := shortEntries(b.Rows...); left*right*float64(len(b.Rows)) < 1<<62 {
		return func(product, row []cyclotomic.Number) {
			factors, _ := shortEntries(row)
			sums := make([]int64, len(product))
			addRowProduct(sums, factors, entries)
			for j, sum := range sums {
				product[j] = cyclotomic.Int(sum)
			}
		}
	}
	const longProduct = 1 << 16
	columns := b.Transposed().Rows
	return func(product, row []cyclotomic.Number) {
		var sum cyclotomic.Accumulator
		for j := 0; j < len(columns) && ctx.Err() == nil; j++ {
			for k, y := range columns[j] {
				if x := row[k]; x.Len()*y.Len() < longProduct {
					sum.AddProduct(x, y)
				} else {
					sum.Add(a.Over.Mul(x, y))
				}
			}
			product[j] = sum.Take()
		}
	}
}
