package characters

import (
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/character"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var subgroupFunctions = []declare.Function{
	{
		Signature: "ClassPositionsOfKernel(chi)",
		Help:      "The positions of the classes on which a character equals its degree.",
		Example:   "ClassPositionsOfKernel(Irr(" + s4 + ")[3])", Output: "[ 1, 3 ]",
		Run: func(c *call) value {
			if c.Sequence(0).Len() == 0 {
				c.Reject(0, "a character")
			}
			return c.Invoke("Positions", c.Args[0], c.Sequence(0).At(c.Thread, 0))
		},
	},
	{
		Signature: "ClassPositionsOfCentre(t)\nClassPositionsOfCentre(chi)", Aliases: []string{"ClassPositionsOfCenter"},
		Help:    "The positions of the central classes of a table, or of those on which a character has the absolute value of its degree.",
		Example: `ClassPositionsOfCentre(CharacterTable("Dihedral", 8))`, Output: "[ 1, 3 ]",
		Run: func(c *call) value {
			if f := asFunction(c.Args[0]); f != nil {
				return interp.Positions(character.Centre(f.Values(c.Thread)))
			}
			t := TableArg(c, 0)
			return t.classesWhere(c, func(j int) bool { return t.table.CentralizerOrder(j).Cmp(t.table.Order()) == 0 })
		},
	},
	{
		Signature: "ClassPositionsOfDerivedSubgroup(t)",
		Help:      "The positions of the classes of the commutator subgroup.",
		Example:   "ClassPositionsOfDerivedSubgroup(" + s4 + ")", Output: "[ 1, 3, 4 ]",
		Run: func(c *call) value {
			return interp.Positions(must(TableArg(c, 0).table.DerivedSubgroup(c.Context()))(c))
		},
	},
	{
		Signature: "ClassPositionsOfNormalSubgroups(t)",
		Help:      "The positions of the classes of each normal subgroup, sorted by their number.",
		Example:   "List(ClassPositionsOfNormalSubgroups(" + s4 + "), Length)", Output: "[ 1, 2, 3, 5 ]",
		Run: func(c *call) value { return interp.Map(normalSubgroups(c), interp.Positions[int]) },
	},
	{
		Signature: "ClassPositionsOfNormalClosure(t, classes)",
		Help:      "The positions of the classes of the least normal subgroup that holds the given ones.",
		Example:   "ClassPositionsOfNormalClosure(" + s4 + ", [4])", Output: "[ 1, 3, 4 ]",
		Run: func(c *call) value {
			t := TableArg(c, 0)
			return interp.Positions(must(t.table.NormalClosure(c.Context(), t.classesArg(c, 1)))(c))
		},
	},
	{
		Signature: "KernelOfCharacter([t, ] chi)",
		Help:      "The kernel of a character of a group, as a subgroup.",
		Example:   "Size(KernelOfCharacter(Irr(SymmetricGroup(4))[3]))", Output: "4",
		Run: func(c *call) value { return subgroupOfCharacter(c, character.Kernel) },
	},
	{
		Signature: "CentreOfCharacter([t, ] chi)", Aliases: []string{"CenterOfCharacter"},
		Help:    "The subgroup of the elements that a character of a group represents by scalars.",
		Example: "Size(CentreOfCharacter(Irr(SymmetricGroup(4))[1]))", Output: "24",
		Run: func(c *call) value { return subgroupOfCharacter(c, character.Centre) },
	},
	{
		Signature: "IsAbelian(t)", When: onTable,
		Help:    "Whether the group of a table is abelian.",
		Example: "IsAbelian(" + s3 + ")", Output: "false",
		Run: func(c *call) value {
			t := TableArg(c, 0).table
			return interp.FromBool(t.Order().Cmp(big.NewInt(int64(t.Len()))) == 0)
		},
	},
	{
		Signature: "IsPerfect(t)", When: onTable,
		Help:    "Whether the group of a table is its own commutator subgroup.",
		Example: `IsPerfect(CharacterTable("Alternating", 5))`, Output: "true",
		Run: func(c *call) value { return interp.FromBool(isPerfect(c)) },
	},
	{
		Signature: "IsSimple(t)", When: onTable,
		Help:    "Whether the group of a table is simple.",
		Example: "IsSimple(" + a4 + ")", Output: "false",
		Run: func(c *call) value {
			return interp.FromBool(isPrime(TableArg(c, 0).table.Order()) || isPerfect(c) && len(normalSubgroups(c)) == 2)
		},
	},
	{
		Signature: "IsSolvable(t)", When: onTable,
		Help:    "Whether the group of a table is solvable: its chief factors have prime power order.",
		Example: "IsSolvable(" + s4 + ")", Output: "true",
		Run: func(c *call) value { return allChiefFactors(c, "IsPrimePowerInt") },
	},
	{
		Signature: "IsSupersolvable(t)", When: onTable,
		Help:    "Whether the group of a table is supersolvable: its chief factors have prime order.",
		Example: "IsSupersolvable(" + s4 + ")", Output: "false",
		Run: func(c *call) value { return allChiefFactors(c, "IsPrimeInt") },
	},
}

// allChiefFactors reports whether the named test holds for the order of each
// chief factor. The table of a group leaves the question to the group.
func allChiefFactors(c *call, test string) value {
	t := TableArg(c, 0)
	if t.group != nil {
		return c.Invoke(c.Name, t.group)
	}
	below, belowOrder := []int{0}, big.NewInt(1)
	for _, classes := range normalSubgroups(c)[1:] {
		if c.Poll(); slices.ContainsFunc(below, func(j int) bool { return !slices.Contains(classes, j) }) {
			continue
		}
		order := new(big.Int)
		for _, j := range classes {
			order.Add(order, t.table.ClassSize(j))
		}
		if c.Invoke(test, interp.FromBig(belowOrder.Quo(order, belowOrder))) != interp.True {
			return interp.False
		}
		below, belowOrder = classes, order
	}
	return interp.True
}

func isPrime(n *big.Int) bool { return n.IsInt64() && n.ProbablyPrime(0) }

func isPerfect(c *call) bool {
	return len(must(TableArg(c, 0).table.LinearCharacters(c.Context()))(c)) == 1
}

func normalSubgroups(c *call) [][]int {
	return must(TableArg(c, 0).table.NormalSubgroups(c.Context()))(c)
}

// subgroupOfCharacter returns the normal subgroup with the classes that choose picks for a character.
func subgroupOfCharacter(c *call, choose func([]number) []int) value {
	chi := onlyFunction(c, 0)
	g, t := chi.table.mustGroup(), chi.table.table
	if !chi.is(c.Thread, Character) {
		c.Errorf("chi is not a character")
	}
	classes := choose(chi.Values(c.Thread))
	if len(classes) == t.Len() {
		return g
	}
	return chi.table.normalSubgroup(c, classes)
}
