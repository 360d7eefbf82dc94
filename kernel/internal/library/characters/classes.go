package characters

import (
	"math/big"
	"strings"

	"github.com/burnside-kernel/burnside/algebra/character"
	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
	"github.com/burnside-kernel/burnside/kernel/internal/library/partitions"
)

// Tables for the examples.
const (
	s3 = `CharacterTable("Symmetric", 3)`
	s4 = `CharacterTable("Symmetric", 4)`
	a4 = `CharacterTable("Alternating", 4)`
	// withS4 starts an example that needs a table t and its character chi of degree 3.
	withS4 = "t := " + s4 + ";; chi := Irr(t)[4];; "
)

var classData = []declare.Function{
	{
		Signature: "Size(t)", When: onTable,
		Help:    "The order of the group of a table.",
		Example: "Size(" + s4 + ")", Output: "24",
		Run: func(c *call) value { return interp.FromBig(TableArg(c, 0).table.Order()) },
	},
	{
		Signature: "NrConjugacyClasses(t)", When: onTable,
		Help:    "The number of classes of a table.",
		Example: "NrConjugacyClasses(" + s4 + ")", Output: "5",
		Run: func(c *call) value { return interp.Int(TableArg(c, 0).table.Len()) },
	},
	{
		Signature: "ConjugacyClasses(t)", When: onTable,
		Help:    "The classes of the group of a table, in the order of its columns.",
		Example: "List(ConjugacyClasses(CharacterTable(SymmetricGroup(3))), Size)", Output: "[ 1, 3, 2 ]",
		Run: func(c *call) value { return c.Invoke("ConjugacyClasses", TableArg(c, 0).mustGroup()) },
	},
	{
		Signature: "Exponent(t)", When: onTable,
		Help:    "The least common multiple of the orders of the elements.",
		Example: "Exponent(" + s4 + ")", Output: "12",
		Run: func(c *call) value {
			return c.Invoke("Lcm", c.Invoke("Set", c.Invoke("OrdersClassRepresentatives", c.Args[0])))
		},
	},
	{
		Signature: "SizesCentralizers(t)", Aliases: []string{"SizesCentralisers"},
		Help:    "The order of the centralizer of an element of each class.",
		Example: "SizesCentralizers(" + s4 + ")", Output: "[ 24, 4, 8, 3, 4 ]",
		Run: byClass(func(t *Table, j int) value { return interp.FromBig(t.table.CentralizerOrder(j)) }),
	},
	{
		Signature: "SizesConjugacyClasses(t)",
		Help:      "The number of elements in each class.",
		Example:   "SizesConjugacyClasses(" + s4 + ")", Output: "[ 1, 6, 3, 8, 6 ]",
		Run: byClass(func(t *Table, j int) value { return interp.FromBig(t.table.ClassSize(j)) }),
	},
	{
		Signature: "OrdersClassRepresentatives(t)",
		Help:      "The order of the elements of each class.",
		Example:   "OrdersClassRepresentatives(" + s4 + ")", Output: "[ 1, 2, 2, 3, 4 ]",
		Run: byClass(func(t *Table, j int) value { return interp.Int(t.table.ElementOrder(j)) }),
	},
	{
		Signature: "ClassParameters(t)",
		Help:      "The label of each class in a table from a formula. For a symmetric group it is `[ 1, mu ]`, with `mu` the cycle type.",
		Example:   "ClassParameters(" + s3 + ")", Output: "[ [ 1, [ 1, 1, 1 ] ], [ 1, [ 2, 1 ] ], [ 1, [ 3 ] ] ]",
		Run: byClass(func(t *Table, j int) value { return parameter(t.table, j, true) }),
	},
	{
		Signature: "CharacterParameters(t)",
		Help:      "The label of each irreducible character in a table from a formula. For a symmetric group it is `[ 1, lambda ]`.",
		Example:   "CharacterParameters(" + a4 + ")[3]", Output: "[ 1, [ [ 2, 2 ], '+' ] ]",
		Run: byClass(func(t *Table, i int) value { return parameter(t.table, i, false) }),
	},
	{
		Signature: "ClassNames(t [, style])",
		Help:      "The name of each class: the order of its elements, and a letter. The style `\"ATLAS\"` has capital letters.",
		Example:   "ClassNames(" + s4 + ")", Output: `[ "1a", "2a", "2b", "3a", "4a" ]`,
		Run: classNames,
	},
	{
		Signature: "PowerMap(t, k [, class])",
		Help:      "For each class, or for the one given, the position of the class of the `k`-th powers.",
		Example:   "PowerMap(" + s4 + ", 2)", Output: "[ 1, 1, 1, 4, 3 ]",
		Run: func(c *call) value {
			t := TableArg(c, 0)
			if c.Has(2) {
				return t.power(c.Thread, t.classArg(c, 2), c.Big(1))
			}
			return t.powerMap(c.Thread, c.Big(1))
		},
	},
	{
		Signature: "InverseClasses(t)",
		Help:      "For each class, the position of the class of the inverses.",
		Example:   "InverseClasses(" + a4 + ")", Output: "[ 1, 2, 4, 3 ]",
		Run: func(c *call) value { return TableArg(c, 0).powerMap(c.Thread, big.NewInt(-1)) },
	},
	{
		Signature: "RealClasses(t)",
		Help:      "The positions of the classes whose elements are conjugate to their inverses.",
		Example:   "RealClasses(" + a4 + ")", Output: "[ 1, 2 ]",
		Run: func(c *call) value {
			t := TableArg(c, 0)
			inverses := must(t.table.PowerMap(c.Context(), -1))(c)
			return t.classesWhere(c, func(j int) bool { return inverses[j] == j })
		},
	},
	{
		Signature: "ClassOrbit(t, class)",
		Help:      "The positions of the classes that are Galois conjugate to a class.",
		Example:   "ClassOrbit(" + a4 + ", 4)", Output: "[ 3, 4 ]",
		Run: func(c *call) value {
			t := TableArg(c, 0)
			return c.Invoke("Set", interp.Positions(must(t.table.GaloisFamily(c.Context(), t.classArg(c, 1)))(c)))
		},
	},
}

// classArg returns, counted from 0, an argument that must be the position of a class or a character.
func (t *Table) classArg(c *call, i int) int { return c.IntIn(i, 1, t.table.Len()) - 1 }

func (t *Table) classesWhere(c *call, holds func(j int) bool) *interp.List {
	if t.table.Len() > group.MaxClasses {
		interp.RaiseLimit("%s would run through %d classes, and the limit is %d", c.Name, t.table.Len(), group.MaxClasses)
	}
	var found []value
	progress := c.TrackIfLong(c.Name, t.table.Len())
	for j := range t.table.Len() {
		if c.Poll(); holds(j) {
			found = interp.Push(c.Thread, found, interp.Int(j+1))
		}
		progress.Step()
	}
	progress.Finish()
	return interp.NewList(found)
}

// byClass is the Run of a function that lists something for each class, and keeps the list.
func byClass(at func(t *Table, j int) value) func(c *call) value {
	return func(c *call) value {
		t := TableArg(c, 0)
		return keep(t, c.Name, func() value {
			at(t, 0) // any refusal comes now, even if the list is computed on demand
			return frozenList(c.Thread, t.table.Len(), func(_ *interp.Thread, j int) value { return at(t, j) })
		})
	}
}

func classNames(c *call) value {
	t, capitals := TableArg(c, 0), c.Has(1)
	if capitals && !strings.EqualFold(c.String(1), "ATLAS") {
		c.Errorf(`the only style is "ATLAS", not %q`, c.String(1))
	}
	type key struct{ capitals bool }
	return keep(t, key{capitals}, func() value {
		names := must(t.table.ClassNames(c.Context(), t.table.Len()))(c)
		return frozenList(c.Thread, len(names), func(_ *interp.Thread, j int) value {
			if capitals {
				return interp.NewString(strings.ToUpper(names[j]))
			}
			return interp.NewString(names[j])
		})
	})
}

func (t *Table) power(thread *interp.Thread, j int, k *big.Int) value {
	reduced := new(big.Int).Mod(k, big.NewInt(int64(t.table.ElementOrder(j))))
	return interp.Int(interp.Must(t.table.Power(thread.Context(), j, int(reduced.Int64()))) + 1)
}

func (t *Table) powerMap(thread *interp.Thread, k *big.Int) value {
	const keptBits = 8
	compute := func() value {
		return frozenList(thread, t.table.Len(), func(thread *interp.Thread, j int) value { return t.power(thread, j, k) })
	}
	if k.BitLen() > keptBits {
		return compute()
	}
	type key struct{ exponent int64 }
	return keep(t, key{k.Int64()}, compute)
}

// parameter returns GAP's label of a class or a character.
func parameter(t *character.Table, index int, ofClass bool) value {
	label, _ := t.CharacterLabel(index)
	if ofClass {
		label, _ = t.ClassLabel(index)
	}
	pair := func(kind, number int) value { return interp.Ints([]int{kind, number}) }
	switch origin := t.Model().Origin(); origin.Family {
	case character.SymmetricFamily, character.AlternatingFamily:
		shape := partitions.Value(label.Shapes[0])
		if label.Half != 0 {
			shape = interp.ListOf(shape, map[int]interp.Char{1: '+', -1: '-'}[label.Half])
		}
		return interp.ListOf(interp.Int(1), shape)
	case character.WreathFamily:
		return partitions.TupleValue(label.Shapes)
	case character.CyclicFamily:
		return pair(1, index)
	case character.DihedralFamily:
		rotations := origin.N/4 + 1
		if linear := 2 * (t.Len() - rotations); !ofClass && index >= linear {
			return pair(2, index-linear+1)
		}
		if ofClass && index >= rotations {
			return pair(2, index-rotations)
		}
		return pair(1, index)
	case character.ProductFamily:
		parts := make([]value, len(origin.Factors))
		for f := len(parts) - 1; f >= 0; f-- {
			n := origin.Factors[f].Len()
			parts[f], index = parameter(origin.Factors[f], index%n, ofClass), index/n
		}
		return interp.NewList(parts)
	}
	interp.Raise("this table has no parameters: of the tables of groups, only those of symmetric and alternating groups do")
	return nil
}
