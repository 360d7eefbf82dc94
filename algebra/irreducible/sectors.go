// The eigenspaces of a few small class sums cut the class functions into sectors, each
// spanned by some of the irreducibles. The component of a generalised character in a
// sector is again one, so each sector has a lattice of its own. Reduction takes cubic
// time or more, and groups with many classes usually have small ones, so this pays well.

package irreducible

import (
	"context"
	"math/rand/v2"
	"slices"
)

// Estimates in nanoseconds, which decide whether a class sum is worth its price.
const (
	latticeCost       = 15   // times the cube of the dimension
	listedClassCost   = 50   // to find the class of an element in a table
	searchedClassCost = 2000 // and without one,
	pointCost         = 20   // plus this for each point
)

// A sector is the span of some irreducible characters.
type sector struct {
	regular   function // the sum of chi(1) chi over them
	dimension int
	basis     []function // orthogonal; nil for the whole space
	scales    []uint64   // the inverses of their norms
}

// component returns the component in the sector of a function with the given form.
func (s *space) component(in *sector, f function, w form) function {
	if in.basis == nil {
		return slices.Clone(f)
	}
	component := make(function, s.count)
	for i, b := range in.basis {
		if product := w.residue(b); product != 0 {
			s.AddMultiple(component, b, s.Mul(product, in.scales[i]))
		}
	}
	return component
}

// normIn returns the norm of the component of a generalised character.
func (s *space) normIn(in *sector, f function, w form) int64 {
	if in.basis == nil {
		return w.at(f)
	}
	var norm uint64
	for i, b := range in.basis {
		product := w.residue(b)
		norm = s.Add(norm, s.Mul(s.Mul(product, product), in.scales[i]))
	}
	return s.Symmetric(norm)
}

// widen adds f to the span of a sector's basis, and reports whether that grew.
func (s *space) widen(in *sector, f function) bool {
	w := s.form(f)
	if in.dimension > 0 {
		s.addMultiple(f, s.component(in, f, w), -1)
	}
	norm := w.residue(f)
	if norm != 0 {
		in.basis, in.scales, in.dimension = append(in.basis, f), append(in.scales, s.Inverse(norm)), in.dimension+1
	}
	return norm != 0
}

// sectors returns the eigenspaces of the class sums that are worth it, and those classes.
func (s *space) sectors(ctx context.Context) ([]*sector, []int32, error) {
	sp := newSplitter(s, nil)
	sectors := []*sector{{regular: sp.parts[0], dimension: s.count}}
	// Beyond this order a sum of squares of degrees may vanish modulo the prime.
	if s.size >= maxNorm {
		return sectors, nil, nil
	}
	lookup := float64(listedClassCost)
	if s.classes.ByIndex() == nil {
		lookup = float64(searchedClassCost + pointCost*s.group.Degree())
	}
	var used []int32
	var shortfall function
	for _, class := range s.classesBySize() {
		var saving float64
		for _, part := range sectors {
			d := float64(part.dimension)
			saving += latticeCost * d * d * d
		}
		if float64(s.count)*(s.sizes[class]*lookup+float64(s.count*latticeCost)) > saving {
			break
		}
		if shortfall == nil {
			shortfall = sp.shortfall()
		}
		if shortfall[class] == 0 {
			continue
		}
		matrix, err := sp.classMatrix(ctx, class)
		if err != nil {
			return nil, nil, err
		}
		refined := make([][]*sector, len(sectors))
		err = forEach(ctx, len(sectors), 100*s.count, func(ctx context.Context, _, i int) (err error) {
			refined[i], err = sp.refine(ctx, matrix, sectors[i])
			return err
		})
		if err != nil {
			return nil, nil, err
		}
		sectors, used, shortfall, sp.parts = slices.Concat(refined...), append(used, class), nil, nil
		for _, part := range sectors {
			sp.parts = append(sp.parts, part.regular)
		}
	}
	return sectors, used, nil
}

// refine returns the eigenspaces in a sector, spanned by components of random vectors.
func (sp *splitter) refine(ctx context.Context, matrix classMatrix, whole *sector) ([]*sector, error) {
	if !sp.splits(matrix, whole.regular) {
		return []*sector{whole}, nil
	}
	projections, powers, err := sp.projections(ctx, matrix, whole.regular)
	if err != nil {
		return nil, err
	}
	parts := make([]*sector, len(projections))
	for i, q := range projections {
		parts[i] = &sector{regular: sp.combination(powers, q)}
		sp.widen(parts[i], slices.Clone(parts[i].regular))
	}
	rng := rand.New(rand.NewPCG(1, 2))
	full := make([]bool, len(parts))
	for missing := whole.dimension - len(parts); missing > 0; {
		if !slices.Contains(full, false) {
			return nil, inconsistency("the eigenspaces of a class sum are too small")
		}
		powers[0] = make(function, whole.dimension)
		for i := range powers[0] {
			powers[0][i] = rng.Uint64N(sp.P)
		}
		if whole.basis != nil {
			powers[0] = sp.combination(whole.basis, powers[0])
		}
		for i := range powers[1:] {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			powers[i+1] = sp.apply(matrix, powers[i])
		}
		for i, part := range parts {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			if full[i] = full[i] || !sp.widen(part, sp.combination(powers, projections[i])); !full[i] {
				missing--
			}
		}
	}
	return parts, nil
}

// centralKey identifies the sector of an irreducible or of a sum of chi(1) chi.
func (s *space) centralKey(f function, classes []int32) uint64 {
	key := f.composed(classes)
	scale(s.Field, key, s.Inverse(f[0]))
	return key.fingerprint()
}
