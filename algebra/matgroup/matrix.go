package matgroup

import (
	"slices"
)

// A Scalar is a field element: a gf.Element or a cyclotomic.Number.
type Scalar[T any] interface {
	Add(T) T
	Sub(T) T
	Mul(T) T
	Inverse() T
	IsZero() bool
	Equal(T) bool
	Hash() uint64
}

// A Matrix is a list of rows. Matrices act on row vectors from the right.
type Matrix[T Scalar[T]] [][]T

// Identity returns the identity matrix of a dimension, given the one of the field.
func Identity[T Scalar[T]](dimension int, one T) Matrix[T] {
	m := make(Matrix[T], dimension)
	for i := range m {
		m[i] = slices.Repeat([]T{one.Sub(one)}, dimension)
		m[i][i] = one
	}
	return m
}

// Apply returns the vector v m.
func (m Matrix[T]) Apply(v []T) []T {
	image := slices.Repeat([]T{v[0].Sub(v[0])}, len(m[0]))
	for i, c := range v {
		addMultiple(image, c, m[i])
	}
	return image
}

// addMultiple adds c w to v.
func addMultiple[T Scalar[T]](v []T, c T, w []T) {
	if c.IsZero() {
		return
	}
	for j, entry := range w {
		if !entry.IsZero() {
			v[j] = v[j].Add(c.Mul(entry))
		}
	}
}

// Mul returns the product m n.
func (m Matrix[T]) Mul(n Matrix[T]) Matrix[T] {
	product := make(Matrix[T], len(m))
	for i, row := range m {
		product[i] = n.Apply(row)
	}
	return product
}

// Equal reports whether m and n have the same entries.
func (m Matrix[T]) Equal(n Matrix[T]) bool { return slices.EqualFunc(m, n, equalVectors) }

func equalVectors[T Scalar[T]](v, w []T) bool { return slices.EqualFunc(v, w, T.Equal) }

// normed returns the multiple of a nonzero vector whose first nonzero entry is one.
func normed[T Scalar[T]](v []T) []T {
	return scaled(v, v[leading(v)].Inverse())
}

func scaled[T Scalar[T]](v []T, c T) []T {
	multiple := make([]T, len(v))
	for j, entry := range v {
		multiple[j] = entry.Mul(c)
	}
	return multiple
}

// leading returns the position of the first nonzero entry, or -1.
func leading[T Scalar[T]](v []T) int {
	return slices.IndexFunc(v, func(entry T) bool { return !entry.IsZero() })
}

// A span is a subspace in semi-echelon form, grown a vector at a time. Only the
// first width entries count; any others record how a row was formed.
type span[T Scalar[T]] struct {
	width  int
	rows   [][]T
	pivots []int
}

// reduce returns v minus its part in the span.
func (s *span[T]) reduce(v []T) []T {
	v = slices.Clone(v)
	for k, row := range s.rows {
		c := v[s.pivots[k]]
		addMultiple(v, c.Sub(c).Sub(c), row)
	}
	return v
}

func (s *span[T]) contains(v []T) bool { return leading(s.reduce(v)[:s.width]) < 0 }

// add reports whether v was outside the span.
func (s *span[T]) add(v []T) bool {
	v = s.reduce(v)
	pivot := leading(v[:s.width])
	if pivot >= 0 {
		s.rows, s.pivots = append(s.rows, normed(v)), append(s.pivots, pivot)
	}
	return pivot >= 0
}

// inverse returns the inverse of an invertible matrix.
func inverse[T Scalar[T]](m, identity Matrix[T]) Matrix[T] {
	rows := span[T]{width: len(m)}
	for i, row := range m {
		rows.add(slices.Concat(row, identity[i]))
	}
	result := make(Matrix[T], len(m))
	for i, unit := range identity {
		zero := difference(unit, unit)
		result[i] = rows.reduce(slices.Concat(difference(zero, unit), zero))[len(m):]
	}
	return result
}

// Determinant returns the determinant of a square matrix.
func (m Matrix[T]) Determinant() T {
	zero := m[0][0].Sub(m[0][0])
	rows := span[T]{width: len(m)}
	var product T
	for i, row := range m {
		reduced := rows.reduce(row)
		if !rows.add(reduced) {
			return zero
		}
		pivot := rows.pivots[i]
		if i == 0 {
			product = reduced[pivot]
		} else {
			product = product.Mul(reduced[pivot])
		}
		for _, earlier := range rows.pivots[:i] {
			if earlier > pivot {
				product = zero.Sub(product)
			}
		}
	}
	return product
}

// A pointSet numbers distinct vectors in the order of their arrival.
type pointSet[T Scalar[T]] struct {
	points [][]T
	index  map[uint64]int32 // a collision moves on to the next key
}

// find returns the number of v, or -1 and the key to store it under.
func (s *pointSet[T]) find(v []T) (number int32, key uint64) {
	for _, entry := range v {
		key = (key<<23 | key>>41 ^ entry.Hash()) * 0x9e3779b97f4a7c15
	}
	for ; ; key++ {
		number, ok := s.index[key]
		if !ok {
			return -1, key
		}
		if equalVectors(s.points[number], v) {
			return number, key
		}
	}
}

func (s *pointSet[T]) add(v []T) int32 {
	number, key := s.find(v)
	if number < 0 {
		if s.index == nil {
			s.index = map[uint64]int32{}
		}
		number = int32(len(s.points))
		s.index[key], s.points = number, append(s.points, v)
	}
	return number
}
