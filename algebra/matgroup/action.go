// Package matgroup turns a finite group of matrices, over a finite field or the
// cyclotomics, into a permutation group.
//
// The group acts on a union of orbits of row vectors that spans the space. Such
// an action is faithful, and a matrix is recovered from the images of a basis
// among the points. Over a finite field the vectors are taken modulo as many
// scalars as that allows.
package matgroup

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// MaxDimension is the largest dimension of a matrix group.
const MaxDimension = 256

var (
	// ErrInfinite reports a group with an element of infinite order.
	ErrInfinite = errors.New("the matrix group is infinite")
	// ErrTooLarge reports a group for which no action within group.MaxDegree was found.
	ErrTooLarge = fmt.Errorf("the matrix group is too large: no faithful action on at most %d points was found", group.MaxDegree)
)

// An Action is a matrix group together with its faithful action on vectors.
type Action[T Scalar[T]] struct {
	orbits[T]
	basis       []int32   // points that form a basis
	coordinates Matrix[T] // of the standard basis in that basis
	identity    Matrix[T]
	quotient    *scalarQuotient[T] // nil unless the points are vectors modulo scalars
	group       *group.Group
}

// Check returns an error unless the generators are invertible and of the given dimension.
func Check[T Scalar[T]](ctx context.Context, dimension int, generators []Matrix[T]) error {
	if dimension < 1 || dimension > MaxDimension {
		return fmt.Errorf("the dimension of a matrix group must be between 1 and %d, not %d", MaxDimension, dimension)
	}
	for k, m := range generators {
		if err := ctx.Err(); err != nil {
			return err
		}
		if !m.hasDimension(dimension) {
			return fmt.Errorf("generator %d is not a %d x %d matrix", k+1, dimension, dimension)
		}
		if m.Determinant().IsZero() {
			return fmt.Errorf("generator %d is not invertible", k+1)
		}
	}
	return nil
}

func (m Matrix[T]) hasDimension(dimension int) bool {
	return len(m) == dimension && !slices.ContainsFunc(m, func(row []T) bool { return len(row) != dimension })
}

// New finds an action of the group with the given identity and generators. The
// order is nil unless the caller has proved it.
func New[T Scalar[T]](ctx context.Context, identity Matrix[T], generators []Matrix[T], order *big.Int) (*Action[T], error) {
	dimension := len(identity)
	if err := Check(ctx, dimension, generators); err != nil {
		return nil, err
	}
	task := work.Start(ctx, "finding an action on vectors", 0)
	defer task.Finish()
	a, err := actModuloScalars(ctx, identity, generators)
	if a == nil && err == nil {
		a = &Action[T]{orbits: newOrbits(generators, nil)}
		err = a.cover(ctx, identity, dimension)
	}
	if err != nil {
		return nil, err
	}
	a.group = group.NewWithOrder(a.images, order)
	return a, nil
}

var errNotSpanning = errors.New("the orbits do not span the space")

// cover adds orbits, at most so many, until the points include a basis.
func (a *Action[T]) cover(ctx context.Context, identity Matrix[T], maxOrbits int) error {
	search := vectorSearch[T]{identity: identity, generators: a.generators, normalize: a.normalize, covered: span[T]{width: len(identity)}}
	var basis Matrix[T]
	for ; len(basis) < len(identity); maxOrbits-- {
		if maxOrbits == 0 {
			return errNotSpanning
		}
		orbit, err := search.shortOrbit(ctx, group.MaxDegree-len(a.points))
		if err != nil {
			return err
		}
		offset := a.append(orbit)
		for k := 0; k < len(orbit.points) && len(basis) < len(identity); k++ {
			if err := ctx.Err(); err != nil {
				return err
			}
			if point := orbit.points[k]; search.covered.add(point) {
				basis, a.basis = append(basis, point), append(a.basis, offset+int32(k))
			}
		}
	}
	var err error
	a.identity = identity
	a.coordinates, err = work.Detach(ctx, func() Matrix[T] { return inverse(basis, identity) })
	return err
}

// Group returns the permutation group. Its generators correspond to the matrices.
func (a *Action[T]) Group() *group.Group { return a.group }

// Matrix returns the matrix of an element of Group.
func (a *Action[T]) Matrix(x perm.Perm) Matrix[T] {
	images := make(Matrix[T], len(a.basis))
	for k, point := range a.basis {
		images[k] = a.points[x.Image(int(point))]
	}
	if a.quotient != nil {
		return a.quotient.lift(a, x, images)
	}
	return a.coordinates.Mul(images)
}

// Perm returns the permutation that m induces on the points, or false if it
// induces none. The matrix is in the group exactly when the permutation is.
func (a *Action[T]) Perm(ctx context.Context, m Matrix[T]) (perm.Perm, bool, error) {
	if !m.hasDimension(len(a.basis)) || a.quotient != nil && !a.quotient.accepts(m) {
		return nil, false, nil
	}
	x := make(perm.Perm, len(a.points))
	for k, point := range a.points {
		if err := ctx.Err(); err != nil {
			return nil, false, err
		}
		if x[k], _ = a.find(a.image(point, m)); x[k] < 0 {
			return nil, false, nil
		}
	}
	if a.quotient != nil {
		x, ok := a.quotient.appendDeterminant(x, m)
		return x, ok, nil
	}
	return x, x.IsValid(), nil
}

// OnLines returns the permutations that the generators induce on the lines of
// the given vectors, numbered in that order, and on the rest of their orbits.
func OnLines[T Scalar[T]](ctx context.Context, generators []Matrix[T], vectors [][]T) ([]perm.Perm, error) {
	lines := newOrbits(generators, normed)
	for _, v := range vectors {
		lines.add(normed(v))
	}
	if err := lines.grow(ctx, group.MaxDegree); err != nil {
		return nil, err
	}
	return lines.images, nil
}

// orbits are points, with the images of the first few under each generator.
type orbits[T Scalar[T]] struct {
	pointSet[T]
	generators []Matrix[T]
	normalize  func([]T) []T // picks one of the vectors that are one point; nil if there is no choice
	images     []perm.Perm
	done       int
}

func newOrbits[T Scalar[T]](generators []Matrix[T], normalize func([]T) []T) orbits[T] {
	return orbits[T]{generators: generators, normalize: normalize, images: make([]perm.Perm, len(generators))}
}

func (o *orbits[T]) image(point []T, m Matrix[T]) []T {
	if o.normalize != nil {
		return o.normalize(m.Apply(point))
	}
	return m.Apply(point)
}

// grow closes the points under the generators. Past a limit on their number it
// returns ErrTooLarge, and can be called again with a higher one.
func (o *orbits[T]) grow(ctx context.Context, limit int) error {
	const entryBytes = 32
	for ; o.done < len(o.points) && len(o.points) <= limit; o.done++ {
		if err := ctx.Err(); err != nil {
			return err
		}
		point := o.points[o.done]
		if o.done%1024 == 1023 {
			if err := work.Reserve(ctx, "an orbit of vectors", float64(len(o.points)*len(point)*entryBytes)); err != nil {
				return err
			}
		}
		for k, m := range o.generators {
			o.images[k] = append(o.images[k], o.add(o.image(point, m)))
		}
	}
	if len(o.points) > limit {
		return ErrTooLarge
	}
	return nil
}

// append adds a further complete orbit and returns the number of its first point.
func (o *orbits[T]) append(other *orbits[T]) int32 {
	if len(o.points) == 0 {
		*o = *other
		return 0
	}
	offset := int32(len(o.points))
	for _, point := range other.points {
		o.add(point)
	}
	for k, image := range other.images {
		for _, point := range image {
			o.images[k] = append(o.images[k], offset+point)
		}
	}
	return offset
}
