package groups

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

type (
	call  = declare.Call
	value = interp.Value
)

// Topic declares the functions on groups.
var Topic = declare.Topic{
	Name: "Groups",
	Intro: "A group consists of permutations, of words in a pc presentation, or of matrices over a finite field or the cyclotomics; " +
		"every function accepts all three. `G.1` is the first generator, `g in G` tests membership, `for g in G` runs through " +
		"the elements, `H^g` conjugates a subgroup, `H*g` is a right coset and `G/N` a factor group. " +
		"The generators of computed subgroups, and the order and representatives of classes, may differ from GAP's.",
	Functions: slices.Concat(traced(constructors...), lieGroups, smallGroups, products, properties, traced(subgroups...),
		classFunctions, traced(actionFunctions...), mapFunctions, pcgsFunctions, traced(structureFunctions...), latticeFunctions, doubleCosetFunctions),
	Rebuilders:  rebuilders,
	Unsupported: unsupported,
}

// Arg returns an argument that must be a group.
func Arg(c *declare.Call, i int) *Group { return declare.Arg[*Group](c, i, "a group") }

// define declares a function in the order: signature, help, example, output.
func define(signature, help, example, output string, run func(c *call) value, aliases ...string) declare.Function {
	return declare.Function{Signature: signature, Help: help, Example: example, Output: output, Run: named(run), Aliases: aliases}
}

// named puts the function's name before the errors that algebra and this package's values raise.
func named(run func(c *call) value) func(c *call) value {
	return func(c *call) value {
		defer func() {
			recovered := recover()
			if failure, ok := recovered.(*interp.Error); ok && failure.Trace == nil && c.Context().Err() == nil && !hasName(failure) {
				failure.Cause = fmt.Errorf("%s: %w", c.Name, failure.Cause)
			}
			if recovered != nil {
				panic(recovered)
			}
		}()
		return run(c)
	}
}

// hasName reports whether a message starts with the name of a function.
func hasName(failure *interp.Error) bool {
	name, _, found := strings.Cut(failure.Error(), ": ")
	return found && !strings.Contains(name, " ")
}

// method makes f a case, for groups, of a function that other topics declare too.
func method(f declare.Function) declare.Function { return when(declare.FirstIs[*Group], f) }

func when(accepts func(args []value) bool, f declare.Function) declare.Function {
	f.When = accepts
	return f
}

// predicate runs a test of package group on the first argument.
func predicate(test func(*group.Group, context.Context) (bool, error)) func(c *call) value {
	return func(c *call) value { return interp.FromBool(ask(c.Thread, Arg(c, 0), test)) }
}

// orFail returns Fail for nil.
func orFail(v value) value {
	if v == nil {
		return interp.Fail
	}
	return v
}
