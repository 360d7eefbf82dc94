// Package syntax turns the text of a cell into a tree.
//
// The language is a subset of GAP's. [Parse] scans (scan.go, literal.go,
// prompt.go) and parses (statement.go, expression.go) a [Source] into the nodes
// of tree.go, each with its [Span]; [Format] writes a function back as text.
// Names are not resolved here.
package syntax

import (
	"fmt"
	"strings"

	"github.com/mattn/go-runewidth"
)

// A Source is a cell or a file.
type Source struct {
	Name string
	Text string
}

// A Span is a half-open range of byte offsets in a source.
type Span struct{ Start, End int32 }

// Extent returns s, so that embedding a Span makes a [Node].
func (s Span) Extent() Span { return s }

// Slice returns the text of a span.
func (s *Source) Slice(span Span) string { return s.Text[span.Start:span.End] }

// Line returns the number, from 1, of the line on which a span starts.
func (s *Source) Line(span Span) int { return 1 + strings.Count(s.Text[:span.Start], "\n") }

// excerptReach is how many characters of a long line an excerpt keeps on each side.
const excerptReach = 60

// Excerpt returns the line on which a span starts, and a line of carets that underlines the span.
func (s *Source) Excerpt(span Span) (line, carets string) {
	before := s.Text[strings.LastIndexByte(s.Text[:span.Start], '\n')+1 : span.Start]
	rest, _, _ := strings.Cut(s.Text[span.Start:], "\n")
	marked := rest[:min(len(rest), int(span.End-span.Start))]
	printable := strings.NewReplacer("\t", "    ", "\r", "", "\x1b", "?")
	lead, tail := []rune(strings.TrimLeft(printable.Replace(before), " ")), []rune(printable.Replace(rest))
	if len(lead) > excerptReach {
		lead = append([]rune("..."), lead[len(lead)-excerptReach:]...)
	}
	if len(tail) > excerptReach {
		tail = append(tail[:excerptReach:excerptReach], []rune("...")...)
	}
	width := min(runewidth.StringWidth(printable.Replace(marked)), runewidth.StringWidth(string(tail)))
	return string(lead) + string(tail), strings.Repeat(" ", runewidth.StringWidth(string(lead))) + strings.Repeat("^", max(1, width))
}

// An Error is a fault in the text of a source.
type Error struct {
	Source  *Source
	Span    Span
	Message string
	// Incomplete is set when more text could mend the fault.
	Incomplete bool
}

func (e *Error) Error() string {
	return fmt.Sprintf("%s, line %d: %s", e.Source.Name, e.Source.Line(e.Span), e.Message)
}
