// Package cmd is the command line, one file for each command.
package cmd

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"runtime"

	"github.com/spf13/cobra"

	"github.com/burnside-kernel/burnside/kernel"
)

// The exit statuses.
const (
	statusSuccess = 0
	statusFailure = 1
	statusUsage   = 2
)

// Main runs the command that the arguments name and returns its exit status.
// The kernelspec is the text of kernel.json.
func Main(arguments []string, kernelspec []byte) int {
	root := &cobra.Command{
		Use:   "burnside",
		Short: "Exact experiments in the representation theory of finite groups",
		Long: "Burnside is a Jupyter kernel for exact experiments in the representation theory of\n" +
			"finite groups, in a subset of GAP's language. With no command it gives a prompt.",
		Version:           kernel.Version,
		RunE:              action(prompt),
		SilenceErrors:     true,
		SilenceUsage:      true,
		CompletionOptions: cobra.CompletionOptions{HiddenDefaultCmd: true},
	}
	root.AddCommand(
		labCommand(kernelspec),
		installCommand(kernelspec),
		uninstallCommand(),
		kernelCommand(),
		runCommand(),
		evalCommand(),
		versionCommand(),
	)
	cobra.MousetrapHelpText = "" // on Windows, a double click gives the prompt
	root.SetArgs(arguments)
	command, err := root.ExecuteC()
	var failed failure
	switch {
	case err == nil:
		return statusSuccess
	case errors.As(err, &failed):
		report(failed.error)
		return statusFailure
	}
	fmt.Fprintf(os.Stderr, "burnside: %v\nRun '%s --help' for usage.\n", err, command.CommandPath())
	return statusUsage
}

// A failure is an error of a command that was used rightly. Any other is wrong usage.
type failure struct{ error }

// errReported ends a command whose errors have been shown already.
var errReported = errors.New("reported")

// action adapts the work of a command to cobra, marking its errors as failures.
func action(work func(ctx context.Context, arguments []string) error) func(*cobra.Command, []string) error {
	return func(command *cobra.Command, arguments []string) error {
		if err := work(command.Context(), arguments); err != nil {
			return failure{err}
		}
		return nil
	}
}

// takes checks the number of a command's arguments, and says what they should be.
func takes(count int, what string) cobra.PositionalArgs {
	return func(command *cobra.Command, arguments []string) error {
		if len(arguments) != count {
			return fmt.Errorf("%s takes %s", command.Name(), what)
		}
		return nil
	}
}

// report writes an error to standard error; that of a cell with its traceback.
func report(err error) {
	var cell *kernel.CellError
	switch {
	case errors.Is(err, errReported):
	case errors.As(err, &cell) && len(cell.Traceback) > 0:
		for _, line := range cell.Traceback {
			fmt.Fprintln(os.Stderr, line)
		}
	default:
		fmt.Fprintln(os.Stderr, "burnside:", err)
	}
}

// interruptible returns a context that Ctrl-C ends. A second Ctrl-C ends the program.
func interruptible(ctx context.Context) (context.Context, context.CancelFunc) {
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt)
	context.AfterFunc(ctx, stop)
	return ctx, stop
}

func versionCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "version",
		Short: "Print the version",
		Args:  takes(0, "no arguments"),
		RunE: action(func(context.Context, []string) error {
			_, err := fmt.Printf("burnside %s (%s, %s/%s)\n", kernel.Version, runtime.Version(), runtime.GOOS, runtime.GOARCH)
			return err
		}),
	}
}
