package interp

import "slices"

// NewSet returns the sorted list of the distinct items, holes left out. It takes over items.
func NewSet(t *Thread, items []Value) *List {
	items = slices.DeleteFunc(items, func(v Value) bool { return v == nil })
	Sort(t, items)
	set := NewList(slices.CompactFunc(items, func(x, y Value) bool {
		t.Poll()
		return Equal(t, x, y)
	}))
	if len(set.items) < cap(set.items)/4 {
		set.items = slices.Clone(set.items)
	}
	set.noteOrdered()
	return set
}

func (l *List) noteOrdered() {
	l.order = orderedForGood
	if slices.ContainsFunc(l.items, IsMutable) {
		l.order = orderedOnce
	}
}

// IsSet reports whether the entries of a sequence are strictly increasing, without holes.
func IsSet(t *Thread, s Sequence) bool {
	l, isList := s.(*List)
	if isList && l.order == orderedForGood {
		return true
	}
	if r := AsRange(s); r != nil {
		return r.Step > 0
	}
	if isList {
		l.boxIfPacked(t)
	}
	var previous Value
	for i := range s.Len() {
		t.Poll()
		v := s.At(t, i)
		if v == nil || i > 0 && Compare(t, previous, v) >= 0 {
			return false
		}
		previous = v
	}
	if isList && l.source == nil {
		l.noteOrdered()
	}
	return true
}

// SearchSorted returns the first index of a sorted sequence whose entry is not less than v, and whether it is v.
func SearchSorted(t *Thread, s Sequence, v Value) (index int, found bool) {
	low, high := 0, s.Len()
	for low < high {
		middle := int(uint(low+high) / 2)
		if order := Compare(t, Entry(t, s, middle+1), v); order < 0 {
			low = middle + 1
		} else {
			high, found = middle, order == 0
		}
	}
	return low, found
}

// ChangeSet adds v to a set or removes it. It reports false, and does nothing, if the list is not a set.
func (l *List) ChangeSet(t *Thread, v Value, add bool) bool {
	if l.order == orderUnknown && !IsSet(t, l) {
		return false
	}
	order := max(l.order, orderedOnce)
	switch i, found := SearchSorted(t, l, v); {
	case add && !found:
		l.Insert(t, i, v)
		if IsMutable(v) {
			order = orderedOnce
		}
	case !add && found:
		l.Remove(t, i)
	default:
		l.beforeChange()
	}
	l.order = order
	return true
}

// Index returns the first index from start on at which a sequence holds v, or -1.
func Index(t *Thread, s Sequence, v Value, start int) int {
	if l, ok := s.(*List); ok {
		l.boxIfPacked(t)
		if i, known := l.lookUp(t, v); known {
			if i < start {
				return -1
			}
			return i
		}
		if n, small := v.(Int); small && l.source == nil {
			return indexOfSmall(t, l.items, n, start)
		}
	}
	for i := start; i < s.Len(); i++ {
		t.Poll()
		if item := s.At(t, i); item != nil && Equal(t, item, v) {
			return i
		}
	}
	return -1
}

func indexOfSmall(t *Thread, items []Value, n Int, start int) int {
	for i := start; i < len(items); i++ {
		if item, small := items[i].(Int); small && item == n || !small && items[i] != nil && Equal(t, items[i], n) {
			return i
		}
	}
	return -1
}

// lookUp finds v without a scan, if the list is a range or a set of things that v can be compared with.
func (l *List) lookUp(t *Thread, v Value) (index int, known bool) {
	if r, ok := l.source.(*Range); ok {
		return r.Index(v), true
	}
	if l.order != orderedForGood || len(l.items) < 8 {
		return 0, false
	}
	if family, ordered := familyOf(v); !ordered || family >= familyList || !isPlain(l.items[0]) || !isPlain(l.items[len(l.items)-1]) {
		return 0, false
	}
	if i, found := SearchSorted(t, l, v); found {
		return i, true
	}
	return -1, true
}

func isPlain(v Value) bool {
	family, ordered := familyOf(v)
	return ordered && family < familyFloat
}
