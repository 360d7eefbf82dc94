// Package view turns values into documents for package display, and declares the cell functions
// that show them.
//
// It knows the values of package interp. A value of another topic takes part by being an [Inliner],
// a [Presenter] or both; one that is neither shows as its text. The text form of a value is what GAP
// shows for it, except that tables are aligned.
package view

import (
	"fmt"
	"slices"
	"strings"

	"github.com/burnside-kernel/burnside/display"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
)

// An Inliner is a value with a formula, which stands for it alone and inside lists, matrices and
// tables. There its text form is replaced by what its Print writes in ViewMode.
type Inliner interface {
	Formula(v *Viewer) display.Formula
}

// A Presenter is a value that has a larger display, such as a table, when it is shown alone.
// The Source of a list may be one too.
type Presenter interface {
	Present(v *Viewer) display.Node
}

// A Viewer builds one display, and decides how much of a big value goes into it.
type Viewer struct {
	*interp.Thread
	// Complete is set for LaTeXString, which leaves nothing out.
	Complete bool

	room   int // multiplies the limits of the screen
	spent  int // entries so far
	open   []interp.Value
	cyclic bool
	notes  []string
}

// The limits of the screen.
const (
	screenEntries = 3000 // in a whole display
	screenText    = 10_000
	inlineText    = 200
	// MaxEntries limits a display that is complete.
	MaxEntries = 1_000_000
)

// Of returns the rich display of a value, abridged if it is big.
func Of(t *interp.Thread, x interp.Value) display.Node {
	return (&Viewer{Thread: t, room: 1}).document(x)
}

// Summary returns the one line that an assignment of x shows.
func Summary(t *interp.Thread, x interp.Value) string {
	text, whole := interp.Abridge(t, x, 100)
	if !whole {
		kind := x.Kind()
		if l, ok := x.(*interp.List); ok {
			kind += fmt.Sprintf(" of length %d", l.Len())
		}
		text += " ... (" + kind + ")"
	}
	return strings.ReplaceAll(text, "\n", " ")
}

// Shown returns how many of total items to show, given the limit that suits a notebook's screen.
// Display has ten times the room, and LaTeXString takes all.
func (v *Viewer) Shown(total, limit int) int {
	if !v.Complete {
		return min(total, limit*v.room)
	}
	v.checkSize(float64(total))
	return total
}

// Corner is Shown for a grid. It also notes what is left out; howToSee ends that note, as in
// "Irr(t)[i][j] gives any entry."
func (v *Viewer) Corner(rows, columns, rowLimit, columnLimit int, howToSee string) (shownRows, shownColumns int) {
	shownRows, shownColumns = v.Shown(rows, rowLimit), v.Shown(columns, columnLimit)
	v.checkSize(float64(shownRows) * float64(shownColumns))
	var parts []string
	if shownRows < rows {
		parts = append(parts, fmt.Sprintf("%d of %d rows", shownRows, rows))
	}
	if shownColumns < columns {
		parts = append(parts, fmt.Sprintf("%d of %d columns", shownColumns, columns))
	}
	if parts != nil {
		v.Omit("Showing the first %s. %s", strings.Join(parts, " and "), howToSee)
	}
	return shownRows, shownColumns
}

func (v *Viewer) checkSize(entries float64) {
	if entries > MaxEntries {
		interp.RaiseLimit("a display of this value would pass the limit of %d entries; take a part of it, or use Print", MaxEntries)
	}
}

// Omit puts a note under the display, which says what was left out and how to see it.
func (v *Viewer) Omit(format string, args ...any) {
	const maxNotes = 3
	if note := fmt.Sprintf(format, args...); len(v.notes) < maxNotes && !slices.Contains(v.notes, note) {
		v.notes = append(v.notes, note)
	}
}

func (v *Viewer) omitParts() {
	v.Omit("Long parts are abridged at the dots. Print(x) writes x in full.")
}

// document returns the display of x with its notes.
func (v *Viewer) document(x interp.Value) display.Node {
	node := v.Whole(x)
	if _, presents := x.(Presenter); v.cyclic && !presents {
		v.notes = nil
		node = v.plain(x)
	}
	if text, isPlain := node.(display.Plain); isPlain {
		return display.Plain(strings.Join(append([]string{string(text)}, v.notes...), "\n"))
	}
	nodes := []display.Node{node}
	for _, note := range v.notes {
		nodes = append(nodes, display.Note(note))
	}
	return display.Stack(nodes...)
}

// Whole returns the display of a value that stands alone.
func (v *Viewer) Whole(x interp.Value) display.Node {
	switch x := x.(type) {
	case Presenter:
		return x.Present(v)
	case *interp.List:
		if source, ok := x.Source().(Presenter); ok {
			return source.Present(v)
		}
		if !interp.IsText(x) {
			return v.wholeList(x)
		}
	case *interp.Record:
		return v.wholeRecord(x)
	case Inliner, interp.Int, interp.BigInt, *interp.Rat, interp.Float, interp.Infinity, *interp.Perm:
		return v.entry(x)
	}
	if v.Complete {
		return v.cell(x)
	}
	return v.plain(x)
}

func (v *Viewer) plain(x interp.Value) display.Plain {
	text, whole := v.text(x, screenText)
	if !whole {
		v.Omit("Showing the first %d bytes. Print(x) writes x in full.", len(text))
		text += "..."
	}
	return display.Plain(text)
}

// text returns what GAP shows for x, up to a limit on the screen.
func (v *Viewer) text(x interp.Value, limit int) (text string, whole bool) {
	if v.Complete {
		return interp.Format(v.Thread, interp.ViewMode, x), true
	}
	return interp.Abridge(v.Thread, x, limit*v.room)
}

// Inline returns the formula of any value, to be a part of a larger one. A hole gives the empty formula.
func (v *Viewer) Inline(x interp.Value) display.Formula {
	v.Poll()
	v.spent++
	v.checkSize(float64(v.spent) / 2) // lists count as well as their entries
	switch x := x.(type) {
	case nil:
		return display.Formula{}
	case Inliner:
		return x.Formula(v)
	case interp.Int:
		return display.Int(x)
	case interp.BigInt, *interp.Rat:
		r, _ := interp.AsRat(x)
		return v.Rational(r)
	case interp.Float:
		return v.float(x)
	case interp.Infinity:
		return display.Term(display.Int(x), display.Symbol("∞").WithText("infinity"))
	case interp.Bool:
		return display.Name(x.String())
	case *interp.Perm:
		return v.permutation(x.Perm())
	case *interp.Record:
		return v.nested(x, func() display.Formula { return v.record(x) })
	case *interp.List:
		if !interp.IsText(x) {
			return v.nested(x, func() display.Formula { return v.list(x) })
		}
	}
	text, whole := v.text(x, inlineText)
	if !whole {
		v.omitParts()
		text += "..."
	}
	return display.Code(text)
}

// entry is Inline with GAP's text.
func (v *Viewer) entry(x interp.Value) display.Formula {
	f := v.Inline(x)
	if _, ok := x.(Inliner); ok {
		if text, whole := v.text(x, screenText/5); whole {
			return f.WithText(text)
		}
	}
	return f
}

// cell is entry for a table, where a string needs no quotes.
func (v *Viewer) cell(x interp.Value) display.Formula {
	if d, ok := x.(*document); ok {
		return d.Formula(v)
	}
	if !interp.IsText(x) {
		return v.entry(x)
	}
	text, _ := interp.AsString(x)
	if limit := inlineText * v.room; !v.Complete && len(text) > limit {
		v.omitParts()
		text = strings.ToValidUTF8(text[:limit], "") + "..."
	}
	return display.Text(text)
}

// nested builds the formula of a list or record, unless that contains itself or lies too deep.
func (v *Viewer) nested(x interp.Value, build func() display.Formula) display.Formula {
	const screenDepth = 30
	switch {
	case slices.Contains(v.open, x):
		v.cyclic = true
		return display.Code("~")
	case v.Shown(len(v.open), screenDepth) < len(v.open):
		v.omitParts()
		return display.Ellipsis()
	}
	v.Descend()
	v.open = append(v.open, x)
	f := build()
	v.open = v.open[:len(v.open)-1]
	v.Ascend()
	return f
}

// exhausted reports whether the screen is full.
func (v *Viewer) exhausted() bool { return !v.Complete && v.spent > screenEntries*v.room }
