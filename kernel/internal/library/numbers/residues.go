package numbers

import (
	"iter"
	"math"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/integer"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var residues = []declare.Function{
	{
		Signature: "PowerMod(n, e, m)",
		Aliases:   []string{"PowerModInt"},
		Help:      "`n^e mod m`, without forming the power. The exponent may be negative if `n` is prime to `m`.",
		Example:   "PowerMod(2, 10^20, 101)", Output: "1",
		Run: func(c *call) value {
			n, e, m := c.Big(0), c.Big(1), abs(nonzero(c, 2))
			if e.Sign() < 0 {
				if n = inverseModulo(c, n, m); n == nil {
					c.Errorf("the exponent is negative, but n has no inverse modulo m")
				}
			}
			ctx := c.Context()
			return interp.FromBig(interp.Compute(c.Thread, max(n.BitLen(), m.BitLen()), func() *big.Int {
				return interp.Must(integer.PowerMod(ctx, n, abs(e), m))
			}))
		},
	},
	{
		Signature: "OrderMod(n, m)",
		Help:      "The multiplicative order of `n` modulo `m`, or 0 if they have a common factor.",
		Example:   "OrderMod(2, 101)", Output: "100",
		Run: func(c *call) value { return bigResult(c)(integer.OrderMod(c.Context(), c.Big(0), atLeast(c, 1, 1))) },
	},
	{
		Signature: "PrimeResidues(m)",
		Help:      "The set of residues modulo `m` that are prime to it.",
		Example:   "PrimeResidues(12)", Output: "[ 1, 5, 7, 11 ]",
		Run: func(c *call) value {
			c.Reserve("this list of residues", 8*math.Abs(approximate(c.Big(0))))
			m := max(c.Int(0), -c.Int(0))
			list := interp.NewList(nil)
			for k := range units(c, m) {
				list.Add(c.Thread, interp.Int(k))
			}
			return list
		},
	},
	{
		Signature: "PrimitiveRootMod(m [, start])",
		Help:      "The least generator of the residues prime to `m`, above `start` if that is given, or `fail` if there is none.",
		Example:   "PrimitiveRootMod(41)", Output: "6",
		Run: primitiveRootModulo,
	},
	{
		Signature: "Jacobi(n, m)",
		Help:      "The Kronecker-Jacobi symbol of `n` modulo the positive integer `m`.",
		Example:   "Jacobi(2, 15)", Output: "1",
		Run: func(c *call) value {
			n, m := c.Big(0), atLeast(c, 1, 1)
			twos := m.TrailingZeroBits()
			symbol := interp.Compute(c.Thread, 8*m.BitLen(), func() int { return big.Jacobi(n, new(big.Int).Rsh(m, twos)) })
			switch {
			case twos > 0 && n.Bit(0) == 0:
				return interp.Int(0)
			case twos%2 == 1 && n.Bit(1) != n.Bit(2):
				return interp.Int(-symbol)
			}
			return interp.Int(symbol)
		},
	},
	{
		Signature: "Legendre(n, m)",
		Help:      "1 if `n` is a square modulo the positive integer `m`, and -1 if it is not.",
		Example:   "Legendre(2, 15)", Output: "-1",
		Run: func(c *call) value {
			n := c.Big(0)
			for _, f := range factor(c, atLeast(c, 1, 1)) {
				if !isSquareModulo(n, f) {
					return interp.Int(-1)
				}
			}
			return interp.Int(1)
		},
	},
	{
		Signature: "ChineseRem(moduli, residues)",
		Help:      "The least non-negative integer with the given residues. The moduli need not be coprime.",
		Example:   "ChineseRem([4, 6], [1, 3])", Output: "9",
		Run: chineseRemainder,
	},
}

// units yields the residues in [0, m) that are prime to m.
func units(c *call, m int) iter.Seq[int] {
	return func(yield func(int) bool) {
		progress := c.TrackIfLong(c.Name, m)
		for k := range m {
			if c.Poll(); smallGCD(k, m) == 1 && !yield(k) {
				break
			}
			progress.Step()
		}
		progress.Finish()
	}
}

func inverseModulo(c *call, n, m *big.Int) *big.Int {
	return interp.Compute(c.Thread, max(n.BitLen(), m.BitLen()), func() *big.Int { return new(big.Int).ModInverse(n, m) })
}

func isSquareModulo(n *big.Int, f integer.Power) bool {
	residue := new(big.Int).Mod(n, f.Value())
	if residue.Sign() == 0 {
		return true
	}
	k, unit := integer.Valuation(residue, f.Prime)
	if f.Prime.Bit(0) == 0 {
		return k%2 == 0 && unit.Bit(1) == 0 && unit.Bit(2) == 0
	}
	return k%2 == 0 && big.Jacobi(unit, f.Prime) == 1
}

func primitiveRootModulo(c *call) value {
	m, root := atLeast(c, 0, 1), new(big.Int)
	if c.Has(1) {
		root.Set(atLeast(c, 1, 0))
	}
	must := checked[*big.Int](c)
	order := must(integer.Phi(c.Context(), m))
	if must(integer.Lambda(c.Context(), m)).Cmp(order) != 0 {
		return interp.Fail
	}
	factors := factor(c, order)
	missesPrime := func(f integer.Power) bool {
		return must(integer.PowerMod(c.Context(), root, new(big.Int).Quo(order, f.Prime), m)).Cmp(one) == 0
	}
	for root.Add(root, one).Cmp(m) < 0 {
		if c.Poll(); gcd(c, root, m).Cmp(one) == 0 && !slices.ContainsFunc(factors, missesPrime) {
			return interp.FromBig(root)
		}
	}
	return interp.Fail
}

func chineseRemainder(c *call) value {
	moduli, wanted := c.Items(0), c.Items(1)
	if len(moduli) != len(wanted) {
		c.Errorf("there are %d moduli but %d residues", len(moduli), len(wanted))
	}
	times := func(a, b *big.Int) *big.Int { return interp.Must(integer.Mul(c.Context(), a, b)) }
	solution, period := new(big.Int), big.NewInt(1)
	for i := range moduli {
		c.Poll()
		m, residue := atLeast(c.Part("each modulus", moduli[i]), 0, 1), c.Part("each residue", wanted[i]).Big(0)
		common := gcd(c, period, m)
		gap, remainder, err := integer.QuoRem(c.Context(), new(big.Int).Sub(residue, solution), common)
		if c.Check(err); remainder.Sign() != 0 {
			c.Errorf("there is no solution, as the residues differ modulo %s", interp.Brief(c.Thread, interp.FromBig(common)))
		}
		m = quotient(c.Thread, m, common)
		gap = interp.Must(integer.Mod(c.Context(), times(gap, inverseModulo(c, quotient(c.Thread, period, common), m)), m))
		solution.Add(solution, times(gap, period))
		period = times(period, m)
	}
	return interp.FromBig(solution)
}
