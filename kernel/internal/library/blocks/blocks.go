// Package blocks holds the cell functions for the centres of group algebras over finite fields.
package blocks

import (
	"context"
	"math"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/block"
	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
	"github.com/burnside-kernel/burnside/kernel/internal/library/groups"
	"github.com/burnside-kernel/burnside/kernel/internal/library/numbers"
	"github.com/burnside-kernel/burnside/kernel/internal/library/partitions"
)

// Topic declares the functions.
var Topic = declare.Topic{
	Name: "Blocks",
	Intro: "The centre of the group algebra GF(q)G, and its primitive idempotents. Its elements add, multiply, compare and have " +
		"powers, `One` and `Zero`; a rational or a finite field element stands for that multiple of 1. " +
		"In a symmetric or alternating group `K(3,5)` is the sum of the permutations of that cycle type, `K(1)` is the identity, and " +
		"`K+` and `K-` are the two classes of a type that splits. In other groups `K[i]` is the sum of `ConjugacyClasses(G)[i]`.",
	Functions:  slices.Concat(centres, cycleTypes),
	Rebuilders: map[string]func(*call) value{elementRecipe: rebuild},
}

type (
	call  = declare.Call
	value = interp.Value
)

type truncationKey int

// maxCountedDegree keeps CentreDimensions to a few seconds.
const maxCountedDegree = 10_000

var centres = []declare.Function{
	{
		Signature: "ClassSum(G, g, F)\nClassSum(class, F)",
		Help:      "The sum of the conjugates of `g`, in the centre of the group algebra over the finite field `F`.",
		Example:   "ClassSum(SymmetricGroup(6), (1,2), GF(2))^2", Output: "K(1) + K(3)", Own: true,
		Run: classSum,
	},
	{
		Signature: "BlockIdempotents(G, F)",
		Help: "The primitive idempotents of the centre of the group algebra over the finite field `F`. The principal block is first. " +
			"For a symmetric or alternating group the others go by increasing size of core, and else by decreasing defect.",
		Example: "BlockIdempotents(SymmetricGroup(7), GF(2))", Output: "[ K(1) + K(3) + K(5), K(3) + K(5) ]", Own: true,
		Run: func(c *call) value {
			g, centre := centreArgs(c, 0, 1)
			return newElementList(g, "e", must(c, centre.Idempotents))
		},
	},
	{
		Signature: "ClassCoefficients(e)",
		Help:      "The coefficients of the class sums in `e`, in the order of `ConjugacyClasses(G)`.",
		Example:   "ClassCoefficients(BlockIdempotents(SymmetricGroup(3), GF(2))[1])", Output: "[ Z(2)^0, 0*Z(2), Z(2)^0 ]", Own: true,
		Run: func(c *call) value {
			x := elementArg(c, 0)
			field := x.Centre().Field()
			coefficients, zero := interp.MakeItems(c.Thread, must(c, x.Centre().Group().Classes).Len()), numbers.FromElement(field.Zero())
			for i := range coefficients {
				coefficients[i] = zero
			}
			for _, term := range x.numberedTerms(c.Thread) {
				coefficients[term.Class] = numbers.FromElement(field.Element(term.Coefficient))
			}
			return interp.NewList(coefficients)
		},
	},
	{
		Signature: "ClassSumCombination(G, coefficients, F)",
		Help:      "The element of the centre that has the given `ClassCoefficients`, which are elements of `F` or rationals.",
		Example:   "ClassSumCombination(SymmetricGroup(3), [1, 0, -1], GF(3))", Output: "K(1) + 2*K(3)", Own: true,
		Run: combination,
	},
	{
		Signature: "BlockDefect(e)",
		Help:      "The defect of the block with the idempotent `e`: its defect groups have order p to this power.",
		Example:   "List(BlockIdempotents(MathieuGroup(11), GF(2)), BlockDefect)", Output: "[ 4, 0 ]", Own: true,
		Run: func(c *call) value { return interp.Int(must(c, elementArg(c, 0).Defect)) },
	},
	{
		Signature: "CentreRadical(G, F)", Aliases: []string{"CenterRadical"},
		Help:    "A basis of the radical of the centre of the group algebra, whose `ClassCoefficients` are in reduced echelon form.",
		Example: "CentreRadical(SymmetricGroup(3), GF(3))", Output: "[ K(1) + K(3), K(2) ]", Own: true,
		Run: func(c *call) value {
			g, centre := centreArgs(c, 0, 1)
			return newElementList(g, "r", must(c, centre.Radical))
		},
	},
	{
		Signature: "CentreSplittingField(G, F)",
		Help: "The smallest field that contains `F` and splits the centre, so that no larger one has more blocks. " +
			"A prime stands for its prime field.",
		Example: "CentreSplittingField(AlternatingGroup(6), 2)", Output: "GF(2^2)", Own: true,
		Run: func(c *call) value {
			field, degree := splittingDegree(c)
			extension, err := gf.New(c.Context(), field.Characteristic(), field.Degree()*degree)
			c.Check(err)
			return numbers.FromField(extension)
		},
	},
	{
		Signature: "CentreSplittingDegree(G, F)",
		Help:      "The degree of `CentreSplittingField(G, F)` over `F`, even if that field is too large to construct.",
		Example:   "CentreSplittingDegree(CyclicGroup(1019), 2)", Output: "1018", Own: true,
		Run: func(c *call) value {
			_, degree := splittingDegree(c)
			return interp.Int(degree)
		},
	},
	{
		Signature: "Characteristic(e)",
		Help:      "The characteristic of the group algebra that `e` lies in.",
		Example:   "Characteristic(ClassSum(SymmetricGroup(3), (), GF(4)))", Output: "2", Own: true,
		When: declare.FirstIs[*element],
		Run:  func(c *call) value { return interp.Int(elementArg(c, 0).Centre().Field().Characteristic()) },
	},
}

var cycleTypes = []declare.Function{
	{
		Signature: "CycleTypeSupport(e)",
		Help:      "For a symmetric or alternating group, the set of the cycle types with nonzero coefficient in `e`, fixed points left out.",
		Example:   "CycleTypeSupport(BlockIdempotents(SymmetricGroup(8), GF(2))[2])", Output: "[ [ 5 ], [ 5, 3 ], [ 7 ] ]", Own: true,
		Run: func(c *call) value {
			x := elementArg(c, 0)
			if !x.hasCycleTypes(c.Thread) {
				c.Errorf("the group must be a symmetric or alternating group in its natural action; see ClassCoefficients")
			}
			var types []partition.Partition
			for _, term := range x.Terms() {
				c.Poll()
				cycles, _ := x.Centre().CycleType(term.Class)
				types = append(types, cycles)
			}
			return interp.Map(slices.CompactFunc(types, partition.Partition.Equal), partitions.Value)
		},
	},
	{
		Signature: "BlockCore(e)",
		Help:      "The p-core of the block of a symmetric group that has the idempotent `e`.",
		Example:   "List(BlockIdempotents(SymmetricGroup(10), GF(2)), BlockCore)", Output: "[ [ ], [ 3, 2, 1 ], [ 4, 3, 2, 1 ] ]", Own: true,
		Run: func(c *call) value {
			core, _, err := elementArg(c, 0).Core(c.Context())
			c.Check(err)
			return partitions.Value(core)
		},
	},
	{
		Signature: "BlockWeight(e)",
		Help:      "The weight of that block: the number of rim hooks of length p between its partitions and its core.",
		Example:   "List(BlockIdempotents(SymmetricGroup(10), GF(2)), BlockWeight)", Output: "[ 5, 2, 0 ]", Own: true,
		Run: func(c *call) value {
			_, weight, err := elementArg(c, 0).Core(c.Context())
			c.Check(err)
			return interp.Int(weight)
		},
	},
	{
		Signature: "TruncateToDegree(e, m)",
		Help: "Meyer's homomorphism from S_n to S_m, which keeps the cycle types that move at most `m` points. " +
			"It needs m <= n, m = n modulo p, and a sum of classes of order prime to p. " +
			"A block idempotent goes to the one with the same core, or to zero.",
		Example: "TruncateToDegree(BlockIdempotents(SymmetricGroup(20), GF(2))[1], 6)", Output: "K(1) + K(5)", Own: true,
		Run: func(c *call) value {
			x, m := elementArg(c, 0), interp.Int(c.IntIn(1, 0, block.MaxDegree))
			// Images in one degree share their group, and so its blocks.
			g := groups.Keep(x.group, truncationKey(m), func() *groups.Group {
				return groups.Arg(c.Part("S_m", c.Invoke("SymmetricGroup", m)), 0)
			})
			image, err := x.Truncate(c.Context(), newCentre(c, g.Perms(c.Thread), x.Centre().Field()))
			c.Check(err)
			return &element{image, g}
		},
	},
	{
		Signature: "CentreDimensions(n, p)",
		Help: "The dimensions of three subalgebras for S_n in characteristic `p`: the `centre`, the span of the `regular` classes " +
			"(of order prime to p), and that of the `nearRegular` ones among them, which have fewer than p cycles of each length beyond 1. " +
			"The last holds the block idempotents.",
		Example: "CentreDimensions(50, 2)", Output: "rec( centre := 204226, nearRegular := 632, regular := 3658 )", Own: true,
		Run: func(c *call) value {
			d, err := block.SymmetricDimensions(c.Context(), c.IntIn(0, 0, maxCountedDegree), primeArg(c, 1))
			c.Check(err)
			return interp.RecordOf([]string{"centre", "regular", "nearRegular"},
				[]value{interp.FromBig(d.Centre), interp.FromBig(d.Regular), interp.FromBig(d.NearRegular)})
		},
	},
}

// must runs a slow method, and names the function in its error.
func must[T any](c *call, method func(context.Context) (T, error)) T {
	result, err := method(c.Context())
	c.Check(err)
	return result
}

func elementArg(c *call, i int) *element { return declare.Arg[*element](c, i, elementKind) }

func primeArg(c *call, i int) int {
	p := c.IntIn(i, 2, math.MaxInt)
	if !big.NewInt(int64(p)).ProbablyPrime(0) {
		c.Reject(i, "a prime")
	}
	return p
}

func newCentre(c *call, g *group.Group, field *gf.Field) *block.Centre {
	centre, err := block.New(c.Context(), g, field)
	c.Check(err)
	return centre
}

// centreArgs returns the group in argument i, and the centre over the field in argument j.
func centreArgs(c *call, i, j int) (*groups.Group, *block.Centre) {
	g, field := groups.Arg(c, i), numbers.FieldArgument(c, j)
	return g, newCentre(c, g.Perms(c.Thread), field)
}

func classSum(c *call) value {
	if !c.Has(2) {
		class := declare.Arg[*groups.Class](c, 0, "a conjugacy class, or a group followed by an element")
		return c.Invoke("ClassSum", class.Group(), class.Representative(c.Thread), c.Args[1])
	}
	g, centre := centreArgs(c, 0, 2)
	x, ok := g.Find(c.Thread, c.Args[1])
	if !ok {
		c.Reject(1, "an element of the group")
	}
	class, err := centre.Class(c.Context(), x)
	c.Check(err)
	return &element{centre.Sum([]block.Term{{Class: class, Coefficient: 1}}), g}
}

func combination(c *call) value {
	g, centre := centreArgs(c, 0, 2)
	classes, coefficients, field := must(c, centre.Group().Classes), c.Items(1), centre.Field()
	if len(coefficients) != classes.Len() {
		c.Errorf("there are %d coefficients for %d classes", len(coefficients), classes.Len())
	}
	var terms []block.Term
	for i, v := range coefficients {
		c.Poll()
		scalar, ok := numbers.ElementOver(field, v)
		if !ok || !field.Contains(scalar) {
			c.Errorf("coefficient %d must be a rational or lie in %s, not %s", i+1, field, interp.Brief(c.Thread, v))
		}
		if code, _ := field.Code(scalar); code != 0 {
			terms = append(terms, block.Term{Class: interp.Must(centre.Class(c.Context(), classes.Representative(i))), Coefficient: code})
		}
	}
	return &element{centre.Sum(terms), g}
}

func splittingDegree(c *call) (*gf.Field, int) {
	g := groups.Arg(c, 0)
	var field *gf.Field
	if interp.IsInteger(c.Args[1]) {
		field = interp.Must(gf.New(c.Context(), uint64(primeArg(c, 1)), 1))
	} else {
		field = numbers.FieldArgument(c, 1)
	}
	return field, must(c, newCentre(c, g.Perms(c.Thread), field).SplittingDegree)
}
