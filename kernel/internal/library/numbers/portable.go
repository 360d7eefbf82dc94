package numbers

import (
	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
)

// The names under which values are rebuilt. They are stored in checkpoints.
const (
	cyclotomicRecipe      = "cyclotomic"
	elementRecipe         = "finite field element"
	finiteFieldRecipe     = "finite field"
	cyclotomicFieldRecipe = "cyclotomic field"
	numberFieldRecipe     = "number field"
	rowSpaceRecipe        = "row space"
	integerDomainRecipe   = "integer domain"
)

var rebuilders = map[string]func(*call) value{
	cyclotomicRecipe: func(c *call) value {
		n, exponents, values := c.IntIn(0, 1, cyclotomic.MaxConductor), c.Ints(1), c.Items(2)
		coefficients := make([]cyclotomic.Number, n)
		for i, k := range exponents {
			coefficients[k] = cyclotomic.FromRat(c.Part("a coefficient", values[i]).Rat(0))
		}
		return FromCyclotomic(cyclotomic.FromCoefficients(n, coefficients))
	},
	elementRecipe: func(c *call) value {
		f := fieldOfDegree(c)
		var coefficients []gf.Code
		for _, n := range c.Ints(2) {
			coefficients = append(coefficients, f.FromInt(int64(n)))
		}
		return FromElement(f.FromCoefficients(coefficients))
	},
	finiteFieldRecipe: func(c *call) value { return FiniteField{fieldOfDegree(c)} },
	cyclotomicFieldRecipe: func(c *call) value {
		if n := c.IntIn(0, 0, cyclotomic.MaxConductor); n > 0 {
			return CyclotomicField(n)
		}
		return Cyclotomics
	},
	numberFieldRecipe:   fixedField,
	rowSpaceRecipe:      func(c *call) value { return interp.Binary(c.Thread, interp.Pow, c.Args[0], c.Args[1]) },
	integerDomainRecipe: func(c *call) value { return IntegerDomain(c.IntIn(0, 0, int(positiveIntegers))) },
}

// Recipe implements interp.Portable.
func (c Cyclotomic) Recipe(*interp.Thread) (string, []value) {
	var exponents, coefficients []value
	for k, coefficient := range c.number.Terms() {
		exponents, coefficients = append(exponents, interp.Int(k)), append(coefficients, FromCyclotomic(coefficient))
	}
	return cyclotomicRecipe, []value{interp.Int(c.number.Conductor()), interp.NewList(exponents), interp.NewList(coefficients)}
}

// Recipe implements interp.Portable.
func (x FFE) Recipe(t *interp.Thread) (string, []value) {
	_, parts := FiniteField{x.element.Field()}.Recipe(t)
	coefficients, _ := x.element.Field().Coefficients(*x.element)
	return elementRecipe, append(parts, interp.Map(coefficients, func(c gf.Code) interp.Int { return interp.Int(c) }))
}

// Recipe implements interp.Portable.
func (f FiniteField) Recipe(*interp.Thread) (string, []value) {
	return finiteFieldRecipe, []value{interp.Int(f.field.Characteristic()), interp.Int(f.field.Degree())}
}

// Recipe implements interp.Portable.
func (d IntegerDomain) Recipe(*interp.Thread) (string, []value) {
	return integerDomainRecipe, []value{interp.Int(d)}
}
