package work

import (
	"context"
	"fmt"
	"runtime"
	"runtime/debug"
	"sync/atomic"

	"golang.org/x/sync/errgroup"
)

// Workers returns the number of goroutines that For uses at most.
func Workers() int { return runtime.GOMAXPROCS(0) }

// A PanicError is a panic caught on a goroutine of this package, where it
// would otherwise have ended the process.
type PanicError struct {
	Value any
	Stack []byte
}

func (e *PanicError) Error() string { return fmt.Sprintf("internal error: %v", e.Value) }

// For calls step for each i in [0, n) on all cores, handing out the i in
// increasing order, and returns the first error. The argument worker is in
// [0, Workers()) and is never in use twice at once, so it can index scratch
// space. The context given to step ends when ctx does or another step fails.
func For(ctx context.Context, n int, step func(ctx context.Context, worker, i int) error) error {
	var next atomic.Int64
	drain := func(ctx context.Context, worker int) (err error) {
		defer capturePanic(&err)
		for i := int(next.Add(1)) - 1; i < n; i = int(next.Add(1)) - 1 {
			if err := ctx.Err(); err != nil {
				return err
			}
			if err := step(ctx, worker, i); err != nil {
				return err
			}
		}
		return nil
	}
	workers := min(n, Workers())
	if workers <= 1 {
		return drain(ctx, 0)
	}
	group, groupCtx := errgroup.WithContext(ctx)
	for worker := range workers {
		group.Go(func() error { return drain(groupCtx, worker) })
	}
	return group.Wait()
}

// Detach runs a computation that cannot be interrupted, such as one operation
// of math/big, and stops waiting for it when ctx ends. An abandoned computation
// runs on to its end, so it must not write to anything shared.
func Detach[T any](ctx context.Context, compute func() T) (T, error) {
	var result, zero T
	done := make(chan error, 1)
	go func() {
		var err error
		defer func() { done <- err }()
		defer capturePanic(&err)
		result = compute()
	}()
	select {
	case err := <-done:
		return result, err
	case <-ctx.Done():
		return zero, ctx.Err()
	}
}

func capturePanic(err *error) {
	if value := recover(); value != nil {
		*err = &PanicError{Value: value, Stack: debug.Stack()}
	}
}
