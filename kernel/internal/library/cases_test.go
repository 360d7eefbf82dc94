package library_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
)

// Each testdata/cases/NAME.out is what GAP 4.12.1 prints for NAME.g.
func TestCasesPrintWhatGAPPrints(t *testing.T) {
	scripts, err := filepath.Glob("testdata/cases/*.g")
	if err != nil || len(scripts) == 0 {
		t.Fatalf("no cases: %v", err)
	}
	for _, script := range scripts {
		t.Run(filepath.Base(script), func(t *testing.T) {
			celltest.SameText(t, celltest.New(t).Run(read(t, script)), read(t, strings.TrimSuffix(script, ".g")+".out"))
		})
	}
}

func read(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}
