package group

// Jordan's theorem: a transitive group of degree n that has an element with a
// cycle of prime length p, n/2 < p < n - 2, contains the alternating group.
// About ln 2 / ln n of the elements of S_n and A_n have such a cycle.

import (
	"context"
	"math"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/internal/chain"
	"github.com/burnside-kernel/burnside/algebra/perm"
)

const (
	// Up to this degree a stabilizer chain of S_n is cheap, and the order tells.
	smallDegree = 40
	// Splitting a smaller group into direct factors costs more than it saves.
	minProductOrder = 20000
)

// formula returns the structure of g if that is known without a chain, and else nil.
func (g *Group) formula(ctx context.Context) (*Structure, error) {
	if g.declared != nil || g.degree <= smallDegree {
		return g.declared, nil
	}
	return g.giant.get(ctx, func() (*Structure, error) {
		if g.within != nil && len(g.within) <= smallDegree-2 || g.claimed != nil && g.claimed.IsInt64() {
			return nil, nil
		}
		orbits := g.Orbits()
		if len(orbits) != 1 || len(orbits[0]) <= smallDegree {
			return nil, nil
		}
		if ok, err := g.hasJordanCycle(ctx, len(orbits[0])); !ok {
			return nil, err
		}
		return g.giantOn(g.MovedPoints()), nil
	})
}

func (g *Group) hasJordanCycle(ctx context.Context, n int) (bool, error) {
	if len(g.gens) > 4*smallDegree && len(g.gens)*g.degree > 1<<26 {
		return false, nil
	}
	mixer, longest := chain.NewMixer(g.degree, g.gens), 0
	for try := range int(30*math.Log(float64(n))) + 4*len(g.gens) {
		if err := ctx.Err(); err != nil {
			return false, err
		}
		if cycles := mixer.Next().CycleType(); len(cycles) > 0 {
			if p := cycles[0]; 2*p > n && p < n-2 && arith.IsPrime(p) {
				return true, nil
			}
			longest = max(longest, cycles[0])
		}
		// Two elements in three of a giant have a long cycle, once they are well mixed.
		if 2*longest <= n && try > 10+4*len(g.gens)+n/100 {
			break
		}
	}
	return false, nil
}

// giantOn returns the least of the alternating and symmetric groups on points that contains g.
func (g *Group) giantOn(points []int32) *Structure {
	s := &Structure{Kind: AlternatingKind, N: len(points), Points: points}
	if slices.ContainsFunc(g.gens, func(p perm.Perm) bool { return p.Sign() < 0 }) {
		s.Kind = SymmetricKind
	}
	return s
}

// orderBound returns the order of the product of the symmetric groups on the
// orbits, halved if g is even, or nil if g could never reach it.
func (g *Group) orderBound() *big.Int {
	bound := big.NewInt(1)
	for _, orbit := range g.Orbits() {
		if len(orbit) > 1000 || bound.BitLen() > 1<<14 {
			return nil
		}
		bound.Mul(bound, arith.Factorial(len(orbit)))
	}
	if bound.BitLen() > 1 && g.giantOn(nil).Kind == AlternatingKind {
		bound.Rsh(bound, 1)
	}
	return bound
}

// shape returns the structure of g if it has one other than being abelian, and else nil.
func (g *Group) shape(ctx context.Context) (*Structure, error) {
	if s, err := g.formula(ctx); s != nil || err != nil {
		return s, err
	}
	type key struct{}
	return Memo(ctx, g, key{}, func() (*Structure, error) {
		order, err := g.Order(ctx)
		if err != nil || g.IsAbelian() {
			return nil, err
		}
		orbits := g.Orbits()
		if len(orbits) > 1 {
			if order.Cmp(big.NewInt(minProductOrder)) < 0 || len(orbits)*g.degree > 1<<22 {
				return nil, nil
			}
			return g.splitOrbits(ctx, orbits)
		}
		if order.BitLen() < len(orbits[0])-1 {
			return nil, nil
		}
		s := g.giantOn(g.MovedPoints())
		if full, err := s.order(ctx); err != nil || full.Cmp(order) != 0 {
			return nil, err
		}
		return s, nil
	})
}

// splitOrbits makes a direct factor of each orbit to which the restrictions of the generators lie in g.
func (g *Group) splitOrbits(ctx context.Context, orbits [][]int32) (*Structure, error) {
	c, err := g.chain(ctx)
	if err != nil {
		return nil, err
	}
	var parts [][]int32
	var rest []int32
	for _, orbit := range orbits {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if slices.ContainsFunc(g.gens, func(p perm.Perm) bool { return !c.Contains(restricted(p, orbit)) }) {
			rest = append(rest, orbit...)
		} else {
			parts = append(parts, slices.Clone(orbit))
		}
	}
	if len(parts) == 0 {
		return nil, nil
	}
	if len(rest) > 0 {
		parts = append(parts, rest)
	}
	s := &Structure{Kind: ProductKind}
	for _, points := range parts {
		slices.Sort(points)
		h := newOfDegree(len(points), slices.DeleteFunc(g.imagesOn(points), perm.Perm.IsIdentity))
		h.claimed = big.NewInt(1)
		for _, l := range c.Levels {
			if i, ok := slices.BinarySearch(points, l.Point); ok {
				h.within = append(h.within, int32(i))
				h.claimed.Mul(h.claimed, big.NewInt(int64(len(l.Orbit))))
			}
		}
		s.Factors = append(s.Factors, newFactor(h, perm.Identity(len(points)), points))
	}
	return s, nil
}

// restricted returns the permutation that agrees with p on an invariant set and fixes all else.
func restricted(p perm.Perm, points []int32) perm.Perm {
	restriction := perm.Identity(len(p))
	for _, point := range points {
		restriction[point] = p[point]
	}
	return restriction
}

// imagesOn returns the generators as permutations of the indices of an invariant list of points.
func (g *Group) imagesOn(points []int32) []perm.Perm {
	index := make([]int32, g.degree)
	for i, point := range points {
		index[point] = int32(i)
	}
	images := make([]perm.Perm, len(g.gens))
	for k, p := range g.gens {
		images[k] = make(perm.Perm, len(points))
		for i, point := range points {
			images[k][i] = index[p[point]]
		}
	}
	return images
}
