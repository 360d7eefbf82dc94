package matgroup

// Shorter orbits over a finite field F. Let S be the largest subgroup of F* whose
// order is prime to the dimension d. The group acts on vectors modulo S, and
// through the determinant on S. If the first action has a projective frame (a
// basis and a vector with no zero coordinate in it), a matrix that acts trivially
// is a scalar s in S with s^d = 1, so together they are faithful. SU(3,11) needs
// 3996 such points in place of 159840 vectors.

import (
	"context"
	"errors"
	"math"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/perm"
)

// A scalarQuotient is what an action modulo S needs besides its points.
type scalarQuotient[T Scalar[T]] struct {
	field      *gf.Field
	projection int64 // x^projection is the component of x in S
	root       int64 // x^root is the d-th root of that in S

	determinants orbits[T] // the components in S, as vectors of length 1
	frame        int32     // a point with no zero coordinate
	weights      []T       // its coordinates
}

// newScalarQuotient returns nil if S is trivial, the field is not finite, or the vectors are few anyway.
func newScalarQuotient[T Scalar[T]](ctx context.Context, dimension int, generators []Matrix[T]) (*scalarQuotient[T], error) {
	var field *gf.Field
	for _, row := range slices.Concat(generators...) {
		entries, ok := any(row).([]gf.Element)
		if !ok {
			return nil, nil
		}
		for _, x := range entries {
			if field == nil {
				field = x.Field()
			}
			var err error
			if field, err = gf.Join(ctx, field, x.Field()); err != nil {
				return nil, err
			}
		}
	}
	if field == nil || dimension == 1 || field.Q() > math.MaxInt32 || math.Pow(float64(field.Q()), float64(dimension)) <= shortEnough {
		return nil, nil
	}
	units := int64(field.Q()) - 1
	size := units
	for arith.GCD(size, int64(dimension)) > 1 {
		size /= arith.GCD(size, int64(dimension))
	}
	if size == 1 {
		return nil, nil
	}
	projection := units / size * arith.InverseMod(units/size%size, size)
	return &scalarQuotient[T]{field: field, projection: projection, root: projection * arith.InverseMod(int64(dimension)%size, size) % units}, nil
}

func pow[T any](x T, e int64) T { return any(any(x).(gf.Element).Pow(e)).(T) }

// normalize returns the multiple of v by S whose first nonzero entry has no component in S.
func (q *scalarQuotient[T]) normalize(v []T) []T {
	return scaled(v, pow(v[leading(v)], -q.projection))
}

func (q *scalarQuotient[T]) determinant(m Matrix[T]) T { return pow(m.Determinant(), q.projection) }

// actModuloScalars returns nil if the shortest orbit that it finds has no frame.
func actModuloScalars[T Scalar[T]](ctx context.Context, identity Matrix[T], generators []Matrix[T]) (*Action[T], error) {
	q, err := newScalarQuotient(ctx, len(identity), generators)
	if q == nil || err != nil {
		return nil, err
	}
	a := &Action[T]{orbits: newOrbits(generators, q.normalize), quotient: q}
	if err := a.cover(ctx, identity, 1); errors.Is(err, errNotSpanning) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	const frameTries = 4096
	for k := 0; q.weights == nil; k++ {
		if k == min(len(a.points), frameTries) || ctx.Err() != nil {
			return nil, ctx.Err()
		}
		point := len(a.points) - 1 - k // the later points of an orbit are the denser ones
		if weights := a.coordinates.Apply(a.points[point]); !slices.ContainsFunc(weights, T.IsZero) {
			q.frame, q.weights = int32(point), weights
		}
	}
	determinants := make([]Matrix[T], len(generators))
	for k, m := range generators {
		determinants[k] = Matrix[T]{{q.determinant(m)}}
	}
	q.determinants = newOrbits(determinants, nil)
	q.determinants.add(identity[0][:1])
	if err := q.determinants.grow(ctx, group.MaxDegree-len(a.points)); err != nil {
		return nil, err
	}
	for k, m := range generators {
		a.images[k], _ = q.appendDeterminant(a.images[k], m)
	}
	return a, nil
}

// accepts reports whether m is invertible over the field.
func (q *scalarQuotient[T]) accepts(m Matrix[T]) bool {
	outside := func(x T) bool { return !q.field.Contains(any(x).(gf.Element)) }
	return !slices.ContainsFunc(slices.Concat(m...), outside) && !m.Determinant().IsZero()
}

// appendDeterminant extends the permutation that m induces on the vectors to the determinants, if it permutes them.
func (q *scalarQuotient[T]) appendDeterminant(x perm.Perm, m Matrix[T]) (perm.Perm, bool) {
	offset, factor := int32(len(x)), q.determinant(m)
	for _, point := range q.determinants.points {
		image, _ := q.determinants.find(scaled(point, factor))
		if image < 0 {
			return nil, false
		}
		x = append(x, offset+image)
	}
	return x, true
}

// lift returns the matrix of x, given the images of the basis up to scalars in S.
// The image of the frame fixes their ratios, and the determinant the rest.
func (q *scalarQuotient[T]) lift(a *Action[T], x perm.Perm, images Matrix[T]) Matrix[T] {
	weights := inverse(images, a.identity).Apply(a.points[x.Image(int(q.frame))])
	for k := range images {
		images[k] = scaled(images[k], weights[k].Mul(q.weights[k].Inverse()))
	}
	m := a.coordinates.Mul(images)
	wanted := q.determinants.points[x.Image(len(a.points))-len(a.points)][0]
	scalar := pow(wanted.Mul(m.Determinant().Inverse()), q.root)
	for i := range m {
		m[i] = scaled(m[i], scalar)
	}
	return m
}
