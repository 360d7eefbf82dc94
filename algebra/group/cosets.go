package group

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/chain"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// CosetRepresentative returns the least element of the right coset g x.
func (g *Group) CosetRepresentative(ctx context.Context, x perm.Perm) (perm.Perm, error) {
	c, err := g.chain(ctx)
	if err != nil {
		return nil, err
	}
	least := slices.Clone(x.Padded(max(g.degree, x.Degree())))
	c.LeastInCoset(least)
	return least, nil
}

// cosets returns the least element of each right coset of h, and how the generators permute the cosets.
func (g *Group) cosets(ctx context.Context, h *Group) (least, images []perm.Perm, err error) {
	index, err := g.Index(ctx, h)
	if err != nil {
		return nil, nil, err
	}
	base, err := g.baseForSubgroups(ctx)
	if err != nil {
		return nil, nil, err
	}
	if err := work.Reserve(ctx, "the list of cosets", toFloat(index)*float64(4*(g.degree+len(base)+len(g.gens))+100)); err != nil {
		return nil, nil, err
	}
	c, err := h.chain(ctx)
	if err != nil {
		return nil, nil, err
	}
	task := work.Start(ctx, "cosets", index.Int64())
	defer task.Finish()
	least, images = []perm.Perm{perm.Identity(g.degree)}, make([]perm.Perm, len(g.gens))
	seen, product := newElementSet(base), make(perm.Perm, max(g.degree, h.degree))
	seen.number(least[0])
	for i := 0; i < len(least); i++ {
		if err := ctx.Err(); err != nil {
			return nil, nil, err
		}
		for k, s := range g.gens {
			copy(product, least[i].Mul(s).Padded(len(product)))
			c.LeastInCoset(product)
			number := seen.number(product)
			if images[k] = append(images[k], int32(number)); number == len(least) {
				least = append(least, slices.Clone(product[:g.degree]))
			}
		}
		task.Add(1)
	}
	return least, images, nil
}

// RightTransversal returns the least element of each right coset of the subgroup h, the identity first.
func (g *Group) RightTransversal(ctx context.Context, h *Group) ([]perm.Perm, error) {
	least, _, err := g.cosets(ctx, h)
	return least, err
}

// CosetAction returns the action of g on the right cosets of h, in the order of RightTransversal.
func (g *Group) CosetAction(ctx context.Context, h *Group) (*Homomorphism, error) {
	images, err := g.cosetImages(ctx, h)
	if err != nil {
		return nil, err
	}
	return g.Action(ctx, images)
}

func (g *Group) cosetImages(ctx context.Context, h *Group) ([]perm.Perm, error) {
	index, err := g.Index(ctx, h)
	if err != nil {
		return nil, err
	}
	if index.Cmp(big.NewInt(MaxDegree)) > 0 {
		return nil, fmt.Errorf("the action on cosets has %.10g points, more than the limit of %d", new(big.Float).SetInt(index), MaxDegree)
	}
	_, images, err := g.cosets(ctx, h)
	return images, err
}

// Quotient returns a homomorphism whose kernel is the normal subgroup n.
func (g *Group) Quotient(ctx context.Context, n *Group) (*Homomorphism, error) {
	const regularUpTo = 128
	if ok, err := g.IsNormal(ctx, n); err != nil {
		return nil, err
	} else if !ok {
		return nil, errors.New("the second group is not a normal subgroup of the first")
	}
	index, err := g.Index(ctx, n)
	if err != nil {
		return nil, err
	}
	if n, err = g.subgroup(ctx, n.gens, n.claimed); err != nil {
		return nil, err
	}
	f, err := g.blockAction(ctx, chain.Orbits(g.degree, n.gens))
	if err != nil || f.image.claimed.Cmp(index) == 0 {
		return f, err
	}
	if index.Cmp(big.NewInt(regularUpTo)) <= 0 {
		return g.CosetAction(ctx, n)
	}
	// Each further orbit is on the cosets of a subgroup that misses part of the kernel so far.
	for f.image.claimed.Cmp(index) != 0 {
		h, err := g.largeSubgroupAvoiding(ctx, n, f.kernel)
		if err != nil {
			return nil, err
		}
		images, err := g.cosetImages(ctx, h)
		if err != nil {
			return nil, err
		}
		for k, p := range images {
			if err := checkDegree("the quotient", f.image.degree+len(p)); err != nil {
				return nil, err
			}
			for i := range p {
				p[i] += int32(f.image.degree)
			}
			images[k] = slices.Concat(f.image.gens[k], p)
		}
		if f, err = g.Action(ctx, images); err != nil {
			return nil, err
		}
	}
	return f, nil
}

// largeSubgroupAvoiding returns a subgroup that contains h and does not contain avoided.
func (g *Group) largeSubgroupAvoiding(ctx context.Context, h, avoided *Group) (*Group, error) {
	const randomCandidates = 20
	c, err := g.chain(ctx)
	if err != nil {
		return nil, err
	}
	var candidates []perm.Perm
	rng := chain.NewRand()
	for level := range slices.Backward(c.Levels) {
		candidates = append(candidates, c.From(level).Random(rng), c.From(level).Random(rng))
	}
	for range randomCandidates {
		candidates = append(candidates, c.Random(rng))
	}
	for i := 0; i < len(candidates); i++ {
		if ok, err := h.Contains(ctx, candidates[i]); err != nil {
			return nil, err
		} else if ok {
			continue
		}
		larger, err := g.subgroup(ctx, append(slices.Clip(h.gens), candidates[i]), nil)
		if err != nil {
			return nil, err
		}
		if ok, err := larger.ContainsGroup(ctx, avoided); err != nil {
			return nil, err
		} else if !ok {
			h = larger
		} else if primes := primesOfOrders(candidates[i : i+1]); len(primes) > 0 {
			candidates = append(candidates, candidates[i].Pow(primes[rng.IntN(len(primes))]))
		}
	}
	return h, nil
}
