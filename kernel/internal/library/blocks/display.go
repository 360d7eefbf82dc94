package blocks

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/burnside-kernel/burnside/algebra/block"
	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/display"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/groups"
	"github.com/burnside-kernel/burnside/kernel/internal/library/numbers"
	"github.com/burnside-kernel/burnside/kernel/internal/library/view"
)

// How much a display shows.
const (
	screenTerms    = 200
	screenElements = 20
	rowTerms       = 30
	inlineTerms    = 12
)

// A summand is a term as it is shown.
type summand struct {
	block.Term                     // with the number of the class, if there are no cycle types
	cycles     partition.Partition // nil if there are none, and [1] for the identity
	half       int
	weight     int
	// ends is the least degree in which this is the last term, or 0. It is below that of the group.
	ends int
}

// summands returns the terms in the order of Meyer's appendix: by the number of points that they move.
func (x *element) summands(t *interp.Thread) []summand {
	summands := make([]summand, len(x.Terms()))
	if !x.hasCycleTypes(t) {
		for i, term := range x.numberedTerms(t) {
			summands[i].Term = term
		}
		slices.SortFunc(summands, func(a, b summand) int { return a.Class - b.Class })
		return summands
	}
	centre, p := x.Centre(), int(x.characteristic())
	truncates := centre.IsSymmetric()
	for i, term := range x.Terms() {
		t.Poll()
		cycles, half := centre.CycleType(term.Class)
		truncates = truncates && !slices.ContainsFunc(cycles, func(length int) bool { return length%p == 0 })
		summands[i] = summand{Term: term, cycles: cycles, half: half, weight: cycles.Size()}
		if len(cycles) == 0 {
			summands[i].cycles = partition.Partition{1}
		}
	}
	slices.SortFunc(summands, func(a, b summand) int { return cmp.Or(a.weight-b.weight, cmp.Compare(a.Class, b.Class)) })
	if n, _ := centre.Degree(); truncates {
		markDegrees(summands, n, p)
	}
	return summands
}

func markDegrees(summands []summand, n, p int) {
	for i, s := range summands {
		degree := n - (n-max(s.weight, 1))/p*p
		if degree < n && (i+1 == len(summands) || summands[i+1].weight > degree) {
			summands[i].ends = degree
		}
	}
}

// runs returns the cycle lengths from the shortest up, with their multiplicities.
func (s summand) runs() []partition.Run {
	runs := s.cycles.Runs()
	slices.Reverse(runs)
	return runs
}

func (s summand) sign() string { return [...]string{"-", "", "+"}[s.half+1] }

func (s summand) text(field *gf.Field) string {
	var coefficient string
	if s.Coefficient >= field.Characteristic() {
		if coefficient = field.Element(s.Coefficient).String(); strings.Contains(coefficient, "+") {
			coefficient = "(" + coefficient + ")"
		}
		coefficient += "*"
	} else if s.Coefficient > 1 {
		coefficient = fmt.Sprintf("%d*", s.Coefficient)
	}
	if s.cycles == nil {
		return fmt.Sprintf("%sK[%d]", coefficient, s.Class+1)
	}
	var lengths []string
	for _, run := range s.runs() {
		length := strconv.Itoa(run.Part)
		if run.Count > 1 {
			length += "^" + strconv.Itoa(run.Count)
		}
		lengths = append(lengths, length)
	}
	return fmt.Sprintf("%sK%s(%s)", coefficient, s.sign(), strings.Join(lengths, ","))
}

func (s summand) classFormula() display.Formula {
	if s.cycles == nil {
		return display.Sub(display.Ident("K"), display.Int(s.Class+1))
	}
	var lengths []display.Formula
	for _, run := range s.runs() {
		length := display.Int(run.Part)
		if run.Count > 1 {
			length = display.Sup(length, display.Int(run.Count))
		}
		lengths = append(lengths, length)
	}
	bar := display.Overline(display.Join(",", lengths...))
	if s.half != 0 {
		return display.Sub(bar, display.Symbol(s.sign()))
	}
	return bar
}

func (s summand) formula(v *view.Viewer, field *gf.Field) display.Formula {
	formula := s.classFormula()
	if s.Coefficient > 1 {
		coefficient := display.Int(int64(s.Coefficient))
		if s.Coefficient >= field.Characteristic() {
			coefficient = numbers.FromElement(field.Element(s.Coefficient)).(view.Inliner).Formula(v)
		}
		if strings.Contains(coefficient.PlainText(), "+") {
			coefficient = display.Parens(coefficient)
		}
		formula = display.Concat(coefficient, display.Symbol("·"), formula)
	}
	formula = formula.WithText(s.text(field))
	if s.ends > 0 {
		mark := display.Sub(display.Symbol("|"), display.Int(s.ends)).WithText(fmt.Sprintf(" |%d", s.ends))
		formula = display.Concat(formula, mark)
	}
	return formula
}

// Print implements interp.Value.
func (x *element) Print(p *interp.Printer) {
	if len(x.Terms()) == 0 {
		p.Text("0")
		return
	}
	for i, s := range x.summands(p.Thread) {
		if i > 0 {
			p.Text(" + ")
		}
		if i == inlineTerms && p.Mode == interp.ViewMode {
			p.Textf("... (%d terms)", len(x.Terms()))
			return
		}
		p.Text(s.text(x.Centre().Field()))
	}
}

// sum returns the formula of x, abridged if it has more terms than the limit.
func (x *element) sum(v *view.Viewer, limit int) display.Formula {
	summands := x.summands(v.Thread)
	terms := make([]display.Formula, v.Shown(len(summands), limit))
	for i := range terms {
		v.Poll()
		terms[i] = summands[i].formula(v, x.Centre().Field())
	}
	if len(terms) == len(summands) {
		return display.Sum(terms...)
	}
	v.Omit("Long sums are cut short. Print(x) and LaTeXString(x) have all the terms.")
	return display.Concat(display.Sum(append(terms, display.Ellipsis())...), display.Text(fmt.Sprintf(" (%d terms)", len(summands))))
}

// Present implements view.Presenter.
func (x *element) Present(v *view.Viewer) display.Node { return x.sum(v, screenTerms) }

// Formula implements view.Inliner.
func (x *element) Formula(v *view.Viewer) display.Formula { return x.sum(v, inlineTerms) }

// An elementList supplies the entries of a list, and shows them as one equation each.
type elementList struct {
	group    *groups.Group
	letter   string
	elements []block.Element
}

func newElementList(g *groups.Group, letter string, elements []block.Element) value {
	if len(elements) == 0 {
		return interp.ListOf()
	}
	return interp.NewView(&elementList{g, letter, elements})
}

func (l *elementList) Len() int { return len(l.elements) }

func (l *elementList) At(_ *interp.Thread, i int) value { return &element{l.elements[i], l.group} }

// Present implements view.Presenter.
func (l *elementList) Present(v *view.Viewer) display.Node {
	rows, terms := make([]display.Node, v.Shown(l.Len(), screenElements)), 0
	for i := range rows {
		// A complete display has a limit too, on all its terms together.
		terms += len(l.elements[i].Terms())
		v.Shown(terms, rowTerms)
		name := display.Sub(display.Ident(l.letter), display.Int(i+1))
		rows[i] = display.Equation(name, (&element{l.elements[i], l.group}).sum(v, rowTerms))
	}
	if len(rows) < l.Len() {
		v.Omit("Showing the first %d of %d entries. x[i] shows any of them.", len(rows), l.Len())
	}
	return display.Stack(rows...)
}
