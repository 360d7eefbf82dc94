// Generalised characters that cost little or no group computation: linear and
// permutation characters, tensor products, and the operations
//
//	psi^p chi (g) = chi(g^p)    and    (chi^p - psi^p chi) / p
//
// for primes p. The norm of a function is at most the square of its largest value,
// and that of a product with an irreducible at most the square of the other factor's.

package irreducible

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
)

// linearCharacters returns the characters of G/G', or none if G is perfect.
func (s *space) linearCharacters(ctx context.Context) ([]function, error) {
	derived, err := s.group.DerivedSubgroup(ctx)
	if err != nil {
		return nil, err
	}
	if perfect, err := derived.ContainsGroup(ctx, s.group); perfect || err != nil {
		return nil, err
	}
	projection, err := s.group.Quotient(ctx, derived)
	if err != nil {
		return nil, err
	}
	quotient, err := newSpace(ctx, projection.Range(), s)
	if err != nil {
		return nil, err
	}
	cosets := make([]int32, s.count)
	for _, f := range s.families {
		image, err := projection.Image(ctx, s.representatives[f.members[0]])
		if err != nil {
			return nil, err
		}
		coset, err := quotient.classes.ClassOf(ctx, image)
		if err != nil {
			return nil, err
		}
		for _, class := range f.members {
			cosets[class] = quotient.power(int32(coset), s.exponentIn[class])
		}
	}
	characters, err := monomialCharacters(ctx, quotient)
	for i, lambda := range characters {
		characters[i] = lambda.composed(cosets)
	}
	return characters, err
}

// permutationCharacters returns the characters of the actions on the orbits.
func (s *space) permutationCharacters(ctx context.Context) ([]function, error) {
	var characters []function
	seen := functionSet{}
	for _, orbit := range s.group.Orbits() {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		pi := make(function, s.count)
		for class, g := range s.representatives {
			for _, point := range orbit {
				if g[point] == point {
					pi[class]++
				}
			}
		}
		if len(orbit) > 1 && seen.add(pi) {
			characters = append(characters, pi)
		}
	}
	return characters, nil
}

// powerOperations returns generalised characters made from a character by power maps.
func (s *space) powerOperations(chi function) []function {
	degree := float64(chi[0])
	var results []function
	for _, p := range arith.PrimeDivisors(s.exponent) {
		if degree*degree >= maxNorm {
			break
		}
		adams := chi.composed(s.powerMap(p))
		if math.Pow(degree, 2*float64(p)) < min(maxNorm, 16*s.size*s.size) {
			power := make(function, s.count)
			for class, value := range chi {
				power[class] = s.Sub(s.Pow(value, uint64(p)), adams[class])
			}
			scale(s.Field, power, s.Inverse(uint64(p)))
			results = append(results, power)
		}
		results = append(results, adams)
	}
	return results
}

// A factor is a small irreducible character that all others are multiplied by.
type factor struct {
	values function
	done   int // how many irreducibles it has been multiplied by
}

// addProducts offers products and powers until they give no new irreducible.
func (u *search) addProducts(ctx context.Context) error {
	for !u.known.complete() && u.leaders < len(u.known.leaders) {
		fresh := slices.Clone(u.known.leaders[u.leaders:])
		u.leaders = len(u.known.leaders)
		slices.SortStableFunc(fresh, func(a, b function) int { return cmp.Compare(a[0], b[0]) })
		var characters []function
		for _, chi := range fresh {
			if err := ctx.Err(); err != nil {
				return err
			}
			if chi[0] > 1 {
				u.considerFactor(chi)
				characters = append(characters, u.powerOperations(chi)...)
			}
		}
		for i := range u.factors {
			if err := ctx.Err(); err != nil {
				return err
			}
			f := &u.factors[i]
			for _, chi := range u.known.leaders[f.done:] {
				if chi[0] > 1 {
					characters = append(characters, u.product(f.values, chi))
				}
			}
			f.done = len(u.known.leaders)
		}
		if err := u.offer(ctx, characters); err != nil {
			return err
		}
	}
	return nil
}

// considerFactor makes chi a factor if it is among the smallest or the most faithful so far.
func (u *search) considerFactor(chi function) {
	const wanted = 2
	if u.kernel == nil {
		u.kernel = slices.Repeat([]bool{true}, u.count)
	}
	smaller, useful := 0, false
	for _, f := range u.factors {
		if f.values[0] <= chi[0] {
			smaller++
		}
	}
	for class, value := range chi {
		if u.kernel[class] && value != chi[0] {
			u.kernel[class], useful = false, true
		}
	}
	if (useful || smaller < wanted) && float64(chi[0])*float64(chi[0]) < maxNorm {
		u.factors = append(u.factors, factor{values: chi})
	}
}
