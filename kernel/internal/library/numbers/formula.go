package numbers

import (
	"fmt"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/display"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/view"
)

// Formula implements view.Inliner. A multiple of a root of unity shows as such,
// a quadratic irrational by its square root, and anything else by its terms.
func (c Cyclotomic) Formula(v *view.Viewer) display.Formula {
	// Finding the shape takes gcds, which may be slow; only the writing needs the viewer.
	return interp.Compute(v.Thread, c.bits(), func() func() display.Formula {
		if multiple, n, k, ok := c.asMultipleOfRoot(); ok {
			return func() display.Formula { return display.Term(v.Inline(FromCyclotomic(multiple)), rootFormula(n, k)) }
		}
		if q, ok := c.number.Quadratic(); ok {
			return func() display.Formula { return quadraticFormula(v, q) }
		}
		return func() display.Formula { return c.termsFormula(v) }
	})()
}

// bits estimates the size of the number.
func (c Cyclotomic) bits() int { return c.number.Len() * (c.number.BitLen() + 64) }

func (c Cyclotomic) asMultipleOfRoot() (multiple cyclotomic.Number, n, k int, ok bool) {
	for _, multiple = range c.number.Terms() {
		break
	}
	// A root of unity has coefficients of one sign, all 1 or all -1.
	n, k, ok = c.number.Div(multiple).RootOfUnity()
	if ok && n%4 == 2 {
		multiple, n, k = multiple.Neg(), n/2, (k+n/2)/2%(n/2)
	} else if ok && n%4 == 0 && 2*k > n {
		multiple, k = multiple.Neg(), k-n/2
	}
	return multiple, n, k, ok
}

func rootFormula(n, k int) display.Formula {
	root := display.Sub(display.Ident("ζ"), display.Int(n))
	if n == 4 {
		root = display.Ident("i")
	}
	return powerFormula(root.WithText(fmt.Sprintf("E(%d)", n)), k)
}

func powerFormula(base display.Formula, k int) display.Formula {
	switch k {
	case 0:
		return display.Int(1)
	case 1:
		return base
	}
	return display.Sup(base, display.Int(k))
}

// termFormula returns coefficient times a power, which for k = 0 is left out.
func termFormula(coefficient, power display.Formula, k int) display.Formula {
	if k == 0 {
		return coefficient
	}
	return display.Term(coefficient, power)
}

func quadraticFormula(v *view.Viewer, q cyclotomic.Quadratic) display.Formula {
	root := display.Sqrt(display.Int(q.Root))
	if q.Root == -1 {
		root = rootFormula(4, 1)
	}
	if q.A.Sign() == 0 && q.B.Sign() < 0 {
		return display.Neg(quadraticFormula(v, cyclotomic.Quadratic{A: q.A, B: abs(q.B), D: q.D, Root: q.Root}))
	}
	top := display.Term(v.Integer(q.B), root)
	if q.A.Sign() != 0 {
		top = display.Sum(v.Integer(q.A), top)
	}
	if q.D.Cmp(one) == 0 {
		return top
	}
	return display.Frac(top, v.Integer(q.D))
}

const screenTerms = 40

type rootTerm struct {
	coefficient interp.Value
	k           int
}

func (c Cyclotomic) firstTerms(count int) (terms []rootTerm) {
	for k, coefficient := range c.number.Terms() {
		if len(terms) == count {
			break
		}
		terms = append(terms, rootTerm{FromCyclotomic(coefficient), k})
	}
	return terms
}

func (c Cyclotomic) termsFormula(v *view.Viewer) display.Formula {
	var terms []display.Formula
	shown := v.Shown(c.number.Len(), screenTerms)
	for _, term := range interp.Compute(v.Thread, c.bits(), func() []rootTerm { return c.firstTerms(shown) }) {
		terms = append(terms, termFormula(v.Inline(term.coefficient), rootFormula(c.number.Conductor(), term.k), term.k))
	}
	if shown < c.number.Len() {
		v.Omit("Long sums are abridged at the dots. Print(x) writes x in full.")
		terms = append(terms, display.Ellipsis())
	}
	return display.Sum(terms...)
}

// Formula implements view.Inliner. An element of a prime field shows as its
// integer, and any other in terms of the generator z of its field.
func (x FFE) Formula(*view.Viewer) display.Formula {
	f := x.element.Field()
	if n, ok := x.element.Int(); ok {
		return display.Int(int64(n)).WithText(x.element.String())
	}
	generator := display.Sub(display.Ident("z"), sizeFormula(f))
	if code, _ := f.Code(*x.element); f.IsSmall() {
		return powerFormula(generator, f.Log(code)).WithText(x.element.String())
	}
	var terms []display.Formula
	coefficients, _ := f.Coefficients(*x.element)
	for k, c := range coefficients {
		if c != 0 {
			terms = append(terms, termFormula(display.Int(int64(c)), powerFormula(generator, k), k))
		}
	}
	return display.Sum(terms...).WithText(x.element.String())
}

// Present implements view.Presenter: an element that stands alone also names its field.
func (x FFE) Present(v *view.Viewer) display.Node {
	field := FiniteField{x.element.Field()}.Formula(v)
	return display.Concat(x.Formula(v), display.Symbol(" ∈ "), field).WithText(x.element.String())
}

func sizeFormula(f *gf.Field) display.Formula {
	if f.IsSmall() {
		return display.Int(int64(f.Q()))
	}
	return powerFormula(display.Int(int64(f.Characteristic())), f.Degree())
}

// Formula implements view.Inliner.
func (f FiniteField) Formula(*view.Viewer) display.Formula {
	return display.Concat(display.Name("GF"), display.Parens(sizeFormula(f.field)))
}

// Formula implements view.Inliner.
func (f *numberField) Formula(v *view.Viewer) display.Formula {
	if len(f.stabilizer) > 1 {
		return display.Name(interp.Text(v.Thread, f))
	}
	rationals := display.Bold(display.Name("Q"))
	switch f {
	case rationalField:
		return rationals
	case Cyclotomics:
		return display.Sup(rationals, display.Name("ab"))
	}
	return display.Concat(rationals, display.Parens(rootFormula(f.conductor, 1)))
}
