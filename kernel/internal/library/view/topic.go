package view

import (
	"fmt"
	"strings"

	"github.com/burnside-kernel/burnside/display"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

// Topic declares the functions.
var Topic = declare.Topic{
	Name:       "Displays",
	Intro:      "A value shows as text, HTML or LaTeX, whichever suits the reader. These functions show more of it, or arrange it otherwise.",
	Rebuilders: map[string]func(*declare.Call) interp.Value{"Table": buildTable, "Markdown": markdown, "Latex": latex},
	Functions: []declare.Function{
		{
			Signature: "Display(x)",
			Help: "Shows a value from anywhere in a program, such as inside a loop. Lists, matrices and records are not abridged, " +
				"and tables have ten times their usual room. A string is written without quotes.",
			Example: "Display([[1, 20], [3, 4]]);", Output: "[ [ 1, 20 ], [ 3, 4 ] ]",
			Run: show,
		},
		{
			Signature: "View(values...)",
			Aliases:   []string{"ViewObj"},
			Help:      "Writes the short text of values, with strings in quotes and no newline.",
			Example:   `View("a", rec(b := 1/2));`, Output: `"a"rec( b := 1/2 )`,
			Run: func(c *declare.Call) interp.Value {
				for _, x := range c.Args {
					interp.Print(c.Thread, c.Host, interp.NewString(interp.Format(c.Thread, interp.ViewMode, x)))
				}
				return nil
			},
		},
		{
			Signature: "Table(rows [, headers])",
			Help: "A table whose rows are lists or records. For records, `headers` chooses the components and their order. " +
				"The option `title` gives it a caption. A cell or a header may be any value, such as `Latex(\"\\\\chi\")`.",
			Example: `Table([[3, 6], [4, 24]], ["n", "order"])`, Output: "n  order\n--------\n3      6\n4     24", Own: true,
			Options: []string{"title"},
			Run:     table,
		},
		{
			Signature: "Markdown(text)",
			Help:      "A value that a notebook shows as formatted Markdown.",
			Example:   `Markdown("**Theorem.**")`, Output: "**Theorem.**", Own: true,
			Run: markdown,
		},
		{
			Signature: "Latex(text)",
			Help:      "A value that a notebook typesets as LaTeX. Text with no math delimiters of its own is read in math mode.",
			Example:   `Latex("\\chi(1)^2")`, Output: `\chi(1)^2`, Own: true,
			Run: latex,
		},
		{
			Signature: "LaTeXString(x)",
			Help: "The complete display of a value as LaTeX, for a paper that loads `amsmath` and `amssymb`. `Print` it to copy it. " +
				"A formula compiles inside or outside math mode. A table belongs outside, and is cut into blocks that fit a page.",
			Example: "LaTeXString(-1/2)", Output: `\ensuremath{-\frac{1}{2}}`, Own: true,
			Run: func(c *declare.Call) interp.Value {
				return interp.NewString(display.PaperLaTeX((&Viewer{Thread: c.Thread, Complete: true}).document(c.Args[0])))
			},
		},
	},
}

// Show displays a node from a cell function, such as another topic's case of Display.
func Show(t *interp.Thread, node display.Node) {
	t.Host.Show(t, Document("a display", func(*Viewer) display.Node { return node }))
}

func show(c *declare.Call) interp.Value {
	x, v := c.Args[0], &Viewer{Thread: c.Thread, room: 10}
	node := v.document(x)
	if _, presents := x.(Presenter); presents {
		Show(c.Thread, node)
		return nil
	}
	text := x
	if l, ok := x.(*interp.List); ok && v.isMatrix(l) {
		text = interp.NewString(v.alignedMatrix(l))
	}
	if _, isPlain := node.(display.Plain); isPlain || v.notes != nil {
		interp.Print(c.Thread, c.Host, text, interp.NewString("\n"))
	} else {
		Show(c.Thread, display.WithPlainText(node, interp.Text(c.Thread, text)))
	}
	return nil
}

func (v *Viewer) isMatrix(l *interp.List) bool {
	columns := 0
	for i := range l.Len() {
		v.Poll()
		row, ok := l.At(v.Thread, i).(*interp.List)
		if !ok || row.Len() == 0 || i > 0 && row.Len() != columns {
			return false
		}
		columns = row.Len()
		for j := range columns {
			if !isScalar(row.At(v.Thread, j)) {
				return false
			}
		}
	}
	return columns > 0
}

// alignedMatrix gives all entries one width, as GAP's Display does.
func (v *Viewer) alignedMatrix(l *interp.List) string {
	columns := l.At(v.Thread, 0).(*interp.List).Len()
	v.Reserve("the text of this matrix", 64*float64(l.Len())*float64(columns))
	entries, width := make([]string, 0, l.Len()*columns), 0
	for i := range l.Len() {
		v.Poll()
		for _, x := range interp.Items(v.Thread, l.At(v.Thread, i).(*interp.List)) {
			entries = append(entries, interp.Text(v.Thread, x))
			width = max(width, len(entries[len(entries)-1])+1)
		}
	}
	v.Reserve("the text of this matrix", 3*float64(width)*float64(len(entries)))
	var b strings.Builder
	for k, entry := range entries {
		before := ", "
		if k == 0 {
			before = "[ [ "
		} else if k%columns == 0 {
			v.Poll()
			before = " ],\n  [ "
		}
		fmt.Fprint(&b, before, strings.Repeat(" ", width-len(entry)), entry)
	}
	return b.String() + " ] ]"
}
