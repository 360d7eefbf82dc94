package sheet

import (
	"errors"
	"strings"
	"unicode/utf8"
)

// guard goes before text that a spreadsheet would run as a formula, or that would not read back as
// the same text. It is the mark that spreadsheets use for this, and the Reader takes it off again.
const guard = "'"

func needsGuard(text string) bool {
	bare := strings.TrimLeft(text, guard)
	trimmed := strings.TrimSpace(bare)
	if trimmed == "" || bare[0] == '\t' || bare[0] == '\r' {
		return true
	}
	first, _ := utf8.DecodeRuneInString(trimmed)
	return strings.ContainsRune("=+-@＝＋－＠", first) || isNumber(trimmed) ||
		strings.Contains(trimmed, ",") && isDigits(strings.ReplaceAll(trimmed, ",", ""))
}

func nameNeedsGuard(name string) bool {
	bare := strings.TrimLeft(name, guard)
	return needsGuard(name) || strings.ContainsAny(name, " \u00a0\n\ufeff") || strings.TrimSpace(bare) != bare ||
		strings.HasPrefix(bare, "#") || strings.HasPrefix(bare, "sep=") || strings.HasPrefix(bare, fence)
}

func unguard(text string, needed func(string) bool) (string, bool) {
	literal, found := strings.CutPrefix(text, guard)
	return literal, found && needed(literal)
}

// AppendHeader appends a line of column names.
func AppendHeader(out []byte, names []string) ([]byte, error) {
	cells := make([]Cell, len(names))
	for i, name := range names {
		cells[i] = Cell{Text, name}
	}
	return appendLine(out, cells, nameNeedsGuard)
}

// AppendRow appends a line of cells, separated by commas.
func AppendRow(out []byte, cells []Cell) ([]byte, error) { return appendLine(out, cells, needsGuard) }

func appendLine(out []byte, cells []Cell, guarded func(string) bool) ([]byte, error) {
	for i, cell := range cells {
		if i > 0 {
			out = append(out, ',')
		}
		text := cell.Text
		if cell.Kind == Text {
			if !utf8.ValidString(text) || strings.Contains(text, "\x00") {
				return nil, errors.New("a string is not valid UTF-8 text")
			}
			if guarded(text) {
				text = guard + text
			}
			// In a single column, spaces and bars could be taken for separators.
			if strings.ContainsAny(text, ",;\t\"\r\n") || strings.TrimSpace(text) != text || len(cells) == 1 && strings.ContainsAny(text, " |") ||
				strings.HasPrefix(text, "PK\x03") {
				text = `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
			}
		}
		out = append(out, text...)
	}
	return append(out, '\n'), nil
}
