package kernel

import (
	"slices"

	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/syntax"
)

// noteMeasurements follows timings through the variables, so that a rerun knows
// which outputs to expect to differ. A statement is measured if it read the
// clock or mentions a measured variable; the variables that it changes become so too.
func noteMeasurements(t *interp.Thread, stmt syntax.Stmt, mentioned []*interp.Global) {
	if assign, ok := stmt.(*syntax.Assign); ok {
		if name, ok := assign.Target.(*syntax.Name); ok && !syntax.Mentions(assign.Value, name.Name) {
			t.Globals.Variable(name.Name).Measured = false
		}
	}
	t.Measured = t.Measured || slices.ContainsFunc(mentioned, func(g *interp.Global) bool { return g.Measured })
	if !t.Measured {
		return
	}
	syntax.Walk(stmt, func(node syntax.Node) bool {
		if name := syntax.ChangedBy(node); name != nil {
			t.Globals.Variable(name.Name).Measured = true
		}
		return true
	})
}
