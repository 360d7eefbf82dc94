package library_test

import (
	"flag"
	"os"
	"path/filepath"
	"testing"

	"github.com/burnside-kernel/burnside/kernel/internal/library"
)

var update = flag.Bool("update", false, "rewrite docs/reference")

func TestReferenceIsCurrent(t *testing.T) {
	const folder = "../../../docs/reference"
	pages := library.Reference()
	for name, page := range pages {
		path := filepath.Join(folder, name)
		if *update {
			if err := os.WriteFile(path, []byte(page), 0o644); err != nil {
				t.Fatal(err)
			}
		}
		if read(t, path) != page {
			t.Errorf("docs/reference/%s is out of date; run make docs", name)
		}
	}
	if entries, _ := os.ReadDir(folder); len(entries) != len(pages) {
		t.Errorf("docs/reference has %d files for %d pages", len(entries), len(pages))
	}
}
