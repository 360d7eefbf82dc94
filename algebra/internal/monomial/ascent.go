package monomial

// The representations are found term by term along the series (Baum and Clausen,
// "Computing irreducible representations of supersolvable groups", Math. Comp. 63,
// 1994), with the Galois action carried along (Omrani and Shokrollahi, "Computing
// irreducible representations of supersolvable groups over small finite fields",
// TR-96-005, section 2).
//
// A twist of F is x -> F(h x h^-1) for a later generator h, or a Galois conjugate.
// For each irreducible F of a term and each twist we know the irreducible F' and the
// matrix X for which the twist is X F' X^-1. Let g be the next generator, of order
// p modulo the term. If g fixes F, the p multiples D(g) of X with D(g)^p = F(g^p)
// extend F. Otherwise its orbit adds up to one irreducible, on whose blocks g acts
// by the X.

import (
	"context"
	"errors"
	"math"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/work"
)

const (
	bytesPerRep   = 160
	bytesPerEntry = 8
	// orbitsPerJob is enough work to be worth handing to another core.
	orbitsPerJob = 512
)

var errTooMany = errors.New("the degrees of the irreducible representations add up to more than the limit of 2^31")

// A Step holds the relations of a generator g, as words in it and the earlier ones.
type Step struct {
	Prime      int    // the order of g modulo the earlier generators
	Power      Word   // g^Prime
	Conjugates []Word // h g h^-1 for each later generator h
}

// An Irreducible is a representation together with its twists.
type Irreducible struct {
	*Rep
	// Conjugates has the index of F' for each twist.
	Conjugates   []int32
	intertwiners []Entry // X for each twist, one after another
}

// Intertwiner returns the matrix X of a twist.
func (r *Irreducible) Intertwiner(twist int) []Entry {
	return r.intertwiners[twist*int(r.Degree):][:r.Degree]
}

// A twist of D takes the new generator to D(word), with each entry raised to a power.
type twist struct {
	word  Word
	power int32
}

// An ascent is the step from the irreducibles of one term to those of the next.
type ascent struct {
	Roots
	p      int32
	gen    int32
	power  Word
	twists []twist // all but the one by g, which is the first twist in lower
	lower  []Irreducible
	upper  []Irreducible
	above  []int32 // for each lower one, the first upper one that contains it
	block  []int32 // and its place in there
}

// Irreducibles returns the irreducible representations of the whole group, the
// trivial one first, for a multiple e of its exponent. Their twists raise the roots
// of unity to the given units modulo e. The matrices and their order depend
// on the steps alone.
func Irreducibles(ctx context.Context, steps []Step, e Roots, units []int32) ([]Irreducible, error) {
	task := work.Start(ctx, "representations along a chief series", int64(len(steps)))
	defer task.Finish()
	twists := len(steps) + len(units)
	reps := []Irreducible{{&Rep{Degree: 1, Order: 1, gen: -1}, make([]int32, twists), make([]Entry, twists)}}
	for i, step := range steps {
		a := ascent{Roots: e, p: int32(step.Prime), gen: int32(i), power: step.Power, lower: reps}
		a.twists = make([]twist, 0, twists-i-1)
		for _, w := range step.Conjugates {
			a.twists = append(a.twists, twist{w, 1})
		}
		for _, unit := range units {
			a.twists = append(a.twists, twist{Word{{a.gen, 1}}, unit})
		}
		if err := a.run(ctx); err != nil {
			return nil, err
		}
		reps = a.upper
		task.Add(1)
	}
	return reps, nil
}

func (a *ascent) run(ctx context.Context) error {
	orbits, err := a.layOut(ctx)
	if err != nil {
		return err
	}
	// The intertwiners need the matrices of all the conjugates.
	if err := eachOrbit(ctx, orbits, a.extend, a.induce); err != nil {
		return err
	}
	return eachOrbit(ctx, orbits, a.matchExtensions, a.matchInduced)
}

func eachOrbit(ctx context.Context, orbits [][]int32, fixed, moved func(orbit []int32)) error {
	job := func(ctx context.Context, _, i int) error {
		for _, orbit := range orbits[i*orbitsPerJob : min((i+1)*orbitsPerJob, len(orbits))] {
			if err := ctx.Err(); err != nil {
				return err
			}
			if len(orbit) == 1 {
				fixed(orbit)
			} else {
				moved(orbit)
			}
		}
		return nil
	}
	if len(orbits) <= orbitsPerJob {
		return job(ctx, 0, 0)
	}
	return work.For(ctx, (len(orbits)+orbitsPerJob-1)/orbitsPerJob, job)
}

// layOut returns the orbits of g on lower, and makes room for upper.
func (a *ascent) layOut(ctx context.Context) ([][]int32, error) {
	n := len(a.lower)
	a.above, a.block = make([]int32, n), make([]int32, n)
	orbits, members, seen := make([][]int32, 0, n), make([]int32, 0, n), make([]bool, n)
	count, rows, inducedRows := 0, 0, 0
	for first := range a.lower {
		start := len(members)
		for f := int32(first); !seen[f]; f = a.lower[f].Conjugates[0] {
			seen[f], a.above[f], a.block[f] = true, int32(count), int32(len(members)-start)
			members = append(members, f)
		}
		if orbit := members[start:]; len(orbit) > 0 {
			orbits = append(orbits, orbit)
			count += int(a.p) / len(orbit)
			rows += int(a.p) * int(a.lower[first].Degree)
			inducedRows += len(orbit) * int(a.lower[first].Degree)
		}
	}
	if rows > math.MaxInt32 {
		return nil, errTooMany
	}
	twists := len(a.twists)
	bytes := float64(count)*float64(bytesPerRep+4*twists) + bytesPerEntry*float64(inducedRows)*float64(1+twists)
	if err := work.Reserve(ctx, "the list of irreducible representations", bytes); err != nil {
		return nil, err
	}
	a.upper = make([]Irreducible, count)
	reps, parts, conjugates := make([]Rep, count), make([]*Rep, n), make([]int32, count*twists)
	for _, orbit := range orbits {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for t, f := range orbit {
			parts[t] = a.lower[f].Rep
		}
		for t := range int(a.p) / len(orbit) {
			i := int(a.above[orbit[0]]) + t
			reps[i] = Rep{Degree: parts[0].Degree * int32(len(orbit)), Order: parts[0].Order, gen: a.gen, parts: parts[:len(orbit)]}
			a.upper[i] = Irreducible{Rep: &reps[i], Conjugates: conjugates[i*twists:][:twists]}
		}
		parts = parts[len(orbit):]
	}
	return orbits, nil
}

// step is the exponent of a primitive p-th root of unity.
func (a *ascent) step() int32 { return int32(a.Roots) / a.p }

// identity is the intertwiner of all linear characters.
var identity = []Entry{{}}

func (a *ascent) extend(orbit []int32) {
	f := &a.lower[orbit[0]]
	x, power := identity, Entry{}
	if f.Degree > 1 {
		x = slices.Clone(f.Intertwiner(0)) // so that the other intertwiners can be freed
		for range a.p {
			power = a.Times(power, x)
		}
	}
	scalar := a.Sub(a.row(f.Rep, a.power, 0).Exponent, power.Exponent) / a.p
	e := int32(a.Roots)
	for t := range a.p {
		d := &a.upper[a.above[orbit[0]]+t]
		d.matrix, d.scalar = x, scalar+t*a.step()
		d.Order = e / arith.GCD(e/f.Order, d.scalar)
		d.intertwiners = f.intertwiners[f.Degree:]
	}
}

func (a *ascent) induce(orbit []int32) {
	d, first := &a.upper[a.above[orbit[0]]], a.lower[orbit[0]].Rep
	size := first.Degree
	d.matrix = make([]Entry, d.Degree)
	for t, f := range orbit[:a.p-1] {
		offset := int32(t) * size
		shift(d.matrix[offset:], a.lower[f].Intertwiner(0), offset+size)
	}
	// The last block is the one that makes the p-th power right.
	for row, want := range a.Matrix(first, a.power) {
		at := Entry{Column: int32(row)}
		for range a.p - 1 {
			at = a.Times(at, d.matrix)
		}
		d.matrix[at.Column] = Entry{want.Column, a.Sub(want.Exponent, at.Exponent)}
	}
}

// shift copies the rows of a block, moved to the right.
func shift(target, block []Entry, offset int32) {
	for row, at := range block {
		target[row] = Entry{at.Column + offset, at.Exponent}
	}
}

// mismatch returns the exponent by which a row of T X exceeds that of X D'(g), where
// the twist of d takes g to T, and the column of that row of T.
func (a *ascent) mismatch(d, conjugate *Rep, by twist, x []Entry, row int32) (exponent, column int32) {
	at := a.row(d, by.word, row)
	at.Exponent = a.Scale(at.Exponent, by.power)
	right := a.timesPower(x[row], conjugate, 1)
	return a.Sub(a.Times(at, x).Exponent, right.Exponent), at.Column
}

// matchExtensions finds which extension of F' is the twist of each extension of F.
func (a *ascent) matchExtensions(orbit []int32) {
	f := &a.lower[orbit[0]]
	extensions := a.upper[a.above[orbit[0]]:][:a.p]
	modP := Roots(a.p)
	for i, by := range a.twists {
		first := a.above[f.Conjugates[i+1]]
		exponent, _ := a.mismatch(extensions[0].Rep, a.upper[first].Rep, by, f.Intertwiner(i+1), 0)
		var uses int32
		for _, letter := range by.word {
			if letter.Gen == a.gen {
				uses += letter.Power
			}
		}
		which, stride := exponent/a.step(), modP.Scale(uses%a.p, by.power)
		for t := range extensions {
			extensions[t].Conjugates[i] = first + which
			which = modP.Add(which, stride)
		}
	}
}

// matchInduced assembles each intertwiner from those of the blocks, and scales
// the blocks so that it also intertwines g.
func (a *ascent) matchInduced(orbit []int32) {
	d := &a.upper[a.above[orbit[0]]]
	size := d.Degree / a.p
	d.intertwiners = make([]Entry, len(a.twists)*int(d.Degree))
	for i, by := range a.twists {
		x := d.Intertwiner(i)
		for t, f := range orbit {
			conjugate := a.lower[f].Conjugates[i+1]
			d.Conjugates[i] = a.above[conjugate]
			shift(x[int32(t)*size:], a.lower[f].Intertwiner(i+1), a.block[conjugate]*size)
		}
		var start int32
		for range a.p - 1 {
			exponent, column := a.mismatch(d.Rep, a.upper[d.Conjugates[i]].Rep, by, x, start)
			start = column - column%size
			for row := start; row < start+size; row++ {
				x[row].Exponent = a.Sub(x[row].Exponent, exponent)
			}
		}
	}
}
