package interp

import (
	"fmt"
	"slices"
	"strings"

	"github.com/burnside-kernel/burnside/kernel/internal/syntax"
)

// A Function is a function written in the cell language, with the variables that it captured.
type Function struct {
	code     *code
	captured []*Cell
}

// A Cell holds a local variable that functions share. Its Value is nil while it is unbound.
type Cell struct{ Value Value }

// Kind implements Value, so that a cell can sit in a frame's slot.
func (*Cell) Kind() string { return "a variable" }

// Print implements Value.
func (*Cell) Print(*Printer) {}

// code is a compiled function literal, or a compiled top-level statement.
type code struct {
	name     string
	source   *syntax.Source
	literal  *syntax.Function
	span     syntax.Span
	params   int
	variadic bool
	slots    int
	shared   []int    // the slots that hold a Cell
	captures []string // the names of the captured variables
	globals  []*Global
	weight   int
	body     exec
	result   eval // stands in for a body that only returns an expression
}

// A frame is one call in progress. Frames and their slots are reused.
type frame struct {
	thread  *Thread
	slots   []variable
	closure *Function
	result  Value
	at      syntax.Span // what was last begun that may fail
}

// Kind implements Value.
func (*Function) Kind() string { return "a function" }

// Print implements Value.
func (f *Function) Print(p *Printer) {
	switch p.Mode {
	case ViewMode:
		p.Text("function( " + syntax.Heading(f.code.literal) + " ) ... end")
	case StringMode:
		lines := strings.Split(syntax.Format(f.code.literal), "\n")
		for i, line := range lines {
			lines[i] = strings.TrimSpace(line)
		}
		p.Text(strings.Join(lines, " "))
	default:
		p.Text(syntax.Format(f.code.literal))
	}
}

// Name returns the name that the function was first assigned to, or "function".
func (f *Function) Name() string { return f.code.name }

// Definition returns the function's literal and the source that it stands in.
func (f *Function) Definition() (*syntax.Source, *syntax.Function) {
	return f.code.source, f.code.literal
}

// Captured returns the local variables of enclosing functions that the function uses.
func (f *Function) Captured() (names []string, cells []*Cell) { return f.code.captures, f.captured }

// Globals returns the global variables that the function mentions.
func (f *Function) Globals() []*Global { return f.code.globals }

// Call implements Callable.
func (f *Function) Call(t *Thread, args []Value) Value {
	c := f.code
	if c.variadic || len(args) != c.params {
		args = c.gather(args)
	}
	return t.run(t.push(f).with(args))
}

// with puts the arguments in their slots.
func (f *frame) with(args []Value) *frame {
	for i, arg := range args {
		f.slots[i].set(arg)
	}
	return f
}

// gather collects the extra arguments of a variadic function, and refuses a wrong number.
func (c *code) gather(args []Value) []Value {
	fixed, bound := c.params, ""
	if c.variadic {
		fixed, bound = c.params-1, "at least "
	}
	if !c.variadic || len(args) < fixed {
		Raise("%s(%s) takes %s%s, but was given %d", c.name, syntax.Heading(c.literal), bound, Count(fixed, "argument"), len(args))
	}
	return append(slices.Clone(args[:fixed]), ListOf(args[fixed:]...))
}

// Count returns "1 thing" or "n things".
func Count(n int, thing string) string {
	if n == 1 {
		return "1 " + thing
	}
	return fmt.Sprintf("%d %ss", n, thing)
}

// push returns the next frame, with its slots unbound.
func (t *Thread) push(f *Function) *frame {
	c := f.code
	if t.load += c.weight; t.load > MaxDepth {
		RaiseLimit("functions call one another deeper than the recursion limit of %d; is the recursion endless?", MaxDepth)
	}
	t.Poll()
	if t.depth == len(t.frames) {
		t.frames = append(t.frames, &frame{thread: t})
	}
	callee := t.frames[t.depth]
	if cap(callee.slots) < c.slots {
		callee.slots = make([]variable, max(c.slots, 4))
	}
	callee.slots = callee.slots[:c.slots]
	for i := c.params; i < c.slots; i++ {
		callee.slots[i].set(nil)
	}
	callee.closure, callee.at = f, c.span
	t.depth++
	return callee
}

// run executes a pushed frame whose arguments are in place, and pops it.
func (t *Thread) run(callee *frame) (result Value) {
	c := callee.closure.code
	for _, slot := range c.shared {
		callee.slots[slot].set(&Cell{callee.slots[slot].get()})
	}
	if c.result != nil {
		result = c.result(callee)
	} else if c.body(callee) == returned {
		result, callee.result = callee.result, nil
	}
	t.depth--
	t.load -= c.weight
	return result
}

// reserve returns n slots for the arguments of a call; release them by restoring t.top.
func (t *Thread) reserve(n int) []Value {
	if t.top+n > len(t.stack) {
		// Calls in progress keep their parts of the old stack.
		t.stack = make([]Value, 2*(t.top+n)+64)
	}
	t.top += n
	return t.stack[t.top-n : t.top : t.top]
}

// Call calls a function that must return a value.
func (t *Thread) Call(callee Callable, args ...Value) Value {
	var result Value
	if f, ok := callee.(*Function); ok && !f.code.variadic && len(args) == f.code.params {
		result = t.run(t.push(f).with(args))
	} else {
		// The copy keeps args from escaping to the heap. A built-in function may call
		// itself through its arguments with no user function in between, so this counts as nesting.
		t.Descend()
		passed := t.reserve(len(args))
		copy(passed, args)
		result = callee.Call(t, passed)
		t.top -= len(args)
		t.Ascend()
	}
	if result == nil {
		raiseNoValue(callee)
	}
	return result
}

// Test calls a function that must return true or false.
func (t *Thread) Test(callee Callable, args ...Value) bool {
	result := t.Call(callee, args...)
	answer, ok := result.(Bool)
	if !ok || answer == Fail {
		Raise("the function must return true or false, not %s", Describe(result))
	}
	return answer == True
}

func raiseNoValue(callee Value) {
	name := "the function"
	if named, ok := callee.(interface{ Name() string }); ok && named.Name() != anonymous {
		name = named.Name()
	}
	Raise("%s returned no value, but one is needed here", name)
}
