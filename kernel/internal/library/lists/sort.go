package lists

import (
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

// Each sort works on a copy, so an error or an interrupt leaves the list as it was.
var sorting = []declare.Function{
	{
		Signature: "Sort(list [, less])",
		Aliases:   []string{"StableSort"},
		Help:      "Sorts a list in place, by `<` or by `less(x, y)`. Equal entries keep their order.",
		Example:   "l := [3, 1, 2];; Sort(l, {x, y} -> x > y); l", Output: "[ 3, 2, 1 ]",
		Run: func(c *call) value {
			if l, r := c.Mutable(0), interp.AsRange(c.Args[0]); r == nil || r.Step < 0 || c.Has(1) {
				l.Replace(sorted(c))
			}
			return nil
		},
	},
	{
		Signature: "SortedList(domain [, less])",
		Aliases:   []string{"AsSortedList"},
		Help:      "A sorted copy of a list, repeats included.",
		Example:   "SortedList([3, 1, 3])", Output: "[ 1, 3, 3 ]",
		Run: func(c *call) value {
			if r := interp.AsRange(c.Args[0]); r != nil && r.Step > 0 && !c.Has(1) {
				return interp.NewView(r)
			}
			return interp.NewList(sorted(c))
		},
	},
	{
		Signature: "SortBy(list, key)",
		Aliases:   []string{"StableSortBy"},
		Help:      "Sorts a list in place by the values of `key(x)`. Entries with equal keys keep their order.",
		Example:   `l := ["ccc", "a", "bb"];; SortBy(l, Length); l`, Output: `[ "a", "bb", "ccc" ]`,
		Run: func(c *call) value {
			l, items := c.Mutable(0), copyOf(c, 0)
			c.Args[0] = interp.NewList(items)
			l.Replace(arranged(items, sortingOrder(c, images(c), nil)))
			return nil
		},
	},
	{
		Signature: "SortParallel(list, other [, less])",
		Aliases:   []string{"StableSortParallel"},
		Help:      "Sorts a list in place, and moves the entries of another in the same way.",
		Example:   `a := [2, 1];; b := ["two", "one"];; SortParallel(a, b); b`, Output: `[ "one", "two" ]`,
		Run: func(c *call) value {
			l, other, items, companions := c.Mutable(0), c.Mutable(1), copyOf(c, 0), copyOf(c, 1)
			if len(items) != len(companions) {
				c.Errorf("the lists must have equal lengths")
			}
			var less interp.Callable
			if c.Has(2) {
				less = c.Func(2)
			}
			order := sortingOrder(c, items, less)
			l.Replace(arranged(items, order))
			other.Replace(arranged(companions, order))
			return nil
		},
	},
	{
		Signature: "Sortex(list [, less])",
		Help:      "Sorts a list in place, and returns the permutation `p` such that `Permuted(old, p)` is the sorted list.",
		Example:   "Sortex([3, 1, 2])", Output: "(1,3,2)",
		Run: func(c *call) value {
			l, items := c.Mutable(0), copyOf(c, 0)
			order := sortingOrder(c, items, optionalFunc(c))
			l.Replace(arranged(items, order))
			return interp.FromPerm(order.Inverse())
		},
	},
	{
		Signature: "SortingPerm(list)",
		Help:      "The permutation that `Sortex` would return, with the list left as it is.",
		Example:   "SortingPerm([3, 1, 2])", Output: "(1,3,2)",
		Run: func(c *call) value { return interp.FromPerm(sortingOrder(c, c.Items(0), nil).Inverse()) },
	},
	{
		Signature: "IsSortedList(x)",
		Help:      "Whether `x` is a list without holes in which no entry is less than the one before.",
		Example:   "IsSortedList([1, 1, 2])", Output: "true",
		Run: func(c *call) value {
			s, ok := c.Args[0].(interp.Sequence)
			if r := interp.AsRange(c.Args[0]); r != nil {
				return interp.FromBool(r.Step > 0)
			}
			for i := 0; ok && i < s.Len(); i++ {
				c.Poll()
				x := s.At(c.Thread, i)
				ok = x != nil && (i == 0 || interp.Compare(c.Thread, s.At(c.Thread, i-1), x) <= 0)
			}
			return interp.FromBool(ok)
		},
	},
	{
		Signature: "Collected(list)",
		Help:      "The sorted list of pairs `[x, how often the list holds x]`.",
		Example:   "Collected([2, 1, 2])", Output: "[ [ 1, 1 ], [ 2, 2 ] ]",
		Run: func(c *call) value {
			var distinct interp.Table
			var counts []int
			c.Sequence(0)
			for x := range c.Each(0) {
				i, added := distinct.Insert(c.Thread, x)
				if added {
					counts = append(counts, 0)
				}
				counts[i]++
			}
			return interp.Map(sortingOrder(c, distinct.Keys(), nil), func(i int32) value {
				return interp.ListOf(distinct.Keys()[i], interp.Int(counts[i]))
			})
		},
	},
}

func sorted(c *call) []value {
	items := copyOf(c, 0)
	if less := optionalFunc(c); less != nil {
		interp.SortFunc(c.Thread, items, func(x, y value) bool { return c.Test(less, x, y) })
	} else {
		interp.Sort(c.Thread, items)
	}
	return items
}

// sortingOrder returns the indices of the keys from least to greatest.
func sortingOrder(c *call, keys []value, less interp.Callable) perm.Perm {
	order := perm.Identity(len(keys))
	interp.SortFunc(c.Thread, order, func(i, j int32) bool {
		if less != nil {
			return c.Test(less, keys[i], keys[j])
		}
		return interp.Compare(c.Thread, keys[i], keys[j]) < 0
	})
	return order
}

func arranged(items []value, order perm.Perm) []value {
	result := make([]value, len(items))
	for i, from := range order {
		result[i] = items[from]
	}
	return result
}
