package characters

import (
	"strings"

	"github.com/burnside-kernel/burnside/algebra/character"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
	"github.com/burnside-kernel/burnside/kernel/internal/library/groups"
)

var constructors = []declare.Function{
	{
		Signature: "CharacterTable(G)\nCharacterTable(family, n : method)",
		Help: "The character table of a group, or of the family `\"Symmetric\"`, `\"Alternating\"`, `\"Cyclic\"` or `\"Dihedral\"` in GAP's order. " +
			"Characters are computed when they are first needed, and a large symmetric table computes only the parts that are looked at. " +
			"With `method := \"Tu\"` it is computed at once by Tu's recursion. " +
			"The columns of a group's table are its `ConjugacyClasses`.",
		Example: `CharacterTable("Symmetric", 5)`, Output: `CharacterTable( "Sym(5)" )`,
		Options: []string{"method"},
		Run:     characterTable,
	},
	{
		Signature: "OrdinaryCharacterTable(G)",
		Help:      "The character table of a group.",
		Example:   "OrdinaryCharacterTable(SymmetricGroup(3))", Output: "CharacterTable( SymmetricGroup( [ 1 .. 3 ] ) )",
		Run: func(c *call) value { return TableArg(c, 0) },
	},
	{
		Signature: "CharacterTableDirectProduct(t1, t2, more...)",
		Help:      "The table of a direct product, also written `t1 * t2`. The classes and characters of the last factor run fastest.",
		Example:   `CharacterTableDirectProduct(CharacterTable("Cyclic", 2), CharacterTable("Symmetric", 3))`,
		Output:    `CharacterTable( "C2xSym(3)" )`,
		Run:       productTable,
	},
	{
		Signature: "CharacterTableWreathSymmetric(t, n)",
		Help:      "The table of the wreath product of a group with the symmetric group of degree `n`, in the order of `PartitionTuples`.",
		Example:   `SizesCentralizers(CharacterTableWreathSymmetric(CharacterTable("Cyclic", 2), 2))`, Output: "[ 8, 4, 8, 4, 4 ]",
		Run: wreathTable,
	},
	{
		Signature: "UnderlyingGroup(t)", When: onTableOrFunction,
		Help:    "The group that a table, or the table of a class function, was made from.",
		Example: "UnderlyingGroup(CharacterTable(SymmetricGroup(3)))", Output: "SymmetricGroup( [ 1 .. 3 ] )",
		Run: func(c *call) value {
			if f := asFunction(c.Args[0]); f != nil {
				return f.table.mustGroup()
			}
			return TableArg(c, 0).mustGroup()
		},
	},
	{
		Signature: "Identifier(t)",
		Help:      "The name of a table.",
		Example:   `Identifier(CharacterTable("Alternating", 5))`, Output: "Alt(5)",
		Run: func(c *call) value { return interp.Freeze(interp.NewString(TableArg(c, 0).table.Name())) },
	},
	{
		Signature: "IsCharacterTable(x)", Aliases: []string{"IsOrdinaryTable"},
		Help:    "Whether `x` is a character table.",
		Example: `IsCharacterTable(CharacterTable("Cyclic", 2))`, Output: "true",
		Run: declare.Predicate(declare.Is[*Table]),
	},
}

var onTable = declare.FirstIs[*Table]

func onTableOrFunction(args []value) bool { return onTable(args) || isFunction(args[0]) }

var familyNames = map[character.Family]string{
	character.SymmetricFamily: "Symmetric", character.AlternatingFamily: "Alternating",
	character.CyclicFamily: "Cyclic", character.DihedralFamily: "Dihedral",
}

func characterTable(c *call) value {
	byTu := false
	if o := c.Opt("method"); o != nil {
		if byTu = strings.EqualFold(o.String(0), "Tu"); !byTu && !strings.EqualFold(o.String(0), "MurnaghanNakayama") {
			c.Errorf(`the method must be "MurnaghanNakayama" or "Tu", not %q`, o.String(0))
		}
	}
	switch named := interp.IsText(c.Args[0]); {
	case byTu && (!named || !c.Has(1) || !strings.EqualFold(c.String(0), "Symmetric")):
		c.Errorf(`Tu's recursion gives only CharacterTable("Symmetric", n)`)
	case byTu:
		return &Table{table: must(character.SymmetricByTu(c.Context(), c.Positive(1)))(c)}
	case named && c.Has(1):
		return namedTable(c)
	case named:
		c.Errorf("%s", adviceForName(c.String(0)))
	case isTableOrGroup(c.Args[0]) && c.Has(1) && c.Args[1] != interp.Int(0):
		c.Errorf(noBrauerTables)
	}
	return OfGroup(c.Thread, declare.Arg[*groups.Group](c, 0, "a group or the name of a family"))
}

func namedTable(c *call) value {
	switch family := c.String(0); strings.ToLower(family) {
	case "symmetric":
		return &Table{table: must(character.Symmetric(c.Positive(1)))(c)}
	case "alternating":
		return &Table{table: must(character.Alternating(c.Context(), c.Positive(1)))(c)}
	case "cyclic":
		return &Table{table: must(character.Cyclic(c.Positive(1)))(c)}
	case "dihedral":
		return &Table{table: must(character.Dihedral(c.Positive(1)))(c)}
	default:
		known := []string{"Symmetric", "Alternating", "Cyclic", "Dihedral"}
		c.Errorf("there is no family %q (the families are %s; any other table comes from its group)%s",
			family, strings.Join(known, ", "), interp.Suggestion(family, known))
		return nil
	}
}

func productTable(c *call) value {
	product, tables := &Table{}, []*character.Table{}
	for i := range c.Args {
		factor := TableArg(c, i)
		product.factors, tables = append(product.factors, factor), append(tables, factor.table)
	}
	product.table = must(character.DirectProduct(tables...))(c)
	return product
}

func wreathTable(c *call) value {
	base := TableArg(c, 0)
	return &Table{table: must(character.WreathSymmetric(c.Context(), base.table, c.Positive(1)))(c), factors: []*Table{base}}
}
