// Package monomial finds the irreducible representations of a supersolvable
// group as monomial matrices whose entries are roots of unity, held as exponents.
//
// The group is given by a chief series 1 = G_0 < ... < G_n, where generator i
// extends G_i to G_(i+1). A representation of G_(i+1) stores the matrix of
// generator i alone. Those of the earlier generators are block diagonal, and the
// blocks belong to representations of G_i that many others share.
package monomial

import "slices"

// An Entry is the one nonzero entry in a row of a monomial matrix.
type Entry struct{ Column, Exponent int32 }

// A Letter is a positive power of a generator.
type Letter struct{ Gen, Power int32 }

// A Word is a product of letters.
type Word []Letter

// MaxRoots is the largest value of Roots.
const MaxRoots = 1 << 30

// Roots does arithmetic on the exponents of the roots of unity of one order.
type Roots int32

// Add returns the exponent of a product.
func (e Roots) Add(a, b int32) int32 {
	sum := a + b - int32(e)
	return sum + int32(e)&(sum>>31)
}

// Sub returns the exponent of a quotient.
func (e Roots) Sub(a, b int32) int32 {
	difference := a - b
	return difference + int32(e)&(difference>>31)
}

// Scale returns the exponent of a k-th power, for k >= 0.
func (e Roots) Scale(a, k int32) int32 {
	if k == 1 {
		return a
	}
	return int32(int64(a) * int64(k) % int64(e))
}

// Times returns a row of a product, from that row of the left factor.
func (e Roots) Times(row Entry, matrix []Entry) Entry {
	next := matrix[row.Column]
	return Entry{next.Column, e.Add(row.Exponent, next.Exponent)}
}

// A Rep is an irreducible representation of a term of the series.
type Rep struct {
	// Degree is the number of rows.
	Degree int32
	// Order is that of the group which the entries generate. They are all values of
	// one linear character that induces the representation.
	Order int32

	gen    int32 // the last generator, whose matrix is a scalar times matrix
	scalar int32
	matrix []Entry
	parts  []*Rep // the diagonal blocks of the restriction to the term below
}

// row returns one row of the matrix of a word.
func (e Roots) row(r *Rep, w Word, row int32) Entry {
	at := Entry{Column: row}
	for _, letter := range w {
		block, offset := r, int32(0)
		for block.gen > letter.Gen {
			part := block.parts[0]
			if len(block.parts) > 1 {
				t := (at.Column - offset) / part.Degree
				part, offset = block.parts[t], offset+t*part.Degree
			}
			block = part
		}
		at.Column -= offset
		at = e.timesPower(at, block, letter.Power)
		at.Column += offset
	}
	return at
}

// timesPower multiplies a row by a power of the last generator of r.
func (e Roots) timesPower(at Entry, r *Rep, power int32) Entry {
	at.Exponent = e.Add(at.Exponent, e.Scale(r.scalar, power))
	if r.Degree > 1 {
		for range power {
			at = e.Times(at, r.matrix)
		}
	}
	return at
}

// AppendGenerators appends the matrices of all generators, one after another.
func (e Roots) AppendGenerators(matrices []Entry, r *Rep) []Entry {
	start, degree := len(matrices), int(r.Degree)
	size := degree * int(r.gen+1)
	matrices = slices.Grow(matrices, size)[:start+size]
	e.fillAll(matrices[start:], degree, r, 0)
	return matrices
}

// fillAll writes one diagonal block of each of the matrices that r has.
func (e Roots) fillAll(matrices []Entry, degree int, r *Rep, offset int32) {
	for ; r.gen >= 0; r = r.parts[0] {
		e.fill(matrices[int(r.gen)*degree:], r, Letter{r.gen, 1}, offset)
		for t, part := range r.parts[1:] {
			e.fillAll(matrices, degree, part, offset+int32(t+1)*part.Degree)
		}
	}
}

// fill writes the matrix of a letter as the diagonal block that starts in the given row.
func (e Roots) fill(target []Entry, r *Rep, letter Letter, offset int32) {
	for r.gen > letter.Gen && len(r.parts) == 1 {
		r = r.parts[0]
	}
	if r.gen > letter.Gen {
		for t, part := range r.parts {
			e.fill(target, part, letter, offset+int32(t)*part.Degree)
		}
		return
	}
	if letter.Power == 1 {
		block := target[offset:][:len(r.matrix)]
		for row, at := range r.matrix {
			block[row] = Entry{offset + at.Column, e.Add(at.Exponent, r.scalar)}
		}
		return
	}
	for row := range r.Degree {
		at := e.timesPower(Entry{Column: row}, r, letter.Power)
		target[offset+row] = Entry{offset + at.Column, at.Exponent}
	}
}

// Matrix returns the matrix of a word.
func (e Roots) Matrix(r *Rep, w Word) []Entry {
	product := make([]Entry, r.Degree)
	if len(w) == 0 {
		for row := range product {
			product[row].Column = int32(row)
		}
		return product
	}
	e.fill(product, r, w[0], 0)
	if len(w) > 1 {
		factor := make([]Entry, r.Degree)
		for _, letter := range w[1:] {
			e.fill(factor, r, letter, 0)
			for row, at := range product {
				product[row] = e.Times(at, factor)
			}
		}
	}
	return product
}
