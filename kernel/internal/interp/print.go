package interp

import (
	"errors"
	"fmt"
	"io"
	"math"
	"math/big"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/burnside-kernel/burnside/kernel/internal/syntax"
)

// A Mode is one of GAP's three ways of writing a value.
type Mode uint8

// The modes.
const (
	PrintMode Mode = iota
	StringMode
	ViewMode
)

// A Printer collects the text of values.
type Printer struct {
	Thread *Thread
	Mode   Mode

	buffer []byte
	out    io.Writer // nil to keep all the text
	limit  int       // if positive, printing stops once the text is longer
	indent int
	open   []Value // the lists and records being written
}

var errLongEnough = errors.New("the text has reached its limit")

// Print writes values as GAP's Print does: strings without quotes, and nothing in between.
func Print(t *Thread, out io.Writer, values ...Value) {
	p := &Printer{Thread: t, out: out}
	for _, v := range values {
		p.bare(v)
	}
	p.flush()
}

// Text returns what Print would write.
func Text(t *Thread, v Value) string { return Format(t, PrintMode, v) }

// Format returns the text of a value. A string is in quotes only in ViewMode.
func Format(t *Thread, mode Mode, v Value) string {
	p := &Printer{Thread: t, Mode: mode}
	p.bare(v)
	return string(p.buffer)
}

// Abridge returns at most limit bytes of a value's text in ViewMode, and whether
// that is all of it. It does no more work than the part that it returns needs.
func Abridge(t *Thread, v Value, limit int) (text string, whole bool) {
	p := &Printer{Thread: t, Mode: ViewMode, limit: max(1, limit)}
	failure := t.Try(func() { p.Value(v) })
	if failure != nil && !errors.Is(failure, errLongEnough) {
		panic(failure)
	}
	return strings.ToValidUTF8(string(p.buffer[:min(len(p.buffer), p.limit)]), ""), failure == nil
}

// Brief returns the start of a value's text, for a message.
func Brief(t *Thread, v Value) string {
	text, whole := Abridge(t, v, 60)
	if !whole {
		text += "..."
	}
	return text
}

// Text writes s as it is.
func (p *Printer) Text(s string) {
	p.buffer = append(p.buffer, s...)
	p.spill()
}

// Textf writes formatted text.
func (p *Printer) Textf(format string, args ...any) { p.Text(fmt.Sprintf(format, args...)) }

// Value writes a part of the value being printed. A string is quoted.
func (p *Printer) Value(v Value) { v.Print(p) }

func (p *Printer) bare(v Value) {
	if p.Mode == ViewMode || !IsText(v) {
		p.Value(v)
		return
	}
	bytes, _ := textBytes(v)
	for chunk := range slices.Chunk(bytes, spillBytes) {
		p.buffer = append(p.buffer, chunk...)
		p.spill()
	}
}

const spillBytes = 32 << 10

func (p *Printer) spill() {
	if p.limit > 0 && len(p.buffer) > p.limit {
		Check(errLongEnough)
	}
	if len(p.buffer) < spillBytes || p.Thread == nil {
		return
	}
	p.Thread.Poll()
	if p.out != nil {
		p.flush()
	} else if len(p.buffer) > cap(p.buffer)-cap(p.buffer)/8 {
		p.Thread.Reserve("the text of this value", 4*float64(len(p.buffer)))
		p.buffer = slices.Grow(p.buffer, len(p.buffer))
	}
}

func (p *Printer) flush() {
	Must(p.out.Write(p.buffer))
	p.buffer = p.buffer[:0]
}

func (p *Printer) bigInt(n *big.Int) {
	if p.limit > 0 && n.BitLen() > max(quickBits, 4*p.limit) {
		p.Textf("<an integer of about %.0f digits>", math.Ceil(Log2(n)*math.Log10(2)))
		return
	}
	p.Text(Digits(p.Thread, n))
}

// enter starts a list or record. If that is being written already it writes
// the path to it from the outermost value, as GAP does, and returns false.
func (p *Printer) enter(v Value) bool {
	if depth := slices.Index(p.open, v); depth >= 0 {
		p.Text("~")
		for i := range depth {
			p.Text(stepTo(p.open[i], p.open[i+1]))
		}
		return false
	}
	p.Thread.Descend()
	p.open = append(p.open, v)
	p.indent += 4
	return true
}

func stepTo(outer, inner Value) string {
	if r, ok := outer.(*Record); ok {
		if i := slices.Index(r.values, inner); i >= 0 {
			return "." + r.names[i]
		}
	} else if i := slices.Index(outer.(*List).items, inner); i >= 0 {
		return fmt.Sprintf("[%d]", i+1)
	}
	return ""
}

func (p *Printer) leave() {
	p.Thread.Ascend()
	p.open = p.open[:len(p.open)-1]
	p.indent -= 4
}

// Print implements Value.
func (l *List) Print(p *Printer) {
	switch r, isRange := l.source.(*Range); {
	case isRange && r.Step == 1:
		p.Textf("[ %d .. %d ]", r.First, r.Last())
	case isRange:
		p.Textf("[ %d, %d .. %d ]", r.First, r.First+r.Step, r.Last())
	case IsText(l):
		p.quoted(l)
	case l.Len() == 0 && p.Mode == StringMode:
		p.Text("[ ]")
	case p.enter(l):
		p.Entries(l)
		p.leave()
	}
}

func (p *Printer) quoted(l *List) {
	bytes, _ := textBytes(l)
	if p.limit > 0 {
		end := min(len(bytes), p.limit+utf8.UTFMax)
		for end < len(bytes) && end > p.limit && !utf8.RuneStart(bytes[end]) {
			end--
		}
		bytes = bytes[:end]
	}
	p.Thread.Reserve("the text of this string", 4*float64(len(bytes)))
	mode := p.Mode
	p.Text(ComputeText(p.Thread, string(bytes), func(text string) string {
		switch mode {
		case StringMode:
			return `"` + text + `"`
		case ViewMode:
			return syntax.QuoteReadable(text)
		}
		return syntax.Quote(text, '"')
	}))
}

// Entries writes the entries of a source as a list.
func (p *Printer) Entries(s Source) {
	p.Text("[ ")
	for i := range s.Len() {
		p.Thread.Poll()
		item := s.At(p.Thread, i)
		switch {
		case i == 0:
		case item == nil && p.Mode != StringMode:
			p.Text(",")
		default:
			p.Text(", ")
		}
		if item != nil {
			p.Value(item)
		}
	}
	p.Text(" ]")
}

// Print implements Value.
func (r *Record) Print(p *Printer) {
	if !p.enter(r) {
		return
	}
	gap := " "
	if p.Mode == PrintMode {
		gap = "\n" + strings.Repeat(" ", p.indent-2)
	}
	p.Text("rec(" + gap)
	for i, name := range r.sortedNames() {
		if i > 0 {
			p.Text("," + gap)
		}
		if syntax.IsName(name) {
			p.Text(name + " := ")
		} else {
			p.Text("(" + syntax.QuoteReadable(name) + ") := ")
		}
		p.Value(r.Get(name))
	}
	p.Text(" )")
	p.leave()
}
