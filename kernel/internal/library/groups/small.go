package groups

import (
	"slices"

	"github.com/burnside-kernel/burnside/algebra/catalog"
	"github.com/burnside-kernel/burnside/algebra/pc"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var smallGroups = []declare.Function{
	define("SmallGroup(n, i)\nSmallGroup(pair)",
		"Group number `i` of order `n`, up to 255, in the Small Groups library of Besche, Eick and O'Brien. "+
			"It is a pc group if it is solvable.",
		"NrConjugacyClasses(SmallGroup(96, 64))", "10", func(c *call) value {
			if c.Has(1) {
				return smallGroup(c.Thread, c.Positive(0), c.Int(1))
			}
			pair := c.Ints(0)
			if len(pair) != 2 {
				c.Reject(0, "a pair [order, number]")
			}
			return smallGroup(c.Thread, pair[0], pair[1])
		}),
	define("NrSmallGroups(n)", "The number of groups of order `n`, up to 255.", "NrSmallGroups(64)", "267",
		func(c *call) value { return interp.Int(interp.Must(catalog.SmallGroupCount(c.Positive(0)))) }, "NumberSmallGroups"),
	define("AllSmallGroups(orders, conditions...)",
		"The groups of an order, or of a list of orders, that meet the conditions. A condition is a function, followed by "+
			"the value or list of values that it must return unless that is `true`. `Size` may precede the orders.",
		"List(AllSmallGroups(Size, [6 .. 8], IsAbelian, false), IdGroup)", "[ [ 6, 1 ], [ 8, 3 ], [ 8, 4 ] ]",
		func(c *call) value { return interp.NewList(selectSmallGroups(c, -1)) }, "AllGroups"),
	define("OneSmallGroup(orders, conditions...)", "The first group that `AllSmallGroups` would list, or `fail`.",
		"IdGroup(OneSmallGroup(24, IsSupersolvable, false))", "[ 24, 3 ]",
		func(c *call) value { return append(selectSmallGroups(c, 1), interp.Fail)[0] }, "OneGroup"),
	define("IdGroup(G)", "The pair `[n, i]` for which `G`, of order up to 255, is isomorphic to `SmallGroup(n, i)`.",
		"IdGroup(SymmetricGroup(4))", "[ 24, 12 ]", func(c *call) value {
			g := Arg(c, 0)
			if g.number == 0 {
				g.number = interp.Must(catalog.Identify(c.Context(), g.Perms(c.Thread)))
			}
			return interp.Freeze(interp.ListOf(g.Size(c.Thread), interp.Int(g.number)))
		}, "IdSmallGroup"),
}

func smallGroup(t *interp.Thread, order, number int) *Group {
	var g *Group
	if p, err := catalog.SmallPresentation(order, number); unless(err, pc.ErrNotSolvable) {
		g = fromPresentation(p)
	} else {
		g = FromPerms(interp.Must(catalog.SmallGroup(t.Context(), order, number)))
	}
	g.number = number
	return g
}

// A condition holds for a group if the function returns the value, or one of a list of values.
type condition struct {
	function interp.Callable
	wanted   value
}

func (c condition) fails(t *interp.Thread, g *Group) bool {
	result := t.Call(c.function, g)
	list, isList := c.wanted.(*interp.List)
	return !interp.Equal(t, result, c.wanted) && !(isList && interp.Contains(t, list, result))
}

// readSelection returns the orders, ascending, and the other conditions.
func readSelection(c *call) (orders []int, conditions []condition) {
	var sizes value
	args := c.Args
	if !declare.Is[interp.Callable](args[0]) {
		sizes, args = args[0], args[1:]
	}
	for len(args) > 0 {
		next := condition{c.Part("each condition", args[0]).Func(0), interp.True}
		if args = args[1:]; len(args) > 0 && !declare.Is[interp.Callable](args[0]) {
			next.wanted, args = args[0], args[1:]
		}
		if f, ok := next.function.(*declare.Builtin); ok && sizes == nil && (f.Name() == "Size" || f.Name() == "Order") {
			sizes = next.wanted
		} else {
			conditions = append(conditions, next)
		}
	}
	if sizes == nil {
		c.Errorf("the order must be given, first or after Size")
	}
	if !declare.Is[interp.Sequence](sizes) {
		sizes = interp.ListOf(sizes)
	}
	for item := range c.Part("the orders", sizes).Each(0) {
		orders = append(orders, c.Part("each order", item).Positive(0))
		interp.Must(catalog.SmallGroupCount(orders[len(orders)-1]))
	}
	slices.Sort(orders)
	return slices.Compact(orders), conditions
}

// selectSmallGroups returns at most limit groups, or all if that is negative.
func selectSmallGroups(c *call, limit int) []value {
	orders, conditions := readSelection(c)
	progress := c.Track("small groups", len(orders))
	defer progress.Finish()
	selected := []value{}
	for _, order := range orders {
		for i := range interp.Must(catalog.SmallGroupCount(order)) {
			c.Poll()
			g := smallGroup(c.Thread, order, i+1)
			if slices.ContainsFunc(conditions, func(test condition) bool { return test.fails(c.Thread, g) }) {
				continue
			}
			if selected = append(selected, g); len(selected) == limit {
				return selected
			}
		}
		progress.Step()
	}
	return selected
}
