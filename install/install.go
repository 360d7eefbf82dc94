// Package install puts the kernel where Jupyter finds it, and sets up JupyterLab.
// The program in the folder dist builds the release archives and wheels.
package install

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"

	"github.com/burnside-kernel/burnside/install/internal/kernelspec"
	"github.com/burnside-kernel/burnside/kernel/files"
)

// Kernel installs the running program as the kernel "burnside" in a Jupyter data
// folder, and returns the kernel's own folder. The template is the text of
// kernel.json. The program is copied, so the original may go away, and a kernel
// that is running from an earlier copy is not disturbed.
func Kernel(dataDir string, template []byte) (string, error) {
	program, err := os.Executable()
	if err != nil {
		return "", err
	}
	dir, err := kernelDir(dataDir)
	if err != nil {
		return "", err
	}
	if err := writeKernel(dir, program, template); err != nil {
		return "", fmt.Errorf("cannot install the kernel in %s: %w", dir, err)
	}
	return dir, nil
}

// Remove undoes Kernel. It returns the kernel's folder and whether it was there.
func Remove(dataDir string) (dir string, found bool, err error) {
	if dir, err = kernelDir(dataDir); err != nil {
		return "", false, err
	}
	if _, err := os.Lstat(dir); errors.Is(err, fs.ErrNotExist) {
		return dir, false, nil
	}
	return dir, true, os.RemoveAll(dir)
}

func kernelDir(dataDir string) (string, error) {
	return filepath.Abs(filepath.Join(dataDir, "kernels", kernelspec.Name))
}

func writeKernel(dir, program string, template []byte) error {
	installed := filepath.Join(dir, kernelspec.ProgramName(runtime.GOOS))
	spec, err := kernelspec.JSON(template, installed)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return err
	}
	if err := copyProgram(program, installed); err != nil {
		return err
	}
	if err := files.WriteAtomic(filepath.Join(dir, kernelspec.LogoName), kernelspec.Logo); err != nil {
		return err
	}
	// Jupyter offers the kernel as soon as this file exists, so it comes last.
	return files.WriteAtomic(filepath.Join(dir, "kernel.json"), spec)
}

// copyProgram replaces the target by renaming, since a running program cannot be written to.
func copyProgram(source, target string) error {
	in, err := os.Open(source)
	if err != nil {
		return err
	}
	defer in.Close()
	out, err := os.CreateTemp(filepath.Dir(target), ".new-*")
	if err != nil {
		return err
	}
	defer os.Remove(out.Name())
	_, err = io.Copy(out, in)
	if err = errors.Join(err, out.Chmod(0o755), out.Close()); err != nil {
		return err
	}
	if runtime.GOOS == "windows" {
		moveAside(target, out.Name()+".old")
	}
	return os.Rename(out.Name(), target)
}

// moveAside makes way on Windows, where a running program can be renamed but not
// replaced. What is still in use is deleted by a later installation.
func moveAside(program, aside string) {
	_ = os.Rename(program, aside)
	entries, _ := os.ReadDir(filepath.Dir(program))
	for _, entry := range entries {
		if filepath.Ext(entry.Name()) == ".old" {
			_ = os.Remove(filepath.Join(filepath.Dir(program), entry.Name()))
		}
	}
}
