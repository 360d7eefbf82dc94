package notebooks

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func tagged(source, tag string) object {
	return object{"source": source, "metadata": object{"tags": []any{tag}}}
}

func plainOutputs(n *Notebook) string {
	var cells []string
	for _, c := range n.cells {
		cells = append(cells, strings.TrimSpace(transcript(c.outputs(), "text/plain")))
	}
	return strings.Join(cells, "|")
}

func TestRunsInTheNotebooksFolder(t *testing.T) {
	n := fromCells(t, "Read(\"defs.g\");;\r\nPrint(x, \"a\"); Print(\"b\");", " ", tagged("1/0", tagSkip), "x + 1")
	if err := os.WriteFile(filepath.Join(filepath.Dir(n.path), "defs.g"), []byte("x := 6;"), 0o644); err != nil {
		t.Fatal(err)
	}
	before, _ := os.Getwd()
	if _, err := n.Run(t.Context(), RunOptions{}); err != nil {
		t.Fatal(err)
	}
	if got := plainOutputs(n); got != "6ab|||7" || len(n.cells[0].outputs()) != 1 || n.cells[3].fields["execution_count"] != 2 {
		t.Errorf("outputs %q in %v", got, n.document)
	}
	if after, _ := os.Getwd(); after != before {
		t.Errorf("the working directory became %s", after)
	}
}

func TestRunStopsAtAnUnexpectedError(t *testing.T) {
	n := fromCells(t, tagged(`Error("first")`, tagRaises), `Error("second")`, "3")
	if _, err := n.Run(t.Context(), RunOptions{AllowErrors: true}); err != nil || !strings.HasSuffix(plainOutputs(n), "second|3") {
		t.Fatalf("outputs %q, %v", plainOutputs(n), err)
	}
	if changes, err := n.Run(t.Context(), RunOptions{Check: true}); err != nil || len(changes) > 0 {
		t.Fatalf("saved errors were not accepted: %v, %v", changes, err)
	}
	var failed *CellFailure
	if _, err := n.Run(t.Context(), RunOptions{}); !errors.As(err, &failed) || failed.Cell != 2 || !strings.HasSuffix(plainOutputs(n), "second|") {
		t.Fatalf("outputs %q, %v", plainOutputs(n), err)
	}
}

func TestOtherLanguagesAreRefused(t *testing.T) {
	for language, accepted := range map[string]bool{"python": false, "GAP 4": true} {
		n := fromCells(t, "1")
		n.metadata["kernelspec"] = object{"name": "other", "language": language}
		if _, err := n.Run(t.Context(), RunOptions{}); (err == nil) != accepted {
			t.Errorf("%s: %v", language, err)
		}
	}
}

func TestCheckShowsChangesAndIgnoresTimings(t *testing.T) {
	n := fromCells(t, `Print("same\n", 6 * 7, "\n");`, `Print(Runtime(), "\n");`, "t := Timed(Factorial, 10);;", "t.seconds", tagged("1", tagTiming), "2 + 2")
	if _, err := n.Run(t.Context(), RunOptions{}); err != nil {
		t.Fatal(err)
	}
	for i, saved := range map[int]string{0: "same\n41\n", 1: "-1\n", 3: "-1\n", 4: "-1\n"} {
		n.cells[i].fields["outputs"] = []any{object{"output_type": "stream", "name": "stdout", "text": saved}}
	}
	changes, err := n.Run(t.Context(), RunOptions{Check: true})
	if err != nil || len(changes) != 1 || !strings.Contains(changes[0].String(), "cell 1 has changed") ||
		!strings.HasSuffix(changes[0].String(), " same\n-41\n+42\n") {
		t.Errorf("changes %v, %v", changes, err)
	}
}

func TestCheckComparesResultsBesideTimings(t *testing.T) {
	const source = `Print("x"); 1/2; time; Print("a", "\n"); Print(Runtime()); 3`
	for saved, changed := range map[string]bool{
		"x\n1/2\n-1\na\n-2\n3\n": false,
		"x\n1/3\n-1\na\n-2\n3\n": true,
		"x\n1/2\n-1\nb\n-2\n3\n": true,
		"x\n1/2\n-1\na\n-2\n4\n": true,
	} {
		n := fromCells(t, source)
		if _, err := n.Run(t.Context(), RunOptions{}); err != nil {
			t.Fatal(err)
		}
		outputs := []any{object{"output_type": "stream", "text": saved}}
		for _, output := range n.cells[0].outputs() { // for the other forms
			if data := asObject(output["data"]); data != nil {
				delete(data, "text/plain")
				outputs = append(outputs, output)
			}
		}
		n.cells[0].fields["outputs"] = outputs
		if changes, err := n.Run(t.Context(), RunOptions{Check: true}); err != nil || (len(changes) > 0) != changed {
			t.Errorf("saved %q: %v, %v", saved, changes, err)
		}
	}
}

func TestCompare(t *testing.T) {
	stream := func(text string) object { return object{"output_type": "stream", "text": text} }
	plot := func(svg, png string) []object {
		return []object{{"output_type": "display_data", "data": object{"text/plain": "plot", "image/svg+xml": svg, "image/png": png}}}
	}
	long := strings.Repeat("1234567890", 100)
	for _, c := range []struct {
		saved, fresh []object
		want         string
	}{
		{[]object{stream("a"), stream("b\r\n")}, []object{stream("ab\n")}, ""},
		{plot("<svg/>", "AAAA"), plot("<svg/>", "BBBB"), ""},
		{plot("<svg/>", "AAAA"), plot("<svg></svg>", "AAAA"), "saved (image/svg+xml)"},
		{nil, []object{stream("new\n")}, "+new"},
		{[]object{stream(long + "old" + long)}, []object{stream(long + "new" + long)}, "890new123"},
		{nil, []object{stream(strings.Repeat("x\n", 100))}, "63 more lines"},
	} {
		if got := compare(c.saved, c.fresh, c.fresh); !strings.Contains(got, c.want) || (got == "") != (c.want == "") || len(got) > 1000 {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}
