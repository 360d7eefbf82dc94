package linear

// Gaussian elimination by rows. A row that is not zero after subtracting
// multiples of the pivot rows so far becomes the next pivot row, scaled to start
// with 1. Pivot rows are gathered in panels, and each panel is applied to all
// later rows in parallel. To solve equations, each row carries on its right its
// coefficients on the rows of the profile.

import (
	"context"
	"fmt"
	"reflect"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// A tableau is the rows under elimination and the current panel.
type tableau[T any] interface {
	at(i, j int) T
	set(i, j int, entry T)
	// leading returns the first column in which row i is not zero, or at least cols if none is below cols.
	leading(i, cols int) int
	// addPivot scales row i, which is zero outside the columns [from, to), and adds it to the panel.
	addPivot(i, from, to int, scale T) (panelFull bool)
	// sift clears the panel's pivot columns in row i. Distinct rows may be sifted concurrently.
	sift(i int)
	clearPanel()
}

type elimination[T any] struct {
	tableau[T]
	cols    int
	profile []int // the rows that became pivots,
	columns []int // their leading columns,
	pivots  []T   // and their leading entries before scaling
}

// eliminate brings m to semi-echelon form, and sifts the targets as further rows that cannot become pivots.
func (m Matrix[T]) eliminate(ctx context.Context, targets [][]T, track bool) (*elimination[T], error) {
	rows, cols := slices.Concat(m.Rows, targets), m.Cols()
	width := cols
	if track {
		width += min(len(m.Rows), cols)
	}
	t, err := m.newTableau(ctx, rows, width)
	if err != nil {
		return nil, err
	}
	e := &elimination[T]{tableau: t, cols: cols}
	task := work.Start(ctx, "Gaussian elimination", int64(len(m.Rows)))
	defer task.Finish()
	for next := 0; next < len(m.Rows) && len(e.profile) < cols; {
		e.clearPanel()
		for full := false; !full && next < len(m.Rows) && len(e.profile) < cols; next++ {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			e.sift(next)
			full = e.offer(m.Over, next, track)
			task.Add(1)
		}
		if track || len(e.profile) < cols {
			if err := m.eachRow(ctx, len(rows)-next, func(k int) { e.sift(next + k) }); err != nil {
				return nil, err
			}
		}
	}
	return e, ctx.Err()
}

// offer makes row i a pivot row unless it is zero, and reports whether that filled the panel.
func (e *elimination[T]) offer(f Field[T], i int, track bool) (panelFull bool) {
	column, end := e.leading(i, e.cols), e.cols
	if column >= e.cols {
		return false
	}
	if track {
		end += len(e.profile) + 1
		e.set(i, end-1, f.One())
	}
	pivot := e.at(i, column)
	e.profile, e.columns, e.pivots = append(e.profile, i), append(e.columns, column), append(e.pivots, pivot)
	return e.addPivot(i, column, end, f.Inverse(pivot))
}

// relation writes to x the multiples of the profile's rows that were added to row i.
func (e *elimination[T]) relation(i int, x []T) {
	for k, row := range e.profile {
		x[row] = e.at(i, e.cols+k)
	}
}

// eachRow calls step for each i in [0, n), on all cores unless the rows are few and cheap.
func (m Matrix[T]) eachRow(ctx context.Context, n int, step func(i int)) error {
	chunk := 1
	if _, cheap := any(m.Over).(codeField); cheap {
		chunk = 64
	}
	return work.For(ctx, (n+chunk-1)/chunk, func(ctx context.Context, _, c int) error {
		for i := c * chunk; i < min(n, (c+1)*chunk) && ctx.Err() == nil; i++ {
			step(i)
		}
		return ctx.Err()
	})
}

func reserveRows[T any](ctx context.Context, count, length int) error {
	bytes := float64(count) * float64(length) * float64(reflect.TypeFor[T]().Size())
	if bytes < 1<<20 {
		return nil
	}
	return work.Reserve(ctx, fmt.Sprintf("a matrix of %d x %d entries", count, length), bytes)
}

// collect returns count vectors, each made by fill from the zero vector.
func (m Matrix[T]) collect(ctx context.Context, count, length int, fill func(k int, vector []T)) ([][]T, error) {
	if err := reserveRows[T](ctx, count, length); err != nil {
		return nil, err
	}
	vectors := make([][]T, count)
	err := m.eachRow(ctx, count, func(k int) {
		vectors[k] = m.zeroVector(length)
		fill(k, vectors[k])
	})
	if err != nil {
		return nil, err
	}
	return vectors, nil
}

func (m Matrix[T]) newTableau(ctx context.Context, rows [][]T, width int) (tableau[T], error) {
	if codes, ok := any(m.Over).(codeField); ok && packs(codes.Field, len(rows), width) {
		t, err := newPackedTableau(ctx, codes, any(rows).([][]gf.Code), width)
		return any(t).(tableau[T]), err
	}
	copies, err := m.collect(ctx, len(rows), width, func(i int, row []T) { copy(row, rows[i]) })
	return &plainTableau[T]{field: m.Over, rows: copies}, err
}

// A plainTableau holds each entry as it is, and so serves any field.
type plainTableau[T any] struct {
	field Field[T]
	rows  [][]T
	panel []plainPivot[T]
}

type plainPivot[T any] struct {
	column  int
	entries []T // from that column on
}

const plainPanelSize = 8

func (t *plainTableau[T]) at(i, j int) T         { return t.rows[i][j] }
func (t *plainTableau[T]) set(i, j int, entry T) { t.rows[i][j] = entry }
func (t *plainTableau[T]) clearPanel()           { t.panel = t.panel[:0] }

func (t *plainTableau[T]) leading(i, cols int) int {
	j := 0
	for j < cols && t.field.IsZero(t.rows[i][j]) {
		j++
	}
	return j
}

func (t *plainTableau[T]) addPivot(i, from, to int, scale T) bool {
	entries := t.rows[i][from:to]
	for j, entry := range entries {
		entries[j] = t.field.Mul(entry, scale)
	}
	entries[0] = t.field.One() // which rounding would miss in floating point
	t.panel = append(t.panel, plainPivot[T]{from, entries})
	return len(t.panel) == plainPanelSize
}

func (t *plainTableau[T]) sift(i int) {
	for _, pivot := range t.panel {
		if rest := t.rows[i][pivot.column:]; !t.field.IsZero(rest[0]) {
			addMultiple(t.field, rest, pivot.entries, t.field.Neg(rest[0]))
		}
	}
}
