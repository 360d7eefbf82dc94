package library_test

import (
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/burnside-kernel/burnside/kernel"
	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
	"github.com/burnside-kernel/burnside/kernel/internal/library"
)

// Each testdata/workdays/NAME.g is a stretch of everyday work, and prints only what GAP does not leave open.
func TestWorkdaysPrintWhatGAPPrints(t *testing.T) {
	scripts, err := filepath.Glob("testdata/workdays/*.g")
	if err != nil || len(scripts) == 0 {
		t.Fatalf("no scripts: %v", err)
	}
	for _, script := range scripts {
		t.Run(filepath.Base(script), func(t *testing.T) {
			t.Parallel()
			celltest.SameAsGAP(t, read(t, script))
		})
	}
}

func TestUnsupportedNamesAreGAPsAndNotOurs(t *testing.T) {
	advice := library.NewGlobals().Advice
	names := slices.Sorted(maps.Keys(advice))
	session := celltest.New(t)
	for _, name := range names {
		session.Fails("x := "+name+";", advice[name])
	}
	const inPackages = `["AtlasGroup", "IrreducibleAffordingRepresentation"]`
	unknown := celltest.GAP(t, `LoadPackage("gapdoc", false);; names := ["`+strings.Join(names, `", "`)+`"];;
		Print(Filtered(Difference(names, `+inPackages+`), name -> not IsBoundGlobal(name)));`)
	celltest.SameText(t, unknown, "[ ]")
}

func TestLibraryTablesAreRefusedWithTheirGroup(t *testing.T) {
	session := celltest.New(t)
	var ours, gaps string
	for name, group := range map[string]string{
		"A6": "AlternatingGroup(6)", "S4": "SymmetricGroup(4)", "A5.2": "SymmetricGroup(5)", "M11": "MathieuGroup(11)", "D8": "DihedralGroup(8)",
		"L2(8)": "PSL(2, 8)", "2.A5": "SL(2, 5)", "2.L2(11)": "SL(2, 11)", "U3(3)": "PSU(3, 3)", "S4(3)": "PSp(4, 3)", "Sz(8)": `SimpleGroup("Sz(8)")`,
	} {
		table := `CharacterTable("` + name + `")`
		session.Fails(table, "CharacterTable("+group+")")
		ours += "Print(CharacterDegrees(" + group + `), "\n");`
		gaps += "Print(CharacterDegrees(" + table + `), "\n");`
	}
	celltest.SameText(t, session.Run(ours), celltest.GAP(t, gaps))
}

func TestWorkdayMistakesAreExplained(t *testing.T) {
	session := celltest.New(t)
	for code, part := range map[string]string{
		"ConjugacyClassesSubgroups(SymmetricGroup(8))":              "limit of 10000",
		"DoubleCosets(Group((1,2)), Group((1,3)), Group(()))":       "not a subgroup",
		"InertiaSubgroup(SymmetricGroup(3), Irr(Group((1,2)))[1])":  "does not normalize",
		"ConjugatorAutomorphism(Group((1,2)), (2,3))":               "does not normalize",
		"RankAction(Group((1,2)), [1 .. 3])":                        "not transitive",
		"NF(6, [2])":                                                "coprime",
		"GF(2)^0":                                                   "from 1 to",
		`StringFormatted("{} {}", 1)`:                               "no value for the field",
		`StringFormatted("{", 1)`:                                   "unmatched brace",
		`CharacterTable("Symmetric", 3).4a`:                         "no class named 4a",
		`Display(CharacterTable("Cyclic", 2), rec(chars := [[1]]))`: "2 classes",
	} {
		session.Fails(code, part)
	}
}

// A result that is kept for the next call must be immutable, or sorting it in place would change later answers.
func TestKeptResultsCannotBeChanged(t *testing.T) {
	session := celltest.New(t)
	session.Run(`G := SymmetricGroup(4);; P := SmallGroup(12, 1);; t := CharacterTable(P);; chi := Irr(t)[6];;
		hom := IdentityMapping(P);;
		Shared := function(x, y)
			if IsMutable(x) and IsIdenticalObj(x, y) then return true;
			elif IsRecord(x) then return ForAny(RecNames(x), name -> Shared(x.(name), y.(name)));
			fi;
			return IsList(x) and IsMutable(x) and not IsEmpty(x) and IsDenseList(x) and ForAny([1 .. Length(x)], i -> Shared(x[i], y[i]));
		end;;`)
	checked := 0
	for _, topic := range library.Topics() {
		for _, f := range topic.Functions {
			if topic.Name != "Groups" && topic.Name != "Characters" {
				continue
			}
			for _, args := range []string{"G", "P", "t", "chi", "hom", "G, G", "P, P", "G, 2", "t, 2"} {
				call := f.Name() + "(" + args + ")"
				shown, failure := session.Try(t.Context(), kernel.Cell{Code: "Print(Shared(" + call + ", " + call + "));", Script: true})
				if failure != nil {
					continue
				}
				if checked++; shown.Text.String() != "false" {
					t.Errorf("two calls of %s share a mutable result", call)
				}
			}
		}
	}
	if checked < 300 {
		t.Errorf("only %d calls were checked", checked)
	}
}
