package irreps_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/burnside-kernel/burnside/algebra/catalog"
	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
)

// sample returns groups of each sort, and a seeded choice of small ones.
func sample(t *testing.T) string {
	t.Helper()
	groups := []string{
		"Group(())", "QuaternionGroup(16)", "SmallGroup(63, 1)", "SmallGroup(100, 3)", "SylowSubgroup(SymmetricGroup(8), 2)",
		"Group((1,2,3,4,5,6,7), (2,4,3,7,5,6))", "SylowSubgroup(GL(2, 3), 2)", "Group([[E(9), 0], [0, E(9)^8]], [[0, 1], [-1, 0]])",
	}
	random, count := rand.New(rand.NewPCG(19, 96)), 10
	if celltest.Long() {
		count = 60
	}
	for range count {
		order := 17 + random.IntN(84)
		total, err := catalog.SmallGroupCount(order)
		if err != nil {
			t.Fatal(err)
		}
		groups = append(groups, fmt.Sprintf("SmallGroup(%d, %d)", order, 1+random.IntN(total)))
	}
	return "sample := Filtered([" + strings.Join(groups, ", ") + "], IsSupersolvable);;"
}

// GAP reads the printed matrices back. Its MeatAxe finds the modules irreducible, with the
// endomorphism fields that we state, and pairwise inequivalent.
func TestLongMeatAxe(t *testing.T) {
	cases := celltest.New(t).Run(sample(t) + `
		Print("cases := [\n");
		for G in sample do
			gens := Concatenation([One(G)], GeneratorsOfGroup(G));
			for q in Filtered([2, 3, 4, 5, 9, 7, 11], q -> Gcd(q, Size(G)) = 1){[1, 2]} do
				Print([q, Size(G), List(IrreducibleRepresentations(G, GF(q)),
					rep -> [List(gens, g -> g^rep), RepresentationInfo(rep).fieldDegree])], ",\n");
			od;
		od;
		Print("];;\n");`)
	celltest.SameText(t, celltest.GAP(t, cases+`
		confirmed := function(q, order, reps)
			local modules;
			modules := List(reps, r -> GModuleByMats(r[1], GF(q)));
			return ForAll(modules, MTX.IsIrreducible)
				and List(modules, MTX.IsAbsolutelyIrreducible) = List(reps, r -> r[2] = 1)
				and List(modules, MTX.DegreeFieldExt) = List(reps, r -> r[2])
				and Sum(reps, r -> Length(r[1][1])^2 / r[2]) = order
				and ForAll(Combinations([1 .. Length(modules)], 2), p -> modules[p[1]].dimension <> modules[p[2]].dimension
					or MTX.IsomorphismIrred(modules[p[1]], modules[p[2]]) = fail);
		end;;
		Print(Length(cases) > 24, List(Filtered(cases, c -> not CallFuncList(confirmed, c)), c -> c{[1, 2]}));`), "true [ ]")
}

func TestCharactersAndKernels(t *testing.T) {
	s := celltest.New(t)
	s.Run(sample(t) + `
		traces := {G, rep} -> List(ConjugacyClasses(G), c -> TraceMat(Representative(c)^rep));;
		kernel := {G, rep} -> Filtered(Elements(G), g -> IsOne(g^rep));;`)
	s.Want("ForAll(sample, G -> SortedList(List(IrreducibleRepresentations(G), rep -> traces(G, rep))) = SortedList(List(Irr(G), ValuesOfClassFunction)))", "true")
	s.Want("ForAll(sample{[1 .. 8]}, G -> ForAll(Concatenation(IrreducibleRepresentations(G), IrreducibleRepresentations(G, GF(11))), "+
		"rep -> Elements(Kernel(rep)) = kernel(G, rep)))", "true")
}

func TestCharacterFieldsAgreeWithGAP(t *testing.T) {
	const script = `for G in [SmallGroup(21, 1), SmallGroup(63, 1), SmallGroup(16, 8), QuaternionGroup(32), DihedralGroup(30), CyclicGroup(12)] do
		Print(SortedList(List(%s, x -> String(%s(x)))), "\n"); od;`
	ours := celltest.New(t).Run(fmt.Sprintf(script, "IrreducibleRepresentations(G)", "CharacterField"))
	celltest.SameText(t, ours, celltest.GAP(t, fmt.Sprintf(script, "Irr(G)", "Field")))
}

func TestConstituents(t *testing.T) {
	s := celltest.New(t)
	s.Run(`
		# The reduction of a monomial matrix's trace, with E(n) going to the Conway root of order n.
		reduced := function(rep, g, q)
			local m, size;
			m := MonomialImage(rep, g);
			size := q^Maximum(1, OrderMod(q, m.order));
			return Sum(Filtered([1 .. Dimension(rep)], i -> i^m.permutation = i), i -> Z(size)^((size - 1) / m.order * m.exponents[i]), 0 * Z(q));
		end;;
		splits := function(G, q, isConway)
			local rep, parts, lifts, x, y;
			for rep in IrreducibleRepresentations(G, GF(q)) do
				parts := AbsolutelyIrreducibleConstituents(rep);
				lifts := IrreducibleRepresentations(G){RepresentationInfo(rep).constituents};
				for x in List(ConjugacyClasses(G), Representative) do
					if TraceMat(x^rep) <> Sum(parts, r -> TraceMat(x^r))
						or ForAny(GeneratorsOfGroup(G), y -> (x * y)^Last(parts) <> x^Last(parts) * y^Last(parts))
						or isConway and List(parts, r -> TraceMat(x^r)) <> List(lifts, r -> reduced(r, x, q)) then
						return false;
					fi;
				od;
			od;
			return true;
		end;;`)
	s.Want("[splits(SmallGroup(63, 1), 2, true), splits(QuaternionGroup(32), 3, true), splits(SmallGroup(39, 1), 4, true), splits(DihedralGroup(58), 3, false)]",
		"[ true, true, true, true ]")
}

func TestLargeSplittingField(t *testing.T) {
	s := celltest.New(t)
	s.Run("G := CyclicGroup(101);; rep := IrreducibleRepresentations(G, GF(2))[2];;")
	s.Want("[Dimension(rep), CharacterField(rep), IsOne(G.1^rep), IsOne((G.1^rep)^101)]", "[ 100, GF(2^100), false, true ]")
	s.Want("CharacterField(IrreducibleRepresentations(CyclicGroup(1019), GF(2))[2])", "GF(2^1018)")
	s.Fails("AbsolutelyIrreducibleConstituents(rep);", "GF(2^100)")
}

func TestDisplays(t *testing.T) {
	s := celltest.New(t)
	s.Run("G := SmallGroup(21, 1);; reps := IrreducibleRepresentations(G, GF(2));;")
	for code, want := range map[string]string{
		"reps": `\oplus`, "reps[3]": `\mapsto`, "G.1^reps[3]": `\begin{array}`, "IrreducibleRepresentations(G)[5]": `\zeta`,
	} {
		if latex := s.Run("Print(LaTeXString(" + code + "));"); !strings.Contains(latex, want) {
			t.Errorf("%s has no %s in its LaTeX:\n%s", code, want, latex)
		}
	}
	if text := fmt.Sprint(s.Show("reps;")["text/plain"]); !strings.Contains(text, "GF(2) ⊕ GF(2^2) ⊕ 2 M_3(GF(2))") {
		t.Errorf("the list shows as\n%s", text)
	}
}

func TestParList(t *testing.T) {
	s := celltest.New(t)
	s.Run(`groups := [SmallGroup(63, 1), SylowSubgroup(SymmetricGroup(8), 2), SylowSubgroup(GL(2, 3), 2), DerivedSubgroup(SmallGroup(243, 25))];;
		matrices := rep -> List(GeneratorsOfGroup(Source(rep)), g -> g^rep);;
		reps := Concatenation(List(groups, G -> [Last(IrreducibleRepresentations(G)), Last(IrreducibleRepresentations(G, GF(5)))]));;
		Append(reps, AbsolutelyIrreducibleConstituents(reps[2]));`)
	s.Want("ParList(reps, matrices) = List(reps, matrices)", "true")
	s.Want("ParList(reps, RepresentationInfo) = List(reps, RepresentationInfo)", "true")
	s.Want("ParList(reps, rep -> rep) = reps", "true")
	s.Want("List(ParList(groups, IrreducibleRepresentations), Length) = List(groups, NrConjugacyClasses)", "true")
}

func TestErrors(t *testing.T) {
	s := celltest.New(t)
	s.Run("G := SymmetricGroup(3);; rep := IrreducibleRepresentations(G, GF(5))[3];;")
	for code, part := range map[string]string{
		"IrreducibleRepresentations(SymmetricGroup(4), GF(5));": "not supersolvable",
		"IrreducibleRepresentations(AlternatingGroup(5));":      "not supersolvable",
		"IrreducibleRepresentations(G, GF(9));":                 "the characteristic 3 of GF(3^2) divides the order 6",
		"IrreducibleRepresentations(G, Rationals);":             "a finite field or Cyclotomics",
		"IrreducibleRepresentations(G, [5]);":                   "a finite field or Cyclotomics",
		"IrreducibleRepresentations(6);":                        "a group",
		"Image(rep, (1,4));":                                    "(1,4)",
		"MonomialImage(rep, (1,2));":                            "only those over the cyclotomics",
		"RepresentationInfo(G);":                                "a representation",
		"WedderburnComponents(G, Cyclotomics);":                 "a finite field",
	} {
		s.Fails(code, part)
	}
}

func TestInterrupt(t *testing.T) {
	s := celltest.New(t)
	s.Run("G := SylowSubgroup(SymmetricGroup(32), 2);;")
	s.Interrupt("IrreducibleRepresentations(G);", 50*time.Millisecond)
	s.Want("Length(IrreducibleRepresentations(Centre(G)))", "2")
}
