package partitions

import (
	"iter"
	"math"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/work"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var enumerations = []declare.Function{
	{
		Signature: "Partitions(n [, k])",
		Help:      "The partitions of `n`, or those with exactly `k` parts.",
		Example:   "Partitions(4)", Output: "[ [ 1, 1, 1, 1 ], [ 2, 1, 1 ], [ 2, 2 ], [ 3, 1 ], [ 4 ] ]",
		Run: func(c *call) value {
			n := size(c, 0)
			if !c.Has(1) {
				return listUpTo(c, n, n, nil)
			}
			k := c.Natural(1)
			if k > n {
				return interp.ListOf()
			}
			return collect(c, estimateUpTo(c, n-k, k), k, partition.WithLength(n, k))
		},
	},
	{
		Signature: "NrPartitions(n [, k])",
		Help:      "The number of partitions of `n`, or of those with exactly `k` parts.",
		Example:   "NrPartitions(100)", Output: "190569292",
		Run: func(c *call) value {
			n := size(c, 0)
			if !c.Has(1) {
				return interp.FromBig(countUpTo(c, n, n))
			}
			k := c.Natural(1)
			return interp.FromBig(countUpTo(c, n-k, k))
		},
	},
	{
		Signature: "PartitionsGreatestLE(n, m)",
		Help:      "The partitions of `n` whose parts are at most `m`.",
		Example:   "PartitionsGreatestLE(4, 2)", Output: "[ [ 1, 1, 1, 1 ], [ 2, 1, 1 ], [ 2, 2 ] ]",
		Run: func(c *call) value { return listUpTo(c, c.IntIn(0, 1, MaxSize), c.Natural(1), nil) },
	},
	{
		Signature: "PartitionsGreatestEQ(n, m)",
		Help:      "The partitions of `n` whose largest part is `m`.",
		Example:   "PartitionsGreatestEQ(5, 3)", Output: "[ [ 3, 1, 1 ], [ 3, 2 ] ]",
		Run: func(c *call) value {
			n, m := c.IntIn(0, 1, MaxSize), c.Natural(1)
			if m == 0 || m > n {
				return interp.ListOf()
			}
			return listUpTo(c, n-m, m, partition.Partition{m})
		},
	},
	{
		Signature: "RestrictedPartitions(n, parts [, k])",
		Help:      "The partitions of `n` whose parts are in the set `parts`, or those of them with exactly `k` parts.",
		Example:   "RestrictedPartitions(8, [1, 3, 5], 4)", Output: "[ [ 3, 3, 1, 1 ], [ 5, 1, 1, 1 ] ]",
		Run: func(c *call) value {
			r := restricted(c)
			longest := size(c, 0) / slices.Min(append(c.Ints(1), MaxSize))
			if c.Has(2) {
				longest = c.Natural(2)
			}
			return collect(c, toFloat(r.Count()), longest, r.Each())
		},
	},
	{
		Signature: "NrRestrictedPartitions(n, parts [, k])",
		Help:      "The number of `RestrictedPartitions`.",
		Example:   "NrRestrictedPartitions(50, [1, 2, 5, 10, 20, 50])", Output: "451",
		Run: func(c *call) value { return interp.FromBig(restricted(c).Count()) },
	},
	{
		Signature: "PartitionTuples(n, r)",
		Help:      "The lists of `r` partitions whose sizes add up to `n`. They label the classes and characters of a wreath product.",
		Example:   "PartitionTuples(2, 2)",
		Output:    "[ [ [ 1, 1 ], [ ] ], [ [ 1 ], [ 1 ] ], [ [ ], [ 1, 1 ] ], [ [ 2 ], [ ] ], [ [ ], [ 2 ] ] ]",
		Run: func(c *call) value {
			r := c.Positive(1)
			tuples, err := partition.Tuples(c.Context(), size(c, 0), r)
			c.Check(err)
			c.Reserve("this list of tuples", float64(len(tuples))*float64(r+1)*listBytes)
			return interp.Tabulate(c.Thread, c.Name, len(tuples), func(i int) value { return TupleValue(tuples[i]) })
		},
	},
	{
		Signature: "NrPartitionTuples(n, r)",
		Help:      "The number of `PartitionTuples`.",
		Example:   "NrPartitionTuples(10, 3)", Output: "2640",
		Run: func(c *call) value { return interp.FromBig(countTuples(c, c.IntIn(0, 0, 100_000), c.Positive(1))) },
	},
}

// listBytes is the memory of a list without its entries, for estimates.
const listBytes = 128

func size(c *call, i int) int { return c.IntIn(i, 0, MaxSize) }

func toFloat(n *big.Int) float64 {
	f, _ := n.Float64()
	return f
}

func restricted(c *call) *partition.Restricted {
	n, parts, length := size(c, 0), c.Ints(1), partition.AnyLength
	sorted := slices.Compact(slices.Sorted(slices.Values(parts)))
	if c.Has(2) {
		length = c.Natural(2)
	}
	if len(sorted) < len(parts) || len(parts) > 0 && sorted[0] < 1 || c.Has(2) && !slices.Equal(sorted, parts) {
		c.Errorf("parts must be a set of positive integers, not %s", interp.Brief(c.Thread, c.Args[1]))
	}
	r, err := partition.Restrict(c.Context(), n, parts, length)
	c.Check(err)
	return r
}

func restrictedUpTo(c *call, n, largest int) *partition.Restricted {
	parts := make([]int, min(n, largest))
	for i := range parts {
		parts[i] = i + 1
	}
	r, err := partition.Restrict(c.Context(), n, parts, partition.AnyLength)
	c.Check(err)
	return r
}

// countUpTo returns the number of partitions of n with no part beyond largest.
func countUpTo(c *call, n, largest int) *big.Int {
	switch {
	case n <= partition.MaxRanked:
		return big.NewInt(int64(partition.NumberAtMost(n, largest)))
	case largest < n:
		return restrictedUpTo(c, n, largest).Count()
	}
	count, err := partition.Count(c.Context(), n)
	c.Check(err)
	return count
}

// estimateUpTo is countUpTo, but gives up on counts that are certain to fit no memory.
func estimateUpTo(c *call, n, largest int) float64 {
	const hopelessParts = 20
	if n > partition.MaxRanked && largest >= hopelessParts {
		c.Errorf("there are more than 10^15 such partitions, which fit no memory; NrPartitions counts them")
	}
	return toFloat(countUpTo(c, n, largest))
}

// listUpTo lists the partitions of n with no part beyond largest, each after a prefix.
func listUpTo(c *call, n, largest int, prefix partition.Partition) value {
	return collect(c, estimateUpTo(c, n, largest), n, func(yield func(partition.Partition) bool) {
		for p := range restrictedUpTo(c, n, largest).Each() {
			if prefix != nil {
				p = slices.Concat(prefix, p)
			}
			if !yield(p) {
				return
			}
		}
	})
}

// collect lists count partitions, with at most longest parts each, if they fit the budget.
func collect(c *call, count float64, longest int, each iter.Seq[partition.Partition]) value {
	bytesPerPart := 1.0
	if c.Natural(0) > math.MaxUint8 {
		bytesPerPart = 16
	}
	c.Reserve("a list of "+work.FormatCount(count)+" partitions", count*(listBytes+bytesPerPart*float64(longest)))
	items := make([]value, 0, int(count))
	progress := c.Track(c.Name, int(count))
	for p := range each {
		c.Poll()
		progress.Step()
		items = append(items, Value(p))
	}
	progress.Finish()
	return interp.NewList(items)
}

// countTuples solves m c(m) = r sum_j sigma(j) c(m-j), with sigma the sum of divisors.
func countTuples(c *call, n, r int) *big.Int {
	sigma, counts := make([]int64, n+1), []*big.Int{big.NewInt(1)}
	var term big.Int
	task := work.Start(c.Context(), c.Name, int64(n)*int64(n+1)/2)
	defer task.Finish()
	for m := 1; m <= n; m++ {
		task.Add(int64(m))
		for multiple := m; multiple <= n; multiple += m {
			sigma[multiple] += int64(m)
		}
		sum := new(big.Int)
		for j := 1; j <= m; j++ {
			c.Poll()
			sum.Add(sum, term.Mul(term.SetInt64(sigma[j]), counts[m-j]))
		}
		sum.Mul(sum, big.NewInt(int64(r)))
		counts = append(counts, sum.Quo(sum, big.NewInt(int64(m))))
	}
	return counts[n]
}
