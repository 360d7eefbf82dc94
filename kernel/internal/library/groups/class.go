package groups

import (
	"iter"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
)

// A Class is a conjugacy class.
type Class struct {
	group          *Group
	representative perm.Perm      // nil until needed, if classes is set
	classes        *group.Classes // nil unless the class came from the list of all
	index          int
	listed         bool // it came from the list of all, in this process or another
	centralizer    *Group
}

// Classes returns the list of the classes of g, in the order of g.Perms.
func (g *Group) Classes(t *interp.Thread) *interp.List {
	type key struct{}
	return Keep(g, key{}, func() *interp.List {
		classes := ask(t, g, (*group.Group).Classes)
		return interp.Freeze(interp.NewView(&classList{g, classes, map[int]*Class{}}))
	})
}

// A classList makes the classes as they are asked for: S_60 has a million.
type classList struct {
	group   *Group
	classes *group.Classes
	made    map[int]*Class
}

func (l *classList) Len() int { return l.classes.Len() }

func (l *classList) At(_ *interp.Thread, i int) interp.Value {
	const remembered = 4096
	class := l.made[i]
	if class == nil {
		if class = (&Class{group: l.group, classes: l.classes, index: i, listed: true}); i < remembered {
			l.made[i] = class
		}
	}
	return class
}

// Group returns the group that c is a class of.
func (c *Class) Group() *Group { return c.group }

// Perm returns the representative, as an element of the group's Perms.
func (c *Class) Perm() perm.Perm {
	if c.representative == nil && c.classes != nil {
		c.representative = c.classes.Representative(c.index)
	}
	return c.representative
}

// Representative returns the element that c was made from.
func (c *Class) Representative(t *interp.Thread) interp.Value { return c.group.Element(t, c.Perm()) }

// Centralizer returns the centralizer of the representative.
func (c *Class) Centralizer(t *interp.Thread) *Group {
	switch {
	case c.centralizer != nil:
	case c.classes != nil:
		since := subgroupsMade.Load()
		c.centralizer = c.group.Sub(interp.Must(c.classes.Centralizer(t.Context(), c.index)))
		c.centralizer.madeBy(since, origin{function: "Centralizer", args: []value{c}})
	case c.listed:
		index := interp.Must(ask(t, c.group, (*group.Group).Classes).ClassOf(t.Context(), c.Perm()))
		if twin := c.group.Classes(t).At(t, index).(*Class); twin.Perm().Equal(c.Perm()) {
			c.centralizer = twin.Centralizer(t)
			break
		}
		fallthrough
	default:
		c.centralizer = c.group.Centralizer(t, c.Perm())
	}
	return c.centralizer
}

// Kind implements interp.Value.
func (*Class) Kind() string { return "a conjugacy class" }

// Print implements interp.Value.
func (c *Class) Print(p *interp.Printer) {
	if p.Mode == interp.ViewMode {
		p.Value(c.Representative(p.Thread))
		p.Text("^G")
		return
	}
	printCall(p, "ConjugacyClass", c.group, c.Representative(p.Thread))
}

// Size implements interp.Collection.
func (c *Class) Size(t *interp.Thread) interp.Value {
	if c.classes != nil {
		return interp.FromBig(c.classes.Size(c.index))
	}
	return interp.FromBig(new(big.Int).Quo(c.group.Order(t), c.Centralizer(t).Order(t)))
}

// Contains implements interp.Container.
func (c *Class) Contains(t *interp.Thread, v interp.Value) bool {
	x, ok := c.group.Find(t, v)
	if !ok {
		return false
	}
	if c.classes != nil {
		return interp.Must(c.classes.ClassOf(t.Context(), x)) == c.index
	}
	_, ok, err := c.group.Perms(t).Conjugator(t.Context(), c.Perm(), x)
	interp.Check(err)
	return ok
}

// Elements implements interp.Collection.
func (c *Class) Elements(t *interp.Thread) iter.Seq[interp.Value] {
	return func(yield func(interp.Value) bool) {
		if c.classes != nil {
			visit := func(x perm.Perm) bool { return yield(c.group.Element(t, slices.Clone(x))) }
			interp.Check(c.classes.EachElement(t.Context(), c.index, visit))
			return
		}
		conjugates := action{group: FromPerms(c.group.Perms(t))}
		conjugates.orbit(t, interp.FromPerm(c.Perm()), func(x interp.Value) bool {
			return yield(c.group.Element(t, x.(*interp.Perm).Perm()))
		})
	}
}

// Random implements interp.Sampler.
func (c *Class) Random(t *interp.Thread) interp.Value {
	return c.group.Element(t, c.Perm().Conjugate(interp.Must(c.group.Perms(t).Random(t.Context(), t.Rand))))
}

// Equal implements interp.Equaler.
func (c *Class) Equal(t *interp.Thread, other interp.Value) bool {
	d, ok := other.(*Class)
	switch {
	case ok && c.classes != nil && c.classes == d.classes && c.group.rep == d.group.rep:
		return c.index == d.index
	case ok && c.group.Equal(t, d.group):
		return c.Contains(t, d.Representative(t))
	}
	return equalAsSets(t, c, other)
}

// Hash implements interp.Hasher.
func (c *Class) Hash(t *interp.Thread) uint64 {
	if !c.group.isPermGroup() {
		return c.Perm().Order().Uint64()
	}
	return interp.Hash(t, interp.Ints(c.Perm().CycleType()))
}

// Family implements interp.Ordered.
func (*Class) Family() interp.Family { return interp.FamilyOther }

// Compare implements interp.Ordered.
func (c *Class) Compare(t *interp.Thread, other interp.Value) int {
	return compareAsSets(t, c, other.(*Class))
}

// A rationalClass is the union of the classes whose elements generate conjugate cyclic groups.
type rationalClass struct {
	group          *Group
	representative interp.Value
	parts          []*Class
}

func (g *Group) rationalClass(t *interp.Thread, indices []int) *rationalClass {
	r := &rationalClass{group: g}
	for _, i := range indices {
		r.parts = append(r.parts, g.Classes(t).At(t, i).(*Class))
	}
	r.representative = r.parts[0].Representative(t)
	return r
}

func (*rationalClass) Kind() string { return "a rational class" }

func (r *rationalClass) Print(p *interp.Printer) {
	printCall(p, "RationalClass", r.group, r.representative)
}

func (r *rationalClass) Representative(*interp.Thread) interp.Value { return r.representative }

func (r *rationalClass) Size(t *interp.Thread) interp.Value {
	return interp.Binary(t, interp.Mul, r.parts[0].Size(t), interp.Int(len(r.parts)))
}

func (r *rationalClass) Contains(t *interp.Thread, v interp.Value) bool {
	return slices.ContainsFunc(r.parts, func(c *Class) bool { return c.Contains(t, v) })
}

func (r *rationalClass) Elements(t *interp.Thread) iter.Seq[interp.Value] {
	return func(yield func(interp.Value) bool) {
		for _, c := range r.parts {
			for v := range c.Elements(t) {
				if !yield(v) {
					return
				}
			}
		}
	}
}

func (r *rationalClass) Random(t *interp.Thread) interp.Value {
	return r.parts[t.Rand.IntN(len(r.parts))].Random(t)
}

func (r *rationalClass) Equal(t *interp.Thread, other interp.Value) bool {
	if s, ok := other.(*rationalClass); ok && r.group.Equal(t, s.group) {
		return r.Contains(t, s.representative)
	}
	return equalAsSets(t, r, other)
}

// printCall writes name( a, b ).
func printCall(p *interp.Printer, name string, args ...interp.Value) {
	p.Text(name + "( ")
	for i, arg := range args {
		if i > 0 {
			p.Text(", ")
		}
		p.Value(arg)
	}
	p.Text(" )")
}

// sortedElements lists a collection of elements like those of g.
func sortedElements(t *interp.Thread, g *Group, c interp.Collection) *interp.List {
	size, _ := interp.AsFloat(c.Size(t))
	t.Reserve("a list of "+work.FormatCount(size)+" elements", size*float64(100+8*g.elementEntries(t)))
	items, progress := make([]interp.Value, 0, int(size)), t.TrackIfLong("listing elements", int(size))
	for item := range c.Elements(t) {
		items = append(items, item)
		progress.Step()
	}
	progress.Finish()
	return interp.Freeze(interp.NewSet(t, items))
}

// equalAsSets compares a collection with another, or with a sorted list.
func equalAsSets(t *interp.Thread, c interp.Collection, other interp.Value) bool {
	switch other := other.(type) {
	case *interp.List:
		if !interp.Equal(t, c.Size(t), interp.Int(other.Len())) {
			return false
		}
		outside := func(v interp.Value) bool { return v == nil || !c.Contains(t, v) }
		return !slices.ContainsFunc(interp.Items(t, other), outside) && interp.IsSet(t, other)
	case interp.Collection:
		if !interp.Equal(t, c.Size(t), other.Size(t)) {
			return false
		}
		for v := range c.Elements(t) {
			if t.Poll(); !other.Contains(t, v) {
				return false
			}
		}
		return true
	}
	return false
}

// A subset is a collection of group elements.
type subset interface {
	interp.Collection
	Group() *Group
}

// compareAsSets compares the sorted lists of elements, as GAP does.
func compareAsSets(t *interp.Thread, a, b subset) int {
	if interp.Equal(t, a, b) {
		return 0
	}
	return interp.Compare(t, sortedElements(t, a.Group(), a), sortedElements(t, b.Group(), b))
}
