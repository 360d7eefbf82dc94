package display

import "strings"

// tableStyle makes the headers stick while the body scrolls. The colours are JupyterLab's theme
// variables. An untrusted notebook drops it, and JupyterLab's own table style remains.
const tableStyle = `<style>` +
	`div.bs-table{max-height:36em;overflow:auto;width:fit-content;max-width:100%;margin-bottom:.4em}` +
	`div.bs-table>table{border-collapse:separate;border-spacing:0;margin:0;table-layout:auto;font-size:inherit;font-variant-numeric:tabular-nums}` +
	`div.bs-table>table>*>tr>*{padding:.2em .6em;text-align:right;white-space:nowrap;max-width:none}` +
	`div.bs-table>table>thead{position:sticky;top:0;z-index:2}` +
	`div.bs-table>table>*>tr>th{background:var(--jp-layout-color1,Canvas)}` +
	`div.bs-table>table>thead>tr:last-child>th{border-bottom:1px solid}` +
	`div.bs-named>table>*>tr>th:first-child{position:sticky;left:0;z-index:1}` +
	`</style>`

// HTML returns the table in a scrolling box, with sticky header rows and first row header.
func (t Table) HTML() string {
	rows, align := t.grid()
	if rows == nil {
		return t.surround("", "\n", Node.HTML)
	}
	class := "bs-table"
	if t.RowHeaders > 0 {
		class += " bs-named"
	}
	var b strings.Builder
	writeRows := func(section string, rows [][]Formula, headers int) {
		if len(rows) == 0 {
			return
		}
		b.WriteString("<" + section + ">")
		for _, row := range rows {
			b.WriteString("<tr>")
			for j, cell := range row {
				tag := "td"
				if j < headers {
					tag = "th"
				}
				b.WriteString("<" + tag + cellStyle(cell, align[j]) + ">" + cell.html + "</" + tag + ">")
			}
			b.WriteString("</tr>\n")
		}
		b.WriteString("</" + section + ">")
	}
	b.WriteString(`<div class="` + class + `"><table>`)
	writeRows("thead", rows[:len(t.Header)], len(align))
	writeRows("tbody", rows[len(t.Header):], t.RowHeaders)
	b.WriteString("</table></div>" + tableStyle)
	return t.surround(b.String(), "\n", Node.HTML)
}

func cellStyle(cell Formula, align Alignment) string {
	var styles []string
	if align == Left {
		styles = append(styles, "text-align:left")
	}
	if cell.width > pageWidth {
		styles = append(styles, "white-space:normal;overflow-wrap:anywhere;min-width:20em")
	}
	if styles == nil {
		return ""
	}
	return ` style="` + strings.Join(styles, ";") + `"`
}
