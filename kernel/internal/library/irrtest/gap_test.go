package irrtest

import (
	_ "embed"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/burnside-kernel/burnside/algebra/catalog"
	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
)

var (
	//go:embed testdata/export.g
	exporters string
	//go:embed testdata/judge.g
	judges string
	//go:embed testdata/g2-5.g
	g25 string
)

// verdicts runs code that exports tables, and returns the lines in which GAP judges them.
func verdicts(t *testing.T, code string) []string {
	t.Helper()
	return strings.Split(strings.TrimSpace(celltest.GAP(t, judges+celltest.New(t).Run(exporters+code))), "\n")
}

// judge runs statements that each export one table, and wants GAP to accept them all.
func judge(t *testing.T, statements ...string) {
	t.Helper()
	lines := verdicts(t, strings.Join(statements, "\n"))
	if len(lines) != len(statements) {
		t.Fatalf("%d verdicts on %d tables: %v", len(lines), len(statements), lines)
	}
	for i, line := range lines {
		if !strings.HasSuffix(line, "true") {
			t.Errorf("GAP disagrees with %.200s", statements[i])
		}
	}
}

func TestLongSmallGroups(t *testing.T) {
	var statements []string
	rng := rand.New(rand.NewPCG(4, 4))
	for order := 1; order <= catalog.MaxSmallOrder; order++ {
		count, err := catalog.SmallGroupCount(order)
		if err != nil {
			t.Fatal(err)
		}
		for number := 1; number <= count; number++ {
			if celltest.Long() || rng.IntN(200) == 0 {
				statements = append(statements, fmt.Sprintf("ExportSmallGroup(%d, %d);", order, number))
			}
		}
	}
	for first := 0; first < len(statements); first += 500 {
		t.Run(fmt.Sprint("from ", first), func(t *testing.T) { judge(t, statements[first:min(first+500, len(statements))]...) })
	}
}

// simpleGroups returns the names of the simple groups of order up to 10^9 that SimpleGroup
// constructs: all but the sporadic ones outside the Mathieu family, 3D4(2) and the Tits group.
func simpleGroups() []string {
	names := strings.Fields(`A5 A6 A7 A8 A9 A10 A11 A12 M11 M12 M22 M23 M24 Sz(8) Sz(32) G2(3) G2(4)
		L4(3) L4(4) L5(2) U4(2) U4(3) U5(2) S4(4) S4(5) S4(7) S6(2) O8+(2) O8-(2)`)
	for q := 3; q <= 1259; q++ {
		if !isPrimePower(q) {
			continue
		}
		if q <= 13 {
			names = append(names, fmt.Sprintf("L3(%d)", q), fmt.Sprintf("U3(%d)", q))
		}
		// L2(q) has order q(q^2-1), halved for odd q. Those for 4, 5 and 9 are alternating.
		if q >= 7 && q != 9 && q*(q*q-1)/(1+q%2) <= 1e9 {
			names = append(names, fmt.Sprintf("L2(%d)", q))
		}
	}
	return names
}

func isPrimePower(q int) bool {
	primes := 0
	for p := 2; p <= q; p++ {
		if q%p == 0 && big.NewInt(int64(p)).ProbablyPrime(0) {
			primes++
		}
	}
	return primes == 1
}

// linearParameter returns q if the name is L2(q), and else 0.
func linearParameter(name string) (q int) {
	if _, err := fmt.Sscanf(name, "L2(%d)", &q); err != nil {
		return 0
	}
	return q
}

func exportSimple(name string) string {
	g := fmt.Sprintf("Group(GeneratorsOfGroup(SimpleGroup(%q)))", name)
	reference := fmt.Sprintf("%q", name)
	switch q := linearParameter(name); {
	case name == "U3(13)":
		reference = `"SU3", 13`
	case name == "L3(13)":
		return `ExportWithGenerators("JudgeByBrauer", ` + g + ");"
	case q > 49:
		reference = fmt.Sprintf("%q, %d", []string{"SL2even", "PSL2even", "", "PSL2odd"}[q%4], q)
	}
	return fmt.Sprintf("ExportForLibrary(%q, %s);", "CharacterTable("+reference+")", g)
}

func TestLongSimpleGroups(t *testing.T) {
	names := simpleGroups()
	if !celltest.Long() {
		names = slices.DeleteFunc(names, func(name string) bool { return linearParameter(name) > 81 || strings.HasSuffix(name, "3(13)") })
		rand.New(rand.NewPCG(4, 5)).Shuffle(len(names), func(i, j int) { names[i], names[j] = names[j], names[i] })
		names = names[:20]
	}
	for batch := range slices.Chunk(names, 20) {
		var statements []string
		for _, name := range batch {
			statements = append(statements, exportSimple(name))
		}
		t.Run(batch[0]+" to "+batch[len(batch)-1], func(t *testing.T) { judge(t, statements...) })
	}
}

func TestG25AndOtherGroups(t *testing.T) {
	judge(t,
		g25+`ExportForLibrary("CharacterTable(\"G2(5)\")", G);`,
		`ExportForLibrary("CharacterTableWreathSymmetric(CharacterTable(\"Symmetric\", 4), 3)",
			Group(GeneratorsOfGroup(WreathProduct(SymmetricGroup(4), SymmetricGroup(3)))));`,
		`ExportWithGenerators("JudgeByIrr", Stabilizer(MathieuGroup(11), 1));`,
		`ExportWithGenerators("JudgeByIrr", SylowSubgroup(MathieuGroup(22), 2));`,
		`ExportWithGenerators("JudgeByIrr", Image(IsomorphismPermGroup(GL(2, 5))));`,
		`ExportWithGenerators("JudgeByBrauer", PSL(3, 3));`,
	)
}

// The table of the four-group is orthogonal for the classes of C4, and must not pass.
func TestJudgesRejectWrongTables(t *testing.T) {
	lines := verdicts(t, `
		reps := [(), (1,2)(3,4), (1,2,3), (1,2), (1,2,3,4)];;
		rows := [[1,1,1,1,1], [1,1,1,-1,-1], [2,2,-1,0,0], [3,-1,0,1,-1], [3,-1,0,-1,1]];;
		cyclic := [(), (1,3)(2,4), (1,2,3,4), (1,4,3,2)];;
		klein := [[1,1,1,1], [1,1,-1,-1], [1,-1,1,-1], [1,-1,-1,1]];;
		for judge in ["JudgeByIrr", "JudgeByBrauer"] do
			Print(judge, "(SymmetricGroup(4), ", reps, ", ", rows, ");\n");
			Print(judge, "(Group((1,2,3,4)), ", cyclic, ", ", klein, ");\n");
		od;
		Print("JudgeByLibrary(CharacterTable(\"Cyclic\", 4), [1,2,4,4], ", klein, ");\n");`)
	if want := []string{"true", "false", "true", "false", "false"}; !slices.Equal(lines, want) {
		t.Errorf("got %v, want %v", lines, want)
	}
}

func TestInterruptLeavesTheGroupUsable(t *testing.T) {
	for _, c := range []struct{ group, order string }{
		{"Group(GeneratorsOfGroup(WreathProduct(AlternatingGroup(5), AlternatingGroup(5))))", "46656000000"},
		{"SylowSubgroup(SymmetricGroup(25), 5)", "15625"},
	} {
		s := celltest.New(t)
		s.Run("G := " + c.group + ";; ConjugacyClasses(G);;")
		// The loop only makes sure that the cell is still running on a fast machine.
		s.Interrupt("Irr(G);; while true do od;", 20*time.Millisecond)
		s.Want("Sum(Irr(G), chi -> chi[1]^2)", c.order)
	}
}
