package interp

import (
	"math/bits"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/work"
)

// Sort sorts items in place, keeping equal ones in order. There must be no holes.
func Sort(t *Thread, items []Value) {
	if len(items) > 16 && sortSmallIntegers(t, items) {
		return
	}
	SortFunc(t, items, func(x, y Value) bool { return Compare(t, x, y) < 0 })
}

func sortSmallIntegers(t *Thread, items []Value) bool {
	for _, item := range items {
		if _, ok := item.(Int); !ok {
			return false
		}
	}
	t.Reserve("sorting this list", 16*float64(len(items)))
	keys := make([]Int, len(items))
	for i, item := range items {
		t.Poll()
		keys[i] = item.(Int)
	}
	for i, key := range sortKeys(t, keys) {
		t.Poll()
		items[i] = t.box(key)
	}
	return true
}

// A sort of fewer entries than this is over in a moment, unless it calls a user's function.
const longSort = 1 << 14

// sortKeys returns the keys in order. Many are sorted by their digits, which can be interrupted.
func sortKeys(t *Thread, keys []Int) []Int {
	if len(keys) < longSort {
		slices.Sort(keys)
		return keys
	}
	const digitBits, digitMask = 11, 1<<11 - 1
	least, spare := slices.Min(keys), make([]Int, len(keys))
	width := bits.Len64(uint64(slices.Max(keys) - least))
	progress := t.Track("sorting", (width+digitBits-1)/digitBits)
	for shift := 0; shift < width; shift += digitBits {
		var starts [digitMask + 2]int
		for _, key := range keys {
			starts[uint64(key-least)>>shift&digitMask+1]++
		}
		for digit := range digitMask {
			starts[digit+1] += starts[digit]
		}
		for _, key := range keys {
			t.Poll()
			start := &starts[uint64(key-least)>>shift&digitMask]
			spare[*start] = key
			*start++
		}
		keys, spare = spare, keys
		progress.Step()
	}
	progress.Finish()
	return keys
}

// SortFunc is a stable merge sort, which asks less as seldom as it can, since that may be a user's function.
func SortFunc[T any](t *Thread, items []T, less func(x, y T) bool) {
	t.Reserve("sorting this list", 16*float64(len(items)))
	var task *work.Task
	if len(items) >= longSort {
		task = work.Start(t.ctx, "sorting", int64(len(items)*bits.Len(uint(len(items)/longSort))))
		defer task.Finish()
	}
	mergeSort(t, task, items, make([]T, len(items)/2), less)
}

func mergeSort[T any](t *Thread, task *work.Task, items, spare []T, less func(x, y T) bool) {
	middle := len(items) / 2
	if middle == 0 {
		return
	}
	t.Poll()
	mergeSort(t, task, items[:middle], spare, less)
	mergeSort(t, task, items[middle:], spare, less)
	if len(items) >= longSort {
		task.Add(int64(len(items)))
	}
	if len(items) > 8 && !less(items[middle], items[middle-1]) {
		return
	}
	left, right := spare[:copy(spare, items[:middle])], items[middle:]
	for to := 0; len(left) > 0; to++ {
		t.Poll()
		if len(right) > 0 && less(right[0], left[0]) {
			items[to], right = right[0], right[1:]
		} else {
			items[to], left = left[0], left[1:]
		}
	}
}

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
