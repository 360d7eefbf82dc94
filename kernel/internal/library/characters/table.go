package characters

import (
	"slices"

	"github.com/burnside-kernel/burnside/algebra/character"
	"github.com/burnside-kernel/burnside/algebra/irreducible"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
	"github.com/burnside-kernel/burnside/kernel/internal/library/groups"
)

// A Table is a character table as a cell sees it.
type Table struct {
	table   *character.Table
	group   *groups.Group // nil for a table from a formula
	factors []*Table      // those of the table's Origin
	kept    map[any]any
}

// OfGroup returns the table of a group. Its irreducible characters are computed when they are needed.
func OfGroup(t *interp.Thread, g *groups.Group) *Table {
	type key struct{}
	return groups.Keep(g, key{}, func() *Table {
		return &Table{table: interp.Must(irreducible.LazyTable(t.Context(), g.Perms(t))), group: g}
	})
}

// TableArg returns an argument that must be a character table, or a group that stands for its own.
func TableArg(c *declare.Call, i int) *Table {
	if g, ok := c.Args[i].(*groups.Group); ok {
		return OfGroup(c.Thread, g)
	}
	return declare.Arg[*Table](c, i, "a character table or a group")
}

// Group returns the group of t, or nil for a table from a formula.
func (t *Table) Group() *groups.Group { return t.group }

func (t *Table) mustGroup() *groups.Group {
	if t.group == nil {
		interp.Raise("the table %s has no group; take the table of one, as in CharacterTable(SymmetricGroup(5))", t.table.Name())
	}
	return t.group
}

// keep returns the value kept on t under a key, computing it the first time.
func keep[T any](t *Table, key any, compute func() T) T {
	if known, ok := t.kept[key]; ok {
		return known.(T)
	}
	result := compute()
	if t.kept == nil {
		t.kept = map[any]any{}
	}
	t.kept[key] = result
	return result
}

// largestEager is the most classes for which Irr computes the whole table at once.
const largestEager = 7000

// Irr returns the list of the irreducible characters.
func (t *Table) Irr(thread *interp.Thread) *interp.List {
	return keep(t, "Irr", func() *interp.List {
		if t.table.Len() <= largestEager {
			interp.Check(t.table.Compute(thread.Context()))
		}
		return frozenList(thread, t.table.Len(), func(_ *interp.Thread, i int) value { return t.irreducible(i) })
	})
}

// classOf returns the class of an element of the group.
func (t *Table) classOf(thread *interp.Thread, element value) int {
	x := t.mustGroup().Member(thread, element)
	return interp.Must(t.table.Classes().ClassOf(thread.Context(), x))
}

func (t *Table) representative(thread *interp.Thread, j int) value {
	return t.mustGroup().Element(thread, t.table.Classes().Representative(j))
}

// Kind implements interp.Value.
func (*Table) Kind() string { return "a character table" }

// Print implements interp.Value.
func (t *Table) Print(p *interp.Printer) {
	p.Text("CharacterTable( ")
	if t.group != nil {
		p.Value(t.group)
	} else {
		p.Value(interp.NewString(t.table.Name()))
	}
	p.Text(" )")
}

// Equal implements interp.Equaler. Tables are equal if they come from the same
// formula, or from equal groups whose classes are in the same order.
func (t *Table) Equal(thread *interp.Thread, other interp.Value) bool {
	u, ok := other.(*Table)
	switch {
	case t == u:
		return true
	case !ok || (t.group == nil) != (u.group == nil) || t.table.Name() != u.table.Name() || t.table.Len() != u.table.Len():
		return false
	case t.group == nil:
		return t.table.Origin().Family == u.table.Origin().Family &&
			slices.EqualFunc(t.factors, u.factors, func(a, b *Table) bool { return a.Equal(thread, b) })
	}
	type key struct{ other *Table }
	return keep(t, key{u}, func() bool { return t.group.Equal(thread, u.group) && t.hasLayout(thread, u.layout(thread)) })
}

// layout returns what fixes the order of a group's classes and characters: the
// kind of its structure, and the representatives unless partitions label them.
func (t *Table) layout(thread *interp.Thread) []value {
	structure := interp.Must(t.table.Group().Structure(thread.Context()))
	layout := []value{interp.Int(structure.Kind)}
	for j := 0; t.table.Model() == t.table && j < t.table.Len(); j++ {
		thread.Poll()
		layout = interp.Push(thread, layout, t.representative(thread, j))
	}
	return layout
}

func (t *Table) hasLayout(thread *interp.Thread, layout []value) bool {
	if layout[0] != interp.Int(interp.Must(t.table.Group().Structure(thread.Context())).Kind) {
		return false
	}
	for j, representative := range layout[1:] {
		if thread.Poll(); t.classOf(thread, representative) != j {
			return false
		}
	}
	return true
}

// Apply implements interp.Operand: the product of tables is their direct product.
func (t *Table) Apply(thread *interp.Thread, op interp.Op, x, y interp.Value) interp.Value {
	switch {
	case op == interp.Mod && x == value(t):
		interp.Raise(noBrauerTables)
	case op == interp.Mul && declare.Is[*Table](x) && declare.Is[*Table](y):
		return productTable(declare.NewCall(thread, "CharacterTableDirectProduct", []value{x, y}))
	}
	return nil
}

// Recipe implements interp.Portable.
func (t *Table) Recipe(thread *interp.Thread) (string, []interp.Value) {
	switch origin := t.table.Origin(); origin.Family {
	case character.GroupFamily:
		return "GroupTable", []value{t.group, interp.NewList(t.layout(thread))}
	case character.ProductFamily:
		return "ProductTable", interp.CopyItems(thread, interp.Map(t.factors, func(f *Table) value { return f }))
	case character.WreathFamily:
		return "WreathTable", []value{t.factors[0], interp.Int(origin.N)}
	default:
		return "NamedTable", []value{interp.NewString(familyNames[origin.Family]), interp.Int(origin.N)}
	}
}

func rebuildGroupTable(c *call) value {
	t := TableArg(c, 0)
	if layout := c.Items(1); len(layout) == 0 || !t.hasLayout(c.Thread, layout) {
		c.Errorf("the classes of this group come in another order in a new process; " +
			"send the group itself and take its table there, or send plain lists of values")
	}
	return t
}
