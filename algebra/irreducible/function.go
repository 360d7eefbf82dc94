package irreducible

import (
	"math/bits"
	"slices"
)

// A function is a class function, by the residues of its values.
type function []uint64

// addMultiple adds an integer multiple of b to a.
func (s *space) addMultiple(a, b function, multiple int64) {
	field, b := s.Field, b[:len(a)]
	switch multiple {
	case 1:
		for i := range a {
			a[i] = field.Add(a[i], b[i])
		}
	case -1:
		for i := range a {
			a[i] = field.Sub(a[i], b[i])
		}
	default:
		field.AddMultiple(a, b, field.FromInt(multiple))
	}
}

// combination returns a linear combination of functions.
func (s *space) combination(functions []function, coefficients []uint64) function {
	sum := make(function, s.count)
	for i, coefficient := range coefficients {
		s.AddMultiple(sum, functions[i], coefficient)
	}
	return sum
}

// product returns the pointwise product of a and b.
func (s *space) product(a, b function) function {
	product := make(function, len(a))
	for class, value := range a {
		if value != 0 && b[class] != 0 {
			product[class] = s.Mul(value, b[class])
		}
	}
	return product
}

// composed returns f after a map of the classes.
func (f function) composed(classes []int32) function {
	result := make(function, len(classes))
	for class, image := range classes {
		result[class] = f[image]
	}
	return result
}

// fingerprint returns a hash of the values.
func (f function) fingerprint() uint64 {
	var hash uint64
	for _, value := range f {
		high, low := bits.Mul64(hash^value^0x2545f4914f6cdd1d, 0x9e3779b97f4a7c15)
		hash = high ^ low
	}
	return hash
}

// A functionSet holds distinct functions.
type functionSet map[uint64][]function

func (set functionSet) has(f function) bool {
	return slices.ContainsFunc(set[f.fingerprint()], func(other function) bool { return slices.Equal(f, other) })
}

// add keeps f and returns true, unless the set has it already.
func (set functionSet) add(f function) bool {
	if set.has(f) {
		return false
	}
	key := f.fingerprint()
	set[key] = append(set[key], f)
	return true
}

// A form is a linear form on functions, such as the scalar product with one of them.
type form struct {
	*space
	weights []uint64
	support []int32 // the classes of the weights, or nil for all
}

func (s *space) form(f function) form {
	nonzero := 0
	for _, value := range f {
		if value != 0 {
			nonzero++
		}
	}
	result := form{space: s}
	if 2*nonzero > len(f) {
		result.weights = s.product(f.composed(s.inverses), s.densities)
		return result
	}
	result.weights, result.support = make([]uint64, 0, nonzero), make([]int32, 0, nonzero)
	for class, value := range f {
		if value != 0 {
			result.weights = append(result.weights, s.Mul(value, s.densities[class]))
			result.support = append(result.support, s.inverses[class])
		}
	}
	return result
}

// at returns the scalar product with f. Both norms must be below maxNorm.
func (w form) at(f function) int64 { return w.Symmetric(w.residue(f)) }

func (w form) residue(f function) uint64 {
	if w.support == nil {
		return w.Dot(w.weights, f)
	}
	var top, high, low uint64
	for i, class := range w.support {
		h, l := bits.Mul64(w.weights[i], f[class])
		var carry uint64
		low, carry = bits.Add64(low, l, 0)
		high, carry = bits.Add64(high, h, carry)
		top += carry
	}
	return w.Reduce128(w.Reduce128(top, high), low)
}
