package numbers

import (
	"math"
	"math/big"

	"github.com/burnside-kernel/burnside/algebra/integer"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

// maxRecurrence limits the index of the sequences whose cost is cubic in it.
const maxRecurrence = 100_000

var sequences = []declare.Function{
	{
		Signature: "Factorial(n)",
		Help:      "The product of the integers from 1 to `n`.",
		Example:   "Factorial(20)", Output: "2432902008176640000",
		Quick: quickFactorial,
		Run: func(c *call) value {
			c.ReserveInteger(log2Factorial(approximate(atLeast(c, 0, 0))))
			return bigResult(c)(integer.Factorial(c.Context(), c.Natural(0)))
		},
	},
	{
		Signature: "Binomial(n, k)",
		Help:      "The coefficient of `x^k` in `(1 + x)^n`, for any integers.",
		Example:   "Binomial(10, 3)", Output: "120",
		Quick: quickBinomial,
		Run:   binomial,
	},
	{
		Signature: "Fibonacci(n)",
		Help:      "The `n`-th Fibonacci number, for any integer.",
		Example:   "Fibonacci(50)", Output: "12586269025",
		Run: func(c *call) value {
			c.ReserveInteger(math.Abs(approximate(c.Big(0))) * math.Log2(math.Phi))
			n := c.Int(0)
			result := checked[*big.Int](c)(integer.Fibonacci(c.Context(), max(n, -n)))
			if n < 0 && n%2 == 0 {
				result.Neg(result)
			}
			return interp.FromBig(result)
		},
	},
	{
		Signature: "Bell(n)",
		Help:      "The number of partitions of a set of `n` elements.",
		Example:   "Bell(10)", Output: "115975",
		Run: func(c *call) value { return bigResult(c)(integer.Bell(c.Context(), c.IntIn(0, 0, maxRecurrence))) },
	},
	{
		Signature: "Stirling1(n, k)",
		Help:      "The number of permutations of `n` points with `k` cycles.",
		Example:   "Stirling1(5, 2)", Output: "50",
		Run: func(c *call) value {
			return bigResult(c)(integer.Stirling1(c.Context(), c.IntIn(0, 0, maxRecurrence), c.Natural(1)))
		},
	},
	{
		Signature: "Stirling2(n, k)",
		Help:      "The number of partitions of a set of `n` elements into `k` parts.",
		Example:   "Stirling2(5, 2)", Output: "15",
		Run: func(c *call) value {
			return bigResult(c)(integer.Stirling2(c.Context(), c.IntIn(0, 0, maxRecurrence), c.Natural(1)))
		},
	},
	{
		Signature: "Bernoulli(n)",
		Help:      "The `n`-th Bernoulli number, with `Bernoulli(1) = -1/2`.",
		Example:   "Bernoulli(12)", Output: "-691/2730",
		Run: func(c *call) value {
			return interp.FromRat(checked[*big.Rat](c)(integer.Bernoulli(c.Context(), c.IntIn(0, 0, maxRecurrence))))
		},
	},
}

func approximate(n *big.Int) float64 {
	x, _ := n.Float64()
	return x
}

func log2Factorial(n float64) float64 {
	logarithm, _ := math.Lgamma(n + 1)
	return logarithm / math.Ln2
}

func binomial(c *call) value {
	n, k := c.Big(0), c.Big(1)
	negate := n.Sign() < 0 && k.Bit(0) == 1
	if n.Sign() < 0 {
		n = new(big.Int).Sub(k, n)
		n.Sub(n, one)
	}
	if rest := new(big.Int).Sub(n, k); rest.Cmp(k) < 0 {
		k = rest
	}
	if k.Sign() < 0 {
		return interp.Int(0)
	}
	if k.Sign() > 0 {
		// Binomial(n, k) lies between (n/k)^k and (e n/k)^k.
		c.ReserveInteger(approximate(k) * (interp.Log2(n) - interp.Log2(k) + 1))
	}
	result := checked[*big.Int](c)(integer.Binomial(c.Context(), n, int(k.Int64())))
	if negate {
		result.Neg(result)
	}
	return interp.FromBig(result)
}

// smallNatural returns an argument that is an integer from 0 to most.
func smallNatural(v value, most interp.Int) (interp.Int, bool) {
	n, ok := v.(interp.Int)
	return n, ok && 0 <= n && n <= most
}

func quickFactorial(_ *interp.Thread, args []value) (value, bool) {
	if len(args) != 1 {
		return nil, false
	}
	n, ok := smallNatural(args[0], 20)
	product := interp.Int(1)
	for ; ok && n > 1; n-- {
		product *= n
	}
	return product, ok
}

func quickBinomial(_ *interp.Thread, args []value) (value, bool) {
	if len(args) != 2 {
		return nil, false
	}
	n, small := smallNatural(args[0], 60)
	k, ok := smallNatural(args[1], n)
	if !small || !ok {
		return nil, false
	}
	result := interp.Int(1)
	for i := range min(k, n-k) {
		result = result * (n - i) / (i + 1)
	}
	return result, true
}
