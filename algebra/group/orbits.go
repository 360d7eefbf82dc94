package group

import (
	"context"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/internal/chain"
)

// Orbit returns the orbit of a point, breadth first from it.
func (g *Group) Orbit(point int) []int32 {
	if point >= g.degree {
		return []int32{int32(point)}
	}
	return chain.Orbit(g.degree, g.gens, int32(point))
}

// Orbits returns the orbits on the moved points, each breadth first from its least point.
func (g *Group) Orbits() [][]int32 {
	return slices.DeleteFunc(chain.Orbits(g.degree, g.gens), func(orbit []int32) bool { return len(orbit) == 1 })
}

// IsTransitive reports whether g has at most one orbit on its moved points.
func (g *Group) IsTransitive() bool { return len(g.Orbits()) <= 1 }

// IsPrimitive reports whether g is transitive on its moved points and has no blocks there.
func (g *Group) IsPrimitive(ctx context.Context) (bool, error) {
	orbits := g.Orbits()
	if len(orbits) != 1 {
		return len(orbits) == 0, nil
	}
	blocks, err := g.Blocks(ctx, int(orbits[0][0]))
	return len(blocks) == 1, err
}

// BlocksJoining returns the finest block system on the orbit of the first seed in
// which the seeds, at least one and all of that orbit, share a block (Atkinson, 1975).
// The blocks are sorted, and in the order of their least points.
func (g *Group) BlocksJoining(seeds ...int32) [][]int32 {
	orbit := g.Orbit(int(seeds[0]))
	if len(orbit) == 1 {
		return [][]int32{orbit}
	}
	cells := g.congruence(seeds)
	slices.Sort(orbit)
	var blocks [][]int32
	index := make([]int, g.degree)
	for _, point := range orbit {
		root := cells.Find(point)
		if root == point {
			index[root], blocks = len(blocks), append(blocks, nil)
		}
		blocks[index[root]] = append(blocks[index[root]], point)
	}
	return blocks
}

func (g *Group) congruence(seeds []int32) chain.Partition {
	cells := chain.NewPartition(g.degree)
	var pairs [][2]int32
	for _, seed := range seeds[1:] {
		if cells.Join(seeds[0], seed) {
			pairs = append(pairs, [2]int32{seeds[0], seed})
		}
	}
	for i := 0; i < len(pairs); i++ {
		for _, p := range g.gens {
			if a, b := p[pairs[i][0]], p[pairs[i][1]]; cells.Join(a, b) {
				pairs = append(pairs, [2]int32{a, b})
			}
		}
	}
	return cells
}

// Blocks returns a system of minimal blocks of more than one point on the orbit
// of a point. It has only one block if g is primitive on that orbit.
func (g *Group) Blocks(ctx context.Context, point int) ([][]int32, error) {
	orbit := g.Orbit(point)
	slices.Sort(orbit)
	s, err := g.formula(ctx)
	if err != nil || len(orbit) == 1 || s.is(SymmetricKind, AlternatingKind) {
		return [][]int32{orbit}, err
	}
	stabilizer, err := g.Stabilizer(ctx, orbit[0])
	if err != nil {
		return nil, err
	}
	// Only one point of each orbit of the stabilizer needs trying, and only inside the best block so far.
	suborbits := chain.OrbitLabels(g.degree, stabilizer.gens)
	best := [][]int32{orbit}
	for _, other := range orbit[1:] {
		if _, inside := slices.BinarySearch(best[0], other); !inside || suborbits[other] != other {
			continue
		}
		if arith.IsPrime(len(best[0])) {
			break
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if g.congruence([]int32{orbit[0], other}).Size(other) < len(best[0]) {
			best = g.BlocksJoining(orbit[0], other)
		}
	}
	return best, nil
}
