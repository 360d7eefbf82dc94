package characters

import (
	"slices"

	"github.com/burnside-kernel/burnside/algebra/character"
	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
	"github.com/burnside-kernel/burnside/kernel/internal/library/groups"
	"github.com/burnside-kernel/burnside/kernel/internal/library/numbers"
)

const withS3InS4 = "G := SymmetricGroup(4);; H := SymmetricGroup(3);; "

var inductions = []declare.Function{
	{
		Signature: "FusionConjugacyClasses(H, G)\nFusionConjugacyClasses(hom)",
		Help: "For each class of a subgroup, the position of the class of `G` that holds it, or `fail` if `H` is no subgroup. " +
			"Among tables with no group, it is known from the alternating and the next smaller symmetric table into a symmetric one.",
		Example: withS3InS4 + "FusionConjugacyClasses(H, G)", Output: "[ 1, 2, 4 ]",
		Run: func(c *call) value {
			if !c.Has(1) {
				m := declare.Arg[groups.Homomorphism](c, 0, "a homomorphism").AsMap()
				return interp.Freeze(interp.Positions(fusionAlong(c, m, OfGroup(c.Thread, m.Source()), OfGroup(c.Thread, m.Range(c.Thread)))))
			}
			if fusion := TableArg(c, 0).fusion(c, TableArg(c, 1)); fusion != nil {
				return interp.Positions(slices.Clone(fusion))
			}
			return interp.Fail
		},
	},
	{
		Signature: "InducedClassFunction([t, ] chi, G)",
		Help:      "The class function of a larger group, or of its table, that is induced from `chi`. It is also written `chi^G`. `G` may be a homomorphism from the group of `chi`.",
		Example:   withS3InS4 + "ValuesOfClassFunction(InducedClassFunction(Irr(H)[2], G))", Output: "[ 8, 0, 0, -1, 0 ]",
		Run: func(c *call) value { return induceTo(c, onlyFunction(c, 1)) },
	},
	{
		Signature: "RestrictedClassFunction([t, ] chi, H)",
		Help:      "The restriction of `chi` to a subgroup or its table. For a homomorphism `H` into the group of `chi`, it is their composition.",
		Example:   withS3InS4 + "ValuesOfClassFunction(RestrictedClassFunction(Irr(G)[4], H))", Output: "[ 3, 1, 0 ]",
		Run: func(c *call) value { return restrict(c, onlyFunction(c, 1), len(c.Args)-1, nil) },
	},
	{
		Signature: "InducedClassFunctions([t, ] list, G)",
		Help:      "`InducedClassFunction` for each of a list.",
		Example:   withS3InS4 + "List(InducedClassFunctions(Irr(H), G), DegreeOfCharacter)", Output: "[ 4, 8, 4 ]",
		Run: induceAll,
	},
	{
		Signature: "RestrictedClassFunctions([t, ] list, H)",
		Help:      "`RestrictedClassFunction` for each of a list.",
		Example:   withS3InS4 + "List(RestrictedClassFunctions(Irr(G), H), Norm)", Output: "[ 1, 2, 1, 2, 1 ]",
		Run: restrictAll,
	},
	{
		Signature: "Induced(chi, G)\nInduced(subtable, table, list [, fusion])",
		Help:      "Induces a class function or a list of them, along the given fusion of classes if there is one.",
		Example:   "s := " + s3 + ";; List(Induced(s, " + s4 + ", Irr(s), [1, 2, 4]), Norm)", Output: "[ 2, 3, 2 ]",
		Run: func(c *call) value {
			switch {
			case isFunction(c.Args[0]):
				return induceTo(c, onlyFunction(c, 1))
			case !c.Has(2):
				return induceAll(c)
			}
			small, large := TableArg(c, 0), TableArg(c, 1)
			fusion := fusionArg(c, small, large)
			return interp.Map(small.functionsArg(c, 2), func(f *ClassFunction) value { return induce(c, f, large, fusion) })
		},
	},
	{
		Signature: "Restricted(chi, H)\nRestricted(table, subtable, list [, fusion])",
		Help:      "Restricts a class function or a list of them, along the given fusion of classes if there is one.",
		Example:   withS3InS4 + "ValuesOfClassFunction(Restricted(Irr(G)[3], H))", Output: "[ 2, 0, -1 ]",
		Run: func(c *call) value {
			switch {
			case isFunction(c.Args[0]):
				return restrict(c, onlyFunction(c, 1), 1, nil)
			case !c.Has(2):
				return restrictAll(c)
			}
			large := TableArg(c, 0)
			fusion := fusionArg(c, TableArg(c, 1), large)
			return interp.Map(large.functionsArg(c, 2), func(f *ClassFunction) value { return restrict(c, f, 1, fusion) })
		},
	},
	{
		Signature: "PermutationCharacter(G, H)\nPermutationCharacter(G, domain, action)",
		Help:      "The number of fixed points of each class on the cosets of a subgroup, or on a domain.",
		Example:   "ValuesOfClassFunction(PermutationCharacter(SymmetricGroup(4), Combinations([1 .. 4], 2), OnSets))", Output: "[ 6, 2, 2, 0, 0 ]",
		Run: func(c *call) value {
			t := TableArg(c, 0)
			if !c.Has(2) {
				return induce(c, TableArg(c, 1).trivial(c.Thread), t, nil)
			}
			domain, action := c.Items(1), c.Func(2)
			return t.countFixed(c, domain, func(point, g value) value { return c.Call(action, point, g) })
		},
	},
	{
		Signature: "NaturalCharacter(G)\nNaturalCharacter(hom)",
		Help:      "The character of a permutation group on its moved points, or that of a group of cyclotomic matrices, or that of a homomorphism into such a group.",
		Example:   "ValuesOfClassFunction(NaturalCharacter(SymmetricGroup(4)))", Output: "[ 4, 2, 0, 1, 0 ]",
		Run: naturalCharacter,
	},
}

// fusion returns the fusion of the classes of t into those of larger, or nil if
// its group is no subgroup.
func (t *Table) fusion(c *call, larger *Table) []int {
	if t.group == nil || larger.group == nil {
		if t.Equal(c.Thread, larger) {
			larger = t
		}
		return must(t.table.Fusion(c.Context(), larger.table))(c)
	}
	type key struct{ larger *Table }
	return keep(t, key{larger}, func() []int {
		subgroup, ok := larger.group.FindSubgroup(c.Thread, t.group)
		switch {
		case !ok:
			return nil
		case subgroup == t.table.Group():
			return must(t.table.Fusion(c.Context(), larger.table))(c)
		}
		fusion := make([]int, t.table.Len())
		for j := range fusion {
			c.Poll()
			fusion[j] = larger.classOf(c.Thread, t.representative(c.Thread, j))
		}
		return fusion
	})
}

func (t *Table) mustFusion(c *call, larger *Table) []int {
	fusion := t.fusion(c, larger)
	if fusion == nil {
		c.Errorf("%s is not a subgroup of %s", interp.Brief(c.Thread, t.group), interp.Brief(c.Thread, larger.group))
	}
	return fusion
}

// fusionArg returns the fourth argument as a fusion of classes, or nil if there is none.
func fusionArg(c *call, small, large *Table) []int {
	if !c.Has(3) {
		return nil
	}
	fusion := large.classesArg(c, 3)
	if len(fusion) != small.table.Len() {
		c.Errorf("fusion must have an entry for each of the %d classes of the smaller table, not %d", small.table.Len(), len(fusion))
	}
	return fusion
}

// induce and restrict find the fusion themselves if it is nil.
func induce(c *call, f *ClassFunction, larger *Table, fusion []int) value {
	if fusion == nil {
		fusion = f.table.mustFusion(c, larger)
	}
	return larger.NewFunction(f.sort, must(larger.table.Induce(c.Context(), f.table.table, fusion, f.Values(c.Thread)))(c))
}

// induceTo takes the larger group, its table or a homomorphism from the last argument.
func induceTo(c *call, f *ClassFunction) value {
	hom, ok := c.Args[len(c.Args)-1].(groups.Homomorphism)
	if !ok {
		return induce(c, f, TableArg(c, len(c.Args)-1), nil)
	}
	m := hom.AsMap()
	if !f.table.mustGroup().Equal(c.Thread, m.Source()) {
		c.Errorf("the class function does not belong to the source of the homomorphism")
	}
	target := OfGroup(c.Thread, m.Range(c.Thread))
	return induce(c, f, target, fusionAlong(c, m, f.table, target))
}

// fusionAlong returns the class of target that holds the image of each class of source.
func fusionAlong(c *call, m *groups.Map, source, target *Table) []int {
	fusion := make([]int, source.table.Len())
	for j := range fusion {
		c.Poll()
		fusion[j] = target.classOf(c.Thread, m.Image(c.Thread, source.representative(c.Thread, j)))
	}
	return fusion
}

// restrict takes the subgroup, its table or a homomorphism from the argument at target.
func restrict(c *call, f *ClassFunction, target int, fusion []int) value {
	if hom, ok := c.Args[target].(groups.Homomorphism); ok {
		m := hom.AsMap()
		source := OfGroup(c.Thread, m.Source())
		return source.NewFunction(f.sort, character.Restrict(f.Values(c.Thread), fusionAlong(c, m, source, f.table)))
	}
	smaller := TableArg(c, target)
	if fusion == nil {
		fusion = smaller.mustFusion(c, f.table)
	}
	return smaller.NewFunction(f.sort, character.Restrict(f.Values(c.Thread), fusion))
}

func induceAll(c *call) value {
	t, list := leadingTable(c)
	return interp.Map(t.functionsArg(c, list), func(f *ClassFunction) value { return induceTo(c, f) })
}

func restrictAll(c *call) value {
	t, list := leadingTable(c)
	return interp.Map(t.functionsArg(c, list), func(f *ClassFunction) value { return restrict(c, f, len(c.Args)-1, nil) })
}

func (t *Table) countFixed(c *call, domain []value, act func(point, g value) value) value {
	return t.tabulate(c.Thread, Character, func(j int) number {
		g, fixed := t.representative(c.Thread, j), int64(0)
		for _, point := range domain {
			if c.Poll(); interp.Equal(c.Thread, act(point, g), point) {
				fixed++
			}
		}
		return cyclotomic.Int(fixed)
	})
}

func naturalCharacter(c *call) value {
	var t *Table
	var acting *groups.Group
	image := func(_ *interp.Thread, g value) value { return g }
	if hom, ok := c.Args[0].(groups.Homomorphism); ok {
		m := hom.AsMap()
		t, acting, image = OfGroup(c.Thread, m.Source()), m.Range(c.Thread), m.Image
	} else {
		t = TableArg(c, 0)
		acting = t.mustGroup()
	}
	one := acting.One(c.Thread)
	if declare.Is[*interp.Perm](one) {
		points := len(acting.Perms(c.Thread).MovedPoints())
		return t.tabulate(c.Thread, Character, func(j int) number {
			moved := c.Invoke("NrMovedPoints", image(c.Thread, t.representative(c.Thread, j))).(interp.Int)
			return cyclotomic.Int(int64(points) - int64(moved))
		})
	}
	if !declare.Is[*interp.List](one) || !numbers.IsCyclotomic(c.Invoke("TraceMat", one)) {
		c.Errorf("G must be a group of permutations or of cyclotomic matrices")
	}
	return t.tabulate(c.Thread, Character, func(j int) number {
		trace, _ := numbers.AsCyclotomic(c.Invoke("TraceMat", image(c.Thread, t.representative(c.Thread, j))))
		return trace
	})
}
