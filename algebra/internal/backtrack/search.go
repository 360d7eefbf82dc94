package backtrack

import (
	"context"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/chain"
	"github.com/burnside-kernel/burnside/algebra/perm"
)

// A search is the state of one walk through the cosets G_i t. The element t is
// kept as a word, and multiplied out only on refining levels.
type search struct {
	*Plan
	ctx    context.Context
	target Target
	err    error
	work   int

	image             []int32     // under t, of the points that G_i fixes
	reversed, inverse []perm.Perm // t, last factor first, and its inverse
	frames            []frame
	keys, spare       []uint64
	tried             []bool
}

type frame struct {
	length     int // of the words on entering the level
	multiplied bool
	t, inverse perm.Perm
	candidates []int32
}

func (p *Plan) begin(ctx context.Context, target Target) *search {
	s, ok := p.searches.Get().(*search)
	if !ok {
		s = &search{Plan: p, image: make([]int32, p.chain.Degree), frames: make([]frame, len(p.stages)+1)}
	}
	s.ctx, s.target, s.err = ctx, target, nil
	s.reversed, s.inverse = s.reversed[:0], s.inverse[:0]
	return s
}

func (s *search) end() {
	s.ctx, s.target = nil, Target{}
	s.searches.Put(s)
}

// Exists reports whether some element takes the source to the target.
func (p *Plan) Exists(ctx context.Context, target Target) (bool, error) {
	s := p.begin(ctx, target)
	defer s.end()
	found := s.run(p.opening) && s.descend(0)
	return found, s.err
}

// Transport returns an element that takes the source to the target, if there is one.
func (p *Plan) Transport(ctx context.Context, target Target) (perm.Perm, bool, error) {
	s := p.begin(ctx, target)
	defer s.end()
	if !s.run(p.opening) || !s.descend(0) {
		return nil, false, s.err
	}
	return s.element(), true, nil
}

// Stabilizer returns generators, strong for Base, and the order of the group of
// elements that take the source to self, which must describe the source again.
// The seeds are elements of that group. Later searches are pruned by the result.
func (p *Plan) Stabilizer(ctx context.Context, self Target, seeds []perm.Perm) ([]perm.Perm, *big.Int, error) {
	s := p.begin(ctx, self)
	defer s.end()
	levels := p.chain.Levels
	var gens []perm.Perm
	order, orbits := big.NewInt(1), chain.NewPartition(p.chain.Degree)
	adopt := func(g perm.Perm) {
		gens = append(gens, g)
		orbits.JoinAlong(g)
	}
	// Walking down to the identity leaves the state that every level starts from.
	s.run(p.opening)
	for i, l := range levels {
		s.choose(i, l.Point)
	}
	for i, l := range slices.Backward(levels) {
		for _, g := range seeds {
			if slices.IndexFunc(levels, func(l *chain.Level) bool { return g[l.Point] != l.Point }) == i &&
				orbits.Find(g[l.Point]) != orbits.Find(l.Point) {
				adopt(g)
			}
		}
		if p.stages[i].forcedBy < 0 {
			s.extendOrbit(i, orbits, adopt)
		}
		if s.err != nil {
			return nil, nil, s.err
		}
		p.recordSymmetry(i, orbits)
		order.Mul(order, big.NewInt(int64(p.stages[i].symmetry)))
	}
	return gens, order, nil
}

// extendOrbit finds, for each point of the level's orbit that the stabilizer can
// reach, an element that does. A failure rules out a whole orbit of those found.
func (s *search) extendOrbit(level int, orbits chain.Partition, adopt func(perm.Perm)) {
	point := s.chain.Levels[level].Point
	s.reversed, s.inverse = s.reversed[:0], s.inverse[:0]
	var failed []int32
	ruledOut := make([]bool, s.chain.Degree)
	for _, candidate := range s.candidates(level) {
		if root := orbits.Find(candidate); root == orbits.Find(point) || ruledOut[root] {
			continue
		}
		if s.choose(level, candidate) && s.descend(level+1) {
			adopt(s.element())
			for _, p := range failed {
				ruledOut[orbits.Find(p)] = true
			}
			continue
		}
		if s.err != nil {
			return
		}
		failed, ruledOut[orbits.Find(candidate)] = append(failed, candidate), true
	}
}

func (p *Plan) recordSymmetry(level int, orbits chain.Partition) {
	levels := p.chain.Levels
	root := orbits.Find(levels[level].Point)
	p.stages[level].symmetry = orbits.Size(root)
	for j := level + 1; j < len(levels) && p.stages[level].refines; j++ {
		if p.stages[j].after < 0 && orbits.Find(levels[j].Point) == root {
			p.stages[j].after = level
		}
	}
}

// descend reports whether the current coset of G_level holds a solution, and leaves it in the words.
func (s *search) descend(level int) bool {
	if level == len(s.stages) {
		return true
	}
	st, l := &s.stages[level], s.chain.Levels[level]
	least := int32(-1)
	if st.after >= 0 {
		least = s.image[s.chain.Levels[st.after].Point]
	}
	if st.forcedBy >= 0 {
		point := s.target.Perms[st.forcedBy][s.image[st.forcedFrom]]
		if point < least {
			return false
		}
		for _, factor := range s.inverse {
			point = factor[point]
		}
		return l.Position(point) >= 0 && s.choose(level, point) && s.descend(level+1)
	}
	candidates := s.candidates(level)
	if st.refines {
		// The images of the rest of the base point's orbit must come later.
		candidates = candidates[:max(0, len(candidates)-st.symmetry+1)]
	}
	if level == 0 && len(candidates) > 1 && len(s.source.Perms) == 1 && s.source.Members {
		candidates = s.firstOfCycles(candidates)
	}
	for _, point := range candidates {
		if st.refines && least >= 0 && s.frames[level].t[point] < least {
			continue
		}
		if s.choose(level, point) && s.descend(level+1) {
			return true
		}
		if s.err != nil {
			break
		}
	}
	return false
}

// firstOfCycles keeps one candidate of each cycle of the target, which centralizes itself.
func (s *search) firstOfCycles(candidates []int32) []int32 {
	if s.tried == nil {
		s.tried = make([]bool, s.chain.Degree)
	}
	clear(s.tried)
	return slices.DeleteFunc(candidates, func(start int32) bool {
		seen := s.tried[start]
		for point := start; !s.tried[point]; point = s.target.Perms[0][point] {
			s.tried[point] = true
		}
		return seen
	})
}

// candidates returns the points of the level's orbit that may lead to a
// solution; on a refining level, in the order of their images under t.
func (s *search) candidates(level int) []int32 {
	st, l, f := &s.stages[level], s.chain.Levels[level], &s.frames[level]
	if !st.refines {
		return l.Orbit
	}
	f.candidates = f.candidates[:0]
	if level == 0 {
		wanted := s.source.colours(st.palette)[l.Point]
		for point, colour := range s.target.colours(st.palette) {
			if colour == wanted && l.Position(int32(point)) >= 0 {
				f.candidates = append(f.candidates, int32(point))
			}
		}
		return f.candidates
	}
	s.multiply(level)
	if s.keys == nil {
		s.keys, s.spare = make([]uint64, len(f.t)), make([]uint64, len(f.t))
	}
	keys := st.refine(s.target.colours(st.palette), s.target.Perms, f.t, f.inverse, s.keys, s.spare)
	if Sum(keys) != st.signature {
		return nil
	}
	for _, point := range f.inverse {
		if keys[point] == st.key && l.Position(point) >= 0 {
			f.candidates = append(f.candidates, point)
		}
	}
	return f.candidates
}

// multiply stores t and its inverse in the frame of the level.
func (s *search) multiply(level int) {
	f := &s.frames[level]
	if f.t == nil {
		f.t, f.inverse = make(perm.Perm, s.chain.Degree), make(perm.Perm, s.chain.Degree)
	}
	above := level - 1
	for above > 0 && !s.frames[above].multiplied {
		above--
	}
	if above > 0 {
		copy(f.inverse, s.frames[above].inverse)
	} else {
		for point := range f.inverse {
			f.inverse[point] = int32(point)
		}
	}
	for _, factor := range s.inverse[s.frames[above].length:f.length] {
		chain.Map(f.inverse, factor)
	}
	for image, point := range f.inverse {
		f.t[point] = int32(image)
	}
	f.multiplied = true
	s.work += len(f.t)
}

// choose passes to the coset G_{level+1} u_point t, and reports whether it may hold a solution.
func (s *search) choose(level int, point int32) bool {
	if s.work += 8; s.work > 1<<12 {
		if s.work = 0; s.ctx.Err() != nil {
			s.err = s.ctx.Err()
			return false
		}
	}
	l, length := s.chain.Levels[level], s.frames[level].length
	s.reversed = l.AppendReversed(s.reversed[:length], point)
	if !s.run(s.stages[level].steps) {
		return false
	}
	s.inverse = l.AppendInverse(s.inverse[:length], point)
	s.frames[level+1].length, s.frames[level+1].multiplied = len(s.reversed), false
	return true
}

func (s *search) run(steps []step) bool {
	image, word := s.image, s.reversed
	for i, st := range steps {
		ok := false
		switch st.kind {
		case mapPoint:
			point := st.point
			for k := len(word) - 1; k >= 0; k-- {
				point = word[k][point]
			}
			image[st.point] = point
			ok = s.source.colours(st.index)[st.point] == s.target.colours(st.index)[point]
		case checkEdge:
			ok = image[s.source.Perms[st.index][st.point]] == s.target.Perms[st.index][image[st.point]]
		case checkpoint:
			var err error
			if ok, err = s.target.Check(int(st.index), image); err != nil {
				s.err, ok = err, false
			}
		}
		if !ok {
			s.work += i
			return false
		}
	}
	s.work += len(steps)
	return true
}

func (s *search) element() perm.Perm {
	t := perm.Identity(s.chain.Degree)
	for _, factor := range slices.Backward(s.reversed) {
		chain.Map(t, factor)
	}
	return t
}
