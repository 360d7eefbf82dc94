package character

import (
	"context"
	"fmt"
	"math/big"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/work"
)

type number = cyclotomic.Number

// A matrix holds the irreducible characters of a table, or knows how to find them.
type matrix interface {
	entry(ctx context.Context, i, j int) (number, error)
	row(ctx context.Context, i int) ([]number, error)
	column(ctx context.Context, j int) ([]number, error)
	// complete computes and checks whatever the entries are derived from.
	complete(ctx context.Context) error
}

// A dense matrix lists its rows, which have been checked.
type dense [][]number

func (d dense) entry(_ context.Context, i, j int) (number, error) { return d[i][j], nil }
func (d dense) row(_ context.Context, i int) ([]number, error)    { return d[i], nil }
func (d dense) complete(context.Context) error                    { return nil }

func (d dense) column(ctx context.Context, j int) ([]number, error) {
	return mapRange(ctx, len(d), func(i int) (number, error) { return d[i][j], nil })
}

// checkedDense returns the rows as the matrix of t, if they are orthonormal.
func (t *Table) checkedDense(ctx context.Context, rows [][]number) (matrix, error) {
	centralizers, err := mapClasses(ctx, t, func(j int) (*big.Int, error) { return t.CentralizerOrder(j), nil })
	if err != nil {
		return nil, err
	}
	if err := CheckOrthogonality(ctx, centralizers, rows); err != nil {
		return nil, err
	}
	return dense(rows), nil
}

// largestSpelledOut is the most classes for which a matrix that is derived from
// checked tables, or from a closed formula, is stored and checked itself.
const largestSpelledOut = 200

// derived returns m as the matrix of t, stored and checked if it is small.
func (t *Table) derived(ctx context.Context, m matrix) (matrix, error) {
	if t.Len() > largestSpelledOut {
		return m, nil
	}
	rows, err := mapClasses(ctx, t, func(i int) ([]number, error) { return m.row(ctx, i) })
	if err != nil {
		return nil, err
	}
	return t.checkedDense(ctx, rows)
}

// A closedForm is a matrix with a formula for each entry.
type closedForm struct {
	size  int
	value func(i, j int) number
}

func (c closedForm) entry(_ context.Context, i, j int) (number, error) { return c.value(i, j), nil }
func (c closedForm) complete(context.Context) error                    { return nil }

func (c closedForm) row(ctx context.Context, i int) ([]number, error) {
	return mapRange(ctx, c.size, func(j int) (number, error) { return c.value(i, j), nil })
}

func (c closedForm) column(ctx context.Context, j int) ([]number, error) {
	return mapRange(ctx, c.size, func(i int) (number, error) { return c.value(i, j), nil })
}

// mapRange returns f(0), ..., f(n-1), within the memory budget and until ctx ends.
func mapRange[T any](ctx context.Context, n int, f func(int) (T, error)) ([]T, error) {
	const pollMask, bytesEach, manyValues = 15, 48, 1 << 14
	if n > manyValues {
		if err := work.Reserve(ctx, fmt.Sprintf("a value for each of %d classes", n), bytesEach*float64(n)); err != nil {
			return nil, err
		}
	}
	values := make([]T, n)
	for i := range values {
		if i&pollMask == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		var err error
		if values[i], err = f(i); err != nil {
			return nil, err
		}
	}
	return values, nil
}

func mapClasses[T any](ctx context.Context, t *Table, f func(int) (T, error)) ([]T, error) {
	return mapRange(ctx, t.Len(), f)
}
