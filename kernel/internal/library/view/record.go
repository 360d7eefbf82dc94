package view

import (
	"slices"

	"github.com/burnside-kernel/burnside/display"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/syntax"
)

const (
	recordRows   = 50
	tableColumns = 40
)

// components returns the names to show, in the order in which they were given, and their values.
func (v *Viewer) components(r *interp.Record, limit int) (names []string, values []display.Formula) {
	for _, name := range r.Names()[:v.Shown(len(r.Names()), limit)] {
		if v.exhausted() {
			break
		}
		names, values = append(names, name), append(values, v.entry(r.Get(name)))
	}
	return names, values
}

// recordFormula returns rec( a := 1, b := 2 ), sorted by name as in GAP.
func recordFormula(names []string, values []display.Formula, abridged bool) display.Formula {
	index := map[string]int{}
	for i, name := range names {
		index[name] = i
	}
	var items []display.Formula
	for _, name := range slices.Sorted(slices.Values(names)) {
		value := values[index[name]]
		if !syntax.IsName(name) {
			name = "(" + syntax.Quote(name, '"') + ")"
		}
		items = append(items, display.Concat(display.Name(name), display.Symbol(" := "), value))
	}
	if abridged {
		items = append(items, display.Ellipsis())
	}
	return display.Concat(display.Name("rec"), display.Delimit("( ", display.Join(", ", items...), " )"))
}

func (v *Viewer) record(r *interp.Record) display.Formula {
	names, values := v.components(r, inlineItems)
	if len(names) < len(r.Names()) {
		v.omitParts()
	}
	return recordFormula(names, values, len(names) < len(r.Names()))
}

// wholeRecord shows a component to a row.
func (v *Viewer) wholeRecord(r *interp.Record) display.Node {
	if len(r.Names()) == 0 {
		return v.Inline(r)
	}
	table := display.Table{RowHeaders: 1, Align: []display.Alignment{display.Right, display.Left}}
	line := v.nested(r, func() display.Formula {
		names, values := v.components(r, screenItems)
		for i, name := range names {
			table.Rows = append(table.Rows, []display.Formula{display.Text(name), values[i]})
		}
		if len(names) < len(r.Names()) {
			v.Omit("Showing the first %d of %d components. RecNames(x) lists them, and Print(x) writes all of x.", len(names), len(r.Names()))
		}
		return recordFormula(names, values, len(names) < len(r.Names()))
	})
	return display.WithPlainText(table, line.PlainText())
}

// holdsRecords reports whether the entries that would be shown are records, not all empty.
func (v *Viewer) holdsRecords(s interp.Source, limit int) bool {
	filled := false
	for i := range v.Shown(s.Len(), limit) {
		r, ok := s.At(v.Thread, i).(*interp.Record)
		if !ok {
			return false
		}
		filled = filled || len(r.Names()) > 0
	}
	return filled
}

// recordTable has a row for each record, and a column for each of names, or if that is nil for each component.
func (v *Viewer) recordTable(s interp.Source, names []string, rowLimit int) display.Table {
	records := make([]*interp.Record, v.Shown(s.Len(), rowLimit))
	seen, choose := map[string]bool{}, names == nil
	for i := range records {
		records[i] = s.At(v.Thread, i).(*interp.Record)
		for _, name := range records[i].Names() {
			if choose && !seen[name] {
				seen[name], names = true, append(names, name)
			}
		}
	}
	_, columns := v.Corner(s.Len(), len(names), rowLimit, tableColumns, "x{[a .. b]} takes other rows of a list x, and PrintCSV(path, x) saves all.")
	table := display.Table{Header: make([][]display.Formula, 1)}
	for _, name := range names[:columns] {
		table.Header[0] = append(table.Header[0], display.Text(name))
	}
	for _, r := range records {
		table.Rows = append(table.Rows, v.row(columns, func(j int) interp.Value { return r.Get(names[j]) }))
	}
	return table
}

// row returns the cells of one row of a table.
func (v *Viewer) row(columns int, at func(j int) interp.Value) []display.Formula {
	cells := make([]display.Formula, columns)
	for j := range cells {
		// However many cells came before, each has room for a short list.
		if v.spent = max(v.spent, 1); !v.Complete {
			v.spent = min(v.spent, screenEntries*v.room-inlineItems)
		}
		cells[j] = v.cell(at(j))
	}
	return cells
}
