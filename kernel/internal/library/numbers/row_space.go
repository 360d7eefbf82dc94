package numbers

import (
	"iter"
	"slices"

	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var rowSpaceFunctions = []declare.Function{
	{
		Signature: "NormedRowVectors(space)",
		Help:      "The vectors of `GF(q)^n` whose first nonzero entry is one: a domain for `OnLines`.",
		Example:   "NormedRowVectors(GF(2)^2)", Output: "[ [ 0*Z(2), Z(2)^0 ], [ Z(2)^0, 0*Z(2) ], [ Z(2)^0, Z(2)^0 ] ]",
		Run: func(c *call) value {
			space, normed := declare.Arg[rowSpace](c, 0, "a space GF(q)^n"), interp.NewList(nil)
			for _, v := range c.Items(0) {
				entries := interp.Items(c.Thread, v.(*interp.List))
				i := slices.IndexFunc(entries, func(x value) bool { return !interp.Equal(c.Thread, x, space.scalars.Zero(c.Thread)) })
				if c.Poll(); i >= 0 && interp.Equal(c.Thread, entries[i], space.scalars.One(c.Thread)) {
					normed.Add(c.Thread, v)
				}
			}
			return interp.Freeze(normed)
		},
	},
	{
		Signature: "Dimension(space)", When: declare.FirstIs[rowSpace],
		Help:    "The `n` of a space `GF(q)^n`, which is the domain of all row vectors of that length.",
		Example: "Dimension(GF(4)^3)", Output: "3",
		Run: func(c *call) value { return interp.Int(c.Args[0].(rowSpace).dimension) },
	},
}

const maxRowSpaceDimension = 10_000

// A rowSpace is GF(q)^n, as a domain for matrices to act on.
type rowSpace struct {
	scalars   FiniteField
	dimension int
}

// Apply implements interp.Operand: GF(q)^n.
func (f FiniteField) Apply(t *interp.Thread, op interp.Op, _, y interp.Value) interp.Value {
	if op != interp.Pow || !interp.IsInteger(y) {
		return nil
	}
	return rowSpace{f, declare.NewCall(t, "GF(q)^n", nil).Part("n", y).IntIn(0, 1, maxRowSpaceDimension)}
}

func (rowSpace) Kind() string { return "a row space" }

func (s rowSpace) Print(p *interp.Printer) { p.Textf("( %s^%d )", s.scalars.field, s.dimension) }

func (s rowSpace) vector(entry func(i int) value) value {
	entries := make([]value, s.dimension)
	for i := range entries {
		entries[i] = entry(i)
	}
	return interp.Freeze(interp.NewList(entries))
}

func (s rowSpace) Zero(t *interp.Thread) interp.Value {
	return s.vector(func(int) value { return s.scalars.Zero(t) })
}

func (s rowSpace) Random(t *interp.Thread) interp.Value {
	return interp.ShallowCopy(t, s.vector(func(int) value { return s.scalars.Random(t) }))
}

func (s rowSpace) Size(t *interp.Thread) interp.Value {
	return interp.Binary(t, interp.Pow, s.scalars.Size(t), interp.Int(s.dimension))
}

func (s rowSpace) Contains(t *interp.Thread, v interp.Value) bool {
	list, ok := v.(*interp.List)
	return ok && list.Len() == s.dimension && !slices.ContainsFunc(interp.Items(t, list), func(x value) bool { return !s.scalars.Contains(t, x) })
}

// Elements yields the vectors in increasing order.
func (s rowSpace) Elements(t *interp.Thread) iter.Seq[interp.Value] {
	return func(yield func(interp.Value) bool) {
		scalars := slices.Clone(declare.NewCall(t, "GF(q)^n", []value{s.scalars}).Items(0))
		interp.Sort(t, scalars)
		digits := make([]int, s.dimension)
		for carry := false; !carry && yield(s.vector(func(i int) value { return scalars[digits[i]] })); {
			for i := range slices.Backward(digits) {
				digits[i] = (digits[i] + 1) % len(scalars)
				if carry = digits[i] == 0; !carry {
					break
				}
			}
		}
	}
}

func (s rowSpace) Recipe(*interp.Thread) (string, []value) {
	return rowSpaceRecipe, []value{s.scalars, interp.Int(s.dimension)}
}
