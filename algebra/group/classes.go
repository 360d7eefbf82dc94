package group

import (
	"context"
	"fmt"
	"math/big"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// MaxClasses is the largest number of conjugacy classes that Classes will number.
const MaxClasses = 100_000_000

// Classes are the conjugacy classes of a group, numbered from 0, the class of the
// identity, in the order that the Kind of its Structure describes.
type Classes struct {
	group  *Group
	order  *big.Int
	source classSource
	index  *classIndex // nil unless the class of every element is stored
}

// A classSource is one way of knowing the classes.
type classSource interface {
	count() int
	representative(i int) perm.Perm
	centralizerOrder(i int) *big.Int
	elementOrder(i int) int
	// classOf takes an element whose length is the degree.
	classOf(ctx context.Context, p perm.Perm) (int, error)
}

// A powerSource knows power maps without identifying elements.
type powerSource interface {
	power(ctx context.Context, i, k int) (int, error)
}

// Classes returns the conjugacy classes.
func (g *Group) Classes(ctx context.Context) (*Classes, error) {
	return g.classes.get(ctx, func() (*Classes, error) {
		s, err := g.Structure(ctx)
		if err != nil {
			return nil, err
		}
		if s.Kind != Generic {
			if err := g.reserveClasses(ctx, &s); err != nil {
				return nil, err
			}
		}
		c := &Classes{group: g}
		if c.order, err = g.Order(ctx); err != nil {
			return nil, err
		}
		switch s.Kind {
		case SymmetricKind, AlternatingKind:
			c.source, err = newCycleClasses(ctx, g.degree, &s)
		case WreathKind:
			c.source = newWreathClasses(g.degree, &s)
		case ProductKind:
			c.source, err = newProductClasses(ctx, g.degree, &s)
		case AbelianKind:
			c.source, c.index, err = newAbelianClasses(ctx, g, &s)
		case Generic:
			c.source, c.index, err = g.genericClasses(ctx)
		}
		return c, err
	})
}

func (g *Group) reserveClasses(ctx context.Context, s *Structure) error {
	const job = "the list of conjugacy classes"
	// Counting the partitions of a large number is itself slow.
	if s.N > 400 {
		return fmt.Errorf("%s has more than 10^18 entries, and the limit is %d", job, MaxClasses)
	}
	count, err := g.ClassCount(ctx)
	if err != nil {
		return err
	}
	if count.Cmp(big.NewInt(MaxClasses)) > 0 {
		return fmt.Errorf("%s has %.10g entries, and the limit is %d", job, new(big.Float).SetInt(count), MaxClasses)
	}
	return work.Reserve(ctx, job, 8*toFloat(count))
}

// ClassCount returns the number of conjugacy classes, by formula if g has a Structure.
func (g *Group) ClassCount(ctx context.Context) (*big.Int, error) {
	s, err := g.Structure(ctx)
	if err != nil {
		return nil, err
	}
	switch s.Kind {
	case SymmetricKind:
		return partition.Count(ctx, s.N)
	case AlternatingKind:
		return alternatingClassCount(ctx, s.N)
	case WreathKind:
		return tupleCount(ctx, s.N, s.K)
	case AbelianKind:
		return g.Order(ctx)
	case ProductKind:
		count := big.NewInt(1)
		for _, f := range s.Factors {
			factor, err := f.Group.ClassCount(ctx)
			if err != nil {
				return nil, err
			}
			count.Mul(count, factor)
		}
		return count, nil
	case Generic:
	}
	c, err := g.Classes(ctx)
	if err != nil {
		return nil, err
	}
	return big.NewInt(int64(c.Len())), nil
}

// Group returns the group that these are the classes of.
func (c *Classes) Group() *Group { return c.group }

// Len returns the number of classes.
func (c *Classes) Len() int { return c.source.count() }

// Representative returns an element of class i, always the same one.
func (c *Classes) Representative(i int) perm.Perm { return c.source.representative(i) }

// CentralizerOrder returns the order of the centralizer of an element of class i.
func (c *Classes) CentralizerOrder(i int) *big.Int { return c.source.centralizerOrder(i) }

// Size returns the number of elements of class i.
func (c *Classes) Size(i int) *big.Int { return new(big.Int).Quo(c.order, c.CentralizerOrder(i)) }

// ElementOrder returns the order of the elements of class i.
func (c *Classes) ElementOrder(i int) int { return c.source.elementOrder(i) }

// CycleTypes returns the label of class i: one partition in a symmetric or
// alternating group, K of them in a wreath product, and else nil.
func (c *Classes) CycleTypes(i int) []partition.Partition {
	switch source := c.source.(type) {
	case *cycleClasses:
		cycleType, _ := source.label(i)
		return []partition.Partition{cycleType}
	case *wreathClasses:
		return source.label(i)
	}
	return nil
}

// ClassOf returns the class of p. For speed it trusts that p is in the group:
// for any other permutation it returns some class or ErrNotMember.
func (c *Classes) ClassOf(ctx context.Context, p perm.Perm) (int, error) {
	if c.index != nil {
		return c.index.classOf(ctx, p)
	}
	if len(p) > c.group.degree && p.Degree() > c.group.degree {
		return 0, ErrNotMember
	}
	return c.source.classOf(ctx, p.Padded(c.group.degree))
}

// ClassOfProduct returns ClassOf(a.Mul(b)), in a small group without forming the product.
func (c *Classes) ClassOfProduct(ctx context.Context, a, b perm.Perm) (int, error) {
	if c.index == nil || len(a) != c.group.degree || len(b) != len(a) {
		return c.ClassOf(ctx, a.Mul(b))
	}
	var buffer [32]int32
	images := buffer[:0]
	for _, point := range c.index.base {
		images = append(images, b[a[point]])
	}
	return c.index.at(c.index.chain.Index(images))
}

// ByIndex returns the class of each element by its number in the group's Indexer,
// or nil if the group is too large for that to be stored.
func (c *Classes) ByIndex() []int32 {
	if c.index == nil {
		return nil
	}
	return c.index.class
}

// Locate returns the class i of p and an x in the group with Representative(i)^x = p, or ErrNotMember.
func (c *Classes) Locate(ctx context.Context, p perm.Perm) (int, perm.Perm, error) {
	g := c.group
	if err := g.require(ctx, ErrNotMember, p); err != nil {
		return 0, nil, err
	}
	p = p.Padded(g.degree)
	i, err := c.ClassOf(ctx, p)
	if err != nil {
		return 0, nil, err
	}
	var x perm.Perm
	switch source := c.source.(type) {
	case *searchedClasses:
		x, err = source.conjugator(ctx, i, p)
	case *listedClasses:
		var f *family
		if f, err = c.listedFamily(ctx, i); err == nil {
			x, _, err = f.transport(ctx, p)
		}
	default:
		x, _, err = g.Conjugator(ctx, c.Representative(i), p)
	}
	return i, x, err
}

func (c *Classes) listedFamily(ctx context.Context, i int) (*family, error) {
	type key int
	return Memo(ctx, c.group, key(i), func() (*family, error) { return c.group.newFamily(ctx, c.Representative(i), true) })
}

// Centralizer returns the centralizer of Representative(i), and keeps it. For a
// central class it is the group itself.
func (c *Classes) Centralizer(ctx context.Context, i int) (*Group, error) {
	if c.CentralizerOrder(i).Cmp(c.order) == 0 {
		return c.group, nil
	}
	switch source := c.source.(type) {
	case *searchedClasses:
		return source.classes[i].centralizer(ctx)
	case *listedClasses:
		f, err := c.listedFamily(ctx, i)
		if err != nil {
			return nil, err
		}
		return f.centralizer(ctx)
	}
	type key int
	return Memo(ctx, c.group, key(i), func() (*Group, error) { return c.group.Centralizer(ctx, c.Representative(i)) })
}

// Power returns the class of the k-th powers of the elements of class i.
func (c *Classes) Power(ctx context.Context, i, k int) (int, error) {
	switch k = arith.Mod(k, c.ElementOrder(i)); k {
	case 0:
		return 0, nil
	case 1:
		return i, nil
	}
	if source, ok := c.source.(powerSource); ok {
		return source.power(ctx, i, k)
	}
	return c.source.classOf(ctx, c.Representative(i).Pow(k))
}

// PowerMap returns Power(i, k) for every class i.
func (c *Classes) PowerMap(ctx context.Context, k int) ([]int, error) {
	return tabulate(ctx, "power map", c.Len(), func(ctx context.Context, i int) (int, error) { return c.Power(ctx, i, k) })
}

// Powers returns Power(i, k) for every k below the order of the elements of class i.
func (c *Classes) Powers(ctx context.Context, i int) ([]int, error) {
	if c.index == nil {
		return tabulate(ctx, "powers of a class", c.ElementOrder(i),
			func(ctx context.Context, k int) (int, error) { return c.Power(ctx, i, k) })
	}
	classes := make([]int, 0, c.ElementOrder(i))
	c.index.eachPower(c.Representative(i), func(index int) { classes = append(classes, int(c.index.class[index])) })
	return classes, ctx.Err()
}

// Fusion returns, for each class, the class that contains it in a larger group, or ErrNotSubgroup.
func (c *Classes) Fusion(ctx context.Context, into *Classes) ([]int, error) {
	if err := into.group.require(ctx, ErrNotSubgroup, c.group.gens...); err != nil {
		return nil, err
	}
	return tabulate(ctx, "class fusion", c.Len(),
		func(ctx context.Context, i int) (int, error) { return into.ClassOf(ctx, c.Representative(i)) })
}

// tabulate returns value(i) for each i below n, computed on all cores if there are many.
func tabulate(ctx context.Context, label string, n int, value func(context.Context, int) (int, error)) ([]int, error) {
	const chunk = 128
	if err := work.Reserve(ctx, "the "+label, 8*float64(n)); err != nil {
		return nil, err
	}
	task := work.Start(ctx, label, int64(n))
	defer task.Finish()
	values := make([]int, n)
	err := work.For(ctx, (n+chunk-1)/chunk, func(ctx context.Context, _, k int) (err error) {
		for i := k * chunk; i < min(n, (k+1)*chunk) && err == nil; i++ {
			if err = ctx.Err(); err == nil {
				values[i], err = value(ctx, i)
			}
			task.Add(1)
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	return values, nil
}

// Rational returns the rational classes: the sets of classes whose elements
// generate conjugate cyclic groups. Each starts with its least class, and they
// are in the order of those.
func (c *Classes) Rational(ctx context.Context) ([][]int, error) {
	if err := work.Reserve(ctx, "the rational classes", 40*float64(c.Len())); err != nil {
		return nil, err
	}
	var rational [][]int
	seen := make([]bool, c.Len())
	for i := range c.Len() {
		if seen[i] {
			continue
		}
		members, order := []int{i}, c.ElementOrder(i)
		if source, ok := c.source.(*cycleClasses); ok && !source.splits(i) {
			order = 1
		}
		for k := 2; k < order; k++ {
			if arith.GCD(k, order) > 1 {
				continue
			}
			j, err := c.Power(ctx, i, k)
			if err != nil {
				return nil, err
			}
			if j != i && !seen[j] {
				members, seen[j] = append(members, j), true
			}
			if err := ctx.Err(); err != nil {
				return nil, err
			}
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		rational = append(rational, members)
	}
	return rational, nil
}

// EachElement visits the elements of class i, the representative first, until
// visit returns false. It holds all that it has visited in memory.
func (c *Classes) EachElement(ctx context.Context, i int, visit func(perm.Perm) bool) error {
	g := c.group
	base, err := g.baseForSubgroups(ctx)
	if err != nil {
		return err
	}
	if err := work.Reserve(ctx, "the elements of the class", toFloat(c.Size(i))*float64(4*g.degree+4*len(base)+100)); err != nil {
		return err
	}
	elements, seen := []perm.Perm{c.Representative(i)}, newElementSet(base)
	seen.number(elements[0])
	for k := 0; k < len(elements) && visit(elements[k]); k++ {
		if err := ctx.Err(); err != nil {
			return err
		}
		for _, s := range g.gens {
			if conjugate := elements[k].Conjugate(s); seen.number(conjugate) == len(elements) {
				elements = append(elements, conjugate)
			}
		}
	}
	return nil
}
