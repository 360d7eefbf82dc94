package interp

import (
	"math"
	"strings"
)

func sequenceOf(v Value) Sequence {
	s, ok := v.(Sequence)
	if !ok {
		Raise("only a list has entries, and this is %s", Describe(v))
	}
	return s
}

// positionOf returns a position counted from 1. One too large to exist is clamped.
func positionOf(v Value) int {
	if large, ok := v.(BigInt); ok && large.n.Sign() > 0 {
		return math.MaxInt
	}
	n, ok := v.(Int)
	if !ok || n < 1 {
		Raise("a position in a list must be a positive integer, not %s", Describe(v))
	}
	return int(n)
}

func entryOf(t *Thread, list, position Value) Value {
	return Entry(t, sequenceOf(list), positionOf(position))
}

func peekEntry(t *Thread, list, position Value) Value {
	if s, i := sequenceOf(list), positionOf(position); i <= s.Len() {
		return s.At(t, i-1)
	}
	return nil
}

func storeEntry(t *Thread, list, position, v Value) {
	l, ok := sequenceOf(list).(*List)
	if !ok {
		Raise("%s is immutable; change a ShallowCopy of it instead", Describe(list))
	}
	l.Set(t, positionOf(position)-1, v)
}

func positionsOf(v Value) Sequence {
	positions, ok := v.(Sequence)
	if !ok {
		Raise("the positions in braces must be a list, not %s", Describe(v))
	}
	return positions
}

func sublistOf(t *Thread, list, chosen Value) Value {
	from, positions := sequenceOf(list), positionsOf(chosen)
	if r, at := AsRange(from), AsRange(positions); r != nil && at != nil {
		entryOf(t, from, at.Last())
		return NewRange(entryOf(t, from, at.First).(Int), r.Step*at.Step, at.Length)
	}
	if at := AsRange(positions); at != nil {
		entryOf(t, from, at.Last())
	}
	items := MakeItems(t, positions.Len())
	for i := range items {
		t.Poll()
		items[i] = Entry(t, from, positionOf(Entry(t, positions, i+1)))
	}
	return Like(list, items)
}

func storeSublist(t *Thread, list, chosen, v Value) {
	positions := positionsOf(chosen)
	places, values := CopyItems(t, positions), matchingValues(t, v, positions.Len())
	for i, position := range places {
		t.Poll()
		storeEntry(t, list, position, values[i])
	}
}

// matchingValues returns the entries of the right side of an assignment to count places.
func matchingValues(t *Thread, v Value, count int) []Value {
	values, ok := v.(Sequence)
	if !ok || values.Len() != count {
		Raise("an assignment to %s needs a list of as many values", Count(count, "position"))
	}
	items := MakeItems(t, count)
	for i := range items {
		items[i] = Entry(t, values, i+1)
	}
	return items
}

// atLevel applies a selection to what lies level lists deep in from.
func atLevel(t *Thread, level int, from Value, choose func(Value) Value) Value {
	if level == 0 {
		return choose(from)
	}
	return mapEntries(t, sequenceOf(from), func(part Value) Value { return atLevel(t, level-1, part, choose) })
}

func storeAtLevel(t *Thread, level int, into, v Value, store func(into, v Value)) {
	if level == 0 {
		store(into, v)
		return
	}
	parts := sequenceOf(into)
	for i, value := range matchingValues(t, v, parts.Len()) {
		storeAtLevel(t, level-1, parts.At(t, i), value, store)
	}
}

func compositeOf(v Value) Composite {
	composite, ok := v.(Composite)
	if !ok {
		Raise("only a record has components, and this is %s", Describe(v))
	}
	return composite
}

func componentOf(t *Thread, from Value, name string) Value {
	composite := compositeOf(from)
	if v := composite.Component(t, name); v != nil {
		return v
	}
	names := composite.Names()
	advice := Suggestion(name, names)
	if advice == "" && len(names) > 0 && len(names) <= 12 {
		advice = "; it has " + strings.Join(names, ", ")
	}
	_, noun, _ := strings.Cut(from.Kind(), " ")
	Raise("this %s has no component %s%s", noun, name, advice)
	return nil
}
