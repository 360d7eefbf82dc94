package view

import (
	"slices"

	"github.com/burnside-kernel/burnside/display"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
)

const (
	screenItems   = 300
	inlineItems   = 50
	screenRows    = 30
	screenColumns = 24
	inlineSide    = 12 // of a matrix inside something else
	textLine      = 78
)

func (v *Viewer) wholeList(l *interp.List) display.Node {
	if v.holdsRecords(l, recordRows) {
		return v.recordTable(l, nil, recordRows)
	}
	if columns, ok := v.matrixShape(l, screenRows, screenColumns); ok {
		rows, shownColumns := v.Corner(l.Len(), columns, screenRows, screenColumns, "Print(x) writes all of x, and x{rows}{columns} takes a part.")
		cells := v.matrixCells(l, rows, shownColumns)
		matrix := display.Matrix(cells)
		if len(matrix.PlainText()) > textLine {
			return matrix.WithText(display.MatrixText(cells))
		}
		return matrix
	}
	return v.Inline(l)
}

func (v *Viewer) list(l *interp.List) display.Formula {
	if r := interp.AsRange(l); r != nil {
		start := []display.Formula{display.Int(r.First), display.Int(r.First + r.Step)}
		if r.Step == 1 {
			start = start[:1]
		}
		return display.List(append(start, display.Ellipsis(), display.Int(r.Last()))...).WithText(interp.Text(v.Thread, l))
	}
	if columns, ok := v.matrixShape(l, inlineSide, inlineSide); ok && v.spent > 1 {
		rows, shownColumns := v.Shown(l.Len(), inlineSide), v.Shown(columns, inlineSide)
		if rows < l.Len() || shownColumns < columns {
			v.omitParts()
		}
		return display.Matrix(v.matrixCells(l, rows, shownColumns))
	}
	return v.List(l)
}

// List returns the entries of a source in brackets, as far as there is room. It asks for no others.
func (v *Viewer) List(s interp.Source) display.Formula {
	alone, limit := len(v.open) <= 1 && v.spent <= 1, inlineItems
	if alone {
		limit = screenItems
	}
	var items []display.Formula
	for shown := v.Shown(s.Len(), limit); len(items) < shown && !v.exhausted(); {
		items = append(items, v.entry(s.At(v.Thread, len(items))))
	}
	switch n := len(items); {
	case n == s.Len():
		return display.List(items...)
	case alone:
		v.Omit("Showing the first %d of %d entries. Print(x) writes all of x, and x{[%d .. %d]} takes the next.", n, s.Len(), n+1, min(2*n, s.Len()))
	default:
		v.omitParts()
	}
	return display.List(append(items, display.Ellipsis())...)
}

// isScalar reports whether x can be an entry of a matrix.
func isScalar(x interp.Value) bool {
	if ordered, ok := x.(interp.Ordered); ok && ordered.Family() <= interp.FamilyFFE {
		return true
	}
	_, isFloat := x.(interp.Float)
	return isFloat || interp.IsRational(x)
}

// matrixShape reports whether l is a matrix of several rows, judging by the corner that would be shown.
func (v *Viewer) matrixShape(l *interp.List, rowLimit, columnLimit int) (columns int, ok bool) {
	if l.Len() < 2 {
		return 0, false
	}
	// Rows that are held as values cost little to check, shown or not.
	rows := v.Shown(l.Len(), rowLimit)
	checked := rows
	if l.Source() == nil {
		checked = max(rows, min(l.Len(), 10_000))
	}
	for i := range checked {
		v.Poll()
		row, isList := l.At(v.Thread, i).(*interp.List)
		if !isList || row.Len() == 0 || i > 0 && row.Len() != columns {
			return 0, false
		}
		columns = row.Len()
		for j := 0; i < rows && j < v.Shown(columns, columnLimit); j++ {
			if !isScalar(row.At(v.Thread, j)) {
				return 0, false
			}
		}
	}
	return columns, true
}

// matrixCells returns a corner of a matrix, with dots where it goes on.
func (v *Viewer) matrixCells(l *interp.List, rows, columns int) [][]display.Formula {
	v.spent++
	cells := make([][]display.Formula, rows)
	for i := range cells {
		row := l.At(v.Thread, i).(*interp.List)
		for j := range columns {
			cells[i] = append(cells[i], v.entry(row.At(v.Thread, j)))
		}
		if columns < row.Len() {
			cells[i] = append(cells[i], display.Symbol("⋯").WithText("..."))
		}
	}
	if rows < l.Len() {
		cells = append(cells, slices.Repeat([]display.Formula{display.Symbol("⋮").WithText("...")}, len(cells[0])))
	}
	return cells
}
