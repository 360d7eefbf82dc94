package sweep

import (
	"slices"

	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/syntax"
)

// refuseSharedState raises an error if a function counts or collects in a
// variable outside it. Each worker has its own copy, so the outcome would
// silently differ from List's. Scratch variables and tables of known values do no harm.
func refuseSharedState(functions []*interp.Function) {
	for _, f := range functions {
		_, literal := f.Definition()
		outside, _ := f.Captured()
		outside = slices.Clone(outside)
		for _, global := range f.Globals() {
			outside = append(outside, global.Name())
		}
		// A name that is declared again inside, or is given a fresh value first, is the function's own.
		own := func(names ...string) {
			outside = slices.DeleteFunc(outside, func(name string) bool { return slices.Contains(names, name) })
		}
		syntax.Walk(literal, func(node syntax.Node) bool {
			changed, accumulates := syntax.ChangedBy(node), false
			switch node := node.(type) {
			case *syntax.Function:
				own(slices.Concat(node.Params, node.Locals)...)
			case *syntax.For:
				own(node.Variable.Name)
			case *syntax.Assign:
				if name, whole := node.Target.(*syntax.Name); whole && !syntax.Mentions(node.Value, name.Name) {
					own(name.Name)
				}
				accumulates = updatesItself(f, node)
			case *syntax.Call:
				accumulates = changed != nil && !syntax.Mentions(node.Callee, "AddDictionary")
			}
			if accumulates && changed != nil && slices.Contains(outside, changed.Name) {
				interp.Raise("ParList: the function changes the variable %s from call to call, and workers cannot share it; return what each item adds, and combine the results", changed.Name)
			}
			return true
		})
	}
}

// updatesItself reports whether the target of an assignment, as written, occurs in its value.
func updatesItself(f *interp.Function, assign *syntax.Assign) (found bool) {
	source, _ := f.Definition()
	target := source.Slice(assign.Target.Extent())
	syntax.Walk(assign.Value, func(node syntax.Node) bool {
		_, isComponentName := node.(*syntax.StringLiteral)
		found = found || !isComponentName && source.Slice(node.Extent()) == target
		return !found
	})
	return found
}
