package partitions

import (
	"math/big"

	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/work"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

// largestCounted limits the numbers and sets whose ordered or set partitions are counted.
const largestCounted = 10_000

var compositions = []declare.Function{
	{
		Signature: "OrderedPartitions(n [, k])",
		Help:      "The lists of positive integers with sum `n`, or those of length `k`.",
		Example:   "OrderedPartitions(3)", Output: "[ [ 1, 1, 1 ], [ 1, 2 ], [ 2, 1 ], [ 3 ] ]",
		Run: func(c *call) value {
			n, k := c.IntIn(0, 0, largestCounted), optionalLength(c)
			longest := n
			if k != partition.AnyLength {
				longest = k
			}
			return collect(c, toFloat(countOrdered(n, k)), longest, func(yield func(partition.Partition) bool) {
				extendOrdered(nil, n, k, yield)
			})
		},
	},
	{
		Signature: "NrOrderedPartitions(n [, k])",
		Help:      "The number of `OrderedPartitions`.",
		Example:   "NrOrderedPartitions(10, 3)", Output: "36",
		Run: func(c *call) value {
			return interp.FromBig(countOrdered(c.IntIn(0, 0, largestCounted), optionalLength(c)))
		},
	},
	{
		Signature: "PartitionsSet(set [, k])",
		Help:      "The partitions of a set into non-empty subsets, or those into `k` subsets.",
		Example:   "PartitionsSet([1, 2, 3], 2)", Output: "[ [ [ 1 ], [ 2, 3 ] ], [ [ 1, 2 ], [ 3 ] ], [ [ 1, 3 ], [ 2 ] ] ]",
		Run: setPartitions,
	},
	{
		Signature: "NrPartitionsSet(set [, k])",
		Help:      "The number of `PartitionsSet`: a Bell number, or a Stirling number of the second kind.",
		Example:   "NrPartitionsSet([1 .. 10], 3)", Output: "9330",
		Run: func(c *call) value { return interp.FromBig(countSetPartitions(c, len(setArg(c)), optionalLength(c))) },
	},
}

func optionalLength(c *call) int {
	if c.Has(1) {
		return c.Natural(1)
	}
	return partition.AnyLength
}

func countOrdered(n, k int) *big.Int {
	switch {
	case n == 0 && k <= 0:
		return big.NewInt(1)
	case k == partition.AnyLength:
		return new(big.Int).Lsh(big.NewInt(1), uint(n-1))
	case k == 0 || k > n:
		return new(big.Int)
	}
	return new(big.Int).Binomial(int64(n-1), int64(k-1))
}

// extendOrdered continues start with sum n and, unless k is negative, with k more parts.
func extendOrdered(start partition.Partition, n, k int, yield func(partition.Partition) bool) bool {
	if n == 0 || k == 0 {
		return n != 0 || k > 0 || yield(start)
	}
	least := 1
	if k == 1 {
		least = n
	}
	for part := least; part <= n-max(0, k-1); part++ {
		if !extendOrdered(append(start, part), n-part, k-1, yield) {
			return false
		}
	}
	return true
}

func setArg(c *call) []value {
	if c.Sequence(0).Len() > largestCounted {
		c.Errorf("set has more than the limit of %d elements", largestCounted)
	}
	if !interp.IsSet(c.Thread, c.Sequence(0)) {
		c.Errorf("set must be sorted and without repetitions; apply Set to it")
	}
	return c.Items(0)
}

func countSetPartitions(c *call, n, k int) *big.Int {
	if k > n {
		return new(big.Int)
	}
	stirling := make([]big.Int, n+1)
	if k != partition.AnyLength {
		stirling = stirling[:k+1]
	}
	stirling[0].SetInt64(1)
	progress := c.TrackIfLong(c.Name, n)
	for m := 1; m <= n; m++ {
		for j := min(m, len(stirling)-1); j >= 1; j-- {
			c.Poll()
			stirling[j].Add(stirling[j].Mul(&stirling[j], big.NewInt(int64(j))), &stirling[j-1])
		}
		stirling[0].SetInt64(0)
		progress.Step()
	}
	progress.Finish()
	if k != partition.AnyLength {
		return &stirling[k]
	}
	bell := new(big.Int)
	for j := range stirling {
		bell.Add(bell, &stirling[j])
	}
	return bell
}

func setPartitions(c *call) value {
	set, k := setArg(c), optionalLength(c)
	const hopelessSize = 30
	if len(set) > hopelessSize && k == partition.AnyLength {
		c.Errorf("there are more than 10^24 such partitions, which fit no memory; NrPartitionsSet counts them")
	}
	count := toFloat(countSetPartitions(c, len(set), k))
	c.Reserve("a list of "+work.FormatCount(count)+" partitions", count*float64(len(set)+1)*listBytes)
	items := make([]value, 0, int(count))
	progress := c.Track(c.Name, int(count))
	var place func(blocks [][]value, next int)
	place = func(blocks [][]value, next int) {
		c.Poll()
		switch {
		case k != partition.AnyLength && (len(blocks) > k || len(blocks)+len(set)-next < k):
		case next == len(set):
			items = append(items, interp.Map(blocks, func(block []value) value { return interp.ListOf(block...) }))
			progress.Step()
		default:
			for i, block := range blocks {
				blocks[i] = append(block, set[next])
				place(blocks, next+1)
				blocks[i] = block
			}
			place(append(blocks, []value{set[next]}), next+1)
		}
	}
	place(nil, 0)
	progress.Finish()
	interp.Sort(c.Thread, items)
	return interp.NewList(items)
}
