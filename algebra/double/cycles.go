package double

// A class of C_k wr S_a is a multiset S of cycles (l, c), with length l and cycle product c.
// Write the class function b of series.go as a sum over the set partitions of S,
//
//	b(S) = sum of prod over the parts T of connected(T).
//
// Summing beta times the characters over the k places of each cycle then leaves no root of unity:
//
//	gamma(S) = sum of prod over the parts T of k connected(T),
//
// over the set partitions in which the c of each part add up to 0 mod k.

import (
	"context"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/partition"
)

// counts holds a number for every m, modulo every prime. Without values it is zero throughout.
type counts struct {
	lane   []int32  // by set of divisors
	values []uint64 // by lane and prime
}

// cycles is a multiset of cycles, each the two bytes l and c, in descending order.
type cycles string

func (s cycles) lengths() partition.Partition {
	lengths := make(partition.Partition, len(s)/2)
	for i := range lengths {
		lengths[i] = int(s[2*i])
	}
	return lengths
}

// withoutProducts returns s with every c set to 0, and the sum of the c.
func (s cycles) withoutProducts() (cycles, int) {
	plain, sum := []byte(s), 0
	for i := 1; i < len(plain); i += 2 {
		sum += int(plain[i])
		plain[i] = 0
	}
	return cycles(plain), sum
}

// A split is a submultiset that holds the first cycle, what is left, and the number of ways to choose it.
type split struct {
	part, rest cycles
	ways       uint64
}

// splits returns all splits of s, the one that leaves nothing last.
func (s cycles) splits() []split {
	list := []split{{part: s[:2], ways: 1}}
	for s = s[2:]; s != ""; {
		equal := 1
		for 2*equal < len(s) && s[2*equal:2*equal+2] == s[:2] {
			equal++
		}
		var longer []split
		for _, old := range list {
			for taken, binomial := 0, 1; taken <= equal; taken++ {
				longer = append(longer, split{old.part + s[:2*taken], old.rest + s[2*taken:2*equal], old.ways * uint64(binomial)})
				binomial = binomial * (equal - taken) / (taken + 1)
			}
		}
		list, s = longer, s[2*equal:]
	}
	return list
}

// plainValue returns b(s).
func (e *engine) plainValue(ctx context.Context, k int, s cycles) (counts, error) {
	lengths := s.lengths()
	b, err := e.classFunction(ctx, k, lengths.Size())
	if err != nil {
		return counts{}, err
	}
	return b[lengths.Rank()], nil
}

// connected returns connected(s) for cycles whose c are 0.
func (e *engine) connected(ctx context.Context, k int, s cycles) (counts, error) {
	type key struct {
		k int
		s cycles
	}
	return group.Memo(ctx, e.memo, key{k, s}, func() (counts, error) {
		whole, err := e.plainValue(ctx, k, s)
		if err != nil {
			return counts{}, err
		}
		whole.values = slices.Clone(whole.values)
		splits := s.splits()
		for _, t := range splits[:len(splits)-1] {
			rest, err := e.plainValue(ctx, k, t.rest)
			if err == nil {
				err = e.addSplit(ctx, k, whole, -int64(t.ways), t.part, rest)
			}
			if err != nil {
				return counts{}, err
			}
		}
		return whole, nil
	})
}

// addSplit adds scale times connected(part) times rest to sum.
func (e *engine) addSplit(ctx context.Context, k int, sum counts, scale int64, part cycles, rest counts) error {
	first, err := e.connected(ctx, k, part)
	if err != nil || rest.values == nil {
		return err
	}
	primes, next := len(e.fields), int32(0)
	for set, lane := range sum.lane {
		if lane != next { // lanes are numbered as they first occur
			continue
		}
		next++
		target, x, y := sum.values[int(lane)*primes:], first.values[int(first.lane[set])*primes:], rest.values[int(rest.lane[set])*primes:]
		for i, f := range e.fields {
			target[i] = f.Add(target[i], f.Mul(f.FromInt(scale), f.Mul(x[i], y[i])))
		}
	}
	return ctx.Err()
}

// wreathGamma returns gamma(s).
func (e *engine) wreathGamma(ctx context.Context, k int, s cycles) (*counts, error) {
	type key struct {
		k int
		s cycles
	}
	return group.Memo(ctx, e.memo, key{k, s}, func() (*counts, error) {
		gamma, err := e.plainValue(ctx, k, s)
		if err == nil && k > 1 && s != "" {
			gamma.values = make([]uint64, len(gamma.values))
			err = e.addBalancedSplits(ctx, k, s, gamma)
		}
		if !slices.ContainsFunc(gamma.values, func(x uint64) bool { return x != 0 }) {
			gamma.values = nil
		}
		return &gamma, err
	})
}

func (e *engine) addBalancedSplits(ctx context.Context, k int, s cycles, gamma counts) error {
	for _, t := range s.splits() {
		part, product := t.part.withoutProducts()
		if product%k != 0 {
			continue
		}
		rest, err := e.wreathGamma(ctx, k, t.rest)
		if err == nil {
			err = e.addSplit(ctx, k, gamma, int64(k)*int64(t.ways), part, *rest)
		}
		if err != nil {
			return err
		}
	}
	return nil
}
