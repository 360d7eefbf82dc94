package sheet

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"
)

// scanner splits text into rows. Unlike encoding/csv it tells which fields were quoted, allows
// spaces around quotes and lone carriage returns, and copies nothing. A copy of it reads on from the same place.
type scanner struct {
	text      string // what is left
	separator string // " " stands for any run of spaces and tabs
	line      int
	fields    []field
}

type field struct {
	text   string // trimmed of spaces, unless they were inside quotes
	quoted bool
}

type row struct {
	fields     []field // up to the last that is not blank
	width      int     // with the blank ones after it
	line       int
	afterBlank bool
}

// noSeparator is the separator of a table with one column. Decoded text never holds it.
const noSeparator = "\x00"

// next returns the next row that is not blank; at the end, one with nil fields.
func (s *scanner) next() (row, error) {
	for afterBlank := false; s.text != ""; afterBlank = true {
		r := row{line: s.line, afterBlank: afterBlank}
		s.fields = s.fields[:0]
		for more := true; more; {
			f, err := s.field()
			if err != nil {
				return row{}, err
			}
			if s.fields = append(s.fields, f); len(s.fields) > MaxColumns {
				return row{}, fmt.Errorf("line %d has more than the limit of %d cells", r.line, MaxColumns)
			}
			if f.text != "" {
				r.fields = s.fields
			}
			if more = s.atSeparator(s.text); more {
				s.text = s.text[len(s.separator):]
			}
		}
		if strings.HasPrefix(s.text, "\r\n") { // then line breaks inside cells were converted too
			for i, f := range r.fields {
				if f.quoted {
					s.fields[i].text = strings.ReplaceAll(f.text, "\r\n", "\n")
				}
			}
		}
		s.takeLine()
		if r.width = len(s.fields); r.fields != nil {
			r.fields = s.fields[:len(r.fields)]
			return r, nil
		}
	}
	return row{}, nil
}

func (s *scanner) atSeparator(text string) bool {
	return strings.HasPrefix(text, s.separator) || s.separator == " " && strings.HasPrefix(text, "\t")
}

func (s *scanner) atFieldEnd(text string) bool {
	return text == "" || text[0] == '\n' || text[0] == '\r' || s.atSeparator(text)
}

// field reads up to the next separator or end of line.
func (s *scanner) field() (field, error) {
	for s.text != "" && (s.text[0] == ' ' || s.text[0] == '\t' && s.separator != "\t") {
		s.text = s.text[1:]
	}
	if strings.HasPrefix(s.text, `"`) {
		if f, ok, err := s.quotedField(); ok || err != nil {
			return f, err
		}
	}
	end := 0
	for first := s.separator[0]; end < len(s.text); end++ {
		if c := s.text[end]; (c == first || c < ' ') && s.atFieldEnd(s.text[end:]) {
			break
		}
	}
	f := field{text: strings.TrimSpace(s.text[:end])}
	s.text = s.text[end:]
	return f, nil
}

// quotedField reads a field in quotes. It declines one like "a" b, whose quotes are part of the text.
func (s *scanner) quotedField() (f field, ok bool, err error) {
	end := 1
	for {
		i := strings.IndexByte(s.text[end:], '"')
		if i < 0 {
			return f, false, fmt.Errorf("line %d opens a quotation mark that is never closed", s.line)
		}
		if end += i + 1; !strings.HasPrefix(s.text[end:], `"`) {
			break
		}
		end++
	}
	inner, rest := s.text[1:end-1], s.text[end:]
	for !s.atFieldEnd(rest) && (rest[0] == ' ' || rest[0] == '\t') {
		rest = rest[1:]
	}
	if !s.atFieldEnd(rest) {
		if strings.ContainsAny(inner, "\r\n") {
			return f, false, fmt.Errorf("line %d opens a quotation mark that is not closed at the end of a cell", s.line)
		}
		return f, false, nil
	}
	s.text, s.line = rest, s.line+max(strings.Count(inner, "\n"), strings.Count(inner, "\r"))
	return field{strings.ReplaceAll(inner, `""`, `"`), true}, true, nil
}

// takeLine reads up to and over the next line break.
func (s *scanner) takeLine() string {
	end := 0
	for end < len(s.text) && s.text[end] != '\n' && s.text[end] != '\r' {
		end++
	}
	line := s.text[:end]
	s.text = strings.TrimPrefix(strings.TrimPrefix(s.text[end:], "\r"), "\n")
	s.line++
	return line
}

// declaredSeparator reads Excel's line sep=; if there is one.
func (s *scanner) declaredSeparator() string {
	ahead := *s
	if rest, ok := strings.CutPrefix(strings.Trim(ahead.takeLine(), `"`), "sep="); ok && utf8.RuneCountInString(strings.TrimRight(rest, " ")) == 1 {
		*s = ahead
		return strings.TrimRight(rest, " ")
	}
	return ""
}

// sample returns the first rows, as far as they can be read, and leaves s where it is.
func (s *scanner) sample() []row {
	const sampleRows = 200
	ahead := *s
	ahead.fields = nil
	var rows []row
	for len(rows) < sampleRows {
		r, err := ahead.next()
		if err != nil || r.fields == nil {
			break
		}
		r.fields = slices.Clone(r.fields)
		rows = append(rows, r)
	}
	return rows
}

// numbers counts the fields that can be read as numbers.
func (r row) numbers() (n int) {
	for _, f := range r.fields {
		if isNumber(f.text) {
			n++
		}
	}
	return n
}
