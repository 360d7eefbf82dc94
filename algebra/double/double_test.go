package double

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"os"
	"strings"
	"testing"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/irreducible"
	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func integers(values ...int64) []*big.Int {
	var ms []*big.Int
	for _, m := range values {
		ms = append(ms, big.NewInt(m))
	}
	return ms
}

// oddMs adds to the divisors of the exponent some m that are not.
func oddMs(ctx context.Context, g *group.Group) []*big.Int {
	huge := new(big.Int).Exp(big.NewInt(14), big.NewInt(40), nil)
	return append(append(must(Divisors(ctx, g)), integers(0, -1, -2, -6, 9, 22, 35, 2)...), huge, new(big.Int).Neg(huge))
}

func TestAgainstTheDefinition(t *testing.T) {
	ctx := t.Context()
	for name, g := range map[string]*group.Group{
		"trivial": group.New(nil), "S2": group.Symmetric(2), "S3": group.Symmetric(3), "S5": group.Symmetric(5),
		"A5": group.Alternating(5), "C3wrS2": group.CyclicWreath(3, 2), "C4wrS2": group.CyclicWreath(4, 2),
		"C6":                     group.New([]perm.Perm{{1, 0, 3, 4, 2}}),
		"7:3":                    group.New([]perm.Perm{{1, 2, 3, 4, 5, 6, 0}, {0, 2, 4, 6, 1, 3, 5}}),
		"Q8":                     group.New([]perm.Perm{{1, 2, 3, 0, 5, 6, 7, 4}, {4, 7, 6, 5, 2, 1, 0, 3}}),
		"S4 on scattered points": group.New([]perm.Perm{{0, 3, 2, 4, 6, 5, 1}, {0, 3, 2, 1}}),
	} {
		ms, elements := oddMs(ctx, g), must(g.Elements(ctx))
		r, classes := must(Indicators(ctx, g, ms)), must(g.Classes(ctx))
		for i := range classes.Len() {
			x := classes.Representative(i)
			checkByDefinition(t, name, g, x, must(r.Block(ctx, i)))
			x = x.Conjugate(elements[len(elements)*2/3])
			checkByDefinition(t, name, g, x, must(OfClass(ctx, g, x, ms)))
		}
	}
}

func checkByDefinition(t *testing.T, name string, g *group.Group, x perm.Perm, b *Block) {
	t.Helper()
	ctx := t.Context()
	table, elements := must(irreducible.Table(ctx, must(g.Centralizer(ctx, x)))), must(g.Elements(ctx))
	if b.Len() != table.Len() {
		t.Fatalf("%s, %v: %d modules, want %d", name, x, b.Len(), table.Len())
	}
	for k, m := range b.Ms {
		counts := make([]int64, table.Len())
		for _, y := range elements {
			if z := y.PowBig(m); z.Equal(x.Mul(y).PowBig(m)) {
				counts[must(table.Classes().ClassOf(ctx, z))]++
			}
		}
		for i := range table.Len() {
			var sum cyclotomic.Accumulator
			for j, value := range must(table.Row(ctx, i)) {
				sum.AddScaled(counts[j], value)
			}
			if want := sum.Sum().Div(cyclotomic.FromBig(table.Order())); !b.Indicator(i, k).Equal(want) {
				t.Fatalf("%s, %v, character %d, m = %v: got %v, want %v", name, x, i, m, b.Indicator(i, k), want)
			}
		}
	}
}

func TestSymmetricAgainstGeneral(t *testing.T) { compareMethods(t, 4, 6, 7, 8, 9, 10, 12) }

func compareMethods(t *testing.T, degrees ...int) {
	t.Helper()
	ctx := t.Context()
	for _, n := range degrees {
		g := group.Symmetric(n)
		ms := oddMs(ctx, g)
		fast, slow := must(Indicators(ctx, g, ms)), must(must(newGeneralDouble(ctx, g, ms)).all(ctx))
		for class := range slow.Len() {
			sameBlocks(t, must(fast.Block(ctx, class)), must(slow.Block(ctx, class)))
		}
	}
}

// In the classes of S_22 the indicators change if the characters of one factor alone are conjugated.
func TestLongFactorsShareTheirRootsOfUnity(t *testing.T) {
	types := []partition.Partition{{6, 3, 3}}
	if os.Getenv("BURNSIDE_LONG") != "" {
		types = []partition.Partition{{9, 6, 6, 1}, {12, 4, 3, 3}}
	}
	ctx, g, ms := t.Context(), group.Symmetric(types[0].Size()), integers(4, 5)
	classes, general := must(g.Classes(ctx)), must(newGeneralDouble(ctx, g, ms))
	for _, cycleType := range types {
		x := classes.Representative(cycleType.Rank())
		sameBlocks(t, must(OfClass(ctx, g, x, ms)), must(general.block(ctx, x)))
	}
}

func TestLongSymmetricAgainstGeneral(t *testing.T) {
	degrees := []int{11}
	if os.Getenv("BURNSIDE_LONG") != "" {
		degrees = []int{13, 14, 15, 16}
	}
	compareMethods(t, degrees...)
}

func sameBlocks(t *testing.T, got, want *Block) {
	t.Helper()
	if got.Len() != want.Len() {
		t.Fatalf("class %s: %d modules, want %d", got.Name, got.Len(), want.Len())
	}
	for i := range want.Len() {
		if !got.Dimension(i).Equal(want.Dimension(i)) {
			t.Fatalf("class %s, character %d: dimension %v, want %v", got.Name, i, got.Dimension(i), want.Dimension(i))
		}
		for k, m := range want.Ms {
			if !got.Indicator(i, k).Equal(want.Indicator(i, k)) {
				t.Fatalf("class %s, character %d, m = %v: got %v, want %v", got.Name, i, m, got.Indicator(i, k), want.Indicator(i, k))
			}
		}
	}
}

func TestSymmetricSummaries(t *testing.T) {
	ctx := t.Context()
	want := strings.Split(strings.TrimSpace(string(must(os.ReadFile("testdata/double-symmetric.txt")))), "\n")[1:]
	for _, n := range []int{6, 10, 18} {
		g := group.Symmetric(n)
		ms := must(Divisors(ctx, g))
		for k, s := range must(must(Indicators(ctx, g, ms)).Summaries(ctx)) {
			if got := fmt.Sprint(n, ms[k], s.Sum, s.Zeros, s.Max); got != want[0] || s.Negative != 0 {
				t.Fatalf("got %s with %d negative, want %s", got, s.Negative, want[0])
			}
			want = want[1:]
		}
	}
	if len(want) > 0 {
		t.Errorf("%d lines were not compared", len(want))
	}
}

// The sum of nu_m(V) dim V is the square of the number of solutions of x^m = 1, and |nu_m(V)| <= nu_0(V) = dim V.
// At this degree the lift needs two primes.
func TestIdentitiesInLargeDegree(t *testing.T) {
	n, ms := 22, integers(0, 2, 4, 105, 5040)
	if os.Getenv("BURNSIDE_LONG") != "" {
		n = 26
	}
	ctx := t.Context()
	r := must(Indicators(ctx, group.Symmetric(n), ms))
	sums, dimensions := make([]cyclotomic.Accumulator, len(ms)), cyclotomic.Accumulator{}
	for class := range r.Len() {
		b := must(r.Block(ctx, class))
		for row, dimension := range b.dimensions {
			if got := b.columns[0].at(row); !got.Equal(dimension) {
				t.Fatalf("class %s: nu_0 = %v in dimension %v", b.Name, got, dimension)
			}
			dimensions.AddScaled(b.weights[row], dimension)
			for k, c := range b.columns {
				if value := c.at(row); value.Compare(dimension) > 0 || value.Neg().Compare(dimension) > 0 {
					t.Fatalf("class %s: nu_%v = %v in dimension %v", b.Name, ms[k], value, dimension)
				}
				sums[k].AddScaledProduct(b.weights[row], dimension, c.at(row))
			}
		}
	}
	for k, m := range ms {
		solutions := new(big.Int)
		for _, cycleType := range partition.Each(n) {
			if new(big.Int).Mod(m, cycleType.ElementOrder()).Sign() == 0 {
				solutions.Add(solutions, cycleType.ClassSize())
			}
		}
		if want := cyclotomic.FromBig(solutions).Pow(2); !sums[k].Sum().Equal(want) {
			t.Errorf("m = %v: got %v, want %v", m, sums[k].Sum(), want)
		}
	}
	if got := must(must(r.Only(ctx, 0)).Summaries(ctx))[0].Sum; !got.Equal(dimensions.Sum()) {
		t.Errorf("the streamed sum is %v, want %v", got, dimensions.Sum())
	}
}

// A long cycle needs three primes and an engine of its own, and all second indicators of a symmetric group are 1.
func TestOneClassOfAHugeGroup(t *testing.T) {
	const n = 41
	cycle := append(perm.Identity(n)[1:], 0)
	b := must(OfClass(t.Context(), group.Symmetric(n), cycle, integers(0, 2)))
	for i := range n {
		if !b.Indicator(i, 0).Equal(cyclotomic.FromBig(arith.Factorial(n-1))) || !b.Indicator(i, 1).IsOne() {
			t.Fatalf("character %d: got %v and %v", i, b.Indicator(i, 0), b.Indicator(i, 1))
		}
	}
}

func TestSummaryOfSignedValues(t *testing.T) {
	root := must(cyclotomic.Sqrt(big.NewRat(5, 1)))
	one := cyclotomic.Int(1)
	b := must(NewBlock("1a", integers(5), []int{0, 1, 1, 2, 3}, [][]number{{one, root}, {one, one.Sub(root)}, {one, cyclotomic.Int(3)}, {one, {}}}))
	s := must(must(Join(b)).Summaries(t.Context()))[0]
	if got := fmt.Sprint(s.Count, s.Zeros, s.Negative, s.Irrational, s.Max, s.Sum.Add(root)); got != "5 1 2 3 3 5" {
		t.Errorf("got %s", got)
	}
	s = summarizeWide([]int128{{-2, 0}, {}, {1, 5}}, []int64{3, 2, 6})
	if got := fmt.Sprint(s.Count, s.Zeros, s.Negative, s.Sum, s.Max); got != "11 2 3 30 18446744073709551621" {
		t.Errorf("got %s", got)
	}
}

func TestLiftOfNegativePairs(t *testing.T) {
	ctx := t.Context()
	p := must(must(newSymmetricDouble(ctx, 23, integers(1))).plan(ctx, partition.Partition{23}))
	tr := newTransform(p)
	for _, text := range []string{"-1", "0", "-1124000727777607680000", "1124000727777607680000"} {
		want, _ := new(big.Int).SetString(text, 10)
		tr.residues[0][0], tr.residues[1][0] = p.fields[0].FromBig(want), p.fields[1].FromBig(want)
		if tr.liftPairs(); tr.wide[0].number().String() != text {
			t.Errorf("got %v, want %s", tr.wide[0].number(), text)
		}
	}
}

func TestRefusals(t *testing.T) {
	ctx := work.WithBudget(t.Context(), 1<<30)
	var memory *work.MemoryError
	if _, err := Indicators(ctx, group.Symmetric(36), must(Divisors(ctx, group.Symmetric(36)))); !errors.As(err, &memory) {
		t.Errorf("S_36: %v", err)
	}
	if _, err := OfClass(ctx, group.Alternating(4), perm.Perm{1, 0}, nil); !errors.Is(err, group.ErrNotMember) {
		t.Errorf("an odd permutation: %v", err)
	}
	if _, err := Gamma(ctx, group.Symmetric(3), perm.Perm{1, 0}, big.NewInt(2)); err == nil {
		t.Error("Gamma accepted an element that is not central")
	}
}
