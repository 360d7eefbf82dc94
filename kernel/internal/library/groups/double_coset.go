package groups

import (
	"iter"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var doubleCosetFunctions = []declare.Function{
	define("DoubleCoset(H, g, K)", "The set of all products `h*g*k`.", "Size(DoubleCoset(Group((1,2)), (2,3), Group((1,2))))", "4", func(c *call) value {
		t, k := c.Thread, Arg(c, 2)
		h, _ := Arg(c, 0).beside(t, append(elementsArg(c, 2), c.Args[1])...)
		_, x := h.beside(t, c.Args[1])
		_, right := h.besideGroup(t, k)
		return &doubleCoset{h, k, interp.Freeze(interp.StructuralCopy(t, c.Args[1])), interp.Must(h.Perms(t).DoubleCoset(c.Context(), x[0], right))}
	}),
	define("DoubleCosets(G, H, K)", "The double cosets of two subgroups, as in Mackey's formula.",
		"List(DoubleCosets(SymmetricGroup(4), SymmetricGroup(3), SymmetricGroup(3)), Size)", "[ 6, 18 ]",
		func(c *call) value { return interp.Map(doubleCosets(c), func(d *doubleCoset) value { return d }) }, "DoubleCosetsNC"),
	define("DoubleCosetRepsAndSizes(G, H, K)", "A pair of a representative and the size for each double coset.",
		"List(DoubleCosetRepsAndSizes(SymmetricGroup(4), SymmetricGroup(3), SymmetricGroup(3)), Last)", "[ 6, 18 ]", func(c *call) value {
			return interp.Map(doubleCosets(c), func(d *doubleCoset) value { return interp.ListOf(d.representative, d.Size(c.Thread)) })
		}),
}

// A doubleCoset is a union of right cosets of its left group.
type doubleCoset struct {
	left, right    *Group
	representative value
	cosets         []perm.Perm // the least element of each, in the representation of left
}

func doubleCosets(c *call) []*doubleCoset {
	t, g, h, k := c.Thread, Arg(c, 0), Arg(c, 1), Arg(c, 2)
	left := g.Subgroup(t, h)
	if h.rep != g.rep {
		h = g.subByGenerators(t, left)
	}
	var all []*doubleCoset
	for _, cosets := range interp.Must(g.Perms(t).DoubleCosets(c.Context(), left, g.Subgroup(t, k))) {
		c.Poll()
		all = append(all, &doubleCoset{h, k, g.Element(t, cosets[0]), cosets})
	}
	return all
}

func (*doubleCoset) Kind() string { return "a double coset" }

func (d *doubleCoset) Print(p *interp.Printer) {
	p.Text("DoubleCoset(")
	p.Value(d.left)
	p.Text(",")
	p.Value(d.representative)
	p.Text(",")
	p.Value(d.right)
	p.Text(")")
}

func (d *doubleCoset) Representative(*interp.Thread) interp.Value { return d.representative }

func (d *doubleCoset) Size(t *interp.Thread) interp.Value {
	return interp.Binary(t, interp.Mul, d.left.Size(t), interp.Int(len(d.cosets)))
}

func (d *doubleCoset) Contains(t *interp.Thread, v interp.Value) bool {
	x, ok := d.left.rep.permOf(t, v)
	return ok && slices.ContainsFunc(d.cosets, interp.Must(d.left.Perms(t).CosetRepresentative(t.Context(), x)).Equal)
}

func (d *doubleCoset) Elements(t *interp.Thread) iter.Seq[interp.Value] {
	return func(yield func(interp.Value) bool) {
		for _, x := range d.cosets {
			for v := range (&coset{d.left, d.left.Element(t, x)}).Elements(t) {
				if !yield(v) {
					return
				}
			}
		}
	}
}

func (d *doubleCoset) Random(t *interp.Thread) interp.Value {
	return multiply(t, multiply(t, d.left.Random(t), d.representative), d.right.Random(t))
}

func (d *doubleCoset) Equal(t *interp.Thread, other interp.Value) bool {
	if e, ok := other.(*doubleCoset); ok && d.left.Equal(t, e.left) && d.right.Equal(t, e.right) {
		return d.Contains(t, e.representative)
	}
	return equalAsSets(t, d, other)
}
