// Package linear is exact linear algebra. A [Matrix] lies over any [Field], and
// picks packed or vectorised arithmetic by itself over a finite one; a
// [RationalMatrix] uses modular and p-adic methods.
//
// Vectors are rows, and matrices act on the right. Results are normalised as in
// GAP, by the profile of a matrix: those rows that are not combinations of
// earlier ones. A solution uses only rows of the profile, and the nullspace has
// one vector for each other row, with a 1 there and the rest on the profile.
// No function modifies its arguments.
package linear

import (
	"context"
	"fmt"
	"slices"
)

// A Matrix is a list of rows of equal length over a field.
type Matrix[T any] struct {
	Over Field[T]
	Rows [][]T
}

// Cols returns the number of columns.
func (m Matrix[T]) Cols() int {
	if len(m.Rows) == 0 {
		return 0
	}
	return len(m.Rows[0])
}

// Transposed returns the transpose of m.
func (m Matrix[T]) Transposed() Matrix[T] {
	columns := makeRows[T](m.Cols(), len(m.Rows))
	for i, row := range m.Rows {
		for j, entry := range row {
			columns[j][i] = entry
		}
	}
	return Matrix[T]{m.Over, columns}
}

func makeRows[T any](count, length int) [][]T {
	rows, entries := make([][]T, count), make([]T, count*length)
	for i := range rows {
		rows[i] = entries[i*length:][:length:length]
	}
	return rows
}

func (m Matrix[T]) zeroVector(length int) []T { return slices.Repeat([]T{m.Over.Zero()}, length) }

// Identity returns the n x n identity matrix.
func Identity[T any](over Field[T], n int) Matrix[T] {
	m := Matrix[T]{over, make([][]T, n)}
	for i := range m.Rows {
		m.Rows[i] = m.zeroVector(n)
		m.Rows[i][i] = over.One()
	}
	return m
}

func (m Matrix[T]) checkSquare() error {
	if len(m.Rows) != m.Cols() {
		return fmt.Errorf("the matrix must be square, not %d x %d", len(m.Rows), m.Cols())
	}
	return nil
}

// Rank returns the rank of m.
func (m Matrix[T]) Rank(ctx context.Context) (int, error) {
	if prime := m.asPrimeMatrix(); prime != nil {
		return prime.Rank(ctx)
	}
	e, err := m.eliminate(ctx, nil, false)
	if err != nil {
		return 0, err
	}
	return len(e.profile), nil
}

// Determinant returns the determinant of the square matrix m.
func (m Matrix[T]) Determinant(ctx context.Context) (T, error) {
	if err := m.checkSquare(); err != nil {
		return m.Over.Zero(), err
	}
	if prime := m.asPrimeMatrix(); prime != nil {
		determinant, err := prime.Determinant(ctx)
		return fromPrimeRow[T]([]int32{determinant})[0], err
	}
	e, err := m.eliminate(ctx, nil, false)
	if err != nil || len(e.profile) < len(m.Rows) {
		return m.Over.Zero(), err
	}
	determinant := m.Over.One()
	for k, pivot := range e.pivots {
		determinant = m.Over.Mul(determinant, pivot)
		for order := e.columns; order[k] != k; order[k], order[order[k]] = order[order[k]], order[k] {
			determinant = m.Over.Neg(determinant)
		}
	}
	return determinant, ctx.Err()
}

// Nullspace returns a basis of the vectors x with x m = 0.
func (m Matrix[T]) Nullspace(ctx context.Context) ([][]T, error) {
	if prime := m.asPrimeMatrix(); prime != nil {
		return fromPrimeRows[T](prime.Nullspace(ctx))
	}
	e, err := m.eliminate(ctx, nil, true)
	if err != nil {
		return nil, err
	}
	others := rowsOutsideProfile(e.profile, len(m.Rows))
	return m.collect(ctx, len(others), len(m.Rows), func(k int, x []T) {
		e.relation(others[k], x)
		x[others[k]] = m.Over.One()
	})
}

// Solution returns an x with x m = b, or nil if there is none.
func (m Matrix[T]) Solution(ctx context.Context, b []T) ([]T, error) {
	if len(b) != m.Cols() {
		return nil, fmt.Errorf("the vector has length %d, but the matrix has %d columns", len(b), m.Cols())
	}
	if prime := m.asPrimeMatrix(); prime != nil {
		x, err := prime.Solution(ctx, toPrimeRow(nil, b))
		return fromPrimeRow[T](x), err
	}
	solutions, err := m.solve(ctx, [][]T{b})
	if solutions == nil {
		return nil, err
	}
	return solutions[0], err
}

// Inverse returns the rows of the inverse of the square matrix m, or nil if it is singular.
func (m Matrix[T]) Inverse(ctx context.Context) ([][]T, error) {
	if err := m.checkSquare(); err != nil {
		return nil, err
	}
	if prime := m.asPrimeMatrix(); prime != nil {
		return fromPrimeRows[T](prime.Inverse(ctx))
	}
	if err := reserveRows[T](ctx, len(m.Rows), len(m.Rows)); err != nil {
		return nil, err
	}
	return m.solve(ctx, Identity(m.Over, len(m.Rows)).Rows)
}

// solve returns an x with x m = b for each b in targets, or nil if some b has none.
func (m Matrix[T]) solve(ctx context.Context, targets [][]T) ([][]T, error) {
	e, err := m.eliminate(ctx, targets, true)
	if err != nil {
		return nil, err
	}
	for k := range targets {
		if e.leading(len(m.Rows)+k, e.cols) < e.cols {
			return nil, nil
		}
	}
	return m.collect(ctx, len(targets), len(m.Rows), func(k int, x []T) {
		e.relation(len(m.Rows)+k, x)
		for _, i := range e.profile {
			x[i] = m.Over.Neg(x[i])
		}
	})
}

// SemiEchelon returns a basis of the row space, and the column in which each
// vector starts, with a 1. The vectors after it are 0 in that column.
func (m Matrix[T]) SemiEchelon(ctx context.Context) (basis [][]T, columns []int, err error) {
	e, err := m.eliminate(ctx, nil, false)
	if err != nil {
		return nil, nil, err
	}
	basis, err = m.collect(ctx, len(e.profile), e.cols, func(k int, row []T) {
		for j := e.columns[k]; j < len(row); j++ {
			row[j] = e.at(e.profile[k], j)
		}
	})
	return basis, e.columns, err
}

// ReducedEchelon returns the rows of the reduced row echelon form of m that are not zero.
func (m Matrix[T]) ReducedEchelon(ctx context.Context) ([][]T, error) {
	basis, columns, err := m.SemiEchelon(ctx)
	if err != nil {
		return nil, err
	}
	// From right to left, each vector keeps its own leading 1 and loses those of the ones before it.
	byColumn := make([][]T, m.Cols())
	for k, column := range columns {
		byColumn[m.Cols()-1-column] = basis[k]
	}
	byColumn = slices.DeleteFunc(byColumn, func(row []T) bool { return row == nil })
	basis, _, err = Matrix[T]{m.Over, byColumn}.SemiEchelon(ctx)
	slices.Reverse(basis)
	return basis, err
}
