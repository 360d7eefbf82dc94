package interp

import (
	"context"
	"errors"
	"fmt"
	"runtime/debug"

	"github.com/burnside-kernel/burnside/algebra/work"
	"github.com/burnside-kernel/burnside/kernel/internal/syntax"
)

// An Error is what ended an evaluation.
type Error struct {
	// Cause holds the message. For an interrupt it is the cause of the thread's
	// context, and for a fault in Burnside itself a *work.PanicError.
	Cause error
	// Trace lists the calls in progress, outermost first.
	Trace []Place
	// Remote continues the traceback with the lines of one from another process.
	Remote []string
}

// A Place is a point in the user's code.
type Place struct {
	Source   *syntax.Source
	Span     syntax.Span
	Function string // empty at the top level
}

func (e *Error) Error() string { return e.Cause.Error() }

func (e *Error) Unwrap() error { return e.Cause }

// A LimitError reports that one of the stated limits was passed.
type LimitError string

func (e LimitError) Error() string { return string(e) }

// ErrQuit is the cause of the Error that QUIT raises.
var ErrQuit = errors.New("QUIT")

// Raise ends the evaluation with a message.
func Raise(format string, args ...any) { panic(&Error{Cause: fmt.Errorf(format, args...)}) }

// RaiseLimit ends the evaluation with a message that names a limit.
func RaiseLimit(format string, args ...any) { Check(LimitError(fmt.Sprintf(format, args...))) }

// Check ends the evaluation with err, unless it is nil.
func Check(err error) {
	if err != nil {
		panic(&Error{Cause: err})
	}
}

// Must returns value, or ends the evaluation with err.
func Must[T any](value T, err error) T {
	Check(err)
	return value
}

// Try runs body and returns what it raised, or nil. The thread stays usable.
func (t *Thread) Try(body func()) (failure *Error) {
	saved := t.mark
	defer func() {
		recovered := recover()
		if recovered == nil {
			return
		}
		failure = t.asError(recovered)
		t.unwindTo(saved)
	}()
	body()
	return nil
}

func (t *Thread) asError(recovered any) *Error {
	failure, ok := recovered.(*Error)
	if !ok {
		failure = &Error{Cause: &work.PanicError{Value: recovered, Stack: debug.Stack()}}
	}
	if crash, ok := errors.AsType[*work.PanicError](failure.Cause); ok {
		if raised, ok := crash.Value.(*Error); ok {
			failure = raised
		}
	}
	if errors.Is(failure.Cause, context.Canceled) && t.ctx.Err() != nil {
		failure.Cause = context.Cause(t.ctx)
	}
	if failure.Trace == nil {
		for _, f := range t.frames[:t.depth] {
			failure.Trace = append(failure.Trace, Place{f.closure.code.source, f.at, f.closure.code.name})
		}
	}
	return failure
}

// tracebackEnds is how many calls a long traceback keeps at each end.
const tracebackEnds = 4

// Traceback returns the lines that show each place, with a caret under it.
func Traceback(trace []Place) []string {
	var lines []string
	for i, place := range trace {
		if omitted := len(trace) - 2*tracebackEnds; omitted > 1 && i >= tracebackEnds && i < tracebackEnds+omitted {
			if i == tracebackEnds {
				lines = append(lines, fmt.Sprintf("... %d more calls ...", omitted))
			}
			continue
		}
		heading := fmt.Sprintf("%s, line %d", place.Source.Name, place.Source.Line(place.Span))
		if place.Function == anonymous {
			heading += ", in a function"
		} else if place.Function != "" {
			heading += ", in " + place.Function
		}
		line, carets := place.Source.Excerpt(place.Span)
		lines = append(lines, heading+":", "    "+line, "    "+carets)
	}
	return lines
}
