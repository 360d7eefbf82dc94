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
	known   *irreducibles
	lattice *lattice
	// saturated holds the primes that do not divide the index of the lattice.
	saturated map[int]bool

	factors []factor
	kernel  []bool // the classes in the kernel of every factor
	leaders int    // how many leaders have been raised to powers
}

func inducedCharacters(ctx context.Context, s *space) ([]function, error) {
	task := work.Start(ctx, "finding irreducible characters", int64(s.count))
	defer task.Finish()
	known := &irreducibles{space: s, seen: functionSet{}, galois: s.galoisAction(), task: task}
	u := &search{space: s, known: known, lattice: newLattice(s, known), saturated: map[int]bool{}}
	for _, stage := range []func(context.Context) error{u.addLinear, u.addPermutationCharacters, u.addInduced, u.reduceDeeply} {
		if err := stage(ctx); err != nil {
			return nil, err
		}
		if known.complete() {
			return known.rows, nil
		}
	}
	return splitCharacters(ctx, s, known.rows)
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
		known.linear = append(known.linear, lambda)
		for i := 0; i < len(known.rows); i++ {
			known.record(u.product(known.rows[i], lambda))
		}
	}
	return nil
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
	if u.count <= fewClasses {
		slices.SortStableFunc(subgroups, func(a, b elementary) int { return cmp.Compare(min(a.prime, 1), min(b.prime, 1)) })
	}
	for _, h := range subgroups {
		// The norm of an induced irreducible is at most the index.
		if u.known.complete() || u.size/h.size >= maxNorm {
			continue
		}
		if needed, err := u.needs(ctx, h.prime); err != nil {
			return err
		} else if !needed {
			continue
		}
		characters, err := u.induced(ctx, h)
		if memory := new(work.MemoryError); errors.As(err, &memory) {
			continue // the other subgroups, or class sums, may do without it
		} else if err != nil {
			return err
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

// needs reports whether the elementary subgroups for a prime can enlarge the lattice.
func (u *search) needs(ctx context.Context, prime int) (bool, error) {
	if prime == 0 || !u.lattice.hasFullRank() {
		return true, nil
	}
	if !u.saturated[prime] {
		deficient, err := u.lattice.isDeficientAt(ctx, prime)
		if err != nil {
			return false, err
		}
		u.saturated[prime] = !deficient
	}
	return !u.saturated[prime], nil
}

func (u *search) reduceDeeply(ctx context.Context) error {
	u.lattice.deep = true
	return u.lattice.reduce(ctx, 0)
}

// offer adds generalised characters with norms below maxNorm to the lattice, the
// shortest first, and takes them over.
func (u *search) offer(ctx context.Context, characters []function) error {
	candidates := make([]candidate, len(characters))
	err := forEach(ctx, len(characters), u.count*u.count/2, func(_ context.Context, _, i int) error {
		if !u.known.complete() && !u.lattice.contains(characters[i]) {
			candidates[i] = candidate{values: characters[i], peeled: -1}
			u.known.project(&candidates[i])
		}
		return nil
	})
	if err != nil {
		return err
	}
	candidates = slices.DeleteFunc(candidates, func(c candidate) bool { return c.norm == 0 })
	slices.SortStableFunc(candidates, func(a, b candidate) int { return cmp.Compare(a.norm, b.norm) })
	for _, c := range candidates {
		if err := ctx.Err(); err != nil || u.known.complete() {
			return err
		}
		if u.lattice.contains(c.values) {
			continue
		}
		if u.known.project(&c); c.norm > 0 {
			if err := u.lattice.insert(ctx, c.values, c.norm); err != nil {
				return err
			}
		}
	}
	return nil
}
