// Package meataxe finds composition series of small modules over prime fields.
//
// Norton's test (Parker, 1984; Holt and Rees, 1994): let f be irreducible and let
// the kernel of f(A), for an element A of the algebra, have dimension deg f. The
// module is simple exactly when one vector of that kernel generates it and one
// vector of the kernel of the transpose generates its dual. No polynomial is
// factored here: for the least k that makes A^(p^k) - A singular, its kernel is the
// sum of the kernels of the f(A) of degree k, and a trace or a quadratic character
// separates them as in the method of Cantor and Zassenhaus.
package meataxe

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
)

// A Matrix is a list of rows of residues, and acts on row vectors.
type Matrix [][]int

// field is the integers modulo a prime below 2^24.
type field int

// CompositionSeries returns a basis of the module of the given dimension on which
// gens, at least one, act, and the increasing numbers of its first vectors that span
// the nonzero terms of a composition series.
func CompositionSeries(ctx context.Context, p, dimension int, gens []Matrix) (basis Matrix, ends []int, err error) {
	f := field(p)
	sub, err := f.submodule(ctx, dimension, gens)
	if sub == nil {
		return identity(dimension), []int{dimension}, err
	}
	size := len(sub.rows)
	for _, unit := range identity(dimension) {
		sub.add(unit)
	}
	var lower, upper []Matrix
	for _, g := range gens {
		if err := ctx.Err(); err != nil {
			return nil, nil, err
		}
		var below, above Matrix
		for i, image := range f.mul(sub.rows, g) {
			if coordinates := sub.reduce(image); i < size {
				below = append(below, coordinates[:size])
			} else {
				above = append(above, coordinates[size:])
			}
		}
		lower, upper = append(lower, below), append(upper, above)
	}
	lowerBasis, ends, err := CompositionSeries(ctx, p, size, lower)
	if err != nil {
		return nil, nil, err
	}
	upperBasis, upperEnds, err := CompositionSeries(ctx, p, dimension-size, upper)
	if err != nil {
		return nil, nil, err
	}
	for _, end := range upperEnds {
		ends = append(ends, size+end)
	}
	return append(f.mul(lowerBasis, sub.rows[:size]), f.mul(upperBasis, sub.rows[size:])...), ends, nil
}

// submodule returns a proper nonzero submodule, or nil if there is none.
func (f field) submodule(ctx context.Context, dimension int, gens []Matrix) (*space, error) {
	if dimension == 1 {
		return nil, nil
	}
	rng := rand.New(rand.NewPCG(1, uint64(dimension)))
	words := slices.Clone(gens)
	for {
		words = append(words, f.mul(words[rng.IntN(len(words))], words[rng.IntN(len(words))]))
		a := zero(dimension)
		f.addMatrix(a, identity(dimension), rng.IntN(int(f)))
		for _, word := range words {
			f.addMatrix(a, word, rng.IntN(int(f)))
		}
		singular, degree, err := f.splitter(ctx, a, rng.IntN(2))
		if err != nil {
			return nil, err
		}
		kernel := f.kernel(singular)
		if len(kernel) == 0 {
			continue
		}
		if sub := f.spin(kernel[rng.IntN(len(kernel))], gens); len(sub.rows) < dimension {
			return sub, nil
		}
		transposes := make([]Matrix, len(gens))
		for i, g := range gens {
			transposes[i] = transpose(g)
		}
		if dual := f.spin(f.kernel(transpose(singular))[0], transposes); len(dual.rows) < dimension {
			sub := &space{field: f}
			for _, v := range f.kernel(transpose(dual.rows)) {
				sub.add(v)
			}
			return sub, nil
		}
		if len(kernel) == degree {
			return nil, nil
		}
	}
}

// splitter returns the least degree of a factor f of the characteristic polynomial
// of a, and a matrix whose kernel is the sum of those of about half of such f(a).
// The coin, 0 or 1, chooses the half.
func (f field) splitter(ctx context.Context, a Matrix, coin int) (Matrix, int, error) {
	p, n := int(f), len(a)
	trace, norm, power := zero(n), identity(n), a
	for degree := 1; ctx.Err() == nil; degree++ {
		f.addMatrix(trace, power, 1)
		norm, power = f.mul(norm, power), f.pow(power, p)
		difference := zero(n)
		f.addMatrix(difference, power, 1)
		f.addMatrix(difference, a, p-1)
		switch nullity := len(f.kernel(difference)); {
		case nullity == 0:
			continue
		case nullity == degree:
			return difference, degree, nil
		case p == 2:
			f.addMatrix(trace, identity(n), coin)
			return trace, degree, nil
		}
		norm = f.pow(norm, (p-1)/2)
		f.addMatrix(norm, identity(n), 1+coin*(p-2))
		return norm, degree, nil
	}
	return nil, 0, ctx.Err()
}

// A space is spanned by rows, each with a 1 at its pivot and a 0 at the pivots before it.
type space struct {
	field
	rows   Matrix
	pivots []int
}

// reduce subtracts rows from v until it is 0 at all pivots, and returns their coefficients.
func (s *space) reduce(v []int) []int {
	coefficients := make([]int, len(s.rows))
	for i, row := range s.rows {
		if coefficients[i] = v[s.pivots[i]]; coefficients[i] != 0 {
			s.addRow(v, row, int(s.field)-coefficients[i])
		}
	}
	return coefficients
}

// add overwrites v, and keeps it if it is independent of the rows.
func (s *space) add(v []int) {
	s.reduce(v)
	pivot := slices.IndexFunc(v, func(x int) bool { return x != 0 })
	if pivot >= 0 {
		s.addRow(v, v, arith.InverseMod(v[pivot], int(s.field))-1)
		s.rows, s.pivots = append(s.rows, v), append(s.pivots, pivot)
	}
}

func (f field) spin(v []int, gens []Matrix) *space {
	s := &space{field: f}
	s.add(slices.Clone(v))
	for i := 0; i < len(s.rows) && len(s.rows) < len(v); i++ {
		for _, g := range gens {
			s.add(f.mul(s.rows[i:i+1], g)[0])
		}
	}
	return s
}

// kernel returns a basis of the vectors that m takes to 0.
func (f field) kernel(m Matrix) Matrix {
	s, width := &space{field: f}, len(m[0])
	var kernel Matrix
	for i, unit := range identity(len(m)) {
		if s.add(slices.Concat(m[i], unit)); s.pivots[i] >= width {
			kernel = append(kernel, slices.Clone(s.rows[i][width:]))
		}
	}
	return kernel
}

func (f field) addRow(sum, row []int, scalar int) {
	for j, x := range row {
		sum[j] = (sum[j] + scalar*x) % int(f)
	}
}

func (f field) addMatrix(sum, m Matrix, scalar int) {
	for i, row := range m {
		f.addRow(sum[i], row, scalar)
	}
}

func (f field) mul(a, b Matrix) Matrix {
	product := make(Matrix, len(a))
	for i, row := range a {
		sum := make([]int, len(b[0]))
		for k, scalar := range row {
			if scalar == 0 {
				continue
			}
			for j, x := range b[k] {
				sum[j] += scalar * x
			}
		}
		for j := range sum {
			sum[j] %= int(f)
		}
		product[i] = sum
	}
	return product
}

func (f field) pow(m Matrix, k int) Matrix {
	if k == 1 {
		return m
	}
	half := f.pow(m, k/2)
	if k%2 == 0 {
		return f.mul(half, half)
	}
	return f.mul(f.mul(half, half), m)
}

func zero(n int) Matrix {
	m := make(Matrix, n)
	for i := range m {
		m[i] = make([]int, n)
	}
	return m
}

func identity(n int) Matrix {
	m := zero(n)
	for i := range m {
		m[i][i] = 1
	}
	return m
}

func transpose(m Matrix) Matrix {
	t := make(Matrix, len(m[0]))
	for _, row := range m {
		for j, x := range row {
			t[j] = append(t[j], x)
		}
	}
	return t
}
