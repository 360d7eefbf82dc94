package catalog

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/matgroup"
	"github.com/burnside-kernel/burnside/algebra/pc"
	"github.com/burnside-kernel/burnside/algebra/perm"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// verifiedOrder forgets the order that g was told.
func verifiedOrder(t *testing.T, g *group.Group) *big.Int {
	t.Helper()
	return must(group.New(g.Generators()).Order(t.Context()))
}

func TestLongMatrixGroupsHaveTheirOrders(t *testing.T) {
	vectors := int64(400)
	if os.Getenv("BURNSIDE_LONG") == "1" {
		vectors = 4096
	}
	var groups []*MatrixGroup
	for _, q := range []int{2, 3, 4, 5, 7, 8, 9, 11, 13, 16, 25, 27} {
		for d := 1; power(q, d).Int64() <= vectors; d++ {
			groups = append(groups, must(GL(d, q)), must(SL(d, q)))
			signs := []int{0}
			if d%2 == 0 {
				groups, signs = append(groups, must(Sp(d, q))), []int{1, -1}
			}
			for _, sign := range signs {
				groups = append(groups, must(GO(sign, d, q)), must(SO(sign, d, q)), must(Omega(sign, d, q)))
			}
			if power(q, 2*d).Int64() <= 2*vectors {
				groups = append(groups, must(GU(d, q)), must(SU(d, q)))
			}
		}
	}
	for _, g := range append(groups, must(G2(2)), must(G2(3)), must(Suzuki(2)), must(Suzuki(8))) {
		for _, m := range g.Generators {
			if contains, decided := g.Contains(m); decided && !contains {
				t.Errorf("%s: a generator does not preserve the form", g.Name)
			}
		}
		if order := verifiedOrder(t, must(g.Action(t.Context())).Group()); order.Cmp(g.Order) != 0 {
			t.Fatalf("%s has order %v, want %v", g.Name, order, g.Order)
		}
		projective := must(g.Projective(t.Context()))
		want := new(big.Int).Quo(g.Order, big.NewInt(int64(g.scalars)))
		if order := verifiedOrder(t, projective); order.Cmp(want) != 0 {
			t.Errorf("%s modulo scalars has order %v, want %v", g.Name, order, want)
		}
	}
}

// The orders are those of the ATLAS.
func TestSimpleGroups(t *testing.T) {
	for _, c := range []struct {
		name       string
		parameters []int
		want       string
	}{
		{"A5", nil, "A5 60"}, {"Alt", []int{7}, "A7 2520"}, {"L3(7)", nil, "PSL(3,7) 1876896"},
		{"PSL", []int{2, 49}, "PSL(2,49) 58800"}, {"U4(3)", nil, "PSU(4,3) 3265920"}, {"U3(8)", nil, "PSU(3,8) 5515776"},
		{"S6(2)", nil, "PSp(6,2) 1451520"}, {"M24", nil, "M24 244823040"}, {"M", []int{22}, "M22 443520"},
		{"G2(3)", nil, "G(2,3) 4245696"}, {"G2", []int{4}, "G(2,4) 251596800"}, {"G2(2)", nil, "PSU(3,3) 6048"},
		{"Sz(8)", nil, "Sz(8) 29120"}, {"Sz", []int{32}, "Sz(32) 32537600"}, {"O7(3)", nil, "O(7,3) 4585351680"},
		{"O8+(2)", nil, "O+(8,2) 174182400"}, {"O", []int{-1, 8, 2}, "O-(8,2) 197406720"}, {"O-", []int{8, 2}, "O-(8,2) 197406720"},
	} {
		g, name, err := Simple(t.Context(), c.name, c.parameters...)
		if err != nil {
			t.Fatal(err)
		}
		if got := fmt.Sprint(name, " ", verifiedOrder(t, g)); got != c.want {
			t.Errorf("%s%v is %s, want %s", c.name, c.parameters, got, c.want)
		}
	}
}

func TestRefusals(t *testing.T) {
	for name, want := range map[string]string{
		"A4": "not a nonabelian simple", "L2(3)": "not a nonabelian simple", "S4(2)": "not a nonabelian simple",
		"U3(2)": "not a nonabelian simple", "Sz(2)": "not a nonabelian simple", "O4+(5)": "not a nonabelian simple",
		"L3(6)": "prime power", "Sz(16)": "odd power", "J1": "not available", "": "not available", "M13": "Mathieu",
		"L200(7)": "too large", "L999(7)": "dimension", "A99999999999999999999": "too large", "S5(3)": "even",
	} {
		if _, _, err := Simple(t.Context(), name); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("Simple(%q) = %v, want an error with %q", name, err, want)
		}
	}
	if _, err := must(GL(30, 7)).Action(t.Context()); !errors.Is(err, matgroup.ErrTooLarge) {
		t.Errorf("GL(30,7): %v", err)
	}
	if _, err := SmallGroup(t.Context(), 256, 1); err == nil || !strings.Contains(err.Error(), "CodePcGroup") {
		t.Errorf("order 256: %v", err)
	}
}

func TestMatricesCorrespondToPermutations(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 5))
	for _, g := range []*MatrixGroup{
		must(GL(2, 31)), must(GL(3, 7)), must(SL(3, 8)), must(SU(3, 11)), must(GU(3, 4)), must(Sp(4, 7)), must(GO(0, 3, 13)),
		must(GO(1, 2, 31)), must(GO(-1, 2, 31)), must(GO(-1, 4, 7)), must(Suzuki(8)), must(SL(2, 512)),
	} {
		action := must(g.Action(t.Context()))
		m, x := g.Identity, perm.Perm(nil)
		for range 12 {
			k := random.IntN(len(g.Generators))
			m, x = m.Mul(g.Generators[k]), x.Mul(action.Group().Generators()[k])
			if y, ok, _ := action.Perm(t.Context(), m); !ok || !y.Equal(x) || !action.Matrix(x).Equal(m) {
				t.Fatalf("%s: %v does not correspond to its permutation", g.Name, m)
			}
		}
		multiple := m.Mul(matgroup.Identity(len(m), g.field.z))
		y, ok, _ := action.Perm(t.Context(), multiple)
		if want, decided := g.Contains(multiple); decided && want != (ok && must(action.Group().Contains(t.Context(), y))) {
			t.Errorf("%s: the form and the action disagree on a scalar", g.Name)
		}
	}
}

func FuzzSimple(f *testing.F) {
	f.Add("L3(4)")
	f.Add("O(-1,6,2)")
	f.Fuzz(func(t *testing.T, name string) {
		if g, _, err := Simple(t.Context(), name); err == nil && g.IsTrivial() {
			t.Errorf("%q is trivial", name)
		}
	})
}

func TestSmallGroupsAreConsistent(t *testing.T) {
	total := 0
	for order := 1; order <= MaxSmallOrder; order++ {
		for number := 1; number <= must(SmallGroupCount(order)); number++ {
			total++
			p, err := SmallPresentation(order, number)
			if errors.Is(err, pc.ErrNotSolvable) {
				if got := verifiedOrder(t, must(SmallGroup(t.Context(), order, number))); got.Int64() != int64(order) {
					t.Errorf("[%d, %d] has order %v", order, number, got)
				}
				continue
			}
			if got, want := p.Code().Text(36), must(smallGroupEntry(order, number)); got != want {
				t.Fatalf("[%d, %d] has code %s, but GAP gave %s", order, number, got, want)
			}
			if _, err := pc.FromCode(t.Context(), p.Code(), p.Order()); err != nil {
				t.Fatalf("[%d, %d]: %v", order, number, err)
			}
		}
	}
	if total != 7012 {
		t.Errorf("%d groups, want 7012", total)
	}
}

func BenchmarkGroupsOfOrder64(b *testing.B) {
	for b.Loop() {
		for number := 1; number <= 267; number++ {
			must(SmallGroup(context.Background(), 64, number))
		}
	}
}

func TestLongIdentifyFindsEachGroup(t *testing.T) {
	orders := []int{1, 2, 24, 60, 64, 81, 100, 120, 243}
	if os.Getenv("BURNSIDE_LONG") == "1" {
		orders = progression(1, MaxSmallOrder, 1)
	}
	random := rand.New(rand.NewPCG(3, 3))
	for _, order := range orders {
		for number := 1; number <= must(SmallGroupCount(order)); number++ {
			g := must(SmallGroup(t.Context(), order, number))
			disguised := group.New(nil)
			for must(disguised.Order(t.Context())).Int64() < int64(order) {
				disguised = group.New(append(disguised.Generators(), must(g.Random(t.Context(), random))))
			}
			if got := must(Identify(t.Context(), disguised)); got != number {
				t.Errorf("[%d, %d] is taken for number %d", order, number, got)
			}
		}
	}
}
