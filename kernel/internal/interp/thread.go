package interp

import (
	"context"
	"io"
	"math/rand/v2"
	"sync/atomic"
	"time"

	"github.com/burnside-kernel/burnside/algebra/work"
)

const (
	// MaxDepth limits calls of user functions within one another.
	MaxDepth = 50_000
	// MaxValueDepth limits lists and records within one another, where they are printed, compared or copied.
	MaxValueDepth = 10_000
	// ValueBytes is the memory that one boxed small value in a list takes, for estimates.
	ValueBytes = 24
)

// A Host receives what a thread shows.
type Host interface {
	// Writer takes the text of Print. An error ends the evaluation.
	io.Writer
	// Show displays a value in its rich form.
	Show(t *Thread, v Value)
	// Warn shows a remark apart from the output, on standard error.
	Warn(text string)
}

// A Thread evaluates code, one statement at a time. It lives as long as its
// globals do, and belongs to one goroutine.
type Thread struct {
	Globals *Globals
	Host    Host
	// Rand is the source of Random. Its seed is fixed, so notebooks rerun alike.
	Rand *rand.Rand
	// AssertionLevel is the highest level of Assert that is checked.
	AssertionLevel int
	// Measured is set when something that differs between runs is read, such as the clock.
	Measured bool
	// Started is when the thread was made.
	Started time.Time

	ctx     context.Context
	stopped *atomic.Bool
	frames  []*frame
	stack   []Value
	slab    slab
	mark
}

// A mark is the part of a thread that Try restores after an error.
type mark struct {
	depth      int // frames in use
	load       int // calls in progress, weighted by the Go stack that they may need
	top        int // slots of the stack in use
	valueDepth int
	options    *optionScope
	progress   *Progress
}

// NewThread returns a thread with a background context that discards its output.
func NewThread(globals *Globals) *Thread {
	t := &Thread{Globals: globals, Host: silentHost{}, Started: time.Now(), ctx: context.Background(), stopped: new(atomic.Bool)}
	t.Seed(0)
	return t
}

type silentHost struct{}

func (silentHost) Write(text []byte) (int, error) { return len(text), nil }

func (silentHost) Show(*Thread, Value) {}

func (silentHost) Warn(string) {}

// Seed restarts the random numbers.
func (t *Thread) Seed(seed uint64) { t.Rand = rand.New(rand.NewPCG(seed, 1897)) }

// Attach makes ctx the thread's context until detach is called.
func (t *Thread) Attach(ctx context.Context) (detach func()) {
	outer, outerStopped := t.ctx, t.stopped
	stopped := new(atomic.Bool)
	stopped.Store(ctx.Err() != nil)
	cancel := context.AfterFunc(ctx, func() { stopped.Store(true) })
	t.ctx, t.stopped = ctx, stopped
	return func() {
		cancel()
		t.ctx, t.stopped = outer, outerStopped
		if t.depth == 0 {
			// Spare frames and slots may refer to large values that are otherwise garbage.
			t.frames, t.stack = nil, nil
		}
	}
}

// Context returns the context to hand to algebra: it carries the interrupt, the budget and progress.
func (t *Thread) Context() context.Context { return t.ctx }

// Poll raises an error if the thread was interrupted. It costs a nanosecond,
// and belongs in every loop that may run long.
func (t *Thread) Poll() {
	if t.stopped.Load() {
		t.raiseInterrupt()
	}
}

func (t *Thread) raiseInterrupt() { Check(context.Cause(t.ctx)) }

// Reserve raises an error unless bytes more bytes fit the memory budget. The job is a noun phrase.
func (t *Thread) Reserve(job string, bytes float64) { Check(work.Reserve(t.ctx, job, bytes)) }

// Descend guards a recursion into nested values; Ascend must follow it.
func (t *Thread) Descend() {
	t.Poll()
	if t.valueDepth++; t.valueDepth > MaxValueDepth {
		RaiseLimit("lists or records are nested deeper than the limit of %d levels; does one contain itself?", MaxValueDepth)
	}
}

// Ascend undoes Descend.
func (t *Thread) Ascend() { t.valueDepth-- }

func (t *Thread) unwindTo(saved mark) {
	clear(t.stack[min(saved.top, len(t.stack)):])
	if t.progress != saved.progress {
		t.progress.Finish()
	}
	t.mark = saved
}

// Detach runs a computation that cannot be interrupted, such as one operation of
// math/big, so that the thread still can be. It must not write to anything shared.
func Detach[T any](t *Thread, compute func() T) T { return Must(work.Detach(t.ctx, compute)) }

// An optionScope holds the options of one call that is in progress.
type optionScope struct {
	record *Record
	outer  *optionScope
	callee Value
	depth  int
}

// Option returns the value of an option given to any call in progress, or nil.
func (t *Thread) Option(name string) Value {
	for scope := t.options; scope != nil; scope = scope.outer {
		if v := scope.record.Get(name); v != nil {
			return v
		}
	}
	return nil
}

// OptionsGivenTo returns the names of the options written in the current call of the built-in function callee.
func (t *Thread) OptionsGivenTo(callee Value) []string {
	if scope := t.options; scope != nil && scope.depth == t.depth && scope.callee == callee {
		return scope.record.Names()
	}
	return nil
}

// Options returns all the options in force.
func (t *Thread) Options() *Record {
	all := NewRecord()
	for scope := t.options; scope != nil; scope = scope.outer {
		for _, name := range scope.record.Names() {
			all.Set(name, t.Option(name))
		}
	}
	return all
}

// CallWithOptions calls a function as f(args : options) would.
func (t *Thread) CallWithOptions(callee Callable, options *Record, args []Value) Value {
	t.options = &optionScope{options, t.options, callee, t.depth}
	result := callee.Call(t, args)
	t.options = t.options.outer
	return result
}
