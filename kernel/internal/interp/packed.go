package interp

import "slices"

// A long list of boxed values costs mostly page faults and garbage collection. So one
// that is built of small integers alone, or of truth values alone, holds them bare until
// something other than a plain read, store or Add comes to it. Then it is boxed for good.

// packedFrom is the least length of a packed list.
const packedFrom = 1 << 14

// packed is the Source of such a list, and changes with it. One of its slices is nil.
type packed struct {
	ints  []Int
	flags []Bool
}

func (p *packed) Len() int { return len(p.ints) + len(p.flags) }

func (p *packed) At(t *Thread, i int) Value {
	switch {
	case i < len(p.flags):
		return p.flags[i]
	case i >= len(p.ints):
		return nil
	case t == nil:
		return p.ints[i]
	}
	return t.box(p.ints[i])
}

// store replaces the entry at i, if there is one and v is of its kind.
func (p *packed) store(i int, v Value) bool {
	if n, ok := v.(Int); ok && uint(i) < uint(len(p.ints)) {
		p.ints[i] = n
		return true
	}
	if flag, ok := v.(Bool); ok && uint(i) < uint(len(p.flags)) {
		p.flags[i] = flag
		return true
	}
	return false
}

// push appends v, if it is an Int and so are the entries.
func (p *packed) push(t *Thread, v Value) bool {
	n, ok := v.(Int)
	if !ok || p.ints == nil {
		return false
	}
	if len(p.ints) == cap(p.ints) {
		p.ints = grownBare(t, p.ints, 2*len(p.ints))
	}
	p.ints = append(p.ints, n)
	return true
}

func (p *packed) clone(t *Thread) *packed {
	if p.ints == nil {
		return &packed{flags: grownBare(t, p.flags, len(p.flags))}
	}
	return &packed{ints: grownBare(t, p.ints, len(p.ints))}
}

// grownBare returns a copy of entries with the given capacity.
func grownBare[T Int | Bool](t *Thread, entries []T, room int) []T {
	grown := allocate[T](t, len(entries), room)
	copyEntries(t, grown, entries)
	return grown
}

// pack turns the list into a packed one, if all its entries are Ints and it has not been one before.
func (l *List) pack(t *Thread) {
	if l.staysBoxed = l.staysBoxed || slices.ContainsFunc(l.items, isNotSmall); l.staysBoxed {
		return
	}
	ints := allocate[Int](t, len(l.items), 2*len(l.items))
	for i, item := range l.items {
		ints[i] = item.(Int)
	}
	l.items, l.source = nil, &packed{ints: ints}
}

func isNotSmall(v Value) bool {
	_, small := v.(Int)
	return !small
}

// boxIfPacked gives a packed list its entries as Values.
func (l *List) boxIfPacked(t *Thread) {
	if _, ok := l.source.(*packed); ok {
		l.items, l.source, l.staysBoxed = CopyItems(t, l), nil, true
	}
}

// Repeated returns a mutable list that holds v at each of its positions.
func Repeated(t *Thread, v Value, length int) *List {
	if length >= packedFrom {
		switch v := v.(type) {
		case Int:
			return NewView(&packed{ints: filled(t, allocate[Int](t, length, length), v)})
		case Bool:
			return NewView(&packed{flags: filled(t, allocate[Bool](t, length, length), v)})
		}
	}
	return NewList(filled(t, MakeItems(t, length), v))
}

func filled[T any](t *Thread, entries []T, v T) []T {
	for i := range entries {
		t.Poll()
		entries[i] = v
	}
	return entries
}
