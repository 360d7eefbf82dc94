//go:build long && unix

package install

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestLongLabSetsUpItsOwnJupyterLabOnce(t *testing.T) {
	python, err := exec.Command("python3", "-c", "import os, sys; print(os.path.realpath(sys.executable), end='')").Output()
	if err != nil {
		t.Skip("python3 is not on PATH")
	}
	bin, dataDir := t.TempDir(), filepath.Join(t.TempDir(), "with spaces")
	if err := os.Symlink(string(python), filepath.Join(bin, "python3")); err != nil {
		t.Fatal(err)
	}
	t.Setenv("PATH", bin)
	for _, first := range []bool{true, false} {
		var notes strings.Builder
		commandLine, err := LabCommand(t.Context(), dataDir, bin, &notes)
		if err != nil || !strings.Contains(notes.String(), "not on PATH") || strings.Contains(notes.String(), "Installing") != first {
			t.Fatalf("%v\n%s", err, &notes)
		}
		version, err := exec.Command(commandLine[0], append(commandLine[1:], "--version")...).Output()
		if err != nil || !strings.HasPrefix(string(version), "4.") {
			t.Fatalf("JupyterLab's version is %q, %v", version, err)
		}
	}
}
