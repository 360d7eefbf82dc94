// Package sheet reads delimited text as people and spreadsheets save it, and writes CSV that reads
// back unchanged. It detects the encoding, the separator, a title above the header and the decimal
// mark. Where a file allows two readings, the error names the option that chooses one.
package sheet

import (
	"context"
	"fmt"
	"slices"
	"strings"
)

// Options settle what would otherwise be detected. The zero value detects everything.
type Options struct {
	Encoding  string
	Separator string
	Decimal   byte // '.' or ','
	Skip      int  // lines above the table, if SkipSet
	SkipSet   bool
	NoHeader  bool
}

// Kind is the type of a cell.
type Kind uint8

// The kinds of cell. The Text of a number is in the syntax of package strconv, with no plus sign.
const (
	Blank Kind = iota
	Text
	Integer
	Fraction
	Decimal
)

// Cell is one value of a row.
type Cell struct {
	Kind Kind
	Text string
}

// Reader reads the rows of a table.
type Reader struct {
	// Names names the columns. Without a header it grows as wider rows are read.
	Names []string
	// Notes tells of guesses and oddities that the user should know of. It is complete after the last row.
	Notes []string

	ctx      context.Context // ends the survey of a large file
	options  Options
	body     scanner // at the first row
	rows     scanner
	cells    []Cell
	contents []content
	marks    *marks // surveyed when first needed
}

// MaxColumns is the greatest number of cells in a row.
const MaxColumns = 100_000

// fence surrounds a table that was copied out of Markdown.
const fence = "```"

// NewReader reads data up to the end of the header.
func NewReader(ctx context.Context, data []byte, options Options) (*Reader, error) {
	r := &Reader{ctx: ctx, options: options}
	text, err := r.decode(data)
	if err != nil {
		return nil, err
	}
	s := scanner{text: text, line: 1}
	if rest, closed := strings.CutSuffix(strings.TrimRight(text, " \r\n"), fence); closed && strings.HasPrefix(rest, fence) {
		s.text = rest
		s.takeLine()
	}
	for i := 0; i < options.Skip && s.text != ""; i++ {
		s.takeLine()
	}
	if s.separator = s.declaredSeparator(); options.Separator != "" {
		s.separator = options.Separator
	}
	if s.separator == "" {
		if s.separator, err = detectSeparator(s); err != nil {
			return nil, err
		}
	}
	if !options.NoHeader {
		if err := r.readHeader(&s); err != nil {
			return nil, err
		}
	}
	r.body, r.rows = s, s
	r.body.fields = nil
	return r, nil
}

// Remaining returns the number of bytes of text not yet read.
func (r *Reader) Remaining() int { return len(r.rows.text) }

// Next returns the next row that is not blank, or nil at the end. The row is valid until the next call.
func (r *Reader) Next() ([]Cell, error) {
	row, err := r.rows.next()
	if err != nil || row.fields == nil {
		r.noteStrayText()
		return nil, err
	}
	for len(r.contents) < len(row.fields) {
		r.contents = append(r.contents, content{})
	}
	for r.options.NoHeader && len(r.Names) < len(row.fields) {
		r.Names = append(r.Names, unnamed(len(r.Names)))
	}
	if len(row.fields) > len(r.Names) {
		return nil, fmt.Errorf(`line %d has %d cells, but the header has %d: quote any cell that holds the separator %q, `+
			`or give the option separator, skip (lines above the header) or header := false`,
			row.line, len(row.fields), len(r.Names), r.rows.separator)
	}
	r.cells = r.cells[:0]
	for column, f := range row.fields {
		cell, err := r.interpret(f, row.line, column)
		if err != nil {
			return nil, fmt.Errorf("line %d: %w", row.line, err)
		}
		if cell.Kind > Text {
			r.contents[column].numbers++
		}
		r.cells = append(r.cells, cell)
	}
	return r.cells, nil
}

// content counts what a column holds.
type content struct {
	numbers, texts int
	firstText      string
	firstTextLine  int
}

func (c *content) addText(text string, line int) {
	if c.texts++; c.texts == 1 {
		c.firstText, c.firstTextLine = text, line
	}
}

// noteStrayText points out units, error values and the like in a column of numbers.
func (r *Reader) noteStrayText() {
	for column, c := range r.contents {
		if c.texts > 0 && c.numbers > c.texts && !r.options.NoHeader {
			r.note("column %s holds numbers, but %.40q on line %d is text (%d such in all)", r.Names[column], c.firstText, c.firstTextLine, c.texts)
		}
	}
	r.contents = nil
}

func unnamed(column int) string { return fmt.Sprint("field", column+1) }

func (r *Reader) readHeader(s *scanner) error {
	titles := 0
	if !r.options.SkipSet {
		rows := s.sample()
		var err error
		if titles, err = countTitles(rows); err != nil {
			return err
		}
		if slices.ContainsFunc(rows[:titles], func(title row) bool { return len(title.fields) > 1 }) {
			r.note("took line %d for the header; the option skip gives the number of lines above it", rows[titles].line)
		}
	}
	var header row
	for range titles + 1 {
		var err error
		if header, err = s.next(); err != nil {
			return err
		}
	}
	if header.fields != nil && header.numbers() == len(header.fields) {
		r.note("the header on line %d holds only numbers; if it is data, give the option header := false", header.line)
	}
	taken := map[string]bool{}
	for column := range header.width {
		name := unnamed(column)
		if column < len(header.fields) && header.fields[column].text != "" {
			name = columnName(header.fields[column].text)
		}
		if repeated := name; taken[name] {
			for n := column + 1; taken[name]; n++ {
				name = fmt.Sprint(repeated, "_", n)
			}
			r.note("column %d repeats the name %q, and is called %q", column+1, repeated, name)
		}
		taken[name] = true
		r.Names = append(r.Names, name)
	}
	return nil
}

// columnName has underscores for spaces, as in GAP.
func columnName(text string) string {
	if name, ok := unguard(text, nameNeedsGuard); ok {
		return name
	}
	return strings.NewReplacer(" ", "_", "\u00a0", "_", "\n", "_").Replace(strings.TrimSpace(text))
}

func (r *Reader) note(format string, args ...any) {
	const maxNotes = 5
	if len(r.Notes) < maxNotes {
		r.Notes = append(r.Notes, fmt.Sprintf(format, args...))
	}
}
