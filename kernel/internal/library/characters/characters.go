// Package characters is the library topic of character tables and class functions.
//
// A [Table] wraps a character.Table, and a [ClassFunction] behaves as the list of
// its values. An irreducible character reads its values from the table's own
// storage, so Irr of a huge table costs nothing until it is looked at.
package characters

import (
	"slices"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
	"github.com/burnside-kernel/burnside/kernel/internal/library/numbers"
)

type (
	call   = declare.Call
	value  = interp.Value
	number = cyclotomic.Number
)

// Topic declares the functions on character tables and class functions.
var Topic = declare.Topic{
	Name: "Characters",
	Intro: "A group may stand for its character table in any of these functions. " +
		"A class function behaves as the list of its values, but multiplies value by value; `g^chi` is its value on an element, " +
		"and `chi^G` is induced to a larger group. Where a table is given, a plain list of values may stand for a class function.",
	Functions: slices.Concat(constructors, classData, tableFunctions, subgroupFunctions, structureFunctions, functionBasics, products, inductions, displays),
	Rebuilders: map[string]func(c *call) value{
		"NamedTable": namedTable, "GroupTable": rebuildGroupTable, "ProductTable": productTable, "WreathTable": wreathTable,
		"ClassFunction": rebuildFunction, "Irreducible": rebuildIrreducible,
	},
	Unsupported: unsupported,
}

const (
	noBrauerTables = "there are no Brauer tables, only ordinary ones; PrimeBlocks and BlockIdempotents give the blocks"
	noLibrary      = `there is no library of stored tables; compute one from its group, as in CharacterTable(MathieuGroup(11)) or CharacterTable(SimpleGroup("A5"))`
)

// must returns a result from algebra, or raises its error under the name of the cell function.
func must[T any](result T, err error) func(c *call) T {
	return func(c *call) T {
		c.Check(err)
		return result
	}
}

// smallIntegers spares the commonest character values an allocation each.
var smallIntegers = func() (boxed [2048]value) {
	for i := range boxed {
		boxed[i] = interp.Int(i - len(boxed)/2)
	}
	return boxed
}()

func box(x number) value {
	if n, ok := x.Int64(); ok && uint64(n+int64(len(smallIntegers)/2)) < uint64(len(smallIntegers)) {
		return smallIntegers[n+int64(len(smallIntegers)/2)]
	}
	return numbers.FromCyclotomic(x)
}

// A numberSource lists numbers without boxing them.
type numberSource []number

func (s numberSource) Len() int                         { return len(s) }
func (s numberSource) At(_ *interp.Thread, i int) value { return box(s[i]) }

func numberList(values []number) *interp.List { return interp.NewView(numberSource(values)) }

// largestListed is the longest list of class data that is computed at once.
const largestListed = 20_000

// frozenList returns an immutable list, whose entries are computed on demand if it is long.
func frozenList(t *interp.Thread, length int, at func(t *interp.Thread, i int) value) *interp.List {
	if length > largestListed {
		return interp.Lazy(length, func(t *interp.Thread, i int) value { return interp.Freeze(at(t, i)) })
	}
	items := make([]value, length)
	for i := range items {
		t.Poll()
		items[i] = at(t, i)
	}
	return interp.Freeze(interp.NewList(items))
}
