package blocks

import (
	"cmp"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/block"
	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
	"github.com/burnside-kernel/burnside/kernel/internal/library/groups"
	"github.com/burnside-kernel/burnside/kernel/internal/library/numbers"
)

const (
	elementKind = "an element of the centre of a group algebra"
	// elementRecipe is stored in checkpoints.
	elementRecipe = "central element"
)

// An element is a sum of class sums of a group, with coefficients in a finite field.
type element struct {
	block.Element
	group *groups.Group
}

func (x *element) with(y block.Element) *element { return &element{y, x.group} }

// Kind implements interp.Value.
func (*element) Kind() string { return elementKind }

// One implements interp.Unital.
func (x *element) One(*interp.Thread) value { return x.with(x.Centre().One()) }

// Zero implements interp.Additive.
func (x *element) Zero(*interp.Thread) value { return x.with(x.Centre().Zero()) }

// Inverse implements interp.Invertible.
func (x *element) Inverse(t *interp.Thread) value {
	inverse, ok, err := x.Element.Inverse(t.Context())
	interp.Check(err)
	if !ok {
		return interp.Fail
	}
	return x.with(inverse)
}

// hasCycleTypes leaves out a group of words or matrices that happens to be held as a symmetric group.
func (x *element) hasCycleTypes(t *interp.Thread) bool {
	_, ok := x.Centre().Degree()
	return ok && declare.Is[*interp.Perm](x.group.One(t))
}

// numberedTerms returns the terms with the numbers of the classes for their labels.
func (x *element) numberedTerms(t *interp.Thread) []block.Term {
	terms := slices.Clone(x.Terms())
	for i, term := range terms {
		t.Poll()
		terms[i].Class = interp.Must(x.Centre().Number(t.Context(), term.Class))
	}
	return terms
}

// Apply implements interp.Operand.
func (x *element) Apply(t *interp.Thread, op interp.Op, left, right value) value {
	if op != interp.Add && op != interp.Sub && op != interp.Mul {
		return nil
	}
	a, b := x.operand(t, left), x.operand(t, right)
	if a == nil || b == nil {
		return nil
	}
	if p, q := a.characteristic(), b.characteristic(); p != q {
		interp.Raise("%s is not defined between characteristics %d and %d", op, p, q)
	}
	if !a.group.Equal(t, b.group) {
		interp.Raise("%s is not defined between the group algebras of different groups", op)
	}
	u, v := a.align(t, b)
	switch op {
	case interp.Add:
		return a.with(u.AddMultiple(v, 1))
	case interp.Sub:
		return a.with(u.AddMultiple(v, u.Centre().Field().Neg(1)))
	default:
		return a.with(interp.Must(u.Mul(t.Context(), v)))
	}
}

func (x *element) characteristic() uint64 { return x.Centre().Field().Characteristic() }

// operand returns v if it is an element, a multiple of 1 if it is a scalar, and else nil.
func (x *element) operand(t *interp.Thread, v value) *element {
	if y, ok := v.(*element); ok {
		return y
	}
	field := x.Centre().Field()
	scalar, ok := numbers.ElementOver(field, v)
	if !ok {
		return nil
	}
	if scalar = scalar.Reduced(); !field.Contains(scalar) {
		field = scalar.Field()
	}
	centre := interp.Must(block.New(t.Context(), x.Centre().Group(), field))
	code, _ := field.Code(scalar)
	return x.with(centre.One().Scale(code))
}

// align returns x and y in one centre. They must have equal groups and characteristics.
func (x *element) align(t *interp.Thread, y *element) (u, v block.Element) {
	if x.Centre() == y.Centre() {
		return x.Element, y.Element
	}
	ctx := t.Context()
	field := interp.Must(gf.Join(ctx, x.Centre().Field(), y.Centre().Field()))
	u, v = interp.Must(x.Over(ctx, field)), interp.Must(y.Over(ctx, field))
	if u.Centre() == v.Centre() {
		return u, v
	}
	terms := slices.Clone(v.Terms())
	if !x.hasCycleTypes(t) || !y.hasCycleTypes(t) {
		for i, term := range terms {
			terms[i].Class = interp.Must(u.Centre().Class(ctx, x.group.Member(t, y.representative(t, term.Class))))
		}
	}
	return u, u.Centre().Sum(terms)
}

func (x *element) representative(t *interp.Thread, class int) value {
	t.Poll()
	return x.group.Element(t, interp.Must(x.Centre().Representative(t.Context(), class)))
}

// Equal implements interp.Equaler.
func (x *element) Equal(t *interp.Thread, other value) bool {
	y, ok := other.(*element)
	if !ok || x.characteristic() != y.characteristic() || len(x.Terms()) != len(y.Terms()) || !x.group.Equal(t, y.group) {
		return false
	}
	u, v := x.align(t, y)
	return u.Equal(v)
}

// Family implements interp.Ordered.
func (*element) Family() interp.Family { return interp.FamilyOther }

// Compare implements interp.Ordered.
func (x *element) Compare(t *interp.Thread, other value) int {
	y := other.(*element)
	if order := cmp.Compare(x.characteristic(), y.characteristic()); order != 0 {
		return order
	}
	if !x.group.Equal(t, y.group) {
		return x.group.Compare(t, y.group)
	}
	u, v := x.align(t, y)
	return u.Compare(v)
}

// Hash implements interp.Hasher. Equal groups may label their classes differently, so it reads the coefficients alone.
func (x *element) Hash(*interp.Thread) (hash uint64) {
	for _, term := range x.Terms() {
		hash += x.Centre().Field().Element(term.Coefficient).Hash()
	}
	return hash
}

// Recipe implements interp.Portable. A class is given by its label if that is a cycle type, and else by an element.
func (x *element) Recipe(t *interp.Thread) (string, []value) {
	labelled := x.hasCycleTypes(t)
	classes := interp.Map(x.Terms(), func(term block.Term) value {
		if labelled {
			return interp.Int(term.Class)
		}
		return x.representative(t, term.Class)
	})
	codes := interp.Map(x.Terms(), func(term block.Term) value { return interp.Int(term.Coefficient) })
	return elementRecipe, []value{x.group, numbers.FromField(x.Centre().Field()), classes, codes}
}

func rebuild(c *call) value {
	g, centre := centreArgs(c, 0, 1)
	var terms []block.Term
	classes := c.Items(2)
	for i, code := range c.Ints(3) {
		c.Poll()
		label, labelled := classes[i].(interp.Int)
		if !labelled {
			label = interp.Int(interp.Must(centre.Class(c.Context(), g.Member(c.Thread, classes[i]))))
		}
		terms = append(terms, block.Term{Class: int(label), Coefficient: gf.Code(code)})
	}
	return &element{centre.Sum(terms), g}
}
