//go:build linux

package sweep_test

import (
	"context"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
)

const onSlurm = gated + `Print(ParList([1 .. 8], f : cluster := "slurm", checkpoint := "c"));`

// The test cluster's arrays have at most 6 tasks, so the items 7 and 8 follow 1 and 2.
const allHeld = "1 2 3 4 5 6 7 8"

func inCluster(t *testing.T) *celltest.Session {
	t.Helper()
	if os.Getenv("BURNSIDE_TEST_SLURM") == "" {
		t.Skip("the Slurm test cluster is not running; testdata/with-slurm starts it, as root")
	}
	return inFolder(t)
}

func slurm(t *testing.T, program string, args ...string) []string {
	t.Helper()
	output, err := exec.CommandContext(t.Context(), program, args...).Output()
	if err != nil {
		t.Fatalf("%s: %v", program, err)
	}
	return strings.Fields(string(output))
}

func liveTasks(t *testing.T) []string {
	t.Helper()
	return slurm(t, "squeue", "--noheader", "--array", "--states=PENDING,RUNNING", "--format=%i")
}

func awaitHeld(t *testing.T) {
	t.Helper()
	await(t, "the held items", func() bool { return started() == allHeld && len(liveTasks(t)) == 5 })
}

func TestSlurmTakesOptionsAndOddPaths(t *testing.T) {
	s := inCluster(t)
	const folder = `a b; touch pwned $(touch pwned) %j 'q'`
	finish := inBackground(t.Context(), s, gated+`Print(ParList([4], f : cluster := "slurm", checkpoint := "`+folder+`",
		partition := "main", account := "x;touch pwned", time := "0:07:00", memory := "300M", cores := 2));`)
	await(t, "the item", func() bool { return started() == "4" })
	if got := strings.Join(slurm(t, "squeue", "--noheader", "--states=RUNNING", "--format=%P|%a|%l|%m|%C"), " "); got != "main|x;touch pwned|7:00|300M|2" {
		t.Errorf("the job has %s", got)
	}
	write(t, "go", "")
	celltest.SameText(t, finish(), "[ 16 ]")
	if _, err := os.Stat("pwned"); err == nil {
		t.Error("the user's text ran as a command")
	}
	s.Fails(`ParList([1], f : cluster := "slurm", checkpoint := "c", partition := "none")`, "nvalid partition")
}

func TestSlurmRetriesCancelledAndKilledTasks(t *testing.T) {
	finish := inBackground(t.Context(), inCluster(t), onSlurm)
	awaitHeld(t)
	slurm(t, "scancel", liveTasks(t)[0])
	await(t, "the cancelled task to end", func() bool { return len(workers()) < 5 })
	killWorkers()
	write(t, "go", "")
	celltest.SameText(t, finish(), squares)
	wantStarted(t, "1 2 3 4 4 5 5 6 6 7 7 8 8")
}

func TestSlurmGivesUpOnAnItemAndKeepsTheRest(t *testing.T) {
	s := inCluster(t)
	finish := inBackground(t.Context(), s, gated+`ParList([4, 2], f : cluster := "slurm", checkpoint := "c");`)
	for _, log := range []string{"2 4", "2 4 4", "2 4 4 4"} {
		await(t, "another attempt", func() bool { return started() == log && len(results("c")) == 1 })
		killWorkers()
	}
	if got := finish(); !strings.Contains(got, "item 1 (4) failed: its worker ended before it did, 3 times (FAILED") {
		t.Error(got)
	}
	s.Want("lastParList", "[ , 4 ]")
}

func TestSlurmReportsAnErrorInTheFunction(t *testing.T) {
	s := inCluster(t)
	s.Fails(`ParList([2, 0], n -> 1 / n : cluster := "slurm", checkpoint := "c")`, "item 2 (0) failed: division by zero")
	s.Want("lastParList", "[ 1/2 ]")
}

func TestAnInterruptCancelsTheJobs(t *testing.T) {
	s := inCluster(t)
	ctx, cancel := context.WithCancel(t.Context())
	finish := inBackground(ctx, s, onSlurm)
	awaitHeld(t)
	if cancel(); !strings.HasPrefix(finish(), "KeyboardInterrupt") {
		t.Error("the sweep was not interrupted")
	}
	await(t, "the jobs to end", func() bool { return len(liveTasks(t)) == 0 && len(workers()) == 0 })
	wantStarted(t, allHeld)
	write(t, "go", "")
	celltest.SameText(t, s.Run(onSlurm), squares)
	wantStarted(t, "4 5 6 7 8")
}

func TestANewKernelFindsTheRunningJobs(t *testing.T) {
	s := inCluster(t)
	kill := startKernel(t, onSlurm)
	awaitHeld(t)
	kill()
	finish := inBackground(t.Context(), s, onSlurm)
	// A kernel that did not find the jobs would submit the items again by now.
	time.Sleep(2 * time.Second)
	write(t, "go", "")
	celltest.SameText(t, finish(), squares)
	wantStarted(t, allHeld)
}
