package groups

import (
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
)

// A view shows the generators of a group only while they have at most this many points or entries.
const viewedEntries = 120

// Print implements interp.Value.
func (g *Group) Print(p *interp.Printer) {
	t := p.Thread
	switch {
	case g.name != "" && (p.Mode != interp.StringMode || !g.isPermGroup()):
		p.Text(g.name)
	case g.natural != "":
		if p.Mode == interp.ViewMode {
			p.Text(g.natural[:3] + "( ")
		} else {
			p.Text(g.natural + "Group( ")
		}
		p.Value(pointSet(g.perms.MovedPoints()))
		p.Text(" )")
	case p.Mode == interp.ViewMode:
		g.printView(p)
	case g.isMatrixGroup():
		p.Text("Group(")
		if generators := g.Generators(t); len(generators) > 0 {
			p.Value(interp.ListOf(generators...))
		} else {
			p.Text("[],")
			p.Value(g.One(t))
		}
		p.Text(")")
	default:
		p.Text("Group( ")
		if generators := g.Generators(t); len(generators) > 0 {
			p.Value(interp.ListOf(generators...))
		} else {
			p.Value(g.One(t))
		}
		p.Text(" )")
	}
}

func (g *Group) printView(p *interp.Printer) {
	t, count := p.Thread, len(g.Names())
	switch {
	case g.isPermGroup() && g.Perms(t).IsTrivial():
		p.Text("Group(())")
	case g.isSummarized(t):
		p.Text("<" + g.noun())
		if g.isPcGroup() {
			p.Textf(" of size %v", g.Order(t))
		} else if g.isPermGroup() {
			p.Textf(" on %d points", len(g.Perms(t).MovedPoints()))
		}
		p.Text(" with " + interp.Count(count, "generator") + ">")
	default:
		p.Text("Group(")
		p.Value(interp.ListOf(g.Generators(t)...))
		p.Text(")")
	}
}

// isSummarized reports whether a view leaves out the generators.
func (g *Group) isSummarized(t *interp.Thread) bool {
	return g.isPcGroup() && g.whole || len(g.Names())*g.elementEntries(t) > viewedEntries
}

func (g *Group) noun() string {
	switch {
	case g.isPcGroup():
		return "pc group"
	case g.isMatrixGroup():
		return "matrix group"
	}
	return "permutation group"
}

// elementEntries returns how many numbers make up an element.
func (g *Group) elementEntries(t *interp.Thread) int {
	switch rep := g.rep.(type) {
	case *family:
		return rep.presentation.Len()
	case matrixRepresentation:
		return 2 * rep.dimension() * rep.dimension()
	}
	return g.Perms(t).Degree()
}

// pointSet returns ascending points as a list, which is a range if it can be, as in GAP.
func pointSet(points []int32) *interp.List {
	isRange := len(points) > 1
	for i := 2; i < len(points); i++ {
		isRange = isRange && points[i]-points[i-1] == points[1]-points[0]
	}
	if isRange {
		return interp.NewRange(interp.Int(points[0]+1), interp.Int(points[1]-points[0]), len(points))
	}
	return interp.Positions(points)
}
