package numbers

import (
	"iter"

	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var fieldFunctions = []declare.Function{
	{
		Signature: "CF(n)",
		Aliases:   []string{"CyclotomicField"},
		Help:      "The field that `E(n)` generates over the rationals.",
		Example:   "Sqrt(5) in CF(5)", Output: "true",
		Run: func(c *call) value { return CyclotomicField(conductorOfRoot(conductorArgument(c, 0))) },
	},
	{
		Signature: "DefaultField(elements...)\nDefaultField(list)",
		Aliases:   []string{"DefaultFieldOfMatrix"},
		Help:      "The smallest field `GF(q)` or `CF(n)` that holds the elements, or the entries of a list or matrix.",
		Example:   "DefaultField(Z(4), Z(8))", Output: "GF(2^6)",
		Run: func(c *call) value { return defaultField(c, interp.NewList(c.Args)) },
	},
	{
		Signature: "Field(elements...)\nField([Rationals, ] list)",
		Help:      "The field that the elements generate. For the values of a character it is the character field.",
		Example:   "Field(E(3), E(4))", Output: "CF(12)",
		Run: generatedField,
	},
	{
		Signature: "Characteristic(x)",
		Help:      "The characteristic of a field, or of the field of a number, a vector or a matrix.",
		Example:   "Characteristic(GF(9))", Output: "3",
		Run: func(c *call) value {
			switch x := firstLeaf(c, c.Args[0]).(type) {
			case FFE:
				return interp.Int(x.element.Field().Characteristic())
			case FiniteField:
				return interp.Int(x.field.Characteristic())
			case interp.Int, interp.BigInt, *interp.Rat, Cyclotomic, *numberField, IntegerDomain:
				return interp.Int(0)
			case interp.Float:
				return interp.Fail
			}
			c.Reject(0, "a field, a number, a vector or a matrix")
			return nil
		},
	},
	{
		Signature: "PrimeField(field)",
		Help:      "The smallest subfield: `GF(p)` or `Rationals`.",
		Example:   "PrimeField(GF(9))", Output: "GF(3)",
		Run: func(c *call) value {
			if declare.Is[*numberField](c.Args[0]) {
				return rationalField
			}
			return FiniteField{FieldArgument(c, 0).PrimeField()}
		},
	},
	{
		Signature: "DegreeOverPrimeField(field)", When: onField,
		Aliases: []string{"Dimension"},
		Help:    "The dimension of a field over its prime field.",
		Example: "DegreeOverPrimeField(CF(15))", Output: "8",
		Run: func(c *call) value {
			if f, ok := asNumberField(c.Args[0]); ok {
				return interp.Binary(c.Thread, interp.Div, c.Invoke("Phi", interp.Int(f.conductor)), interp.Int(len(f.stabilizer)))
			}
			if c.Args[0] == Cyclotomics {
				return interp.Infinity(1)
			}
			return interp.Int(FieldArgument(c, 0).Degree())
		},
	},
	{
		Signature: "IsSubset(field, subfield)", When: func(args []value) bool { return isField(args[0]) && isField(args[1]) },
		Help:    "Whether one field contains another.",
		Example: "IsSubset(GF(16), GF(8))", Output: "false",
		Run: func(c *call) value {
			if part, ok := c.Args[1].(FiniteField); ok {
				return interp.FromBool(interp.Contains(c.Thread, c.Args[0], FromElement(part.field.Generator())))
			}
			whole, wholeOK := asNumberField(c.Args[0])
			part, partOK := asNumberField(c.Args[1])
			return interp.FromBool(c.Args[0] == Cyclotomics || wholeOK && partOK && whole.includes(part))
		},
	},
	{
		Signature: "Conjugates([field, ] x)", When: onFieldElement,
		Help:    "The images of `x` under all automorphisms of the field, by default `DefaultField(x)`.",
		Example: "Conjugates(Z(8))", Output: "[ Z(2^3), Z(2^3)^2, Z(2^3)^4 ]",
		Run: func(c *call) value {
			list := interp.NewList(nil)
			for x := range conjugates(c) {
				list.Add(c.Thread, x)
			}
			return list
		},
	},
	{
		Signature: "Trace([field, ] x)", When: onFieldElement,
		Help:    "The sum of the `Conjugates` of a cyclotomic or a finite field element.",
		Example: "Trace(E(5))", Output: "-1",
		Run: func(c *call) value { return foldConjugates(c, interp.Add, interp.Int(0)) },
	},
	{
		Signature: "Norm([field, ] x)", When: onFieldElement,
		Help:    "The product of the `Conjugates` of a cyclotomic or a finite field element.",
		Example: "Norm(2 + E(4))", Output: "5",
		Run: func(c *call) value { return foldConjugates(c, interp.Mul, interp.Int(1)) },
	},
}

func isField(v value) bool {
	return declare.Is[FiniteField](v) || declare.Is[*numberField](v)
}

func onField(args []value) bool { return isField(args[0]) }

func onFieldElement(args []value) bool {
	x := args[len(args)-1]
	return (len(args) == 1 || onField(args)) && (IsCyclotomic(x) || declare.Is[FFE](x))
}

// firstLeaf returns v, or the first entry of the first entry and so on, or nil if there is none.
func firstLeaf(c *call, v value) value {
	for range interp.MaxValueDepth {
		list, ok := v.(interp.Sequence)
		if !ok || list.Len() == 0 {
			break
		}
		v = list.At(c.Thread, 0)
	}
	return v
}

func defaultField(c *call, elements value) value {
	if declare.Is[FFE](firstLeaf(c, elements)) {
		base, degree := smallestField(c, elements)
		return FiniteField{newField(c, base.Size(), degree)}
	}
	conductor := c.Part("the conductor", interp.FromBig(commonConductor(c, elements)))
	return CyclotomicField(conductorArgument(conductor, 0))
}

func generatedField(c *call) value {
	if len(c.Args) == 2 && c.Args[0] == value(rationalField) {
		c.Args[0] = interp.Int(1)
	}
	generators := interp.NewList(c.Args)
	field := defaultField(c, generators)
	n, ok := asNumberField(field)
	if !ok {
		return field
	}
	var stabilizer []int
	for k := range units(c, n.conductor) {
		fixed := true
		eachLeaf(c.Thread, generators, func(v value) {
			x := cyclotomicLeaf(c, v)
			fixed = fixed && x.Galois(k).Equal(x)
		})
		if fixed {
			stabilizer = append(stabilizer, k)
		}
	}
	return newNumberField(n.conductor, stabilizer)
}

func conjugates(c *call) iter.Seq[value] {
	x := c.Args[len(c.Args)-1]
	field := c.Args[0]
	if !c.Has(1) {
		field = defaultField(c, x)
	} else if field == Cyclotomics || !interp.Contains(c.Thread, field, x) {
		c.Errorf("field must be of finite degree and contain x")
	}
	return func(yield func(value) bool) {
		if f, ok := AsField(field); ok {
			image := elementLeaf(c, x)
			for i := 0; i < f.Degree() && yield(FromElement(image)); i++ {
				c.Poll()
				image = image.Pow(int64(f.Characteristic()))
			}
			return
		}
		for k := range numberFieldArgument(c.Part("field", field), 0).automorphisms(c) {
			if !yield(FromCyclotomic(cyclotomicLeaf(c, x).Galois(k))) {
				return
			}
		}
	}
}

func foldConjugates(c *call, op interp.Op, result value) value {
	for x := range conjugates(c) {
		result = interp.Binary(c.Thread, op, result, x)
	}
	return result
}
