package foulkes

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/burnside-kernel/burnside/algebra/linear"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func permutations(n int) [][]int {
	if n == 0 {
		return [][]int{nil}
	}
	var all [][]int
	for _, shorter := range permutations(n - 1) {
		for i := range n {
			all = append(all, slices.Insert(slices.Clone(shorter), i, n-1))
		}
	}
	return all
}

// canonical returns the greatest matrix under all permutations of rows and of columns.
func canonical(matrix [][]int, columnOrders [][]int) string {
	var best [][]int
	for _, order := range columnOrders {
		image := make([][]int, len(matrix))
		for i, row := range matrix {
			for _, j := range order {
				image[i] = append(image[i], row[j])
			}
		}
		slices.SortFunc(image, func(a, b []int) int { return slices.Compare(b, a) })
		if slices.CompareFunc(image, best, slices.Compare) > 0 {
			best = image
		}
	}
	return fmt.Sprint(best)
}

// transversalsByType lists every set partition transversal to one of the given type. Point k of the
// first old block names new block k, and each other old block is matched to those by a permutation.
func transversalsByType(matrix [][]int, m int, typeOf map[string]string) map[string]int64 {
	n, counts := len(matrix), map[string]int64{}
	matchings, columnOrders := permutations(m), permutations(n)
	blocks := make([][]int, m)
	for k := range blocks {
		blocks[k] = make([]int, n)
	}
	var match func(i int, choices [][]int)
	match = func(i int, choices [][]int) {
		if i == n {
			var key []byte
			for _, count := range slices.Concat(blocks...) {
				key = append(key, byte(count))
			}
			if typeOf[string(key)] == "" {
				typeOf[string(key)] = canonical(blocks, columnOrders)
			}
			counts[typeOf[string(key)]]++
			return
		}
		var colours []int
		for colour, count := range matrix[i] {
			colours = append(colours, slices.Repeat([]int{colour}, count)...)
		}
		for _, matching := range choices {
			for point, k := range matching {
				blocks[k][colours[point]]++
			}
			match(i+1, matchings)
			for point, k := range matching {
				blocks[k][colours[point]]--
			}
		}
	}
	match(0, matchings[:1])
	return counts
}

func TestMatrixAgreesWithEnumeratedSetPartitions(t *testing.T) {
	cases := [][2]int{{5, 2}, {7, 2}, {5, 3}, {2, 5}}
	for i := range 16 {
		cases = append(cases, [2]int{1 + i/4, 1 + i%4})
	}
	for _, c := range cases {
		m, n := c[0], c[1]
		matrix, columns := must(HoweMatrix(t.Context(), m, n)), must(TargetBasis(t.Context(), m, n))
		typeOf := map[string]string{}
		for i, row := range must(SchurBasis(t.Context(), m, n)) {
			if canonical(row.Matrix, permutations(n)) != fmt.Sprint(row.Matrix) {
				t.Errorf("%v is not the greatest of its type", row.Matrix)
			}
			want := transversalsByType(row.Matrix, m, typeOf)
			for j, column := range columns {
				if got, _ := matrix.Int64(i, j); got != want[fmt.Sprint(column.Matrix)] {
					t.Fatalf("entry %v, %v is %d, want %d", row.Matrix, column.Matrix, got, want[fmt.Sprint(column.Matrix)])
				}
				delete(want, fmt.Sprint(column.Matrix))
			}
			if len(want) > 0 {
				t.Fatalf("(%d, %d) has no columns for %v", m, n, want)
			}
		}
	}
}

func TestBasesAndRowsHaveTheCountedSizes(t *testing.T) {
	for _, c := range [][2]int{{1, 6}, {6, 1}, {2, 7}, {3, 5}, {4, 4}, {6, 4}, {14, 3}, {25, 2}} {
		m, n := c[0], c[1]
		counts, basis := must(Count(t.Context(), m, n)), must(SchurBasis(t.Context(), m, n))
		matrix, points := must(HoweMatrix(t.Context(), m, n)), new(big.Int)
		rows, columns := matrix.Dims()
		for i, orbit := range basis {
			points.Add(points, orbit.Length)
			sum := new(big.Int)
			for j := range columns {
				sum.Add(sum, matrix.At(i, j).Num())
			}
			if sum.Cmp(counts.Transversals) != 0 {
				t.Fatalf("%v: row %d has the sum %v, want %v", c, i, sum, counts.Transversals)
			}
		}
		uOrbits := 1
		if min(m, n) > 1 {
			uOrbits = len(must(fullLayer(t.Context(), m, n, n)).classOf)
		}
		got := fmt.Sprint(rows, columns, points, uOrbits)
		if want := fmt.Sprint(counts.HOrbits, counts.TargetOrbits, counts.Points, counts.UOrbits); got != want {
			t.Errorf("%v: listed %s, but counted %s", c, got, want)
		}
	}
}

func TestCountsOfThePaper(t *testing.T) {
	const want = "{623360743125120 5194672859376 207360000 2298891 190131 1856 1856}"
	if got := fmt.Sprint(*must(Count(t.Context(), 5, 5))); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func checkAnnihilates(t *testing.T, x []*big.Rat, matrix *linear.RationalMatrix) {
	t.Helper()
	denominator := big.NewInt(1)
	for _, c := range x {
		denominator.Mul(denominator, new(big.Rat).Mul(c, new(big.Rat).SetInt(denominator)).Denom())
	}
	_, columns := matrix.Dims()
	sums := make([]big.Int, columns)
	var entry, term big.Int
	for i, c := range x {
		scaled := new(big.Rat).Mul(c, new(big.Rat).SetInt(denominator)).Num()
		for j := 0; j < columns && c.Sign() != 0; j++ {
			value, _ := matrix.Int64(i, j)
			sums[j].Add(&sums[j], term.Mul(scaled, entry.SetInt64(value)))
		}
	}
	for j := range sums {
		if sums[j].Sign() != 0 {
			t.Fatalf("a kernel vector gives %v in column %d", &sums[j], j)
		}
	}
}

func TestKernels(t *testing.T) {
	for _, c := range []struct{ m, n, nullity int }{{2, 2, 0}, {3, 3, 0}, {4, 4, 0}, {5, 4, 0}, {2, 3, 1}, {5, 5, 15}} {
		matrix := must(HoweMatrix(t.Context(), c.m, c.n))
		kernel := must(matrix.Nullspace(t.Context()))
		if len(kernel) != c.nullity {
			t.Errorf("(%d, %d) has nullity %d, want %d", c.m, c.n, len(kernel), c.nullity)
		}
		for _, x := range kernel {
			checkAnnihilates(t, x, matrix)
		}
	}
}

func TestRefusals(t *testing.T) {
	for c, want := range map[[2]int]string{
		{6, 6}: "its matrix is", {100, 100}: "rows", {2, 12}: "77 x", {100, 2}: "51 x 51", {0, 3}: "between", {1 << 62, 4}: "between",
	} {
		if _, err := HoweMatrix(t.Context(), c[0], c[1]); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: got %v, want a refusal with %q", c, err, want)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := HoweMatrix(ctx, 5, 5); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled computation returned %v", err)
	}
}
