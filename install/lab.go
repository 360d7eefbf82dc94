package install

import (
	"context"
	"fmt"
	"io"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"time"

	"github.com/gofrs/flock"
)

const labRequirement = "jupyterlab>=4.2,<5"

// LabCommand returns the command line that opens JupyterLab on a folder or a file.
// It uses the JupyterLab on PATH; failing that it says so on notes, and sets one up
// in a private virtual environment inside the Jupyter data folder.
func LabCommand(ctx context.Context, dataDir, path string, notes io.Writer) ([]string, error) {
	arguments, err := labArguments(path)
	if err != nil {
		return nil, err
	}
	program, err := findLab(ctx, dataDir, notes)
	if err != nil {
		return nil, err
	}
	return slices.Concat(program, arguments), nil
}

func labArguments(path string) ([]string, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	info, err := os.Stat(path)
	if err != nil {
		return nil, err
	}
	arguments := []string{"--ServerApp.root_dir=" + path}
	if !info.IsDir() {
		// As the default address, the file also opens from the link that JupyterLab prints.
		arguments = []string{
			"--ServerApp.root_dir=" + filepath.Dir(path),
			"--LabApp.default_url=/lab/tree/" + url.PathEscape(filepath.Base(path)),
		}
	}
	if os.Geteuid() == 0 { // as in a container
		arguments = append(arguments, "--allow-root")
	}
	return arguments, nil
}

func findLab(ctx context.Context, dataDir string, notes io.Writer) ([]string, error) {
	// The shims of version managers are on PATH even when they have nothing to run.
	if lab, err := exec.LookPath("jupyter-lab"); err == nil && exec.CommandContext(ctx, lab, "--version").Run() == nil {
		return []string{lab}, nil
	}
	venv := filepath.Join(dataDir, "burnside", "venv")
	fmt.Fprintf(notes, "JupyterLab is not on PATH, so Burnside uses its own in %s\n", venv)
	if err := prepareVenv(ctx, venv, notes); err != nil {
		return nil, fmt.Errorf("cannot set up JupyterLab: %w", err)
	}
	return []string{venvPython(venv), "-m", "jupyterlab"}, nil
}

func venvPython(venv string) string {
	if runtime.GOOS == "windows" {
		return filepath.Join(venv, "Scripts", "python.exe")
	}
	return filepath.Join(venv, "bin", "python")
}

// prepareVenv builds the environment unless it is complete and still works, which
// it may not after an upgrade of the system's Python.
func prepareVenv(ctx context.Context, venv string, notes io.Writer) error {
	if err := os.MkdirAll(filepath.Dir(venv), 0o755); err != nil {
		return err
	}
	lock := flock.New(venv + ".lock")
	if _, err := lock.TryLockContext(ctx, 200*time.Millisecond); err != nil {
		return err
	}
	defer lock.Close()

	complete := filepath.Join(venv, "complete")
	const probe = "import importlib.util, sys; sys.exit(not importlib.util.find_spec('jupyterlab'))"
	if _, err := os.Stat(complete); err == nil && exec.CommandContext(ctx, venvPython(venv), "-c", probe).Run() == nil {
		return nil
	}
	python, _, err := findPython(ctx)
	if err != nil {
		return err
	}
	run := func(program string, arguments ...string) error {
		command := exec.CommandContext(ctx, program, arguments...)
		command.Stdout, command.Stderr = notes, notes
		return command.Run()
	}
	fmt.Fprintln(notes, "Installing JupyterLab there. This happens once and takes a minute or two.")
	if err := run(python, "-m", "venv", "--clear", venv); err != nil {
		return fmt.Errorf("%s -m venv failed (on Debian and Ubuntu, install python3-venv): %w", python, err)
	}
	if err := run(venvPython(venv), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", labRequirement); err != nil {
		return fmt.Errorf("pip could not install %s: %w", labRequirement, err)
	}
	return os.WriteFile(complete, nil, 0o644)
}
