package group_test

import (
	"context"
	"errors"
	"fmt"
	"sync/atomic"
	"testing"

	"github.com/burnside-kernel/burnside/algebra/group"
)

// A fuse is a context that is cancelled once it has been asked a number of times.
type fuse struct {
	context.Context
	left atomic.Int64
}

func (f *fuse) Err() error {
	if f.left.Add(-1) < 0 {
		return context.Canceled
	}
	return nil
}

func TestInterruptLeavesTheGroupUsable(t *testing.T) {
	gens := func(h *group.Group, err error) (any, error) {
		if err != nil {
			return nil, err
		}
		return h.Generators(), nil
	}
	count := func(series []*group.Group, err error) (any, error) { return len(series), err }
	first := func(g *group.Group) *group.Group { return group.New(g.Generators()[:1]) }
	for name, run := range map[string]func(context.Context, *group.Group) (any, error){
		"order": func(ctx context.Context, g *group.Group) (any, error) { return g.Order(ctx) },
		"classes": func(ctx context.Context, g *group.Group) (any, error) {
			c, err := g.Classes(ctx)
			if err != nil {
				return nil, err
			}
			return c.PowerMap(ctx, 2)
		},
		"centralizer": func(ctx context.Context, g *group.Group) (any, error) {
			return gens(g.Centralizer(ctx, g.Generators()[0]))
		},
		"set stabilizer": func(ctx context.Context, g *group.Group) (any, error) {
			return gens(g.SetStabilizer(ctx, []int32{0, 3, 5, 6}))
		},
		"normalizer": func(ctx context.Context, g *group.Group) (any, error) { return gens(g.Normalizer(ctx, first(g))) },
		"intersection": func(ctx context.Context, g *group.Group) (any, error) {
			return gens(g.Intersection(ctx, g.Conjugate([]int32{4, 1, 2, 3, 0})))
		},
		"Sylow":        func(ctx context.Context, g *group.Group) (any, error) { return gens(g.Sylow(ctx, 2)) },
		"chief series": func(ctx context.Context, g *group.Group) (any, error) { return count(g.ChiefSeries(ctx)) },
		"exponent":     func(ctx context.Context, g *group.Group) (any, error) { return g.Exponent(ctx) },
	} {
		for _, r := range []record{known("M11"), known("M12"), known("S5wrS3")} {
			meter := &fuse{Context: ctx}
			meter.left.Store(1 << 40)
			want := fmt.Sprint(must(run(meter, r.group())))
			polls := 1<<40 - meter.left.Load()
			for part := range int64(8) {
				g, short := r.group(), &fuse{Context: ctx}
				short.left.Store(polls * part / 8)
				if got, err := run(short, g); !errors.Is(err, context.Canceled) {
					t.Fatalf("%s of %s, interrupted at %d/8 of %d: got %v, %v", name, r.name, part, polls, got, err)
				}
				if got := fmt.Sprint(must(run(ctx, g))); got != want {
					t.Fatalf("%s of %s after an interrupt: got %s, want %s", name, r.name, got, want)
				}
			}
		}
	}
}
