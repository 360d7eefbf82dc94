package lists

import (
	"slices"

	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var sets = []declare.Function{
	{
		Signature: "Set(domain [, f])",
		Aliases:   []string{"SSortedList"},
		Help:      "The sorted list, without repeats, of the `x` of a domain or of the `f(x)`.",
		Example:   "Set([3, 1, 3, -1], x -> x^2)", Output: "[ 1, 9 ]",
		Run: func(c *call) value {
			if c.Has(1) {
				return interp.NewSet(c.Thread, images(c))
			}
			return setOf(c, 0)
		},
	},
	{
		Signature: "Elements(domain)",
		Aliases:   []string{"AsSet", "AsSSortedList"},
		Help:      "The elements of a domain as an immutable sorted list.",
		Example:   "Elements([2, 1, 2])", Output: "[ 1, 2 ]",
		Run: func(c *call) value { return interp.Freeze(interp.StructuralCopy(c.Thread, setOf(c, 0))) },
	},
	{
		Signature: "IsSet(x)",
		Aliases:   []string{"IsSSortedList"},
		Help:      "Whether `x` is a sorted list without repeats or holes.",
		Example:   "IsSet([1, 1, 2])", Output: "false",
		Run: func(c *call) value {
			s, ok := c.Args[0].(interp.Sequence)
			return interp.FromBool(ok && interp.IsSet(c.Thread, s))
		},
	},
	{
		Signature: "AddSet(set, x)",
		Help:      "Puts `x` in its place in a set, unless it is there.",
		Example:   "s := [1, 5];; AddSet(s, 3); s", Output: "[ 1, 3, 5 ]",
		Run: func(c *call) value { return changeSet(c, true) },
	},
	{
		Signature: "RemoveSet(set, x)",
		Help:      "Removes `x` from a set, if it is there.",
		Example:   "s := [1, 5];; RemoveSet(s, 1); s", Output: "[ 5 ]",
		Run: func(c *call) value { return changeSet(c, false) },
	},
	{
		Signature: "Union(domains...)\nUnion(listOfDomains)",
		Help:      "The set of all that is in any of the lists or domains.",
		Example:   "Union([1, 5], [5, 2])", Output: "[ 1, 2, 5 ]",
		Run: func(c *call) value {
			spread(c)
			return asRange(c, union(c))
		},
	},
	{
		Signature: "Intersection(domains...)\nIntersection(listOfDomains)",
		Help:      "The set of all that is in every one of the lists or domains.",
		Example:   "Intersection([1, 5, 7], [7, 5, 2])", Output: "[ 5, 7 ]",
		Run: func(c *call) value {
			if spread(c); len(c.Args) == 0 {
				return interp.ListOf()
			}
			// Listing a large domain is needless if a list is there to go through.
			first := max(0, slices.IndexFunc(c.Args, declare.Is[interp.Sequence]))
			common, allRanges := setOf(c, first), true
			for i, arg := range c.Args {
				if allRanges = allRanges && interp.AsRange(arg) != nil; i != first {
					common = sieve(c, common, i, true)
				}
			}
			if allRanges {
				return asRange(c, common)
			}
			return common
		},
	},
	{
		Signature: "Difference(domain, other)",
		Help:      "The set of all that is in one list or domain and not in another.",
		Example:   "Difference([1, 5, 7], [5])", Output: "[ 1, 7 ]",
		Run: func(c *call) value { return sieve(c, setOf(c, 0), 1, false) },
	},
	{
		Signature: "UniteSet(set, list)",
		Help:      "Adds all the entries of a list to a set.",
		Example:   "s := [1, 5];; UniteSet(s, [7, 2]); s", Output: "[ 1, 2, 5, 7 ]",
		Run: func(c *call) value { return replaceSet(c, func() *interp.List { return union(c) }) },
	},
	{
		Signature: "IntersectSet(set, list)",
		Help:      "Removes from a set all that is not in a list.",
		Example:   "s := [1, 5];; IntersectSet(s, [5, 2]); s", Output: "[ 5 ]",
		Run: func(c *call) value {
			return replaceSet(c, func() *interp.List { return sieve(c, setOf(c, 0), 1, true) })
		},
	},
	{
		Signature: "SubtractSet(set, list)",
		Help:      "Removes from a set all that is in a list.",
		Example:   "s := [1, 5];; SubtractSet(s, [5, 2]); s", Output: "[ 1 ]",
		Run: func(c *call) value {
			return replaceSet(c, func() *interp.List { return sieve(c, setOf(c, 0), 1, false) })
		},
	},
	{
		Signature: "IsSubset(domain, part)",
		Aliases:   []string{"IsSubsetSet"},
		Help:      "Whether all of `part` is in a list or domain.",
		Example:   "IsSubset([1 .. 5], [4, 2])", Output: "true",
		Run: func(c *call) value { return interp.FromBool(sieve(c, setOf(c, 1), 0, false).Len() == 0) },
	},
	{
		Signature: "IsEqualSet(list, other)",
		Help:      "Whether two lists have the same entries, order and repeats aside.",
		Example:   "IsEqualSet([1, 2, 2], [2, 1])", Output: "true",
		Run: func(c *call) value { return interp.FromBool(interp.Equal(c.Thread, setOf(c, 0), setOf(c, 1))) },
	},
}

func setOf(c *call, i int) *interp.List {
	if r := interp.AsRange(c.Args[i]); r != nil && r.Step > 0 {
		return interp.NewView(r)
	}
	if s, ok := c.Args[i].(interp.Sequence); ok {
		return interp.NewSet(c.Thread, interp.CopyItems(c.Thread, s))
	}
	return interp.NewSet(c.Thread, copyOf(c, i))
}

func union(c *call) *interp.List {
	all := interp.ListOf()
	for i := range c.Args {
		all.Append(c.Thread, setOf(c, i))
	}
	return interp.NewSet(c.Thread, interp.Items(c.Thread, all))
}

// sieve returns the part of a set that is, or is not, in the argument at i.
func sieve(c *call, set *interp.List, i int, inside bool) *interp.List {
	contains := func(x value) bool { return interp.Contains(c.Thread, c.Args[i], x) }
	if _, isContainer := c.Args[i].(interp.Container); !isContainer && interp.AsRange(c.Args[i]) == nil {
		other := setOf(c, i)
		if other.Len() == 0 && !inside {
			return set
		}
		contains = func(x value) bool {
			_, found := interp.SearchSorted(c.Thread, other, x)
			return found
		}
	}
	var kept []value
	for _, x := range interp.Items(c.Thread, set) {
		if c.Poll(); contains(x) == inside {
			kept = interp.Push(c.Thread, kept, x)
		}
	}
	return interp.NewSet(c.Thread, kept)
}

// asRange returns a set of integers in arithmetic progression as a range, as GAP does for unions.
func asRange(c *call, set *interp.List) *interp.List {
	if set.Len() < 2 || interp.AsRange(set) != nil {
		return set
	}
	if r := interp.ProgressionOf(c.Thread, set); r != nil {
		return interp.NewView(r)
	}
	return set
}

const aSet = "a set (a sorted list without repeats); Set makes one"

func changeSet(c *call, add bool) value {
	if !c.Mutable(0).ChangeSet(c.Thread, c.Args[1], add) {
		c.Errorf("the list is not %s", aSet)
	}
	return nil
}

func replaceSet(c *call, result func() *interp.List) value {
	if !interp.IsSet(c.Thread, c.Mutable(0)) {
		c.Errorf("the list is not %s", aSet)
	}
	c.Mutable(0).Replace(interp.CopyItems(c.Thread, result()))
	return nil
}
