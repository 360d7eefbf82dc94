package interp

import (
	"unsafe"

	"github.com/burnside-kernel/burnside/kernel/internal/syntax"
)

// A storer assigns to a compiled target; a nil value unbinds it.
type storer func(f *frame, v Value)

func (c *compiler) index(x *syntax.Index) eval {
	list, position := c.operand(x.X), c.number(x.Position)
	if x.Column != nil || x.Level > 0 {
		column := c.optional(x.Column)
		return func(f *frame) Value {
			t, from, i, j := f.thread, list.get(f), f.rebox(position.number(f)), column(f)
			f.at = x.Span
			return atLevel(t, x.Level, from, func(from Value) Value {
				if from = entryOf(t, from, i); j != nil {
					return entryOf(t, from, j)
				}
				return from
			})
		}
	}
	return func(f *frame) Value {
		from := list.peek(f)
		if from == nil {
			from = list.eval(f)
		}
		var other Value
		i, small := position.variable(f).peekSmall()
		if !small {
			i, other = position.number(f)
		}
		if l, ok := from.(*List); ok && other == nil {
			if uint(i-1) < uint(len(l.items)) && l.items[i-1] != nil {
				return l.items[i-1]
			}
			if p, ok := l.source.(*packed); ok && uint(i-1) < uint(p.Len()) {
				return p.At(f.thread, int(i-1))
			}
		}
		f.at = x.Span
		if other == nil && i > 0 {
			return Entry(f.thread, sequenceOf(from), int(i))
		}
		return entryOf(f.thread, from, f.rebox(i, other))
	}
}

func (c *compiler) sublist(x *syntax.Sublist) eval {
	list, positions := c.expression(x.X), c.expression(x.Positions)
	return func(f *frame) Value {
		t, from, chosen := f.thread, list(f), positions(f)
		f.at = x.Span
		return atLevel(t, x.Level, from, func(from Value) Value { return sublistOf(t, from, chosen) })
	}
}

// A field is the compiled key of r.name. If the name is fixed, it remembers where it was last found.
type field struct {
	key   func(*frame) string
	name  string
	fixed bool
	last  int
}

func (c *compiler) field(key syntax.Expr) *field {
	compiled := &field{key: c.key(key)}
	if name, ok := key.(*syntax.StringLiteral); ok {
		compiled.name, compiled.fixed = name.Value, true
	}
	return compiled
}

// in returns where a plain record holds a fixed component, and else nil.
func (k *field) in(v Value) *Value {
	r, ok := v.(*Record)
	if !ok || !k.fixed || r.extra != nil {
		return nil
	}
	if k.last >= len(r.names) || !sameName(r.names[k.last], k.name) {
		i := r.find(k.name)
		if i < 0 {
			return nil
		}
		// Sharing the record's copy of the name lets the next comparison stop at its address.
		k.last, k.name = i, r.names[i]
	}
	return &r.values[k.last]
}

func sameName(a, b string) bool {
	return len(a) == len(b) && (unsafe.StringData(a) == unsafe.StringData(b) || a == b)
}

func (c *compiler) component(x *syntax.Select) eval {
	record, key := c.operand(x.X), c.field(x.Key)
	return func(f *frame) Value {
		from := record.peek(f)
		if from == nil {
			from = record.eval(f)
		}
		if v := key.in(from); v != nil {
			return *v
		}
		name := key.key(f)
		f.at = x.Span
		return componentOf(f.thread, from, name)
	}
}

// location compiles the list and the position of l[i] or m[i, j], as a target.
func (c *compiler) location(x *syntax.Index) func(f *frame) (list, position Value) {
	list, position, column := c.operand(x.X), c.operand(x.Position), c.optional(x.Column)
	return func(f *frame) (Value, Value) {
		from, i, j := list.get(f), position.get(f), column(f)
		if f.at = x.Span; j == nil {
			return from, i
		}
		return atLevel(f.thread, x.Level, from, func(from Value) Value { return entryOf(f.thread, from, i) }), j
	}
}

func (c *compiler) isBound(target syntax.Expr) test {
	switch x := target.(type) {
	case *syntax.Index:
		list, position, column := c.operand(x.X), c.operand(x.Position), c.optional(x.Column)
		return func(f *frame) bool {
			from, i, j := list.get(f), position.get(f), column(f)
			f.at = x.Span
			entry := peekEntry(f.thread, from, i)
			return entry != nil && (j == nil || peekEntry(f.thread, entry, j) != nil)
		}
	case *syntax.Select:
		record, key := c.expression(x.X), c.key(x.Key)
		return func(f *frame) bool {
			from, name := record(f), key(f)
			f.at = x.Span
			return compositeOf(from).Component(f.thread, name) != nil
		}
	}
	p := c.resolve(target.(*syntax.Name).Name)
	return func(f *frame) bool { return p.get(f) != nil }
}

// assignment compiles an assignment to a part of a value, which evaluates the target before the value as GAP does.
// The closure returns the value assigned.
func (c *compiler) assignment(target syntax.Expr, value eval) eval {
	switch x := target.(type) {
	case *syntax.Index:
		return c.entryAssignment(x, value)
	case *syntax.Sublist:
		list, positions := c.expression(x.X), c.expression(x.Positions)
		return func(f *frame) Value {
			t, into, chosen, v := f.thread, list(f), positions(f), value(f)
			f.at = x.Span
			storeAtLevel(t, x.Level, into, v, func(into, v Value) { storeSublist(t, into, chosen, v) })
			return v
		}
	case *syntax.Select:
		return c.componentAssignment(x, value)
	}
	store := c.variableStorer(target.(*syntax.Name))
	return func(f *frame) Value {
		v := value(f)
		store(f, v)
		return v
	}
}

func (c *compiler) componentAssignment(x *syntax.Select, value eval) eval {
	record, key := c.operand(x.X), c.field(x.Key)
	return func(f *frame) Value {
		into, name := record.peek(f), key.name
		if into == nil {
			into = record.eval(f)
		}
		if !key.fixed {
			name = key.key(f)
		}
		v := value(f)
		r, ok := into.(*Record)
		if f.at = x.Span; !ok {
			Raise("only the components of a record can be changed, and this is %s", Describe(into))
		}
		if place := key.in(r); place != nil && v != nil && !r.frozen {
			*place = v
		} else {
			r.Set(name, v)
		}
		return v
	}
}

func (c *compiler) entryAssignment(x *syntax.Index, value eval) eval {
	if x.Column != nil || x.Level > 0 {
		locate := c.location(x)
		return func(f *frame) Value {
			into, i := locate(f)
			t, v := f.thread, value(f)
			f.at = x.Span
			storeAtLevel(t, x.Level, into, v, func(into, v Value) { storeEntry(t, into, i, v) })
			return v
		}
	}
	list, position := c.operand(x.X), c.number(x.Position)
	return func(f *frame) Value {
		into := list.peek(f)
		if into == nil {
			into = list.eval(f)
		}
		var other Value
		i, small := position.variable(f).peekSmall()
		if !small {
			i, other = position.number(f)
		}
		v := value(f)
		if l, ok := into.(*List); ok && other == nil && v != nil && !l.frozen {
			if l.order = orderUnknown; uint(i-1) < uint(len(l.items)) {
				l.items[i-1] = v
				return v
			}
			if p, ok := l.source.(*packed); ok && p.store(int(i-1), v) {
				return v
			}
		}
		f.at = x.Span
		storeEntry(f.thread, into, f.rebox(i, other), v)
		return v
	}
}

// directVariable returns a variable to which a value can be assigned with no check, and else nil.
func (c *compiler) directVariable(x *syntax.Name) *operand {
	p := c.resolve(x.Name)
	if p.global != nil && p.global.protected {
		return nil
	}
	return p.operand()
}

func (c *compiler) variableStorer(x *syntax.Name) storer {
	p := c.resolve(x.Name)
	return func(f *frame, v Value) {
		f.at = x.Span
		p.set(f, v)
	}
}
