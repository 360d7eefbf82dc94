package backtrack

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/chain"
	"github.com/burnside-kernel/burnside/algebra/perm"
)

const (
	// The orbitals of a group with a long base are tabulated up to this degree.
	maxTableDegree = 1024
	// At most this many consecutive points of a cycle are sifted.
	maxTuple = 12
)

// A Painter colours the points by invariants of a permutation g under conjugation
// in a group: g^x gives the point x(p) the colour that g gives p.
type Painter struct {
	degree int
	levels []*chain.Level // the first few
	orbits [][]int32      // of the group of each of those levels, and of the next
	// The orbits on pairs, if the base is long enough for that to pay.
	orbitals []int32
}

// NewPainter returns the Painter of the group of c.
func NewPainter(ctx context.Context, c *chain.Chain) (*Painter, error) {
	n := c.Degree
	p := &Painter{degree: n, levels: c.Levels[:min(len(c.Levels), maxTuple)]}
	for i := range len(p.levels) + 1 {
		p.orbits = append(p.orbits, chain.OrbitLabels(n, c.From(i).Generators()))
	}
	doublyTransitive := len(c.Levels) > 1 && len(c.Levels[0].Orbit) == n && len(c.Levels[1].Orbit) == n-1
	if doublyTransitive || n > maxTableDegree || n > 8*len(c.Levels) {
		return p, ctx.Err()
	}
	pairs := chain.NewPartition(n * n)
	for _, g := range c.Generators() {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for a, ga := range g {
			for b, gb := range g {
				pairs.Join(int32(a*n+b), ga*int32(n)+gb)
			}
		}
	}
	p.orbitals = pairs.Labels()
	return p, nil
}

// CycleHash returns a hash of the cycle type on each orbit of an element of the
// group. It overwrites seen.
func (p *Painter) CycleHash(g perm.Perm, seen []bool) uint64 {
	clear(seen)
	var sum uint64
	for start, next := range g {
		if seen[start] || int(next) == start {
			continue
		}
		length := uint64(1)
		for point := next; int(point) != start; point = g[point] {
			seen[point] = true
			length++
		}
		sum += Mix(Mix(length, uint64(p.orbits[0][start])), length)
	}
	return sum
}

// Paint colours the points for an element of the group, and returns the Sum. The
// element carries each tuple (p, g(p), g^2(p), ...) along its cycle, so one tuple
// for each cycle is enough. It overwrites spare.
func (p *Painter) Paint(g perm.Perm, colours, spare []uint64) uint64 {
	clear(colours)
	var buffer [maxTuple]int32
	longest := min(maxTuple, len(p.levels)+2)
	var sum uint64
	for start, next := range g {
		if colours[start] != 0 {
			continue
		}
		tuple, length, walk := append(buffer[:0], int32(start)), uint64(1), uint64(0)
		for point := next; int(point) != start; point = g[point] {
			if length++; len(tuple) < longest {
				tuple = append(tuple, point)
			}
			if p.orbitals != nil {
				walk = Mix(walk, uint64(p.orbitals[start*p.degree+int(point)]))
			}
		}
		colour := Mix(p.tupleHash(tuple)+walk, length) | 1
		fillCycle(colours, g, start, colour)
		sum += colour * length
	}
	if p.orbitals == nil {
		return sum
	}
	copy(spare, colours)
	clear(colours)
	for start := range g {
		if colours[start] == 0 {
			fillCycle(colours, g, start, p.surroundings(spare, start)|1)
		}
	}
	return Sum(colours)
}

func fillCycle(colours []uint64, g perm.Perm, start int, colour uint64) {
	for point := int32(start); colours[point] == 0; point = g[point] {
		colours[point] = colour
	}
}

// tupleHash returns an invariant of the orbit of a tuple, which it overwrites. It
// moves points to the base points for as long as it can; what is left is determined
// up to the stabilizer of those, whose orbits are known.
func (p *Painter) tupleHash(tuple []int32) uint64 {
	var hash uint64
	level := 0
	for i, point := range tuple {
		hash = Mix(hash, uint64(p.orbits[level][point]))
		if level < len(p.levels) && i+1 < len(tuple) && p.levels[level].Position(point) >= 0 {
			p.levels[level].Strip(point, tuple[i+1:])
			level++
		}
	}
	return hash
}

// PaintOutsider is Paint for a permutation that need not be in the group, and gives other colours.
func (p *Painter) PaintOutsider(g perm.Perm, colours, spare []uint64) uint64 {
	for point, next := range g {
		colours[point] = p.tupleHash([]int32{int32(point), next, g[next]})
	}
	ColourByOrbits(colours, []perm.Perm{g})
	p.Spread(colours, spare)
	return Sum(colours)
}

// Spread refines any colours by each point's orbit, and the colours of its neighbours in each orbital.
func (p *Painter) Spread(colours, spare []uint64) {
	copy(spare, colours)
	for point, colour := range spare {
		if colours[point] = Mix(colour, uint64(p.orbits[0][point])); p.orbitals != nil {
			colours[point] = p.surroundings(spare, point)
		}
	}
}

func (p *Painter) surroundings(colours []uint64, point int) uint64 {
	var sum uint64
	for other, orbital := range p.orbitals[point*p.degree:][:p.degree] {
		sum += Mix(colours[other], uint64(orbital))
	}
	return Mix(colours[point], sum)
}

// ColourByOrbits refines the colour of each point by those of its orbit under perms.
func ColourByOrbits(colours []uint64, perms []perm.Perm) {
	for _, orbit := range chain.Orbits(len(colours), perms) {
		var sum uint64
		for _, point := range orbit {
			sum += Mix(colours[point], 1)
		}
		for _, point := range orbit {
			colours[point] = Mix(colours[point], sum)
		}
	}
}

// BaseOrder lists the points orbit by orbit of the group generated by perms, each
// after a point that one of perms takes to it. Orbits come first that cost the
// fewest choices of colour for each point that they determine.
func BaseOrder(colours []uint64, perms []perm.Perm) []int32 {
	orbits, frequency := chain.Orbits(len(colours), perms), make(map[uint64]int)
	for _, orbit := range orbits {
		frequency[colours[orbit[0]]] += len(orbit)
	}
	type run struct {
		cost   float64
		points []int32
	}
	runs := make([]run, 0, len(orbits))
	for _, orbit := range orbits {
		// Beyond a few points, an orbit is unlikely to add to the base.
		cost := math.Log(float64(frequency[colours[orbit[0]]])) / float64(min(len(orbit), 8))
		runs = append(runs, run{cost, orbit})
	}
	slices.SortStableFunc(runs, func(a, b run) int { return cmp.Compare(a.cost, b.cost) })
	points := make([]int32, 0, len(colours))
	for _, r := range runs {
		points = append(points, r.points...)
	}
	return points
}
