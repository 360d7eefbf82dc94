package groups

import (
	"math"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/catalog"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
	"github.com/burnside-kernel/burnside/kernel/internal/library/numbers"
)

const (
	orthogonalHelp = " The sign `e` is 1 or -1 in even dimension, and 0 or absent in odd. " +
		"The quadratic form is GAP's, the generators are not."
	onLinesHelp = " It permutes the lines of the natural module."
)

var lieGroups = []declare.Function{
	define("GL([filter, ] d, q)", "The general linear group of dimension `d` over `GF(q)`. "+
		"In all the classical groups `q` may be a field, the filter `IsPermGroup` gives the action on vectors, "+
		"and order and membership need no such action.",
		"Size(GL(3, 4))", "181440", linear(classical(catalog.GL)), "GeneralLinearGroup"),
	define("SL([filter, ] d, q)", "The special linear group.",
		"Size(SL(2, 5))", "120", linear(classical(catalog.SL)), "SpecialLinearGroup"),
	define("Sp([filter, ] d, q)", "The symplectic group of an even dimension, for an antidiagonal form.",
		"Size(Sp(4, 3))", "51840", linear(classical(catalog.Sp)), "SP", "SymplecticGroup"),
	define("GU([filter, ] d, q)", "The general unitary group, of matrices over `GF(q^2)`, for an antidiagonal form.",
		"Size(GU(3, 2))", "648", linear(classical(catalog.GU)), "GeneralUnitaryGroup"),
	define("SU([filter, ] d, q)", "The special unitary group.",
		"Size(SU(3, 3))", "6048", linear(classical(catalog.SU)), "SpecialUnitaryGroup"),
	define("GO([filter, ] [e, ] d, q)", "The general orthogonal group."+orthogonalHelp,
		"Size(GO(-1, 4, 3))", "1440", linear(orthogonal(catalog.GO)), "GeneralOrthogonalGroup"),
	define("SO([filter, ] [e, ] d, q)", "The special orthogonal group."+orthogonalHelp,
		"Size(SO(3, 5))", "120", linear(orthogonal(catalog.SO)), "SpecialOrthogonalGroup"),
	define("Omega([filter, ] [e, ] d, q)", "The orthogonal group Omega."+orthogonalHelp,
		"Size(Omega(1, 6, 2))", "20160", linear(orthogonal(catalog.Omega))),
	define("Sz([filter, ] q)", "The Suzuki group of 4 x 4 matrices, for an odd power `q` of 2.",
		"Size(Sz(8))", "29120", suzuki, "SuzukiGroup"),
	define("PGL([filter, ] d, q)", "`GL(d, q)` modulo scalars."+onLinesHelp,
		"Size(PGL(2, 7))", "336", projective(classical(catalog.GL)), "ProjectiveGeneralLinearGroup"),
	define("PSL([filter, ] d, q)", "`SL(d, q)` modulo scalars."+onLinesHelp,
		"PSL(2, 5)", "Group( [ (3,5)(4,6), (1,2,5)(3,4,6) ] )", projective(classical(catalog.SL)), "ProjectiveSpecialLinearGroup"),
	define("PSp([filter, ] d, q)", "`Sp(d, q)` modulo scalars."+onLinesHelp,
		"Size(PSp(4, 3))", "25920", projective(classical(catalog.Sp)), "PSP", "ProjectiveSymplecticGroup"),
	define("PGU([filter, ] d, q)", "`GU(d, q)` modulo scalars."+onLinesHelp,
		"Size(PGU(3, 2))", "216", projective(classical(catalog.GU)), "ProjectiveGeneralUnitaryGroup"),
	define("PSU([filter, ] d, q)", "`SU(d, q)` modulo scalars."+onLinesHelp,
		"Size(PSU(3, 5))", "126000", projective(classical(catalog.SU)), "ProjectiveSpecialUnitaryGroup"),
	define("PGO([filter, ] [e, ] d, q)", "`GO(e, d, q)` modulo scalars."+onLinesHelp,
		"Size(PGO(3, 5))", "120", projective(orthogonal(catalog.GO)), "ProjectiveGeneralOrthogonalGroup"),
	define("PSO([filter, ] [e, ] d, q)", "`SO(e, d, q)` modulo scalars."+onLinesHelp,
		"Size(PSO(1, 4, 3))", "288", projective(orthogonal(catalog.SO)), "ProjectiveSpecialOrthogonalGroup"),
	define("POmega([filter, ] [e, ] d, q)", "`Omega(e, d, q)` modulo scalars."+onLinesHelp,
		"Size(POmega(5, 3))", "25920", projective(orthogonal(catalog.Omega)), "ProjectiveOmega"),
	define("SimpleGroup(name, parameters...)", "A simple group as a permutation group. The names are those of the ATLAS: "+
		"`\"A5\"`, `\"L3(7)\"`, `\"U4(3)\"`, `\"S6(2)\"`, `\"O7(3)\"`, `\"O8+(2)\"`, `\"G2(5)\"`, `\"Sz(8)\"`, `\"M24\"`; "+
		"or a family with its parameters, as in `SimpleGroup(\"PSL\", 3, 7)`.",
		`Size(SimpleGroup("U4(2)"))`, "25920", func(c *call) value {
			parameters := make([]int, len(c.Args)-1)
			for i := range parameters {
				parameters[i] = c.Int(i + 1)
			}
			perms, name, err := catalog.Simple(c.Context(), c.String(0), parameters...)
			c.Check(err)
			g := FromPerms(perms)
			g.name, g.origin = name, originOf(c)
			return g
		}),
}

// A lieType reads the arguments that follow the filter.
type lieType func(c *call) *catalog.MatrixGroup

func classical(construct func(d, q int) (*catalog.MatrixGroup, error)) lieType {
	return func(c *call) *catalog.MatrixGroup {
		requireCount(c, 2)
		d, q := c.Part("the dimension", c.Args[0]).Positive(0), fieldSize(c, 1)
		return inDimension(c, d, func() *catalog.MatrixGroup { return interp.Must(construct(d, q)) })
	}
}

func orthogonal(construct func(sign, d, q int) (*catalog.MatrixGroup, error)) lieType {
	return func(c *call) *catalog.MatrixGroup {
		if len(c.Args) == 2 {
			c.Args = slices.Insert(c.Args, 0, value(interp.Int(0)))
		}
		requireCount(c, 3)
		sign, d, q := c.Part("the sign", c.Args[0]).IntIn(0, -1, 1), c.Part("the dimension", c.Args[1]).Positive(0), fieldSize(c, 2)
		return inDimension(c, d, func() *catalog.MatrixGroup { return interp.Must(construct(sign, d, q)) })
	}
}

// inDimension builds something from d x d matrices, detached if they are large.
func inDimension[T any](c *call, d int, build func() T) T {
	if d <= 16 {
		return build()
	}
	return interp.Detach(c.Thread, build)
}

func fieldSize(c *call, i int) int {
	size := c.Args[i]
	if field, ok := numbers.AsField(size); ok {
		size = interp.FromBig(field.Size())
	} else if !interp.IsInteger(size) {
		c.Part("q", size).Reject(0, "a prime power or a finite field")
	}
	return c.Part("the order of the field", size).IntIn(0, 2, math.MaxInt32)
}

func linear(read lieType) func(c *call) value {
	return func(c *call) value {
		origin := originOf(c)
		filter := takeFilter(c, "IsMatrixGroup", "IsPermGroup")
		matrices := read(c)
		g := inDimension(c, len(matrices.Identity), func() *Group { return fromClassical(matrices) })
		if filter == "IsPermGroup" {
			name := g.name
			g = FromPerms(g.Perms(c.Thread))
			g.name = "Perm_" + name
		}
		g.origin = origin
		return g
	}
}

func projective(read lieType) func(c *call) value {
	return func(c *call) value {
		origin := originOf(c)
		takeFilter(c, "IsPermGroup")
		g := FromPerms(interp.Must(read(c).Projective(c.Context())))
		g.origin = origin
		return g
	}
}

func suzuki(c *call) value {
	origin := originOf(c)
	filter := takeFilter(c, "IsMatrixGroup", "IsPermGroup")
	requireCount(c, 1)
	cover := interp.Must(catalog.Suzuki(fieldSize(c, 0)))
	g := fromClassical(cover)
	if filter == "IsPermGroup" {
		g = FromPerms(interp.Must(cover.OnSingularLines(c.Context())))
		g.name = cover.Name
	}
	g.origin = origin
	return g
}
