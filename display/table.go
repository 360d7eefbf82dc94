package display

import (
	"slices"
	"strings"

	"github.com/mattn/go-runewidth"
)

// Alignment places the cells of a column.
type Alignment uint8

// Auto aligns a column of [Text] to the left and any other to the right.
const (
	Auto Alignment = iota
	Left
	Right
)

// Table is a grid of formulas. Short rows are padded with empty cells.
type Table struct {
	Caption    Formula     // above the table
	Header     [][]Formula // header rows, which include the cells above the row headers
	Rows       [][]Formula
	RowHeaders int         // how many leading columns name the rows
	Align      []Alignment // by column; those missing are Auto
	Legend     []Formula   // lines below the table, such as A = (1+√5)/2
	Note       string      // what was left out, and how to see it
}

// grid returns the header and body rows, padded to one length, and the alignment of each column.
func (t Table) grid() (rows [][]Formula, align []Alignment) {
	rows = slices.Concat(t.Header, t.Rows)
	columns := 0
	for _, row := range rows {
		columns = max(columns, len(row))
	}
	if columns == 0 {
		return nil, nil
	}
	for i, row := range rows {
		if len(row) < columns {
			rows[i] = slices.Concat(row, make([]Formula, columns-len(row)))
		}
	}
	align = make([]Alignment, columns)
	copy(align, t.Align)
	for j := range align {
		if align[j] != Auto {
			continue
		}
		align[j] = Right
		if slices.ContainsFunc(rows[len(t.Header):], func(row []Formula) bool { return row[j].prose && !row[j].isEmpty() }) {
			align[j] = Left
		}
	}
	return rows, align
}

// surround puts one form of the caption, legend and note around that form of the grid.
func (t Table) surround(grid, separator string, form func(Node) string) string {
	var blocks []string
	if !t.Caption.isEmpty() {
		blocks = append(blocks, form(t.Caption))
	}
	if grid != "" {
		blocks = append(blocks, grid)
	}
	for _, line := range t.Legend {
		blocks = append(blocks, form(line))
	}
	if t.Note != "" {
		blocks = append(blocks, form(Note(t.Note)))
	}
	return strings.Join(blocks, separator)
}

// PlainText returns the table in aligned columns, with a rule under the header.
func (t Table) PlainText() string {
	rows, align := t.grid()
	widths := columnWidths(rows, func(f Formula) int { return textWidth(f.text) })
	var lines []string
	for i, row := range rows {
		if i > 0 && i == len(t.Header) {
			lines = append(lines, joinMap(widths, "--", func(w int) string { return strings.Repeat("-", w) }))
		}
		rest := make([]string, len(row)) // of cells with several lines
		for j, cell := range row {
			rest[j] = cell.text
		}
		for more := true; more; {
			more = false
			cells := make([]string, len(row))
			for j := range row {
				line, after, found := strings.Cut(rest[j], "\n")
				if found || strings.Contains(row[j].text, "\n") {
					line = pad(line, textWidth(row[j].text), Left)
				}
				cells[j], rest[j], more = pad(line, widths[j], align[j]), after, more || found
			}
			lines = append(lines, strings.TrimRight(strings.Join(cells, "  "), " "))
		}
	}
	return t.surround(strings.Join(lines, "\n"), "\n", Node.PlainText)
}

func columnWidths(rows [][]Formula, width func(Formula) int) []int {
	var widths []int
	for _, row := range rows {
		for j, cell := range row {
			if j == len(widths) {
				widths = append(widths, 0)
			}
			widths[j] = max(widths[j], width(cell))
		}
	}
	return widths
}

// terminal measures text alike in every locale, so that outputs are reproducible.
var terminal = runewidth.Condition{StrictEmojiNeutral: true}

// textWidth returns the number of terminal columns that the longest line of s takes.
func textWidth(s string) int {
	width := 0
	for line := range strings.SplitSeq(s, "\n") {
		width = max(width, terminal.StringWidth(line))
	}
	return width
}

func pad(s string, width int, align Alignment) string {
	spaces := strings.Repeat(" ", max(0, width-textWidth(s)))
	if align == Left {
		return s + spaces
	}
	return spaces + s
}
