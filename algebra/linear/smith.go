package linear

// The Smith normal form by Euclid's algorithm on rows and columns. A matrix of
// rank r has an r x r minor D that is not zero, and the first r elementary
// divisors all divide D, so entries are kept reduced modulo D and cannot explode.
// See Cohen, "A Course in Computational Algebraic Number Theory", section 2.4.4.

import (
	"context"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/work"
)

// ElementaryDivisors returns the diagonal of the Smith normal form of an integer matrix that is not empty.
func ElementaryDivisors(ctx context.Context, rows [][]*big.Int) ([]*big.Int, error) {
	rank, minor, err := maximalMinor(ctx, rows)
	if err != nil {
		return nil, err
	}
	size := min(len(rows), len(rows[0]))
	if err := work.Reserve(ctx, "the Smith normal form", float64(len(rows)*len(rows[0]))*float64(128+minor.BitLen()/2)); err != nil {
		return nil, err
	}
	task := work.Start(ctx, "Smith normal form", int64(size))
	defer task.Finish()
	rest := Matrix[*big.Int]{Rows: makeRows[*big.Int](len(rows), len(rows[0]))}
	for i, row := range rows {
		for j, entry := range row {
			rest.Rows[i][j] = new(big.Int).Mod(entry, minor)
		}
	}
	var divisors []*big.Int
	for range size {
		for cleared := false; !cleared; rest = rest.Transposed() {
			if err := clearFirstColumn(ctx, rest.Rows, minor); err != nil {
				return nil, err
			}
			cleared = !slices.ContainsFunc(rest.Rows[0][1:], func(entry *big.Int) bool { return entry.Sign() != 0 })
		}
		divisors = append(divisors, new(big.Int).GCD(nil, nil, rest.Rows[0][0], minor))
		rest.Rows = rest.Rows[1:]
		for i := range rest.Rows {
			rest.Rows[i] = rest.Rows[i][1:]
		}
		task.Add(1)
	}
	for i, a := range divisors {
		for _, b := range divisors[i+1:] {
			common := new(big.Int).GCD(nil, nil, a, b)
			b.Mul(b, a.Quo(a, common))
			a.Set(common)
		}
		if i >= rank {
			a.SetInt64(0)
		}
	}
	return divisors, nil
}

// clearFirstColumn moves the gcd of the first column to the top by unimodular row operations.
func clearFirstColumn(ctx context.Context, rows [][]*big.Int, modulus *big.Int) error {
	var s, t, u, v, g, sum, term big.Int
	top := rows[0]
	for _, row := range rows[1:] {
		if err := ctx.Err(); err != nil {
			return err
		}
		if row[0].Sign() == 0 {
			continue
		}
		g.GCD(&s, &t, top[0], row[0])
		u.Quo(top[0], &g)
		v.Quo(row[0], &g)
		divides := g.Cmp(top[0]) == 0
		for j, b := range row {
			a := top[j]
			if divides {
				b.Mod(b.Sub(b, term.Mul(&v, a)), modulus)
				continue
			}
			sum.Add(sum.Mul(&s, a), term.Mul(&t, b))
			b.Mod(b.Sub(b.Mul(&u, b), term.Mul(&v, a)), modulus)
			a.Mod(&sum, modulus)
		}
	}
	return nil
}

// maximalMinor returns the rank r, and the absolute value of an r x r minor that is not zero.
func maximalMinor(ctx context.Context, rows [][]*big.Int) (rank int, minor *big.Int, err error) {
	for range 2 {
		if rows, err = independentRows(ctx, rows); err != nil || len(rows) == 0 {
			return 0, big.NewInt(1), err
		}
		rows = Matrix[*big.Int]{Rows: rows}.Transposed().Rows
	}
	determinant, err := rationalMatrixOf(rows).Determinant(ctx)
	if err != nil {
		return 0, nil, err
	}
	return len(rows), new(big.Int).Abs(determinant.Num()), nil
}

// independentRows returns the profile: each relation ends at one of the other rows.
func independentRows(ctx context.Context, rows [][]*big.Int) ([][]*big.Int, error) {
	relations, err := rationalMatrixOf(rows).Nullspace(ctx)
	rows = slices.Clone(rows)
	for _, relation := range slices.Backward(relations) {
		last := len(relation) - 1
		for relation[last].Sign() == 0 {
			last--
		}
		rows = slices.Delete(rows, last, last+1)
	}
	return rows, err
}

func rationalMatrixOf(rows [][]*big.Int) *RationalMatrix {
	m := NewRationalMatrix(len(rows), len(rows[0]))
	for i, row := range rows {
		for j, entry := range row {
			m.SetInt(i, j, entry)
		}
	}
	return m
}
