package block

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"math/bits"

	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// The Murnaghan-Nakayama rule as a Fourier transform of S_n, modulo a power of p.
// Multiplying by the power sum p_k adds rim hooks of length k to Schur functions,
// and its transpose removes them. Cycle types with the same longest cycles share the work.

// A hookTable lists, for each partition of a number, what is left after removing each rim hook of one length.
type hookTable struct {
	start []int32 // by rank, into rest
	rest  []int32 // a rank, complemented if the leg is odd
}

// A transform computes with the characters of symmetric groups modulo p^digits.
type transform struct {
	cache   *group.Group
	p       uint64
	modulus uint64
}

// maxTransformDegree keeps the entries of a hookTable within int32.
const maxTransformDegree = 90

// newTransform has the digits that it takes to divide by n!, and some extra.
func (c *Centre) newTransform(ctx context.Context, job string, n, extra int) (*transform, error) {
	digits := int64(factorialValuation(n, c.p) + 1 + extra)
	modulus := new(big.Int).Exp(big.NewInt(int64(c.p)), big.NewInt(digits), nil)
	if !modulus.IsInt64() || n > maxTransformDegree {
		return nil, fmt.Errorf("%s needs the characters of S_%d modulo %d^%d, and the limits are S_%d and 2^63",
			job, n, c.p, digits, maxTransformDegree)
	}
	return &transform{c.group, uint64(c.p), modulus.Uint64()}, work.Reserve(ctx, job, transformBytes(n))
}

func transformBytes(n int) float64 { return 40 * float64(n) * float64(partition.Number(n)) }

func (t *transform) add(a, b uint64) uint64 { return min(a+b, a+b-t.modulus) }

func (t *transform) sub(a, b uint64) uint64 { return min(a-b, a-b+t.modulus) }

func (t *transform) mul(a, b uint64) uint64 {
	high, low := bits.Mul64(a, b)
	_, remainder := bits.Div64(high, low, t.modulus)
	return remainder
}

func (t *transform) residue(n *big.Int) uint64 {
	return new(big.Int).Mod(n, new(big.Int).SetUint64(t.modulus)).Uint64()
}

// divider returns division by d, which is not zero, of its multiples. The quotients lack as many digits as p has in d.
func (t *transform) divider(d uint64) func(uint64) uint64 {
	power := uint64(1)
	for ; d%t.p == 0; d /= t.p {
		power *= t.p
	}
	inverse := uint64(arith.InverseMod(int64(d), int64(t.modulus)))
	return func(a uint64) uint64 { return t.mul(a/power, inverse) }
}

// byOrder returns division by n! modulo p, for the exact multiple of n! in a residue.
func (t *transform) byOrder(n int) func(uint64) uint64 {
	return t.divider(t.residue(arith.Factorial(n)))
}

func (t *transform) hooks(ctx context.Context, n, k int) (*hookTable, error) {
	type key struct{ n, k int }
	return group.Memo(ctx, t.cache, key{n, k}, func() (*hookTable, error) {
		table := &hookTable{start: make([]int32, 1, partition.Number(n)+1)}
		for rank, shape := range partition.Each(n) {
			if rank&pollMask == 0 && ctx.Err() != nil {
				return nil, ctx.Err()
			}
			for rest, sign := range shape.RimHooks(k) {
				table.rest = append(table.rest, int32(rest.Rank()^sign>>1))
			}
			table.start = append(table.start, int32(len(table.rest)))
		}
		return table, nil
	})
}

// addHooks adds p_k times a vector on the partitions of n-k to one on those of n.
func (t *transform) addHooks(ctx context.Context, dst, src []uint64, n, k int) error {
	table, err := t.hooks(ctx, n, k)
	if err != nil {
		return err
	}
	for i, sum := range dst {
		for _, rest := range table.rest[table.start[i]:table.start[i+1]] {
			sum = t.add(sum, t.signed(src[rest^rest>>31], rest))
		}
		dst[i] = sum
	}
	return ctx.Err()
}

// signed returns a, or a number up to the modulus that is congruent to -a if the entry of a hookTable is complemented.
func (t *transform) signed(a uint64, rest int32) uint64 {
	mask := uint64(rest >> 31)
	return (a ^ mask) + (t.modulus+1)&mask
}

// removeHooks is the transpose of addHooks.
func (t *transform) removeHooks(ctx context.Context, src []uint64, n, k int) ([]uint64, error) {
	table, err := t.hooks(ctx, n, k)
	if err != nil {
		return nil, err
	}
	dst := make([]uint64, partition.Number(n-k))
	for i, value := range src {
		if value != 0 {
			for _, rest := range table.rest[table.start[i]:table.start[i+1]] {
				dst[rest^rest>>31] = t.add(dst[rest^rest>>31], t.signed(value, rest))
			}
		}
	}
	return dst, ctx.Err()
}

// degrees returns those of the characters of S_n.
func (t *transform) degrees(ctx context.Context, n int) ([]uint64, error) {
	type key struct {
		n       int
		modulus uint64
	}
	if n == 0 {
		return []uint64{1}, nil
	}
	return group.Memo(ctx, t.cache, key{n, t.modulus}, func() ([]uint64, error) {
		smaller, err := t.degrees(ctx, n-1)
		if err != nil {
			return nil, err
		}
		degrees := make([]uint64, partition.Number(n))
		return degrees, t.addHooks(ctx, degrees, smaller, n, 1)
	})
}

// A branch is the sorted cycle types from start to end, which have the same cycle at some depth, or none.
type branch struct{ length, start, end int }

func branches(types []partition.Partition, depth int) (found []branch) {
	for i, cycles := range types {
		length := 0
		if depth < len(cycles) {
			length = cycles[depth]
		}
		if last := len(found) - 1; last >= 0 && found[last].length == length {
			found[last].end++
		} else {
			found = append(found, branch{length, i, i + 1})
		}
	}
	return found
}

// forward returns Σ weights[i] χ(types[i]) for each character χ of S_n. The types
// are sorted, and their first depth cycles are left out.
func (t *transform) forward(ctx context.Context, n int, types []partition.Partition, weights []uint64, depth int) ([]uint64, error) {
	sums := make([]uint64, partition.Number(n))
	for _, b := range branches(types, depth) {
		if b.length == 0 {
			degrees, err := t.degrees(ctx, n)
			if err != nil {
				return nil, err
			}
			for i, degree := range degrees {
				sums[i] = t.mul(degree, weights[b.start])
			}
			continue
		}
		smaller, err := t.forward(ctx, n-b.length, types[b.start:b.end], weights[b.start:b.end], depth+1)
		if err == nil {
			err = t.addHooks(ctx, sums, smaller, n, b.length)
		}
		if err != nil {
			return nil, err
		}
	}
	return sums, nil
}

// backward returns Σ weights[χ] χ(cycles) over the characters of S_n, for each of the sorted cycle types.
func (t *transform) backward(ctx context.Context, n int, types []partition.Partition, weights []uint64) ([]uint64, error) {
	sums, first := make([]uint64, len(types)), branches(types, 0)
	return sums, work.For(ctx, len(first), func(ctx context.Context, _, i int) error {
		return t.descend(ctx, n, types, weights, sums, first[i], 0)
	})
}

func (t *transform) descend(ctx context.Context, n int, types []partition.Partition, weights, sums []uint64, b branch, depth int) error {
	if b.length == 0 {
		degrees, err := t.degrees(ctx, n)
		for i, degree := range degrees {
			sums[b.start] = t.add(sums[b.start], t.mul(degree, weights[i]))
		}
		return err
	}
	smaller, err := t.removeHooks(ctx, weights, n, b.length)
	types, sums = types[b.start:b.end], sums[b.start:b.end]
	for _, next := range branches(types, depth+1) {
		if err == nil {
			err = t.descend(ctx, n-b.length, types, smaller, sums, next, depth+1)
		}
	}
	return err
}

// sumColumns answers a request for odd p by the formula (1/n!) Σ χ(1) χ(μ) over the
// characters of each block. It suits large primes, for which blocks are many and small.
func (r *request) sumColumns(ctx context.Context, t *transform) ([]uint64, error) {
	task := work.Start(ctx, r.job, int64(len(r.types)))
	defer task.Finish()
	degrees, err := t.degrees(ctx, r.n)
	if err != nil {
		return nil, err
	}
	numbers, blockOf := map[string]int32{}, make([]int32, len(degrees))
	for b, core := range r.cores {
		numbers[string(core.AppendKey(nil))] = int32(b)
	}
	for rank, shape := range partition.Each(r.n) {
		if rank&pollMask == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		blockOf[rank] = numbers[string(shape.Core(min(r.p, r.n+1)).AppendKey(nil))]
	}
	answer, divide := make([]uint64, len(r.types)*len(r.cores)), t.byOrder(r.n)
	return answer, work.For(ctx, len(r.types), func(ctx context.Context, _, i int) error {
		defer task.Add(1)
		column, err := t.forward(ctx, r.n, r.types[i:i+1], []uint64{1}, 0)
		sums := answer[i*len(r.cores):][:len(r.cores)]
		for rank, value := range column {
			sums[blockOf[rank]] = t.add(sums[blockOf[rank]], t.mul(value, degrees[rank]))
		}
		for b, sum := range sums {
			sums[b] = divide(sum) % t.p
		}
		return err
	})
}

// columnsAreQuicker compares estimates of the multiplications in sumColumns and in projectOdd.
func (r *request) columnsAreQuicker(l *lattice) bool {
	const perEntry, perCharacter = 60, 15
	blocks, types := float64(len(r.cores)), float64(len(r.types))
	primes := math.Ceil(float64(arith.Factorial(r.n).BitLen()) / 62)
	return perCharacter*types*float64(partition.Number(r.n)) < primes*blocks*(perEntry*float64(l.len(l.whole()))+blocks*types)
}
