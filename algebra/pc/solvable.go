package pc

// A pcgs for a permutation group, by Sims's method (see chain.go). To extend a
// normal subgroup N by the conjugates of y, add them one at a time while they
// commute modulo N. A commutator outside N lies deeper in the derived series,
// so start again with that. A solvable group of degree n has derived length at
// most 5/2 log_3 n (Dixon, 1968), and a deeper descent disproves solvability.

import (
	"context"
	"errors"
	"math"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// ErrNotSolvable reports a group that has no pcgs.
var ErrNotSolvable = errors.New("the group is not solvable")

type (
	sequenceKey struct{}
	chiefKey    struct{}
)

// SequenceOf returns a pcgs of g, or ErrNotSolvable. For the group of a Sequence it is that sequence.
func SequenceOf(ctx context.Context, g *group.Group) (*Sequence, error) {
	return group.Memo(ctx, g, sequenceKey{}, func() (*Sequence, error) {
		task := work.Start(ctx, "finding a pcgs", 0)
		defer task.Finish()
		b := builder{chain: chain{degree: g.Degree()}, conjugators: g.Generators()}
		derivedLength := int(2.5*math.Log(float64(g.Degree()+1))/math.Log(3)) + 1
		for _, y := range slices.Backward(g.Generators()) {
			if err := b.addNormalClosure(ctx, y, derivedLength); err != nil {
				return nil, err
			}
		}
		return b.sequence(g), nil
	})
}

// sequenceThrough returns a pcgs that refines a series from g down to the
// trivial group, each term normal in the one before with an abelian quotient.
func sequenceThrough(ctx context.Context, series []*group.Group) (*Sequence, error) {
	b := builder{chain: chain{degree: series[0].Degree()}}
	for _, term := range slices.Backward(series) {
		for _, x := range slices.Backward(term.Generators()) {
			if err := b.add(ctx, x.Padded(b.degree)); err != nil {
				return nil, err
			}
		}
	}
	return b.sequence(series[0]), nil
}

// A builder collects a pcgs from the bottom up.
type builder struct {
	chain
	conjugators []perm.Perm
	found       []perm.Perm // one for each step
}

func (b *builder) add(ctx context.Context, x perm.Perm) error {
	if err := work.Reserve(ctx, "a pcgs", 16*float64(b.degree)); err != nil {
		return err
	}
	b.found = append(b.found, b.extend(x)...)
	return ctx.Err()
}

func (b *builder) sequence(g *group.Group) *Sequence {
	slices.Reverse(b.found)
	s := withChain(b.found, &b.chain)
	s.group = g
	return s
}

// addNormalClosure extends the group so far, which is normal, by the conjugates of y.
func (b *builder) addNormalClosure(ctx context.Context, y perm.Perm, patience int) error {
	if patience < 0 {
		return ErrNotSolvable
	}
	for {
		commutator, err := b.addAbelianLayer(ctx, y)
		if commutator == nil || err != nil {
			return err
		}
		if err := b.addNormalClosure(ctx, commutator, patience-1); err != nil {
			return err
		}
	}
}

// addAbelianLayer adds the conjugates of y if they commute modulo the group so
// far. Otherwise it adds nothing, and returns a commutator that shows it.
func (b *builder) addAbelianLayer(ctx context.Context, y perm.Perm) (perm.Perm, error) {
	normal := len(b.steps)
	var layer []perm.Perm
	for queue := []perm.Perm{y}; len(queue) > 0; queue = queue[1:] {
		z := queue[0]
		if b.contains(z, len(b.steps)) {
			continue
		}
		for _, earlier := range layer {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			if commutator := z.Commutator(earlier); !b.contains(commutator, normal) {
				b.truncate(normal)
				b.found = b.found[:normal]
				return commutator, nil
			}
		}
		if err := b.add(ctx, z); err != nil {
			return nil, err
		}
		layer = append(layer, z)
		for _, x := range b.conjugators {
			queue = append(queue, z.Conjugate(x))
		}
	}
	return nil, nil
}
