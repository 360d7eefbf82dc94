package characters

import (
	"slices"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
	"github.com/burnside-kernel/burnside/kernel/internal/library/groups"
	"github.com/burnside-kernel/burnside/kernel/internal/library/numbers"
)

// A Sort is what a class function is known to be. Each is a case of the one before.
type Sort int

// The sorts, named as Print names them.
const (
	AnyFunction Sort = iota
	VirtualCharacter
	Character
)

var sortNames = [...]string{"ClassFunction", "VirtualCharacter", "Character"}

// A ClassFunction is a class function of a table. Its values never change.
type ClassFunction struct {
	table  *Table
	values []number // nil for an irreducible character that reads them from the table
	row    int      // its position among the irreducible characters, or -1
	made   Sort     // what it was made as
	sort   Sort     // what it has since been found to be
}

// NewFunction returns the class function of t with one value for each class. It keeps values.
func (t *Table) NewFunction(sort Sort, values []cyclotomic.Number) *ClassFunction {
	return &ClassFunction{table: t, values: values, row: -1, made: sort, sort: sort}
}

func (t *Table) irreducible(i int) *ClassFunction {
	return &ClassFunction{table: t, row: i, made: Character, sort: Character}
}

// tabulate returns the class function with the value at(j) on class j.
func (t *Table) tabulate(thread *interp.Thread, sort Sort, at func(j int) number) *ClassFunction {
	thread.Reserve("a class function of this table", 32*float64(t.table.Len()))
	values, progress := make([]number, t.table.Len()), thread.TrackIfLong("a class function", t.table.Len())
	for j := range values {
		thread.Poll()
		values[j] = at(j)
		progress.Step()
	}
	progress.Finish()
	return t.NewFunction(sort, values)
}

// FunctionArg returns an argument that must be a class function of t, or a list of values for one.
func (t *Table) FunctionArg(c *declare.Call, i int) *ClassFunction {
	f, ok := c.Args[i].(*ClassFunction)
	if ok && f.table.Equal(c.Thread, t) {
		return f
	}
	if ok {
		c.Errorf("%s belongs to another character table; ValuesOfClassFunction gives its plain values", c.ArgName(i))
	}
	return t.NewFunction(AnyFunction, t.valuesArg(c, i))
}

func (t *Table) valuesArg(c *call, i int) []number {
	list := declare.Arg[interp.Sequence](c, i, "a class function or a list of values")
	if list.Len() != t.table.Len() {
		c.Errorf("%s has %s, but the table has %d classes", c.ArgName(i), interp.Count(list.Len(), "value"), t.table.Len())
	}
	return t.tabulate(c.Thread, AnyFunction, func(j int) number {
		entry := list.At(c.Thread, j)
		x, ok := numbers.AsCyclotomic(entry)
		if !ok {
			c.Errorf("%s must be a list of cyclotomics, but has %s at position %d", c.ArgName(i), interp.Describe(entry), j+1)
		}
		return x
	}).values
}

// functionsArg returns an argument that must be a list of what FunctionArg accepts.
func (t *Table) functionsArg(c *call, i int) []*ClassFunction {
	if isFunction(c.Sequence(i)) {
		c.Errorf("%s must be a list of class functions; put a single one in brackets", c.ArgName(i))
	}
	var functions []*ClassFunction
	for _, item := range c.Items(i) {
		c.Poll()
		functions = append(functions, t.FunctionArg(c.Part("each of "+c.ArgName(i), item), 0))
	}
	return functions
}

// leadingFunction returns the class function that the arguments "[t, ] chi" give,
// and the index of the next argument.
func leadingFunction(c *call) (*ClassFunction, int) {
	if isTableOrGroup(c.Args[0]) && c.Has(1) {
		return TableArg(c, 0).FunctionArg(c, 1), 2
	}
	return declare.Arg[*ClassFunction](c, 0, "a class function"), 1
}

// onlyFunction is leadingFunction for a call with so many more arguments.
func onlyFunction(c *call, more int) *ClassFunction {
	f, next := leadingFunction(c)
	if next+more != len(c.Args) {
		c.Errorf("the arguments must be a class function, or a table and a list of values, and then %d more", more)
	}
	return f
}

func isFunction(v value) bool { return declare.Is[*ClassFunction](v) }

func isTableOrGroup(v value) bool { return declare.Is[*Table](v) || declare.Is[*groups.Group](v) }

// Values returns the values of f, which the caller must not change.
func (f *ClassFunction) Values(t *interp.Thread) []cyclotomic.Number {
	const longestKept = 1000
	if f.values != nil {
		return f.values
	}
	values := interp.Must(f.table.table.Row(t.Context(), f.row))
	if len(values) <= longestKept {
		f.values = values
	}
	return values
}

func (f *ClassFunction) number(t *interp.Thread, j int) number {
	if f.values != nil {
		return f.values[j]
	}
	return interp.Must(f.table.table.Entry(t.Context(), f.row, j))
}

// Len implements interp.Source.
func (f *ClassFunction) Len() int { return f.table.table.Len() }

// At implements interp.Source.
func (f *ClassFunction) At(t *interp.Thread, j int) interp.Value { return box(f.number(t, j)) }

// Kind implements interp.Value.
func (*ClassFunction) Kind() string { return "a class function" }

// Print implements interp.Value.
func (f *ClassFunction) Print(p *interp.Printer) {
	if p.Mode == interp.StringMode {
		p.Entries(f)
		return
	}
	p.Text(sortNames[f.sort] + "( ")
	p.Value(f.table)
	p.Text(", ")
	p.Entries(f)
	p.Text(" )")
}

// Recipe implements interp.Portable.
func (f *ClassFunction) Recipe(*interp.Thread) (string, []interp.Value) {
	if f.row >= 0 {
		return "Irreducible", []value{f.table, interp.Int(f.row + 1)}
	}
	return "ClassFunction", []value{f.table, numberList(f.values), interp.Int(f.made)}
}

func rebuildFunction(c *call) value {
	t := TableArg(c, 0)
	return t.NewFunction(Sort(c.IntIn(2, 0, int(Character))), t.valuesArg(c, 1))
}

func rebuildIrreducible(c *call) value {
	t := TableArg(c, 0)
	return t.irreducible(t.classArg(c, 1))
}

// multiplicities returns the scalar products of f with the irreducible characters.
func (f *ClassFunction) multiplicities(t *interp.Thread) []number {
	return interp.Must(f.table.table.Decompose(t.Context(), f.Values(t)))
}

// is reports whether f is of a sort, and decomposes it if that is not known.
func (f *ClassFunction) is(t *interp.Thread, sort Sort) bool {
	if f.sort >= sort {
		return true
	}
	multiplicities := f.multiplicities(t)
	if !slices.ContainsFunc(multiplicities, func(m number) bool { return !m.IsRational() || !m.IsIntegral() }) {
		f.sort = VirtualCharacter
		if sort == Character && !f.number(t, 0).IsZero() && !slices.ContainsFunc(multiplicities, isNegative) {
			f.sort = Character
		}
	}
	return f.sort >= sort
}

func isNegative(x number) bool { return x.Compare(number{}) < 0 }
