package group

// In S_n the centralizer of a permutation with a_k cycles of length k is the
// product of the C_k wr S_{a_k}, and a Sylow p-subgroup is a product of iterated
// wreath products of C_p, one for each unit of each digit of n in base p. In A_n
// they are the even parts of these.

import (
	"context"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

func (g *Group) giantCentralizer(ctx context.Context, s *Structure, local perm.Perm) (*Group, error) {
	var factors []Factor
	for cycles := sortedCycles(local); len(cycles) > 0; {
		length, count := len(cycles[0]), 0
		var points []int32
		for ; count < len(cycles) && len(cycles[count]) == length; count++ {
			for _, i := range cycles[count] {
				points = append(points, s.Points[i])
			}
		}
		h := CyclicWreath(length, count)
		if length == 1 {
			h = Symmetric(count)
		}
		if cycles = cycles[count:]; len(points) > 1 {
			factors = append(factors, newFactor(h, perm.Identity(len(points)), points))
		}
	}
	if err := work.Reserve(ctx, "the centralizer", 36*float64(len(factors)*g.degree)); err != nil {
		return nil, err
	}
	return g.partIn(ctx, s, productOf(g.degree, factors))
}

// partIn returns the intersection of the giant g with a group h on its points.
func (g *Group) partIn(ctx context.Context, s *Structure, h *Group) (*Group, error) {
	first := slices.IndexFunc(h.gens, func(p perm.Perm) bool { return p.Sign() < 0 })
	if s.Kind == SymmetricKind || first < 0 {
		return h, nil
	}
	order, err := h.Order(ctx)
	if err != nil {
		return nil, err
	}
	odd, inverse := h.gens[first], h.gens[first].Inverse()
	var gens []perm.Perm
	for _, p := range h.gens {
		if p.Sign() > 0 {
			gens = append(gens, p, p.Conjugate(inverse))
		} else {
			gens = append(gens, p.Mul(inverse), odd.Mul(p))
		}
	}
	gens = slices.CompactFunc(slices.DeleteFunc(gens, perm.Perm.IsIdentity), perm.Perm.Equal)
	return g.subgroup(ctx, gens, new(big.Int).Rsh(order, 1))
}

// giantConjugator takes two localised permutations of the same cycle type.
func (s *Structure) giantConjugator(degree int, a, b perm.Perm) (perm.Perm, bool) {
	cycles := sortedCycles(a)
	x := perm.Perm(slices.Concat(cycles...)).Inverse().Mul(slices.Concat(sortedCycles(b)...))
	if s.Kind == SymmetricKind || x.Sign() > 0 {
		return s.placed(degree, x), true
	}
	// An odd element of the centralizer of a mends the sign.
	for i, c := range cycles {
		if len(c)%2 == 0 {
			return s.placed(degree, cycle(s.N, c).Mul(x)), true
		}
		if i > 0 && len(cycles[i-1]) == len(c) {
			for j, point := range c {
				x[point], x[cycles[i-1][j]] = x[cycles[i-1][j]], x[point]
			}
			return s.placed(degree, x), true
		}
	}
	return nil, false
}

func (g *Group) giantSylow(ctx context.Context, s *Structure, p int) (*Group, error) {
	var gens []perm.Perm
	exponent := 0
	for start := 0; s.N-start >= p; {
		// Each generator cycles p blocks of the size that the one before it moves.
		size := 1
		for ; size*p <= s.N-start; size *= p {
			if err := work.Reserve(ctx, "the Sylow subgroup", 12*float64(g.degree)); err != nil {
				return nil, err
			}
			local := perm.Identity(start + size*p)
			for j := range size * p {
				local[start+j] = int32(start + (j+size)%(size*p))
			}
			gens = append(gens, s.placed(g.degree, local))
			exponent += size
		}
		start += size
	}
	h, err := g.subgroup(ctx, gens, power(p, exponent))
	if err != nil {
		return nil, err
	}
	return g.partIn(ctx, s, h)
}
