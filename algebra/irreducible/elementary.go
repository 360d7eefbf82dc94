// Characters induced from the elementary subgroups H = <x> x P, with P a Sylow
// p-subgroup of the centralizer of a p'-element x. By Brauer's theorem they span
// all generalised characters. For y in P and a linear character lambda of <x>,
//
//	Ind(lambda psi)(C) = |C(g)|/|H| sum over x^i y in C of lambda(x^i) psi(y),
//
// and every x^i y is a power of x y, so only the class of x y has to be looked up.

package irreducible

import (
	"cmp"
	"context"
	"math/big"
	"slices"
	"sync"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
)

const minSample = 256

// An elementary describes an elementary subgroup.
type elementary struct {
	class int32 // of x
	prime int   // 0 if the subgroup is <x>
	size  float64
	// A Sylow subgroup can have far more characters than the group, most of them inducing
	// to the same. If it has more than this many, a sample is induced.
	sample int
	sylow  *space // once it is known
}

// elementarySubgroups lists the maximal cyclic subgroups and the maximal elementary
// ones that are not cyclic, up to conjugacy, the largest first.
func (s *space) elementarySubgroups() []elementary {
	subgroups := s.maximalElementary(0, func(*family) float64 { return 1 })
	for _, p := range arith.PrimeDivisors(s.exponent) {
		subgroups = append(subgroups, s.maximalElementary(int(p), func(f *family) float64 {
			if f.order%int(p) == 0 {
				return 0
			}
			return primePart(s.classes.CentralizerOrder(int(f.members[0])), p)
		})...)
	}
	slices.SortStableFunc(subgroups, func(a, b elementary) int { return cmp.Compare(b.size, a.size) })
	return subgroups
}

func primePart(n *big.Int, p int64) float64 {
	var quotient, remainder big.Int
	part, prime := 1.0, big.NewInt(p)
	for quotient.QuoRem(n, prime, &remainder); remainder.Sign() == 0; quotient.QuoRem(&quotient, prime, &remainder) {
		part *= float64(p)
	}
	return part
}

// maximalElementary is given the order of P for each x, or 0 where p divides the order of x.
func (s *space) maximalElementary(prime int, sylowOrder func(*family) float64) []elementary {
	sylow, covered := make([]float64, len(s.families)), make([]bool, len(s.families))
	for i := range s.families {
		sylow[i] = sylowOrder(&s.families[i])
	}
	for i, f := range s.families {
		for _, class := range f.powers {
			j := s.familyIndex[class]
			index := float64(f.order / s.families[j].order)
			inLarger := index > 1 && sylow[j] == sylow[i]
			isCyclic := prime != 0 && index == sylow[j]
			covered[j] = covered[j] || inLarger || isCyclic
		}
	}
	var subgroups []elementary
	for i, f := range s.families {
		if sylow[i] > 0 && !covered[i] {
			subgroups = append(subgroups, elementary{class: f.members[0], prime: prime, size: float64(f.order) * sylow[i], sample: max(minSample, s.count)})
		}
	}
	return subgroups
}

// induced returns the distinct characters induced from the irreducibles of a subgroup.
func (s *space) induced(ctx context.Context, h *elementary) ([]function, error) {
	folded, err := s.foldedCharacters(ctx, h)
	if err != nil {
		return nil, err
	}
	n := s.familyOf(h.class).order
	roots := s.rootPowers(n)
	scale(s.Field, roots, s.Inverse(uint64(n)))
	// The class of x^i y, for each class of x y.
	targets := make([][]int32, s.count)
	var characters []function
	seen := functionSet{}
	for _, psi := range folded {
		for class, weight := range psi {
			if weight != 0 && targets[class] == nil {
				targets[class] = s.coset(int32(class), n)
			}
		}
		for lambda := range n {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			f := make(function, s.count)
			for class, weight := range psi {
				if weight == 0 {
					continue
				}
				k := 0
				for _, target := range targets[class] {
					f[target] = s.Add(f[target], s.Mul(weight, roots[k]))
					if k += lambda; k >= n {
						k -= n
					}
				}
			}
			if f = s.product(f, s.centralizers); seen.add(f) {
				characters = append(characters, f)
			}
		}
	}
	return characters, nil
}

// coset returns the classes of the x^i y, given that of x y and the order n of x.
func (s *space) coset(class int32, n int) []int32 {
	m := s.familyOf(class).order / n
	classes := make([]int32, n)
	for k := range n {
		classes[(1+k*m)%n] = s.power(class, 1+k*m)
	}
	return classes
}

// foldedCharacters returns, for the irreducibles psi of P, the distinct functions
// that take a class C to 1/|P| times the sum of psi(y) over the y with x y in C.
func (s *space) foldedCharacters(ctx context.Context, h *elementary) ([]function, error) {
	if h.prime == 0 {
		folded := make(function, s.count)
		folded[h.class] = 1
		return []function{folded}, nil
	}
	if err := s.findSylow(ctx, h); err != nil {
		return nil, err
	}
	sub := h.sylow
	fusion, err := s.fusion(ctx, h.class, sub)
	if err != nil {
		return nil, err
	}
	var folded []function
	var mutex sync.Mutex
	seen := functionSet{}
	_, err = sub.eachMonomialCharacter(ctx, h.sample, func(_ int, psi function) {
		f := make(function, s.count)
		for y, value := range psi {
			if value != 0 {
				f[fusion[y]] = s.Add(f[fusion[y]], s.Mul(value, sub.densities[y]))
			}
		}
		mutex.Lock()
		defer mutex.Unlock()
		if seen.add(f) {
			folded = append(folded, f)
		}
	})
	// The rest of the search should not depend on the number of cores.
	slices.SortFunc(folded, slices.Compare)
	return folded, err
}

func (s *space) findSylow(ctx context.Context, h *elementary) error {
	if h.sylow != nil {
		return nil
	}
	centralizer, err := s.classes.Centralizer(ctx, int(h.class))
	if err != nil {
		return err
	}
	sylow, err := centralizer.Sylow(ctx, h.prime)
	if err != nil {
		return err
	}
	h.sylow, err = newSpace(ctx, sylow, s)
	return err
}

// fusion returns the class of x y for each class y of a subgroup of the centralizer
// of x, whose order is prime to that of x.
func (s *space) fusion(ctx context.Context, x int32, sub *space) ([]int32, error) {
	fusion, n := make([]int32, sub.count), s.familyOf(x).order
	return fusion, forEach(ctx, len(sub.families), int(min(s.size, 5000)), func(ctx context.Context, _, i int) error {
		f := &sub.families[i]
		class, err := s.classes.ClassOfProduct(ctx, s.representatives[x], sub.representatives[f.members[0]])
		if err != nil {
			return err
		}
		one := n * arith.InverseMod(n%f.order, f.order) // 0 modulo n and 1 modulo the order of y
		for _, y := range f.members {
			fusion[y] = s.power(int32(class), 1+(sub.exponentIn[y]-1)*one)
		}
		return nil
	})
}
