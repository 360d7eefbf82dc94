package irrtest

import (
	"fmt"
	"math"
	"testing"

	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
)

// A target names a GAP expression for a permutation group.
type target struct{ name, group string }

// fromGenerators times a table from the bare generators that GAP gives the group.
func fromGenerators(b *testing.B, group string) celltest.Job {
	b.Helper()
	return celltest.Job{
		Setup: "gens := " + celltest.GAP(b, "Print(GeneratorsOfGroup("+group+"));") + ";;",
		Code:  "irr := Irr(Group(gens));; degrees := List(irr, chi -> chi[1]);; zeros := Sum(irr, chi -> Number(chi, x -> x = 0));;",
		Check: "Print(SortedList(degrees), zeros);",
	}
}

// compareAll runs each target, and then the further jobs, beside GAP. It reports the
// geometric mean and the least of the ratios as a benchmark of their own.
func compareAll(b *testing.B, targets []target, further map[string]celltest.Job) {
	b.Helper()
	b.Setenv("BURNSIDE_BINARY", celltest.Binary(b))
	logarithms, least, count := 0.0, math.Inf(1), 0
	compare := func(b *testing.B, job celltest.Job) {
		b.Helper()
		// GAP's Irr consults the libraries of groups that an ordinary session has loaded.
		gaps := job
		gaps.Setup = `LoadPackage("smallgrp", false);; LoadPackage("primgrp", false);; LoadPackage("transgrp", false);; ` + job.Setup
		speedup := celltest.Compare(b, job, gaps)
		logarithms, least, count = logarithms+math.Log(speedup), min(least, speedup), count+1
	}
	for _, t := range targets {
		b.Run(t.name, func(b *testing.B) { compare(b, fromGenerators(b, t.group)) })
	}
	for name, job := range further {
		b.Run(name, func(b *testing.B) { compare(b, job) })
	}
	if count == 0 {
		return
	}
	b.Run(fmt.Sprintf("GeometricMeanOf%d", count), func(b *testing.B) {
		b.ReportMetric(0, "ns/op")
		b.ReportMetric(math.Exp(logarithms/float64(count)), "x-GAP")
		b.ReportMetric(least, "least-x-GAP")
	})
}

func BenchmarkIrr(b *testing.B) {
	compareAll(b, []target{
		{"M12", "MathieuGroup(12)"},
		{"M24", "MathieuGroup(24)"},
		{"Sp6(2)", "PSp(6, 2)"},
		{"U4(3)", "PSU(4, 3)"},
		{"L3(7)", "PSL(3, 7)"},
		{"A13", "AlternatingGroup(13)"},
		{"S4wrS4", "WreathProduct(SymmetricGroup(4), SymmetricGroup(4))"},
		{"Sylow2OfS16", "SylowSubgroup(SymmetricGroup(16), 2)"},
	}, map[string]celltest.Job{"Order64": {
		Code: `tables := List([1 .. 267], i -> Irr(SmallGroup(64, i)));;
			zeros := List(tables, irr -> Sum(irr, chi -> Number(chi, x -> x = 0)));;`,
		Check: "Print(zeros, List(tables, Length));",
	}})
}

// Further groups of the same kinds.
func BenchmarkIrrOfOtherGroups(b *testing.B) {
	compareAll(b, []target{
		{"M22", "MathieuGroup(22)"},
		{"J2", `SimpleGroup("J2")`},
		{"L2(31)", "PSL(2, 31)"},
		{"U3(4)", "PSU(3, 4)"},
		{"Sp4(4)", "PSp(4, 4)"},
		{"Sz(8)", "Sz(IsPermGroup, 8)"},
		{"S3wrS5", "WreathProduct(SymmetricGroup(3), SymmetricGroup(5))"},
		{"Sylow2OfM24", "SylowSubgroup(MathieuGroup(24), 2)"},
	}, nil)
}

func BenchmarkIrrG25(b *testing.B) {
	celltest.Measure(b, celltest.Job{
		Code:  g25 + "irr := Irr(G);;",
		Check: "Print([Length(irr), Sum(irr, chi -> chi[1]^2)]);",
		Want:  "[44, 5859000000]",
	})
}
