package foulkes

import (
	"context"

	"github.com/burnside-kernel/burnside/algebra/work"
)

// A dealing is a sparse matrix: in how many ways the arrangements of one row of colours
// take a state of each class of one layer to each class of the next.
type dealing struct {
	targetClasses int
	starts        []int // of the entries of each source class
	targets       []int32
	ways          []uint64
}

func newDealing(ctx context.Context, source, target *layer, row []int) (*dealing, error) {
	d := &dealing{targetClasses: len(target.first), starts: make([]int, 1, len(source.first)+1)}
	hand := dealer{dealing: d, target: target, left: row, entryOf: make([]int, d.targetClasses)}
	for class := range source.first {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if class%1024 == 0 {
			if err := work.Reserve(ctx, "the Foulkes-Howe matrix", 16*float64(len(d.targets))); err != nil {
				return nil, err
			}
		}
		hand.state = source.representative(class)
		hand.deal(0, 0, 1, 0, 0, 0)
		d.starts = append(d.starts, len(d.targets))
	}
	return d, nil
}

func (d *dealing) apply(counts []uint64) []uint64 {
	result := make([]uint64, d.targetClasses)
	for class, count := range counts {
		if count != 0 {
			ways := d.ways[d.starts[class]:d.starts[class+1]]
			for k, target := range d.targets[d.starts[class]:][:len(ways)] {
				result[target] += count * ways[k]
			}
		}
	}
	return result
}

// A dealer appends the entries of one state to a dealing.
type dealer struct {
	*dealing
	target  *layer
	state   []uint64
	left    []int // the points of each colour still in hand
	entryOf []int // 1 + the index of the latest entry for each target class
}

// deal gives a point to each block from the given one on. Blocks with equal contents get colours in
// ascending order, and ways counts the rearrangements: the block before ends a run of equal blocks, of
// which the last repeats got the colour last.
func (d *dealer) deal(block int, key, ways uint64, last, run, repeats int) {
	if block == len(d.state) {
		class := d.target.classOf[key]
		if entry := d.entryOf[class]; entry > d.starts[len(d.starts)-1] {
			d.ways[entry-1] += ways
			return
		}
		d.targets, d.ways = append(d.targets, class), append(d.ways, ways)
		d.entryOf[class] = len(d.targets)
		return
	}
	if block > 0 && d.state[block] != d.state[block-1] {
		last, run, repeats = 0, 0, 0
	}
	for colour := last; colour < len(d.left); colour++ {
		if d.left[colour] > 0 {
			d.left[colour]--
			next := key + scramble(d.state[block]+d.target.unit(colour))
			d.deal(block+1, next, ways*uint64(run+1)/uint64(repeats+1), colour, run+1, repeats+1)
			d.left[colour]++
		}
		repeats = 0
	}
}
