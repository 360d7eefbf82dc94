package interp

import (
	"fmt"

	"github.com/burnside-kernel/burnside/kernel/internal/syntax"
)

// An exec runs a statement and says how it ended.
type exec func(f *frame) outcome

// The outcomes from broke on end a loop.
type outcome uint8

const (
	completed outcome = iota
	continued
	broke
	returned
)

func (c *compiler) block(body []syntax.Stmt) exec {
	steps := make([]exec, len(body))
	for i, stmt := range body {
		steps[i] = c.statement(stmt)
	}
	switch len(steps) {
	case 1:
		return steps[0]
	case 2:
		first, second := steps[0], steps[1]
		return func(f *frame) outcome {
			if ending := first(f); ending != completed {
				return ending
			}
			return second(f)
		}
	}
	return func(f *frame) outcome {
		for _, step := range steps {
			if ending := step(f); ending != completed {
				return ending
			}
		}
		return completed
	}
}

func discarding(compute eval) exec {
	return func(f *frame) outcome {
		compute(f)
		return completed
	}
}

func (c *compiler) statement(stmt syntax.Stmt) exec {
	c.descend()
	defer c.ascend()
	switch s := stmt.(type) {
	case *syntax.Assign:
		return c.assign(s)
	case *syntax.Unbind:
		return discarding(c.assignment(s.Target, constant(nil)))
	case *syntax.Evaluate:
		return discarding(c.call(s.X.(*syntax.Call), false))
	case *syntax.If:
		return c.branch(s)
	case *syntax.For:
		return c.forLoop(s)
	case *syntax.While:
		return loop(s.Span, c.condition(s.Condition), c.block(s.Body), nil)
	case *syntax.Repeat:
		return loop(s.Span, nil, c.block(s.Body), c.condition(s.Condition))
	case *syntax.Break:
		return func(*frame) outcome { return broke }
	case *syntax.Continue:
		return func(*frame) outcome { return continued }
	case *syntax.Return:
		value := c.optional(s.Value)
		return func(f *frame) outcome {
			f.result = value(f)
			return returned
		}
	case *syntax.Assert:
		return c.assert(s)
	case *syntax.Quit:
		return func(*frame) outcome { panic(&Error{Cause: ErrQuit}) }
	case *syntax.Help:
		return func(*frame) outcome { return completed }
	}
	panic(fmt.Sprintf("interp: cannot compile %T", stmt))
}

// assigned compiles the right side of an assignment. A function takes its name from the left.
func (c *compiler) assigned(s *syntax.Assign) eval {
	if literal, ok := s.Value.(*syntax.Function); ok {
		return c.function(literal, c.source.Slice(s.Target.Extent()))
	}
	return c.expression(s.Value)
}

func (c *compiler) assign(s *syntax.Assign) exec {
	name, ok := s.Target.(*syntax.Name)
	if !ok {
		return discarding(c.assignment(s.Target, c.assigned(s)))
	}
	target := c.directVariable(name)
	switch {
	case target == nil:
		return discarding(c.assignment(name, c.assigned(s)))
	case isArithmetic(s.Value):
		compute := c.number(s.Value).number
		return func(f *frame) outcome {
			if n, other := compute(f); other == nil {
				target.variable(f).setSmall(n)
			} else {
				target.variable(f).set(other)
			}
			return completed
		}
	}
	value := c.assigned(s)
	return func(f *frame) outcome {
		v := value(f)
		target.variable(f).set(v)
		return completed
	}
}

func (c *compiler) branch(s *syntax.If) exec {
	conditions, bodies := make([]test, len(s.Conditions)), make([]exec, len(s.Conditions))
	for i, condition := range s.Conditions {
		conditions[i], bodies[i] = c.condition(condition), c.block(s.Bodies[i])
	}
	var otherwise exec
	if len(s.Else) > 0 {
		otherwise = c.block(s.Else)
	}
	return func(f *frame) outcome {
		for i, holds := range conditions {
			if holds(f) {
				return bodies[i](f)
			}
		}
		if otherwise != nil {
			return otherwise(f)
		}
		return completed
	}
}

func (c *compiler) assert(s *syntax.Assert) exec {
	level, holds, message := c.expression(s.Level), c.condition(s.Condition), c.optional(s.Message)
	return func(f *frame) outcome {
		t, given := f.thread, level(f)
		n, ok := given.(Int)
		if f.at = s.Span; !ok {
			Raise("the level of an assertion must be a small integer, not %s", Describe(given))
		}
		if int(n) > t.AssertionLevel || holds(f) {
			return completed
		}
		// As in GAP, an assertion with a message prints it and carries on.
		text := message(f)
		if f.at = s.Span; text == nil {
			Raise("assertion failed")
		}
		Print(t, t.Host, text)
		return completed
	}
}
