package numbers

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

// irrationalities declares the numbers that the ATLAS of finite groups names by letters.
func irrationalities() []declare.Function {
	functions := slices.Clone(quadratics)
	for i, output := range []string{
		"E(7)+E(7)^6", "E(13)+E(13)^3+E(13)^9", "E(11)+E(11)^10", "E(13)+E(13)^12", "E(29)+E(29)^12+E(29)^17+E(29)^28", "E(17)+E(17)^16",
	} {
		name, k := "E"+string(rune('C'+i)), i+3
		order, _, _ := strings.Cut(output[len("E("):], ")")
		functions = append(functions, declare.Function{
			Signature: name + "(n)",
			Help:      fmt.Sprintf("The sum of the `E(n)^(j^%d) / %d` for `j` from 1 to `n - 1`, where `n mod %d = 1`.", k, k, k),
			Example:   name + "(" + order + ")", Output: output,
			Run: func(c *call) value { return FromCyclotomic(period(c, k)) },
		})
	}
	return functions
}

func congruentToOne(c *call, k int) int {
	n := c.IntIn(0, 1, cyclotomic.MaxConductor)
	if n%k != 1 {
		c.Reject(0, fmt.Sprintf("1 modulo %d", k))
	}
	return n
}

func period(c *call, k int) cyclotomic.Number {
	n := congruentToOne(c, k)
	counts := make([]int64, n)
	for j := 1; j < n; j++ {
		power := 1
		for range k {
			power = power * j % n
		}
		counts[power]++
	}
	return cyclotomic.FromExponents(n, counts).Div(cyclotomic.Int(int64(k)))
}

var quadratics = []declare.Function{
	{
		Signature: "ER(n)",
		Help:      "`Sqrt(n)`.",
		Example:   "ER(2)", Output: "E(8)-E(8)^3",
		Run: func(c *call) value { return FromCyclotomic(squareRoot(c, c.Rat(0))) },
	},
	{
		Signature: "EI(n)",
		Help:      "`E(4) * Sqrt(n)`.",
		Example:   "EI(2)", Output: "E(8)+E(8)^3",
		Run: func(c *call) value {
			root := squareRoot(c, new(big.Rat).Neg(c.Rat(0)))
			return FromCyclotomic(root.Mul(cyclotomic.Int(int64(sign(c)))))
		},
	},
	{
		Signature: "EB(n)",
		Help:      "For odd `n`, `(-1 + Sqrt(n)) / 2` if `n mod 4 = 1`, and `(-1 + Sqrt(-n)) / 2` otherwise.",
		Example:   "EB(7)", Output: "E(7)+E(7)^2+E(7)^4",
		Run: func(c *call) value { return FromCyclotomic(period(c, 2)) },
	},
	{
		Signature: "StarCyc(x)",
		Help:      "The other Galois conjugate of a quadratic irrational, and `fail` for any other cyclotomic.",
		Example:   "StarCyc(EB(5))", Output: "E(5)^2+E(5)^3",
		Run: func(c *call) value {
			x := cyclotomicArgument(c, 0)
			q, ok := x.Quadratic()
			if !ok || x.IsRational() {
				return interp.Fail
			}
			mean := cyclotomic.FromRat(new(big.Rat).SetFrac(q.A, q.D))
			return FromCyclotomic(mean.Add(mean).Sub(x))
		},
	},
	{
		Signature: "Quadratic(x)",
		Help: "For an algebraic integer `x = (a + b * Sqrt(root)) / d`, a record of these four, of that formula as the string `display`, " +
			"and of its name `ATLAS`. For any other cyclotomic, `fail`.",
		Example: "Quadratic(1 + EB(5)).display", Output: "(1+Sqrt(5))/2",
		Run: func(c *call) value {
			x := cyclotomicArgument(c, 0)
			q, ok := x.Quadratic()
			if !ok || !x.IsIntegral() {
				return interp.Fail
			}
			formula := linearText(q.A, q.B, "*", fmt.Sprintf("Sqrt(%d)", q.Root))
			if q.D.Cmp(one) != 0 {
				formula = "(" + formula + ")/2"
			}
			return interp.RecordOf([]string{"a", "b", "root", "d", "ATLAS", "display"}, []value{
				interp.FromBig(q.A), interp.FromBig(q.B), interp.Int(q.Root), interp.FromBig(q.D),
				interp.NewString(atlasName(q)), interp.NewString(formula),
			})
		},
	},
}

// linearText writes a + b*symbol as briefly as possible.
func linearText(a, b *big.Int, times, symbol string) string {
	if b.Sign() == 0 {
		return a.String()
	}
	if b.CmpAbs(one) != 0 {
		symbol = abs(b).String() + times + symbol
	}
	switch {
	case b.Sign() < 0:
		symbol = "-" + symbol
	case a.Sign() != 0:
		symbol = "+" + symbol
	}
	return strings.TrimPrefix(a.String(), "0") + symbol
}

// atlasName writes an algebraic integer with r or i for the square root, or with b if that is needed or shorter.
func atlasName(q cyclotomic.Quadratic) string {
	size := strconv.Itoa(max(q.Root, -q.Root))
	symbol := "r" + size
	if q.Root == -1 {
		symbol = "i"
	} else if q.Root < 0 {
		symbol = "i" + size
	}
	name := linearText(q.A, q.B, "", symbol)
	if q.Root&3 == 1 {
		a, b := new(big.Int).Add(q.A, q.B), new(big.Int).Lsh(q.B, 1)
		if other := linearText(a.Quo(a, q.D), b.Quo(b, q.D), "", "b"+size); q.D.Cmp(one) != 0 || len(other) < len(name) {
			return other
		}
	}
	return name
}
