package group

import (
	"context"
	"sync"
	"sync/atomic"
)

// A lazy holds a value that is computed once. A computation that fails leaves
// it empty, and a caller that waits for another's computation can be interrupted.
type lazy[T any] struct {
	ready   atomic.Bool
	mu      sync.Mutex
	running chan struct{}
	value   T
}

func (l *lazy[T]) get(ctx context.Context, compute func() (T, error)) (T, error) {
	var zero T
	for !l.ready.Load() {
		l.mu.Lock()
		running := l.running
		if running == nil && !l.ready.Load() {
			l.running = make(chan struct{})
			l.mu.Unlock()
			return l.run(compute)
		}
		l.mu.Unlock()
		if running != nil {
			select {
			case <-running:
			case <-ctx.Done():
				return zero, ctx.Err()
			}
		}
	}
	return l.value, nil
}

func (l *lazy[T]) run(compute func() (T, error)) (T, error) {
	defer func() {
		l.mu.Lock()
		defer l.mu.Unlock()
		close(l.running)
		l.running = nil
	}()
	value, err := compute()
	if err != nil {
		var zero T
		return zero, err
	}
	l.set(value)
	return value, nil
}

// set stores the value of a lazy that nobody else can see yet.
func (l *lazy[T]) set(value T) {
	l.value = value
	l.ready.Store(true)
}

// Memo returns the value kept on g under a comparable key, calling compute if
// there is none. Nothing is kept when compute fails. As for context values, the
// key should have a type private to the caller, and always go with the same T.
func Memo[T any](ctx context.Context, g *Group, key any, compute func() (T, error)) (T, error) {
	cell, ok := g.memo.Load(key)
	if !ok {
		cell, _ = g.memo.LoadOrStore(key, new(lazy[T]))
	}
	return cell.(*lazy[T]).get(ctx, compute)
}
