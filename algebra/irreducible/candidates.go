package irreducible

import (
	"cmp"
	"context"
	"math"
	"slices"
)

// A candidate is a generalised character on its way into a lattice. It stands for its
// component in the sector without the known irreducibles. Most turn out to be in the
// lattice already, so the values of that are computed last.
type candidate struct {
	whole  function
	form   form
	norm   int64
	peeled int // how many of the lattice's irreducibles the norm leaves out
}

// offer adds generalised characters, given with their forms, the shortest first.
func (l *lattice) offer(ctx context.Context, characters []function, forms []form) error {
	if err := l.reduce(ctx, len(l.basis)); err != nil || l.isFinished() {
		return err
	}
	candidates := make([]candidate, len(characters))
	err := forEach(ctx, len(characters), l.count*l.sector.dimension/2, func(_ context.Context, _, i int) error {
		if !l.contains(forms[i]) {
			candidates[i] = candidate{whole: characters[i], form: forms[i], norm: l.normIn(l.sector, characters[i], forms[i])}
			l.discount(&candidates[i])
		}
		return nil
	})
	if err != nil {
		return err
	}
	candidates = slices.DeleteFunc(candidates, func(c candidate) bool { return c.norm == 0 })
	slices.SortStableFunc(candidates, func(a, b candidate) int { return cmp.Compare(a.norm, b.norm) })
	for _, c := range candidates {
		if err := ctx.Err(); err != nil || l.isFinished() {
			return err
		}
		if l.discount(&c); c.norm > 0 && !l.contains(c.form) {
			if err := l.insert(ctx, c); err != nil {
				return err
			}
		}
	}
	return nil
}

// discount takes the known irreducibles out of the norm of a candidate.
func (l *lattice) discount(c *candidate) {
	for ; c.peeled < len(l.found) && c.norm > 0; c.peeled++ {
		multiple := c.form.at(l.found[c.peeled])
		c.norm -= multiple * multiple
	}
}

// values returns the function that a candidate stands for.
func (l *lattice) values(c candidate) function {
	values := l.component(l.sector, c.whole, c.form)
	for _, chi := range l.found {
		if multiple := c.form.at(chi); multiple != 0 {
			l.addMultiple(values, chi, -multiple)
		}
	}
	return values
}

// insert adds a candidate to the basis, and reduces that.
func (l *lattice) insert(ctx context.Context, c candidate) error {
	v, at := l.newVector(), len(l.basis)
	v.gram[v.slot] = c.norm
	for _, b := range l.basis {
		product := c.form.at(b.values)
		v.gram[b.slot], b.gram[v.slot] = product, product
	}
	if l.basis = append(l.basis, v); !l.sizeReduce(at) || v.gram[v.slot] == 0 {
		l.remove(at)
		return nil
	}
	v.values = l.values(c)
	l.commit(v)
	return l.reduce(ctx, at)
}

// contains reports whether the lattice has full rank and holds the projection of a
// generalised character, by solving for its coordinates and checking them.
func (l *lattice) contains(w form) bool {
	if !l.hasFullRank() {
		return false
	}
	n := len(l.basis)
	products, x := make([]int64, n), make([]float64, n)
	for j, b := range l.basis {
		products[j] = w.at(b.values)
		x[j] = float64(products[j]) - floatDot(b.mu[:j], x)
	}
	for j := range x {
		x[j] /= l.lengths[j]
	}
	for j := n - 1; j >= 0; j-- {
		multiple, b := math.Round(x[j]), l.basis[j]
		if math.Abs(x[j]-multiple) > 0.01 {
			return false
		}
		if multiple != 0 {
			for i, mu := range b.mu[:j] {
				x[i] -= multiple * mu
			}
			for i, other := range l.basis {
				products[i] -= int64(multiple) * b.gram[other.slot]
			}
		}
	}
	return !slices.ContainsFunc(products, func(p int64) bool { return p != 0 })
}
