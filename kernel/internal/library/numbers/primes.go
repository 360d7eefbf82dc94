package numbers

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/burnside-kernel/burnside/algebra/integer"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var primes = []declare.Function{
	{
		Signature: "IsPrimeInt(n)",
		Aliases:   []string{"IsPrime", "IsProbablyPrimeInt"},
		Help: "Whether `n` or `-n` is a prime. This is proved below 2^64; above, it is the Baillie-PSW test, " +
			"to which no exception is known.",
		Example: "IsPrimeInt(2^61 - 1)", Output: "true",
		Run: func(c *call) value { return interp.FromBool(isPrime(c, c.Big(0))) },
	},
	{
		Signature: "IsPrimePowerInt(n)",
		Help:      "Whether `n` is a power of a prime, with a positive exponent.",
		Example:   "IsPrimePowerInt(3^5)", Output: "true",
		Run: func(c *call) value { return interp.FromBool(isPrime(c, smallestRoot(c, c.Big(0)))) },
	},
	{
		Signature: "NextPrimeInt(n)",
		Help:      "The least prime above `n`.",
		Example:   "NextPrimeInt(100)", Output: "101",
		Run: func(c *call) value { return neighbouringPrime(c, 1) },
	},
	{
		Signature: "PrevPrimeInt(n)",
		Help:      "The greatest prime below `n`.",
		Example:   "PrevPrimeInt(100)", Output: "97",
		Run: func(c *call) value { return neighbouringPrime(c, -1) },
	},
	{
		Signature: "Factors([Integers, ] n)",
		Aliases:   []string{"FactorsInt"},
		Help: "The prime factors of an integer in increasing order, with repeats; the first carries the sign. " +
			"The time depends on the second largest: 20 digits are quick, and 40 are out of reach.",
		Example: "Factors(-360)", Output: "[ -2, 2, 2, 3, 3, 5 ]",
		Run: func(c *call) value {
			if c.Has(1) && c.Args[0] != value(Integers) {
				c.Reject(0, "Integers")
			}
			n, list := c.Big(len(c.Args)-1), interp.NewList(nil)
			if n.BitLen() <= 1 {
				return interp.ListOf(interp.FromBig(n))
			}
			for _, f := range factor(c, n) {
				for range f.Exponent {
					list.Add(c.Thread, interp.FromBig(f.Prime))
				}
			}
			if n.Sign() < 0 {
				list.Set(c.Thread, 0, interp.Negate(c.Thread, list.At(c.Thread, 0)))
			}
			return list
		},
	},
	{
		Signature: "PrimeDivisors(n)",
		Help:      "The set of primes that divide an integer.",
		Example:   "PrimeDivisors(360)", Output: "[ 2, 3, 5 ]",
		Run: func(c *call) value {
			return interp.Freeze(interp.Map(factor(c, nonzero(c, 0)), func(f integer.Power) value { return interp.FromBig(f.Prime) }))
		},
	},
	{
		Signature: "PrimePowersInt(n)",
		Help:      "Each prime divisor followed by its exponent, in one list.",
		Example:   "PrimePowersInt(360)", Output: "[ 2, 3, 3, 2, 5, 1 ]",
		Run: func(c *call) value {
			var items []value
			for _, f := range factor(c, nonzero(c, 0)) {
				items = append(items, interp.FromBig(f.Prime), interp.Int(f.Exponent))
			}
			return interp.NewList(items)
		},
	},
	{
		Signature: "StringPP(n)",
		Help:      "The factorisation of an integer as a string.",
		Example:   "StringPP(360)", Output: "2^3*3^2*5",
		Run: func(c *call) value { return interp.NewString(factorisationText(c)) },
	},
	{
		Signature: "PrintFactorsInt(n)",
		Help:      "Prints the factorisation of an integer.",
		Example:   "PrintFactorsInt(360);", Output: "2^3*3^2*5",
		Run: func(c *call) value {
			interp.Print(c.Thread, c.Host, interp.NewString(factorisationText(c)))
			return nil
		},
	},
	{
		Signature: "DivisorsInt(n)",
		Help:      "The set of positive divisors of an integer.",
		Example:   "DivisorsInt(12)", Output: "[ 1, 2, 3, 4, 6, 12 ]",
		Run: func(c *call) value {
			divisors := checked[[]*big.Int](c)(integer.Divisors(c.Context(), abs(nonzero(c, 0))))
			return interp.Freeze(interp.Map(divisors, interp.FromBig))
		},
	},
	{
		Signature: "Tau(n)",
		Help:      "The number of positive divisors of an integer.",
		Example:   "Tau(12)", Output: "6",
		Run: multiplicative(func(f integer.Power) *big.Int { return big.NewInt(int64(f.Exponent + 1)) }),
	},
	{
		Signature: "Sigma(n)",
		Help:      "The sum of the positive divisors of an integer.",
		Example:   "Sigma(12)", Output: "28",
		Run: multiplicative(func(f integer.Power) *big.Int {
			sum := f.Value()
			return sum.Mul(sum, f.Prime).Sub(sum, one).Quo(sum, new(big.Int).Sub(f.Prime, one))
		}),
	},
	{
		Signature: "MoebiusMu(n)",
		Help:      "0 if the square of a prime divides `n`, and otherwise -1 to the number of its prime divisors.",
		Example:   "MoebiusMu(30)", Output: "-1",
		Run: multiplicative(func(f integer.Power) *big.Int { return big.NewInt(int64(-1 / f.Exponent)) }),
	},
	{
		Signature: "Phi(n)",
		Help:      "The number of residues modulo `n` that are prime to it.",
		Example:   "Phi(12)", Output: "4",
		Run: func(c *call) value {
			if c.Big(0).Sign() == 0 {
				return interp.Int(0)
			}
			return bigResult(c)(integer.Phi(c.Context(), abs(c.Big(0))))
		},
	},
	{
		Signature: "Lambda(n)",
		Help:      "The exponent of the group of residues prime to `n`.",
		Example:   "Lambda(24)", Output: "2",
		Run: func(c *call) value { return bigResult(c)(integer.Lambda(c.Context(), abs(nonzero(c, 0)))) },
	},
}

func isPrime(c *call, n *big.Int) bool {
	if n.Sign() < 0 {
		n = abs(n)
	}
	prime, err := integer.IsPrime(c.Context(), n)
	c.Check(err)
	return prime
}

func neighbouringPrime(c *call, direction int64) value {
	step := big.NewInt(direction)
	n := new(big.Int).Add(c.Big(0), step)
	for ; !isPrime(c, n); n.Add(n, step) {
		c.Poll()
	}
	return interp.FromBig(n)
}

// factor returns the factorisation of |n|, for n not zero.
func factor(c *call, n *big.Int) []integer.Power {
	ctx := c.Context()
	return interp.Compute(c.Thread, n.BitLen(), func() []integer.Power { return interp.Must(integer.Factor(ctx, abs(n))) })
}

func multiplicative(onPrimePower func(integer.Power) *big.Int) func(*call) value {
	return func(c *call) value {
		product := big.NewInt(1)
		for _, f := range factor(c, nonzero(c, 0)) {
			product.Mul(product, onPrimePower(f))
		}
		return interp.FromBig(product)
	}
}

func factorisationText(c *call) string {
	n := c.Big(0)
	if n.BitLen() <= 1 {
		return n.String()
	}
	var parts []string
	for _, f := range factor(c, n) {
		parts = append(parts, strings.TrimSuffix(fmt.Sprintf("%v^%d", f.Prime, f.Exponent), "^1"))
	}
	if n.Sign() < 0 {
		parts[0] = "-" + parts[0]
	}
	return strings.Join(parts, "*")
}
