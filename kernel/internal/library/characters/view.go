package characters

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/burnside-kernel/burnside/algebra/character"
	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/display"
	"github.com/burnside-kernel/burnside/display/chart"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
	"github.com/burnside-kernel/burnside/kernel/internal/library/view"
)

// A table with up to wholeSide classes is shown whole, and a larger one by its corner.
const (
	wholeSide     = 48
	cornerRows    = 12
	cornerColumns = 7
)

var displays = []declare.Function{{
	Signature: "Display(t, options)", When: onTable,
	Help: "Shows a part of a table. The record may have `classes` (positions), `chars` (positions or class functions), `powermap := false` and `centralizers := false`. " +
		"Plain `Display(t)` shows ten times as much as `t` does, and the power maps.",
	Example: `Display(CharacterTable("Cyclic", 2), rec(chars := [2], powermap := false));`, Own: true,
	Output: "Character table of C2: order 2, 2 classes\nclass  1a  2a\n size   1   1\n-------------\n  X.2   1  -1",
	Run:    displayPart,
}}

// A part is a choice of the rows and columns of a table.
type part struct {
	rows, columns []int
	powerMaps     bool
	noSizes       bool
	functions     []*ClassFunction // shown after the rows
}

func firstPositions(count int) []int {
	positions := make([]int, count)
	for i := range positions {
		positions[i] = i
	}
	return positions
}

// Present implements view.Presenter.
func (t *Table) Present(v *view.Viewer) display.Node {
	n := t.table.Len()
	rows, columns := n, n
	if v.Complete || v.Shown(n, wholeSide) < n {
		rows, columns = v.Corner(n, n, cornerRows, cornerColumns,
			"Display(t, rec(chars := [...], classes := [...])) shows any part, and Irr(t)[i][j] any entry.")
	}
	roomy := !v.Complete && v.Shown(2, 1) > 1
	return t.grid(v, part{rows: firstPositions(rows), columns: firstPositions(columns), powerMaps: roomy && columns == n})
}

func displayPart(c *call) value {
	t, options := TableArg(c, 0), c.Record(1)
	known := []string{"chars", "classes", "powermap", "centralizers"}
	for _, name := range options.Names() {
		if !slices.Contains(known, name) {
			c.Errorf("there is no option %s (the options are %s)", name, strings.Join(known, ", "))
		}
	}
	chosen := func(name string) []int {
		switch given := options.Get(name); {
		case given == nil:
			return firstPositions(min(t.table.Len(), view.MaxEntries+1))
		case interp.IsInteger(given):
			return []int{t.classArg(c.Part(name, given), 0)}
		default:
			return t.classesArg(c.Part(name, given), 0)
		}
	}
	p := part{columns: chosen("classes"), powerMaps: t.table.Len() <= largestListed}
	if chars, ok := options.Get("chars").(*interp.List); ok && chars.Len() > 0 && declare.Is[interp.Sequence](chars.At(c.Thread, 0)) {
		p.functions = t.functionsArg(c.Part("chars", chars), 0)
	} else {
		p.rows = chosen("chars")
	}
	if given := options.Get("centralizers"); given != nil {
		p.noSizes = !c.Part("centralizers", given).Bool(0)
	}
	if given := options.Get("powermap"); given != nil {
		p.powerMaps = c.Part("powermap", given).Bool(0)
	}
	if max(1, len(p.rows)+len(p.functions))*max(1, len(p.columns)) > view.MaxEntries {
		c.Errorf("this part passes the limit of %d entries; choose fewer chars or classes", view.MaxEntries)
	}
	view.Show(c.Thread, t.grid(&view.Viewer{Thread: c.Thread, Complete: true}, p))
	return nil
}

func (t *Table) grid(v *view.Viewer, p part) display.Table {
	grid := display.Table{Caption: t.caption(v), Header: t.header(v, p), RowHeaders: 1}
	var irrationals legend
	for _, i := range p.rows {
		row := []display.Formula{display.Sub(display.Ident("χ"), display.Int(i+1)).WithText(fmt.Sprint("X.", i+1))}
		if label, ok := t.table.CharacterLabel(i); ok {
			row[0] = labelFormula(label)
		}
		for _, j := range p.columns {
			row = append(row, irrationals.formula(v, interp.Must(t.table.Entry(v.Context(), i, j))))
		}
		grid.Rows = append(grid.Rows, row)
	}
	for i, f := range p.functions {
		row := []display.Formula{display.Sub(display.Ident("ψ"), display.Int(i+1)).WithText(fmt.Sprint("Y.", i+1))}
		for _, j := range p.columns {
			row = append(row, irrationals.formula(v, f.number(v.Thread, j)))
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

// header has the names, labels and sizes of the classes, and perhaps the power maps.
func (t *Table) header(v *view.Viewer, p part) [][]display.Formula {
	var header [][]display.Formula
	add := func(title string, at func(j int) display.Formula) {
		row := []display.Formula{display.Text(title)}
		for _, j := range p.columns {
			v.Poll()
			row = append(row, at(j))
		}
		header = append(header, row)
	}
	// The name of a class depends on all those before it.
	const mostNamed = 250_000
	named := slices.Max(append([]int{0}, p.columns...)) + 1
	if p.powerMaps {
		named = t.table.Len()
	}
	name := func(j int) display.Formula { return display.Int(j + 1) }
	if named <= mostNamed {
		names := interp.Must(t.table.ClassNames(v.Context(), named))
		name = func(j int) display.Formula { return display.Name(names[j]) }
	}
	add("class", name)
	if _, labelled := t.table.ClassLabel(0); labelled {
		add("cycles", func(j int) display.Formula {
			label, _ := t.table.ClassLabel(j)
			return labelFormula(label)
		})
	}
	if !p.noSizes {
		add("size", func(j int) display.Formula { return v.Integer(t.table.ClassSize(j)) })
	}
	if p.powerMaps {
		for _, prime := range primeDivisors(v.Thread, t.table) {
			add(fmt.Sprint(prime, "P"), func(j int) display.Formula { return name(interp.Must(t.table.Power(v.Context(), j, prime))) })
		}
	}
	return header
}

// primeDivisors returns the primes that divide the order of the group.
func primeDivisors(thread *interp.Thread, t *character.Table) []int {
	var primes []int
	rest, remainder := new(big.Int).Set(t.Order()), new(big.Int)
	for p := big.NewInt(2); rest.BitLen() > 1; p.Add(p, big.NewInt(1)) {
		thread.Poll()
		if remainder.Rem(rest, p).Sign() == 0 {
			primes = append(primes, int(p.Int64()))
		}
		for remainder.Sign() == 0 {
			remainder.Rem(rest.Quo(rest, p), p)
		}
	}
	return primes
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
