package partition

import (
	"context"
	"iter"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/work"
)

// AnyLength stands for no condition on the number of parts.
const AnyLength = -1

// Restricted is the set of the partitions of a number into parts from a list.
type Restricted struct {
	n, length int
	parts     []int
	count     *big.Int
	// needed[l][m] is how many of the first parts it takes to write m with l of
	// them, or 0 if it cannot be done. For AnyLength there is only l = 0.
	needed [][]int32
}

// Restrict returns the partitions of n >= 0 into the given distinct positive
// parts, with exactly length of them unless that is AnyLength.
func Restrict(ctx context.Context, n int, parts []int, length int) (*Restricted, error) {
	r := &Restricted{n: n, length: length, count: new(big.Int)}
	r.parts = slices.DeleteFunc(slices.Clone(parts), func(part int) bool { return part > n })
	if length > n {
		return r, nil
	}
	if err := work.Reserve(ctx, "counting these partitions", 80*(float64(n)+1)*(float64(max(0, length))+1)); err != nil {
		return nil, err
	}
	task := work.Start(ctx, "counting partitions", int64(len(r.parts)))
	defer task.Finish()
	ways := make([][]big.Int, max(0, length)+1)
	for l := range ways {
		ways[l], r.needed = make([]big.Int, n+1), append(r.needed, make([]int32, n+1))
	}
	ways[0][0].SetInt64(1)
	r.needed[0][0] = 1
	for i, part := range r.parts {
		for l := r.step(); l < len(ways); l++ {
			for m := part; m <= n; m++ {
				if (m-part)%(1<<12) == 0 && ctx.Err() != nil {
					return nil, ctx.Err()
				}
				if ways[l][m].Add(&ways[l][m], &ways[l-r.step()][m-part]).Sign() != 0 && r.needed[l][m] == 0 {
					r.needed[l][m] = int32(i + 1)
				}
			}
		}
		task.Add(1)
	}
	r.count.Set(&ways[len(ways)-1][n])
	return r, nil
}

// step is what one part adds to the index l of needed.
func (r *Restricted) step() int {
	if r.length == AnyLength {
		return 0
	}
	return 1
}

// Count returns the number of partitions, which the caller must not change.
func (r *Restricted) Count() *big.Int { return r.count }

// Each yields the partitions in lexicographic order, and overwrites each by the
// next. If the list of parts was not increasing, its order stands in for that of
// the integers.
func (r *Restricted) Each() iter.Seq[Partition] {
	return func(yield func(Partition) bool) {
		if r.count.Sign() == 0 {
			return
		}
		// Depth first, without recursion, as there may be a million parts: chosen holds their indices.
		start := Partition{}
		var chosen []int
		m, l := r.n, max(0, r.length)
		for i := int(r.needed[l][m]) - 1; m > 0 || yield(start); {
			allowed := len(r.parts)
			if len(chosen) > 0 {
				allowed = chosen[len(chosen)-1] + 1
			}
			for m > 0 && i < allowed && !r.canTake(i, m, l) {
				i++
			}
			switch last := len(chosen) - 1; {
			case m > 0 && i < allowed:
				start, chosen, m, l = append(start, r.parts[i]), append(chosen, i), m-r.parts[i], l-r.step()
				i = int(r.needed[l][m]) - 1
			case last < 0:
				return
			default:
				i, m, l = chosen[last]+1, m+start[last], l+r.step()
				start, chosen = start[:last], chosen[:last]
			}
		}
	}
}

// canTake reports whether a partition of m with l parts can start with the i-th allowed part.
func (r *Restricted) canTake(i, m, l int) bool {
	rest, left := m-r.parts[i], l-r.step()
	return rest >= 0 && r.needed[left][rest] != 0 && int(r.needed[left][rest]) <= i+1
}

// WithLength yields the partitions of n with exactly length parts, in order, and
// overwrites each by the next.
func WithLength(n, length int) iter.Seq[Partition] {
	return func(yield func(Partition) bool) {
		var extend func(start Partition, m, largest int) bool
		extend = func(start Partition, m, largest int) bool {
			left := length - len(start)
			if left == 0 {
				return m != 0 || yield(start)
			}
			if m == left {
				// Only ones remain, and a recursion through a million of them would need a huge stack.
				for range left {
					start = append(start, 1)
				}
				return yield(start)
			}
			for part := (m + left - 1) / left; part <= min(largest, m-left+1); part++ {
				if !extend(append(start, part), m-part, part) {
					return false
				}
			}
			return true
		}
		if 0 <= length && length <= n {
			extend(make(Partition, 0, length), n, n)
		}
	}
}
