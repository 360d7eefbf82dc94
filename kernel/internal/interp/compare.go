package interp

import (
	"bytes"
	"cmp"
	"hash/maphash"
	"math"
	"reflect"
	"slices"
)

func compareSmall(a, b Int) int { return cmp.Compare(a, b) }

func familyOf(v Value) (family Family, ordered bool) {
	switch v := v.(type) {
	case Int, BigInt, *Rat:
		return FamilyRational, true
	case *List:
		return familyList, true
	case *Perm:
		return familyPerm, true
	case Infinity:
		if v < 0 {
			return FamilyRational - 1, true
		}
		return familyInfinity, true
	case Bool:
		return familyBool, true
	case Char:
		return familyChar, true
	case *Record:
		return familyRecord, true
	case Float:
		return familyFloat, true
	case Sequence:
		return familyList, true
	case Ordered:
		return v.Family(), true
	}
	return FamilyOther, false
}

func sameType(x, y Value) bool { return reflect.TypeOf(x) == reflect.TypeOf(y) }

// Compare returns -1, 0 or 1 by GAP's order, and raises an error for values that have none.
func Compare(t *Thread, x, y Value) int {
	if a, ok := x.(Int); ok {
		if b, ok := y.(Int); ok {
			return compareSmall(a, b)
		}
	} else if order, decided := compareShortVectors(x, y); decided {
		return order
	}
	family, leftOrdered := familyOf(x)
	other, rightOrdered := familyOf(y)
	switch {
	case family != other && max(family, other) < familyFloat:
		return cmp.Compare(family, other)
	case family != other || !leftOrdered || !rightOrdered || family == FamilyOther && !sameType(x, y):
		if Equal(t, x, y) {
			return 0
		}
		Raise("%s and %s cannot be compared by size", Describe(x), Describe(y))
	}
	switch family {
	case FamilyRational:
		return compareRational(t, x, y)
	case familyList:
		return compareSequences(t, x.(Sequence), y.(Sequence))
	case familyPerm:
		return x.(*Perm).p.Compare(y.(*Perm).p)
	case familyBool:
		return cmp.Compare(x.(Bool), y.(Bool))
	case familyChar:
		return cmp.Compare(x.(Char), y.(Char))
	case familyRecord:
		return compareRecords(t, x.(*Record), y.(*Record))
	case familyFloat:
		return cmp.Compare(x.(Float), y.(Float))
	case FamilyRational - 1, familyInfinity:
		return 0
	}
	return x.(Ordered).Compare(t, y)
}

// compareShortVectors settles the commonest comparison of lists: partitions, tuples and their like.
func compareShortVectors(x, y Value) (order int, decided bool) {
	const short = 1024
	left, leftIsList := x.(*List)
	right, rightIsList := y.(*List)
	if !leftIsList || !rightIsList || left.source != nil || right.source != nil || len(left.items) > short {
		return 0, false
	}
	for i := range min(len(left.items), len(right.items)) {
		a, leftIsSmall := left.items[i].(Int)
		b, rightIsSmall := right.items[i].(Int)
		if !leftIsSmall || !rightIsSmall || a != b {
			return compareSmall(a, b), leftIsSmall && rightIsSmall
		}
	}
	return cmp.Compare(len(left.items), len(right.items)), true
}

func bothTexts(x, y Sequence) (a, b *text, ok bool) {
	left, leftIsList := x.(*List)
	right, rightIsList := y.(*List)
	if !leftIsList || !rightIsList {
		return nil, nil, false
	}
	a, leftIsText := left.source.(*text)
	b, rightIsText := right.source.(*text)
	return a, b, leftIsText && rightIsText
}

func compareSequences(t *Thread, x, y Sequence) int {
	if a, b, ok := bothTexts(x, y); ok {
		return bytes.Compare(a.bytes, b.bytes)
	}
	t.Descend()
	order := 0
	for i, n := 0, min(x.Len(), y.Len()); i < n && order == 0; i++ {
		t.Poll()
		switch a, b := x.At(t, i), y.At(t, i); {
		case a != nil && b != nil:
			order = Compare(t, a, b)
		case a != nil:
			order = 1
		case b != nil:
			order = -1
		}
	}
	t.Ascend()
	return cmp.Or(order, cmp.Compare(x.Len(), y.Len()))
}

// compareRecords treats a missing component as less than any value, as a hole in a list is.
func compareRecords(t *Thread, x, y *Record) int {
	t.Descend()
	defer t.Ascend()
	left, right := x.sortedNames(), y.sortedNames()
	for i := range min(len(left), len(right)) {
		if left[i] != right[i] {
			return cmp.Compare(right[i], left[i])
		}
		if order := Compare(t, x.Get(left[i]), y.Get(left[i])); order != 0 {
			return order
		}
	}
	return cmp.Compare(len(left), len(right))
}

// Equal reports whether x = y.
func Equal(t *Thread, x, y Value) bool {
	if a, ok := x.(Int); ok {
		if b, ok := y.(Int); ok {
			return a == b
		}
	} else if order, decided := compareShortVectors(x, y); decided {
		return order == 0
	}
	if equaler, ok := x.(Equaler); ok {
		return equaler.Equal(t, y)
	}
	if equaler, ok := y.(Equaler); ok {
		return equaler.Equal(t, x)
	}
	family, leftOrdered := familyOf(x)
	other, rightOrdered := familyOf(y)
	switch {
	case min(family, other) == FamilyRational && max(family, other) == familyFloat:
		Raise("a float cannot be compared with an exact number; convert one with Float, or write 2. for 2")
	case family != other:
		return false
	case !leftOrdered || !rightOrdered || family == FamilyOther && !sameType(x, y):
		return Identical(x, y)
	}
	switch family {
	case familyList:
		return EqualSequences(t, x.(Sequence), y.(Sequence))
	case familyRecord:
		return equalRecords(t, x.(*Record), y.(*Record))
	case familyPerm:
		return x.(*Perm).p.Equal(y.(*Perm).p)
	case familyFloat:
		return x == y
	}
	return Compare(t, x, y) == 0
}

// Identical reports whether x and y are one and the same object.
func Identical(x, y Value) bool { return sameType(x, y) && reflect.ValueOf(x).Comparable() && x == y }

// EqualSequences reports whether two sequences have equal entries.
func EqualSequences(t *Thread, x, y Sequence) bool {
	if x.Len() != y.Len() {
		return false
	}
	if l, ok := x.(*List); ok && Sequence(l) == y {
		return true
	}
	if a, b, ok := bothTexts(x, y); ok {
		return bytes.Equal(a.bytes, b.bytes)
	}
	if a, b := AsRange(x), AsRange(y); a != nil && b != nil {
		return *a == *b
	}
	t.Descend()
	equal := true
	for i, n := 0, x.Len(); i < n && equal; i++ {
		t.Poll()
		a, b := x.At(t, i), y.At(t, i)
		equal = a == nil && b == nil || a != nil && b != nil && Equal(t, a, b)
	}
	t.Ascend()
	return equal
}

func equalRecords(t *Thread, x, y *Record) bool {
	t.Descend()
	defer t.Ascend()
	return x == y || len(x.names) == len(y.names) && !slices.ContainsFunc(x.names, func(name string) bool {
		other := y.Get(name)
		return other == nil || !Equal(t, x.Get(name), other)
	})
}

// Contains reports whether x in container.
func Contains(t *Thread, container, x Value) bool {
	switch container := container.(type) {
	case Container:
		return container.Contains(t, x)
	case Sequence:
		return Index(t, container, x, 0) >= 0
	}
	Raise("the right side of in must be a list or a collection, not %s", Describe(container))
	return false
}

var hashSeed = maphash.MakeSeed()

// Hash returns a number on which equal values agree. It differs between processes.
func Hash(t *Thread, v Value) uint64 {
	mix := func(hash, part uint64) uint64 { return (hash ^ hash>>29 + part) * 0x9e3779b97f4a7c15 }
	var hash uint64
	switch v := v.(type) {
	case Int:
		return uint64(v)
	case Char:
		return uint64(v)
	case Float:
		return math.Float64bits(float64(v) + 0)
	case BigInt:
		for _, word := range v.n.Bits() {
			hash = mix(hash, uint64(word))
		}
	case *Perm:
		for _, image := range v.p[:v.p.Degree()] {
			hash = mix(hash, uint64(image)+1)
		}
	case Sequence:
		t.Descend()
		// The start of a very long list is enough, and keeps a huge range cheap.
		for i, n := 0, v.Len(); i < min(n, 1<<16); i++ {
			t.Poll()
			hash = mix(hash, Hash(t, v.At(t, i))+1)
		}
		t.Ascend()
	case *Record:
		t.Descend()
		for _, name := range v.names {
			hash += mix(maphash.String(hashSeed, name), Hash(t, v.Get(name)))
		}
		t.Ascend()
	case Hasher:
		return v.Hash(t)
	default:
		// Numbers have one normal form, and so one text.
		if family, ordered := familyOf(v); ordered && family <= FamilyFFE {
			return maphash.String(hashSeed, Text(t, v))
		}
	}
	return hash
}
