package symmetric

// Characters of H wr S_n. A class is a tuple of partitions, whose c-th lists the
// cycles with cycle product in class c of H; a character is a tuple with one
// partition for each character psi_i of H. Removing a k-cycle with product c,
//
//	chi_lambda(mu + (k, c)) = sum_i psi_i(c) sum (-1)^(leg length) chi_(lambda - hook)(mu)
//
// over the rim hooks of length k in the i-th partition.
// Source: Pfeiffer, Character tables of Weyl groups in GAP (1994).

import (
	"context"
	"fmt"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/internal/modp"
	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// WreathColumns returns the columns of the character table of H wr S_n, given
// the rows of that of H. Both the classes and the characters are in the order of
// partition.Tuples(n, len(base)).
func WreathColumns(ctx context.Context, base [][]cyclotomic.Number, n int) ([][]cyclotomic.Number, error) {
	type number = cyclotomic.Number
	combine := func(column []number, hooks [][]wreathHook, product int, smaller []number) {
		var sum cyclotomic.Accumulator
		for i := range column {
			for _, hook := range hooks[i] {
				sum.AddScaledProduct(int64(hook.sign), base[hook.place][product], smaller[hook.source])
			}
			column[i] = sum.Take()
		}
	}
	entryBytes := float64(numberBytes)
	for _, row := range base {
		for _, value := range row {
			if !value.IsRational() {
				entryBytes = max(entryBytes, 160+12*float64(value.Conductor()))
			}
		}
	}
	return wreathColumns(ctx, len(base), n, entryBytes, cyclotomic.Int(1), combine)
}

// WreathColumnsModulo is WreathColumns modulo a number below 2^63, for a table
// of H that is given by its residues.
func WreathColumnsModulo(ctx context.Context, modulus uint64, base [][]uint64, n int) ([][]uint64, error) {
	field := modp.New(modulus)
	combine := func(column []uint64, hooks [][]wreathHook, product int, smaller []uint64) {
		for i := range column {
			for _, hook := range hooks[i] {
				term := field.Mul(base[hook.place][product], smaller[hook.source])
				if hook.sign < 0 {
					term = field.Neg(term)
				}
				column[i] = field.Add(column[i], term)
			}
		}
	}
	return wreathColumns(ctx, len(base), n, 8, 1, combine)
}

// A wreathHook is a rim hook in one place of a tuple, and the tuple that it leaves.
type wreathHook struct{ place, source, sign int32 }

// A wreathLevel holds the tuples of one size, and the columns of those that are needed.
type wreathLevel[T any] struct {
	tuples  []partition.Tuple
	index   map[string]int32
	columns [][]T
}

func wreathColumns[T any](ctx context.Context, places, n int, entryBytes float64, one T,
	combine func(column []T, hooks [][]wreathHook, product int, smaller []T),
) ([][]T, error) {
	if n < 0 || places < 1 {
		return nil, fmt.Errorf("there is no wreath product of a group with %d classes and S_%d", places, n)
	}
	top, err := partition.Tuples(ctx, n, places)
	if err != nil {
		return nil, err
	}
	job := fmt.Sprintf("the table of a wreath product with %d classes", len(top))
	if err := work.Reserve(ctx, job, 1.5*entryBytes*float64(len(top))*float64(len(top))); err != nil {
		return nil, err
	}
	task := work.Start(ctx, job, int64(len(top)))
	defer task.Finish()
	levels := make([]wreathLevel[T], n+1)
	for size := range levels {
		level := &levels[size]
		if level.tuples, err = partition.Tuples(ctx, size, places); err != nil {
			return nil, err
		}
		level.index, level.columns = map[string]int32{}, make([][]T, len(level.tuples))
		for i, tuple := range level.tuples {
			level.index[tuple.Key()] = int32(i)
		}
		if size == 0 {
			level.columns[0] = []T{one}
		}
		// The tuples are sorted by their longest cycle, which is the one removed.
		for start, length := 0, 1; length <= size && (size == n || size+length <= n); length++ {
			end := start
			for end < len(level.tuples) && longestCycle(level.tuples[end]) == length {
				end++
			}
			smaller := &levels[size-length]
			hooks, err := tupleHooks(ctx, level.tuples, length, smaller.index)
			if err != nil {
				return nil, err
			}
			err = work.For(ctx, end-start, func(_ context.Context, _, i int) error {
				rest, product := withoutCycle(level.tuples[start+i], length)
				level.columns[start+i] = make([]T, len(level.tuples))
				combine(level.columns[start+i], hooks, product, smaller.columns[smaller.index[rest.Key()]])
				task.Add(int64(size / n))
				return nil
			})
			if err != nil {
				return nil, err
			}
			start = end
		}
	}
	return levels[n].columns, nil
}

func longestCycle(tuple partition.Tuple) int {
	longest := 0
	for _, p := range tuple {
		if len(p) > 0 {
			longest = max(longest, p[0])
		}
	}
	return longest
}

// withoutCycle removes one of the longest cycles, and returns its place too.
func withoutCycle(tuple partition.Tuple, longest int) (partition.Tuple, int) {
	place := slices.IndexFunc(tuple, func(p partition.Partition) bool { return len(p) > 0 && p[0] == longest })
	rest := slices.Clone(tuple)
	rest[place] = rest[place][1:]
	return rest, place
}

func tupleHooks(ctx context.Context, tuples []partition.Tuple, length int, index map[string]int32) ([][]wreathHook, error) {
	hooks := make([][]wreathHook, len(tuples))
	return hooks, work.For(ctx, len(tuples), func(_ context.Context, _, i int) error {
		rest := slices.Clone(tuples[i])
		for place, shape := range tuples[i] {
			for smaller, sign := range shape.RimHooks(length) {
				rest[place] = smaller
				hooks[i] = append(hooks[i], wreathHook{int32(place), index[rest.Key()], int32(sign)})
			}
			rest[place] = shape
		}
		return nil
	})
}
