// Package interp holds the values of the cell language and evaluates its trees.
//
// A [Value] needs two methods; the optional interfaces in this file give it
// indexing, operators, ordering and so on. The values that have syntax live
// here (integer.go, rational.go, scalar.go, list.go, record.go, function.go),
// and all others in the library. arithmetic.go and compare.go hold the
// operators. A [Thread] is the state of one evaluation; its Run resolves the
// names of a statement (scope.go) and compiles it to closures (compile*.go).
//
// Errors are raised by panic, with [Raise], and become an [*Error] in
// [Thread.Try]. Positions count from 0 in Go and from 1 in cells. A nil Value
// is a hole in a list, an unbound variable, or the result of a procedure.
package interp

import "iter"

// A Value is anything that a cell can compute.
type Value interface {
	// Kind names the sort of value for an error message, with its article: "an integer".
	Kind() string
	// Print writes what GAP's Print would.
	Print(p *Printer)
}

// A Source supplies the entries of a list without holding them as Values.
// If it makes a new list or record on each call of At, that must be frozen,
// or assignments to it would be lost.
type Source interface {
	Len() int
	// At returns the entry at 0 <= i < Len(), or nil for a hole.
	At(t *Thread, i int) Value
}

// A Sequence is a value that behaves as a list: a [*List], or a class function.
type Sequence interface {
	Value
	Source
}

// A Container is a value that can stand on the right of "in".
type Container interface {
	Value
	Contains(t *Thread, x Value) bool
}

// A Collection is a container that loops and list functions can run through: a group, a class, a field.
type Collection interface {
	Container
	// Size returns the number of elements: an integer, or infinity.
	Size(t *Thread) Value
	// Elements yields each element once, in the same order on every run.
	Elements(t *Thread) iter.Seq[Value]
}

// A Sampler is a collection that can pick a uniformly random element, using t.Rand, without listing them.
type Sampler interface {
	Random(t *Thread) Value
}

// An Operand is a value with arithmetic of its own.
//
// What Apply declines is tried in other ways: entry by entry if one side is a
// list; x - y as x + (-1 * y); x / y as x * y^-1; an integer power of an
// [Invertible] by squaring; and x ^ y, for two of the same Go type, as y^-1 * x * y.
type Operand interface {
	Value
	// Apply returns x op y, where the receiver is x or y, or nil to decline.
	Apply(t *Thread, op Op, x, y Value) Value
}

// A Unital value has a multiplicative identity: an element, or a group or field.
type Unital interface {
	One(t *Thread) Value
}

// An Invertible value is an element that can be raised to integer powers.
type Invertible interface {
	Unital
	// Inverse returns Fail if there is none.
	Inverse(t *Thread) Value
}

// An Additive value has a zero.
type Additive interface {
	Zero(t *Thread) Value
}

// A Family says where a value sorts among values of other sorts. The order is GAP's.
type Family int

// The families, in increasing order.
const (
	FamilyRational Family = iota
	FamilyCyclotomic
	familyInfinity
	FamilyFFE
	familyPerm
	familyBool
	familyChar
	familyList
	familyRecord
	familyFloat
	// FamilyOther values can be ordered only among those of the same Go type.
	FamilyOther
)

// An Ordered value can be sorted. Unless it is also an [Equaler], Compare decides equality too.
type Ordered interface {
	Value
	Family() Family
	// Compare returns -1, 0 or 1. The other value has the receiver's Go type.
	Compare(t *Thread, other Value) int
}

// An Equaler decides whether it equals any other value. Without this or
// [Ordered], a value equals only itself.
type Equaler interface {
	Equal(t *Thread, other Value) bool
}

// A Hasher speeds up dictionaries. Equal values must have equal hashes.
type Hasher interface {
	Hash(t *Thread) uint64
}

// A Composite value answers x.name, as a group answers G.1.
type Composite interface {
	// Component returns nil if there is no such component.
	Component(t *Thread, name string) Value
	// Names lists the components, for completion and messages.
	Names() []string
}

// A Portable value, or a list with a Portable source, can travel to a ParList worker and into a checkpoint.
type Portable interface {
	// Recipe returns the name of a declared rebuilder and the values to call it
	// with. Both are stored on disk, so they may never change their meaning; and
	// they must not depend on what has been computed or cached so far.
	Recipe(t *Thread) (rebuilder string, parts []Value)
}

// A Changeable value is a Portable one that cells can change, so that equal ones must stay apart.
type Changeable interface {
	Portable
	Changeable()
}

// A Callable value is a function.
type Callable interface {
	Value
	// Call returns nil for a procedure. It must not keep args, whose memory is reused.
	Call(t *Thread, args []Value) Value
}

// Describe names a value for an error message: "the integer 5", "a list".
func Describe(v Value) string {
	var noun string
	switch v := v.(type) {
	case nil:
		return "nothing"
	case Bool:
		return v.String()
	case Int:
		noun = "the integer "
	case Float:
		noun = "the float "
	case *Rat:
		if v.big != nil {
			return v.Kind()
		}
		noun = "the fraction "
	default:
		return v.Kind()
	}
	return noun + Text(nil, v)
}
