package plethysms

import (
	"fmt"
	"strings"

	"github.com/burnside-kernel/burnside/display"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
	"github.com/burnside-kernel/burnside/kernel/internal/library/view"
)

const (
	screenTerms = 250
	screenRows  = 30
)

// Present implements view.Presenter.
func (e *expansion) Present(v *view.Viewer) display.Node {
	summands := make([]display.Formula, v.Shown(e.Len(), screenTerms))
	for i := range summands {
		v.Poll()
		summands[i] = display.Term(v.Integer(e.Multiplicity(i)), schurFunction(e.Shape(i)))
	}
	if shown := len(summands); shown < e.Len() {
		v.Omit("Showing the first %d of %d terms. Print(x) writes all the pairs, and SchurExpansion(x{[a .. b]}) shows others.", shown, e.Len())
		summands = append(summands, display.Ellipsis())
	}
	return display.Sum(summands...)
}

func partsFormula(parts []int) display.Formula {
	items := make([]display.Formula, len(parts))
	for i, part := range parts {
		items[i] = display.Int(part)
	}
	return display.Tuple(items...)
}

func schurFunction(parts []int) display.Formula {
	text := "s" + strings.ReplaceAll(fmt.Sprint(parts), " ", ",")
	return display.Sub(display.Ident("s"), partsFormula(parts)).WithText(text)
}

// Present implements view.Presenter.
func (s *comparedTriples) Present(v *view.Viewer) display.Node {
	power := func(k, m int) display.Formula {
		h := display.Ident("h")
		formula := display.Concat(display.Sub(h, display.Int(k)), display.Delimit("[", display.Sub(h, display.Int(m)), "]"))
		return formula.WithText(fmt.Sprintf("h_%d[h_%d]", k, m))
	}
	table := display.Table{Header: [][]display.Formula{{display.Ident("ν"), power(s.n, s.m), power(s.m, s.n)}}, RowHeaders: 1}
	rows, _ := v.Corner(s.Len(), 3, screenRows, 3, "Print(x) writes all of x, and Table(x{[a .. b]}) shows others.")
	for i := range rows {
		v.Poll()
		nu, smaller, larger := s.comparison.At(i)
		table.Rows = append(table.Rows, []display.Formula{partsFormula(nu), v.Integer(smaller), v.Integer(larger)})
	}
	return table
}

var tables = []declare.Function{{
	Signature: "Table(expansion)",
	Help:      "An expansion as a table of shapes and multiplicities.",
	Example:   "Table(Plethysm([2], [2]))", Output: "partition  multiplicity\n-----------------------\n[ 2, 2 ]   1\n[ 4 ]      1", Own: true,
	Options: []string{"title"},
	When: func(args []value) bool {
		list, ok := args[0].(*interp.List)
		if ok {
			_, ok = list.Source().(*expansion)
		}
		return ok
	},
	Run: func(c *call) value {
		return c.Invoke("Table", c.Args[0], interp.ListOf(interp.NewString("partition"), interp.NewString("multiplicity")))
	},
}}
