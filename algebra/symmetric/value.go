package symmetric

// One value, by the Murnaghan-Nakayama rule: rim hooks are removed for one cycle
// after another, longest first, adding up the ways that reach the same partition.
// The most frequent length k is kept for the end, where a closed formula applies:
// chi_nu(k^a) is zero unless nu has an empty k-core, and is otherwise
//
//	+- a! prod_i f(nu_i) / |nu_i|!
//
// over the k-quotient, with f the degree. For k = 1 this is the hook formula.
// Source: James and Kerber, The Representation Theory of the Symmetric Group, 2.7.

import (
	"context"
	"encoding/binary"
	"fmt"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/work"
)

const (
	// MaxValueDegree is the largest n for which Value computes in S_n.
	MaxValueDegree = 20_000
	// MaxShapes is the largest number of partitions that Value keeps at one step.
	MaxShapes = 4_000_000
)

// Value returns the value of the character shape on the class cycles.
func Value(ctx context.Context, shape, cycles partition.Partition) (*big.Int, error) {
	for _, p := range []partition.Partition{shape, cycles} {
		if !p.IsValid() {
			return nil, fmt.Errorf("%v is not a partition", p)
		}
		if len(p) > 0 && (p[0] > MaxValueDegree || p.Size() > MaxValueDegree) {
			return nil, fmt.Errorf("character values of S_n are limited to n <= %d", MaxValueDegree)
		}
	}
	if shape.Size() != cycles.Size() {
		return nil, fmt.Errorf("the partitions must have the same size, not %d and %d", shape.Size(), cycles.Size())
	}
	weight := big.NewInt(1)
	if len(shape) == 0 {
		return weight, nil
	}
	if len(shape) > shape[0] {
		shape, weight = shape.Conjugate(), big.NewInt(int64(cycles.Sign()))
	}
	var tail partition.Run
	for _, run := range cycles.Runs() {
		if run.Count >= tail.Count {
			tail = run
		}
	}
	task := work.Start(ctx, "removing rim hooks", int64(len(cycles)-tail.Count+1))
	defer task.Finish()
	ways := combination{string(shape.AppendKey(nil)): weight}
	for _, length := range cycles {
		if length == tail.Part {
			continue
		}
		var err error
		if ways, err = ways.withoutHooks(ctx, length); err != nil {
			return nil, err
		}
		task.Add(1)
	}
	return ways.onEqualCycles(ctx, tail.Part)
}

// A combination maps the keys of partitions to their coefficients.
type combination map[string]*big.Int

func shapeOfKey(key string) partition.Partition {
	shape := make(partition.Partition, 0, len(key))
	for rest := []byte(key); len(rest) > 0; {
		part, used := binary.Uvarint(rest)
		shape, rest = append(shape, int(part)), rest[used:]
	}
	return shape
}

func (c combination) withoutHooks(ctx context.Context, length int) (combination, error) {
	const reserveEvery = 1 << 14
	next := combination{}
	var buffer []byte
	for key, weight := range c {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if weight.Sign() == 0 {
			continue
		}
		for rest, sign := range shapeOfKey(key).RimHooks(length) {
			buffer = rest.AppendKey(buffer[:0])
			sum := next[string(buffer)]
			if sum == nil {
				sum = new(big.Int)
				next[string(buffer)] = sum
				if len(next)%reserveEvery == 0 {
					if err := reserveShapes(ctx, len(next), reserveEvery*(128+len(key)+weight.BitLen()/8)); err != nil {
						return nil, err
					}
				}
			}
			if sign > 0 {
				sum.Add(sum, weight)
			} else {
				sum.Sub(sum, weight)
			}
		}
	}
	return next, nil
}

func reserveShapes(ctx context.Context, held, moreBytes int) error {
	if held > MaxShapes {
		return fmt.Errorf("this character value is out of reach: the Murnaghan-Nakayama rule "+
			"passes through more than the limit of %d partitions at one step", MaxShapes)
	}
	return work.Reserve(ctx, "the next step of this character value", float64(moreBytes+32*held))
}

// onEqualCycles returns the value of c on the class whose cycles all have length k.
func (c combination) onEqualCycles(ctx context.Context, k int) (*big.Int, error) {
	keys := make([]string, 0, len(c))
	for key := range c {
		keys = append(keys, key)
	}
	sums := make([]big.Int, work.Workers())
	err := work.For(ctx, len(keys), func(_ context.Context, worker, i int) error {
		if weight := c[keys[i]]; weight.Sign() != 0 {
			value := valueOnEqualCycles(shapeOfKey(keys[i]), k)
			sums[worker].Add(&sums[worker], value.Mul(value, weight))
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	total := new(big.Int)
	for i := range sums {
		total.Add(total, &sums[i])
	}
	return total, nil
}

func valueOnEqualCycles(shape partition.Partition, k int) *big.Int {
	if k == 1 {
		return shape.Degree()
	}
	// Slide each bead to the top of its runner. The core is empty if the beads
	// fill the first places, and the sign is that of their rearrangement.
	beads, filled := shape.BetaSet(len(shape)), make([]int, k)
	slices.Reverse(beads)
	for i, bead := range beads {
		if beads[i] = bead%k + k*filled[bead%k]; beads[i] >= len(beads) {
			return new(big.Int)
		}
		filled[bead%k]++
	}
	value := big.NewInt(1)
	for i := range beads {
		for j := beads[i]; j != i; j = beads[i] {
			beads[i], beads[j] = beads[j], j
			value.Neg(value)
		}
	}
	var placed int64
	for _, part := range shape.Quotient(k) {
		if size := int64(part.Size()); size > 0 {
			placed += size
			value.Mul(value, new(big.Int).Binomial(placed, size)).Mul(value, part.Degree())
		}
	}
	return value
}
