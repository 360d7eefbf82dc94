package cmd

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/burnside-kernel/burnside/install"
	"github.com/burnside-kernel/burnside/notebooks"
)

func labCommand(kernelspec []byte) *cobra.Command {
	var (
		paths     int // arguments before "--"
		noBrowser bool
		port      uint16
	)
	command := &cobra.Command{
		Use:   "lab [PATH] [-- JUPYTERLAB-OPTIONS]",
		Short: "Install the kernel and open JupyterLab",
		Long: "Install the kernel and open JupyterLab on a folder or a notebook. With no PATH it opens\n" +
			"the tour, in a copy of the examples in ~/burnside-examples. If JupyterLab is not on PATH,\n" +
			"it is set up in a private virtual environment.",
		Args: func(command *cobra.Command, arguments []string) error {
			if paths = command.ArgsLenAtDash(); paths < 0 {
				paths = len(arguments)
			}
			if paths > 1 {
				return errors.New("lab takes one PATH at most")
			}
			return nil
		},
		RunE: action(func(ctx context.Context, arguments []string) error {
			options := arguments[paths:]
			if noBrowser {
				options = append(options, "--no-browser")
			}
			if port != 0 {
				options = append(options, fmt.Sprintf("--port=%d", port))
			}
			return lab(ctx, kernelspec, arguments[:paths], options)
		}),
	}
	command.Flags().BoolVar(&noBrowser, "no-browser", false, "only print JupyterLab's address")
	command.Flags().Uint16Var(&port, "port", 0, "serve on `PORT`")
	return command
}

func lab(ctx context.Context, kernelspec []byte, paths, options []string) error {
	path, err := labPath(paths)
	if err != nil {
		return err
	}
	dataDir, err := install.UserDataDir()
	if err != nil {
		return err
	}
	if err := installKernel(dataDir, kernelspec); err != nil {
		return err
	}
	commandLine, err := install.LabCommand(ctx, dataDir, path, os.Stderr)
	if err != nil {
		return err
	}
	return handOver(append(commandLine, options...))
}

// labPath returns the path that was given, or else the tour in a copy of the examples.
func labPath(paths []string) (string, error) {
	if len(paths) > 0 {
		_, err := os.Stat(paths[0])
		return paths[0], err
	}
	home, err := os.UserHomeDir()
	if err != nil {
		return "", err
	}
	dir := filepath.Join(home, "burnside-examples")
	if err := install.CopyExamples(notebooks.Examples(), dir); err != nil {
		return "", err
	}
	fmt.Println("The examples are in", dir)
	return filepath.Join(dir, notebooks.Tour), nil
}
