package numbers

import (
	"math"
	"math/big"

	"github.com/burnside-kernel/burnside/algebra/integer"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var division = []declare.Function{
	{
		Signature: "QuoInt(n, m)",
		Help:      "The quotient `n / m` rounded towards zero.",
		Example:   "QuoInt(-7, 2)", Output: "-3",
		Quick: quickDivision(func(n, m interp.Int) interp.Int { return n / m }),
		Run:   func(c *call) value { return interp.FromBig(quotient(c.Thread, c.Big(0), nonzero(c, 1))) },
	},
	{
		Signature: "RemInt(n, m)",
		Help:      "The remainder `n - m * QuoInt(n, m)`, which has the sign of `n`, unlike `n mod m`.",
		Example:   "RemInt(-7, 2)", Output: "-1",
		Quick: quickDivision(func(n, m interp.Int) interp.Int { return n % m }),
		Run: func(c *call) value {
			_, remainder, err := integer.QuoRem(c.Context(), c.Big(0), nonzero(c, 1))
			c.Check(err)
			return interp.FromBig(remainder)
		},
	},
	{
		Signature: "IsEvenInt(n)",
		Help:      "Whether an integer is even.",
		Example:   "IsEvenInt(10)", Output: "true",
		Quick: quickParity(0),
		Run:   func(c *call) value { return interp.FromBool(c.Big(0).Bit(0) == 0) },
	},
	{
		Signature: "IsOddInt(n)",
		Help:      "Whether an integer is odd.",
		Example:   "IsOddInt(10)", Output: "false",
		Quick: quickParity(1),
		Run:   func(c *call) value { return interp.FromBool(c.Big(0).Bit(0) == 1) },
	},
	{
		Signature: "Gcd([Integers, ] integers...)\nGcd([Integers, ] list)",
		Aliases:   []string{"GcdInt"},
		Help:      "The non-negative greatest common divisor.",
		Example:   "Gcd(12, -18)", Output: "6",
		Quick: quickDivision(func(n, m interp.Int) interp.Int { return interp.Int(smallGCD(int(n), int(m))) }),
		Run: func(c *call) value {
			divisor := new(big.Int)
			for _, n := range integerArguments(c) {
				c.Poll()
				divisor = gcd(c, divisor, n)
			}
			return interp.FromBig(divisor)
		},
	},
	{
		Signature: "Lcm([Integers, ] integers...)\nLcm([Integers, ] list)",
		Aliases:   []string{"LcmInt"},
		Help:      "The non-negative least common multiple.",
		Example:   "Lcm([4, 6, 10])", Output: "60",
		Quick: quickLCM,
		Run: func(c *call) value {
			var multiple value = interp.Int(1)
			for _, n := range integerArguments(c) {
				if c.Poll(); n.Sign() == 0 {
					return interp.Int(0)
				}
				sofar, _ := interp.AsBig(multiple)
				factor := quotient(c.Thread, abs(n), gcd(c, sofar, n))
				multiple = interp.Binary(c.Thread, interp.Mul, multiple, interp.FromBig(factor))
			}
			return multiple
		},
	},
	{
		Signature: "Gcdex(m, n)",
		Help:      "A record with `gcd = coeff1 * m + coeff2 * n` and `0 = coeff3 * m + coeff4 * n`, from Euclid's algorithm.",
		Example:   "Gcdex(12, 18)", Output: "rec( coeff1 := -1, coeff2 := 1, coeff3 := 3, coeff4 := -2, gcd := 6 )",
		Run: func(c *call) value {
			last, next := euclid(c, c.Big(0), c.Big(1))
			return interp.RecordOf([]string{"gcd", "coeff1", "coeff2", "coeff3", "coeff4"},
				interp.Items(c.Thread, interp.Map(append(last[:], next[1:]...), interp.FromBig)))
		},
	},
	{
		Signature: "GcdRepresentation([Integers, ] integers...)\nGcdRepresentation([Integers, ] list)",
		Help:      "Coefficients that combine the integers to their greatest common divisor.",
		Example:   "GcdRepresentation(12, 18, 10)", Output: "[ -2, 2, -1 ]",
		Run: func(c *call) value {
			integers := integerArguments(c)
			divisor, coefficients := integers[0], []*big.Int{big.NewInt(1)}
			for _, n := range integers[1:] {
				row, _ := euclid(c, divisor, n)
				for _, coefficient := range coefficients {
					coefficient.Mul(coefficient, row[1])
				}
				divisor, coefficients = row[0], append(coefficients, row[2])
			}
			return interp.Map(coefficients, interp.FromBig)
		},
	},
	{
		Signature: "RootInt(n [, k])",
		Help:      "The `k`-th root of an integer, by default the square root, rounded towards zero.",
		Example:   "RootInt(1000, 3)", Output: "10",
		Run: func(c *call) value {
			n, k := c.Big(0), 2
			if c.Has(1) {
				k = c.Positive(1)
			}
			if n.Sign() < 0 && k%2 == 0 {
				c.Errorf("a negative integer has no root of even degree")
			}
			root := interp.Compute(c.Thread, 4*n.BitLen(), func() *big.Int { return integer.Root(abs(n), k) })
			return interp.FromBig(root.Mul(root, big.NewInt(int64(n.Sign()))))
		},
	},
	{
		Signature: "IsSquareInt(n)",
		Help:      "Whether an integer is the square of an integer.",
		Example:   "IsSquareInt(49)", Output: "true",
		Run: func(c *call) value {
			n := c.Big(0)
			return interp.FromBool(interp.Compute(c.Thread, 4*n.BitLen(), func() bool {
				root := integer.Root(abs(n), 2)
				return root.Mul(root, root).Cmp(n) == 0
			}))
		},
	},
	{
		Signature: "SmallestRootInt(n)",
		Help:      "The integer of least size of which `n` is a power.",
		Example:   "SmallestRootInt(-64)", Output: "-4",
		Run: func(c *call) value { return interp.FromBig(smallestRoot(c, c.Big(0))) },
	},
	{
		Signature: "LogInt(n, base)",
		Help:      "The largest `k` with `base^k <= n`.",
		Example:   "LogInt(1030, 2)", Output: "10",
		Run: integerLogarithm,
	},
	{
		Signature: "Log2Int(n)",
		Help:      "The largest `k` with `2^k <= AbsInt(n)`, or -1 for 0.",
		Example:   "Log2Int(1030)", Output: "10",
		Run: func(c *call) value { return interp.Int(c.Big(0).BitLen() - 1) },
	},
	{
		Signature: "PValuation(r, p)",
		Help:      "The exponent of `p` in a rational, or `infinity` for 0.",
		Example:   "PValuation(3/4, 2)", Output: "-2",
		Run: func(c *call) value {
			r, p := c.Rat(0), atLeast(c, 1, 2)
			if r.Sign() == 0 {
				return interp.Infinity(1)
			}
			return interp.Compute(c.Thread, r.Num().BitLen()+r.Denom().BitLen(), func() value {
				above, _ := integer.Valuation(r.Num(), p)
				below, _ := integer.Valuation(r.Denom(), p)
				return interp.Int(above - below)
			})
		},
	},
	{
		Signature: "CoefficientsQadic(n, q)",
		Help:      "The digits of `n` in base `q`, lowest first.",
		Example:   "CoefficientsQadic(11, 3)", Output: "[ 2, 0, 1 ]",
		Run: func(c *call) value {
			n, q, digits := abs(atLeast(c, 0, 0)), atLeast(c, 1, 2), interp.NewList(nil)
			progress := c.TrackIfLong(c.Name, int(float64(n.BitLen())/interp.Log2(q)))
			for n.Sign() > 0 {
				c.Poll()
				progress.Step()
				_, digit := n.QuoRem(n, q, new(big.Int))
				digits.Add(c.Thread, interp.FromBig(new(big.Int).Set(digit)))
			}
			progress.Finish()
			return digits
		},
	},
}

type quick = func(*interp.Thread, []value) (value, bool)

// quickDivision serves a small integer and a positive one.
func quickDivision(operation func(n, m interp.Int) interp.Int) quick {
	return func(_ *interp.Thread, args []value) (value, bool) {
		if len(args) == 2 {
			n, leftOK := args[0].(interp.Int)
			if m, ok := args[1].(interp.Int); ok && leftOK && m > 0 {
				return operation(n, m), true
			}
		}
		return nil, false
	}
}

func quickLCM(_ *interp.Thread, args []value) (value, bool) {
	if len(args) != 2 {
		return nil, false
	}
	a, leftOK := smallNatural(args[0], math.MaxInt32)
	b, rightOK := smallNatural(args[1], math.MaxInt32)
	if !leftOK || !rightOK || a == 0 {
		return nil, false
	}
	return interp.Int(LCM(int(a), int(b))), true
}

func quickParity(parity interp.Int) quick {
	return func(_ *interp.Thread, args []value) (value, bool) {
		if len(args) != 1 {
			return nil, false
		}
		n, ok := args[0].(interp.Int)
		return interp.FromBool(n&1 == parity), ok
	}
}

// quotient returns n/m rounded towards zero.
func quotient(t *interp.Thread, n, m *big.Int) *big.Int {
	q, _, err := integer.QuoRem(t.Context(), n, m)
	interp.Check(err)
	return q
}

// spreadArguments returns the arguments, or the entries of the only one if that is a list.
func spreadArguments(c *call, args []value) []value {
	if len(args) == 1 && declare.Is[interp.Sequence](args[0]) {
		return c.Part("the list", args[0]).Items(0)
	}
	return args
}

func integerArguments(c *call) []*big.Int {
	args := c.Args
	if len(args) > 0 && declare.Is[IntegerDomain](args[0]) {
		args = args[1:]
	}
	var integers []*big.Int
	for _, arg := range spreadArguments(c, args) {
		n, ok := interp.AsBig(arg)
		if !ok {
			c.Errorf("each number must be an integer, not %s", interp.Describe(arg))
		}
		integers = append(integers, n)
	}
	if len(integers) == 0 {
		c.Errorf("at least one integer is needed")
	}
	return integers
}

// euclid returns the last two rows (r, s, t), with r = s*m + t*n, of Euclid's algorithm on |m| and |n|.
func euclid(c *call, m, n *big.Int) (last, next [3]*big.Int) {
	unit := func(x *big.Int) *big.Int { return big.NewInt(int64(x.Sign() | 1)) }
	last, next = [3]*big.Int{abs(m), unit(m), new(big.Int)}, [3]*big.Int{abs(n), new(big.Int), unit(n)}
	var quotient, product big.Int
	for next[0].Sign() != 0 {
		c.Poll()
		quotient.Quo(last[0], next[0])
		for i, x := range last {
			x.Sub(x, product.Mul(&quotient, next[i]))
		}
		last, next = next, last
	}
	return last, next
}

func smallestRoot(c *call, n *big.Int) *big.Int {
	if n.BitLen() <= 1 {
		return n
	}
	ctx := c.Context()
	return interp.Compute(c.Thread, 4*n.BitLen(), func() *big.Int {
		root, k, err := integer.SmallestRoot(ctx, abs(n))
		interp.Check(err)
		if n.Sign() < 0 {
			root.Exp(root, big.NewInt(int64(k&-k)), nil).Neg(root)
		}
		return root
	})
}

func integerLogarithm(c *call) value {
	n, base := atLeast(c, 0, 1), atLeast(c, 1, 2)
	// The estimate is wrong by at most one.
	k := interp.Int(max(0, interp.Log2(n)/interp.Log2(base)-1))
	rest := interp.FromBig(n)
	for divisor := interp.Binary(c.Thread, interp.Pow, c.Args[1], k); ; k, divisor = k+1, c.Args[1] {
		if rest = c.Invoke("QuoInt", rest, divisor); interp.Compare(c.Thread, rest, c.Args[1]) < 0 {
			return k
		}
	}
}
