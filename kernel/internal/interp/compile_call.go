package interp

import "github.com/burnside-kernel/burnside/kernel/internal/syntax"

// call compiles a call. Unless a value is needed, the result may be nil.
func (c *compiler) call(x *syntax.Call, needsValue bool) eval {
	callee, args, span := c.operand(x.Callee), c.operands(x.Args), x.Span
	var options func(*frame) *Record
	if len(x.Options) > 0 {
		options = c.record(x.Options)
	}
	return func(f *frame) Value {
		t, target := f.thread, callee.peek(f)
		if target == nil {
			target = callee.eval(f)
		}
		passed := t.reserve(len(args))
		for i := range args {
			if passed[i] = args[i].peek(f); passed[i] == nil {
				passed[i] = args[i].eval(f)
			}
		}
		var result Value
		if function, ok := target.(*Function); ok && options == nil && len(passed) == function.code.params && !function.code.variadic {
			f.at = span
			result = t.run(t.push(function).with(passed))
		} else if callable, ok := target.(Callable); !ok {
			f.at = x.Callee.Extent()
			raiseNotCallable(t, x.Callee, target)
		} else if options == nil {
			f.at = span
			result = callable.Call(t, passed)
		} else {
			given := options(f)
			f.at = span
			result = t.CallWithOptions(callable, given, passed)
		}
		t.top -= len(passed)
		if result == nil && needsValue {
			raiseNoValue(target)
		}
		return result
	}
}

func raiseNotCallable(t *Thread, callee syntax.Expr, target Value) {
	name, ok := callee.(*syntax.Name)
	if !ok {
		Raise("%s is not a function", Describe(target))
	}
	if global := t.Globals.Variable(name.Name); global.builtin != nil && !global.IsBuiltin() {
		Raise("%s is now %s, not a function; Unbind(%[1]s) brings back the built-in one", name.Name, Describe(target))
	}
	Raise("%s is %s, not a function", name.Name, Describe(target))
}
