package matrices_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
)

// pseudoRandom defines matrices that are the same in GAP.
const pseudoRandom = `
seed := 1;;
next := function(n) seed := (seed * 48271) mod 2147483647; return QuoInt(seed, 7) mod n; end;;
over := function(q, m, n)
  local z; z := Z(q);
  return List([1 .. m], i -> List([1 .. n], j -> Minimum(next(q), 1) * z^next(q - 1)));
end;;
integers := {m, n, size} -> List([1 .. m], i -> List([1 .. n], j -> next(2 * size + 1) - size));;
`

func TestLargerMatricesAgreeWithGAP(t *testing.T) {
	celltest.SameAsGAP(t, pseudoRandom+`
report := function(a, b, square)
  local m; m := a * b;
  Print(m[7], a[1] * b, a * a[1], RankMat(m), NullspaceMat(m), BaseMat(m)[9], TriangulizedMat(m)[3], SolutionMat(m, m[40] + m[2]), "\n");
  Print(DeterminantMat(square), " ", RankMat(square) = 34 and (square^-1)[5] * square = (square^0)[5], "\n");
end;;
for q in [2, 3, 4, 9, 13, 17, 256, 257, 625, 65537] do report(over(q, 40, 30), over(q, 30, 35), over(q, 34, 34)); od;
report(integers(40, 30, 3), integers(30, 35, 3) / 2, integers(34, 34, 1000));
Print(integers(20, 20, 5) * over(9, 20, 20), over(4, 3, 3) * over(8, 3, 3), (integers(9, 9, 5) * 2^40)^3, "\n");
`)
}

func TestOrdersAndElementaryDivisorsAgreeWithGAP(t *testing.T) {
	celltest.SameAsGAP(t, pseudoRandom+`
for q in [2, 3, 4, 25, 101] do
  for n in [1 .. 9] do
    m := over(q, n, n);
    if RankMat(m) = n then Print(Order(m), " ", Order(KroneckerProduct(m, [[1, 1, 0], [0, 1, 1], [0, 0, 1]] * Z(q)^0)), "\n"); fi;
  od;
od;
for n in [2 .. 9] do
  change := integers(n, n, 2) + 20 * IdentityMat(n);
  m := (PermutationMat(PermList(Concatenation([2 .. n], [1])), n) * DiagonalMat(List([1 .. n], i -> E(12)^next(12))))^change;
  Print([Order(m), Order(2 * m), Order(change)], "\n");
od;
Print(Order([[1, 1], [0, 1]]), Order([[0, 1], [-1, 1]]), Order([[3/5, 4/5], [-4/5, 3/5]]), "\n");
for i in [1 .. 60] do
  k := 1 + next(5);
  m := integers(1 + next(6), k, 3) * DiagonalMat(List([1 .. k], j -> next(7))) * integers(k, 1 + next(6), 3);
  Print(SmithNormalFormIntegerMat(m), ElementaryDivisorsMat(m), "\n");
od;
`)
}

func TestDisplayHasTheColumnsOfGAP(t *testing.T) {
	script := pseudoRandom + "for q in [2, 11, 101, 9, 16, 1024] do Display(over(q, 2, 5)); Display(over(q, 17, 17)^2); od;"
	if got, want := celltest.New(t).Run(script), celltest.GAP(t, script); strings.TrimSpace(got) != strings.TrimSpace(want) {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestCompactRowsAreIndependent(t *testing.T) {
	s := celltest.New(t)
	s.Run("a := IdentityMat(2, GF(4))^2;; b := a * a;; b[1][2] := Z(8);; a[2] := a[1];;")
	s.Want("RankMat(a), RankMat(b), a[1], (b^-1)[1]", "1 2 [Z(2)^0, 0*Z(2)] [Z(2)^0, Z(2^3)]")
}

func TestRefusals(t *testing.T) {
	s := celltest.New(t)
	for code, part := range map[string]string{
		"RankMat(5)":                            "must be a matrix",
		"RankMat([])":                           "at least one row",
		"RankMat([1, 2])":                       "its row 1 is the integer 1",
		"RankMat([[1, 2], [3]])":                "row 2 has length 1",
		"RankMat([[1, , 2]])":                   "no holes",
		"RankMat([[1, Z(2)]])":                  "mix rationals and finite field elements",
		"RankMat([[Z(3), Z(2)]])":               "characteristic 3 and 2",
		"RankMat([[E(1009), E(1013)]])":         "limit",
		`[["a"]]^-1`:                            "must be all cyclotomics",
		"DeterminantMat([[1, 2]])":              "square, not 1 x 2",
		"SolutionMat([[1, 2]], [1])":            "length 1",
		"Order([[0, 1], [0, 0]])":               "not invertible",
		"IdentityMat(10^8)":                     "needs",
		"IdentityMat(-1)":                       "non-negative",
		"NullspaceMat(NullMat(10^6, 1) * Z(2))": "needs",
		"PermutationMat((1,3), 2)":              "to themselves",
		"ElementaryDivisorsMat([[1/2]])":        "must be integers",
		"TransposedMat([[1]])[1][1] := 2;":      "immutable",
	} {
		s.Fails(code, part)
	}
}

func TestEliminationCanBeInterrupted(t *testing.T) {
	s := celltest.New(t)
	s.Run("m := RandomMat(900, 900, GF(2^61 - 1));; c := RandomMat(60, 60) + E(35) * RandomMat(60, 60);;")
	for _, code := range []string{"m^-1;", "m^1000;", "DeterminantMat(c);", "Order(m);"} {
		s.Interrupt(code, 30*time.Millisecond)
	}
}

// BenchmarkFiniteFieldMatrices gives GAP its compressed matrices, where it has them.
func BenchmarkFiniteFieldMatrices(b *testing.B) {
	for _, size := range []struct{ q, n int }{{2, 2000}, {3, 1000}, {4, 1000}, {25, 700}, {251, 700}, {65521, 300}} {
		setup := pseudoRandom + fmt.Sprintf(`q := %d;; n := %d;; elements := Elements(GF(q));;
m := ImmutableMatrix(GF(q), List([1 .. n], i -> List([1 .. n], j -> elements[1 + next(q)])));;`, size.q, size.n)
		for _, operation := range []struct{ name, code, check string }{
			{"RankMat", "x := RankMat(m);;", "Print(x);"},
			{"NullspaceMat", "x := NullspaceMat(m);;", "Print(Length(x));"},
			{"Product", "x := m * m;;", "Print(TraceMat(x));"},
		} {
			b.Run(fmt.Sprintf("%s/GF(%d)/%d", operation.name, size.q, size.n), func(b *testing.B) {
				job := celltest.Job{Setup: setup, Code: operation.code, Check: operation.check}
				celltest.Compare(b, job, job)
			})
		}
	}
}
