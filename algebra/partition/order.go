package partition

import (
	"context"
	"iter"
	"math"
	"math/big"
	"slices"
	"sync"

	"github.com/burnside-kernel/burnside/algebra/work"
)

// MaxRanked is the largest n whose number of partitions fits an int64. Number,
// NumberAtMost, Rank and Unrank need sizes up to it.
const MaxRanked = 405

// atMost()[n][k] counts the partitions of n with parts at most k, for k <= n.
var atMost = sync.OnceValue(func() [][]int {
	table := make([][]int, MaxRanked+1)
	table[0] = []int{1}
	for n := 1; n <= MaxRanked; n++ {
		table[n] = make([]int, n+1)
		for k := 1; k <= n; k++ {
			table[n][k] = table[n][k-1] + table[n-k][min(k, n-k)]
		}
	}
	return table
})

// Number returns the number of partitions of n <= MaxRanked.
func Number(n int) int { return NumberAtMost(n, n) }

// NumberAtMost returns the number of partitions of n <= MaxRanked whose parts
// are at most k. They are the first partitions of n.
func NumberAtMost(n, k int) int {
	if n < 0 || k < 0 {
		return 0
	}
	return atMost()[n][min(k, n)]
}

// Count returns the number of partitions of any n, by Euler's pentagonal
// recurrence. It takes about n^2 / 10 word operations.
func Count(ctx context.Context, n int) (*big.Int, error) {
	if n <= MaxRanked {
		return big.NewInt(int64(Number(n))), nil
	}
	if err := work.Reserve(ctx, "counting these partitions", float64(n)*(64+math.Sqrt(float64(n)))); err != nil {
		return nil, err
	}
	task := work.Start(ctx, "counting partitions", int64(n))
	defer task.Finish()
	counts := make([]big.Int, n+1)
	counts[0].SetInt64(1)
	for m := 1; m <= n; m++ {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		var sums [2]big.Int
		for k := 1; k*(3*k-1)/2 <= m; k++ {
			sum, rest := &sums[k&1], m-k*(3*k-1)/2
			sum.Add(sum, &counts[rest])
			if rest >= k {
				sum.Add(sum, &counts[rest-k])
			}
		}
		counts[m].Sub(&sums[1], &sums[0])
		task.Add(1)
	}
	return new(big.Int).Set(&counts[n]), nil
}

// Rank returns the position of p, from 0, among the partitions of its size.
func (p Partition) Rank() int {
	table, rank, n := atMost(), 0, 0
	for i := len(p) - 1; i >= 0; i-- {
		n += p[i]
		rank += table[n][p[i]-1]
	}
	return rank
}

// Unrank returns the partition of n whose rank is in [0, Number(n)).
func Unrank(n, rank int) Partition {
	table, p := atMost(), Partition{}
	for n > 0 {
		part, _ := slices.BinarySearch(table[n], rank+1)
		p = append(p, part)
		rank -= table[n][part-1]
		n -= part
	}
	return p
}

// Each yields the partitions of n in order, with their ranks. The partition is
// overwritten by the next one.
func Each(n int) iter.Seq2[int, Partition] {
	return func(yield func(int, Partition) bool) {
		if n < 0 {
			return
		}
		p := make(Partition, n)
		for i := range p {
			p[i] = 1
		}
		for rank := 0; yield(rank, p) && len(p) > 1; rank++ {
			p = p.advance()
		}
	}
}

// advance overwrites p, which has two parts or more, with its successor.
func (p Partition) advance() Partition {
	i, ones := len(p)-2, p[len(p)-1]-1
	for ; i > 0 && p[i] == p[i-1]; i-- {
		ones += p[i]
	}
	p[i]++
	p = p[:i+1]
	for range ones {
		p = append(p, 1)
	}
	return p
}

// All returns the partitions of n in order. They take about (24 + 8 sqrt(n) ln n)
// bytes each, which the caller must be able to afford.
func All(n int) []Partition {
	all := make([]Partition, 0, Number(n))
	var arena []int
	for _, p := range Each(n) {
		if cap(arena)-len(arena) < len(p) || arena == nil {
			arena = make([]int, 0, n*min(cap(all), 1024))
		}
		start := len(arena)
		arena = append(arena, p...)
		all = append(all, arena[start:len(arena):len(arena)])
	}
	return all
}
