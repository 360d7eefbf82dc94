package sheet

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// trial is how well a separator splits the first rows.
type trial struct {
	separator string
	rows      []row
	split     int // rows with several cells
	clean     int // those of them in which no other separator is left over
}

func try(s scanner, separator string) trial {
	s.separator = separator
	t := trial{separator: separator, rows: s.sample()}
	leftOver := func(f field) bool { return !f.quoted && strings.ContainsAny(f.text, ",;\t\"") && !isNumber(f.text) }
	for _, r := range t.rows {
		if r.width > 1 {
			t.split++
			if !slices.ContainsFunc(r.fields, leftOver) {
				t.clean++
			}
		}
	}
	return t
}

func detectSeparator(s scanner) (string, error) {
	better := func(a, b trial) int { return cmp.Or(b.clean-a.clean, b.split-a.split) }
	trials := []trial{try(s, ","), try(s, ";"), try(s, "\t")}
	slices.SortStableFunc(trials, better)
	best := trials[0]
	if best.split > 0 && better(best, trials[1]) == 0 {
		return "", fmt.Errorf("both %q and %q could separate the cells: give the option separator := %[1]q or separator := %[2]q",
			best.separator, trials[1].separator)
	}
	if best.split > 0 && !best.isOneColumn(s) {
		return best.separator, nil
	}
	// Bars and spaces also occur in ordinary text, so they must split every row alike, into some numbers.
	for _, separator := range []string{"|", " "} {
		rows := try(s, separator).rows
		if len(rows) > 1 && len(rows[0].fields) > 1 && !slices.ContainsFunc(rows[1:], func(r row) bool {
			return len(r.fields) != len(rows[0].fields) || r.numbers() == 0 || separator == " " && (r.numbers() < len(r.fields)-1 || r.isSpacedNumber())
		}) && (separator == "|" || rows[1].numbers() > 1) {
			return separator, nil
		}
	}
	return noSeparator, nil
}

func (r row) isSpacedNumber() bool {
	return len(r.fields) == 2 && isNumber(r.fields[0].text+" "+r.fields[1].text)
}

// isOneColumn reports whether the separator is more likely a part of the cells of a single column.
func (t trial) isOneColumn(s scanner) bool {
	first := slices.IndexFunc(t.rows, func(r row) bool { return r.width > 1 })
	if 2*t.split <= len(t.rows)-first && first > 0 {
		return true
	}
	whole := try(s, noSeparator).rows
	return first > 0 && first < len(whole) && !slices.ContainsFunc(whole[first:], func(r row) bool { return r.numbers() == 0 })
}

// maxTitles is the greatest number of rows that may stand above the header.
const maxTitles = 30

// countTitles returns how many of the first rows stand above the header.
func countTitles(rows []row) (int, error) {
	if len(rows) < 2 {
		return 0, nil
	}
	// Most telling: a row of words over a row with numbers, set off from what is above it.
	widestAbove := 0
	for h := 0; h+1 < len(rows) && h <= maxTitles; h++ {
		width := len(rows[h].fields)
		if h > 0 && rows[h].numbers() == 0 && rows[h+1].numbers() > 0 && width >= len(rows[h+1].fields) && width >= widestAbove {
			isComment := !slices.ContainsFunc(rows[:h], func(r row) bool { return !strings.HasPrefix(r.fields[0].text, "# ") })
			setOff := rows[h].afterBlank && !rows[h+1].afterBlank && (h == 1 || rows[0].numbers() > 0)
			if width > widestAbove && len(rows[h+1].fields) > widestAbove || setOff || isComment {
				return h, nil
			}
		}
		if h > 0 && rows[h].numbers() > 0 && width >= len(rows[h+1].fields) && rows[h+1].numbers() > 0 && rows[h-1].numbers() > 0 {
			break // the data has begun
		}
		widestAbove = max(widestAbove, width)
	}
	// Otherwise a title is a row with one cell, above a wider table.
	h := slices.IndexFunc(rows, func(r row) bool { return len(r.fields) > 1 })
	if h <= 0 || h > maxTitles || slices.ContainsFunc(rows[:h], func(r row) bool { return r.numbers() > 0 }) {
		return 0, nil
	}
	looksLikeData := rows[h].numbers() == len(rows[h].fields) ||
		rows[h].numbers() > 0 && (h+1 == len(rows) || rows[h].numbers() == rows[h+1].numbers())
	switch {
	case !looksLikeData:
		return h, nil
	case rows[h-1].width >= len(rows[h].fields):
		return h - 1, nil // a header with blank names
	}
	return 0, fmt.Errorf("line %d could be a title or a header, as line %d has more cells but looks like data: "+
		"give the option skip := %d, with header := false if line %[2]d is data", rows[h-1].line, rows[h].line, rows[h].line-1)
}
