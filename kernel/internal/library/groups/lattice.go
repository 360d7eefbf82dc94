package groups

import (
	"iter"
	"math/big"

	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var latticeFunctions = []declare.Function{
	define("ConjugacyClassesSubgroups(G)", "The classes of subgroups of a group of order up to 10000, by increasing order.",
		"List(ConjugacyClassesSubgroups(SmallGroup(12, 3)), Size)", "[ 1, 3, 4, 1, 1 ]",
		func(c *call) value { return interp.Freeze(interp.NewList(subgroupClasses(c, false))) }),
	define("ConjugacyClassesMaximalSubgroups(G)", "The classes of maximal subgroups of a group of order up to 10000.",
		"Set(ConjugacyClassesMaximalSubgroups(SmallGroup(12, 3)), Size)", "[ 1, 4 ]",
		func(c *call) value { return interp.Freeze(interp.NewList(subgroupClasses(c, true))) }),
	define("MaximalSubgroupClassReps(G)", "One group from each of the `ConjugacyClassesMaximalSubgroups`.",
		"Set(MaximalSubgroupClassReps(SL(2, 3)), Size)", "[ 6, 8 ]", func(c *call) value {
			return interp.Map(subgroupClasses(c, true), func(class value) value { return class.(*subgroupClass).representative })
		}),
	define("AllSubgroups(G)", "All subgroups of a group of order up to 10000.", "Length(AllSubgroups(DihedralGroup(8)))", "10",
		func(c *call) value { return allMembers(c, subgroupClasses(c, false)...) }),
	define("MaximalSubgroups(G)", "All maximal subgroups of a group of order up to 10000.", "Length(MaximalSubgroups(DihedralGroup(12)))", "6",
		func(c *call) value { return interp.Freeze(allMembers(c, subgroupClasses(c, true)...)) }),
	define("ConjugacyClassSubgroups(G, H)", "The class of the conjugates of a subgroup, also written `H^G`.",
		"Size(ConjugacyClassSubgroups(Group((1,2,3,4), (1,2)), Group((1,2,3))))", "4",
		func(c *call) value { return classOfSubgroup(c.Thread, Arg(c, 0), Arg(c, 1)) }),
	define("ConjugateSubgroups(G, H)", "The list of the conjugates of a subgroup.", "Length(ConjugateSubgroups(Group((1,2,3,4), (1,2)), Group((1,2))))", "6",
		func(c *call) value { return allMembers(c, classOfSubgroup(c.Thread, Arg(c, 0), Arg(c, 1))) }),
	define("FrattiniSubgroup(G)", "The intersection of the maximal subgroups. Unless `G` is nilpotent, its order must be at most 10000.",
		"Size(FrattiniSubgroup(SL(2, 3)))", "2", func(c *call) value { return frattini(c.Thread, Arg(c, 0)) }),
}

// A subgroupClass is a conjugacy class of subgroups.
type subgroupClass struct {
	group, representative *Group
	size                  value // nil until needed
	normalizer            *Group
}

func classOfSubgroup(t *interp.Thread, g, h *Group) *subgroupClass {
	g.Subgroup(t, h)
	return &subgroupClass{group: g, representative: h}
}

func subgroupClasses(c *call, onlyMaximal bool) []value {
	type key struct{}
	g := Arg(c, 0)
	found := ask(c.Thread, g, (*group.Group).SubgroupClasses)
	all := Keep(g, key{}, func() []value {
		classes := interp.MakeItems(c.Thread, len(found))
		for i, class := range found {
			c.Poll()
			classes[i] = &subgroupClass{group: g, representative: g.subByGenerators(c.Thread, class.Representative), size: interp.Int(class.Size)}
		}
		return classes
	})
	chosen := []value{}
	for i, class := range all {
		if !onlyMaximal || found[i].Maximal {
			chosen = append(chosen, class)
		}
	}
	return chosen
}

func allMembers(c *call, classes ...value) *interp.List {
	members := interp.NewList(nil)
	for _, class := range classes {
		for h := range c.Part("the class", class).Each(0) {
			members.Add(c.Thread, h)
		}
	}
	return members
}

// frattini uses that a nilpotent G has the Frattini subgroup G' G^r, where r is the product of the primes in its order.
func frattini(t *interp.Thread, g *Group) *Group {
	ctx, whole := t.Context(), g.Perms(t)
	if interp.Must(whole.IsNilpotent(ctx)) {
		r := big.NewInt(1)
		for _, p := range orderPrimes(t, g) {
			r.Mul(r, big.NewInt(int64(p)))
		}
		var powers []perm.Perm
		for _, x := range whole.Generators() {
			powers = append(powers, x.PowBig(r))
		}
		return g.subByGenerators(t, interp.Must(interp.Must(whole.DerivedSubgroup(ctx)).Closure(ctx, powers)))
	}
	common := whole
	for _, class := range interp.Must(whole.SubgroupClasses(ctx)) {
		if class.Maximal {
			common = interp.Must(common.Intersection(ctx, class.Representative))
		}
	}
	return g.subByGenerators(t, interp.Must(whole.Core(ctx, common)))
}

func (*subgroupClass) Kind() string { return "a class of subgroups" }

func (s *subgroupClass) Print(p *interp.Printer) {
	if p.Mode == interp.ViewMode {
		p.Value(s.representative)
		p.Text("^G")
		return
	}
	p.Text("ConjugacyClassSubgroups(")
	p.Value(s.group)
	p.Text(",")
	p.Value(s.representative)
	p.Text(")")
}

func (s *subgroupClass) Representative(*interp.Thread) interp.Value { return s.representative }

func (s *subgroupClass) stabilizer(t *interp.Thread) *Group {
	if s.normalizer == nil {
		s.normalizer = normalizer(t, s.group, s.representative)
	}
	return s.normalizer
}

func (s *subgroupClass) Size(t *interp.Thread) interp.Value {
	if s.size == nil {
		s.size = interp.Binary(t, interp.Div, s.group.Size(t), s.stabilizer(t).Size(t))
	}
	return s.size
}

func (s *subgroupClass) Contains(t *interp.Thread, v interp.Value) bool {
	h, ok := v.(*Group)
	if !ok {
		return false
	}
	perms, ok := s.group.FindSubgroup(t, h)
	if !ok {
		return false
	}
	_, ok, err := s.group.Perms(t).SubgroupConjugator(t.Context(), s.group.Subgroup(t, s.representative), perms)
	interp.Check(err)
	return ok
}

func (s *subgroupClass) Elements(t *interp.Thread) iter.Seq[interp.Value] {
	return func(yield func(interp.Value) bool) {
		if !yield(s.representative) || s.Size(t) == interp.Int(1) {
			return
		}
		for _, x := range newTransversal(t, s.group, s.stabilizer(t)).representatives[1:] {
			if !yield(s.representative.conjugate(t, s.group.Element(t, x))) {
				return
			}
		}
	}
}

func (s *subgroupClass) Random(t *interp.Thread) interp.Value {
	return s.representative.conjugate(t, s.group.Random(t))
}

func (s *subgroupClass) Equal(t *interp.Thread, other interp.Value) bool {
	if u, ok := other.(*subgroupClass); ok && s.group.Equal(t, u.group) {
		return s.Contains(t, u.representative)
	}
	return equalAsSets(t, s, other)
}
