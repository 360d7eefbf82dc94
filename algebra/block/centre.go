package block

import (
	"context"
	"fmt"
	"math/big"

	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/perm"
)

// A Centre is the centre of a group algebra. It is safe for concurrent use.
type Centre struct {
	group  *group.Group
	field  *gf.Field
	p      int
	cycles *cycleBasis // nil unless the group is symmetric or alternating
}

// New returns the centre of the group algebra of g over a field of fewer than
// 2^63 elements. The same arguments give the same pointer.
func New(ctx context.Context, g *group.Group, field *gf.Field) (*Centre, error) {
	if field.Q() == 0 {
		return nil, fmt.Errorf("the field %s is too large: the limit is 2^63 elements", field)
	}
	type key struct{ *gf.Field }
	return group.Memo(ctx, g, key{field}, func() (*Centre, error) {
		cycles, err := newCycleBasis(ctx, g)
		return &Centre{group: g, field: field, p: int(field.Characteristic()), cycles: cycles}, err
	})
}

// Group returns the group.
func (c *Centre) Group() *group.Group { return c.group }

// Field returns the field of the coefficients.
func (c *Centre) Field() *gf.Field { return c.field }

// Zero returns the empty sum.
func (c *Centre) Zero() Element { return Element{centre: c} }

// One returns the class sum of the identity.
func (c *Centre) One() Element { return Element{c, []Term{{0, 1}}} }

// Class returns the label of the class of x, which must be in the group. Labels
// are the numbers of group.Classes, except where Degree reports cycle types:
// there they are twice the rank of the cycle type, and one more for the second
// half of a class that splits.
func (c *Centre) Class(ctx context.Context, x perm.Perm) (int, error) {
	if c.cycles != nil {
		return c.cycles.classOf(x), nil
	}
	classes, err := c.group.Classes(ctx)
	if err != nil {
		return 0, err
	}
	return classes.ClassOf(ctx, x)
}

// Representative returns an element of the class with a label.
func (c *Centre) Representative(ctx context.Context, class int) (perm.Perm, error) {
	if c.cycles != nil {
		return c.cycles.representative(class), nil
	}
	classes, err := c.group.Classes(ctx)
	if err != nil {
		return nil, err
	}
	return classes.Representative(class), nil
}

// Number returns the number in group.Classes of the class with a label.
func (c *Centre) Number(ctx context.Context, class int) (int, error) {
	if c.cycles == nil {
		return class, nil
	}
	classes, err := c.group.Classes(ctx)
	if err != nil {
		return 0, err
	}
	return classes.ClassOf(ctx, c.cycles.representative(class))
}

// classSum returns the sum of the class with a number in group.Classes.
func (c *Centre) classSum(classes *group.Classes, number int) Element {
	if c.cycles != nil {
		number = c.cycles.classOf(classes.Representative(number))
	}
	return Element{c, []Term{{number, 1}}}
}

// splitOff returns v and the u prime to p with n = p^v u, for n > 0.
func splitOff(n *big.Int, p int) (valuation int, unit *big.Int) {
	prime, unit := big.NewInt(int64(p)), n
	for {
		quotient, remainder := new(big.Int).QuoRem(unit, prime, new(big.Int))
		if remainder.Sign() != 0 {
			return valuation, unit
		}
		valuation, unit = valuation+1, quotient
	}
}

// factorialValuation returns the exponent of p in n!.
func factorialValuation(n, p int) (valuation int) {
	for n /= p; n > 0; n /= p {
		valuation += n
	}
	return valuation
}
