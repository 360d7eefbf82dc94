package chain

// Let G be the group of a level with base point a, and H the group of the next,
// already verified. By Schreier's lemma G_a = H when every u_p s u_{p^s}^-1, for p
// in the orbit and s a generator, lies in H. Two arguments save most of this work
// in a large degree:
//
// If H is small, few points need comparing. Let the H-invariant set T hold the base
// B, its images under the generators and a point of each orbit of G. If the Schreier
// generators agree with elements of H on T, then the stabilizer of B fixes T. So it
// is normal in G, and as it fixes a point of each orbit it is trivial.
//
// If H is large, few Schreier generators need testing (Sims, 1971). Let u_d H_d u_d^-1
// lie in H for one d in each orbit of H, and choose u_{d^h} = u_d h. Let K be the
// stabilizer in H of the point that s takes to a, and let s^-1 K s lie in H. Then one
// p in each orbit of K is enough for s.

import (
	"context"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

const (
	// Below this many steps, verifying is cheaper than making random elements.
	cheapVerification = 6000
	// Below this many steps, a level is not worth a shortcut.
	plainVerification = 30000
	// A change of base costs about as much as sifting this many elements.
	siftsPerRebase = 40
)

func (c *Chain) verificationCost() int {
	cost := 0
	for _, l := range c.Levels {
		cost += c.levelCost(l)
	}
	return cost
}

func (c *Chain) levelCost(l *Level) int {
	return (len(l.Orbit)*len(l.Gens) - l.checkedPoints*l.checkedGens) * (len(c.candidates) - l.rank)
}

// verify reports whether the chain is complete, and enlarges it if it is not.
func (c *Chain) verify(ctx context.Context) (bool, error) {
	for i, l := range slices.Backward(c.Levels) {
		if l.checkedPoints == len(l.Orbit) && l.checkedGens == len(l.Gens) {
			continue
		}
		missing, err := c.missingElement(ctx, i)
		if err != nil {
			return false, err
		}
		if missing != nil {
			_, err := c.insert(ctx, missing, i+1)
			return false, err
		}
		l.checkedPoints, l.checkedGens = len(l.Orbit), len(l.Gens)
	}
	return true, nil
}

// missingElement returns an element of G_a that is not in H, or nil.
func (c *Chain) missingElement(ctx context.Context, level int) (perm.Perm, error) {
	l, h := c.Levels[level], c.From(level+1)
	points := c.candidates[l.rank+1:]
	if c.levelCost(l) > plainVerification && len(points) > 64 {
		orbits := OrbitLabels(c.Degree, h.Generators())
		if few := c.From(level).testPoints(orbits); len(few) < len(points) {
			points = few
		}
		suborbits := 0
		for _, p := range l.Orbit {
			if orbits[p] == p {
				suborbits++
			}
		}
		if suborbits*siftsPerRebase*c.Degree < len(l.Orbit)*len(l.Gens)*len(points) && len(points) > c.Degree/4 {
			return h.missingBySims(ctx, l, orbits)
		}
	}
	return h.missingBySchreier(ctx, l, points)
}

// testPoints returns the set T, given the orbits of H.
func (c *Chain) testPoints(orbits []int32) []int32 {
	wanted := make([]bool, c.Degree)
	for _, l := range c.Levels {
		wanted[orbits[l.Point]] = true
		for _, s := range c.Generators() {
			wanted[orbits[s[l.Point]]] = true
		}
	}
	for _, orbit := range Orbits(c.Degree, c.Generators()) {
		wanted[orbits[orbit[0]]] = wanted[orbits[orbit[0]]] || len(orbit) > 1
	}
	return slices.DeleteFunc(perm.Identity(c.Degree), func(p int32) bool { return !wanted[orbits[p]] })
}

// missingBySchreier compares the Schreier generators of the level above c with elements of c on the given points.
func (c *Chain) missingBySchreier(ctx context.Context, l *Level, points []int32) (perm.Perm, error) {
	task := work.Start(ctx, "verifying a stabilizer chain", int64(len(l.Orbit)))
	defer task.Finish()
	base := c.Base()
	points = append(base, slices.DeleteFunc(slices.Clone(points), func(p int32) bool { return slices.Contains(base, p) })...)
	moved, images := slices.Clone(points), slices.Clone(points)
	for i, p := range l.Orbit {
		gens := l.Gens
		if i < l.checkedPoints {
			gens = gens[l.checkedGens:]
		}
		copy(moved, points)
		l.Apply(p, moved)
		for _, s := range gens {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			for k, point := range moved {
				images[k] = s[point]
			}
			if l.Strip(s[p], images); !c.Reaches(images) || !slices.Equal(images[len(base):], points[len(base):]) {
				missing := l.Transversal(p).Mul(s)
				l.Strip(s[p], missing)
				return missing, nil
			}
		}
		task.Add(1)
	}
	return nil, nil
}

// missingBySims tests the level above c, whose orbits are given.
func (c *Chain) missingBySims(ctx context.Context, l *Level, orbits []int32) (perm.Perm, error) {
	// For one point d of each orbit of H: the level that carries it around the orbit, and generators of H_d.
	carriers, stabilizers := map[int32]*Level{}, map[int32][]perm.Perm{}
	for _, d := range l.Orbit {
		if orbits[d] != d {
			continue
		}
		if err := work.Reserve(ctx, "verifying a stabilizer chain", 4*maxLabels*float64(c.Degree*len(c.Levels))); err != nil {
			return nil, err
		}
		rebased, err := c.Rebase(ctx, []int32{d})
		if err != nil {
			return nil, err
		}
		if rebased.Fixing(1) == 1 {
			carriers[d] = rebased.Levels[0]
		}
		stabilizers[d] = rebased.From(rebased.Fixing(1)).Generators()
		if missing := c.missingConjugate(stabilizers[d], l.Transversal(d).Inverse()); missing != nil {
			return missing, nil
		}
	}
	carry := func(p int32, g perm.Perm) perm.Perm {
		if orbits[p] != p {
			carriers[orbits[p]].Apply(p, g)
		}
		return g
	}
	for _, s := range l.Gens {
		if s[l.Point] == l.Point {
			if !c.Contains(s) {
				return s, nil
			}
			continue
		}
		source := int32(slices.Index(s, l.Point))
		var k []perm.Perm
		for _, g := range stabilizers[orbits[source]] {
			k = append(k, g.Conjugate(carry(source, perm.Identity(c.Degree))))
		}
		if missing := c.missingConjugate(k, s); missing != nil {
			return missing, nil
		}
		smallOrbits := OrbitLabels(c.Degree, k)
		for _, p := range l.Orbit {
			if smallOrbits[p] != p {
				continue
			}
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			g, d := carry(p, l.Transversal(orbits[p])), orbits[s[p]]
			if Map(g, s); d != s[p] {
				carriers[d].Strip(s[p], g)
			}
			if l.Strip(d, g); !c.Contains(g) {
				return g, nil
			}
		}
	}
	return nil, nil
}

func (c *Chain) missingConjugate(gens []perm.Perm, x perm.Perm) perm.Perm {
	for _, g := range gens {
		if conjugate := g.Conjugate(x); !c.Contains(conjugate) {
			return conjugate
		}
	}
	return nil
}
