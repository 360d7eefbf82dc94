package interp

// A Table numbers distinct values in the order in which they come. Its zero value is empty.
// A key must not be changed while it is in the table.
type Table struct {
	keys     []Value
	latest   map[uint64]int // for each hash, one more than the index of the latest key with it
	previous []int          // likewise, for each key, of the one before it with the same hash
}

// Keys returns the keys in order.
func (table *Table) Keys() []Value { return table.keys }

// Find returns the index of a key, or -1.
func (table *Table) Find(t *Thread, key Value) int { return table.find(t, key, Hash(t, key)) }

func (table *Table) find(t *Thread, key Value, hash uint64) int {
	i := table.latest[hash] - 1
	for i >= 0 && !Equal(t, table.keys[i], key) {
		t.Poll()
		i = table.previous[i] - 1
	}
	return i
}

// Insert returns the index of a key, and whether it was added just now.
func (table *Table) Insert(t *Thread, key Value) (index int, added bool) {
	hash := Hash(t, key)
	if i := table.find(t, key, hash); i >= 0 {
		return i, false
	}
	if table.latest == nil {
		table.latest = map[uint64]int{}
	}
	table.keys = Push(t, table.keys, key)
	table.previous = append(table.previous, table.latest[hash])
	table.latest[hash] = len(table.keys)
	return len(table.keys) - 1, true
}
