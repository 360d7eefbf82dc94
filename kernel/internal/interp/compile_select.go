package interp

import "github.com/burnside-kernel/burnside/kernel/internal/syntax"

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
		from := list.get(f)
		var other Value
		i, small := position.peek(f).(Int)
		if !small {
			i, other = position.number(f)
		}
		if l, ok := from.(*List); ok && other == nil && uint(i-1) < uint(len(l.items)) && l.items[i-1] != nil {
			return l.items[i-1]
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

func (c *compiler) component(x *syntax.Select) eval {
	record, key := c.operand(x.X), c.key(x.Key)
	last := 0 // where the component was found last time
	return func(f *frame) Value {
		from, name := record.get(f), key(f)
		if r, ok := from.(*Record); ok && r.extra == nil {
			if last >= len(r.names) || r.names[last] != name {
				last = max(0, r.find(name))
			}
			if last < len(r.names) && r.names[last] == name {
				return r.values[last]
			}
		}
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
		record, key := c.operand(x.X), c.key(x.Key)
		return func(f *frame) Value {
			into, name, v := record.get(f), key(f), value(f)
			f.at = x.Span
			r, ok := into.(*Record)
			if !ok {
				Raise("only the components of a record can be changed, and this is %s", Describe(into))
			}
			r.Set(name, v)
			return v
		}
	}
	store := c.variableStorer(target.(*syntax.Name))
	return func(f *frame) Value {
		v := value(f)
		store(f, v)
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
		into := list.get(f)
		var other Value
		i, small := position.peek(f).(Int)
		if !small {
			i, other = position.number(f)
		}
		v := value(f)
		if l, ok := into.(*List); ok && other == nil && v != nil && !l.frozen && uint(i-1) < uint(len(l.items)) {
			l.items[i-1], l.order = v, orderUnknown
			return v
		}
		f.at = x.Span
		storeEntry(f.thread, into, f.rebox(i, other), v)
		return v
	}
}

func (c *compiler) variableStorer(x *syntax.Name) storer {
	p := c.resolve(x.Name)
	if slot := p.slot; p.isPlainLocal() {
		return func(f *frame, v Value) { f.slots[slot] = v }
	}
	if global := p.global; global != nil && !global.protected && global.builtin == nil {
		return func(_ *frame, v Value) { global.value = v }
	}
	return func(f *frame, v Value) {
		f.at = x.Span
		p.set(f, v)
	}
}
