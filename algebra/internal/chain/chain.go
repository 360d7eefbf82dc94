// Package chain implements stabilizer chains of permutation groups.
//
// A chain G = G_0 > G_1 > ... > G_k = 1 has G_{i+1} the stabilizer in G_i of the
// base point b_i, so that every element is uniquely u_{k-1} ... u_1 u_0 with u_i
// in the transversal of level i (Sims, 1970).
//
// The base is drawn from a list of candidates, which only the identity fixes:
// b_i is the first candidate that G_i moves. It therefore depends on the group
// and the list alone. Elements are sifted as their images of the candidates, so a
// subgroup of a group with a known base rarely multiplies whole permutations.
//
// All permutations have exactly the chain's degree as their length. A finished
// chain is never changed, and is safe for concurrent use.
package chain

import (
	"context"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/perm"
)

// A Chain is a stabilizer chain without redundant base points.
type Chain struct {
	Degree     int
	Levels     []*Level
	candidates []int32
}

// Trivial returns the chain of the trivial group, to be extended by elements
// that are determined by their images of the candidates.
func Trivial(degree int, candidates []int32) *Chain {
	return &Chain{Degree: degree, candidates: candidates}
}

// Within returns a copy that may be extended, with other candidates. Each base
// point must also be the first of those that its level moves.
func (c *Chain) Within(candidates []int32) *Chain {
	clone, rank := Trivial(c.Degree, candidates), 0
	for _, l := range c.Levels {
		l = l.clone()
		rank += slices.Index(candidates[rank:], l.Point)
		l.rank, l.checkedPoints, l.checkedGens = rank, len(l.Orbit), len(l.Gens)
		clone.Levels = append(clone.Levels, l)
	}
	return clone
}

// From returns the chain of G_i, which shares the levels of c.
func (c *Chain) From(i int) *Chain {
	return &Chain{Degree: c.Degree, Levels: c.Levels[i:], candidates: c.candidates}
}

// Until returns the first levels of c. They number the cosets of G_i, and are not the chain of a group.
func (c *Chain) Until(i int) *Chain {
	return &Chain{Degree: c.Degree, Levels: c.Levels[:i], candidates: c.candidates}
}

// Base returns the base points in a new slice.
func (c *Chain) Base() []int32 {
	base := make([]int32, len(c.Levels))
	for i, l := range c.Levels {
		base[i] = l.Point
	}
	return base
}

// Generators returns generators of the group.
func (c *Chain) Generators() []perm.Perm {
	if len(c.Levels) == 0 {
		return nil
	}
	return slices.Clip(c.Levels[0].Gens)
}

// Order returns the product of the orbit lengths.
func (c *Chain) Order() *big.Int {
	if size, ok := c.Size(); ok {
		return big.NewInt(int64(size))
	}
	order := big.NewInt(1)
	var length big.Int
	for _, l := range c.Levels {
		order.Mul(order, length.SetInt64(int64(len(l.Orbit))))
	}
	return order
}

// Size returns the order if it fits an int.
func (c *Chain) Size() (int, bool) {
	size := 1
	for _, l := range c.Levels {
		if size > math.MaxInt/len(l.Orbit) {
			return 0, false
		}
		size *= len(l.Orbit)
	}
	return size, true
}

// sift strips the element with the given images of the candidates, starting at a
// level. It returns the level at which it stuck and the rank of the first candidate
// that the residue moves, or a rank of -1 if the residue is the identity.
func (c *Chain) sift(images []int32, level int) (stuck, rank int) {
	if level > 0 {
		rank = c.Levels[level-1].rank + 1
	}
	for ; rank < len(images); rank++ {
		image := images[rank]
		if image == c.candidates[rank] {
			continue
		}
		for level < len(c.Levels) && c.Levels[level].rank < rank {
			level++
		}
		if level == len(c.Levels) || c.Levels[level].rank > rank || c.Levels[level].position[image] < 0 {
			return level, rank
		}
		c.Levels[level].Strip(image, images[rank+1:])
	}
	return level, -1
}

// Agrees reports whether the group has an element that agrees with g on the first count candidates.
func (c *Chain) Agrees(g perm.Perm, count int) bool {
	var buffer [64]int32
	images := append(buffer[:0], c.candidates[:count]...)
	Map(images, g)
	_, rank := c.sift(images, 0)
	return rank < 0
}

// Reduce multiplies g in place by inverse transversal elements until it fixes
// the first base points, as many as levels, and reports whether it got that far.
func (c *Chain) Reduce(g perm.Perm, levels int) bool {
	for _, l := range c.Levels[:levels] {
		if l.position[g[l.Point]] < 0 {
			return false
		}
		l.Strip(g[l.Point], g)
	}
	return true
}

// Contains reports whether g, of any length, is in the group.
func (c *Chain) Contains(g perm.Perm) bool {
	if g.Degree() > c.Degree {
		return false
	}
	residue := slices.Clone(g.Padded(c.Degree))
	return c.Reduce(residue, len(c.Levels)) && residue.IsIdentity()
}

// Reaches reports whether an element takes the first base points to images, and
// replaces them by the orbit points of its transversal elements. Any entries
// beyond the base are mapped by the inverse of the element.
func (c *Chain) Reaches(images []int32) bool {
	for i, p := range images[:min(len(images), len(c.Levels))] {
		if c.Levels[i].position[p] < 0 {
			return false
		}
		c.Levels[i].Strip(p, images[i+1:])
	}
	return true
}

// WithImages returns an element that takes the first base points to images, or nil.
func (c *Chain) WithImages(images []int32) perm.Perm {
	points := slices.Clone(images)
	if !c.Reaches(points) {
		return nil
	}
	if c.Degree == 0 {
		return perm.Perm{}
	}
	g := perm.Identity(c.Degree)
	for i, p := range slices.Backward(points) {
		c.Levels[i].Apply(p, g)
	}
	return g
}

// Random returns a uniformly distributed element.
func (c *Chain) Random(rng *rand.Rand) perm.Perm { return c.randomInto(make(perm.Perm, c.Degree), rng) }

func (c *Chain) randomInto(g perm.Perm, rng *rand.Rand) perm.Perm {
	for point := range g {
		g[point] = int32(point)
	}
	for _, l := range slices.Backward(c.Levels) {
		l.Apply(l.Orbit[rng.IntN(len(l.Orbit))], g)
	}
	return g
}

// Index returns the number of the element with the given base images, which it
// overwrites, or -1. Level 0 is the lowest digit, and the identity has number 0.
func (c *Chain) Index(images []int32) int {
	index, stride := 0, 1
	for i, l := range c.Levels {
		p := images[i]
		position := int(l.position[p])
		if position < 0 {
			return -1
		}
		index += position * stride
		stride *= len(l.Orbit)
		if rest := images[i+1:]; position > 0 && len(rest) > 0 {
			if l.isTree {
				l.Strip(p, rest)
			} else {
				Map(rest, l.backward[position])
			}
		}
	}
	return index
}

// IndexOf returns the number of g, which must be in the group but may have any length.
func (c *Chain) IndexOf(g perm.Perm) int {
	var buffer [32]int32
	images := buffer[:0]
	for _, l := range c.Levels {
		image := g.Image(int(l.Point))
		if image >= c.Degree {
			return -1
		}
		images = append(images, int32(image))
	}
	return c.Index(images)
}

// ApplyElement replaces each of points by its image under the element with the given number.
func (c *Chain) ApplyElement(index int, points []int32) {
	var buffer [32]int32
	digits := buffer[:0]
	for _, l := range c.Levels {
		digits = append(digits, l.Orbit[index%len(l.Orbit)])
		index /= len(l.Orbit)
	}
	for i, p := range slices.Backward(digits) {
		c.Levels[i].Apply(p, points)
	}
}

// Element returns the element with the given number.
func (c *Chain) Element(index int) perm.Perm {
	g := perm.Identity(c.Degree)
	c.ApplyElement(index, g)
	return g
}

// Each visits the elements in the order of their numbers, as their images of
// points, until visit returns false. The visitor may overwrite the images.
func (c *Chain) Each(ctx context.Context, points []int32, visit func(images []int32) bool) error {
	width := len(points)
	rows := make([]int32, width*(len(c.Levels)+1))
	copy(rows[width*len(c.Levels):], points)
	var err error
	var walk func(level int) bool
	walk = func(level int) bool {
		if level < 0 {
			return visit(rows[:width:width])
		}
		l, row, above := c.Levels[level], rows[level*width:][:width], rows[(level+1)*width:][:width]
		for i, p := range l.Orbit {
			if i%16 == 0 {
				if err = ctx.Err(); err != nil {
					return false
				}
			}
			copy(row, above)
			l.Apply(p, row)
			if !walk(level - 1) {
				return false
			}
		}
		return true
	}
	walk(len(c.Levels) - 1)
	return err
}

// LeastInCoset replaces g, which may be longer than the degree, by the element
// of G g whose base images come first.
func (c *Chain) LeastInCoset(g perm.Perm) {
	var buffer [8]perm.Perm
	product := make(perm.Perm, c.Degree)
	for _, l := range c.Levels {
		best := l.Point
		for _, p := range l.Orbit {
			if g[p] < g[best] {
				best = p
			}
		}
		for _, step := range l.AppendReversed(buffer[:0], best) {
			for p, image := range step {
				product[p] = g[image]
			}
			copy(g, product)
		}
	}
}
