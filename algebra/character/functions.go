package character

// Scalar products, induction and the formulas that follow from orthogonality.
// Source: Isaacs, Character Theory of Finite Groups, chapters 2 to 5.

import (
	"context"
	"fmt"
	"math/big"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
)

func (t *Table) checkLengths(functions ...[]number) error {
	for _, f := range functions {
		if len(f) != t.Len() {
			return fmt.Errorf("a class function of this table has %d values, not %d", t.Len(), len(f))
		}
	}
	return nil
}

func (t *Table) classSizes(ctx context.Context) (*weights, error) {
	return t.sizes.get(ctx, func(ctx context.Context) (*weights, error) {
		sizes, err := mapClasses(ctx, t, func(j int) (number, error) { return cyclotomic.FromBig(t.ClassSize(j)), nil })
		if err != nil {
			return nil, err
		}
		return newWeights(ctx, sizes)
	})
}

// average returns the sum of weight * a * conj(b), divided by the order of the group.
func (t *Table) average(ctx context.Context, w *weights, a, b []number) (number, error) {
	sum, err := w.pair(ctx, a, b)
	if err != nil || sum.IsZero() {
		return sum, err
	}
	return sum.Div(cyclotomic.FromBig(t.order)), nil
}

// ScalarProduct returns the mean of a(g) conj(b(g)) over the group.
func (t *Table) ScalarProduct(ctx context.Context, a, b []cyclotomic.Number) (cyclotomic.Number, error) {
	if err := t.checkLengths(a, b); err != nil {
		return number{}, err
	}
	sizes, err := t.classSizes(ctx)
	if err != nil {
		return number{}, err
	}
	return t.average(ctx, sizes, a, b)
}

// Decompose returns the scalar product of f with each irreducible character.
func (t *Table) Decompose(ctx context.Context, f []cyclotomic.Number) ([]cyclotomic.Number, error) {
	multiplicities := make([]number, len(f))
	if err := t.checkLengths(f); err != nil {
		return nil, err
	}
	return multiplicities, t.EachRow(ctx, "decomposing a class function", func(_, i int, row []number) (err error) {
		multiplicities[i], err = t.ScalarProduct(ctx, f, row)
		return err
	})
}

// rootCounts returns, for each class, the number of elements whose n-th power is in it.
func (t *Table) rootCounts(ctx context.Context, n int) (*weights, error) {
	sizes, err := t.classSizes(ctx)
	if err != nil {
		return nil, err
	}
	powers, err := t.PowerMap(ctx, n)
	if err != nil {
		return nil, err
	}
	counts := make([]number, t.Len())
	for j, image := range powers {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		counts[image] = counts[image].Add(sizes.numbers[j])
	}
	return newWeights(ctx, counts)
}

// Indicators returns the n-th Frobenius-Schur indicator, the mean of chi(g^n),
// of each irreducible character.
func (t *Table) Indicators(ctx context.Context, n int) ([]cyclotomic.Number, error) {
	if err := t.Compute(ctx); err != nil {
		return nil, err
	}
	counts, err := t.rootCounts(ctx, n)
	if err != nil {
		return nil, err
	}
	indicators := make([]number, t.Len())
	return indicators, t.EachRow(ctx, "indicators", func(_, i int, row []number) (err error) {
		indicators[i], err = t.average(ctx, counts, row, nil)
		return err
	})
}

// IndicatorsOf returns the n-th indicator of each of the given class functions.
func (t *Table) IndicatorsOf(ctx context.Context, functions [][]cyclotomic.Number, n int) ([]cyclotomic.Number, error) {
	if err := t.checkLengths(functions...); err != nil {
		return nil, err
	}
	counts, err := t.rootCounts(ctx, n)
	if err != nil {
		return nil, err
	}
	return mapRange(ctx, len(functions), func(i int) (number, error) { return t.average(ctx, counts, functions[i], nil) })
}

// Induce returns the class function of t that is induced from the class function
// f of a subgroup, whose class j lies in class fusion[j] of t.
func (t *Table) Induce(ctx context.Context, subgroup *Table, fusion []int, f []cyclotomic.Number) (induced []cyclotomic.Number, err error) {
	defer catchConductorError(&err)
	if err := subgroup.checkLengths(f); err != nil {
		return nil, err
	}
	if induced, err = mapClasses(ctx, t, func(int) (number, error) { return number{}, nil }); err != nil {
		return nil, err
	}
	for j, value := range f {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if image := fusion[j]; !value.IsZero() {
			index := new(big.Rat).SetFrac(t.CentralizerOrder(image), subgroup.CentralizerOrder(j))
			induced[image] = induced[image].Add(value.Mul(cyclotomic.FromRat(index)))
		}
	}
	return induced, nil
}

// Restrict returns the restriction of f to a subgroup whose class j lies in class fusion[j].
func Restrict(f []cyclotomic.Number, fusion []int) []cyclotomic.Number {
	restricted := make([]number, len(fusion))
	for j, image := range fusion {
		restricted[j] = f[image]
	}
	return restricted
}

// ClassStructure returns the number of tuples with one element from each of the
// given classes, one or more, whose product is the identity:
// prod |C_i| / |G| times the sum over chi of chi(1)^2 prod (chi(C_i) / chi(1)).
func (t *Table) ClassStructure(ctx context.Context, classes ...int) (count cyclotomic.Number, err error) {
	defer catchConductorError(&err)
	degrees, err := t.Column(ctx, 0)
	if err != nil {
		return number{}, err
	}
	order := cyclotomic.FromBig(t.order)
	// Scaling by the integers |G| / chi(1) keeps the sum free of fractions.
	terms, err := mapClasses(ctx, t, func(i int) (number, error) {
		if len(classes) == 1 {
			return degrees[i], nil
		}
		return order.Div(degrees[i]).Pow(len(classes) - 2), nil
	})
	if err != nil {
		return number{}, err
	}
	scale := order.Pow(max(1, len(classes)-1)).Inverse()
	for _, j := range classes {
		column, err := t.Column(ctx, j)
		if err != nil {
			return number{}, err
		}
		if terms, err = mapClasses(ctx, t, func(i int) (number, error) { return times(ctx, terms[i], column[i]) }); err != nil {
			return number{}, err
		}
		scale = scale.Mul(cyclotomic.FromBig(t.ClassSize(j)))
	}
	var sum cyclotomic.Accumulator
	for _, term := range terms {
		sum.Add(term)
	}
	return sum.Take().Mul(scale), nil
}

// ClassMultiplicationCoefficient returns the number of ways to write one element
// of class k as the product of an element of class i and one of class j.
func (t *Table) ClassMultiplicationCoefficient(ctx context.Context, i, j, k int) (cyclotomic.Number, error) {
	inverse, err := t.Power(ctx, k, -1)
	if err != nil {
		return number{}, err
	}
	triples, err := t.ClassStructure(ctx, i, j, inverse)
	return triples.Div(cyclotomic.FromBig(t.ClassSize(k))), err
}

// CentralCharacter returns the values |C| chi(C) / chi(1) of a character on the class sums.
func (t *Table) CentralCharacter(ctx context.Context, chi []cyclotomic.Number) ([]cyclotomic.Number, error) {
	if err := t.checkLengths(chi); err != nil {
		return nil, err
	}
	if chi[0].IsZero() {
		return nil, cyclotomic.ErrDivisionByZero
	}
	sizes, err := t.classSizes(ctx)
	if err != nil {
		return nil, err
	}
	scale := chi[0].Inverse()
	return mapClasses(ctx, t, func(j int) (number, error) { return times(ctx, sizes.numbers[j].Mul(chi[j]), scale) })
}
