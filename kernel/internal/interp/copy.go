package interp

// IsMutable reports whether v is a list or record that can be changed.
func IsMutable(v Value) bool {
	switch v := v.(type) {
	case *List:
		return !v.frozen
	case *Record:
		return !v.frozen
	}
	return false
}

// Freeze makes v, and every list and record in it, immutable, and returns it.
func Freeze[V Value](v V) V {
	if !IsMutable(v) {
		return v
	}
	for pending := []Value{v}; len(pending) > 0; {
		var parts []Value
		switch next := pending[len(pending)-1].(type) {
		case *List:
			next.frozen, parts = true, next.items
		case *Record:
			next.frozen, parts = true, next.values
		}
		pending = pending[:len(pending)-1]
		for _, part := range parts {
			if IsMutable(part) {
				pending = append(pending, part)
			}
		}
	}
	return v
}

// ShallowCopy returns a mutable copy of a sequence or record with the same parts, and any other value itself.
func ShallowCopy(t *Thread, v Value) Value {
	switch v := v.(type) {
	case *Record:
		return v.clone()
	case *List:
		if s, isText := v.source.(*text); isText {
			t.Reserve("a copy of this string", 2*float64(len(s.bytes)))
			return NewString(string(s.bytes))
		}
		if p, ok := v.source.(*packed); ok {
			return NewView(p.clone(t))
		}
		if v.source != nil {
			return NewView(v.source)
		}
		return &List{items: CopyItems(t, v), order: v.order}
	case Sequence:
		return NewList(CopyItems(t, v))
	}
	return v
}

// StructuralCopy copies every mutable list and record in v, keeping which of them are the same.
func StructuralCopy(t *Thread, v Value) Value {
	if !IsMutable(v) {
		return v
	}
	return copyMutable(t, v, map[Value]Value{})
}

func copyMutable(t *Thread, v Value, copies map[Value]Value) Value {
	if done, seen := copies[v]; seen {
		return done
	}
	t.Descend()
	duplicate := ShallowCopy(t, v)
	copies[v] = duplicate
	var parts []Value
	switch duplicate := duplicate.(type) {
	case *List:
		parts = duplicate.items
	case *Record:
		parts = duplicate.values
	}
	for i, part := range parts {
		if IsMutable(part) {
			parts[i] = copyMutable(t, part, copies)
		}
	}
	t.Ascend()
	return duplicate
}
