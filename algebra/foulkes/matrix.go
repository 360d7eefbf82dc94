// Package foulkes computes the map of Black and List between the permutation modules in
// Foulkes' conjecture, after Mueller and Neunhoeffer, Some computations regarding Foulkes' conjecture.
//
// Omega(m, n) is the set of partitions of mn points into n blocks of size m, and H = S_m wr S_n is
// the stabilizer of one of them, whose blocks are called colours. The H-orbit of any set partition
// is its type: the matrix of the numbers of points of each colour in each block, up to
// permutations of rows and of columns. The map sends a partition to the sum of the
// partitions in Omega(n, m) that are transversal to it.
package foulkes

// The row of a type A counts the transversal partitions by type. They are not enumerated: the rows of A
// are dealt one at a time, a point to each of the m new blocks, and only the multiset of the blocks'
// contents is remembered. Dealing row i is a sparse matrix D_i, and the row of the map is
//
//	D_(n-1) ... D_1 times the product of the A_ij! for i < n.
//
// D_i depends on the first i rows of A alone, so types that start alike share it. States that differ by
// a permutation of the colours fixing the rows still to be dealt have the same future, and are merged.

import (
	"context"
	"fmt"
	"math/big"
	"math/bits"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/linear"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// HoweMatrix returns the matrix of the map from Omega(m, n) to Omega(n, m). The entry in row A of
// SchurBasis and column B of TargetBasis is the number of partitions of type B that are transversal
// to one partition of type A, so each row has the sum m!^(n-1). The rows are independent exactly when the
// map is injective. For m = n it is the transpose of the matrix M of Mueller and Neunhoeffer.
func HoweMatrix(ctx context.Context, m, n int) (*linear.RationalMatrix, error) {
	if err := checkReach(ctx, m, n, wholeMatrix); err != nil {
		return nil, err
	}
	if m == 1 || n == 1 {
		matrix := linear.NewRationalMatrix(1, 1)
		matrix.SetInt64(0, 0, 1)
		return matrix, nil
	}
	rows, err := fullLayer(ctx, m, n, n)
	columns := rows
	if err == nil && m != n {
		columns, err = fullLayer(ctx, m, n, m)
	}
	if err != nil {
		return nil, err
	}
	b := &builder{m: m, n: n, rows: rows, matrix: linear.NewRationalMatrix(len(rows.first), len(columns.first))}
	if factorialPower(m, n-1).BitLen() > 63 {
		// The room for long entries is made now, as the workers must not race to make it.
		b.matrix.SetInt(0, 0, new(big.Int).Lsh(big.NewInt(1), 64))
		b.matrix.SetInt64(0, 0, 0)
	}
	b.task = work.Start(ctx, fmt.Sprintf("the Foulkes-Howe matrix for (%d, %d)", m, n), int64(len(rows.first)))
	defer b.task.Finish()
	if err := b.fill(ctx, 0, len(rows.first), columns, nil); err != nil {
		return nil, err
	}
	return b.matrix, nil
}

type builder struct {
	m, n   int
	rows   *layer
	matrix *linear.RationalMatrix
	task   *work.Task
}

// fill computes the rows in [low, high). Their types share a row for each of the
// later dealings, the first of which to be applied starts from the target layer.
func (b *builder) fill(ctx context.Context, low, high int, target *layer, later []*dealing) error {
	depth := len(later)
	if depth == b.n-1 {
		return b.fillRow(ctx, low, later)
	}
	var starts []int
	for i := low; i < high; i++ {
		if i == low || b.rows.representative(i)[depth] != b.rows.representative(i - 1)[depth] {
			starts = append(starts, i)
		}
	}
	starts = append(starts, high)
	fillGroup := func(ctx context.Context, _, g int) error {
		shared, total := b.rows.representative(starts[g])[:depth+1], b.rows.uniform(b.m)
		for _, row := range shared {
			total -= row
		}
		source, err := newLayer(ctx, b.rows.packing, b.m, b.n-depth-1, total, b.rows.swapsFixing(shared))
		if err != nil {
			return err
		}
		d, err := newDealing(ctx, source, target, b.rows.unpack(shared[depth]))
		if err != nil {
			return err
		}
		return b.fill(ctx, starts[g], starts[g+1], source, append(slices.Clip(later), d))
	}
	// Groups by the first row are few and uneven, so those by the second are spread over the cores too.
	if depth < 2 {
		return work.For(ctx, len(starts)-1, fillGroup)
	}
	for g := range len(starts) - 1 {
		if err := fillGroup(ctx, 0, g); err != nil {
			return err
		}
	}
	return nil
}

func (b *builder) fillRow(ctx context.Context, i int, dealings []*dealing) error {
	counts := []uint64{1}
	for _, d := range slices.Backward(dealings) {
		counts = d.apply(counts)
	}
	weight := factorialProduct(b.rows.packing, b.rows.representative(i)[:b.n-1])
	for j, count := range counts {
		if high, low := bits.Mul64(count, weight.Uint64()); weight.IsUint64() && high == 0 && low < 1<<63 {
			b.matrix.SetInt64(i, j, int64(low))
		} else {
			b.matrix.SetInt(i, j, new(big.Int).Mul(weight, new(big.Int).SetUint64(count)))
		}
	}
	b.task.Add(1)
	return ctx.Err()
}

// factorialProduct returns the product of the factorials of all the counts in the contents.
func factorialProduct(p packing, contents []uint64) *big.Int {
	product := big.NewInt(1)
	for _, content := range contents {
		for _, count := range p.unpack(content) {
			product.Mul(product, arith.Factorial(count))
		}
	}
	return product
}
