package view

import (
	"github.com/burnside-kernel/burnside/display"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

// A document is a value that is nothing but a display.
type document struct {
	kind    string
	present func(v *Viewer) display.Node
	// The call that made it, if it is portable.
	maker string
	args  []interp.Value
}

// Document returns a value that shows as the node that present builds. Its kind, such as "a table",
// names it in messages. Print writes its complete text form.
func Document(kind string, present func(v *Viewer) display.Node) interp.Value {
	return &document{kind: kind, present: present}
}

func (d *document) Kind() string { return d.kind }

func (d *document) Present(v *Viewer) display.Node { return d.present(v) }

func (d *document) Print(p *interp.Printer) {
	if p.Mode == interp.ViewMode {
		p.Text("<" + d.kind + ">")
		return
	}
	p.Text(d.present(&Viewer{Thread: p.Thread, Complete: true}).PlainText())
}

// Formula lets a formula, such as Latex("\\chi"), stand in a list or a table.
func (d *document) Formula(v *Viewer) display.Formula {
	if d.maker != "Table" {
		switch node := d.present(v).(type) {
		case display.Formula:
			return node
		case display.RawLaTeX:
			return node.Formula()
		case display.Markdown:
			return display.Text(string(node))
		}
	}
	return display.Code("<" + d.kind + ">")
}

func (d *document) Recipe(*interp.Thread) (string, []interp.Value) {
	if d.maker == "" {
		interp.Raise("%s cannot be sent to another process", d.kind)
	}
	return d.maker, d.args
}

func markdown(c *declare.Call) interp.Value {
	return source(c, "Markdown", "a Markdown text", display.Markdown(c.String(0)))
}

func latex(c *declare.Call) interp.Value {
	return source(c, "Latex", "a LaTeX text", display.RawLaTeX(c.String(0)))
}

func source(c *declare.Call, maker, kind string, node display.Node) interp.Value {
	return &document{kind, func(*Viewer) display.Node { return node }, maker, []interp.Value{interp.NewString(c.String(0))}}
}

const tableRows = 500

func table(c *declare.Call) interp.Value {
	args := []interp.Value{c.Args[0], interp.ListOf(), interp.NewString("")}
	if c.Has(1) {
		if c.Sequence(1); interp.IsText(c.Args[1]) {
			c.Reject(1, "a list of headings")
		}
		args[1] = c.Args[1]
	}
	if o := c.Opt("title"); o != nil {
		args[2] = interp.NewString(o.String(0))
	}
	if c.Sequence(0); interp.IsText(c.Args[0]) {
		c.Reject(0, "a list of rows")
	}
	c.Args = args
	return buildTable(c)
}

// buildTable takes the rows, the headers and the title.
func buildTable(c *declare.Call) interp.Value {
	for i, arg := range c.Args {
		c.Args[i] = interp.StructuralCopy(c.Thread, arg)
	}
	rows, headers, title := c.Sequence(0), c.Items(1), c.String(2)
	columns, ofRecords := tableShape(c, rows, len(headers))
	var names []string
	for i := 0; ofRecords && i < len(headers); i++ {
		names = append(names, c.Part("each header of a table of records", headers[i]).String(0))
	}
	present := func(v *Viewer) display.Node {
		var t display.Table
		if ofRecords {
			t = v.recordTable(rows, names, tableRows)
		} else {
			t = v.listTable(rows, headers, columns)
		}
		if t.Caption = display.Text(title); len(t.Rows) == 0 {
			t.Note = "(no rows)"
		}
		return t
	}
	return &document{"a table", present, "Table", c.Args}
}

// tableShape checks that the rows are all lists or all records, and returns the length of the longest list.
func tableShape(c *declare.Call, rows interp.Sequence, headers int) (columns int, ofRecords bool) {
	for i := range rows.Len() {
		c.Poll()
		item := rows.At(c.Thread, i)
		_, isRecord := item.(*interp.Record)
		row, isList := item.(interp.Sequence)
		if i == 0 {
			ofRecords = isRecord
		}
		switch {
		case isRecord != ofRecords, !isRecord && (!isList || interp.IsText(item)):
			c.Errorf("the rows must be all lists or all records, but row %d is %s", i+1, interp.Describe(item))
		case isList && headers > 0 && row.Len() > headers:
			c.Errorf("row %d has length %d, but the list of headers has length %d", i+1, row.Len(), headers)
		case isList:
			columns = max(columns, row.Len())
		}
	}
	return max(columns, headers), ofRecords
}

func (v *Viewer) listTable(rows interp.Sequence, headers []interp.Value, columns int) (t display.Table) {
	shownRows, columns := v.Corner(rows.Len(), columns, tableRows, tableColumns, "Print(x) writes all of a table x.")
	if len(headers) > 0 {
		t.Header = append(t.Header, v.row(columns, func(j int) interp.Value { return headers[j] }))
	}
	for i := range shownRows {
		row := rows.At(v.Thread, i).(interp.Sequence)
		t.Rows = append(t.Rows, v.row(min(columns, row.Len()), func(j int) interp.Value { return row.At(v.Thread, j) }))
	}
	return t
}
