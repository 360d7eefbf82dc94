package interp

import (
	"math"
	"math/big"

	"github.com/burnside-kernel/burnside/algebra/integer"
)

// A Rat is a fraction in lowest terms that is not an integer.
type Rat struct {
	// A fraction whose parts fit 32 bits is held in these, so that its sums and products fit 64.
	numerator, denominator Int
	big                    *big.Rat
}

// Kind implements Value.
func (*Rat) Kind() string { return "a fraction" }

// Print implements Value.
func (r *Rat) Print(p *Printer) {
	exact, _ := AsRat(r)
	p.bigInt(exact.Num())
	p.Text("/")
	p.bigInt(exact.Denom())
}

// FromRat returns r as a value of the simplest type. The caller must not change r afterwards.
func FromRat(r *big.Rat) Value {
	switch {
	case r.IsInt():
		return FromBig(r.Num())
	case r.Num().BitLen() < 32 && r.Denom().BitLen() < 32:
		return &Rat{numerator: Int(r.Num().Int64()), denominator: Int(r.Denom().Int64())}
	}
	return &Rat{big: r}
}

// AsRat returns an integer or a fraction as a big.Rat, which the caller must not change.
func AsRat(v Value) (*big.Rat, bool) {
	switch v := v.(type) {
	case Int:
		return new(big.Rat).SetInt64(int64(v)), true
	case BigInt:
		return new(big.Rat).SetInt(v.n), true
	case *Rat:
		if v.big != nil {
			return v.big, true
		}
		return coprimeRat(big.NewInt(int64(v.numerator)), big.NewInt(int64(v.denominator))), true
	}
	return nil, false
}

// IsRational reports whether v is an integer or a fraction.
func IsRational(v Value) bool {
	_, isFraction := v.(*Rat)
	return isFraction || IsInteger(v)
}

// coprimeRat returns a/b for coprime a and b, without the gcd that SetFrac computes.
func coprimeRat(a, b *big.Int) *big.Rat {
	r := new(big.Rat).SetInt(a)
	if b.Sign() < 0 {
		r.Neg(r)
	}
	r.Denom().Abs(b)
	return r
}

func smallParts(v Value) (numerator, denominator Int, ok bool) {
	switch v := v.(type) {
	case Int:
		return v, 1, -math.MaxInt32 <= v && v <= math.MaxInt32
	case *Rat:
		return v.numerator, v.denominator, v.big == nil
	}
	return 0, 0, false
}

// smallFraction returns a/b for a nonzero b, where neither is the least Int.
func smallFraction(a, b Int) Value {
	if b < 0 {
		a, b = -a, -b
	}
	divisor, rest := b, max(a, -a)
	for rest > 1 {
		divisor, rest = rest, divisor%rest
	}
	if rest == 0 && divisor > 1 {
		a, b = a/divisor, b/divisor
	}
	switch {
	case b == 1:
		return a
	case max(a, -a, b) <= math.MaxInt32:
		return &Rat{numerator: a, denominator: b}
	}
	return &Rat{big: coprimeRat(big.NewInt(int64(a)), big.NewInt(int64(b)))}
}

// applyRational returns x op y for two rationals.
func applyRational(t *Thread, op Op, x, y Value) Value {
	switch {
	case op == Pow:
		return powRational(t, x, y)
	case op == Div && y == Int(0):
		Raise("division by zero")
	case op != Div && IsInteger(x) && IsInteger(y):
		a, _ := AsBig(x)
		b, _ := AsBig(y)
		return applyBig(t, op, a, b)
	case op == Mod:
		return modFraction(t, x, y)
	}
	if a, b, ok := smallParts(x); ok {
		if c, d, ok := smallParts(y); ok {
			switch op {
			case Add:
				return smallFraction(a*d+c*b, b*d)
			case Sub:
				return smallFraction(a*d-c*b, b*d)
			case Mul:
				return smallFraction(a*c, b*d)
			}
			return smallFraction(a*d, b*c)
		}
	}
	r, _ := AsRat(x)
	s, _ := AsRat(y)
	size := ratBits(r) + ratBits(s)
	t.ReserveInteger(float64(size) / 2)
	return FromRat(applyBigRat(t, op, r, s))
}

func ratBits(r *big.Rat) int { return r.Num().BitLen() + r.Denom().BitLen() }

// applyBigRat takes its gcds before multiplying (Knuth, TAOCP 4.5.1), where
// big.Rat takes them after; that makes a long sum of small fractions linear in each step.
func applyBigRat(t *Thread, op Op, r, s *big.Rat) *big.Rat {
	gcd := func(a, b *big.Int) *big.Int { return Must(integer.GCD(t.ctx, a, b)) }
	quo := func(a, b *big.Int) *big.Int {
		q, _, err := integer.QuoRem(t.ctx, a, b)
		return Must(q, err)
	}
	mul := func(a, b *big.Int) *big.Int { return Must(integer.Mul(t.ctx, a, b)) }
	a, b, c, d := r.Num(), r.Denom(), s.Num(), s.Denom()
	switch op {
	case Div:
		c, d = d, c
		fallthrough
	case Mul:
		g, h := gcd(a, d), gcd(c, b)
		return coprimeRat(mul(quo(a, g), quo(c, h)), mul(quo(b, h), quo(d, g)))
	case Sub:
		c = new(big.Int).Neg(c)
	}
	g := gcd(b, d)
	sum := new(big.Int).Add(mul(a, quo(d, g)), mul(c, quo(b, g)))
	h := gcd(sum, g)
	return coprimeRat(quo(sum, h), mul(quo(b, g), quo(d, h)))
}

func powRational(t *Thread, x, y Value) Value {
	exponent, ok := AsBig(y)
	if !ok {
		Raise("an exponent must be an integer, not %s; for roots use Sqrt, RootInt or floats", Describe(y))
	}
	base, _ := AsRat(x)
	if exponent.Sign() < 0 {
		if base.Sign() == 0 {
			Raise("division by zero: 0 has no negative powers")
		}
		base, exponent = new(big.Rat).Inv(base), new(big.Int).Neg(exponent)
	}
	if base.IsInt() {
		return FromBig(powBig(t, base.Num(), exponent))
	}
	return FromRat(coprimeRat(powBig(t, base.Num(), exponent), powBig(t, base.Denom(), exponent)))
}

// modFraction returns the residue of a fraction whose denominator is invertible.
func modFraction(t *Thread, x, y Value) Value {
	modulus, ok := AsBig(y)
	if !ok {
		Raise("a modulus must be an integer, not %s", Describe(y))
	}
	if modulus.Sign() == 0 {
		Raise("division by zero in mod")
	}
	r, _ := AsRat(x)
	inverse := Compute(t, max(ratBits(r), modulus.BitLen()), func() *big.Int {
		return new(big.Int).ModInverse(r.Denom(), modulus)
	})
	if inverse == nil {
		Raise("%s has no residue modulo %s: the denominator and the modulus have a common factor", Brief(t, x), Brief(t, y))
	}
	return applyBig(t, Mod, mulBig(t, r.Num(), inverse), modulus)
}

func compareRational(t *Thread, x, y Value) int {
	if a, ok := AsBig(x); ok {
		if b, ok := AsBig(y); ok {
			return a.Cmp(b)
		}
	}
	if a, b, ok := smallParts(x); ok {
		if c, d, ok := smallParts(y); ok {
			return compareSmall(a*d, c*b)
		}
	}
	r, _ := AsRat(x)
	s, _ := AsRat(y)
	return Compute(t, ratBits(r)+ratBits(s), func() int { return r.Cmp(s) })
}
