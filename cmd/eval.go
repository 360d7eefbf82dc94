package cmd

import (
	"cmp"
	"context"
	"errors"

	"github.com/spf13/cobra"

	"github.com/burnside-kernel/burnside/kernel"
)

func evalCommand() *cobra.Command {
	return &cobra.Command{
		Use:                "eval CODE",
		Short:              "Run one cell and print its results as text",
		Example:            `  burnside eval 'CharacterTable("Symmetric", 5)'`,
		DisableFlagParsing: true, // code may start with a minus sign
		RunE: func(command *cobra.Command, arguments []string) error {
			if len(arguments) == 1 && (arguments[0] == "--help" || arguments[0] == "-h") {
				return command.Help()
			}
			if len(arguments) > 0 && arguments[0] == "--" {
				arguments = arguments[1:]
			}
			if err := takes(1, "one argument: the code, in quotes")(command, arguments); err != nil {
				return err
			}
			return action(func(ctx context.Context, code []string) error {
				return runAlone(ctx, kernel.Cell{Name: "eval", Code: code[0]})
			})(command, arguments)
		},
	}
}

// runAlone runs a cell in a workspace of its own.
func runAlone(ctx context.Context, cell kernel.Cell) error {
	workspace, err := kernel.NewWorkspace()
	if err != nil {
		return err
	}
	defer workspace.Close()
	ctx, stop := interruptible(ctx)
	defer stop()
	out := newTerminal()
	err = workspace.Execute(ctx, cell, out)
	if errors.Is(err, kernel.ErrQuit) {
		err = nil
	}
	return cmp.Or(err, out.finish(err != nil))
}
