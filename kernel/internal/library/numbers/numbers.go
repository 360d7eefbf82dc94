// Package numbers holds the cell functions for integers, rationals, floats,
// cyclotomics and finite fields, and the values for the last two.
package numbers

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/integer"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

// Topic declares the functions.
var Topic = declare.Topic{
	Name: "Numbers",
	Intro: "Integers and rationals have any size. Cyclotomics are held in GAP's normal form, and finite fields are built " +
		"on Conway polynomials, so both print and sort as in GAP. Floats have 64 bits.",
	Functions: slices.Concat(conversions, predicates(), division, primes, residues, sequences, floatFunctions(),
		cyclotomics, irrationalities(), finiteFields, fieldFunctions, subfieldFunctions, rowSpaceFunctions),
	Constants: []declare.Constant{
		{Name: "Integers", Help: "the ring of integers.", Value: Integers},
		{Name: "NonnegativeIntegers", Help: "the integers from 0 on.", Value: nonnegativeIntegers},
		{Name: "PositiveIntegers", Help: "the integers from 1 on.", Value: positiveIntegers},
		{Name: "Rationals", Help: "the field of rational numbers.", Value: rationalField},
		{Name: "GaussianRationals", Help: "the field `CF(4)`.", Value: CyclotomicField(4)},
		{Name: "Cyclotomics", Help: "the field of all cyclotomics.", Value: Cyclotomics},
		{Name: "Primes", Help: "the 168 primes below 1000.", Value: interp.Freeze(interp.Ints(integer.Primes(1000)))},
		{Name: "FLOAT", Help: "a record of floats and limits: `PI`, `E`, `EPSILON`, `MAX`, `MIN`, `INFINITY`, `NINFINITY`, `NAN`.", Value: floatConstants()},
	},
	Rebuilders: rebuilders,
	Unsupported: declare.Advice(map[string]string{
		"ZmodnZ ZmodnZObj Units":       "use mod on integers and PrimeResidues, or GF(p) for a prime",
		"ConwayPolynomial":             "there are no polynomials; Z(p, d) is a root of the Conway polynomial",
		"CyclotomicPolynomial":         "there are no polynomials; CyclotomicPol(n) gives the coefficients",
		"SetCyclotomicsLimit":          "the limit for a conductor is fixed at one million",
		"SetFloats":                    "floats always have 64 bits; use rationals for more precision",
		"GaloisGroup ANFAutomorphism":  "the automorphisms of CF(n) are x -> GaloisCyc(x, k) for k in PrimeResidues(n); see also GaloisStabilizer",
		"FrobeniusAutomorphism":        "use x -> x^p",
		"AlgebraicExtension Subfields": "the fields are GF(q), and the subfields NF(n, stabilizer) of CF(n)",
		"AtlasIrrationality EJ EK EL EM ES ET EU EV EW EX EY NK":       "write it with E, Sqrt, EB, EC or ER",
		"DescriptionOfRootOfUnity":                                     "use Order(x), and find x among the powers of E(Order(x))",
		"RootMod RootsMod LogMod":                                      "for a prime modulus use LogFFE in GF(p); for a small one, filter [0 .. m - 1]",
		"Lucas BestQuoInt TwoSquares ContinuedFractionExpansionOfRoot": "write it with the arithmetic of integers",
	}),
}

type (
	call  = declare.Call
	value = interp.Value
)

var one = big.NewInt(1)

// checked returns a function that passes on a result, or raises its error under the function's name.
func checked[T any](c *call) func(T, error) T {
	return func(result T, err error) T {
		c.Check(err)
		return result
	}
}

// bigResult is checked for a function whose value is the integer.
func bigResult(c *call) func(*big.Int, error) value {
	return func(n *big.Int, err error) value {
		c.Check(err)
		return interp.FromBig(n)
	}
}

// atLeast returns an integer argument of any size that has a lower bound.
func atLeast(c *call, i int, least int64) *big.Int {
	n := c.Big(i)
	if n.Cmp(big.NewInt(least)) < 0 {
		c.Reject(i, fmt.Sprintf("an integer of at least %d", least))
	}
	return n
}

// nonzero returns an integer argument that is not zero.
func nonzero(c *call, i int) *big.Int {
	n := c.Big(i)
	if n.Sign() == 0 {
		c.Errorf("%s must not be zero", c.ArgName(i))
	}
	return n
}

func abs(n *big.Int) *big.Int { return new(big.Int).Abs(n) }

func gcd(c *call, a, b *big.Int) *big.Int {
	return interp.Must(integer.GCD(c.Context(), a, b))
}

// LCM returns the least common multiple of two positive integers, which must fit an int.
func LCM(a, b int) int { return a / smallGCD(a, b) * b }

func smallGCD(a, b int) int {
	for b != 0 {
		a, b = b, a%b
	}
	return max(a, -a)
}

// eachLeaf calls visit for v, or if v is a list for whatever it holds at any depth.
func eachLeaf(t *interp.Thread, v value, visit func(value)) {
	list, ok := v.(interp.Sequence)
	if !ok {
		visit(v)
		return
	}
	t.Descend()
	for i := range list.Len() {
		t.Poll()
		if item := list.At(t, i); item != nil {
			eachLeaf(t, item, visit)
		}
	}
	t.Ascend()
}

// mapLeaves returns change(v), or if v is a list a copy with change applied at any depth.
func mapLeaves(t *interp.Thread, v value, change func(value) value) value {
	list, ok := v.(interp.Sequence)
	if !ok {
		return change(v)
	}
	t.Descend()
	items := interp.CopyItems(t, list)
	for i, item := range items {
		if t.Poll(); item != nil {
			items[i] = mapLeaves(t, item, change)
		}
	}
	t.Ascend()
	return interp.NewList(items)
}
