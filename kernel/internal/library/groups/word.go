package groups

import (
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/pc"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
)

// A family is the representation of a pc group and its subgroups. As in GAP,
// two calls of a constructor make unrelated groups.
type family struct {
	presentation *pc.Presentation
	derived      bool   // the action is that of the group whose pcgs gave the presentation
	rebuilt      bool   // it came from another process, so it is related to every family with its code
	code         string // see key
}

// fromPresentation returns the whole group of a presentation, on its pc generators.
func fromPresentation(p *pc.Presentation) *Group {
	f := &family{presentation: p}
	return &Group{rep: f, generators: f.generators(), whole: true, order: p.Order()}
}

func (f *family) generators() []interp.Value {
	generators := make([]interp.Value, f.presentation.Len())
	for i := range generators {
		generators[i] = &word{f, f.presentation.Generator(i)}
	}
	return generators
}

func (f *family) sequence(t *interp.Thread) *pc.Sequence {
	return interp.Must(f.presentation.Sequence(t.Context()))
}

func (f *family) ambient(t *interp.Thread) *group.Group { return f.sequence(t).Group() }

func (f *family) identity() interp.Value { return &word{f, f.presentation.Identity()} }

func (f *family) element(t *interp.Thread, x perm.Perm) interp.Value {
	return &word{f, f.sequence(t).Exponents(x)}
}

func (f *family) permOf(t *interp.Thread, v interp.Value) (perm.Perm, bool) {
	if !f.owns(v) {
		return nil, false
	}
	return f.sequence(t).Perm(v.(*word).exponents), true
}

func (f *family) owns(v interp.Value) bool {
	w, ok := v.(*word)
	return ok && (w.family == f || (f.rebuilt || w.family.rebuilt) && f.key() == w.family.key())
}

// key identifies the presentation.
func (f *family) key() string {
	if f.code == "" {
		f.code = f.presentation.Order().Text(62) + " " + f.presentation.Code().Text(62)
	}
	return f.code
}

func (f *family) random(t *interp.Thread) interp.Value {
	x := f.presentation.Identity()
	for i, order := range f.presentation.RelativeOrders() {
		x[i] = t.Rand.IntN(order)
	}
	return &word{f, x}
}

// A word is an element of a pc group.
type word struct {
	family    *family
	exponents pc.Element
}

func (*word) Kind() string { return "an element of a pc group" }

func (w *word) Print(p *interp.Printer) { p.Text(w.family.presentation.Format(w.exponents)) }

func (w *word) One(*interp.Thread) interp.Value { return w.family.identity() }

func (w *word) Inverse(*interp.Thread) interp.Value {
	return &word{w.family, w.family.presentation.Inverse(w.exponents)}
}

func (w *word) order() *big.Int { return w.family.presentation.ElementOrder(w.exponents) }

func (w *word) Apply(_ *interp.Thread, op interp.Op, x, y interp.Value) interp.Value {
	left, ok := x.(*word)
	if !ok {
		return nil
	}
	if right, ok := y.(*word); ok && op == interp.Mul {
		left.requireRelated(right)
		return &word{left.family, left.family.presentation.Mul(left.exponents, right.exponents)}
	}
	if k, ok := interp.AsBig(y); ok && op == interp.Pow {
		return &word{left.family, left.family.presentation.Pow(left.exponents, k)}
	}
	return nil
}

func (w *word) requireRelated(other *word) {
	if !w.family.owns(other) {
		interp.Raise("these are elements of two different pc groups")
	}
}

func (w *word) Equal(_ *interp.Thread, other interp.Value) bool {
	return w.family.owns(other) && slices.Equal(w.exponents, other.(*word).exponents)
}

func (*word) Family() interp.Family { return interp.FamilyOther }

func (w *word) Compare(_ *interp.Thread, other interp.Value) int {
	w.requireRelated(other.(*word))
	return w.exponents.Compare(other.(*word).exponents)
}

func (w *word) Hash(*interp.Thread) uint64 {
	var hash uint64
	for _, e := range w.exponents {
		hash = (hash ^ hash>>31 + uint64(e) + 1) * 0x9e3779b97f4a7c15
	}
	return hash
}
