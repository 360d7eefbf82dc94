package plots

import (
	"fmt"
	"slices"

	"github.com/burnside-kernel/burnside/display/chart"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
)

// pointBytes is the memory that one number takes on its way into a figure.
const pointBytes = 64

// Real returns x as a number to plot, and whether it is one. A hole and fail are gaps in the data.
func Real(x value) (chart.Value, bool) {
	switch x := x.(type) {
	case nil, interp.Infinity:
		return chart.Missing(), true
	case interp.Bool:
		return chart.Missing(), x == interp.Fail
	case interp.Int:
		return chart.Float(float64(x)), true
	case interp.Float:
		return chart.Float(float64(x)), true
	case interp.BigInt:
		n, _ := interp.AsBig(x)
		return chart.Ratio(n, nil), true
	case *interp.Rat:
		r, _ := interp.AsRat(x)
		return chart.Ratio(r.Num(), r.Denom()), true
	}
	return realCyclotomic(x)
}

// A column is a list with the name that messages give it.
type column struct {
	interp.Source
	name  string
	title string // the component that it was taken from, if any
}

func (col column) reals(c *call) []chart.Value {
	c.Reserve(fmt.Sprintf("a plot of %d points", col.Len()), pointBytes*float64(col.Len()))
	values := make([]chart.Value, col.Len())
	for i := range values {
		c.Poll()
		x, ok := col.At(c.Thread, i), false
		if values[i], ok = Real(x); !ok {
			c.Errorf("%s must hold real numbers, but has %s at position %d", col.name, interp.Brief(c.Thread, x), i+1)
		}
	}
	return values
}

// asList returns x if it is a list and not a string.
func asList(x value) (interp.Sequence, bool) {
	s, ok := x.(interp.Sequence)
	return s, ok && !interp.IsText(x)
}

func listArg(c *call, i int) column {
	s, ok := asList(c.Args[i])
	if !ok {
		c.Reject(i, "a list")
	}
	return column{Source: s, name: c.ArgName(i)}
}

// split returns the lists in a list of lists, or else the list itself.
func (col column) split(c *call) []column {
	if col.Len() == 0 {
		return []column{col}
	}
	if _, nested := asList(col.At(c.Thread, 0)); !nested {
		return []column{col}
	}
	if col.Len() > chart.MaxSeries {
		c.Errorf("%s holds %d lists, but a plot has at most %d series", col.name, col.Len(), chart.MaxSeries)
	}
	parts := make([]column, col.Len())
	for i := range parts {
		parts[i] = listArg(c.Part(fmt.Sprintf("%s[%d]", col.name, i+1), col.At(c.Thread, i)), 0)
	}
	return parts
}

// derived is a Source whose entries are computed from those of another.
type derived struct {
	interp.Source
	entry func(x value) value
}

func (d derived) At(t *interp.Thread, i int) value {
	if x := d.Source.At(t, i); x != nil {
		return d.entry(x)
	}
	return nil
}

// holdsPairs reports whether every entry is a list of two.
func (col column) holdsPairs(c *call) bool {
	for i := range col.Len() {
		c.Poll()
		if pair, ok := asList(col.At(c.Thread, i)); !ok || pair.Len() != 2 {
			return false
		}
	}
	return col.Len() > 0
}

func (col column) half(c *call, k int) column {
	return column{Source: derived{col.Source, func(x value) value { return x.(interp.Sequence).At(c.Thread, k) }}, name: "the pairs"}
}

// components returns a column for each of the names in an argument, from a list of records.
func (col column) components(c *call, names *call, i int) []column {
	items := names.Args[i : i+1]
	if !interp.IsText(items[0]) {
		names.Sequence(i)
		items = names.Items(i)
	}
	var columns []column
	for _, item := range items {
		name := c.Part("the name of a component", item).String(0)
		col.checkComponent(c, name)
		entry := func(x value) value { return col.record(c, x).Get(name) }
		columns = append(columns, column{derived{col.Source, entry}, "the component " + name, name})
	}
	return columns
}

func (col column) record(c *call, entry value) *interp.Record {
	r, ok := entry.(*interp.Record)
	if !ok {
		c.Errorf("%s must be a list of records, but holds %s", col.name, interp.Describe(entry))
	}
	return r
}

func (col column) checkComponent(c *call, name string) {
	var known []string
	for i := range col.Len() {
		c.Poll()
		if x := col.At(c.Thread, i); x != nil {
			r := col.record(c, x)
			if slices.Contains(r.Names(), name) {
				return
			}
			if len(r.Names()) > len(known) {
				known = r.Names()
			}
		}
	}
	if col.Len() > 0 {
		c.Errorf("no record has the component %q%s", name, interp.Suggestion(name, known))
	}
}

// label returns the text of a value, for a legend or an axis.
func label(c *call, x value) string {
	if interp.IsText(x) {
		text, _ := interp.AsString(x)
		return text
	}
	if x == nil {
		return ""
	}
	return interp.Brief(c.Thread, x)
}

func (col column) labels(c *call) []string {
	c.Reserve(fmt.Sprintf("a list of %d labels", col.Len()), pointBytes*float64(col.Len()))
	labels := make([]string, col.Len())
	for i := range labels {
		c.Poll()
		labels[i] = label(c, col.At(c.Thread, i))
	}
	return labels
}
