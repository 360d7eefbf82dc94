package blocks_test

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
)

func testdata(tb testing.TB, name string) string {
	tb.Helper()
	text, err := os.ReadFile("testdata/" + name)
	if err != nil {
		tb.Fatal(err)
	}
	return string(text)
}

// records returns the fields of each line that is not a comment.
func records(tb testing.TB, name string) (lines [][]string) {
	tb.Helper()
	for line := range strings.Lines(testdata(tb, name)) {
		if fields := strings.Fields(line); len(fields) > 0 && fields[0] != "#" {
			lines = append(lines, fields)
		}
	}
	return lines
}

const isDecomposition = `IsDecomposition := es -> IsOne(Sum(es)) and ForAll([1 .. Length(es)],
	i -> es[i]^2 = es[i] and not IsZero(es[i]) and ForAll([1 .. i - 1], j -> IsZero(es[i] * es[j])));;`

func TestAppendixForSymmetricGroups(t *testing.T) {
	s, lines := celltest.New(t), records(t, "f2-blocks.txt")
	s.Run("es := [];; for n in [49, 50] do es[n] := BlockIdempotents(SymmetricGroup(n), GF(2)); od;")
	s.Want("Length(es[49]) + Length(es[50])", fmt.Sprint(len(lines)))
	for i, line := range lines {
		s.Run(fmt.Sprintf("e := es[%s][%d];;", line[0], i%5+1))
		s.Want("Sum(BlockCore(e))", line[1])
		s.Want("CycleTypeSupport(e)", line[2])
	}
}

// Which half of a class is called + is a choice, as is the generator of F_4, so f_1 may be either of two conjugates.
func TestAppendixForAlternatingGroups(t *testing.T) {
	s, exchange := celltest.New(t), strings.NewReplacer("K+", "K-", "K-", "K+")
	for _, line := range records(t, "f4-alternating.txt") {
		s.Run("es := BlockIdempotents(AlternatingGroup(" + line[0] + "), GF(4));;")
		var found []string
		for _, e := range []string{"es[Length(es) - 1]", "es[Length(es)]"} {
			text := strings.NewReplacer("Z(2^2)", "z", " + ", " ").Replace(s.Run("Print(" + e + ");"))
			found = append(found, sorted(strings.Fields(text)))
		}
		if want := sorted(line[1:]); !slices.Contains(found, want) {
			t.Errorf("A_%s: the appendix has\n%s\nand we have\n%s", line[0], want, strings.Join(found, "\n"))
		}
		if found[1] != sorted(strings.Fields(exchange.Replace(found[0]))) {
			t.Errorf("A_%s: the two idempotents are not conjugate in S_n", line[0])
		}
	}
}

func sorted(terms []string) string { return strings.Join(slices.Sorted(slices.Values(terms)), " ") }

func TestTable1(t *testing.T) {
	s := celltest.New(t)
	s.Run("row := {two, three} -> [two.centre, two.regular, two.nearRegular, three.regular, three.nearRegular];;")
	s.Want("List([10, 20 .. 50], n -> row(CentreDimensions(n, 2), CentreDimensions(n, 3)))",
		"[[42,10,7,22,18],[627,64,30,202,129],[5604,296,95,1225,622],[37338,1113,260,5834,2405],[204226,3658,632,23603,8008]]")
}

func TestIdempotentsAgreeWithTheCharacterTableInGAP(t *testing.T) {
	s, script, want := celltest.New(t), testdata(t, "table.g"), ""
	for _, name := range []string{
		"CyclicGroup(IsPermGroup, 21)", "DihedralGroup(IsPermGroup, 30)", "SymmetricGroup(2)", "SymmetricGroup(9)",
		"AlternatingGroup(4)", "AlternatingGroup(5)", "AlternatingGroup(6)", "AlternatingGroup(7)", "AlternatingGroup(8)",
		"AlternatingGroup(10)", "PSL(2, 7)", "PSL(2, 8)", "PSL(2, 13)", "PSL(3, 3)", "MathieuGroup(11)", "MathieuGroup(12)",
		"Image(IsomorphismPermGroup(SL(2, 5)))", "Image(IsomorphismPermGroup(GL(2, 3)))", "Group((1,2,3,4,5,6,7), (2,3,5)(4,7,6))",
		"WreathProduct(CyclicGroup(IsPermGroup, 3), SymmetricGroup(3))", "Group((1,2,3), (4,5,6), (7,8,9,10))",
		"DirectProduct(AlternatingGroup(4), SymmetricGroup(4))", "Group((2,5,7), (5,7,9,11,12))",
	} {
		script += s.Run("G := " + name + `;; Print("G := Group(", GeneratorsOfGroup(G), ");; reps := ", List(ConjugacyClasses(G), Representative), ";;\n");`)
		for _, q := range []int{2, 3, 4, 5, 7, 8, 9, 11, 13, 25} {
			ours := s.Run(fmt.Sprintf("Print(List(BlockIdempotents(G, GF(%d)), ClassCoefficients));", q))
			script += fmt.Sprintf("Print(%q, %d, SortedList(%s) = IdempotentsAt(G, %[2]d, reps), \"\\n\");\n", name+" ", q, ours)
			want += fmt.Sprintf("%s %dtrue\n", name, q)
		}
	}
	celltest.SameText(t, celltest.GAP(t, script), want)
}

func TestSymmetricGroupsAgreeWithTheCharacterTableInGAP(t *testing.T) {
	const loop = "for q in [2, 3, 5, 7, 13, 19] do Print(%s, \"\\n\"); od;"
	want := celltest.GAP(t, testdata(t, "table.g")+`table := CharacterTable("Symmetric", 14);;`+
		fmt.Sprintf(loop, "IdempotentsFromTable(table, q, [1 .. 135])"))
	celltest.SameText(t, celltest.New(t).Run(fmt.Sprintf(loop, "Set(BlockIdempotents(SymmetricGroup(14), GF(q)), ClassCoefficients)")), want)
}

func TestDefectsAgreeWithGAP(t *testing.T) {
	const loop = "for G in [MathieuGroup(12), AlternatingGroup(10), SymmetricGroup(9), SL(2, 7), SmallGroup(72, 41)] do " +
		"for p in [2, 3, 5] do Print(SortedList(%s), \"\\n\"); od; od;"
	ours := celltest.New(t).Run(fmt.Sprintf(loop, "List(BlockIdempotents(G, CentreSplittingField(G, p)), BlockDefect)"))
	celltest.SameText(t, ours, celltest.GAP(t, fmt.Sprintf(loop, "PrimeBlocks(CharacterTable(G), p).defect")))
}

func TestIdempotentOrthogonalAndSummingToOne(t *testing.T) {
	s := celltest.New(t)
	s.Run(isDecomposition)
	cases := []string{
		"SymmetricGroup(32), GF(2)", "SymmetricGroup(22), GF(9)", "SymmetricGroup(15), GF(5)", "SymmetricGroup(7), GF(2^31 - 1)",
		"AlternatingGroup(21), GF(4)", "AlternatingGroup(15), GF(2)", "AlternatingGroup(16), GF(9)", "AlternatingGroup(12), GF(25)",
		"AlternatingGroup(3), GF(4)", "TrivialGroup(), GF(3)", "SL(2, 9), GF(5)", "SmallGroup(96, 3), GF(2^20)", "MathieuGroup(22), GF(2)",
	}
	if celltest.Long() {
		cases = append(cases, "SymmetricGroup(50), GF(2)", "SymmetricGroup(36), GF(3)", "AlternatingGroup(45), GF(4)", "MathieuGroup(24), GF(7)")
	}
	for _, arguments := range cases {
		s.Want("IsDecomposition(BlockIdempotents("+arguments+"))", "true")
	}
}

func TestTheorem1BetweenLargeDegrees(t *testing.T) {
	s := celltest.New(t)
	s.Run(`Restricts := function(n, m, p)
		local large, small;
		large := BlockIdempotents(SymmetricGroup(n), GF(p));
		small := BlockIdempotents(SymmetricGroup(m), GF(p));
		return IsOne(Sum(large)) and ForAll(large, e -> TruncateToDegree(e, m) =
			Sum(Filtered(small, f -> BlockCore(f) = BlockCore(e)), Zero(small[1])));
	end;;`)
	cases := []string{"70, 50, 2", "67, 65, 2", "41, 35, 3", "27, 22, 5", "10, 0, 2", "9, 1, 2", "8, 2, 3"}
	if celltest.Long() {
		cases = append(cases, "100, 98, 2", "60, 57, 3")
	}
	for _, arguments := range cases {
		s.Want("Restricts("+arguments+")", "true")
	}
}

func TestArithmetic(t *testing.T) {
	s := celltest.New(t)
	s.Run(`G := SymmetricGroup(5);; x := ClassSum(G, (1,2), GF(7));; H := Group((1,2,3,4,5), (1,2));;
		M := GL(2, 3);; y := ClassSum(ConjugacyClasses(M)[3], GF(3));; es := BlockIdempotents(SymmetricGroup(12), GF(2));;
		P := PSL(2, 7);; Q := Group(Reversed(GeneratorsOfGroup(P)));;`)
	s.Want("x^2", "3*K(1) + 3*K(3) + 2*K(2^2)")
	s.Want("[x^0, 0 * x, x - x = Zero(x), -x, x / 2, 1 + x]", "[K(1), 0, true, 6*K(2), 4*K(2), K(1) + K(2)]")
	s.Want("[IsOne((x + 1) / (x + 1)), Inverse(x), x^(7^30) = x]", "[true, fail, true]")
	s.Want("[Z(49) * x, Z(49)^8 * x = 3 * x, x = ClassSum(H, (4,5), GF(49))]", "[Z(7^2)*K(2), true, true]")
	s.Want("Length(Set([x, 2 * x, 8 * x, One(x), x * Z(49)^0]))", "3")
	s.Want("ClassSumCombination(M, ClassCoefficients(y^2 + y), GF(3)) = y * (y + 1)", "true")
	s.Want("Set(BlockIdempotents(P, GF(11))) = Set(BlockIdempotents(Q, GF(11)), e -> One(BlockIdempotents(P, GF(11))[1]) * e)", "true")
	s.Want("ClassSum(SymmetricGroup(200), (1,2), GF(2))^2", "K(3)")
	s.Want("ClassSum(SymmetricGroup(200), (1,2), GF(65537))^2", "19900*K(1) + 3*K(3) + 2*K(2^2)")
	s.Want("[BlockCore(1 - es[1] - es[3]), BlockWeight(es[2]), BlockDefect(es[2])]", "[[3, 2, 1], 3, 4]")
	s.Want("[CentreSplittingField(AlternatingGroup(21), 2), CentreSplittingField(CyclicGroup(14), GF(4))]", "[GF(2), GF(2^6)]")
}

func TestElementsTravel(t *testing.T) {
	s := celltest.New(t)
	s.Run(`all := Concatenation(List([AlternatingGroup(6), SL(2, 3), SmallGroup(21, 1), SymmetricGroup(9)], G -> BlockIdempotents(G, GF(4))));;`)
	s.Want("ParList(all, e -> Z(4) * e^2) = Z(4) * all", "true")
	s.Want("ParList([8], n -> BlockIdempotents(SymmetricGroup(n), GF(3))) = [BlockIdempotents(SymmetricGroup(8), GF(3))]", "true")
}

func TestDisplay(t *testing.T) {
	s := celltest.New(t)
	s.Run("e := BlockIdempotents(SymmetricGroup(50), GF(2))[1];;")
	text := s.Show("e")["text/plain"].(string)
	if start := "K(1) |2 + K(5) |6 + K(7) + K(3,5) |8"; !strings.HasPrefix(text, start) {
		t.Errorf("the display starts with %.60s", text)
	}
	latex := s.Run("Print(LaTeXString(e));")
	s.Want("Length(CycleTypeSupport(e))", fmt.Sprint(strings.Count(latex, `\overline`)))
	if !strings.Contains(celltest.Squeeze(latex), `\overline{3,5}|_{8}`) {
		t.Errorf("no mark for S_8 in %.200s", latex)
	}
	if text := s.Show("BlockIdempotents(SymmetricGroup(50), GF(2))")["text/plain"].(string); !strings.Contains(text, "cut short") {
		t.Errorf("the list is not abridged: %s", text)
	}
}

func TestBadInput(t *testing.T) {
	s := celltest.New(t)
	s.Run("G := SymmetricGroup(6);; e := BlockIdempotents(G, GF(2))[1];; x := ClassSum(G, (1,2), GF(2));; m := ClassSum(GL(2, 2), One(GL(2, 2)), GF(2));;")
	for code, part := range map[string]string{
		"BlockIdempotents(G, 2);":                          "finite field",
		"BlockIdempotents(6, GF(2));":                      "a group",
		"BlockIdempotents(G, GF(2^64));":                   "too large",
		"BlockIdempotents(SymmetricGroup(280), GF(2));":    "memory",
		"BlockIdempotents(SymmetricGroup(70), GF(101));":   "memory",
		"BlockIdempotents(SymmetricGroup(1000), GF(2));":   "limit",
		"ClassSum(G, (1,7), GF(2));":                       "element of the group",
		"BlockCore(x);":                                    "not a block idempotent",
		"BlockCore(ClassSum(MathieuGroup(9), (), GF(2)));": "symmetric group",
		"CycleTypeSupport(m);":                             "symmetric or alternating",
		"TruncateToDegree(e, 5);":                          "congruent",
		"TruncateToDegree(e, 8);":                          "at most 6",
		"TruncateToDegree(x, 4);":                          "prime to 2",
		"e + ClassSum(G, (), GF(3));":                      "characteristics",
		"e * Z(3);":                                        "characteristics",
		"e * m;":                                           "different groups",
		"e / 2;":                                           "division by zero",
		"CentreDimensions(10, 4);":                         "a prime",
		"ClassSumCombination(G, [1], GF(2));":              "11 classes",
	} {
		s.Fails(code, part)
	}
}

func TestInterrupt(t *testing.T) {
	s := celltest.New(t)
	s.Interrupt("BlockIdempotents(SymmetricGroup(120), GF(2));", 100*time.Millisecond)
	s.Interrupt("BlockIdempotents(SymmetricGroup(34), GF(11));", 100*time.Millisecond)
	s.Want("Length(BlockIdempotents(SymmetricGroup(20), GF(2)))", "3")
}
