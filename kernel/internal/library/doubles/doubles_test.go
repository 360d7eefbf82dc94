package doubles_test

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
)

const (
	oracle = "../characters/testdata/double.g"
	g25    = "../irrtest/testdata/g2-5.g"
	// GAP looks up subgroups of symmetric groups in this package.
	gapSetup = `LoadPackage("transgrp", false);;`
)

// read returns the statement that reads a file.
func read(tb testing.TB, path string) string {
	tb.Helper()
	absolute, err := filepath.Abs(path)
	if err != nil {
		tb.Fatal(err)
	}
	return fmt.Sprintf("Read(%q);\n", absolute)
}

func TestEntriesAgreeWithTheOracle(t *testing.T) {
	s := celltest.New(t)
	s.Run(read(t, oracle) + "ms := [-4, -1, 0, 1, 2, 3, 4, 5, 6, 7, 8, 12, 10^30];;")
	for _, g := range []string{
		"Group(())", "SymmetricGroup(2)", "SymmetricGroup(4)", "Group((2,4,6,7,9), (2,4))", "CyclicGroup(12)", "QuaternionGroup(16)",
		"SL(2, 3)", "GL(2, 3)", "SmallGroup(27, 4)", "SmallGroup(42, 1)", "DirectProduct(SymmetricGroup(3), AlternatingGroup(4))",
	} {
		s.Run("G := " + g + ";;")
		s.Want("DoubleIndicators(G, ms)", s.Run("Print(DoubleIndicatorsByDefinition(G, ms));"))
	}
	for _, g := range []string{"SymmetricGroup(8)", "Group((1,2,3,4,5,6,7), (1,2))", "AlternatingGroup(7)", "MathieuGroup(11)", "SL(2, 7)"} {
		s.Run("G := " + g + ";;")
		s.Want("DoubleIndicators(G, ms)", s.Run("Print(DoubleIndicatorsByClasses(G, ms));"))
	}
}

func TestAnyElementFollowsItsOwnCharacters(t *testing.T) {
	s := celltest.New(t)
	s.Run(`ms := [2, 3, 4, 6];;
		direct := function(G, g)
			local C, powers;
			C := Centralizer(G, g);
			powers := List(ms, m -> Collected(List(Filtered(G, x -> x^m = (g*x)^m), x -> x^m)));
			return List(Irr(C), eta -> List(powers, zs -> Sum(zs, z -> z[2] * z[1]^eta) / Size(C)));
		end;;`)
	for _, g := range []string{"SymmetricGroup(6)", "GL(2, 3)", "SmallGroup(96, 64)", "PSL(3, 2)"} {
		s.Run("G := " + g + ";; gs := List(ConjugacyClasses(G), Random);;")
		s.Want("List(gs, g -> DoubleIndicatorsOfClass(G, g, ms))", s.Run("Print(List(gs, g -> direct(G, g)));"))
	}
}

func TestAgreesWithTheOracleInGAP(t *testing.T) {
	const script = `for G in [SymmetricGroup(7), MathieuGroup(12), SL(2, 5), SmallGroup(64, 138)] do
		Print(Collected(List(%s, Collected)), "\n");
	od;`
	want := celltest.GAP(t, gapSetup+read(t, oracle)+fmt.Sprintf(script, "DoubleIndicatorsByClasses(G, DivisorsInt(Exponent(G)))"))
	celltest.SameText(t, celltest.New(t).Run(fmt.Sprintf(script, "DoubleIndicators(G)")), want)
}

func TestGammaAndBeta(t *testing.T) {
	s := celltest.New(t)
	s.Run(`check := function(G, z, m)
		local C, gamma;
		C := Centralizer(G, z);
		gamma := DoubleGamma(G, z, m);
		return ForAll(C, g -> g^gamma = Number(G, x -> x^m = z and (g*x)^m = z))
			and DoubleBeta(G, z, m) = List(Irr(C), chi -> ScalarProduct(gamma, chi));
	end;;`)
	s.Want(`List([SymmetricGroup(4), SL(2, 3), SmallGroup(27, 4)],
		G -> ForAll(ConjugacyClasses(G), c -> ForAll([-2, 0, 2, 3], m -> check(G, Representative(c), m))))`, "[ true, true, true ]")
}

// table1 is the paper's, with the errata of docs/mathematics/doubles.md: the order of g and of
// the centralizer of its square, and the pairs nu_5, nu_6 with their multiplicities.
const table1 = `
	one := {a, b, n} -> [[[a, b], n]];;
	two := {a, c, b, n} -> [[[a + c * Sqrt(5), b], n], [[a - c * Sqrt(5), b], n]];;
	paper := Set([
		[10, 15000, Union(one(81, 10621, 5), two(35, 25, 21163, 5), two(116, 25, 31783, 5), one(70, 42326, 5), one(72, 42330, 5),
			one(152, 52951, 5), one(230, 63561, 5))],
		[10, 3750, Union(two(299, 25, 119597, 10), two(301, 25, 119605, 10), one(424, 119657, 5), one(426, 119665, 5))],
		[10, 1250, Union(two(299, 25, 117091, 8), two(299, 25, 117093, 2), two(301, 25, 117099, 8), two(301, 25, 117101, 2),
			one(424, 117151, 4), one(424, 117153, 1), one(426, 117159, 4), one(426, 117161, 1))],
		[25, 25, Union(two(1325/2, 25/2, 237342, 10), one(725, 237352, 5))]]);;
	ours := function(r)
		local reps, five, six;
		reps := List(ConjugacyClasses(G), Representative);
		five := Position(List(IndicatorSummary(r), s -> s.m), 5);
		six := Position(List(IndicatorSummary(r), s -> s.m), 6);
		return Set(Filtered([1 .. Length(r)], i -> ForAny(IndicatorSummary(r[i]), s -> s.irrational > 0)), i ->
			[Order(reps[i]), Size(Centralizer(G, reps[i]^2)), Set(IndicatorSequences(r[i]), s -> [s.indicators{[five, six]}, s.multiplicity])]);
	end;;`

func TestG25(t *testing.T) {
	s := celltest.New(t)
	s.Run(read(t, g25) + table1 + "w := FSZWitness(G);; r := DoubleIndicators(G);;")
	s.Want("[w.m, Order(w.z), Size(Centralizer(G, w.z)), w.beta = DoubleBeta(G, w.z, 5)]", "[ 5, 5, 375000, true ]")
	s.Want("Collected(w.beta)", s.Run(`Print(Union([[0, 58], [150, 2], [25, 1], [100, 1], [600, 1]],
		Union(List([Sqrt(5), -Sqrt(5)], x -> [[(175 + 25 * x) / 2, 2], [450 + 150 * x, 1], [300 + 100 * x, 1]]))));`))
	s.Want("ours(r)", s.Run("Print(paper);"))
	s.Want("List(IndicatorSummary(r), s -> IsFSZ(G, s.m))", s.Run("Print(List(IndicatorSummary(r), s -> s.irrational = 0));"))
	s.Want("List([-5, 0, 55, 5 * 11^30], m -> IsFSZ(G, m))", "[ false, true, false, false ]")
	// Other m than divisors give Galois conjugates.
	s.Run("g := First(List(ConjugacyClasses(G), Representative), g -> Order(g) = 25);;")
	s.Want("ForAll(DoubleIndicatorsOfClass(G, g, [5, 5 * 13]), v -> v[2] = GaloisCyc(v[1], 2))", "true")
}

// The two values that differ from the paper's are confirmed in GAP, which takes half a minute.
func TestLongErrataInGAP(t *testing.T) {
	setup := `G := SL(2, 5);; z := One(G);; g := First(List(ConjugacyClasses(G), Representative), g -> Order(g) = 10);;`
	if celltest.Long() {
		setup = read(t, g25) + `reps := List(ConjugacyClasses(G), Representative);;
			z := First(reps, z -> Order(z) = 5 and Size(Centralizer(G, z)) = 375000);;
			g := First(reps, g -> Order(g) = 10 and Size(Centralizer(G, g^2)) = 15000);;`
	}
	// Only the conjugates of z give irrational parts, which are x - GaloisCyc(x, 7) up to a factor.
	const show = `Print(Collected(beta), Collected(List(nu, x -> x - GaloisCyc(x, 7))));`
	want := celltest.GAP(t, setup+`C := Centralizer(G, z);; D := Centralizer(G, g);;
		roots := Filtered(ConjugacyClasses(C), c -> Representative(c)^5 = z);;
		phi := List(Irr(C), chi -> Sum(roots, c -> Size(c) * Representative(c)^chi));;
		beta := List([1 .. Length(phi)], i -> phi[i] * ComplexConjugate(phi[i]) / (Size(C) * Irr(C)[i][1]));;
		gamma := beta * Irr(C);;
		mates := Filtered(ConjugacyClasses(D), c -> IsConjugate(G, Representative(c), z));;
		weights := List(mates, c -> Size(c) * (g^RepresentativeAction(G, Representative(c), z))^gamma);;
		nu := List(Irr(D), eta -> weights * List(mates, c -> Representative(c)^eta) / Size(D));;`+show)
	got := celltest.New(t).Run(setup + "beta := DoubleBeta(G, z, 5);; nu := Flat(DoubleIndicatorsOfClass(G, g, [5]));;" + show)
	celltest.SameText(t, got, want)
}

func TestGroupOfOrder15625(t *testing.T) {
	s := celltest.New(t)
	s.Run(read(t, g25) + "P := Image(IsomorphismPcGroup(SylowSubgroup(G, 5)));; w := FSZWitness(P);;")
	s.Want("[Size(P), IsFSZ(P), IsFSZ(P, 25), w.m, w.z in Centre(P), ForAll(w.beta, IsRat)]", "[ 15625, false, true, 5, true, false ]")
	// By the criterion of Iovanov, Mason and Montgomery, some count differs between z and a power of it.
	s.Run(`gamma := DoubleGamma(P, w.z, 5);;
		g := First(List(ConjugacyClasses(P), Representative), g -> g^gamma <> (g^2)^gamma);;
		powers := List(Filtered(P, x -> x^5 = (g*x)^5), x -> x^5);;`)
	s.Want("[Number(powers, z -> z = w.z) = g^gamma, Number(powers, z -> z = w.z^2) <> g^gamma]", "[ true, true ]")
	s.Want("DoubleIndicatorsOfClass(P, g, [5])",
		s.Run("C := Centralizer(P, g);; Print(List(Irr(C), eta -> [Sum(Collected(powers), z -> z[2] * z[1]^eta) / Size(C)]));"))
}

func TestFSZGroups(t *testing.T) {
	celltest.New(t).Want(`List([SymmetricGroup(50), CyclicGroup(625), SmallGroup(125, 4), PSL(2, 49), MathieuGroup(24),
		WreathProduct(CyclicGroup(IsPermGroup, 5), CyclicGroup(IsPermGroup, 5))], IsFSZ)`, "[ true, true, true, true, true, true ]")
}

func TestDisplay(t *testing.T) {
	s := celltest.New(t)
	celltest.SameText(t, strings.ReplaceAll(s.Show("DoubleIndicators(SymmetricGroup(3), [2, 3])")["text/plain"].(string), "-", ""), `
		class   characters  dimension  multiplicity  nu_2  nu_3
		(1^3)   1           1          1             1     0
		        2, 3        1, 2       2             1     1
		(2,1)   1, 2        3          2             1     0
		(3)     1..3        2          3             1     1`)
	if text := s.Show("DoubleIndicators(SymmetricGroup(16))")["text/plain"].(string); !strings.Contains(text, "first 40 sequences") {
		t.Errorf("a large result is not abridged:\n%s", text)
	}
	s.Run("r := DoubleIndicators(SymmetricGroup(7), [3, 4]);;")
	s.Want("Set(IndicatorSequences(r), s -> [s.class, s.indicators, s.multiplicity])",
		s.Run("Print(Union(List([1 .. Length(r)], i -> List(Collected(r[i]), c -> [i, c[1], c[2]]))));"))
}

func TestPlotsCountEveryIndicator(t *testing.T) {
	s := celltest.New(t)
	s.Run("count := p -> Sum(p.bins, b -> b.count);; r := DoubleIndicators(SymmetricGroup(18), [0, 3]);;")
	s.Want("[count(PlotIndicators(r)), count(PlotIndicators(r, 3))]", "[ 279956, 139978 ]")
	s.Want("count(PlotIndicators(DoubleIndicators(QuaternionGroup(8)), 2))", "22")
}

func TestResultsTravel(t *testing.T) {
	s := celltest.New(t)
	s.Run(`G := SymmetricGroup(7);; r := DoubleIndicators(G);; big := DoubleIndicators(SymmetricGroup(16), [4]);;
		parts := ParList(ConjugacyClasses(G), c -> DoubleIndicatorsOfClass(G, Representative(c)) : workers := 2);;
		back := ParList([r, big], x -> [x, IndicatorSummary(x)] : workers := 1);;`)
	s.Want("[parts = r, IndicatorSummary(parts) = IndicatorSummary(r), IndicatorSequences(back[1][1]) = IndicatorSequences(r)]", "[ true, true, true ]")
	s.Want("[back[2][1][9] = big[9], back[2][2] = IndicatorSummary(big)]", "[ true, true ]")
}

func TestInterruptLeavesResultsUsable(t *testing.T) {
	s := celltest.New(t)
	s.Run("r := DoubleIndicators(SymmetricGroup(23), [2, 4 .. 120]);;")
	s.Interrupt("IndicatorSummary(r);", 20*time.Millisecond)
	s.Want("Set(r[Length(r)], v -> v[1])", "[ 1 ]")
}

func TestBadInput(t *testing.T) {
	s := celltest.New(t)
	s.Run("G := AlternatingGroup(4);; r := DoubleIndicators(G);;")
	for code, part := range map[string]string{
		"DoubleIndicators(4)":                                   "a group",
		"DoubleIndicators(G, 2)":                                "list",
		"DoubleIndicators(G, [1/2])":                            "each m",
		"DoubleIndicators(SymmetricGroup(50))":                  "give a list",
		"DoubleIndicators(SymmetricGroup(64), [2])":             "limit on the degree",
		"DoubleIndicatorsOfClass(G, (1,2), [2])":                "element of G",
		"DoubleGamma(G, 1, 2)":                                  "element of G",
		"IsFSZ(G, [2])":                                         "integer",
		"IndicatorSummary([[[1]]])":                             "plain list",
		"IndicatorSummary([])":                                  "no classes",
		"IndicatorSummary([r[1], DoubleIndicators(G, [2])[1]])": "different lists",
		"PlotIndicators(r, 5)":                                  "no indicators for m = 5",
		"PlotIndicators(DoubleIndicators(G, []))":               "no m",
	} {
		s.Fails(code, part)
	}
	s.Want("[DoubleIndicators(SymmetricGroup(3), [])[2], IndicatorSummary(DoubleIndicators(G, []))]", "[ [ [ ], [ ] ], [ ] ]")
}
