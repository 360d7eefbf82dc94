package notebooks

import (
	"encoding/base64"
	"errors"
	"regexp"
	"strings"

	"github.com/burnside-kernel/burnside/display"
	"github.com/burnside-kernel/burnside/kernel"
)

// A recorder is the kernel.Output that collects a cell's outputs as nbformat has them.
type recorder struct {
	executionCount int
	echo           kernel.Output // may be nil

	outputs    []any
	streamName string
	streamText strings.Builder

	// pattern is the outputs again, with a wildcard for those that depend on the clock.
	pattern        []object
	statementStart int // in pattern
	patternedBytes int // of streamText
}

// EndStatement says whether the outputs since the last call depend on the clock.
func (r *recorder) EndStatement(measured bool) {
	r.extendPattern()
	if measured {
		r.pattern = append(r.pattern[:r.statementStart], object{"output_type": wildcardOutput})
	}
	r.statementStart = len(r.pattern)
}

func (r *recorder) extendPattern() {
	if printed := r.streamText.String()[r.patternedBytes:]; printed != "" {
		r.pattern = append(r.pattern, object{"output_type": "stream", "text": printed})
		r.patternedBytes = r.streamText.Len()
	}
}

func (r *recorder) Stream(name, text string) {
	if name != r.streamName {
		r.endStream()
		r.streamName = name
	}
	r.streamText.WriteString(text)
	if r.echo != nil {
		r.echo.Stream(name, text)
	}
}

func (r *recorder) Display(bundle display.Bundle) {
	r.add(object{"output_type": "display_data"}, bundle)
	if r.echo != nil {
		r.echo.Display(bundle)
	}
}

func (r *recorder) Result(bundle display.Bundle) {
	r.add(object{"output_type": "execute_result", "execution_count": r.executionCount}, bundle)
	if r.echo != nil {
		r.echo.Result(bundle)
	}
}

func (r *recorder) Progress(progress *kernel.Progress) {
	if r.echo != nil {
		r.echo.Progress(progress)
	}
}

func (r *recorder) add(output object, bundle display.Bundle) {
	r.endStream()
	data := object{}
	for mime, value := range bundle {
		switch value := value.(type) {
		case []byte:
			data[mime] = base64.StdEncoding.EncodeToString(value)
		case string:
			data[mime] = splitLines(value)
		default:
			data[mime] = value
		}
	}
	output["data"], output["metadata"] = data, bundle.Metadata()
	r.outputs, r.pattern = append(r.outputs, output), append(r.pattern, output)
}

func (r *recorder) endStream() {
	r.extendPattern()
	if r.streamText.Len() > 0 {
		r.outputs = append(r.outputs, object{"output_type": "stream", "name": r.streamName, "text": splitLines(r.streamText.String())})
		r.streamText.Reset()
		r.patternedBytes = 0
	}
}

// finish returns the outputs, ending with the cell's error if it has one. Measured
// tells of the outputs that EndStatement has not, as of a statement that failed.
func (r *recorder) finish(err error, measured bool) []any {
	r.endStream()
	r.EndStatement(measured && len(r.pattern) > r.statementStart)
	outputs := append([]any{}, r.outputs...)
	if err == nil {
		return outputs
	}
	failure := &kernel.CellError{Name: "Error", Message: err.Error(), Traceback: []string{err.Error()}}
	errors.As(err, &failure)
	lines := []any{}
	for _, line := range failure.Traceback {
		lines = append(lines, line)
	}
	output := object{"output_type": "error", "ename": failure.Name, "evalue": failure.Message, "traceback": lines}
	r.pattern = append(r.pattern, output)
	return append(outputs, output)
}

func isError(output object) bool { return output["output_type"] == "error" }

// traceback returns the text of an error output, without colours.
func traceback(output object) string {
	lines, _ := output["traceback"].([]any)
	var joined strings.Builder
	for _, line := range lines {
		joined.WriteString(text(line) + "\n")
	}
	return regexp.MustCompile("\x1b\\[[0-9;]*m").ReplaceAllString(joined.String(), "")
}
