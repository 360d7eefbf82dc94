// Package cyclotomic is exact arithmetic in the cyclotomic fields Q(E(n)),
// where E(n) = exp(2 pi i/n).
//
// A [Number] is immutable and always in GAP's normal form: written in the
// Zumbroich basis of the smallest cyclotomic field that holds it. Integers that
// fit an int64 need no allocation. For a long sum use an [Accumulator], which
// normalises once.
//
// As in math/big, division by zero panics, with [ErrDivisionByZero]. An
// operation that needs a field beyond [MaxConductor] panics with a
// *[ConductorError]. The functions that take a context return these errors instead.
package cyclotomic

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"math"
	"math/big"
	"math/bits"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
)

// MaxConductor is the largest n for which this package computes in Q(E(n)).
const MaxConductor = 1_000_000

// ErrDivisionByZero reports an attempt to invert zero.
var ErrDivisionByZero = errors.New("division by zero")

// A ConductorError reports a computation that needs a field beyond MaxConductor.
type ConductorError struct {
	Conductor int // 0 if it is only known to be too large
}

func (e *ConductorError) Error() string {
	if e.Conductor == 0 {
		return fmt.Sprintf("the conductor would be above the limit of %d for cyclotomics", MaxConductor)
	}
	return fmt.Sprintf("the conductor %d is above the limit of %d for cyclotomics", e.Conductor, MaxConductor)
}

// A Number is an element of a cyclotomic field. The zero value is 0.
// Compare numbers with Equal: == is reliable only if one side fits an int64.
type Number struct {
	small int64 // the value, if form is nil
	form  *form
}

// A form is the sum of numerator[i] E(n)^exponents[i] over a positive common
// denominator, in lowest terms. The wide fields are used if and only if some
// coefficient is outside (-2^63, 2^63).
type form struct {
	n         int
	exponents []int32 // increasing
	narrow    []int64
	den       int64
	mass      float64 // sum of the |narrow[i]|; infinite if wide
	wide      []big.Int
	wideDen   *big.Int
}

var (
	constantTerm = []int32{0}
	bigOne       = big.NewInt(1)
)

// Int returns the integer n.
func Int(n int64) Number { return Number{small: n} }

// FromBig returns the integer n.
func FromBig(n *big.Int) Number {
	if n.IsInt64() {
		return Int(n.Int64())
	}
	return fromLowestTerms(n, bigOne)
}

// FromRat returns the rational r.
func FromRat(r *big.Rat) Number {
	if r.IsInt() {
		return FromBig(r.Num())
	}
	return fromLowestTerms(r.Num(), r.Denom())
}

func fromLowestTerms(numerator, denominator *big.Int) Number {
	wide := make([]big.Int, 1)
	wide[0].Set(numerator)
	return packWide(1, constantTerm, wide, new(big.Int).Set(denominator))
}

// Fraction returns a/b.
func Fraction(a, b int64) Number {
	switch {
	case b == 0:
		panic(ErrDivisionByZero)
	case a == math.MinInt64 || b == math.MinInt64:
		return FromRat(big.NewRat(a, b))
	case a%b == 0:
		return Int(a / b)
	case b < 0:
		a, b = -a, -b
	}
	return packNarrow(1, constantTerm, []int64{a}, b)
}

// E returns the root of unity exp(2 pi i/n), for n >= 1.
func E(n int) Number { return Root(n, 1) }

// Root returns E(n)^k, for n >= 1.
func Root(n, k int) Number {
	common := arith.GCD(n, k)
	n, k = n/common, arith.Mod(k/common, n/common)
	sign := int64(1)
	if n%4 == 2 {
		n, k, sign = n/2, (k+n/2)/2%(n/2), -1
	}
	d := borrowDense(n)
	d.addRoot(sign, k)
	return d.release()
}

// FromExponents returns the sum of the coefficients[i] E(n)^i, for n >= 1.
func FromExponents(n int, coefficients []int64) Number {
	d := borrowDense(n)
	for i, c := range coefficients {
		if c != 0 {
			d.addRoot(c, i%n)
		}
	}
	return d.release()
}

// FromCoefficients returns the sum of the coefficients[i] E(n)^i, for n >= 1.
func FromCoefficients(n int, coefficients []Number) Number {
	field := n
	for _, c := range coefficients {
		field = arith.LCM(checkConductor(field), c.Conductor())
	}
	d := borrowDense(field)
	for i, c := range coefficients {
		if !c.IsZero() {
			root := form{n: n, exponents: []int32{int32(i % n)}, narrow: []int64{1}, den: 1, mass: 1}
			d.addProduct(1, d.view(0, c), &root, 1)
		}
	}
	return d.release()
}

// packNarrow cancels common factors and returns the number; it keeps its arguments.
func packNarrow(n int, exponents []int32, numerators []int64, den int64) Number {
	common := den
	for i := 0; i < len(numerators) && common != 1; i++ {
		common = arith.GCD(numerators[i], common)
	}
	if common != 1 {
		den /= common
		for i := range numerators {
			numerators[i] /= common
		}
	}
	if n == 1 && den == 1 {
		return Int(numerators[0])
	}
	f := &form{n: n, exponents: exponents, narrow: numerators, den: den}
	for _, c := range numerators {
		f.mass += math.Abs(float64(c))
	}
	return Number{form: f}
}

// packWide returns the number with coefficients in lowest terms; it keeps its arguments.
func packWide(n int, exponents []int32, numerators []big.Int, den *big.Int) Number {
	if n == 1 && den.BitLen() == 1 && numerators[0].IsInt64() {
		return Int(numerators[0].Int64())
	}
	fits := den.BitLen() < 64
	for i := 0; fits && i < len(numerators); i++ {
		fits = numerators[i].BitLen() < 64
	}
	if !fits {
		return Number{form: &form{n: n, exponents: exponents, mass: math.Inf(1), wide: numerators, wideDen: den}}
	}
	narrow := make([]int64, len(numerators))
	for i := range narrow {
		narrow[i] = numerators[i].Int64()
	}
	return packNarrow(n, exponents, narrow, den.Int64())
}

// numerator returns the i-th numerator, which may be scratch and must not be modified.
func (f *form) numerator(i int, scratch *big.Int) *big.Int {
	if f.wide != nil {
		return &f.wide[i]
	}
	return scratch.SetInt64(f.narrow[i])
}

// denominator returns the denominator, which may be scratch and must not be modified.
func (f *form) denominator(scratch *big.Int) *big.Int {
	if f.wide != nil {
		return f.wideDen
	}
	return scratch.SetInt64(f.den)
}

func (f *form) coefficient(i int) Number {
	switch {
	case f.wide == nil:
		return Fraction(f.narrow[i], f.den)
	case f.wideDen.BitLen() == 1:
		return FromBig(&f.wide[i])
	}
	return FromRat(new(big.Rat).SetFrac(&f.wide[i], f.wideDen))
}

func (f *form) sign(i int) int {
	if f.wide != nil {
		return f.wide[i].Sign()
	}
	return cmp.Compare(f.narrow[i], 0)
}

// Conductor returns the least n such that x lies in Q(E(n)).
func (x Number) Conductor() int {
	if x.form == nil {
		return 1
	}
	return x.form.n
}

// IsZero reports whether x is 0.
func (x Number) IsZero() bool { return x == Number{} }

// IsOne reports whether x is 1.
func (x Number) IsOne() bool { return x == Int(1) }

// IsRational reports whether x is rational.
func (x Number) IsRational() bool { return x.Conductor() == 1 }

// IsIntegral reports whether x is an algebraic integer.
func (x Number) IsIntegral() bool {
	f := x.form
	return f == nil || f.den == 1 || f.wide != nil && f.wideDen.BitLen() == 1
}

// IsReal reports whether x equals its complex conjugate.
func (x Number) IsReal() bool { return x.Equal(x.Conjugate()) }

// Int64 returns x if it is an integer that fits an int64.
func (x Number) Int64() (int64, bool) { return x.small, x.form == nil }

// BigInt returns x as a new big.Int if it is an integer.
func (x Number) BigInt() (*big.Int, bool) {
	switch {
	case x.form == nil:
		return big.NewInt(x.small), true
	case x.IsRational() && x.IsIntegral():
		return new(big.Int).Set(&x.form.wide[0]), true
	}
	return nil, false
}

// Rat returns x as a new big.Rat if it is rational.
func (x Number) Rat() (*big.Rat, bool) {
	if !x.IsRational() {
		return nil, false
	}
	r := new(big.Rat).SetInt64(x.small)
	if f := x.form; f != nil {
		// Num and Denom are references into r; setting them avoids a needless gcd.
		r.Num().Set(f.numerator(0, r.Num()))
		r.Denom().Set(f.denominator(r.Denom()))
	}
	return r, true
}

// Denominator returns the least positive d for which d*x is an algebraic integer.
func (x Number) Denominator() *big.Int {
	d := big.NewInt(1)
	if x.form != nil {
		d.Set(x.form.denominator(d))
	}
	return d
}

// Len returns the number of terms of x.
func (x Number) Len() int {
	if x.form != nil {
		return len(x.form.exponents)
	}
	if x.small == 0 {
		return 0
	}
	return 1
}

// BitLen returns the length in bits of the largest numerator or denominator of x.
func (x Number) BitLen() int {
	f := x.form
	if f == nil {
		return bits.Len64(uint64(max(x.small, -x.small)))
	}
	largest := f.den
	for _, c := range f.narrow {
		largest = max(largest, c, -c)
	}
	length := bits.Len64(uint64(largest))
	for i := range f.wide {
		length = max(length, f.wide[i].BitLen(), f.wideDen.BitLen())
	}
	return length
}

// Terms yields the pairs (k, c) by increasing k for which x is the sum of the
// c E(n)^k in normal form, with n the conductor and each c rational and not zero.
func (x Number) Terms() iter.Seq2[int, Number] {
	return func(yield func(int, Number) bool) {
		if x.IsRational() {
			if !x.IsZero() {
				yield(0, x)
			}
			return
		}
		for i, k := range x.form.exponents {
			if !yield(int(k), x.form.coefficient(i)) {
				return
			}
		}
	}
}

// Equal reports whether x and y are the same number.
func (x Number) Equal(y Number) bool {
	f, g := x.form, y.form
	if f == nil || g == nil || f == g {
		return x == y
	}
	if f.n != g.n || f.den != g.den || !slices.Equal(f.exponents, g.exponents) || !slices.Equal(f.narrow, g.narrow) {
		return false
	}
	for i := range f.wide {
		if f.wide[i].Cmp(&g.wide[i]) != 0 {
			return false
		}
	}
	return f.wide == nil || f.wideDen.Cmp(g.wideDen) == 0
}

// Compare returns -1, 0 or +1 by GAP's total order: rationals by size, and all
// numbers first by conductor and then lexicographically by their coefficients.
func (x Number) Compare(y Number) int {
	if x.form == nil && y.form == nil {
		return cmp.Compare(x.small, y.small)
	}
	if order := cmp.Compare(x.Conductor(), y.Conductor()); order != 0 {
		return order
	}
	var views [2]integerView
	f, g := views[0].of(x), views[1].of(y)
	for i := range min(len(f.exponents), len(g.exponents)) {
		switch {
		case f.exponents[i] < g.exponents[i]:
			return f.sign(i)
		case f.exponents[i] > g.exponents[i]:
			return -g.sign(i)
		}
		if order := compareCoefficients(f, g, i); order != 0 {
			return order
		}
	}
	switch {
	case len(f.exponents) > len(g.exponents):
		return f.sign(len(g.exponents))
	case len(f.exponents) < len(g.exponents):
		return -g.sign(len(f.exponents))
	}
	return 0
}

func compareCoefficients(f, g *form, i int) int {
	if f.wide == nil && f.den == g.den {
		return cmp.Compare(f.narrow[i], g.narrow[i])
	}
	var left, right, scratch big.Int
	left.Mul(f.numerator(i, &left), g.denominator(&scratch))
	right.Mul(g.numerator(i, &right), f.denominator(&scratch))
	return left.Cmp(&right)
}

// Hash returns a word that is the same for equal numbers, in every run.
func (x Number) Hash() uint64 {
	const multiplier = 0x9e3779b97f4a7c15
	hash := uint64(x.small) * multiplier
	if f := x.form; f != nil {
		hash = uint64(f.n) + uint64(f.den)<<20
		for i, k := range f.exponents {
			if f.wide != nil {
				hash += uint64(f.wide[i].Bits()[0]) * uint64(f.sign(i))
			} else {
				hash += uint64(f.narrow[i])
			}
			hash = (hash ^ hash>>29 ^ uint64(k)<<40) * multiplier
		}
	}
	return hash ^ hash>>32
}

// An integerView lets a small integer be read as a form.
type integerView struct {
	form  form
	value [1]int64
}

func (v *integerView) of(x Number) *form {
	if x.form != nil {
		return x.form
	}
	v.value[0] = x.small
	v.form = form{n: 1, exponents: constantTerm, narrow: v.value[:], den: 1, mass: math.Abs(float64(x.small))}
	return &v.form
}
