package interp

import (
	"math/bits"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/work"
)

// Sort sorts items in place, keeping equal ones in order. There must be no holes.
func Sort(t *Thread, items []Value) {
	if len(items) > 16 && sortSmallIntegers(t, items) || len(items) >= longSort && sortVectors(t, items) {
		return
	}
	SortFunc(t, items, func(x, y Value) bool { return Compare(t, x, y) < 0 })
}

func sortSmallIntegers(t *Thread, items []Value) bool {
	if slices.ContainsFunc(items, isNotSmall) {
		return false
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

// sortVectors sorts lists that all begin with two Ints. Copies of those stand beside
// each list, since reaching the entries of many lists takes longer than comparing them.
func sortVectors(t *Thread, items []Value) bool {
	type keyed struct {
		first, second Int
		list          *List
	}
	var entries []keyed
	for i, item := range items {
		t.Poll()
		l, ok := item.(*List)
		if !ok || len(l.items) < 2 || isNotSmall(l.items[0]) || isNotSmall(l.items[1]) {
			return false
		}
		if i == 0 {
			entries = allocate[keyed](t, len(items), len(items))
		}
		entries[i] = keyed{l.items[0].(Int), l.items[1].(Int), l}
	}
	allPairs := !slices.ContainsFunc(entries, func(e keyed) bool { return len(e.list.items) > 2 })
	SortFunc(t, entries, func(x, y keyed) bool {
		if x.first != y.first {
			return x.first < y.first
		}
		return x.second < y.second || x.second == y.second && !allPairs && Compare(t, x.list, y.list) < 0
	})
	for i, entry := range entries {
		items[i] = entry.list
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
