package numbers

import (
	"cmp"
	"math/big"

	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/algebra/integer"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var finiteFields = []declare.Function{
	{
		Signature: "Z(q)\nZ(p, d)",
		Help:      "The standard generator of the multiplicative group of `GF(q)`, where `q = p^d`: a root of the Conway polynomial.",
		Example:   "Z(4) + 1", Output: "Z(2^2)^2",
		Run: func(c *call) value { return FromElement(fieldOfSize(c).Generator()) },
	},
	{
		Signature: "GF(q)\nGF(p, d)",
		Aliases:   []string{"GaloisField"},
		Help:      "The finite field of `q = p^d` elements.",
		Example:   "Elements(GF(4))", Output: "[ 0*Z(2), Z(2)^0, Z(2^2), Z(2^2)^2 ]",
		Run: func(c *call) value { return FiniteField{fieldOfSize(c)} },
	},
	{
		Signature: "ZmodpZObj(n, p)",
		Help:      "`n * One(GF(p))`. Elements of prime fields above 65536 print in this form.",
		Example:   "ZmodpZObj(3, 65537) = Z(65537)", Output: "true", Own: true,
		Run: func(c *call) value {
			f := checked[*gf.Field](c)(gf.New(c.Context(), uint64(c.Positive(1)), 1))
			return FromElement(f.Element(f.FromBig(c.Big(0))))
		},
	},
	{
		Signature: "LogFFE(x, base)",
		Help:      "The least `k >= 0` with `base^k = x`, or `fail` if there is none.",
		Example:   "LogFFE(Z(27) + 1, Z(27))", Output: "9",
		Run: func(c *call) value {
			if k := checked[*big.Int](c)(elementArgument(c, 0).Log(c.Context(), elementArgument(c, 1))); k != nil {
				return interp.FromBig(k)
			}
			return interp.Fail
		},
	},
	{
		Signature: "IntFFE(x)",
		Aliases:   []string{"IntVecFFE"},
		Help:      "The integer from 0 to `p - 1` that stands for an element of `GF(p)`, or for each entry of a list.",
		Example:   "IntFFE(Z(11)^3)", Output: "8",
		Run: func(c *call) value {
			return mapLeaves(c.Thread, c.Args[0], func(v value) value { return interp.Int(primeFieldInteger(c, v)) })
		},
	},
	{
		Signature: "IntFFESymm(x)",
		Help:      "The integer of least size that stands for an element of `GF(p)`, or for each entry of a list.",
		Example:   "IntFFESymm(Z(11)^3)", Output: "-3",
		Run: func(c *call) value {
			return mapLeaves(c.Thread, c.Args[0], func(v value) value {
				return symmetricResidue(primeFieldInteger(c, v), elementLeaf(c, v).Field().Q())
			})
		},
	},
	{
		Signature: "DegreeFFE(x)",
		Help:      "The degree over the prime field of the smallest field that holds an element, a vector or a matrix.",
		Example:   "DegreeFFE(Z(64)^9)", Output: "3",
		Run: func(c *call) value {
			_, degree := smallestField(c, c.Args[0])
			return interp.Int(degree)
		},
	},
	{
		Signature: "Order(ffe)", When: declare.FirstIs[FFE],
		Help:    "The multiplicative order of an element of a finite field, and 0 for zero.",
		Example: "Order(Z(25)^3)", Output: "8",
		Run: func(c *call) value {
			if x := elementArgument(c, 0); !x.IsZero() {
				return bigResult(c)(x.Order(c.Context()))
			}
			return interp.Int(0)
		},
	},
	{
		Signature: "PrimitiveRoot(field)",
		Help:      "`Z(q)` for the field `GF(q)`.",
		Example:   "PrimitiveRoot(GF(9))", Output: "Z(3^2)",
		Run: func(c *call) value { return FromElement(FieldArgument(c, 0).Generator()) },
	},
	{
		Signature: "AsList(field)", When: declare.FirstIs[FiniteField],
		Help:    "The elements of a finite field in increasing order. A loop over the field takes them by their coefficients instead.",
		Example: "AsList(GF(4))", Output: "[ 0*Z(2), Z(2)^0, Z(2^2), Z(2^2)^2 ]",
		Run: func(c *call) value { return c.Invoke("Elements", c.Args[0]) },
	},
}

// FieldArgument returns an argument that must be a finite field.
func FieldArgument(c *declare.Call, i int) *gf.Field {
	return declare.Arg[FiniteField](c, i, "a finite field such as GF(4)").field
}

func elementArgument(c *call, i int) gf.Element {
	return *declare.Arg[FFE](c, i, "a finite field element").element
}

func elementLeaf(c *call, v value) gf.Element {
	x, ok := AsElement(v)
	if !ok {
		c.Errorf("a finite field element or a list of them is needed, not %s", interp.Describe(v))
	}
	return x
}

// No field with a Conway polynomial is larger.
const maxFieldBits = 4096

// fieldOfSize serves the arguments (q) and (p, d).
func fieldOfSize(c *call) *gf.Field {
	if c.Has(1) {
		return fieldOfDegree(c)
	}
	if q, ok := c.Args[0].(interp.Int); ok && q <= gf.MaxTableSize {
		return checked[*gf.Field](c)(gf.OfSize(int(q)))
	}
	q := atLeast(c, 0, 2)
	if q.BitLen() > maxFieldBits {
		c.Errorf("no Conway polynomial is known for a field of more than 2^%d elements", maxFieldBits)
	}
	p, degree, err := integer.SmallestRoot(c.Context(), q)
	if c.Check(err); !isPrime(c, p) {
		c.Reject(0, "a prime power")
	}
	return newField(c, p, degree)
}

func fieldOfDegree(c *call) *gf.Field {
	if f, ok := AsField(c.Args[0]); ok && f.Degree() == 1 {
		return newField(c, f.Size(), c.Positive(1))
	}
	return newField(c, atLeast(c, 0, 2), c.Positive(1))
}

func newField(c *call, p *big.Int, degree int) *gf.Field {
	if !p.IsInt64() {
		c.Errorf("the characteristic of a finite field must be below 2^63")
	}
	return checked[*gf.Field](c)(gf.New(c.Context(), p.Uint64(), degree))
}

func primeFieldInteger(c *call, v value) uint64 {
	n, ok := elementLeaf(c, v).Int()
	if !ok {
		c.Errorf("%s is not in a prime field", interp.Brief(c.Thread, v))
	}
	return n
}

func symmetricResidue(a, p uint64) value {
	if a > p/2 {
		return interp.Int(a) - interp.Int(p)
	}
	return interp.Int(a)
}

// smallestField returns the prime field of the elements in v, and the degree of the field that they generate.
func smallestField(c *call, v value) (base *gf.Field, degree int) {
	degree = 1
	eachLeaf(c.Thread, v, func(leaf value) {
		x := elementLeaf(c, leaf)
		base = checked[*gf.Field](c)(gf.Join(c.Context(), cmp.Or(base, x.Field().PrimeField()), x.Field().PrimeField()))
		degree = LCM(degree, x.Degree())
	})
	if base == nil {
		c.Errorf("the list is empty")
	}
	return base, degree
}
