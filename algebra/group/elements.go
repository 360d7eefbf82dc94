package group

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/chain"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// An Indexer numbers the elements of a group from 0, the identity, without storing them.
type Indexer struct {
	chain *chain.Chain
	size  int
}

// Indexer returns the numbering of g, whose order must fit an int.
func (g *Group) Indexer(ctx context.Context) (*Indexer, error) {
	order, err := g.Order(ctx)
	if err != nil {
		return nil, err
	}
	if !order.IsInt64() {
		return nil, fmt.Errorf("a group of order about 2^%d has too many elements to number", order.BitLen())
	}
	c, err := g.chain(ctx)
	if err != nil {
		return nil, err
	}
	return &Indexer{c, int(order.Int64())}, nil
}

// Len returns the order of the group.
func (x *Indexer) Len() int { return x.size }

// Base returns points whose images determine an element.
func (x *Indexer) Base() []int32 { return x.chain.Base() }

// Index returns the number of p, which must be in the group. It reads only the images of the base.
func (x *Indexer) Index(p perm.Perm) int { return x.chain.IndexOf(p) }

// IndexOfImages returns the number of the element that takes Base to images, or
// -1 if there is none. It overwrites images.
func (x *Indexer) IndexOfImages(images []int32) int { return x.chain.Index(images) }

// Element returns the element with number i.
func (x *Indexer) Element(i int) perm.Perm { return x.chain.Element(i) }

// Apply replaces each of points by its image under the element with number i.
func (x *Indexer) Apply(i int, points []int32) { x.chain.ApplyElement(i, points) }

// Each visits the elements in the order of their numbers until visit returns
// false. The permutation is overwritten between visits.
func (x *Indexer) Each(ctx context.Context, visit func(perm.Perm) bool) error {
	return x.chain.Each(ctx, perm.Identity(x.chain.Degree), func(images []int32) bool { return visit(images) })
}

// Elements returns all elements, sorted by perm.Perm.Compare.
func (g *Group) Elements(ctx context.Context) ([]perm.Perm, error) {
	order, err := g.Order(ctx)
	if err != nil {
		return nil, err
	}
	if err := work.Reserve(ctx, "the list of elements", toFloat(order)*float64(4*g.degree+32)); err != nil {
		return nil, err
	}
	c, err := g.chain(ctx)
	if err != nil {
		return nil, err
	}
	elements := make([]perm.Perm, 0, order.Int64())
	// The base is lexicographically least, so sorting by base images sorts the elements.
	var walk func(level int, coset perm.Perm) error
	walk = func(level int, coset perm.Perm) error {
		if level == len(c.Levels) {
			elements = append(elements, coset)
			return ctx.Err()
		}
		l := c.Levels[level]
		for _, p := range slices.SortedFunc(slices.Values(l.Orbit), func(a, b int32) int { return int(coset[a] - coset[b]) }) {
			next := l.Transversal(p)
			chain.Map(next, coset)
			if err := walk(level+1, next); err != nil {
				return err
			}
		}
		return nil
	}
	if err := walk(0, perm.Identity(g.degree)); err != nil {
		return nil, err
	}
	return elements, nil
}

// SmallGenerators returns a short list of generators, not always the shortest.
func (g *Group) SmallGenerators(ctx context.Context) ([]perm.Perm, error) {
	type key struct{}
	return Memo(ctx, g, key{}, func() ([]perm.Perm, error) {
		best := slices.DeleteFunc(slices.Clone(g.gens), perm.Perm.IsIdentity)
		if len(best) <= 2 && (len(best) < 2 || !g.IsAbelian()) {
			return best, nil
		}
		c, err := g.chain(ctx)
		if err != nil {
			return nil, err
		}
		rng, order := chain.NewRand(), c.Order()
		for range 3 {
			var gens []perm.Perm
			generated := chain.Trivial(g.degree, c.Base())
			for whole := false; !whole && len(gens) < len(best)-1; {
				p := c.Random(rng)
				grown, err := generated.Extend(ctx, p)
				if err != nil {
					return nil, err
				}
				if !grown {
					continue
				}
				gens = append(gens, p)
				if whole, err = generated.Approach(ctx, order); err != nil {
					return nil, err
				}
				if whole {
					best = gens
				}
			}
		}
		return best, nil
	})
}

func toFloat(n *big.Int) float64 {
	f, _ := n.Float64()
	return f
}

// An elementSet numbers elements by their images of a base, in the order they are first seen.
type elementSet struct {
	base    []int32
	numbers map[string]int
	key     []byte
}

func newElementSet(base []int32) *elementSet {
	return &elementSet{base: base, numbers: map[string]int{}}
}

func (s *elementSet) number(p perm.Perm) int {
	s.key = s.key[:0]
	for _, point := range s.base {
		image := p[point]
		s.key = append(s.key, byte(image), byte(image>>8), byte(image>>16), byte(image>>24))
	}
	number, ok := s.numbers[string(s.key)]
	if !ok {
		number = len(s.numbers)
		s.numbers[string(s.key)] = number
	}
	return number
}
