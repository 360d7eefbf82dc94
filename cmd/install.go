package cmd

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/burnside-kernel/burnside/install"
)

// A location is the choice of a Jupyter data folder on the command line.
type location struct {
	sysPrefix bool
	prefix    string
}

func (l *location) addTo(command *cobra.Command) *cobra.Command {
	flags := command.Flags()
	flags.Bool("user", false, "the user's Jupyter data folder, or JUPYTER_DATA_DIR (the default)")
	flags.BoolVar(&l.sysPrefix, "sys-prefix", false, "the active Python environment")
	flags.StringVar(&l.prefix, "prefix", "", "`DIR`/share/jupyter")
	command.MarkFlagsMutuallyExclusive("user", "sys-prefix", "prefix")
	command.Args = func(command *cobra.Command, arguments []string) error {
		if flags.Changed("prefix") && l.prefix == "" {
			return errors.New("--prefix needs a folder")
		}
		return takes(0, "no arguments")(command, arguments)
	}
	return command
}

func (l *location) dataDir(ctx context.Context) (string, error) {
	switch {
	case l.sysPrefix:
		prefix, err := install.SysPrefix(ctx)
		return install.PrefixDataDir(prefix), err
	case l.prefix != "":
		return install.PrefixDataDir(l.prefix), nil
	}
	return install.UserDataDir()
}

func installCommand(kernelspec []byte) *cobra.Command {
	var where location
	return where.addTo(&cobra.Command{
		Use:   "install",
		Short: "Install the kernel for Jupyter",
		RunE: action(func(ctx context.Context, _ []string) error {
			dataDir, err := where.dataDir(ctx)
			if err != nil {
				return err
			}
			return installKernel(dataDir, kernelspec)
		}),
	})
}

func installKernel(dataDir string, kernelspec []byte) error {
	dir, err := install.Kernel(dataDir, kernelspec)
	if err == nil {
		fmt.Println("Installed the kernel burnside in", dir)
	}
	return err
}

func uninstallCommand() *cobra.Command {
	var where location
	return where.addTo(&cobra.Command{
		Use:   "uninstall",
		Short: "Remove the kernel from Jupyter",
		RunE: action(func(ctx context.Context, _ []string) error {
			dataDir, err := where.dataDir(ctx)
			if err != nil {
				return err
			}
			dir, found, err := install.Remove(dataDir)
			switch {
			case err != nil:
				return err
			case found:
				fmt.Println("Removed", dir)
			default:
				fmt.Println("Nothing to remove: there is no", dir)
			}
			return nil
		}),
	})
}
