package lists

import (
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var mapping = []declare.Function{
	{
		Signature: "List(domain [, f])",
		Help:      "The list of `f(x)` for each `x` of a domain, or of the `x` themselves. Holes stay holes.",
		Example:   "List([1 .. 4], x -> x^2)", Output: "[ 1, 4, 9, 16 ]",
		Run: func(c *call) value {
			if s, ok := c.Args[0].(interp.Sequence); ok && !c.Has(1) {
				return interp.ShallowCopy(c.Thread, s)
			}
			return interp.NewList(images(c))
		},
	},
	{
		Signature: "Apply(list, f)",
		Help:      "Replaces each entry `x` of a list by `f(x)`.",
		Example:   "l := [1, 2];; Apply(l, x -> -x); l", Output: "[ -1, -2 ]",
		Run: func(c *call) value {
			c.Mutable(0).Replace(images(c))
			return nil
		},
	},
	{
		Signature: "Perform(domain, f)",
		Help:      "Calls `f(x)` for each `x` of a domain, and returns nothing.",
		Example:   "Perform([1, 2], Print)", Output: "12",
		Run: func(c *call) value {
			f := c.Func(1)
			c.Descend()
			visit(c, func(x value) bool {
				f.Call(c.Thread, []value{x})
				return true
			})
			c.Ascend()
			return nil
		},
	},
	{
		Signature: "ListN(list, more...)",
		Help:      "Called as `ListN(a, b, ..., f)`, the list of `f(a[i], b[i], ...)` for lists of equal length.",
		Example:   "ListN([1, 2], [3, 4], {a, b} -> a * b)", Output: "[ 3, 8 ]",
		Run: func(c *call) value {
			last := len(c.Args) - 1
			f, columns := c.Func(last), make([][]value, last)
			results := interp.MakeItems(c.Thread, c.Sequence(0).Len())
			for i := range columns {
				if columns[i] = copyOf(c, i); len(columns[i]) != len(results) {
					c.Errorf("the lists must have equal lengths")
				}
			}
			args := make([]value, last)
			for j := range results {
				for i, column := range columns {
					args[i] = column[j]
				}
				results[j] = c.Call(f, args...)
			}
			return interp.NewList(results)
		},
	},
	{
		Signature: "Filtered(domain, test)",
		Help:      "The list of those `x` of a domain for which `test(x)` is true.",
		Example:   "Filtered([1 .. 10], x -> x mod 3 = 0)", Output: "[ 3, 6, 9 ]",
		Run: func(c *call) value {
			test, kept := c.Func(1), []value(nil)
			visit(c, func(x value) bool {
				if c.Test(test, x) {
					kept = interp.Push(c.Thread, kept, x)
				}
				return true
			})
			return interp.Like(c.Args[0], kept)
		},
	},
	{
		Signature: "Number(domain [, test])",
		Help:      "How many `x` a domain has, or for how many `test(x)` is true.",
		Example:   "Number([1 .. 10], x -> x > 7)", Output: "3",
		Run: func(c *call) value {
			if domain, ok := c.Args[0].(interp.Collection); ok && !c.Has(1) {
				return domain.Size(c.Thread)
			}
			test, count := optionalFunc(c), 0
			visit(c, func(x value) bool {
				if test == nil || c.Test(test, x) {
					count++
				}
				return true
			})
			return interp.Int(count)
		},
	},
	{
		Signature: "ForAll(domain, test)",
		Help:      "Whether `test(x)` is true for every `x` of a domain.",
		Example:   "ForAll([2, 4], x -> x > 2)", Output: "false",
		Run: func(c *call) value { return interp.FromBool(firstWhere(c, c.Func(1), false) == nil) },
	},
	{
		Signature: "ForAny(domain, test)",
		Help:      "Whether `test(x)` is true for some `x` of a domain.",
		Example:   "ForAny([2, 4], x -> x > 2)", Output: "true",
		Run: func(c *call) value { return interp.FromBool(firstWhere(c, c.Func(1), true) != nil) },
	},
	{
		Signature: "First(domain [, test])",
		Help:      "The first `x` of a domain for which `test(x)` is true, or `fail`.",
		Example:   "First([1 .. 100], x -> x^2 > 50)", Output: "8",
		Run: func(c *call) value {
			if found := firstWhere(c, optionalFunc(c), true); found != nil {
				return found
			}
			return interp.Fail
		},
	},
	{
		Signature: "Last(list [, test])",
		Help:      "The last entry `x` of a list for which `test(x)` is true, or `fail`.",
		Example:   "Last([1 .. 100], x -> x^2 < 50)", Output: "7",
		Run: func(c *call) value {
			s, test := c.Sequence(0), optionalFunc(c)
			for i := s.Len() - 1; i >= 0; i = min(i, s.Len()) - 1 {
				if x := s.At(c.Thread, i); x != nil && (test == nil || c.Test(test, x)) {
					return x
				}
			}
			return interp.Fail
		},
	},
	{
		Signature: "Sum(domain [, f] [, start])",
		Help:      "The sum of the `x` of a domain, or of the `f(x)`, added to `start` if that is given. The empty sum is 0.",
		Example:   "Sum([1 .. 4], x -> 1/x)", Output: "25/12",
		Quick: quickSum,
		Run: func(c *call) value {
			var total interp.Total
			eachTerm(c, func(term value) { total.Add(c.Thread, term) })
			if total.Value() == nil {
				return interp.Int(0)
			}
			return total.Value()
		},
	},
	{
		Signature: "Product(domain [, f] [, start])",
		Help:      "The product, from left to right, of `start` if that is given and the `x` of a domain, or the `f(x)`. The empty product is 1.",
		Example:   "Product([1 .. 5])", Output: "120",
		Run: func(c *call) value {
			var product value
			eachTerm(c, func(factor value) {
				if product != nil {
					factor = interp.Binary(c.Thread, interp.Mul, product, factor)
				}
				product = factor
			})
			if product == nil {
				return interp.Int(1)
			}
			return product
		},
	},
	{
		Signature: "Iterated(list, f)",
		Help:      "The entries of a list combined from the left: `f(f(list[1], list[2]), list[3])` and so on.",
		Example:   "Iterated([2, 3, 2], {a, b} -> a^b)", Output: "64",
		Run: func(c *call) value {
			f, items := c.Func(1), copyOf(c, 0)
			if len(items) == 0 {
				c.Errorf("the list is empty")
			}
			for _, item := range items[1:] {
				items[0] = c.Call(f, items[0], item)
			}
			return items[0]
		},
	},
}

func optionalFunc(c *call) interp.Callable {
	if c.Has(1) {
		return c.Func(1)
	}
	return nil
}

// visit runs through the first argument, with a progress bar, while step returns true.
func visit(c *call, step func(x value) bool) {
	s, ok := c.Args[0].(interp.Sequence)
	if !ok {
		visitElements(c, step)
		return
	}
	progress := c.Track(c.Name, s.Len())
	for i := 0; i < s.Len(); i++ {
		c.Poll()
		if x := s.At(c.Thread, i); x != nil && !step(x) {
			break
		}
		progress.Step()
	}
	progress.Finish()
}

func visitElements(c *call, step func(x value) bool) {
	for x := range c.Each(0) {
		if !step(x) {
			return
		}
	}
}

// images returns the first argument's entries, each put through the second argument if there is one.
func images(c *call) []value {
	var items []value
	f := optionalFunc(c)
	s, ok := c.Args[0].(interp.Sequence)
	if ok {
		items = interp.MakeItems(c.Thread, s.Len())
	} else {
		items = copyOf(c, 0)
		s = interp.NewList(items)
	}
	progress := c.Track(c.Name, len(items))
	for i := 0; i < len(items) && i < s.Len(); i++ {
		c.Poll()
		if items[i] = s.At(c.Thread, i); items[i] != nil && f != nil {
			items[i] = c.Call(f, items[i])
		}
		progress.Step()
	}
	progress.Finish()
	return items
}

// firstWhere returns the first entry for which test, or a nil test, gives the wanted answer.
func firstWhere(c *call, test interp.Callable, wanted bool) (found value) {
	visit(c, func(x value) bool {
		if test == nil || c.Test(test, x) == wanted {
			found = x
		}
		return found == nil
	})
	return found
}

// eachTerm passes the start and then the terms of a sum or a product to take.
func eachTerm(c *call, take func(value)) {
	var f interp.Callable
	if c.Has(2) {
		f = c.Func(1)
		take(c.Args[2])
	} else if c.Has(1) {
		if f, _ = c.Args[1].(interp.Callable); f == nil {
			take(c.Args[1])
		}
	}
	visit(c, func(x value) bool {
		if f != nil {
			x = c.Call(f, x)
		}
		take(x)
		return true
	})
}
