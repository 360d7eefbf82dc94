// Package declare is how a topic of the library states its cell functions.
//
// A function is declared once. Its argument count, error messages, completion,
// help, reference page and example test all derive from the declaration.
package declare

import (
	"strings"

	"github.com/burnside-kernel/burnside/kernel/internal/interp"
)

// A Topic is one page of the reference.
type Topic struct {
	// Name is the title of the page, such as "Partitions".
	Name string
	// Intro is a paragraph of Markdown that holds for the whole topic.
	Intro     string
	Functions []Function
	Constants []Constant
	// Rebuilders make values from the recipes of interp.Portable; the parts are the arguments.
	Rebuilders map[string]func(c *Call) interp.Value
	// Unsupported maps names that GAP has and Burnside lacks to what to do instead.
	Unsupported map[string]string
	// Matrices, if set, gives the operators their linear algebra.
	Matrices *interp.MatrixArithmetic
}

// A Function declares a cell function, or with When one of its cases.
//
// Several topics may declare the same name. A call goes to the first
// declaration whose When accepts the arguments, or else to the one without When.
type Function struct {
	// Signature gives the name and the arguments, one form to a line:
	// "Partitions(n [, k])", "CyclicGroup([filter, ] n)", "Print(values...)".
	// Anything after a colon is for the reader only.
	Signature string
	// Aliases are other names for the same function.
	Aliases []string
	// Help is a few sentences of Markdown, of which the first stands alone.
	Help string
	// Example is code that ends in an expression, or prints.
	Example string
	// Output is what Example prints, followed by Print of its last value; white
	// space does not count. Unless Own is set, a test has GAP confirm it.
	Output string
	// Own marks a function, or an example, that GAP does not have or does not print alike.
	Own bool
	// Options lists the options that Run reads. If there are any, a call with another is refused.
	Options []string
	// When reports whether this declaration serves the arguments, whose number fits Signature.
	When func(args []interp.Value) bool
	// Run returns the result, or nil for a procedure. It raises errors by panic.
	Run func(c *Call) interp.Value
	// Quick, if set, is tried first with any number of arguments, and spares hot
	// functions the cost of a Call. It must not keep args.
	Quick func(t *interp.Thread, args []interp.Value) (result interp.Value, done bool)
}

// A Constant declares a built-in value that is not a function.
type Constant struct {
	Name  string
	Help  string
	Value interp.Value
}

// Name returns the name in the function's signature.
func (f *Function) Name() string {
	name, _, _ := strings.Cut(f.Signature, "(")
	return name
}

// FirstIs is a When for a function whose first argument has the Go type T.
func FirstIs[T any](args []interp.Value) bool {
	if len(args) == 0 {
		return false
	}
	_, ok := args[0].(T)
	return ok
}

// Predicate is the Run of a function that tests one argument of any sort.
func Predicate(holds func(v interp.Value) bool) func(c *Call) interp.Value {
	return func(c *Call) interp.Value { return interp.FromBool(holds(c.Args[0])) }
}

// Is reports whether v has the Go type T.
func Is[T any](v interp.Value) bool {
	_, ok := v.(T)
	return ok
}
