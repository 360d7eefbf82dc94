package install

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

// UserDataDir returns the user's Jupyter data folder, as "jupyter --data-dir" does.
func UserDataDir() (string, error) {
	home, err := os.UserHomeDir()
	dir := userDataDir(runtime.GOOS, home, os.Getenv)
	if err != nil && !filepath.IsAbs(dir) && os.Getenv("JUPYTER_DATA_DIR") == "" {
		return "", fmt.Errorf("cannot find Jupyter's data folder (%w); set JUPYTER_DATA_DIR", err)
	}
	return filepath.Abs(dir)
}

func userDataDir(goos, home string, getenv func(string) string) string {
	if dir := getenv("JUPYTER_DATA_DIR"); dir != "" {
		return dir
	}
	platformDirs := !slices.Contains([]string{"", "no", "n", "false", "off", "0", "0.0"}, strings.ToLower(getenv("JUPYTER_PLATFORM_DIRS")))
	switch {
	case goos == "darwin" && platformDirs:
		return filepath.Join(home, "Library", "Application Support", "Jupyter")
	case goos == "darwin":
		return filepath.Join(home, "Library", "Jupyter")
	case goos == "windows" && platformDirs:
		return filepath.Join(cmp.Or(getenv("LOCALAPPDATA"), filepath.Join(home, "AppData", "Local")), "Jupyter")
	case goos == "windows" && getenv("APPDATA") == "":
		return filepath.Join(home, ".jupyter", "data")
	case goos == "windows":
		return filepath.Join(getenv("APPDATA"), "jupyter")
	}
	return filepath.Join(cmp.Or(getenv("XDG_DATA_HOME"), filepath.Join(home, ".local", "share")), "jupyter")
}

// PrefixDataDir returns the Jupyter data folder of an installation prefix.
func PrefixDataDir(prefix string) string { return filepath.Join(prefix, "share", "jupyter") }

// SysPrefix returns the prefix of the active Python environment, or else of the Python on PATH.
func SysPrefix(ctx context.Context) (string, error) {
	if prefix := cmp.Or(os.Getenv("VIRTUAL_ENV"), os.Getenv("CONDA_PREFIX")); prefix != "" {
		return prefix, nil
	}
	_, prefix, err := findPython(ctx)
	return prefix, err
}

// findPython returns a Python 3 on PATH that really runs, and its sys.prefix.
func findPython(ctx context.Context) (python, prefix string, err error) {
	for _, name := range []string{"python3", "python", "py"} {
		out, err := exec.CommandContext(ctx, name, "-c", "import sys; sys.stdout.buffer.write(sys.prefix.encode())").Output()
		if err == nil {
			return name, string(out), nil
		}
	}
	return "", "", errors.New("there is no Python 3 on PATH; Jupyter needs it (https://www.python.org/downloads/)")
}
