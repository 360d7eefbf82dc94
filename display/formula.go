package display

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Formula is a piece of mathematics or of text, held in all three forms. It is immutable, and its
// zero value is empty. The builders add the parentheses that each form needs.
type Formula struct {
	text, html, latex string // latex is in math mode

	binding  binding
	negative bool     // every form begins with a minus sign
	prose    bool     // words rather than mathematics: a table aligns them left
	width    int      // estimated width when typeset, in digits
	extra    int      // estimated height when typeset, in lines beyond the first
	pages    []string // for what fits no page, the paragraphs of LaTeX that stand for it when alone
	parts    *parts   // for a sum or a list, its pieces: a table breaks lines between them
}

// binding says how loosely a formula holds together.
type binding uint8

const (
	atom binding = iota
	scripted
	product
	quotient
	sum
)

const minus = "−"

// PlainText returns the text form.
func (f Formula) PlainText() string { return f.text }

// HTML returns the formula as a block of its own.
func (f Formula) HTML() string {
	return `<div style="overflow-x:auto;overflow-wrap:anywhere;padding:2px 0">` + f.html + "</div>"
}

// LaTeX returns the formula as a paragraph. It is inline math, which breaks across lines.
func (f Formula) LaTeX() string {
	if f.pages != nil {
		return strings.Join(f.pages, "\n\n")
	}
	return `$\displaystyle ` + foldSource(f.latex) + "$"
}

// isEmpty reports whether f shows nothing.
func (f Formula) isEmpty() bool { return f.text == "" && f.html == "" }

// WithText returns f with another text form, such as the one that GAP prints.
// Use it on finished formulas: the builders take no account of what the new text holds.
func (f Formula) WithText(text string) Formula {
	f.text = text
	return f
}

// Int returns the integer n.
func Int[T ~int | ~int8 | ~int16 | ~int32 | ~int64](n T) Formula {
	return Number(strconv.FormatInt(int64(n), 10))
}

// Number returns a number given in decimal: "-12", "0.5", "1.5e-07", or a fraction "-3/4".
func Number(decimal string) Formula {
	if rest, ok := strings.CutPrefix(decimal, "-"); ok {
		return Neg(Number(rest))
	}
	if top, bottom, ok := strings.Cut(decimal, "/"); ok {
		return Frac(Number(top), Number(bottom))
	}
	if mantissa, exponent, ok := strings.Cut(decimal, "e"); ok {
		if e, err := strconv.Atoi(exponent); err == nil {
			power := Sup(Int(10), Int(e))
			f := Concat(Number(strings.TrimSuffix(mantissa, ".")), Symbol("×"), power).WithText(printable(decimal))
			f.binding = product
			return f
		}
	}
	if strings.Trim(decimal, "0123456789.") != "" {
		return Name(decimal)
	}
	f := Formula{text: decimal, html: decimal, latex: decimal, width: len(decimal)}
	if len(decimal) > breakAfter {
		var groups []Formula
		for rest := decimal; rest != ""; {
			n := min(len(rest), 5)
			groups = append(groups, Number(rest[:n]))
			rest = rest[n:]
		}
		f.latex = joinMap(groups, allowBreak, latexOf)
		f.parts = &parts{groups}
	}
	return f
}

// Text returns words. Whatever s holds, it stays text in every form.
func Text(s string) Formula {
	s = printable(s)
	f := Formula{
		text: s, html: strings.ReplaceAll(escapeHTML(s), "\n", "<br>"), latex: escapeLaTeX(s, `\text`),
		prose: true, width: textWidth(s),
	}
	f.parts = splitWords(s, Text)
	return f
}

// Code returns text in typewriter type, such as a string or a piece of a program.
func Code(s string) Formula {
	f := Text(s)
	f.html = "<code>" + f.html + "</code>"
	f.latex = escapeLaTeX(s, `\texttt`)
	f.parts = splitWords(f.text, Code)
	return f
}

// Name returns an upright mathematical name, such as GF, 2a or true.
func Name(s string) Formula {
	f := Text(s)
	f.prose = false
	return f
}

// Ident returns a variable in italics, such as n, χ or ζ. A longer name is set upright.
func Ident(s string) Formula {
	f := Name(s)
	if r, size := utf8.DecodeRuneInString(s); size == len(s) && unicode.IsLetter(r) {
		if symbol, ok := mathSymbols[r]; ok {
			f.latex = symbol + " "
		} else if r < unicode.MaxASCII {
			f.latex = s
		}
		if r < unicode.MaxASCII || unicode.IsLower(r) {
			f.html = "<i>" + f.html + "</i>"
		}
	}
	return f
}

// Symbol returns operators or punctuation, such as " = ", ", ", "×" or "…".
// Spaces count in text and HTML; LaTeX does its own spacing.
func Symbol(s string) Formula {
	f := Name(s)
	f.latex = joinMap([]rune(f.text), "", func(r rune) string {
		if symbol, ok := mathSymbols[r]; ok {
			return symbol + " "
		}
		if r < unicode.MaxASCII && !unicode.IsLetter(r) {
			return string(r)
		}
		return escapeLaTeX(string(r), `\text`)
	})
	return f
}

// Neg returns −f.
func Neg(f Formula) Formula {
	if f.negative || f.binding == sum {
		f = Parens(f)
	}
	g := Concat(Formula{text: "-", html: minus, latex: "-", width: 1}, f)
	g.binding, g.negative, g.prose = f.binding, true, false
	return g
}

// Sum returns the sum of the terms, writing a − b for a + (−b). The empty sum is 0.
func Sum(terms ...Formula) Formula {
	switch len(terms) {
	case 0:
		return Int(0)
	case 1:
		return terms[0]
	}
	pieces := append(make([]Formula, 0, len(terms)), terms[0])
	for _, term := range terms[1:] {
		sign := Formula{text: " + ", html: " + ", latex: "+" + allowBreakIf(len(terms) > 8), width: 2}
		if term.negative {
			sign.text, sign.html, sign.latex = " - ", " "+minus+" ", "-"+sign.latex[1:]
			term.text = strings.TrimPrefix(term.text, "-")
			term.html = strings.TrimPrefix(term.html, minus)
			term.latex = strings.TrimPrefix(term.latex, "-")
			term.parts = nil
		}
		pieces = append(pieces, Concat(sign, term))
	}
	f := Concat(pieces...)
	f.binding, f.prose = sum, false
	return f
}

// Product returns the factors side by side; the text form has * between them.
func Product(factors ...Formula) Formula {
	switch len(factors) {
	case 0:
		return Int(1)
	case 1:
		return factors[0]
	}
	var pieces []Formula
	for i, factor := range factors {
		if factor.binding == sum || i > 0 && factor.negative {
			factor = Parens(factor)
		}
		if i > 0 {
			times := Formula{text: "*"}
			if factor.binding == quotient || factor.html != "" && unicode.IsDigit(rune(factor.html[0])) {
				times.html, times.latex, times.width = "·", `\cdot `, 1
			}
			pieces = append(pieces, times)
		}
		pieces = append(pieces, factor)
	}
	f := Concat(pieces...)
	f.binding, f.prose = product, false
	return f
}

// Term returns coefficient times f, leaving out a coefficient of 1 or −1.
func Term(coefficient, f Formula) Formula {
	switch coefficient.text {
	case "1":
		return f
	case "-1":
		return Neg(f)
	}
	return Product(coefficient, f)
}

// unstyled returns HTML that shows only where styles are stripped.
func unstyled(s string) string { return `<span style="display:none">` + s + "</span>" }

// Frac returns top over bottom. In text, and in HTML without styles, it reads (a + b)/c.
func Frac(top, bottom Formula) Formula {
	slashed := func(f Formula, loose bool) (text, html string) {
		if loose {
			return "(" + f.text + ")", unstyled("(") + f.html + unstyled(")")
		}
		return f.text, f.html
	}
	topText, topHTML := slashed(top, top.binding >= quotient)
	bottomText, bottomHTML := slashed(bottom, bottom.binding >= product || bottom.negative)
	if max(top.width, bottom.width) > breakAfter { // a fraction bar cannot break across lines
		f := Concat(top.parensFrom(quotient), Symbol("/"), bottom.parensFrom(product))
		f.binding = quotient
		return f
	}
	return Formula{
		text: topText + "/" + bottomText,
		html: `<span style="display:inline-block;vertical-align:middle;text-align:center;font-size:90%;line-height:1.25;margin:0 2px">` +
			`<span style="display:block;border-bottom:1px solid">` + topHTML + "</span>" + unstyled("/") + bottomHTML + "</span>",
		latex:   `\frac{` + top.latex + "}{" + bottom.latex + "}",
		binding: quotient, width: max(top.width, bottom.width) + 1, extra: top.extra + bottom.extra,
	}
}

// Sqrt returns the square root of f. Its text form is Sqrt(f), as in the cell language.
func Sqrt(f Formula) Formula {
	inner := f.html
	if f.binding > atom || f.negative {
		inner = unstyled("(") + inner + unstyled(")")
	}
	return Formula{
		text: "Sqrt(" + f.text + ")", html: `√<span style="border-top:1px solid">` + inner + "</span>",
		latex: `\sqrt{` + f.latex + "}", width: f.width + 2, extra: f.extra,
	}
}

// Overline returns f under a bar. In text, and in HTML without styles, it reads bar(f).
func Overline(f Formula) Formula {
	return Formula{
		text:  "bar(" + f.text + ")",
		html:  `<span style="display:inline-block;line-height:1.3;border-top:1px solid">` + unstyled("bar(") + f.html + unstyled(")") + "</span>",
		latex: `\overline{` + f.latex + "}", width: f.width, extra: f.extra,
	}
}

// Sub returns base with a subscript.
func Sub(base, index Formula) Formula { return script(base, index, "_", "sub", atom) }

// Sup returns base with a superscript. For both scripts, use Sup(Sub(base, index), exponent).
func Sup(base, exponent Formula) Formula { return script(base, exponent, "^", "sup", scripted) }

func script(base, s Formula, mark, tag string, result binding) Formula {
	base = base.parensFrom(scripted)
	if mark == "_" && strings.HasSuffix(base.html, "</sub>") || strings.HasSuffix(base.html, "</sup>") && base.binding == atom {
		base.latex = "{" + base.latex + "}" // no double script
	}
	text := s.text
	if s.binding > atom {
		text = "(" + text + ")"
	}
	return Formula{
		text: base.text + mark + text, html: base.html + "<" + tag + ">" + s.html + "</" + tag + ">",
		latex:   base.latex + mark + "{" + s.latex + "}",
		binding: result, width: base.width + (3*s.width+3)/4, extra: base.extra,
	}
}

// Bold returns f in bold type, where the form has one.
func Bold(f Formula) Formula {
	f.html, f.latex = "<b>"+f.html+"</b>", `\boldsymbol{`+f.latex+"}"
	f.negative, f.parts = false, nil
	return f
}

// parensFrom puts f in parentheses if it is negative or binds as loosely as b.
func (f Formula) parensFrom(b binding) Formula {
	if f.negative || f.binding >= b {
		return Parens(f)
	}
	return f
}

func latexOf(f Formula) string { return f.latex }

func allowBreakIf(long bool) string {
	if long {
		return allowBreak
	}
	return ""
}
