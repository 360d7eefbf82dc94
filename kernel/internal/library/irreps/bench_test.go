package irreps_test

import (
	"fmt"
	"testing"

	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
)

// compareOver times all representations of a permutation group, with the matrices of a whole pcgs.
// GAP has its fastest way: it is given a pc group, and only reads the matrices that it has stored.
func compareOver(b *testing.B, group string, q int) {
	b.Helper()
	job := func(setup, matrices string) celltest.Job {
		return celltest.Job{
			Setup: "G := " + setup + ";;",
			Code:  fmt.Sprintf("matrices := List(IrreducibleRepresentations(G, GF(%d)), rep -> %s);;", q, matrices),
			Check: "Print(Collected(List(matrices, m -> [Length(m), Length(m[1])])));",
		}
	}
	celltest.Compare(b, job(group, "List(Pcgs(G), g -> Image(rep, g))"),
		job("Image(IsomorphismPcGroup("+group+"))", "MappingGeneratorsImages(rep)[2]"))
}

func BenchmarkRepresentationsSylow2OfS16(b *testing.B) {
	compareOver(b, "SylowSubgroup(SymmetricGroup(16), 2)", 3)
}

func BenchmarkRepresentationsSylow3OfS18(b *testing.B) {
	compareOver(b, "SylowSubgroup(SymmetricGroup(18), 3)", 2)
}

func BenchmarkRepresentationsC5WrC5(b *testing.B) {
	compareOver(b, "WreathProduct(CyclicGroup(IsPermGroup, 5), CyclicGroup(IsPermGroup, 5))", 2)
}

func BenchmarkRepresentationsC101(b *testing.B) {
	celltest.Measure(b, celltest.Job{
		Setup: "G := CyclicGroup(101);;",
		Code:  "matrices := List(IrreducibleRepresentations(G, GF(2)), rep -> G.1^rep);;",
		Check: "Print(List(matrices, Length), IsOne(matrices[2]^101));",
		Want:  "[ 1, 100 ] true",
	})
}

// The matrices of all 31 pc generators are kept, each as a column and an exponent for every row.
func BenchmarkRepresentationsSylow2OfS32(b *testing.B) {
	celltest.Measure(b, celltest.Job{
		Setup: "G := SylowSubgroup(SymmetricGroup(32), 2);;",
		Code:  "matrices := List(IrreducibleRepresentations(G), rep -> List(Pcgs(G), g -> Image(rep, g)));;",
		Check: "Print([Length(matrices), Sum(matrices, m -> Length(m[1])^2) = 2^31]);",
		Want:  "[ 26795, true ]",
	})
}
