package linear

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"testing"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/gf"
)

// opaque hides a field's type, so that a matrix over it takes no fast path.
type opaque[T any] struct{ Field[T] }

func schoolbookProduct[T any](f Field[T], a, b [][]T) [][]T {
	product := makeRows[T](len(a), len(b[0]))
	for i, row := range product {
		for j := range row {
			row[j] = f.Zero()
			for k := range b {
				row[j] = f.Add(row[j], f.Mul(a[i][k], b[k][j]))
			}
		}
	}
	return product
}

func randomRows[T any](count, length int, entry func() T) [][]T {
	rows := makeRows[T](count, length)
	for _, row := range rows {
		for j := range row {
			row[j] = entry()
		}
	}
	return rows
}

func allResults[T any](t *testing.T, m Matrix[T], b []T) map[string]any {
	both := func(result any, err error) []any { return []any{fmt.Sprint(result), err} }
	basis, columns, err := m.SemiEchelon(t.Context())
	return map[string]any{
		"rank":         both(m.Rank(t.Context())),
		"determinant":  both(m.Determinant(t.Context())),
		"nullspace":    both(m.Nullspace(t.Context())),
		"solution":     both(m.Solution(t.Context(), b)),
		"inverse":      both(m.Inverse(t.Context())),
		"reduced form": both(m.ReducedEchelon(t.Context())),
		"basis":        both([]any{basis, columns}, err),
	}
}

func TestFiniteFieldsAgreeWithPlainElimination(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, q := range []int{2, 3, 4, 5, 7, 8, 9, 13, 17, 25, 27, 256, 289, 2048, 2187, 65521, 1<<26 - 5, 1<<61 - 1} {
		field, _ := gf.OfSize(q)
		f := Codes(field)
		for _, shape := range [][3]int{{70, 70, 90}, {150, 37, 30}, {40, 100, 33}, {530, 20, 20}} {
			density := 1 + 5*random.IntN(2)
			entry := func() gf.Code { return random.Uint64N(field.Q()) * gf.Code(1/(1+random.IntN(density))) }
			left, right := randomRows(shape[0], shape[2], entry), randomRows(shape[2], shape[1], entry)
			m, err := Matrix[gf.Code]{f, left}.Mul(t.Context(), Matrix[gf.Code]{f, right})
			if err != nil || !reflect.DeepEqual(m.Rows, schoolbookProduct(f, left, right)) {
				t.Fatalf("GF(%d), %v: wrong product, %v", q, shape, err)
			}
			b := schoolbookProduct(f, randomRows(1, shape[0], entry), m.Rows)[0]
			want := allResults(t, Matrix[gf.Code]{opaque[gf.Code]{f}, m.Rows}, b)
			for name, got := range allResults(t, m, b) {
				if !reflect.DeepEqual(got, want[name]) {
					t.Errorf("GF(%d), %v: wrong %s", q, shape, name)
				}
			}
		}
	}
}

func TestCyclotomicResultsMultiplyBack(t *testing.T) {
	random, f := rand.New(rand.NewPCG(1, 1)), Cyclotomics(t.Context())
	for _, entry := range []func() cyclotomic.Number{
		func() cyclotomic.Number { return cyclotomic.Int(random.Int64N(9) - 4) },
		func() cyclotomic.Number { return cyclotomic.Int(random.Int64N(1<<32) - 1<<31) },
		func() cyclotomic.Number {
			return cyclotomic.Root(12, random.IntN(12)).Mul(cyclotomic.Int(random.Int64N(3)))
		},
	} {
		a, b := Matrix[cyclotomic.Number]{f, randomRows(9, 9, entry)}, Matrix[cyclotomic.Number]{f, randomRows(9, 9, entry)}
		tall := Matrix[cyclotomic.Number]{f, randomRows(9, 5, entry)}
		product, _ := a.Mul(t.Context(), b)
		inverse, _ := a.Inverse(t.Context())
		kernel, _ := tall.Nullspace(t.Context())
		determinant := func(m Matrix[cyclotomic.Number]) cyclotomic.Number {
			d, _ := m.Determinant(t.Context())
			return d
		}
		for name, pair := range map[string][2]any{
			"product":     {product.Rows, schoolbookProduct(f, a.Rows, b.Rows)},
			"inverse":     {schoolbookProduct(f, inverse, a.Rows), Identity(f, 9).Rows},
			"nullspace":   {schoolbookProduct(f, kernel, tall.Rows), makeRows[cyclotomic.Number](4, 5)},
			"determinant": {determinant(product), determinant(a).Mul(determinant(b.Transposed()))},
		} {
			if fmt.Sprint(pair[0]) != fmt.Sprint(pair[1]) {
				t.Errorf("%s: got %v, want %v", name, pair[0], pair[1])
			}
		}
	}
}
