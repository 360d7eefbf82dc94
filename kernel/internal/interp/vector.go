package interp

// Arithmetic on lists follows GAP. A list's depth is 1 for a vector, 2 for a
// matrix, and so on. Sums pair the entries of equally deep lists, and otherwise
// go into the deeper one. In products, a list of odd depth is a vector.

// MatrixArithmetic is the linear algebra that the operators need from the library.
type MatrixArithmetic struct {
	// Inverse returns the inverse of a square matrix, or Fail.
	Inverse func(t *Thread, matrix *List) Value
	// Product returns the product of two matrices, or of a matrix and a vector, or nil
	// to have it computed entry by entry. It may itself be nil.
	Product func(t *Thread, x, y Sequence) Value
}

func depthOf(t *Thread, v Value) int { return nesting(t, v, false) }

// nesting returns the depth of v. In a product, a sequence with arithmetic of
// its own, such as a class function, counts as a scalar.
func nesting(t *Thread, v Value, inProduct bool) int {
	depth := 0
	for s, ok := v.(Sequence); ok; s, ok = v.(Sequence) {
		if _, isOperand := v.(Operand); isOperand && inProduct {
			break
		}
		if depth++; depth > MaxValueDepth {
			RaiseLimit("lists are nested deeper than the limit of %d levels; does one contain itself?", MaxValueDepth)
		}
		v = nil
		for i := 0; v == nil && i < s.Len(); i++ {
			v = s.At(t, i)
		}
	}
	return depth
}

func applyToLists(t *Thread, op Op, x, y Value) Value {
	left, right := nesting(t, x, op == Mul), nesting(t, y, op == Mul)
	intoLeft := left > right
	if left == 0 && right == 0 {
		// A sequence with arithmetic of its own has declined the other factor, so it counts as a list after all.
		intoLeft = depthOf(t, x) > 0
	}
	switch {
	case op == Div:
		return nil
	case op != Mul && left == right:
		return pairEntries(t, op, x.(Sequence), y.(Sequence))
	case op == Mul && left > 0 && right > 0:
		if product := t.Globals.Matrices.Product; product != nil && max(left, right) == 2 && left+right == depthOf(t, x)+depthOf(t, y) {
			if result := product(t, x.(Sequence), y.(Sequence)); result != nil {
				return result
			}
		}
		if left%2 == 1 && (right%2 == 1 || left < right) {
			return innerProduct(t, x.(Sequence), y.(Sequence))
		}
		intoLeft = left >= right
	}
	if intoLeft {
		return mapEntries(t, x.(Sequence), func(entry Value) Value { return Binary(t, op, entry, y) })
	}
	return mapEntries(t, y.(Sequence), func(entry Value) Value { return Binary(t, op, x, entry) })
}

func mapEntries(t *Thread, s Sequence, change func(Value) Value) *List {
	t.Descend()
	items, progress := CopyItems(t, s), t.TrackIfLong("arithmetic on a list", s.Len())
	for i, item := range items {
		if t.Poll(); item != nil {
			items[i] = change(item)
		}
		progress.Step()
	}
	progress.Finish()
	t.Ascend()
	return NewList(items)
}

// pairEntries combines entries at equal positions; one without a partner stands as it is.
func pairEntries(t *Thread, op Op, x, y Sequence) Value {
	t.Descend()
	items, right := MakeItems(t, max(x.Len(), y.Len())), Items(t, y)
	copyEntries(t, items, Items(t, x))
	for i, a := range items {
		switch t.Poll(); {
		case i >= len(right) || right[i] == nil:
			items[i] = StructuralCopy(t, a)
		case a != nil:
			items[i] = Binary(t, op, a, right[i])
		case op == Sub:
			items[i] = Negate(t, right[i])
		default:
			items[i] = StructuralCopy(t, right[i])
		}
	}
	t.Ascend()
	return NewList(items)
}

func innerProduct(t *Thread, x, y Sequence) Value {
	t.Descend()
	left, right := Items(t, x), Items(t, y)
	var total Total
	for i := range min(len(left), len(right)) {
		if t.Poll(); left[i] != nil && right[i] != nil {
			total.addProduct(t, left[i], right[i])
		}
	}
	if total.Value() == nil {
		Raise("the product of these lists has no terms: one is empty, or no position is bound in both")
	}
	t.Ascend()
	return total.Value()
}

// A Total adds values from left to right, without boxing small integers on the way.
type Total struct {
	small   Int
	isSmall bool
	other   Value
}

// Add adds v on the right.
func (s *Total) Add(t *Thread, v Value) {
	if n, ok := v.(Int); ok && s.addSmall(n) {
		return
	}
	if sofar := s.Value(); sofar != nil {
		v = Binary(t, Add, sofar, v)
	}
	s.small, s.isSmall = v.(Int)
	s.other = v
}

func (s *Total) addSmall(n Int) bool {
	sum, fits := addSmall(s.small, n)
	if fits = fits && s.isSmall; fits {
		s.small = sum
	}
	return fits
}

func (s *Total) addProduct(t *Thread, x, y Value) {
	if a, ok := x.(Int); ok {
		if b, ok := y.(Int); ok {
			if product, fits := mulSmall(a, b); fits && s.addSmall(product) {
				return
			}
		}
	}
	s.Add(t, Binary(t, Mul, x, y))
}

// Value returns the sum, or nil if nothing was added.
func (s *Total) Value() Value {
	if s.isSmall {
		return s.small
	}
	return s.other
}

// squareSize returns the number of rows of a square matrix, and raises an error for any other list.
func squareSize(t *Thread, matrix *List) int {
	n := matrix.Len()
	for i := range max(n, 1) {
		var row Sequence
		if i < n {
			row, _ = matrix.At(t, i).(Sequence)
		}
		if row == nil || row.Len() != n {
			Raise("among lists, only a square matrix has an identity, an inverse and such powers")
		}
	}
	return n
}

func identityLike(t *Thread, matrix *List) Value {
	n := squareSize(t, matrix)
	t.Reserve("this identity matrix", 16*float64(n)*float64(n))
	corner := Entry(t, matrix.At(t, 0).(Sequence), 1)
	zero, one := Zero(t, corner), One(t, corner)
	rows := make([]Value, n)
	for i := range rows {
		t.Poll()
		row := make([]Value, n)
		for j := range row {
			row[j] = zero
		}
		row[i] = one
		rows[i] = NewList(row)
	}
	return NewList(rows)
}
