package groups

import (
	"slices"

	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var classFunctions = []declare.Function{
	define("ConjugacyClasses(G)", "The conjugacy classes, the identity first, in the order of the columns of `CharacterTable(G)`.",
		"List(ConjugacyClasses(SymmetricGroup(4)), Size)", "[ 1, 6, 3, 8, 6 ]", func(c *call) value { return Arg(c, 0).Classes(c.Thread) }),
	define("ConjugacyClass(G, g)", "The class of an element. Its size needs only the centralizer, not the other classes.",
		"Size(ConjugacyClass(SymmetricGroup(30), (1,2,3)))", "8120", func(c *call) value {
			return &Class{group: Arg(c, 0), representative: Arg(c, 0).Member(c.Thread, c.Args[1])}
		}),
	define("NrConjugacyClasses(G)", "The number of conjugacy classes.", "NrConjugacyClasses(MathieuGroup(11))", "10",
		func(c *call) value { return interp.FromBig(ask(c.Thread, Arg(c, 0), (*group.Group).ClassCount)) }),
	define("RationalClasses(G)", "The unions of the classes whose elements generate conjugate cyclic groups.",
		"Length(RationalClasses(AlternatingGroup(5)))", "4", func(c *call) value {
			g := Arg(c, 0)
			all := interp.Must(ask(c.Thread, g, (*group.Group).Classes).Rational(c.Context()))
			return interp.Lazy(len(all), func(t *interp.Thread, i int) value { return g.rationalClass(t, all[i]) })
		}),
	define("RationalClass(G, g)", "The rational class of an element.",
		"Size(RationalClass(AlternatingGroup(5), (1,2,3,4,5)))", "24", func(c *call) value {
			g := Arg(c, 0)
			x, classes := g.Member(c.Thread, c.Args[1]), ask(c.Thread, g, (*group.Group).Classes)
			index, all := interp.Must(classes.ClassOf(c.Context(), x)), interp.Must(classes.Rational(c.Context()))
			r := g.rationalClass(c.Thread, all[slices.IndexFunc(all, func(part []int) bool { return slices.Contains(part, index) })])
			r.representative = g.Element(c.Thread, x)
			return r
		}),
	define("Representative(domain)", "The element that a class or a coset was made from, or some element of another domain.",
		"Representative(ConjugacyClass(SymmetricGroup(4), (2,4)))", "(2,4)", func(c *call) value {
			if domain, ok := c.Args[0].(interface{ Representative(*interp.Thread) value }); ok {
				return domain.Representative(c.Thread)
			}
			if g, ok := c.Args[0].(*Group); ok {
				return append(slices.Clone(g.Generators(c.Thread)), g.One(c.Thread))[0]
			}
			for item := range c.Each(0) {
				return item
			}
			c.Errorf("the domain is empty")
			return nil
		}),
	define("ActingDomain(class)", "The group of a conjugacy class, or the subgroup of a right coset.",
		"Size(ActingDomain(ConjugacyClass(SymmetricGroup(4), (1,2))))", "24",
		func(c *call) value { return declare.Arg[subset](c, 0, "a conjugacy class or a right coset").Group() }),
	define("IsConjugate(G, x, y)", "Whether two elements, or two groups, are conjugate under `G`.",
		"IsConjugate(AlternatingGroup(4), (1,2,3), (1,3,2))", "false", func(c *call) value {
			g := Arg(c, 0)
			for i, v := range c.Args[1:] {
				if h, ok := v.(*Group); ok {
					v = h.One(c.Thread)
				}
				if !g.isAlike(c.Thread, v) {
					c.Reject(i+1, "an element or a subgroup of the same sort as G")
				}
			}
			return interp.FromBool(action{group: g}.transporter(c.Thread, c.Args[1], c.Args[2]) != nil)
		}),
}
