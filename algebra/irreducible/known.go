package irreducible

import (
	"slices"

	"github.com/burnside-kernel/burnside/algebra/work"
)

// irreducibles are the irreducible characters found so far. They are closed under
// Galois conjugation and multiplication by linear characters.
type irreducibles struct {
	*space
	rows    []function
	leaders []function // one from each orbit
	seen    functionSet
	galois  [][]int32  // permutations of the classes that generate the Galois action
	linear  []function // generators of the group of linear characters
	task    *work.Task

	separators []int32             // the classes whose sums define the sectors
	lattices   map[uint64]*lattice // by centralKey
}

func (k *irreducibles) complete() bool { return len(k.rows) == k.count }

// add records a copy of a generalised character of norm 1, with its orbit.
func (k *irreducibles) add(f function) {
	f = slices.Clone(f)
	if k.Symmetric(f[0]) < 0 {
		scale(k.Field, f, k.Neg(1))
	}
	start := len(k.rows)
	if k.record(f); len(k.rows) > start {
		k.leaders = append(k.leaders, f)
	}
	for i := start; i < len(k.rows); i++ {
		for _, classes := range k.galois {
			k.record(k.rows[i].composed(classes))
		}
		for _, linear := range k.linear {
			k.record(k.product(k.rows[i], linear))
		}
	}
}

func (k *irreducibles) record(f function) {
	if k.seen.add(f) {
		l := k.lattices[k.centralKey(f, k.separators)]
		k.rows, l.found = append(k.rows, f), append(l.found, f)
		k.task.Add(1)
	}
}
