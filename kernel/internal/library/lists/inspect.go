package lists

import (
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var inspecting = []declare.Function{
	{
		Signature: "MaximumList(list [, seed])",
		Help:      "The largest entry of a list, or the seed if that is larger.",
		Example:   "MaximumList([], 0)", Output: "0",
		Run: func(c *call) value { return seededExtreme(c, 1) },
	},
	{
		Signature: "MinimumList(list [, seed])",
		Help:      "The smallest entry of a list, or the seed if that is smaller.",
		Example:   "MinimumList([3, 1], 2)", Output: "1",
		Run: func(c *call) value { return seededExtreme(c, -1) },
	},
	{
		Signature: "Average(list)",
		Help:      "The exact mean of the entries.",
		Example:   "Average([1, 2])", Output: "3/2",
		Run: func(c *call) value {
			items := c.Items(0)
			if len(items) == 0 {
				c.Errorf("the list is empty")
			}
			return interp.Binary(c.Thread, interp.Div, c.Invoke("Sum", c.Args[0]), interp.Int(len(items)))
		},
	},
	{
		Signature: "PositionsBound(list)",
		Help:      "The positions that are not holes.",
		Example:   "PositionsBound([5, , 7])", Output: "[ 1, 3 ]",
		Run: func(c *call) value {
			list, bound := c.Sequence(0), interp.NewList(nil)
			for i := range list.Len() {
				if c.Poll(); list.At(c.Thread, i) != nil {
					bound.Add(c.Thread, position(i))
				}
			}
			return bound
		},
	},
	{
		Signature: "GetWithDefault(list, position, default)",
		Help:      "The entry at a position, or the default if there is none.",
		Example:   "GetWithDefault([5, , 7], 2, 0)", Output: "0",
		Run: func(c *call) value {
			if list, i := c.Sequence(0), c.Positive(1)-1; i < list.Len() && list.At(c.Thread, i) != nil {
				return list.At(c.Thread, i)
			}
			return c.Args[2]
		},
	},
}

func seededExtreme(c *call, sign int) value {
	if c.Has(1) && c.Sequence(0).Len() == 0 {
		return c.Args[1]
	}
	c.Args[0] = extreme(c.Part("list", c.Sequence(0)), sign)
	if !c.Has(1) {
		return c.Args[0]
	}
	return extreme(c, sign)
}
