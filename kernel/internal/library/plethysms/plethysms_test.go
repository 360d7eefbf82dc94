package plethysms_test

import (
	"os"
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

func TestProductsAgreeWithCharactersInGAP(t *testing.T) {
	const questions = `
		for pair in [[[3], [4]], [[2, 1], [2, 2]], [[1, 1], [3, 2, 1]], [[2, 2], [2, 1]], [[3, 1], [1, 1, 1]], [[3, 2, 1], [1, 1]]] do
			Print(Plethysm(pair[1], pair[2]), "\n", LittlewoodRichardsonProduct(pair[1], pair[2]), "\n");
		od;
		for nu in Partitions(9) do Print(KroneckerCoefficient([4, 3, 2], [3, 3, 2, 1], nu), ","); od;
		Print("\n", SetPartitionCharacter(3, 3), "\n", SetPartitionCharacter(2, 4), "\n", CompletePlethysm(4, 5), "\n");`
	const ours = `SetPartitionCharacter := {m, n} -> Plethysm([n], [m]);; CompletePlethysm := {k, m} -> Plethysm([k], [m]);;`
	want := celltest.GAP(t, testdata(t, "plethysm.g")+testdata(t, "complete.g")+questions)
	celltest.SameText(t, celltest.New(t).Run(ours+questions), want)
}

func TestRationalLinearAlgebraAgreesWithGAP(t *testing.T) {
	celltest.SameAsGAP(t, `
		seed := 1;;
		next := function() seed := (seed * 48271) mod 2147483647; return seed mod 19 - 9; end;;
		random := {r, c} -> List([1 .. r], i -> List([1 .. c], j -> next()));;
		hilbert := List([1 .. 26], i -> List([1 .. 26], j -> 1 / (i + j - 1)));;
		unlucky := random(30, 30);; unlucky[2] := unlucky[1] + 67108859 * unlucky[2];; unlucky[30] := unlucky[2] / 7;;
		for a in [random(30, 30), random(30, 20) * random(20, 30), random(40, 15), random(15, 40), hilbert, unlucky,
				random(26, 26) * 10^30 + random(26, 26)] do
			Print(RankMat(a), NullspaceMat(a), SolutionMat(a, Sum(a)), SolutionMat(a, random(1, Length(a[1]))[1]), "\n");
			if Length(a) = Length(a[1]) then Print(DeterminantMat(a), Inverse(a), "\n"); fi;
		od;`)
}

func TestExpansionsAreOrdinaryLists(t *testing.T) {
	s := celltest.New(t)
	s.Run("e := Plethysm([3], [2]);;")
	s.Want("[e = [[[2, 2, 2], 1], [[4, 2], 1], [[6], 1]], IsSet(e), [[6], 1] in e, SchurExpansion(Reversed(e)) = e]", "[ true, true, true, true ]")
	s.Want("Sum(Plethysm([5], [5]), pair -> pair[2]^2)", "1856")
	s.Want("[Plethysm([], [2]), Plethysm([1, 1], []), PlethysmCoefficient([2], [2], [3])]", "[ [ [ [ ], 1 ] ], [ ], 0 ]")
	s.Run("SortBy(e, pair -> Length(pair[1]));")
	s.Want("e[1]", "[ [ 6 ], 1 ]")
}

func TestDisplays(t *testing.T) {
	s := celltest.New(t)
	for _, c := range []struct{ code, mime, want string }{
		{"Plethysm([3], [2])", "text/plain", "s[2,2,2] + s[4,2] + s[6]"},
		{"LittlewoodRichardsonProduct([2, 1], [2, 1])", "text/latex", "s_{(3,2,1)}"},
		{"SchurExpansion([[[2], 1], [[2], -1]])", "text/plain", "0"},
		{"Plethysm([6], [6])", "text/plain", "2002 terms"},
		{"Table(Plethysm([3], [2]))", "text/html", "<table"},
		{"FoulkesCheck(6, 5).multiplicities", "text/html", "<table"},
	} {
		if got, _ := s.Show(c.code)[c.mime].(string); !strings.Contains(got, c.want) {
			t.Errorf("%s as %s lacks %q:\n%.500s", c.code, c.mime, c.want, got)
		}
	}
}

func TestBlackListMap(t *testing.T) {
	s := celltest.New(t)
	s.Run("M := FoulkesHoweMatrix(4, 4);; N := FoulkesHoweMatrix(3, 4);; K := NullspaceMat(N);;")
	s.Want("[Length(M), RankMat(M), NullspaceMat(M), Set(List(M, Sum))]", "[ 43, 43, [ ], [ 13824 ] ]")
	s.Want("DeterminantMat(M) = DeterminantMat(List(M, row -> List(row, x -> x)))", "true")
	s.Want("[Length(K) = Length(SchurBasis(3, 4)) - RankMat(N), Length(K) > 0, IsZero(K * N)]", "[ true, true, true ]")
	// The map is self-adjoint.
	s.Run("k := SchurBasisOrbitLengths(4, 4);; S := List([1 .. 43], i -> k[i] * M[i]);;")
	s.Want("S = TransposedMat(S)", "true")
}

func TestBadArguments(t *testing.T) {
	s := celltest.New(t)
	for code, message := range map[string]string{
		"Plethysm([1, 2], [2])":                 "lambda must be a partition",
		"Plethysm([2], 3)":                      "mu must be a partition",
		"Plethysm([2], [2, 0])":                 "mu must be a partition",
		"Plethysm([30], [30])":                  "needs",
		"Plethysm([10^6], [10^6])":              "limit",
		"KroneckerCoefficient([2], [2], [3])":   "same size",
		"FoulkesCheck(2, 3)":                    "m >= n",
		"FoulkesCheck(0, 0)":                    "positive",
		"FoulkesCheck(20, 20)":                  "needs",
		"FoulkesHoweMatrix(6, 6)":               "1217727 x 1217727",
		"SchurBasis(6, 6)":                      "out of reach",
		"FoulkesCounts(9, 9)":                   "limited",
		"SchurExpansion([[[1], 1, 1]])":         "pair",
		"SchurExpansion([[[1], 1 / 2]])":        "integer",
		"LittlewoodRichardsonProduct([1], [0])": "partition",
	} {
		s.Fails(code, message)
	}
}

func TestInterrupts(t *testing.T) {
	s := celltest.New(t)
	for _, code := range []string{
		"FoulkesCheck(11, 9);", "FoulkesHoweMatrix(8, 4);", "p := [12, 11 .. 1];; KroneckerCoefficient(p, p, p);",
	} {
		s.Interrupt(code, 30*time.Millisecond)
	}
}
