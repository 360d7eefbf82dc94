package character

// A class of H wr S_n has m cycles of length l whose cycle product lies in the
// class c of H, for each l and c. These give its centralizer a factor
// (l |C_H(c)|)^m m!. In the k-th power each becomes d = gcd(l, k) cycles of
// length l/d with product c^(k/d).
// Source: James and Kerber, The Representation Theory of the Symmetric Group, 4.2.

import (
	"context"
	"fmt"
	"math/big"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/symmetric"
)

// WreathSymmetric returns the table of the wreath product of a group with S_n.
// Its classes and characters are in the order of partition.Tuples, as in GAP.
func WreathSymmetric(ctx context.Context, base *Table, n int) (*Table, error) {
	if n < 1 {
		return nil, fmt.Errorf("a wreath product with S_n needs n >= 1, and n is %d", n)
	}
	tuples, err := partition.Tuples(ctx, n, base.Len())
	if err != nil {
		return nil, err
	}
	w := &wreath{base: base, tuples: tuples}
	order := new(big.Int).Exp(base.order, big.NewInt(int64(n)), nil)
	t := &Table{
		origin:  Origin{Family: WreathFamily, N: n, Factors: []*Table{base}},
		name:    fmt.Sprintf("%swrS%d", base.name, n),
		order:   order.Mul(order, arith.Factorial(n)),
		classes: w,
	}
	t.build = func(ctx context.Context) (matrix, error) {
		baseRows, err := mapClasses(ctx, base, func(i int) ([]number, error) { return base.Row(ctx, i) })
		if err != nil {
			return nil, err
		}
		values, err := symmetric.WreathColumns(ctx, baseRows, n)
		if err != nil {
			return nil, err
		}
		for i := range values {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			for j := range i {
				values[i][j], values[j][i] = values[j][i], values[i][j]
			}
		}
		return t.checkedDense(ctx, values)
	}
	return t, nil
}

type wreath struct {
	base   *Table
	tuples []partition.Tuple
	index  once[map[string]int]
}

func (w *wreath) count() int                 { return len(w.tuples) }
func (w *wreath) classLabel(j int) Label     { return Label{Shapes: w.tuples[j]} }
func (w *wreath) characterLabel(i int) Label { return w.classLabel(i) }

func (w *wreath) centralizerOrder(j int) *big.Int {
	order := big.NewInt(1)
	for c, cycles := range w.tuples[j] {
		if len(cycles) > 0 {
			factor := new(big.Int).Exp(w.base.CentralizerOrder(c), big.NewInt(int64(len(cycles))), nil)
			order.Mul(order, factor).Mul(order, cycles.CentralizerOrder())
		}
	}
	return order
}

func (w *wreath) elementOrder(j int) int {
	order := 1
	for c, cycles := range w.tuples[j] {
		for _, length := range cycles {
			order = arith.LCM(order, length*w.base.ElementOrder(c))
		}
	}
	return order
}

func (w *wreath) power(ctx context.Context, j, k int) (int, error) {
	image := make(partition.Tuple, w.base.Len())
	for c, cycles := range w.tuples[j] {
		for _, length := range cycles {
			d := arith.GCD(length, k%length)
			class, err := w.base.Power(ctx, c, k/d)
			if err != nil {
				return 0, err
			}
			for range d {
				image[class] = append(image[class], length/d)
			}
		}
	}
	for c := range image {
		image[c] = partition.Sorted(image[c])
	}
	return w.position(ctx, image)
}

func (w *wreath) position(ctx context.Context, tuple partition.Tuple) (int, error) {
	index, err := w.index.get(ctx, func(ctx context.Context) (map[string]int, error) {
		index := make(map[string]int, len(w.tuples))
		for j, tuple := range w.tuples {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			index[tuple.Key()] = j
		}
		return index, nil
	})
	return index[tuple.Key()], err
}
