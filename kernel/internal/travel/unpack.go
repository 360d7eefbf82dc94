package travel

import (
	"errors"
	"math/big"
	"runtime"
	"strings"

	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/syntax"
)

// ErrMalformed is raised for bytes that no codec wrote.
var ErrMalformed = errors.New("the stored value is malformed")

type unpacker struct {
	*Codec
	objects []interp.Value  // nil while one is being made
	plain   map[string]bool // the rebuilders whose values are not remembered
}

// Unpack returns the value of a packet or a result, and assigns the global variables that came with it.
func (c *Codec) Unpack(bytes []byte) interp.Value {
	const treeBytesPerByte = 20
	c.thread.Reserve("receiving a value", treeBytesPerByte*float64(len(bytes)))
	var tree fields
	require(interp.Compute(c.thread, len(bytes), func() error { return Decoding.Unmarshal(bytes, &tree) }) == nil && len(tree)%2 == 1)
	u := &unpacker{Codec: c, plain: map[string]bool{}}
	v := u.bound(tree[0])
	for i := 1; i < len(tree); i += 2 {
		c.thread.Globals.Variable(field[string](tree, i)).Set(u.bound(tree[i+1]))
	}
	return v
}

func require(wellFormed bool) {
	if !wellFormed {
		interp.Check(ErrMalformed)
	}
}

// fields are the entries of a CBOR array.
type fields []any

func field[T any](f fields, i int) T {
	require(i < len(f))
	v, ok := f[i].(T)
	require(ok)
	return v
}

func (f fields) within(i int, least, most int64) int64 {
	n := field[int64](f, i)
	require(least <= n && n <= most)
	return n
}

func (f fields) names(i int) []string {
	entries := fields(field[[]any](f, i))
	names := make([]string, len(entries))
	for j := range names {
		names[j] = field[string](entries, j)
	}
	return names
}

// bound unpacks something that must be a value, and not a hole.
func (u *unpacker) bound(tree any) interp.Value {
	require(tree != nil)
	return u.entry(tree)
}

func (u *unpacker) entry(tree any) interp.Value {
	v := u.value(tree)
	_, isCell := v.(*interp.Cell)
	require(!isCell)
	return v
}

func (u *unpacker) value(tree any) interp.Value {
	switch tree := tree.(type) {
	case nil:
		return nil
	case int64:
		return interp.Int(tree)
	case *big.Int:
		return interp.FromBig(tree)
	case float64:
		return interp.Float(tree)
	case bool:
		return interp.FromBool(tree)
	}
	entries, ok := tree.([]any)
	require(ok)
	u.thread.Descend()
	v := u.tagged(entries)
	u.thread.Ascend()
	return v
}

func (u *unpacker) tagged(f fields) interp.Value {
	switch field[string](f, 0) {
	case tagFail:
		return interp.Fail
	case tagFraction:
		require(len(f) == 3)
		numerator, denominator := u.bound(f[1]), u.bound(f[2])
		require(interp.IsInteger(numerator) && interp.IsInteger(denominator))
		return interp.Binary(u.thread, interp.Div, numerator, denominator)
	case tagChar:
		return interp.Char(f.within(1, 0, 255))
	case tagInfinity:
		return interp.Infinity(f.within(1, -1, 1) | 1)
	case tagPerm:
		images := fields(field[[]any](f, 1))
		p := make(perm.Perm, len(images))
		for i := range p {
			p[i] = int32(images.within(i, 0, interp.MaxPoint))
		}
		require(p.IsValid())
		return interp.FromPerm(p)
	case tagBuiltin:
		v := u.thread.Globals.Variable(field[string](f, 1)).Builtin()
		require(v != nil)
		return v
	case tagSeen:
		v := u.objects[f.within(1, 0, int64(len(u.objects)-1))]
		require(v != nil)
		return v
	}
	number := len(u.objects)
	u.objects = append(u.objects, nil)
	v := u.object(f, number)
	u.objects[number] = v
	return v
}

// object makes a numbered value. One that may contain itself is entered under its number before its parts are made.
func (u *unpacker) object(f fields, number int) interp.Value {
	var v interp.Value
	switch f[0] {
	case tagRecipe:
		return u.recipe(f)
	case tagFunction:
		return u.function(f, number)
	case tagVariable:
		require(len(f) == 2)
		cell := &interp.Cell{}
		u.objects[number] = cell
		cell.Value = u.entry(f[1])
		return cell
	case tagString:
		v = interp.NewString(string(field[[]byte](f, 2)))
	case tagRange:
		const bound = 1 << 61
		first, step := f.within(2, -bound, bound), f.within(3, -bound, bound)
		require(step != 0)
		v = interp.NewRange(interp.Int(first), interp.Int(step), int(f.within(4, 0, bound/max(step, -step)+1)))
	case tagList:
		require(len(f) >= 2)
		list := interp.ListOf()
		u.objects[number], v = list, list
		list.Fill(u.entries(f[2:]))
	case tagRecord:
		record, names := interp.NewRecord(), f.names(2)
		require(len(f) == 3+len(names))
		u.objects[number], v = record, record
		record.Fill(names, u.entries(f[3:]))
	default:
		require(false)
	}
	if field[bool](f, 1) {
		interp.Freeze(v)
	}
	return v
}

func (u *unpacker) entries(trees []any) []interp.Value {
	values := interp.MakeItems(u.thread, len(trees))
	for i, tree := range trees {
		u.thread.Poll()
		values[i] = u.entry(tree)
	}
	return values
}

func (u *unpacker) recipe(f fields) interp.Value {
	rebuilder := field[string](f, 1)
	parts := u.entries(f[2:])
	require(u.thread.Globals.Rebuilders[rebuilder] != nil)
	for _, part := range parts {
		require(part != nil)
	}
	if u.plain[rebuilder] {
		return u.rebuilt(rebuilder, parts)
	}
	digest := u.recipeDigest(rebuilder, parts)
	if known := u.lookUp(digest); known != nil {
		return known
	}
	v := u.rebuilt(rebuilder, parts)
	if isRemembered(v) {
		u.known[digest], u.digests[v] = v, digest
	} else {
		u.plain[rebuilder] = true
	}
	return v
}

// rebuilt runs a rebuilder. They rely on the number and shape of the parts that
// their own recipes have, so an index out of range or the like means other parts.
func (u *unpacker) rebuilt(rebuilder string, parts []interp.Value) interp.Value {
	defer func() {
		raised := recover()
		if fault, ok := raised.(runtime.Error); ok {
			interp.Raise("%w: the parts do not make a %s (%w)", ErrMalformed, rebuilder, fault)
		}
		if raised != nil {
			panic(raised)
		}
	}()
	return u.thread.Globals.Rebuilders[rebuilder](u.thread, parts)
}

func (u *unpacker) function(f fields, number int) interp.Value {
	const mostLines = 1 << 24
	// Blank lines put the text where it stood, so that tracebacks give the right line.
	source := &syntax.Source{Name: field[string](f, 2), Text: strings.Repeat("\n", int(f.within(3, 1, mostLines))-1) + field[string](f, 4)}
	literal := syntax.ParseFunction(source, field[bool](f, 6))
	names := f.names(5)
	require(literal != nil && len(f) == 7+len(names))
	cells := make([]*interp.Cell, len(names))
	u.objects[number] = u.thread.Rebuild(field[string](f, 1), source, literal, names, cells)
	for i := range cells {
		cell, ok := u.value(f[7+i]).(*interp.Cell)
		require(ok)
		cells[i] = cell
	}
	return u.objects[number]
}
