package linear

// The order of a matrix M is the order of x modulo its minimal polynomial, which
// is the lcm of the annihilators of vectors that generate the space under M.
// Over GF(q) an irreducible factor of degree d and multiplicity k contributes a
// divisor of q^d - 1, times the least power of p that is at least k (Celler and
// Leedham-Green, "Calculating the order of an invertible matrix"). Over the
// cyclotomics, reduction modulo a large prime preserves a finite order, so it
// gives the only candidate, which is then checked exactly.

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/algebra/integer"
	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/internal/modp"
)

// ErrSingular reports that a matrix has no order because it has no inverse.
var ErrSingular = errors.New("the matrix is not invertible")

// Pow returns m^e for a square matrix and e >= 0.
func (m Matrix[T]) Pow(ctx context.Context, e *big.Int) (Matrix[T], error) {
	power, err := Identity(m.Over, len(m.Rows)), m.checkSquare()
	for i := e.BitLen() - 1; i >= 0 && err == nil; i-- {
		if power, err = power.Mul(ctx, power); err == nil && e.Bit(i) == 1 {
			power, err = power.Mul(ctx, m)
		}
	}
	return power, err
}

// A span is a growing semi-echelon basis.
type span struct {
	field   *gf.Field
	rows    [][]gf.Code
	columns []int
}

// extend sifts v in place, and keeps it unless its first n entries become zero.
func (s *span) extend(v []gf.Code, n int) bool {
	for k, column := range s.columns {
		s.field.AddMultiple(v[column:], s.rows[k][column:], s.field.Neg(v[column]))
	}
	column := slices.IndexFunc(v[:n], func(c gf.Code) bool { return c != 0 })
	if column >= 0 {
		s.field.Scale(v, s.field.Inverse(v[column]))
		s.rows, s.columns = append(s.rows, v), append(s.columns, column)
	}
	return column >= 0
}

// minimalPolynomial returns that of a square matrix.
func minimalPolynomial(ctx context.Context, f *gf.Field, rows [][]gf.Code) (gf.Poly, error) {
	n, ring, whole, minimal := len(rows), f.Ring(), span{field: f}, gf.Poly{1}
	for i := range n {
		if slices.Contains(whole.columns, i) {
			continue
		}
		// Each image of the i-th unit vector carries the polynomial that made it.
		cyclic, image := span{field: f}, make([]gf.Code, 2*n+1)
		image[i] = 1
		for degree := 0; ; degree++ {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			next := make([]gf.Code, len(image))
			for k, c := range image[:n] {
				f.AddMultiple(next, rows[k], c)
			}
			whole.extend(slices.Clone(image[:n]), n)
			if image[n+degree] = 1; !cyclic.extend(image, n) {
				break
			}
			image = next
		}
		annihilator := gf.Trim(image[n:])
		minimal = ring.Mul(minimal, ring.Div(annihilator, ring.GCD(minimal, annihilator)))
	}
	return minimal, nil
}

// OrderOverFiniteField returns the order of a square matrix of codes.
func OrderOverFiniteField(ctx context.Context, f *gf.Field, rows [][]gf.Code) (*big.Int, error) {
	if err := (Matrix[gf.Code]{Rows: rows}).checkSquare(); err != nil {
		return nil, err
	}
	minimal, err := minimalPolynomial(ctx, f, rows)
	if err != nil {
		return nil, err
	}
	if minimal[0] == 0 {
		return nil, ErrSingular
	}
	factors, err := f.Ring().Factor(ctx, minimal)
	if err != nil {
		return nil, err
	}
	order, p := big.NewInt(1), f.PrimeField().Size()
	for _, factor := range factors {
		units, err := integer.FactorPowerMinusOne(ctx, p, f.Degree()*factor.Poly.Degree())
		if err != nil {
			return nil, err
		}
		residues := f.Ring().Quotient(factor.Poly)
		part, err := integer.Order(units, func(exponent *big.Int) (bool, error) {
			power, err := residues.Pow(ctx, gf.Poly{0, 1}, exponent)
			return power.IsOne(), err
		})
		if err != nil {
			return nil, err
		}
		for k := uint64(factor.Multiplicity - 1); k > 0; k /= f.Characteristic() {
			part.Mul(part, p)
		}
		includeMultiple(order, part)
	}
	return order, nil
}

// includeMultiple sets z to lcm(z, n).
func includeMultiple(z, n *big.Int) { z.Mul(z.Quo(z, new(big.Int).GCD(nil, nil, z, n)), n) }

// OrderOverCyclotomics returns the order of a square matrix, or nil if that is infinite.
func OrderOverCyclotomics(ctx context.Context, rows [][]cyclotomic.Number) (*big.Int, error) {
	m := Matrix[cyclotomic.Number]{Cyclotomics(ctx), rows}
	if err := m.checkSquare(); err != nil {
		return nil, err
	}
	f, residues, conductor, err := reduceModuloPrime(ctx, rows)
	if err != nil {
		return nil, err
	}
	rest, err := minimalPolynomial(ctx, f, residues)
	if err != nil {
		return nil, err
	}
	if rest[0] == 0 {
		rank, err := m.Rank(ctx)
		if err == nil && rank < len(rows) {
			err = ErrSingular
		}
		return nil, err
	}
	// An eigenvalue of order k has phi(k) <= dimension * phi(conductor), and k < 8 phi(k) below 10^30.
	order, ring, power := big.NewInt(1), f.Ring(), gf.Poly{1}
	for k := 1; k <= 8*len(rows)*arith.Phi(conductor) && !rest.IsOne() && ctx.Err() == nil; k++ {
		power = ring.Quotient(rest).Mul(power, gf.Poly{0, 1})
		if roots := ring.GCD(rest, ring.Sub(power, gf.Poly{1})); !roots.IsOne() {
			rest = ring.Div(rest, roots)
			includeMultiple(order, big.NewInt(int64(k)))
		}
	}
	if !rest.IsOne() {
		return nil, ctx.Err()
	}
	m, err = m.Pow(ctx, order)
	equalRows := func(a, b []cyclotomic.Number) bool { return slices.EqualFunc(a, b, cyclotomic.Number.Equal) }
	if err != nil || !slices.EqualFunc(m.Rows, Identity(m.Over, len(rows)).Rows, equalRows) {
		return nil, err
	}
	return order, nil
}

func reduceModuloPrime(ctx context.Context, rows [][]cyclotomic.Number) (*gf.Field, [][]gf.Code, int, error) {
	conductor, residues := 1, makeRows[gf.Code](len(rows), len(rows))
	for _, row := range rows {
		for _, x := range row {
			if conductor = arith.LCM(conductor, x.Conductor()); conductor > cyclotomic.MaxConductor {
				return nil, nil, 0, &cyclotomic.ConductorError{Conductor: conductor}
			}
		}
	}
	p := uint64(1 << 62)
	for defined := false; !defined; {
		p, defined = modp.PreviousPrime(p, uint64(conductor)), true
		root := modp.New(p).RootOfUnity(uint64(conductor))
		for i, row := range rows {
			for j := 0; j < len(row) && defined; j++ {
				residues[i][j], defined = row[j].Residue(p, conductor, root)
			}
		}
	}
	f, err := gf.New(ctx, p, 1)
	return f, residues, conductor, err
}
