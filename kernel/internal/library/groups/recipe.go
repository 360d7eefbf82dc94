package groups

// How the values of this package are rebuilt in another process.

import (
	"slices"
	"sync/atomic"

	"github.com/burnside-kernel/burnside/algebra/pc"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

// An origin is a call of a constructor. Repeating it restores what generators
// alone do not: a proved order, an invariant form, the factors of a product, and
// the structure and the base that decide the order of the classes.
type origin struct {
	function string
	args     []value
	position int // of the group in the list that the call returns, from 1; or 0
	depth    int // of the origins within args
}

// Past this many steps a computed subgroup is rebuilt from its generators, so
// that a loop such as H := H^g does not keep every group that it passes.
const maxOriginDepth = 32

// subgroupsMade numbers the computed subgroups, which tells a new one from one that a call only passes on.
var subgroupsMade atomic.Int64

// madeBy records the call that computed g, unless g is older than the given count of subgroups.
func (g *Group) madeBy(since int64, from origin) *Group {
	if g.serial <= since || g.origin != nil {
		return g
	}
	for _, arg := range from.args {
		if parent, ok := arg.(*Group); ok && parent.origin != nil {
			from.depth = max(from.depth, parent.origin.depth+1)
		}
	}
	if from.depth <= maxOriginDepth {
		g.origin = &from
	}
	return g
}

// traced has functions record themselves as the origin of the subgroups that they compute.
func traced(functions ...declare.Function) []declare.Function {
	for i, f := range functions {
		functions[i].Run = func(c *call) value {
			since, args := subgroupsMade.Load(), c.Args
			result := f.Run(c)
			if subgroupsMade.Load() == since {
				return result
			}
			c.Args = args
			if g, ok := result.(*Group); ok {
				g.madeBy(since, *originOf(c))
			} else if list, ok := result.(*interp.List); ok && allGroups([]value{list}) {
				from := originOf(c)
				for _, item := range interp.Items(c.Thread, list) {
					from.position++
					item.(*Group).madeBy(since, *from)
				}
			}
			return result
		}
	}
	return functions
}

func originOf(c *call) *origin {
	o := &origin{function: c.Name}
	for _, arg := range c.Args {
		o.args = append(o.args, interp.StructuralCopy(c.Thread, arg))
	}
	return o
}

var rebuilders = map[string]func(c *call) value{
	"groups.call": func(c *call) value { return c.Invoke(c.String(0), c.Items(1)...) },
	"groups.named": func(c *call) value {
		made := c.Part("the group", c.Invoke(c.String(1), c.Items(2)...))
		if position := c.Natural(3); position > 0 {
			made = c.Part("the group", interp.Entry(c.Thread, made.Sequence(0), position))
		}
		g := Arg(made, 0)
		g.name = c.String(0)
		return g
	},
	"groups.class": func(c *call) value {
		return &Class{group: Arg(c, 0), representative: Arg(c, 0).Member(c.Thread, c.Args[1]), listed: c.Bool(2)}
	},
	"groups.matrixSubgroup": func(c *call) value {
		return &Group{name: c.String(0), rep: Arg(c, 1).rep, generators: append([]value{}, c.Items(2)...)}
	},
	"groups.pcGroup": func(c *call) value {
		g := &Group{name: c.String(0), rep: familyArg(c, 1), generators: append([]value{}, c.Items(2)...), whole: c.Bool(3)}
		if g.whole {
			g.order = familyArg(c, 1).presentation.Order()
		}
		return g
	},
	"groups.presentation": func(c *call) value {
		p := interp.Must(pc.FromCode(c.Context(), c.Big(0), c.Big(1)))
		var names []string
		for _, name := range c.Items(2) {
			names = append(names, c.Part("a name", name).String(0))
		}
		if !slices.Equal(names, p.Names()) {
			p = interp.Must(pc.New(c.Context(), pc.Relations{Orders: p.RelativeOrders(), Names: names, Power: p.Power, Conjugate: p.Conjugate}))
		}
		return &family{presentation: p, rebuilt: true}
	},
	"groups.pcgs": func(c *call) value {
		generators := make([]perm.Perm, len(c.Args))
		for i := range generators {
			generators[i] = c.Perm(i)
		}
		f := fromPcgs(c.Thread, generators).rep.(*family)
		f.rebuilt = true
		return f
	},
	"groups.word": func(c *call) value {
		f, exponents := familyArg(c, 0), c.Ints(1)
		if !slices.EqualFunc(exponents, f.presentation.RelativeOrders(), func(e, order int) bool { return 0 <= e && e < order }) {
			c.Reject(1, "an exponent vector")
		}
		return &word{f, exponents}
	},
}

func familyArg(c *call, i int) *family { return declare.Arg[*family](c, i, "a pc presentation") }

func callRecipe(function string, args ...value) (string, []value) {
	return "groups.call", []value{interp.NewString(function), interp.ListOf(args...)}
}

// Recipe implements interp.Portable.
func (g *Group) Recipe(t *interp.Thread) (string, []value) {
	name, from := interp.NewString(g.name), g.origin
	if g.natural != "" {
		from = &origin{function: g.natural + "Group", args: []value{pointSet(g.perms.MovedPoints())}}
	}
	if from == nil {
		generators := interp.ListOf(g.Generators(t)...)
		if f, ok := g.rep.(*family); ok {
			return "groups.pcGroup", []value{name, f, generators, interp.FromBool(g.whole)}
		}
		if m, ok := g.rep.(matrixRepresentation); ok && !g.whole {
			return "groups.matrixSubgroup", []value{name, m.owner(), generators}
		}
		from = &origin{function: "Group", args: []value{generators, g.One(t)}}
	}
	return "groups.named", []value{name, interp.NewString(from.function), interp.ListOf(from.args...), interp.Int(from.position)}
}

// A family is a value only so that the words and groups of a recipe can share it.
func (*family) Kind() string { return "a pc presentation" }

func (*family) Print(p *interp.Printer) { p.Text("<a pc presentation>") }

func (f *family) Recipe(t *interp.Thread) (string, []value) {
	if f.derived {
		return "groups.pcgs", interp.Items(t, interp.Map(f.sequence(t).Generators(), interp.FromPerm))
	}
	p := f.presentation
	return "groups.presentation", []value{interp.FromBig(p.Code()), interp.FromBig(p.Order()), interp.Map(p.Names(), interp.NewString)}
}

func (w *word) Recipe(*interp.Thread) (string, []value) {
	return "groups.word", []value{w.family, interp.Ints(slices.Clone(w.exponents))}
}

// Recipe implements interp.Portable.
func (c *Class) Recipe(t *interp.Thread) (string, []value) {
	return "groups.class", []value{c.group, c.Representative(t), interp.FromBool(c.listed)}
}

func (r *rationalClass) Recipe(*interp.Thread) (string, []value) {
	return callRecipe("RationalClass", r.group, r.representative)
}

func (c *coset) Recipe(*interp.Thread) (string, []value) {
	return callRecipe("RightCoset", c.subgroup, c.representative)
}

func (r *transversal) Recipe(*interp.Thread) (string, []value) {
	return callRecipe("RightTransversal", r.group, r.subgroup)
}

func (s *pcgs) Recipe(*interp.Thread) (string, []value) { return callRecipe("Pcgs", s.group) }

// Recipe implements interp.Portable.
func (m *Map) Recipe(t *interp.Thread) (string, []value) {
	return callRecipe("GroupHomomorphismByImages", m.source, m.Range(t),
		interp.ListOf(m.source.Generators(t)...), interp.NewList(m.images(t, m.source)))
}

func (s *subgroupClass) Recipe(*interp.Thread) (string, []value) {
	return callRecipe("ConjugacyClassSubgroups", s.group, s.representative)
}

func (d *doubleCoset) Recipe(*interp.Thread) (string, []value) {
	return callRecipe("DoubleCoset", d.left, d.representative, d.right)
}
