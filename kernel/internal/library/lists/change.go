package lists

import (
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var changing = []declare.Function{
	{
		Signature: "Length(list)",
		Help:      "The position of the last entry of a list.",
		Example:   "Length([3, 1, , 2])", Output: "4",
		Quick: func(_ *interp.Thread, args []value) (value, bool) {
			if len(args) == 1 {
				if l, ok := args[0].(*interp.List); ok {
					return interp.Int(l.Len()), true
				}
			}
			return nil, false
		},
		Run: func(c *call) value { return interp.Int(c.Sequence(0).Len()) },
	},
	{
		Signature: "Add(list, x [, position])",
		Help:      "Puts `x` at the end of a list, or at a position, moving the later entries up.",
		Example:   "l := [1, 2];; Add(l, 3); Add(l, 0, 1); l", Output: "[ 0, 1, 2, 3 ]",
		Quick: func(t *interp.Thread, args []value) (value, bool) {
			if len(args) == 2 {
				if l, ok := args[0].(*interp.List); ok && !l.IsFrozen() {
					l.Add(t, args[1])
					return nil, true
				}
			}
			return nil, false
		},
		Run: func(c *call) value {
			c.Mutable(0).Insert(c.Thread, c.Positive(2)-1, c.Args[1])
			return nil
		},
	},
	{
		Signature: "Append(list, more)",
		Help:      "Puts the entries of `more` at the end of a list.",
		Example:   "l := [1];; Append(l, [2, 3]); l", Output: "[ 1, 2, 3 ]",
		Run: func(c *call) value {
			c.Mutable(0).Append(c.Thread, c.Sequence(1))
			return nil
		},
	},
	{
		Signature: "Remove(list [, position])",
		Help:      "Removes and returns the last entry of a list, or the one at a position, moving the later entries down.",
		Example:   "l := [5, 6, 7];; [Remove(l, 1), l]", Output: "[ 5, [ 6, 7 ] ]",
		Run: func(c *call) value {
			l := c.Mutable(0)
			switch {
			case c.Has(1) && c.Positive(1) > l.Len():
				return nil
			case c.Has(1):
				return l.Remove(c.Thread, c.Positive(1)-1)
			case l.Len() == 0:
				c.Errorf("the list is empty")
			}
			return l.Remove(c.Thread, l.Len()-1)
		},
	},
}
