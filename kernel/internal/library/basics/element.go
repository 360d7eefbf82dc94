package basics

import (
	"math/big"

	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
	"github.com/burnside-kernel/burnside/kernel/internal/syntax"
)

var elements = []declare.Function{
	{
		Signature: "One(x)",
		Aliases:   []string{"Identity"},
		Help:      "The multiplicative identity that belongs with an element, a matrix, a group or a field.",
		Example:   "One((1,2,3))", Output: "()",
		Run: func(c *call) value { return interp.One(c.Thread, c.Args[0]) },
	},
	{
		Signature: "Zero(x)",
		Help:      "The zero that belongs with a number, a vector, a matrix or a field.",
		Example:   "Zero([1, 2])", Output: "[ 0, 0 ]",
		Run: func(c *call) value { return interp.Zero(c.Thread, c.Args[0]) },
	},
	{
		Signature: "IsOne(x)",
		Help:      "Whether `x` equals `One(x)`.",
		Example:   "IsOne((1,2)^2)", Output: "true",
		Run: func(c *call) value {
			return interp.FromBool(interp.Equal(c.Thread, c.Args[0], interp.One(c.Thread, c.Args[0])))
		},
	},
	{
		Signature: "IsZero(x)",
		Help:      "Whether `x` equals `Zero(x)`.",
		Example:   "IsZero([0, 0])", Output: "true",
		Run: func(c *call) value {
			return interp.FromBool(interp.Equal(c.Thread, c.Args[0], interp.Zero(c.Thread, c.Args[0])))
		},
	},
	{
		Signature: "Inverse(x)",
		Help:      "`x^-1`, or `fail` for zero or a singular matrix.",
		Example:   "Inverse((1,2,3))", Output: "(1,3,2)",
		Run: func(c *call) value { return interp.Inverse(c.Thread, c.Args[0]) },
	},
	{
		Signature: "AdditiveInverse(x)",
		Help:      "`-x`.",
		Example:   "AdditiveInverse([1, -2])", Output: "[ -1, 2 ]",
		Run: func(c *call) value { return interp.Negate(c.Thread, c.Args[0]) },
	},
	{
		Signature: "Comm(x, y)",
		Help:      "The commutator `x^-1 * y^-1 * x * y`.",
		Example:   "Comm((1,2), (2,3))", Output: "(1,2,3)",
		Run: func(c *call) value {
			t, x, y := c.Thread, c.Args[0], c.Args[1]
			return leftQuotient(c, interp.Binary(t, interp.Mul, y, x), interp.Binary(t, interp.Mul, x, y))
		},
	},
	{
		Signature: "LeftQuotient(x, y)",
		Help:      "`x^-1 * y`.",
		Example:   "LeftQuotient((1,2,3), (1,2))", Output: "(1,3)",
		Run: func(c *call) value { return leftQuotient(c, c.Args[0], c.Args[1]) },
	},
	{
		Signature: "Random(domain)\nRandom(low, high)",
		Aliases:   []string{"PseudoRandom"},
		Help: "A uniformly random entry of a list, element of a domain, or integer from `low` to `high`. " +
			"The seed is fixed, so a notebook that is run from the top gives the same values each time.",
		Example: "Random(1, 6) in [1 .. 6]", Output: "true",
		Run: func(c *call) value {
			if c.Has(1) {
				return randomBetween(c, c.Big(0), c.Big(1))
			}
			if sampler, ok := c.Args[0].(interp.Sampler); ok {
				return sampler.Random(c.Thread)
			}
			s, ok := c.Args[0].(interp.Sequence)
			if !ok {
				s = interp.NewList(c.Items(0))
			}
			if s.Len() == 0 {
				c.Errorf("the list is empty")
			}
			return interp.Entry(c.Thread, s, 1+c.Rand.IntN(s.Len()))
		},
	},
	{
		Signature: "SetRandomSeed(seed)",
		Help:      "Restarts the values of `Random` from a seed. A new kernel starts from the seed 0.",
		Example:   "SetRandomSeed(7); a := Random(1, 10^9);; SetRandomSeed(7); a = Random(1, 10^9)", Output: "true", Own: true,
		Run: func(c *call) value {
			c.Seed(uint64(c.Int(0)))
			return nil
		},
	},
}

func leftQuotient(c *call, x, y value) value {
	inverse := interp.Inverse(c.Thread, x)
	if inverse == interp.Fail {
		c.Errorf("%s has no inverse", interp.Brief(c.Thread, x))
	}
	return interp.Binary(c.Thread, interp.Mul, inverse, y)
}

func randomBetween(c *call, low, high *big.Int) value {
	span := new(big.Int).Sub(high, low)
	if span.Sign() < 0 {
		c.Errorf("high must be at least low")
	}
	bytes := make([]byte, (span.BitLen()+7)/8)
	for offset := new(big.Int); ; {
		for i := range bytes {
			c.Poll()
			bytes[i] = byte(c.Rand.Uint32())
		}
		if offset.SetBytes(bytes).Rsh(offset, uint(8*len(bytes)-span.BitLen())).Cmp(span) <= 0 {
			return interp.FromBig(offset.Add(offset, low))
		}
	}
}

// operators declares GAP's names for the operators as functions, which are written with a backslash: \+.
func operators() []declare.Function {
	var functions []declare.Function
	for _, operator := range []struct {
		op     interp.Op
		output string
	}{
		{interp.Add, "9"}, {interp.Sub, "5"}, {interp.Mul, "14"}, {interp.Div, "7/2"}, {interp.Pow, "49"}, {interp.Mod, "1"},
		{syntax.Equal, "false"}, {syntax.Less, "false"},
	} {
		op := operator.op
		functions = append(functions, declare.Function{
			Signature: op.String() + "(x, y)",
			Help:      "`x " + op.String() + " y` as a function, whose name is written `\\" + op.String() + "`.",
			Example:   `\` + op.String() + "(7, 2)", Output: operator.output,
			Run: func(c *call) value {
				if op == syntax.Equal || op == syntax.Less {
					return interp.FromBool(interp.Relate(c.Thread, op, c.Args[0], c.Args[1]))
				}
				return interp.Binary(c.Thread, op, c.Args[0], c.Args[1])
			},
		})
	}
	return functions
}
