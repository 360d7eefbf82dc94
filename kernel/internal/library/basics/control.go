package basics

import (
	"strings"

	"github.com/burnside-kernel/burnside/kernel/files"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
	"github.com/burnside-kernel/burnside/kernel/internal/syntax"
)

var controlling = []declare.Function{
	{
		Signature: "Error(values...)",
		Aliases:   []string{"ErrorNoReturn"},
		Help:      "Ends the cell with the values, as `Print` would write them, for a message. There is no break loop.",
		Example:   `half := function(n) if n mod 2 = 1 then Error(n, " is odd"); fi; return n / 2; end;; half(10)`, Output: "5",
		Run: func(c *call) value {
			const longestMessage = 10_000
			var message strings.Builder
			for _, v := range c.Args {
				if s, isText := interp.AsString(v); isText && interp.IsText(v) {
					message.WriteString(s)
				} else if text, whole := interp.Abridge(c.Thread, v, longestMessage); whole {
					message.WriteString(text)
				} else {
					message.WriteString(text + "...")
				}
			}
			interp.Raise("%.*s", 2*longestMessage, strings.TrimRight(message.String(), "\n"))
			return nil
		},
	},
	{
		Signature: "Read(path)",
		Help:      "Runs a file of code. Only what it prints or displays is shown.",
		Example:   `PrintTo("square.g", "square := x -> x^2;"); Read("square.g"); square(7)`, Output: "49",
		Run: func(c *call) value {
			text, err := files.ReadText(c.String(0))
			c.Check(err)
			runSource(c, &syntax.Source{Name: c.String(0), Text: text})
			return nil
		},
	},
	{
		Signature: "EvalString(code)",
		Help:      "The value of an expression given as a string.",
		Example:   `EvalString("2^10")`, Output: "1024",
		Run: func(c *call) value { return runSource(c, &syntax.Source{Name: "EvalString", Text: c.String(0)}) },
	},
	{
		Signature: "CallFuncList(f, arguments)",
		Help:      "Calls `f` with the entries of a list as its arguments.",
		Example:   "CallFuncList({a, b} -> a - b, [5, 3])", Output: "2",
		Run: func(c *call) value {
			c.Sequence(1)
			c.Descend()
			result := c.Func(0).Call(c.Thread, c.Items(1))
			c.Ascend()
			return result
		},
	},
	{
		Signature: "ValueOption(name)",
		Help:      "The value of an option given to any call in progress, as in `f(x : name := value)`, or `fail`.",
		Example:   `f := function() return ValueOption("depth"); end;; [f(: depth := 3), f()]`, Output: "[ 3, fail ]",
		Run: func(c *call) value {
			if v := c.Option(c.String(0)); v != nil {
				return v
			}
			return interp.Fail
		},
	},
	{
		Signature: "AssertionLevel()",
		Help:      "The highest level of `Assert` that is checked.",
		Example:   "AssertionLevel()", Output: "0",
		Run: func(c *call) value { return interp.Int(c.AssertionLevel) },
	},
	{
		Signature: "SetAssertionLevel(level)",
		Help:      "Has `Assert` check the levels up to this one.",
		Example:   `SetAssertionLevel(1); Assert(1, false, "checked"); SetAssertionLevel(0);`, Output: "checked",
		Run: func(c *call) value {
			c.AssertionLevel = c.Natural(0)
			return nil
		},
	},
	{
		Signature: "IdFunc(x)",
		Help:      "The value `x` itself.",
		Example:   "List([1, 2], IdFunc)", Output: "[ 1, 2 ]",
		Run: func(c *call) value { return c.Args[0] },
	},
	returning("ReturnTrue", interp.True), returning("ReturnFalse", interp.False), returning("ReturnFail", interp.Fail),
}

func returning(name string, result interp.Bool) declare.Function {
	return declare.Function{
		Signature: name + "(values...)",
		Help:      "`" + result.String() + "`, whatever the arguments.",
		Example:   name + "(1, 2)", Output: result.String(),
		Run: func(*call) value { return result },
	}
}

// runSource runs each statement of a source and returns the value of the last.
func runSource(c *call, source *syntax.Source) (last value) {
	c.Descend()
	for _, command := range interp.Parse(c.Thread, source) {
		last, _ = c.Run(source, command.Stmt)
	}
	c.Ascend()
	return last
}
