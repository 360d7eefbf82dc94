package library_test

import (
	"bytes"
	"context"
	"encoding/json"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/burnside-kernel/burnside/kernel"
	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
)

// Awkward cells run in a process of their own, so that one that kills or hangs it can be named.

const (
	subjectVariable = "BURNSIDE_TEST_SUBJECT"
	interrupted     = "KeyboardInterrupt"
	callTime        = 50 * time.Millisecond
	// An interrupted cell that takes this long to end counts as a hang. It leaves room for a busy machine.
	hangTime = 30 * time.Second
)

// An outcome is the error that a cell ended in, if any.
type outcome = kernel.CellError

// tryApart runs the cells, and reports those that panic, hang or end the process.
func tryApart(t *testing.T, cells []string) map[string]outcome {
	t.Helper()
	program, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	outcomes, folder, reported := map[string]outcome{}, t.TempDir(), map[string]bool{}
	for len(cells) > 0 {
		input, err := json.Marshal(cells[:min(len(cells), 2000)])
		if err != nil {
			t.Fatal(err)
		}
		var stderr bytes.Buffer
		subject := exec.CommandContext(t.Context(), program, "-test.run=^TestLongAwkwardOperands$")
		// With no PATH and no other folder, a cell can start no program but a worker, and write nowhere else.
		subject.Env = []string{subjectVariable + "=1", "BURNSIDE_MEMORY=400MB", "GOMAXPROCS=2", "PATH=", "HOME=" + folder, "TMPDIR=" + folder}
		subject.Dir, subject.Stdin, subject.Stderr = folder, bytes.NewReader(input), &stderr
		output, err := subject.Output()
		decoder, left := json.NewDecoder(bytes.NewReader(output)), len(cells)
		for o := (outcome{}); decoder.Decode(&o) == nil; o, cells = (outcome{}), cells[1:] {
			outcomes[cells[0]] = o
			if place := strings.Join(o.Traceback[max(0, len(o.Traceback)-9):], "\n"); o.Name == "InternalError" && !reported[o.Message] {
				reported[o.Message] = true
				t.Errorf("%s\n%s", cells[0], place)
			}
		}
		switch {
		case len(cells) == 0:
		case err != nil:
			t.Errorf("%s\nended the process: %v\n%.3000s", cells[0], err, &stderr)
			cells = cells[1:]
		case len(cells) == left:
			t.Fatalf("the process ran no cell: %s", output)
		}
	}
	return outcomes
}

// serveCells is the other end of tryApart. It stops early if a cell leaves work running.
func serveCells(t *testing.T) {
	t.Helper()
	var cells []string
	if err := json.NewDecoder(os.Stdin).Decode(&cells); err != nil {
		t.Fatal(err)
	}
	var s *celltest.Session
	idle, encoder := runtime.NumGoroutine(), json.NewEncoder(os.Stdout)
	for _, code := range cells {
		if s == nil {
			s = celltest.New(t)
			s.Run(awkwardHelpers)
		}
		o := attempt(s, code)
		if err := encoder.Encode(o); err != nil {
			t.Fatal(err)
		}
		if o.Name == interrupted || o.Name == "LimitError" {
			// Its variables may fill the budget.
			s = nil
			for waited := time.Now(); runtime.NumGoroutine() > idle; time.Sleep(time.Millisecond) {
				if time.Since(waited) > time.Second {
					return
				}
			}
		}
	}
}

var attempt = func(s *celltest.Session, code string) outcome {
	ctx, cancel := context.WithTimeout(context.Background(), callTime)
	defer cancel()
	defer time.AfterFunc(hangTime, func() { panic("the cell does not end when it is interrupted") }).Stop()
	if _, failure := s.Try(ctx, kernel.Cell{Code: code}); failure != nil {
		return *failure
	}
	return outcome{}
}
