package plethysm

import (
	"context"
	"encoding/binary"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// A lattice is the diagrams inside a partition, and the rim hooks that lead from one to another.
type lattice struct {
	shapes [][]partition.Partition // by size
	hooks  [][][]rimHook           // by size and by length, in increasing order of from
}

// A rimHook leads from one shape to a smaller one, each given by its index among those of its size.
type rimHook struct {
	from, to int32
	sign     int8
}

func appendKey(key []byte, parts []int) []byte {
	for _, part := range parts {
		key = binary.AppendUvarint(key, uint64(part))
	}
	return key
}

// countSubdiagrams returns the number of partitions whose diagrams lie inside that of p.
func countSubdiagrams(p partition.Partition) float64 {
	ways := []float64{1} // for each v, to fill the rows so far with at most v boxes in the highest
	for _, part := range slices.Backward(p) {
		next, sum := make([]float64, part+1), 0.0
		for v := range next {
			sum += ways[min(v, len(ways)-1)]
			next[v] = sum
		}
		ways = next
	}
	return ways[len(ways)-1]
}

func newLattice(ctx context.Context, job string, top partition.Partition) (*lattice, error) {
	n := top.Size()
	if err := work.Reserve(ctx, job, 24*float64(n)*float64(n)+countSubdiagrams(top)*float64(100+12*n)); err != nil {
		return nil, err
	}
	l := &lattice{shapes: make([][]partition.Partition, n+1), hooks: make([][][]rimHook, n+1)}
	l.shapes[n] = []partition.Partition{top}
	indices := map[string]int32{}
	var key []byte
	for size := n; size > 0; size-- {
		l.hooks[size] = make([][]rimHook, size+1)
		for from, shape := range l.shapes[size] {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			for length := 1; length < shape[0]+len(shape); length++ {
				for smaller, sign := range shape.RimHooks(length) {
					key = appendKey(key[:0], smaller)
					to, known := indices[string(key)]
					if !known {
						to = int32(len(l.shapes[size-length]))
						indices[string(key)] = to
						l.shapes[size-length] = append(l.shapes[size-length], slices.Clone(smaller))
					}
					l.hooks[size][length] = append(l.hooks[size][length], rimHook{int32(from), to, int8(sign)})
				}
			}
		}
	}
	return l, nil
}

// hooksOf returns the rim hooks of a length in one shape.
func (l *lattice) hooksOf(size, index, length int) []rimHook {
	hooks := l.hooks[size][length]
	byShape := func(hook rimHook, index int) int { return int(hook.from) - index }
	first, _ := slices.BinarySearchFunc(hooks, index, byShape)
	end, _ := slices.BinarySearchFunc(hooks, index+1, byShape)
	return hooks[first:end]
}
