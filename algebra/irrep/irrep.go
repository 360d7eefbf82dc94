// Package irrep computes the irreducible representations of a supersolvable group:
// as monomial matrices over the cyclotomics, and over any finite field whose
// characteristic does not divide the order of the group.
//
// Nothing here needs the conjugacy classes. All values are safe for concurrent use.
package irrep

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"math"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/internal/monomial"
	"github.com/burnside-kernel/burnside/algebra/pc"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// ErrNotSupersolvable reports a group with a chief factor whose order is not prime.
var ErrNotSupersolvable = errors.New("the group is not supersolvable")

const maxKernelPoints = 1 << 22

var (
	errExponent = errors.New("the exponent of the group is above the limit of 2^30")
	errKernel   = errors.New("for a kernel, the dimension times the order of the entries must be at most 2^22")
)

// A Series is a chief series with factors of prime order. It determines the
// representations: their matrices and their order.
type Series struct {
	sequence *pc.Sequence
	steps    []monomial.Step
	roots    monomial.Roots
}

// SeriesOf returns a chief series of g, or ErrNotSupersolvable, and keeps it on g.
func SeriesOf(ctx context.Context, g *group.Group) (*Series, error) {
	type key struct{}
	return group.Memo(ctx, g, key{}, func() (*Series, error) {
		sequence, err := pc.ChiefSequenceOf(ctx, g)
		if errors.Is(err, pc.ErrNotSolvable) {
			return nil, ErrNotSupersolvable
		} else if err != nil {
			return nil, err
		}
		return NewSeries(ctx, sequence)
	})
}

// NewSeries returns the series of a pcgs, or ErrNotSupersolvable if a term is not normal.
func NewSeries(ctx context.Context, sequence *pc.Sequence) (*Series, error) {
	s := &Series{sequence: sequence}
	generators, primes := sequence.Generators(), sequence.RelativeOrders()
	inverses := make([]perm.Perm, len(generators))
	for i, g := range generators {
		inverses[i] = g.Inverse()
	}
	for i, g := range slices.Backward(generators) {
		step := monomial.Step{Prime: primes[i], Power: s.word(g.Pow(primes[i]))}
		for _, inverse := range slices.Backward(inverses[:i]) {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			w := s.word(g.Conjugate(inverse))
			if int(w[0].Gen) > len(s.steps) {
				return nil, ErrNotSupersolvable
			}
			step.Conjugates = append(step.Conjugates, w)
		}
		s.steps = append(s.steps, step)
	}
	var err error
	s.roots, err = exponentMultiple(ctx, sequence)
	return s, err
}

// exponentMultiple returns a multiple of the exponent. The order of an element, if it
// is a prime power, divides that of the group and is the length of one of its cycles.
func exponentMultiple(ctx context.Context, sequence *pc.Sequence) (monomial.Roots, error) {
	longest := 0
	for _, orbit := range sequence.Group().Orbits() {
		longest = max(longest, len(orbit))
	}
	multiple, parts := 1, map[int]int{}
	for _, p := range sequence.RelativeOrders() {
		if part := max(parts[p], 1) * p; part <= longest && multiple <= monomial.MaxRoots {
			parts[p], multiple = part, multiple*p
		}
	}
	if multiple <= monomial.MaxRoots {
		return monomial.Roots(multiple), nil
	}
	exponent, err := sequence.Group().Exponent(ctx)
	if err != nil {
		return 0, err
	}
	if exponent.Cmp(big.NewInt(monomial.MaxRoots)) > 0 {
		return 0, errExponent
	}
	return monomial.Roots(exponent.Int64()), nil
}

// Generators returns the pcgs of the series, from the top down.
func (s *Series) Generators() []perm.Perm { return s.sequence.Generators() }

// word writes an element of the group in the generators, which it numbers from the bottom up.
func (s *Series) word(x perm.Perm) monomial.Word {
	var w monomial.Word
	for i, power := range s.sequence.Exponents(x) {
		if power != 0 {
			w = append(w, monomial.Letter{Gen: int32(s.sequence.Len() - 1 - i), Power: int32(power)})
		}
	}
	return w
}

// irreducibles returns the absolutely irreducible representations by increasing
// degree. Their Conjugates are positions in that list.
func (s *Series) irreducibles(ctx context.Context, units []int32) ([]monomial.Irreducible, error) {
	// The squares of the degrees add up to the order, which refuses the hopeless at once.
	order, _ := new(big.Float).SetInt(s.sequence.Order()).Float64()
	if err := work.Reserve(ctx, "the list of irreducible representations", 8*math.Sqrt(order)); err != nil {
		return nil, err
	}
	found, err := monomial.Irreducibles(ctx, s.steps, s.roots, units)
	if err != nil {
		return nil, err
	}
	from, to := byDegree(len(found), func(i int) int { return int(found[i].Degree) }), make([]int32, len(found))
	for position, i := range from {
		to[i] = int32(position)
	}
	sorted := make([]monomial.Irreducible, len(found))
	for i, r := range found {
		for twist, conjugate := range r.Conjugates {
			r.Conjugates[twist] = to[conjugate]
		}
		sorted[to[i]] = r
	}
	return sorted, ctx.Err()
}

// byDegree returns the indices below n in a stable order of their degrees, of which few differ.
func byDegree(n int, degree func(i int) int) []int32 {
	buckets := map[int][]int32{}
	for i := range n {
		d := degree(i)
		buckets[d] = append(buckets[d], int32(i))
	}
	indices := make([]int32, 0, n)
	for _, d := range slices.Sorted(maps.Keys(buckets)) {
		indices = append(indices, buckets[d]...)
	}
	return indices
}

// A Monomial is an absolutely irreducible representation over the cyclotomics.
type Monomial struct {
	series *Series
	rep    *monomial.Rep
}

// Monomials returns one representation for each irreducible character, by
// increasing degree, the trivial one first.
func (s *Series) Monomials(ctx context.Context) ([]Monomial, error) {
	found, err := s.irreducibles(ctx, nil)
	if err != nil {
		return nil, err
	}
	reps := make([]Monomial, len(found))
	for i, r := range found {
		reps[i] = Monomial{s, r.Rep}
	}
	return reps, nil
}

// Dimension returns the number of rows of the matrices.
func (r Monomial) Dimension() int { return int(r.rep.Degree) }

// RootOrder returns the order of the group of roots of unity that the entries generate.
func (r Monomial) RootOrder() int { return int(r.rep.Order) }

// Image returns the matrix of x, which must be in the group.
func (r Monomial) Image(x perm.Perm) MonomialMatrix {
	return MonomialMatrix{r.series.roots.Matrix(r.rep, r.series.word(x)), int32(r.series.roots) / r.rep.Order}
}

// Kernel returns the kernel in g, which must be the group of the series. It is that
// of the action on the basis vectors times the powers of E(RootOrder).
func (r Monomial) Kernel(ctx context.Context, g *group.Group) (*group.Group, error) {
	m := r.RootOrder()
	points := m * r.Dimension()
	if points > maxKernelPoints {
		return nil, errKernel
	}
	images := make([]perm.Perm, len(g.Generators()))
	for i, x := range g.Generators() {
		if err := cmp.Or(ctx.Err(), work.Reserve(ctx, "the kernel of this representation", 4*float64(points))); err != nil {
			return nil, err
		}
		matrix := r.Image(x)
		images[i] = make(perm.Perm, points)
		for point := range points {
			column, exponent := matrix.Row(point / m)
			images[i][point] = int32(column*m + (point+exponent)%m)
		}
	}
	action, err := g.Action(ctx, images)
	if err != nil {
		return nil, err
	}
	return action.Kernel(ctx)
}

// A MonomialMatrix has one root of unity in each row and column.
type MonomialMatrix struct {
	rows []monomial.Entry
	unit int32 // the stored exponent of E(RootOrder)
}

// Row returns the column of the entry of row i, and its exponent as a power of E(RootOrder).
func (m MonomialMatrix) Row(i int) (column, exponent int) {
	return int(m.rows[i].Column), int(m.rows[i].Exponent / m.unit)
}
