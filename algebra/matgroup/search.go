package matgroup

// Vectors with short orbits, after Murray and O'Brien, Selecting base points for
// the Schreier-Sims algorithm for matrix groups (1995): a vector that several
// group elements fix up to sign has a large stabilizer.

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
)

const (
	// An orbit up to this length is accepted without a search.
	shortEnough = 256
	// Orbits past this length are followed for 1 + longEffort/dimension candidates only.
	longOrbit     = 4096
	longEffort    = 12
	sampleSize    = 12
	maxCandidates = 32
	// Powers of an element are followed this far in the search for its order.
	maxPower = 120
)

type vectorSearch[T Scalar[T]] struct {
	identity   Matrix[T]
	generators []Matrix[T]
	normalize  func([]T) []T // as in orbits
	covered    span[T]       // by the orbits found so far
	special    [][]T         // likely to have short orbits
	searched   bool
}

// shortOrbit returns an orbit of at most limit vectors outside the covered subspace.
func (s *vectorSearch[T]) shortOrbit(ctx context.Context, limit int) (*orbits[T], error) {
	var racers []*orbits[T]
	enter := func(v []T) {
		if s.normalize != nil {
			v = s.normalize(v)
		}
		known := func(o *orbits[T]) bool { number, _ := o.find(v); return number >= 0 }
		if len(racers) < maxCandidates && !s.covered.contains(v) && !slices.ContainsFunc(racers, known) {
			orbit := newOrbits(s.generators, s.normalize)
			orbit.add(v)
			racers = append(racers, &orbit)
		}
	}
	for i := 0; len(racers) == 0; i++ {
		enter(s.identity[i])
	}
	if err := racers[0].grow(ctx, min(limit, shortEnough)); !errors.Is(err, ErrTooLarge) {
		return racers[0], err
	}
	if err := s.findSpecial(ctx); err != nil {
		return nil, err
	}
	for _, v := range slices.Concat(s.special, s.identity) {
		enter(v)
	}
	for length := shortEnough; ; length *= 2 {
		if length > longOrbit {
			racers = racers[:min(len(racers), 1+longEffort/len(s.identity))]
		}
		for _, orbit := range racers {
			if err := orbit.grow(ctx, min(limit, length)); !errors.Is(err, ErrTooLarge) {
				return orbit, err
			}
		}
		if length >= limit {
			return nil, ErrTooLarge
		}
	}
}

// findSpecial collects the promising vectors, and returns ErrInfinite if it
// meets an element of infinite order on the way.
func (s *vectorSearch[T]) findSpecial(ctx context.Context) error {
	if s.searched {
		return nil
	}
	s.searched = true
	elements, err := s.sample(ctx)
	if err != nil {
		return err
	}
	// The root of a reflection or a transvection spans the image of x - 1.
	for _, x := range elements {
		if err := ctx.Err(); err != nil {
			return err
		}
		moved := span[T]{width: len(x)}
		for i := 0; i < len(x) && len(moved.rows) < 2; i++ {
			moved.add(difference(x[i], s.identity[i]))
		}
		if len(moved.rows) == 1 && len(s.special) < 2 {
			s.special = append(s.special, moved.rows[0])
		}
	}
	type candidate struct {
		vector []T
		fixers int
	}
	var candidates []candidate
	for first := range min(len(elements), maxCandidates) {
		space, fixers := s.identity, 0
		for _, x := range slices.Concat(elements[first:], elements[:first]) {
			if err := ctx.Err(); err != nil {
				return err
			}
			if smaller := eigenspace(space, x); smaller != nil {
				space, fixers = smaller, fixers+1
			}
		}
		candidates = append(candidates, candidate{normed(space[0]), fixers})
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int { return b.fixers - a.fixers })
	for _, c := range candidates {
		s.special = append(s.special, c.vector)
	}
	return nil
}

// sample returns the generators, some random elements, and powers of these that have small order.
func (s *vectorSearch[T]) sample(ctx context.Context) ([]Matrix[T], error) {
	random := rand.New(rand.NewPCG(1, 2))
	elements := slices.Clone(s.generators)
	walk := s.identity
	for round := range sampleSize {
		// The product of all generators comes first: in an infinite Coxeter group its order is infinite.
		for k := range len(s.generators) + min(round, 2) {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			if k >= len(s.generators) {
				walk = walk.Mul(elements[random.IntN(min(len(elements), len(s.generators)+3))])
			} else if round == 0 || random.IntN(2) == 0 {
				walk = walk.Mul(s.generators[k])
			}
		}
		elements = append(elements, walk)
	}
	for _, x := range slices.Clone(elements) {
		powers := []Matrix[T]{x}
		for last := x; len(powers) <= maxPower && !last.Equal(s.identity); powers = append(powers, last) {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			if hasInfiniteOrder(last) {
				return nil, ErrInfinite
			}
			last = last.Mul(x)
		}
		order := len(powers)
		for prime := 2; prime < order && order <= maxPower; prime++ {
			if order%prime == 0 {
				elements = append(elements, powers[order/prime-1])
				break
			}
		}
	}
	return slices.DeleteFunc(elements, s.identity.Equal), nil
}

func difference[T Scalar[T]](v, w []T) []T {
	result := make([]T, len(v))
	for j := range v {
		result[j] = v[j].Sub(w[j])
	}
	return result
}

// eigenspace returns the vectors of a subspace that x fixes, or else those that it negates.
func eigenspace[T Scalar[T]](space, x Matrix[T]) Matrix[T] {
	for _, negate := range []bool{false, true} {
		var kernel Matrix[T]
		images := span[T]{width: len(x)}
		for _, v := range space {
			w := v
			if negate {
				w = difference(difference(v, v), v)
			}
			if row := slices.Concat(difference(x.Apply(v), w), v); !images.add(row) {
				kernel = append(kernel, images.reduce(row)[len(x):])
			}
		}
		if kernel != nil {
			return kernel
		}
	}
	return nil
}
