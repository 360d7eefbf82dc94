package irreducible

import (
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/modp"
)

// An echelon is a basis that grows a row at a time. Each row is 1 at its pivot and 0
// at the earlier pivots. Entries from width on are carried along and hold no pivot.
type echelon struct {
	modp.Field
	width  int
	rows   [][]uint64
	pivots []int
}

// add reduces a row in place, and keeps it and returns true if it is independent.
// It may be longer than the earlier rows.
func (e *echelon) add(row []uint64) bool {
	for i, pivot := range e.pivots {
		if row[pivot] != 0 {
			e.AddMultiple(row[:len(e.rows[i])], e.rows[i], e.Neg(row[pivot]))
		}
	}
	pivot := slices.IndexFunc(row[:e.width], func(entry uint64) bool { return entry != 0 })
	if pivot < 0 {
		return false
	}
	scale(e.Field, row, e.Inverse(row[pivot]))
	e.rows, e.pivots = append(e.rows, row), append(e.pivots, pivot)
	return true
}
