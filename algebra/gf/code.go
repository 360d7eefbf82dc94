package gf

import (
	"context"
	"math/big"
)

// A Code stands for an element of a field of fewer than 2^63 elements: its
// digits in base p are the coefficients of 1, z, z^2, ... So the codes of GF(q)
// are 0 to q-1, and the codes below p are the integers of the prime field.
type Code = uint64

type logTables struct {
	exp  []uint16 // exp[k] is the code of z^k, for k < 2(q-1)
	log  []uint16 // the inverse of exp, on codes other than 0
	zech []int32  // zech[k] is the logarithm of 1+z^k, or -1 for zero; odd extensions only
}

func (f *Field) buildTables() *logTables {
	units, p := int(f.q-1), f.prime.P
	t := &logTables{exp: make([]uint16, 2*units), log: make([]uint16, f.q)}
	digits := make([]Code, f.degree)
	digits[0] = 1
	for k := range units {
		code := f.encode(digits)
		t.exp[k], t.exp[k+units], t.log[code] = uint16(code), uint16(code), uint16(k)
		top := digits[f.degree-1]
		copy(digits[1:], digits)
		digits[0] = 0
		if top != 0 {
			f.prime.AddMultiple(digits, f.conway[:f.degree], p-top)
		}
	}
	if p > 2 && f.degree > 1 {
		t.zech = make([]int32, 2*units)
		for k, code := range t.exp {
			t.zech[k] = -1
			if next := Code(code) - Code(code)%p + (Code(code)+1)%p; next != 0 {
				t.zech[k] = int32(t.log[next])
			}
		}
	}
	return t
}

func (f *Field) encode(digits []Code) Code {
	var code Code
	for i := len(digits) - 1; i >= 0; i-- {
		code = code*f.prime.P + digits[i]
	}
	return code
}

func (f *Field) decode(code Code) Poly {
	digits := make(Poly, 0, f.degree)
	for ; code > 0; code /= f.prime.P {
		digits = append(digits, code%f.prime.P)
	}
	return digits
}

// FromInt returns the code of n times 1.
func (f *Field) FromInt(n int64) Code { return f.prime.FromInt(n) }

// FromBig returns the code of n times 1.
func (f *Field) FromBig(n *big.Int) Code { return f.prime.FromBig(n) }

// Exp returns the code of Z(q)^k.
func (f *Field) Exp(k uint64) Code {
	if f.IsSmall() {
		return Code(f.logs().exp[k%(f.q-1)])
	}
	return f.Pow(f.root, k)
}

// Log returns the k in [0, q-1) for which a, not zero, is Z(q)^k. The field must be small.
func (f *Field) Log(a Code) int { return int(f.logs().log[a]) }

// Add returns a+b.
func (f *Field) Add(a, b Code) Code {
	switch t := f.tables; {
	case f.degree == 1:
		return f.prime.Add(a, b)
	case f.prime.P == 2 || a == 0 || b == 0:
		return a ^ b
	case t != nil:
		return t.addPower(a, int(t.log[b]))
	}
	return f.encode(f.base.Ring().Add(f.decode(a), f.decode(b)))
}

// addPower returns a + z^k for a not zero and k in [0, q-1).
func (t *logTables) addPower(a Code, k int) Code {
	shift := t.zech[int(t.log[a])+len(t.log)-1-k]
	if shift < 0 {
		return 0
	}
	return Code(t.exp[k+int(shift)])
}

// Neg returns -a.
func (f *Field) Neg(a Code) Code {
	switch {
	case f.degree == 1:
		return f.prime.Neg(a)
	case f.prime.P == 2:
		return a
	}
	return f.Mul(a, f.prime.P-1)
}

// Sub returns a-b.
func (f *Field) Sub(a, b Code) Code { return f.Add(a, f.Neg(b)) }

// Mul returns a*b.
func (f *Field) Mul(a, b Code) Code {
	switch t := f.tables; {
	case f.degree == 1:
		return f.prime.Mul(a, b)
	case a == 0 || b == 0:
		return 0
	case t != nil:
		return Code(t.exp[int(t.log[a])+int(t.log[b])])
	case f.prime.P == 2:
		return f.mulBinary(a, b)
	}
	return f.encode(f.residue.Mul(f.decode(a), f.decode(b)))
}

func (f *Field) mulBinary(a, b Code) (product Code) {
	modulus := f.encode(f.conway)
	for ; b != 0; b >>= 1 {
		product ^= a & -(b & 1)
		a <<= 1
		a ^= modulus & -(a >> f.degree)
	}
	return product
}

// Inverse returns 1/a.
func (f *Field) Inverse(a Code) Code {
	switch t := f.tables; {
	case a == 0:
		panic(ErrDivisionByZero)
	case f.degree == 1:
		return f.prime.Inverse(a)
	case t != nil:
		return Code(t.exp[f.q-1-uint64(t.log[a])])
	}
	inverse, _ := f.residue.Inverse(f.decode(a))
	return f.encode(inverse)
}

// Div returns a/b.
func (f *Field) Div(a, b Code) Code { return f.Mul(a, f.Inverse(b)) }

// Pow returns a^e.
func (f *Field) Pow(a Code, e uint64) Code {
	switch t := f.tables; {
	case f.degree == 1:
		return f.prime.Pow(a, e)
	case t != nil && a != 0:
		return Code(t.exp[e%(f.q-1)*uint64(t.log[a])%(f.q-1)])
	}
	power, _ := f.residue.Pow(context.Background(), f.decode(a), new(big.Int).SetUint64(e))
	return f.encode(power)
}

// AddMultiple adds c times src to the start of dst.
func (f *Field) AddMultiple(dst, src []Code, c Code) {
	dst = dst[:len(src)]
	switch t := f.tables; {
	case c == 0:
	case c == 1 && f.prime.P == 2:
		for i, a := range src {
			dst[i] ^= a
		}
	case f.degree == 1:
		f.prime.AddMultiple(dst, src, c)
	case t != nil && f.prime.P == 2:
		exp := t.exp[t.log[c]:]
		for i, a := range src {
			if a != 0 {
				dst[i] ^= Code(exp[t.log[a]])
			}
		}
	case t != nil:
		t.addMultiple(dst, src, int(t.log[c]))
	default:
		for i, a := range src {
			dst[i] = f.Add(dst[i], f.Mul(a, c))
		}
	}
}

func (t *logTables) addMultiple(dst, src []Code, shift int) {
	units := uint(len(t.log) - 1)
	for i, a := range src {
		if a == 0 {
			continue
		}
		k := uint(t.log[a]) + uint(shift)
		if dst[i] == 0 {
			dst[i] = Code(t.exp[k])
		} else {
			dst[i] = t.addPower(dst[i], int(min(k, k-units)))
		}
	}
}

// Scale multiplies each entry of v by c.
func (f *Field) Scale(v []Code, c Code) {
	for i, a := range v {
		v[i] = f.Mul(a, c)
	}
}
