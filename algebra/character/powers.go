package character

// The values chi(g^k) are the power sums of the eigenvalues of g, so any
// symmetric function of those eigenvalues is a class function that the power
// maps determine. Source: Macdonald, Symmetric Functions and Hall Polynomials, I.2 and I.7.

import (
	"context"
	"errors"
	"fmt"
	"math/big"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/symmetric"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// MaxPower is the highest symmetric or exterior power that is computed.
const MaxPower = 10_000

// SymmetricPower returns the character of the n-th symmetric power of chi.
func (t *Table) SymmetricPower(ctx context.Context, chi []cyclotomic.Number, n int) ([]cyclotomic.Number, error) {
	return t.newtonPower(ctx, chi, n, 1)
}

// ExteriorPower returns the character of the n-th exterior power of chi.
func (t *Table) ExteriorPower(ctx context.Context, chi []cyclotomic.Number, n int) ([]cyclotomic.Number, error) {
	return t.newtonPower(ctx, chi, n, -1)
}

// newtonPower solves m h_m = sum_k sign^(k-1) p_k h_(m-k) for h_n.
func (t *Table) newtonPower(ctx context.Context, chi []number, n int, sign int64) ([]number, error) {
	return t.ofPowerSums(ctx, chi, n, func(ctx context.Context, sums []number) (number, error) {
		h := make([]number, n+1)
		h[0] = cyclotomic.Int(1)
		var sum cyclotomic.Accumulator
		for m := 1; m <= n; m++ {
			if err := ctx.Err(); err != nil {
				return number{}, err
			}
			for k, c := 1, int64(1); k <= m; k, c = k+1, c*sign {
				sum.AddScaledProduct(c, sums[k], h[m-k])
			}
			h[m] = sum.Take().Div(cyclotomic.Int(int64(m)))
		}
		return h[n], nil
	})
}

// Symmetrization returns the character of the Schur functor for a partition,
// applied to chi: the sum over mu of chi_shape(mu) p_mu / z_mu.
func (t *Table) Symmetrization(ctx context.Context, chi []cyclotomic.Number, shape partition.Partition) ([]cyclotomic.Number, error) {
	row, err := symmetric.Row(ctx, shape)
	if err != nil {
		return nil, err
	}
	n := shape.Size()
	coefficients, err := mapRange(ctx, len(row), func(j int) (number, error) {
		return row[j].Mul(cyclotomic.FromBig(partition.Unrank(n, j).ClassSize())), nil
	})
	if err != nil {
		return nil, err
	}
	order := cyclotomic.FromBig(arith.Factorial(n))
	return t.ofPowerSums(ctx, chi, n, func(ctx context.Context, sums []number) (number, error) {
		var sum cyclotomic.Accumulator
		for j, cycles := range partition.Each(n) {
			if err := ctx.Err(); err != nil {
				return number{}, err
			}
			term := coefficients[j]
			for _, length := range cycles {
				term = term.Mul(sums[length])
			}
			sum.Add(term)
		}
		return sum.Take().Div(order), nil
	})
}

// ofPowerSums applies f to the values chi(g^0), ..., chi(g^n) for each class.
func (t *Table) ofPowerSums(ctx context.Context, chi []number, n int, f func(context.Context, []number) (number, error)) ([]number, error) {
	if n < 0 || n > MaxPower {
		return nil, fmt.Errorf("the power must be from 0 to %d, not %d", MaxPower, n)
	}
	if err := t.checkLengths(chi); err != nil {
		return nil, err
	}
	task := work.Start(ctx, "symmetrizing a character", int64(len(chi)))
	defer task.Finish()
	values := make([]number, len(chi))
	return values, work.For(ctx, len(chi), func(ctx context.Context, _, j int) (err error) {
		defer catchConductorError(&err)
		defer task.Add(1)
		sums, err := t.powerSums(ctx, chi, j, n+1)
		if err != nil {
			return err
		}
		values[j], err = f(ctx, sums)
		return err
	})
}

func (t *Table) powerSums(ctx context.Context, chi []number, j, count int) ([]number, error) {
	order := t.ElementOrder(j)
	return mapRange(ctx, count, func(k int) (number, error) {
		image, err := t.Power(ctx, j, k%order)
		return chi[image], err
	})
}

// Eigenvalues returns, for elements of class j and order n, how often each of
// E(n)^0, ..., E(n)^(n-1) is an eigenvalue in a representation with character chi.
func (t *Table) Eigenvalues(ctx context.Context, chi []cyclotomic.Number, j int) (multiplicities []cyclotomic.Number, err error) {
	defer catchConductorError(&err)
	if err := t.checkLengths(chi); err != nil {
		return nil, err
	}
	n := t.ElementOrder(j)
	if n > cyclotomic.MaxConductor {
		return nil, &cyclotomic.ConductorError{Conductor: n}
	}
	sums, err := t.powerSums(ctx, chi, j, n)
	if err != nil {
		return nil, err
	}
	roots := make(rootCache, n)
	return mapRange(ctx, n, func(e int) (number, error) {
		var sum cyclotomic.Accumulator
		for k, value := range sums {
			if err := ctx.Err(); err != nil {
				return number{}, err
			}
			sum.AddProduct(value, roots.power(-e*k))
		}
		return sum.Take().Div(cyclotomic.Int(int64(n))), nil
	})
}

// Determinant returns the determinant of a representation with the character,
// or virtual character, chi. It is the product of its values on the parts of an
// element that have prime power order.
func (t *Table) Determinant(ctx context.Context, chi []cyclotomic.Number) ([]cyclotomic.Number, error) {
	if err := t.checkLengths(chi); err != nil {
		return nil, err
	}
	known := map[int]number{}
	return mapClasses(ctx, t, func(j int) (number, error) {
		order, value := t.ElementOrder(j), cyclotomic.Int(1)
		for _, factor := range arith.Factor(order) {
			part, err := t.Power(ctx, j, idempotent(order, factor.Value()))
			if err != nil {
				return number{}, err
			}
			if known[part].IsZero() {
				if known[part], err = t.productOfEigenvalues(ctx, chi, part); err != nil {
					return number{}, err
				}
			}
			if value, err = times(ctx, value, known[part]); err != nil {
				return number{}, err
			}
		}
		return value, nil
	})
}

func (t *Table) productOfEigenvalues(ctx context.Context, chi []number, j int) (number, error) {
	multiplicities, err := t.Eigenvalues(ctx, chi, j)
	if err != nil {
		return number{}, err
	}
	exponent := new(big.Int)
	for e, multiplicity := range multiplicities {
		count, ok := multiplicity.BigInt()
		if !ok {
			return number{}, errors.New("only a virtual character has a determinant")
		}
		exponent.Add(exponent, count.Mul(count, big.NewInt(int64(e))))
	}
	n := len(multiplicities)
	return cyclotomic.Root(n, int(exponent.Mod(exponent, big.NewInt(int64(n))).Int64())), nil
}
