// Package irreps is the library topic of the irreducible representations of supersolvable groups.
package irreps

import (
	"math/big"

	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/irrep"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
	"github.com/burnside-kernel/burnside/kernel/internal/library/groups"
	"github.com/burnside-kernel/burnside/kernel/internal/library/numbers"
	"github.com/burnside-kernel/burnside/kernel/internal/library/view"
)

type (
	call  = declare.Call
	value = interp.Value
)

const lastOf21 = "rep := IrreducibleRepresentations(SmallGroup(21, 1), GF(2))[4];; "

// Topic declares the functions.
var Topic = declare.Topic{
	Name: "Representations",
	Intro: "The irreducible representations of a supersolvable group are homomorphisms: `Image(rep, g)` and `g^rep` are immutable " +
		"matrices, made when they are asked for. Their bases and their order may differ from GAP's, and from the order of `Irr(G)`.",
	Rebuilders: rebuilders,
	Functions: []declare.Function{
		{
			Signature: "IrreducibleRepresentations(G [, field])",
			Help: "One irreducible representation of a supersolvable group for each equivalence class, by increasing dimension. " +
				"The field is `GF(q)` for any `q` prime to the order of `G`, whether or not it splits `G`. " +
				"Without a field the matrices are monomial, over the cyclotomics. The list shows as a table.",
			Example: "G := SmallGroup(21, 1);; SortedList(List(IrreducibleRepresentations(G, GF(2)), rep -> Length(One(G)^rep)))",
			Output:  "[ 1, 2, 3, 3 ]",
			Run:     func(c *call) value { return interp.NewView(familyArg(c)) },
		},
		{
			Signature: "Dimension(rep)", When: declare.FirstIs[*representation],
			Help:    "The number of rows of the matrices of a representation.",
			Example: lastOf21 + "Dimension(rep)", Output: "3", Own: true,
			Run: func(c *call) value { return interp.Int(repArg(c).dimension()) },
		},
		{
			Signature: "RepresentationInfo(rep)",
			Help: "A record that describes a representation without making a matrix. Over the algebraic closure it splits into " +
				"`constituents` of dimension `constituentDimension`, which are positions in `IrreducibleRepresentations(G)`. " +
				"Their `galoisOrbit` is taken over `GF(q)`, in the order of the Frobenius map, or else over the rationals. " +
				"The `field` of their characters has degree `fieldDegree` over that ground field.",
			Example: "RepresentationInfo(IrreducibleRepresentations(CyclicGroup(3), GF(2))[2])", Own: true,
			Output: "rec( constituentDimension := 1, constituents := [ 2, 3 ], dimension := 2, field := GF(2^2), fieldDegree := 2, galoisOrbit := [ 2, 3 ] )",
			Run:    info,
		},
		{
			Signature: "CharacterField(rep)",
			Help: "The field that the character of an absolutely irreducible constituent generates. Over `GF(q)` it is the field of " +
				"endomorphisms. A field `NF(n, units)`, or one with no known Conway polynomial, can only be printed and compared.",
			Example: "CharacterField(IrreducibleRepresentations(SmallGroup(21, 1))[5])", Output: "NF(7,[ 1, 2, 4 ])", Own: true,
			Run: func(c *call) value { return repArg(c).characterField(c.Thread) },
		},
		{
			Signature: "AbsolutelyIrreducibleConstituents(rep)",
			Help: "The constituents of a representation over the algebraic closure, written over the field of their characters. " +
				"The Frobenius map of `GF(q)` takes the matrices of each to those of the next.",
			Example: "G := CyclicGroup(3);; List(AbsolutelyIrreducibleConstituents(IrreducibleRepresentations(G, GF(2))[2]), r -> G.1^r)",
			Output:  "[ [ [ Z(2^2) ] ], [ [ Z(2^2)^2 ] ] ]", Own: true,
			Run: func(c *call) value { return interp.NewList(repArg(c).constituents(c)) },
		},
		{
			Signature: "MonomialImage(rep, g)",
			Help: "The matrix of `g` over the cyclotomics, in compact form: row `i` has the entry `E(order)^exponents[i]` " +
				"in column `i^permutation`.",
			Example: "G := CyclicGroup(3);; MonomialImage(IrreducibleRepresentations(G)[3], G.1)",
			Output:  "rec( exponents := [ 2 ], order := 3, permutation := () )", Own: true,
			Run: monomialImage,
		},
		{
			Signature: "Kernel(rep)", When: declare.FirstIs[*representation],
			Aliases: []string{"KernelOfMultiplicativeGeneralMapping"},
			Help:    "The kernel of a representation, found without making its matrices.",
			Example: "SortedList(List(IrreducibleRepresentations(SmallGroup(21, 1), GF(2)), rep -> Size(Kernel(rep))))", Output: "[ 1, 1, 7, 21 ]",
			Run: func(c *call) value {
				r := repArg(c)
				kernel := interp.Must(r.lift.Kernel(c.Context(), r.Source().Perms(c.Thread)))
				// Another process will know the kernel by its generators alone.
				return r.Source().Sub(group.NewWithOrder(kernel.Generators(), interp.Must(kernel.Order(c.Context()))))
			},
		},
		{
			Signature: "WedderburnComponents(G, field)",
			Help: "The simple components of the group algebra over a finite field, one for each irreducible representation: " +
				"`[n, r]` stands for the `n` by `n` matrices over `GF(r)`.",
			Example: "WedderburnComponents(SmallGroup(21, 1), GF(2))", Output: "[ [ 1, 2 ], [ 1, 4 ], [ 3, 2 ], [ 3, 2 ] ]", Own: true,
			Run: func(c *call) value {
				numbers.FieldArgument(c, 1)
				return interp.Map(familyArg(c).finite, func(r *irrep.Finite) value {
					c.Poll()
					size := new(big.Int).Exp(r.Field().Size(), big.NewInt(int64(r.FieldDegree())), nil)
					return interp.ListOf(interp.Int(r.Lift().Dimension()), interp.FromBig(size))
				})
			},
		},
		{
			Signature: "WedderburnTable(G [, field])",
			Help: "The decomposition of the group algebra into matrix rings. A table gives, for each irreducible representation, " +
				"the number and dimension of its absolutely irreducible constituents, their Galois orbit and the field of their characters.",
			Example: "WedderburnTable(CyclicGroup(3), GF(2))", Own: true,
			Output: `GF(2)G = GF(2) ⊕ GF(2^2)
   dimension  constituents     orbit    field  component
--------------------------------------------------------
1          1         1 × 1     [ 1 ]    GF(2)      GF(2)
2          2         2 × 1  [ 2, 3 ]  GF(2^2)    GF(2^2)`,
			Run: func(c *call) value { return view.Document("a table", familyArg(c).Present) },
		},
	},
}

func repArg(c *call) *representation {
	return declare.Arg[*representation](c, 0, "a representation from IrreducibleRepresentations")
}

// familyArg returns the representations of the arguments G [, field].
func familyArg(c *call) *family {
	g, field := groups.Arg(c, 0), fieldArg(c, 1)
	if field != nil {
		c.Check(irrep.CheckField(g.Order(c.Thread), field))
	}
	series, err := irrep.SeriesOf(c.Context(), g.Perms(c.Thread))
	c.Check(err)
	return familyOf(c, g, series, field)
}

func info(c *call) value {
	r := repArg(c)
	orbit := r.galoisOrbit(c.Thread)
	constituents := orbit
	if r.finite == nil {
		constituents = []int{r.position}
	}
	return interp.NewRecord().
		Set("dimension", interp.Int(r.dimension())).
		Set("constituents", interp.Positions(constituents)).
		Set("constituentDimension", interp.Int(r.lift.Dimension())).
		Set("galoisOrbit", interp.Positions(orbit)).
		Set("field", r.characterField(c.Thread)).
		Set("fieldDegree", interp.Int(len(orbit)))
}

func monomialImage(c *call) value {
	r := repArg(c)
	if r.finite != nil {
		c.Errorf("the representation is over %v; only those over the cyclotomics are monomial", r.finite.Field())
	}
	matrix := r.lift.Image(r.Source().Member(c.Thread, c.Args[1]))
	columns, exponents := make(perm.Perm, r.dimension()), make([]int, r.dimension())
	for row := range columns {
		column, exponent := matrix.Row(row)
		columns[row], exponents[row] = int32(column), exponent
	}
	return interp.NewRecord().
		Set("permutation", interp.FromPerm(columns)).
		Set("exponents", interp.Ints(exponents)).
		Set("order", interp.Int(r.lift.RootOrder()))
}
