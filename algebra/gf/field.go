// Package gf is arithmetic in finite fields and their polynomial rings.
//
// As in GAP, GF(p^d) is GF(p)[z] modulo the Conway polynomial, whose root z is
// Z(p^d). These generators are compatible with all inclusions of fields, so an
// [Element] needs no field to be named and elements of different fields of one
// characteristic combine.
//
// Bulk work uses a [Field] and the integer codes of its elements, see [Code]
// and [Ring]. A field too large for a Conway polynomial is a [Quotient] by any
// irreducible polynomial.
//
// As in math/big, methods without an error result panic on division by zero and
// on operands that lie in no common field; [Common] checks the latter.
package gf

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"sync"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/internal/modp"
)

// MaxTableSize is the size of the largest field whose elements are powers of
// the generator in print and in order, and whose arithmetic uses tables.
const MaxTableSize = 1 << 16

// ErrDivisionByZero reports an attempt to invert zero.
var ErrDivisionByZero = errors.New("division by zero")

// A Field is GF(p^d). There is one *Field for each size, safe for concurrent use.
type Field struct {
	prime   modp.Field
	small   modp.Small // the same prime, if it is below 2^31
	degree  int
	size    *big.Int
	q       uint64 // the size, or 0 if it is not below 2^63
	base    *Field // the prime field
	conway  Poly
	root    Code      // the generator, if there are codes
	residue *Quotient // GF(p)[z] modulo conway, for a proper extension

	logs       func() *logTables // for a field of at most MaxTableSize elements
	tables     *logTables        // the same, if the field is also a proper extension
	subfields  []*Field          // the proper ones by increasing size, if there are tables
	interned   []Element         // by code, for the smallest fields
	embeddings sync.Map          // *Field -> *embedding
}

type fieldKey struct {
	p      uint64
	degree int
}

var fields sync.Map // fieldKey -> *Field

// New returns GF(p^degree), for a prime p < 2^63. It fails if the Conway
// polynomial is neither tabulated nor within reach of a search.
func New(ctx context.Context, p uint64, degree int) (*Field, error) {
	if f, ok := fields.Load(fieldKey{p, degree}); ok {
		return f.(*Field), nil
	}
	switch {
	case p >= 1<<63:
		return nil, errors.New("the characteristic of a finite field must be below 2^63")
	case !arith.IsPrime(int64(p)):
		return nil, fmt.Errorf("the characteristic of a finite field must be a prime, not %d", p)
	case degree < 1:
		return nil, fmt.Errorf("the degree of a finite field must be positive, not %d", degree)
	}
	f := &Field{prime: modp.New(p), small: modp.NewSmall(uint32(p)), degree: degree}
	if degree == 1 {
		f.base, f.root = f, Code(arith.PrimitiveRoot(int64(p)))
		f.size, f.q, f.conway = new(big.Int).SetUint64(p), p, Poly{p - f.root, 1}
		f.logs = sync.OnceValue(f.buildTables)
	} else if err := f.extend(ctx); err != nil {
		return nil, err
	}
	f.intern()
	stored, _ := fields.LoadOrStore(fieldKey{p, degree}, f)
	return stored.(*Field), nil
}

func (f *Field) extend(ctx context.Context) (err error) {
	if f.base, err = New(ctx, f.prime.P, 1); err != nil {
		return err
	}
	if f.conway, err = conwayPolynomial(ctx, f.base, f.degree); err != nil {
		return err
	}
	f.residue, f.root = f.base.Ring().Quotient(f.conway), f.prime.P
	if f.size = f.base.Ring().residueCount(f.degree); f.size.IsInt64() {
		f.q = f.size.Uint64()
	}
	if !f.IsSmall() {
		return nil
	}
	for _, d := range arith.Divisors(f.degree) {
		if d < f.degree {
			subfield, err := New(ctx, f.prime.P, d)
			if err != nil {
				return err
			}
			f.subfields = append(f.subfields, subfield)
		}
	}
	f.tables = f.buildTables()
	f.logs = func() *logTables { return f.tables }
	return nil
}

// OfSize returns GF(q).
func OfSize(q int) (*Field, error) {
	p, degree, ok := arith.PrimePower(q)
	if !ok {
		return nil, fmt.Errorf("the size of a finite field must be a prime power, not %d", q)
	}
	return New(context.Background(), uint64(p), degree)
}

// Characteristic returns p.
func (f *Field) Characteristic() uint64 { return f.prime.P }

// Degree returns the dimension of f over its prime field.
func (f *Field) Degree() int { return f.degree }

// Size returns the number of elements as a new big.Int.
func (f *Field) Size() *big.Int { return new(big.Int).Set(f.size) }

// Q returns the number of elements if it is below 2^63, so that f has codes, and 0 otherwise.
func (f *Field) Q() uint64 { return f.q }

// IsSmall reports whether f has at most MaxTableSize elements.
func (f *Field) IsSmall() bool { return f.q-1 < MaxTableSize }

// PrimeField returns GF(p).
func (f *Field) PrimeField() *Field { return f.base }

// String returns f as GAP prints it, such as "GF(2^3)".
func (f *Field) String() string { return "GF(" + f.sizeText() + ")" }

func (f *Field) sizeText() string {
	if f.degree == 1 {
		return fmt.Sprint(f.prime.P)
	}
	return fmt.Sprintf("%d^%d", f.prime.P, f.degree)
}

// Join returns the smallest field that contains f and g.
func Join(ctx context.Context, f, g *Field) (*Field, error) {
	switch {
	case f == g:
		return f, nil
	case f.base != g.base:
		return nil, fmt.Errorf("finite fields of characteristic %d and %d do not mix", f.prime.P, g.prime.P)
	case f.degree%g.degree == 0:
		return f, nil
	case g.degree%f.degree == 0:
		return g, nil
	}
	return New(ctx, f.prime.P, arith.LCM(f.degree, g.degree))
}
