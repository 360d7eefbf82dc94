package catalog

import (
	"fmt"
	"math"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/algebra/internal/arith"
)

// A field is a finite field with the constants that generators are written in.
type field struct {
	*gf.Field
	size, degree int
	zero, one, z gf.Element
}

// newField returns the extension of GF(q) of degree 1 or 2.
func newField(q, degree int) (field, error) {
	if q > math.MaxInt32 {
		return field{}, fmt.Errorf("the field of a classical group must have fewer than 2^31 elements, not %d", q)
	}
	if q < 2 || len(arith.PrimeDivisors(q)) != 1 {
		return field{}, fmt.Errorf("the order of a field must be a prime power, not %d", q)
	}
	size := arith.Pow(q, degree)
	f, err := gf.OfSize(size)
	if err != nil {
		return field{}, err
	}
	return field{f, size, f.Degree(), f.Zero(), f.One(), f.Generator()}, nil
}

// basis returns a basis over the prime field.
func (f field) basis() []gf.Element { return f.powers(f.degree) }

// elements returns all elements in GAP's order.
func (f field) elements() []gf.Element {
	elements := append(f.powers(f.size-1), f.zero)
	slices.SortFunc(elements, gf.Element.Compare)
	return elements
}

func (f field) powers(count int) []gf.Element {
	powers := []gf.Element{f.one}
	for len(powers) < count {
		powers = append(powers, powers[len(powers)-1].Mul(f.z))
	}
	return powers
}

// pow returns x^e.
func pow(x gf.Element, e int) gf.Element { return x.Pow(int64(e)) }
