package irreducible

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"runtime"
	"slices"
	"sync/atomic"
	"testing"

	"github.com/burnside-kernel/burnside/algebra/catalog"
	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// bare forgets everything about a group but its generators.
func bare(g *group.Group) *group.Group { return group.New(g.Generators()) }

func simple(name string) *group.Group {
	g, _, err := catalog.Simple(context.Background(), name)
	return bare(must(g, err))
}

func wreath(base, top *group.Group) *group.Group {
	return bare(must(group.WreathProduct(context.Background(), base, top)))
}

func sylow(g *group.Group, p int) *group.Group { return bare(must(g.Sylow(context.Background(), p))) }

func bySplitting(ctx context.Context, s *space) ([]function, error) {
	return splitCharacters(ctx, s, nil)
}

func sameRows(a, b [][]cyclotomic.Number) bool {
	return slices.EqualFunc(a, b, func(x, y []cyclotomic.Number) bool { return slices.EqualFunc(x, y, cyclotomic.Number.Equal) })
}

// checkByDefinition checks that the rows are distinct, have norm 1 and positive degree, and
// satisfy chi(1) sum over x in C of chi(x y) = |C| chi(x) chi(y), which characterises the irreducibles.
func checkByDefinition(t *testing.T, g *group.Group, rows [][]cyclotomic.Number) {
	t.Helper()
	ctx := t.Context()
	classes, elements := must(g.Classes(ctx)), must(g.Elements(ctx))
	k := classes.Len()
	if len(rows) != k {
		t.Fatalf("%d characters for %d classes", len(rows), k)
	}
	for j := range k {
		products := make([][]int, k)
		for _, x := range elements {
			i := must(classes.ClassOf(ctx, x))
			products[i] = append(products[i], must(classes.ClassOf(ctx, x.Mul(classes.Representative(j)))))
		}
		for _, chi := range rows {
			for i, targets := range products {
				var sum cyclotomic.Number
				for _, target := range targets {
					sum = sum.Add(chi[target])
				}
				if !sum.Mul(chi[0]).Equal(cyclotomic.Int(int64(len(targets))).Mul(chi[i]).Mul(chi[j])) {
					t.Fatalf("%v is no central character on classes %d and %d", chi, i, j)
				}
			}
		}
	}
	for i, chi := range rows {
		var norm cyclotomic.Number
		for j, value := range chi {
			norm = norm.Add(value.Mul(value.Conjugate()).Mul(cyclotomic.FromBig(classes.Size(j))))
		}
		if !norm.Equal(cyclotomic.Int(int64(len(elements)))) || chi[0].Compare(cyclotomic.Int(0)) <= 0 {
			t.Fatalf("%v does not have norm 1 and positive degree", chi)
		}
		if i > 0 && sameRows(rows[i-1:i], rows[i:i+1]) {
			t.Fatalf("%v occurs twice", chi)
		}
	}
}

// checkMethods checks that every method that applies gives the same rows, and returns them.
func checkMethods(t *testing.T, g *group.Group) [][]cyclotomic.Number {
	t.Helper()
	ctx := t.Context()
	rows := must(method(bySplitting).rows(ctx, g))
	if !sameRows(rows, must(method(inducedCharacters).rows(ctx, g))) {
		t.Error("class sums and lattice reduction disagree")
	}
	monomial := must(monomialCharacters(ctx, must(newSpace(ctx, g, nil))))
	if supersolvable := must(g.IsSupersolvable(ctx)); supersolvable != (monomial != nil) {
		t.Errorf("supersolvable is %v, but there are %d monomial characters", supersolvable, len(monomial))
	} else if supersolvable && !sameRows(rows, must(method(monomialCharacters).rows(ctx, g))) {
		t.Error("class sums and monomial representations disagree")
	}
	if slices.ContainsFunc(rows[0], func(x cyclotomic.Number) bool { return !x.IsOne() }) {
		t.Errorf("the first character is %v", rows[0])
	}
	if !slices.IsSortedFunc(rows, func(a, b []cyclotomic.Number) int { return a[0].Compare(b[0]) }) {
		t.Error("the degrees do not increase")
	}
	return rows
}

func TestSmallGroupsByDefinition(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 1))
	for order := 1; order <= catalog.MaxSmallOrder; order++ {
		number := 1 + rng.IntN(must(catalog.SmallGroupCount(order)))
		g := must(catalog.SmallGroup(t.Context(), order, number))
		if g.IsAbelian() && order > 40 {
			continue
		}
		t.Run(fmt.Sprint(order, "_", number), func(t *testing.T) {
			if rows := checkMethods(t, g); len(rows) <= 24 {
				checkByDefinition(t, g, rows)
			}
		})
	}
}

func TestMethodsAgreeOnLargerGroups(t *testing.T) {
	s := group.Symmetric
	for name, g := range map[string]*group.Group{
		"L2(16)": simple("L2(16)"), "L2(19)": simple("L2(19)"), "U3(3)": simple("U3(3)"), "M11": simple("M11"),
		"Sz(8)": simple("Sz(8)"), "L3(4)": simple("L3(4)"), "S4(3)": simple("S4(3)"), "S7": s(7),
		"S4 wr S3": wreath(s(4), s(3)), "S3 wr S5": wreath(s(3), s(5)), "A5 wr S2": wreath(group.Alternating(5), s(2)),
		"Sylow 2 of M24": sylow(simple("M24"), 2), "Sylow 3 of S18": sylow(s(18), 3), "Sylow 5 of L3(5)": sylow(simple("L3(5)"), 5),
	} {
		t.Run(name, func(t *testing.T) { checkMethods(t, g) })
	}
}

func TestRandomSubgroups(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 2))
	s := group.Symmetric
	for _, parent := range []*group.Group{wreath(s(4), s(3)), wreath(s(2), s(6)), wreath(s(3), s(4)), sylow(s(16), 2)} {
		for range 8 {
			checkMethods(t, group.New([]perm.Perm{must(parent.Random(t.Context(), rng)), must(parent.Random(t.Context(), rng)).Pow(2)}))
		}
	}
}

// The action on pairs hides the symmetric group, so the formula checks the general method.
func TestSymmetricGroupOnPairs(t *testing.T) {
	const n = 12
	ctx, natural := t.Context(), group.Symmetric(n)
	onPairs := func(p perm.Perm) (image perm.Perm) {
		for j := range n {
			for i := range j {
				low, high := min(p.Image(i), p.Image(j)), max(p.Image(i), p.Image(j))
				image = append(image, int32(high*(high-1)/2+low))
			}
		}
		return image
	}
	var gens []perm.Perm
	for _, p := range natural.Generators() {
		gens = append(gens, onPairs(p))
	}
	g, formula := group.New(gens), must(Table(ctx, natural))
	want := make([][]cyclotomic.Number, formula.Len())
	for i := range want {
		want[i] = make([]cyclotomic.Number, formula.Len())
	}
	for j := range want {
		column := must(must(g.Classes(ctx)).ClassOf(ctx, onPairs(formula.Classes().Representative(j))))
		for i := range want {
			want[i][column] = must(formula.Entry(ctx, i, j))
		}
	}
	if err := sortRows(ctx, want); err != nil || !sameRows(must(method(inducedCharacters).rows(ctx, g)), want) {
		t.Error("the table differs from the formula's")
	}
}

// Brauer's theorem: the elementary subgroups alone give every irreducible. A sample
// of their characters is a part of the whole.
func TestElementarySubgroupsSuffice(t *testing.T) {
	ctx := t.Context()
	s := must(newSpace(ctx, simple("U3(4)"), nil))
	u := must(newSearch(ctx, s, work.Start(ctx, "", 0)))
	for _, h := range s.elementarySubgroups() {
		characters, whole := must(s.induced(ctx, &h)), functionSet{}
		for _, f := range characters {
			whole.add(f)
		}
		h.sample = 2
		if sample := must(s.induced(ctx, &h)); len(sample) == 0 || slices.ContainsFunc(sample, whole.add) {
			t.Errorf("the sample for class %d and prime %d is no part of the whole", h.class, h.prime)
		}
		if err := u.offer(ctx, characters); err != nil {
			t.Fatal(err)
		}
	}
	if !u.known.complete() {
		t.Errorf("found %d of %d irreducibles", len(u.known.rows), s.count)
	}
}

func TestClassSumsFinishAPartialTable(t *testing.T) {
	for _, g := range []*group.Group{simple("M11"), simple("L2(17)"), wreath(group.Symmetric(4), group.Symmetric(2))} {
		want := must(method(inducedCharacters).rows(t.Context(), g))
		for _, fraction := range []float64{0.2, 0.6, 0.95} {
			partly := func(ctx context.Context, s *space) ([]function, error) {
				return splitCharacters(ctx, s, must(inducedCharacters(ctx, s))[:int(fraction*float64(s.count))])
			}
			if !sameRows(must(method(partly).rows(t.Context(), g)), want) {
				t.Errorf("the table differs when %v of it is known", fraction)
			}
		}
	}
}

func TestLatticeUnscrambles(t *testing.T) {
	ctx := t.Context()
	s := must(newSpace(ctx, simple("M24"), nil))
	want := must(inducedCharacters(ctx, s))
	for _, deep := range []bool{false, true} {
		rng := rand.New(rand.NewPCG(4, 3))
		var scrambled []function
		for range s.count + 10 {
			f := make(function, s.count)
			for _, chi := range want {
				s.addMultiple(f, chi, rng.Int64N(1<<28)-1<<27)
			}
			scrambled = append(scrambled, f)
		}
		u := must(newSearch(ctx, s, work.Start(ctx, "", 0)))
		u.open[0].deep = deep
		if err := u.offer(ctx, scrambled); err != nil {
			t.Fatal(err)
		}
		if !u.known.complete() || slices.ContainsFunc(want, func(chi function) bool { return !u.known.seen.has(chi) }) {
			t.Errorf("deep = %v: found %d of %d irreducibles", deep, len(u.known.rows), s.count)
		}
	}
}

func TestSameOnAnyNumberOfCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, g := range []*group.Group{wreath(group.Symmetric(4), group.Symmetric(4)), sylow(group.Symmetric(16), 2), simple("L2(64)")} {
		runtime.GOMAXPROCS(1)
		want := must(method(fastestCharacters).rows(t.Context(), bare(g)))
		runtime.GOMAXPROCS(5)
		if !sameRows(must(method(fastestCharacters).rows(t.Context(), bare(g))), want) {
			t.Errorf("the table with %d classes differs", len(want))
		}
	}
}

// A fuse is a context that ends when it has been asked often enough whether it has.
type fuse struct {
	context.Context
	cancel context.CancelFunc
	left   *atomic.Int64
}

func (f fuse) Err() error {
	if f.left.Add(-1) == 0 {
		f.cancel()
	}
	return f.Context.Err()
}

func TestInterruptAnywhere(t *testing.T) {
	// On one core, parallel loops ask this context and not one derived from it.
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	s := group.Symmetric
	for name, model := range map[string]*group.Group{
		"monomial": sylow(simple("M24"), 2), "class sums": simple("L2(8)"), "lattice": simple("M12"), "sectors": wreath(s(3), s(5)),
	} {
		t.Run(name, func(t *testing.T) {
			want, interrupts := must(method(fastestCharacters).rows(t.Context(), bare(model))), 0
			for calls := int64(1); ; calls += 1 + calls/5 {
				g, left := bare(model), new(atomic.Int64)
				must(g.Classes(t.Context()))
				left.Store(calls)
				ctx, cancel := context.WithCancel(t.Context())
				_, err := Table(fuse{ctx, cancel, left}, g)
				if cancel(); err == nil {
					break
				}
				if interrupts++; !errors.Is(err, context.Canceled) {
					t.Fatalf("after %d calls: %v", calls, err)
				}
				table := must(Table(t.Context(), g))
				for i, row := range want {
					if !slices.EqualFunc(must(table.Row(t.Context(), i)), row, cyclotomic.Number.Equal) {
						t.Fatalf("after %d calls: character %d differs", calls, i)
					}
				}
			}
			if interrupts < 10 {
				t.Errorf("only %d interrupts were noticed", interrupts)
			}
		})
	}
}

func TestRefusesATableBeyondTheBudget(t *testing.T) {
	g := sylow(group.Symmetric(25), 5)
	if count := must(g.ClassCount(t.Context())); count.Cmp(big.NewInt(649)) != 0 {
		t.Fatalf("%v classes", count)
	}
	_, err := Table(work.WithBudget(t.Context(), 10<<20), g)
	if memory := new(work.MemoryError); !errors.As(err, &memory) {
		t.Errorf("got %v", err)
	}
}

func TestRefusesAnOrderBeyondTheLimit(t *testing.T) {
	if _, err := Table(t.Context(), wreath(group.Alternating(13), group.Symmetric(2))); !errors.Is(err, errTooLarge) {
		t.Errorf("got %v", err)
	}
}
