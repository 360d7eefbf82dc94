package block

import (
	"context"
	"math/big"

	"github.com/burnside-kernel/burnside/algebra/character"
	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/internal/modp"
	"github.com/burnside-kernel/burnside/algebra/irreducible"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// Class multiplication for classes too large to run through, by Burnside's formula
//
//	the coefficient of K_l in K_i K_j = |K_i| |K_j| / |G| Σ χ(i) χ(j) χ(l^-1) / χ(1),
//
// applied to whole sums with integer coefficients, modulo primes that split the table.

// A reducedTable is the character table modulo a prime.
type reducedTable struct {
	field   modp.Field
	central [][]uint64 // by character and class, |K| χ/χ(1)
	back    [][]uint64 // by class and character, χ(1) χ(K^-1)/|G|
}

type reducedTables struct {
	tables []reducedTable
	crt    *modp.CRT
}

func (c *Centre) reducedTables(ctx context.Context) (*reducedTables, error) {
	type key int
	return group.Memo(ctx, c.group, key(c.p), func() (*reducedTables, error) {
		table, err := irreducible.Table(ctx, c.group)
		if err != nil {
			return nil, err
		}
		// A coefficient is a sum of |G| products of two numbers below p.
		bound, count := big.NewInt(int64(c.p)), table.Len()
		bound.Mul(bound.Mul(bound, bound), table.Order())
		const job = "class multiplication in this group"
		if err := work.Reserve(ctx, job, 16*float64(bound.BitLen()/61+2)*float64(count)*float64(count)); err != nil {
			return nil, err
		}
		rows, conductor := make([][]cyclotomic.Number, count), 1
		for i := range rows {
			if rows[i], err = table.Row(ctx, i); err != nil {
				return nil, err
			}
			for _, value := range rows[i] {
				conductor = arith.LCM(conductor, value.Conductor())
			}
		}
		inverses, err := table.PowerMap(ctx, -1)
		if err != nil {
			return nil, err
		}
		primes := modp.PrimesFor(bound, uint64(conductor))
		reduced := &reducedTables{crt: modp.NewCRT(primes)}
		for _, prime := range primes {
			t := reducedTable{field: modp.New(prime)}
			if err := t.fill(ctx, table, rows, inverses, uint64(conductor)); err != nil {
				return nil, err
			}
			reduced.tables = append(reduced.tables, t)
		}
		return reduced, nil
	})
}

func (t *reducedTable) fill(ctx context.Context, table *character.Table, rows [][]cyclotomic.Number, inverses []int, conductor uint64) error {
	f, count := t.field, len(rows)
	root, byOrder := f.RootOfUnity(conductor), f.Inverse(f.FromBig(table.Order()))
	sizes := make([]uint64, count)
	t.central, t.back = make([][]uint64, count), make([][]uint64, count)
	for j := range count {
		sizes[j], t.back[j] = f.FromBig(table.ClassSize(j)), make([]uint64, count)
	}
	return work.For(ctx, count, func(_ context.Context, _, i int) error {
		degree := reduce(f, rows[i][0], root, conductor)
		byDegree, weight := f.Inverse(degree), f.Mul(degree, byOrder)
		t.central[i] = make([]uint64, count)
		for j, value := range rows[i] {
			residue := reduce(f, value, root, conductor)
			t.central[i][j], t.back[inverses[j]][i] = f.Mul(f.Mul(residue, sizes[j]), byDegree), f.Mul(residue, weight)
		}
		return nil
	})
}

// reduce returns the image of an algebraic integer when E(conductor) goes to root.
func reduce(f modp.Field, x cyclotomic.Number, root, conductor uint64) (residue uint64) {
	if small, ok := x.Int64(); ok {
		return f.FromInt(small)
	}
	root = f.Pow(root, conductor/uint64(x.Conductor()))
	for k, coefficient := range x.Terms() {
		integer, _ := coefficient.Rat()
		residue = f.Add(residue, f.Mul(f.FromBig(integer.Num()), f.Pow(root, uint64(k))))
	}
	return residue
}

// mulByTable multiplies elements with coefficients in the prime field.
func mulByTable(ctx context.Context, x, y Element) (Element, error) {
	reduced, err := x.centre.reducedTables(ctx)
	if err != nil {
		return Element{}, err
	}
	count := len(reduced.tables[0].central)
	spectra := make([][]uint64, len(reduced.tables))
	for k, t := range reduced.tables {
		a, b := t.dense(x), t.dense(y)
		for _, row := range t.central {
			spectra[k] = append(spectra[k], t.field.Mul(t.field.Dot(row, a), t.field.Dot(row, b)))
		}
		if err := ctx.Err(); err != nil {
			return Element{}, err
		}
	}
	product, residues := make([]gf.Code, count), make([]uint64, len(spectra))
	for l := range product {
		for k, t := range reduced.tables {
			residues[k] = t.field.Dot(t.back[l], spectra[k])
		}
		product[l] = x.centre.field.FromBig(reduced.crt.Lift(residues))
	}
	return x.centre.fromDense(product), ctx.Err()
}

func (t *reducedTable) dense(x Element) []uint64 {
	coefficients := make([]uint64, len(t.central))
	for _, term := range x.terms {
		coefficients[term.Class] = term.Coefficient % t.field.P
	}
	return coefficients
}
