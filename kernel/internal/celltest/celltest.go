// Package celltest runs cells for tests and benchmarks, in Burnside and in GAP.
package celltest

import (
	"context"
	"errors"
	"strings"
	"testing"
	"time"
	"unicode"

	"github.com/burnside-kernel/burnside/display"
	"github.com/burnside-kernel/burnside/kernel"
)

// A Session is a workspace that collects what its cells show.
type Session struct {
	*kernel.Workspace
	tb testing.TB
}

// New returns a session with no variables.
func New(tb testing.TB) *Session {
	tb.Helper()
	workspace, err := kernel.NewWorkspace()
	if err != nil {
		tb.Fatal(err)
	}
	return &Session{workspace, tb}
}

// A Recording is what a cell showed.
type Recording struct {
	// Text is what it printed, with the text form of each display on lines of its own.
	Text    strings.Builder
	Bundles []display.Bundle
	Reports []*kernel.Progress
}

// Stream implements kernel.Output.
func (r *Recording) Stream(_, text string) { r.Text.WriteString(text) }

// Display implements kernel.Output.
func (r *Recording) Display(bundle display.Bundle) {
	r.Bundles = append(r.Bundles, bundle)
	r.Text.WriteString(bundle["text/plain"].(string) + "\n")
}

// Result implements kernel.Output.
func (r *Recording) Result(bundle display.Bundle) { r.Display(bundle) }

// Progress implements kernel.Output.
func (r *Recording) Progress(report *kernel.Progress) { r.Reports = append(r.Reports, report) }

// Try runs a cell, and returns what it showed and its error or nil.
func (s *Session) Try(ctx context.Context, cell kernel.Cell) (*Recording, *kernel.CellError) {
	if cell.Name == "" {
		cell.Name = "cell"
	}
	var recording Recording
	failure, _ := errors.AsType[*kernel.CellError](s.Execute(ctx, cell, &recording))
	return &recording, failure
}

func (s *Session) mustRun(cell kernel.Cell) *Recording {
	s.tb.Helper()
	recording, failure := s.Try(s.tb.Context(), cell)
	if failure != nil {
		s.tb.Fatalf("%s\n%s", abridged(recording.Text.String()), strings.Join(failure.Traceback, "\n"))
	}
	return recording
}

// Run runs code as a script, which must succeed, and returns what it printed.
func (s *Session) Run(code string) string {
	s.tb.Helper()
	return s.mustRun(kernel.Cell{Code: code, Script: true}).Text.String()
}

// Show runs a cell, which must succeed and display something, and returns its last display.
func (s *Session) Show(code string) display.Bundle {
	s.tb.Helper()
	bundles := s.mustRun(kernel.Cell{Code: code}).Bundles
	if len(bundles) == 0 {
		s.tb.Fatalf("%s displayed nothing", code)
	}
	return bundles[len(bundles)-1]
}

// Want checks what Print writes for an expression, white space aside.
func (s *Session) Want(expression, want string) {
	s.tb.Helper()
	if got := s.Run("Print(" + expression + ");"); Squeeze(got) != Squeeze(want) {
		s.tb.Errorf("%s\n got: %s\nwant: %s", expression, abridged(got), abridged(want))
	}
}

// Fails checks that code ends in an error whose message holds part, and that is not a fault in Burnside.
func (s *Session) Fails(code, part string) {
	s.tb.Helper()
	switch _, failure := s.Try(s.tb.Context(), kernel.Cell{Code: code}); {
	case failure == nil:
		s.tb.Errorf("%s: no error, want one with %q", abridged(code), part)
	case failure.Name == "InternalError" || !strings.Contains(failure.Message, part):
		s.tb.Errorf("%s: want an error with %q, got\n%s", abridged(code), part, strings.Join(failure.Traceback, "\n"))
	}
}

// Interrupt runs code, which must still be running after the delay, interrupts it, and checks that it ends so.
func (s *Session) Interrupt(code string, delay time.Duration) {
	s.tb.Helper()
	ctx, cancel := context.WithCancel(s.tb.Context())
	defer cancel()
	defer time.AfterFunc(delay, cancel).Stop()
	if _, failure := s.Try(ctx, kernel.Cell{Code: code, Script: true}); failure == nil || failure.Name != "KeyboardInterrupt" {
		s.tb.Errorf("%s: want an interrupt, got %v", abridged(code), failure)
	}
}

// Squeeze removes white space, and the backslashes with which GAP breaks long lines.
func Squeeze(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) {
			return -1
		}
		return r
	}, strings.ReplaceAll(text, "\\\n", ""))
}

func abridged(text string) string {
	if len(text) > 2000 {
		return text[:2000] + "..."
	}
	return text
}
