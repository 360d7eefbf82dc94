package foulkes

import (
	"context"
	"errors"
	"math/bits"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/work"
)

// A packing holds the number of points of each colour in one word, the first colour in the highest bits.
type packing struct {
	colours int
	width   uint
}

func newPacking(m, n int) packing { return packing{n, uint(bits.Len(uint(m)))} }

func (p packing) shift(colour int) uint { return p.width * uint(p.colours-1-colour) }

func (p packing) unit(colour int) uint64 { return 1 << p.shift(colour) }

func (p packing) get(content uint64, colour int) int {
	return int(content >> p.shift(colour) & (1<<p.width - 1))
}

func (p packing) unpack(content uint64) []int {
	counts := make([]int, p.colours)
	for colour := range counts {
		counts[colour] = p.get(content, colour)
	}
	return counts
}

// scramble is the finalizer of SplitMix64. Its sum over the blocks of a state is a
// key that needs no sorting.
func scramble(content uint64) uint64 {
	content = (content ^ content>>30) * 0xbf58476d1ce4e5b9
	content = (content ^ content>>27) * 0x94d049bb133111eb
	return content ^ content>>31
}

// A layer is all the states with a given total content: multisets of contents of equally large blocks.
// They fall into classes under some permutations of the colours.
type layer struct {
	packing
	blocks  int
	states  []uint64         // each in descending order, and in descending lexicographic order
	classOf map[uint64]int32 // by key; newLayer checks that no two states share one
	first   []int            // the first state of each class
	sizes   []int            // the number of states in each class
}

func (l *layer) state(i int) []uint64 { return l.states[i*l.blocks : (i+1)*l.blocks] }

func (l *layer) representative(class int) []uint64 { return l.state(l.first[class]) }

func keyOf(state []uint64) (key uint64) {
	for _, content := range state {
		key += scramble(content)
	}
	return key
}

// newLayer lists the states of blocks of a size. A colour c in swaps may be exchanged with c+1.
func newLayer(ctx context.Context, p packing, blocks, size int, total uint64, swaps []int) (*layer, error) {
	l := &layer{packing: p, blocks: blocks}
	e := stateLister{layer: l, size: size, state: make([]uint64, blocks)}
	if err := e.chooseBlock(ctx, 0, total); err != nil {
		return nil, err
	}
	count := len(l.states) / blocks
	l.classOf = make(map[uint64]int32, count)
	task := work.Start(ctx, "sorting intersection matrices", int64(count))
	defer task.Finish()
	var pending []uint64
	for i := range count {
		key := keyOf(l.state(i))
		if _, seen := l.classOf[key]; seen {
			continue
		}
		class, before := int32(len(l.first)), len(l.classOf)
		l.classOf[key] = class
		for pending = append(pending, l.state(i)...); len(pending) > 0; {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			rest := len(pending) - blocks
			copy(e.state, pending[rest:])
			pending = l.addImages(pending[:rest], e.state, swaps, class)
		}
		l.first, l.sizes = append(l.first, i), append(l.sizes, len(l.classOf)-before)
		task.Add(int64(len(l.classOf) - before))
	}
	if len(l.classOf) != count {
		return nil, errors.New("two intersection matrices have the same 64-bit key")
	}
	return l, nil
}

// addImages puts the images of a state under the swaps into a class, and appends the new ones to pending.
func (l *layer) addImages(pending, state []uint64, swaps []int, class int32) []uint64 {
	for _, colour := range swaps {
		start := len(pending)
		for _, content := range state {
			difference := uint64(l.get(content, colour) ^ l.get(content, colour+1))
			pending = append(pending, content^difference<<l.shift(colour)^difference<<l.shift(colour+1))
		}
		key := keyOf(pending[start:])
		if _, seen := l.classOf[key]; seen {
			pending = pending[:start]
		} else {
			l.classOf[key] = class
		}
	}
	return pending
}

// A stateLister appends the states of a layer by backtracking.
type stateLister struct {
	layer *layer
	size  int
	state []uint64
}

// chooseBlock shares the content left among the blocks from the given one on.
func (e *stateLister) chooseBlock(ctx context.Context, block int, left uint64) error {
	if block < len(e.state)-1 {
		if err := ctx.Err(); err != nil {
			return err
		}
		return e.chooseCount(ctx, block, 0, e.size, 0, left, block > 0)
	}
	if block == 0 || left <= e.state[block-1] {
		e.state[block] = left
		e.layer.states = append(e.layer.states, e.state...)
	}
	return nil
}

// chooseCount fills the room in a block with the colours from the given one on.
// The block is tied if its content so far is that of the block before.
func (e *stateLister) chooseCount(ctx context.Context, block, colour, room int, content, left uint64, tied bool) error {
	if room == 0 {
		e.state[block] = content
		return e.chooseBlock(ctx, block+1, left)
	}
	p := e.layer.packing
	if colour == p.colours {
		return nil
	}
	available, previous := p.get(left, colour), -1
	most, least := min(room, available), 0
	if tied {
		previous = p.get(e.state[block-1], colour)
		most = min(most, previous)
	}
	if content == 0 {
		// No later block has more of the first colour that is left.
		remaining := len(e.state) - block
		least = (available + remaining - 1) / remaining
	}
	for count := most; count >= least; count-- {
		taken := uint64(count) * p.unit(colour)
		if err := e.chooseCount(ctx, block, colour+1, room-count, content+taken, left-taken, count == previous); err != nil {
			return err
		}
	}
	return nil
}

// fullLayer returns the states that use m points of each of n colours, under all permutations of the colours.
func fullLayer(ctx context.Context, m, n, blocks int) (*layer, error) {
	p := newPacking(m, n)
	return newLayer(ctx, p, blocks, m*n/blocks, p.uniform(m), p.swapsFixing(nil))
}

func (p packing) uniform(count int) (content uint64) {
	for colour := range p.colours {
		content += uint64(count) * p.unit(colour)
	}
	return content
}

// swapsFixing returns the colours c such that each content has as much of c as of c+1.
func (p packing) swapsFixing(contents []uint64) (swaps []int) {
	for c := range p.colours - 1 {
		if !slices.ContainsFunc(contents, func(content uint64) bool { return p.get(content, c) != p.get(content, c+1) }) {
			swaps = append(swaps, c)
		}
	}
	return swaps
}
