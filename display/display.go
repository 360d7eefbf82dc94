// Package display is a small document model with three renderers: aligned text, HTML and LaTeX.
// It knows nothing of algebra.
//
// A document is a [Node]: a [Formula], a [Table], a [Stack] of nodes, [Plain] text, [Markdown],
// [RawLaTeX] or an [Image]. [Render] turns it into a Jupyter MIME bundle and [PaperLaTeX] into
// source for a paper. Package display/chart draws plots as Images.
//
// Each form has a reader to please. JupyterLab and nbconvert's HTML export prefer text/html, so
// the HTML needs no script, takes its colours from the theme, and still reads correctly with all
// styles stripped. nbconvert's LaTeX export prefers text/latex, so the LaTeX breaks across lines
// and pages, needs only amsmath and amssymb, and keeps to what MathJax also knows.
package display

import (
	"slices"
	"strings"
)

// Bundle maps MIME types to data: []byte for image/png and application/pdf, otherwise a string.
type Bundle map[string]any

// Node is a document, or a part of one.
type Node interface {
	// PlainText returns aligned text with no final newline.
	PlainText() string
	// HTML returns a fragment of HTML.
	HTML() string
	// LaTeX returns paragraphs of LaTeX, to be read in text mode.
	LaTeX() string
}

// bundler is a Node whose bundle is not simply its three forms.
type bundler interface {
	bundle() Bundle
}

// Render returns the MIME bundle of n. It always holds text/plain.
func Render(n Node) Bundle {
	if b, ok := n.(bundler); ok {
		return b.bundle()
	}
	return Bundle{"text/plain": n.PlainText(), "text/html": n.HTML(), "text/latex": n.LaTeX()}
}

// PaperLaTeX returns n as source to paste into a paper that loads amsmath and amssymb.
// A lone formula compiles both inside and outside math mode.
func PaperLaTeX(n Node) string {
	switch n := n.(type) {
	case retexted:
		return PaperLaTeX(n.Node)
	case Formula:
		if n.pages == nil {
			return `\ensuremath{` + n.latex + `}`
		}
	}
	return n.LaTeX()
}

// Stack returns the nodes one above the other. Nil nodes are left out.
func Stack(nodes ...Node) Node {
	nodes = slices.DeleteFunc(slices.Clone(nodes), func(n Node) bool { return n == nil })
	if len(nodes) == 1 {
		return nodes[0]
	}
	return stack(nodes)
}

type stack []Node

func (s stack) PlainText() string { return joinMap(s, "\n", Node.PlainText) }
func (s stack) HTML() string      { return joinMap(s, "\n", Node.HTML) }
func (s stack) LaTeX() string     { return joinMap(s, "\n\n", Node.LaTeX) }

// WithPlainText returns n with its text form replaced.
func WithPlainText(n Node, text string) Node { return retexted{n, text} }

type retexted struct {
	Node
	text string
}

func (r retexted) PlainText() string { return r.text }

func (r retexted) bundle() Bundle {
	b := Render(r.Node)
	b["text/plain"] = r.text
	return b
}

// Plain is preformatted text. Alone it renders as text/plain only.
type Plain string

// PlainText returns the text itself.
func (p Plain) PlainText() string { return string(p) }

// HTML returns the text as a preformatted block.
func (p Plain) HTML() string { return "<pre>" + escapeHTML(string(p)) + "</pre>" }

// LaTeX returns the text in typewriter type, a paragraph to a line.
func (p Plain) LaTeX() string {
	return joinMap(strings.Split(string(p), "\n"), "\n\n", func(line string) string { return Code(line).LaTeX() })
}

func (p Plain) bundle() Bundle { return Bundle{"text/plain": string(p)} }

// Note is a remark in small type, such as what an abridged display left out and how to see it.
type Note string

// PlainText returns the remark itself.
func (n Note) PlainText() string { return Text(string(n)).text }

// HTML returns the remark in small, muted type.
func (n Note) HTML() string {
	return `<div style="opacity:0.75"><small>` + Text(string(n)).html + "</small></div>"
}

// LaTeX returns the remark as a paragraph.
func (n Note) LaTeX() string { return Text(string(n)).LaTeX() }

func joinMap[T any](items []T, separator string, form func(T) string) string {
	var b strings.Builder
	for i, item := range items {
		if i > 0 {
			b.WriteString(separator)
		}
		b.WriteString(form(item))
	}
	return b.String()
}
