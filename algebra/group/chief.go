package group

// A chief series refines the normal series that actions and commutators give. An
// elementary abelian layer is a module, split by the MeatAxe. A perfect layer is
// chief when the normal closure of each class in it is the whole layer.

import (
	"context"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/meataxe"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// ChiefSeries returns normal subgroups from g down to the trivial group, with no other between two neighbours.
func (g *Group) ChiefSeries(ctx context.Context) ([]*Group, error) {
	type key struct{}
	return Memo(ctx, g, key{}, func() ([]*Group, error) {
		defer work.Start(ctx, "chief series", 0).Finish()
		s, err := g.shape(ctx)
		if err != nil {
			return nil, err
		}
		if s.is(SymmetricKind, AlternatingKind) && s.N > 4 {
			series := []*Group{g, g.trivialSubgroup()}
			if s.Kind == SymmetricKind {
				series = slices.Insert(series, 1, g.giantOf(AlternatingKind, s.Points))
			}
			return series, nil
		}
		series, err := g.chiefSeriesOfAction(ctx)
		if err != nil {
			return nil, err
		}
		return g.refine(ctx, series, g.trivialSubgroup())
	})
}

// chiefSeriesOfAction returns the start of a chief series. For a group that is not
// solvable, it reaches the kernel of the action on an orbit or on blocks.
func (g *Group) chiefSeriesOfAction(ctx context.Context) ([]*Group, error) {
	series := []*Group{g}
	solvable, err := g.IsSolvable(ctx)
	if solvable || err != nil {
		return series, err
	}
	var f *Homomorphism
	if orbits := g.Orbits(); len(orbits) > 1 {
		f, err = g.OrbitAction(ctx, orbits[0])
	} else {
		f, err = g.minimalBlockAction(ctx, orbits[0])
	}
	if f == nil {
		return series, err
	}
	above, err := f.image.ChiefSeries(ctx)
	if err != nil {
		return nil, err
	}
	for _, h := range above[1:] {
		preimage, err := f.PreimageOfGroup(ctx, h)
		if err != nil {
			return nil, err
		}
		series = append(series, preimage)
	}
	return series, nil
}

// refine continues the start of a chief series down to the normal subgroup bottom.
func (g *Group) refine(ctx context.Context, series []*Group, bottom *Group) ([]*Group, error) {
	top := series[len(series)-1]
	if same, err := bottom.ContainsGroup(ctx, top); same || err != nil {
		return series, err
	}
	middle, prime, err := g.between(ctx, top, bottom)
	switch {
	case err != nil:
		return nil, err
	case middle != nil:
		if series, err = g.refine(ctx, series, middle); err != nil {
			return nil, err
		}
		return g.refine(ctx, series, bottom)
	case prime == 0:
		return append(series, bottom), nil
	}
	below, err := g.submodules(ctx, top, bottom, prime)
	return append(series, below...), err
}

// between returns a normal subgroup strictly between two others, or else the prime
// of their elementary abelian quotient, or else neither: the quotient is chief.
func (g *Group) between(ctx context.Context, top, bottom *Group) (middle *Group, prime int, err error) {
	derived, err := top.DerivedSubgroup(ctx)
	if err != nil {
		return nil, 0, err
	}
	middle, err = g.strictlyBetween(ctx, top, bottom, derived.gens)
	if middle != nil || err != nil {
		return middle, 0, err
	}
	if abelian, err := bottom.ContainsGroup(ctx, derived); err != nil {
		return nil, 0, err
	} else if !abelian {
		middle, err = g.betweenInPerfect(ctx, top, bottom)
		return middle, 0, err
	}
	index, err := top.Index(ctx, bottom)
	if err != nil {
		return nil, 0, err
	}
	prime = primeDivisors(index, g.degree)[0]
	middle, err = g.strictlyBetween(ctx, top, bottom, powers(top.gens, prime))
	return middle, prime, err
}

// strictlyBetween returns the normal closure of bottom and elements of top, or nil if that is either of them.
func (g *Group) strictlyBetween(ctx context.Context, top, bottom *Group, elements []perm.Perm) (*Group, error) {
	if ok, err := bottom.containsAll(ctx, elements); ok || err != nil {
		return nil, err
	}
	middle, err := top.closureUnder(ctx, g.gens, bottom, elements)
	if middle == top {
		return nil, err
	}
	return middle, err
}

func (g *Group) betweenInPerfect(ctx context.Context, top, bottom *Group) (*Group, error) {
	seeds, err := top.factorSeeds(ctx)
	if err != nil {
		return nil, err
	}
	for _, x := range seeds {
		if middle, err := g.strictlyBetween(ctx, top, bottom, []perm.Perm{x.Padded(g.degree)}); middle != nil || err != nil {
			return middle, err
		}
	}
	return nil, nil
}

// factorSeeds returns elements, one of which has a proper normal closure in any
// perfect quotient of g that has a proper normal subgroup. In a direct product such
// a subgroup meets a factor, unless it is central and the factors have central elements too.
func (g *Group) factorSeeds(ctx context.Context) ([]perm.Perm, error) {
	s, err := g.shape(ctx)
	switch {
	case err != nil:
		return nil, err
	case s.is(SymmetricKind, AlternatingKind) && s.N > 4:
		return []perm.Perm{cycle(g.degree, s.Points[:3])}, nil
	case !s.is(ProductKind):
		return g.normalSeeds(ctx)
	}
	var seeds []perm.Perm
	for _, f := range s.Factors {
		own, err := f.Group.factorSeeds(ctx)
		if err != nil {
			return nil, err
		}
		for _, x := range own {
			seeds = append(seeds, f.Embed(x))
		}
	}
	return seeds, nil
}

// submodules returns the terms after top of a chief series through an elementary abelian layer.
func (g *Group) submodules(ctx context.Context, top, bottom *Group, p int) ([]*Group, error) {
	basis, err := top.basisModulo(ctx, bottom)
	if err != nil || len(basis) == 1 {
		return []*Group{bottom}, err
	}
	matrices, err := g.layerMatrices(ctx, top, bottom, basis, p)
	if err != nil {
		return nil, err
	}
	flag, ends, err := meataxe.CompositionSeries(ctx, p, len(basis), matrices)
	if err != nil {
		return nil, err
	}
	series, start := []*Group{bottom}, 0
	for _, end := range ends[:len(ends)-1] {
		var gens []perm.Perm
		for _, vector := range flag[start:end] {
			x := perm.Identity(g.degree)
			for i, exponent := range vector {
				if exponent != 0 {
					x = x.Mul(basis[i].Pow(exponent))
				}
			}
			gens = append(gens, x)
		}
		next, err := top.extension(ctx, series[0], gens, power(p, len(gens)))
		if err != nil {
			return nil, err
		}
		series, start = slices.Insert(series, 0, next), end
	}
	return series, nil
}

// extension returns the subgroup generated by h and gens, in which h has the given index.
func (g *Group) extension(ctx context.Context, h *Group, gens []perm.Perm, index *big.Int) (*Group, error) {
	order, err := h.Order(ctx)
	if err != nil {
		return nil, err
	}
	return g.subgroup(ctx, slices.Concat(gens, h.gens), new(big.Int).Mul(order, index))
}

// basisModulo returns generators that are independent modulo n, by which g has an elementary abelian quotient.
func (g *Group) basisModulo(ctx context.Context, n *Group) ([]perm.Perm, error) {
	index, err := g.Index(ctx, n)
	if err != nil {
		return nil, err
	}
	prime := big.NewInt(int64(primeDivisors(index, g.degree)[0]))
	var basis []perm.Perm
	for _, x := range g.gens {
		if index.BitLen() == 1 {
			break
		}
		inside, err := n.Contains(ctx, x)
		if err == nil && !inside {
			basis, index = append(basis, x), new(big.Int).Quo(index, prime)
			n, err = g.extension(ctx, n, []perm.Perm{x}, prime)
		}
		if err != nil {
			return nil, err
		}
	}
	return basis, nil
}

// layerMatrices reads coordinates from the homomorphism that takes the basis to disjoint p-cycles.
func (g *Group) layerMatrices(ctx context.Context, top, bottom *Group, basis []perm.Perm, p int) ([]meataxe.Matrix, error) {
	points := perm.Identity(len(basis) * p)
	cycles := make([]perm.Perm, len(basis)+len(bottom.gens))
	for i := range basis {
		cycles[i] = cycle(len(points), points[i*p:(i+1)*p])
	}
	f, err := top.homomorphism(ctx, slices.Concat(basis, bottom.gens), New(cycles), true)
	if err != nil {
		return nil, err
	}
	matrices := make([]meataxe.Matrix, len(g.gens))
	for k, s := range g.gens {
		for _, x := range basis {
			image, err := f.Image(ctx, x.Conjugate(s))
			if err != nil {
				return nil, err
			}
			row := make([]int, len(basis))
			for j := range row {
				row[j] = int(image[j*p]) - j*p
			}
			matrices[k] = append(matrices[k], row)
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	return matrices, nil
}
