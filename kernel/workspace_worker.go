package kernel

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/burnside-kernel/burnside/display"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/sweep"
)

// ParList starts its workers by running this program again. Taking over before
// main does lets it work in any program that holds a Workspace.
func init() {
	if !sweep.IsWorker() {
		return
	}
	if err := sweep.Work(newRunner); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	os.Exit(0)
}

func newRunner() (sweep.Runner, error) {
	w, err := NewWorkspace()
	return func(body func(*interp.Thread)) (printed, failure string, traceback []string) {
		var out textOutput
		err := w.run(context.Background(), &out, false, func(*host) { body(w.thread) })
		if cellErr, ok := errors.AsType[*CellError](err); ok {
			failure, traceback = cmp.Or(cellErr.Message, cellErr.Name), cellErr.Traceback[:len(cellErr.Traceback)-1]
		} else if err != nil {
			failure = err.Error()
		}
		return out.String(), failure, traceback
	}, err
}

// textOutput keeps what is printed, and the text form of what is displayed.
type textOutput struct {
	strings.Builder
	discard
}

func (o *textOutput) Stream(_, text string) { o.WriteString(text) }

func (o *textOutput) Display(bundle display.Bundle) { fmt.Fprintln(o, bundle["text/plain"]) }
