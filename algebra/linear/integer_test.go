package linear

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/burnside-kernel/burnside/algebra/internal/modp"
)

// schoolbookElimination returns the relations among the rows, each expressing a row by the
// independent rows above it, and the determinant if the matrix is square.
func schoolbookElimination(rows [][]*big.Rat) (relations [][]*big.Rat, determinant *big.Rat) {
	var pivots [][]*big.Rat
	var columns []int
	determinant = big.NewRat(1, 1)
	for i, row := range rows {
		v := append(slices.Clone(row), slices.Repeat([]*big.Rat{new(big.Rat)}, len(rows))...)
		v[len(row)+i] = big.NewRat(1, 1)
		for k, pivot := range pivots {
			factor := new(big.Rat).Quo(v[columns[k]], pivot[columns[k]])
			for j := range v {
				if pivot[j].Sign() != 0 {
					v[j] = new(big.Rat).Sub(v[j], new(big.Rat).Mul(factor, pivot[j]))
				}
			}
		}
		column := slices.IndexFunc(v[:len(row)], func(x *big.Rat) bool { return x.Sign() != 0 })
		if column < 0 {
			relations, determinant = append(relations, v[len(row):]), new(big.Rat)
			continue
		}
		determinant.Mul(determinant, v[column])
		for _, earlier := range columns {
			if earlier > column {
				determinant.Neg(determinant)
			}
		}
		pivots, columns = append(pivots, v), append(columns, column)
	}
	return relations, determinant
}

func rationalMatrixOfRows(rows [][]*big.Rat) *RationalMatrix {
	m := NewRationalMatrix(len(rows), len(rows[0]))
	for i, row := range rows {
		for j, entry := range row {
			m.SetRat(i, j, entry)
		}
	}
	return m
}

func rationalRowTimes(x []*big.Rat, rows [][]*big.Rat) []*big.Rat {
	product := make([]*big.Rat, len(rows[0]))
	for j := range product {
		product[j] = new(big.Rat)
		for i, row := range rows {
			product[j].Add(product[j], new(big.Rat).Mul(x[i], row[j]))
		}
	}
	return product
}

func checkAgainstSchoolbook(t *testing.T, rows [][]*big.Rat, b []*big.Rat) {
	t.Helper()
	same := func(what string, got, want any, err error) {
		t.Helper()
		if err != nil || fmt.Sprint(got) != fmt.Sprint(want) {
			t.Fatalf("%s = %.200s, %v; want %.200s", what, fmt.Sprint(got), err, fmt.Sprint(want))
		}
	}
	m := rationalMatrixOfRows(rows)
	relations, wantDeterminant := schoolbookElimination(rows)
	kernel, err := m.Nullspace(t.Context())
	same("nullspace", kernel, relations, err)
	rank, err := m.Rank(t.Context())
	same("rank", rank, len(rows)-len(relations), err)

	transposed := make([][]*big.Rat, len(b))
	for _, row := range rows {
		for j, entry := range row {
			transposed[j] = append(transposed[j], entry)
		}
	}
	product, err := rationalMatrixOfRows([][]*big.Rat{b, rows[1]}).Mul(t.Context(), m.Transposed())
	same("product", product, [][]*big.Rat{rationalRowTimes(b, transposed), rationalRowTimes(rows[1], transposed)}, err)

	var want []*big.Rat
	if extended, _ := schoolbookElimination(append(slices.Clone(rows), b)); len(extended) > len(relations) {
		for _, c := range extended[len(relations)][:len(rows)] {
			want = append(want, new(big.Rat).Neg(c))
		}
	}
	solution, err := m.Solution(t.Context(), b)
	same("solution", solution, want, err)
	if len(rows) != len(b) {
		return
	}
	determinant, err := m.Determinant(t.Context())
	same("determinant", determinant, wantDeterminant, err)
	inverse, err := m.Inverse(t.Context())
	same("singular", inverse == nil, len(relations) > 0, err)
	if inverse != nil {
		same("b times the inverse", rationalRowTimes(b, inverse), want, nil)
	}
}

func TestRationalMatrixAgreesWithSchoolbook(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 7))
	small := func() *big.Rat { return big.NewRat(random.Int64N(7)-3, 1) }
	long := func(bits uint) *big.Rat {
		v := big.NewInt(random.Int64() - 1<<62)
		return new(big.Rat).SetInt(v.Add(v.Lsh(v, bits), big.NewInt(random.Int64())))
	}
	oneIn := func(n int, rare, usual func() *big.Rat) func() *big.Rat {
		return func() *big.Rat {
			if random.IntN(n) == 0 {
				return rare()
			}
			return usual()
		}
	}
	kinds := []struct {
		name  string
		size  int
		entry func() *big.Rat
	}{
		{"tiny", 4, small},
		{"tiny and long", 5, func() *big.Rat { return long(300) }},
		{"small", 15, small},
		{"sparse", 36, oneIn(12, small, func() *big.Rat { return new(big.Rat) })},
		{"words", 14, oneIn(9, func() *big.Rat { return big.NewRat(math.MinInt64, 1) }, func() *big.Rat { return big.NewRat(random.Int64(), 1) })},
		{"fractions", 26, oneIn(6, func() *big.Rat { return big.NewRat(1, 1+random.Int64N(9)) }, small)},
		{"outliers", 26, oneIn(200, func() *big.Rat { return long(200) }, small)},
		{"long", 25, oneIn(4, func() *big.Rat { return long(8) }, small)},
	}
	for _, kind := range kinds {
		t.Run(kind.name, func(t *testing.T) {
			vector := func(n int, entry func() *big.Rat) (v []*big.Rat) {
				for range n {
					v = append(v, entry())
				}
				return v
			}
			for _, shape := range []struct{ extraRows, extraCols, dependent int }{{0, 0, 0}, {0, 0, 2}, {3, 0, 1}, {0, 3, 2}} {
				var rows [][]*big.Rat
				for range kind.size + shape.extraRows {
					rows = append(rows, vector(kind.size+shape.extraCols, kind.entry))
				}
				for range shape.dependent {
					rows[random.IntN(len(rows))] = rationalRowTimes(vector(2, small), rows[1:3])
				}
				b := vector(len(rows[0]), kind.entry)
				if shape.extraCols > 0 {
					b = rationalRowTimes(vector(len(rows), small), rows)
				}
				checkAgainstSchoolbook(t, rows, b)
			}
		})
	}
}

func TestRationalMatrixSurvivesUnluckyPrimes(t *testing.T) {
	first := modp.PreviousPrime(1<<limbBits, 2)
	unlucky := big.NewRat(int64(first*modp.PreviousPrime(first, 2)), 1)
	for _, extraRows := range []int{0, 2} {
		for _, scale := range []func(i, j int) bool{
			func(i, _ int) bool { return i == 3 }, // the rank or the profile changes
			func(_, j int) bool { return j == 5 },
			func(int, int) bool { return true }, // the matrix vanishes
		} {
			random := rand.New(rand.NewPCG(3, 3))
			rows := make([][]*big.Rat, 15+extraRows+1)
			for i := range rows {
				for j := range 15 {
					entry := big.NewRat(random.Int64N(19)-9, 1)
					if scale(i, j) {
						entry.Mul(entry, unlucky)
					}
					rows[i] = append(rows[i], entry)
				}
			}
			checkAgainstSchoolbook(t, rows[1:], rows[0])
		}
	}
}

// Past limbProducts rows, the sums must be reduced on the way.
func TestLargeRationalMatrixHasThePlantedRelation(t *testing.T) {
	const n = 2*limbProducts + 100
	random := rand.New(rand.NewPCG(5, 5))
	m, planted, last := NewRationalMatrix(n+1, n), make([]int64, n), make([]int64, n)
	for i := range n {
		planted[i] = random.Int64N(2001) - 1000
		for j := range n {
			v := random.Int64N(1 << limbBits)
			m.SetInt64(i, j, v)
			last[j] -= planted[i] * v
		}
	}
	for j, v := range last {
		m.SetInt64(n, j, v)
	}
	kernel, err := m.Nullspace(t.Context())
	if err != nil || len(kernel) != 1 {
		t.Fatalf("got %d relations, %v", len(kernel), err)
	}
	for i, want := range append(planted, 1) {
		if kernel[0][i].Cmp(big.NewRat(want, 1)) != 0 {
			t.Fatalf("coefficient %d is %v, want %d", i, kernel[0][i], want)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := m.Nullspace(ctx); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled elimination returned %v", err)
	}
}

func TestLimbProductsAgreeWithTheirDefinition(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	digits := func(n int) (v []int32) {
		for range n {
			v = append(v, random.Int32N(2<<limbBits)-1<<limbBits)
		}
		return v
	}
	for width := range 75 {
		count, stride := random.IntN(echelonPanel+1), width+random.IntN(3)
		factors, rows := digits(count), digits(count*stride)
		start := slices.Repeat([]int64{-5}, width)
		want := slices.Clone(start)
		for j := range want {
			for k, factor := range factors {
				want[j] += int64(factor) * int64(rows[k*stride+j])
			}
		}
		for _, add := range []func([]int64, []int32, []int32, int){addLimbProducts, addLimbProductsPortable} {
			got := slices.Clone(start)
			if add(got, factors, rows, stride); !slices.Equal(got, want) {
				t.Fatalf("width %d, %d rows: got %v, want %v", width, count, got, want)
			}
		}
	}
}

func TestPrimeMatrixResultsMultiplyBack(t *testing.T) {
	random := rand.New(rand.NewPCG(9, 9))
	for _, p := range []int{2, 3, 251, 67108859} {
		for range 6 {
			const n = 40
			m, lifted := &primeMatrix{P: p, Rows: n, Cols: n}, NewRationalMatrix(n, n)
			for index := range n * n {
				m.Entries = append(m.Entries, random.Int32N(int32(p)))
				lifted.SetInt64(index/n, index%n, int64(m.Entries[index]))
			}
			times := func(x []int32) []int32 {
				product := make([]int32, n)
				for index, entry := range m.Entries {
					product[index%n] = int32((int64(product[index%n]) + int64(x[index/n])*int64(entry)) % int64(p))
				}
				return product
			}
			rank, err1 := m.Rank(t.Context())
			kernel, err2 := m.Nullspace(t.Context())
			inverse, err3 := m.Inverse(t.Context())
			determinant, err4 := m.Determinant(t.Context())
			exact, err5 := lifted.Determinant(t.Context())
			b := times(m.row(0))
			x, err6 := m.Solution(t.Context(), b)
			if err := errors.Join(err1, err2, err3, err4, err5, err6); err != nil {
				t.Fatal(err)
			}
			if want := modp.New(uint64(p)).FromBig(exact.Num()); uint64(determinant) != want {
				t.Errorf("p = %d: determinant %d, want %d", p, determinant, want)
			}
			if rank+len(kernel) != n || (inverse == nil) != (determinant == 0) || !slices.Equal(times(x), b) {
				t.Errorf("p = %d: rank %d, nullity %d, determinant %d, solution %v", p, rank, len(kernel), determinant, x)
			}
			for i, v := range append(kernel, inverse...) {
				want := make([]int32, n)
				if inverse != nil {
					want[i] = 1
				}
				if !slices.Equal(times(v), want) {
					t.Errorf("p = %d: vector %d multiplies back to %v", p, i, times(v))
				}
			}
		}
	}
}

func TestPadicFractionRecoversLongFractions(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 4))
	power := func(limit int64) *big.Int {
		return new(big.Int).Exp(big.NewInt(2+random.Int64N(99)), big.NewInt(random.Int64N(limit)), nil)
	}
	for range 200 {
		limit := 1 + random.Int64N(1500)
		want := new(big.Rat).SetFrac(new(big.Int).Sub(power(limit), power(limit)), power(limit))
		digits := (2*max(want.Num().BitLen(), want.Denom().BitLen())+8)/25 + 1
		modulus := new(big.Int).Exp(big.NewInt(67108859), big.NewInt(int64(digits)), nil)
		a := new(big.Int).ModInverse(want.Denom(), modulus)
		n, d, err := padicFraction(t.Context(), a.Mul(a, want.Num()), modulus)
		if err != nil || n.Cmp(want.Num()) != 0 || d.Cmp(want.Denom()) != 0 {
			t.Fatalf("got %v/%v, %v; want %v", n, d, err, want)
		}
	}
}
