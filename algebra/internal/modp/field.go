// Package modp is arithmetic modulo primes that fit a machine word, and the
// lifting of residues to integers and rationals. Residues lie in [0, p).
package modp

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
)

// A Field is the integers modulo a prime P < 2^63. Apart from Inverse and
// RootOfUnity, its methods work for any modulus. Reduction follows Moeller and
// Granlund, "Improved division by invariant integers".
type Field struct {
	P          uint64
	shift      uint   // P<<shift has its top bit set
	reciprocal uint64 // floor((2^128-1) / (P<<shift)) - 2^64
}

// New returns the field of p elements.
func New(p uint64) Field {
	shift := uint(bits.LeadingZeros64(p))
	reciprocal, _ := bits.Div64(^(p << shift), math.MaxUint64, p<<shift)
	return Field{P: p, shift: shift, reciprocal: reciprocal}
}

// Add returns a+b.
func (f Field) Add(a, b uint64) uint64 { return min(a+b, a+b-f.P) }

// Sub returns a-b.
func (f Field) Sub(a, b uint64) uint64 { return min(a-b, a-b+f.P) }

// Neg returns -a.
func (f Field) Neg(a uint64) uint64 { return f.Sub(0, a) }

// Mul returns a*b.
func (f Field) Mul(a, b uint64) uint64 {
	return f.reduceShifted(bits.Mul64(a, b<<(f.shift&63)))
}

func (f Field) reduceShifted(high, low uint64) uint64 {
	divisor := f.P << (f.shift & 63)
	quotient, fraction := bits.Mul64(f.reciprocal, high)
	fraction, carry := bits.Add64(fraction, low, 0)
	remainder := low - (quotient+high+carry+1)*divisor
	if remainder > fraction {
		remainder += divisor
	}
	return min(remainder, remainder-divisor) >> (f.shift & 63)
}

// Reduce128 returns the residue of high*2^64 + low.
func (f Field) Reduce128(high, low uint64) uint64 {
	if high >= f.P {
		high %= f.P
	}
	return f.reduceShifted(high<<f.shift|low>>(64-f.shift), low<<f.shift)
}

// Prepare returns the companion of the fixed factor w that MulPrepared needs.
func (f Field) Prepare(w uint64) uint64 {
	prepared, _ := bits.Div64(w, 0, f.P)
	return prepared
}

// MulPrepared returns a*w for any word a by Shoup's method, which is inlined and faster than Mul.
func (f Field) MulPrepared(a, w, prepared uint64) uint64 {
	quotient, _ := bits.Mul64(a, prepared)
	remainder := a*w - quotient*f.P
	return min(remainder, remainder-f.P)
}

// AddMultiple adds w times src to dst.
func (f Field) AddMultiple(dst, src []uint64, w uint64) {
	prepared := f.Prepare(w)
	dst = dst[:len(src)]
	for i, a := range src {
		dst[i] = f.Add(dst[i], f.MulPrepared(a, w, prepared))
	}
}

// Dot returns the sum of the a[i]*b[i], reducing once.
func (f Field) Dot(a, b []uint64) uint64 {
	var top, high, low, carry uint64
	b = b[:len(a)]
	for i, x := range a {
		productHigh, productLow := bits.Mul64(x, b[i])
		low, carry = bits.Add64(low, productLow, 0)
		high, carry = bits.Add64(high, productHigh, carry)
		top += carry
	}
	return f.Reduce128(f.Reduce128(top, high), low)
}

// Pow returns a^e.
func (f Field) Pow(a, e uint64) uint64 {
	power := 1 % f.P
	for ; e > 0; e >>= 1 {
		if e&1 == 1 {
			power = f.Mul(power, a)
		}
		a = f.Mul(a, a)
	}
	return power
}

// Inverse returns 1/a, or 0 for a = 0.
func (f Field) Inverse(a uint64) uint64 { return uint64(arith.InverseMod(int64(a), int64(f.P))) }

// FromInt returns the residue of a.
func (f Field) FromInt(a int64) uint64 { return uint64(arith.Mod(a, int64(f.P))) }

// FromBig returns the residue of a.
func (f Field) FromBig(a *big.Int) uint64 {
	var residue uint64
	words := a.Bits()
	for i := len(words) - 1; i >= 0; i-- {
		residue = f.Reduce128(residue>>(64-bits.UintSize), residue<<(bits.UintSize-1)<<1|uint64(words[i]))
	}
	if a.Sign() < 0 {
		return f.Neg(residue)
	}
	return residue
}

// Symmetric returns the integer in (-P/2, P/2] with residue a.
func (f Field) Symmetric(a uint64) int64 {
	if a > f.P/2 {
		return int64(a) - int64(f.P)
	}
	return int64(a)
}

// RootOfUnity returns an element of the given order, which must divide P-1.
func (f Field) RootOfUnity(order uint64) uint64 {
	if (f.P-1)%order != 0 {
		panic("modp: the order of a root of unity must divide p-1")
	}
	primes := arith.PrimeDivisors(int64(order))
candidates:
	for a := uint64(1); ; a++ {
		root := f.Pow(a, (f.P-1)/order)
		for _, q := range primes {
			if f.Pow(root, order/uint64(q)) == 1 {
				continue candidates
			}
		}
		return root
	}
}

// Powers returns a^0, ..., a^(n-1).
func (f Field) Powers(a uint64, n int) []uint64 {
	powers := make([]uint64, n)
	power := 1 % f.P
	for i := range powers {
		powers[i] = power
		power = f.Mul(power, a)
	}
	return powers
}

// A Small is the integers modulo a prime P < 2^31, with Barrett reduction that is inlined.
type Small struct {
	P          uint32
	reciprocal uint64 // floor((2^64-1) / P)
}

// NewSmall returns the field of p elements.
func NewSmall(p uint32) Small { return Small{P: p, reciprocal: math.MaxUint64 / uint64(p)} }

// Reduce returns the residue of any word.
func (f Small) Reduce(a uint64) uint32 {
	quotient, _ := bits.Mul64(a, f.reciprocal)
	remainder := uint32(a - quotient*uint64(f.P))
	return min(remainder, remainder-f.P)
}

// Add returns a+b.
func (f Small) Add(a, b uint32) uint32 { return min(a+b, a+b-f.P) }

// Sub returns a-b.
func (f Small) Sub(a, b uint32) uint32 { return min(a-b, a-b+f.P) }

// Mul returns a*b.
func (f Small) Mul(a, b uint32) uint32 { return f.Reduce(uint64(a) * uint64(b)) }

// Inverse returns 1/a, or 0 for a = 0.
func (f Small) Inverse(a uint32) uint32 { return uint32(arith.InverseMod(int64(a), int64(f.P))) }

// PreviousPrime returns the greatest prime below the bound that is 1 modulo e, or 0 if there is none.
func PreviousPrime(below, e uint64) uint64 {
	for p := (max(below, 2)-2)/e*e + 1; p > 1; p -= e {
		if arith.IsPrime(int64(p)) {
			return p
		}
	}
	return 0
}
