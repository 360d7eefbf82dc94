package sheet

import (
	"context"
	"fmt"
	"strings"

	"golang.org/x/text/width"
)

func isDigits(s string) bool {
	for i := range len(s) {
		if s[i] < '0' || s[i] > '9' {
			return false
		}
	}
	return s != ""
}

// cutSign takes off a sign, which may be a typographic minus, and returns "-" or "".
func cutSign(s string) (sign, rest string) {
	if s == "" || s[0] >= '0' && s[0] <= '9' {
		return "", s
	}
	for _, minus := range [...]string{"-", "−", "–"} {
		if rest, ok := strings.CutPrefix(s, minus); ok {
			return "-", rest
		}
	}
	return "", strings.TrimPrefix(s, "+")
}

// ungroup returns the digits of a whole number that may have one kind of mark between its thousands.
func ungroup(s string) (digits string, ok bool) {
	if isDigits(s) {
		return s, true
	}
	for _, mark := range [...]string{",", ".", " ", "\u00a0", "\u202f", "\u2009", "'", "’"} {
		if first, _, found := strings.Cut(s, mark); !found || !isDigits(first) || len(first) > 3 || first[0] == '0' {
			continue
		}
		groups := strings.Split(s, mark)
		for _, group := range groups[1:] {
			if len(group) != 3 || !isDigits(group) {
				return "", false
			}
		}
		return strings.Join(groups, ""), true
	}
	return "", false
}

// parseNumber reads s as a number with the given decimal mark.
func parseNumber(s string, mark byte) (Cell, bool) {
	sign, body := cutSign(s)
	if body == "inf" || body == "Inf" || s == "nan" || s == "NaN" {
		return Cell{Decimal, sign + strings.ToLower(body)}, true
	}
	if body == "" || body[0] != mark && !isDigits(body[:1]) {
		return Cell{}, false
	}
	if top, bottom, found := strings.Cut(body, "/"); found {
		return Cell{Fraction, sign + body}, isDigits(top) && isDigits(bottom) && strings.Trim(bottom, "0") != ""
	}
	exponent := ""
	if i := max(strings.IndexByte(body, 'e'), strings.IndexByte(body, 'E')); i >= 0 {
		exponentSign, digits := cutSign(body[i+1:])
		if !isDigits(digits) {
			return Cell{}, false
		}
		body, exponent = body[:i], "e"+exponentSign+digits
	}
	whole, fraction, hasMark := strings.Cut(body, string(rune(mark)))
	digits, ok := ungroup(whole)
	switch {
	case !ok && (whole != "" || fraction == ""), fraction != "" && !isDigits(fraction):
		return Cell{}, false
	case exponent != "" && digits != whole: // nobody groups the digits of a mantissa
		return Cell{}, false
	case !hasMark && exponent == "":
		return Cell{Integer, sign + digits}, true
	case mark == '.' && digits == whole:
		return Cell{Decimal, sign + body + exponent}, true
	}
	return Cell{Decimal, sign + digits + "." + fraction + exponent}, true
}

// readings returns s as a number with a decimal point and with a decimal comma; Blank where it is none.
func readings(s string) (point, comma Cell) {
	if strings.HasPrefix(strings.TrimLeft(s, "+-"), "\xef") { // full-width digits, as typed in East Asia
		s = width.Narrow.String(s)
	}
	if c, ok := parseNumber(s, '.'); ok {
		point = c
	}
	if strings.IndexByte(s, '.') < 0 && strings.IndexByte(s, ',') < 0 {
		return point, point
	}
	if c, ok := parseNumber(s, ','); ok {
		comma = c
	}
	return point, comma
}

func isNumber(s string) bool {
	point, comma := readings(strings.TrimSpace(s))
	return point.Kind != Blank || comma.Kind != Blank
}

// evidence is what the cells that have only one reading say about the others.
type evidence struct {
	point, comma bool
	lists        bool // there is a cell such as 3,2,1, so 2,1 is a list as well
}

// marks is the evidence of the whole table and of each column.
type marks struct {
	table   evidence
	columns []evidence
}

func survey(ctx context.Context, s scanner) (*marks, error) {
	m := new(marks)
	for ctx.Err() == nil {
		r, err := s.next()
		if err != nil || r.fields == nil {
			return m, nil //nolint:nilerr // the reader reports the error when it gets there
		}
		for len(m.columns) < len(r.fields) {
			m.columns = append(m.columns, evidence{})
		}
		for column, f := range r.fields {
			text, e := strings.TrimSpace(f.text), &m.columns[column]
			if strings.IndexByte(text, '.') < 0 && strings.IndexByte(text, ',') < 0 {
				continue
			}
			switch point, comma := readings(text); {
			case point.Kind != Blank && comma.Kind == Blank:
				e.point, m.table.point = true, true
			case point.Kind == Blank && comma.Kind != Blank:
				e.comma, m.table.comma = true, true
			case point.Kind == Blank && strings.Count(text, ",") > 1 && isDigits(strings.ReplaceAll(text, ",", "")):
				e.lists = true
			}
		}
	}
	return nil, ctx.Err()
}

func (r *Reader) interpret(f field, line, column int) (Cell, error) {
	text := strings.TrimSpace(f.text)
	switch {
	case isDigits(text):
		return Cell{Integer, text}, nil
	case f.text == "":
		return Cell{}, nil
	}
	if literal, ok := unguard(f.text, needsGuard); ok {
		return Cell{Text, literal}, nil
	}
	number, err := r.number(text, column)
	if number.Kind == Blank {
		r.contents[column].addText(text, line)
		return Cell{Text, f.text}, err
	}
	return number, nil
}

// number returns the number that text stands for in the given column, or a blank cell.
func (r *Reader) number(text string, column int) (Cell, error) {
	point, comma := readings(text)
	hasComma := strings.IndexByte(text, ',') >= 0
	switch {
	case r.options.Decimal == ',':
		return comma, nil
	case r.options.Decimal == '.', point == comma, comma.Kind == Blank && !hasComma:
		return point, nil
	}
	if r.marks == nil {
		var err error
		if r.marks, err = survey(r.ctx, r.body); err != nil {
			return Cell{}, err
		}
	}
	own := r.marks.columns[column]
	switch {
	case hasComma && own.lists:
		return Cell{}, nil
	case comma.Kind == Blank:
		return point, nil
	case point.Kind == Blank:
		return comma, nil
	}
	// What is left has the form 1.234 or 1,234.
	for _, e := range [...]evidence{own, r.marks.table} {
		switch {
		case e.point && !e.comma:
			return point, nil
		case e.comma && !e.point:
			return comma, nil
		}
	}
	if !hasComma && !own.comma && r.rows.separator != ";" {
		return point, nil // nothing hints at a language with decimal commas
	}
	return Cell{}, fmt.Errorf(`%s is ambiguous: give the option decimal := "." to read %s, or decimal := "," to read %s`, text, point.Text, comma.Text)
}
