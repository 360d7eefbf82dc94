package characters_test

import (
	"os"
	"strings"
	"testing"
	"time"

	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
)

func TestTablesFromFormulasMatchGAP(t *testing.T) {
	celltest.SameAsGAP(t, `
T := CharacterTable;; W := CharacterTableWreathSymmetric;;
tables := Concatenation(
  List([1 .. 12], n -> T("Symmetric", n)), List([2 .. 14], n -> T("Alternating", n)), [T("Alternating", 19)],
  List([1, 2, 6, 9, 20], n -> T("Cyclic", n)), List([2, 4, 6, 8, 18, 24], n -> T("Dihedral", n)),
  [W(T("Cyclic", 2), 5), W(T("Cyclic", 3), 3), W(T("Cyclic", 4), 3), W(T("Symmetric", 3), 3), W(T("Alternating", 4), 2),
   T("Cyclic", 3) * T("Alternating", 5), T("Symmetric", 4) * T("Dihedral", 10)]);;
for t in tables do
  Print(t, Size(t), List(Irr(t), ValuesOfClassFunction), "\n", ClassParameters(t), "\n", ClassNames(t), "\n");
  Print(SizesCentralizers(t), SizesConjugacyClasses(t), List(OrdersClassRepresentatives(t), x -> x), CharacterDegrees(t), "\n");
  if not 'x' in Identifier(t) then Print(CharacterParameters(t), "\n"); fi;
  for k in [2, 3, 5, 7, 12, -1] do Print(List(PowerMap(t, k), x -> x), "\n"); od;
  Print(Indicator(t, 2), Indicator(t, 6), IsSimple(t), IsPerfect(t), IsAbelian(t), IsSolvable(t), IsSupersolvable(t), Exponent(t), "\n");
  if NrConjugacyClasses(t) < 50 then
    Print(List(ClassPositionsOfNormalSubgroups(t), l -> List(l, x -> x)), List(ClassPositionsOfDerivedSubgroup(t), x -> x), "\n");
    Print(MatClassMultCoeffsCharTable(t, NrConjugacyClasses(t)), "\n");
    for p in [2, 3, 5] do Print(PrimeBlocks(t, p), "\n"); od;
  fi;
od;`)
}

func TestClassFunctionsMatchGAP(t *testing.T) {
	celltest.SameAsGAP(t, `
for t in [CharacterTable("Symmetric", 4), CharacterTable("Alternating", 4), CharacterTable("Alternating", 7)] do
  irr := Irr(t);; n := Length(irr);; chi := irr[2];; psi := irr[3];; one := irr[1];; f := ClassFunction(t, [1 .. n] * E(4));;
  for x in [chi + psi, chi - psi, chi * psi, chi / 2, 2 * chi, chi * 0, -chi, chi^3, chi^0, chi * E(3), chi + 1, chi + [1 .. n],
      chi * [1, 2], [1, 2] * chi, chi * irr, irr * chi, one^-1, 1 / one, chi / one, Inverse(chi), chi + f, f * chi, f^-2, Zero(chi), One(chi),
      chi = ValuesOfClassFunction(chi), chi < psi, chi{[1, 2]}, ShallowCopy(chi), String(chi), Sum(irr), Sum(chi), TransposedMat(irr),
      2 * irr{[1]}, irr * [1 .. n], irr * irr, irr + [1 .. n], irr / 2, [1, 2] / one, ComplexConjugate(irr),
      irr * (IdentityMat(n) + 1), (IdentityMat(n) + 1) * irr, chi * [[1, 2], [3, 4]], irr * TransposedMat(irr),
      ComplexConjugate(psi), GaloisCyc(psi, 11), Position(irr, chi * TrivialCharacter(t)), Norm(f), ScalarProduct(f, psi),
      ScalarProduct(t, psi, [1 .. n]), ConstituentsOfCharacter(chi * psi), DeterminantOfCharacter(chi), DeterminantOfCharacter(psi),
      SymmetricParts(t, irr, 3), AntiSymmetricParts(t, [chi], 2), Symmetrizations(t, [chi], 3), Tensored([chi], [psi, [1 .. n]]),
      MatScalarProducts(t, irr, [chi^2, f]), MatScalarProducts([f, psi]), CentralCharacter(psi), EigenvaluesChar(psi, n),
      Indicator(t, [chi * psi], 2), ClassStructureCharTable(t, [2, 3, 3, n]), List(irr, x -> List(ClassPositionsOfKernel(x), y -> y)),
      IsCharacter(chi^2 - TrivialCharacter(t)), IsCharacter(chi - psi), IsCharacter(0 * chi), IsVirtualCharacter(f), IsIrreducibleCharacter(-chi),
      IsIrreducibleCharacter(one * chi), List(irr, x -> 1) * irr = Sum(irr), ValuesOfClassFunction(chi) * ValuesOfClassFunction(psi), PowerMap(t, 10^30 + 1, n)] do
    Print(x, "\n");
  od;
od;
s := CharacterTable("Symmetric", 4);;
for t in [CharacterTable("Alternating", 4), CharacterTable("Symmetric", 3)] do
  Print(InducedClassFunctions(Irr(t), s), RestrictedClassFunctions(Irr(s), t), "\n");
od;`)
}

// What is printed does not depend on the order of classes and characters.
func TestTablesOfGroupsMatchGAP(t *testing.T) {
	celltest.SameAsGAP(t, `
for G in [SymmetricGroup(5), AlternatingGroup(6), SL(2, 5), DihedralGroup(20), SmallGroup(48, 29), AbelianGroup([4, 6]), MathieuGroup(11),
    WreathProduct(CyclicGroup(IsPermGroup, 3), SymmetricGroup(3)), DirectProduct(SymmetricGroup(3), AlternatingGroup(4)), Group(())] do
  t := CharacterTable(G);; irr := Irr(G);; P := SylowSubgroup(G, 2);; pi := PermutationCharacter(G, P);;
  reps := List(ConjugacyClasses(t), Representative);;
  Print(CharacterDegrees(G), Length(LinearCharacters(G)), Set(irr, SortedList), ForAll(irr, chi -> List(reps, g -> g^chi) = chi), "\n");
  Print(List(reps, Order) = OrdersClassRepresentatives(t), List(reps, g -> Size(Centralizer(G, g))) = SizesCentralizers(t), "\n");
  Print(Collected(List([1 .. Length(irr)], i -> [irr[i][1], Indicator(t, 2)[i], ScalarProduct(irr[i], pi), PrimeBlocks(t, 2).height[i],
    Size(KernelOfCharacter(irr[i])), Size(CentreOfCharacter(irr[i])), Order(DeterminantOfCharacter(irr[i])),
    Norm(RestrictedClassFunction(irr[i], P))])), "\n");
  Print(Collected(List(Irr(P), eta -> SortedList(eta^G))), SortedList(PrimeBlocks(t, 3).defect), "\n");
  Print(Collected(SizesCentralizers(t){FusionConjugacyClasses(P, G)}), "\n");
od;
G := SymmetricGroup(4);; A := AlternatingGroup(4);;
Print(Irr(G), NaturalCharacter(G), Number(Irr(A), chi -> chi^(1,2) = chi), FusionConjugacyClasses(G, A), "\n");
Print(SortedList(NaturalCharacter(Group([[0, -1], [1, 0]], [[E(4), 0], [0, -E(4)]]))), "\n");`)
}

func TestIndicatorsOfTheDoubleInPlainGAP(t *testing.T) {
	oracle, err := os.ReadFile("testdata/double.g")
	if err != nil {
		t.Fatal(err)
	}
	celltest.SameAsGAP(t, string(oracle)+`
for G in [SymmetricGroup(5), SL(2, 3), QuaternionGroup(8)] do
  ms := DivisorsInt(Exponent(G));;
  Print(Collected(Concatenation(DoubleIndicatorsByClasses(G, ms))), Collected(Concatenation(DoubleIndicatorsByDefinition(G, ms))), "\n");
od;
Print(Collected(Concatenation(DoubleIndicatorsByClasses(SymmetricGroup(6), [2, 6]))), "\n");`)
}

func TestTuAndTheStatistics(t *testing.T) {
	s := celltest.New(t)
	s.Want(`Irr(CharacterTable("Symmetric", 15 : method := "Tu")) = Irr(CharacterTable("Symmetric", 15))`, "true")
	s.Run(`count := function(t)
	  local all;
	  all := Concatenation(List(Irr(t), List));
	  return rec(entries := Length(all), zeros := Number(all, IsZero), irrational := Number(all, x -> not IsInt(x)),
	    positive := Number(all, x -> IsInt(x) and x > 0), negative := Number(all, x -> IsInt(x) and x < 0),
	    even := Number(all, x -> IsInt(x) and x mod 2 = 0));
	end;;`)
	for _, table := range []string{`"Symmetric", 13`, `"Alternating", 11`, `SL(2, 7)`} {
		s.Run("t := CharacterTable(" + table + ");;")
		s.Want("CharacterTableStatistics(t) = count(t)", "true")
	}
}

func TestHugeTablesAnswerInPart(t *testing.T) {
	s := celltest.New(t)
	s.Run(`t := CharacterTable("Symmetric", 100);; n := NrConjugacyClasses(t);; standard := Irr(t)[n - 1];;`)
	s.Want("[n, standard[1], standard[n], CharacterParameters(t)[n - 1], PowerMap(t, 100)[n]]", "[190569292, 99, -1, [1, [99, 1]], 1]")
	s.Want("Irr(t)[10^8][1] = PartitionDegree(CharacterParameters(t)[10^8][2])", "true")
	s.Fails(`CharacterTable("Symmetric", 60 : method := "Tu")`, "the whole character table of S_60 needs")
	s.Interrupt(`CharacterTableStatistics(CharacterTable("Symmetric", 55))`, 30*time.Millisecond)
	s.Interrupt(`SymmetricCharacterValue([60, 58 .. 2], Concatenation(List([5, 4 .. 1], k -> List([1 .. 62], i -> k))))`, 30*time.Millisecond)
}

func TestDisplays(t *testing.T) {
	s := celltest.New(t)
	for code, parts := range map[string][]string{
		`CharacterTable("Alternating", 5)`:      {"order 60, 5 classes", "5a", "(5)+", "Sqrt(5)"},
		`CharacterTable("Symmetric", 50)`:       {"204226 classes", "(1^50)", "Showing the first 12 of 204226 rows"},
		`CharacterTable(CyclicGroup(3))`:        {"X.3", "/A", "A = E(3)"},
		`Display(CharacterTable("Cyclic", 6));`: {"2P", "3P"},
		`Display(CharacterTable("Symmetric", 90), rec(chars := [56634172], classes := 56634173));`: {"(89,1)", "(90)", "-1"},
		`YoungDiagram([2, 1])`: {"\n"},
	} {
		bundle := s.Show(code)
		text, _ := bundle["text/plain"].(string)
		for _, part := range parts {
			if !strings.Contains(text, part) {
				t.Errorf("%s lacks %q:\n%s", code, part, text)
			}
		}
		if bundle["text/html"] == nil || bundle["text/latex"] == nil {
			t.Errorf("%s has no HTML or no LaTeX", code)
		}
	}
	if s.Show(`Heatmap(CharacterTable("Symmetric", 24))`)["image/png"] == nil {
		t.Error("the heat map has no picture")
	}
}

func TestTablesAndClassFunctionsTravel(t *testing.T) {
	s := celltest.New(t)
	s.Run(`c := CharacterTable("Cyclic", 3);; G := SL(2, 3);;
	  tables := [CharacterTable("Alternating", 5), c * CharacterTable(G), CharacterTableWreathSymmetric(c, 2), CharacterTable(G)];;
	  functions := Concatenation(List(tables, t -> [Irr(t)[3], Irr(t)[3] - 2 * Irr(t)[2]]));;`)
	s.Want("List(ParList(functions, f -> [f, f^2]), pair -> pair[1] * pair[2]) = List(functions, f -> f^3)", "true")
	s.Want("ParList(tables, t -> t) = tables", "true")
}

func TestBadArguments(t *testing.T) {
	s := celltest.New(t)
	s.Run(`t := CharacterTable("Symmetric", 3);; chi := Irr(t)[2];;`)
	for code, message := range map[string]string{
		`CharacterTable("Symmetric", 0)`:                    "positive integer",
		`CharacterTable("Symmetric", 10^6)`:                 "n <= 300",
		`CharacterTable("Symetric", 3)`:                     "did you mean Symmetric",
		`CharacterTable("M11")`:                             "no library",
		`CharacterTable("Dihedral", 7)`:                     "even",
		`CharacterTable("Cyclic", 3 : method := "Tu")`:      "gives only",
		`CharacterTable("Symmetric", 3 : method := "fast")`: "method must be",
		`CharacterTable(SymmetricGroup(3), 2)`:              "Brauer",
		`t mod 2`:                                           "Brauer",
		`CharacterTableWreathSymmetric(t, 200)`:             "needs",
		`ClassFunction(t, [1, 2])`:                          "3 classes",
		`ClassFunction(t, [1, , 2])`:                        "cyclotomics",
		`chi * Irr(CharacterTable("Cyclic", 3))[1]`:         "different tables",
		`(1,2)^chi`:                            "no group",
		`(1,4)^Irr(SymmetricGroup(3))[1]`:      "not an element",
		`Irr(SymmetricGroup(4))[1]^Group(())`:  "not a subgroup",
		`chi[1] := 5;`:                         "",
		`chi^(10^10)`:                          "limit",
		`chi / chi`:                            "no inverse",
		`PrimeBlocks(t, 4)`:                    "prime",
		`PowerMap(t, 2, 4)`:                    "from 1 to 3",
		`DeterminantOfCharacter(chi / 3)`:      "virtual character",
		`CentralCharacter(0 * chi)`:            "division by zero",
		`SymmetricCharacterValue([2, 1], [2])`: "same size",
		`SymmetricCharacterValue([1, 2], [3])`: "descending",
		`SymmetricParts(t, chi, 2)`:            "brackets",
		`Induced(t, t, [chi], [1, 2])`:         "3 classes",
		`ScalarProduct(t, chi)`:                "arguments",
		`ClassParameters(SL(2, 3))`:            "no parameters",
	} {
		s.Fails(code, message)
	}
}
