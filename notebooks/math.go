package notebooks

import (
	"crypto/sha256"
	"fmt"
	"html"
	"regexp"
	"strconv"
	"strings"
)

// A formula is a piece of TeX found in text.
type formula struct {
	source  string // with its delimiters
	tex     string
	display bool
}

// html returns the element that the page's script typesets. Until then it shows the TeX.
func (f formula) html() string {
	class := "math"
	if f.display {
		class = "math display"
	}
	return `<span class="` + class + `">` + html.EscapeString(f.tex) + `</span>`
}

// A mathText is text whose formulas have been replaced by plain words, so that
// Markdown does not take their underscores, stars and line starts for its own.
type mathText struct {
	text     string
	marker   string // the word for formula i is marker + i + "x"
	formulas []formula
}

// extractMath finds the formulas that Jupyter would: $...$, $$...$$, environments,
// \(...\) and \[...\]. In Markdown the last two need doubled backslashes, and code is skipped.
func extractMath(source string, markdown bool) mathText {
	digest := sha256.Sum256([]byte(source))
	m := mathText{marker: fmt.Sprintf("math%xn", digest[:8])}
	var out strings.Builder
	for rest := source; rest != ""; {
		if f, ok := formulaAt(rest, markdown); ok {
			fmt.Fprintf(&out, "%s%dx", m.marker, len(m.formulas))
			m.formulas = append(m.formulas, f)
			rest = rest[len(f.source):]
			continue
		}
		skip := 1
		switch {
		case markdown && strings.HasPrefix(rest, `\\$`):
			rest = rest[1:] // Jupyter's way to write a dollar sign
			skip = 2
		case rest[0] == '\\':
			skip = min(2, len(rest))
		case markdown && (rest[0] == '`' || strings.HasPrefix(rest, "~~~")):
			skip = codeLength(rest)
		}
		out.WriteString(rest[:skip])
		rest = rest[skip:]
	}
	m.text = out.String()
	return m
}

// codeLength returns the length of the code span or fenced block that starts s.
func codeLength(s string) int {
	fence := s[:len(s)-len(strings.TrimLeft(s, s[:1]))]
	body := s[len(fence):]
	if len(fence) < 3 {
		body, _, _ = strings.Cut(body, "\n\n")
	}
	if end := strings.Index(body, fence); end >= 0 {
		return end + 2*len(fence)
	}
	return len(fence)
}

func formulaAt(s string, markdown bool) (formula, bool) {
	if s[0] != '$' && s[0] != '\\' {
		return formula{}, false
	}
	if rest, ok := strings.CutPrefix(s, `\begin{`); ok {
		name, _, _ := strings.Cut(rest[:min(len(rest), 32)], "}")
		end := `\end{` + name + `}`
		if at := strings.Index(s, end); at >= 0 {
			return formula{source: s[:at+len(end)], tex: s[:at+len(end)], display: true}, true
		}
		return formula{}, false
	}
	slash := `\`
	if markdown {
		slash = `\\`
	}
	for _, d := range []struct {
		open, close string
		display     bool
	}{{"$$", "$$", true}, {"$", "$", false}, {slash + "[", slash + "]", true}, {slash + "(", slash + ")", false}} {
		if body, ok := strings.CutPrefix(s, d.open); ok {
			end := closingDelimiter(body, d.close, d.display)
			if end <= 0 {
				return formula{}, false
			}
			return formula{source: s[:len(d.open)+end+len(d.close)], tex: body[:end], display: d.display}, true
		}
	}
	return formula{}, false
}

// closingDelimiter returns where a formula ends, or -1. A delimiter inside braces
// does not count, and an inline formula does not outlast its paragraph.
func closingDelimiter(s, delimiter string, display bool) int {
	depth := 0
	for i := 0; i < len(s); i++ {
		switch {
		case depth == 0 && strings.HasPrefix(s[i:], delimiter):
			return i
		case !display && strings.HasPrefix(s[i:], "\n\n"):
			return -1
		case s[i] == '\\':
			i++
		case s[i] == '{':
			depth++
		case s[i] == '}':
			depth = max(0, depth-1)
		}
	}
	return -1
}

// restorer returns the function that puts the formulas back into a piece of the
// text, each in the given form.
func (m mathText) restorer() func(piece string, form func(formula) string) string {
	word := regexp.MustCompile(m.marker + `[0-9]+x`)
	return func(piece string, form func(formula) string) string {
		return word.ReplaceAllStringFunc(piece, func(match string) string {
			i, err := strconv.Atoi(match[len(m.marker) : len(match)-1])
			if err != nil || i >= len(m.formulas) {
				return match
			}
			return form(m.formulas[i])
		})
	}
}

// latexHTML renders a text/latex output: its formulas typeset, and the rest as text.
func latexHTML(source string) string {
	m := extractMath(source, false)
	return "<p>" + m.restorer()(html.EscapeString(m.text), formula.html) + "</p>"
}
