package groups

import (
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var structureFunctions = []declare.Function{
	define("CompositionSeries(G)", "A series from `G` down in which each group is a maximal normal subgroup of the one before.",
		"List(CompositionSeries(SymmetricGroup(4)), Size)", "[ 24, 12, 4, 2, 1 ]", func(c *call) value {
			g := Arg(c, 0)
			series := []value{g}
			for h := g.Perms(c.Thread); !h.IsTrivial(); series = append(series, g.Sub(h)) {
				h = interp.Must(h.ChiefSeries(c.Context()))[1]
			}
			return interp.Freeze(interp.NewList(series))
		}),
	define("Socle(G)", "The product of the minimal normal subgroups.", "Size(Socle(SymmetricGroup(4)))", "4", func(c *call) value {
		g := Arg(c, 0)
		var generators []perm.Perm
		for n := range c.Part("", c.Invoke("MinimalNormalSubgroups", g)).Each(0) {
			generators = append(generators, n.(*Group).Perms(c.Thread).Generators()...)
		}
		return g.Sub(interp.Must(g.Perms(c.Thread).NormalClosure(c.Context(), generators)))
	}),
	define("SolvableRadical(G)", "The largest solvable normal subgroup.", "Size(SolvableRadical(GL(2, 5)))", "4", func(c *call) value {
		g := Arg(c, 0)
		if ask(c.Thread, g, (*group.Group).IsSolvable) {
			return g
		}
		var solvable []*Group
		for _, n := range ask(c.Thread, g, (*group.Group).NormalSubgroups) {
			if interp.Must(n.IsSolvable(c.Context())) {
				solvable = append(solvable, g.Sub(n))
			}
		}
		return slices.MaxFunc(solvable, func(a, b *Group) int { return a.Order(c.Thread).Cmp(b.Order(c.Thread)) })
	}, "RadicalGroup"),
	define("PerfectResiduum(G)", "The last group of the derived series.", "Size(PerfectResiduum(GL(2, 5)))", "120", func(c *call) value {
		series := ask(c.Thread, Arg(c, 0), (*group.Group).DerivedSeries)
		return Arg(c, 0).Sub(series[len(series)-1])
	}),
	define("CommutatorFactorGroup(G)", "`G/DerivedSubgroup(G)`.", "Size(CommutatorFactorGroup(GL(2, 5)))", "4",
		func(c *call) value { return c.Invoke("FactorGroup", Arg(c, 0), c.Invoke("DerivedSubgroup", Arg(c, 0))) }),
	define("IsCentral(G, x)", "Whether an element or a group commutes with all of `G`.", "IsCentral(SL(2, 3), -One(SL(2, 3)))", "true", func(c *call) value {
		g, perms := Arg(c, 0).beside(c.Thread, elementsArg(c, 1)...)
		for _, s := range g.Perms(c.Thread).Generators() {
			if c.Poll(); slices.ContainsFunc(perms, func(x perm.Perm) bool { return !x.Conjugate(s).Equal(x) }) {
				return interp.False
			}
		}
		return interp.True
	}),
	define("IsSubnormal(G, H)", "Whether a chain of subgroups, each normal in the one before, leads from `G` to `H`.",
		"IsSubnormal(SymmetricGroup(4), Group((1,2)(3,4)))", "true", func(c *call) value {
			g := Arg(c, 0).Perms(c.Thread)
			h, ok := Arg(c, 0).FindSubgroup(c.Thread, Arg(c, 1))
			for ok && !interp.Must(g.Equal(c.Context(), h)) {
				closure := interp.Must(g.NormalClosure(c.Context(), h.Generators()))
				g, ok = closure, !interp.Must(closure.Equal(c.Context(), g))
			}
			return interp.FromBool(ok)
		}),
	define("IsNonabelianSimpleGroup(G)", "Whether `G` is simple and not of prime order.", "IsNonabelianSimpleGroup(CyclicGroup(5))", "false", func(c *call) value {
		return interp.FromBool(!Arg(c, 0).Perms(c.Thread).IsAbelian() && ask(c.Thread, Arg(c, 0), (*group.Group).IsSimple))
	}),
	define("IsPSolvable(G, p)", "Whether the order of each chief factor is a power of the prime `p` or coprime to it.",
		"IsPSolvable(SymmetricGroup(5), 3)", "false", func(c *call) value {
			p := big.NewInt(int64(primeArg(c, 1)))
			series := ask(c.Thread, Arg(c, 0), (*group.Group).ChiefSeries)
			for i, n := range series[1:] {
				index := interp.Must(series[i].Index(c.Context(), n))
				if new(big.Int).Mod(index, p).Sign() == 0 && c.Invoke("IsPrimePowerInt", interp.FromBig(index)) != interp.True {
					return interp.False
				}
			}
			return interp.True
		}),
	define("RankPGroup(G)", "The least number of generators of a p-group.", "RankPGroup(QuaternionGroup(16))", "2", func(c *call) value {
		if len(orderPrimes(c.Thread, Arg(c, 0))) > 1 {
			c.Errorf("the order of the group is not a prime power")
		}
		return interp.Int(len(ask(c.Thread, Arg(c, 0), (*group.Group).AbelianInvariants)))
	}),
	define("InnerAutomorphism(G, g)", "The map `x -> x^g` for an element of `G`.", "(1,2)^InnerAutomorphism(SymmetricGroup(3), (2,3))", "(1,3)", func(c *call) value {
		Arg(c, 0).Member(c.Thread, c.Args[1])
		return conjugatorAutomorphism(c)
	}, "InnerAutomorphismNC"),
	define("ConjugatorAutomorphism(G, g)", "The map `x -> x^g` for an element that normalizes `G`.",
		"(1,2,3)^ConjugatorAutomorphism(AlternatingGroup(3), (2,3))", "(1,3,2)", conjugatorAutomorphism, "ConjugatorAutomorphismNC"),
	define("IsSemiRegular(G [, domain] [, action])", "Whether only the identity of the action has a fixed point.",
		"IsSemiRegular(Group((1,2)(3,4)), [1 .. 4])", "true", func(c *call) value {
			image, degree := actionOnDomain(c)
			orbits := image.Perms(c.Thread).Orbits()
			long := slices.DeleteFunc(slices.Clone(orbits), func(orbit []int32) bool { return interp.Int(len(orbit)) != image.Size(c.Thread) })
			return interp.FromBool(image.Perms(c.Thread).IsTrivial() || len(long) > 0 && len(long)*len(long[0]) == degree)
		}),
	define("IsRegular(G [, domain] [, action])", "Whether an action is transitive and semiregular.", "IsRegular(Group((1,2)(3,4)))", "false", func(c *call) value {
		image, degree := actionOnDomain(c)
		return interp.FromBool(image.Size(c.Thread) == interp.Int(degree) && c.Invoke("IsTransitive", c.Args...) == interp.True)
	}),
	define("RankAction(G [, domain] [, action])", "The number of orbits of a point stabilizer in a transitive action.",
		"RankAction(SymmetricGroup(5), Combinations([1 .. 5], 2), OnSets)", "3", func(c *call) value {
			if c.Invoke("IsTransitive", c.Args...) != interp.True {
				c.Errorf("the action is not transitive")
			}
			image, rank := actionOnDomain(c)
			moved := image.Perms(c.Thread).MovedPoints()
			for _, orbit := range interp.Must(image.Perms(c.Thread).Stabilizer(c.Context(), moved[:min(1, len(moved))]...)).Orbits() {
				rank -= len(orbit) - 1
			}
			return interp.Int(rank)
		}),
	define("OrbitStabilizer(G, [domain, ] x [, action])", "A record with the `orbit` and the `stabilizer`.",
		"Size(OrbitStabilizer(SymmetricGroup(4), [1, 2], OnSets).stabilizer)", "4", func(c *call) value {
			return interp.Freeze(interp.NewRecord().Set("orbit", c.Invoke("Orbit", c.Args...)).Set("stabilizer", c.Invoke("Stabilizer", c.Args...)))
		}),
	define("StabilizerOfExternalSet(class)", "The centralizer of the representative of a class of elements, or the normalizer for a class of subgroups.",
		"Size(StabilizerOfExternalSet(ConjugacyClass(SymmetricGroup(4), (1,2))))", "4", func(c *call) value {
			if class, ok := c.Args[0].(*subgroupClass); ok {
				return class.stabilizer(c.Thread)
			}
			return declare.Arg[*Class](c, 0, "a conjugacy class").Centralizer(c.Thread)
		}),
	define("IdsOfAllSmallGroups(orders, conditions...)", "`IdGroup` of each of `AllSmallGroups`.",
		"IdsOfAllSmallGroups(8, IsAbelian, false)", "[ [ 8, 3 ], [ 8, 4 ] ]", func(c *call) value {
			return interp.Map(selectSmallGroups(c, -1), func(g value) value { return c.Invoke("IdGroup", g) })
		}),
}

func conjugatorAutomorphism(c *call) value {
	g := Arg(c, 0)
	g.beside(c.Thread, c.Args[1])
	var images []value
	for _, x := range g.Generators(c.Thread) {
		images = append(images, interp.Binary(c.Thread, interp.Pow, x, c.Args[1]))
	}
	if !g.containsAll(c.Thread, images) {
		c.Errorf("g does not normalize the group")
	}
	return mapByImages(c.Thread, g, g, g.Generators(c.Thread), images)
}

// actionOnDomain returns the permutation group that the arguments "G [, domain] [, action]" describe, and the size of the domain.
func actionOnDomain(c *call) (image *Group, degree int) {
	if !c.Has(1) || declare.Is[interp.Callable](c.Args[1]) {
		c.Args = slices.Insert(c.Args, 1, c.Invoke("MovedPoints", Arg(c, 0)))
	}
	return c.Invoke("Action", c.Args...).(*Group), len(c.Items(1))
}
