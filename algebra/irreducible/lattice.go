// Lattice reduction of generalised characters: the LLL algorithm for generating sets,
// with an exact Gram matrix and a floating-point Cholesky factor (Nguyen and Stehle,
// "An LLL algorithm with quadratic complexity", 2009). Rounding only steers the choice
// of integer combinations, so every vector is a generalised character, and one of
// norm 1 is an irreducible character or its negative.

package irreducible

import (
	"context"
	"math"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/modp"
)

const (
	// maxNorm bounds every norm, and with it every scalar product, below half the prime.
	maxNorm = 3 << 60
	lovasz  = 0.99
	// Coefficients are reduced to this, a little over 1/2 to allow for rounding.
	maxCoefficient = 0.501
	// Size reduction that needs more passes has run out of precision.
	maxPasses = 40
)

// A vector is a generalised character with its place in a lattice.
type vector struct {
	values function
	slot   int       // its column in the Gram matrix
	gram   []int64   // scalar products, by slot
	mu, r  []float64 // Gram-Schmidt coefficients, and these times the squared lengths, by position
	valid  int       // how many of them are up to date
}

// A lattice is spanned by generalised characters in one sector that are orthogonal to
// the known irreducibles.
type lattice struct {
	*space
	known   *irreducibles
	sector  *sector
	found   []function // the known irreducibles in the sector
	peeled  int        // how many of them the basis is orthogonal to
	basis   []*vector
	lengths []float64 // squared, of the Gram-Schmidt vectors
	spare   []*vector
	slots   int
	deep    bool // whether to use the deep insertions of Schnorr and Euchner

	support []int32
	steps   []latticeStep
	partial []float64
}

// A latticeStep is a multiple of a basis vector that is still to be subtracted.
type latticeStep struct {
	other    *vector
	multiple int64
}

func newLattice(known *irreducibles, in *sector) *lattice {
	return &lattice{
		space: known.space, known: known, sector: in,
		lengths: make([]float64, in.dimension+1), partial: make([]float64, in.dimension+2),
	}
}

func (l *lattice) isFinished() bool { return len(l.found) == l.sector.dimension }

// hasFullRank reports whether the basis spans the space of the unknown irreducibles.
func (l *lattice) hasFullRank() bool {
	return l.peeled == len(l.found) && len(l.basis)+l.peeled == l.sector.dimension
}

func (l *lattice) newVector() *vector {
	if last := len(l.spare) - 1; last >= 0 {
		v := l.spare[last]
		l.spare, v.valid = l.spare[:last], 0
		return v
	}
	n := l.sector.dimension + 1
	l.slots++
	return &vector{slot: l.slots - 1, gram: make([]int64, n), mu: make([]float64, n), r: make([]float64, n)}
}

// reduce makes the basis reduced, given that it is before the position at.
func (l *lattice) reduce(ctx context.Context, at int) error {
	for at = min(at, l.peel(ctx)); at < len(l.basis); {
		if err := ctx.Err(); err != nil {
			return err
		}
		v := l.basis[at]
		if !l.sizeReduce(at) || v.gram[v.slot] == 0 {
			l.remove(at)
			continue
		}
		if l.commit(v); v.gram[v.slot] > 1 {
			at = l.place(at) + 1
			continue
		}
		l.known.add(v.values)
		l.remove(at)
		at = min(at, l.peel(ctx))
	}
	return ctx.Err()
}

// peel projects the basis away from the irreducibles found since the last call,
// and returns the first position that changed. It stops early if ctx ends.
func (l *lattice) peel(ctx context.Context) int {
	first := len(l.basis)
	for ; l.peeled < len(l.found) && ctx.Err() == nil; l.peeled++ {
		if l.isFinished() {
			l.basis = nil
		}
		if len(l.basis) == 0 {
			continue
		}
		row := l.found[l.peeled]
		form := l.form(row)
		l.steps = l.steps[:0]
		for at, b := range l.basis {
			if multiple := form.at(b.values); multiple != 0 {
				l.addMultiple(b.values, row, -multiple)
				l.steps, first = append(l.steps, latticeStep{b, multiple}), min(first, at)
			}
		}
		for _, a := range l.steps {
			for _, b := range l.steps {
				a.other.gram[b.other.slot] -= a.multiple * b.multiple
			}
			if a.other.valid = 0; a.other.gram[a.other.slot] == 1 {
				l.known.add(a.other.values)
			}
		}
	}
	l.invalidate(first)
	return first
}

func (l *lattice) remove(at int) {
	l.spare = append(l.spare, l.basis[at])
	l.basis = slices.Delete(l.basis, at, at+1)
	l.invalidate(at)
}

// invalidate records that the Gram-Schmidt vectors have changed from a position on.
func (l *lattice) invalidate(at int) {
	for _, b := range l.basis[min(at, len(l.basis)):] {
		b.valid = min(b.valid, at)
	}
}

// orthogonalise brings the coefficients of the vector at a position up to date.
// Characters in different blocks are orthogonal, so zeros are worth skipping.
func (l *lattice) orthogonalise(v *vector, at int) {
	support := l.support[:0]
	for j, r := range v.r[:v.valid] {
		if r != 0 {
			support = append(support, int32(j))
		}
	}
	for j := v.valid; j < at; j++ {
		b := l.basis[j]
		r := float64(v.gram[b.slot])
		if 2*len(support) > j {
			r -= floatDot(b.mu[:j], v.r)
		} else {
			for _, i := range support {
				r -= b.mu[i] * v.r[i]
			}
		}
		if v.r[j], v.mu[j] = r, r/l.lengths[j]; r != 0 {
			support = append(support, int32(j))
		}
	}
	v.valid, l.support = at, support
}

func floatDot(a, b []float64) float64 {
	var s0, s1, s2, s3 float64
	for b = b[:len(a)]; len(a) >= 4 && len(b) >= 4; a, b = a[4:], b[4:] {
		s0, s1, s2, s3 = s0+a[0]*b[0], s1+a[1]*b[1], s2+a[2]*b[2], s3+a[3]*b[3]
	}
	for i, x := range a {
		s0 += x * b[i]
	}
	return s0 + s1 + s2 + s3
}

// sizeReduce subtracts multiples of the earlier vectors from the one at a position, in its
// row of the Gram matrix. It reports false if precision or the bound on norms did not
// suffice, and then the vector must be dropped, which loses time but not correctness.
func (l *lattice) sizeReduce(at int) bool {
	v := l.basis[at]
	l.steps = l.steps[:0]
	for pass := 0; ; pass++ {
		l.orthogonalise(v, at)
		before := len(l.steps)
		for j := at - 1; j >= 0; j-- {
			if math.Abs(v.mu[j]) <= maxCoefficient {
				continue
			}
			b, multiple := l.basis[j], math.Round(v.mu[j])
			for i, mu := range b.mu[:j] {
				v.mu[i] -= multiple * mu
			}
			if pass == maxPasses || !l.subtract(v, b, multiple) {
				return false
			}
		}
		if v.gram[v.slot] == 0 || len(l.steps) == before {
			return true
		}
		v.valid = 0
	}
}

// commit carries the steps of sizeReduce over to the values and the other rows.
func (l *lattice) commit(v *vector) {
	if len(l.steps) == 0 {
		return
	}
	for _, step := range l.steps {
		l.addMultiple(v.values, step.other.values, -step.multiple)
	}
	for _, b := range l.basis {
		b.gram[v.slot] = v.gram[b.slot]
	}
}

// subtract takes a multiple of b from v in its row of the Gram matrix. Once the new
// norm is known to be in range, so are the products, and wrapping arithmetic is exact.
func (l *lattice) subtract(v, b *vector, multiple float64) bool {
	norm, product, other := v.gram[v.slot], v.gram[b.slot], b.gram[b.slot]
	square := multiple * multiple * float64(other)
	if !(square < 1<<70 && float64(norm)-2*multiple*float64(product)+square < maxNorm) {
		return false
	}
	m := int64(multiple)
	row := v.gram[:l.slots]
	for slot, entry := range b.gram[:len(row)] {
		row[slot] -= m * entry
	}
	row[v.slot] = norm - 2*m*product + m*m*other
	l.steps = append(l.steps, latticeStep{b, m})
	return true
}

// place moves the size-reduced vector at a position forward while that shortens
// a Gram-Schmidt vector, and returns its new position.
func (l *lattice) place(at int) int {
	v, partial := l.basis[at], l.partial
	partial[0] = float64(v.gram[v.slot])
	for j := range at {
		partial[j+1] = partial[j] - v.mu[j]*v.r[j]
	}
	to := at
	for j := at - 1; j >= 0; j-- {
		if partial[j] < lovasz*l.lengths[j] {
			to = j
		} else if !l.deep {
			break
		}
	}
	l.lengths[to] = partial[to]
	if to < at {
		copy(l.basis[to+1:], l.basis[to:at])
		l.basis[to] = v
		l.invalidate(to)
	}
	return to
}

// isDeficientAt reports whether a prime divides the determinant of the Gram matrix,
// which at full rank is the square of the index among all generalised characters.
func (l *lattice) isDeficientAt(ctx context.Context, prime int) (bool, error) {
	rows := echelon{Field: modp.New(uint64(prime)), width: len(l.basis)}
	for _, a := range l.basis {
		if err := ctx.Err(); err != nil {
			return false, err
		}
		row := make([]uint64, len(l.basis))
		for j, b := range l.basis {
			row[j] = rows.FromInt(a.gram[b.slot])
		}
		if !rows.add(row) {
			return true, nil
		}
	}
	return false, nil
}
