package matrices

import (
	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/numbers"
)

// A grid is the rows of a list of lists, all of one length, at least 1 x 1.
type grid []interp.Sequence

func (g grid) cols() int { return g[0].Len() }

func asGrid(t *interp.Thread, v interp.Value) (grid, bool) {
	list, ok := v.(interp.Sequence)
	if !ok || list.Len() == 0 {
		return nil, false
	}
	var g grid
	for i := range list.Len() {
		t.Poll()
		row, ok := list.At(t, i).(interp.Sequence)
		if !ok || row.Len() == 0 || i > 0 && row.Len() != g.cols() {
			return nil, false
		}
		g = append(g, row)
	}
	return g, true
}

func (g grid) reserve(t *interp.Thread) {
	t.Reserve("a copy of this matrix", 24*float64(len(g))*float64(g.cols()))
}

// convertGrid converts each entry, and reports whether all could be.
func convertGrid[T any](t *interp.Thread, g grid, convert func(interp.Value) (T, bool)) ([][]T, bool) {
	g.reserve(t)
	rows := make([][]T, len(g))
	for i, row := range g {
		t.Poll()
		rows[i] = make([]T, row.Len())
		for j, entry := range interp.Items(t, row) {
			var ok bool
			if rows[i][j], ok = convert(entry); !ok {
				return nil, false
			}
		}
	}
	return rows, true
}

func convertMatrix[T any](t *interp.Thread, v interp.Value, convert func(interp.Value) (T, bool)) ([][]T, bool) {
	g, ok := asGrid(t, v)
	if !ok {
		return nil, false
	}
	return convertGrid(t, g, convert)
}

func fromRows[T any](rows [][]T, convert func(T) interp.Value) *interp.List {
	return interp.Map(rows, func(row []T) *interp.List { return interp.Map(row, convert) })
}

// AsElements returns the entries of a rectangular matrix of finite field elements.
func AsElements(t *interp.Thread, v interp.Value) ([][]gf.Element, bool) {
	return convertMatrix(t, v, numbers.AsElement)
}

// FromElements returns a mutable matrix.
func FromElements(rows [][]gf.Element) *interp.List { return fromRows(rows, numbers.FromElement) }

// AsCyclotomics returns the entries of a rectangular matrix of cyclotomics, which may be rational.
func AsCyclotomics(t *interp.Thread, v interp.Value) ([][]cyclotomic.Number, bool) {
	return convertMatrix(t, v, numbers.AsCyclotomic)
}

// FromCyclotomics returns a mutable matrix.
func FromCyclotomics(rows [][]cyclotomic.Number) *interp.List {
	return fromRows(rows, numbers.FromCyclotomic)
}

// FromCodes returns a mutable matrix that keeps the given rows of codes, and never changes them.
func FromCodes(f *gf.Field, rows [][]gf.Code) *interp.List {
	return interp.Map(rows, func(row []gf.Code) *interp.List { return VectorFromCodes(f, row) })
}

// VectorFromCodes returns a mutable vector that keeps the given codes, and never changes them.
func VectorFromCodes(f *gf.Field, codes []gf.Code) *interp.List {
	return interp.NewView(&codeRow{field: f, codes: codes})
}

// A codeRow is the compact form of a vector over a finite field.
type codeRow struct {
	field *gf.Field
	codes []gf.Code
}

func (r *codeRow) Len() int { return len(r.codes) }

func (r *codeRow) At(_ *interp.Thread, i int) interp.Value {
	return numbers.FromElement(r.field.Element(r.codes[i]))
}

func asCodeRow(row interp.Sequence) (*codeRow, bool) {
	list, ok := row.(*interp.List)
	if !ok {
		return nil, false
	}
	compact, ok := list.Source().(*codeRow)
	return compact, ok
}

// codesOf returns the codes of a matrix over f, sharing the rows that are held that way.
func codesOf(t *interp.Thread, f *gf.Field, g grid) [][]gf.Code {
	g.reserve(t)
	rows := make([][]gf.Code, len(g))
	for i, row := range g {
		t.Poll()
		if compact, ok := asCodeRow(row); ok && (compact.field == f || compact.field == f.PrimeField()) {
			rows[i] = compact.codes
			continue
		}
		rows[i] = make([]gf.Code, row.Len())
		for j, entry := range interp.Items(t, row) {
			x, _ := numbers.ElementOver(f, entry)
			rows[i][j], _ = f.Code(x)
		}
	}
	return rows
}
