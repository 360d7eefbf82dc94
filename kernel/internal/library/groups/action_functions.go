package groups

import (
	"slices"

	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var actionFunctions = []declare.Function{
	define("Orbit(G, [domain, ] x [, action])",
		"The orbit of `x`, breadth first from `x`. The action is any function `action(x, g)`, by default `OnPoints`.",
		"Orbit(Group((1,2,3)), [1, 2], OnSets)", "[ [ 1, 2 ], [ 2, 3 ], [ 1, 3 ] ]", func(c *call) value {
			a, points := actionOn(c, 1)
			return interp.Freeze(interp.NewList(a.orbit(c.Thread, points[0], nil).points))
		}),
	define("OrbitLength(G, [domain, ] x [, action])", "The length of the orbit of `x`.",
		"OrbitLength(MathieuGroup(12), [1, 2, 3], OnSets)", "220", func(c *call) value {
			a, points := actionOn(c, 1)
			if _, _, natural := a.points(c.Thread, points[0]); natural || a.conjugates(c.Thread, points[0]) {
				return interp.Binary(c.Thread, interp.Div, a.group.Size(c.Thread), a.stabilizer(c.Thread, points[0]).Size(c.Thread))
			}
			return interp.Int(len(a.orbit(c.Thread, points[0], nil).points))
		}),
	define("Orbits(G [, seeds] [, action])", "The orbits of the seeds, by default the moved points.",
		"Orbits(Group((1,5,3), (2,4)))", "[ [ 1, 5, 3 ], [ 2, 4 ] ]",
		func(c *call) value { return interp.Freeze(interp.Map(orbits(c), interp.NewList)) }, "OrbitsDomain"),
	define("OrbitLengths(G [, seeds] [, action])", "The lengths of the orbits.", "OrbitLengths(Group((1,5,3), (2,4)), [1 .. 6])", "[ 3, 2, 1 ]",
		func(c *call) value {
			return interp.Freeze(interp.Map(orbits(c), func(orbit []value) interp.Int { return interp.Int(len(orbit)) }))
		}, "OrbitLengthsDomain"),
	define("Stabilizer(G, [domain, ] x [, action])",
		"The group of the elements that fix `x`. For points, sets and tuples of points, and for conjugation, the orbit is not listed.",
		"Size(Stabilizer(MathieuGroup(24), [1, 2, 3, 4, 5], OnSets))", "5760", func(c *call) value {
			a, points := actionOn(c, 1)
			return a.stabilizer(c.Thread, points[0])
		}),
	define("RepresentativeAction(G, [domain, ] x, y [, action])", "An element of `G` that takes `x` to `y`, or `fail`.",
		"RepresentativeAction(Group((1,2,3)), 1, 3)", "(1,3,2)", func(c *call) value {
			a, points := actionOn(c, 2)
			return orFail(a.transporter(c.Thread, points[0], points[1]))
		}),
	define("Action(G, domain [, action])", "The permutation group that `G` induces on the positions in a list.",
		"Action(SymmetricGroup(3), [[1, 2], [1, 3], [2, 3]], OnSets)", "Group( [ (1,3,2), (2,3) ] )", func(c *call) value {
			a, domain := actionAndDomain(c)
			return a.homomorphism(c.Thread, domain).image
		}),
	define(`ActionHomomorphism(G, domain [, action] [, "surjective"])`,
		"The homomorphism of `Action`. Its range is the symmetric group, or with `\"surjective\"` the image.",
		"Size(Kernel(ActionHomomorphism(DihedralGroup(IsPermGroup, 8), [[1, 3], [2, 4]], OnSets)))", "4", func(c *call) value {
			last := len(c.Args) - 1
			text, _ := interp.AsString(c.Args[last])
			if text == "surjective" {
				c.Args = c.Args[:last]
			}
			a, domain := actionAndDomain(c)
			m := a.homomorphism(c.Thread, domain)
			if m.label = "<action epimorphism>"; text != "surjective" {
				m.label, m.target = "<action homomorphism>", naturalGroup("Symmetric", perm.Identity(len(domain.points)))
			}
			return m
		}),
	define("FactorCosetAction(G, H)", "The homomorphism of the action of `G` on the right cosets of a subgroup.",
		"Size(Image(FactorCosetAction(SymmetricGroup(4), Group((1,2,3,4), (1,3)))))", "6", func(c *call) value {
			g := Arg(c, 0)
			perms := interp.Must(g.Perms(c.Thread).CosetAction(c.Context(), g.Subgroup(c.Thread, Arg(c, 1))))
			image := FromPerms(nil).subByGenerators(c.Thread, perms.Range())
			return &Map{source: g, target: image, image: image, perms: perms, label: "<action epimorphism>"}
		}),
	define("Permutation(g, domain [, action])", "The permutation that one element induces on the positions in a list, or `fail`.",
		"Permutation((1,2,3), [[1, 2], [1, 3], [2, 3]], OnSets)", "(1,3,2)", func(c *call) value {
			var a action
			if c.Has(2) {
				a.function = c.Func(2)
			}
			if x, ok := a.permutation(c.Thread, domainArg(c, 1), c.Args[0]); ok {
				return interp.FromPerm(x)
			}
			return interp.Fail
		}),
	define("IsTransitive(G [, domain] [, action])", "Whether the domain, by default the moved points, is one orbit.",
		"IsTransitive(Group((1,2), (3,4)))", "false", func(c *call) value { return interp.FromBool(transitiveImage(c) != nil) }),
	define("IsPrimitive(G [, domain] [, action])", "Whether the action is transitive and has no blocks.",
		"IsPrimitive(DihedralGroup(IsPermGroup, 10))", "true", func(c *call) value {
			g := transitiveImage(c)
			return interp.FromBool(g != nil && interp.Must(g.IsPrimitive(c.Context())))
		}),
	define("Transitivity(G [, domain] [, action])", "The largest `k` for which the action is `k`-transitive.",
		"Transitivity(MathieuGroup(12))", "5", transitivity),
	define("Blocks(G, domain [, seed] [, action])",
		"A system of minimal blocks of a transitive action, or the finest in which the points of the seed share a block.",
		"Blocks(DihedralGroup(IsPermGroup, 8), [1 .. 4])", "[ [ 1, 3 ], [ 2, 4 ] ]", blocks),
}

// takeAction removes the action function, if there is one, from the end of the arguments.
func takeAction(c *call) action {
	a, last := action{group: Arg(c, 0)}, len(c.Args)-1
	if function, ok := c.Args[last].(interp.Callable); ok {
		a.function, c.Args = function, c.Args[:last]
	}
	return a
}

// actionOn reads a group, an optional domain, count points and an optional action.
func actionOn(c *call, count int) (action, []value) {
	a := takeAction(c)
	switch len(c.Args) - 1 - count {
	case 0:
	case 1:
		if !declare.Is[interp.Sequence](c.Args[1]) && !declare.Is[interp.Collection](c.Args[1]) {
			c.Errorf("the last argument must be an action function, not %s", interp.Describe(c.Args[len(c.Args)-1]))
		}
	default:
		c.Errorf("there must be %s, and then at most an action function", interp.Count(count, "point"))
	}
	return a, c.Args[len(c.Args)-count:]
}

// seeds returns the argument after the group, by default its moved points.
func seeds(c *call) []value {
	if c.Has(2) {
		c.Errorf("the last argument must be an action function, not %s", interp.Describe(c.Args[len(c.Args)-1]))
	}
	if !c.Has(1) {
		return interp.Items(c.Thread, interp.Positions(permGroupArg(c).MovedPoints()))
	}
	return domainItems(c, 1)
}

func domainItems(c *call, i int) []value {
	switch domain := c.Args[i].(type) {
	case *transversal:
		return domain.cosets(c.Thread)
	case *Group:
		return interp.Items(c.Thread, domain.sorted(c.Thread))
	}
	return c.Items(i)
}

func domainArg(c *call, i int) *numbering { return number(c, domainItems(c, i)) }

func number(c *call, points []value) *numbering {
	domain := new(numbering)
	for _, point := range points {
		if !domain.add(c.Thread, point) {
			c.Errorf("%s occurs twice in the domain", interp.Brief(c.Thread, point))
		}
	}
	return domain
}

func actionAndDomain(c *call) (action, *numbering) {
	a := takeAction(c)
	return a, number(c, seeds(c))
}

func orbits(c *call) (all [][]value) {
	a := takeAction(c)
	starts := seeds(c)
	if a.group.isPermGroup() && a.name() == "OnPoints" && !slices.ContainsFunc(starts, func(v value) bool { return !interp.IsInteger(v) }) {
		starts = slices.Clone(starts)
		interp.Sort(c.Thread, starts) // as GAP does
	}
	var seen numbering
	for _, start := range starts {
		if seen.position(c.Thread, start) < 0 {
			points := a.orbit(c.Thread, start, nil).points
			for _, point := range points {
				seen.add(c.Thread, point)
			}
			all = append(all, points)
		}
	}
	return all
}

// transitiveImage returns the permutation group of an action on a domain, or nil if that is not one orbit.
func transitiveImage(c *call) *group.Group {
	if !c.Has(1) {
		if g := permGroupArg(c); g.IsTransitive() {
			return g
		}
		return nil
	}
	a, domain := actionAndDomain(c)
	return a.transitiveImage(c.Thread, domain)
}

func (a action) transitiveImage(t *interp.Thread, domain *numbering) *group.Group {
	var images []perm.Perm
	for _, g := range a.group.Generators(t) {
		x, ok := a.permutation(t, domain, g)
		if !ok {
			return nil
		}
		images = append(images, x)
	}
	if g := group.New(images); len(g.Orbit(0)) >= len(domain.points) {
		return g
	}
	return nil
}

func transitivity(c *call) value {
	g := transitiveImage(c)
	if g == nil {
		return interp.Int(0)
	}
	points := g.MovedPoints()
	if len(points) == 0 && c.Has(1) {
		return interp.Int(len(domainItems(c, 1)))
	}
	if structure := interp.Must(g.Structure(c.Context())); structure.Kind == group.SymmetricKind && structure.N == len(points) {
		return interp.Int(len(points))
	} else if structure.Kind == group.AlternatingKind && structure.N == len(points) {
		return interp.Int(len(points) - 2)
	}
	k := 0
	for ; k < len(points) && len(g.Orbit(int(points[k]))) == len(points)-k; k++ {
		g = interp.Must(g.Stabilizer(c.Context(), points[k]))
	}
	return interp.Int(k)
}

func blocks(c *call) value {
	t, a := c.Thread, takeAction(c)
	if !c.Has(1) || c.Has(3) {
		c.Errorf("there must be a domain, and then at most a seed and an action function")
	}
	domain := domainArg(c, 1)
	g := a.transitiveImage(t, domain)
	if g == nil || len(domain.points) == 0 {
		c.Errorf("the group must act transitively on the domain")
	}
	var seed []int32
	if c.Has(2) {
		for _, point := range c.Items(2) {
			if seed = append(seed, int32(domain.position(t, point))); seed[len(seed)-1] < 0 {
				c.Errorf("%s is in the seed but not in the domain", interp.Brief(t, point))
			}
		}
	}
	system := [][]int32{{0}}
	switch {
	case len(domain.points) == 1:
	case len(seed) > 0:
		system = g.BlocksJoining(seed...)
	default:
		system = interp.Must(g.Blocks(c.Context(), 0))
	}
	return interp.Freeze(interp.Map(system, func(block []int32) *interp.List {
		return interp.Map(block, func(i int32) value { return domain.points[i] })
	}))
}
