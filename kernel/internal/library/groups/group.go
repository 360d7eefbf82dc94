// Package groups is the library topic of finite groups: their values, those of
// their elements, classes, cosets and homomorphisms, and the functions on them.
//
// Every [Group] is computed with as a permutation group. Its representation
// (permutations, words in a pc presentation, or matrices) only converts between
// the elements that a cell sees and those permutations.
package groups

import (
	"context"
	"errors"
	"iter"
	"math/big"
	"slices"
	"strconv"

	"github.com/burnside-kernel/burnside/algebra/catalog"
	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
)

// A representation converts between the elements of a group, and of its
// subgroups, and the permutations that stand for them.
type representation interface {
	identity() interp.Value
	element(t *interp.Thread, x perm.Perm) interp.Value
	// permOf reports false for a value that no permutation stands for.
	permOf(t *interp.Thread, v interp.Value) (perm.Perm, bool)
}

type permutations struct{}

func (permutations) identity() interp.Value { return interp.FromPerm(nil) }

func (permutations) element(_ *interp.Thread, x perm.Perm) interp.Value { return interp.FromPerm(x) }

func (permutations) permOf(_ *interp.Thread, v interp.Value) (perm.Perm, bool) {
	if p, ok := v.(*interp.Perm); ok {
		return p.Perm(), true
	}
	return nil, false
}

// A Group is a finite group as a cell sees it.
type Group struct {
	rep representation
	// At least one of these two is set, and gives the other on demand.
	perms      *group.Group
	generators []interp.Value

	whole     bool                 // the representation was made for this group
	order     *big.Int             // if known without an action
	name      string               // printed in place of the generators
	natural   string               // "Symmetric" or "Alternating" for such a group on its moved points
	classical *catalog.MatrixGroup // for a group of Lie type
	product   *product             // for a direct or wreath product
	origin    *origin              // the call that made the group, where that matters
	serial    int64                // among the computed subgroups, or 0
	number    int                  // in the library of small groups, or 0
	kept      map[any]any
}

// FromPerms returns a permutation group as a value.
func FromPerms(g *group.Group) *Group { return &Group{rep: permutations{}, perms: g} }

// Sub returns a subgroup of g.Perms as a value, with elements like those of g.
func (g *Group) Sub(h *group.Group) *Group {
	if h == g.perms {
		return g
	}
	return &Group{rep: g.rep, perms: h, serial: subgroupsMade.Add(1)}
}

// Perms returns the permutation group that stands for g.
func (g *Group) Perms(t *interp.Thread) *group.Group {
	if g.perms != nil {
		return g.perms
	}
	if r, ok := g.rep.(interface {
		ambient(*interp.Thread) *group.Group
	}); ok && g.whole {
		g.perms = r.ambient(t)
	} else {
		g.perms = group.NewWithOrder(g.permsOf(t, g.generators), g.order)
	}
	return g.perms
}

// permsOf converts elements that are known to be expressible in the representation of g.
func (g *Group) permsOf(t *interp.Thread, elements []interp.Value) []perm.Perm {
	perms := make([]perm.Perm, len(elements))
	for i, v := range elements {
		x, ok := g.rep.permOf(t, v)
		if !ok {
			interp.Raise("%s is not an element of the group", interp.Brief(t, v))
		}
		perms[i] = x
	}
	return perms
}

// Generators returns the generators that g shows, which need not correspond to those of g.Perms.
func (g *Group) Generators(t *interp.Thread) []interp.Value {
	if g.generators == nil {
		g.generators = g.elementsOf(t, g.perms.Generators())
	}
	return g.generators
}

// Element returns the element that a permutation of g.Perms stands for. It keeps x.
func (g *Group) Element(t *interp.Thread, x perm.Perm) interp.Value { return g.rep.element(t, x) }

// Find returns the permutation of g.Perms that stands for v, or false if v is not in g.
func (g *Group) Find(t *interp.Thread, v interp.Value) (perm.Perm, bool) {
	x, ok := g.rep.permOf(t, v)
	if !ok || !(g.whole && g.isPcGroup()) && !interp.Must(g.Perms(t).Contains(t.Context(), x)) {
		return nil, false
	}
	return x.Padded(g.Perms(t).Degree()), true
}

// Member is Find for a value that must be in g.
func (g *Group) Member(t *interp.Thread, v interp.Value) perm.Perm {
	x, ok := g.Find(t, v)
	if !ok {
		interp.Raise("%s is not an element of the group", interp.Brief(t, v))
	}
	return x
}

func (g *Group) members(t *interp.Thread, elements []interp.Value) []perm.Perm {
	perms := make([]perm.Perm, len(elements))
	for i, v := range elements {
		perms[i] = g.Member(t, v)
	}
	return perms
}

// FindSubgroup returns the subgroup of g.Perms that stands for h, or false if h
// is not a subgroup of g. That is h.Perms itself if they share a representation.
func (g *Group) FindSubgroup(t *interp.Thread, h *Group) (*group.Group, bool) {
	if g.rep == h.rep {
		return h.Perms(t), g == h || interp.Must(g.Perms(t).ContainsGroup(t.Context(), h.Perms(t)))
	}
	if !g.Contains(t, h.One(t)) || !g.containsAll(t, h.Generators(t)) {
		return nil, false
	}
	type key struct{ representation }
	return Keep(h, key{g.rep}, func() *group.Group {
		return interp.Must(g.Perms(t).Subgroup(t.Context(), g.permsOf(t, h.Generators(t))))
	}), true
}

// Subgroup is FindSubgroup for a group that must be a subgroup of g.
func (g *Group) Subgroup(t *interp.Thread, h *Group) *group.Group {
	sub, ok := g.FindSubgroup(t, h)
	if !ok {
		interp.Raise("%s is not a subgroup of %s", interp.Brief(t, h), interp.Brief(t, g))
	}
	return sub
}

func (g *Group) containsAll(t *interp.Thread, elements []interp.Value) bool {
	return !slices.ContainsFunc(elements, func(v interp.Value) bool { return !g.Contains(t, v) })
}

// Keep returns the value kept on g under a key of a private type, computing it the first time.
func Keep[T any](g *Group, key any, compute func() T) T {
	if value, ok := g.kept[key]; ok {
		return value.(T)
	}
	value := compute()
	if g.kept == nil {
		g.kept = map[any]any{}
	}
	g.kept[key] = value
	return value
}

// Order returns the number of elements, which the caller must not change.
func (g *Group) Order(t *interp.Thread) *big.Int {
	if g.order == nil {
		g.order = interp.Must(g.Perms(t).Order(t.Context()))
	}
	return g.order
}

// Kind implements interp.Value.
func (*Group) Kind() string { return "a group" }

// Size implements interp.Collection.
func (g *Group) Size(t *interp.Thread) interp.Value { return interp.FromBig(g.Order(t)) }

// One implements interp.Unital.
func (g *Group) One(*interp.Thread) interp.Value { return g.rep.identity() }

// Contains implements interp.Container.
func (g *Group) Contains(t *interp.Thread, v interp.Value) bool {
	if f, ok := g.rep.(*family); ok && g.whole {
		return f.owns(v)
	}
	if g.classical != nil {
		m, ok := finiteMatrices.parse(t, v)
		if !ok {
			return false
		}
		if contains, decided := g.classical.Contains(m); decided {
			return contains
		}
	}
	_, ok := g.Find(t, v)
	return ok
}

// Elements implements interp.Collection.
func (g *Group) Elements(t *interp.Thread) iter.Seq[interp.Value] {
	return func(yield func(interp.Value) bool) {
		indexer := interp.Must(g.Perms(t).Indexer(t.Context()))
		interp.Check(indexer.Each(t.Context(), func(x perm.Perm) bool { return yield(g.Element(t, slices.Clone(x))) }))
	}
}

// Random implements interp.Sampler.
func (g *Group) Random(t *interp.Thread) interp.Value {
	if f, ok := g.rep.(*family); ok && g.whole {
		return f.random(t)
	}
	return g.Element(t, interp.Must(g.Perms(t).Random(t.Context(), t.Rand)))
}

// Component implements interp.Composite: G.1 is the first generator.
func (g *Group) Component(t *interp.Thread, name string) interp.Value {
	i, err := strconv.Atoi(name)
	if err != nil {
		return nil
	}
	generators := g.Generators(t)
	if i < 1 || i > len(generators) {
		interp.Raise("the group has %s, so there is no generator %d", interp.Count(len(generators), "generator"), i)
	}
	return generators[i-1]
}

// Names implements interp.Composite.
func (g *Group) Names() []string {
	count := len(g.generators)
	if g.generators == nil {
		count = len(g.perms.Generators())
	}
	names := make([]string, count)
	for i := range names {
		names[i] = strconv.Itoa(i + 1)
	}
	return names
}

// Equal implements interp.Equaler.
func (g *Group) Equal(t *interp.Thread, other interp.Value) bool {
	h, ok := other.(*Group)
	switch {
	case !ok:
		return equalAsSets(t, g, other)
	case g == h:
		return true
	case g.Order(t).Cmp(h.Order(t)) != 0:
		return false
	case g.rep == h.rep && g.perms != nil && h.perms != nil:
		return interp.Must(g.perms.ContainsGroup(t.Context(), h.perms))
	}
	return g.Contains(t, h.One(t)) && g.containsAll(t, h.Generators(t))
}

// Hash implements interp.Hasher.
func (g *Group) Hash(t *interp.Thread) uint64 {
	hash := interp.Hash(t, g.Size(t))
	if !g.isMatrixGroup() {
		for _, orbit := range g.Perms(t).Orbits() {
			if len(orbit) > 1 {
				least := uint64(slices.Min(orbit))
				for _, point := range orbit {
					mixed := (least<<32 | uint64(point)) * 0x9e3779b97f4a7c15
					hash += mixed ^ mixed>>29
				}
			}
		}
	}
	return hash
}

// Family implements interp.Ordered.
func (*Group) Family() interp.Family { return interp.FamilyOther }

// Compare implements interp.Ordered, by the sorted lists of elements.
func (g *Group) Compare(t *interp.Thread, other interp.Value) int {
	if g.Equal(t, other) {
		return 0
	}
	return interp.Compare(t, g.sorted(t), other.(*Group).sorted(t))
}

func (g *Group) sorted(t *interp.Thread) *interp.List {
	type key struct{}
	return Keep(g, key{}, func() *interp.List { return sortedElements(t, g, g) })
}

// ask calls a method of the permutation group that stands for g.
func ask[T any](t *interp.Thread, g *Group, method func(*group.Group, context.Context) (T, error)) T {
	return interp.Must(method(g.Perms(t), t.Context()))
}

// unless returns false if err is the expected one, and raises any other.
func unless(err, expected error) bool {
	if errors.Is(err, expected) {
		return false
	}
	interp.Check(err)
	return true
}
