// Package work is what slow computations share: a progress callback and a
// memory budget, both carried by the context, and parallel loops that stop
// when the context does.
//
// A context without a callback or a budget reports nothing and refuses nothing.
package work

import (
	"context"
	"sync/atomic"
)

// A Task is one slow computation and how far it has come. Its methods are safe
// for concurrent use, and Add is cheap enough to call for every few
// microseconds of work.
type Task struct {
	label    atomic.Pointer[string]
	total    int64
	done     atomic.Int64
	finished func()
}

// An Observer is told when a task starts, and returns the function to call
// when it ends. In between it may read the task as often as it likes.
type Observer func(*Task) (finished func())

type observerKey struct{}

// WithObserver returns a context whose tasks are reported to observe.
func WithObserver(ctx context.Context, observe Observer) context.Context {
	return context.WithValue(ctx, observerKey{}, observe)
}

// Start announces a task of total steps, or of unknown length if total is 0.
// The caller must call Finish. Tasks may nest.
func Start(ctx context.Context, label string, total int64) *Task {
	task := &Task{total: total}
	task.SetLabel(label)
	if observe, ok := ctx.Value(observerKey{}).(Observer); ok && observe != nil {
		task.finished = observe(task)
	}
	return task
}

// Add records that steps more steps are done.
func (t *Task) Add(steps int64) { t.done.Add(steps) }

// SetLabel replaces the description of the task.
func (t *Task) SetLabel(label string) { t.label.Store(&label) }

// Status returns the description of the task, its steps done and its total.
func (t *Task) Status() (label string, done, total int64) {
	return *t.label.Load(), t.done.Load(), t.total
}

// Finish ends the task, whether or not it succeeded.
func (t *Task) Finish() {
	if t.finished != nil {
		t.finished()
	}
}
