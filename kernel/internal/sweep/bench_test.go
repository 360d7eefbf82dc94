package sweep_test

import (
	"testing"

	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
)

// BenchmarkParList sets ParList beside List, on items that each use one core.
func BenchmarkParList(b *testing.B) {
	const setup = `f := function(n) local s, i; s := 0; for i in [1 .. 10^7] do s := (s + i * n) mod 251; od; return s; end;`
	sequential := celltest.Job{Setup: setup, Code: "r := List([1 .. 40], f);", Check: "Print(r);"}.InBurnside(b)
	parallel := celltest.Measure(b, celltest.Job{Setup: setup, Code: "r := ParList([1 .. 40], f);", Check: "Print(r);", Want: sequential.Output})
	b.ReportMetric(sequential.Seconds, "List-s")
	b.ReportMetric(sequential.Seconds/parallel.Seconds, "x-List")
}

// BenchmarkParListOverhead times items that take no time themselves.
func BenchmarkParListOverhead(b *testing.B) {
	const items = 10_000
	for name, options := range map[string]string{"Plain": "", "Checkpoint": ` : checkpoint := "` + b.TempDir() + `"`} {
		b.Run(name, func(b *testing.B) {
			timing := celltest.Measure(b, celltest.Job{Code: "r := ParList([1 .. 10000], n -> n" + options + ");", Check: "Print(Sum(r));", Want: "50005000"})
			b.ReportMetric(1000*timing.Seconds/items, "ms/item")
		})
	}
}
