package lists

import (
	"slices"

	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var building = []declare.Function{
	{
		Signature: "Concatenation(lists...)\nConcatenation(listOfLists)",
		Help:      "The lists, or strings, joined end to end.",
		Example:   `Concatenation("S", String(5))`, Output: "S5",
		Quick: quickConcatenation,
		Run: func(c *call) value {
			spread(c)
			if len(c.Args) == 0 {
				return interp.ListOf()
			}
			length := 0.0
			for i := range c.Args {
				length += float64(c.Sequence(i).Len())
			}
			if !interp.IsText(c.Args[0]) {
				c.Reserve("this concatenation", 16*length)
			}
			joined := interp.ShallowCopy(c.Thread, c.Args[0]).(*interp.List)
			for i := 1; i < len(c.Args); i++ {
				joined.Append(c.Thread, c.Sequence(i))
			}
			return joined
		},
	},
	{
		Signature: "Reversed(list)",
		Help:      "The entries of a list from last to first.",
		Example:   "Reversed([1, 2, 5])", Output: "[ 5, 2, 1 ]",
		Run: func(c *call) value {
			if r := interp.AsRange(c.Sequence(0)); r != nil {
				return interp.NewRange(r.Last(), -r.Step, r.Length)
			}
			items := copyOf(c, 0)
			slices.Reverse(items)
			return interp.Like(c.Args[0], items)
		},
	},
	{
		Signature: "Compacted(list)",
		Help:      "The entries of a list without its holes.",
		Example:   "Compacted([3, , 2])", Output: "[ 3, 2 ]",
		Run: func(c *call) value {
			if interp.AsRange(c.Args[0]) != nil {
				return interp.ShallowCopy(c.Thread, c.Args[0])
			}
			return interp.NewList(slices.DeleteFunc(interp.CopyItems(c.Thread, c.Sequence(0)), func(v value) bool { return v == nil }))
		},
	},
	{
		Signature: "Flat(list)",
		Help:      "All that is not a list inside nested lists, in order.",
		Example:   "Flat([1, [2, [3]], []])", Output: "[ 1, 2, 3 ]",
		Run: func(c *call) value { return interp.NewList(flatten(c.Thread, nil, c.Sequence(0))) },
	},
	{
		Signature: "ListWithIdenticalEntries(n, x)",
		Help:      "A list that holds `x` at each of `n` positions.",
		Example:   "ListWithIdenticalEntries(3, 0)", Output: "[ 0, 0, 0 ]",
		Run: func(c *call) value {
			if _, isChar := c.Args[1].(interp.Char); isChar && c.Natural(0) == 0 {
				return interp.NewString("")
			}
			return interp.Repeated(c.Thread, c.Args[1], c.Natural(0))
		},
	},
	{
		Signature: "Permuted(list, perm)",
		Help:      "The list with its entry at `i` moved to `i^perm`.",
		Example:   "Permuted([1, 2, 3], (1,2,3))", Output: "[ 3, 1, 2 ]",
		Run: func(c *call) value {
			items, p := interp.Items(c.Thread, c.Sequence(0)), c.Perm(1)
			moved := interp.MakeItems(c.Thread, len(items))
			for i, item := range items {
				if p.Image(i) >= len(items) {
					c.Errorf("the permutation moves position %d past the end of the list", i+1)
				}
				moved[p.Image(i)] = item
			}
			return interp.Like(c.Args[0], moved)
		},
	},
	{
		Signature: "AsList(domain)",
		Aliases:   []string{"Enumerator"},
		Help:      "The elements of a domain, or the entries of a list, as an immutable list.",
		Example:   "AsList([2, 1])", Output: "[ 2, 1 ]",
		Run: func(c *call) value {
			if _, isList := c.Args[0].(*interp.List); isList {
				return interp.Freeze(interp.StructuralCopy(c.Thread, c.Args[0]))
			}
			return interp.Freeze(interp.NewList(copyOf(c, 0)))
		},
	},
	{
		Signature: "DuplicateFreeList(list)",
		Aliases:   []string{"Unique"},
		Help:      "The entries of a list in order, each only where it first occurs.",
		Example:   "DuplicateFreeList([3, 1, 3, 2, 1])", Output: "[ 3, 1, 2 ]",
		Run: func(c *call) value { return interp.NewList(distinct(c)) },
	},
	{
		Signature: "IsDuplicateFreeList(list)",
		Aliases:   []string{"IsDuplicateFree"},
		Help:      "Whether no two entries of a list are equal.",
		Example:   "IsDuplicateFreeList([3, 1, 3])", Output: "false",
		Run: func(c *call) value { return interp.FromBool(len(c.Items(0)) == len(distinct(c))) },
	},
	{
		Signature: "Shuffle(list)",
		Help:      "Puts the entries of a list in a random order, and returns it.",
		Example:   "Set(Shuffle([3, 1, 2]))", Output: "[ 1, 2, 3 ]",
		Run: func(c *call) value {
			l, items := c.Mutable(0), copyOf(c, 0)
			c.Rand.Shuffle(len(items), func(i, j int) {
				c.Poll()
				items[i], items[j] = items[j], items[i]
			})
			l.Replace(items)
			return l
		},
	},
}

func flatten(t *interp.Thread, flat []value, s interp.Sequence) []value {
	t.Descend()
	for _, item := range interp.Items(t, s) {
		t.Poll()
		if inner, ok := item.(interp.Sequence); ok {
			flat = flatten(t, flat, inner)
		} else if item != nil {
			flat = interp.Push(t, flat, item)
		}
	}
	t.Ascend()
	return flat
}

func distinct(c *call) []value {
	var seen interp.Table
	items := interp.Items(c.Thread, c.Sequence(0))
	progress := c.TrackIfLong(c.Name, len(items))
	for _, item := range items {
		if c.Poll(); item != nil {
			seen.Insert(c.Thread, item)
		}
		progress.Step()
	}
	progress.Finish()
	return seen.Keys()
}
