package cmd

import (
	"context"
	"errors"
	"os"

	"github.com/spf13/cobra"

	"github.com/burnside-kernel/burnside/kernel"
)

func kernelCommand() *cobra.Command {
	var connectionFile string
	command := &cobra.Command{
		Use:   "kernel -f FILE",
		Short: "Serve Jupyter on a connection file (Jupyter runs this)",
		// Some frontends, such as "jupyter run", pass their own arguments on to the kernel.
		FParseErrWhitelist: cobra.FParseErrWhitelist{UnknownFlags: true},
		Args: func(*cobra.Command, []string) error {
			if connectionFile == "" {
				return errors.New("kernel needs a connection file: -f FILE")
			}
			return nil
		},
		RunE: action(func(ctx context.Context, _ []string) error {
			return kernel.Serve(ctx, connectionFile, os.Stderr)
		}),
	}
	command.Flags().StringVarP(&connectionFile, "connection-file", "f", "", "the connection `FILE` that Jupyter wrote")
	return command
}
