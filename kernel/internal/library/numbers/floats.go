package numbers

import (
	"cmp"
	"math"
	"slices"

	"github.com/burnside-kernel/burnside/kernel/internal/elementary"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

func floatConstants() value {
	constants := interp.NewRecord()
	for _, constant := range []struct {
		name  string
		value float64
	}{
		{"PI", math.Pi}, {"E", math.E}, {"EPSILON", 0x1p-52}, {"MAX", math.MaxFloat64}, {"MIN", 0x1p-1022},
		{"INFINITY", math.Inf(1)}, {"NINFINITY", math.Inf(-1)}, {"NAN", math.NaN()},
	} {
		constants.Set(constant.name, interp.Float(constant.value))
	}
	return interp.Freeze(constants)
}

type floatFunction struct {
	name, what, argument, output string
	apply                        func(float64) float64
}

func (f floatFunction) declaration(run func(*call) float64) declare.Function {
	return declare.Function{
		Signature: f.name + "(x)", Help: f.what + ".",
		Example: f.name + "(" + f.argument + ")", Output: f.output,
		Run: func(c *call) value { return interp.Float(run(c)) },
	}
}

func floatFunctions() []declare.Function {
	functions := slices.Clone(otherFloatFunctions)
	for _, f := range []floatFunction{
		{"Exp", "The exponential", "1.", "2.718281828459045", elementary.Exp},
		{"Sin", "The sine", "1.", "0.8414709848078965", elementary.Sin},
		{"Cos", "The cosine", "1.", "0.5403023058681398", elementary.Cos},
		{"Tan", "The tangent", "1.", "1.557407724654902", elementary.Tan},
		{"Asin", "The inverse sine", "1.", "1.570796326794897", elementary.Asin},
		{"Acos", "The inverse cosine", "-1.", "3.141592653589793", elementary.Acos},
		{"Atan", "The inverse tangent", "1.", "0.7853981633974483", elementary.Atan},
		{"Sinh", "The hyperbolic sine", "1.", "1.175201193643801", math.Sinh},
		{"Cosh", "The hyperbolic cosine", "1.", "1.543080634815244", math.Cosh},
		{"Tanh", "The hyperbolic tangent", "1.", "0.7615941559557649", math.Tanh},
	} {
		f.what += " of a float or a rational, as a float"
		functions = append(functions, f.declaration(func(c *call) float64 { return f.apply(c.Float(0)) }))
	}
	for _, f := range []floatFunction{
		{"Log", "The natural logarithm", "2.", "0.6931471805599453", elementary.Log},
		{"Log2", "The logarithm to base 2", "8.", "3.", elementary.Log2},
		{"Log10", "The logarithm to base 10", "1000.", "3.", elementary.Log10},
	} {
		f.what += " of a float, or of a rational of any size, as a float"
		functions = append(functions, f.declaration(func(c *call) float64 { return logarithm(c, f.apply) }))
	}
	for _, f := range []floatFunction{
		{"Floor", "A float rounded down", "-2.5", "-3.", math.Floor},
		{"Ceil", "A float rounded up", "-2.5", "-2.", math.Ceil},
		{"Trunc", "A float rounded towards zero", "-2.5", "-2.", math.Trunc},
		{"Round", "A float rounded to the nearest whole one, and from halfway to the even one", "2.5", "2.", math.RoundToEven},
		{"Frac", "A float minus its `Floor`", "-2.25", "0.75", func(x float64) float64 { return x - math.Floor(x) }},
	} {
		functions = append(functions, f.declaration(func(c *call) float64 {
			return f.apply(float64(declare.Arg[interp.Float](c, 0, "a float (Int rounds a rational)")))
		}))
	}
	return functions
}

// logarithm also serves rationals that are beyond the range of floats.
func logarithm(c *call, log func(float64) float64) float64 {
	x := c.Float(0)
	if r, ok := interp.AsRat(c.Args[0]); ok && r.Sign() > 0 && (x < 0x1p-1022 || math.IsInf(x, 1)) {
		return (interp.Log2(r.Num()) - interp.Log2(r.Denom())) * log(2)
	}
	return log(x)
}

var otherFloatFunctions = []declare.Function{
	{
		Signature: "Log(n, base)", When: func(args []value) bool { return len(args) == 2 },
		Help:    "`LogInt(n, base)`.",
		Example: "Log(1030, 2)", Output: "10",
		Run: integerLogarithm,
	},
	{
		Signature: "Atan2(y, x)",
		Help:      "The angle of the point `(x, y)`, as a float.",
		Example:   "Atan2(1., -1.)", Output: "2.356194490192345",
		Run: func(c *call) value { return interp.Float(elementary.Atan2(c.Float(0), c.Float(1))) },
	},
	{
		Signature: "SignFloat(x)",
		Help:      "-1, 0 or 1 as a float is negative, zero or positive.",
		Example:   "SignFloat(-2.5)", Output: "-1",
		Run: func(c *call) value {
			if math.IsNaN(c.Float(0)) {
				return interp.Int(0)
			}
			return interp.Int(cmp.Compare(c.Float(0), 0))
		},
	},
	{
		Signature: "IsNaN(x)",
		Help:      "Whether a float is `nan`, the result of an undefined operation.",
		Example:   "IsNaN(Sqrt(-1.))", Output: "true",
		Run: func(c *call) value { return interp.FromBool(math.IsNaN(c.Float(0))) },
	},
}
