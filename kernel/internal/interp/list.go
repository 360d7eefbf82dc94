package interp

import (
	"reflect"
	"slices"
)

// A List is a list, a range or a string. Its entries are Values, or come from a
// Source until the first change that the source cannot hold.
type List struct {
	items  []Value // never ends in a hole
	source Source
	frozen bool
	order  knownOrder
	// staysBoxed is set once packing the list was found useless.
	staysBoxed bool
}

// knownOrder records that a list was found to be strictly increasing.
type knownOrder uint8

const (
	orderUnknown knownOrder = iota
	// The entries are mutable, and may have been changed since.
	orderedOnce
	orderedForGood
)

// NewList returns a mutable list that takes over items.
func NewList(items []Value) *List {
	l := &List{items: items}
	l.trim()
	return l
}

// ListOf returns a mutable list of a copy of items.
func ListOf(items ...Value) *List { return NewList(slices.Clone(items)) }

// NewView returns a list whose entries come from source. A change to the list
// boxes all of them first and leaves the source alone; Freeze forbids it.
func NewView(source Source) *List { return &List{source: source} }

// Lazy returns an immutable list whose entries are computed, each time they are asked for, by at.
func Lazy(length int, at func(t *Thread, i int) Value) *List {
	return &List{source: &lazySource{length, at}, frozen: true}
}

type lazySource struct {
	length int
	at     func(t *Thread, i int) Value
}

func (s *lazySource) Len() int { return s.length }

func (s *lazySource) At(t *Thread, i int) Value {
	t.Poll()
	return Freeze(s.at(t, i))
}

// Map returns the mutable list of convert applied to each of items.
func Map[T any, V Value](items []T, convert func(T) V) *List {
	values := make([]Value, len(items))
	for i, item := range items {
		values[i] = convert(item)
	}
	return NewList(values)
}

// Tabulate returns the mutable list of at(0), ..., at(length-1). It keeps to the
// memory budget, can be interrupted, and reports its progress under the label.
func Tabulate(t *Thread, label string, length int, at func(i int) Value) *List {
	items, progress := MakeItems(t, length), t.TrackIfLong(label, length)
	for i := range items {
		t.Poll()
		items[i] = at(i)
		progress.Step()
	}
	progress.Finish()
	return NewList(items)
}

// Ints returns a mutable list of machine integers.
func Ints[T ~int | ~int8 | ~int16 | ~int32 | ~int64 | ~uint8 | ~uint16 | ~uint32](items []T) *List {
	return Map(items, func(n T) Value { return Int(n) })
}

// Positions returns a mutable list of positions, counted from 1, for indices counted from 0.
func Positions[T ~int | ~int32](indices []T) *List {
	return Map(indices, func(i T) Value { return Int(i) + 1 })
}

// Kind implements Value.
func (l *List) Kind() string {
	if _, isText := l.source.(*text); isText {
		return "a string"
	}
	return "a list"
}

// Source returns what supplies the entries, or nil if they are held as Values.
func (l *List) Source() Source { return l.source }

// Len returns the position of the last entry.
func (l *List) Len() int {
	if l.source != nil {
		return l.source.Len()
	}
	return len(l.items)
}

// At returns the entry at 0 <= i < Len(), or nil for a hole. A position that
// the list has lost, as a user's function can shorten it during a loop, is a hole too.
func (l *List) At(t *Thread, i int) Value {
	if i < len(l.items) {
		return l.items[i]
	}
	if l.source != nil {
		return l.source.At(t, i)
	}
	return nil
}

// IsFrozen reports whether the list is immutable.
func (l *List) IsFrozen() bool { return l.frozen }

// MakeItems returns a slice for the entries of a list, if they fit the memory budget.
func MakeItems(t *Thread, length int) []Value {
	reserveList(t, length, length, ValueBytes)
	return make([]Value, length)
}

// reserveList raises an error unless a list of the given length, with room for so many entries, fits the memory budget.
func reserveList(t *Thread, length, room int, bytesEach float64) {
	if room > 1<<15 {
		t.Reserve("a list of "+Text(t, Int(length))+" entries", bytesEach*float64(room))
	}
}

// allocate returns a slice for the entries of a list, boxed or bare, if its capacity fits the memory budget.
func allocate[T any](t *Thread, length, room int) []T {
	reserveList(t, length, room, float64(reflect.TypeFor[T]().Size()))
	return make([]T, length, room)
}

// Push appends to a slice of entries, within the memory budget.
func Push(t *Thread, items []Value, v Value) []Value {
	if len(items) == cap(items) {
		items = grow(t, items, len(items)+1)
	}
	return append(items, v)
}

// grow returns items with room for length entries. It at least doubles, as append does not for long slices.
func grow(t *Thread, items []Value, length int) []Value {
	if length <= cap(items) {
		return items
	}
	room := max(length, 2*cap(items), 4)
	reserveList(t, length, room, 16)
	grown := make([]Value, len(items), room)
	copyEntries(t, grown, items)
	return grown
}

// copyEntries is copy in steps between which the thread can be interrupted.
func copyEntries[T any](t *Thread, to, from []T) {
	const step = 1 << 16
	for start := 0; start < len(from); start += step {
		t.Poll()
		copy(to[start:], from[start:min(start+step, len(from))])
	}
}

// Items returns the entries of a sequence, holes included. The caller must not change the slice.
func Items(t *Thread, s Sequence) []Value {
	if l, ok := s.(*List); ok {
		if l.boxIfPacked(t); l.source == nil {
			return l.items
		}
	}
	return CopyItems(t, s)
}

// CopyItems returns the entries of a sequence, holes included, in a new slice.
func CopyItems(t *Thread, s Sequence) []Value {
	items := MakeItems(t, s.Len())
	if l, ok := s.(*List); ok && l.source == nil {
		copyEntries(t, items, l.items)
		return items
	}
	for i := range items {
		t.Poll()
		items[i] = s.At(t, i)
	}
	return items
}

func (l *List) trim() {
	for len(l.items) > 0 && l.items[len(l.items)-1] == nil {
		l.items = l.items[:len(l.items)-1]
	}
}

func (l *List) beforeChange() {
	if l.frozen {
		Raise("this list is immutable; change a ShallowCopy of it instead")
	}
	l.order = orderUnknown
}

func (l *List) unpack(t *Thread) {
	l.beforeChange()
	if l.boxIfPacked(t); l.source != nil {
		l.items, l.source = CopyItems(t, l), nil
	}
}

// Set stores v at i >= 0, which may be past the end. A nil v makes a hole.
func (l *List) Set(t *Thread, i int, v Value) {
	if s, isText := l.source.(*text); isText {
		if c, isChar := v.(Char); isChar && i <= len(s.bytes) {
			l.beforeChange()
			s.set(t, i, byte(c))
			return
		}
	}
	if p, ok := l.source.(*packed); ok && !l.frozen && (p.store(i, v) || i == p.Len() && p.push(t, v)) {
		l.order = orderUnknown
		return
	}
	if v != nil && l.source == nil && i == len(l.items) {
		l.Add(t, v)
		return
	}
	l.unpack(t)
	if i >= len(l.items) {
		if v == nil {
			return
		}
		l.items = grow(t, l.items, i+1)
		clear(l.items[len(l.items) : i+1])
		l.items = l.items[:i+1]
	}
	l.items[i] = v
	l.trim()
}

// Add appends v.
func (l *List) Add(t *Thread, v Value) {
	if l.beforeChange(); len(l.items) == packedFrom {
		l.pack(t)
	}
	if l.source == nil {
		l.items = Push(t, l.items, v)
	} else if p, ok := l.source.(*packed); !ok || !p.push(t, v) {
		l.Set(t, l.Len(), v)
	}
}

// Append appends the entries of other, holes included.
func (l *List) Append(t *Thread, other Sequence) {
	if l.beforeChange(); other.Len() == 0 {
		return
	}
	if s, isText := l.source.(*text); isText {
		if more, ok := textBytes(other); ok {
			s.append(t, more)
			return
		}
	}
	more := Items(t, other)
	l.unpack(t)
	length := len(l.items)
	l.items = grow(t, l.items, length+len(more))
	copyEntries(t, l.items[length:length+len(more)], more)
	l.items = l.items[:length+len(more)]
}

// Insert puts v at i >= 0 and moves the later entries up.
func (l *List) Insert(t *Thread, i int, v Value) {
	if i >= l.Len() {
		l.Set(t, i, v)
		return
	}
	l.unpack(t)
	l.items = slices.Insert(grow(t, l.items, len(l.items)+1), i, v)
}

// Remove deletes the entry at 0 <= i < Len(), moves the later ones down, and returns it.
func (l *List) Remove(t *Thread, i int) Value {
	removed := l.At(t, i)
	if s, isText := l.source.(*text); isText {
		l.beforeChange()
		s.bytes = slices.Delete(s.bytes, i, i+1)
		return removed
	}
	l.unpack(t)
	l.items = slices.Delete(l.items, i, i+1)
	l.trim()
	return removed
}

// Replace makes the list take over items as its entries.
func (l *List) Replace(items []Value) {
	l.beforeChange()
	l.items, l.source = items, nil
	l.trim()
}

// Entry returns the entry of a sequence at a position counted from 1, and raises an error if there is none.
func Entry(t *Thread, s Sequence, position int) Value {
	if position > s.Len() {
		Raise("there is no entry at position %d: the list has length %d", position, s.Len())
	}
	v := s.At(t, position-1)
	if v == nil {
		Raise("there is no entry at position %d: the list has a hole there", position)
	}
	return v
}

// Fill is Replace for a list that is still being made, and that a part of it may have frozen already.
func (l *List) Fill(items []Value) {
	l.items = items
	l.trim()
}
