package pc_test

import (
	"context"
	"errors"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/burnside-kernel/burnside/algebra/catalog"
	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/pc"
	"github.com/burnside-kernel/burnside/algebra/perm"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// iteratedWreath returns the Sylow p-subgroup of the symmetric group of degree p^height.
func iteratedWreath(p, height int) *group.Group {
	var generators []perm.Perm
	for block := 1; len(generators) < height; block *= p {
		x := make(perm.Perm, block*p)
		for i := range x {
			x[i] = int32((i + block) % len(x))
		}
		generators = append(generators, x)
	}
	return group.New(generators)
}

// checkSequence compares collection with the multiplication of permutations.
func checkSequence(t *testing.T, s *pc.Sequence) {
	t.Helper()
	p, random := must(s.Presentation(t.Context())), rand.New(rand.NewPCG(1, 1))
	element := func() pc.Element {
		x := p.Identity()
		for i, order := range p.RelativeOrders() {
			x[i] = random.IntN(order)
		}
		return x
	}
	for range 6 {
		x, y := element(), element()
		a, b := s.Perm(x), s.Perm(y)
		if !s.Contains(a) || !slices.Equal(s.Exponents(a.Mul(b)), p.Mul(x, y)) ||
			!slices.Equal(s.Exponents(a.Inverse()), p.Inverse(x)) ||
			!slices.Equal(s.Exponents(a.Pow(-37)), p.Pow(x, big.NewInt(-37))) || a.Order().Cmp(p.ElementOrder(x)) != 0 {
			t.Fatalf("order %v: collection and permutations disagree on %s and %s", p.Order(), p.Format(x), p.Format(y))
		}
	}
}

func TestSmallGroups(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for order := 1; order <= catalog.MaxSmallOrder; order++ {
		p, err := catalog.SmallPresentation(order, 1+random.IntN(must(catalog.SmallGroupCount(order))))
		if errors.Is(err, pc.ErrNotSolvable) {
			continue
		}
		s := must(p.Sequence(t.Context()))
		checkSequence(t, s)
		checkSequence(t, must(pc.SequenceOf(t.Context(), group.New(s.Generators()))))
		// The square is past the limit for regular actions.
		checkSequence(t, must(must(pc.DirectProduct(p, p)).Sequence(t.Context())))
	}
}

func TestLargeGroupsSurviveTheirCodes(t *testing.T) {
	s4 := group.Symmetric(4)
	for _, g := range []*group.Group{
		iteratedWreath(2, 4), iteratedWreath(2, 5), iteratedWreath(3, 3), iteratedWreath(7, 2),
		must(group.WreathProduct(t.Context(), s4, s4)), must(catalog.Dihedral(2 * 1009)), must(catalog.Quaternion(4096)),
	} {
		s := must(pc.SequenceOf(t.Context(), g))
		if want := must(g.Order(t.Context())); s.Order().Cmp(want) != 0 {
			t.Fatalf("the pcgs has order %v, want %v", s.Order(), want)
		}
		checkSequence(t, s)
		decoded := must(pc.FromCode(t.Context(), must(s.Presentation(t.Context())).Code(), s.Order()))
		action := must(decoded.Sequence(t.Context()))
		checkSequence(t, action)
		if degree := action.Group().Degree(); degree > 16*g.Degree() {
			t.Errorf("a group of degree %d acts on %d points", g.Degree(), degree)
		}
	}
}

func TestNotSolvable(t *testing.T) {
	for _, g := range []*group.Group{group.Alternating(5), group.Symmetric(40), must(catalog.Mathieu(24))} {
		if _, err := pc.SequenceOf(t.Context(), g); !errors.Is(err, pc.ErrNotSolvable) {
			t.Errorf("degree %d: %v", g.Degree(), err)
		}
	}
}

// isAssociative is the slow test of consistency, by Light's method.
func isAssociative(p *pc.Presentation) bool {
	elements := []pc.Element{nil}
	for _, order := range p.RelativeOrders() {
		var longer []pc.Element
		for _, x := range elements {
			for e := range order {
				longer = append(longer, append(slices.Clone(x), e))
			}
		}
		elements = longer
	}
	for _, x := range elements {
		for _, y := range elements {
			for i := range p.Len() {
				z := p.Generator(i)
				if !slices.Equal(p.Mul(p.Mul(x, y), z), p.Mul(x, p.Mul(y, z))) {
					return false
				}
			}
		}
	}
	return true
}

func FuzzFromCode(f *testing.F) {
	for code := range uint64(40) {
		f.Add(code*code*31+code, uint8(code%3*4+8))
	}
	f.Fuzz(func(t *testing.T, code uint64, order uint8) {
		checkCode(t, new(big.Int).SetUint64(code), big.NewInt(int64(order%33)))
	})
}

func checkCode(t *testing.T, code, order *big.Int) (consistent bool) {
	t.Helper()
	p, err := pc.FromTrustedCode(code, order)
	if err != nil {
		return false
	}
	_, err = pc.FromCode(t.Context(), code, order)
	if (err == nil) != isAssociative(p) {
		t.Errorf("code %v of order %v: the check says %v", code, order, err)
	}
	return err == nil
}

func TestConsistencyIsAssociativity(t *testing.T) {
	consistent := 0
	for code := range int64(8000) {
		for _, order := range []int64{8, 12, 18} {
			if checkCode(t, big.NewInt(code), big.NewInt(order)) {
				consistent++
			}
		}
	}
	if consistent < 20 {
		t.Errorf("only %d consistent codes were tried", consistent)
	}
}

func TestInterruptLeavesNoCache(t *testing.T) {
	g := iteratedWreath(2, 4)
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := pc.SequenceOf(cancelled, g); !errors.Is(err, context.Canceled) {
		t.Fatalf("got %v", err)
	}
	if n := must(pc.SequenceOf(t.Context(), g)).Len(); n != 15 {
		t.Errorf("%d generators, want 15", n)
	}
}
