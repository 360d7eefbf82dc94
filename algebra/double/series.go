package double

// Let z be the central element of C_k wr S_a that has a cycles of length k. In an m-th root
// of z the cycles of blocks have their lengths in
//
//	L = {l : l divides m, and m/l is prime to k},
//
// each with the one cycle product c that has c m/l = 1 mod k. In the sum of a character
// (lambda_0, ..., lambda_(k-1)) over the roots, the roots of unity are then a common factor, and
//
//	beta = prod over j of B(lambda_j),    B(lambda) = k^|lambda| H(lambda) r(lambda)^2,
//	sum of r(lambda) s_lambda = exp(sum over l in L of p_l / (k l)),
//
// with H the product of the hook lengths. This file finds r by adding rim hooks, and the class
// function b = sum of B(lambda) chi_lambda of S_a by removing them. For k = 1, b is gamma.
// The derivation is in docs/mathematics/doubles.md.

import (
	"context"
	"fmt"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/internal/modp"
	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// A hook leads from the rank of a partition to that of what is left without it.
type hook struct{ whole, rest int32 }

// shapes describes the partitions of one size.
type shapes struct {
	even, odd    [][]hook   // by length, and by the parity of the leg
	hookProducts [][]uint64 // by prime and rank
	degrees      [][]uint64
	smaller      []*shapes // by size, up to this one
}

func (e *engine) shapes(ctx context.Context, size int) (*shapes, error) {
	type key int
	return group.Memo(ctx, e.memo, key(size), func() (*shapes, error) {
		s := &shapes{even: make([][]hook, size+1), odd: make([][]hook, size+1)}
		if size > 0 {
			below, err := e.shapes(ctx, size-1)
			if err != nil {
				return nil, err
			}
			s.smaller = slices.Clone(below.smaller)
		}
		s.smaller = append(s.smaller, s)
		err := work.For(ctx, size, func(ctx context.Context, _, i int) error { return s.listHooks(ctx, size, i+1) })
		if err != nil {
			return nil, err
		}
		for prime, f := range e.fields {
			s.addDegrees(f, prime)
		}
		return s, nil
	})
}

func (s *shapes) listHooks(ctx context.Context, size, length int) error {
	for rank, shape := range partition.Each(size) {
		if err := ctx.Err(); err != nil {
			return err
		}
		for rest, sign := range shape.RimHooks(length) {
			list := &s.even[length]
			if sign < 0 {
				list = &s.odd[length]
			}
			*list = append(*list, hook{int32(rank), int32(rest.Rank())})
		}
	}
	return nil
}

// addDegrees uses the branching rule, and one inversion for all the hook products size! / degree.
func (s *shapes) addDegrees(f modp.Field, prime int) {
	size := len(s.smaller) - 1
	degrees := make([]uint64, partition.Number(size))
	if size == 0 {
		degrees[0] = 1
	} else {
		s.addHooks(f, 1, degrees, s.smaller[size-1].degrees[prime])
	}
	products, running := make([]uint64, len(degrees)), uint64(1)
	for i, degree := range degrees {
		products[i], running = running, f.Mul(running, degree)
	}
	running = f.Mul(f.Inverse(running), f.FromBig(arith.Factorial(size)))
	for i, degree := range slices.Backward(degrees) {
		products[i], running = f.Mul(products[i], running), f.Mul(running, degree)
	}
	s.degrees, s.hookProducts = append(s.degrees, degrees), append(s.hookProducts, products)
}

// addHooks adds p_length times rest to whole, in the Schur basis.
func (s *shapes) addHooks(f modp.Field, length int, whole, rest []uint64) {
	p := f.P
	for _, h := range s.even[length] {
		whole[h.whole] = normalized(whole[h.whole]+rest[h.rest]-p, p)
	}
	for _, h := range s.odd[length] {
		whole[h.whole] = normalized(whole[h.whole]-rest[h.rest], p)
	}
}

// removeHooks sets rest to the image of whole under the adjoint of addHooks.
func (s *shapes) removeHooks(f modp.Field, length int, whole, rest []uint64) {
	clear(rest)
	p := f.P
	for _, h := range s.even[length] {
		rest[h.rest] = normalized(rest[h.rest]+whole[h.whole]-p, p)
	}
	for _, h := range s.odd[length] {
		rest[h.rest] = normalized(rest[h.rest]-whole[h.whole], p)
	}
}

// A series holds the r(lambda) of one size, for one k. The m with the same L, up to that size, share a lane.
type series struct {
	lane    []int32    // by set of divisors
	first   []int      // by lane: a set of divisors that uses it
	terms   [][]uint64 // by lane and prime, then by rank
	smaller []*series  // by size, up to this one
}

// rootLengths returns L for each set of divisors, as far as size.
func (s *symmetricDouble) rootLengths(k, size int) []lengthSet {
	sets, primes := make([]lengthSet, len(s.divisors)), arith.PrimeDivisors(k)
	for i, divisors := range s.divisors {
		sets[i] = divisors.upTo(size)
		for _, p := range primes {
			for l := 1; l <= size; l++ {
				if divisors.has(l * p) {
					sets[i] &^= 1 << l
				}
			}
		}
	}
	return sets
}

// seriesBytes estimates the memory of the hooks and the series. Those for k > 1 are far smaller.
func (s *symmetricDouble) seriesBytes() float64 {
	bytes, primes := 0.0, 1+s.bound.BitLen()/61
	for size := 1; size <= s.n; size++ {
		lanes, _ := distinctSets(s.rootLengths(1, size))
		bytes += float64(partition.Number(size)) * float64(10*size+16*primes*(1+len(lanes)))
	}
	return bytes
}

// series uses the recurrence k a F_a = sum over l in L of p_l F_(a-l) for the terms of the exponential.
func (e *engine) series(ctx context.Context, k, size int) (*series, error) {
	type key struct{ k, size int }
	return group.Memo(ctx, e.memo, key{k, size}, func() (*series, error) {
		sets, lane := distinctSets(e.rootLengths(k, size))
		primes := len(e.fields)
		s := &series{lane: lane, first: make([]int, len(sets)), terms: make([][]uint64, len(sets)*primes)}
		for set, i := range slices.Backward(lane) {
			s.first[i] = set
		}
		if size == 0 {
			s.terms, s.smaller = slices.Repeat([][]uint64{{1}}, primes), []*series{s}
			return s, nil
		}
		below, err := e.series(ctx, k, size-1)
		if err != nil {
			return nil, err
		}
		s.smaller = append(slices.Clone(below.smaller), s)
		shapes, err := e.shapes(ctx, size)
		if err != nil {
			return nil, err
		}
		return s, work.For(ctx, len(s.terms), func(_ context.Context, _, i int) error {
			lane, prime := i/primes, i%primes
			f, sum := e.fields[prime], make([]uint64, partition.Number(size))
			for l := 1; l <= size; l++ {
				if rest := s.smaller[size-l]; sets[lane].has(l) {
					shapes.addHooks(f, l, sum, rest.terms[int(rest.lane[s.first[lane]])*primes+prime])
				}
			}
			scale := f.Inverse(uint64(k * size))
			for rank, x := range sum {
				sum[rank] = f.Mul(x, scale)
			}
			s.terms[i] = sum
			return nil
		})
	})
}

// classFunction returns b for each class of S_size.
func (e *engine) classFunction(ctx context.Context, k, size int) ([]counts, error) {
	type key struct{ k, size int }
	return group.Memo(ctx, e.memo, key{k, size}, func() ([]counts, error) {
		s, err := e.series(ctx, k, size)
		if err != nil {
			return nil, err
		}
		shapes, err := e.shapes(ctx, size)
		if err != nil {
			return nil, err
		}
		b := make([]counts, partition.Number(size))
		for rank := range b {
			b[rank] = counts{s.lane, make([]uint64, len(s.terms))}
		}
		task := work.Start(ctx, fmt.Sprintf("gamma of C_%d wr S_%d", k, size), int64(len(s.terms)))
		defer task.Finish()
		walks := make([]*walk, work.Workers())
		return b, work.For(ctx, len(s.terms), func(ctx context.Context, worker, i int) error {
			if walks[worker] == nil {
				walks[worker] = newWalk(shapes)
			}
			w := walks[worker]
			w.prime, w.values = i%len(e.fields), w.values[:0]
			w.field = e.fields[w.prime]
			f, scale := w.field, w.field.Pow(uint64(k), uint64(size))
			for rank, r := range s.terms[i] {
				w.vectors[size][rank] = f.Mul(f.Mul(r, r), f.Mul(scale, shapes.hookProducts[w.prime][rank]))
			}
			err := w.descend(ctx, size, size)
			for rank, value := range w.values {
				b[rank].values[i] = value
			}
			task.Add(1)
			return err
		})
	})
}

// A walk evaluates a combination of characters on all classes, by the Murnaghan-Nakayama
// rule. Classes that begin with the same cycles share the work of removing them.
type walk struct {
	shapes  []*shapes
	field   modp.Field
	prime   int
	vectors [][]uint64 // by size: the coefficients of what is left
	values  []uint64   // by class
}

func newWalk(top *shapes) *walk {
	w := &walk{shapes: top.smaller}
	for size := range top.smaller {
		w.vectors = append(w.vectors, make([]uint64, partition.Number(size)))
	}
	return w
}

// descend appends the values of vectors[size] on the classes with no cycle above longest.
func (w *walk) descend(ctx context.Context, size, longest int) error {
	if size > 15 && ctx.Err() != nil {
		return ctx.Err()
	}
	s := w.shapes[size]
	w.values = append(w.values, w.field.Dot(w.vectors[size], s.degrees[w.prime]))
	for length := 2; length <= min(size, longest); length++ {
		s.removeHooks(w.field, length, w.vectors[size], w.vectors[size-length])
		if err := w.descend(ctx, size-length, length); err != nil {
			return err
		}
	}
	return nil
}
