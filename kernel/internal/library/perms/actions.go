package perms

import (
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

// An action returns the image of x under g.
type action func(c *call, x, g value) value

var actions = []declare.Function{
	acting("OnPoints(x, g)", "The action `x^g`: on points, by conjugation on elements, and by multiplication on vectors.",
		"OnPoints(1, (1,2,3))", "2", onPoints),
	acting("OnRight(x, g)", "The action `x * g`.",
		"OnRight((1,2), (2,3))", "(1,3,2)", onRight),
	acting("OnLeftInverse(x, g)", "The action `g^-1 * x`.",
		"OnLeftInverse((1,2), (1,2,3))", "(1,3)", func(c *call, x, g value) value { return c.Invoke("LeftQuotient", g, x) }),
	acting("OnTuples(list, g)", "The list of the images `x^g` of the entries.",
		"OnTuples([3, 1], (1,2,3))", "[ 1, 2 ]", onTuplesOf(onPoints)),
	acting("OnPairs(pair, g)", "The images `x^g` of the two entries of a pair.",
		"OnPairs([3, 1], (1,2,3))", "[ 1, 2 ]", onTuplesOf(onPoints)),
	acting("OnSets(set, g)", "The set of the images `x^g` of the entries.",
		"OnSets([2, 3], (1,2,3))", "[ 1, 3 ]", onSetsOf(onPoints)),
	acting("OnSetsSets(sets, g)", "The action on a set of sets.",
		"OnSetsSets([[1, 2], [3, 4]], (2,3))", "[ [ 1, 3 ], [ 2, 4 ] ]", onSetsOf(onSetsOf(onPoints))),
	acting("OnSetsDisjointSets(sets, g)", "The action on a set of disjoint sets.",
		"OnSetsDisjointSets([[1, 2], [3, 4]], (1,4))", "[ [ 1, 3 ], [ 2, 4 ] ]", onSetsOf(onSetsOf(onPoints))),
	acting("OnSetsTuples(tuples, g)", "The action on a set of tuples.",
		"OnSetsTuples([[1, 2], [3, 4]], (1,4))", "[ [ 3, 1 ], [ 4, 2 ] ]", onSetsOf(onTuplesOf(onPoints))),
	acting("OnTuplesSets(sets, g)", "The action on a tuple of sets.",
		"OnTuplesSets([[1, 2], [3, 4]], (1,4))", "[ [ 2, 4 ], [ 1, 3 ] ]", onTuplesOf(onSetsOf(onPoints))),
	acting("OnTuplesTuples(tuples, g)", "The action on a tuple of tuples.",
		"OnTuplesTuples([[1, 2], [3, 4]], (1,4))", "[ [ 4, 2 ], [ 3, 1 ] ]", onTuplesOf(onTuplesOf(onPoints))),
	acting("OnLines(vector, matrix)", "`vector * matrix`, scaled so that its first entry other than zero is 1.",
		"OnLines([1, 1], [[2, 0], [0, 1]])", "[ 1, 1/2 ]", onLines),
}

func acting(signature, help, example, output string, act action) declare.Function {
	return declare.Function{
		Signature: signature, Help: help, Example: example, Output: output,
		Run: func(c *call) value { return act(c, c.Args[0], c.Args[1]) },
	}
}

func onPoints(c *call, x, g value) value { return interp.Binary(c.Thread, interp.Pow, x, g) }

func onRight(c *call, x, g value) value { return interp.Binary(c.Thread, interp.Mul, x, g) }

func images(c *call, list, g value, act action) []value {
	s, ok := list.(interp.Sequence)
	if !ok {
		c.Errorf("this action needs a list where there is %s", interp.Describe(list))
	}
	items := interp.MakeItems(c.Thread, s.Len())
	for i := range items {
		c.Poll()
		items[i] = act(c, interp.Entry(c.Thread, s, i+1), g)
	}
	return items
}

func onTuplesOf(act action) action {
	return func(c *call, list, g value) value { return interp.NewList(images(c, list, g, act)) }
}

func onSetsOf(act action) action {
	return func(c *call, set, g value) value {
		moved := images(c, set, g, act)
		if !interp.IsSet(c.Thread, set.(interp.Sequence)) {
			c.Errorf("%s is not a set (a sorted list without repeats); Set makes one", interp.Brief(c.Thread, set))
		}
		return interp.NewSet(c.Thread, moved)
	}
}

func onLines(c *call, vector, matrix value) value {
	c.Sequence(0)
	image := onRight(c, vector, matrix)
	for _, entry := range c.Part("the image", image).Items(0) {
		if !interp.Equal(c.Thread, entry, interp.Zero(c.Thread, entry)) {
			return interp.Binary(c.Thread, interp.Div, image, entry)
		}
	}
	return image
}
