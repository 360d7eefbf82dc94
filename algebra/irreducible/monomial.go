// The irreducible representations of a supersolvable group, as monomial matrices,
// term by term along a chief series (Baum and Clausen, "Computing irreducible
// representations of supersolvable groups", Math. Comp. 63, 1994).
//
// For each irreducible F of G_i and each later generator h we know the irreducible
// F' and the matrix X with F(h x h^-1) = X F'(x) X^-1. Let g be the next generator,
// of order p modulo G_i. If g fixes F, the p multiples D(g) of X with
// D(g)^p = F(g^p) extend F. Otherwise its orbit adds up to one irreducible, on
// whose blocks g acts by the X. All entries are e-th roots of unity for the
// exponent e of G, and are held as exponents.

package irreducible

import (
	"context"

	"github.com/burnside-kernel/burnside/algebra/work"
)

// maxMonomialExponent keeps the table of roots of unity small.
const maxMonomialExponent = 1 << 24

// An entry is the one nonzero entry in a row of a monomial matrix.
type entry struct{ column, exponent int32 }

// A monomialRep is an irreducible representation of a term of the series.
type monomialRep struct {
	degree       int32
	matrices     []entry // of the term's generators, one after another
	conjugates   []int32 // F' for each later generator
	intertwiners []entry // X for each later generator, one after another
}

func (r *monomialRep) intertwiner(later int) []entry {
	return r.intertwiners[later*int(r.degree):][:r.degree]
}

// roots does arithmetic on the exponents of roots of unity of one order.
type roots int32

func (e roots) add(a, b int32) int32 {
	sum := a + b - int32(e)
	return sum + int32(e)&(sum>>31)
}

func (e roots) sub(a, b int32) int32 {
	difference := a - b
	return difference + int32(e)&(difference>>31)
}

// times returns a row of a product, from that row of the left factor.
func (e roots) times(row entry, matrix []entry) entry {
	next := matrix[row.column]
	return entry{next.column, e.add(row.exponent, next.exponent)}
}

// row returns one row of the matrix of a word.
func (e roots) row(r *monomialRep, w word, row int32) entry {
	at := entry{column: row}
	for _, gen := range w {
		at = e.times(at, r.matrices[gen*r.degree:])
	}
	return at
}

// An ascent is the step from the irreducibles of one term to those of the next.
type ascent struct {
	roots
	p          int32
	gen        int32
	power      word   // g^p
	conjugates []word // h g h^-1 for each later h
	lower      []monomialRep
	upper      []monomialRep
	above      []int32 // for each lower one, the first upper one that contains it
	block      []int32 // and its place in there
}

// monomialReps returns the irreducible representations of the whole group.
func monomialReps(ctx context.Context, chief *series, e roots) ([]monomialRep, error) {
	n := len(chief.gens)
	reps := []monomialRep{{degree: 1, conjugates: make([]int32, n), intertwiners: make([]entry, n)}}
	for i, g := range chief.gens {
		a := ascent{roots: e, p: int32(chief.primes[i]), gen: int32(i), lower: reps}
		a.power = chief.word(g.Pow(chief.primes[i]))
		for j := i + 1; j < n; j++ {
			a.conjugates = append(a.conjugates, chief.word(chief.gens[j], g, chief.inverses[j]))
		}
		if err := a.run(ctx); err != nil {
			return nil, err
		}
		reps = a.upper
	}
	return reps, nil
}

func (a *ascent) run(ctx context.Context) error {
	a.above, a.block = make([]int32, len(a.lower)), make([]int32, len(a.lower))
	var orbits [][]int32
	members := make([]int32, 0, len(a.lower))
	seen := make([]bool, len(a.lower))
	count, rows := 0, 0
	for first := range a.lower {
		start := len(members)
		for f := int32(first); !seen[f]; f = a.lower[f].conjugates[0] {
			seen[f], a.above[f], a.block[f] = true, int32(count), int32(len(members)-start)
			members = append(members, f)
		}
		if orbit := members[start:]; len(orbit) > 0 {
			orbits = append(orbits, orbit)
			count += int(a.p) / len(orbit)
			rows += int(a.p * a.lower[first].degree)
		}
	}
	gens, later := int(a.gen)+1, len(a.conjugates)
	if err := work.Reserve(ctx, "the irreducible representations", 8*float64(rows)*float64(gens+later)); err != nil {
		return err
	}
	a.upper = make([]monomialRep, count)
	matrices, conjugates := make([]entry, rows*gens), make([]int32, count*later)
	for _, orbit := range orbits {
		degree := int(a.lower[orbit[0]].degree) * len(orbit)
		for t := range int(a.p) / len(orbit) {
			a.upper[int(a.above[orbit[0]])+t] = monomialRep{
				degree: int32(degree), matrices: matrices[:degree*gens], conjugates: conjugates[:later],
			}
			matrices, conjugates = matrices[degree*gens:], conjugates[later:]
		}
	}
	// The intertwiners need the matrices of all the conjugates.
	for _, phase := range [][2]func([]int32){{a.extend, a.induce}, {a.matchExtensions, a.matchInduced}} {
		for _, orbit := range orbits {
			if err := ctx.Err(); err != nil {
				return err
			}
			phase[min(len(orbit)-1, 1)](orbit)
		}
	}
	return nil
}

// step is the exponent of a primitive p-th root of unity.
func (a *ascent) step() int32 { return int32(a.roots) / a.p }

func (a *ascent) extend(orbit []int32) {
	f := &a.lower[orbit[0]]
	x := f.intertwiner(0)
	var power entry
	for range a.p {
		power = a.times(power, x)
	}
	scalar := a.sub(a.row(f, a.power, 0).exponent, power.exponent) / a.p
	for t := range a.p {
		d := &a.upper[a.above[orbit[0]]+t]
		matrix := d.matrices[copy(d.matrices, f.matrices):]
		for row, at := range x {
			matrix[row] = entry{at.column, a.add(at.exponent, scalar+t*a.step())}
		}
		d.intertwiners = f.intertwiners[f.degree:]
	}
}

func (a *ascent) induce(orbit []int32) {
	d, first := &a.upper[a.above[orbit[0]]], &a.lower[orbit[0]]
	size := first.degree
	for t, f := range orbit {
		offset := int32(t) * size
		for gen := range a.gen {
			shift(d.matrices[gen*d.degree+offset:], a.lower[f].matrices[gen*size:][:size], offset)
		}
		shift(d.matrices[a.gen*d.degree+offset:], a.lower[f].intertwiner(0), offset+size)
	}
	// The last block is the one that makes the p-th power right.
	matrix := d.matrices[a.gen*d.degree:]
	for row := range size {
		at := entry{column: row}
		for range a.p - 1 {
			at = a.times(at, matrix)
		}
		want := a.row(first, a.power, row)
		matrix[at.column] = entry{want.column, a.sub(want.exponent, at.exponent)}
	}
}

// shift copies the rows of a block, moved to the right.
func shift(target, block []entry, offset int32) {
	for row, at := range block {
		target[row] = entry{at.column + offset, at.exponent}
	}
}

// mismatch returns the exponent by which a row of D(w) X exceeds that of X D'(g),
// and the column of that row of D(w).
func (a *ascent) mismatch(d, conjugate *monomialRep, w word, x []entry, row int32) (exponent, column int32) {
	at := a.row(d, w, row)
	right := a.times(x[row], conjugate.matrices[a.gen*d.degree:])
	return a.sub(a.times(at, x).exponent, right.exponent), at.column
}

// matchExtensions finds which extension of F' is conjugate to each extension of F.
func (a *ascent) matchExtensions(orbit []int32) {
	f := &a.lower[orbit[0]]
	extensions := a.upper[a.above[orbit[0]]:][:a.p]
	for later, w := range a.conjugates {
		first := a.above[f.conjugates[later+1]]
		exponent, _ := a.mismatch(&extensions[0], &a.upper[first], w, f.intertwiner(later+1), 0)
		var uses int32
		for _, gen := range w {
			if gen == a.gen {
				uses++
			}
		}
		which := exponent / a.step()
		for t := range extensions {
			extensions[t].conjugates[later] = first + which
			which = (which + uses) % a.p
		}
	}
}

// matchInduced assembles each intertwiner from those of the blocks, and scales
// the blocks so that it also intertwines g.
func (a *ascent) matchInduced(orbit []int32) {
	d := &a.upper[a.above[orbit[0]]]
	size := d.degree / a.p
	d.intertwiners = make([]entry, len(a.conjugates)*int(d.degree))
	for later, w := range a.conjugates {
		x := d.intertwiner(later)
		for t, f := range orbit {
			conjugate := a.lower[f].conjugates[later+1]
			d.conjugates[later] = a.above[conjugate]
			shift(x[int32(t)*size:], a.lower[f].intertwiner(later+1), a.block[conjugate]*size)
		}
		var start int32
		for range a.p - 1 {
			exponent, column := a.mismatch(d, &a.upper[d.conjugates[later]], w, x, start)
			start = column - column%size
			for row := start; row < start+size; row++ {
				x[row].exponent = a.sub(x[row].exponent, exponent)
			}
		}
	}
}
