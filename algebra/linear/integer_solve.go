package linear

// The row rank profile of a matrix is the set of rows that are independent of the rows above
// them. Every result here is a combination of those rows, which makes it unique, and GAP's.
//
// Rows that are independent modulo a prime are independent over Q. So a profile found modulo a
// prime is the true one as soon as each other row is written exactly as a combination of the
// profile rows above it. If that fails, the prime was unlucky and the next one is tried.

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"sync/atomic"

	"github.com/burnside-kernel/burnside/algebra/internal/modp"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// An integerBasis is a list of independent rows that is likely to be the row rank profile.
type integerBasis interface {
	// profile returns the indices of the rows in increasing order.
	profile() []int
	// express returns the coefficients of target on the rows, or nil if it is not in their span.
	express(ctx context.Context, target []*big.Int) (*integerVector, error)
}

var errUnluckyPrime = errors.New("no prime keeps the rank of the matrix")

// prefersBareiss reports whether fraction-free elimination is quicker than lifting.
func (a *integerMatrix) prefersBareiss() bool {
	size := min(a.rows, a.cols)
	return size <= 12 || size <= 24 && a.large != nil
}

// withBasis calls use with one candidate profile after another, until it stops returning errUnluckyPrime.
func (a *integerMatrix) withBasis(ctx context.Context, use func(integerBasis) error) error {
	if a.prefersBareiss() {
		basis, err := newBareiss(ctx, a)
		if err != nil {
			return err
		}
		return use(basis)
	}
	for p := modp.PreviousPrime(1<<limbBits, 2); p > 3; p = modp.PreviousPrime(p, 2) {
		reduced, err := a.echelonModulo(ctx, uint32(p))
		if err != nil {
			return err
		}
		if err := use(&padicSolver{matrix: a, echelon: reduced}); !errors.Is(err, errUnluckyPrime) {
			return err
		}
	}
	return errUnluckyPrime
}

// rowsOutsideProfile returns the indices below end that are not in the profile.
func rowsOutsideProfile(profile []int, end int) []int {
	var rows []int
	for i := range end {
		if _, found := slices.BinarySearch(profile, i); !found {
			rows = append(rows, i)
		}
	}
	return rows
}

// proveDependent writes each of the rows in terms of the basis rows above it, and
// passes the coefficients to found, if that is not nil.
func (a *integerMatrix) proveDependent(ctx context.Context, basis integerBasis, rows []int, found func(k int, x *integerVector)) error {
	if _, exact := basis.(*bareiss); exact && found == nil {
		return nil
	}
	task := work.Start(ctx, "lifting the kernel", int64(len(rows)))
	defer task.Finish()
	return work.For(ctx, len(rows), func(ctx context.Context, _, k int) error {
		x, err := basis.express(ctx, a.row(rows[k]).numerators)
		if err != nil {
			return err
		}
		if x == nil || lastProfileRowUsed(basis, x) > rows[k] {
			return errUnluckyPrime
		}
		if found != nil {
			found(k, x)
		}
		task.Add(1)
		return nil
	})
}

func lastProfileRowUsed(basis integerBasis, x *integerVector) int {
	for k, c := range slices.Backward(x.numerators) {
		if c.Sign() != 0 {
			return basis.profile()[k]
		}
	}
	return -1
}

// unscaled turns coefficients on the basis into coefficients on all the rows of the
// rational matrix, divided by divisor.
func (a *integerMatrix) unscaled(basis integerBasis, x *integerVector, divisor *big.Int) []*big.Rat {
	result := slices.Repeat([]*big.Rat{new(big.Rat)}, a.rows)
	denominator := new(big.Int).Mul(x.denominator, divisor)
	for k, i := range basis.profile() {
		if c := x.numerators[k]; c.Sign() != 0 {
			if a.scales[i] != nil {
				c.Mul(c, a.scales[i])
			}
			result[i] = new(big.Rat).SetFrac(c, denominator)
		}
	}
	return result
}

// Rank returns the rank of m.
func (m *RationalMatrix) Rank(ctx context.Context) (int, error) {
	if m.rows > m.cols {
		// The shorter side has fewer dependencies to prove.
		if err := work.Reserve(ctx, "the elimination", 16*float64(len(m.small))); err != nil {
			return 0, err
		}
		m = m.Transposed()
	}
	a, err := m.integers(ctx)
	if err != nil {
		return 0, err
	}
	rank := 0
	err = a.withBasis(ctx, func(basis integerBasis) error {
		rank = len(basis.profile())
		return a.proveDependent(ctx, basis, rowsOutsideProfile(basis.profile(), a.rows), nil)
	})
	return rank, err
}

// Nullspace returns a basis of the vectors x with x m = 0: for each row that depends on the rows
// above it, the relation in which it has the coefficient 1 and no other such row occurs.
func (m *RationalMatrix) Nullspace(ctx context.Context) ([][]*big.Rat, error) {
	a, err := m.integers(ctx)
	if err != nil {
		return nil, err
	}
	var kernel [][]*big.Rat
	err = a.withBasis(ctx, func(basis integerBasis) error {
		rows := rowsOutsideProfile(basis.profile(), a.rows)
		if err := work.Reserve(ctx, "the nullspace", float64(len(rows))*float64(8*a.rows+96*len(basis.profile()))); err != nil {
			return err
		}
		kernel = make([][]*big.Rat, len(rows))
		return a.proveDependent(ctx, basis, rows, func(k int, x *integerVector) {
			divisor := big.NewInt(-1)
			if scale := a.scales[rows[k]]; scale != nil {
				divisor.Neg(scale)
			}
			kernel[k] = a.unscaled(basis, x, divisor)
			kernel[k][rows[k]] = big.NewRat(1, 1)
		})
	})
	if err != nil {
		return nil, err
	}
	return kernel, nil
}

// Solution returns the x with x m = b that is 0 at each row that depends on the rows
// above it, or nil if there is no solution.
func (m *RationalMatrix) Solution(ctx context.Context, b []*big.Rat) ([]*big.Rat, error) {
	if len(b) != m.cols {
		return nil, fmt.Errorf("the vector has length %d, but the matrix has %d columns", len(b), m.cols)
	}
	a, err := m.integers(ctx)
	if err != nil {
		return nil, err
	}
	target := integerVectorOf(b)
	var solution []*big.Rat
	err = a.withBasis(ctx, func(basis integerBasis) error {
		x, err := basis.express(ctx, target.numerators)
		if err != nil {
			return err
		}
		end := a.rows
		if x != nil {
			end = lastProfileRowUsed(basis, x) + 1
		}
		if err := a.proveDependent(ctx, basis, rowsOutsideProfile(basis.profile(), end), nil); err != nil {
			return err
		}
		if x != nil {
			solution = a.unscaled(basis, x, target.denominator)
		}
		return nil
	})
	return solution, err
}

// squareIntegers is integers for the operations that need a square matrix.
func (m *RationalMatrix) squareIntegers(ctx context.Context) (*integerMatrix, error) {
	if m.rows != m.cols {
		return nil, fmt.Errorf("the matrix must be square, not %d x %d", m.rows, m.cols)
	}
	return m.integers(ctx)
}

// provedSingular reports whether the basis misses a row of a square matrix, after proving that it must.
func (a *integerMatrix) provedSingular(ctx context.Context, basis integerBasis) (bool, error) {
	rows := rowsOutsideProfile(basis.profile(), a.rows)
	if len(rows) == 0 {
		return false, nil
	}
	return true, a.proveDependent(ctx, basis, rows[:1], nil)
}

// Inverse returns the rows of the inverse of the square matrix m, or nil if it is singular.
func (m *RationalMatrix) Inverse(ctx context.Context) ([][]*big.Rat, error) {
	a, err := m.squareIntegers(ctx)
	if err != nil {
		return nil, err
	}
	var inverse [][]*big.Rat
	err = a.withBasis(ctx, func(basis integerBasis) error {
		if singular, err := a.provedSingular(ctx, basis); singular {
			return err
		}
		task := work.Start(ctx, "inverting", int64(a.rows))
		defer task.Finish()
		inverse = make([][]*big.Rat, a.rows)
		var reserved atomic.Bool
		return work.For(ctx, a.rows, func(ctx context.Context, _, i int) error {
			unit := newIntegerVector(a.cols)
			unit.numerators[i].SetInt64(1)
			x, err := basis.express(ctx, unit.numerators)
			if err == nil && !reserved.Swap(true) {
				// The first row shows how long the entries are.
				err = work.Reserve(ctx, "the inverse", float64(len(a.small))*float64(80+x.denominator.BitLen()/4))
			}
			if err != nil {
				return err
			}
			inverse[i] = a.unscaled(basis, x, unit.denominator)
			task.Add(1)
			return nil
		})
	})
	if err != nil {
		return nil, err
	}
	return inverse, nil
}
