package group

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// Symmetric returns the symmetric group on the points below n.
func Symmetric(n int) *Group { return SymmetricOn(perm.Identity(max(n, 0))) }

// Alternating returns the alternating group on the points below n.
func Alternating(n int) *Group { return AlternatingOn(perm.Identity(max(n, 0))) }

// SymmetricOn returns the symmetric group on a set of points, with GAP's generators.
func SymmetricOn(points []int32) *Group {
	g, points := declareOn(SymmetricKind, points)
	if len(points) > 1 {
		g.gens = append(g.gens, cycle(g.degree, points))
	}
	if len(points) > 2 {
		g.gens = append(g.gens, cycle(g.degree, points[:2]))
	}
	return g
}

// AlternatingOn returns the alternating group on a set of points, with GAP's generators.
func AlternatingOn(points []int32) *Group {
	g, points := declareOn(AlternatingKind, points)
	n := len(points)
	if n > 2 {
		g.gens = append(g.gens, cycle(g.degree, points[:n-1+n%2]))
	}
	if n > 3 {
		g.gens = append(g.gens, cycle(g.degree, points[n-3:]))
	}
	return g
}

func declareOn(kind Kind, points []int32) (*Group, []int32) {
	points = slices.Compact(slices.Sorted(slices.Values(points)))
	g := &Group{declared: &Structure{Kind: kind, N: len(points), Points: points}}
	if len(points) > 0 {
		g.degree = int(points[len(points)-1]) + 1
	}
	return g, points
}

func cycle(degree int, points []int32) perm.Perm {
	p := perm.Identity(degree)
	for i, point := range points {
		p[point] = points[(i+1)%len(points)]
	}
	return p
}

// CyclicWreath returns C_k wr S_a on a blocks of k consecutive points, for k > 0 and a >= 0.
func CyclicWreath(k, a int) *Group {
	points := perm.Identity(k * a)
	g := &Group{degree: k * a, declared: &Structure{Kind: WreathKind, N: a, K: k, Points: points}}
	if k > 1 && a > 0 {
		g.gens = append(g.gens, cycle(g.degree, points[:k]))
	}
	for _, p := range Symmetric(a).gens {
		g.gens = append(g.gens, permuteBlocks(p, k))
	}
	return g
}

// permuteBlocks returns the permutation that moves blocks of size consecutive points as p moves points.
func permuteBlocks(p perm.Perm, size int) perm.Perm {
	blocks := make(perm.Perm, 0, len(p)*size)
	for _, image := range p {
		for j := range int32(size) {
			blocks = append(blocks, image*int32(size)+j)
		}
	}
	return blocks
}

func checkDegree(what string, degree int) error {
	if degree > MaxDegree {
		return fmt.Errorf("%s acts on %d points, more than the limit of %d", what, degree, MaxDegree)
	}
	return nil
}

// DirectProduct returns the direct product, in which the moved points of the
// factors follow one another. Its generators are those of the factors, in order.
func DirectProduct(groups ...*Group) (*Group, error) {
	const maxEntries = 1 << 28
	factors, degree, gens := make([]Factor, len(groups)), 0, 0
	for i, h := range groups {
		own := h.MovedPoints()
		if err := checkDegree("the direct product", degree+len(own)); err != nil {
			return nil, err
		}
		points := make([]int32, len(own))
		for j := range points {
			points[j] = int32(degree + j)
		}
		factors[i], degree, gens = newFactor(h, own, points), degree+len(own), gens+len(h.gens)
	}
	if gens*degree > maxEntries {
		return nil, fmt.Errorf("the direct product has %d generators on %d points, more than the limit of %d entries",
			gens, degree, maxEntries)
	}
	return productOf(degree, factors), nil
}

func productOf(degree int, factors []Factor) *Group {
	g := &Group{degree: degree, declared: &Structure{Kind: ProductKind, Factors: factors}}
	for _, f := range factors {
		for _, p := range f.Group.gens {
			embedded := perm.Identity(degree)
			f.embedInto(embedded, p)
			g.gens = append(g.gens, embedded)
		}
	}
	return g
}

// mapFactors returns the product of one subgroup of each factor.
func (s *Structure) mapFactors(degree int, subgroup func(int, Factor) (*Group, error)) (*Group, error) {
	factors := slices.Clone(s.Factors)
	for i, f := range factors {
		h, err := subgroup(i, f)
		if err != nil {
			return nil, err
		}
		factors[i].Group = h
	}
	return productOf(degree, factors), nil
}

// WreathProduct returns base wr top in the imprimitive action, with a block for
// each moved point of top (one, if there is none) and GAP's generators.
func WreathProduct(ctx context.Context, base, top *Group) (*Group, error) {
	inner, outer := base.MovedPoints(), top.MovedPoints()
	size, blocks := max(1, len(inner)), max(1, len(outer))
	if err := checkDegree("the wreath product", size*blocks); err != nil {
		return nil, err
	}
	count := blocks*len(base.gens) + len(top.gens)
	if err := work.Reserve(ctx, "the generators of the wreath product", 4*float64(count)*float64(size*blocks)); err != nil {
		return nil, err
	}
	g, local := &Group{degree: size * blocks}, base.imagesOn(inner)
	for block := range blocks {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for _, p := range local {
			shifted := perm.Identity(g.degree)
			for j, image := range p {
				shifted[block*size+j] = int32(block*size) + image
			}
			g.gens = append(g.gens, shifted)
		}
	}
	for _, p := range top.imagesOn(outer) {
		g.gens = append(g.gens, permuteBlocks(p.Padded(blocks), size))
	}
	baseOrder, err := base.Order(ctx)
	if err != nil {
		return nil, err
	}
	topOrder, err := top.Order(ctx)
	if err != nil {
		return nil, err
	}
	g.claimed = new(big.Int).Exp(baseOrder, big.NewInt(int64(blocks)), nil)
	g.claimed.Mul(g.claimed, topOrder)
	if full, err := Symmetric(blocks).Order(ctx); err != nil || full.Cmp(topOrder) != 0 || baseOrder.Cmp(big.NewInt(int64(size))) != 0 {
		return g, err
	}
	return g, g.declareCyclicWreath(ctx, newOfDegree(size, local), blocks)
}

// declareCyclicWreath records the structure of base wr S_blocks if base, whose
// order is its degree, is generated by one cycle.
func (g *Group) declareCyclicWreath(ctx context.Context, base *Group, blocks int) error {
	if !base.IsAbelian() {
		return nil
	}
	gens, _, err := base.independentGenerators(ctx)
	if err != nil {
		return err
	}
	generator := perm.Identity(base.degree)
	for _, p := range gens {
		generator = generator.Mul(p)
	}
	if len(base.gens) == 1 {
		generator = base.gens[0]
	}
	cycles := generator.Cycles()
	if len(cycles) != 1 || len(cycles[0]) != base.degree {
		return nil
	}
	g.declared = &Structure{Kind: WreathKind, N: blocks, K: base.degree}
	for block := range blocks {
		for _, point := range cycles[0] {
			g.declared.Points = append(g.declared.Points, int32(block*base.degree)+point)
		}
	}
	return nil
}
