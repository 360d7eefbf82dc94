package cmd

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/burnside-kernel/burnside/display"
	"github.com/burnside-kernel/burnside/kernel"
	"github.com/burnside-kernel/burnside/kernel/files"
	"github.com/burnside-kernel/burnside/notebooks"
)

// A notebookRun holds the flags of "run" for a notebook.
type notebookRun struct {
	output, html       string
	check, allowErrors bool
}

func runCommand() *cobra.Command {
	var r notebookRun
	command := &cobra.Command{
		Use:   "run FILE.g | NOTEBOOK.ipynb",
		Short: "Run a script, or a notebook without Python",
		Long: "Run a script as GAP's Read does, printing only what the script prints; or run a notebook\n" +
			"in its own folder, printing its outputs unless -o, --html or --check is given.",
		Args: func(command *cobra.Command, arguments []string) error {
			if err := takes(1, "one file")(command, arguments); err != nil {
				return err
			}
			flags := command.Flags()
			switch {
			case !isNotebook(arguments[0]) && flags.NFlag() > 0:
				return errors.New("-o, --html, --check and --allow-errors are for .ipynb files")
			case flags.Changed("output") && r.output == "", flags.Changed("html") && r.html == "":
				return errors.New("-o and --html need a file name")
			case isNotebook(r.html), r.html != "" && filepath.Clean(r.html) == filepath.Clean(r.output):
				return errors.New("--html would overwrite a notebook with a web page")
			}
			return nil
		},
		RunE: action(func(ctx context.Context, arguments []string) error {
			path := arguments[0]
			if isNotebook(path) {
				return r.run(ctx, path)
			}
			code, err := files.ReadText(path)
			if err != nil {
				return err
			}
			return runAlone(ctx, kernel.Cell{Name: path, Code: code, Script: true})
		}),
	}
	flags := command.Flags()
	flags.StringVarP(&r.output, "output", "o", "", "write the notebook with its new outputs to `FILE`")
	flags.StringVar(&r.html, "html", "", "write a self-contained web page to `FILE`")
	flags.BoolVar(&r.check, "check", false, "fail if a result differs from the saved one, timings aside")
	flags.BoolVar(&r.allowErrors, "allow-errors", false, "go on after a cell fails")
	return command
}

func isNotebook(path string) bool { return strings.EqualFold(filepath.Ext(path), ".ipynb") }

func (r notebookRun) run(ctx context.Context, path string) error {
	notebook, err := notebooks.Read(path)
	if err != nil {
		return err
	}
	for _, target := range []string{r.output, r.html} { // before a long run, not after
		if _, err := os.Stat(filepath.Dir(target)); err != nil {
			return fmt.Errorf("cannot write %s: %w", target, err)
		}
	}
	ctx, stop := interruptible(ctx)
	defer stop()
	out := newTerminal()
	options := notebooks.RunOptions{Echo: out, Check: r.check, AllowErrors: r.allowErrors}
	if r.check || r.output != "" || r.html != "" {
		options.Echo = progressOnly{out}
	}
	changes, runErr := notebook.Run(ctx, options)
	if err := out.finish(runErr != nil); err != nil {
		return err
	}
	for _, change := range changes {
		fmt.Fprintln(os.Stderr, change)
	}
	var failed *notebooks.CellFailure
	if errors.As(runErr, &failed) {
		fmt.Fprintf(os.Stderr, "%s: cell %d failed\n", path, failed.Cell)
		report(failed.Err)
		runErr = errReported
	} else if runErr != nil {
		return runErr
	}
	if ctx.Err() == nil { // an interrupted run must not replace a complete one
		if err := r.save(notebook); err != nil {
			return err
		}
	}
	if len(changes) > 0 {
		return fmt.Errorf("%s: the results of %d of its cells differ from the saved ones", path, len(changes))
	}
	if r.check && runErr == nil {
		fmt.Printf("%s: all results are as saved\n", path)
	}
	return runErr
}

func (r notebookRun) save(notebook *notebooks.Notebook) error {
	if r.output != "" {
		data, err := notebook.JSON()
		if err != nil {
			return err
		}
		if err := files.WriteAtomic(r.output, data); err != nil {
			return err
		}
	}
	if r.html != "" {
		return files.WriteAtomic(r.html, notebook.HTML())
	}
	return nil
}

// progressOnly is an Output that passes on nothing but progress.
type progressOnly struct{ kernel.Output }

func (progressOnly) Stream(_, _ string)     {}
func (progressOnly) Display(display.Bundle) {}
func (progressOnly) Result(display.Bundle)  {}
