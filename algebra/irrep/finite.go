package irrep

// Descent to K = GF(q), after Omrani and Shokrollahi, "Computing irreducible
// representations of supersolvable groups over small finite fields", section 3.
//
// Let D be monomial of degree f, with entries that generate the powers of z, of order m.
// Let L = K(z) have degree n, let D have d conjugates under x -> x^q, and put Q = q^d and
// l = n/d. With the monomial S for which D^(Q) = S D S^-1, the map phi(v) = v^(Q) S on L^f
// commutes with D, so phi^l is a scalar c. If a has norm 1/c to GF(Q), the vectors fixed
// by a phi are, by Hilbert's Theorem 90, the irreducible KG-module, of dimension f d.
//
// Every cycle of S has length exactly l: a power of phi that fixes a coordinate line
// fixes the linear character of that line's stabilizer, whose values generate z. So a
// fixed vector has one free coordinate in L for each cycle, and no equation need be solved.

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/internal/monomial"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// A Finite is an irreducible representation over a finite field.
type Finite struct {
	first     Monomial
	orbit     []int
	splitting *splittingField // L
	frobenius int32           // Q modulo m
	length    int             // l
	norm      int32           // the exponent of 1/c
	places    []place         // of each coordinate
}

// A place says that phi^step takes the first basis vector of a cycle to z^exponent times this one.
type place struct{ cycle, step, exponent int32 }

// Over returns one irreducible representation over a field for each equivalence
// class, by increasing dimension, the trivial one first.
func (s *Series) Over(ctx context.Context, field *gf.Field) ([]*Finite, error) {
	if err := CheckField(s.sequence.Order(), field); err != nil {
		return nil, err
	}
	q := int32(field.Q() % uint64(s.roots))
	reps, err := s.irreducibles(ctx, []int32{q})
	if err != nil {
		return nil, err
	}
	var found []*Finite
	seen, fields := make([]bool, len(reps)), map[int32]*splittingField{}
	for first, rep := range reps {
		if seen[first] {
			continue
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if fields[rep.Order] == nil {
			fields[rep.Order] = newSplittingField(field, int(rep.Order))
		}
		r := &Finite{first: Monomial{s, rep.Rep}, splitting: fields[rep.Order]}
		intertwiner := s.roots.Matrix(rep.Rep, nil)
		for i := first; !seen[i]; i = int(reps[i].Conjugates[0]) {
			seen[i], r.orbit = true, append(r.orbit, i)
			for row, at := range intertwiner {
				at.Exponent = s.roots.Scale(at.Exponent, q)
				intertwiner[row] = s.roots.Times(at, reps[i].Intertwiner(0))
			}
		}
		r.descend(intertwiner)
		found = append(found, r)
	}
	sorted := make([]*Finite, len(found))
	for position, i := range byDegree(len(found), func(i int) int { return found[i].Dimension() }) {
		sorted[position] = found[i]
	}
	return sorted, nil
}

// CheckField returns the error that Over has for a field and a group of the given order.
func CheckField(order *big.Int, field *gf.Field) error {
	p := field.Characteristic()
	if new(big.Int).Mod(order, new(big.Int).SetUint64(p)).Sign() == 0 {
		return fmt.Errorf("the characteristic %d of %v divides the order %v of the group", p, field, order)
	}
	if field.Q() == 0 {
		return fmt.Errorf("%v is too large: the field must have fewer than 2^63 elements", field)
	}
	return nil
}

// descend finds the cycles of phi from its matrix S, which it overwrites.
func (r *Finite) descend(s []monomial.Entry) {
	m, unit := monomial.Roots(r.first.rep.Order), int32(r.first.series.roots)/r.first.rep.Order
	r.frobenius = int32(arith.PowMod(r.splitting.q, len(r.orbit), int(m)))
	r.length = r.splitting.degree / len(r.orbit)
	phi := func(v monomial.Entry) monomial.Entry {
		v.Exponent = m.Scale(v.Exponent, r.frobenius)
		return m.Times(v, s)
	}
	for row := range s {
		s[row].Exponent /= unit
	}
	var v monomial.Entry
	var normOfZ int32
	for range r.length {
		v, normOfZ = phi(v), m.Add(m.Scale(normOfZ, r.frobenius), 1%int32(m))
	}
	r.norm = m.Sub(0, v.Exponent)
	// Most often a power of z has the right norm, and becomes part of S.
	if common := arith.GCD(normOfZ, int32(m)); r.norm != 0 && r.norm%common == 0 {
		a := m.Scale(r.norm/common, arith.InverseMod(normOfZ/common, int32(m)/common))
		for row := range s {
			s[row].Exponent = m.Add(s[row].Exponent, a)
		}
		r.norm = 0
	}
	r.places = slices.Repeat([]place{{cycle: -1}}, len(s))
	var cycles int32
	for start := range r.places {
		if r.places[start].cycle >= 0 {
			continue
		}
		v = monomial.Entry{Column: int32(start)}
		for step := range int32(r.length) {
			r.places[v.Column] = place{cycles, step, v.Exponent}
			v = phi(v)
		}
		cycles++
	}
}

// Field returns the field of the matrices.
func (r *Finite) Field() *gf.Field { return r.splitting.base }

// Dimension returns the number of rows of the matrices.
func (r *Finite) Dimension() int { return r.first.Dimension() * len(r.orbit) }

// Orbit returns the positions of the Monomials whose reductions are the absolutely irreducible
// constituents. The Frobenius map takes each to the next. Their number is the degree, over
// Field, of the field of their characters, which is the endomorphism field of r.
func (r *Finite) Orbit() []int { return slices.Clone(r.orbit) }

// FieldDegree returns the length of the Orbit.
func (r *Finite) FieldDegree() int { return len(r.orbit) }

// Lift returns the representation whose reduction is the first constituent. It has the same kernel as r.
func (r *Finite) Lift() Monomial { return r.first }

// Image returns the matrix of x, which must be in the group.
func (r *Finite) Image(ctx context.Context, x perm.Perm) ([][]gf.Code, error) {
	size, n := r.Dimension(), r.splitting.degree
	if err := work.Reserve(ctx, "a matrix of this representation", 8*float64(size)*float64(size)); err != nil {
		return nil, err
	}
	tables, err := r.splitting.tables(ctx)
	if err != nil {
		return nil, err
	}
	var scalars []gf.Poly // (a phi)^step is scalars[step] phi^step
	if r.norm != 0 {
		if scalars, err = r.splitting.partialNorms(ctx, len(r.orbit), r.norm); err != nil {
			return nil, err
		}
	}
	rows, codes := make([][]gf.Code, size), make([]gf.Code, size*size)
	for i := range rows {
		rows[i] = codes[i*size:][:size:size]
	}
	// Basis vector k of a cycle has the free coordinate z^k, and so
	// scalars[step] z^(k Q^step + exponent) at each of the cycle's places.
	m, image := monomial.Roots(r.first.rep.Order), r.first.Image(x)
	for row, from := range r.places {
		column, entry := image.Row(row)
		to := r.places[column]
		if to.step != 0 {
			continue
		}
		exponent, stride := m.Add(from.exponent, int32(entry)), arith.PowMod(r.frobenius, from.step, int32(m))
		for k := range n {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			value := tables.power(int(exponent))
			if scalars != nil && from.step > 0 {
				value = tables.Mul(value, scalars[from.step])
			}
			copy(rows[int(from.cycle)*n+k][int(to.cycle)*n:], value)
			exponent = m.Add(exponent, stride)
		}
	}
	return rows, nil
}

// Constituent returns an absolutely irreducible constituent, written over the field
// of its character. The others are its images under the Frobenius map of Field.
func (r *Finite) Constituent(ctx context.Context) (*Finite, error) {
	if len(r.orbit) == 1 {
		return r, nil
	}
	splitting, err := r.splitting.over(ctx, len(r.orbit))
	if err != nil {
		return nil, err
	}
	constituent := *r
	constituent.splitting, constituent.orbit = splitting, r.orbit[:1]
	return &constituent, nil
}
