package characters

import (
	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
	"github.com/burnside-kernel/burnside/kernel/internal/library/numbers"
)

var onFunction = declare.FirstIs[*ClassFunction]

// onFunctions also accepts a plain list that starts with a class function.
func onFunctions(args []value) bool {
	if l, ok := args[0].(*interp.List); ok && l.Source() == nil && l.Len() > 0 {
		return isFunction(l.At(nil, 0))
	}
	return onFunction(args)
}

var functionBasics = []declare.Function{
	maker(AnyFunction, "The class function of a table with the given values."),
	maker(VirtualCharacter, "A class function that is taken, unchecked, to be a difference of characters."),
	maker(Character, "A class function that is taken, unchecked, to be a character."),
	{
		Signature: "TrivialCharacter(t)",
		Help:      "The character whose values are all 1.",
		Example:   "TrivialCharacter(" + s3 + ")", Output: `Character( CharacterTable( "Sym(3)" ), [ 1, 1, 1 ] )`,
		Run: func(c *call) value { return TableArg(c, 0).trivial(c.Thread) },
	},
	{
		Signature: "ValuesOfClassFunction(chi)",
		Help:      "The values of a class function, as a plain immutable list.",
		Example:   withS4 + "ValuesOfClassFunction(chi^2)", Output: "[ 9, 1, 1, 0, 1 ]",
		Run: func(c *call) value {
			f := onlyFunction(c, 0)
			return interp.Lazy(f.Len(), f.At)
		},
	},
	{
		Signature: "UnderlyingCharacterTable(chi)",
		Help:      "The table that a class function belongs to.",
		Example:   withS4 + "UnderlyingCharacterTable(chi)", Output: `CharacterTable( "Sym(4)" )`,
		Run: func(c *call) value { return onlyFunction(c, 0).table },
	},
	{
		Signature: "DegreeOfCharacter(chi)", Aliases: []string{"Degree"}, When: onFunction,
		Help:    "The value of a character on the identity.",
		Example: withS4 + "DegreeOfCharacter(chi)", Output: "3",
		Run: func(c *call) value { return onlyFunction(c, 0).At(c.Thread, 0) },
	},
	{
		Signature: "IsClassFunction(x)",
		Help:      "Whether `x` is a class function.",
		Example:   "IsClassFunction([1, 1])", Output: "false",
		Run: declare.Predicate(isFunction),
	},
	{
		Signature: "IsVirtualCharacter([t, ] chi)",
		Help:      "Whether a class function is a combination of irreducible characters with integer coefficients.",
		Example:   withS4 + "IsVirtualCharacter(chi / 3)", Output: "false",
		Run: func(c *call) value { return interp.FromBool(onlyFunction(c, 0).is(c.Thread, VirtualCharacter)) },
	},
	{
		Signature: "IsCharacter([t, ] chi)",
		Help:      "Whether a class function is a sum of irreducible characters.",
		Example:   withS4 + "IsCharacter(chi^2 - chi)", Output: "true",
		Run: func(c *call) value { return interp.FromBool(onlyFunction(c, 0).is(c.Thread, Character)) },
	},
	{
		Signature: "IsIrreducibleCharacter([t, ] chi)",
		Help:      "Whether a class function is an irreducible character.",
		Example:   withS4 + "IsIrreducibleCharacter(chi^2)", Output: "false",
		Run: isIrreducible,
	},
	{
		Signature: "IsIrreducible(chi)", When: onFunction,
		Help:    "Whether a class function is an irreducible character.",
		Example: withS4 + "IsIrreducible(chi)", Output: "true",
		Run: isIrreducible,
	},
	{
		Signature: "ComplexConjugate(chi)", When: onFunctions,
		Help:    "The class function with the complex conjugate values, or the list of those for a list.",
		Example: "irr := Irr(" + a4 + ");; Position(irr, ComplexConjugate(irr[3]))", Output: "4",
		Run: func(c *call) value {
			if f := asFunction(c.Args[0]); f != nil {
				return f.mapped(c.Thread, f.sort, number.Conjugate)
			}
			return interp.Map(c.Items(0), func(item value) value { return c.Invoke(c.Name, item) })
		},
	},
	{
		Signature: "GaloisCyc(chi, k)", When: onFunctions,
		Help:    "The class function with `GaloisCyc` applied to each value, or the list of those for a list.",
		Example: "irr := Irr(" + a4 + ");; Position(irr, GaloisCyc(irr[3], 2))", Output: "4",
		Run: func(c *call) value {
			if !isFunction(c.Args[0]) {
				return interp.Map(c.Items(0), func(item value) value { return c.Invoke(c.Name, item, c.Args[1]) })
			}
			f := onlyFunction(c, 1)
			return f.mapped(c.Thread, f.sort, func(x number) number {
				image, _ := numbers.AsCyclotomic(c.Invoke("GaloisCyc", box(x), c.Args[1]))
				return image
			})
		},
	},
	{
		Signature: "Order(chi)", When: onFunction,
		Help:    "The order of a linear character.",
		Example: "Order(Irr(" + a4 + ")[3])", Output: "3",
		Run: func(c *call) value {
			var orders []int
			for _, x := range onlyFunction(c, 0).Values(c.Thread) {
				order, _, ok := x.RootOfUnity()
				if c.Poll(); !ok {
					c.Errorf("a class function has an order only if its values are roots of unity, and %v is not", x)
				}
				orders = append(orders, order)
			}
			return c.Invoke("Lcm", interp.Ints(orders))
		},
	},
	{
		Signature: "CentralCharacter([t, ] chi)",
		Help:      "The scalars by which the class sums act in a representation with the irreducible character `chi`.",
		Example:   withS4 + "ValuesOfClassFunction(CentralCharacter(chi))", Output: "[ 1, 2, -1, 0, -2 ]",
		Run: func(c *call) value {
			f := onlyFunction(c, 0)
			return f.table.NewFunction(AnyFunction, must(f.table.table.CentralCharacter(c.Context(), f.Values(c.Thread)))(c))
		},
	},
	{
		Signature: "DeterminantOfCharacter([t, ] chi)",
		Help:      "The linear character that is the determinant of a representation with character `chi`.",
		Example:   withS4 + "Position(Irr(t), DeterminantOfCharacter(chi))", Output: "1",
		Run: func(c *call) value {
			f := onlyFunction(c, 0)
			return f.table.NewFunction(Character, must(f.table.table.Determinant(c.Context(), f.Values(c.Thread)))(c))
		},
	},
	{
		Signature: "EigenvaluesChar([t, ] chi, class)",
		Help:      "For a class of elements of order `n`, how often each of `E(n)`, `E(n)^2`, ..., `E(n)^n` is an eigenvalue.",
		Example:   withS4 + "EigenvaluesChar(chi, 5)", Output: "[ 1, 1, 1, 0 ]",
		Run: func(c *call) value {
			f := onlyFunction(c, 1)
			counts := must(f.table.table.Eigenvalues(c.Context(), f.Values(c.Thread), f.table.classArg(c, len(c.Args)-1)))(c)
			return numberList(append(counts[1:], counts[0]))
		},
	},
}

func maker(sort Sort, help string) declare.Function {
	name := sortNames[sort]
	return declare.Function{
		Signature: name + "(t, values)",
		Help:      help,
		Example:   name + "(" + s3 + ", [3, 1, 0])", Output: name + `( CharacterTable( "Sym(3)" ), [ 3, 1, 0 ] )`,
		Run: func(c *call) value {
			t := TableArg(c, 0)
			return t.NewFunction(sort, t.valuesArg(c, 1))
		},
	}
}

func isIrreducible(c *call) value {
	f := onlyFunction(c, 0)
	return interp.FromBool(f.row >= 0 || scalarProduct(c, f, f) == cyclotomic.Int(1) && f.is(c.Thread, Character))
}
