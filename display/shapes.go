package display

import (
	"slices"
	"strings"
)

// Matrix returns the rows, which must have equal lengths, as a matrix in brackets.
// Its text form is a list of lists on one line; see [MatrixText] for an aligned one.
// In LaTeX, a matrix that stands alone and fits no page is cut into blocks with numbered rows and columns.
func Matrix(rows [][]Formula) Formula {
	if len(rows) == 0 || len(rows[0]) == 0 {
		return List(slices.Repeat([]Formula{List()}, len(rows))...)
	}
	var html strings.Builder
	html.WriteString(`<table style="display:inline-table;vertical-align:middle;margin:2px;font-size:inherit;table-layout:auto;` +
		`border-collapse:separate;border-spacing:0;border-left:1px solid;border-right:1px solid;border-radius:8px">`)
	widths := make([]int, len(rows[0]))
	height := 0
	for _, row := range rows {
		html.WriteString(`<tr style="background:none">`)
		extra := 0
		for j, cell := range row {
			html.WriteString(`<td style="padding:1px 7px;white-space:nowrap">` + cell.html + "</td>")
			widths[j] = max(widths[j], cell.width)
			extra = max(extra, cell.extra)
		}
		html.WriteString("</tr>")
		height += 1 + extra
	}
	f := Formula{
		text: "[ " + joinMap(rows, ", ", func(row []Formula) string { return "[ " + joinMap(row, ", ", Formula.PlainText) + " ]" }) + " ]",
		html: html.String() + "</table>",
		latex: `\left(\begin{array}{` + strings.Repeat("r", len(widths)) + "}\n" +
			joinMap(rows, ` \\`+"\n", latexRow) + "\n" + `\end{array}\right)`,
		width: 2, extra: height - 1,
	}
	for _, w := range widths {
		f.width += w + columnGap
	}
	if f.width > pageWidth || height > pageHeight {
		f.pages = []string{numberedTable(rows).LaTeX()}
	}
	return f
}

func numberedTable(rows [][]Formula) Table {
	t := Table{Header: [][]Formula{{{}}}, RowHeaders: 1}
	for j := range rows[0] {
		t.Header[0] = append(t.Header[0], Int(j+1))
	}
	for i, row := range rows {
		t.Rows = append(t.Rows, append([]Formula{Int(i + 1)}, row...))
	}
	return t
}

// MatrixText returns the rows as a list of lists with a row to a line and aligned columns.
func MatrixText(rows [][]Formula) string {
	widths := columnWidths(rows, func(f Formula) int { return textWidth(f.text) })
	return "[ " + joinMap(rows, ",\n  ", func(row []Formula) string {
		cells := make([]string, len(row))
		for j, cell := range row {
			cells[j] = pad(cell.text, widths[j], Right)
		}
		return "[ " + strings.Join(cells, ", ") + " ]"
	}) + " ]"
}

// YoungDiagram returns the diagram of a partition, in the English convention.
// Its text form has a line for each part.
func YoungDiagram(partition []int) Formula {
	if len(partition) == 0 {
		return Symbol("∅")
	}
	boxes := func(box, between string) string {
		return joinMap(partition, between, func(part int) string { return strings.Repeat(box, max(part, 0)) })
	}
	// Each box holds a transparent □, which is what remains without styles.
	const htmlBox = `<span style="display:inline-block;width:14px;height:14px;border:1px solid;margin:0 -1px -1px 0;` +
		`vertical-align:top;overflow:hidden"><span style="display:none">□</span></span>`
	return Formula{
		text: boxes("[]", "\n"),
		html: `<span style="display:inline-block;vertical-align:middle;text-align:left;line-height:0;white-space:nowrap;margin:2px">` +
			boxes(htmlBox, "<br>") + "</span>",
		latex: `\begin{array}{l}` + boxes(`\square\mkern-2mu`, `\\[-1.25ex]`+"\n") + `\end{array}`,
		width: 2 * slices.Max(partition), extra: len(partition) / 2,
	}
}
