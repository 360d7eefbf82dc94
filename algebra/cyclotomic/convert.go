package cyclotomic

import (
	"math"
	"math/big"
	"math/cmplx"
	"strconv"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/internal/modp"
)

// String returns x as GAP prints it, such as "-1/2*E(8)+E(8)^3".
func (x Number) String() string {
	if x.form == nil {
		return strconv.FormatInt(x.small, 10)
	}
	if r, ok := x.Rat(); ok {
		return r.RatString()
	}
	var text []byte
	root := "E(" + strconv.Itoa(x.form.n) + ")"
	for k, c := range x.Terms() {
		coefficient := c.String()
		if len(text) > 0 && coefficient[0] != '-' {
			text = append(text, '+')
		}
		switch {
		case k == 0:
			text = append(text, coefficient...)
			continue
		case coefficient == "-1":
			text = append(text, '-')
		case coefficient != "1":
			text = append(append(text, coefficient...), '*')
		}
		if text = append(text, root...); k > 1 {
			text = strconv.AppendInt(append(text, '^'), int64(k), 10)
		}
	}
	return string(text)
}

// Complex128 returns x in floating point. The error is relative to the size of
// the coefficients, and a real x has imaginary part exactly 0.
func (x Number) Complex128() complex128 {
	if x.form == nil {
		return complex(float64(x.small), 0)
	}
	var sum complex128
	for k, c := range x.Terms() {
		r, _ := c.Rat()
		size, _ := r.Float64()
		sum += cmplx.Rect(size, 2*math.Pi*float64(k)/float64(x.form.n))
	}
	if x.IsReal() {
		return complex(real(sum), 0)
	}
	return sum
}

// RootOfUnity returns the order n of x and the k in [0, n) with x = E(n)^k, if x is a root of unity.
func (x Number) RootOfUnity() (n, k int, ok bool) {
	f := x.form
	switch {
	case x == Int(1):
		return 1, 0, true
	case x == Int(-1):
		return 2, 1, true
	case f == nil || f.den != 1 || f.mass != float64(x.Len()):
		return 0, 0, false
	}
	// Floating point proposes the only candidate; the comparison is exact.
	var sum complex128
	for i, exponent := range f.exponents {
		sum += cmplx.Rect(float64(f.narrow[i]), 2*math.Pi*float64(exponent)/float64(f.n))
	}
	n = 2 * f.n
	k = arith.Mod(int(math.Round(cmplx.Phase(sum)/math.Pi*float64(f.n))), n)
	if math.Abs(cmplx.Abs(sum)-1) > 0.01 || x.Len() > 1 && !isRoot(x, n, k) {
		return 0, 0, false
	}
	common := arith.GCD(n, k)
	return n / common, k / common, true
}

// isRoot reports whether x is E(n)^k, without leaving the field of x.
func isRoot(x Number, n, k int) bool {
	return (k%2 == 0 || n%4 != 0) && Root(n, k).Equal(x)
}

// Residue returns the image of x modulo the prime p < 2^63 under E(n) -> root,
// where root has order n modulo p. It reports false if the conductor of x does
// not divide n or p divides its denominator.
func (x Number) Residue(p uint64, n int, root uint64) (uint64, bool) {
	f := x.form
	if f == nil {
		return uint64(arith.Mod(x.small, int64(p))), true
	}
	var scratch big.Int
	field := modp.New(p)
	den := field.FromBig(f.denominator(&scratch))
	if den == 0 || n%f.n != 0 {
		return 0, false
	}
	root = field.Pow(root, uint64(n/f.n))
	sum, power, previous := uint64(0), uint64(1), int32(0)
	for i, k := range f.exponents {
		power, previous = field.Mul(power, field.Pow(root, uint64(k-previous))), k
		sum = field.Add(sum, field.Mul(power, field.FromBig(f.numerator(i, &scratch))))
	}
	return field.Mul(sum, field.Inverse(den)), true
}
