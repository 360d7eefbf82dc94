package characters

import (
	"math/big"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/display"
	"github.com/burnside-kernel/burnside/kernel/internal/library/view"
)

// A legend gives letters to irrationalities. One letter serves a number, its
// complex conjugate and their negatives.
type legend struct {
	known map[string]display.Formula
	lines []display.Formula
}

func (l *legend) formula(v *view.Viewer, x number) display.Formula {
	if x.IsRational() {
		return v.Inline(box(x))
	}
	key := x.String()
	if known, ok := l.known[key]; ok {
		return known
	}
	if l.known == nil {
		l.known = map[string]display.Formula{}
	}
	letter := display.Ident(legendLetter(len(l.lines)))
	conjugate := display.Overline(letter).WithText("/" + letter.PlainText())
	l.known[x.Conjugate().Neg().String()], l.known[x.Conjugate().String()] = display.Neg(conjugate), conjugate
	l.known[x.Neg().String()], l.known[key] = display.Neg(letter), letter
	meaning := v.Inline(box(x))
	text := letter.PlainText() + " = " + meaning.PlainText()
	if q, ok := x.Quadratic(); ok && meaning.PlainText() == key {
		text += " = " + quadraticText(q)
	}
	l.lines = append(l.lines, display.Equation(letter, meaning).WithText(text))
	return letter
}

// legendLetter returns A, ..., Z, AA, AB and so on, without the E of E(n).
func legendLetter(index int) string {
	const letters = "ABCDFGHIJKLMNOPQRSTUVWXYZ"
	if index >= len(letters) {
		return legendLetter(index/len(letters)-1) + legendLetter(index%len(letters))
	}
	return letters[index : index+1]
}

func quadraticText(q cyclotomic.Quadratic) string {
	root := display.Term(display.Number(q.B.String()), display.Sqrt(display.Int(q.Root)))
	if q.A.Sign() != 0 {
		root = display.Sum(display.Number(q.A.String()), root)
	}
	if q.D.Cmp(big.NewInt(1)) != 0 {
		root = display.Frac(root, display.Number(q.D.String()))
	}
	return root.PlainText()
}
