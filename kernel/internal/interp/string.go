package interp

import "slices"

// text is the Source of a string. Unlike most sources it changes with its list.
type text struct{ bytes []byte }

func (s *text) Len() int { return len(s.bytes) }

func (s *text) At(_ *Thread, i int) Value {
	if i >= len(s.bytes) {
		return nil
	}
	return Char(s.bytes[i])
}

func (s *text) set(t *Thread, i int, c byte) {
	if i < len(s.bytes) {
		s.bytes[i] = c
	} else {
		s.append(t, []byte{c})
	}
}

func (s *text) append(t *Thread, more []byte) {
	if length := len(s.bytes) + len(more); length > cap(s.bytes) {
		t.Reserve("a string of this length", 2*float64(length))
		s.bytes = slices.Grow(s.bytes, max(len(more), len(s.bytes)))
	}
	s.bytes = append(s.bytes, more...)
}

// NewString returns a mutable string.
func NewString(s string) *List {
	both := &struct {
		list List
		text text
	}{text: text{[]byte(s)}}
	both.list.source = &both.text
	return &both.list
}

// AsString returns the bytes of a list of characters. As in GAP, the empty list is a string too.
func AsString(v Value) (string, bool) {
	bytes, ok := textBytes(v)
	return string(bytes), ok
}

// IsText reports whether v prints as a string: it is a list of characters, and if empty was made as a string.
func IsText(v Value) bool {
	l, ok := v.(*List)
	if !ok {
		return false
	}
	if _, isText := l.source.(*text); isText {
		return true
	}
	return len(l.items) > 0 && !slices.ContainsFunc(l.items, func(item Value) bool {
		_, isChar := item.(Char)
		return !isChar
	})
}

func textBytes(v Value) ([]byte, bool) {
	l, ok := v.(*List)
	if !ok {
		return nil, false
	}
	if s, isText := l.source.(*text); isText {
		return s.bytes, true
	}
	if !IsText(l) {
		return nil, l.Len() == 0
	}
	bytes := make([]byte, len(l.items))
	for i, item := range l.items {
		bytes[i] = byte(item.(Char))
	}
	return bytes, true
}

// Like returns a list of items, which is the empty string if there are none and model is a string.
func Like(model Value, items []Value) *List {
	if len(items) == 0 && IsText(model) {
		return NewString("")
	}
	return NewList(items)
}

// ComputeText runs a pass over a text, detached if that is long.
func ComputeText[T any](t *Thread, text string, pass func(string) T) T {
	if len(text) < 1<<20 {
		return pass(text)
	}
	return Detach(t, func() T { return pass(text) })
}
