package irreps

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/display"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/view"
)

const (
	// Up to this dimension, a representation inside a list shows its matrices.
	inlineDimension = 6
	screenRows      = 30
	screenMatrices  = 12
	screenOrbit     = 6
)

func (r *representation) summary() string {
	if r.finite == nil {
		return fmt.Sprintf("monomial representation of dimension %d", r.dimension())
	}
	return fmt.Sprintf("irreducible representation of dimension %d over %v", r.dimension(), r.finite.Field())
}

// Print implements interp.Value.
func (r *representation) Print(p *interp.Printer) {
	if p.Mode == interp.ViewMode && r.dimension() > inlineDimension {
		p.Text("<" + r.summary() + ">")
		return
	}
	r.Map.Print(p)
}

// Formula implements view.Inliner.
func (r *representation) Formula(v *view.Viewer) display.Formula {
	if r.dimension() > inlineDimension && !v.Complete {
		return display.Text(r.summary())
	}
	return r.Map.Formula(v)
}

// Present implements view.Presenter: the matrix of each generator.
func (r *representation) Present(v *view.Viewer) display.Node {
	generators := r.Source().Generators(v.Thread)
	nodes := []display.Node{display.Text(r.summary())}
	if r.finite != nil && v.Shown(r.dimension(), screenDimension) < r.dimension() {
		v.Omit("The matrices are too large to compute for a display. Image(rep, g) gives any of them.")
		return nodes[0]
	}
	shown := v.Shown(len(generators), screenMatrices)
	if shown < len(generators) {
		v.Omit("Showing the first %d of %d generators. Image(rep, g) gives any matrix.", shown, len(generators))
	}
	for _, g := range generators[:shown] {
		switch matrix := v.Whole(r.Image(v.Thread, g)).(type) {
		case display.Formula:
			label := display.Concat(v.Inline(g), display.Symbol(" ↦ ").WithText(" ->\n"))
			nodes = append(nodes, display.Concat(label, matrix))
		default:
			nodes = append(nodes, display.Concat(v.Inline(g), display.Symbol(" ↦").WithText(" ->")), matrix)
		}
	}
	return display.Stack(nodes...)
}

// A component is the ring of size by size matrices over the extension of a degree.
type component struct{ size, degree int }

func (f *family) component(i int) component {
	if f.field == nil {
		return component{f.monomials[i].Dimension(), 1}
	}
	return component{f.finite[i].Lift().Dimension(), f.finite[i].FieldDegree()}
}

// extensionFormula names an extension of a finite field, and for nil the complex numbers.
func extensionFormula(field *gf.Field, degree int) display.Formula {
	if field == nil {
		return display.Bold(display.Name("C"))
	}
	size := display.Int(int64(field.Characteristic()))
	if degree *= field.Degree(); degree > 1 {
		size = display.Sup(size, display.Int(degree))
	}
	return display.Concat(display.Name("GF"), display.Parens(size))
}

func (c component) formula(field *gf.Field) display.Formula {
	if c.size == 1 {
		return extensionFormula(field, c.degree)
	}
	return display.Concat(display.Sub(display.Ident("M"), display.Int(c.size)), display.Parens(extensionFormula(field, c.degree)))
}

// decomposition returns the group algebra as a sum of matrix rings.
func (f *family) decomposition() display.Formula {
	counts := map[component]int{}
	for i := range f.Len() {
		counts[f.component(i)]++
	}
	var summands []display.Formula
	for _, c := range slices.SortedFunc(maps.Keys(counts), func(a, b component) int { return cmp.Or(a.size-b.size, a.degree-b.degree) }) {
		summand := c.formula(f.field)
		if counts[c] > 1 {
			summand = display.Concat(display.Int(counts[c]), display.Symbol(" "), summand)
		}
		summands = append(summands, summand)
	}
	return display.Equation(display.Concat(extensionFormula(f.field, 1), display.Ident("G")), display.Join(" ⊕ ", summands...))
}

func orbitFormula(v *view.Viewer, orbit []int) display.Formula {
	items := make([]display.Formula, v.Shown(len(orbit), screenOrbit))
	for i := range items {
		items[i] = display.Int(orbit[i] + 1)
	}
	if len(items) < len(orbit) {
		items = append(items, display.Ellipsis())
	}
	return display.List(items...)
}

// Present implements view.Presenter: the Wedderburn decomposition, and a row for each representation.
func (f *family) Present(v *view.Viewer) display.Node {
	var header []display.Formula
	for _, title := range []string{"", "dimension", "constituents", "orbit", "field", "component"} {
		header = append(header, display.Text(title))
	}
	table := display.Table{Header: [][]display.Formula{header}, RowHeaders: 1}
	rows, _ := v.Corner(f.Len(), len(header), screenRows, len(header), "RepresentationInfo describes any representation.")
	for i := range rows {
		v.Poll()
		r, c := f.member(i), f.component(i)
		field := extensionFormula(f.field, c.degree)
		if f.field == nil {
			field = v.Inline(r.characterField(v.Thread))
		}
		table.Rows = append(table.Rows, []display.Formula{
			display.Int(i + 1), display.Int(r.dimension()), display.Join(" × ", display.Int(c.degree), display.Int(c.size)),
			orbitFormula(v, r.galoisOrbit(v.Thread)), field, c.formula(f.field),
		})
	}
	return display.Stack(f.decomposition(), table)
}

// Past this dimension a matrix over a finite field is not computed just to show its corner.
const screenDimension = 2000
