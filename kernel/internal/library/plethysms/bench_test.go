package plethysms_test

import (
	"bufio"
	"fmt"
	"os/exec"
	"testing"
	"time"

	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
)

func BenchmarkFoulkesHoweKernel(b *testing.B) {
	celltest.Measure(b, celltest.Job{
		Code:  "M := FoulkesHoweMatrix(5, 5);; K := NullspaceMat(M);;",
		Check: "Print([Length(M), Length(K), IsZero(K * M)]);",
		Want:  "[ 1856, 15, true ]",
	})
}

// measureConjecture checks every case m >= n up to m = 40 that meets a condition.
func measureConjecture(b *testing.B, condition string) {
	b.Helper()
	celltest.Measure(b, celltest.Job{
		Setup: "cases := Filtered(Cartesian([1 .. 40], [1 .. 40]), c -> CallFuncList({m, n} -> m >= n and (" + condition + "), c));;",
		Code:  "holds := List(cases, c -> FoulkesCheck(c[1], c[2]).holds);;",
		Check: "Print(Set(holds));",
		Want:  "[ true ]",
	})
}

func BenchmarkFoulkesPaperRange(b *testing.B) {
	measureConjecture(b, "m <= 14 and n <= 4 or m <= 12 and m + n <= 17")
}

func BenchmarkFoulkesUpTo19(b *testing.B) { measureConjecture(b, "m + n <= 19") }

// BenchmarkFoulkesReach times the cases with each further sum. The last two take minutes and gigabytes.
func BenchmarkFoulkesReach(b *testing.B) {
	last := 21
	if celltest.Long() {
		last = 23
	}
	for sum := 20; sum <= last; sum++ {
		b.Run(fmt.Sprint(sum), func(b *testing.B) { measureConjecture(b, fmt.Sprint("m + n = ", sum)) })
	}
}

func BenchmarkPlethysm66(b *testing.B) {
	const force = "squares := Sum(e, pair -> pair[2]^2);;"
	ours := celltest.Job{Code: "e := Plethysm([6], [6]);; " + force, Check: "Print(squares, e);"}
	gaps := celltest.Job{Setup: testdata(b, "complete.g"), Code: "e := CompletePlethysm(6, 6);; " + force, Check: ours.Check}
	gap, timing := gaps.InGAP(b), celltest.Measure(b, ours)
	celltest.SameText(b, timing.Output, gap.Output)
	b.ReportMetric(gap.Seconds, "GAP-s")
	b.ReportMetric(gap.Seconds/timing.Seconds, "x-GAP")
	// Only the faster peer matters, so Sage gets as long as GAP took.
	seconds, finished := timeSage(b, time.Duration(gap.Seconds*float64(time.Second)))
	unit := "Sage-s"
	if !finished {
		unit = "Sage-s-at-least"
	}
	b.ReportMetric(seconds, unit)
	b.ReportMetric(min(seconds, gap.Seconds)/timing.Seconds, "x-faster-peer")
}

// timeSage returns the seconds that Sage takes for h_6[h_6], or the limit if it is stopped there.
func timeSage(b *testing.B, limit time.Duration) (seconds float64, finished bool) {
	b.Helper()
	command := exec.CommandContext(b.Context(), "python3", "-B", "testdata/complete.py")
	output, err := command.StdoutPipe()
	if err != nil {
		b.Fatal(err)
	}
	if err := command.Start(); err != nil {
		b.Skip("python3 is not installed")
	}
	defer func() { _ = command.Wait() }()
	lines := bufio.NewScanner(output)
	if !lines.Scan() {
		b.Skip("Sage is not installed: python3 needs passagemath-combinat and passagemath-modules")
	}
	timer := time.AfterFunc(limit, func() { _ = command.Process.Kill() })
	lines.Scan()
	if !timer.Stop() {
		return limit.Seconds(), false
	}
	var terms int
	if _, err := fmt.Sscan(lines.Text(), &seconds, &terms); err != nil || terms != 2002 {
		b.Fatalf("Sage printed %q", lines.Text())
	}
	return seconds, true
}

func BenchmarkRationalMatrices(b *testing.B) {
	const setup = `seed := 1;;
		next := function() seed := (seed * 48271) mod 2147483647; return seed mod 199 - 99; end;;
		a := List([1 .. 121], i -> List([1 .. 120], j -> next()));; square := a{[1 .. 120]};;`
	for _, c := range []struct{ name, code string }{
		{"Rank", "RankMat(a)"}, {"Nullspace", "NullspaceMat(a)"},
		{"Determinant", "DeterminantMat(square)"}, {"Solution", "SolutionMat(square, a[121])"},
	} {
		b.Run(c.name, func(b *testing.B) {
			job := celltest.Job{Setup: setup, Code: "result := " + c.code + ";;", Check: "Print(result);"}
			celltest.Compare(b, job, job)
		})
	}
}
