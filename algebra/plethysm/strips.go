package plethysm

// Multiplication by p_j[h_m] in the Schur basis. A partition l with N rows is N beads at the positions
// l_i + N - i, and the series sum_s t^s p_j[h_s] is the product, over x = 0, 1, 2, ... in that order, of
//
//	1 + t (move a bead from x to x + j, with the sign of the beads passed).
//
// Keep a vector F_s for each power of t. Taking the beads of the result from the lowest up, the
// product is the prefix sum F_s(b) += +-F_(s-1)(b with that bead moved back by j), done in place. So
// no strip is ever enumerated, and the cost is N additions for each entry of each F_s.

import (
	"context"

	"github.com/burnside-kernel/burnside/algebra/internal/simd"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// stripChunk is the number of entries that a worker takes at a time.
const stripChunk = 1 << 14

// sweep adds to each levels[s] the sum over t < s of p_j[h_(s-t)] times levels[t], modulo p.
// The first level has the given degree, and each further one j more.
func (r *ranking) sweep(ctx context.Context, levels [][]uint64, degree, j int, p uint64) error {
	passes := make([]*beadPass, work.Workers())
	for bead := range r.rows {
		for s := 1; s < len(levels); s++ {
			target := levels[s]
			err := work.For(ctx, (len(target)+stripChunk-1)/stripChunk, func(_ context.Context, worker, chunk int) error {
				if passes[worker] == nil {
					passes[worker] = &beadPass{ranking: r, j: j, p: p, path: make([]beadState, r.rows, r.rows+4)}
				}
				pass := passes[worker]
				pass.bead, pass.source, pass.target = bead, levels[s-1], target
				pass.low, pass.high = chunk*stripChunk, min(len(target), (chunk+1)*stripChunk)
				pass.visit(0, degree+j*s, 0, 0, 0)
				return nil
			})
			if err != nil {
				return err
			}
		}
	}
	return nil
}

// A beadPass adds to the entries of target in [low, high) those of source that differ by a move of one bead.
type beadPass struct {
	*ranking
	j, bead        int // beads are counted from the lowest
	p              uint64
	source, target []uint64
	low, high      int
	path           []beadState
}

// A beadState is the choice made for one bead on the way to a run of entries.
type beadState struct {
	part   int // the bead's row length
	rest   int // the sum of its row and the rows above
	origin int // the rank that the rows below contribute in the source
}

// visit runs through the partitions whose rows below the given bead are on the path. The other rows
// have the sum rest and are at least shortest; base and origin are the ranks so far in target and source.
func (b *beadPass) visit(bead, rest, shortest, base, origin int) {
	c := b.rows - bead
	if c == 2 {
		b.visitTop(rest, shortest, base, origin)
		return
	}
	counts, state := b.counts[c], &b.path[bead]
	state.rest, state.origin = rest, origin
	end := base + counts.at(rest-c*shortest)
	for part := shortest; end > max(base, b.low); part++ {
		start := base + counts.at(rest-c*(part+1))
		if start < b.high {
			state.part = part
			if bead != b.bead {
				b.visit(bead+1, rest-part, part, start, origin+counts.at(rest-b.j-c*(part+1)))
			} else if from, sign := b.moveBack(bead); sign != 0 {
				first := max(start, b.low)
				addRun(b.target[first:min(end, b.high)], b.source[from+first-start:], sign, b.p)
			}
		}
		end = start
	}
}

// visitTop is visit for the two highest beads, where the second row v has the rank base + rest/2 - v.
func (b *beadPass) visitTop(rest, shortest, base, origin int) {
	second, zero := b.rows-2, base+rest>>1
	first, last := max(shortest, zero-b.high+1), min(rest>>1, zero-b.low)
	sourceZero := origin + (rest-b.j)>>1
	state := &b.path[second]
	state.rest, state.origin = rest, origin
	// For v from plainFirst to plainLast the bead passes no other, and the sources form one run.
	plainFirst, plainLast := first, last
	if b.bead == second {
		plainFirst, sourceZero = max(first, shortest+b.j), sourceZero+b.j
		first, last = max(first, b.j-second), min(last, plainFirst-2)
	} else {
		plainLast = min(last, (rest-b.j)>>1)
		first = max(first, plainLast+1)
	}
	if plainFirst <= plainLast {
		addRun(b.target[zero-plainLast:zero-plainFirst+1], b.source[sourceZero-plainLast:], 1, b.p)
	}
	for v := first; v <= last; v++ {
		state.part, b.path[second+1].part = v, rest-v
		if from, sign := b.moveBack(b.bead); sign != 0 {
			addRun(b.target[zero-v:zero-v+1], b.source[from:], sign, b.p)
		}
	}
}

// moveBack returns the rank in the source of the path up to a bead, with that bead moved back by j, and
// the sign of the move. The sign is 0 if the place is taken.
func (b *beadPass) moveBack(bead int) (rank, sign int) {
	path := b.path[:bead+1]
	position, landing := path[bead].part+bead-b.j, bead
	for landing > 0 && path[landing-1].part+landing-1 > position {
		landing--
	}
	if position < 0 || landing > 0 && path[landing-1].part+landing-1 == position {
		return 0, 0
	}
	rank, rest, part := path[landing].origin, path[landing].rest-b.j, position-landing
	for t := landing; t <= bead; t++ {
		c := b.rows - t
		rank += b.counts[c].at(rest - c*(part+1))
		rest, part = rest-part, path[t].part-1
	}
	return rank, 1 - 2*((bead-landing)&1)
}

// addRun adds sign times the first entries of source to target, modulo p.
func addRun(target, source []uint64, sign int, p uint64) {
	if sign > 0 {
		simd.AddMod(target, source, p)
	} else {
		simd.SubMod(target, source, p)
	}
}
