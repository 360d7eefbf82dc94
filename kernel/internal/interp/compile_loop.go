package interp

import "github.com/burnside-kernel/burnside/kernel/internal/syntax"

// ofLoop returns how a loop ended whose last round ended so.
func (o outcome) ofLoop() outcome {
	if o == returned {
		return returned
	}
	return completed
}

// poll raises an error at span if the thread was interrupted.
func (f *frame) poll(span syntax.Span) {
	if f.thread.stopped.Load() {
		f.interruptAt(span)
	}
}

// interruptAt is kept apart so that poll can be inlined.
//
//go:noinline
func (f *frame) interruptAt(span syntax.Span) {
	f.at = span
	f.thread.raiseInterrupt()
}

// loop is while or repeat; one of the tests is nil.
func loop(span syntax.Span, while test, body exec, until test) exec {
	return func(f *frame) (ending outcome) {
		// The number of rounds is unknown, but tracking the loop keeps inner ones quiet.
		progress := f.thread.Track("loop", 0)
		for while == nil || while(f) {
			f.poll(span)
			if ending = body(f); ending >= broke || until != nil && until(f) {
				break
			}
		}
		progress.Finish()
		return ending.ofLoop()
	}
}

// A forLoop is a compiled for statement.
type forLoop struct {
	span   syntax.Span
	direct *operand // the variable, if it can be assigned to without store
	store  storer
	body   exec
}

func (c *compiler) forLoop(s *syntax.For) exec {
	over := c.expression(s.Over)
	l := &forLoop{s.Span, c.directVariable(s.Variable), c.variableStorer(s.Variable), c.block(s.Body)}
	return func(f *frame) outcome {
		domain := over(f)
		if sequence, ok := domain.(Sequence); ok {
			return l.overSequence(f, sequence).ofLoop()
		}
		collection, ok := domain.(Collection)
		if f.at = s.Over.Extent(); !ok {
			Raise("a for loop runs over a list or a collection, not over %s", Describe(domain))
		}
		return l.overCollection(f, collection).ofLoop()
	}
}

func (l *forLoop) overSequence(f *frame, domain Sequence) (ending outcome) {
	progress := f.thread.Track("for loop", domain.Len())
	// The list is looked at anew each time, since the body may change it.
	for i := 0; ending < broke; i++ {
		if r := AsRange(domain); r != nil && i < r.Length && l.direct != nil {
			l.direct.variable(f).setSmall(r.First + Int(i)*r.Step)
		} else if i >= domain.Len() {
			break
		} else if item := domain.At(f.thread, i); item == nil {
			progress.Step()
			continue
		} else {
			l.assign(f, item)
		}
		f.poll(l.span)
		ending = l.body(f)
		progress.Step()
	}
	progress.Finish()
	return ending
}

func (l *forLoop) assign(f *frame, item Value) {
	if l.direct != nil {
		l.direct.variable(f).set(item)
	} else {
		l.store(f, item)
	}
}

func (l *forLoop) overCollection(f *frame, domain Collection) outcome {
	for item := range domain.Elements(f.thread) {
		l.assign(f, item)
		f.poll(l.span)
		if ending := l.body(f); ending >= broke {
			return ending
		}
	}
	return completed
}
