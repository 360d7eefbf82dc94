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
		if name, ok := assign.Target.(*syntax.Name); ok && !mentions(assign.Value, name.Name) {
			t.Globals.Variable(name.Name).Measured = false
		}
	}
	t.Measured = t.Measured || slices.ContainsFunc(mentioned, func(g *interp.Global) bool { return g.Measured })
	if !t.Measured {
		return
	}
	syntax.Walk(stmt, func(node syntax.Node) bool {
		if name := changedBy(node); name != nil {
			t.Globals.Variable(name.Name).Measured = true
		}
		return true
	})
}

func mentions(x syntax.Expr, name string) (found bool) {
	syntax.Walk(x, func(node syntax.Node) bool {
		variable, ok := node.(*syntax.Name)
		found = found || ok && variable.Name == name
		return !found
	})
	return found
}

// changedBy returns the variable that an assignment, or a call of Add or its like, changes.
func changedBy(node syntax.Node) *syntax.Name {
	var target syntax.Expr
	switch node := node.(type) {
	case *syntax.Assign:
		target = node.Target
	case *syntax.Call:
		callee, ok := node.Callee.(*syntax.Name)
		if ok && len(node.Args) > 0 && slices.Contains([]string{"Add", "Append", "AddSet", "AddDictionary"}, callee.Name) {
			target = node.Args[0]
		}
	}
	for {
		switch x := target.(type) {
		case *syntax.Name:
			return x
		case *syntax.Index:
			target = x.X
		case *syntax.Sublist:
			target = x.X
		case *syntax.Select:
			target = x.X
		default:
			return nil
		}
	}
}
