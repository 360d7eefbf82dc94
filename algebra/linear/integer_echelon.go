package linear

// LU decomposition modulo a prime p < 2^26, a row at a time: pivot row k is the sum of
// L[k][t] U_t over t < k and d_k U_k, where U_k starts with 1 in column k after the columns are
// permuted. A row under reduction is held in 64-bit sums, which take 2047 products before they must
// be reduced, so nearly all the time goes to addLimbProducts.

import (
	"context"

	"github.com/burnside-kernel/burnside/algebra/internal/modp"
	"github.com/burnside-kernel/burnside/algebra/work"
)

const (
	limbBits     = 26   // of a prime, and of a digit of a matrix entry
	limbProducts = 1024 // added to a sum between reductions, give or take a panel
	echelonPanel = 32   // pivot rows applied in one pass
	echelonGroup = 8    // rows that take a panel while it is in cache
	echelonBatch = 8    // groups between two sequential phases, or one for each core
)

type modularEchelon struct {
	p        int64
	field    modp.Small
	cols     int
	order    []int    // the matrix column at each position
	indices  []int    // of the pivot rows in the matrix
	lu       []int32  // row k: -L[k][t] before position k, U_k after it
	inverses []uint32 // of the d_k
	product  uint32   // of the d_k, with the sign of order
}

func (a *integerMatrix) echelonModulo(ctx context.Context, p uint32) (*modularEchelon, error) {
	field := modp.New(uint64(p))
	return newModularEchelon(ctx, p, a.rows, a.cols, func(sums []int64, i int, order []int) {
		for position, j := range order {
			v := a.small[i*a.cols+j]
			if large := a.largeAt(i*a.cols + j); large != nil {
				v = int64(field.FromBig(large))
			} else if v >= 1<<32 || v <= -1<<32 {
				v %= int64(p)
			}
			sums[position] = v + v>>63&(int64(p)<<32)
		}
	})
}

// newModularEchelon eliminates the matrix whose row i, with its columns in the given
// order and its entries in [0, 2^58), load writes to sums.
func newModularEchelon(ctx context.Context, p uint32, rows, cols int, load func(sums []int64, i int, order []int)) (*modularEchelon, error) {
	task := work.Start(ctx, "eliminating modulo a prime", int64(rows))
	defer task.Finish()
	e := &modularEchelon{p: int64(p), field: modp.NewSmall(p), cols: cols, order: make([]int, cols), product: 1}
	e.lu = make([]int32, 0, min(rows, cols)*cols)
	for j := range e.order {
		e.order[j] = j
	}
	batch := make([][]int64, min(rows, echelonGroup*max(echelonBatch, work.Workers())))
	for i := range batch {
		batch[i] = make([]int64, cols)
	}
	for first := 0; first < rows && e.rank() < cols; first += len(batch) {
		batch = batch[:min(len(batch), rows-first)]
		known := e.rank()
		err := work.For(ctx, (len(batch)+echelonGroup-1)/echelonGroup, func(ctx context.Context, _, g int) error {
			group := batch[g*echelonGroup : min(len(batch), (g+1)*echelonGroup)]
			for i, sums := range group {
				load(sums, first+g*echelonGroup+i, e.order)
			}
			e.eliminate(0, group...)
			return ctx.Err()
		})
		if err != nil {
			return nil, err
		}
		for i, sums := range batch {
			e.eliminate(known, sums)
			e.extend(first+i, batch[i:])
		}
		task.Add(int64(len(batch)))
	}
	return e, nil
}

func (e *modularEchelon) rank() int { return len(e.indices) }

func (e *modularEchelon) determinant() uint32 {
	if e.rank() < e.cols {
		return 0
	}
	return e.product
}

func (e *modularEchelon) residue(sum int64) uint32 { return e.field.Reduce(uint64(sum)) }

func (e *modularEchelon) normalize(sums []int64) {
	for j, sum := range sums {
		sums[j] = int64(e.residue(sum))
	}
}

// eliminate clears the positions from first to the rank in each row by adding multiples
// of the U_k, and leaves the multipliers in those positions.
func (e *modularEchelon) eliminate(first int, rows ...[]int64) {
	var multipliers [echelonPanel]int32
	for start := first; start < e.rank(); start += echelonPanel {
		end := min(start+echelonPanel, e.rank())
		for _, sums := range rows {
			var used int64
			for k := start; k < end; k++ {
				w := int64(e.field.Sub(0, e.residue(sums[k])))
				sums[k], multipliers[k-start] = w, int32(w)
				used |= w
				rest := sums[k+1 : end]
				for t, u := range e.lu[k*e.cols+k+1:][:len(rest)] {
					rest[t] += w * int64(u)
				}
			}
			if used != 0 {
				addLimbProducts(sums[end:], multipliers[:end-start], e.lu[start*e.cols+end:], e.cols)
			}
			if start/limbProducts != end/limbProducts {
				e.normalize(sums[end:])
			}
		}
	}
}

// extend makes the eliminated row pending[0] a pivot row, unless it is zero.
func (e *modularEchelon) extend(index int, pending [][]int64) {
	k, sums := e.rank(), pending[0]
	column := k
	for column < e.cols && e.residue(sums[column]) == 0 {
		column++
	}
	if column == e.cols {
		return
	}
	if column != k {
		e.product = e.field.Sub(0, e.product)
		e.order[k], e.order[column] = e.order[column], e.order[k]
		for _, row := range pending {
			row[k], row[column] = row[column], row[k]
		}
		for start := 0; start < len(e.lu); start += e.cols {
			e.lu[start+k], e.lu[start+column] = e.lu[start+column], e.lu[start+k]
		}
	}
	pivot := e.residue(sums[k])
	inverse := e.field.Inverse(pivot)
	e.product = e.field.Mul(e.product, pivot)
	e.indices, e.inverses = append(e.indices, index), append(e.inverses, inverse)
	for _, multiplier := range sums[:k] {
		e.lu = append(e.lu, int32(multiplier))
	}
	for _, sum := range sums[k:] {
		e.lu = append(e.lu, int32(e.field.Mul(e.residue(sum), inverse)))
	}
}

// solve sets x to the combination of the pivot rows that agrees with sums, which it
// overwrites, in the pivot columns. Any further positions of sums get what is left over.
func (e *modularEchelon) solve(x []int32, sums []int64) {
	e.eliminate(0, sums)
	for k := range x {
		sums[k] = e.p - sums[k]
	}
	for end := len(x); end > 0; end -= echelonPanel {
		start := max(0, end-echelonPanel)
		for k := end - 1; k >= start; k-- {
			c := int64(e.field.Mul(e.residue(sums[k]), e.inverses[k]))
			x[k] = int32(c)
			rest := sums[start:k]
			for t, l := range e.lu[k*e.cols+start:][:len(rest)] {
				rest[t] += c * int64(l)
			}
		}
		addLimbProducts(sums[:start], x[start:end], e.lu[start*e.cols:], e.cols)
		if start/limbProducts != end/limbProducts {
			e.normalize(sums[:start])
		}
	}
}

// addLimbProductsPortable adds to each sums[j] the sum over k of factors[k] * rows[k*stride+j].
func addLimbProductsPortable(sums []int64, factors, rows []int32, stride int) {
	if len(sums) == 0 {
		return
	}
	k := 0
	for ; k+4 <= len(factors); k += 4 {
		f0, f1, f2, f3 := int64(factors[k]), int64(factors[k+1]), int64(factors[k+2]), int64(factors[k+3])
		r0, r1 := rows[k*stride:][:len(sums)], rows[(k+1)*stride:][:len(sums)]
		r2, r3 := rows[(k+2)*stride:][:len(sums)], rows[(k+3)*stride:][:len(sums)]
		for j := range sums {
			sums[j] += f0*int64(r0[j]) + f1*int64(r1[j]) + f2*int64(r2[j]) + f3*int64(r3[j])
		}
	}
	for ; k < len(factors); k++ {
		for j, entry := range rows[k*stride:][:len(sums)] {
			sums[j] += int64(factors[k]) * int64(entry)
		}
	}
}
