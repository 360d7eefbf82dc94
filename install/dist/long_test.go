//go:build long && unix

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

func runIn(t *testing.T, dir string, commandLine ...string) string {
	t.Helper()
	command := exec.CommandContext(t.Context(), commandLine[0], commandLine[1:]...)
	command.Dir = dir
	out, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%q: %v\n%s", commandLine, err, out)
	}
	return string(out)
}

// outsideCheckout returns the repository and an empty folder with a copy of the examples.
func outsideCheckout(t *testing.T) (repository, folder string) {
	for _, program := range []string{"python3", "jupyter-nbconvert", "git"} {
		if _, err := exec.LookPath(program); err != nil {
			t.Skipf("%s is not on PATH", program)
		}
	}
	repository, err := filepath.Abs("../..")
	if err != nil {
		t.Fatal(err)
	}
	folder = filepath.Join(t.TempDir(), "with spaces")
	if err := os.CopyFS(folder, os.DirFS("../../notebooks/examples")); err != nil {
		t.Fatal(err)
	}
	t.Setenv("JUPYTER_DATA_DIR", filepath.Join(folder, "jupyter data"))
	t.Setenv("JUPYTER_CONFIG_DIR", filepath.Join(folder, "jupyter config"))
	return repository, folder
}

// runTour runs the tour under Jupyter, and has the program confirm Jupyter's outputs.
func runTour(t *testing.T, folder, nbconvert, program string) {
	runIn(t, folder, nbconvert, "--execute", "--to", "notebook", "--output", "ran.ipynb", "tour.ipynb")
	runIn(t, folder, program, "run", "--check", "ran.ipynb")
}

func TestLongWheelInNewVenv(t *testing.T) {
	repository, folder := outsideCheckout(t)
	t.Chdir(repository)
	if err := writeReleases(folder, []string{runtime.GOOS + "/" + runtime.GOARCH}); err != nil {
		t.Fatal(err)
	}
	wheels, _ := filepath.Glob(filepath.Join(folder, "*.whl"))
	archives, _ := filepath.Glob(filepath.Join(folder, "*.tar.gz"))
	if len(wheels) != 1 || len(archives) != 1 {
		t.Fatalf("built %q and %q", wheels, archives)
	}
	runIn(t, folder, "tar", "xzf", archives[0])
	unpacked := strings.TrimSuffix(archives[0], ".tar.gz")
	runIn(t, folder, filepath.Join(unpacked, "burnside"), "version")
	notices, _ := os.ReadFile(filepath.Join(unpacked, "THIRD-PARTY-NOTICES.txt"))
	for _, work := range []string{"go-zeromq/zmq4", "katex/LICENSE", "catalog/data/LICENSE"} {
		if !strings.Contains(string(notices), work) {
			t.Errorf("the notices lack %s", work)
		}
	}

	bin := filepath.Join(folder, "venv", "bin")
	runIn(t, folder, "python3", "-m", "venv", "venv")
	runIn(t, folder, filepath.Join(bin, "python"), "-m", "pip", "install", "--quiet", "--no-compile",
		"--constraint", filepath.Join(repository, "cmd", "testdata", "requirements.txt"), wheels[0], "nbconvert")
	t.Setenv("PATH", "") // no Go, and the environment is not activated
	runTour(t, folder, filepath.Join(bin, "jupyter-nbconvert"), filepath.Join(bin, "burnside"))
}

func TestLongGoInstallFromClone(t *testing.T) {
	repository, folder := outsideCheckout(t)
	runIn(t, folder, "git", "clone", "--quiet", "file://"+repository, "clone")
	t.Setenv("GOBIN", filepath.Join(folder, "bin"))
	runIn(t, filepath.Join(folder, "clone"), "go", "install", ".")
	if err := os.RemoveAll(filepath.Join(folder, "clone")); err != nil {
		t.Fatal(err)
	}
	program := filepath.Join(folder, "bin", "burnside")
	runIn(t, folder, program, "install")
	runTour(t, folder, "jupyter-nbconvert", program)
}
