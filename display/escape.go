package display

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// printable replaces what would disturb a terminal or an XML parser: invalid UTF-8, control
// characters other than newline, and the marks that reorder text.
func printable(s string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\n':
			return r
		case r == '\r':
			return -1
		case r == '\t':
			return ' '
		case unicode.IsControl(r), unicode.Is(unicode.Bidi_Control, r), r == 0xFFFE, r == 0xFFFF:
			return unicode.ReplacementChar
		}
		return r
	}, s)
}

// MathJax looks for $...$ and \(...\) in HTML output, but not across the edge of an element.
var htmlEscaper = strings.NewReplacer(
	"&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;", "$", "<span>$</span>", `\`, `<span>\</span>`)

func escapeHTML(s string) string { return htmlEscaper.Replace(printable(s)) }

const (
	allowBreak = `\allowbreak `
	// breakAfter is the length from which a text or a number may break across lines.
	breakAfter = 40
	// maxSourceLine keeps lines of LaTeX far below the size of TeX's input buffer.
	maxSourceLine = 2000
)

// escapeLaTeX returns math-mode source that shows s in the given font command, such as \text.
// Special characters go between the runs of text, because MathJax reads no macro inside \text.
func escapeLaTeX(s, font string) string {
	var out, run strings.Builder
	flush := func() {
		if run.Len() > 0 {
			out.WriteString(font + "{" + run.String() + "}")
			run.Reset()
		}
	}
	runes := []rune(norm.NFC.String(printable(s)))
	sinceBreak := 0
	for i, r := range runes {
		if r == '\n' {
			r = ' '
		}
		if symbol, ok := mathSymbols[r]; ok {
			flush()
			out.WriteString("{" + symbol + "}")
		} else {
			if i > 0 && r == runes[i-1] && strings.ContainsRune("-',", r) {
				flush() // no ligature
			}
			run.WriteString(textRune(r))
		}
		sinceBreak++
		if len(runes) > breakAfter && (r == ' ' && sinceBreak > 3 || sinceBreak >= breakAfter/2) {
			flush()
			out.WriteString(allowBreak)
			sinceBreak = 0
		}
	}
	flush()
	return out.String()
}

// textRune returns r if pdflatex can set it in its default fonts, and otherwise a stand-in.
func textRune(r rune) string {
	if r < unicode.MaxASCII || strings.ContainsRune("ßæÆœŒøØłŁı¡¿§¶©£€–—‘’“”", r) {
		return string(r)
	}
	if unicode.IsSpace(r) {
		return " "
	}
	if parts := []rune(norm.NFD.String(string(r))); len(parts) > 1 && parts[0] < unicode.MaxASCII && unicode.IsLetter(parts[0]) {
		const ogonek = 0x328
		if r <= 'ž' && parts[1] != ogonek {
			return string(r)
		}
		return string(parts[0])
	}
	return fmt.Sprintf("[U+%04X]", r)
}

// foldSource breaks very long lines of math-mode source at places where a newline means nothing.
func foldSource(s string) string {
	var b strings.Builder
	for len(s) > maxSourceLine {
		i := strings.Index(s[maxSourceLine:], allowBreak)
		if i < 0 {
			break
		}
		end := maxSourceLine + i + len(allowBreak)
		b.WriteString(s[:end-1] + "\n")
		s = s[end:]
	}
	return b.String() + s
}

// mathSymbols gives the math-mode source of characters that cannot stand inside \text.
var mathSymbols = map[rune]string{
	'#': `\#`, '$': `\$`, '%': `\%`, '&': `\&`, '_': `\_`, '{': `\{`, '}': `\}`, '\\': `\backslash`,
	'^': `{}^\wedge`, '~': `\sim`, '<': `<`, '>': `>`, '|': `|`, '"': `\texttt{"}`, '`': `\grave{\ }`,

	'α': `\alpha`, 'β': `\beta`, 'γ': `\gamma`, 'δ': `\delta`, 'ε': `\varepsilon`, 'ζ': `\zeta`,
	'η': `\eta`, 'θ': `\theta`, 'ι': `\iota`, 'κ': `\kappa`, 'λ': `\lambda`, 'μ': `\mu`, 'µ': `\mu`,
	'ν': `\nu`, 'ξ': `\xi`, 'ο': `o`, 'π': `\pi`, 'ρ': `\rho`, 'σ': `\sigma`, 'ς': `\varsigma`,
	'τ': `\tau`, 'υ': `\upsilon`, 'φ': `\varphi`, 'ϕ': `\phi`, 'χ': `\chi`, 'ψ': `\psi`, 'ω': `\omega`,
	'Γ': `\Gamma`, 'Δ': `\Delta`, 'Θ': `\Theta`, 'Λ': `\Lambda`, 'Ξ': `\Xi`, 'Π': `\Pi`, 'Σ': `\Sigma`,
	'Υ': `\Upsilon`, 'Φ': `\Phi`, 'Ψ': `\Psi`, 'Ω': `\Omega`,

	'ℕ': `\mathbb{N}`, 'ℤ': `\mathbb{Z}`, 'ℚ': `\mathbb{Q}`, 'ℝ': `\mathbb{R}`, 'ℂ': `\mathbb{C}`,
	'𝔽': `\mathbb{F}`, '𝔖': `\mathfrak{S}`, 'ℓ': `\ell`,

	'−': `-`, '×': `\times`, '·': `\cdot`, '⋅': `\cdot`, '÷': `\div`, '±': `\pm`, '∓': `\mp`, '√': `\surd`,
	'≤': `\le`, '≥': `\ge`, '≠': `\ne`, '≈': `\approx`, '≡': `\equiv`, '≅': `\cong`, '∼': `\sim`,
	'∈': `\in`, '∉': `\notin`, '⊂': `\subset`, '⊆': `\subseteq`, '⊃': `\supset`, '⊇': `\supseteq`,
	'∪': `\cup`, '∩': `\cap`, '∅': `\emptyset`, '∞': `\infty`, '∑': `\sum`, '∏': `\prod`, '∂': `\partial`,
	'⊕': `\oplus`, '⊗': `\otimes`, '∘': `\circ`, '≀': `\wr`, '⋊': `\rtimes`, '⋉': `\ltimes`, '⊢': `\vdash`,
	'⊲': `\lhd`, '⊴': `\unlhd`, '∧': `\wedge`, '∨': `\vee`, '¬': `\neg`, '∀': `\forall`, '∃': `\exists`,
	'→': `\to`, '←': `\leftarrow`, '↦': `\mapsto`, '↑': `\uparrow`, '↓': `\downarrow`, '⇒': `\Rightarrow`,
	'↔': `\leftrightarrow`, '⇔': `\Leftrightarrow`, '⟨': `\langle`, '⟩': `\rangle`, '∣': `\mid`, '∤': `\nmid`,
	'…': `\ldots`, '⋯': `\cdots`, '⋮': `\vdots`, '⋱': `\ddots`, '•': `\bullet`, '†': `\dagger`, '∗': `\ast`,
	'□': `\square`, '✓': `\checkmark`, '°': `{}^\circ`, '′': `{}'`, '«': `\ll`, '»': `\gg`, '½': `\tfrac12`,

	'⁰': `{}^0`, '¹': `{}^1`, '²': `{}^2`, '³': `{}^3`, '⁴': `{}^4`, '⁵': `{}^5`, '⁶': `{}^6`,
	'⁷': `{}^7`, '⁸': `{}^8`, '⁹': `{}^9`, 'ⁿ': `{}^n`, '⁺': `{}^+`, '⁻': `{}^-`,
	'₀': `{}_0`, '₁': `{}_1`, '₂': `{}_2`, '₃': `{}_3`, '₄': `{}_4`, '₅': `{}_5`, '₆': `{}_6`,
	'₇': `{}_7`, '₈': `{}_8`, '₉': `{}_9`, 'ₙ': `{}_n`,
}
