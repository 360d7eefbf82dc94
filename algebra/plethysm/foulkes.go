package plethysm

// Foulkes' conjecture says that for m >= n no multiplicity in h_n[h_m] exceeds the one in h_m[h_n].
// The first has only shapes with at most n rows, so both are computed in n variables.

import (
	"context"
	"fmt"
	"math/big"

	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// A Comparison holds the multiplicities in h_n[h_m] and in h_m[h_n] of all the
// partitions of mn with at most n rows, in lexicographic order.
type Comparison struct {
	// Counterexamples lists the indices at which h_n[h_m] has the greater multiplicity.
	Counterexamples []int
	// Equal is the number of indices at which the two multiplicities are the same.
	Equal int
	// Largest is the greatest multiplicity compared.
	Largest *big.Int

	ranking         *ranking
	smaller, larger *vector
	ranks           []int
}

// Len returns the number of partitions compared.
func (c *Comparison) Len() int { return len(c.ranks) }

// At returns partition i, counted from 0, with its multiplicities in h_n[h_m] and in h_m[h_n].
func (c *Comparison) At(i int) (shape partition.Partition, smaller, larger *big.Int) {
	rank := c.ranks[i]
	return c.ranking.unrank(c.smaller.degree, rank), c.smaller.at(rank), c.larger.at(rank)
}

// CheckFoulkes compares h_n[h_m] with h_m[h_n], for m >= n >= 1.
func CheckFoulkes(ctx context.Context, m, n int) (*Comparison, error) {
	if n < 1 || m < n {
		return nil, fmt.Errorf("the conjecture is about m >= n >= 1, not m = %d and n = %d", m, n)
	}
	if m > MaxDegree/n {
		return nil, fmt.Errorf("the degree m n may be at most %d", MaxDegree)
	}
	return compareSymmetricPowers(ctx, m, n, n)
}

// compareSymmetricPowers compares h_n[h_m] with h_m[h_n] in the given number of variables.
func compareSymmetricPowers(ctx context.Context, m, n, rows int) (*Comparison, error) {
	job := fmt.Sprintf("comparing h_%d[h_%d] with h_%d[h_%d]", n, m, m, n)
	r, err := newRanking(ctx, job, rows, m*n)
	if err != nil {
		return nil, err
	}
	c := &Comparison{ranking: r}
	if min(m, n) == 1 {
		c.smaller, err = newRing(r, job).schur(ctx, partition.Partition{m * n})
		c.larger = c.smaller
	} else {
		c.smaller, c.larger, err = bothSymmetricPowers(ctx, job, r, m, n)
	}
	if err != nil {
		return nil, err
	}
	if c.ranks, err = r.sortedRanks(ctx, m*n, rows, false, func(int) bool { return true }); err != nil {
		return nil, err
	}
	if err := c.summarize(ctx); err != nil {
		return nil, err
	}
	return c, nil
}

func bothSymmetricPowers(ctx context.Context, job string, r *ranking, m, n int) (smaller, larger *vector, err error) {
	first, err := newNewton(ctx, newRing(r, job), partition.Partition{n}, partition.Partition{m})
	if err != nil {
		return nil, nil, err
	}
	second, err := newNewton(ctx, newRing(r, job), partition.Partition{m}, partition.Partition{n})
	if err != nil {
		return nil, nil, err
	}
	if m == n {
		second.steps, second.bytes = 0, 0
	}
	if err := work.Reserve(ctx, job, max(first.bytes, second.bytes+8*float64(r.count(m*n)))); err != nil {
		return nil, nil, err
	}
	task := work.Start(ctx, job, first.steps+second.steps)
	defer task.Finish()
	if smaller, err = first.run(ctx, task); err != nil || m == n {
		return smaller, smaller, err
	}
	// The second run takes over the scratch space of the first.
	second.arena, second.bytes = first.arena, second.bytes-8*float64(min(len(first.arena), second.arenaEntries()))
	larger, err = second.run(ctx, task)
	return smaller, larger, err
}

func (c *Comparison) summarize(ctx context.Context) error {
	for i, rank := range c.ranks {
		if i%stripChunk == 0 && ctx.Err() != nil {
			return ctx.Err()
		}
		a, aFits := c.smaller.word(rank)
		b, bFits := c.larger.word(rank)
		order := int64(a) - int64(b)
		if !aFits || !bFits {
			order = int64(c.smaller.at(rank).Cmp(c.larger.at(rank)))
		}
		if order == 0 {
			c.Equal++
		} else if order > 0 {
			c.Counterexamples = append(c.Counterexamples, i)
		}
	}
	c.Largest = new(big.Int)
	for _, v := range []*vector{c.smaller, c.larger} {
		largest, err := v.largest(ctx)
		if err != nil {
			return err
		}
		if largest.Cmp(c.Largest) > 0 {
			c.Largest = largest
		}
	}
	return nil
}
