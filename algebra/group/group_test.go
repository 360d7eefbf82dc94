package group_test

import (
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/perm"
)

func TestElementsAgreeWithMultiplyingOut(t *testing.T) {
	eachSmallGroup(t, 60, 2000, func(t *testing.T, rng *rand.Rand, g *group.Group, all set) {
		checkGroup(t, "the group", g, all)
		checkGroup(t, "small generators", group.New(must(g.SmallGenerators(ctx))), all)
		elements, indexer := must(g.Elements(ctx)), must(g.Indexer(ctx))
		if len(elements) != len(all) || !slices.IsSortedFunc(elements, perm.Perm.Compare) {
			t.Fatal("the elements are not sorted, or not all there")
		}
		next := 0
		err := indexer.Each(ctx, func(p perm.Perm) bool {
			if !all.has(p) || indexer.Index(p) != next || !indexer.Element(next).Equal(p) {
				t.Fatalf("element %d is %v", next, p)
			}
			next++
			return true
		})
		if err != nil || next != len(all) {
			t.Fatalf("visited %d elements: %v", next, err)
		}
		for range 20 {
			p := elements[rng.IntN(len(elements))].Mul(randomPerm(rng, rng.IntN(g.Degree()+2)))
			if must(g.Contains(ctx, p)) != all.has(p) {
				t.Fatalf("membership of %v", p)
			}
		}
	})
}

// checkTransporter compares a search for an element with a property with a pass over all elements.
func checkTransporter(t *testing.T, what string, all set, property func(perm.Perm) bool, search func() (perm.Perm, bool, error)) {
	t.Helper()
	x, ok, err := search()
	if err != nil || ok != (len(all.filter(property)) > 0) || ok && !(all.has(x) && property(x)) {
		t.Fatalf("%s: got %v, %v, %v", what, x, ok, err)
	}
}

func imageOf(points []int32, p perm.Perm) []int32 {
	image := make([]int32, len(points))
	for i, point := range points {
		image[i] = int32(p.Image(int(point)))
	}
	return image
}

func sameSet(a, b []int32) bool {
	return slices.Equal(slices.Sorted(slices.Values(a)), slices.Sorted(slices.Values(b)))
}

func checkSearches(t *testing.T, rng *rand.Rand, g *group.Group, all set) {
	t.Helper()
	// Half of the arguments come from outside the group.
	pick := func() perm.Perm {
		if rng.IntN(2) == 0 {
			return randomElements(rng, g, 1)[0]
		}
		return randomPerm(rng, 1+rng.IntN(g.Degree()+1)).Pow(1 + rng.IntN(4))
	}
	for range 3 {
		a, b, mover := pick(), pick(), pick()
		takes := func(a, b perm.Perm) func(perm.Perm) bool {
			return func(x perm.Perm) bool { return a.Conjugate(x).Equal(b) }
		}
		checkGroup(t, "centralizer", must(g.Centralizer(ctx, a)), all.filter(takes(a, a)))
		checkGroup(t, "centralizer of a group", must(g.CentralizerOfGroup(ctx, group.New([]perm.Perm{a, b}))),
			all.filter(takes(a, a)).filter(takes(b, b)))
		for _, target := range []perm.Perm{a.Conjugate(mover), a.Inverse(), b} {
			checkTransporter(t, "conjugator", all, takes(a, target), func() (perm.Perm, bool, error) { return g.Conjugator(ctx, a, target) })
		}

		from := randomPerm(rng, g.Degree()+1)[:rng.IntN(g.Degree()+1)]
		to := imageOf(from, mover)
		checkGroup(t, "stabilizer", must(g.Stabilizer(ctx, from...)), all.filter(func(x perm.Perm) bool { return slices.Equal(imageOf(from, x), from) }))
		checkGroup(t, "set stabilizer", must(g.SetStabilizer(ctx, from)), all.filter(func(x perm.Perm) bool { return sameSet(imageOf(from, x), from) }))
		checkTransporter(t, "tuple transporter", all, func(x perm.Perm) bool { return slices.Equal(imageOf(from, x), to) },
			func() (perm.Perm, bool, error) { return g.TupleTransporter(ctx, from, to) })
		checkTransporter(t, "set transporter", all, func(x perm.Perm) bool { return sameSet(imageOf(from, x), to) },
			func() (perm.Perm, bool, error) { return g.SetTransporter(ctx, from, to) })

		h := group.New([]perm.Perm{a, b}[:1+rng.IntN(2)])
		k := bare(h.Conjugate(mover))
		into := func(k *group.Group) func(perm.Perm) bool {
			return func(x perm.Perm) bool { return must(k.ContainsGroup(ctx, h.Conjugate(x))) }
		}
		checkGroup(t, "intersection", must(g.Intersection(ctx, k)), all.filter(func(x perm.Perm) bool { return must(k.Contains(ctx, x)) }))
		checkGroup(t, "normalizer", must(g.Normalizer(ctx, h)), all.filter(into(h)))
		checkTransporter(t, "subgroup conjugator", all, into(k), func() (perm.Perm, bool, error) { return g.SubgroupConjugator(ctx, h, k) })
	}
}

func TestSearchesAgreeWithBruteForce(t *testing.T) { eachSmallGroup(t, 70, 1500, checkSearches) }

func structuredGroups() []*group.Group {
	s, a := group.Symmetric, group.Alternating
	return []*group.Group{
		s(0), s(1), s(2), s(3), s(4), s(6), a(1), a(2), a(3), a(4), a(5), a(6), bare(a(7)), group.AlternatingOn([]int32{8, 1, 4, 3, 6}),
		group.CyclicWreath(1, 3), group.CyclicWreath(5, 1), group.CyclicWreath(4, 0), group.CyclicWreath(4, 3), wreath(a(3), s(3)),
		wreath(group.New([]perm.Perm{{2, 3, 1, 0}}), s(2)), wreath(s(3), s(2)), wreath(s(1), s(3)), wreath(s(3), s(1)),
		must(group.DirectProduct()), must(group.DirectProduct(s(1), a(4), group.SymmetricOn([]int32{2, 5, 7}), group.CyclicWreath(2, 2))),
	}
}

func TestFormulasAgreeWithBruteForce(t *testing.T) {
	for i, g := range structuredGroups() {
		rng, all := rand.New(rand.NewPCG(uint64(i), 2)), elementsOf(g)
		checkGroup(t, "the group", g, all)
		for range 30 {
			p := must(g.Random(ctx, rng))
			if q := p.Mul(randomPerm(rng, rng.IntN(g.Degree()+2))); !all.has(p) || must(g.Contains(ctx, q)) != all.has(q) {
				t.Fatalf("group %d: random element %v, membership of %v", i, p, q)
			}
		}
		for range 3 {
			checkSearches(t, rng, g, all)
		}
		checkClasses(t, rng, g, all)
		checkSubgroups(t, rng, g, all)
	}
}

func commutatorsOf(a set, gens []perm.Perm) set {
	var generated []perm.Perm
	result := span(nil, 1)
	for _, x := range a {
		for _, y := range gens {
			if c := x.Commutator(y); !result.has(c) {
				generated = append(generated, c)
				result = span(generated, 1<<20)
			}
		}
	}
	return result
}

func checkSubgroups(t *testing.T, rng *rand.Rand, g *group.Group, all set) {
	t.Helper()
	nilpotent := true
	for _, f := range arith.Factor(len(all)) {
		sylow := must(g.Sylow(ctx, f.Prime))
		if inside := elementsOf(sylow).filter(all.has); len(inside) != f.Value() {
			t.Fatalf("Sylow %d-subgroup with %d elements", f.Prime, len(inside))
		}
		checkGroup(t, "Sylow subgroup", sylow, elementsOf(sylow))
		nilpotent = nilpotent && len(all.filter(func(x perm.Perm) bool { return x.Pow(f.Value()).IsIdentity() })) == f.Value()
	}
	exponent, cyclic := int64(1), false
	for _, x := range all {
		exponent, cyclic = arith.LCM(exponent, x.Order().Int64()), cyclic || x.Order().Int64() == int64(len(all))
	}
	if must(g.Exponent(ctx)).Int64() != exponent || must(g.IsCyclic(ctx)) != cyclic || must(g.IsNilpotent(ctx)) != nilpotent {
		t.Fatalf("want exponent %d, cyclic %v, nilpotent %v", exponent, cyclic, nilpotent)
	}
	derived := commutatorsOf(all, g.Generators())
	checkGroup(t, "derived subgroup", must(g.DerivedSubgroup(ctx)), derived)
	for _, q := range []int{2, 3, 4, 5, 8, 9} {
		want := 1
		for _, invariant := range must(g.AbelianInvariants(ctx)) {
			want *= arith.GCD(invariant, q)
		}
		if got := len(all.filter(func(x perm.Perm) bool { return derived.has(x.Pow(q)) })) / len(derived); got != want {
			t.Fatalf("abelian invariants %v", must(g.AbelianInvariants(ctx)))
		}
	}
	term := all
	for _, h := range must(g.LowerCentralSeries(ctx)) {
		checkGroup(t, "lower central series", h, term)
		term = commutatorsOf(term, g.Generators())
	}
	term = span(nil, 1)
	for _, h := range slices.Backward(must(g.UpperCentralSeries(ctx))) {
		checkGroup(t, "upper central series", h, term)
		below := term
		term = all.filter(func(x perm.Perm) bool {
			return !slices.ContainsFunc(g.Generators(), func(s perm.Perm) bool { return !below.has(x.Commutator(s)) })
		})
	}
	checkGroup(t, "hypercentre", must(g.UpperCentralSeries(ctx))[0], term)
	checkNormalSubgroups(t, rng, g, all)
}

func checkNormalSubgroups(t *testing.T, rng *rand.Rand, g *group.Group, all set) {
	t.Helper()
	normal, chief := must(g.NormalSubgroups(ctx)), must(g.ChiefSeries(ctx))
	listed := func(what string, h *group.Group) {
		if n := len(slices.DeleteFunc(slices.Clone(normal), func(n *group.Group) bool { return !must(n.Equal(ctx, h)) })); n != 1 {
			t.Fatalf("%s is among the normal subgroups %d times", what, n)
		}
	}
	supersolvable, solvable := true, true
	for i, h := range chief {
		checkGroup(t, "chief series", h, elementsOf(h))
		if listed("a term of the chief series", h); i == 0 {
			continue
		}
		index := order(chief[i-1]) / order(h)
		_, _, primePower := arith.PrimePower(index)
		supersolvable, solvable = supersolvable && arith.IsPrime(index), solvable && primePower
		between := slices.DeleteFunc(slices.Clone(normal), func(n *group.Group) bool {
			return !must(n.ContainsGroup(ctx, h)) || !must(chief[i-1].ContainsGroup(ctx, n))
		})
		if len(between) != 2 {
			t.Fatalf("chief factor %d of %v spans %d normal subgroups", i, orders(chief), len(between))
		}
	}
	if order(chief[0]) != int64(len(all)) || !chief[len(chief)-1].IsTrivial() || must(g.IsSimple(ctx)) != (len(normal) == 2) ||
		must(g.IsSupersolvable(ctx)) != supersolvable || must(g.IsSolvable(ctx)) != solvable {
		t.Fatalf("the properties disagree with the chief series %v", orders(chief))
	}

	h := must(g.Subgroup(ctx, randomElements(rng, g, 1+rng.IntN(2))))
	core, closure, conjugates := elementsOf(h), elementsOf(h), slices.Clone(h.Generators())
	for _, x := range all {
		core = core.filter(func(y perm.Perm) bool { return must(h.Contains(ctx, y.Conjugate(x))) })
		for _, y := range h.Generators() {
			if !closure.has(y.Conjugate(x)) {
				conjugates = append(conjugates, y.Conjugate(x))
				closure = span(conjugates, len(all))
			}
		}
	}
	checkGroup(t, "normal closure", must(g.NormalClosure(ctx, h.Generators())), closure)
	checkGroup(t, "core", must(g.Core(ctx, h)), core)
	listed("a normal closure", group.New(conjugates))
	listed("a core", must(g.Core(ctx, h)))
	action := must(g.CosetAction(ctx, h))
	checkGroup(t, "kernel on cosets", must(action.Kernel(ctx)), core)
	checkHomomorphism(t, rng, action)
	if transversal := must(g.RightTransversal(ctx, h)); int64(len(transversal))*order(h) != int64(len(all)) {
		t.Fatalf("%d cosets", len(transversal))
	}
	n := normal[rng.IntN(len(normal))]
	quotient := must(g.Quotient(ctx, n))
	checkGroup(t, "kernel of a quotient", must(quotient.Kernel(ctx)), elementsOf(n))
	checkHomomorphism(t, rng, must(g.Homomorphism(ctx, g.Generators(), quotient.Range().Generators())))
}

func checkHomomorphism(t *testing.T, rng *rand.Rand, f *group.Homomorphism) {
	t.Helper()
	xs := randomElements(rng, f.Source(), 2)
	a, b := must(f.Image(ctx, xs[0])), must(f.Image(ctx, xs[1]))
	if !must(f.Image(ctx, xs[0].Mul(xs[1]))).Equal(a.Mul(b)) || !must(f.Image(ctx, must(f.Preimage(ctx, a)))).Equal(a) {
		t.Fatal("images and preimages do not fit")
	}
	preimage := must(f.PreimageOfGroup(ctx, must(f.ImageOfGroup(ctx, group.New(xs[:1])))))
	checkGroup(t, "preimage", preimage, span(append(xs[:1], must(f.Kernel(ctx)).Generators()...), 1<<20))
}

func TestSubgroupsAgreeWithBruteForce(t *testing.T) { eachSmallGroup(t, 60, 800, checkSubgroups) }

func TestBlocks(t *testing.T) {
	if blocks := must(known("S5wrS3").group().Blocks(ctx, 0)); len(blocks) != 3 || len(blocks[0]) != 5 {
		t.Errorf("blocks of S5 wr S3: %v", blocks)
	}
	for name, want := range map[string]bool{"M24": true, "HS": true, "Syl2(S16)": false, "M11xS5": false} {
		if must(known(name).group().IsPrimitive(ctx)) != want {
			t.Errorf("%s: want primitive %v", name, want)
		}
	}
}

func TestBadArguments(t *testing.T) {
	g, swap := group.Alternating(5), perm.Perm{1, 0}
	outside := group.New([]perm.Perm{swap})
	failure := func(_ any, err error) error { return err }
	for i, c := range []struct{ got, want error }{
		{failure(g.Subgroup(ctx, []perm.Perm{swap})), group.ErrNotMember},
		{failure(g.Index(ctx, outside)), group.ErrNotSubgroup},
		{failure(g.Homomorphism(ctx, g.Generators(), []perm.Perm{swap, nil})), group.ErrNotHomomorphism},
		{failure(must(outside.Classes(ctx)).Fusion(ctx, must(g.Classes(ctx)))), group.ErrNotSubgroup},
		{failure(must(g.OrbitAction(ctx, g.MovedPoints())).Image(ctx, swap)), group.ErrNotMember},
	} {
		if !errors.Is(c.got, c.want) {
			t.Errorf("case %d: got %v, want %v", i, c.got, c.want)
		}
	}
	for i, err := range []error{
		failure(g.Sylow(ctx, 4)), failure(g.Sylow(ctx, -3)), failure(g.OrbitAction(ctx, []int32{0, 1})),
		failure(g.Quotient(ctx, must(g.Sylow(ctx, 2)))), failure(group.Symmetric(100).Classes(ctx)),
		failure(group.Symmetric(100000).Classes(ctx)), failure(group.Symmetric(30).Elements(ctx)),
		failure(group.Symmetric(30).Indexer(ctx)), failure(group.WreathProduct(ctx, group.Symmetric(400), group.Symmetric(400))),
		failure(group.Symmetric(12).CosetAction(ctx, outside)),
	} {
		if err == nil {
			t.Errorf("case %d was not refused", i)
		}
	}
}
