package groups

import (
	"strings"

	"github.com/burnside-kernel/burnside/display"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/view"
)

// Formula gives the rich display of a group: its name, its generators if they are short, or else its sort.
func (g *Group) Formula(v *view.Viewer) display.Formula {
	switch {
	case g.name != "":
		return display.Text(g.name)
	case g.natural != "":
		points := g.perms.MovedPoints()
		if int(points[len(points)-1]) == len(points)-1 {
			return display.Sub(display.Ident(g.natural[:1]), display.Int(len(points)))
		}
		return display.Concat(display.Name(g.natural[:3]), display.Parens(v.Inline(pointSet(points))))
	case g.isSummarized(v.Thread) && !v.Complete:
		return display.Text(strings.Trim(interp.Format(v.Thread, interp.ViewMode, g), "<>"))
	}
	generators := g.Generators(v.Thread)
	if len(generators) == 0 {
		generators = []value{g.One(v.Thread)}
	}
	formulas := make([]display.Formula, len(generators))
	for i, x := range generators {
		formulas[i] = v.Inline(x)
	}
	return display.Delimit("⟨", display.Join(", ", formulas...), "⟩")
}

func (w *word) Formula(*view.Viewer) display.Formula {
	var factors []display.Formula
	for i, name := range w.family.presentation.Names() {
		factor := display.Ident(name[:1])
		if len(name) > 1 {
			factor = display.Sub(factor, display.Number(name[1:]))
		}
		if e := w.exponents[i]; e > 1 {
			factors = append(factors, display.Sup(factor, display.Int(e)))
		} else if e == 1 {
			factors = append(factors, factor)
		}
	}
	if factors == nil {
		return display.Int(1)
	}
	return display.Product(factors...)
}

// Formula gives the rich display of a class.
func (c *Class) Formula(v *view.Viewer) display.Formula {
	return display.Sup(v.Inline(c.Representative(v.Thread)), display.Ident("G"))
}

func (c *coset) Formula(v *view.Viewer) display.Formula {
	return display.Product(v.Inline(c.subgroup), v.Inline(c.representative))
}

// Formula gives the rich display of a homomorphism: the images of the generators.
func (m *Map) Formula(v *view.Viewer) display.Formula {
	if m.label != "" {
		return display.Text(strings.Trim(m.label, "<>"))
	}
	generators, images := interp.ListOf(m.source.Generators(v.Thread)...), interp.NewList(m.images(v.Thread, m.source))
	return display.Join(" → ", v.List(generators), v.List(images))
}
