package character

import (
	"context"
	"sync"
	"sync/atomic"
)

// A once holds a value that is computed when first needed. A computation that
// fails leaves it empty, and waiting for another's computation can be interrupted.
type once[T any] struct {
	value atomic.Pointer[T]
	setup sync.Once
	turn  chan struct{}
}

func (o *once[T]) get(ctx context.Context, compute func(context.Context) (T, error)) (T, error) {
	if known := o.value.Load(); known != nil {
		return *known, nil
	}
	return o.fill(ctx, compute)
}

func (o *once[T]) fill(ctx context.Context, compute func(context.Context) (T, error)) (value T, err error) {
	o.setup.Do(func() { o.turn = make(chan struct{}, 1) })
	select {
	case o.turn <- struct{}{}:
		defer func() { <-o.turn }()
	case <-ctx.Done():
		return value, ctx.Err()
	}
	if known := o.value.Load(); known != nil {
		return *known, nil
	}
	if value, err = compute(ctx); err == nil {
		o.value.Store(&value)
	}
	return value, err
}

// peek returns the value if it is known, and otherwise the zero value.
func (o *once[T]) peek() (value T) {
	if known := o.value.Load(); known != nil {
		return *known
	}
	return value
}
