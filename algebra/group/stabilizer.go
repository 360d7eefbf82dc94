package group

import (
	"context"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/backtrack"
	"github.com/burnside-kernel/burnside/algebra/internal/chain"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// Base returns points whose images determine an element: each is the least point
// moved by the stabilizer of those before it.
func (g *Group) Base(ctx context.Context) ([]int32, error) {
	c, err := g.chain(ctx)
	if err != nil {
		return nil, err
	}
	return c.Base(), nil
}

// distinctBelow returns the points below the degree without repetitions, in order.
func (g *Group) distinctBelow(points []int32) []int32 {
	seen := make([]bool, g.degree)
	var distinct []int32
	for _, point := range points {
		if int(point) < g.degree && !seen[point] {
			distinct, seen[point] = append(distinct, point), true
		}
	}
	return distinct
}

// rebased returns a chain whose base is drawn first from the distinct points,
// and the level whose group fixes them all.
func (g *Group) rebased(ctx context.Context, points []int32) (*chain.Chain, int, error) {
	c, err := g.chain(ctx)
	if err != nil {
		return nil, 0, err
	}
	if base := c.Base(); len(points) <= len(base) && slices.Equal(points, base[:len(points)]) {
		return c, len(points), nil
	}
	if c, err = c.Rebase(ctx, points); err != nil {
		return nil, 0, err
	}
	return c, c.Fixing(len(points)), nil
}

// Stabilizer returns the group of the elements that fix each of the points.
func (g *Group) Stabilizer(ctx context.Context, points ...int32) (*Group, error) {
	points = g.distinctBelow(points)
	s, err := g.shape(ctx)
	if err != nil {
		return nil, err
	}
	if s.is(SymmetricKind, AlternatingKind) {
		_, rest := g.split(s.Points, points)
		return g.giantOf(s.Kind, rest), nil
	}
	c, level, err := g.rebased(ctx, points)
	if err != nil {
		return nil, err
	}
	return g.subgroup(ctx, c.From(level).Generators(), c.From(level).Order())
}

// giantOf returns the symmetric or alternating group on points, with the degree of g.
func (g *Group) giantOf(kind Kind, points []int32) *Group {
	giant := SymmetricOn
	if kind == AlternatingKind {
		giant = AlternatingOn
	}
	narrow := giant(points)
	h := newOfDegree(g.degree, narrow.gens)
	h.declared = narrow.declared
	return h
}

// split divides points into those that are in set and those that are not.
func (g *Group) split(points, set []int32) (inside, outside []int32) {
	colours := g.setColours(set)
	for _, point := range points {
		if colours[point] != 0 {
			inside = append(inside, point)
		} else {
			outside = append(outside, point)
		}
	}
	return inside, outside
}

func (g *Group) setColours(set []int32) []uint64 {
	colours := make([]uint64, g.degree)
	for _, point := range set {
		if int(point) < g.degree {
			colours[point] = 1
		}
	}
	return colours
}

// TupleTransporter returns an element that takes each from[i] to to[i], if there is one.
func (g *Group) TupleTransporter(ctx context.Context, from, to []int32) (x perm.Perm, ok bool, err error) {
	if len(from) != len(to) {
		return nil, false, nil
	}
	s, err := g.shape(ctx)
	if err != nil {
		return nil, false, err
	}
	if s.is(SymmetricKind, AlternatingKind) {
		x = g.giantTransporter(s, from, to)
	} else {
		c, level, err := g.rebased(ctx, g.distinctBelow(from))
		if err != nil {
			return nil, false, err
		}
		images := c.Base()[:level]
		for i, point := range images {
			if images[i] = to[slices.Index(from, point)]; int(images[i]) >= g.degree {
				return nil, false, nil
			}
		}
		x = c.WithImages(images)
	}
	for i, point := range from {
		if x.Image(int(point)) != int(to[i]) {
			return nil, false, nil
		}
	}
	return x.Padded(g.degree), true, nil
}

// giantTransporter returns an element of g that takes from to to if any does, and else any element.
func (g *Group) giantTransporter(s *Structure, from, to []int32) perm.Perm {
	inside := g.setColours(s.Points)
	outside := func(point int32) bool { return inside[point] == 0 }
	sources, targets := slices.DeleteFunc(g.distinctBelow(from), outside), slices.DeleteFunc(g.distinctBelow(to), outside)
	if len(sources) != len(targets) {
		return nil
	}
	_, free := g.split(s.Points, sources)
	_, freeTargets := g.split(s.Points, targets)
	x := perm.Identity(g.degree)
	targets = append(targets, freeTargets...)
	for i, point := range append(sources, free...) {
		x[point] = targets[i]
	}
	if s.Kind == AlternatingKind && x.Sign() < 0 {
		if len(free) < 2 {
			return nil
		}
		x[free[0]], x[free[1]] = x[free[1]], x[free[0]]
	}
	return x
}

// paintSet returns colours that mark a set and are invariant under g.
func (g *Group) paintSet(ctx context.Context, set []int32) ([]uint64, error) {
	painter, err := g.painter(ctx)
	if err != nil {
		return nil, err
	}
	colours, spare := g.setColours(set), make([]uint64, g.degree)
	backtrack.ColourByOrbits(colours, g.gens)
	painter.Spread(colours, spare)
	// The lowest bit is exact, so that no collision of hashes can confuse the set with its complement.
	for point, mark := range g.setColours(set) {
		colours[point] = colours[point]<<1 | mark
	}
	return colours, nil
}

// searchSet returns the plan for the images of a set, and its stabilizer.
func (g *Group) searchSet(ctx context.Context, set []int32) (*backtrack.Plan, *Group, error) {
	defer work.Start(ctx, "set stabilizer", 0).Finish()
	colours, err := g.paintSet(ctx, set)
	if err != nil {
		return nil, nil, err
	}
	plan, err := g.newPlan(ctx, backtrack.BaseOrder(colours, nil), backtrack.Source{Colours: colours})
	if err != nil {
		return nil, nil, err
	}
	gens, order, err := plan.Stabilizer(ctx, backtrack.Target{Colours: colours}, nil)
	if err != nil {
		return nil, nil, err
	}
	h, err := g.subgroup(ctx, gens, order)
	return plan, h, err
}

// SetStabilizer returns the group of the elements that take a set of points to itself.
func (g *Group) SetStabilizer(ctx context.Context, set []int32) (*Group, error) {
	s, err := g.shape(ctx)
	if err != nil {
		return nil, err
	}
	if !s.is(SymmetricKind, AlternatingKind) {
		_, h, err := g.searchSet(ctx, set)
		return h, err
	}
	var factors []Factor
	inside, outside := g.split(s.Points, set)
	for _, points := range [][]int32{inside, outside} {
		if len(points) > 1 {
			factors = append(factors, newFactor(Symmetric(len(points)), perm.Identity(len(points)), points))
		}
	}
	return g.partIn(ctx, s, productOf(g.degree, factors))
}

// SetTransporter returns an element that takes the set from to the set to, if there is one.
func (g *Group) SetTransporter(ctx context.Context, from, to []int32) (x perm.Perm, ok bool, err error) {
	s, err := g.shape(ctx)
	if err != nil {
		return nil, false, err
	}
	if s.is(SymmetricKind, AlternatingKind) {
		x = g.giantSetTransporter(s, from, to)
	} else {
		plan, _, err := g.searchSet(ctx, from)
		if err != nil {
			return nil, false, err
		}
		colours, err := g.paintSet(ctx, to)
		if err != nil {
			return nil, false, err
		}
		if x, ok, err = plan.Transport(ctx, backtrack.Target{Colours: colours}); !ok {
			return nil, false, err
		}
	}
	image := make([]int32, len(from))
	for i, point := range from {
		image[i] = int32(x.Image(int(point)))
	}
	if !slices.Equal(asSet(image), asSet(to)) {
		return nil, false, nil
	}
	return x.Padded(g.degree), true, nil
}

func asSet(points []int32) []int32 { return slices.Compact(slices.Sorted(slices.Values(points))) }

// giantSetTransporter returns an element of g that takes from to to if any does, and else any element.
func (g *Group) giantSetTransporter(s *Structure, from, to []int32) perm.Perm {
	sources, otherSources := g.split(s.Points, from)
	targets, otherTargets := g.split(s.Points, to)
	if len(sources) > len(otherSources) {
		sources, targets = otherSources, otherTargets
	}
	// The smaller side leaves two points free to mend the sign, unless the group is tiny.
	return g.giantTransporter(s, sources, targets)
}

// Intersection returns the subgroup of the elements of g that are also in h.
func (g *Group) Intersection(ctx context.Context, h *Group) (*Group, error) {
	if ok, err := h.ContainsGroup(ctx, g); ok || err != nil {
		return g, err
	}
	if ok, err := g.ContainsGroup(ctx, h); err != nil {
		return nil, err
	} else if ok {
		return g.subgroup(ctx, h.gens, h.claimed)
	}
	small, large, err := sortedByOrder(ctx, g, h)
	if err != nil {
		return nil, err
	}
	degree := max(g.degree, h.degree)
	if small, err = small.widened(ctx, degree); err != nil {
		return nil, err
	}
	if large, err = large.widened(ctx, degree); err != nil {
		return nil, err
	}
	gens, order, err := small.searchIntersection(ctx, large)
	if err != nil {
		return nil, err
	}
	return g.subgroup(ctx, gens, order)
}

func sortedByOrder(ctx context.Context, g, h *Group) (small, large *Group, err error) {
	first, err := g.Order(ctx)
	if err != nil {
		return nil, nil, err
	}
	second, err := h.Order(ctx)
	if err != nil || first.Cmp(second) <= 0 {
		return g, h, err
	}
	return h, g, nil
}

// searchIntersection sifts the base images of the elements of g through h as they are chosen.
func (g *Group) searchIntersection(ctx context.Context, h *Group) ([]perm.Perm, *big.Int, error) {
	defer work.Start(ctx, "intersection", 0).Finish()
	colours := make([]uint64, g.degree)
	for point, label := range chain.OrbitLabels(g.degree, h.gens) {
		colours[point] = backtrack.Mix(uint64(label), 0)
	}
	c, err := g.chain(ctx)
	if err != nil {
		return nil, nil, err
	}
	base := c.Base()
	other, err := h.chain(ctx)
	if err != nil {
		return nil, nil, err
	}
	if other, err = other.Rebase(ctx, base); err != nil {
		return nil, nil, err
	}
	source := backtrack.Source{Colours: colours}
	for i := range base {
		source.Checkpoints = append(source.Checkpoints, backtrack.Checkpoint{Needs: base[i : i+1], Resolves: -1})
	}
	source.Checkpoints = append(source.Checkpoints, backtrack.Checkpoint{Needs: perm.Identity(g.degree), Resolves: -1})
	plan, err := g.newPlan(ctx, base, source)
	if err != nil {
		return nil, nil, err
	}
	return plan.Stabilizer(ctx, backtrack.Target{Colours: colours, Check: func(k int, image []int32) (bool, error) {
		if k < len(base) {
			return other.Agrees(image, k+1), nil
		}
		return other.Contains(image), nil
	}}, nil)
}
