package linear

import (
	"context"
	"fmt"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// maxMatrixPrime bounds the prime of a primeMatrix.
const maxMatrixPrime = 1 << limbBits

// A primeMatrix is a matrix over the field of P elements, for a prime P below maxMatrixPrime.
// Its results are normalised like those of a RationalMatrix.
type primeMatrix struct {
	P          int
	Rows, Cols int
	Entries    []int32 // row by row, each in [0, P)
}

func (m *primeMatrix) row(i int) []int32 { return m.Entries[i*m.Cols : (i+1)*m.Cols] }

func loadPrimeRow(sums []int64, row []int32, order []int) {
	for position, j := range order {
		sums[position] = int64(row[j])
	}
}

func (m *primeMatrix) echelon(ctx context.Context, square bool) (*modularEchelon, error) {
	if m.P >= maxMatrixPrime || !arith.IsPrime(m.P) {
		return nil, fmt.Errorf("the modulus must be a prime below %d, not %d", maxMatrixPrime, m.P)
	}
	if square && m.Rows != m.Cols {
		return nil, fmt.Errorf("the matrix must be square, not %d x %d", m.Rows, m.Cols)
	}
	if err := work.Reserve(ctx, "the elimination", 4*float64(len(m.Entries))); err != nil {
		return nil, err
	}
	return newModularEchelon(ctx, uint32(m.P), m.Rows, m.Cols, func(sums []int64, i int, order []int) {
		loadPrimeRow(sums, m.row(i), order)
	})
}

// express returns the coefficients of b on the rows of m, or nil if it is not in their span.
func (m *primeMatrix) express(e *modularEchelon, b []int32) []int32 {
	sums, x := make([]int64, m.Cols), make([]int32, e.rank())
	loadPrimeRow(sums, b, e.order)
	e.solve(x, sums)
	for _, sum := range sums[e.rank():] {
		if e.residue(sum) != 0 {
			return nil
		}
	}
	solution := make([]int32, m.Rows)
	for k, i := range e.indices {
		solution[i] = x[k]
	}
	return solution
}

// vectors computes count vectors with an entry for each row of m, on all cores.
func (m *primeMatrix) vectors(ctx context.Context, job string, count int, vector func(k int) []int32) ([][]int32, error) {
	if err := work.Reserve(ctx, job, 4*float64(count)*float64(m.Rows)); err != nil {
		return nil, err
	}
	task := work.Start(ctx, job, int64(count))
	defer task.Finish()
	result := make([][]int32, count)
	err := work.For(ctx, count, func(_ context.Context, _, k int) error {
		result[k] = vector(k)
		task.Add(1)
		return nil
	})
	if err != nil {
		return nil, err
	}
	return result, nil
}

// Rank returns the rank of m.
func (m *primeMatrix) Rank(ctx context.Context) (int, error) {
	e, err := m.echelon(ctx, false)
	if err != nil {
		return 0, err
	}
	return e.rank(), nil
}

// Determinant returns the determinant of the square matrix m.
func (m *primeMatrix) Determinant(ctx context.Context) (int32, error) {
	e, err := m.echelon(ctx, true)
	if err != nil {
		return 0, err
	}
	return int32(e.determinant()), nil
}

// Nullspace returns a basis of the vectors x with x m = 0.
func (m *primeMatrix) Nullspace(ctx context.Context) ([][]int32, error) {
	e, err := m.echelon(ctx, false)
	if err != nil {
		return nil, err
	}
	rows := rowsOutsideProfile(e.indices, m.Rows)
	return m.vectors(ctx, "the nullspace", len(rows), func(k int) []int32 {
		x := m.express(e, m.row(rows[k]))
		for i, c := range x {
			x[i] = int32(e.field.Sub(0, uint32(c)))
		}
		x[rows[k]] = 1
		return x
	})
}

// Solution returns an x with x m = b, or nil if there is none.
func (m *primeMatrix) Solution(ctx context.Context, b []int32) ([]int32, error) {
	if len(b) != m.Cols {
		return nil, fmt.Errorf("the vector has length %d, but the matrix has %d columns", len(b), m.Cols)
	}
	e, err := m.echelon(ctx, false)
	if err != nil {
		return nil, err
	}
	return m.express(e, b), nil
}

// Inverse returns the rows of the inverse of the square matrix m, or nil if it is singular.
func (m *primeMatrix) Inverse(ctx context.Context) ([][]int32, error) {
	e, err := m.echelon(ctx, true)
	if err != nil || e.rank() < m.Rows {
		return nil, err
	}
	return m.vectors(ctx, "the inverse", m.Rows, func(k int) []int32 {
		unit := make([]int32, m.Cols)
		unit[k] = 1
		return m.express(e, unit)
	})
}
