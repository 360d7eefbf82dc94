package doubles_test

import (
	"fmt"
	"testing"

	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
)

func compareWithOracle(b *testing.B, group string) {
	b.Helper()
	setup, check := "G := "+group+";;", "Print(Collected(List(r, Collected)));"
	celltest.Compare(b,
		celltest.Job{Setup: setup, Code: "r := DoubleIndicators(G);; s := IndicatorSummary(r);;", Check: check},
		celltest.Job{Setup: gapSetup + read(b, oracle) + setup, Code: "r := DoubleIndicatorsByClasses(G, DivisorsInt(Exponent(G)));;", Check: check})
}

func BenchmarkDoubleS12(b *testing.B) { compareWithOracle(b, "SymmetricGroup(12)") }

func BenchmarkDoubleM24(b *testing.B) { compareWithOracle(b, "MathieuGroup(24)") }

// BenchmarkDoubleSymmetric streams all indicators. It checks the number of modules, by
// its generating function, and that no indicator is negative.
func BenchmarkDoubleSymmetric(b *testing.B) {
	for _, n := range []int{18, 20, 24} {
		b.Run(fmt.Sprint("S", n), func(b *testing.B) {
			celltest.Measure(b, celltest.Job{
				Setup: fmt.Sprintf(`n := %d;; modules := [1];;
					for k in [1 .. n] do modules[k + 1] := Sum([1 .. k], j -> Sum(DivisorsInt(j), d -> d * Sum(DivisorsInt(d))) * modules[k + 1 - j]) / k; od;`, n),
				Code:  "s := IndicatorSummary(DoubleIndicators(SymmetricGroup(n)));;",
				Check: "Print([ForAll(s, x -> x.count = modules[n + 1]), Sum(s, x -> x.negative)]);",
				Want:  "[ true, 0 ]",
			})
		})
	}
}

func BenchmarkIsFSZG25(b *testing.B) {
	celltest.Measure(b, celltest.Job{Code: read(b, g25) + "Print(IsFSZ(G));", Want: "false"})
}

func BenchmarkDoubleG25Table1(b *testing.B) {
	celltest.Measure(b, celltest.Job{Code: read(b, g25) + "r := DoubleIndicators(G);;", Check: table1 + "Print(ours(r) = paper);", Want: "true"})
}
