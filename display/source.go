package display

import (
	"bytes"
	"encoding/base64"
	"fmt"
	"html"
	"image/png"
	"regexp"
	"strings"
	"sync"
)

// Markdown is Markdown source, which the front end renders.
type Markdown string

// PlainText returns the source.
func (m Markdown) PlainText() string { return string(m) }

// HTML returns the source as text: only Markdown that stands alone is rendered.
func (m Markdown) HTML() string { return Plain(m).HTML() }

// LaTeX returns the source as text.
func (m Markdown) LaTeX() string { return Plain(m).LaTeX() }

func (m Markdown) bundle() Bundle { return Bundle{"text/plain": string(m), "text/markdown": string(m)} }

// RawLaTeX is LaTeX source written by the user, and is not escaped.
type RawLaTeX string

// PlainText returns the source.
func (r RawLaTeX) PlainText() string { return string(r) }

// HTML returns the source for MathJax to typeset.
func (r RawLaTeX) HTML() string { return "<div>" + html.EscapeString(r.LaTeX()) + "</div>" }

var textModeMarks = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(^|[^\\])(\$|\\\[|\\\()|` +
		`\\begin\{(equation|align|alignat|flalign|gather|multline|eqnarray|displaymath|tabular|table|center|itemize|enumerate)\*?\}`)
})

// LaTeX returns the source, put in math mode unless it has math delimiters of its own.
func (r RawLaTeX) LaTeX() string {
	s := strings.TrimSpace(string(r))
	if textModeMarks().MatchString(s) {
		return s
	}
	// MathJax does not know \ensuremath, which PaperLaTeX writes.
	if rest, ok := strings.CutPrefix(s, `\ensuremath{`); ok {
		s = "{" + rest
	}
	return `$\displaystyle ` + s + "$"
}

// Formula returns the source as a part of a larger display. Its HTML needs MathJax.
func (r RawLaTeX) Formula() Formula {
	source := r.LaTeX()
	f := Formula{text: string(r), html: html.EscapeString(source), latex: `\text{` + source + "}", width: min(len(r), cellWidth)}
	if math, ok := strings.CutPrefix(source, `$\displaystyle `); ok && strings.Count(math, "$") == 1 {
		f.latex = "{" + strings.TrimSuffix(math, "$") + "}"
	}
	return f
}

func (r RawLaTeX) bundle() Bundle { return Bundle{"text/plain": string(r), "text/latex": r.LaTeX()} }

// Metadata returns the Jupyter metadata of a bundle, which is never nil. It gives the size at which
// to show the PNG of an [Image], which has two pixels for each one on the screen.
func (b Bundle) Metadata() map[string]any {
	data, _ := b["image/png"].([]byte)
	size, err := png.DecodeConfig(bytes.NewReader(data))
	if err != nil {
		return map[string]any{}
	}
	return map[string]any{"image/png": map[string]any{"width": size.Width / 2, "height": size.Height / 2}}
}

// Image is one picture in several formats, any of which but PNG may be absent.
//
// JupyterLab shows the SVG in a trusted notebook and the PNG in an untrusted one. nbconvert's
// LaTeX export takes the PDF; given an SVG without one, it would need Inkscape.
type Image struct {
	Description   string // the text form
	SVG, PNG, PDF []byte
	Width         int // in CSS pixels
}

// PlainText returns the description.
func (im Image) PlainText() string { return im.Description }

// HTML returns an img element that holds the PNG.
func (im Image) HTML() string {
	return fmt.Sprintf(`<div><img width="%d" alt="%s" src="data:image/png;base64,%s"></div>`,
		im.Width, html.EscapeString(im.Description), base64.StdEncoding.EncodeToString(im.PNG))
}

// LaTeX returns the description, as LaTeX source cannot hold a picture.
func (im Image) LaTeX() string { return Plain(im.Description).LaTeX() }

func (im Image) bundle() Bundle {
	b := Bundle{"text/plain": im.Description, "image/png": im.PNG}
	if im.SVG != nil {
		b["image/svg+xml"] = string(im.SVG)
	}
	if im.PDF != nil {
		b["application/pdf"] = im.PDF
	}
	return b
}
