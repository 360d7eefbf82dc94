// The irreducible characters of a large group, as the vectors of norm 1 in the
// lattice of generalised characters (Unger, "Computing the character table of a
// finite group", J. Symbolic Comput. 41, 2006). The lattice is fed with what costs
// no group computation, namely permutation characters and products and powers of what is
// known, and with characters induced from elementary subgroups, but only for the primes
// that still divide its determinant. Whatever reduction leaves is split by class sums.

package irreducible

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/work"
)

// With few classes, reducing long vectors is cheaper than finding Sylow subgroups.
const fewClasses = 48

// A search is the state of Unger's method.
type search struct {
	*space
	known *irreducibles
	open  []*lattice // those with irreducibles still to find
	// saturated holds the primes that do not divide the index of the lattice.
	saturated map[int]bool

	factors []factor
	kernel  []bool // the classes in the kernel of every factor
	leaders int    // how many leaders have been raised to powers
}

func newSearch(ctx context.Context, s *space, task *work.Task) (*search, error) {
	sectors, separators, err := s.sectors(ctx)
	if err != nil {
		return nil, err
	}
	known := &irreducibles{
		space: s, seen: functionSet{}, galois: s.galoisAction(), task: task,
		separators: separators, lattices: map[uint64]*lattice{},
	}
	u := &search{space: s, known: known, saturated: map[int]bool{}}
	for _, in := range sectors {
		l := newLattice(known, in)
		u.open, known.lattices[s.centralKey(in.regular, separators)] = append(u.open, l), l
	}
	return u, nil
}

// inducedCharacters returns the irreducible characters of any group.
func inducedCharacters(ctx context.Context, s *space) ([]function, error) {
	task := work.Start(ctx, "finding irreducible characters", int64(s.count))
	defer task.Finish()
	u, err := newSearch(ctx, s, task)
	if err != nil {
		return nil, err
	}
	for _, stage := range []func(context.Context) error{u.addLinear, u.addIsolated, u.addPermutationCharacters, u.addInduced, u.reduceDeeply} {
		if err := stage(ctx); err != nil {
			return nil, err
		}
		if u.known.complete() {
			return u.known.rows, nil
		}
	}
	return splitCharacters(ctx, s, u.known.rows)
}

// addLinear inflates the characters of G/G'.
func (u *search) addLinear(ctx context.Context) error {
	characters, err := u.linearCharacters(ctx)
	if err != nil {
		return err
	}
	known := u.known
	known.add(slices.Repeat(function{1}, u.count))
	for _, lambda := range characters {
		if known.seen.has(lambda) {
			continue
		}
		if err := ctx.Err(); err != nil {
			return err
		}
		known.linear = append(known.linear, lambda)
		for i := 0; i < len(known.rows); i++ {
			known.record(u.product(known.rows[i], lambda))
		}
	}
	return nil
}

// addIsolated records the irreducibles that are alone in their sectors.
func (u *search) addIsolated(ctx context.Context) error {
	for _, l := range u.open {
		if err := ctx.Err(); err != nil {
			return err
		}
		if l.sector.dimension == 1 && !l.isFinished() {
			u.known.add(u.irreducible(l.sector.regular))
		}
	}
	return u.settle(ctx)
}

func (u *search) addPermutationCharacters(ctx context.Context) error {
	characters, err := u.permutationCharacters(ctx)
	if err != nil {
		return err
	}
	for _, pi := range characters {
		characters = append(characters, u.powerOperations(pi)...)
	}
	if err := u.offer(ctx, characters); err != nil {
		return err
	}
	return u.addProducts(ctx)
}

func (u *search) addInduced(ctx context.Context) error {
	subgroups := u.elementarySubgroups()
	narrow := !slices.ContainsFunc(u.open, func(l *lattice) bool { return l.sector.dimension-len(l.found) > fewClasses })
	// Large subgroups give short vectors, but the very large ones have slow tables.
	delay := func(h elementary) float64 {
		switch {
		case h.prime == 0 && narrow:
			return -1
		case h.prime != 0 && h.size > float64(max(2048, u.count*u.count)):
			return h.size
		}
		return 0
	}
	slices.SortStableFunc(subgroups, func(a, b elementary) int { return cmp.Compare(delay(a), delay(b)) })
	for len(subgroups) > 0 {
		h := subgroups[0]
		subgroups = subgroups[1:]
		// The norm of an induced irreducible is at most the index.
		if u.known.complete() || u.size/h.size >= maxNorm {
			continue
		}
		if needed, err := u.needs(ctx, h.prime); err != nil {
			return err
		} else if !needed {
			continue
		}
		characters, err := u.induced(ctx, &h)
		if memory := new(work.MemoryError); errors.As(err, &memory) {
			continue // the other subgroups, or class sums, may do without it
		} else if err != nil {
			return err
		}
		if h.sylow != nil && h.sylow.count > h.sample {
			h.sample *= 4
			subgroups = append(subgroups, h)
		}
		if err := u.offer(ctx, characters); err != nil {
			return err
		}
		if err := u.addProducts(ctx); err != nil {
			return err
		}
	}
	return nil
}

// needs reports whether the elementary subgroups for a prime can enlarge a lattice.
func (u *search) needs(ctx context.Context, prime int) (bool, error) {
	if prime == 0 || slices.ContainsFunc(u.open, func(l *lattice) bool { return !l.hasFullRank() }) {
		return true, nil
	}
	if u.saturated[prime] {
		return false, nil
	}
	for _, l := range u.open {
		if deficient, err := l.isDeficientAt(ctx, prime); deficient || err != nil {
			return deficient, err
		}
	}
	u.saturated[prime] = true
	return false, nil
}

func (u *search) reduceDeeply(ctx context.Context) error {
	for _, l := range u.open {
		l.deep = true
		if err := l.reduce(ctx, 0); err != nil {
			return err
		}
	}
	return u.settle(ctx)
}

// settle lets each lattice catch up with the irreducibles that the others have found.
func (u *search) settle(ctx context.Context) error {
	for before := -1; before < len(u.known.rows); {
		before = len(u.known.rows)
		for _, l := range u.open {
			if err := l.reduce(ctx, len(l.basis)); err != nil {
				return err
			}
		}
	}
	u.open = slices.DeleteFunc(u.open, (*lattice).isFinished)
	return nil
}

// offer adds generalised characters with norms below maxNorm to the lattices.
func (u *search) offer(ctx context.Context, characters []function) error {
	forms := make([]form, len(characters))
	for i, f := range characters {
		if err := ctx.Err(); err != nil {
			return err
		}
		forms[i] = u.form(f)
	}
	for _, l := range u.open {
		if err := l.offer(ctx, characters, forms); err != nil {
			return err
		}
	}
	return u.settle(ctx)
}
