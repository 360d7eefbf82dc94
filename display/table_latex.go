package display

import (
	"slices"
	"strings"
)

// The room on a page, in widths of a digit and in lines. It fits the article class at 10pt.
const (
	pageWidth  = 68
	pageHeight = 40
	columnGap  = 2
	// cellWidth is the width past which a cell is broken into lines.
	cellWidth = 48
)

// LaTeX returns the table as arrays. An array breaks neither across lines nor across pages, so a
// large table is cut into blocks that each fit a page and repeat the headers.
func (t Table) LaTeX() string {
	rows, align := t.grid()
	header, body := wrapRows(rows[:min(len(t.Header), len(rows))]), wrapRows(rows[min(len(t.Header), len(rows)):])
	widths := columnWidths(slices.Concat(header, body), func(f Formula) int { return f.width })
	rowHeaders := min(t.RowHeaders, len(widths))
	var blocks []string
	for _, columns := range columnBlocks(widths, rowHeaders) {
		spec := ""
		for k, j := range columns {
			if k > 0 && k == rowHeaders {
				spec += "|"
			}
			spec += map[Alignment]string{Left: "l", Right: "r"}[align[j]]
		}
		line := func(row []Formula) string {
			cells := make([]Formula, len(columns))
			for k, j := range columns {
				cells[k] = row[j]
			}
			return latexRow(cells) + ` \\` + "\n"
		}
		top := joinMap(header, "", line)
		if top != "" && len(body) > 0 {
			top += `\hline` + "\n"
		}
		for _, block := range rowBlocks(body, pageHeight-len(header)) {
			array := strings.TrimSuffix(top+joinMap(block, "", line), ` \\`+"\n")
			blocks = append(blocks, `\[\begin{array}{`+spec+"}\n"+array+"\n"+`\end{array}\]`)
		}
	}
	return t.surround(strings.Join(blocks, "\n\n"), "\n\n", Node.LaTeX)
}

func latexRow(cells []Formula) string {
	row := joinMap(cells, " & ", latexOf)
	if start := strings.TrimSpace(row); strings.HasPrefix(start, "[") || strings.HasPrefix(start, "*") {
		return "{}" + row // else the \\ before it would take this for its argument
	}
	return row
}

// wrapRows continues cells that are too wide in further rows.
func wrapRows(rows [][]Formula) [][]Formula {
	var wrapped [][]Formula
	for _, row := range rows {
		first := len(wrapped)
		for j, cell := range row {
			for k, line := range cell.latexLines(cellWidth) {
				if first+k == len(wrapped) {
					wrapped = append(wrapped, make([]Formula, len(row)))
				}
				wrapped[first+k][j] = line
			}
		}
	}
	return wrapped
}

// columnBlocks returns the columns of each block: the row headers, and as many others as fit.
func columnBlocks(widths []int, rowHeaders int) [][]int {
	if len(widths) == 0 {
		return nil
	}
	var leading []int
	leadingWidth := 0
	for j := range rowHeaders {
		leading = append(leading, j)
		leadingWidth += widths[j] + columnGap
	}
	blocks, used := [][]int{slices.Clone(leading)}, leadingWidth
	for j := rowHeaders; j < len(widths); j++ {
		if j > rowHeaders && used+widths[j]+columnGap > pageWidth {
			blocks, used = append(blocks, slices.Clone(leading)), leadingWidth
		}
		blocks[len(blocks)-1] = append(blocks[len(blocks)-1], j)
		used += widths[j] + columnGap
	}
	return blocks
}

// rowBlocks cuts the rows into at least one block, each of at most the given height.
func rowBlocks(rows [][]Formula, height int) [][][]Formula {
	var blocks [][][]Formula
	start, used := 0, 0
	for i, row := range rows {
		lines := 1
		for _, cell := range row {
			lines = max(lines, 1+cell.extra)
		}
		if i > start && used+lines > height {
			blocks, start, used = append(blocks, rows[start:i]), i, 0
		}
		used += lines
	}
	return append(blocks, rows[start:])
}
