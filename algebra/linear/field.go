package linear

import (
	"context"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/gf"
)

// A Field is the arithmetic of the entries of a Matrix. It must be safe for concurrent use.
type Field[T any] interface {
	Zero() T
	One() T
	IsZero(a T) bool
	Add(a, b T) T
	Neg(a T) T
	Mul(a, b T) T
	Inverse(a T) T
}

// addMultiple adds c times src to dst.
func addMultiple[T any](f Field[T], dst, src []T, c T) {
	if bulk, ok := f.(interface{ AddMultiple(dst, src []T, c T) }); ok {
		bulk.AddMultiple(dst, src, c)
		return
	}
	for j, a := range src {
		if !f.IsZero(a) {
			dst[j] = f.Add(dst[j], f.Mul(c, a))
		}
	}
}

// Codes returns the arithmetic on the codes of a finite field that has them.
func Codes(f *gf.Field) Field[gf.Code] { return codeField{f} }

type codeField struct{ *gf.Field }

func (codeField) Zero() gf.Code         { return 0 }
func (codeField) One() gf.Code          { return 1 }
func (codeField) IsZero(a gf.Code) bool { return a == 0 }

// Elements returns the arithmetic on the elements of a finite field of any size. Codes is much faster.
func Elements(f *gf.Field) Field[gf.Element] { return elementField{f} }

type elementField struct{ field *gf.Field }

func (f elementField) Zero() gf.Element              { return f.field.Zero() }
func (f elementField) One() gf.Element               { return f.field.One() }
func (elementField) IsZero(a gf.Element) bool        { return a.IsZero() }
func (elementField) Add(a, b gf.Element) gf.Element  { return a.Add(b) }
func (elementField) Neg(a gf.Element) gf.Element     { return a.Neg() }
func (elementField) Mul(a, b gf.Element) gf.Element  { return a.Mul(b) }
func (elementField) Inverse(a gf.Element) gf.Element { return a.Inverse() }

// Cyclotomics returns the arithmetic on cyclotomics for a computation under the
// same ctx, so that even one slow product can be interrupted.
func Cyclotomics(ctx context.Context) Field[cyclotomic.Number] { return cyclotomicField{ctx} }

type cyclotomicField struct{ ctx context.Context }

func (cyclotomicField) Zero() cyclotomic.Number                      { return cyclotomic.Number{} }
func (cyclotomicField) One() cyclotomic.Number                       { return cyclotomic.Int(1) }
func (cyclotomicField) IsZero(a cyclotomic.Number) bool              { return a.IsZero() }
func (cyclotomicField) Add(a, b cyclotomic.Number) cyclotomic.Number { return a.Add(b) }
func (cyclotomicField) Neg(a cyclotomic.Number) cyclotomic.Number    { return a.Neg() }

func (f cyclotomicField) Mul(a, b cyclotomic.Number) cyclotomic.Number {
	return f.unlessInterrupted(cyclotomic.Mul(f.ctx, a, b))
}

func (f cyclotomicField) Inverse(a cyclotomic.Number) cyclotomic.Number {
	return f.unlessInterrupted(cyclotomic.Inverse(f.ctx, a))
}

// unlessInterrupted lets a result be wrong once the context has ended, as the caller then discards it.
func (f cyclotomicField) unlessInterrupted(x cyclotomic.Number, err error) cyclotomic.Number {
	if err != nil && f.ctx.Err() == nil {
		panic(err)
	}
	return x
}
