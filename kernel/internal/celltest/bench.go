package celltest

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
)

// Binary builds the burnside command, or takes the one that BURNSIDE_BINARY names, and returns its path.
func Binary(tb testing.TB) string {
	tb.Helper()
	if path := os.Getenv("BURNSIDE_BINARY"); path != "" {
		return path
	}
	path := filepath.Join(tb.TempDir(), "burnside")
	build := exec.CommandContext(tb.Context(), "go", "build", "-o", path, "github.com/burnside-kernel/burnside")
	if complaints, err := build.CombinedOutput(); err != nil {
		tb.Fatalf("go build: %v\n%s", err, complaints)
	}
	return path
}

// A Job is a computation to time. Each side runs it once, in a new process, so all caches are cold.
type Job struct {
	// Setup runs before the clock starts.
	Setup string
	// Code is timed. It must force its whole result.
	Code string
	// Check runs after the clock stops. Its output, with that of Code, must be the same on both sides.
	Check string
	// Want, if set, is what that output must be.
	Want string
}

// A Timing is the wall-clock time of a job's Code, and the peak memory of its process where the system tells.
type Timing struct {
	Seconds, Megabytes float64
	Output             string
}

const timingMark = "\n@nanoseconds "

func (j Job) script() string {
	return fmt.Sprintf("%s\n;benchStart := NanosecondsSinceEpoch();;\n%s\n;benchTook := NanosecondsSinceEpoch() - benchStart;;\n%s\n;Print(%q, benchTook, \"\\n\");\n",
		j.Setup, j.Code, j.Check, timingMark)
}

func (j Job) time(b *testing.B, command *exec.Cmd) Timing {
	b.Helper()
	printed, mark, _ := strings.Cut(output(b, command), timingMark)
	nanoseconds, err := strconv.ParseFloat(strings.TrimSpace(mark), 64)
	if err != nil {
		b.Fatalf("no timing in the output: %s", abridged(printed))
	}
	if j.Want != "" {
		SameText(b, printed, j.Want)
	}
	return Timing{nanoseconds / 1e9, peakMegabytes(command.ProcessState), printed}
}

// InBurnside times the job in Burnside.
func (j Job) InBurnside(b *testing.B) Timing {
	b.Helper()
	return j.time(b, exec.CommandContext(b.Context(), Binary(b), "run", writeScript(b, j.script())))
}

// InGAP times the job in GAP.
func (j Job) InGAP(b *testing.B) Timing {
	b.Helper()
	return j.time(b, gapCommand(b, j.script()))
}

// Measure times a job that has no peer, and reports seconds and megabytes. Run benchmarks with -benchtime=1x.
func Measure(b *testing.B, job Job) Timing {
	b.Helper()
	timing := job.InBurnside(b)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(timing.Seconds, "s")
	b.ReportMetric(timing.Megabytes, "MB")
	return timing
}

// Compare times a job in Burnside and its counterpart, often the same job, in GAP.
// It checks that they print the same, and reports and returns how many times faster Burnside is.
func Compare(b *testing.B, ours, gaps Job) (speedup float64) {
	b.Helper()
	peer, timing := gaps.InGAP(b), Measure(b, ours)
	SameText(b, timing.Output, peer.Output)
	speedup = peer.Seconds / timing.Seconds
	b.ReportMetric(peer.Seconds, "GAP-s")
	b.ReportMetric(peer.Megabytes, "GAP-MB")
	b.ReportMetric(speedup, "x-GAP")
	return speedup
}
