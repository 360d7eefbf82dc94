package view

import (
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
				node := (&Viewer{Thread: c.Thread, Complete: true}).document(c.Args[0])
				return interp.NewString(interp.Detach(c.Thread, func() string { return display.PaperLaTeX(node) }))
			},
		},
	},
}

// Show displays a node from a cell function, such as another topic's case of Display.
func Show(t *interp.Thread, node display.Node) {
	t.Host.Show(t, Document("a display", func(*Viewer) display.Node { return node }))
}

// displayRoom is how many times the usual room Display gives a value.
const displayRoom = 10

// Enlarged is [Of] with the room that Display gives.
func Enlarged(t *interp.Thread, x interp.Value) display.Node {
	return (&Viewer{Thread: t, room: displayRoom}).document(x)
}

func show(c *declare.Call) interp.Value {
	x, v := c.Args[0], &Viewer{Thread: c.Thread, room: displayRoom}
	node := v.document(x)
	if _, presents := x.(Presenter); presents {
		Show(c.Thread, node)
		return nil
	}
	text := x
	if l, ok := x.(*interp.List); ok && v.holdsVectors(l) {
		text = interp.NewString(v.alignedRows(l))
	} else if declare.Is[interp.Float](x) {
		text = interp.NewString(interp.Format(c.Thread, interp.StringMode, x))
	}
	if _, isPlain := node.(display.Plain); isPlain || v.notes != nil {
		interp.Print(c.Thread, c.Host, text, interp.NewString("\n"))
	} else {
		Show(c.Thread, display.WithPlainText(node, interp.Text(c.Thread, text)))
	}
	return nil
}

// holdsVectors reports whether l is a matrix, whose rows may differ in length.
func (v *Viewer) holdsVectors(l *interp.List) bool {
	for i := range l.Len() {
		row, ok := l.At(v.Thread, i).(*interp.List)
		if !ok || row.Len() == 0 {
			return false
		}
		if i == 0 {
			v.Reserve("the text of this matrix", 32*float64(l.Len())*float64(row.Len()))
		}
		for j := range row.Len() {
			if v.Poll(); !isScalar(row.At(v.Thread, j)) {
				return false
			}
		}
	}
	return l.Len() > 0
}

// alignedRows gives all entries one width, as GAP's Display does.
func (v *Viewer) alignedRows(l *interp.List) string {
	rows, width, entries := make([][]string, l.Len()), 0, 0
	for i := range rows {
		for _, x := range interp.Items(v.Thread, l.At(v.Thread, i).(*interp.List)) {
			v.Poll()
			text := interp.Text(v.Thread, x)
			rows[i], width, entries = append(rows[i], text), max(width, len(text)+1), entries+1
		}
	}
	v.Reserve("the text of this matrix", 4*float64(width+2)*float64(entries))
	lines := make([]string, len(rows))
	for i, row := range rows {
		v.Poll()
		for j, text := range row {
			row[j] = strings.Repeat(" ", width-len(text)) + text
		}
		lines[i] = "[ " + strings.Join(row, ", ") + " ]"
	}
	return "[ " + strings.Join(lines, ",\n  ") + " ]"
}
