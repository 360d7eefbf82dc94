// Package notebooks reads, runs, checks and exports Jupyter notebooks without
// Python, and holds the example notebooks.
package notebooks

import (
	"bytes"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/burnside-kernel/burnside/kernel/files"
)

// An object is a JSON object. A notebook is kept as such, so that whatever this
// package does not understand is written back as it was read.
type object = map[string]any

// A Notebook is an .ipynb file, as nbformat 4.5 or later.
type Notebook struct {
	path     string
	document object
	metadata object
	cells    []cell
}

// A cell is a view of one of the document's cells, whose fields have been checked.
type cell struct {
	fields object
	number int // counting all cells from 1
}

func (c cell) kind() string   { return text(c.fields["cell_type"]) }
func (c cell) source() string { return text(c.fields["source"]) }

func (c cell) hasTag(tag string) bool {
	tags, _ := asObject(c.fields["metadata"])["tags"].([]any)
	return slices.ContainsFunc(tags, func(t any) bool { return t == tag })
}

func (c cell) outputs() []object {
	list, _ := c.fields["outputs"].([]any)
	outputs := make([]object, len(list))
	for i, output := range list {
		outputs[i] = asObject(output)
	}
	return outputs
}

// Read reads a notebook of nbformat 4, and gives an id to each cell that lacks one.
func Read(path string) (*Notebook, error) {
	data, err := files.Read(path)
	if err != nil {
		return nil, err
	}
	n, err := parse(data)
	if err != nil {
		return nil, fmt.Errorf("%s is not a notebook that can be read: %w", path, err)
	}
	n.path = path
	return n, nil
}

func parse(data []byte) (*Notebook, error) {
	document, err := decodeObject(data)
	if err != nil {
		return nil, err
	}
	switch major := document["nbformat"]; major {
	case json.Number("4"):
	case nil:
		return nil, errors.New("it has no nbformat field")
	default:
		return nil, fmt.Errorf("its nbformat is %v and not 4; \"jupyter nbconvert --to notebook\" upgrades old notebooks", major)
	}
	minor, _ := document["nbformat_minor"].(json.Number)
	if version, err := minor.Int64(); err != nil || version < 5 {
		document["nbformat_minor"] = 5
	}
	list, ok := document["cells"].([]any)
	if !ok {
		return nil, errors.New("it has no list of cells")
	}
	n := &Notebook{document: document, metadata: metadataOf(document)}
	for i, fields := range list {
		c := cell{asObject(fields), i + 1}
		if err := c.normalize(); err != nil {
			return nil, fmt.Errorf("cell %d %w", c.number, err)
		}
		n.cells = append(n.cells, c)
	}
	n.assignIDs()
	return n, nil
}

func decodeObject(data []byte) (object, error) {
	data, err := files.ToUTF8(data)
	if err != nil {
		return nil, err
	}
	if !utf8.Valid(data) {
		return nil, errors.New("it is not Unicode; save it as UTF-8")
	}
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.UseNumber()
	var value any
	var syntax *json.SyntaxError
	switch err := decoder.Decode(&value); {
	case errors.Is(err, io.EOF):
		return nil, errors.New("it is empty")
	case errors.As(err, &syntax):
		return nil, fmt.Errorf("line %d is not JSON: %w", 1+bytes.Count(data[:min(int(syntax.Offset), len(data))], []byte("\n")), err)
	case err != nil:
		return nil, errors.New("it is cut short")
	case len(bytes.TrimSpace(data[decoder.InputOffset():])) > 0:
		return nil, errors.New("there is more text after its JSON")
	case asObject(value) == nil:
		return nil, errors.New("it is not a JSON object")
	}
	return asObject(value), nil
}

// normalize checks a cell and adds the fields that the format requires.
func (c cell) normalize() error {
	if !slices.Contains([]string{"code", "markdown", "raw"}, c.kind()) {
		return errors.New("has no cell_type of code, markdown or raw")
	}
	if _, ok := multiline(c.fields["source"]); !ok {
		return errors.New("has no text as its source")
	}
	metadataOf(c.fields)
	if c.kind() != "code" {
		delete(c.fields, "outputs")
		delete(c.fields, "execution_count")
		return nil
	}
	if c.fields["outputs"] == nil {
		c.fields["outputs"] = []any{}
	}
	if _, ok := c.fields["outputs"].([]any); !ok || slices.ContainsFunc(c.outputs(), func(o object) bool { return text(o["output_type"]) == "" }) {
		return errors.New("has malformed outputs")
	}
	if _, ok := c.fields["execution_count"].(json.Number); !ok {
		c.fields["execution_count"] = nil
	}
	return nil
}

// assignIDs replaces missing, malformed and repeated ids, the same way on every run.
func (n *Notebook) assignIDs() {
	wellFormed := regexp.MustCompile(`^[A-Za-z0-9_-]{1,64}$`)
	taken := map[string]bool{}
	var lacking []cell
	for _, c := range n.cells {
		if id, _ := c.fields["id"].(string); wellFormed.MatchString(id) && !taken[id] {
			taken[id] = true
		} else {
			lacking = append(lacking, c)
		}
	}
	for _, c := range lacking {
		id := ""
		for id == "" || taken[id] {
			digest := sha256.Sum256(fmt.Append(nil, id, c.number, c.source()))
			id = fmt.Sprintf("%x", digest[:4])
		}
		c.fields["id"], taken[id] = id, true
	}
}

// JSON returns the notebook laid out as Jupyter writes it, so that saving it there changes nothing.
func (n *Notebook) JSON() ([]byte, error) {
	for _, c := range n.cells {
		c.fields["source"] = splitLines(c.source())
	}
	var buffer bytes.Buffer
	encoder := json.NewEncoder(&buffer)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", " ")
	err := encoder.Encode(n.document)
	return buffer.Bytes(), err
}

func metadataOf(owner object) object {
	if asObject(owner["metadata"]) == nil {
		owner["metadata"] = object{}
	}
	return asObject(owner["metadata"])
}

// asObject returns nil for a value that is not an object.
func asObject(value any) object {
	o, _ := value.(object)
	return o
}

// multiline reads nbformat's multiline string: a string, or a list of its lines.
func multiline(value any) (string, bool) {
	lines, ok := value.([]any)
	if !ok {
		s, ok := value.(string)
		return s, ok
	}
	var joined strings.Builder
	for _, line := range lines {
		s, ok := line.(string)
		if !ok {
			return "", false
		}
		joined.WriteString(s)
	}
	return joined.String(), true
}

// text is multiline for a value that is known to be text, or does not matter if it is not.
func text(value any) string {
	s, _ := multiline(value)
	return s
}

func splitLines(s string) []any {
	lines := []any{}
	for line := range strings.Lines(s) {
		lines = append(lines, line)
	}
	return lines
}
