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
		k.rows = append(k.rows, f)
		k.task.Add(1)
	}
}

// A candidate is a generalised character on its way into the lattice.
type candidate struct {
	values function
	norm   int64
	peeled int // the irreducibles that it is orthogonal to, or -1 before the norm is known
}

// project subtracts the known irreducible constituents of a candidate.
func (k *irreducibles) project(c *candidate) {
	if c.peeled == len(k.rows) {
		return
	}
	form := k.form(c.values)
	if c.peeled < 0 {
		c.norm, c.peeled = form.at(c.values), 0
	}
	for ; c.peeled < len(k.rows) && c.norm > 0; c.peeled++ {
		if multiple := form.at(k.rows[c.peeled]); multiple != 0 {
			k.addMultiple(c.values, k.rows[c.peeled], -multiple)
			c.norm -= multiple * multiple
		}
	}
}
