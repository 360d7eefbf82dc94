package gf

// GF(p^d) lies in GF(p^n) by Z(p^d) = Z(p^n)^((p^n-1)/(p^d-1)). In a large
// extension this is a linear map on coefficients, which elimination inverts.

import (
	"context"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
)

type embedding struct {
	images []Poly // of the powers of the subfield's generator
	// Each row is n coefficients in the field followed by the d coefficients of
	// the same element in the subfield, and is 1 at its pivot and 0 at earlier ones.
	rows   [][]Code
	pivots []int
}

// embeddingOf returns the inclusion of a subfield in the large extension f.
func (f *Field) embeddingOf(subfield *Field) *embedding {
	if e, ok := f.embeddings.Load(subfield); ok {
		return e.(*embedding)
	}
	index := new(big.Int).Quo(unitCount(f.size), unitCount(subfield.size))
	generator, _ := f.residue.Pow(context.Background(), variable, index)
	e := new(embedding)
	for i, image := 0, (Poly{1}); i < subfield.degree; i, image = i+1, f.residue.Mul(image, generator) {
		row := make([]Code, f.degree+subfield.degree)
		copy(row, image)
		row[f.degree+i] = 1
		e.sift(f.base, row)
		pivot := slices.IndexFunc(row, func(c Code) bool { return c != 0 })
		f.base.Scale(row, f.base.Inverse(row[pivot]))
		e.images, e.rows, e.pivots = append(e.images, image), append(e.rows, row), append(e.pivots, pivot)
	}
	f.embeddings.Store(subfield, e)
	return e
}

func (e *embedding) sift(base *Field, row []Code) {
	for i, pivot := range e.pivots {
		base.AddMultiple(row, e.rows[i], base.Neg(row[pivot]))
	}
}

// polynomial returns the coefficients of x in the large extension f, which must contain it.
func (f *Field) polynomial(x Element) Poly {
	if f.degree%x.field.degree != 0 {
		x = x.Reduced()
	}
	var own Poly
	if x.poly != nil {
		own = *x.poly
	} else {
		own = x.field.decode(x.code)
	}
	if x.field == f || x.field == f.base {
		return own
	}
	image, images := make([]Code, f.degree), f.embeddingOf(x.field).images
	for i, c := range own {
		f.base.AddMultiple(image, images[i], c)
	}
	return Trim(image)
}

// Reduced returns x held in the smallest field that contains it.
func (x Element) Reduced() Element {
	if x.poly == nil {
		return x
	}
	f := x.field
	for _, prime := range arith.PrimeDivisors(f.degree) {
		if prime == f.degree {
			break
		}
		// The Conway polynomial of a subfield is tabulated or found whenever that of the field is.
		subfield, err := New(context.Background(), f.prime.P, f.degree/prime)
		if err != nil {
			panic(err)
		}
		row := make([]Code, f.degree+subfield.degree)
		copy(row, *x.poly)
		if f.embeddingOf(subfield).sift(f.base, row); len(Trim(row[:f.degree])) == 0 {
			return subfield.fromPoly(f.base.Ring().Sub(nil, Trim(row[f.degree:]))).Reduced()
		}
	}
	return x
}
