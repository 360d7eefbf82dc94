package group

// The classes of a small group are the orbits of conjugation on the numbers of
// its elements. No element is multiplied out: the conjugate of x by s takes the
// base point b to s(x(s^-1(b))), which is all that its number depends on.

import (
	"cmp"
	"context"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/internal/chain"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// No group of larger order has its elements numbered.
const maxListedOrder = 1 << 25

// genericClasses chooses between listing, whose cost grows with the order, and
// searching, whose cost grows with the degree and the number of classes.
func (g *Group) genericClasses(ctx context.Context) (classSource, *classIndex, error) {
	c, err := g.chain(ctx)
	if err != nil {
		return nil, nil, err
	}
	if patience := g.searchPatience(c); patience > 0 {
		if searched, err := g.searchClasses(ctx, patience); searched != nil || err != nil {
			return searched, nil, err
		}
	}
	listed, err := g.listClasses(ctx, c)
	if err != nil {
		return nil, nil, err
	}
	return listed, listed.classIndex, nil
}

// searchPatience returns how many rational classes can be searched for in the time that listing would take.
func (g *Group) searchPatience(c *chain.Chain) int {
	// Listing also makes ClassOf much faster, and p-groups have many classes.
	const alwaysListed, alwaysListedPGroup, fewestClasses = 20000, 1 << 17, 14
	size, ok := c.Size()
	if !ok || size > maxListedOrder {
		return MaxClasses
	}
	if _, _, pGroup := arith.PrimePower(size); size <= alwaysListed || pGroup && size <= alwaysListedPGroup {
		return 0
	}
	levels := len(c.Levels)
	perElement, perClass := min(len(g.gens), 4)*(25+3*levels*levels/2), levels*(6000+400*g.degree)
	if patience := size * perElement / perClass; patience > fewestClasses {
		return patience
	}
	return 0
}

type listedClass struct{ first, size, order int32 }

type listedClasses struct {
	*classIndex
	classes []listedClass
}

func (g *Group) listClasses(ctx context.Context, c *chain.Chain) (*listedClasses, error) {
	size, _ := c.Size()
	if err := work.Reserve(ctx, "the conjugacy classes", 10*float64(size)); err != nil {
		return nil, err
	}
	cells, err := g.conjugationOrbits(ctx, c, size)
	if err != nil {
		return nil, err
	}
	// The forest becomes the table of classes in place: a parent precedes its children.
	l := &listedClasses{classIndex: &classIndex{chain: c, base: c.Base(), class: cells}}
	for index, parent := range cells {
		if parent >= 0 {
			l.class[index] = l.class[parent]
			continue
		}
		l.class[index] = int32(len(l.classes))
		l.classes = append(l.classes, listedClass{first: int32(index), size: -parent})
	}
	if err := l.findElementOrders(ctx); err != nil {
		return nil, err
	}
	slices.SortFunc(l.classes, func(a, b listedClass) int {
		return cmp.Or(cmp.Compare(a.order, b.order), cmp.Compare(a.size, b.size), cmp.Compare(a.first, b.first))
	})
	sorted := make([]int32, len(l.classes))
	for i, class := range l.classes {
		sorted[l.class[class.first]] = int32(i)
	}
	chain.Map(l.class, sorted)
	return l, nil
}

func (g *Group) conjugationOrbits(ctx context.Context, c *chain.Chain, size int) (chain.Partition, error) {
	const minBlock, maxBatch = 1 << 12, 1 << 18
	gens := g.gens
	if len(gens) > 2 && size > 2000+20*g.degree {
		var err error
		if gens, err = g.SmallGenerators(ctx); err != nil {
			return nil, err
		}
	}
	gens = slices.DeleteFunc(slices.Clone(gens), g.commutesWith)
	base := c.Base()
	var points []int32
	for _, s := range gens {
		points = append(points, base...)
		chain.Map(points[len(points)-len(base):], s.Inverse())
	}
	task := work.Start(ctx, "conjugacy classes", int64(size))
	defer task.Finish()
	// The conjugates of a block of consecutive numbers are found by one worker, and joined by the caller.
	levels, block := 0, 1
	for ; levels < len(c.Levels) && block < minBlock; levels++ {
		block *= len(c.Levels[levels].Orbit)
	}
	cells, blocks := chain.NewPartition(size), size/block
	conjugates := make([][]int32, min(blocks, 8*work.Workers(), 1+maxBatch/block))
	for first := 0; first < blocks; first += len(conjugates) {
		batch := conjugates[:min(len(conjugates), blocks-first)]
		err := work.For(ctx, len(batch), func(ctx context.Context, _, i int) error {
			start, found := slices.Clone(points), slices.Grow(batch[i][:0], block*len(gens))
			c.From(levels).ApplyElement(first+i, start)
			err := c.Until(levels).Each(ctx, start, func(images []int32) bool {
				for k, s := range gens {
					conjugate := images[k*len(base):][:len(base)]
					chain.Map(conjugate, s)
					found = append(found, int32(c.Index(conjugate)))
				}
				return true
			})
			batch[i] = found
			return err
		})
		if err != nil {
			return nil, err
		}
		for i, found := range batch {
			for j := range block {
				for _, conjugate := range found[j*len(gens):][:len(gens)] {
					cells.Join(int32((first+i)*block+j), conjugate)
				}
			}
		}
		task.Add(int64(len(batch) * block))
	}
	return cells, nil
}

// findElementOrders runs through the powers of each class that is not a power of an earlier one.
func (l *listedClasses) findElementOrders(ctx context.Context) error {
	var powers []int32
	images, scratch := slices.Clone(l.base), slices.Clone(l.base)
	for _, class := range slices.Backward(l.classes) {
		if l.classes[l.class[class.first]].order != 0 {
			continue
		}
		powers = powers[:0]
		for index := 0; index != 0 || len(powers) == 0; index = l.chain.Index(scratch) {
			if len(powers)%1024 == 0 && ctx.Err() != nil {
				return ctx.Err()
			}
			powers = append(powers, l.class[index])
			l.chain.ApplyElement(int(class.first), images)
			copy(scratch, images)
		}
		for k, power := range powers {
			l.classes[power].order = int32(len(powers) / arith.GCD(k, len(powers)))
		}
	}
	return nil
}

func (l *listedClasses) count() int { return len(l.classes) }

func (l *listedClasses) representative(i int) perm.Perm {
	return l.chain.Element(int(l.classes[i].first))
}

func (l *listedClasses) centralizerOrder(i int) *big.Int {
	return big.NewInt(int64(len(l.class)) / int64(l.classes[i].size))
}

func (l *listedClasses) elementOrder(i int) int { return int(l.classes[i].order) }

// power squares and multiplies on the numbers of elements.
func (l *listedClasses) power(_ context.Context, i, k int) (int, error) {
	var first, second [32]int32
	images := append(first[:0], l.base...)
	for square := int(l.classes[i].first); k > 0; k /= 2 {
		if k%2 == 1 {
			l.chain.ApplyElement(square, images)
		}
		if k > 1 {
			squared := append(second[:0], l.base...)
			l.chain.ApplyElement(square, squared)
			l.chain.ApplyElement(square, squared)
			square = l.chain.Index(squared)
		}
	}
	return l.at(l.chain.Index(images))
}
