package notebooks

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/burnside-kernel/burnside/kernel"
)

// The cell tags that change how a cell is run or checked. The first two are nbconvert's.
const (
	tagRaises = "raises-exception"
	tagSkip   = "skip-execution"
	tagTiming = "timing"
)

// RunOptions adjust Run.
type RunOptions struct {
	// Echo, if not nil, is given the outputs and the progress as they come.
	Echo kernel.Output
	// Check compares each cell's outputs with the saved ones. An error that was
	// saved is then a result like any other.
	Check bool
	// AllowErrors goes on after a failed cell.
	AllowErrors bool
}

// A CellFailure is the error of the cell at which a run stopped.
type CellFailure struct {
	Path string
	Cell int // counting all cells from 1
	Err  error
}

func (f *CellFailure) Error() string {
	return fmt.Sprintf("%s: cell %d failed: %v", f.Path, f.Cell, f.Err)
}
func (f *CellFailure) Unwrap() error { return f.Err }

// Run executes the code cells in a new workspace and replaces their outputs. It stops
// with a *CellFailure at a failed cell, leaving the later ones without outputs.
// Meanwhile the process's working directory is the notebook's folder, as under Jupyter.
func (n *Notebook) Run(ctx context.Context, options RunOptions) (changes []Change, err error) {
	if err := n.claim(); err != nil {
		return nil, err
	}
	home, err := os.Getwd()
	if err != nil {
		return nil, err
	}
	if err := os.Chdir(filepath.Dir(n.path)); err != nil {
		return nil, err
	}
	defer func() {
		if failed := os.Chdir(home); err == nil {
			err = failed
		}
	}()
	workspace, err := kernel.NewWorkspace()
	if err != nil {
		return nil, err
	}
	defer workspace.Close()

	count, stopped := 0, false
	for _, c := range n.cells {
		if c.kind() != "code" || c.hasTag(tagSkip) {
			continue
		}
		saved := c.outputs()
		c.fields["outputs"], c.fields["execution_count"] = []any{}, nil
		if stopped || strings.TrimSpace(c.source()) == "" {
			continue
		}
		count++
		record := &recorder{executionCount: count, echo: options.Echo}
		failure := workspace.Execute(ctx, kernel.Cell{Name: kernel.CellName(count), Code: c.source()}, record)
		if errors.Is(failure, kernel.ErrQuit) {
			failure, stopped = nil, true
		}
		c.fields["outputs"], c.fields["execution_count"] = record.finish(failure, workspace.Measured()), count

		expected := options.AllowErrors || c.hasTag(tagRaises) || options.Check && slices.ContainsFunc(saved, isError)
		if failure != nil && (!expected || ctx.Err() != nil) {
			err, stopped = &CellFailure{n.path, c.number, failure}, true
			continue
		}
		if failure != nil && options.Echo != nil {
			options.Echo.Stream("stderr", traceback(c.outputs()[len(c.outputs())-1]))
		}
		if options.Check && !c.hasTag(tagTiming) {
			if difference := compare(saved, c.outputs(), record.pattern); difference != "" {
				changes = append(changes, Change{n.path, c.number, c.source(), difference})
			}
		}
	}
	return changes, err
}

// claim names this kernel in the metadata, unless the notebook is in another language.
func (n *Notebook) claim() error {
	spec := asObject(n.metadata["kernelspec"])
	if name := text(spec["name"]); name != "burnside" {
		language := strings.ToLower(text(spec["language"]))
		if language != "" && !strings.HasPrefix(language, "gap") && language != "burnside" {
			return fmt.Errorf("%s is a %s notebook, for the kernel %q", n.path, language, name)
		}
		spec = object{"name": "burnside", "language": "gap"}
		n.metadata["kernelspec"] = spec
	}
	if spec["display_name"] == nil {
		spec["display_name"] = "Burnside"
	}
	n.metadata["language_info"] = kernel.LanguageInfo()
	return nil
}
