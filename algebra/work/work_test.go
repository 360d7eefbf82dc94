package work

import (
	"context"
	"errors"
	"math"
	"sync/atomic"
	"testing"
)

func TestForVisitsEachIndexOnce(t *testing.T) {
	visits := make([]atomic.Int32, 1000)
	err := For(t.Context(), len(visits), func(_ context.Context, _, i int) error {
		visits[i].Add(1)
		return nil
	})
	for i := range visits {
		if visits[i].Load() != 1 || err != nil {
			t.Fatalf("index %d: %d visits, %v", i, visits[i].Load(), err)
		}
	}
}

func TestPanicsBecomeErrors(t *testing.T) {
	_, detached := Detach(t.Context(), func() int { panic("fault") })
	for _, err := range []error{detached, For(t.Context(), 4, func(context.Context, int, int) error { panic("fault") })} {
		if crash, ok := errors.AsType[*PanicError](err); !ok || crash.Value != "fault" {
			t.Errorf("got %v", err)
		}
	}
}

func TestCancellingEndsTheWait(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	_, detached := Detach(ctx, func() int {
		cancel()
		<-t.Context().Done()
		return 0
	})
	for _, err := range []error{detached, For(ctx, math.MaxInt, func(context.Context, int, int) error { return nil })} {
		if !errors.Is(err, context.Canceled) {
			t.Errorf("got %v", err)
		}
	}
}

func TestReserveRefusesWhatDoesNotFit(t *testing.T) {
	ctx := WithBudget(t.Context(), 1<<30)
	for bytes, fits := range map[float64]bool{1e3: true, 1e8: true, 2e9: false, math.Inf(1): false, math.NaN(): false} {
		if err := Reserve(ctx, "a job", bytes); (err == nil) != fits {
			t.Errorf("%g bytes: %v", bytes, err)
		}
	}
}
