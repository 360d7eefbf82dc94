package interp

import (
	"maps"
	"slices"
)

// A Record maps names to values, and remembers the order in which they came.
type Record struct {
	names  []string // may be shared between records, so it has no spare capacity unless it is private
	values []Value
	frozen bool
	extra  *recordExtra
}

// recordExtra holds what few records need, to keep the others small.
type recordExtra struct {
	index  map[string]int
	onRead func(name string)
}

// A record with more components than this keeps an index of them.
const scannedComponents = 16

// NewRecord returns an empty mutable record.
func NewRecord() *Record { return &Record{} }

// RecordOf returns a mutable record that takes over values, of which none may
// be nil. The names must be distinct; they are not changed, so many records may share them.
func RecordOf(names []string, values []Value) *Record {
	return &Record{names: slices.Clip(names), values: values}
}

// Kind implements Value.
func (*Record) Kind() string { return "a record" }

// Names returns the names of the components in order. The caller must not change the slice.
func (r *Record) Names() []string { return slices.Clip(r.names) }

// IsFrozen reports whether the record is immutable.
func (r *Record) IsFrozen() bool { return r.frozen }

func (r *Record) extras() *recordExtra {
	if r.extra == nil {
		r.extra = &recordExtra{}
	}
	return r.extra
}

// Watch has onRead called whenever a component is read.
func (r *Record) Watch(onRead func(name string)) { r.extras().onRead = onRead }

func (r *Record) find(name string) int {
	if len(r.names) <= scannedComponents {
		return slices.Index(r.names, name)
	}
	extra := r.extras()
	if extra.index == nil {
		extra.index = make(map[string]int, len(r.names))
		for i, name := range r.names {
			extra.index[name] = i
		}
	}
	if i, found := extra.index[name]; found {
		return i
	}
	return -1
}

// Get returns a component, or nil.
func (r *Record) Get(name string) Value {
	i := r.find(name)
	if i < 0 {
		return nil
	}
	if r.extra != nil && r.extra.onRead != nil {
		r.extra.onRead(name)
	}
	return r.values[i]
}

// Component implements Composite.
func (r *Record) Component(_ *Thread, name string) Value { return r.Get(name) }

// Set stores a component, or removes it if v is nil, and returns the record.
func (r *Record) Set(name string, v Value) *Record {
	if r.frozen {
		Raise("this record is immutable; change a ShallowCopy of it instead")
	}
	switch i := r.find(name); {
	case i >= 0 && v != nil:
		r.values[i] = v
	case i >= 0:
		r.names, r.values = slices.Delete(slices.Clone(r.names), i, i+1), slices.Delete(r.values, i, i+1)
		r.extras().index = nil
	case v != nil:
		r.names, r.values = append(r.names, name), append(r.values, v)
		if r.extra != nil && r.extra.index != nil {
			r.extra.index[name] = len(r.names) - 1
		}
	}
	return r
}

func (r *Record) clone() *Record {
	clone := RecordOf(r.names, slices.Clone(r.values))
	if r.extra != nil {
		clone.extra = &recordExtra{maps.Clone(r.extra.index), r.extra.onRead}
	}
	return clone
}

func (r *Record) sortedNames() []string { return slices.Sorted(slices.Values(r.names)) }

// Fill sets components of a record that is still being made, and that a part of it may have frozen already.
func (r *Record) Fill(names []string, values []Value) {
	frozen := r.frozen
	r.frozen = false
	for i, name := range names {
		r.Set(name, values[i])
	}
	r.frozen = frozen
}
