package catalog

// The linear, symplectic and unitary groups, each on two generators as in
// Taylor, Pairs of generators for matrix groups (1987), with the choices that GAP
// shows. The invariant forms are antidiagonal. z is the primitive root of the field.

import (
	"fmt"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/algebra/internal/arith"
)

// startGroup starts the group family(dimension,q) over the field of order q^degree.
func startGroup(family string, dimension, q, degree int) (*MatrixGroup, error) {
	f, err := newField(q, degree)
	if err != nil {
		return nil, err
	}
	return newMatrixGroup(fmt.Sprintf("%s(%d,%d)", family, dimension, q), dimension, f)
}

// GL returns the general linear group.
func GL(dimension, q int) (*MatrixGroup, error) {
	if q == 2 && dimension > 1 {
		return SL(dimension, q)
	}
	g, err := startGroup("GL", dimension, q, 1)
	if err != nil {
		return nil, err
	}
	g.Generators = []Matrix{g.patched(entry{1, 1, g.field.z}), g.linearCycle(g.field.one.Neg())}
	g.Order, g.scalars = lieOrder(q, dimension*(dimension-1)/2, progression(1, dimension, 1)), q-1
	g.contains = func(Matrix) bool { return true }
	return g, nil
}

// linearCycle returns a signed cyclic shift of the basis, with a further entry in the corner.
func (g *MatrixGroup) linearCycle(corner gf.Element) Matrix {
	d, one := len(g.Identity), g.field.one
	return g.sparse(append(band(2, d, -1, one.Neg()), entry{1, 1, corner}, entry{1, d, one})...)
}

// SL returns the special linear group.
func SL(dimension, q int) (*MatrixGroup, error) {
	g, err := startGroup("SL", dimension, q, 1)
	if err != nil {
		return nil, err
	}
	switch f := g.field; {
	case dimension == 1:
		g.Generators = []Matrix{g.Identity}
	case q <= 3:
		g.Generators = []Matrix{g.patched(entry{1, 2, f.one}), g.linearCycle(f.zero)}
	default:
		g.Generators = []Matrix{g.patched(entry{1, 1, f.z}, entry{2, 2, f.z.Inverse()}), g.linearCycle(f.one.Neg())}
	}
	g.Order, g.scalars = lieOrder(q, dimension*(dimension-1)/2, progression(2, dimension, 1)), arith.GCD(dimension, q-1)
	g.contains = g.isSpecial
	return g, nil
}

func (g *MatrixGroup) isSpecial(m Matrix) bool { return m.Determinant().Equal(g.field.one) }

// Sp returns the symplectic group of an even dimension.
func Sp(dimension, q int) (*MatrixGroup, error) {
	if dimension%2 != 0 {
		return nil, fmt.Errorf("the dimension of a symplectic group must be even, not %d", dimension)
	}
	if dimension == 2 {
		return SL(2, q)
	}
	g, err := startGroup("Sp", dimension, q, 1)
	if err != nil {
		return nil, err
	}
	d, m, one, z := dimension, dimension/2, g.field.one, g.field.z
	switch {
	case q%2 == 1:
		g.Generators = []Matrix{g.patched(entry{1, 1, z}, entry{d, d, z.Inverse()}), g.twistedCycle(one)}
	case q > 2:
		g.Generators = []Matrix{
			g.patched(entry{1, 1, z}, entry{m, m, z}, entry{m + 1, m + 1, z.Inverse()}, entry{d, d, z.Inverse()}),
			g.doubleCycle(entry{1, m - 1, one}, entry{1, m, one}, entry{m + 1, m, one}),
		}
	case d > 4:
		g.Generators = []Matrix{g.patched(entry{1, m, one}, entry{1, d, one}, entry{m + 1, d, one}), g.doubleCycle()}
	default:
		o := g.field.zero
		g.Generators = []Matrix{{{one, o, one, one}, {one, o, o, one}, {o, one, o, one}, {one, one, one, one}}, g.doubleCycle()}
	}
	g.Order, g.scalars = lieOrder(q, m*m, progression(2, d, 2)), arith.GCD(2, q-1)
	g.contains = func(x Matrix) bool { return g.preservesForm(x, one.Neg(), 1) }
	return g, nil
}

// doubleCycle returns the cyclic permutation of the basis that respects the
// hyperbolic pairs, with further entries.
func (g *MatrixGroup) doubleCycle(further ...entry) Matrix {
	d, m, one := len(g.Identity), len(g.Identity)/2, g.field.one
	corners := []entry{{1, m + 1, one}, {d, m, one}}
	return g.sparse(slices.Concat(band(2, m, -1, one), band(m+1, d-1, 1, one), corners, further)...)
}

// twistedCycle returns the second generator in even dimension, for the symplectic and unitary groups alike.
func (g *MatrixGroup) twistedCycle(epsilon gf.Element) Matrix {
	d, m := len(g.Identity), len(g.Identity)/2
	return g.doubleCycle(entry{1, 1, g.field.one}, entry{1, m + 1, epsilon},
		entry{d - 1, m, epsilon.Inverse()}, entry{d, m, epsilon.Inverse().Neg()})
}

// preservesForm reports whether x preserves the form that is the sum of
// c_i v_i w_(d+1-i)^twist, where c_i is 1 in the first half and sign in the second.
func (g *MatrixGroup) preservesForm(x Matrix, sign gf.Element, twist int) bool {
	d := len(x)
	form, adjoint := g.sparse(), g.sparse()
	for i := range d {
		if form[i][d-1-i] = g.field.one; 2*i >= d {
			form[i][d-1-i] = sign
		}
		for j := range d {
			adjoint[i][j] = pow(x[j][i], twist)
		}
	}
	return x.Mul(form).Mul(adjoint).Equal(form)
}

// GU returns the general unitary group, of matrices over the field of order q^2.
func GU(dimension, q int) (*MatrixGroup, error) { return unitary("GU", dimension, q) }

// SU returns the special unitary group, of matrices over the field of order q^2.
func SU(dimension, q int) (*MatrixGroup, error) { return unitary("SU", dimension, q) }

func unitary(family string, dimension, q int) (*MatrixGroup, error) {
	g, err := startGroup(family, dimension, q, 2)
	if err != nil {
		return nil, err
	}
	special := family == "SU"
	g.Generators = g.unitaryGenerators(q, special)
	degrees := progression(1, dimension, 1)
	for k := 0; k < dimension; k += 2 {
		degrees[k] = -degrees[k]
	}
	if g.scalars = q + 1; special {
		degrees, g.scalars = degrees[1:], arith.GCD(dimension, q+1)
	}
	g.Order = lieOrder(q, dimension*(dimension-1)/2, degrees)
	g.contains = func(x Matrix) bool { return g.preservesForm(x, g.field.one, q) && (!special || g.isSpecial(x)) }
	return g, nil
}

func (g *MatrixGroup) unitaryGenerators(q int, special bool) []Matrix {
	d, m := len(g.Identity), len(g.Identity)/2
	zero, one, z := g.field.zero, g.field.one, g.field.z
	epsilon := one // has trace zero
	if q%2 == 1 {
		epsilon = pow(z, (q+1)/2)
	}
	switch {
	case d == 1 && special:
		return []Matrix{g.Identity}
	case d == 1:
		return []Matrix{{{pow(z, q-1)}}}
	case d == 2:
		epsilon = z.Sub(pow(z, q)).Inverse()
		swap := Matrix{{zero, epsilon.Inverse()}, {epsilon.Neg(), zero}}
		second := Matrix{{one.Neg(), epsilon.Inverse()}, swap[1]}
		switch {
		case special && q <= 3:
			return []Matrix{g.patched(entry{1, 2, epsilon.Inverse()}), swap}
		case special:
			return []Matrix{{{pow(z, q+1), zero}, {zero, pow(z, -q-1)}}, second}
		case q == 2:
			return []Matrix{{{z, z}, {zero, z}}, swap}
		}
		return []Matrix{{{z, zero}, {zero, pow(z, -q)}}, second}
	case d%2 == 0:
		torus := []entry{{1, 1, z}, {d, d, pow(z, -q)}}
		if special {
			torus = append(torus, entry{2, 2, z.Inverse()}, entry{d - 1, d - 1, pow(z, q)})
		}
		return []Matrix{g.patched(torus...), g.twistedCycle(epsilon)}
	}
	first := []entry{{m, m, z}, {m + 2, m + 2, pow(z, -q)}}
	switch {
	case special && d == 3 && q == 2:
		first = []entry{{1, 2, z}, {1, 3, z}, {2, 3, pow(z, 2)}}
	case special:
		first = append(first, entry{m + 1, m + 1, pow(z, q-1)})
	}
	beta := one.Add(pow(z, q-1)).Inverse().Neg() // has trace -1
	middle := []entry{
		{m, 1, beta}, {m, m + 1, one.Neg()}, {m, d, one},
		{m + 1, 1, one.Neg()}, {m + 1, m + 1, one.Neg()},
		{m + 2, 1, one},
	}
	return []Matrix{g.patched(first...), g.sparse(slices.Concat(band(1, m-1, 1, one), middle, band(m+3, d, -1, one))...)}
}
