package block

import (
	"context"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// Products in the centre of S_n multiply central characters, ω(K_μ) = |K_μ| χ(μ)/χ(1),
// and come back through the idempotents e = (χ(1)/n!) Σ χ(ν) K_ν, all in the p-adic integers.
//
// In A_n, twice an element is an element S of the centre of S_n plus multiples of the
// differences D_h of the two classes of a type h. If χ is the character with
// diagonal hooks h, then S D_h = ω(S) D_h, D_h² = ε (n!/χ(1))²/Πh e, and D_h D_k = 0.

// An operand is an element over the prime field, by cycle type.
type operand struct {
	types         []partition.Partition
	first, second []uint64 // the coefficients of the two classes of a type, equal if it has one
	weight        int      // the most points that a type moves
	uneven        bool     // whether first and second differ
}

func newOperand(ctx context.Context, x Element) (*operand, error) {
	basis, o := x.centre.cycles, &operand{}
	for i, term := range x.terms {
		if i&pollMask == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		if i == 0 || x.terms[i-1].Class/2 != term.Class/2 {
			cycles := basis.cycleType(term.Class)
			o.types, o.first, o.second = append(o.types, cycles), append(o.first, 0), append(o.second, 0)
			o.weight = max(o.weight, cycles.Size())
		}
		last := len(o.types) - 1
		if term.Class%2 == 0 {
			o.first[last] = term.Coefficient
		}
		if term.Class%2 == 1 || !basis.splits(o.types[last]) {
			o.second[last] = term.Coefficient
		}
	}
	o.uneven = !slices.Equal(o.first, o.second)
	return o, nil
}

func (o *operand) within(family typeFamily) bool {
	return !slices.ContainsFunc(o.types, func(cycles partition.Partition) bool { return !family.has(cycles) })
}

// spectrum returns χ(1) ω(S) for each character, where S is the operand or, if doubled, as above.
func (o *operand) spectrum(ctx context.Context, t *transform, n int, doubled bool) ([]uint64, error) {
	weights := slices.Clone(o.first)
	for i, cycles := range o.types {
		if i&pollMask == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		if doubled {
			weights[i] = t.add(weights[i], o.second[i])
		}
		weights[i] = t.mul(weights[i], t.residue(withFixedPoints(cycles, n).ClassSize()))
	}
	return t.forward(ctx, n, o.types, weights, 0)
}

// difference returns the coefficient of D_h in twice the operand.
func (o *operand) difference(t *transform, cycles partition.Partition) uint64 {
	if i, ok := slices.BinarySearchFunc(o.types, cycles, partition.Partition.Compare); ok {
		return t.sub(o.first[i], o.second[i])
	}
	return 0
}

// productRange returns a family that holds the types of a product, and the least
// degree in which it has the same coefficients. These are sums of multiples of
// binomial(n - w, j), with j at most the weight of either factor, so they are periodic
// in n by Lucas' theorem. On regular classes the period is p (Theorem 1).
func (c *Centre) productRange(a, b *operand) (family typeFamily, degree int) {
	n, period := c.cycles.n, c.p
	switch near, regular := nearRegularTypes(c.p), regularTypes(c.p); {
	case a.uneven || b.uneven:
		return allTypes, n
	case a.within(near) && b.within(near):
		family = near
	case a.within(regular) && b.within(regular):
		family = regular
	default:
		for family = allTypes; period <= min(a.weight, b.weight); {
			period *= c.p
		}
	}
	return family, n - max(0, n-a.weight-b.weight)/period*period
}

// mulCycleTypes multiplies elements with coefficients in the prime field.
func mulCycleTypes(ctx context.Context, x, y Element) (Element, error) {
	task := work.Start(ctx, "multiplying class sums", 0)
	defer task.Finish()
	c := x.centre
	a, err := newOperand(ctx, x)
	if err != nil {
		return Element{}, err
	}
	b, err := newOperand(ctx, y)
	if err != nil {
		return Element{}, err
	}
	family, n := c.productRange(a, b)
	if weight, order := a.weight+b.weight, min(a.weight, b.weight); weight+3*order < n && !a.uneven && !b.uneven {
		return c.extrapolate(ctx, a, b, family)
	}
	return c.mulInDegree(ctx, a, b, family, n)
}

// extrapolate finds a product from those in the least degrees that hold it. Its
// coefficients are polynomials in n, and Lagrange's weights on consecutive nodes are integers.
func (c *Centre) extrapolate(ctx context.Context, a, b *operand, family typeFamily) (Element, error) {
	least, order, sum := a.weight+b.weight, int64(min(a.weight, b.weight)), c.Zero()
	beyond := int64(c.cycles.n - least)
	for i := order; i >= 0; i-- {
		product, err := c.mulInDegree(ctx, a, b, family, least+int(i))
		if err != nil {
			return Element{}, err
		}
		weight := new(big.Int).Binomial(beyond, i)
		if weight.Mul(weight, new(big.Int).Binomial(beyond-i-1, order-i)); (order-i)%2 == 1 {
			weight.Neg(weight)
		}
		sum = sum.AddMultiple(product, c.field.FromBig(weight))
	}
	return sum, nil
}

// mulInDegree returns the element with the coefficients that the product has in degree n.
func (c *Centre) mulInDegree(ctx context.Context, a, b *operand, family typeFamily, n int) (product Element, err error) {
	m := &cycleProduct{Centre: c, n: n, factors: [2]*operand{a, b}, doubled: a.uneven || b.uneven}
	extra := 0
	if m.doubled && c.p == 2 {
		extra = 2
	}
	if m.transform, err = c.newTransform(ctx, "this product of class sums", n, extra); err != nil {
		return Element{}, err
	}
	types, err := family.list(ctx, min(n, a.weight+b.weight))
	if err != nil {
		return Element{}, err
	}
	if c.cycles.alternating {
		types = slices.DeleteFunc(types, isOdd)
	}
	return m.compute(ctx, types)
}

// A cycleProduct is one multiplication, carried out in degree n.
type cycleProduct struct {
	*Centre
	transform *transform
	n         int
	factors   [2]*operand
	doubled   bool
	spectra   [2][]uint64
	degrees   []uint64
}

func (m *cycleProduct) compute(ctx context.Context, types []partition.Partition) (Element, error) {
	t := m.transform
	weights, err := m.spectrum(ctx)
	if err != nil {
		return Element{}, err
	}
	differences := make([]uint64, len(types))
	for i, cycles := range types {
		if m.doubled && m.cycles.splits(cycles) {
			differences[i] = m.addDifferences(weights, cycles)
		}
	}
	sums, err := t.backward(ctx, m.n, types, weights)
	if err != nil {
		return Element{}, err
	}
	byOrder, undouble := t.byOrder(m.n), t.divider(1)
	if m.doubled {
		undouble = t.divider(4)
	}
	var terms []Term
	for i, cycles := range types {
		if i&pollMask == 0 && ctx.Err() != nil {
			return Element{}, ctx.Err()
		}
		sum, class := byOrder(sums[i]), m.cycles.label(cycles)
		terms = append(terms, Term{class, undouble(t.add(sum, differences[i])) % t.p})
		if m.cycles.splits(cycles) {
			terms = append(terms, Term{class + 1, undouble(t.sub(sum, differences[i])) % t.p})
		}
	}
	return m.Sum(terms), nil
}

// spectrum returns χ(1) ω(S) ω(T) for each character. The digits that are lost in
// dividing one factor by χ(1) are made up for by the other, a multiple of χ(1).
func (m *cycleProduct) spectrum(ctx context.Context) (weights []uint64, err error) {
	t := m.transform
	if m.degrees, err = t.degrees(ctx, m.n); err != nil {
		return nil, err
	}
	if err := work.For(ctx, 2, func(ctx context.Context, _, i int) (err error) {
		m.spectra[i], err = m.factors[i].spectrum(ctx, t, m.n, m.doubled)
		return err
	}); err != nil {
		return nil, err
	}
	weights = make([]uint64, len(m.degrees))
	for i, degree := range m.degrees {
		if i&pollMask == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		if a, b := m.spectra[0][i], m.spectra[1][i]; a != 0 && b != 0 {
			weights[i] = t.mul(t.divider(degree)(a), b)
		}
	}
	return weights, nil
}

// addDifferences adds the part of the product that comes from D_h² to the weights, and returns the coefficient of D_h.
func (m *cycleProduct) addDifferences(weights []uint64, cycles partition.Partition) uint64 {
	t, hooks := m.transform, withFixedPoints(cycles, m.n)
	a, b := m.factors[0].difference(t, cycles), m.factors[1].difference(t, cycles)
	shape := selfConjugate(hooks)
	rank := shape.Rank()
	_, discriminant := halfDiscriminant(hooks)
	square := hookProduct(shape)
	square = new(big.Int).Quo(square.Mul(square, square), discriminant)
	weights[rank] = t.add(weights[rank], t.mul(t.mul(a, b), t.mul(m.degrees[rank], t.residue(square))))
	return t.divider(m.degrees[rank])(t.add(t.mul(a, m.spectra[1][rank]), t.mul(b, m.spectra[0][rank])))
}
