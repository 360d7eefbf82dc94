package group

import (
	"context"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// descend returns g, next(g), next(next(g)), ... for as long as they get smaller.
func (g *Group) descend(ctx context.Context, next func(*Group) (*Group, error)) ([]*Group, error) {
	series := []*Group{g}
	for last := g; ; {
		h, err := next(last)
		if err != nil {
			return nil, err
		}
		if same, err := h.ContainsGroup(ctx, last); same || err != nil {
			return series, err
		}
		series, last = append(series, h), h
	}
}

// DerivedSeries returns g, its derived subgroup, and so on down to the first perfect group.
func (g *Group) DerivedSeries(ctx context.Context) ([]*Group, error) {
	return g.descend(ctx, func(h *Group) (*Group, error) { return h.DerivedSubgroup(ctx) })
}

// LowerCentralSeries returns g, [g, g], [[g, g], g], ... until it stops descending.
func (g *Group) LowerCentralSeries(ctx context.Context) ([]*Group, error) {
	type key struct{}
	return Memo(ctx, g, key{}, func() ([]*Group, error) {
		return g.descend(ctx, func(h *Group) (*Group, error) {
			if s, err := h.formula(ctx); err != nil || h == g || s.is(AlternatingKind) && s.N > 4 {
				return h.DerivedSubgroup(ctx)
			}
			return g.commutator(ctx, h, g)
		})
	})
}

// UpperCentralSeries returns the hypercentre, ..., the second centre, the centre and the trivial group.
func (g *Group) UpperCentralSeries(ctx context.Context) ([]*Group, error) {
	series := []*Group{g.trivialSubgroup()}
	centre, err := g.Centre(ctx)
	if err != nil || centre.IsTrivial() {
		return series, err
	}
	if centre == g {
		return []*Group{g, series[0]}, nil
	}
	classes, err := g.Classes(ctx)
	if err != nil {
		return nil, err
	}
	for centre != series[0] {
		series = slices.Insert(series, 0, centre)
		for i := range classes.Len() {
			x := classes.Representative(i)
			with := make([]perm.Perm, len(g.gens))
			for k, s := range g.gens {
				with[k] = x.Commutator(s)
			}
			central, err := series[0].containsAll(ctx, with)
			if central {
				centre, err = g.enlarged(ctx, centre, x)
			}
			if err != nil {
				return nil, err
			}
		}
	}
	return series, nil
}

// enlarged returns the normal closure of the normal subgroup n and x, which is n itself if it contains x.
func (g *Group) enlarged(ctx context.Context, n *Group, x perm.Perm) (*Group, error) {
	if ok, err := n.Contains(ctx, x); ok || err != nil {
		return n, err
	}
	return g.closure(ctx, n, []perm.Perm{x})
}

func endsTrivially(series []*Group, err error) (bool, error) {
	return err == nil && series[len(series)-1].IsTrivial(), err
}

// isPGroup reports whether the order is a power of a prime, or 1.
func (g *Group) isPGroup(ctx context.Context) (bool, error) {
	primes := primesOfOrders(g.gens)
	if len(primes) != 1 {
		return len(primes) == 0, nil
	}
	order, err := g.Order(ctx)
	if err != nil {
		return false, err
	}
	_, rest := splitPrime(order, primes[0])
	return rest.BitLen() == 1, nil
}

// IsPerfect reports whether g is its own derived subgroup.
func (g *Group) IsPerfect(ctx context.Context) (bool, error) {
	derived, err := g.DerivedSubgroup(ctx)
	return derived == g, err
}

// IsSolvable reports whether the derived series reaches the trivial group.
func (g *Group) IsSolvable(ctx context.Context) (bool, error) {
	if ok, err := g.isPGroup(ctx); ok || err != nil {
		return ok, err
	}
	return endsTrivially(g.DerivedSeries(ctx))
}

// IsNilpotent reports whether the lower central series reaches the trivial group.
func (g *Group) IsNilpotent(ctx context.Context) (bool, error) {
	if ok, err := g.isPGroup(ctx); ok || err != nil {
		return ok, err
	}
	return endsTrivially(g.LowerCentralSeries(ctx))
}

// IsSupersolvable reports whether all chief factors have prime order.
func (g *Group) IsSupersolvable(ctx context.Context) (bool, error) {
	if ok, err := g.IsNilpotent(ctx); ok || err != nil {
		return ok, err
	}
	derived, err := g.DerivedSubgroup(ctx)
	if err != nil {
		return false, err
	}
	if ok, err := derived.IsNilpotent(ctx); !ok {
		return false, err
	}
	series, err := g.ChiefSeries(ctx)
	if err != nil {
		return false, err
	}
	for i, h := range series[1:] {
		if index, err := series[i].Index(ctx, h); err != nil || !index.IsInt64() || !arith.IsPrime(index.Int64()) {
			return false, err
		}
	}
	return true, nil
}

// IsSimple reports whether g has exactly two normal subgroups.
func (g *Group) IsSimple(ctx context.Context) (bool, error) {
	if g.IsAbelian() {
		_, orders, err := g.independentGenerators(ctx)
		return len(orders) == 1 && arith.IsPrime(orders[0]), err
	}
	if ok, err := g.IsPerfect(ctx); !ok {
		return false, err
	}
	series, err := g.ChiefSeries(ctx)
	return len(series) == 2, err
}

// NormalSubgroups returns all normal subgroups, the larger ones first.
func (g *Group) NormalSubgroups(ctx context.Context) ([]*Group, error) {
	type key struct{}
	return Memo(ctx, g, key{}, func() ([]*Group, error) {
		if s, err := g.shape(ctx); err != nil || s.is(SymmetricKind, AlternatingKind) {
			return g.ChiefSeries(ctx)
		}
		seeds, err := g.normalSeeds(ctx)
		if err != nil {
			return nil, err
		}
		return g.joinsOf(ctx, seeds)
	})
}

// normalSeeds returns an element of each rational class of prime power order. Every
// normal subgroup is the normal closure of some of them.
func (g *Group) normalSeeds(ctx context.Context) ([]perm.Perm, error) {
	classes, err := g.Classes(ctx)
	if err != nil {
		return nil, err
	}
	rational, err := classes.Rational(ctx)
	if err != nil {
		return nil, err
	}
	if err := work.Reserve(ctx, "the class representatives", 4*float64(len(rational))*float64(g.degree+8)); err != nil {
		return nil, err
	}
	var seeds []perm.Perm
	for _, members := range rational[1:] {
		if _, _, ok := arith.PrimePower(classes.ElementOrder(members[0])); ok {
			seeds = append(seeds, classes.Representative(members[0]))
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	return seeds, nil
}

// joinsOf finds each normal subgroup once, from the one that its earlier seeds
// generate: a closure that gains a seed before the one added is met elsewhere.
func (g *Group) joinsOf(ctx context.Context, seeds []perm.Perm) ([]*Group, error) {
	task := work.Start(ctx, "normal subgroups", 0)
	defer task.Finish()
	var found []*Group
	var extend func(n *Group, outside []perm.Perm, from int) error
	extend = func(n *Group, outside []perm.Perm, from int) error {
		found = append(found, n)
		task.Add(1)
		if len(found)%1024 == 0 {
			if err := work.Reserve(ctx, "the normal subgroups", 1024*float64(4096+400*g.degree)); err != nil {
				return err
			}
		}
	seeds:
		for i := from; i < len(outside); i++ {
			larger, err := g.closure(ctx, n, outside[i:i+1])
			if err != nil {
				return err
			}
			var rest []perm.Perm
			for j, x := range outside {
				inside, err := larger.Contains(ctx, x)
				switch {
				case err != nil:
					return err
				case !inside:
					rest = append(rest, x)
				case j < i:
					continue seeds
				}
			}
			if err := extend(larger, rest, i); err != nil {
				return err
			}
		}
		return nil
	}
	if err := extend(g.trivialSubgroup(), seeds, 0); err != nil {
		return nil, err
	}
	orders := make(map[*Group]*big.Int, len(found))
	for _, n := range found {
		order, err := n.Order(ctx)
		if err != nil {
			return nil, err
		}
		orders[n] = order
	}
	slices.SortStableFunc(found, func(a, b *Group) int { return orders[b].Cmp(orders[a]) })
	return found, nil
}
