package pc

import (
	"context"

	"github.com/burnside-kernel/burnside/algebra/group"
)

// ChiefSequenceOf returns a pcgs that refines a chief series of g, or
// ErrNotSolvable. If g is supersolvable, every G_i is normal in g.
func ChiefSequenceOf(ctx context.Context, g *group.Group) (*Sequence, error) {
	return group.Memo(ctx, g, chiefKey{}, func() (*Sequence, error) {
		s, err := SequenceOf(ctx, g)
		if err != nil {
			return nil, err
		}
		if normal, err := s.isNormal(ctx); normal || err != nil {
			return s, err
		}
		series, err := g.ChiefSeries(ctx)
		if err != nil {
			return nil, err
		}
		return sequenceThrough(ctx, series)
	})
}
