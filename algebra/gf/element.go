package gf

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"slices"
	"strings"
)

// An Element is an immutable element of a finite field. The zero value is not
// one. Compare with Equal: == is reliable only between elements of small fields.
//
// An element of a small field is held in the smallest field that contains it.
// As in GAP, an element of a large extension stays there unless it lies in the prime field.
type Element struct {
	field *Field
	code  Code
	poly  *Poly // in place of code in a large extension, and of positive degree
}

func (f *Field) isLargeExtension() bool { return f.degree > 1 && f.tables == nil }

// Element returns the element with the given code.
func (f *Field) Element(a Code) Element {
	if a < f.prime.P {
		return Element{field: f.base, code: a}
	}
	if f.tables == nil {
		return f.fromPoly(f.decode(a))
	}
	k := uint32(f.tables.log[a])
	for _, subfield := range f.subfields[1:] {
		if index := uint32(f.q-1) / uint32(subfield.q-1); k%index == 0 {
			return Element{field: subfield, code: Code(subfield.tables.exp[k/index])}
		}
	}
	return Element{field: f, code: a}
}

// FromCoefficients returns the sum of the coefficients[i] Z(q)^i, for codes of the prime field.
func (f *Field) FromCoefficients(coefficients []Code) Element {
	return f.fromPoly(f.base.Ring().Mod(slices.Clone(Trim(coefficients)), f.conway))
}

func (f *Field) fromPoly(a Poly) Element {
	if len(a) <= 1 || f.tables != nil {
		return f.Element(f.encode(a))
	}
	return Element{field: f, poly: &a}
}

// Zero returns 0*Z(p).
func (f *Field) Zero() Element { return f.Element(0) }

// One returns Z(p)^0.
func (f *Field) One() Element { return f.Element(1) }

// Generator returns Z(q).
func (f *Field) Generator() Element { return f.Element(f.root) }

// Contains reports whether x lies in f.
func (f *Field) Contains(x Element) bool {
	return x.field.base == f.base && (f.degree%x.field.degree == 0 || f.degree%x.Degree() == 0)
}

// Code returns the code of x in f, if f has codes and contains x.
func (f *Field) Code(x Element) (Code, bool) {
	switch {
	case x.field == f.base || x.field == f && x.poly == nil:
		return x.code, f.q != 0
	case f.q == 0 || !f.Contains(x):
		return 0, false
	case f.tables == nil:
		return f.encode(f.polynomial(x)), true
	}
	x = x.Reduced()
	return f.Exp(uint64(x.field.Log(x.code)) * ((f.q - 1) / (x.field.q - 1))), true
}

// Coefficients returns x as a polynomial in Z(q) over the prime field, if f contains x.
func (f *Field) Coefficients(x Element) (Poly, bool) {
	if !f.Contains(x) {
		return nil, false
	}
	if f.isLargeExtension() {
		return slices.Clone(f.polynomial(x)), true
	}
	a, _ := f.Code(x)
	return f.decode(a), true
}

const maxInternedSize = 1024

// Interned returns a pointer to a copy of x that must not be modified. For
// fields of up to 1024 elements it allocates nothing.
func (x Element) Interned() *Element {
	if x.field.interned != nil {
		return &x.field.interned[x.code]
	}
	copied := x
	return &copied
}

func (f *Field) intern() {
	if f.q-1 < maxInternedSize {
		f.interned = make([]Element, f.q)
		for code := range f.q {
			f.interned[code] = Element{field: f, code: code}
		}
	}
}

// Field returns the field in which x is held: the smallest one, unless it is a large extension.
func (x Element) Field() *Field { return x.field }

// Degree returns the degree of the smallest field that contains x.
func (x Element) Degree() int { return x.Reduced().field.degree }

// IsZero reports whether x is zero.
func (x Element) IsZero() bool { return x.code == 0 && x.poly == nil }

// IsOne reports whether x is one.
func (x Element) IsOne() bool { return x.code == 1 }

// Int returns x as an integer in [0, p) if it lies in the prime field.
func (x Element) Int() (uint64, bool) { return x.code, x.field.degree == 1 }

// Common returns the field in which x and y are added and multiplied.
func Common(ctx context.Context, x, y Element) (*Field, error) { return Join(ctx, x.field, y.field) }

func (x Element) combine(y Element, codes func(*Field, Code, Code) Code, polys func(*Field, Poly, Poly) Poly) Element {
	if f := x.field; x.poly == nil && y.poly == nil {
		if y.field == f || y.field == f.base {
			return f.Element(codes(f, x.code, y.code))
		} else if f == y.field.base {
			return y.field.Element(codes(y.field, x.code, y.code))
		}
	}
	f, err := Common(context.Background(), x, y)
	if err != nil {
		panic(err)
	}
	if f.isLargeExtension() {
		return f.fromPoly(polys(f, f.polynomial(x), f.polynomial(y)))
	}
	a, _ := f.Code(x)
	b, _ := f.Code(y)
	return f.Element(codes(f, a, b))
}

// Add returns x+y.
func (x Element) Add(y Element) Element {
	return x.combine(y, (*Field).Add, func(f *Field, a, b Poly) Poly { return f.base.Ring().Add(a, b) })
}

// Sub returns x-y.
func (x Element) Sub(y Element) Element {
	return x.combine(y, (*Field).Sub, func(f *Field, a, b Poly) Poly { return f.base.Ring().Sub(a, b) })
}

// Mul returns x*y.
func (x Element) Mul(y Element) Element {
	return x.combine(y, (*Field).Mul, func(f *Field, a, b Poly) Poly { return f.residue.Mul(a, b) })
}

// Div returns x/y.
func (x Element) Div(y Element) Element { return x.Mul(y.Inverse()) }

// Neg returns -x.
func (x Element) Neg() Element { return x.field.Zero().Sub(x) }

// Inverse returns 1/x.
func (x Element) Inverse() Element {
	if x.poly == nil {
		return Element{field: x.field, code: x.field.Inverse(x.code)}
	}
	inverse, _ := x.field.residue.Inverse(*x.poly)
	return x.field.fromPoly(inverse)
}

// Pow returns x^e.
func (x Element) Pow(e int64) Element {
	if x.poly != nil {
		return x.PowBig(big.NewInt(e))
	}
	if e < 0 {
		return x.field.Element(x.field.Pow(x.field.Inverse(x.code), -uint64(e)))
	}
	return x.field.Element(x.field.Pow(x.code, uint64(e)))
}

// PowBig returns x^e.
func (x Element) PowBig(e *big.Int) Element {
	if x.IsZero() {
		return x.Pow(int64(e.Sign()))
	}
	e = new(big.Int).Mod(e, unitCount(x.field.size))
	if x.poly == nil {
		return x.Pow(e.Int64())
	}
	power, _ := x.field.residue.Pow(context.Background(), *x.poly, e)
	return x.field.fromPoly(power)
}

// Equal reports whether x and y are the same element.
func (x Element) Equal(y Element) bool {
	switch {
	case x.poly == nil && y.poly == nil:
		return x == y
	case x.field == y.field:
		return slices.Equal(*x.poly, *y.poly)
	}
	return x.Compare(y) == 0
}

// Compare returns -1, 0 or +1 by GAP's total order: by characteristic, then by
// degree, then in a small field by logarithm with zero first, in a large prime
// field as integers, and in a large extension by the coefficients from the constant up.
func (x Element) Compare(y Element) int {
	if x.field.base != y.field.base {
		return cmp.Compare(x.field.prime.P, y.field.prime.P)
	}
	x, y = x.Reduced(), y.Reduced()
	switch f := x.field; {
	case f != y.field:
		return cmp.Compare(f.degree, y.field.degree)
	case x.poly != nil:
		return slices.CompareFunc(*x.poly, *y.poly, f.base.compareCodes)
	}
	return x.field.compareCodes(x.code, y.code)
}

func (f *Field) compareCodes(a, b Code) int {
	if a == 0 || b == 0 || !f.IsSmall() {
		return cmp.Compare(a, b)
	}
	return cmp.Compare(f.Log(a), f.Log(b))
}

// Hash returns a word that is the same for equal elements, in every run.
func (x Element) Hash() uint64 {
	x = x.Reduced()
	if x.poly != nil {
		for _, c := range *x.poly {
			x.code = x.code*1000003 + c
		}
	}
	hash := (x.code ^ x.field.prime.P<<24 ^ uint64(x.field.degree)<<48) * 0x9e3779b97f4a7c15
	return hash ^ hash>>32
}

// String returns x as GAP prints it, such as "Z(2^4)^3" or "Z(2)^0+Z(2,17)".
func (x Element) String() string {
	switch f := x.field; {
	case x.poly != nil:
		return x.polynomialString()
	case !f.IsSmall():
		return fmt.Sprintf("ZmodpZObj( %d, %d )", x.code, f.q)
	case x.code == 0:
		return "0*Z(" + f.sizeText() + ")"
	default:
		return "Z(" + f.sizeText() + ")" + exponentText(f.Log(x.code))
	}
}

func exponentText(k int) string {
	if k == 1 {
		return ""
	}
	return fmt.Sprintf("^%d", k)
}

func (x Element) polynomialString() string {
	var terms []string
	for k, c := range *x.poly {
		power := fmt.Sprintf("Z(%d,%d)%s", x.field.prime.P, x.field.degree, exponentText(k))
		switch {
		case c == 0:
		case k == 0:
			terms = append(terms, strings.ReplaceAll(x.field.Element(c).String(), " ", ""))
		case c == 1:
			terms = append(terms, power)
		default:
			terms = append(terms, fmt.Sprintf("%d*%s", c, power))
		}
	}
	return strings.Join(terms, "+")
}
