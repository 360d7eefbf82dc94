package notebooks

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// sample is laid out as Jupyter writes it.
const sample = `{
 "cells": [
  {
   "attachments": {
    "a b.png": {
     "image/png": "iVBORw0KGgo="
    }
   },
   "cell_type": "markdown",
   "id": "kept-id",
   "metadata": {
    "weight": 1.50
   },
   "source": [
    "χ < 3 & so\n",
    "![picture](attachment:a%20b.png)"
   ]
  }
 ],
 "metadata": {
  "seed": 123456789012345678901234567890
 },
 "nbformat": 4,
 "nbformat_minor": 5
}
`

// fromCells saves and reads a notebook of code cells, each given as its source or as its fields.
func fromCells(t *testing.T, cells ...any) *Notebook {
	t.Helper()
	for i, c := range cells {
		if source, ok := c.(string); ok {
			cells[i] = object{"source": source}
		}
		asObject(cells[i])["cell_type"] = "code"
	}
	data, _ := json.Marshal(object{"nbformat": 4, "cells": cells})
	path := filepath.Join(t.TempDir(), "test.ipynb")
	if err := os.WriteFile(path, data, 0o644); err != nil {
		t.Fatal(err)
	}
	n, err := Read(path)
	if err != nil {
		t.Fatal(err)
	}
	return n
}

func TestWritingKeepsWhatWasRead(t *testing.T) {
	for _, saved := range []string{sample, "\ufeff" + sample, strings.ReplaceAll(sample, "\n", "\r\n")} {
		n, err := parse([]byte(saved))
		if err != nil {
			t.Fatal(err)
		}
		if written, err := n.JSON(); string(written) != sample {
			t.Errorf("wrote %s, %v", written, err)
		}
	}
}

func TestCellsGetDistinctIDs(t *testing.T) {
	n := fromCells(t, "1", "1", object{"source": "", "id": "a"}, object{"source": "", "id": "a"}, object{"source": "", "id": "no good"})
	ids := map[any]bool{}
	for _, c := range n.cells {
		ids[c.fields["id"]] = true
	}
	if len(ids) != 5 || ids[nil] || ids["no good"] || n.cells[2].fields["id"] != "a" || n.document["nbformat_minor"] != 5 {
		t.Errorf("ids %v, minor version %v", ids, n.document["nbformat_minor"])
	}
}

var malformed = map[string]string{
	"":                                  "empty",
	"{\n\n<<<<<<< HEAD":                 "line 3 is not JSON",
	sample[:100]:                        "cut short",
	sample + "}":                        "more text",
	"[]":                                "not a JSON object",
	"{\"a\": \"caf\xe9\"}":              "UTF-8",
	`{"cells": []}`:                     "no nbformat",
	`{"nbformat": 3, "worksheets": []}`: "nbformat is 3",
	`{"nbformat": {}}`:                  "not 4",
	`{"nbformat": 4, "cells": {}}`:      "no list of cells",
	`{"nbformat": 4, "cells": [null]}`:  "cell 1 has no cell_type",
	`{"nbformat": 4, "cells": [{"cell_type": "raw", "source": [1]}]}`:                 "cell 1 has no text",
	`{"nbformat": 4, "cells": [{"cell_type": "code", "source": "", "outputs": [1]}]}`: "malformed outputs",
}

func TestMalformedNotebooksAreExplained(t *testing.T) {
	for data, want := range malformed {
		if _, err := parse([]byte(data)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v, want %q", data, err, want)
		}
	}
}

// FuzzNotebook checks that whatever can be read can be compared, exported, and written stably.
func FuzzNotebook(f *testing.F) {
	f.Add(sample)
	f.Add(`{"nbformat":4,"cells":[{"cell_type":"code","source":"1","metadata":{"tags":[{}]},"outputs":[{"output_type":"display_data","data":{"text/plain":["1"]}}]}]}`)
	for data := range malformed {
		f.Add(data)
	}
	f.Fuzz(func(t *testing.T, data string) {
		n, err := parse([]byte(data))
		if err != nil {
			return
		}
		n.HTML()
		for _, c := range n.cells {
			c.hasTag(tagTiming)
			compare(c.outputs(), nil, nil)
		}
		written, err := n.JSON()
		if err != nil {
			t.Fatal(err)
		}
		if n, err = parse(written); err != nil {
			t.Fatal(err)
		}
		if again, _ := n.JSON(); !bytes.Equal(again, written) {
			t.Fatalf("wrote\n%s\nand then\n%s", written, again)
		}
	})
}
