package library_test

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
)

// BenchmarkScaling runs each computation at a usual n and at one where the job is about
// ten times as large. It reports by what factors the job, the time and the memory grow.
func BenchmarkScaling(b *testing.B) {
	for _, c := range []struct {
		name           string
		usual, tenfold int
		code, jobSize  string
	}{
		{"TableStatistics", 40, 47, `s := CharacterTableStatistics(CharacterTable("Symmetric", n));`, "s.entries"},
		{"Doubles", 18, 21, "s := IndicatorSummary(DoubleIndicators(SymmetricGroup(n)));", "Sum(s, x -> x.count)"},
		{"Blocks", 90, 118, "es := BlockIdempotents(SymmetricGroup(n), GF(2));", "Length(es) * NrRestrictedPartitions(n, [1, 3 .. n - 1])"},
		{"Foulkes", 9, 10, "r := FoulkesCheck(n + 1, n - 1);", "r.compared"},
		{"Representations", 28, 32, `G := SylowSubgroup(SymmetricGroup(n), 2);
			matrices := List(IrreducibleRepresentations(G), rep -> List(Pcgs(G), g -> Image(rep, g)));`,
			"Sum(matrices, m -> Length(m) * Length(m[1]))"},
	} {
		b.Run(c.name, func(b *testing.B) {
			run := func(n int) (celltest.Timing, float64) {
				timing := celltest.Job{Setup: fmt.Sprintf("n := %d;", n), Code: c.code, Check: "Print(" + c.jobSize + ");"}.InBurnside(b)
				size, err := strconv.ParseFloat(strings.TrimSpace(timing.Output), 64)
				if err != nil {
					b.Fatal(err)
				}
				return timing, size
			}
			usual, usualSize := run(c.usual)
			large, largeSize := run(c.tenfold)
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(largeSize/usualSize, "x-job")
			b.ReportMetric(large.Seconds/usual.Seconds, "x-time")
			b.ReportMetric(large.Megabytes/usual.Megabytes, "x-memory")
		})
	}
}
