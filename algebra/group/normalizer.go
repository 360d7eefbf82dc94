package group

// An x with H^x = K takes a base B of H to a base of K with basic orbits of the
// same lengths. Once x is known on B and h(B), for a generator h of H, the
// conjugate h^x is known as an element of K, and forces x along the cycles of h
// (Leon, 1991; Holt, 1991).

import (
	"context"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/backtrack"
	"github.com/burnside-kernel/burnside/algebra/internal/chain"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// A subgroupSearch looks for the elements of a group that conjugate H to other groups.
type subgroupSearch struct {
	painter *backtrack.Painter
	chain   *chain.Chain // of H
	base    []int32
	shapes  []uint64 // the hash of the colours once each base point and those before it are fixed
	gens    []perm.Perm
	// Beyond those of the base, each checkpoint has a generator and a number of its base images.
	prefixes [][2]int
	plan     *backtrack.Plan
}

// Normalizer returns the group of the elements of g that conjugate h, which need not be a subgroup, to itself.
func (g *Group) Normalizer(ctx context.Context, h *Group) (*Group, error) {
	if ok, err := g.Normalizes(ctx, h); ok || err != nil {
		return g, err
	}
	s, err := g.shape(ctx)
	if err != nil {
		return nil, err
	}
	if s.is(SymmetricKind, AlternatingKind) {
		support := h.MovedPoints()
		if moved, fixed := g.split(s.Points, support); len(moved) == len(support) && len(fixed) > 0 {
			return g.giantNormalizer(ctx, s, h, moved, fixed)
		}
	}
	_, normalizer, err := g.searchNormalizer(ctx, h, max(g.degree, h.degree))
	return normalizer, err
}

// giantNormalizer searches only among the points that h moves: the others may be permuted freely.
func (g *Group) giantNormalizer(ctx context.Context, s *Structure, h *Group, moved, fixed []int32) (*Group, error) {
	inner, err := Symmetric(len(moved)).Normalizer(ctx, newOfDegree(len(moved), h.imagesOn(moved)))
	if err != nil {
		return nil, err
	}
	return g.partIn(ctx, s, productOf(g.degree, []Factor{
		newFactor(inner, perm.Identity(len(moved)), moved), newFactor(Symmetric(len(fixed)), perm.Identity(len(fixed)), fixed),
	}))
}

// SubgroupConjugator returns an x in g with x^-1 h x = k, if there is one. Neither h nor k need be a subgroup.
func (g *Group) SubgroupConjugator(ctx context.Context, h, k *Group) (x perm.Perm, ok bool, err error) {
	if same, err := h.Equal(ctx, k); same || err != nil {
		return perm.Identity(g.degree), same, err
	}
	degree := max(g.degree, h.degree, k.degree)
	from, err := h.widenedChain(ctx, degree)
	if err != nil {
		return nil, false, err
	}
	to, err := k.widenedChain(ctx, degree)
	if err != nil || from.Order().Cmp(to.Order()) != 0 || orbitShape(from) != orbitShape(to) {
		return nil, false, err
	}
	s, _, err := g.searchNormalizer(ctx, h, degree)
	if err != nil {
		return nil, false, err
	}
	inside, err := g.ContainsGroup(ctx, k)
	if err != nil {
		return nil, false, err
	}
	if x, ok, err = s.plan.Transport(ctx, s.target(ctx, to, inside)); ok {
		x = x.Padded(g.degree)
	}
	return x, ok, err
}

func (g *Group) widenedChain(ctx context.Context, degree int) (*chain.Chain, error) {
	wide, err := g.widened(ctx, degree)
	if err != nil {
		return nil, err
	}
	return wide.chain(ctx)
}

func (g *Group) searchNormalizer(ctx context.Context, h *Group, degree int) (*subgroupSearch, *Group, error) {
	defer work.Start(ctx, "normalizer", 0).Finish()
	wide, err := g.widened(ctx, degree)
	if err != nil {
		return nil, nil, err
	}
	s := new(subgroupSearch)
	if s.painter, err = wide.painter(ctx); err != nil {
		return nil, nil, err
	}
	if s.chain, err = h.widenedChain(ctx, degree); err != nil {
		return nil, nil, err
	}
	colours := s.paint(s.chain)
	if s.chain, err = s.chain.Rebase(ctx, backtrack.BaseOrder(colours, s.chain.Generators())); err != nil {
		return nil, nil, err
	}
	points, checkpoints := s.schedule(colours)
	s.plan, err = wide.newPlan(ctx, points, backtrack.Source{Colours: colours, Perms: s.gens, Checkpoints: checkpoints})
	if err != nil {
		return nil, nil, err
	}
	var seeds []perm.Perm
	inside, err := g.ContainsGroup(ctx, h)
	if err != nil {
		return nil, nil, err
	}
	if inside {
		known, err := s.chain.Rebase(ctx, s.plan.Base())
		if err != nil {
			return nil, nil, err
		}
		seeds = strongGenerators(known)
	}
	gens, order, err := s.plan.Stabilizer(ctx, s.target(ctx, s.chain, inside), seeds)
	if err != nil {
		return nil, nil, err
	}
	normalizer, err := g.subgroup(ctx, gens, order)
	return s, normalizer, err
}

// strongGenerators returns few generators, the deepest first, of which the first ones generate each level.
func strongGenerators(c *chain.Chain) []perm.Perm {
	var gens []perm.Perm
	orbits := chain.NewPartition(c.Degree)
	for _, l := range slices.Backward(c.Levels) {
		for _, p := range l.Orbit {
			if orbits.Find(p) != orbits.Find(l.Point) {
				gens = append(gens, l.Transversal(p))
				orbits.JoinAlong(gens[len(gens)-1])
			}
		}
	}
	return gens
}

func orbitShape(c *chain.Chain) uint64 {
	colours := make([]uint64, c.Degree)
	backtrack.ColourByOrbits(colours, c.Generators())
	return backtrack.Sum(colours)
}

// paint colours each point by invariants of its orbit under the group of c.
func (s *subgroupSearch) paint(c *chain.Chain) []uint64 {
	colours, spare := make([]uint64, c.Degree), make([]uint64, c.Degree)
	s.painter.Spread(colours, spare)
	backtrack.ColourByOrbits(colours, c.Generators())
	s.painter.Spread(colours, spare)
	backtrack.ColourByOrbits(colours, c.Generators())
	return colours
}

// recolour singles out a point, and refines the colours by the orbits of its stabilizer.
func (s *subgroupSearch) recolour(colours []uint64, point int32, stabilizer *chain.Chain) []uint64 {
	colours = slices.Clone(colours)
	colours[point] = backtrack.Mix(colours[point], 2)
	s.painter.Spread(colours, make([]uint64, len(colours)))
	backtrack.ColourByOrbits(colours, stabilizer.Generators())
	return colours
}

// schedule returns the points in the order in which their images are best chosen, and the checkpoints.
func (s *subgroupSearch) schedule(colours []uint64) (points []int32, checkpoints []backtrack.Checkpoint) {
	s.base, s.gens = s.chain.Base(), strongGenerators(s.chain)
	listed := make([]bool, s.chain.Degree)
	list := func(point int32) {
		if !listed[point] {
			points, listed[point] = append(points, point), true
		}
	}
	for i, point := range s.base {
		list(point)
		colours = s.recolour(colours, point, s.chain.From(i+1))
		s.shapes = append(s.shapes, backtrack.Sum(colours))
		checkpoints = append(checkpoints, backtrack.Checkpoint{Needs: s.base[i : i+1], Resolves: -1, Colours: colours})
	}
	for k, h := range s.gens {
		for i, point := range s.base {
			last := i == len(s.base)-1
			if list(h[point]); h[point] == point && !last {
				continue
			}
			checkpoints = append(checkpoints, backtrack.Checkpoint{Needs: h[point : point+1], Resolves: -1})
			if s.prefixes = append(s.prefixes, [2]int{k, i + 1}); last {
				checkpoints[len(checkpoints)-1].Resolves = k
			}
		}
		for i := 0; i < len(points); i++ {
			for _, earlier := range s.gens[:k+1] {
				list(earlier[points[i]])
			}
		}
	}
	for _, orbit := range chain.Orbits(s.chain.Degree, s.gens) {
		for _, point := range orbit {
			list(point)
		}
	}
	return points, checkpoints
}

// target describes the group K of c, whose chain is rebuilt along the images of the base as they are chosen.
// If K is inside the group that is searched, one image from each orbit of its stabilizers is enough.
func (s *subgroupSearch) target(ctx context.Context, c *chain.Chain, inside bool) backtrack.Target {
	depth := len(s.base)
	stabilizers, conjugates := make([]*chain.Chain, depth+1), make([]perm.Perm, len(s.gens))
	stabilizers[0] = c
	followed := &chain.Chain{Degree: c.Degree, Levels: make([]*chain.Level, depth)}
	images, colours := make([]int32, depth), make([][]uint64, depth+1)
	colours[0] = s.paint(c)
	check := func(k int, image []int32) (bool, error) {
		if k >= depth {
			generator, length := s.prefixes[k-depth][0], s.prefixes[k-depth][1]
			for i, point := range s.base[:length] {
				images[i] = image[s.gens[generator][point]]
			}
			if length < depth {
				return followed.Reaches(images[:length]), nil
			}
			conjugates[generator] = followed.WithImages(images)
			return conjugates[generator] != nil, nil
		}
		above, point := stabilizers[k], image[s.base[k]]
		orbit := chain.Orbit(above.Degree, above.Generators(), point)
		if len(orbit) != len(s.chain.Levels[k].Orbit) {
			return false, nil
		}
		// The search for the normalizer starts each level from the identity, and prunes that level itself.
		leading := c == s.chain && !slices.ContainsFunc(s.base[:k], func(b int32) bool { return image[b] != b })
		if inside && !leading && point != slices.Min(orbit) {
			return false, nil
		}
		rebased, err := above.Rebase(ctx, []int32{point})
		if err != nil {
			return false, err
		}
		followed.Levels[k], stabilizers[k+1] = rebased.Levels[0], rebased.From(1)
		colours[k+1] = s.recolour(colours[k], point, stabilizers[k+1])
		return backtrack.Sum(colours[k+1]) == s.shapes[k], nil
	}
	return backtrack.Target{Colours: colours[0], Perms: conjugates, Check: check, Recoloured: colours[1:]}
}
