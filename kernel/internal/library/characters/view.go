package characters

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/burnside-kernel/burnside/algebra/character"
	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/display"
	"github.com/burnside-kernel/burnside/display/chart"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/view"
)

// A table with up to wholeSide classes is shown whole, and a larger one by its corner.
const (
	wholeSide     = 48
	cornerRows    = 16
	cornerColumns = 8
)

// Present implements view.Presenter.
func (t *Table) Present(v *view.Viewer) display.Node {
	n := t.table.Len()
	rows, columns := n, n
	if v.Complete || v.Shown(n, wholeSide) < n {
		rows, columns = v.Corner(n, n, cornerRows, cornerColumns, "Display(t) shows more, and Irr(t)[i][j] gives any entry.")
	}
	grid := display.Table{Caption: t.caption(v), Header: t.header(v, columns), RowHeaders: 1}
	var irrationals legend
	for i := range rows {
		row := []display.Formula{display.Sub(display.Ident("χ"), display.Int(i+1)).WithText(fmt.Sprint("X.", i+1))}
		if label, ok := t.table.CharacterLabel(i); ok {
			row[0] = labelFormula(label)
		}
		for j := range columns {
			row = append(row, irrationals.formula(v, interp.Must(t.table.Entry(v.Context(), i, j))))
		}
		grid.Rows = append(grid.Rows, row)
	}
	grid.Legend = irrationals.lines
	return grid
}

func (t *Table) caption(v *view.Viewer) display.Formula {
	const longestName = 60
	name := t.table.Name()
	if t.group != nil {
		var whole bool
		if name, whole = interp.Abridge(v.Thread, t.group, longestName); !whole || name[0] == '<' {
			name = "a group"
		}
	}
	classes := "1 class"
	if t.table.Len() > 1 {
		classes = fmt.Sprintf("%d classes", t.table.Len())
	}
	return display.Concat(display.Text("Character table of "+name+": order "), v.Integer(t.table.Order()), display.Text(", "+classes))
}

// header has the names, labels and sizes of the classes. Display adds the power maps.
func (t *Table) header(v *view.Viewer, columns int) [][]display.Formula {
	names := interp.Must(t.table.ClassNames(v.Context(), columns))
	var header [][]display.Formula
	add := func(title string, at func(j int) display.Formula) {
		row := []display.Formula{display.Text(title)}
		for j := range columns {
			v.Poll()
			row = append(row, at(j))
		}
		header = append(header, row)
	}
	add("class", func(j int) display.Formula { return display.Name(names[j]) })
	if _, labelled := t.table.ClassLabel(0); labelled {
		add("cycles", func(j int) display.Formula {
			label, _ := t.table.ClassLabel(j)
			return labelFormula(label)
		})
	}
	add("size", func(j int) display.Formula { return v.Integer(t.table.ClassSize(j)) })
	if roomy := !v.Complete && v.Shown(2, 1) > 1; !roomy || columns < t.table.Len() {
		return header
	}
	for _, p := range primeElementOrders(t.table) {
		images := interp.Must(t.table.PowerMap(v.Context(), p))
		add(fmt.Sprint(p, "P"), func(j int) display.Formula { return display.Name(names[images[j]]) })
	}
	return header
}

// primeElementOrders returns the primes that divide the order of the group.
func primeElementOrders(t *character.Table) []int {
	var primes []int
	for j := range t.Len() {
		if order := t.ElementOrder(j); isPrime(big.NewInt(int64(order))) {
			primes = append(primes, order)
		}
	}
	return slices.Compact(slices.Sorted(slices.Values(primes)))
}

// labelFormula writes partitions with exponents for repeated parts, as in (3,1^2).
func labelFormula(label character.Label) display.Formula {
	var shapes []display.Formula
	for _, shape := range label.Shapes {
		shapes = append(shapes, shapeFormula(shape))
	}
	formula := display.Parens(display.Join("|", shapes...))
	if sign := map[int]string{1: "+", -1: "−"}[label.Half]; sign != "" {
		return display.Concat(formula, display.Symbol(sign).WithText(strings.ReplaceAll(sign, "−", "-")))
	}
	return formula
}

func shapeFormula(shape partition.Partition) display.Formula {
	if len(shape) == 0 {
		return display.Symbol("∅").WithText("-")
	}
	var runs []display.Formula
	for _, run := range shape.Runs() {
		part := display.Int(run.Part)
		if run.Count > 1 {
			part = display.Sup(part, display.Int(run.Count))
		}
		runs = append(runs, part)
	}
	return display.Join(",", runs...)
}

// A legend gives letters to irrationalities. One letter serves a number, its
// complex conjugate and their negatives.
type legend struct {
	known map[string]display.Formula
	lines []display.Formula
}

func (l *legend) formula(v *view.Viewer, x number) display.Formula {
	if x.IsRational() {
		return v.Inline(box(x))
	}
	key := x.String()
	if known, ok := l.known[key]; ok {
		return known
	}
	if l.known == nil {
		l.known = map[string]display.Formula{}
	}
	letter := display.Ident(legendLetter(len(l.lines)))
	conjugate := display.Overline(letter).WithText("/" + letter.PlainText())
	l.known[x.Conjugate().Neg().String()], l.known[x.Conjugate().String()] = display.Neg(conjugate), conjugate
	l.known[x.Neg().String()], l.known[key] = display.Neg(letter), letter
	meaning := v.Inline(box(x))
	text := letter.PlainText() + " = " + meaning.PlainText()
	if q, ok := x.Quadratic(); ok && meaning.PlainText() == key {
		text += " = " + quadraticText(q)
	}
	l.lines = append(l.lines, display.Equation(letter, meaning).WithText(text))
	return letter
}

// legendLetter returns A, ..., Z, AA, AB and so on, without the E of E(n).
func legendLetter(index int) string {
	const letters = "ABCDFGHIJKLMNOPQRSTUVWXYZ"
	if index >= len(letters) {
		return legendLetter(index/len(letters)-1) + legendLetter(index%len(letters))
	}
	return letters[index : index+1]
}

func quadraticText(q cyclotomic.Quadratic) string {
	root := display.Term(display.Number(q.B.String()), display.Sqrt(display.Int(q.Root)))
	if q.A.Sign() != 0 {
		root = display.Sum(display.Number(q.A.String()), root)
	}
	if q.D.Cmp(big.NewInt(1)) != 0 {
		root = display.Frac(root, display.Number(q.D.String()))
	}
	return root.PlainText()
}

// Formula implements view.Inliner.
func (f *ClassFunction) Formula(v *view.Viewer) display.Formula { return v.List(f) }

// HeatmapShape returns the size of the table, for Heatmap.
func (t *Table) HeatmapShape(*interp.Thread) (rows, columns int) { return t.table.Len(), t.table.Len() }

// HeatmapSigns returns the signs of the entries in some rows and columns, for Heatmap.
func (t *Table) HeatmapSigns(thread *interp.Thread, rows, columns []int) []chart.Sign {
	entries := interp.Must(t.table.Submatrix(thread.Context(), rows, columns))
	signs := make([]chart.Sign, len(entries))
	for k, x := range entries {
		switch thread.Poll(); {
		case x.IsZero():
			signs[k] = chart.Zero
		case !x.IsReal():
			signs[k] = chart.NonReal
		case x.IsRational() && isNegative(x), !x.IsRational() && real(x.Complex128()) < 0:
			signs[k] = chart.Negative
		default:
			signs[k] = chart.Positive
		}
	}
	return signs
}
