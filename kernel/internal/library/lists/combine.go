package lists

import (
	"math"
	"math/big"

	"github.com/burnside-kernel/burnside/algebra/work"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var combining = []declare.Function{
	{
		Signature: "Cartesian(lists...)\nCartesian(listOfLists)",
		Help:      "All the lists that take one entry from each of the given lists, the last varying fastest.",
		Example:   "Cartesian([1, 2], [3, 4])", Output: "[ [ 1, 3 ], [ 1, 4 ], [ 2, 3 ], [ 2, 4 ] ]",
		Run: func(c *call) value {
			spread(c)
			factors := make([][]value, len(c.Args))
			for i := range factors {
				factors[i] = c.Items(i)
			}
			return cartesian(c, factors)
		},
	},
	{
		Signature: "Tuples(set, k)",
		Help:      "The set of all lists of `k` elements of a set.",
		Example:   "Tuples([0, 1], 2)", Output: "[ [ 0, 0 ], [ 0, 1 ], [ 1, 0 ], [ 1, 1 ] ]",
		Run: func(c *call) value {
			items, k := interp.Items(c.Thread, setOf(c, 0)), c.Natural(1)
			reserveLists(c, math.Pow(float64(max(1, len(items))), float64(k)), k)
			factors := make([][]value, k)
			for i := range factors {
				factors[i] = items
			}
			return cartesian(c, factors)
		},
	},
	{
		Signature: "Combinations(list [, k])",
		Help:      "The set of all sorted sublists of a list, or of those with `k` entries. Repeated entries may be taken as often as they occur.",
		Example:   "Combinations([1 .. 3], 2)", Output: "[ [ 1, 2 ], [ 1, 3 ], [ 2, 3 ] ]",
		Run: func(c *call) value { return newSelection(c, false).list() },
	},
	{
		Signature: "NrCombinations(list [, k])",
		Help:      "How many lists `Combinations` would return.",
		Example:   "NrCombinations([1, 2, 2])", Output: "6",
		Run: func(c *call) value { return interp.FromBig(newSelection(c, false).count()) },
	},
	{
		Signature: "Arrangements(list [, k])",
		Help:      "The set of all ordered selections from a list, or of those with `k` entries.",
		Example:   "Arrangements([1, 1, 2], 2)", Output: "[ [ 1, 1 ], [ 1, 2 ], [ 2, 1 ] ]",
		Run: func(c *call) value { return newSelection(c, true).list() },
	},
	{
		Signature: "NrArrangements(list [, k])",
		Help:      "How many lists `Arrangements` would return.",
		Example:   "NrArrangements([1 .. 5], 2)", Output: "20",
		Run: func(c *call) value { return interp.FromBig(newSelection(c, true).count()) },
	},
	{
		Signature: "PermutationsList(list)",
		Help:      "The set of all rearrangements of a list.",
		Example:   "PermutationsList([1, 1, 2])", Output: "[ [ 1, 1, 2 ], [ 1, 2, 1 ], [ 2, 1, 1 ] ]",
		Run: func(c *call) value { return rearrangements(c).list() },
	},
	{
		Signature: "NrPermutationsList(list)",
		Help:      "How many lists `PermutationsList` would return.",
		Example:   "NrPermutationsList([1, 1, 2])", Output: "3",
		Run: func(c *call) value { return interp.FromBig(rearrangements(c).count()) },
	},
	{
		Signature: "UnorderedTuples(set, k)",
		Help:      "The set of all sorted lists of `k` elements of a set, with repeats.",
		Example:   "UnorderedTuples([1, 2], 2)", Output: "[ [ 1, 1 ], [ 1, 2 ], [ 2, 2 ] ]",
		Run: func(c *call) value {
			s := newSelection(c, false)
			for i := range s.supply {
				s.supply[i] = s.size
			}
			return s.list()
		},
	},
}

func reserveLists(c *call, count float64, length int) {
	const listBytes = 64
	c.Reserve(c.Name+", with "+work.FormatCount(count)+" lists,", count*(listBytes+16*float64(length)))
}

func cartesian(c *call, factors [][]value) value {
	count := 1.0
	for _, factor := range factors {
		if count *= float64(len(factor)); len(factor) == 0 {
			return interp.ListOf()
		}
	}
	reserveLists(c, count, len(factors))
	return interp.Tabulate(c.Thread, c.Name, int(count), func(n int) value {
		tuple := make([]value, len(factors))
		for i, rest := len(factors)-1, n; i >= 0; i-- {
			tuple[i], rest = factors[i][rest%len(factors[i])], rest/len(factors[i])
		}
		return interp.NewList(tuple)
	})
}

// A selection is a way of choosing from a multiset.
type selection struct {
	*call
	distinct []value
	supply   []int // how many there are of each
	size     int   // how many to choose
	anySize  bool  // up to size, rather than exactly
	ordered  bool
}

func newSelection(c *call, ordered bool) *selection {
	items := copyOf(c, 0)
	interp.Sort(c.Thread, items)
	s := &selection{call: c, size: len(items), anySize: !c.Has(1), ordered: ordered}
	if c.Has(1) {
		s.size = c.Natural(1)
	}
	for i, item := range items {
		if i == 0 || !interp.Equal(c.Thread, items[i-1], item) {
			s.distinct, s.supply = append(s.distinct, item), append(s.supply, 0)
		}
		s.supply[len(s.supply)-1]++
	}
	return s
}

func rearrangements(c *call) *selection {
	s := newSelection(c, true)
	s.anySize = false
	return s
}

// remaining returns, for each i, how many can still be chosen from the i-th distinct entry on.
func (s *selection) remaining() []int {
	left := make([]int, len(s.supply)+1)
	for i := len(s.supply) - 1; i >= 0; i-- {
		left[i] = left[i+1] + min(s.supply[i], math.MaxInt-left[i+1])
	}
	return left
}

// count multiplies the generating functions of the distinct entries, which are exponential ones if order counts.
func (s *selection) count() *big.Int { return s.countUpTo(math.MaxInt) }

// countUpTo may give up with a lower bound once that has more than maxBits bits.
func (s *selection) countUpTo(maxBits int) *big.Int {
	left := s.remaining()
	if s.size > left[0] {
		return new(big.Int)
	}
	s.Reserve(s.Name+" of this size", 100*float64(s.size))
	ways := make([]big.Int, s.size+1)
	ways[0].SetInt64(1)
	var term, placings big.Int
	task := work.Start(s.Context(), s.Name, int64(len(s.supply)))
	defer task.Finish()
	for i, supply := range s.supply {
		least := 0
		if !s.anySize {
			least = max(0, s.size-left[i+1])
		}
		for n := min(s.size, max(0, left[0]-left[i+1]+supply)); n >= least; n-- {
			placings.SetInt64(1)
			for taken := 1; taken <= min(supply, n); taken++ {
				if s.Poll(); s.ordered {
					placings.Quo(placings.Mul(&placings, big.NewInt(int64(n-taken+1))), big.NewInt(int64(taken)))
				}
				ways[n].Add(&ways[n], term.Mul(&ways[n-taken], &placings))
			}
			if ways[n].BitLen() > maxBits {
				return &ways[n]
			}
		}
		task.Add(1)
	}
	for n := 0; s.anySize && n < s.size; n++ {
		ways[s.size].Add(&ways[s.size], &ways[n])
	}
	return &ways[s.size]
}

func (s *selection) list() value {
	count, _ := s.countUpTo(1000).Float64()
	reserveLists(s.call, count, s.size)
	results, left := make([]value, 0, int(count)), s.remaining()
	progress := s.TrackIfLong(s.Name, int(count))
	// Depth first, with an explicit stack: taken holds the indices of the entries chosen so far.
	var taken []int
	var chosen []value
	for next, arrived := 0, count > 0; count > 0; {
		if s.Poll(); arrived && (s.anySize || len(taken) == s.size) {
			results = append(results, interp.ListOf(chosen...))
			progress.Step()
		}
		for next < len(s.supply) && s.supply[next] == 0 {
			next++
		}
		arrived = next < len(s.supply) && len(taken) < s.size &&
			(s.anySize || s.ordered || s.size-len(taken)-s.supply[next] <= left[next+1])
		switch last := len(taken) - 1; {
		case arrived:
			s.supply[next]--
			if taken, chosen = append(taken, next), append(chosen, s.distinct[next]); s.ordered {
				next = 0
			}
		case last < 0:
			progress.Finish()
			return interp.NewList(results)
		default:
			s.supply[taken[last]]++
			next, taken, chosen = taken[last]+1, taken[:last], chosen[:last]
		}
	}
	return interp.NewList(results)
}
