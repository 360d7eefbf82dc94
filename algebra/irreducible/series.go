// A chief series 1 = G_0 < G_1 < ... < G_n = G with factors of prime order, which
// exists exactly when G is supersolvable. G_i = <G_(i-1), g_i>, and as g_i
// normalises G_(i-1), one basic orbit of the stabilizer chain grows by a prime
// factor and nothing else changes (Sims, "Computing the order of a solvable
// permutation group", 1990).

package irreducible

import (
	"context"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/perm"
)

// A word is a product of the generators of a series, by their indices.
type word []int32

// A series holds the stabilizer chain of the greatest term found so far.
type series struct {
	base     []int32
	gens     []perm.Perm
	inverses []perm.Perm
	primes   []int // the index of each term in the next
	levels   []basicOrbit
}

// A basicOrbit lists the images of a base point under the products
// a^i b^j ... of the level's generators, with i varying fastest.
type basicOrbit struct {
	points []int32
	place  []int32 // one more than the index of each point in points, or 0
	gens   []int32
}

// supersolvableSeries returns a chief series with factors of prime order, or nil
// if there is none. Every normal subgroup of prime order in a quotient is generated
// by the image of a class representative, so the search misses none.
func supersolvableSeries(ctx context.Context, s *space) (*series, error) {
	base, err := s.group.Base(ctx)
	if err != nil {
		return nil, err
	}
	gens := s.group.Generators()
	chief := &series{base: base, levels: make([]basicOrbit, len(base))}
	inside := make([]bool, s.count)
	inside[0] = true
	inverses := make([]perm.Perm, len(gens))
	for i, gen := range gens {
		inverses[i] = gen.Inverse()
	}
	images := make([]int32, len(base))
	for grown := true; grown; {
		grown = false
		for _, family := range s.families[1:] {
			class := family.members[0]
			if inside[class] {
				continue
			}
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			g := s.representatives[class]
			if inside[class] = chief.sift(chief.baseImages(images, g), nil) < 0; inside[class] {
				continue
			}
			p, _, ok := arith.PrimePower(family.order)
			if !ok || !inside[s.familyOf(family.powers[p%family.order]).members[0]] {
				continue
			}
			if chief.extendsNormally(g, p, gens, inverses) {
				chief.extend(g, p)
				inside[class], grown = true, true
			}
		}
	}
	for _, gen := range gens {
		if chief.sift(chief.baseImages(images, gen), nil) >= 0 {
			return nil, nil
		}
	}
	return chief, nil
}

// baseImages fills images with the images of the base under a product.
func (s *series) baseImages(images []int32, factors ...perm.Perm) []int32 {
	copy(images, s.base)
	for _, factor := range factors {
		apply(images, factor)
	}
	return images
}

func apply(points []int32, g perm.Perm) {
	for i, point := range points {
		points[i] = g[point]
	}
}

// sift divides the element with the given base images, which it overwrites, by
// generators on the right, and appends those to divisors unless that is nil. It
// returns the level at which it got stuck, or -1 for a member.
func (s *series) sift(images []int32, divisors *word) int {
	for l := range s.levels {
		if images[l] == s.base[l] {
			continue
		}
		level := &s.levels[l]
		if level.place == nil || level.place[images[l]] == 0 {
			return l
		}
		index, size := int(level.place[images[l]]-1), len(level.points)
		for t := len(level.gens) - 1; index > 0; t-- {
			gen := level.gens[t]
			for size /= s.primes[gen]; index >= size; index -= size {
				apply(images[l:], s.inverses[gen])
				if divisors != nil {
					*divisors = append(*divisors, gen)
				}
			}
		}
	}
	return -1
}

// word writes a product of members in the generators.
func (s *series) word(factors ...perm.Perm) word {
	var scratch [32]int32
	w := make(word, 0, len(s.gens))
	s.sift(s.baseImages(append(scratch[:0], s.base...), factors...), &w)
	slices.Reverse(w)
	return w
}

// extendsNormally reports whether g, of order p modulo the last term, generates
// a subgroup of the quotient that the conjugators normalise.
func (s *series) extendsNormally(g perm.Perm, p int, conjugators, inverses []perm.Perm) bool {
	buffer := make([]int32, 2*len(s.base))
	images, scratch := buffer[:len(s.base)], buffer[len(s.base):]
conjugates:
	for i, h := range conjugators {
		s.baseImages(images, inverses[i], g, h)
		for range p - 1 {
			apply(images, g)
			if copy(scratch, images); s.sift(scratch, nil) < 0 {
				continue conjugates
			}
		}
		return false
	}
	return true
}

// extend adds the term that g generates with the last one, which has index p in it.
func (s *series) extend(g perm.Perm, p int) {
	var divisors word
	l := s.sift(s.baseImages(make([]int32, len(s.base)), g), &divisors)
	g = slices.Clone(g)
	for _, gen := range divisors {
		apply(g, s.inverses[gen])
	}
	level := &s.levels[l]
	if level.place == nil {
		level.points, level.place = []int32{s.base[l]}, make([]int32, len(g))
		level.place[s.base[l]] = 1
	}
	for i := range (p - 1) * len(level.points) {
		point := g[level.points[i]]
		level.points = append(level.points, point)
		level.place[point] = int32(len(level.points))
	}
	level.gens = append(level.gens, int32(len(s.gens)))
	s.gens, s.inverses, s.primes = append(s.gens, g), append(s.inverses, g.Inverse()), append(s.primes, p)
}
