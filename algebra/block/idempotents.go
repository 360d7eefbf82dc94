package block

import (
	"context"
	"errors"

	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/partition"
)

type block struct {
	idempotent Element
	core       partition.Partition // in a symmetric or alternating group
}

var errNotBlock = errors.New("the element is not a block idempotent")

func (c *Centre) blocks(ctx context.Context) ([]block, error) {
	type key struct{ *Centre }
	return group.Memo(ctx, c.group, key{c}, func() ([]block, error) {
		if c.cycles != nil {
			return c.cycleBlocks(ctx)
		}
		return c.generalBlocks(ctx)
	})
}

// Idempotents returns the primitive idempotents. That of the principal block is
// first. The others go by increasing size of core in a symmetric or alternating
// group, and else by decreasing defect.
func (c *Centre) Idempotents(ctx context.Context) ([]Element, error) {
	blocks, err := c.blocks(ctx)
	if err != nil {
		return nil, err
	}
	idempotents := make([]Element, len(blocks))
	for i, b := range blocks {
		idempotents[i] = b.idempotent
	}
	return idempotents, nil
}

func (x Element) block(ctx context.Context) (block, error) {
	blocks, err := x.centre.blocks(ctx)
	if err != nil {
		return block{}, err
	}
	for _, b := range blocks {
		if b.idempotent.Equal(x) {
			return b, nil
		}
	}
	return block{}, errNotBlock
}

// Core returns the p-core and the weight of the block of S_n whose idempotent is x.
func (x Element) Core(ctx context.Context) (core partition.Partition, weight int, err error) {
	c := x.centre
	if !c.IsSymmetric() {
		return nil, 0, errNotSymmetric
	}
	b, err := x.block(ctx)
	return b.core, (c.cycles.n - b.core.Size()) / c.p, err
}

// Defect returns the defect of the block whose idempotent is x,
// which is the largest exponent of p in the order of a centralizer on its support.
func (x Element) Defect(ctx context.Context) (defect int, err error) {
	c := x.centre
	b, err := x.block(ctx)
	if err != nil {
		return 0, err
	}
	if c.cycles != nil {
		defect = factorialValuation(c.cycles.n-b.core.Size(), c.p)
		if c.cycles.alternating && defect > 0 {
			defect -= arith.Valuation(2, c.p)
		}
		return defect, nil
	}
	k, err := c.counter(ctx)
	if err != nil {
		return 0, err
	}
	for _, term := range x.terms {
		defect = max(defect, k.valuations[term.Class])
	}
	return defect, nil
}
