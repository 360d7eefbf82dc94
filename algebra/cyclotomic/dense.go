package cyclotomic

import (
	"math"
	"math/big"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
)

// A root of unity is a signed sum of distinct basis elements, so no coefficient
// ever exceeds the sum of the absolute values of all that was added. Below this
// bound, which leaves room for rounding, int64 arithmetic needs no checks.
const maxMass = 1 << 62

// A dense is a sum under construction: one numerator for each power of E(n),
// over a common denominator. It is in the narrow fields until they could overflow.
type dense struct {
	n       int
	factors []arith.Power[int]
	narrow  []int64
	den     int64
	mass    float64
	isWide  bool
	wide    []big.Int
	wideDen big.Int

	views   [2]integerView
	scratch [5]big.Int
	terms   []term
}

var densePool = sync.Pool{New: func() any { return new(dense) }}

// smallFactors spares the usual conductors their factorisation on each operation.
var smallFactors [1024]atomic.Pointer[[]arith.Power[int]]

func factorsOf(n int) []arith.Power[int] {
	if n >= len(smallFactors) {
		return arith.Factor(n)
	}
	if smallFactors[n].Load() == nil {
		smallFactors[n].Store(new(arith.Factor(n)))
	}
	return *smallFactors[n].Load()
}

func checkConductor(n int) int {
	if n < 1 {
		panic("cyclotomic: the order of a root of unity must be positive")
	}
	if n > MaxConductor {
		panic(&ConductorError{n})
	}
	return n
}

// borrowDense returns the empty sum of n-th roots of unity.
func borrowDense(n int) *dense {
	checkConductor(n)
	d := densePool.Get().(*dense)
	if d.n != n {
		d.n, d.factors = n, factorsOf(n)
		d.narrow = slices.Grow(d.narrow[:0], n)[:n]
	}
	clear(d.narrow)
	d.den, d.mass, d.isWide = 1, 0, false
	return d
}

// release returns the sum in normal form; d must not be used again.
func (d *dense) release() Number {
	sum := d.normalForm()
	densePool.Put(d)
	return sum
}

// view returns x as a form that is valid until the slot is used again.
func (d *dense) view(slot int, x Number) *form { return d.views[slot].of(x) }

var one = &form{n: 1, exponents: constantTerm, narrow: []int64{1}, den: 1, mass: 1}

// addRoot adds c E(n)^k for k in [0, n).
func (d *dense) addRoot(c int64, k int) {
	if mass := d.mass + math.Abs(float64(c)); !d.isWide && d.den == 1 && mass < maxMass {
		d.narrow[k] += c
		d.mass = mass
		return
	}
	d.widen()
	d.wide[k].Add(&d.wide[k], d.scratch[0].Mul(d.scratch[1].SetInt64(c), &d.wideDen))
}

// addProduct adds c x y', where y' is y with each root of unity raised to the power twist >= 0.
func (d *dense) addProduct(c int64, x, y *form, twist int) {
	scale, ok := d.makeRoom(c, x, y)
	if !ok {
		d.addWideProduct(c, x, y, twist)
		return
	}
	n, xStride, yStride := d.n, d.n/x.n, d.n/y.n*twist
	sums, numerators := d.narrow, x.narrow[:len(x.exponents)]
	for j, l := range y.exponents {
		factor, shift := scale*y.narrow[j], int(l)*yStride
		if shift >= n {
			shift %= n
		}
		for i, k := range x.exponents {
			at := uint(int(k)*xStride + shift)
			sums[min(at, at-uint(n))] += factor * numerators[i]
		}
	}
}

// makeRoom brings d to a denominator that also serves c x y, and returns the
// multiplier of the numerators of x y. It reports false if int64 may not be enough.
func (d *dense) makeRoom(c int64, x, y *form) (scale int64, ok bool) {
	den, ok := arith.MulChecked(x.den, y.den)
	if d.isWide || !ok || den == 0 {
		return 0, false
	}
	oldScale, newScale := int64(1), int64(1)
	if den != d.den {
		common := arith.GCD(den, d.den)
		oldScale, newScale = den/common, d.den/common
		if den, ok = arith.MulChecked(d.den, oldScale); !ok {
			return 0, false
		}
	}
	mass := d.mass*float64(oldScale) + math.Abs(float64(c))*float64(newScale)*x.mass*y.mass
	if mass >= maxMass {
		return 0, false
	}
	if oldScale != 1 {
		for i := range d.narrow {
			d.narrow[i] *= oldScale
		}
	}
	d.den, d.mass = den, mass
	return c * newScale, true
}

func (d *dense) widen() {
	if d.isWide {
		return
	}
	d.isWide = true
	d.wide = slices.Grow(d.wide[:0], d.n)[:d.n]
	for i, c := range d.narrow {
		d.wide[i].SetInt64(c)
	}
	d.wideDen.SetInt64(d.den)
}

func (d *dense) addWideProduct(c int64, x, y *form, twist int) {
	d.widen()
	scale, factor, product, a, b := &d.scratch[0], &d.scratch[1], &d.scratch[2], &d.scratch[3], &d.scratch[4]
	scale.SetInt64(c)
	if den := product.Mul(x.denominator(a), y.denominator(b)); den.Cmp(&d.wideDen) != 0 {
		common := factor.GCD(nil, nil, den, &d.wideDen)
		scale.Mul(scale, a.Quo(&d.wideDen, common))
		if oldScale := a.Quo(den, common); oldScale.BitLen() > 1 {
			d.wideDen.Mul(&d.wideDen, oldScale)
			for i := range d.wide {
				d.wide[i].Mul(&d.wide[i], oldScale)
			}
		}
	}
	xStride, yStride := d.n/x.n, d.n/y.n*twist
	for j, l := range y.exponents {
		factor.Mul(scale, y.numerator(j, a))
		for i, k := range x.exponents {
			sum := &d.wide[(int(k)*xStride+int(l)*yStride)%d.n]
			sum.Add(sum, product.Mul(factor, x.numerator(i, a)))
		}
	}
}
