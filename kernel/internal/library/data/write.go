package data

import (
	"math"
	"strconv"
	"strings"

	"github.com/burnside-kernel/burnside/kernel/files"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/data/sheet"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

func printCSV(c *declare.Call) interp.Value {
	path := c.String(0)
	c.Sequence(1)
	records := c.Items(1)
	names := columnNames(c, records)
	var out []byte
	if len(names) > 0 {
		var err error
		out, err = sheet.AppendHeader(nil, names)
		c.Check(err)
		cells := make([]sheet.Cell, len(names))
		progress := c.Track("PrintCSV", len(records))
		for i, r := range records {
			c.Poll()
			for j, name := range names {
				cells[j] = cellOf(c.Thread, r.(*interp.Record).Get(name))
			}
			if out, err = sheet.AppendRow(out, cells); err != nil {
				c.Errorf("record %d: %w", i+1, err)
			}
			if len(out) > files.MaxBytes {
				interp.RaiseLimit("PrintCSV: the file would pass the limit of %d MiB", files.MaxBytes>>20)
			}
			progress.Step()
		}
		progress.Finish()
	}
	c.Check(files.WriteAtomic(path, out))
	return nil
}

// columnNames checks the records, and returns the names given or else all components in order of appearance.
func columnNames(c *declare.Call, records []interp.Value) (names []string) {
	seen := map[string]bool{}
	for i, item := range records {
		c.Poll()
		r, ok := item.(*interp.Record)
		if !ok {
			c.Errorf("records must be a list of records, but has %s at position %d", interp.Describe(item), i+1)
		}
		for _, name := range r.Names() {
			if !c.Has(2) && !seen[name] {
				seen[name], names = true, append(names, name)
			}
		}
	}
	if !c.Has(2) {
		return names
	}
	for _, item := range c.Items(2) {
		name := c.Part("each of the names", item).String(0)
		if seen[name] {
			c.Errorf("the name %q is given twice", name)
		}
		seen[name], names = true, append(names, name)
	}
	return names
}

func cellOf(t *interp.Thread, v interp.Value) sheet.Cell {
	switch v := v.(type) {
	case nil:
		return sheet.Cell{}
	case interp.Int:
		return sheet.Cell{Kind: sheet.Integer, Text: strconv.FormatInt(int64(v), 10)}
	case interp.BigInt:
		return sheet.Cell{Kind: sheet.Integer, Text: interp.Text(t, v)}
	case *interp.Rat:
		return sheet.Cell{Kind: sheet.Fraction, Text: interp.Text(t, v)}
	case interp.Float:
		return floatCell(t, v)
	}
	return sheet.Cell{Kind: sheet.Text, Text: interp.Format(t, interp.StringMode, v)}
}

// floatCell has the fewest digits that read back as the same float, and never looks like an integer.
func floatCell(t *interp.Thread, x interp.Float) sheet.Cell {
	text := strconv.FormatFloat(float64(x), 'g', -1, 64)
	switch {
	case math.IsInf(float64(x), 0) || math.IsNaN(float64(x)):
		text = interp.Text(t, x)
	case !strings.ContainsAny(text, ".e"):
		text += ".0"
	}
	return sheet.Cell{Kind: sheet.Decimal, Text: text}
}
