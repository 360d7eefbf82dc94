package characters

import (
	"context"

	"github.com/burnside-kernel/burnside/algebra/character"
	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var products = []declare.Function{
	{
		Signature: "ScalarProduct([t, ] chi, psi)",
		Help:      "The mean over the group of `chi` times the complex conjugate of `psi`. For two plain vectors and no table, it is their product.",
		Example:   withS4 + "List(Irr(t), psi -> ScalarProduct(chi^2, psi))", Output: "[ 0, 1, 1, 1, 1 ]",
		Run: func(c *call) value {
			if !c.Has(2) && declare.Is[*interp.List](c.Args[0]) && declare.Is[*interp.List](c.Args[1]) {
				return interp.Binary(c.Thread, interp.Mul, c.Args[0], c.Args[1])
			}
			chi := onlyFunction(c, 1)
			return box(scalarProduct(c, chi, chi.table.FunctionArg(c, len(c.Args)-1)))
		},
	},
	{
		Signature: "Norm(chi)", When: onFunction,
		Help:    "The scalar product of a class function with itself.",
		Example: withS4 + "Norm(chi^2)", Output: "4",
		Run: func(c *call) value { return box(scalarProduct(c, onlyFunction(c, 0), onlyFunction(c, 0))) },
	},
	{
		Signature: "MatScalarProducts([t, ] list [, list2])",
		Help: "The matrix whose entry `[i][j]` is the scalar product of `list[j]` with `list2[i]`. " +
			"With one list, the lower triangle of its own scalar products.",
		Example: withS4 + "MatScalarProducts(t, Irr(t), [chi^2, chi^3])", Output: "[ [ 0, 1, 1, 1, 1 ], [ 1, 3, 2, 4, 1 ] ]",
		Run: matScalarProducts,
	},
	{
		Signature: "ConstituentsOfCharacter([t, ] chi)",
		Help:      "The set of the irreducible characters that occur in `chi`.",
		Example:   withS4 + "List(ConstituentsOfCharacter(chi^2), DegreeOfCharacter)", Output: "[ 1, 2, 3, 3 ]",
		Run: func(c *call) value {
			chi := onlyFunction(c, 0)
			var found []value
			for i, multiplicity := range chi.multiplicities(c.Thread) {
				if !multiplicity.IsZero() {
					found = append(found, chi.table.irreducible(i))
				}
			}
			return interp.NewSet(c.Thread, found)
		},
	},
	{
		Signature: "Tensored(list1, list2)",
		Help:      "The product, value by value, of each class function of the first list with each of the second.",
		Example:   "Tensored([[2, 0, -1]], [[1, -1, 1], [2, 0, -1]])", Output: "[ [ 2, 0, -1 ], [ 4, 0, 1 ] ]",
		Run: tensored,
	},
	{
		Signature: "SymmetricParts(t, characters, n)",
		Help:      "The `n`-th symmetric power of each of the characters.",
		Example:   withS4 + "List(SymmetricParts(t, [chi], 2), ValuesOfClassFunction)", Output: "[ [ 6, 2, 2, 0, 0 ] ]",
		Run: func(c *call) value { return powersOf(c, (*character.Table).SymmetricPower) },
	},
	{
		Signature: "AntiSymmetricParts(t, characters, n)",
		Help:      "The `n`-th exterior power of each of the characters.",
		Example:   withS4 + "List(AntiSymmetricParts(t, [chi], 2), ValuesOfClassFunction)", Output: "[ [ 3, -1, -1, 0, 1 ] ]",
		Run: func(c *call) value { return powersOf(c, (*character.Table).ExteriorPower) },
	},
	{
		Signature: "Symmetrizations([t, ] characters, n)", Aliases: []string{"Symmetrisations"},
		Help:    "For each of the characters and then each partition of `n`, the character of that Schur functor.",
		Example: withS4 + "List(Symmetrizations(t, [chi], 3), DegreeOfCharacter)", Output: "[ 1, 8, 10 ]",
		Run: symmetrizations,
	},
}

func scalarProduct(c *call, chi, psi *ClassFunction) number {
	return must(chi.table.table.ScalarProduct(c.Context(), chi.Values(c.Thread), psi.Values(c.Thread)))(c)
}

// leadingTable returns the table that the arguments "[t, ] list" give, and the
// index of the list. Without t it is that of the list's first class function, or
// nil if the list is empty.
func leadingTable(c *call) (*Table, int) {
	if isTableOrGroup(c.Args[0]) && c.Has(1) {
		return TableArg(c, 0), 1
	}
	if c.Sequence(0).Len() == 0 {
		return nil, 0
	}
	first := asFunction(c.Sequence(0).At(c.Thread, 0))
	if first == nil {
		c.Errorf("the first argument must be a table, or a list of class functions")
	}
	return first.table, 0
}

func matScalarProducts(c *call) value {
	t, first := leadingTable(c)
	if c.Has(first + 2) {
		c.Reject(0, "a character table or a group")
	}
	if t == nil {
		return interp.ListOf()
	}
	columns := t.functionsArg(c, first)
	rows, length := columns, func(i int) int { return i + 1 }
	if c.Has(first + 1) {
		rows, length = t.functionsArg(c, first+1), func(int) int { return len(columns) }
	}
	var row *ClassFunction // holds its values for the length of a row
	return matrixOf(c, len(rows), length, func(i, j int) value {
		if j == 0 {
			row = t.NewFunction(AnyFunction, rows[i].Values(c.Thread))
		}
		return box(scalarProduct(c, columns[j], row))
	})
}

func tensored(c *call) value {
	first, second := c.Items(0), c.Items(1)
	if len(first) > 0 {
		if s, ok := first[0].(interp.Sequence); ok {
			c.Reserve("this list of products", 16*float64(len(first))*float64(len(second))*float64(s.Len()))
		}
	}
	return interp.Tabulate(c.Thread, c.Name, len(first)*len(second), func(i int) value {
		x, y := first[i/len(second)], second[i%len(second)]
		if isFunction(x) && isFunction(y) {
			return interp.Binary(c.Thread, interp.Mul, x, y)
		}
		left, right := c.Part("each of list1", x).Items(0), c.Part("each of list2", y).Items(0)
		if len(left) != len(right) {
			c.Errorf("lists of %d and of %d values cannot be multiplied", len(left), len(right))
		}
		return interp.Tabulate(c.Thread, c.Name, len(left), func(j int) value { return interp.Binary(c.Thread, interp.Mul, left[j], right[j]) })
	})
}

// symmetrized returns a symmetrization of f. That of a character is zero or a character.
func (f *ClassFunction) symmetrized(values []number) value {
	if values[0].IsZero() {
		return f.table.NewFunction(min(f.sort, VirtualCharacter), values)
	}
	return f.table.NewFunction(f.sort, values)
}

func powersOf(c *call, power func(*character.Table, context.Context, []number, int) ([]number, error)) value {
	t, n := TableArg(c, 0), c.IntIn(2, 0, character.MaxPower)
	return interp.Map(t.functionsArg(c, 1), func(f *ClassFunction) value {
		return f.symmetrized(must(power(t.table, c.Context(), f.Values(c.Thread), n))(c))
	})
}

func symmetrizations(c *call) value {
	const highest = 40
	t, first := leadingTable(c)
	if len(c.Args) != first+2 {
		c.Errorf("the arguments must be a table, which is optional, a list of characters and an integer")
	}
	n, results := c.IntIn(first+1, 1, highest), []value{}
	for _, f := range t.functionsArg(c, first) {
		for _, shape := range partition.Each(n) {
			results = append(results, f.symmetrized(must(t.table.Symmetrization(c.Context(), f.Values(c.Thread), shape))(c)))
		}
	}
	return interp.NewList(results)
}
