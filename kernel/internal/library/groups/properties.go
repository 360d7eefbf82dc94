package groups

import (
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/matgroup"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var properties = []declare.Function{
	define("IsGroup(x)", "Whether `x` is a group.", "IsGroup((1,2))", "false", declare.Predicate(declare.Is[*Group])),
	define("IsPermGroup(x)", "Whether `x` is a group of permutations. As the first argument of a constructor, it asks for one.",
		"IsPermGroup(CyclicGroup(4))", "false", filter((*Group).isPermGroup)),
	define("IsPcGroup(x)", "Whether `x` is a pc group or a subgroup of one. As the first argument of a constructor, it asks for one.",
		"IsPcGroup(CyclicGroup(4))", "true", filter((*Group).isPcGroup)),
	define("IsMatrixGroup(x)", "Whether `x` is a group of matrices.", "IsMatrixGroup(SL(2, 3))", "true", filter((*Group).isMatrixGroup)),
	define("GeneratorsOfGroup(G)", "The generators of `G`.", "GeneratorsOfGroup(AlternatingGroup(4))", "[ (1,2,3), (2,3,4) ]",
		func(c *call) value { return interp.Freeze(interp.ListOf(Arg(c, 0).Generators(c.Thread)...)) }),
	define("SmallGeneratingSet(G)", "A short list of generators, not always the shortest.",
		"G := SmallGroup(32, 7);; Group(SmallGeneratingSet(G)) = G", "true", func(c *call) value {
			g := Arg(c, 0)
			return interp.Freeze(interp.NewList(g.elementsOf(c.Thread, ask(c.Thread, g, (*group.Group).SmallGenerators))))
		}),
	method(define("Order(G)", "The number of elements of a group, as `Size`.", "Order(GL(2, 3))", "48",
		func(c *call) value { return Arg(c, 0).Size(c.Thread) })),
	when(declare.FirstIs[*word], define("Order(word)", "The order of an element of a pc group.", "Order(CyclicGroup(12).2)", "6",
		func(c *call) value { return interp.FromBig(c.Args[0].(*word).order()) })),
	method(define("IsFinite(G)", "Whether a group is finite. Only one of complex matrices can fail to be, and then no other function accepts it.",
		"IsFinite(Group([[1, 1], [0, 1]]))", "false", func(c *call) value {
			g := Arg(c, 0)
			if !g.isMatrixGroup() || g.isOverFiniteField() {
				return interp.True
			}
			if failure := c.Try(func() { g.Perms(c.Thread) }); failure != nil {
				return interp.FromBool(unless(failure.Cause, matgroup.ErrInfinite))
			}
			return interp.True
		})),
	method(define("Elements(G)", "The sorted list of the elements of a group.", "Elements(Group((1,2,3)))", "[ (), (1,2,3), (1,3,2) ]",
		func(c *call) value { return Arg(c, 0).sorted(c.Thread) }, "AsSet", "AsSSortedList")),
	define("Exponent(G)", "The least common multiple of the orders of the elements.", "Exponent(SymmetricGroup(5))", "60",
		func(c *call) value { return interp.FromBig(ask(c.Thread, Arg(c, 0), (*group.Group).Exponent)) }),
	define("AbelianInvariants(G)", "The orders of the cyclic groups of prime power order whose product is `G/DerivedSubgroup(G)`.",
		"AbelianInvariants(AbelianGroup([4, 6]))", "[ 2, 3, 4 ]", func(c *call) value {
			return interp.Freeze(interp.Ints(slices.Clone(ask(c.Thread, Arg(c, 0), (*group.Group).AbelianInvariants))))
		}),
	define("IsTrivial(G)", "Whether `G` has only one element.", "IsTrivial(Centre(SymmetricGroup(3)))", "true", func(c *call) value {
		g := Arg(c, 0)
		one := g.One(c.Thread)
		return interp.FromBool(!slices.ContainsFunc(g.Generators(c.Thread), func(x value) bool { return !interp.Equal(c.Thread, x, one) }))
	}),
	define("IsAbelian(G)", "Whether all elements commute.", "IsAbelian(DihedralGroup(4))", "true",
		func(c *call) value { return interp.FromBool(Arg(c, 0).Perms(c.Thread).IsAbelian()) }, "IsCommutative"),
	define("IsCyclic(G)", "Whether one element generates `G`.", "IsCyclic(AbelianGroup([2, 3]))", "true", predicate((*group.Group).IsCyclic)),
	define("IsElementaryAbelian(G)", "Whether `G` is abelian and its exponent is 1 or a prime.",
		"IsElementaryAbelian(DihedralGroup(4))", "true", func(c *call) value {
			g := Arg(c, 0).Perms(c.Thread)
			return interp.FromBool(g.IsTrivial() || g.IsAbelian() && interp.Must(g.Exponent(c.Context())).ProbablyPrime(0))
		}),
	define("IsPGroup(G)", "Whether the order of `G` is 1 or a power of a prime.", "IsPGroup(DihedralGroup(16))", "true",
		func(c *call) value { return interp.FromBool(len(orderPrimes(c.Thread, Arg(c, 0))) <= 1) }),
	define("PrimePGroup(G)", "The prime of a p-group, or `fail` for the trivial group.", "PrimePGroup(CyclicGroup(9))", "3", func(c *call) value {
		switch primes := orderPrimes(c.Thread, Arg(c, 0)); len(primes) {
		case 0:
			return interp.Fail
		case 1:
			return interp.Int(primes[0])
		}
		c.Errorf("the order of the group is not a prime power")
		return nil
	}),
	define("IsNilpotent(G)", "Whether `G` is the direct product of its Sylow subgroups.",
		"IsNilpotent(DihedralGroup(12))", "false", predicate((*group.Group).IsNilpotent), "IsNilpotentGroup"),
	define("IsSupersolvable(G)", "Whether all chief factors have prime order.",
		"IsSupersolvable(AlternatingGroup(4))", "false", predicate((*group.Group).IsSupersolvable), "IsSupersolvableGroup"),
	define("IsSolvable(G)", "Whether the derived series reaches the trivial group.", "IsSolvable(GL(2, 3))", "true", func(c *call) value {
		return interp.FromBool(Arg(c, 0).isPcGroup() || ask(c.Thread, Arg(c, 0), (*group.Group).IsSolvable))
	}, "IsSolvableGroup"),
	define("IsPerfect(G)", "Whether `G` is its own derived subgroup.", "IsPerfect(SL(2, 5))", "true",
		predicate((*group.Group).IsPerfect), "IsPerfectGroup"),
	define("IsSimple(G)", "Whether `G` has exactly two normal subgroups.", "IsSimple(PSL(2, 7))", "true",
		predicate((*group.Group).IsSimple), "IsSimpleGroup"),
	define("DerivedLength(G)", "The number of steps in the derived series.", "DerivedLength(SymmetricGroup(4))", "3",
		func(c *call) value {
			return interp.Int(len(ask(c.Thread, Arg(c, 0), (*group.Group).DerivedSeries)) - 1)
		}),
	define("NilpotencyClassOfGroup(G)", "The number of steps in the lower central series of a nilpotent group.",
		"NilpotencyClassOfGroup(DihedralGroup(16))", "3", func(c *call) value {
			series := ask(c.Thread, Arg(c, 0), (*group.Group).LowerCentralSeries)
			if !series[len(series)-1].IsTrivial() {
				c.Errorf("the group is not nilpotent")
			}
			return interp.Int(len(series) - 1)
		}),
	define("DimensionOfMatrixGroup(G)", "The number of rows of the matrices in `G`.", "DimensionOfMatrixGroup(Sp(4, 3))", "4", func(c *call) value {
		rep, ok := Arg(c, 0).rep.(matrixRepresentation)
		if !ok {
			c.Errorf("G must be a matrix group")
		}
		return interp.Int(rep.dimension())
	}),
	method(define("MovedPoints(G)", "The set of points that a permutation group moves.", "MovedPoints(Group((2,3), (7,9)))", "[ 2, 3, 7, 9 ]",
		func(c *call) value {
			points := permGroupArg(c).MovedPoints()
			if Arg(c, 0).natural != "" {
				return interp.Freeze(pointSet(points))
			}
			return interp.Freeze(interp.Positions(points))
		})),
	method(define("NrMovedPoints(G)", "How many points a permutation group moves.", "NrMovedPoints(PSL(3, 2))", "7",
		func(c *call) value { return interp.Int(len(permGroupArg(c).MovedPoints())) })),
	method(define("LargestMovedPoint(G)", "The largest point that a permutation group moves, or 0.", "LargestMovedPoint(Group((2,5)))", "5",
		onGenerators("LargestMovedPoint"))),
	method(define("SmallestMovedPoint(G)", "The smallest point that a permutation group moves, or `infinity`.", "SmallestMovedPoint(Group((2,5)))", "2",
		onGenerators("SmallestMovedPoint"))),
	define("BaseOfGroup(G)", "Points whose images determine an element of a permutation group.", "BaseOfGroup(Group((1,2,3)))", "[ 1 ]",
		func(c *call) value {
			return interp.Freeze(interp.Positions(interp.Must(permGroupArg(c).Base(c.Context()))))
		}),
}

func filter(holds func(*Group) bool) func(c *call) value {
	return declare.Predicate(func(v value) bool {
		g, ok := v.(*Group)
		return ok && holds(g)
	})
}

func permGroupArg(c *call) *group.Group {
	if !Arg(c, 0).isPermGroup() {
		c.Errorf("%s must be a permutation group; Image(IsomorphismPermGroup(G)) is one", c.ArgName(0))
	}
	return Arg(c, 0).Perms(c.Thread)
}

// onGenerators applies a function of lists of permutations to the generators of a group.
func onGenerators(name string) func(c *call) value {
	return func(c *call) value {
		return c.Invoke(name, interp.Map(append(slices.Clone(permGroupArg(c).Generators()), nil), interp.FromPerm))
	}
}

// orderPrimes returns the primes that divide the order, none of which exceeds the degree.
func orderPrimes(t *interp.Thread, g *Group) []int {
	var primes []int
	var quotient, remainder big.Int
	degree, rest := g.Perms(t).Degree(), new(big.Int).Set(g.Order(t))
	for p := 2; p <= degree && rest.BitLen() > 1; p++ {
		for divisor := big.NewInt(int64(p)); ; rest.Set(&quotient) {
			t.Poll()
			if quotient.QuoRem(rest, divisor, &remainder); remainder.Sign() != 0 {
				break
			}
			primes = append(primes, p)
		}
	}
	return slices.Compact(primes)
}
