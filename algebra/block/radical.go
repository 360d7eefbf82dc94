package block

import (
	"context"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/linear"
	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// The radical of the centre. Theorem 8 spans it by the K^q - K over a splitting field.
// Over any field it is spanned by the K^p - σ(K), where σ raises the p-regular part
// of each element to the power p: both terms have the same eigenvalues, and on the
// radical σ is invertible and commutes with the nilpotent x -> x^p.

const radicalJob = "the radical of the centre"

// Radical returns the basis of the radical of the centre that is in reduced echelon form on the numbered classes.
func (c *Centre) Radical(ctx context.Context) ([]Element, error) {
	order, err := c.group.Order(ctx)
	if err != nil {
		return nil, err
	}
	if valuation, _ := splitOff(order, c.p); valuation == 0 {
		return nil, nil
	}
	if c.IsSymmetric() {
		return c.symmetricRadical(ctx)
	}
	classes, err := c.group.Classes(ctx)
	if err != nil {
		return nil, err
	}
	count := classes.Len()
	if err := work.Reserve(ctx, radicalJob, 32*float64(count)*float64(count)); err != nil {
		return nil, err
	}
	task := work.Start(ctx, radicalJob, int64(count))
	defer task.Finish()
	rows, labels := make([][]gf.Code, count), make([]int, count)
	if err := work.For(ctx, count, func(ctx context.Context, _, i int) (err error) {
		defer task.Add(1)
		labels[i] = c.classSum(classes, i).terms[0].Class
		rows[i], err = c.nilpotentRow(ctx, classes, i)
		return err
	}); err != nil {
		return nil, err
	}
	if rows, err = c.echelon(ctx, rows); err != nil {
		return nil, err
	}
	basis := make([]Element, len(rows))
	for i, row := range rows {
		terms := c.fromDense(row).terms
		for j, term := range terms {
			terms[j].Class = labels[term.Class]
		}
		basis[i] = c.Sum(terms)
	}
	return basis, nil
}

func (c *Centre) echelon(ctx context.Context, rows [][]gf.Code) ([][]gf.Code, error) {
	return linear.Matrix[gf.Code]{Over: linear.Codes(c.field.PrimeField()), Rows: rows}.ReducedEchelon(ctx)
}

// nilpotentRow returns the coefficients of K^p - σ(K) for class i.
func (c *Centre) nilpotentRow(ctx context.Context, classes *group.Classes, i int) ([]gf.Code, error) {
	power, err := c.classSum(classes, i).pow(ctx, c.p)
	if err != nil {
		return nil, err
	}
	row := make([]gf.Code, classes.Len())
	for _, term := range power.terms {
		number, err := c.Number(ctx, term.Class)
		if err != nil {
			return nil, err
		}
		row[number] = term.Coefficient
	}
	order := classes.ElementOrder(i)
	singular := arith.Pow(c.p, arith.Valuation(order, c.p))
	exponent := c.p
	for (exponent-1)%singular != 0 {
		exponent += order / singular
	}
	image, err := classes.Power(ctx, i, exponent)
	row[image] = c.field.Sub(row[image], 1)
	return row, err
}

// symmetricRadical returns the common kernel of the central characters, one for each block.
func (c *Centre) symmetricRadical(ctx context.Context) ([]Element, error) {
	n := c.cycles.n
	t, err := c.newTransform(ctx, radicalJob, n, 0)
	if err != nil {
		return nil, err
	}
	cores, err := blockCores(ctx, radicalJob, n, c.p, 32*float64(partition.Number(n)))
	if err != nil {
		return nil, err
	}
	rows, err := c.centralCharacters(ctx, t, cores)
	if err != nil {
		return nil, err
	}
	// With the pivots as far right as they go, the kernel comes out in echelon form.
	for _, row := range rows {
		slices.Reverse(row)
	}
	if rows, err = c.echelon(ctx, rows); err != nil {
		return nil, err
	}
	last, pivots := partition.Number(n)-1, make([]int, len(rows))
	for i, row := range rows {
		pivots[i] = slices.Index(row, 1)
	}
	var basis []Element
	for column := last; column >= 0 && ctx.Err() == nil; column-- {
		if slices.Contains(pivots, column) {
			continue
		}
		terms := []Term{{2 * (last - column), 1}}
		for i, row := range rows {
			if row[column] != 0 {
				terms = append(terms, Term{2 * (last - pivots[i]), c.field.Neg(row[column])})
			}
		}
		basis = append(basis, c.Sum(terms))
	}
	return basis, ctx.Err()
}

// centralCharacters returns, for each core, the values modulo p of its block on all class sums.
func (c *Centre) centralCharacters(ctx context.Context, t *transform, cores []partition.Partition) ([][]gf.Code, error) {
	n := c.cycles.n
	task := work.Start(ctx, radicalJob, int64(len(cores)))
	defer task.Finish()
	types, err := allTypes.list(ctx, n)
	if err != nil {
		return nil, err
	}
	sizes := make([]uint64, len(types))
	for j, cycles := range types {
		if j&pollMask == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		sizes[j] = t.residue(withFixedPoints(cycles, n).ClassSize())
	}
	rows := make([][]gf.Code, len(cores))
	for b, core := range cores {
		// Lengthening the first row adds rim hooks of length p.
		shape := append(slices.Clone(core), 0)
		shape[0] += n - core.Size()
		weights := make([]uint64, len(types))
		weights[partition.Sorted(shape).Rank()] = 1
		if rows[b], err = t.backward(ctx, n, types, weights); err != nil {
			return nil, err
		}
		byDegree := t.divider(rows[b][0])
		for j, value := range rows[b] {
			rows[b][j] = byDegree(t.mul(value, sizes[j])) % t.p
		}
		task.Add(1)
	}
	return rows, nil
}
