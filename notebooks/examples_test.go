package notebooks

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"testing"
)

func TestExamplesGiveTheirSavedResults(t *testing.T) {
	if _, err := fs.Stat(Examples(), Tour); err != nil {
		t.Error(err)
	}
	names, _ := fs.Glob(Examples(), "*.ipynb")
	for _, name := range names {
		t.Run(name, func(t *testing.T) {
			t.Chdir(copyOfExamples(t)) // an example may write files
			n, err := Read(name)
			if err != nil {
				t.Fatal(err)
			}
			changes, err := n.Run(t.Context(), RunOptions{Check: true})
			if err != nil {
				t.Error(err)
			}
			for _, change := range changes {
				t.Error(change)
			}
			for _, c := range n.cells {
				if slices.ContainsFunc(c.outputs(), isError) && !c.hasTag(tagRaises) {
					t.Errorf("cell %d was saved with an error, but lacks the tag %s", c.number, tagRaises)
				}
			}
		})
	}
}

func copyOfExamples(t *testing.T) string {
	dir := filepath.Join(t.TempDir(), "examples")
	if err := os.CopyFS(dir, Examples()); err != nil {
		t.Fatal(err)
	}
	return dir
}
