package lists

import (
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var searching = []declare.Function{
	{
		Signature: "Position(list, x [, after])",
		Help:      "The first position, later than `after`, at which a list holds `x`, or `fail`.",
		Example:   "Position([5, 6, 5], 5, 1)", Output: "3",
		Run: func(c *call) value { return position(interp.Index(c.Thread, c.Sequence(0), c.Args[1], after(c))) },
	},
	{
		Signature: "Positions(list, x)",
		Help:      "All the positions at which a list holds `x`.",
		Example:   "Positions([5, 6, 5], 5)", Output: "[ 1, 3 ]",
		Run: func(c *call) value {
			var found []int
			s := c.Sequence(0)
			for i := interp.Index(c.Thread, s, c.Args[1], 0); i >= 0; i = interp.Index(c.Thread, s, c.Args[1], i+1) {
				found = append(found, i)
			}
			return interp.Positions(found)
		},
	},
	{
		Signature: "PositionProperty(list, test [, after])",
		Help:      "The first position, later than `after`, of an entry `x` for which `test(x)` is true, or `fail`.",
		Example:   "PositionProperty([1, 3, 8], x -> x > 2)", Output: "2",
		Run: func(c *call) value { return position(nextWhere(c, after(c))) },
	},
	{
		Signature: "PositionsProperty(list, test)",
		Help:      "The positions of all the entries `x` for which `test(x)` is true.",
		Example:   "PositionsProperty([1, 3, 8], x -> x > 2)", Output: "[ 2, 3 ]",
		Run: func(c *call) value {
			var found []int
			for i := nextWhere(c, 0); i >= 0; i = nextWhere(c, i+1) {
				found = append(found, i)
			}
			return interp.Positions(found)
		},
	},
	{
		Signature: "PositionSorted(list, x)",
		Help:      "The first position of a sorted list whose entry is not less than `x`: where `x` is, or would go.",
		Example:   "PositionSorted([1, 3, 8], 4)", Output: "3",
		Run: func(c *call) value {
			i, _ := interp.SearchSorted(c.Thread, c.Sequence(0), c.Args[1])
			return position(i)
		},
	},
	{
		Signature: "PositionSet(set, x)",
		Help:      "The position of `x` in a sorted list, or `fail`.",
		Example:   "PositionSet([1, 3, 8], 4)", Output: "fail",
		Run: func(c *call) value {
			if i, found := interp.SearchSorted(c.Thread, c.Sequence(0), c.Args[1]); found {
				return position(i)
			}
			return interp.Fail
		},
	},
	{
		Signature: "PositionSublist(list, part [, after])",
		Help:      "The first position, later than `after`, from which a list runs as `part` does, or `fail`.",
		Example:   `PositionSublist("character", "act")`, Output: "5",
		Run: func(c *call) value {
			s, part := c.Sequence(0), c.Sequence(1)
			for start := after(c); start <= s.Len()-part.Len(); start++ {
				if runsAs(c, s, start, part) {
					return position(start)
				}
			}
			return interp.Fail
		},
	},
	{
		Signature: "StartsWith(list, part)",
		Help:      "Whether a list or string starts with `part`.",
		Example:   `StartsWith("character", "char")`, Output: "true",
		Run: func(c *call) value { return interp.FromBool(runsAs(c, c.Sequence(0), 0, c.Sequence(1))) },
	},
	{
		Signature: "EndsWith(list, part)",
		Help:      "Whether a list or string ends with `part`.",
		Example:   `EndsWith("character", "char")`, Output: "false",
		Run: func(c *call) value {
			s, part := c.Sequence(0), c.Sequence(1)
			return interp.FromBool(runsAs(c, s, s.Len()-part.Len(), part))
		},
	},
	{
		Signature: "PositionNonZero(list)",
		Help:      "The position of the first entry that is not zero, or one more than the length.",
		Example:   "PositionNonZero([0, 0, 4])", Output: "3",
		Run: func(c *call) value {
			items, i := c.Items(0), 0
			for i < len(items) && interp.Equal(c.Thread, items[i], interp.Zero(c.Thread, items[i])) {
				i++
			}
			return position(i)
		},
	},
	{
		Signature: "Maximum(list)\nMaximum(x, y, more...)",
		Help:      "The largest entry of a list, or the largest of several values.",
		Example:   "Maximum([3, 7/2, 1])", Output: "7/2",
		Run: func(c *call) value { return extreme(c, 1) },
	},
	{
		Signature: "Minimum(list)\nMinimum(x, y, more...)",
		Help:      "The smallest entry of a list, or the smallest of several values.",
		Example:   "Minimum(3, 7/2, 1)", Output: "1",
		Run: func(c *call) value { return extreme(c, -1) },
	},
	{
		Signature: "PositionMaximum(list [, f])",
		Help:      "The first position at which the entry `x`, or `f(x)`, is largest; `fail` for an empty list.",
		Example:   "PositionMaximum([2, 9, 4])", Output: "2",
		Run: func(c *call) value { return position(indexOfExtreme(c, interp.NewList(images(c)), 1)) },
	},
	{
		Signature: "PositionMinimum(list [, f])",
		Help:      "The first position at which the entry `x`, or `f(x)`, is smallest; `fail` for an empty list.",
		Example:   "PositionMinimum([2, 9, 4], x -> -x)", Output: "2",
		Run: func(c *call) value { return position(indexOfExtreme(c, interp.NewList(images(c)), -1)) },
	},
	{
		Signature: "IsEmpty(domain)",
		Help:      "Whether a list or a domain has nothing in it.",
		Example:   "IsEmpty([])", Output: "true",
		Run: func(c *call) value {
			if domain, ok := c.Args[0].(interp.Collection); ok {
				return interp.FromBool(domain.Size(c.Thread) == interp.Int(0))
			}
			return interp.FromBool(c.Sequence(0).Len() == 0)
		},
	},
	{
		Signature: "IsDenseList(x)",
		Help:      "Whether `x` is a list without holes.",
		Example:   "IsDenseList([1, , 2])", Output: "false",
		Run: func(c *call) value {
			s, ok := c.Args[0].(interp.Sequence)
			for i := 0; ok && interp.AsRange(s) == nil && i < s.Len(); i++ {
				c.Poll()
				ok = s.At(c.Thread, i) != nil
			}
			return interp.FromBool(ok)
		},
	},
}

// after returns the index at which a search starts.
func after(c *call) int {
	if c.Has(2) {
		return c.Natural(2)
	}
	return 0
}

func nextWhere(c *call, start int) int {
	s, test := c.Sequence(0), c.Func(1)
	for i := start; i < s.Len(); i++ {
		if x := s.At(c.Thread, i); x != nil && c.Test(test, x) {
			return i
		}
	}
	return -1
}

func runsAs(c *call, s interp.Sequence, start int, part interp.Sequence) bool {
	if c.Poll(); start < 0 || part.Len() > s.Len()-start {
		return false
	}
	for i := range part.Len() {
		c.Poll()
		if x, y := s.At(c.Thread, start+i), part.At(c.Thread, i); (x == nil) != (y == nil) || x != nil && !interp.Equal(c.Thread, x, y) {
			return false
		}
	}
	return true
}

// extreme returns the maximum for sign 1 and the minimum for sign -1.
func extreme(c *call, sign int) value {
	if len(c.Args) == 2 {
		if interp.Compare(c.Thread, c.Args[1], c.Args[0]) == sign {
			return c.Args[1]
		}
		return c.Args[0]
	}
	s, isList := c.Args[0].(interp.Sequence)
	if r := interp.AsRange(c.Args[0]); len(c.Args) > 1 {
		s = interp.NewList(c.Args)
	} else if r != nil {
		s = interp.ListOf(r.First, r.Last())
	} else if !isList {
		s = interp.NewList(c.Items(0))
	}
	i := indexOfExtreme(c, s, sign)
	if i < 0 {
		c.Errorf("the list is empty")
	}
	return s.At(c.Thread, i)
}

func indexOfExtreme(c *call, s interp.Sequence, sign int) int {
	index, best := -1, value(nil)
	for i := range s.Len() {
		c.Poll()
		if x := s.At(c.Thread, i); x != nil && (best == nil || interp.Compare(c.Thread, x, best) == sign) {
			index, best = i, x
		}
	}
	return index
}
