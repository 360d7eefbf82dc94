// Package kernel runs cells in a [Workspace], and serves one to Jupyter.
package kernel

import (
	"context"
	"errors"
	"sync"
	"time"

	"github.com/burnside-kernel/burnside/algebra/work"
	"github.com/burnside-kernel/burnside/display"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library"
	"github.com/burnside-kernel/burnside/kernel/internal/library/view"
	"github.com/burnside-kernel/burnside/kernel/internal/syntax"
)

// A Workspace holds a user's variables and runs cells on them, one at a time.
type Workspace struct {
	// busy is held while the thread or the variables are in use.
	busy     sync.Mutex
	thread   *interp.Thread
	budget   int64
	measured bool
}

// A Cell is code to run.
type Cell struct {
	// Name is what tracebacks call the code, such as "In[3]" or a path.
	Name string
	Code string
	// Script runs the code as GAP's Read does: only what it prints or displays is shown.
	Script bool
}

// Output receives what a cell shows, in order. Its methods are never called concurrently.
// If it has a method EndStatement(measured bool), that is told after each statement
// whether what the statement showed depends on the clock.
type Output interface {
	// Stream takes valid UTF-8 for "stdout" or "stderr".
	Stream(name, text string)
	// Display takes a value that is shown before the end of the cell.
	Display(display.Bundle)
	// Result takes the value of the cell's last statement.
	Result(display.Bundle)
	// Progress is called a few times a second once a cell has run for a second, and then with nil.
	Progress(*Progress)
}

// ErrQuit is returned for a cell that reaches QUIT.
var ErrQuit = interp.ErrQuit

// NewWorkspace returns a workspace with no variables. It fails if BURNSIDE_MEMORY is not a size.
func NewWorkspace() (*Workspace, error) {
	budget, err := memoryBudget()
	if err != nil {
		return nil, err
	}
	return &Workspace{thread: interp.NewThread(library.NewGlobals()), budget: budget}, nil
}

// Close waits for a running cell and drops the variables.
func (w *Workspace) Close() {
	w.busy.Lock()
	defer w.busy.Unlock()
	w.thread = interp.NewThread(library.NewGlobals())
}

// Execute runs a cell until it ends or ctx does. It returns nil, ErrQuit or a
// *CellError. Whatever was assigned before an error stays assigned.
func (w *Workspace) Execute(ctx context.Context, cell Cell, out Output) error {
	source := &syntax.Source{Name: cell.Name, Text: cell.Code}
	return w.run(ctx, out, cell.Script, func(h *host) {
		w.measured = false
		commands := interp.Parse(w.thread, source)
		for i, command := range commands {
			if node := w.command(source, command, cell.Script); node != nil {
				h.send(display.Render(node), i == len(commands)-1)
			}
			if checker, ok := out.(interface{ EndStatement(measured bool) }); ok {
				checker.EndStatement(w.thread.Measured)
			}
		}
	})
}

// Measured reports whether the last cell read the clock, or a value that was
// derived from it, so that its output may differ between runs.
func (w *Workspace) Measured() bool {
	w.busy.Lock()
	defer w.busy.Unlock()
	return w.measured
}

// Evaluate returns the display of one expression. What it prints is dropped.
func (w *Workspace) Evaluate(ctx context.Context, expression string) (bundle display.Bundle, err error) {
	source := &syntax.Source{Name: "expression", Text: expression}
	err = w.run(ctx, discard{}, false, func(*host) {
		commands := interp.Parse(w.thread, source)
		if len(commands) != 1 || !isA[*syntax.Evaluate](commands[0].Stmt) {
			interp.Raise("expected one expression")
		}
		v, _ := w.thread.Run(source, commands[0].Stmt)
		if v == nil {
			interp.Raise("the expression has no value")
		}
		bundle = display.Render(view.Of(w.thread, v))
	})
	return bundle, err
}

func isA[T any](v any) bool {
	_, ok := v.(T)
	return ok
}

// run gives body the thread, with the budget, progress reports and output of one cell.
func (w *Workspace) run(ctx context.Context, out Output, script bool, body func(*host)) error {
	w.busy.Lock()
	defer w.busy.Unlock()
	h := newHost(out, script)
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	watcher := startWatcher(h, w.budget, cancel)
	w.thread.Host = h
	detach := w.thread.Attach(work.WithObserver(work.WithBudget(ctx, w.budget), watcher.observe))
	failure := w.thread.Try(func() { body(h) })
	detach()
	watcher.stop()
	h.flush()
	switch {
	case failure == nil:
		return nil
	case errors.Is(failure, ErrQuit):
		return ErrQuit
	}
	return newCellError(failure)
}

// command runs one top-level statement and returns what it shows, or nil.
func (w *Workspace) command(source *syntax.Source, command syntax.Command, script bool) display.Node {
	t := w.thread
	if help, ok := command.Stmt.(*syntax.Help); ok {
		return w.help(help)
	}
	t.Measured = false
	defer func() { w.measured = w.measured || t.Measured }()
	started := time.Now()
	v, mentioned := t.Run(source, command.Stmt)
	noteMeasurements(t, command.Stmt, mentioned)
	w.remember(v, time.Since(started))
	switch {
	case v == nil || command.Quiet || script:
		return nil
	case isA[*syntax.Assign](command.Stmt):
		return display.Plain(view.Summary(t, v))
	}
	return view.Of(t, v)
}

// remember sets GAP's variables last, last2, last3 and time.
func (w *Workspace) remember(v interp.Value, took time.Duration) {
	globals := w.thread.Globals
	clock := globals.Variable("time")
	clock.Set(interp.Int(took.Milliseconds()))
	clock.Measured = true
	if v == nil {
		return
	}
	measured := w.thread.Measured
	for _, name := range []string{"last", "last2", "last3"} {
		variable := globals.Variable(name)
		older, olderMeasured := variable.Value(), variable.Measured
		variable.Set(v)
		variable.Measured = measured
		v, measured = older, olderMeasured
	}
}
