package group

import (
	"context"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/internal/chain"
	"github.com/burnside-kernel/burnside/algebra/perm"
)

// A mixedRadix numbers tuples lexicographically; it lists the bounds of their entries.
type mixedRadix []int

func (r mixedRadix) count() int {
	count := 1
	for _, bound := range r {
		count *= bound
	}
	return count
}

func (r mixedRadix) digits(i int) []int {
	digits := make([]int, len(r))
	for j, bound := range slices.Backward(r) {
		digits[j], i = i%bound, i/bound
	}
	return digits
}

// productClasses are the classes of a direct product.
type productClasses struct {
	mixedRadix
	degree    int
	structure *Structure
	factors   []*Classes
}

func newProductClasses(ctx context.Context, degree int, s *Structure) (*productClasses, error) {
	c := &productClasses{degree: degree, structure: s}
	for _, f := range s.Factors {
		classes, err := f.Group.Classes(ctx)
		if err != nil {
			return nil, err
		}
		c.factors, c.mixedRadix = append(c.factors, classes), append(c.mixedRadix, classes.Len())
	}
	return c, nil
}

func (c *productClasses) representative(i int) perm.Perm {
	p := perm.Identity(c.degree)
	for j, class := range c.digits(i) {
		c.structure.Factors[j].embedInto(p, c.factors[j].Representative(class))
	}
	return p
}

func (c *productClasses) centralizerOrder(i int) *big.Int {
	order := big.NewInt(1)
	for j, class := range c.digits(i) {
		order.Mul(order, c.factors[j].CentralizerOrder(class))
	}
	return order
}

func (c *productClasses) elementOrder(i int) int {
	order := 1
	for j, class := range c.digits(i) {
		order = arith.LCM(order, c.factors[j].ElementOrder(class))
	}
	return order
}

func (c *productClasses) classOf(ctx context.Context, p perm.Perm) (int, error) {
	i := 0
	for j, f := range c.structure.Factors {
		component, ok := f.project(p)
		if !ok {
			return 0, ErrNotMember
		}
		class, err := c.factors[j].ClassOf(ctx, component)
		if err != nil {
			return 0, err
		}
		i = i*c.mixedRadix[j] + class
	}
	return i, nil
}

func (c *productClasses) power(ctx context.Context, i, k int) (int, error) {
	image := 0
	for j, class := range c.digits(i) {
		class, err := c.factors[j].Power(ctx, class, k)
		if err != nil {
			return 0, err
		}
		image = image*c.mixedRadix[j] + class
	}
	return image, nil
}

// abelianClasses are the elements of an abelian group, by their exponents.
type abelianClasses struct {
	mixedRadix
	*classIndex
	gens  []perm.Perm
	order *big.Int
}

func newAbelianClasses(ctx context.Context, g *Group, s *Structure) (classSource, *classIndex, error) {
	c, err := g.chain(ctx)
	if err != nil {
		return nil, nil, err
	}
	orders := mixedRadix(s.Orders)
	index := &classIndex{chain: c, base: c.Base(), class: make([]int32, orders.count())}
	images, scratch, digits := c.Base(), c.Base(), make([]int, len(orders))
	for i := range index.class {
		if i%1024 == 0 && ctx.Err() != nil {
			return nil, nil, ctx.Err()
		}
		copy(scratch, images)
		index.class[c.Index(scratch)] = int32(i)
		for j, order := range slices.Backward(orders) {
			chain.Map(images, s.Generators[j])
			if digits[j]++; digits[j] < order {
				break
			}
			digits[j] = 0
		}
	}
	return &abelianClasses{orders, index, s.Generators, c.Order()}, index, nil
}

func (c *abelianClasses) representative(i int) perm.Perm {
	p := perm.Identity(c.chain.Degree)
	for j, exponent := range c.digits(i) {
		if exponent > 3 {
			chain.Map(p, c.gens[j].Pow(exponent))
			continue
		}
		for range exponent {
			chain.Map(p, c.gens[j])
		}
	}
	return p
}

func (c *abelianClasses) centralizerOrder(int) *big.Int { return c.order }

func (c *abelianClasses) elementOrder(i int) int {
	order := 1
	for _, bound := range slices.Backward(c.mixedRadix) {
		order, i = arith.LCM(order, bound/arith.GCD(i%bound, bound)), i/bound
	}
	return order
}

func (c *abelianClasses) power(_ context.Context, i, k int) (int, error) {
	image := 0
	for j, exponent := range c.digits(i) {
		image = image*c.mixedRadix[j] + exponent*k%c.mixedRadix[j]
	}
	return image, nil
}
