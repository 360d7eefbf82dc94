package group_test

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

func checkClasses(t *testing.T, rng *rand.Rand, g *group.Group, all set) {
	t.Helper()
	classes := must(g.Classes(ctx))
	if must(g.ClassCount(ctx)).Int64() != int64(classes.Len()) {
		t.Fatalf("the formula gives %v classes, the list %d", must(g.ClassCount(ctx)), classes.Len())
	}
	checkGivenClasses(t, rng, classes, all)
	if !g.IsTrivial() {
		checkGivenClasses(t, rng, must(group.SearchedClasses(ctx, bare(g))), all)
	}
}

func checkGivenClasses(t *testing.T, rng *rand.Rand, c *group.Classes, all set) {
	t.Helper()
	g, classOf := c.Group(), map[string]int{}
	for i := range c.Len() {
		x := c.Representative(i)
		members := []perm.Perm{x}
		if _, seen := classOf[x.String()]; seen || !all.has(x) || x.IsIdentity() != (i == 0) {
			t.Fatalf("class %d has the representative %v", i, x)
		}
		classOf[x.String()] = i
		for k := 0; k < len(members); k++ {
			if got := must(c.ClassOf(ctx, members[k])); got != i {
				t.Fatalf("%v is in class %d, not %d", members[k], i, got)
			}
			for _, s := range g.Generators() {
				y := members[k].Conjugate(s)
				if _, seen := classOf[y.String()]; !seen {
					classOf[y.String()], members = i, append(members, y)
				}
			}
		}
		visited := 0
		if err := c.EachElement(ctx, i, func(perm.Perm) bool { visited++; return true }); err != nil || visited != len(members) ||
			c.Size(i).Int64() != int64(len(members)) || int64(c.ElementOrder(i)) != x.Order().Int64() {
			t.Fatalf("class %d of %v: size %v, order %d", i, x, c.Size(i), c.ElementOrder(i))
		}
		checkLocate(t, c, i, members[rng.IntN(len(members))])
	}
	if len(classOf) != len(all) {
		t.Fatalf("the classes have %d elements of %d", len(classOf), len(all))
	}
	for _, members := range must(c.Rational(ctx)) {
		x, generators := c.Representative(members[0]), map[int]bool{}
		for k, class := range must(c.Powers(ctx, members[0])) {
			if want := classOf[x.Pow(k).String()]; class != want || must(c.Power(ctx, members[0], k)) != want {
				t.Fatalf("power %d of %v is in class %d, not %d", k, x, want, class)
			}
			if arith.GCD(k, c.ElementOrder(members[0])) == 1 {
				generators[class] = true
			}
		}
		if len(generators) != len(members) {
			t.Fatalf("rational class %v, want %v", members, generators)
		}
	}
	i := rng.IntN(c.Len())
	x, y := c.Representative(i), must(g.Random(ctx, rng))
	checkGroup(t, "centralizer of a class", must(c.Centralizer(ctx, i)), all.filter(func(z perm.Perm) bool { return x.Conjugate(z).Equal(x) }))
	if must(c.ClassOfProduct(ctx, x, y)) != classOf[x.Mul(y).String()] || must(c.PowerMap(ctx, -1))[i] != classOf[x.Inverse().String()] {
		t.Fatalf("product or inverse of %v and %v", x, y)
	}
}

func checkLocate(t *testing.T, c *group.Classes, want int, p perm.Perm) {
	t.Helper()
	i, x, err := c.Locate(ctx, p)
	if err != nil || i != want || !c.Representative(i).Conjugate(x).Equal(p) || !must(c.Group().Contains(ctx, x)) {
		t.Fatalf("%v of class %d is located in class %d by %v: %v", p, want, i, x, err)
	}
}

func TestClassesAgreeWithBruteForce(t *testing.T) { eachSmallGroup(t, 80, 3000, checkClasses) }

// profile lists the element order and size of each kind of class, and how many there are.
func profile(c *group.Classes) string {
	counts := map[[2]int64]int64{}
	for i := range c.Len() {
		counts[[2]int64{int64(c.ElementOrder(i)), c.Size(i).Int64()}]++
	}
	var rows [][]int64
	for key, count := range counts {
		rows = append(rows, []int64{key[0], key[1], count})
	}
	slices.SortFunc(rows, func(a, b []int64) int { return cmp.Or(cmp.Compare(a[0], b[0]), cmp.Compare(a[1], b[1])) })
	return fields(slices.Concat(rows...))
}

func fields(list any) string { return strings.Trim(fmt.Sprint(list), "[]") }

func TestLargeGroupsAgreeWithGAP(t *testing.T) {
	for _, r := range records {
		t.Run(r.name, func(t *testing.T) {
			rng := rand.New(rand.NewPCG(3, 4))
			g := r.group().Conjugate(randomPerm(rng, r.group().Degree()))
			check := func(what string, got any, want string) {
				if fields(got) != want {
					t.Errorf("%s: got %v, want %s", what, got, want)
				}
			}
			check("order", must(g.Order(ctx)), r.order)
			check("exponent", must(g.Exponent(ctx)), r.exponent)
			c := must(g.Classes(ctx))
			check("classes", profile(c), r.classes)
			for range 40 {
				i := rng.IntN(c.Len())
				checkLocate(t, c, i, c.Representative(i).Conjugate(must(g.Random(ctx, rng))))
			}
			check("derived series", orders(must(g.DerivedSeries(ctx))), r.derived)
			check("lower central series", orders(must(g.LowerCentralSeries(ctx))), r.lowerCentral)
			check("abelian invariants", must(g.AbelianInvariants(ctx)), r.invariants)
			check("centre", order(must(g.Centre(ctx))), r.centre)
			var factors, normalizers []int64
			chief := must(g.ChiefSeries(ctx))
			for i, h := range chief[1:] {
				factors = append(factors, must(chief[i].Index(ctx, bare(h))).Int64())
			}
			check("chief factors", slices.Sorted(slices.Values(factors)), r.chief)
			for _, f := range arith.Factor(order(g)) {
				sylow := bare(must(g.Sylow(ctx, int(f.Prime))))
				check("Sylow subgroup", order(sylow), fmt.Sprint(f.Value()))
				normalizers = append(normalizers, order(bare(must(g.Normalizer(ctx, sylow)))))
			}
			check("Sylow normalizers", normalizers, r.normalizers)
		})
	}
}

func TestClassesDoNotDependOnEarlierWork(t *testing.T) {
	for _, name := range []string{"M12", "S4wrS4", "Syl2(S16)"} {
		fresh, used := known(name).group(), known(name).group()
		must(used.Sylow(ctx, 2))
		must(used.ChiefSeries(ctx))
		a, b := must(fresh.Classes(ctx)), must(used.Classes(ctx))
		for i := range a.Len() {
			if !a.Representative(i).Equal(b.Representative(i)) {
				t.Fatalf("%s: class %d differs", name, i)
			}
		}
	}
}

func TestRecognition(t *testing.T) {
	for _, n := range []int{5, 13, 40, 41, 100, 2000} {
		for want, g := range map[group.Kind]*group.Group{group.SymmetricKind: group.Symmetric(n), group.AlternatingKind: group.Alternating(n)} {
			if s := must(bare(g).Structure(ctx)); s.Kind != want || s.N != n {
				t.Errorf("degree %d: kind %d, want %d", n, s.Kind, want)
			}
		}
	}
	for name, want := range map[string]group.Kind{"M24": group.Generic, "HS": group.Generic, "M11xS5": group.ProductKind} {
		if got := must(known(name).group().Structure(ctx)).Kind; got != want {
			t.Errorf("%s: kind %d, want %d", name, got, want)
		}
	}
}

// The expected values are GAP's.
func TestLargeSymmetricGroups(t *testing.T) {
	if got := must(group.Alternating(100).ClassCount(ctx)); got.Cmp(big.NewInt(95288507)) != 0 {
		t.Errorf("A_100 has %v classes", got)
	}
	a9 := must(group.Alternating(9).Classes(ctx))
	if got := fmt.Sprint(a9.Representative(8), a9.Representative(13)); got != "(1,2,3,4)(5,6,7)(8,9) (1,2,3,4,5)(6,7,9)" {
		t.Errorf("representatives of A_9: %s", got)
	}
	c := must(group.Symmetric(80).Classes(ctx))
	if c.Len() != 15796476 {
		t.Errorf("S_80 has %d classes", c.Len())
	}
	checkLocate(t, c, 9000000, c.Representative(9000000).Conjugate(randomPerm(rand.New(rand.NewPCG(5, 6)), 80)))
}

func TestConcurrentUse(t *testing.T) {
	g := known("L3(7)").group()
	err := work.For(ctx, 200, func(ctx context.Context, _, seed int) error {
		c := must(g.Classes(ctx))
		i, x := seed%c.Len(), must(g.Random(ctx, rand.New(rand.NewPCG(uint64(seed), 8))))
		p := c.Representative(i).Conjugate(x)
		if must(c.ClassOf(ctx, p)) != i || must(c.ClassOf(ctx, p.Pow(2))) != must(c.Power(ctx, i, 2)) ||
			must(must(c.Centralizer(ctx, i)).Order(ctx)).Cmp(c.CentralizerOrder(i)) != 0 {
			return fmt.Errorf("class %d", i)
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
}
