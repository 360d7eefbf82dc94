package notebooks

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/aymanbagabas/go-udiff"
)

// The most of a difference that is shown.
const (
	maxDifferenceLines = 40
	maxLineRunes       = 200
)

// A wildcard is an output, and a byte of a transcript, that stands for any outputs.
// The byte is in no valid UTF-8.
const (
	wildcardOutput = "wildcard"
	wildcard       = "\xff"
)

// A Change is a cell whose outputs are no longer those that were saved.
type Change struct {
	path       string
	cell       int
	source     string
	difference string
}

// String names the cell and shows the difference.
func (c Change) String() string {
	firstLine, _, _ := strings.Cut(strings.TrimSpace(c.source), "\n")
	return fmt.Sprintf("%s: cell %d has changed: %s\n%s", c.path, c.cell, shorten(strings.TrimSpace(firstLine)), c.difference)
}

// compare returns a unified difference of two lists of outputs, or "" if they agree.
// Forms are compared in order of readability, and the first that differs is shown.
// The pattern is the fresh outputs with wildcards in place of timings.
func compare(saved, fresh, pattern []object) string {
	for _, mime := range []string{"text/plain", "text/markdown", "text/latex", "text/html", "image/svg+xml", "image/png"} {
		before, after := transcript(saved, mime), transcript(fresh, mime)
		if before == after || matches(transcript(pattern, mime), before) {
			continue
		}
		form := ""
		if mime != "text/plain" {
			form = " (" + mime + ")"
		}
		return abridge(udiff.Unified("saved"+form, "now"+form, before, after))
	}
	return ""
}

// matches tells whether s is the pattern with some text in place of each wildcard.
func matches(pattern, s string) bool {
	parts := strings.Split(pattern, wildcard)
	s, ok := strings.CutPrefix(s, parts[0])
	if len(parts) == 1 {
		return ok && s == ""
	}
	for _, part := range parts[1 : len(parts)-1] {
		if ok {
			_, s, ok = strings.Cut(s, part)
		}
	}
	return ok && strings.HasSuffix(s, parts[len(parts)-1])
}

// transcript returns outputs in one form. How printed text was cut into messages,
// execution counts and line endings make no difference to it.
func transcript(outputs []object, mime string) string {
	var out strings.Builder
	endLine := func() {
		if out.Len() > 0 && !strings.HasSuffix(out.String(), "\n") && !strings.HasSuffix(out.String(), wildcard) {
			out.WriteByte('\n')
		}
	}
	for _, output := range outputs {
		data := asObject(output["data"])
		switch {
		case output["output_type"] == wildcardOutput:
			out.WriteString(wildcard)
		case mime == "text/plain" && output["output_type"] == "stream":
			out.WriteString(text(output["text"]))
		case mime == "text/plain" && isError(output):
			endLine()
			fmt.Fprintf(&out, "%s: %s\n", text(output["ename"]), text(output["evalue"]))
		case data[mime] == nil:
		case mime == "image/png":
			// Pixels differ between processors, so a PNG counts only when there is no SVG.
			if data["image/svg+xml"] == nil {
				fmt.Fprintf(&out, "image with SHA-256 %x\n", sha256.Sum256([]byte(compactBase64(data[mime]))))
			}
		default:
			endLine()
			out.WriteString(text(data[mime]))
			endLine()
		}
	}
	return strings.ReplaceAll(out.String(), "\r\n", "\n")
}

func compactBase64(value any) string { return strings.Join(strings.Fields(text(value)), "") }

// abridge cuts a difference to a screenful, keeping the part of long lines that differs.
func abridge(difference string) string {
	lines := strings.Split(strings.TrimSuffix(difference, "\n"), "\n")
	const headerLines = 2
	skip := 0
	removed := slices.IndexFunc(lines[headerLines:], func(line string) bool { return strings.HasPrefix(line, "-") })
	added := slices.IndexFunc(lines[headerLines:], func(line string) bool { return strings.HasPrefix(line, "+") })
	if removed >= 0 && added >= 0 {
		before, after := []rune(lines[headerLines+removed]), []rune(lines[headerLines+added])
		same := 1
		for same < min(len(before), len(after)) && before[same] == after[same] {
			same++
		}
		if same > maxLineRunes*3/4 {
			skip = same - maxLineRunes/4
		}
	}
	var out strings.Builder
	for _, line := range lines[:min(len(lines), maxDifferenceLines)] {
		if skip > 0 && utf8.RuneCountInString(line) > skip {
			line = line[:1] + "..." + string([]rune(line)[skip:])
		}
		out.WriteString(shorten(line) + "\n")
	}
	if len(lines) > maxDifferenceLines {
		fmt.Fprintf(&out, "... and %d more lines\n", len(lines)-maxDifferenceLines)
	}
	return out.String()
}

func shorten(line string) string {
	if runes := []rune(line); len(runes) > maxLineRunes {
		return string(runes[:maxLineRunes]) + "..."
	}
	return line
}
