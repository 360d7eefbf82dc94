package basics

import (
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var objects = []declare.Function{
	{
		Signature: "ShallowCopy(x)",
		Help:      "A new, mutable list or record with the same entries.",
		Example:   "a := [1];; b := ShallowCopy(a);; Add(b, 2); a", Output: "[ 1 ]",
		Run: func(c *call) value {
			if d, ok := c.Args[0].(*dictionary); ok {
				_, parts := d.Recipe(c.Thread)
				return rebuildDictionary(declare.NewCall(c.Thread, c.Name, parts))
			}
			return interp.ShallowCopy(c.Thread, c.Args[0])
		},
	},
	{
		Signature: "StructuralCopy(x)",
		Help:      "A copy that shares no mutable list or record with `x`.",
		Example:   "a := [[1]];; b := StructuralCopy(a);; Add(b[1], 2); a", Output: "[ [ 1 ] ]",
		Run: func(c *call) value { return interp.StructuralCopy(c.Thread, c.Args[0]) },
	},
	{
		Signature: "Immutable(x)",
		Help:      "A copy of `x` that cannot be changed, at any depth.",
		Example:   "IsMutable(Immutable([1]))", Output: "false",
		Run: func(c *call) value { return interp.Freeze(interp.StructuralCopy(c.Thread, c.Args[0])) },
	},
	{
		Signature: "MakeImmutable(x)",
		Help:      "Makes `x` itself unchangeable, at any depth, and returns it.",
		Example:   "a := [1];; MakeImmutable(a);; IsMutable(a)", Output: "false",
		Run: func(c *call) value { return interp.Freeze(c.Args[0]) },
	},
	{
		Signature: "IsIdenticalObj(x, y)",
		Help:      "Whether `x` and `y` are one and the same object.",
		Example:   "IsIdenticalObj([1], [1])", Output: "false",
		Run: func(c *call) value { return interp.FromBool(interp.Identical(c.Args[0], c.Args[1])) },
	},
	{
		Signature: "RecNames(record)",
		Help:      "The names of the components of a record, in the order in which they were first assigned.",
		Example:   "Set(RecNames(rec(n := 1, zeros := 0)))", Output: `[ "n", "zeros" ]`,
		Run: func(c *call) value { return interp.Map(c.Record(0).Names(), interp.NewString) },
	},
	{
		Signature: "Size(domain)",
		Help:      "The number of elements of a domain, or the length of a list.",
		Example:   "Size([4, 5])", Output: "2",
		Run: func(c *call) value {
			if s, ok := c.Args[0].(interp.Sequence); ok {
				return interp.Int(s.Len())
			}
			return declare.Arg[interp.Collection](c, 0, "a list or a collection").Size(c.Thread)
		},
	},
	{
		Signature: "IsFinite(domain)",
		Help:      "Whether a domain has finitely many elements.",
		Example:   "IsFinite([4, 5])", Output: "true",
		Run: func(c *call) value { return interp.FromBool(interp.IsInteger(c.Invoke("Size", c.Args[0]))) },
	},
	sortTest("IsMutable", "a list or record that can be changed", "[1]", interp.IsMutable),
	sortTest("IsInt", "an integer", "2^100", interp.IsInteger),
	sortTest("IsPosInt", "a positive integer", "3", func(v value) bool {
		n, ok := interp.AsBig(v)
		return ok && n.Sign() > 0
	}),
	sortTest("IsRat", "an integer or a fraction", "1/2", interp.IsRational),
	sortTest("IsFloat", "a float", "0.5", declare.Is[interp.Float]),
	sortTest("IsInfinity", "`infinity`", "infinity", func(v value) bool { return v == interp.Infinity(1) }),
	sortTest("IsBool", "`true`, `false` or `fail`", "fail", declare.Is[interp.Bool]),
	sortTest("IsChar", "a character", "'a'", declare.Is[interp.Char]),
	sortTest("IsList", "a list, which includes ranges, strings and class functions", `"ab"`, declare.Is[interp.Sequence]),
	sortTest("IsString", "a list of characters, which the empty list is too", `"ab"`, func(v value) bool {
		s, isList := v.(*interp.List)
		return interp.IsText(v) || isList && s.Len() == 0
	}),
	sortTest("IsRecord", "a record", "rec()", declare.Is[*interp.Record]),
	sortTest("IsFunction", "a function", "Length", declare.Is[interp.Callable]),
	sortTest("IsPerm", "a permutation", "(1,2)", declare.Is[*interp.Perm]),
	{
		Signature: "IsRange(x)",
		Help:      "Whether `x` is a list of integers in arithmetic progression.",
		Example:   "IsRange([2, 5, 8])", Output: "true",
		Run: func(c *call) value {
			s, ok := c.Args[0].(interp.Sequence)
			return interp.FromBool(ok && interp.ProgressionOf(c.Thread, s) != nil)
		},
	},
}

func sortTest(name, sort, example string, holds func(value) bool) declare.Function {
	return declare.Function{
		Signature: name + "(x)",
		Help:      "Whether `x` is " + sort + ".",
		Example:   name + "(" + example + ")", Output: "true",
		Run: declare.Predicate(holds),
		Quick: func(_ *interp.Thread, args []value) (value, bool) {
			if len(args) != 1 {
				return nil, false
			}
			return interp.FromBool(holds(args[0])), true
		},
	}
}
