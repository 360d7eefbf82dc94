package character

// The rows of a table are orthonormal when, with h_c the sizes of the classes,
//
//	S(chi, psi) = sum_c h_c chi(c) conj(psi(c)) = |G| [chi = psi].
//
// If every Galois automorphism permutes the columns and keeps their h_c, each S
// is a rational integer, and it is no larger than sum_c h_c max_chi |chi(c)|^2. So
// it is enough to compute S modulo primes p = 1 mod the conductor whose product
// is beyond that bound. One prime usually is.

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/internal/modp"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// ErrNotOrthogonal reports a matrix that is not a character table.
var ErrNotOrthogonal = errors.New("the characters fail the orthogonality relations")

// largestProved is the most classes for which every scalar product is computed.
const largestProved = 600

// CheckOrthogonality returns an error that wraps ErrNotOrthogonal unless rows is
// a square matrix of algebraic integers, with positive degrees, that is orthonormal
// for classes with the given centralizer orders, and whose columns are closed
// under Galois conjugation. Up to 600 classes this is a proof. Beyond that, the
// matrix of scalar products is tested on a pseudorandom vector, which a wrong
// matrix passes with probability below 2^-60.
func CheckOrthogonality(ctx context.Context, centralizerOrders []*big.Int, rows [][]cyclotomic.Number) error {
	k := len(centralizerOrders)
	if k == 0 || len(rows) != k || slices.ContainsFunc(rows, func(row []number) bool { return len(row) != k }) {
		return fmt.Errorf("%w: they are not a square matrix with %d columns", ErrNotOrthogonal, k)
	}
	for i, row := range rows {
		if !row[0].IsRational() || row[0].Compare(number{}) <= 0 {
			return fmt.Errorf("%w: character %d has degree %v", ErrNotOrthogonal, i+1, row[0])
		}
	}
	if err := work.Reserve(ctx, "checking this character table", 8*float64(k)*float64(k)); err != nil {
		return err
	}
	task := work.Start(ctx, "checking orthogonality", 0)
	defer task.Finish()
	coded, err := newCodedMatrix(ctx, rows)
	if err != nil {
		return err
	}
	order, bound, conductor := centralizerOrders[0], new(big.Int).Set(centralizerOrders[0]), int64(1)
	sizes := make([]*big.Int, k)
	for j, z := range centralizerOrders {
		if z.Sign() <= 0 || new(big.Int).Rem(order, z).Sign() != 0 {
			return fmt.Errorf("%w: the centralizer order %v does not divide %v", ErrNotOrthogonal, z, order)
		}
		sizes[j] = new(big.Int).Quo(order, z)
		bound.Add(bound, new(big.Int).Lsh(sizes[j], 2*uint(coded.bits[j])))
		const largestConductor = 1 << 42 // leaves plenty of primes, and room for one more factor
		if conductor <= largestConductor {
			conductor = arith.LCM(conductor, int64(coded.conductors[j]))
		}
		if conductor > largestConductor {
			return checkByDefinition(ctx, centralizerOrders, rows)
		}
	}
	if err := coded.checkGalois(ctx, sizes); err != nil {
		return err
	}
	for _, p := range modp.PrimesFor(bound, uint64(conductor)) {
		r := coded.residues(modp.New(p), int(conductor), sizes, order)
		check := r.checkAllProducts
		if k > largestProved {
			check = r.checkOnRandomVector
		}
		if err := check(ctx); err != nil {
			return err
		}
	}
	return nil
}

// checkByDefinition computes every scalar product exactly.
func checkByDefinition(ctx context.Context, centralizerOrders []*big.Int, rows [][]number) error {
	order, sizes := cyclotomic.FromBig(centralizerOrders[0]), make([]number, len(rows))
	for j, z := range centralizerOrders {
		sizes[j] = order.Div(cyclotomic.FromBig(z))
	}
	w, err := newWeights(ctx, sizes)
	if err != nil {
		return err
	}
	return work.For(ctx, len(rows), func(ctx context.Context, _, i int) error {
		for j := range i + 1 {
			sum, err := w.pair(ctx, rows[i], rows[j])
			if err != nil {
				return err
			}
			if i == j && !sum.Equal(order) || i != j && !sum.IsZero() {
				return errProduct(i, j)
			}
		}
		return nil
	})
}

func errProduct(i, j int) error {
	return fmt.Errorf("%w: characters %d and %d have the wrong scalar product", ErrNotOrthogonal, j+1, i+1)
}

// A residueMatrix is a coded matrix modulo a prime.
type residueMatrix struct {
	field              modp.Field
	codes              [][]int32
	values, conjugates []uint64 // by code
	sizes              []uint64
	order              uint64
}

func (c *codedMatrix) residues(field modp.Field, conductor int, sizes []*big.Int, order *big.Int) *residueMatrix {
	r := &residueMatrix{field: field, codes: c.rows, order: field.FromBig(order)}
	for _, size := range sizes {
		r.sizes = append(r.sizes, field.FromBig(size))
	}
	root, powers := field.RootOfUnity(uint64(conductor)), map[int][]uint64{}
	for _, value := range c.values {
		n := value.Conductor()
		if powers[n] == nil {
			powers[n] = field.Powers(field.Pow(root, uint64(conductor/n)), n+1)
		}
		var plain, conjugate uint64
		for exponent, coefficient := range value.Terms() {
			residue, _ := coefficient.Residue(field.P, 1, 1)
			plain = field.Add(plain, field.Mul(residue, powers[n][exponent]))
			conjugate = field.Add(conjugate, field.Mul(residue, powers[n][n-exponent]))
		}
		r.values, r.conjugates = append(r.values, plain), append(r.conjugates, conjugate)
	}
	return r
}

func (r *residueMatrix) decode(row []uint64, i int, values []uint64) []uint64 {
	for _, code := range r.codes[i] {
		row = append(row, values[code])
	}
	return row
}

func (r *residueMatrix) checkAllProducts(ctx context.Context) error {
	k := len(r.codes)
	conjugates := make([]uint64, 0, k*k)
	for i := range k {
		conjugates = r.decode(conjugates, i, r.conjugates)
	}
	return work.For(ctx, k, func(_ context.Context, _, i int) error {
		weighted := r.decode(make([]uint64, 0, k), i, r.values)
		for c, size := range r.sizes {
			weighted[c] = r.field.Mul(weighted[c], size)
		}
		for j := range i + 1 {
			if sum := r.field.Dot(weighted, conjugates[j*k:(j+1)*k]); i == j && sum != r.order || i != j && sum != 0 {
				return errProduct(i, j)
			}
		}
		return nil
	})
}

func (r *residueMatrix) checkOnRandomVector(ctx context.Context) error {
	random := rand.New(rand.NewPCG(1, r.field.P))
	vector, image := make([]uint64, len(r.codes)), make([]uint64, len(r.codes))
	var row []uint64
	for i := range vector {
		if err := ctx.Err(); err != nil {
			return err
		}
		vector[i], row = random.Uint64N(r.field.P), r.decode(row[:0], i, r.conjugates)
		r.field.AddMultiple(image, row, vector[i])
	}
	for c, size := range r.sizes {
		image[c] = r.field.Mul(image[c], size)
	}
	for i := range vector {
		if err := ctx.Err(); err != nil {
			return err
		}
		if row = r.decode(row[:0], i, r.values); r.field.Dot(row, image) != r.field.Mul(r.order, vector[i]) {
			return fmt.Errorf("%w: character %d has a wrong scalar product", ErrNotOrthogonal, i+1)
		}
	}
	return nil
}
