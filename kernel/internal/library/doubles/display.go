package doubles

import (
	"fmt"
	"slices"
	"strings"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/double"
	"github.com/burnside-kernel/burnside/display"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/numbers"
	"github.com/burnside-kernel/burnside/kernel/internal/library/view"
)

const (
	screenRows    = 40
	screenColumns = 12
	screenItems   = 6 // characters or dimensions in one cell
)

// Present implements view.Presenter.
func (l *classList) Present(v *view.Viewer) display.Node { return sequenceTable(v, l.Result) }

// Present implements view.Presenter.
func (l moduleList) Present(v *view.Viewer) display.Node {
	return sequenceTable(v, interp.Must(double.Join(l.Block)))
}

func table(c *call) value {
	r := resultArg(c, 0)
	return view.Document("a table", func(v *view.Viewer) display.Node { return sequenceTable(v, r) })
}

// sequenceTable has a row for each class and each distinct sequence of indicators in it.
func sequenceTable(v *view.Viewer, r *double.Result) display.Node {
	ms := r.Ms()
	header := []display.Formula{display.Text("class"), display.Text("characters"), display.Text("dimension"), display.Text("multiplicity")}
	columns := v.Shown(len(ms), screenColumns)
	for _, m := range ms[:columns] {
		header = append(header, display.Sub(display.Ident("ν"), v.Integer(m)).WithText("nu_"+v.Integer(m).PlainText()))
	}
	table := display.Table{Header: [][]display.Formula{header}, RowHeaders: 1, Align: []display.Alignment{display.Left, display.Left}}
	if columns < len(ms) {
		v.Omit("Showing the first %d of %d values of m.", columns, len(ms))
	}
	// Whether one more row fits is asked row by row, as a lazy result has no count of them.
	fits := func() bool {
		return v.Shown((len(table.Rows)+1)*(columns+1), screenRows*(columns+1)) > len(table.Rows)*(columns+1)
	}
	for i := range r.Len() {
		b := interp.Must(r.Block(v.Context(), i))
		for j, modules := range interp.Must(b.Sequences(v.Context())) {
			if !fits() {
				v.Omit("Showing the first %d sequences. %s", len(table.Rows), howToSee(r))
				return table
			}
			v.Poll()
			row := []display.Formula{{}, positionRuns(v, modules), dimensionSet(v, b, modules), display.Int(len(modules))}
			if j == 0 {
				row[0] = className(b.Name)
			}
			for k := range columns {
				row = append(row, v.Inline(numbers.FromCyclotomic(b.Indicator(modules[0], k))))
			}
			table.Rows = append(table.Rows, row)
		}
	}
	return table
}

func howToSee(r *double.Result) string {
	if r.Len() == 1 {
		return "IndicatorSequences(r) lists them all."
	}
	return fmt.Sprintf("r[i] shows any of the %d classes, and IndicatorSummary(r) sums them up.", r.Len())
}

// className typesets a name such as 2a, or a cycle type such as 3 2^2 1.
func className(name string) display.Formula {
	if strings.ContainsFunc(name, func(r rune) bool { return 'a' <= r && r <= 'z' }) {
		return display.Name(name)
	}
	var runs []display.Formula
	for word := range strings.FieldsSeq(name) {
		length, count, repeated := strings.Cut(word, "^")
		run := display.Number(length)
		if repeated {
			run = display.Sup(run, display.Number(count))
		}
		runs = append(runs, run)
	}
	return display.Tuple(runs...)
}

// positionRuns writes increasing indices as positions, such as 1..4, 7.
func positionRuns(v *view.Viewer, indices []int) display.Formula {
	var runs []string
	for len(indices) > 0 {
		length := 1
		for length < len(indices) && indices[length] == indices[0]+length {
			length++
		}
		run := fmt.Sprint(indices[0] + 1)
		if length > 2 {
			run += fmt.Sprint("..", indices[0]+length)
		} else {
			length = 1
		}
		runs, indices = append(runs, run), indices[length:]
	}
	if shown := v.Shown(len(runs), screenItems); shown < len(runs) {
		runs = append(runs[:shown], "...")
	}
	return display.Text(strings.Join(runs, ", "))
}

func dimensionSet(v *view.Viewer, b *double.Block, modules []int) display.Formula {
	set := slices.CompactFunc(slices.SortedFunc(slices.Values(dimensions(b, modules)), cyclotomic.Number.Compare), cyclotomic.Number.Equal)
	var items []display.Formula
	for _, dimension := range set[:v.Shown(len(set), screenItems)] {
		items = append(items, v.Inline(numbers.FromCyclotomic(dimension)))
	}
	if len(items) < len(set) {
		items = append(items, display.Ellipsis())
	}
	return display.Join(", ", items...)
}
