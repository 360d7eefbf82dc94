package kernel

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/burnside-kernel/burnside/algebra/work"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/syntax"
)

// A CellError is why a cell ended early.
type CellError struct {
	// Name is SyntaxError, Error, LimitError, KeyboardInterrupt or InternalError.
	Name    string
	Message string
	// Traceback is the whole report as lines of plain text: the calls in progress,
	// outermost first, each with its line and a caret, and last "Name: Message".
	Traceback []string
}

func (e *CellError) Error() string { return e.Name + ": " + e.Message }

func newCellError(failure *interp.Error) *CellError {
	e := &CellError{Name: "Error", Message: failure.Error()}
	trace, goStack := failure.Trace, ""
	if fault, ok := errors.AsType[*syntax.Error](failure); ok {
		e.Name, e.Message = "SyntaxError", fault.Message
		trace = append(trace, interp.Place{Source: fault.Source, Span: fault.Span})
	} else if crash, ok := errors.AsType[*work.PanicError](failure); ok {
		e.Name, e.Message = "InternalError", fmt.Sprintf("%v; this is a fault in Burnside, and your variables are intact", crash.Value)
		goStack = string(crash.Stack)
	} else if _, ok := errors.AsType[*work.MemoryError](failure); ok {
		e.Name, e.Message = "LimitError", e.Message+"; "+budgetVariable+" sets the budget"
	} else if _, ok := errors.AsType[interp.LimitError](failure); ok {
		e.Name = "LimitError"
	} else if errors.Is(failure, context.Canceled) || errors.Is(failure, context.DeadlineExceeded) {
		e.Name, e.Message = "KeyboardInterrupt", "interrupted; your variables are kept"
	}
	e.Message = strings.ToValidUTF8(e.Message, "\ufffd")
	e.Traceback = slices.Concat(interp.Traceback(trace), failure.Remote, goFrames(goStack), []string{e.Error()})
	return e
}

// goFrames returns the few lines of a Go stack that follow the panic, for a bug report.
func goFrames(stack string) []string {
	_, after, found := strings.Cut(stack, "\npanic(")
	if !found {
		return nil
	}
	lines := strings.Split(after, "\n")
	return lines[min(2, len(lines)):min(10, len(lines))]
}
