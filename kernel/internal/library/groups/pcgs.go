package groups

import (
	"slices"

	"github.com/burnside-kernel/burnside/algebra/pc"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var pcgsFunctions = []declare.Function{
	define("PcGroupCode(code, order)", "The pc group that `CodePcGroup`, here or in GAP, describes by an integer. "+
		"The presentation is checked for consistency.",
		"IdGroup(PcGroupCode(2343, 8))", "[ 8, 4 ]", func(c *call) value {
			return fromPresentation(interp.Must(pc.FromCode(c.Context(), c.Big(0), c.Big(1))))
		}),
	define("CodePcGroup(G)", "The integer that describes the presentation of a solvable group on `Pcgs(G)`.",
		"CodePcGroup(QuaternionGroup(8))", "2343", func(c *call) value {
			s := pcgsOf(c.Thread, Arg(c, 0))
			if s == nil {
				c.Check(pc.ErrNotSolvable)
			}
			return interp.FromBig(s.presentation(c.Thread).Code())
		}),
	define("Pcgs(G)", "A polycyclic generating sequence with prime relative orders, or `fail` if `G` is not solvable.",
		"Pcgs(DihedralGroup(8))", "Pcgs([ f1, f2, f3 ])", func(c *call) value {
			if s := pcgsOf(c.Thread, Arg(c, 0)); s != nil {
				return s
			}
			return interp.Fail
		}),
	define("RelativeOrders(pcgs)", "The order of each generator modulo the later ones.",
		"RelativeOrders(Pcgs(CyclicGroup(12)))", "[ 2, 2, 3 ]",
		func(c *call) value {
			return interp.Freeze(interp.Ints(pcgsArg(c).presentation(c.Thread).RelativeOrders()))
		}),
	define("ExponentsOfPcElement(pcgs, g)", "The exponents with which `g` is a product of powers of the generators.",
		"G := CyclicGroup(12);; ExponentsOfPcElement(Pcgs(G), G.1^11)", "[ 1, 1, 2 ]", func(c *call) value {
			s := pcgsArg(c)
			if s.sequence == nil && s.group.Contains(c.Thread, c.Args[1]) {
				return interp.Ints(slices.Clone(c.Args[1].(*word).exponents))
			}
			x := s.group.Member(c.Thread, c.Args[1])
			return interp.Ints(s.sequence.Exponents(x))
		}),
	define("PcElementByExponents(pcgs, exponents)", "The product of the generators to the given powers.",
		"PcElementByExponents(Pcgs(CyclicGroup(12)), [1, 0, 2])", "f1*f3^2", func(c *call) value {
			s, exponents := pcgsArg(c), c.Ints(1)
			if len(exponents) != s.Len() {
				c.Errorf("there must be %s", interp.Count(s.Len(), "exponent"))
			}
			x := s.group.One(c.Thread)
			for i, e := range exponents {
				x = multiply(c.Thread, x, interp.Binary(c.Thread, interp.Pow, s.generators[i], interp.Int(e)))
			}
			return x
		}),
}

// A pcgs is a polycyclic generating sequence.
type pcgs struct {
	group      *Group
	generators []value
	sequence   *pc.Sequence // nil for the generators of a presentation, which need no action
}

func pcgsArg(c *call) *pcgs { return declare.Arg[*pcgs](c, 0, "the result of Pcgs") }

// pcgsOf returns nil if g is not solvable.
func pcgsOf(t *interp.Thread, g *Group) *pcgs {
	type key struct{}
	return Keep(g, key{}, func() *pcgs {
		if f, ok := g.rep.(*family); ok && g.whole {
			return &pcgs{group: g, generators: f.generators()}
		}
		sequence, err := pc.SequenceOf(t.Context(), g.Perms(t))
		if !unless(err, pc.ErrNotSolvable) {
			return nil
		}
		return &pcgs{g, g.elementsOf(t, sequence.Generators()), sequence}
	})
}

func (s *pcgs) presentation(t *interp.Thread) *pc.Presentation {
	if s.sequence == nil {
		return s.group.rep.(*family).presentation
	}
	return interp.Must(s.sequence.Presentation(t.Context()))
}

func (*pcgs) Kind() string { return "a pcgs" }

func (s *pcgs) Print(p *interp.Printer) {
	p.Text("Pcgs(")
	p.Entries(s)
	p.Text(")")
}

func (s *pcgs) Len() int { return len(s.generators) }

func (s *pcgs) At(_ *interp.Thread, i int) value { return s.generators[i] }
