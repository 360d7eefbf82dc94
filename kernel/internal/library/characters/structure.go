package characters

import (
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/character"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
	"github.com/burnside-kernel/burnside/kernel/internal/library/groups"
)

var structureFunctions = []declare.Function{
	{
		Signature: "ClassPositionsOfMaximalNormalSubgroups(t)",
		Help:      "The positions of the classes of each maximal normal subgroup.",
		Example:   "ClassPositionsOfMaximalNormalSubgroups(" + s4 + ")", Output: "[ [ 1, 3, 4 ] ]",
		Run: func(c *call) value {
			t := TableArg(c, 0)
			var kernels [][]int
			for i := range t.table.Len() {
				if kernel := character.Kernel(t.irreducible(i).Values(c.Thread)); len(kernel) < t.table.Len() {
					kernels = append(kernels, kernel)
				}
				c.Poll()
			}
			return extremeSets(c, kernels, isSubset)
		},
	},
	{
		Signature: "ClassPositionsOfMinimalNormalSubgroups(t)",
		Help:      "The positions of the classes of each minimal normal subgroup.",
		Example:   "ClassPositionsOfMinimalNormalSubgroups(" + s4 + ")", Output: "[ [ 1, 3 ] ]",
		Run: func(c *call) value {
			t := TableArg(c, 0).table
			var closures [][]int
			for j := range t.Len() {
				if c.Poll(); isPrime(big.NewInt(int64(t.ElementOrder(j)))) {
					closures = append(closures, must(t.NormalClosure(c.Context(), []int{j}))(c))
				}
			}
			return extremeSets(c, closures, func(a, b []int) bool { return isSubset(b, a) })
		},
	},
	{
		Signature: "ClassPositionsOfPCore(t, p)",
		Help:      "The positions of the classes of the largest normal `p`-subgroup.",
		Example:   "Length(ClassPositionsOfPCore(" + s4 + ", 2))", Output: "2",
		Run: func(c *call) value {
			if !isPrime(c.Big(1)) {
				c.Reject(1, "a prime")
			}
			return interp.Positions(TableArg(c, 0).pCore(c, c.Positive(1)))
		},
	},
	{
		Signature: "ClassPositionsOfFittingSubgroup(t)",
		Help:      "The positions of the classes of the largest nilpotent normal subgroup.",
		Example:   "ClassPositionsOfFittingSubgroup(" + s4 + ")", Output: "[ 1, 3 ]",
		Run: func(c *call) value { return interp.Positions(TableArg(c, 0).fitting(c)) },
	},
	{
		Signature: "ClassPositionsOfNormalSubgroup(t, N)",
		Help:      "The positions of the classes that make up a normal subgroup.",
		Example:   "ClassPositionsOfNormalSubgroup(CharacterTable(SymmetricGroup(4)), AlternatingGroup(4))", Output: "[ 1, 3, 4 ]",
		Run: func(c *call) value {
			t := TableArg(c, 0)
			if !must(t.mustGroup().Perms(c.Thread).Normalizes(c.Context(), t.group.Subgroup(c.Thread, groups.Arg(c, 1))))(c) {
				c.Errorf("N is not normal")
			}
			return t.classesWhere(c, func(j int) bool { return groups.Arg(c, 1).Contains(c.Thread, t.representative(c.Thread, j)) })
		},
	},
	{
		Signature: "NormalSubgroupClasses(t, classes)",
		Help:      "The normal subgroup that the classes at the given positions generate.",
		Example:   "Size(NormalSubgroupClasses(CharacterTable(SymmetricGroup(4)), [1, 3]))", Output: "4",
		Run: func(c *call) value {
			t := TableArg(c, 0)
			return t.normalSubgroup(c, t.classesArg(c, 1))
		},
	},
	{
		Signature: "IsNilpotent(t)", When: onTable,
		Help:    "Whether the group of a table is nilpotent.",
		Example: `IsNilpotent(CharacterTable("Dihedral", 16))`, Output: "true",
		Run: func(c *call) value {
			t := TableArg(c, 0)
			if t.group != nil {
				return c.Invoke(c.Name, t.group)
			}
			return interp.FromBool(len(t.fitting(c)) == t.table.Len())
		},
	},
	{
		Signature: "IsCyclic(t)", When: onTable,
		Help:    "Whether the group of a table is cyclic.",
		Example: `IsCyclic(CharacterTable("Dihedral", 4))`, Output: "false",
		Run: func(c *call) value {
			t := TableArg(c, 0)
			return interp.FromBool(c.Invoke("IsAbelian", t) == interp.True && c.Invoke("Exponent", t) == interp.Int(t.table.Len()))
		},
	},
	{
		Signature: "AbelianInvariants(t)", When: onTable,
		Help:    "`AbelianInvariants` of the group of a table, which must have one.",
		Example: "AbelianInvariants(CharacterTable(AlternatingGroup(4)))", Output: "[ 3 ]",
		Run: func(c *call) value { return c.Invoke(c.Name, TableArg(c, 0).mustGroup()) },
	},
	{
		Signature: "UnderlyingCharacteristic(t)",
		Help:      "0, since all tables are ordinary.",
		Example:   "UnderlyingCharacteristic(" + s4 + ")", Output: "0",
		Run: func(c *call) value {
			TableArg(c, 0)
			return interp.Int(0)
		},
	},
	{
		Signature: "InertiaSubgroup([t, ] G, chi)",
		Help:      "The stabilizer in `G` of a character of a group that `G` normalizes.",
		Example:   "Set(Irr(AlternatingGroup(4)), chi -> Size(InertiaSubgroup(SymmetricGroup(4), chi)))", Output: "[ 12, 24 ]",
		Run: func(c *call) value {
			last := len(c.Args) - 1
			if last == 2 {
				c.Args[last] = TableArg(c, 0).FunctionArg(c, last)
			}
			g, chi := groups.Arg(c, last-1), declare.Arg[*ClassFunction](c, last, "a class function")
			if c.Invoke("IsNormal", g, chi.table.mustGroup()) != interp.True {
				c.Errorf("G does not normalize the group of chi")
			}
			return c.Invoke("Stabilizer", g, chi)
		},
	},
	{
		Signature: "Kernel(chi)", When: onFunction,
		Help:    "`KernelOfCharacter`.",
		Example: "Size(Kernel(Irr(SymmetricGroup(4))[3]))", Output: "4",
		Run: func(c *call) value { return subgroupOfCharacter(c, character.Kernel) },
	},
	{
		Signature: "Determinant(chi)", When: onFunction,
		Help:    "`DeterminantOfCharacter`.",
		Example: withS4 + "Position(Irr(t), Determinant(chi))", Output: "1",
		Run: func(c *call) value { return c.Invoke("DeterminantOfCharacter", c.Args[0]) },
	},
	{
		Signature: "Permuted(chi, perm)", When: onFunction,
		Help:    "The class function with the values permuted.",
		Example: withS4 + "IsClassFunction(Permuted(chi, (2,3)))", Output: "true",
		Run: func(c *call) value {
			f := asFunction(c.Args[0])
			values := c.Invoke(c.Name, numberList(f.Values(c.Thread)), c.Args[1])
			return f.table.NewFunction(AnyFunction, f.table.valuesArg(c.Part("the result", values), 0))
		},
	},
	{
		Signature: "RationalizedMat(characters)",
		Help:      "The distinct sums of the Galois conjugates of each character or vector.",
		Example:   "List(RationalizedMat(Irr(" + a4 + ")), DegreeOfCharacter)", Output: "[ 1, 3, 2 ]",
		Run: func(c *call) value {
			sums := interp.NewList(nil)
			for _, row := range c.Items(0) {
				conjugates := interp.NewList(nil)
				for k := range c.Part("", c.Invoke("PrimeResidues", c.Invoke("Conductor", row))).Each(0) {
					conjugates.ChangeSet(c.Thread, c.Invoke("GaloisCyc", row, k), true)
				}
				sums.Add(c.Thread, c.Invoke("Sum", conjugates))
			}
			return c.Invoke("DuplicateFreeList", sums)
		},
	},
}

// Component implements interp.Composite: t.2a is the position of the class of that name.
func (t *Table) Component(thread *interp.Thread, name string) interp.Value {
	c := declare.NewCall(thread, "ClassNames", []value{t})
	if j := interp.Index(thread, classNames(c).(*interp.List), interp.NewString(name), 0); j >= 0 {
		return interp.Int(j + 1)
	}
	interp.Raise("the table has no class named %s; ClassNames lists them", name)
	return nil
}

// Names implements interp.Composite. It lists none, since naming the classes can take long.
func (*Table) Names() []string { return nil }

// isSubset compares two ascending lists.
func isSubset(part, whole []int) bool {
	return !slices.ContainsFunc(part, func(j int) bool {
		_, found := slices.BinarySearch(whole, j)
		return !found
	})
}

// extremeSets returns, sorted, the sets that are inferior to no other.
func extremeSets(c *call, sets [][]int, inferior func(a, b []int) bool) value {
	slices.SortFunc(sets, slices.Compare)
	sets = slices.CompactFunc(sets, slices.Equal)
	var extreme [][]int
	for _, a := range sets {
		if c.Poll(); !slices.ContainsFunc(sets, func(b []int) bool { return len(a) != len(b) && inferior(a, b) }) {
			extreme = append(extreme, a)
		}
	}
	return interp.Map(extreme, interp.Positions[int])
}

// pCore returns the classes whose normal closure consists of p-elements.
func (t *Table) pCore(c *call, p int) []int {
	isOther := func(j int) bool {
		order := t.table.ElementOrder(j)
		for order%p == 0 {
			order /= p
		}
		return order > 1
	}
	var core []int
	for j := range t.table.Len() {
		if c.Poll(); !isOther(j) && !slices.ContainsFunc(must(t.table.NormalClosure(c.Context(), []int{j}))(c), isOther) {
			core = append(core, j)
		}
	}
	return core
}

func (t *Table) fitting(c *call) []int {
	var cores []int
	for _, p := range c.Part("", c.Invoke("PrimeDivisors", interp.FromBig(t.table.Order()))).Ints(0) {
		cores = append(cores, t.pCore(c, p)...)
	}
	return must(t.table.NormalClosure(c.Context(), cores))(c)
}

// normalSubgroup returns the group that some classes generate.
func (t *Table) normalSubgroup(c *call, classes []int) *groups.Group {
	whole := t.mustGroup().Perms(c.Thread)
	subgroup := must(whole.NormalClosure(c.Context(), nil))(c)
	var generators []perm.Perm
	for _, j := range classes {
		if x := t.table.Classes().Representative(j); !must(subgroup.Contains(c.Context(), x))(c) {
			generators = append(generators, x)
			subgroup = must(whole.NormalClosure(c.Context(), generators))(c)
		}
	}
	return t.group.Sub(subgroup)
}
