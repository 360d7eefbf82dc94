package linear

import (
	"context"
	"math/big"
	"math/bits"

	"github.com/burnside-kernel/burnside/algebra/work"
)

// A RationalMatrix is a dense matrix over Q that spends one machine word on each
// small integer entry. Its methods return exact results, each proved before it is
// returned. The numbers in a result may be shared and must not be modified.
type RationalMatrix struct {
	rows, cols int
	small      []int64    // 0 where other has the entry
	other      []*big.Rat // nil until some entry is no small integer
}

// NewRationalMatrix returns the zero matrix of the given dimensions.
func NewRationalMatrix(rows, cols int) *RationalMatrix {
	return &RationalMatrix{rows: rows, cols: cols, small: make([]int64, rows*cols)}
}

// Dims returns the numbers of rows and of columns.
func (m *RationalMatrix) Dims() (rows, cols int) { return m.rows, m.cols }

// SetInt64 sets the entry in row i and column j, both counted from 0.
func (m *RationalMatrix) SetInt64(i, j int, v int64) {
	m.small[i*m.cols+j] = v
	if m.other != nil {
		m.other[i*m.cols+j] = nil
	}
}

// SetInt sets an entry to a copy of v.
func (m *RationalMatrix) SetInt(i, j int, v *big.Int) {
	if v.IsInt64() {
		m.SetInt64(i, j, v.Int64())
		return
	}
	m.SetRat(i, j, new(big.Rat).SetInt(v))
}

// SetRat sets an entry to v, which must not be modified afterwards.
func (m *RationalMatrix) SetRat(i, j int, v *big.Rat) {
	if v.IsInt() && v.Num().IsInt64() {
		m.SetInt64(i, j, v.Num().Int64())
		return
	}
	if m.other == nil {
		m.other = make([]*big.Rat, len(m.small))
	}
	m.small[i*m.cols+j], m.other[i*m.cols+j] = 0, v
}

// Int64 returns an entry, and whether it is an integer that fits.
func (m *RationalMatrix) Int64(i, j int) (int64, bool) {
	return m.small[i*m.cols+j], m.other == nil || m.other[i*m.cols+j] == nil
}

// At returns an entry, which must not be modified.
func (m *RationalMatrix) At(i, j int) *big.Rat {
	if v, ok := m.Int64(i, j); ok {
		return new(big.Rat).SetInt64(v)
	}
	return m.other[i*m.cols+j]
}

// Transposed returns the transpose of m.
func (m *RationalMatrix) Transposed() *RationalMatrix {
	t := NewRationalMatrix(m.cols, m.rows)
	for i := range m.rows {
		for j := range m.cols {
			if v, ok := m.Int64(i, j); ok {
				t.small[j*m.rows+i] = v
			} else {
				t.SetRat(j, i, m.At(i, j))
			}
		}
	}
	return t
}

// An integerMatrix is a rational matrix with each row multiplied by its least common denominator.
type integerMatrix struct {
	rows, cols int
	small      []int64    // 0 where large has the entry
	large      []*big.Int // nil if every entry is small
	scales     []*big.Int // the factor of each row, nil for 1
}

// integers clears the denominators of m, and reserves the memory for eliminating the result.
func (m *RationalMatrix) integers(ctx context.Context) (*integerMatrix, error) {
	bytesPerEntry := 12.0
	if m.other != nil {
		bytesPerEntry += 16
	}
	if err := work.Reserve(ctx, "the elimination", bytesPerEntry*float64(len(m.small))); err != nil {
		return nil, err
	}
	a := &integerMatrix{rows: m.rows, cols: m.cols, small: m.small, scales: make([]*big.Int, m.rows)}
	if m.other == nil {
		return a, nil
	}
	a.small, a.large = make([]int64, len(m.small)), make([]*big.Int, len(m.small))
	return a, work.For(ctx, m.rows, func(_ context.Context, _, i int) error {
		row := make([]*big.Rat, m.cols)
		for j := range row {
			row[j] = m.At(i, j)
		}
		scaled := integerVectorOf(row)
		a.scales[i] = scaled.denominator
		for j, v := range scaled.numerators {
			if v.IsInt64() {
				a.small[i*m.cols+j] = v.Int64()
			} else {
				a.large[i*m.cols+j] = v
			}
		}
		return nil
	})
}

// largeAt returns the entry at an index if it is not small, and nil otherwise.
func (a *integerMatrix) largeAt(index int) *big.Int {
	if a.large == nil {
		return nil
	}
	return a.large[index]
}

// bitLen returns the length in bits of the absolute value of the entry at an index.
func (a *integerMatrix) bitLen(index int) int {
	if v := a.largeAt(index); v != nil {
		return v.BitLen()
	}
	return bits.Len64(uint64(max(a.small[index], -a.small[index])))
}

// row returns a copy of row i as it was before its denominators were cleared.
func (a *integerMatrix) row(i int) integerVector {
	row := newIntegerVector(a.cols)
	for j, entry := range row.numerators {
		if v := a.largeAt(i*a.cols + j); v != nil {
			entry.Set(v)
		} else {
			entry.SetInt64(a.small[i*a.cols+j])
		}
	}
	if a.scales[i] != nil {
		row.denominator = a.scales[i]
	}
	return row
}

// An integerVector is a rational vector over a common positive denominator.
type integerVector struct {
	numerators  []*big.Int
	denominator *big.Int
}

func newIntegerVector(length int) integerVector {
	v := integerVector{make([]*big.Int, length), big.NewInt(1)}
	storage := make([]big.Int, length)
	for j := range storage {
		v.numerators[j] = &storage[j]
	}
	return v
}

func integerVectorOf(entries []*big.Rat) integerVector {
	v := newIntegerVector(len(entries))
	var factor big.Int
	for _, entry := range entries {
		if !entry.IsInt() {
			factor.GCD(nil, nil, v.denominator, entry.Denom())
			v.denominator.Mul(v.denominator, factor.Quo(entry.Denom(), &factor))
		}
	}
	for j, entry := range entries {
		v.numerators[j].Mul(entry.Num(), factor.Quo(v.denominator, entry.Denom()))
	}
	return v
}
