package symmetric

import (
	"context"
	"errors"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/work"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// slowValue moves beads one cycle at a time, with no memory and no formula.
func slowValue(beads []int, cycles []int) int64 {
	if len(cycles) == 0 {
		return 1
	}
	var sum int64
	for i, bead := range beads {
		target := bead - cycles[0]
		if target < 0 || slices.Contains(beads, target) {
			continue
		}
		moved := slices.Clone(beads)
		moved[i] = target
		term := slowValue(moved, cycles[1:])
		for _, other := range beads {
			if target < other && other < bead {
				term = -term
			}
		}
		sum += term
	}
	return sum
}

func TestEveryMethodAgreesWithTheSlowRule(t *testing.T) {
	ctx := t.Context()
	for n := 1; n <= 11; n++ {
		table, tu, all := must(Compute(ctx, n)), must(ComputeByTu(ctx, n)), partition.All(n)
		want := Statistics{Entries: int64(len(all) * len(all))}
		for i, shape := range all {
			row, column := must(Row(ctx, shape)), must(Column(ctx, shape))
			if !slices.Equal(column, table.Column(i)) || !slices.Equal(row, table.AppendRow(nil, i)) {
				t.Fatalf("the row or the column of %v differs from the table's", shape)
			}
			if part := must(Submatrix(ctx, n, []int{0, i}, []int{i})); part[0] != column[0] || part[1] != column[i] {
				t.Fatalf("a submatrix in the column of %v is %v", shape, part)
			}
			for j, cycles := range all {
				slow := slowValue(shape.BetaSet(len(shape)), cycles)
				value := cyclotomic.FromBig(must(Value(ctx, shape, cycles)))
				for _, got := range []cyclotomic.Number{table.Entry(i, j), tu.Entry(i, j), value} {
					if got != cyclotomic.Int(slow) {
						t.Fatalf("chi_%v(%v) = %v, want %d", shape, cycles, got, slow)
					}
				}
				*[]*int64{&want.Negative, &want.Zeros, &want.Positive}[1+big.NewInt(slow).Sign()]++
				want.Even += 1 - slow&1
			}
		}
		if got := must(Count(ctx, n)); got != want {
			t.Errorf("Count(%d) = %+v, want %+v", n, got, want)
		}
	}
}

// The counts are those of GAP's tables.
func TestZeros(t *testing.T) {
	for n, want := range map[int]int64{10: 588, 20: 155176, 25: 1453749, 30: 11963861} {
		if got := must(Count(t.Context(), n)).Zeros; got != want {
			t.Errorf("S_%d has %d zeros, want %d", n, got, want)
		}
	}
}

// The first columns of S_30 have two planes.
func TestTuAgreesOnWideColumns(t *testing.T) {
	table, tu := must(Compute(t.Context(), 30)), must(ComputeByTu(t.Context(), 30))
	if len(table.panels[0].wide[0]) < 2 {
		t.Fatal("the degrees fit one plane")
	}
	for _, j := range []int{0, 1, 9, 60, 300, 2000} {
		if !slices.EqualFunc(table.Column(j), must(Column(t.Context(), partition.Unrank(30, j))), cyclotomic.Number.Equal) {
			t.Fatalf("column %d differs from the one computed alone", j)
		}
	}
	for j := range table.Len() {
		if !slices.EqualFunc(table.Column(j), tu.Column(j), cyclotomic.Number.Equal) {
			t.Fatalf("column %d differs", j)
		}
	}
}

func TestEntriesBeyondAWord(t *testing.T) {
	const n = 44
	ctx, random := t.Context(), rand.New(rand.NewPCG(3, 4))
	shape := partition.Partition{10, 8, 7, 6, 4, 3, 3, 2, 1}
	row := must(Row(ctx, shape))
	for _, j := range []int{0, 1, 5, 30, 5000} {
		cycles := partition.Unrank(n, j)
		column := must(Column(ctx, cycles))
		if !column[shape.Rank()].Equal(row[j]) {
			t.Errorf("on %v the column has %v and the row has %v", cycles, column[shape.Rank()], row[j])
		}
		for range 100 {
			i := random.IntN(len(column))
			if want := must(Value(ctx, partition.Unrank(n, i), cycles)); !column[i].Equal(cyclotomic.FromBig(want)) {
				t.Fatalf("entry %d, %d is %v, want %v", i, j, column[i], want)
			}
		}
	}
	if row[0].BitLen() <= 64 {
		t.Errorf("the degree %v fits a word", row[0])
	}
}

// S_36 has degrees beyond 2^64.
func TestStoredEntriesBeyondAWord(t *testing.T) {
	const n = 36
	table, longest := must(Compute(t.Context(), n)), 0
	for i, shape := range partition.Each(n) {
		if degree := table.Entry(i, 0); !degree.Equal(cyclotomic.FromBig(shape.Degree())) {
			t.Fatalf("the degree of %v is %v, want %v", shape, degree, shape.Degree())
		}
		longest = max(longest, table.Entry(i, 0).BitLen())
	}
	shape := partition.Partition{9, 7, 6, 4, 3, 3, 2, 1, 1}
	for _, p := range []partition.Partition{shape, shape.Conjugate()} {
		if !slices.EqualFunc(table.AppendRow(nil, p.Rank()), must(Row(t.Context(), p)), cyclotomic.Number.Equal) {
			t.Errorf("the row of %v differs from the one computed alone", p)
		}
	}
	if longest <= 64 {
		t.Errorf("the degrees fit %d bits", longest)
	}
}

// The character [n-2 2] counts fixed 2-sets less fixed points.
func TestValueInLargeDegree(t *testing.T) {
	cycles := partition.Sorted(slices.Concat([]int{97, 30, 30, 3}, slices.Repeat([]int{2}, 150), slices.Repeat([]int{1}, 40)))
	if got := must(Value(t.Context(), partition.Partition{498, 2}, cycles)); got.Int64() != 40*39/2+150-40 {
		t.Errorf("got %v", got)
	}
}

func TestCheckFindsAnyWrongEntry(t *testing.T) {
	const n = 7
	ctx, task := t.Context(), work.Start(t.Context(), "", 0)
	tree, columns := must(newTree(ctx, n)), make([]column, partition.Number(n))
	err := tree.walk(ctx, task, func(_ int, c class, l *layout, values vector) error {
		columns[c.rank] = newColumn(l, c.parity, values)
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	finish := func() (*Table, error) { return (&draft{tree.pairs[n], slices.Clone(columns)}).finish(ctx, task) }
	must(finish())
	for j, c := range columns {
		for place := range c.int8s {
			c.int8s[place]++
			if _, err := finish(); err == nil {
				t.Errorf("a change at place %d of column %d passes", place, j)
			}
			c.int8s[place]--
		}
	}
}

func TestRefusalsAndInterrupts(t *testing.T) {
	var memory *work.MemoryError
	if _, err := Compute(work.WithBudget(t.Context(), 1<<30), 50); !errors.As(err, &memory) {
		t.Errorf("S_50 in a gigabyte: %v", err)
	}
	if _, err := Value(t.Context(), partition.Partition{2, 1}, partition.Partition{4}); err == nil {
		t.Error("partitions of different sizes are accepted")
	}
	ctx, cancel := context.WithCancel(t.Context())
	ctx = work.WithObserver(ctx, func(*work.Task) func() { cancel(); return nil })
	if _, err := Count(ctx, 55); !errors.Is(err, context.Canceled) {
		t.Errorf("an interrupted count: %v", err)
	}
}

func TestWreathColumnsModuloAPrime(t *testing.T) {
	const p, root = 13, 3 // 3 has order 3 modulo 13
	base, residues := make([][]cyclotomic.Number, 3), make([][]uint64, 3)
	for i := range base {
		for c := range 3 {
			base[i] = append(base[i], cyclotomic.Root(3, i*c))
			residues[i] = append(residues[i], []uint64{1, 3, 9}[i*c%3])
		}
	}
	modular := must(WreathColumnsModulo(t.Context(), p, residues, 4))
	for j, column := range must(WreathColumns(t.Context(), base, 4)) {
		for i, value := range column {
			if want, _ := value.Residue(p, 3, root); modular[j][i] != want {
				t.Fatalf("entry %d, %d is %d, want %d", i, j, modular[j][i], want)
			}
		}
	}
}

func BenchmarkCompute30(b *testing.B) {
	for b.Loop() {
		must(Compute(b.Context(), 30))
	}
}

func BenchmarkCount40(b *testing.B) {
	for b.Loop() {
		must(Count(b.Context(), 40))
	}
}
