package interp

import (
	"fmt"
	"math"
	"math/big"
	"math/bits"
	"strconv"

	"github.com/burnside-kernel/burnside/algebra/integer"
)

// An Int is an integer that fits 64 bits. Exact numbers always take their
// simplest type, so no BigInt or Rat equals an Int.
type Int int64

// A BigInt is an integer that does not fit 64 bits.
type BigInt struct{ n *big.Int }

const (
	// MaxIntegerBits limits the size of an integer: about 80 million digits.
	MaxIntegerBits = 1 << 28
	// One operation of math/big on operands below this size takes milliseconds at most.
	quickBits = 1 << 17
)

// Kind implements Value.
func (Int) Kind() string { return "an integer" }

// Print implements Value.
func (n Int) Print(p *Printer) {
	p.buffer = strconv.AppendInt(p.buffer, int64(n), 10)
	p.spill()
}

// Kind implements Value.
func (BigInt) Kind() string { return "a large integer" }

// Print implements Value.
func (n BigInt) Print(p *Printer) { p.bigInt(n.n) }

// FromBig returns n as a value. The caller must not change n afterwards.
func FromBig(n *big.Int) Value {
	if n.IsInt64() {
		return Int(n.Int64())
	}
	return BigInt{n}
}

// AsBig returns an integer value as a big.Int, which the caller must not change.
func AsBig(v Value) (*big.Int, bool) {
	switch v := v.(type) {
	case Int:
		return big.NewInt(int64(v)), true
	case BigInt:
		return v.n, true
	}
	return nil, false
}

// IsInteger reports whether v is an Int or a BigInt.
func IsInteger(v Value) bool {
	switch v.(type) {
	case Int, BigInt:
		return true
	}
	return false
}

// ReserveInteger raises an error unless an integer of about so many bits is within the limits.
func (t *Thread) ReserveInteger(bits float64) {
	if !(bits <= MaxIntegerBits) {
		RaiseLimit("the result would have %s digits, and the limit for an integer is %.0f million",
			roughCount(bits*math.Log10(2)), math.Floor(MaxIntegerBits*math.Log10(2)/1e6))
	}
	t.Reserve("an integer of this size", bits/2)
}

func roughCount(count float64) string {
	if !(count < 1e250) {
		return "more than 1e+250"
	}
	return fmt.Sprintf("about %.3g", count)
}

// Compute runs an operation of math/big on operands of so many bits, detached if it may be slow.
func Compute[T any](t *Thread, bits int, operation func() T) T {
	if bits < quickBits {
		return operation()
	}
	return Detach(t, operation)
}

func addSmall(a, b Int) (sum Int, fits bool) {
	sum = a + b
	return sum, (sum^a)&(sum^b) >= 0
}

func subSmall(a, b Int) (difference Int, fits bool) {
	difference = a - b
	return difference, (a^b)&(a^difference) >= 0
}

func mulSmall(a, b Int) (product Int, fits bool) {
	high, low := bits.Mul64(uint64(a), uint64(b))
	signedHigh := Int(high) - (a>>63)&b - (b>>63)&a
	return Int(low), signedHigh == Int(low)>>63
}

// modSmall returns a mod b in [0, |b|), for b other than 0.
func modSmall(a, b Int) Int {
	r := a % b
	switch {
	case r >= 0:
		return r
	case b > 0:
		return r + b
	}
	return r - b
}

func powSmall(base, exponent Int) (power Int, fits bool) {
	for power = 1; ; {
		if exponent&1 == 1 {
			if power, fits = mulSmall(power, base); !fits {
				return 0, false
			}
		}
		if exponent >>= 1; exponent == 0 {
			return power, true
		}
		if base, fits = mulSmall(base, base); !fits {
			return 0, false
		}
	}
}

// divModPowSmall returns a op b for Div, Mod and Pow, if that is an Int.
func divModPowSmall(op Op, a, b Int) (result Int, fits bool) {
	switch {
	case op == Mod && b != 0:
		return modSmall(a, b), true
	case op == Div && b > 0 && a%b == 0:
		return a / b, true
	case op == Pow && b >= 0:
		return powSmall(a, b)
	}
	return 0, false
}

// applySmall returns a op b, or nil if that is not an Int.
func applySmall(t *Thread, op Op, a, b Int) Value {
	var result Int
	var fits bool
	switch op {
	case Add:
		result, fits = addSmall(a, b)
	case Sub:
		result, fits = subSmall(a, b)
	case Mul:
		result, fits = mulSmall(a, b)
	default:
		result, fits = divModPowSmall(op, a, b)
	}
	if !fits {
		return nil
	}
	return t.box(result)
}

// applyBig returns a op b for Add, Sub, Mul and Mod.
func applyBig(t *Thread, op Op, a, b *big.Int) Value {
	switch op {
	case Add:
		return FromBig(new(big.Int).Add(a, b))
	case Sub:
		return FromBig(new(big.Int).Sub(a, b))
	case Mul:
		return FromBig(mulBig(t, a, b))
	}
	if b.Sign() == 0 {
		Raise("division by zero in mod")
	}
	return FromBig(Must(integer.Mod(t.ctx, a, b)))
}

func mulBig(t *Thread, a, b *big.Int) *big.Int {
	if size := a.BitLen() + b.BitLen(); size >= quickBits {
		t.ReserveInteger(float64(size - 1))
		return Must(integer.Mul(t.ctx, a, b))
	}
	return new(big.Int).Mul(a, b)
}

// powBig returns base^exponent for exponent >= 0.
func powBig(t *Thread, base, exponent *big.Int) *big.Int {
	if base.BitLen() <= 1 {
		return new(big.Int).Exp(base, big.NewInt(int64(exponent.Sign()*(2-int(exponent.Bit(0))))), nil)
	}
	size, _ := exponent.Float64()
	t.ReserveInteger(size * Log2(base))
	// A power of two is a shift, however long.
	twos := base.TrailingZeroBits()
	odd, power := new(big.Int).Rsh(base, twos), big.NewInt(1)
	for bit := exponent.BitLen() - 1; bit >= 0; bit-- {
		if power = mulBig(t, power, power); exponent.Bit(bit) == 1 {
			power = mulBig(t, power, odd)
		}
	}
	return power.Lsh(power, twos*uint(exponent.Uint64()))
}

// Log2 returns the binary logarithm of |n|, for an n of any size.
func Log2(n *big.Int) float64 {
	excess := max(0, n.BitLen()-64)
	leading, _ := new(big.Int).Rsh(n, uint(excess)).Float64()
	return math.Log2(math.Abs(leading)) + float64(excess)
}

// Digits returns n in decimal.
func Digits(t *Thread, n *big.Int) string {
	if n.BitLen() < quickBits {
		return n.String()
	}
	t.Reserve("the digits of this integer", 2*float64(n.BitLen()))
	return Must(integer.Decimal(t.ctx, n))
}

// ParseDigits returns the integer with the given decimal digits.
func ParseDigits(t *Thread, digits string) Value {
	if n, err := strconv.ParseInt(digits, 10, 64); err == nil {
		return Int(n)
	}
	if len(digits) <= 4000 {
		n, _ := new(big.Int).SetString(digits, 10)
		return FromBig(n)
	}
	// SetString is quadratic, so long numbers are halved.
	t.ReserveInteger(float64(len(digits)) * math.Log2(10))
	low := len(digits) / 2
	high := Binary(t, Mul, ParseDigits(t, digits[:len(digits)-low]), Binary(t, Pow, Int(10), Int(low)))
	return Binary(t, Add, high, ParseDigits(t, digits[len(digits)-low:]))
}
