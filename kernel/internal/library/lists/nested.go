package lists

import (
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var nested = []declare.Function{
	{
		Signature: "ListX(loop, more...)",
		Help: "The values of the last argument, a function, in nested loops. Each other argument is a domain, or a function of " +
			"the variables so far that returns a domain to loop over, or `true` or `false` to filter.",
		Example: `ListX([1 .. 3], [1 .. 3], \<, {a, b} -> [a, b])`, Output: "[ [ 1, 2 ], [ 1, 3 ], [ 2, 3 ] ]",
		Run: func(c *call) value {
			results := interp.NewList(nil)
			nest(c, 0, nil, func(x value) { results.Add(c.Thread, x) })
			return results
		},
	},
	{
		Signature: "SetX(loop, more...)",
		Help:      "The set of the values that `ListX` would list.",
		Example:   `SetX([1, 2], [1, 2], \*)`, Output: "[ 1, 2, 4 ]",
		Run: func(c *call) value { return c.Invoke("Set", c.Invoke("ListX", c.Args...)) },
	},
	{
		Signature: "SumX(loop, more...)",
		Help:      "The sum of the values that `ListX` would list, or `fail` if there are none.",
		Example:   `SumX([1 .. 3], n -> [1 .. n], \*)`, Output: "25",
		Run: func(c *call) value { return foldNested(c, interp.Add) },
	},
	{
		Signature: "ProductX(loop, more...)",
		Help:      "The product of the values that `ListX` would list, or `fail` if there are none.",
		Example:   `ProductX([1, 2], [3, 4], \+)`, Output: "600",
		Run: func(c *call) value { return foldNested(c, interp.Mul) },
	},
}

// nest runs the loops from the argument at level on, with the values of the variables of those before.
func nest(c *call, level int, variables []value, visit func(value)) {
	last := len(c.Args) - 1
	loop := c.Args[level]
	if level == last || declare.Is[interp.Callable](loop) {
		loop = c.Call(c.Func(level), variables...)
	}
	c.Descend()
	switch {
	case level == last:
		visit(loop)
	case loop == interp.True:
		nest(c, level+1, variables, visit)
	case loop != interp.False:
		for x := range c.Part("each loop", loop).Each(0) {
			nest(c, level+1, append(variables, x), visit)
		}
	}
	c.Ascend()
}

func foldNested(c *call, op interp.Op) (result value) {
	nest(c, 0, nil, func(x value) {
		if result != nil {
			x = interp.Binary(c.Thread, op, result, x)
		}
		result = x
	})
	if result == nil {
		return interp.Fail
	}
	return result
}
