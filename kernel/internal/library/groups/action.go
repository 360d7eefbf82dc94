package groups

// Orbits and stabilizers for any action function. Where the action is one that
// package group knows (on points, sets or tuples of points, or by conjugation),
// the stabilizer and the transporter come from its backtrack search. Otherwise
// the orbit is listed, and its length gives the order of the stabilizer.

import (
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

// An action is a group with the function by which it acts.
type action struct {
	group    *Group
	function interp.Callable // nil for OnPoints
}

// name returns the name of a built-in action function, or "".
func (a action) name() string {
	if a.function == nil {
		return "OnPoints"
	}
	if builtin, ok := a.function.(*declare.Builtin); ok {
		return builtin.Name()
	}
	return ""
}

func (a action) apply(t *interp.Thread, point, g interp.Value) interp.Value {
	if a.function == nil {
		return interp.Binary(t, interp.Pow, point, g)
	}
	return t.Call(a.function, point, g)
}

// A numbering gives positions to distinct values.
type numbering struct {
	points []interp.Value
	index  map[uint64]int32 // a collision moves on to the next key
}

func (n *numbering) find(t *interp.Thread, v interp.Value) (position int, key uint64) {
	for key = interp.Hash(t, v); ; key++ {
		t.Poll()
		found, ok := n.index[key]
		if !ok {
			return -1, key
		}
		if interp.Equal(t, n.points[found], v) {
			return int(found), key
		}
	}
}

func (n *numbering) position(t *interp.Thread, v interp.Value) int {
	position, _ := n.find(t, v)
	return position
}

// add reports whether v is new.
func (n *numbering) add(t *interp.Thread, v interp.Value) bool {
	position, key := n.find(t, v)
	if position >= 0 {
		return false
	}
	if n.index == nil {
		n.index = map[uint64]int32{}
	}
	if interp.IsMutable(v) {
		v = interp.Freeze(interp.StructuralCopy(t, v))
	}
	n.index[key], n.points = int32(len(n.points)), interp.Push(t, n.points, v)
	return true
}

// An orbit remembers how each point was first reached.
type orbit struct {
	numbering
	edges []edge
}

type edge struct{ from, generator int32 }

// orbit lists the orbit of a point breadth first, until visit, if not nil, returns false.
func (a action) orbit(t *interp.Thread, start interp.Value, visit func(interp.Value) bool) *orbit {
	o := &orbit{edges: []edge{{}}}
	o.add(t, start)
	progress := t.Track("orbit", 0)
	defer progress.Finish()
	generators, limit := a.group.Generators(t), a.orbitLimit(t)
	for i := 0; i < len(o.points) && (visit == nil || visit(o.points[i])); i++ {
		for k, g := range generators {
			if o.add(t, a.apply(t, o.points[i], g)) {
				o.edges = append(o.edges, edge{int32(i), int32(k)})
			}
		}
		if len(o.points) > limit() {
			raiseNotAction()
		}
		progress.Step()
	}
	return o
}

// orbitLimit returns a function that bounds the length of an orbit. Only an
// orbit that has grown long is worth the order of the group, which also shows
// whether a group of complex matrices is infinite.
func (a action) orbitLimit(t *interp.Thread) func() int {
	const patience = 10_000
	calls, limit := 0, int(^uint(0)>>1)
	return func() int {
		if calls++; calls == patience && (a.group.order != nil || !a.group.isOverFiniteField()) && a.group.Order(t).IsInt64() {
			limit = int(a.group.Order(t).Int64())
		}
		return limit
	}
}

func raiseNotAction() {
	interp.Raise("the function is not an action of the group on this point: act(act(x, g), h) must equal act(x, g * h)")
}

// transporter returns an element that takes the first point to the one at a position.
func (o *orbit) transporter(generators []perm.Perm, position int) perm.Perm {
	var x perm.Perm
	for ; position > 0; position = int(o.edges[position].from) {
		x = generators[o.edges[position].generator].Mul(x)
	}
	return x
}

// points returns v as points of a permutation group, if the action is the natural one on them.
func (a action) points(t *interp.Thread, v interp.Value) (points []int32, isSet, ok bool) {
	items := []interp.Value{v}
	switch list, isList := v.(*interp.List); {
	case !a.group.isPermGroup():
		return nil, false, false
	case isList && (a.name() == "OnTuples" || a.name() == "OnPairs" || a.name() == "OnSets"):
		items = interp.Items(t, list)
	case a.name() != "OnPoints":
		return nil, false, false
	}
	for _, item := range items {
		n, ok := item.(interp.Int)
		if !ok || n < 1 || n > group.MaxDegree {
			return nil, false, false
		}
		points = append(points, int32(n-1))
	}
	isSet = a.name() == "OnSets"
	return points, isSet, !isSet || interp.IsSet(t, v.(*interp.List))
}

// conjugates reports whether the action on v is conjugation.
func (a action) conjugates(t *interp.Thread, v interp.Value) bool {
	if h, ok := v.(*Group); ok {
		v = h.One(t)
	}
	if a.name() != "OnPoints" || !a.group.isAlike(t, v) {
		return false
	}
	// A matrix outside the group may be singular, or generate an infinite group with it.
	m, isMatrix := a.group.rep.(matrixRepresentation)
	return !isMatrix || m.includes(t, v)
}

func (a action) stabilizer(t *interp.Thread, point interp.Value) *Group {
	g, ctx := a.group, t.Context()
	if points, isSet, ok := a.points(t, point); ok && isSet {
		return g.Sub(interp.Must(g.Perms(t).SetStabilizer(ctx, points)))
	} else if ok {
		stabilizer := g.Sub(interp.Must(g.Perms(t).Stabilizer(ctx, points...)))
		if g.natural == "Symmetric" {
			return naturalGroup(g.natural, stabilizer.perms.MovedPoints())
		}
		return stabilizer
	}
	if h, isGroup := point.(*Group); isGroup && a.conjugates(t, point) {
		return normalizer(t, g, h)
	} else if a.conjugates(t, point) {
		return g.Sub(interp.Must(g.Perms(t).Centralizer(ctx, g.permsOf(t, []interp.Value{point})[0])))
	}
	return a.stabilizerByOrbit(t, point)
}

// stabilizerByOrbit collects random elements of the stabilizer until it has the order |G|/|orbit|.
func (a action) stabilizerByOrbit(t *interp.Thread, point interp.Value) *Group {
	g, ctx := a.group, t.Context()
	generators := g.permsOf(t, g.Generators(t))
	o := a.orbit(t, point, nil)
	if len(o.points) == 1 {
		return g
	}
	order, remainder := new(big.Int).QuoRem(g.Order(t), big.NewInt(int64(len(o.points))), new(big.Int))
	if remainder.Sign() != 0 {
		raiseNotAction()
	}
	random := rand.New(rand.NewPCG(1, uint64(len(o.points))))
	stabilizer := interp.Must(g.Perms(t).Subgroup(ctx, nil))
	// While the subgroup is proper, each element falls outside it with probability at least 1/2.
	const maxMisses = 200
	for misses := 0; interp.Must(stabilizer.Order(ctx)).Cmp(order) != 0; {
		x := interp.Must(g.Perms(t).Random(ctx, random))
		position := o.position(t, a.apply(t, point, g.Element(t, x)))
		if position < 0 || misses > maxMisses {
			raiseNotAction()
		}
		x = x.Mul(o.transporter(generators, position).Inverse())
		if o.position(t, a.apply(t, point, g.Element(t, x))) != 0 {
			raiseNotAction()
		}
		if misses++; !interp.Must(stabilizer.Contains(ctx, x)) {
			stabilizer, misses = interp.Must(stabilizer.Closure(ctx, []perm.Perm{x})), 0
		}
	}
	// The action function may change with the variables that it reads, so this has no origin.
	return g.subByGenerators(t, stabilizer)
}

// transporter returns an element that takes one point to another, or nil.
func (a action) transporter(t *interp.Thread, from, to interp.Value) interp.Value {
	g, ctx := a.group, t.Context()
	found := func(x perm.Perm, ok bool, err error) interp.Value {
		if interp.Check(err); !ok {
			return nil
		}
		return g.Element(t, x)
	}
	sources, isSet, fromOK := a.points(t, from)
	targets, _, toOK := a.points(t, to)
	h, fromGroup := from.(*Group)
	k, toGroup := to.(*Group)
	switch {
	case fromOK && toOK && len(sources) != len(targets):
		return nil
	case fromOK && toOK && isSet:
		return found(g.Perms(t).SetTransporter(ctx, sources, targets))
	case fromOK && toOK:
		return found(g.Perms(t).TupleTransporter(ctx, sources, targets))
	case fromGroup != toGroup || !a.conjugates(t, from) || !a.conjugates(t, to):
	case fromGroup:
		g, _ = g.beside(t, slices.Concat(h.Generators(t), k.Generators(t))...)
		_, first := g.besideGroup(t, h)
		_, second := g.besideGroup(t, k)
		return found(g.Perms(t).SubgroupConjugator(ctx, first, second))
	default:
		pair := g.permsOf(t, []interp.Value{from, to})
		return found(g.Perms(t).Conjugator(ctx, pair[0], pair[1]))
	}
	o := a.orbit(t, from, func(point interp.Value) bool { return !interp.Equal(t, point, to) })
	position := o.position(t, to)
	if position < 0 {
		return nil
	}
	x := g.One(t)
	for ; position > 0; position = int(o.edges[position].from) {
		x = multiply(t, g.Generators(t)[o.edges[position].generator], x)
	}
	return x
}

// permutation returns the permutation of the domain that g induces, or false if it induces none.
func (a action) permutation(t *interp.Thread, domain *numbering, g interp.Value) (perm.Perm, bool) {
	x := make(perm.Perm, len(domain.points))
	for i, point := range domain.points {
		if x[i] = int32(domain.position(t, a.apply(t, point, g))); x[i] < 0 {
			return nil, false
		}
	}
	return x, x.IsValid()
}

// homomorphism returns the action on a domain as a map onto its image.
func (a action) homomorphism(t *interp.Thread, domain *numbering) *Map {
	checkDegree(len(domain.points))
	m := &Map{source: a.group, label: "<action homomorphism>"}
	m.formula = func(t *interp.Thread, g interp.Value) interp.Value {
		if !a.group.Contains(t, g) {
			interp.Raise("%s is not an element of the group", interp.Brief(t, g))
		}
		return interp.FromPerm(a.mustPermute(t, domain, g))
	}
	var images []perm.Perm
	for _, g := range a.group.Generators(t) {
		images = append(images, a.mustPermute(t, domain, g))
	}
	m.image = FromPerms(group.New(images))
	m.target = m.image
	return m
}

func (a action) mustPermute(t *interp.Thread, domain *numbering, g interp.Value) perm.Perm {
	x, ok := a.permutation(t, domain, g)
	if !ok {
		interp.Raise("the group does not permute the domain; is that a union of orbits, and is the action function the right one?")
	}
	return x
}
