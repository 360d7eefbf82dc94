package groups_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
)

func TestScriptsPrintAsInGAP(t *testing.T) {
	for _, name := range []string{"constructors", "invariants", "actions"} {
		t.Run(name, func(t *testing.T) {
			code, err := os.ReadFile("testdata/" + name + ".g")
			if err != nil {
				t.Fatal(err)
			}
			celltest.SameAsGAP(t, string(code))
		})
	}
}

// GAP identifies the permutation groups that the library's codes turn into.
func TestLongGAPIdentifiesSmallGroups(t *testing.T) {
	session, random := celltest.New(t), rand.New(rand.NewPCG(4, 4))
	var script, want strings.Builder
	for order := 1; order <= 255; order++ {
		numbers := fmt.Sprintf("[1 .. NrSmallGroups(%d)]", order)
		if !celltest.Long() {
			if random.IntN(6) != 0 {
				continue
			}
			numbers = fmt.Sprintf("[1 + %d mod NrSmallGroups(%d)]", random.IntN(10000), order)
		}
		script.WriteString(session.Run(fmt.Sprintf(
			`for i in %s do Print("Print(IdGroup(", Image(IsomorphismPermGroup(SmallGroup(%d, i))), "));\n"); od;`, numbers, order)))
		want.WriteString(session.Run(fmt.Sprintf(`for i in %s do Print([%d, i]); od;`, numbers, order)))
	}
	celltest.SameText(t, celltest.GAP(t, script.String()), want.String())
}

// The generators differ from GAP's, so equality shows that the forms agree.
func TestOrthogonalGroupsAreGAPs(t *testing.T) {
	script := celltest.New(t).Run(`
		for q in [2, 3, 4, 5, 7, 9] do for d in Filtered([2 .. 6], d -> q^d < 750) do
		  for e in Filtered([-1, 0, 1], e -> IsOddInt(e + d)) do for name in ["GO", "SO", "Omega"] do
		    G := EvalString(name)(e, d, q);
		    Print("G := ", name, "(", e, ",", d, ",", q, ");; if Size(G) <> ", Size(G), " or String(Name(G)) <> \"", G,
		      "\" or not IsSubset(G, ", GeneratorsOfGroup(G), ") then Print(G); fi;\n");
		  od; od;
		od; od;`)
	celltest.SameText(t, celltest.GAP(t, script+`Print("checked");`), "checked")
}

func TestErrors(t *testing.T) {
	session := celltest.New(t)
	for code, part := range map[string]string{
		"Group()":                                       "generator",
		"Group([])":                                     "identity",
		"Group(1, 2)":                                   "must be permutations",
		"Group((1,2), [[1]])":                           "cannot be multiplied",
		"Group([[1, 2], [2, 4]])":                       "not invertible",
		"Group([[1, 2, 3], [2, 4, 5]])":                 "square",
		"Group([[Z(2)]], [[Z(3)]])":                     "characteristic",
		"Group([[1.5]])":                                "must be permutations",
		"Group((1,200000))":                             "limit of 100000",
		"Group(CyclicGroup(2).1, CyclicGroup(3).1)":     "cannot be multiplied",
		"CyclicGroup(2).1 * CyclicGroup(2).1":           "different pc groups",
		"Size(Group([[1, 1], [0, 1]]))":                 "the matrix group is infinite",
		"Orbit(Group([[2]]), [1], OnRight)":             "infinite",
		"ConjugacyClasses(GL(30, 7))":                   "too large",
		"PSL(30, 7)":                                    "too large",
		"GL(0, 2)":                                      "positive",
		"GL(2, 6)":                                      "prime power",
		"GL(10^6, 2)":                                   "dimension",
		"Sp(3, 3)":                                      "even",
		"GO(4, 3)":                                      "sign",
		"CyclicGroup(0)":                                "positive",
		"CyclicGroup(infinity)":                         "finite",
		"CyclicGroup(IsPermGroup, 10^9)":                "100000",
		"CyclicGroup(IsPermGroup)":                      "must follow",
		"CyclicGroup(Size, 3)":                          "filter",
		"CyclicGroup(3, 3)":                             "filter",
		"CyclicGroup(2^1000)":                           "at most 256",
		"ConjugacyClasses(CyclicGroup(2^40))":           "no faithful action",
		"DihedralGroup(7)":                              "even",
		"SymmetricGroup(-1)":                            "from 0",
		"SymmetricGroup(10^9)":                          "100000",
		"SymmetricGroup(4).3":                           "no generator 3",
		"Elements(SymmetricGroup(30))":                  "needs",
		"SmallGroup(256, 1)":                            "CodePcGroup",
		"SmallGroup(8, 6)":                              "from 1 to 5",
		"AllSmallGroups(IsAbelian)":                     "order must be given",
		"IdGroup(SymmetricGroup(6))":                    "ends at order 255",
		"PcGroupCode(12345678, 8)":                      "does not describe",
		"PcGroupCode(9, 4)":                             "not consistent",
		"PcGroupCode(-1, 4)":                            "negative",
		"CodePcGroup(AlternatingGroup(5))":              "not solvable",
		"Subgroup(AlternatingGroup(4), [(1,2)])":        "not an element",
		"SymmetricGroup(3) / Group((1,2))":              "not a normal subgroup",
		"Index(Group((1,2)), Group((1,3)))":             "not a subgroup",
		"SylowSubgroup(SymmetricGroup(4), 4)":           "a prime",
		"Centralizer(SymmetricGroup(4), 1)":             "cannot be multiplied",
		"Centralizer(GL(2, 3), NullMat(2, 2, GF(3)))":   "not invertible",
		"Action(SymmetricGroup(4), [1, 2])":             "does not permute",
		"Stabilizer(SymmetricGroup(4), [2, 1], OnSets)": "not a set",
		"Orbit(SymmetricGroup(4), 0, {x, g} -> x + 1)":  "not an action",
		"Orbit(SymmetricGroup(4), 1, 2)":                "action function",
		"Orbits(GL(2, 3))":                              "permutation group",
		"(1,5)^IdentityMapping(SymmetricGroup(3))":      "not an element",
		"Embedding(SymmetricGroup(3), 1)":               "not made by",
		"WreathProduct(CyclicGroup(2), CyclicGroup(2))": "permutation group",
		`SimpleGroup("J2")`:                             "not available",
	} {
		session.Fails(code, part)
	}
}

func TestInterruptLeavesGroupsUsable(t *testing.T) {
	session := celltest.New(t)
	session.Run("G := SymmetricGroup(14);; M := SL(4, 13);;")
	session.Interrupt("Orbit(G, [1 .. 14], OnTuples);", 30*time.Millisecond)
	session.Interrupt("for g in G do od;", 10*time.Millisecond)
	session.Interrupt("for g in M do od;", 5*time.Millisecond)
	session.Want("[Length(Orbit(G, [1, 2], OnSets)), Random(M) in M]", "[ 91, true ]")
}

func TestViews(t *testing.T) {
	session := celltest.New(t)
	for code, want := range map[string]string{
		"SymmetricGroup(100)":                      "Sym( [ 1 .. 100 ] )",
		"Group((1,2), (2,3))":                      "Group([ (1,2), (2,3) ])",
		"SmallGroup(8, 3)":                         "<pc group of size 8 with 3 generators>",
		"PSL(3, 9)":                                "<permutation group on 91 points with 2 generators>",
		"ConjugacyClass(SymmetricGroup(3), (1,2))": "(1,2)^G",
		"QuaternionGroup(16).2^3":                  "y*y2",
		"IdentityMapping(Group((1,2)))":            "[ (1,2) ] -> [ (1,2) ]",
	} {
		if bundle := session.Show(code); bundle["text/plain"] != want {
			t.Errorf("%s shows as %q, want %q", code, bundle["text/plain"], want)
		}
	}
}
