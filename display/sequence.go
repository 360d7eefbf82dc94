package display

import (
	"strings"
)

// parts are the pieces of a long formula, between which a line may break.
type parts struct {
	pieces []Formula
}

// Concat returns the formulas one after another, with nothing between them.
func Concat(pieces ...Formula) Formula {
	if len(pieces) == 1 {
		return pieces[0]
	}
	var f Formula
	var text, html, latex strings.Builder
	for i, p := range pieces {
		text.WriteString(p.text)
		html.WriteString(p.html)
		latex.WriteString(p.latex)
		f.width += p.width
		f.extra = max(f.extra, p.extra)
		f.binding = max(f.binding, p.binding)
		f.prose = f.prose || p.prose
		if i == 0 {
			f.negative = p.negative
		}
	}
	f.text, f.html, f.latex = text.String(), html.String(), latex.String()
	if f.width > breakAfter {
		f.parts = &parts{append([]Formula(nil), pieces...)}
	}
	return f
}

// Join returns the items with a [Symbol] between them, such as ", " or " × ".
// A long sequence may break across lines after each separator.
func Join(separator string, items ...Formula) Formula {
	between := Symbol(separator)
	if strings.TrimSpace(separator) == "" && separator != "" {
		between.latex = `\ `
	}
	width := 0
	for _, item := range items {
		width += item.width + between.width
	}
	between.latex += allowBreakIf(width > breakAfter)
	pieces := make([]Formula, len(items))
	for i, item := range items {
		pieces[i] = item
		if i < len(items)-1 {
			pieces[i] = Concat(item, between)
		}
	}
	return Concat(pieces...)
}

// Delimit returns f between two [Symbol]s, such as "⟨" and "⟩" or "[ " and " ]".
// Their spaces count only in the text form.
func Delimit(left string, f Formula, right string) Formula {
	l, r := Symbol(strings.TrimSpace(left)).WithText(left), Symbol(strings.TrimSpace(right)).WithText(right)
	// Growing delimiters forbid line breaks, so only what is tall and fits a line gets them.
	if f.extra > 0 && f.width < pageWidth && stretches(l) && stretches(r) {
		l.latex, r.latex = `\left`+l.latex, `\right`+r.latex
	}
	g := Concat(l, f, r)
	g.binding, g.prose = atom, false
	return g
}

func stretches(delimiter Formula) bool {
	return len([]rune(delimiter.html)) == 1 && strings.Contains("()[]{}|⟨⟩", delimiter.html)
}

// Parens returns (f).
func Parens(f Formula) Formula { return Delimit("(", f, ")") }

// Tuple returns (a,b,c), as for a cycle or a partition.
func Tuple(items ...Formula) Formula { return Parens(Join(",", items...)) }

// List returns [a, b, c]. Its text form is spaced as GAP spaces it.
func List(items ...Formula) Formula { return Delimit("[ ", Join(", ", items...), " ]") }

// Equation returns left = right.
func Equation(left, right Formula) Formula { return Concat(left, Symbol(" = "), right) }

// Ellipsis returns the dots that stand for items left out.
func Ellipsis() Formula { return Symbol("…").WithText("...") }

// splitWords cuts a long text into short pieces, at spaces where it has any.
func splitWords(s string, build func(string) Formula) *parts {
	if len(s) <= breakAfter {
		return nil
	}
	const maxRunes = breakAfter / 4 // so that a piece, of at most 4 bytes a rune, is never cut again
	var pieces []Formula
	for word := range strings.SplitAfterSeq(s, " ") {
		runes := []rune(word)
		for len(word) > breakAfter && len(runes) > maxRunes {
			pieces = append(pieces, build(string(runes[:maxRunes])))
			runes = runes[maxRunes:]
		}
		pieces = append(pieces, build(string(runes)))
	}
	return &parts{pieces}
}

// latexLines breaks f into lines of at most the given width, as far as its parts allow.
func (f Formula) latexLines(width int) []Formula {
	if f.width <= width || f.parts == nil {
		return []Formula{f}
	}
	lines := []Formula{{}}
	var add func(Formula)
	add = func(piece Formula) {
		if piece.parts != nil && piece.width > width/2 && !strings.HasPrefix(piece.latex, `\left`) {
			for _, p := range piece.parts.pieces {
				add(p)
			}
			return
		}
		if last := lines[len(lines)-1]; last.width > 0 && last.width+piece.width > width {
			lines = append(lines, Formula{})
		}
		last := &lines[len(lines)-1]
		last.latex += piece.latex
		last.width += piece.width
		last.extra = max(last.extra, piece.extra)
	}
	add(f)
	return lines
}
