package pc

// Sims's stabilizer chain for solvable groups (Computing the order of a solvable
// permutation group, 1990). If r normalizes N, has prime order p modulo N and
// fixes the base points before b, but takes b out of its basic orbit D, then the
// basic orbit of b in <N, r> is the disjoint union of D, D^r, ..., D^(r^(p-1)) and
// the other basic orbits stay as they are. No Schreier generators are needed, and
// the position of a point in its orbit spells the word that reaches it.

import (
	"math/bits"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/perm"
)

// A chain grows by steps of prime index. Its first m steps describe the m-th
// subgroup of the series, counted from the trivial group.
type chain struct {
	degree int
	orbits []basicOrbit
	steps  []step
}

type basicOrbit struct {
	points   []int32 // the base point first
	position []int32 // in points, or -1
	steps    []int   // those that enlarged this orbit
}

type step struct {
	prime   int
	orbit   int
	stride  int32  // the length of the orbit before the step
	inverse powers // of r
}

// powers holds x^(2^k) for k = 0, 1, ...
type powers []perm.Perm

func newPowers(x perm.Perm, limit int) powers {
	table := powers{x}
	for range bits.Len(uint(limit-1)) - 1 {
		x = x.Mul(x)
		table = append(table, x)
	}
	return table
}

// apply replaces each point by its image under x^e.
func (table powers) apply(points []int32, e int) {
	for k := 0; e != 0; k, e = k+1, e>>1 {
		if e&1 == 1 {
			x := table[k]
			for i, point := range points {
				points[i] = x[point]
			}
		}
	}
}

// unwind multiplies images by the inverse of the word that takes the base point
// of an orbit to the point at a position.
func (c *chain) unwind(orbit *basicOrbit, position int32, images []int32) {
	for k := len(orbit.steps) - 1; position != 0; k-- {
		if s := &c.steps[orbit.steps[k]]; position >= s.stride {
			s.inverse.apply(images, int(position/s.stride))
			position %= s.stride
		}
	}
}

// sift returns what is left of x after dividing by the group of the first m
// steps, and the orbit where that stopped.
func (c *chain) sift(x perm.Perm, m int) (perm.Perm, int) {
	x = slices.Clone(x)
	for l := range c.orbits {
		orbit := &c.orbits[l]
		position := orbit.position[x[orbit.points[0]]]
		if position < 0 || position >= c.lengthAfter(orbit, m) {
			return x, l
		}
		c.unwind(orbit, position, x)
	}
	return x, len(c.orbits)
}

// lengthAfter returns the length that an orbit had after m steps.
func (c *chain) lengthAfter(orbit *basicOrbit, m int) int32 {
	for _, k := range orbit.steps {
		if k >= m {
			return c.steps[k].stride
		}
	}
	return int32(len(orbit.points))
}

// contains reports whether x is in the group of the first m steps.
func (c *chain) contains(x perm.Perm, m int) bool {
	residue, _ := c.sift(x, m)
	return residue.IsIdentity()
}

// extend adds x, which must normalize the group, and returns the r of each new
// step. If there is one step, its r is in the coset of x.
func (c *chain) extend(x perm.Perm) []perm.Perm {
	r, l := c.sift(x, len(c.steps))
	if r.IsIdentity() {
		return nil
	}
	if l == len(c.orbits) {
		c.addBasePoint(r)
	}
	orbit, growth := c.orbits[l], 1
	for point := r[orbit.points[0]]; orbit.position[point] < 0; point = r[point] {
		growth++
	}
	added := c.extend(r.Pow(growth))
	for _, factor := range slices.Backward(arith.Factor(growth)) {
		for range factor.Exponent {
			growth /= factor.Prime
			power := r
			if growth > 1 {
				power = r.Pow(growth)
			}
			c.addStep(l, power, factor.Prime)
			added = append(added, power)
		}
	}
	return added
}

// addBasePoint starts an orbit at the first point that r moves.
func (c *chain) addBasePoint(r perm.Perm) {
	base := int32(0)
	for r[base] == base {
		base++
	}
	position := slices.Repeat([]int32{-1}, c.degree)
	position[base] = 0
	c.orbits = append(c.orbits, basicOrbit{points: []int32{base}, position: position})
}

func (c *chain) addStep(l int, r perm.Perm, prime int) {
	orbit := &c.orbits[l]
	stride := len(orbit.points)
	for k := range stride * (prime - 1) {
		point := r[orbit.points[k]]
		orbit.position[point] = int32(len(orbit.points))
		orbit.points = append(orbit.points, point)
	}
	orbit.steps = append(orbit.steps, len(c.steps))
	c.steps = append(c.steps, step{prime, l, int32(stride), newPowers(r.Inverse(), prime)})
}

// truncate undoes all but the first m steps.
func (c *chain) truncate(m int) {
	for _, s := range slices.Backward(c.steps[m:]) {
		orbit := &c.orbits[s.orbit]
		for _, point := range orbit.points[s.stride:] {
			orbit.position[point] = -1
		}
		orbit.points, orbit.steps = orbit.points[:s.stride], orbit.steps[:len(orbit.steps)-1]
	}
	c.steps = c.steps[:m]
	for len(c.orbits) > 0 && len(c.orbits[len(c.orbits)-1].steps) == 0 {
		c.orbits = c.orbits[:len(c.orbits)-1]
	}
}

// leadingExponent returns the e for which an element of the group of step k is
// in the coset of r^e, given its images of the base points, which it overwrites.
func (c *chain) leadingExponent(k int, images []int32) int {
	s := &c.steps[k]
	for l := range s.orbit {
		orbit := &c.orbits[l]
		c.unwind(orbit, orbit.position[images[l]], images[l+1:s.orbit+1])
	}
	return int(c.orbits[s.orbit].position[images[s.orbit]] / s.stride)
}
