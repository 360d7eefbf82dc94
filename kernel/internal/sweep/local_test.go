//go:build linux

package sweep_test

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/burnside-kernel/burnside/kernel"
	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
)

// gated logs each item that it starts, and holds those above 3 back until the file "go" exists.
const gated = `f := function(n)
  AppendTo("started", n, " ");
  while n > 3 and not IsExistingFile("go") do Sleep(1/50); od;
  return n^2;
end;;`

const squares = "[ 1, 4, 9, 16, 25, 36, 49, 64 ]"

func inFolder(t *testing.T) *celltest.Session {
	t.Helper()
	t.Chdir(t.TempDir())
	return celltest.New(t)
}

func write(t *testing.T, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}

// started returns the items that were started, in increasing order.
func started() string {
	log, _ := os.ReadFile("started")
	return strings.Join(slices.Sorted(strings.FieldsSeq(string(log))), " ")
}

func wantStarted(t *testing.T, want string) {
	t.Helper()
	if got := started(); got != want {
		t.Errorf("started the items %q, want %q", got, want)
	}
	_ = os.Remove("started")
}

func await(t *testing.T, what string, happened func() bool) {
	t.Helper()
	for deadline := time.Now().Add(2 * time.Minute); !happened(); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("waited in vain for %s", what)
		}
	}
}

func results(folder string) []string {
	paths, _ := filepath.Glob(folder + "/*.result")
	return paths
}

// workers returns the live worker processes whose working directory is this test's.
func workers() (pids []int) {
	here, _ := os.Getwd()
	entries, _ := os.ReadDir("/proc")
	for _, entry := range entries {
		pid, err := strconv.Atoi(entry.Name())
		command, _ := os.ReadFile("/proc/" + entry.Name() + "/cmdline")
		directory, _ := os.Readlink("/proc/" + entry.Name() + "/cwd")
		if err == nil && directory == here && strings.Contains(string(command), "sweep-worker") {
			pids = append(pids, pid)
		}
	}
	return pids
}

func killWorkers() {
	for _, pid := range workers() {
		_ = syscall.Kill(pid, syscall.SIGKILL)
	}
}

// inBackground starts a script. Calling finish waits for it, and returns its output or the name and message of its error.
func inBackground(ctx context.Context, s *celltest.Session, code string) (finish func() string) {
	ended := make(chan string, 1)
	go func() {
		if recording, failure := s.Try(ctx, kernel.Cell{Code: code, Script: true}); failure != nil {
			ended <- failure.Error()
		} else {
			ended <- recording.Text.String()
		}
	}()
	return func() string { return <-ended }
}

// startKernel runs a script in a process of its own, which the test is to kill.
func startKernel(t *testing.T, code string) (kill func()) {
	t.Helper()
	command := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^TestAsKernel$")
	command.Env = append(os.Environ(), "BURNSIDE_TEST_SCRIPT="+code)
	if err := command.Start(); err != nil {
		t.Fatal(err)
	}
	return func() {
		_ = command.Process.Kill()
		_ = command.Wait()
	}
}

func TestMain(m *testing.M) {
	if code := os.Getenv("BURNSIDE_TEST_SCRIPT"); code != "" {
		workspace, _ := kernel.NewWorkspace()
		fmt.Println(workspace.Execute(context.Background(), kernel.Cell{Code: code}, &celltest.Recording{}))
		return
	}
	os.Exit(m.Run())
}

func TestAgreesWithList(t *testing.T) {
	s := inFolder(t)
	s.Run(`offset := 10^30;; known := [];;
		fib := function(n) if n < 2 then return n; fi;
			if not IsBound(known[n]) then known[n] := fib(n - 1) + fib(n - 2); fi; return known[n]; end;;
		scaled := k -> n -> k * fib(n) + offset;; d := NewDictionary(1, true);; AddDictionary(d, 2, "two");`)
	for _, args := range []string{
		"[1 .. 90], scaled(1/3)", "[], fib", "[5,, 7], fib", `["a", "bc"], Length`, "[fib, scaled(2)], g -> g(9)",
		"[1, 2], n -> LookupDictionary(d, n)", "[1, 2], n -> ParList([1 .. n], fib)",
		"[1, 2], function(n) scratch := []; for i in [1 .. n] do Add(scratch, i); od; return scratch; end",
	} {
		s.Want("ParList("+args+")", s.Run("Print(List("+args+"));"))
	}
	s.Want(`ParList([1], n -> ValueOption("depth") : workers := 1)`, "[ fail ]")
	s.Want(`({} -> ParList([1], n -> ValueOption("depth")))(: depth := 3)`, "[ 3 ]")
}

func TestPrintsInTheOrderOfTheItems(t *testing.T) {
	got := inFolder(t).Run(`ParList([3, 2, 1], function(n) Sleep(n / 30); Print(n, "!"); return n; end : workers := 3);`)
	if got != "3!2!1!" {
		t.Errorf("got %q", got)
	}
}

func TestRandomDoesNotDependOnTheWorkers(t *testing.T) {
	draw := func(workers int) string {
		return celltest.New(t).Run(fmt.Sprintf("r := ParList([1, 1, 1], n -> Random(1, 10^20) : workers := %d);; Print(Length(Set(r)), r);", workers))
	}
	if one, three := draw(1), draw(3); one != three || one[0] != '3' {
		t.Errorf("one worker drew %s and three drew %s", one, three)
	}
}

func TestRefusalsComeBeforeAnythingStarts(t *testing.T) {
	s := inFolder(t)
	s.Run(gated + "count := 0;; log := [];; picture := Plot([1, 2], [3, 4]);;")
	write(t, "plain", "")
	for code, part := range map[string]string{
		"ParList([1], n -> [f(n), picture])":                             "the variable picture holds",
		"ParList([1, picture], f)":                                       "item 2 holds",
		"ParList([1], function(n) count := count + 1; return f(n); end)": "changes the variable count",
		"ParList([1], function(n) Add(log, n); return f(n); end)":        "changes the variable log",
		`ParList([1], f : cluster := "slurm")`:                           "needs checkpoint",
		`ParList([1], f : cluster := "pbs")`:                             `"slurm" or "local"`,
		`ParList([1], f : chekpoint := "c")`:                             "did you mean checkpoint",
		`ParList([1], f : checkpoint := "plain")`:                        "cannot make the checkpoint folder",
		`ParList([1], f : workers := 0)`:                                 "from 1 to",
	} {
		s.Fails(code, part)
	}
	wantStarted(t, "")
}

func TestAnErrorNamesItsItemAndKeepsTheRest(t *testing.T) {
	s := inFolder(t)
	_, _ = s.Try(t.Context(), kernel.Cell{Name: "In[1]", Code: "\ninverse := function(n)\n  return 1 / n;\nend;"})
	_, failure := s.Try(t.Context(), kernel.Cell{Code: `ParList([2, 0, 4, 0], n -> inverse(n) : checkpoint := "c")`})
	report := strings.Join(failure.Traceback, "\n")
	for _, part := range []string{"In[1], line 3, in inverse:\n    return 1 / n;\n           ^^^^^", "item 2 (0) failed: division by zero", "[ 4 ] failed too"} {
		if !strings.Contains(report, part) {
			t.Errorf("no %q in\n%s", part, report)
		}
	}
	if s.Want("lastParList", "[ 1/2,, 1/4 ]"); len(results("c")) != 2 {
		t.Errorf("stored %v", results("c"))
	}
}

func TestWorkersShareTheBudget(t *testing.T) {
	t.Setenv("BURNSIDE_MEMORY", "1GB")
	s := inFolder(t)
	s.Run("big := n -> Length(ListWithIdenticalEntries(6 * 10^7, n));")
	s.Fails("ParList([1 .. 4], big : workers := 4)", "memory budget")
}

func TestAKilledWorkerIsReplaced(t *testing.T) {
	s := inFolder(t)
	finish := inBackground(t.Context(), s, gated+"Print(ParList([1 .. 8], f : workers := 2));")
	await(t, "two held items", func() bool { return started() == "1 2 3 4 5" })
	killWorkers()
	write(t, "go", "")
	celltest.SameText(t, finish(), squares)
}

func TestAnItemThatKeepsLosingItsWorkerFails(t *testing.T) {
	finish := inBackground(t.Context(), inFolder(t), gated+"ParList([4], f);")
	for _, log := range []string{"4", "4 4", "4 4 4"} {
		await(t, "another attempt", func() bool { return started() == log })
		killWorkers()
	}
	if got := finish(); !strings.Contains(got, "item 1 (4) failed: its worker ended before it did, 3 times (signal: killed)") {
		t.Error(got)
	}
}

func TestResumesAfterAnInterruptOrAKill(t *testing.T) {
	const sweep = gated + `Print(ParList([1 .. 8], f : checkpoint := "c", workers := 2));`
	for name, start := range map[string]func(t *testing.T) (stop func()){
		"kill": func(t *testing.T) func() { return startKernel(t, sweep) },
		"interrupt": func(t *testing.T) func() {
			ctx, cancel := context.WithCancel(t.Context())
			finish := inBackground(ctx, celltest.New(t), sweep)
			return func() {
				if cancel(); !strings.HasPrefix(finish(), "KeyboardInterrupt") {
					t.Error("the sweep was not interrupted")
				}
			}
		},
	} {
		t.Run(name, func(t *testing.T) {
			s := inFolder(t)
			stop := start(t)
			await(t, "two held items", func() bool { return started() == "1 2 3 4 5" })
			stop()
			await(t, "the workers to end", func() bool { return len(workers()) == 0 })
			wantStarted(t, "1 2 3 4 5")
			write(t, "go", "")
			celltest.SameText(t, s.Run(sweep), squares)
			wantStarted(t, "4 5 6 7 8")
		})
	}
}

func TestOnlyChangesAreRecomputed(t *testing.T) {
	s := inFolder(t)
	write(t, "factor.g", "factor := 1;")
	s.Run(`shift := 0;; g := n -> n + shift;;
		f := function(n) AppendTo("started", n, " "); Read("factor.g"); return factor * g(n); end;;`)
	for _, step := range []struct{ change, list, want, started string }{
		{"", "[1, 2]", "[ 1, 2 ]", "1 2"},
		{"g := n ->  n+shift; # the same", "[2, 1]", "[ 2, 1 ]", ""},
		{"", "[1, 2, 3]", "[ 1, 2, 3 ]", "3"},
		{"shift := 10;", "[1, 2]", "[ 11, 12 ]", "1 2"},
		{"g := n -> n - shift;", "[1, 2]", "[ -9, -8 ]", "1 2"},
		{`PrintTo("factor.g", "factor := 2;");`, "[1, 2]", "[ -18, -16 ]", "1 2"},
	} {
		s.Run(step.change)
		s.Want("ParList("+step.list+`, f : checkpoint := "c")`, step.want)
		wantStarted(t, step.started)
	}
}

func TestDamagedFilesAreRecomputed(t *testing.T) {
	s := inFolder(t)
	const sweep = `ParList([1 .. 3], f : checkpoint := "c")`
	s.Run(gated + sweep)
	_ = os.Remove("started")
	paths := results("c")
	intact, _ := os.ReadFile(paths[0])
	other, _ := os.ReadFile(paths[1])
	flipped := slices.Clone(intact)
	flipped[len("burnside-checkpoint ")] ^= 2
	for _, damaged := range [][]byte{nil, intact[:len(intact)-1], flipped, other} {
		write(t, paths[0], string(damaged))
		if s.Want(sweep, "[ 1, 4, 9 ]"); len(started()) != 1 {
			t.Errorf("recomputed %q, want one item", started())
		}
		_ = os.Remove("started")
	}
}

// A limit on the size of files makes writes fail as they do on a full disk, and needs no privileges.
func TestAFullDiskLosesNothing(t *testing.T) {
	s := inFolder(t)
	s.Run(`f := n -> List([1 .. 10^n], x -> x);; ParList([1], f : checkpoint := "c");`)
	var limit syscall.Rlimit
	_ = syscall.Getrlimit(syscall.RLIMIT_FSIZE, &limit)
	_ = syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: 1 << 20, Max: limit.Max})
	s.Fails(`ParList([1, 6], f : checkpoint := "c")`, "could not be stored")
	_ = syscall.Setrlimit(syscall.RLIMIT_FSIZE, &limit)
	if entries, _ := os.ReadDir("c"); len(entries) != 1 {
		t.Errorf("the folder holds %v, want the one earlier result", entries)
	}
	s.Want(`List(ParList([1, 6], f : checkpoint := "c"), Length)`, "[ 10, 1000000 ]")
}
