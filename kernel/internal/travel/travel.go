// Package travel turns values into bytes and back, exactly, for worker processes and checkpoints.
//
// The bytes are CBOR, laid out as docs/sweeps.md describes. Lists, records,
// functions and captured variables keep their identity within one packet, so
// shared and cyclic structures arrive as they left.
package travel

import (
	"crypto/sha256"
	"math"
	"reflect"

	"github.com/fxamacker/cbor/v2"

	"github.com/burnside-kernel/burnside/kernel/internal/interp"
)

// The first entry of an array says what it stands for. Checkpoints hold these words.
const (
	tagFail     = "fail"
	tagFraction = "fraction"
	tagChar     = "char"
	tagInfinity = "infinity"
	tagPerm     = "perm"
	tagList     = "list"
	tagString   = "string"
	tagRange    = "range"
	tagRecord   = "record"
	tagBuiltin  = "builtin"
	tagFunction = "function"
	tagVariable = "variable"
	tagRecipe   = "recipe"
	tagSeen     = "seen"
)

// A Digest is a SHA-256 sum.
type Digest = [sha256.Size]byte

var (
	// Encoding is deterministic CBOR.
	Encoding = interp.Must(cbor.EncOptions{Sort: cbor.SortCoreDeterministic, BigIntConvert: cbor.BigIntConvertShortest}.EncMode())
	// Decoding reads CBOR of any length, and names that are not UTF-8.
	Decoding = interp.Must(cbor.DecOptions{
		MaxNestedLevels: 3 * interp.MaxValueDepth, MaxArrayElements: math.MaxInt32, MaxMapPairs: math.MaxInt32,
		IntDec: cbor.IntDecConvertSignedOrBigInt, BigIntDec: cbor.BigIntDecodePointer, UTF8: cbor.UTF8DecodeInvalid,
	}.DecMode())
)

// A Codec packs and unpacks values for one thread.
//
// It remembers the groups, tables and other such values that pass through it.
// When the same recipe arrives again it hands out the value that it knows, so
// that an element of G which comes back from a worker is an element of G itself.
type Codec struct {
	thread  *interp.Thread
	outer   *Codec
	known   map[Digest]interp.Value
	digests map[interp.Value]Digest
}

// NewCodec returns a codec that knows no values.
func NewCodec(t *interp.Thread) *Codec {
	return &Codec{thread: t, known: map[Digest]interp.Value{}, digests: map[interp.Value]Digest{}}
}

// Inner returns a codec that knows what c does, and whose own memories go with it.
func (c *Codec) Inner() *Codec {
	inner := NewCodec(c.thread)
	inner.outer = c
	return inner
}

func (c *Codec) lookUp(digest Digest) interp.Value {
	for ; c != nil; c = c.outer {
		if v := c.known[digest]; v != nil {
			return v
		}
	}
	return nil
}

// portable returns what has the recipe of v, or nil.
func portable(v interp.Value) interp.Portable {
	if l, ok := v.(*interp.List); ok {
		p, _ := l.Source().(interp.Portable)
		return p
	}
	p, _ := v.(interp.Portable)
	return p
}

func hasIdentity(v interp.Value) bool { return reflect.TypeOf(v).Kind() == reflect.Pointer }

// isRemembered reports whether one copy of a portable value may serve for all, and is worth finding.
func isRemembered(v interp.Value) bool {
	_, isChangeable := v.(interp.Changeable)
	number, isOrdered := v.(interp.Ordered)
	return hasIdentity(v) && !isChangeable && !interp.IsMutable(v) && (!isOrdered || number.Family() > interp.FamilyFFE)
}

// recipeDigest identifies a recipe. Remembered values among the parts count by their own digests.
func (c *Codec) recipeDigest(rebuilder string, parts []interp.Value) Digest {
	p := &packer{Codec: c, forDigest: true, abbreviate: true, seen: map[interp.Value]int{}}
	return sha256.Sum256(interp.Must(Encoding.Marshal(p.array([]any{rebuilder}, parts))))
}

func (c *Codec) remember(v interp.Value) Digest {
	digest, found := c.digests[v]
	if !found {
		digest = c.recipeDigest(portable(v).Recipe(c.thread))
		if c.digests[v] = digest; c.lookUp(digest) == nil {
			c.known[digest] = v
		}
	}
	return digest
}
