package work

import (
	"context"
	"fmt"
	"math"
	"runtime"
	"runtime/metrics"
)

type budgetKey struct{}

// WithBudget returns a context whose computations keep the process's heap
// below the given number of bytes.
func WithBudget(ctx context.Context, bytes int64) context.Context {
	return context.WithValue(ctx, budgetKey{}, bytes)
}

// Budget returns the memory budget of ctx in bytes, or math.MaxInt64 if it has none.
func Budget(ctx context.Context) int64 {
	if bytes, ok := ctx.Value(budgetKey{}).(int64); ok {
		return bytes
	}
	return math.MaxInt64
}

// Available returns the part of the budget that the heap does not occupy now.
func Available(ctx context.Context) int64 {
	sample := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
	metrics.Read(sample)
	return max(0, Budget(ctx)-int64(sample[0].Value.Uint64()))
}

// A MemoryError reports a job that was refused because it would not fit the budget.
type MemoryError struct {
	Job       string  // what was asked for, as a noun phrase
	Needed    float64 // estimated bytes
	Available int64   // bytes of the budget that were free
	Budget    int64
}

func (e *MemoryError) Error() string {
	need := "about " + FormatBytes(e.Needed)
	if !(e.Needed < 1e30) {
		need = "more than 1e+30 bytes"
	}
	if e.Budget == math.MaxInt64 {
		return fmt.Sprintf("%s needs %s, more than any machine has", e.Job, need)
	}
	return fmt.Sprintf("%s needs %s, but %s of the memory budget of %s is free",
		e.Job, need, FormatBytes(float64(e.Available)), FormatBytes(float64(e.Budget)))
}

const (
	// Smaller requests are not worth reading the heap's size for.
	negligibleBytes = 1 << 20
	// Go cannot address more than this, whatever the budget.
	addressableBytes = 1 << 47
)

// Reserve returns a *MemoryError unless bytes more bytes fit the budget. Call it
// with an estimate before allocating; a float lets the estimate be astronomical.
func Reserve(ctx context.Context, job string, bytes float64) error {
	if bytes < negligibleBytes {
		return nil
	}
	if bytes <= min(float64(Budget(ctx)), addressableBytes) {
		if bytes <= float64(Available(ctx)) {
			return nil
		}
		// Collecting a large heap takes seconds.
		if _, err := Detach(ctx, func() any { runtime.GC(); return nil }); err != nil {
			return err
		}
		if bytes <= float64(Available(ctx)) {
			return nil
		}
	}
	return &MemoryError{Job: job, Needed: bytes, Available: Available(ctx), Budget: Budget(ctx)}
}

// FormatBytes writes a size with three significant digits and a decimal unit.
func FormatBytes(bytes float64) string {
	scaled := bytes
	for _, unit := range []string{"bytes", "kB", "MB", "GB", "TB", "PB"} {
		if scaled < 999.5 {
			return fmt.Sprintf("%.3g %s", scaled, unit)
		}
		scaled /= 1000
	}
	return fmt.Sprintf("%.2g bytes", bytes)
}

// FormatCount writes a number of things for a message: in full, unless it is huge.
func FormatCount(count float64) string {
	switch {
	case count < 1e12:
		return fmt.Sprintf("%.0f", count)
	case count < 1e300:
		return fmt.Sprintf("about %.2g", count)
	}
	return "more than 1e+300"
}
