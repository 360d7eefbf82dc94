package groups

import (
	"iter"
	"math/big"

	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
)

// A coset is a right coset of a subgroup.
type coset struct {
	subgroup       *Group
	representative interp.Value
}

func (*coset) Kind() string { return "a right coset" }

func (c *coset) Print(p *interp.Printer) {
	p.Text("RightCoset(")
	p.Value(c.subgroup)
	p.Text(",")
	p.Value(c.representative)
	p.Text(")")
}

func (c *coset) Group() *Group { return c.subgroup }

func (c *coset) Representative(*interp.Thread) interp.Value { return c.representative }

func (c *coset) Size(t *interp.Thread) interp.Value { return c.subgroup.Size(t) }

func (c *coset) Contains(t *interp.Thread, v interp.Value) bool {
	return c.subgroup.isAlike(t, v) && c.subgroup.Contains(t, interp.Binary(t, interp.Div, v, c.representative))
}

func (c *coset) Elements(t *interp.Thread) iter.Seq[interp.Value] {
	return func(yield func(interp.Value) bool) {
		for h := range c.subgroup.Elements(t) {
			if !yield(multiply(t, h, c.representative)) {
				return
			}
		}
	}
}

func (c *coset) Random(t *interp.Thread) interp.Value {
	return multiply(t, c.subgroup.Random(t), c.representative)
}

func (c *coset) Equal(t *interp.Thread, other interp.Value) bool {
	if d, ok := other.(*coset); ok {
		return c.Contains(t, d.representative) && c.subgroup.Equal(t, d.subgroup)
	}
	return equalAsSets(t, c, other)
}

// least returns the least element, which is the same for all ways of writing the coset.
func (c *coset) least(t *interp.Thread) interp.Value {
	if x, ok := c.representative.(*interp.Perm); ok {
		return interp.FromPerm(interp.Must(c.subgroup.Perms(t).CosetRepresentative(t.Context(), x.Perm())))
	}
	return sortedElements(t, c.subgroup, c).At(t, 0)
}

// Hash cannot use the permutations of matrices, since equal matrix groups may act on different vectors.
func (c *coset) Hash(t *interp.Thread) uint64 {
	const worthListing = 1000
	h := c.subgroup
	if !h.isMatrixGroup() {
		x, _ := h.rep.permOf(t, c.representative)
		return interp.Hash(t, interp.FromPerm(interp.Must(h.Perms(t).CosetRepresentative(t.Context(), x))))
	}
	if h.Order(t).Cmp(big.NewInt(worthListing)) > 0 {
		return h.Hash(t)
	}
	return interp.Hash(t, c.least(t))
}

func (*coset) Family() interp.Family { return interp.FamilyOther }

func (c *coset) Compare(t *interp.Thread, other interp.Value) int {
	d := other.(*coset)
	if c.subgroup.Equal(t, d.subgroup) {
		return interp.Compare(t, c.least(t), d.least(t))
	}
	return compareAsSets(t, c, d)
}

func (c *coset) Apply(t *interp.Thread, op interp.Op, x, y interp.Value) interp.Value {
	if x != interp.Value(c) || op != interp.Mul && op != interp.Pow || !c.subgroup.isAlike(t, y) {
		return nil
	}
	return &coset{c.subgroup, multiply(t, c.representative, y)}
}

func multiply(t *interp.Thread, x, y interp.Value) interp.Value {
	return interp.Freeze(interp.Binary(t, interp.Mul, x, y))
}

// A transversal lists an element of each right coset. In an action it stands for the cosets.
type transversal struct {
	group, subgroup *Group
	representatives []perm.Perm
}

func newTransversal(t *interp.Thread, g, h *Group) *transversal {
	return &transversal{g, h, interp.Must(g.Perms(t).RightTransversal(t.Context(), g.Subgroup(t, h)))}
}

func (*transversal) Kind() string { return "a transversal" }

func (r *transversal) Print(p *interp.Printer) { printCall(p, "RightTransversal", r.group, r.subgroup) }

func (r *transversal) Len() int { return len(r.representatives) }

func (r *transversal) At(t *interp.Thread, i int) interp.Value {
	return r.group.Element(t, r.representatives[i])
}

func (r *transversal) cosets(t *interp.Thread) []interp.Value {
	cosets := interp.MakeItems(t, r.Len())
	for i := range cosets {
		t.Poll()
		cosets[i] = &coset{r.subgroup, r.At(t, i)}
	}
	return cosets
}
