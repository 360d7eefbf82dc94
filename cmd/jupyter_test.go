package cmd

import (
	"encoding/json"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
)

// useJupyter installs the kernel for a Jupyter of the test's own, or skips the test
// if the packages of testdata/requirements.txt or the given programs are missing.
func useJupyter(t testing.TB, programs ...string) {
	const probe = "import importlib.util as u; assert all(map(u.find_spec, 'jupyter_kernel_test jupyterlab papermill pexpect playwright pytest'.split()))"
	if exec.Command("python3", "-c", probe).Run() != nil {
		t.Skip("python3 on PATH lacks the packages of testdata/requirements.txt; make test installs them")
	}
	for _, name := range programs {
		if _, err := exec.LookPath(name); err != nil {
			t.Skipf("%s is not on PATH", name)
		}
	}
	home := t.TempDir()
	for _, variable := range []string{"JUPYTER_DATA_DIR", "JUPYTER_CONFIG_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR"} {
		t.Setenv(variable, filepath.Join(home, "the "+variable))
	}
	t.Setenv("JUPYTER_PREFER_ENV_PATH", "0")
	t.Setenv("PYTHONDONTWRITEBYTECODE", "1")
	t.Setenv("BURNSIDE_PROGRAM", program)
	if got := burnside(t, "", "install"); got.status != 0 {
		t.Fatalf("%+v", got)
	}
}

func pytest(t *testing.T, file string, programs ...string) {
	useJupyter(t, programs...)
	out, err := exec.CommandContext(t.Context(), "python3", "-m", "pytest", "-q", "--tb=short", "-p", "no:cacheprovider", filepath.Join("testdata", file)).CombinedOutput()
	if err != nil || strings.Contains(string(out), " skipped") {
		t.Errorf("%v\n%s", err, out)
	}
}

func TestProtocol(t *testing.T)       { pytest(t, "test_protocol.py") }
func TestTerminalPrompt(t *testing.T) { pytest(t, "test_prompt.py") }
func TestJupyterLab(t *testing.T)     { pytest(t, "test_lab.py", "chromium") }
func TestJupyterTools(t *testing.T)   { pytest(t, "test_tools.py", "chromium", "pandoc", "xelatex") }

// BenchmarkKernelStart times the launch up to the first reply; the target is 10 times ipykernel's speed.
func BenchmarkKernelStart(b *testing.B) {
	for _, what := range []string{"start", "eager-start"} {
		b.Run(what, func(b *testing.B) { besideIPykernel(b, what, 15) })
	}
}

// BenchmarkKernelRoundTrip times a trivial cell; the target is to be no slower than ipykernel.
func BenchmarkKernelRoundTrip(b *testing.B) { besideIPykernel(b, "cell", 500) }

func besideIPykernel(b *testing.B, what string, repeats int) {
	useJupyter(b)
	var seconds struct{ Burnside, Python3 float64 }
	for b.Loop() {
		out, err := exec.CommandContext(b.Context(), "python3", filepath.Join("testdata", "bench.py"), what, strconv.Itoa(repeats)).Output()
		if err != nil || json.Unmarshal(out, &seconds) != nil {
			b.Fatalf("%v\n%s", err, out)
		}
	}
	b.ReportMetric(seconds.Burnside*1e9, "ns/op")
	b.ReportMetric(seconds.Python3*1e9, "ipykernel-ns/op")
	b.ReportMetric(seconds.Python3/seconds.Burnside, "x-ipykernel")
}
