package block

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// The blocks of S_n are labelled by p-cores. Those of A_n are the sums of the
// blocks of a core and of its conjugate, except that a self-conjugate core λ of
// size n has two, one for each half of its character. With h the diagonal hooks of
// λ and ε = χ(h), the halves take the roots of x² - εx + (1 - ε Πh)/4 on the two
// classes of type h, and χ/2 elsewhere. So the block splits if the field has these roots.

// cycleBlocks returns the blocks of a symmetric or alternating group.
func (c *Centre) cycleBlocks(ctx context.Context) ([]block, error) {
	r, l, err := c.newRequest(ctx)
	if err != nil {
		return nil, err
	}
	answer, err := c.answer(ctx, r, l)
	if err != nil {
		return nil, err
	}
	labels := make([]int, len(r.types))
	for i, cycles := range r.types {
		if i&pollMask == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		labels[i] = c.cycles.label(cycles)
	}
	found := make([][]block, len(r.cores))
	err = work.For(ctx, len(r.cores), func(ctx context.Context, _, b int) (err error) {
		found[b], err = c.blocksOfCore(ctx, r.cores[b], func(scale func(uint64) gf.Code) Element {
			var terms []Term
			for i, cycles := range r.types {
				if coefficient := scale(answer[i*len(r.cores)+b]); coefficient != 0 {
					terms = c.cycles.appendTerms(terms, cycles, Term{labels[i], coefficient})
				}
			}
			return Element{c, terms}
		})
		return err
	})
	return slices.Concat(found...), err
}

// newRequest lists the cores and the cycle types, if the whole computation is going to fit.
func (c *Centre) newRequest(ctx context.Context) (*request, *lattice, error) {
	n, family := c.cycles.n, nearRegularTypes(c.p)
	r, l := &request{job: fmt.Sprintf("the block idempotents of degree %d modulo %d", n, c.p), n: n, p: c.p}, newLattice(n, c.p)
	if c.cycles.alternating && c.p == 2 && isTriangular(n) {
		// Half of a coefficient that is 2 modulo 4 escapes Theorem 3.
		family = regularTypes(c.p)
	}
	types, err := family.estimate(ctx, n)
	if err != nil {
		return nil, nil, err
	}
	vector, perBlock := 8*float64(l.len(l.whole())), (20+termBytes)*types
	if c.p == 2 {
		vector /= 2
	}
	if err := work.Reserve(ctx, r.job, vector+perBlock); err != nil {
		return nil, nil, err
	}
	if r.cores, err = blockCores(ctx, r.job, n, c.p, perBlock); err != nil {
		return nil, nil, err
	}
	if c.p == 2 && r.evenDigits() > 32 {
		vector *= 2
	}
	if err := work.Reserve(ctx, r.job, vector+perBlock*float64(len(r.cores))); err != nil {
		return nil, nil, err
	}
	if r.types, err = family.list(ctx, n); err != nil {
		return nil, nil, err
	}
	if c.cycles.alternating {
		r.types = slices.DeleteFunc(r.types, isOdd)
	}
	return r, l, nil
}

func isOdd(cycles partition.Partition) bool { return cycles.Sign() < 0 }

func isTriangular(n int) bool {
	for k := 1; n > 0; k++ {
		n -= k
	}
	return n == 0
}

func (c *Centre) answer(ctx context.Context, r *request, l *lattice) ([]uint64, error) {
	switch {
	case r.p == 2:
		return r.projectEven(ctx, l)
	case r.p <= r.n && !r.columnsAreQuicker(l):
		return r.projectOdd(ctx, l)
	}
	t, err := c.newTransform(ctx, r.job, r.n, 0)
	if err != nil {
		return nil, err
	}
	return r.sumColumns(ctx, t)
}

// blocksOfCore returns no, one or two blocks. The function scaled returns the
// idempotent of the core in S_n, with a map applied to the entries of the answer.
func (c *Centre) blocksOfCore(ctx context.Context, core partition.Partition, scaled func(func(uint64) gf.Code) Element) ([]block, error) {
	f, p := c.field.PrimeField(), uint64(c.p)
	order := 0
	if c.cycles.alternating {
		order = core.Compare(core.Conjugate())
	}
	switch {
	case order < 0:
		return nil, nil
	case order > 0:
		return []block{{scaled(func(a uint64) gf.Code { return f.Add(a, a) }), core}}, nil
	}
	roots, err := c.halfValues(ctx, core)
	if err != nil || len(roots) == 0 {
		return []block{{scaled(func(a uint64) gf.Code { return a % p }), core}}, err
	}
	half := scaled(func(a uint64) gf.Code { return a/2 + a%2*(p/2+1)%p })
	special := c.cycles.label(withoutFixedPoints(core.DiagonalHooks()))
	common := slices.DeleteFunc(half.terms, func(t Term) bool { return t.Class/2 == special/2 })
	scale := f.Inverse(f.FromBig(hookProduct(core)))
	var blocks []block
	for i := range 2 {
		terms := []Term{{special, c.field.Mul(scale, roots[i])}, {special + 1, c.field.Mul(scale, roots[1-i])}}
		blocks = append(blocks, block{c.Sum(append(terms, common...)), core})
	}
	return blocks, nil
}

// halfValues returns the two values on which the halves of the character of a core
// differ, or nothing if it has no halves or the field lacks the values.
func (c *Centre) halfValues(ctx context.Context, core partition.Partition) ([]gf.Code, error) {
	if !c.cycles.alternating || core.Size() != c.cycles.n || !core.Equal(core.Conjugate()) {
		return nil, nil
	}
	sign, discriminant := halfDiscriminant(core.DiagonalHooks())
	constant := new(big.Int).Sub(big.NewInt(1), discriminant)
	return c.field.Ring().Roots(ctx, gf.Poly{c.field.FromBig(constant.Rsh(constant, 2)), c.field.FromInt(-sign), 1})
}

// halfDiscriminant returns ε and ε Πh, which is 1 modulo 4.
func halfDiscriminant(hooks partition.Partition) (sign int64, discriminant *big.Int) {
	sign = int64(1 - (hooks.Size()-len(hooks))&2)
	discriminant = big.NewInt(sign)
	for _, h := range hooks {
		discriminant.Mul(discriminant, big.NewInt(int64(h)))
	}
	return sign, discriminant
}

func hookProduct(shape partition.Partition) *big.Int {
	product := big.NewInt(1)
	for _, h := range slices.Concat(shape.HookLengths()...) {
		product.Mul(product, big.NewInt(int64(h)))
	}
	return product
}

// selfConjugate returns the partition with the given diagonal hooks that is its own conjugate.
func selfConjugate(hooks partition.Partition) partition.Partition {
	var shape partition.Partition
	for i, h := range hooks {
		shape = append(shape, h/2+i+1)
	}
	return append(shape, shape.Conjugate()[len(hooks):]...)
}

// cycleSplittingDegree is SplittingDegree for a symmetric or alternating group. A
// self-conjugate shape is a p-core if no diagonal hook h exceeds 2p without h - 2p
// being one too, and no two of them add up to a multiple of 2p.
func (c *Centre) cycleSplittingDegree(ctx context.Context) (int, error) {
	if !c.cycles.alternating || c.field.Degree()%2 == 0 {
		return 1, nil
	}
	degree, p := 1, min(c.p, c.cycles.n+1)
	var err error
	var extend func(hooks []int, least, room int)
	extend = func(hooks []int, least, room int) {
		if err = ctx.Err(); room == 0 && err == nil {
			var roots []gf.Code
			if roots, err = c.halfValues(ctx, selfConjugate(partition.Sorted(hooks))); len(roots) == 0 {
				degree = 2
			}
		}
		for h := least; h <= room && degree == 1 && err == nil; h += 2 {
			next := append(hooks, h) //nolint:gocritic // the calls share one stack of hooks
			clashes := slices.ContainsFunc(next, func(other int) bool { return (h+other)%(2*p) == 0 })
			if !clashes && (h < 2*p || slices.Contains(hooks, h-2*p)) {
				extend(next, h+2, room-h)
			}
		}
	}
	extend(nil, 1, c.cycles.n)
	return degree, err
}
