package travel

import (
	"crypto/sha256"
	"slices"

	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/syntax"
)

// A Packet is a value together with the user's global variables that its functions need.
type Packet struct {
	Bytes []byte
	// Digest changes with the value and the variables, and not with comments,
	// layout, or the cell in which a function was written.
	Digest Digest
	// Functions are those in the packet.
	Functions []*interp.Function
}

type packer struct {
	*Codec
	subject    string // what a message calls the value being packed
	forDigest  bool
	abbreviate bool
	seen       map[interp.Value]int
	count      int // of the values that a later "seen" may refer to
	functions  []*interp.Function
}

// Pack returns the packet of a value. If a part cannot travel it raises an error that calls the value subject.
func (c *Codec) Pack(subject string, v interp.Value) Packet {
	bytes, functions := c.pack(subject, v, true, false)
	packet := Packet{Bytes: bytes, Functions: functions}
	if len(functions) > 0 {
		bytes, _ = c.pack(subject, v, true, true)
	}
	packet.Digest = sha256.Sum256(bytes)
	return packet
}

// PackResult returns the bytes of a value without any global variables, which its receiver has already.
func (c *Codec) PackResult(v interp.Value) []byte {
	bytes, _ := c.pack("the result", v, false, false)
	return bytes
}

func (c *Codec) pack(subject string, v interp.Value, withGlobals, forDigest bool) ([]byte, []*interp.Function) {
	p := &packer{Codec: c, subject: subject, forDigest: forDigest, seen: map[interp.Value]int{}}
	tree := []any{p.value(v)}
	var packed []*interp.Global
	// Packing a variable may find more functions.
	for i := 0; withGlobals && i < len(p.functions); i++ {
		for _, global := range p.functions[i].Globals() {
			if global.Value() != nil && !global.IsBuiltin() && !slices.Contains(packed, global) {
				packed, p.subject = append(packed, global), "the variable "+global.Name()
				tree = append(tree, global.Name(), p.value(global.Value()))
			}
		}
	}
	return interp.Must(Encoding.Marshal(tree)), p.functions
}

func (p *packer) array(head []any, values []interp.Value) []any {
	p.thread.Descend()
	p.thread.Reserve("sending "+p.subject, 2*interp.ValueBytes*float64(len(values)))
	head = slices.Grow(head, len(values))
	for _, v := range values {
		p.thread.Poll()
		head = append(head, p.value(v))
	}
	p.thread.Ascend()
	return head
}

func (p *packer) value(v interp.Value) any {
	switch v := v.(type) {
	case nil:
		return nil
	case interp.Int:
		return int64(v)
	case interp.BigInt:
		n, _ := interp.AsBig(v)
		return n
	case *interp.Rat:
		r, _ := interp.AsRat(v)
		return []any{tagFraction, r.Num(), r.Denom()}
	case interp.Float:
		return float64(v)
	case interp.Bool:
		if v == interp.Fail {
			return []any{tagFail}
		}
		return v == interp.True
	case interp.Char:
		return []any{tagChar, int(v)}
	case interp.Infinity:
		return []any{tagInfinity, int(v)}
	case *interp.Perm:
		images := v.Perm()
		return []any{tagPerm, append([]int32{}, images[:images.Degree()]...)}
	case *interp.List, *interp.Record, *interp.Function, *interp.Cell, interp.Portable:
		return p.object(v)
	}
	return p.builtin(v)
}

// object packs a value that is numbered, so that it can be referred to if it comes again.
func (p *packer) object(v interp.Value) any {
	recipe := portable(v)
	if recipe != nil && isRemembered(v) {
		if digest := p.remember(v); p.abbreviate {
			return digest[:]
		}
	}
	if hasIdentity(v) {
		if number, again := p.seen[v]; again {
			return []any{tagSeen, number}
		}
		p.seen[v] = p.count
	}
	p.count++
	if recipe != nil {
		rebuilder, parts := recipe.Recipe(p.thread)
		return p.array([]any{tagRecipe, rebuilder}, parts)
	}
	switch v := v.(type) {
	case *interp.List:
		return p.list(v)
	case *interp.Record:
		values := make([]interp.Value, len(v.Names()))
		for i, name := range v.Names() {
			values[i] = v.Get(name)
		}
		return p.array([]any{tagRecord, v.IsFrozen(), append([]string{}, v.Names()...)}, values)
	case *interp.Cell:
		return p.array([]any{tagVariable}, []interp.Value{v.Value})
	}
	return p.function(v.(*interp.Function))
}

func (p *packer) list(l *interp.List) any {
	if r := interp.AsRange(l); r != nil {
		return []any{tagRange, l.IsFrozen(), int64(r.First), int64(r.Step), r.Length}
	}
	if text, ok := interp.AsString(l); ok && interp.IsText(l) {
		return []any{tagString, l.IsFrozen(), append([]byte{}, text...)}
	}
	return p.array([]any{tagList, l.IsFrozen()}, interp.Items(p.thread, l))
}

func (p *packer) function(f *interp.Function) any {
	p.functions = append(p.functions, f)
	source, literal := f.Definition()
	names, cells := f.Captured()
	tree := []any{tagFunction, f.Name(), source.Name, source.Line(literal.Extent()), source.Slice(literal.Extent()), append([]string{}, names...), literal.Pasted}
	if p.forDigest {
		tree = []any{tagFunction, syntax.Format(literal), tree[5]}
	}
	subject := p.subject
	for i, cell := range cells {
		p.subject = "the variable " + names[i]
		tree = append(tree, p.value(cell))
	}
	p.subject = subject
	return tree
}

func (p *packer) builtin(v interp.Value) any {
	globals := p.thread.Globals
	isNamed := func(name string) bool {
		builtin := globals.Variable(name).Builtin()
		return builtin != nil && interp.Identical(builtin, v)
	}
	if named, ok := v.(interface{ Name() string }); ok && isNamed(named.Name()) {
		return []any{tagBuiltin, named.Name()}
	}
	names := globals.Names()
	i := slices.IndexFunc(names, isNamed)
	if i < 0 {
		interp.Raise("%s holds %s, which cannot travel between processes", p.subject, v.Kind())
	}
	return []any{tagBuiltin, names[i]}
}
