package interp

import "unsafe"

// Turning an Int into a Value allocates a word, and in a plain loop that costs
// more than all the rest. So a thread allocates words a slab at a time, and
// points the interface at one of them.

// slabInts is small, since one live integer keeps its whole slab.
const slabInts = 16

type slab struct {
	words *[slabInts]Int
	free  int
}

// interfaceWords is how Go lays out an interface value. TestBoxedIntegersBehave would notice a change.
type interfaceWords struct{ methods, data unsafe.Pointer }

// box returns n as a Value.
func (t *Thread) box(n Int) Value {
	if uint(n) < 256 {
		// The runtime has these ready.
		return n
	}
	if t.slab.free == 0 {
		t.slab = slab{new([slabInts]Int), slabInts}
	}
	t.slab.free--
	word := &t.slab.words[t.slab.free%slabInts]
	*word = n
	var v Value = Int(0)
	(*interfaceWords)(unsafe.Pointer(&v)).data = unsafe.Pointer(word)
	return v
}
