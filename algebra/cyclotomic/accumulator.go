package cyclotomic

import (
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
)

// An Accumulator adds up products without normalising or allocating for each.
// The zero value is the empty sum. It must not be copied or used concurrently.
//
// Terms of different conductors are kept apart until the end, so a scalar
// product of characters never works in the field of the group's exponent.
type Accumulator struct {
	integer int64
	parts   []*dense // by increasing n
}

// Add adds x.
func (a *Accumulator) Add(x Number) { a.AddScaledProduct(1, x, Int(1)) }

// AddScaled adds c*x.
func (a *Accumulator) AddScaled(c int64, x Number) { a.AddScaledProduct(c, x, Int(1)) }

// AddProduct adds x*y.
func (a *Accumulator) AddProduct(x, y Number) { a.AddScaledProduct(1, x, y) }

// AddScaledProduct adds c*x*y.
func (a *Accumulator) AddScaledProduct(c int64, x, y Number) { a.add(c, x, y, false) }

// AddHermitian adds c times x times the complex conjugate of y.
func (a *Accumulator) AddHermitian(c int64, x, y Number) { a.add(c, x, y, true) }

func (a *Accumulator) add(c int64, x, y Number, conjugate bool) {
	if x.form == nil && y.form == nil {
		product, fits := arith.MulChecked(x.small, y.small)
		product, scaledFits := arith.MulChecked(product, c)
		if sum, ok := arith.AddChecked(a.integer, product); ok && fits && scaledFits {
			a.integer = sum
			return
		}
	} else if c == 0 || x.IsZero() || y.IsZero() {
		return
	}
	d, twist := a.part(commonField(x, y)), 1
	if conjugate {
		twist = y.Conductor() - 1
	}
	d.addProduct(c, d.view(0, x), d.view(1, y), twist)
}

func (a *Accumulator) part(n int) *dense {
	i := 0
	for i < len(a.parts) && a.parts[i].n < n {
		i++
	}
	if i == len(a.parts) || a.parts[i].n != n {
		a.parts = slices.Insert(a.parts, i, borrowDense(n))
	}
	return a.parts[i]
}

// Take returns the sum and leaves the accumulator empty, ready for the next one.
func (a *Accumulator) Take() Number {
	sum, parts := Int(a.integer), a.parts
	a.integer, a.parts = 0, a.parts[:0]
	for _, d := range parts {
		sum = sum.Add(d.release())
	}
	return sum
}

// Sum returns the sum so far.
func (a *Accumulator) Sum() Number {
	sum := Int(a.integer)
	for _, d := range a.parts {
		sum = sum.Add(d.normalForm())
	}
	return sum
}
