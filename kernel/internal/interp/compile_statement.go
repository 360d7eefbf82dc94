package interp

import (
	"fmt"

	"github.com/burnside-kernel/burnside/kernel/internal/syntax"
)

// An exec runs a statement and says how it ended.
type exec func(f *frame) outcome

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
	if len(steps) == 1 {
		return steps[0]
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
	value := c.assigned(s)
	if name, ok := s.Target.(*syntax.Name); ok {
		if p := c.resolve(name.Name); p.isPlainLocal() {
			slot := p.slot
			return func(f *frame) outcome {
				f.slots[slot] = value(f)
				return completed
			}
		} else if global := p.global; global != nil && !global.protected {
			return func(f *frame) outcome {
				global.value = value(f)
				return completed
			}
		}
	}
	return discarding(c.assignment(s.Target, value))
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

// round runs the body of a loop once, and reports whether the loop goes on.
func round(f *frame, span syntax.Span, body exec) (ending outcome, goOn bool) {
	if f.thread.stopped.Load() {
		f.at = span
		f.thread.raiseInterrupt()
	}
	if ending = body(f); ending == returned {
		return returned, false
	}
	return completed, ending != broke
}

// loop is while or repeat; one of the tests is nil.
func loop(span syntax.Span, while test, body exec, until test) exec {
	return func(f *frame) outcome {
		// The number of rounds is unknown, but tracking the loop keeps inner ones quiet.
		progress := f.thread.Track("loop", 0)
		ending, goOn := completed, true
		for goOn && (while == nil || while(f)) {
			ending, goOn = round(f, span, body)
			goOn = goOn && (until == nil || !until(f))
		}
		progress.Finish()
		return ending
	}
}

func (c *compiler) forLoop(s *syntax.For) exec {
	store, over, body := c.variableStorer(s.Variable), c.expression(s.Over), c.block(s.Body)
	return func(f *frame) outcome {
		t, domain := f.thread, over(f)
		ending, goOn := completed, true
		switch domain := domain.(type) {
		case Sequence:
			progress := t.Track("for loop", domain.Len())
			// The length is read anew each time, since the body may add to the list.
			for i := 0; goOn && i < domain.Len(); i++ {
				if item := domain.At(t, i); item != nil {
					store(f, item)
					ending, goOn = round(f, s.Span, body)
				}
				progress.Step()
			}
			progress.Finish()
		case Collection:
			f.at = s.Over.Extent()
			ending = eachElement(f, domain, func(item Value) (outcome, bool) {
				store(f, item)
				return round(f, s.Span, body)
			})
		default:
			f.at = s.Over.Extent()
			Raise("a for loop runs over a list or a collection, not over %s", Describe(domain))
		}
		return ending
	}
}

func eachElement(f *frame, domain Collection, visit func(Value) (outcome, bool)) outcome {
	for item := range domain.Elements(f.thread) {
		if ending, goOn := visit(item); !goOn {
			return ending
		}
	}
	return completed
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
