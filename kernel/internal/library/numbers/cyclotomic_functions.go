package numbers

import (
	"math"
	"math/big"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var cyclotomics = []declare.Function{
	{
		Signature: "E(n)",
		Help:      "The root of unity `exp(2 pi i / n)`.",
		Example:   "E(6)", Output: "-E(3)^2",
		Run: func(c *call) value { return FromCyclotomic(cyclotomic.E(conductorArgument(c, 0))) },
	},
	{
		Signature: "Sqrt(x)",
		Help:      "The square root of a rational as a cyclotomic, positive or a positive multiple of `E(4)`; or that of a float as a float.",
		Example:   "Sqrt(-3)", Output: "E(3)-E(3)^2",
		Run: func(c *call) value {
			if x, ok := c.Args[0].(interp.Float); ok {
				return interp.Float(math.Sqrt(float64(x)))
			}
			if !interp.IsRational(c.Args[0]) {
				c.Reject(0, "a rational or a float")
			}
			return FromCyclotomic(squareRoot(c, c.Rat(0)))
		},
	},
	{
		Signature: "Conductor(x)",
		Help:      "The least `n` for which `CF(n)` holds a cyclotomic, a list of them, or a number field.",
		Example:   "Conductor(Sqrt(3))", Output: "12",
		Run: func(c *call) value {
			if f, ok := asNumberField(c.Args[0]); ok {
				return interp.Int(f.conductor)
			}
			return interp.FromBig(commonConductor(c, c.Args[0]))
		},
	},
	{
		Signature: "GaloisCyc(x, k)",
		Help:      "The image of a cyclotomic, or of each entry of a list, under `E(n) -> E(n)^k`, for `k` prime to the conductor.",
		Example:   "GaloisCyc(E(5) + E(5)^4, 2)", Output: "E(5)^2+E(5)^3",
		Run: func(c *call) value {
			k := c.Big(1)
			return mapCyclotomics(c, func(x cyclotomic.Number) cyclotomic.Number {
				return x.Galois(int(new(big.Int).Mod(k, big.NewInt(int64(x.Conductor()))).Int64()))
			})
		},
	},
	{
		Signature: "ComplexConjugate(x)",
		Help:      "The complex conjugate of a number, or of each entry of a list.",
		Example:   "ComplexConjugate(1 + E(4))", Output: "1-E(4)",
		Run: func(c *call) value {
			if declare.Is[interp.Float](c.Args[0]) {
				return c.Args[0]
			}
			return mapCyclotomics(c, cyclotomic.Number.Conjugate)
		},
	},
	{
		Signature: "RealPart(x)",
		Help:      "The real part of a cyclotomic, or of each entry of a list.",
		Example:   "RealPart(E(3))", Output: "-1/2",
		Run: func(c *call) value {
			return mapCyclotomics(c, func(x cyclotomic.Number) cyclotomic.Number {
				return x.Add(x.Conjugate()).Mul(cyclotomic.Fraction(1, 2))
			})
		},
	},
	{
		Signature: "ImaginaryPart(x)",
		Help:      "The imaginary part of a cyclotomic, or of each entry of a list.",
		Example:   "ImaginaryPart(2 + 3 * E(4))", Output: "3",
		Run: func(c *call) value {
			scale := cyclotomic.E(4).Mul(cyclotomic.Fraction(-1, 2))
			return mapCyclotomics(c, func(x cyclotomic.Number) cyclotomic.Number {
				return combine(c.Thread, interp.Mul, x.Sub(x.Conjugate()), scale)
			})
		},
	},
	{
		Signature: "Order(cyclotomic)", When: func(args []value) bool { return IsCyclotomic(args[0]) },
		Help:    "The multiplicative order of a root of unity, and `infinity` for any other cyclotomic but 0.",
		Example: "Order(-E(3))", Output: "6",
		Run: func(c *call) value {
			x := cyclotomicArgument(c, 0)
			if x.IsZero() {
				c.Errorf("zero has no multiplicative order")
			}
			if n, _, ok := x.RootOfUnity(); ok {
				return interp.Int(n)
			}
			return interp.Infinity(1)
		},
	},
	{
		Signature: "CoeffsCyc(x, n)",
		Help:      "The coefficients of `1, E(n), ..., E(n)^(n-1)` in `x` in the Zumbroich basis of `CF(n)`, or `fail` if `x` is not in that field.",
		Example:   "CoeffsCyc(1, 3)", Output: "[ 0, -1, -1 ]",
		Run: func(c *call) value {
			x, n := cyclotomicArgument(c, 0), c.IntIn(1, 1, cyclotomic.MaxConductor)
			if n%x.Conductor() != 0 {
				return interp.Fail
			}
			return interp.Map(x.Coefficients(n), FromCyclotomic)
		},
	},
	{
		Signature: "CycList(coefficients)",
		Help:      "The sum of the `coefficients[i] * E(n)^(i-1)`, for a list of `n` rationals.",
		Example:   "CycList([1, 2, 3])", Output: "E(3)+2*E(3)^2",
		Run: func(c *call) value {
			items := c.Items(0)
			if len(items) == 0 || len(items) > cyclotomic.MaxConductor {
				c.Errorf("the list must have from 1 to %d entries", cyclotomic.MaxConductor)
			}
			coefficients := make([]cyclotomic.Number, len(items))
			for k, item := range items {
				c.Poll()
				coefficients[k] = cyclotomic.FromRat(c.Part("each coefficient", item).Rat(0))
			}
			return FromCyclotomic(cyclotomic.FromCoefficients(len(items), coefficients))
		},
	},
	{
		Signature: "DenominatorCyc(x)",
		Help:      "The least positive integer whose product with `x` is an algebraic integer.",
		Example:   "DenominatorCyc(E(3) / 6)", Output: "6",
		Run: func(c *call) value { return interp.FromBig(cyclotomicArgument(c, 0).Denominator()) },
	},
	{
		Signature: "CyclotomicPol(n)",
		Help:      "The coefficients of the minimal polynomial of `E(n)`, from the constant term up.",
		Example:   "CyclotomicPol(12)", Output: "[ 1, 0, -1, 0, 1 ]",
		Run: func(c *call) value {
			// Up to the limit for conductors, the coefficients are far smaller than this prime.
			f := checked[*gf.Field](c)(gf.New(c.Context(), 1<<61-1, 1))
			return interp.Map(f.Ring().Cyclotomic(c.IntIn(0, 1, cyclotomic.MaxConductor)), func(a gf.Code) value {
				return symmetricResidue(a, f.Q())
			})
		},
	},
}

func conductorArgument(c *call, i int) int {
	if n := atLeast(c, i, 1); !n.IsInt64() {
		c.Check(&cyclotomic.ConductorError{})
	}
	n := c.Positive(i)
	if conductor := conductorOfRoot(n); conductor > cyclotomic.MaxConductor {
		c.Check(&cyclotomic.ConductorError{Conductor: conductor})
	}
	return n
}

func conductorOfRoot(n int) int {
	if n%4 == 2 {
		return n / 2
	}
	return n
}

func cyclotomicArgument(c *call, i int) cyclotomic.Number {
	x, ok := AsCyclotomic(c.Args[i])
	if !ok {
		c.Reject(i, "a cyclotomic")
	}
	return x
}

func cyclotomicLeaf(c *call, v value) cyclotomic.Number {
	x, ok := AsCyclotomic(v)
	if !ok {
		c.Errorf("a cyclotomic or a list of them is needed, not %s", interp.Describe(v))
	}
	return x
}

func mapCyclotomics(c *call, change func(cyclotomic.Number) cyclotomic.Number) value {
	return mapLeaves(c.Thread, c.Args[0], func(v value) value { return FromCyclotomic(change(cyclotomicLeaf(c, v))) })
}

func commonConductor(c *call, v value) *big.Int {
	conductor := big.NewInt(1)
	eachLeaf(c.Thread, v, func(leaf value) {
		if n := int64(cyclotomicLeaf(c, leaf).Conductor()); n > 1 {
			conductor.Mul(conductor, big.NewInt(n/gcd(c, conductor, big.NewInt(n)).Int64()))
		}
	})
	return conductor
}

func squareRoot(c *call, r *big.Rat) cyclotomic.Number {
	// A long radicand is divided by many primes, so it is slow well before one division is.
	return interp.Compute(c.Thread, 256*(r.Num().BitLen()+r.Denom().BitLen()), func() cyclotomic.Number {
		root, err := cyclotomic.Sqrt(r)
		if err != nil {
			c.Errorf("%w; for an approximation, give a float", err)
		}
		return root
	})
}
