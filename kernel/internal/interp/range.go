package interp

// A Range is the Source of a list in arithmetic progression, with at least two entries.
type Range struct {
	First, Step Int
	Length      int
}

// maxRangeBound is the bound on the ends of a range, as in GAP.
const maxRangeBound = 1 << 60

// Len implements Source.
func (r *Range) Len() int { return r.Length }

// At implements Source.
func (r *Range) At(t *Thread, i int) Value { return t.box(r.First + Int(i)*r.Step) }

// Last returns the last entry.
func (r *Range) Last() Int { return r.First + Int(r.Length-1)*r.Step }

// Index returns the index of v, or -1.
func (r *Range) Index(v Value) int {
	n, ok := v.(Int)
	if !ok || n < min(r.First, r.Last()) || n > max(r.First, r.Last()) || (n-r.First)%r.Step != 0 {
		return -1
	}
	return int((n - r.First) / r.Step)
}

// NewRange returns the mutable list of length entries from first on, step apart.
func NewRange(first, step Int, length int) *List {
	switch {
	case length <= 0:
		return &List{}
	case length == 1:
		return &List{items: []Value{first}}
	}
	return NewView(&Range{first, step, length})
}

// AsRange returns the range that a value is held as, or nil.
func AsRange(v Value) *Range {
	if l, ok := v.(*List); ok {
		r, _ := l.source.(*Range)
		return r
	}
	return nil
}

// progression checks the parts of a range literal, of which second may be nil.
func progression(first, second, last Value) (start, step Int, length int) {
	bound := func(v Value) Int {
		n, ok := v.(Int)
		if !IsInteger(v) {
			Raise("a range needs integers, not %s", Describe(v))
		}
		if !ok || n < -maxRangeBound || n >= maxRangeBound {
			RaiseLimit("the ends of a range must be below the limit of 2^60 in size")
		}
		return n
	}
	start, end, step := bound(first), bound(last), Int(1)
	if second != nil {
		step = bound(second) - start
	}
	switch {
	case step == 0:
		Raise("the first two entries of a range must differ")
	case (end-start)%step != 0:
		Raise("a range from %d in steps of %d does not reach %d exactly", start, step, end)
	}
	return start, step, int(max(0, (end-start)/step+1))
}

// ProgressionOf returns the range with the entries of s, or nil if there is none. Only one with two or more can be a Source.
func ProgressionOf(t *Thread, s Sequence) *Range {
	if r := AsRange(s); r != nil {
		return r
	}
	r := &Range{Length: s.Len()}
	for i := range r.Length {
		t.Poll()
		n, ok := s.At(t, i).(Int)
		switch {
		case !ok || n < -maxRangeBound || n >= maxRangeBound:
			return nil
		case i == 0:
			r.First = n
		case i == 1 && n != r.First:
			r.Step = n - r.First
		case r.Step == 0 || n != r.First+Int(i)*r.Step:
			return nil
		}
	}
	return r
}
