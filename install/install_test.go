package install

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"testing/fstest"
)

func readText(t *testing.T, path ...string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestKernelIsInstalledAndRemoved(t *testing.T) {
	t.Chdir(t.TempDir())
	const dataDir = `relative "data" dir`
	dir, err := Kernel(dataDir, []byte(`{"argv": ["burnside", "kernel"], "language": "gap"}`))
	if err != nil {
		t.Fatal(err)
	}
	var spec struct {
		Argv     []string
		Language string
	}
	if err := json.Unmarshal([]byte(readText(t, dir, "kernel.json")), &spec); err != nil {
		t.Fatal(err)
	}
	if !filepath.IsAbs(spec.Argv[0]) || filepath.Dir(spec.Argv[0]) != dir || spec.Argv[1] != "kernel" || spec.Language != "gap" {
		t.Errorf("the kernelspec is %+v", spec)
	}
	if self, _ := os.Executable(); readText(t, spec.Argv[0]) != readText(t, self) {
		t.Error("the copy differs from the program")
	}
	for _, want := range []bool{true, false} {
		if _, found, err := Remove(dataDir); found != want || err != nil {
			t.Errorf("Remove found %v, %v; want %v", found, err, want)
		}
	}
}

// The folders are those of Jupyter's "Common Directories and File Locations".
func TestUserDataDir(t *testing.T) {
	for _, c := range []struct{ goos, variable, value, want string }{
		{"linux", "", "", "/home/.local/share/jupyter"},
		{"linux", "XDG_DATA_HOME", "/xdg", "/xdg/jupyter"},
		{"darwin", "JUPYTER_DATA_DIR", "/chosen", "/chosen"},
		{"darwin", "JUPYTER_PLATFORM_DIRS", "0", "/home/Library/Jupyter"},
		{"darwin", "JUPYTER_PLATFORM_DIRS", "1", "/home/Library/Application Support/Jupyter"},
		{"windows", "APPDATA", "/roaming", "/roaming/jupyter"},
	} {
		environment := map[string]string{c.variable: c.value}
		if got := filepath.ToSlash(userDataDir(c.goos, "/home", func(name string) string { return environment[name] })); got != c.want {
			t.Errorf("%+v: got %s", c, got)
		}
	}
}

func TestCopyExamplesKeepsEdits(t *testing.T) {
	dir, names := t.TempDir(), []string{"edited", "untouched", "data/deleted", "foreign"}
	write := func(name, text string) {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	copyVersion := func(version string) {
		examples := fstest.MapFS{}
		for _, name := range names {
			examples[name] = &fstest.MapFile{Data: []byte(version)}
		}
		if err := CopyExamples(examples, dir); err != nil {
			t.Fatal(err)
		}
	}
	write("foreign", "here before")
	copyVersion("first")
	write("edited", "mine")
	if err := os.Remove(filepath.Join(dir, "data/deleted")); err != nil {
		t.Fatal(err)
	}
	copyVersion("second")
	copyVersion("third")
	var got []string
	for _, name := range names {
		got = append(got, readText(t, dir, name))
	}
	if want := []string{"mine", "third", "third", "here before"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
