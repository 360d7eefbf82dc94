// Package backtrack searches a permutation group for the elements x that take
// one configuration to another: colours of points to colours, and permutations
// A_k to their conjugates B_k = x^-1 A_k x.
//
// The search runs through the cosets G_i t of a stabilizer chain (Sims, 1971).
// The base follows the cycles of the A_k, so that x(A(p)) = B(x(p)) forces most
// base images. Where there is a choice, the orbits of G_i refine the colours, as in
// Leon's partition method (1991), and the stabilizer K of the source leaves only
// the least element of each coset K x to be found.
//
// Hashes only ever prune by inequality, so a collision costs time and no more.
package backtrack

import (
	"context"
	"slices"
	"sync"

	"github.com/burnside-kernel/burnside/algebra/internal/chain"
	"github.com/burnside-kernel/burnside/algebra/perm"
)

// A Source is the configuration that is to be mapped.
type Source struct {
	Colours     []uint64
	Perms       []perm.Perm
	Checkpoints []Checkpoint
	// Members says that Perms and their targets lie in the group and that the
	// colours follow from them, so that only a base needs checking.
	Members bool
}

// A Checkpoint is a condition that the Target checks, once the images of Needs
// are known and the earlier checkpoints have passed.
type Checkpoint struct {
	Needs []int32
	// Resolves is the index of the Target's permutation that the check fills in, or -1.
	Resolves int
	// Colours, if not nil, replace those of the source from here on. The check
	// fills in their counterpart, the entry of Target.Recoloured with its own index.
	Colours []uint64
}

// A Target is the configuration that the Source must be mapped to.
type Target struct {
	Colours    []uint64
	Perms      []perm.Perm
	Check      func(checkpoint int, image []int32) (bool, error)
	Recoloured [][]uint64
}

// A palette is the checkpoint that last replaced the colours, plus one.
type palette = int32

func (s *Source) colours(p palette) []uint64 {
	if p == 0 {
		return s.Colours
	}
	return s.Checkpoints[p-1].Colours
}

func (t *Target) colours(p palette) []uint64 {
	if p == 0 {
		return t.Colours
	}
	return t.Recoloured[p-1]
}

// A step is one thing to do when a base image has been chosen.
type step struct {
	kind  stepKind
	index int32 // of the palette, permutation or checkpoint
	point int32
}

type stepKind uint8

const (
	mapPoint stepKind = iota
	checkEdge
	checkpoint
)

// A stage is what the plan knows of one level of the chain.
type stage struct {
	// If forcedBy is not negative, that permutation takes forcedFrom, whose
	// image is known by now, to the base point.
	forcedBy, forcedFrom int32
	steps                []step
	palette              palette

	// On a refining level: the orbits of G_i, the permutations whose targets are
	// known, and the sum of the refined colours and that of the base point.
	refines        bool
	orbits         []int32
	resolved       []int32
	signature, key uint64

	// The length of the base point's orbit under K_i, and the last earlier
	// refining level whose orbit holds the base point, or -1.
	symmetry, after int
}

// A Plan is a Source prepared for searches in one group. Once Stabilizer has
// returned it is safe for concurrent use.
type Plan struct {
	chain    *chain.Chain
	source   Source
	opening  []step // for the points that the whole group fixes
	stages   []stage
	searches sync.Pool
}

// NewPlan prepares to search the group of c with a base drawn from points, in their order.
func NewPlan(ctx context.Context, c *chain.Chain, points []int32, source Source) (*Plan, error) {
	rebased, err := c.Rebase(ctx, points)
	if err != nil {
		return nil, err
	}
	p := &Plan{chain: rebased, source: source, stages: make([]stage, len(rebased.Levels))}
	if err := p.schedule(ctx, points); err != nil {
		return nil, err
	}
	return p, p.prepareRefinement(ctx)
}

// Base returns the base of the search.
func (p *Plan) Base() []int32 { return p.chain.Base() }

// fixedPoints returns, for each i, the points that G_i is the first to fix.
func (p *Plan) fixedPoints(preferred []int32) [][]int32 {
	levels, degree := p.chain.Levels, p.chain.Degree
	skip := make([]bool, degree)
	var needed []bool
	if p.source.Members {
		needed = make([]bool, degree)
		for _, l := range levels {
			needed[l.Point] = true
			for _, a := range p.source.Perms {
				needed[a[l.Point]] = true
			}
		}
	}
	fixed := make([][]int32, len(levels)+1)
	for _, list := range [][]int32{preferred, perm.Identity(degree)} {
		for _, point := range list {
			if skip[point] {
				continue
			}
			skip[point] = true
			first := len(levels)
			for first > 0 && !slices.ContainsFunc(levels[first-1].Gens, func(g perm.Perm) bool { return g[point] != point }) {
				first--
			}
			if first < len(levels) || needed == nil || needed[point] {
				fixed[first] = append(fixed[first], point)
			}
		}
	}
	return fixed
}

// A scheduler emits each check as soon as the images that it needs are known.
type scheduler struct {
	source   Source
	inverses []perm.Perm
	resolved []int32
	mapped   []int32
	isMapped []bool
	// The next checkpoint, and how many of the points that it needs are mapped.
	next, ready int
	steps       []step
	palette     palette
}

func (p *Plan) schedule(ctx context.Context, preferred []int32) error {
	s := scheduler{source: p.source, isMapped: make([]bool, p.chain.Degree)}
	for k, a := range p.source.Perms {
		s.inverses = append(s.inverses, a.Inverse())
		if !slices.ContainsFunc(p.source.Checkpoints, func(c Checkpoint) bool { return c.Resolves == k }) {
			s.resolved = append(s.resolved, int32(k))
		}
	}
	for i, points := range p.fixedPoints(preferred) {
		if err := ctx.Err(); err != nil {
			return err
		}
		s.steps = make([]step, 0, len(points)*(1+len(s.resolved)))
		s.passCheckpoints()
		for _, point := range points {
			s.mapPoint(point)
		}
		if i == 0 {
			p.opening = s.steps
		} else {
			p.stages[i-1].steps = s.steps
		}
		if i == len(p.stages) {
			break
		}
		next := &p.stages[i]
		*next = stage{forcedBy: -1, symmetry: 1, after: -1, resolved: slices.Clip(s.resolved), palette: s.palette}
		for _, k := range s.resolved {
			if from := s.inverses[k][p.chain.Levels[i].Point]; s.isMapped[from] {
				next.forcedBy, next.forcedFrom = k, from
			}
		}
	}
	return nil
}

func (s *scheduler) mapPoint(point int32) {
	s.isMapped[point], s.mapped = true, append(s.mapped, point)
	s.steps = append(s.steps, step{mapPoint, s.palette, point})
	for _, k := range s.resolved {
		if s.isMapped[s.source.Perms[k][point]] {
			s.steps = append(s.steps, step{checkEdge, k, point})
		}
		if from := s.inverses[k][point]; from != point && s.isMapped[from] {
			s.steps = append(s.steps, step{checkEdge, k, from})
		}
	}
	s.passCheckpoints()
}

func (s *scheduler) passCheckpoints() {
	for ; s.next < len(s.source.Checkpoints); s.next, s.ready = s.next+1, 0 {
		c := s.source.Checkpoints[s.next]
		for ; s.ready < len(c.Needs); s.ready++ {
			if !s.isMapped[c.Needs[s.ready]] {
				return
			}
		}
		s.steps = append(s.steps, step{checkpoint, int32(s.next), 0})
		if c.Colours != nil {
			s.palette = int32(s.next) + 1
		}
		if c.Resolves < 0 {
			continue
		}
		s.resolved = append(s.resolved, int32(c.Resolves))
		for _, point := range s.mapped {
			if s.isMapped[s.source.Perms[c.Resolves][point]] {
				s.steps = append(s.steps, step{checkEdge, int32(c.Resolves), point})
			}
		}
	}
}

// prepareRefinement marks the levels with enough choices below them to repay a pass over all points.
func (p *Plan) prepareRefinement(ctx context.Context) error {
	degree := p.chain.Degree
	identity := perm.Identity(degree)
	keys, spare := make([]uint64, degree), make([]uint64, degree)
	orbits, choices := chain.NewPartition(degree), 1.0
	for i, l := range slices.Backward(p.chain.Levels) {
		if err := ctx.Err(); err != nil {
			return err
		}
		st := &p.stages[i]
		if st.forcedBy >= 0 {
			continue
		}
		choices *= float64(len(l.Orbit))
		if st.refines = i == 0 || choices > float64(degree); !st.refines || i == 0 {
			continue
		}
		for _, g := range l.Gens {
			orbits.JoinAlong(g)
		}
		st.orbits = orbits.Labels()
		refined := st.refine(p.source.colours(st.palette), p.source.Perms, identity, identity, keys, spare)
		st.signature, st.key = Sum(refined), refined[l.Point]
	}
	return nil
}

// refine pulls a configuration back through t and colours each point by its own
// colour and orbit and those of its successors. The result is keys or spare.
func (st *stage) refine(colours []uint64, perms []perm.Perm, t, inverse perm.Perm, keys, spare []uint64) []uint64 {
	for point, image := range t {
		keys[point] = Mix(colours[image], uint64(st.orbits[point]))
	}
	if len(st.resolved) == 0 {
		return keys
	}
	for round := range max(2, min(4, len(st.resolved))) {
		b := perms[st.resolved[round%len(st.resolved)]]
		for point, image := range t {
			spare[point] = Mix(keys[point], keys[inverse[b[image]]])
		}
		keys, spare = spare, keys
	}
	return keys
}

// Mix returns a hash of an ordered pair.
func Mix(a, b uint64) uint64 {
	h := (a*0x9e3779b97f4a7c15 + b + 0x2545f4914f6cdd1d) * 0xbf58476d1ce4e5b9
	return h ^ h>>29
}

// Sum returns a hash of the multiset of colours, which must be hashes themselves.
func Sum(colours []uint64) uint64 {
	var sum uint64
	for _, colour := range colours {
		sum += colour
	}
	return sum
}
