package sweep_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
)

func TestGroupsAndTablesTravel(t *testing.T) {
	s := celltest.New(t)
	s.Run(`groups := [MathieuGroup(11), SymmetricGroup(5), SL(2, 5), SmallGroup(48, 30), Centralizer(SymmetricGroup(7), (1,2)(3,4)),
		SylowSubgroup(GL(3, 3), 2), DirectProduct(AlternatingGroup(4), CyclicGroup(IsPermGroup, 3))];;`)
	for _, f := range []string{
		"IdFunc", "DerivedSubgroup", "GeneratorsOfGroup", "ConjugacyClasses", "Irr",
		"G -> List(ConjugacyClasses(G), Representative)", "G -> Irr(G)[2]^2", "G -> DoubleIndicators(G, [2, 3])",
	} {
		s.Want("ParList(groups, "+f+") = List(groups, "+f+")", "true")
	}
	s.Run("G := groups[4];; t := CharacterTable(G);;")
	s.Want("ForAll(ParList(Irr(t), chi -> chi * chi), chi -> IsIdenticalObj(UnderlyingCharacterTable(chi), t))", "true")
	s.Want("ParList(G, g -> g^G.1) = List(G, g -> g^G.1)", "true")
	s.Want(`List(ParList([4, 5], n -> CharacterTable("Symmetric", n)), SizesCentralizers)[1]`, "[ 24, 4, 8, 3, 4 ]")
}

// Each testdata/checkpoint-N holds what format version N stored for its sweep.g.
// The samples must never be rewritten: they stand for the folders that users have.
func TestStoredCheckpointsStillOpen(t *testing.T) {
	samples, _ := filepath.Glob("testdata/checkpoint-*")
	if len(samples) == 0 {
		t.Fatal("no samples")
	}
	for _, sample := range samples {
		t.Run(filepath.Base(sample), func(t *testing.T) {
			folder := t.TempDir()
			if err := os.CopyFS(folder, os.DirFS(sample)); err != nil {
				t.Fatal(err)
			}
			t.Chdir(folder)
			s := celltest.New(t)
			s.Run(`Read("sweep.g");`)
			s.Want(`IsExistingFile("computed")`, "false")
			s.Want("Filtered([1 .. Length(makers)], i -> not same(stored[i], makers[i]()))", "[ ]")
		})
	}
}
