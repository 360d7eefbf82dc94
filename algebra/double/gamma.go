package double

// For z in the centre of a group C, and chi an irreducible character of C,
//
//	phi(chi)       = sum of chi(x) over the x with x^m = z
//	beta_m(z, chi) = |phi(chi)|^2 / (|C| chi(1))
//	gamma_m^z      = sum over chi of beta_m(z, chi) chi.
//
// The values of gamma are counts from 0 to |C|, so they are found modulo primes.
// Source: Schauenburg, formulas 3.3, 3.6 and 3.9.

import (
	"context"
	"encoding/binary"
	"errors"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/character"
	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/internal/modp"
	"github.com/burnside-kernel/burnside/algebra/irreducible"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// maxExponent leaves enough word-size primes that are 1 modulo the exponent.
const maxExponent = 1 << 53

// Gamma returns, for a central element z of c and each class of c, the number of x with
// x^m = (g x)^m = z, where g is in the class. For any other z, pass its centralizer as c.
func Gamma(ctx context.Context, c *group.Group, z perm.Perm, m *big.Int) ([]cyclotomic.Number, error) {
	r, err := newRoots(ctx, c, z)
	if err != nil {
		return nil, err
	}
	return r.gamma(ctx, m)
}

// Beta returns the coefficient of each irreducible character of c in Gamma.
func Beta(ctx context.Context, c *group.Group, z perm.Perm, m *big.Int) ([]cyclotomic.Number, error) {
	r, err := newRoots(ctx, c, z)
	if err != nil {
		return nil, err
	}
	return r.beta(ctx, m)
}

// roots knows which classes of a group have a central element z among their powers.
type roots struct {
	classes    *group.Classes
	logarithms []logarithm
}

// A logarithm says that x^m = z, for x in a class, exactly when m is power modulo order.
type logarithm struct{ class, power, order int }

func newRoots(ctx context.Context, c *group.Group, z perm.Perm) (*roots, error) {
	member, err := c.Contains(ctx, z)
	if err != nil {
		return nil, err
	}
	if !member || slices.ContainsFunc(c.Generators(), func(s perm.Perm) bool { return !z.Conjugate(s).Equal(z) }) {
		return nil, errors.New("the element is not in the centre of the group")
	}
	r := &roots{}
	if r.classes, err = c.Classes(ctx); err != nil {
		return nil, err
	}
	base, err := c.Base(ctx)
	if err != nil {
		return nil, err
	}
	zOrder := int(z.Order().Int64())
	target := slices.Clone(base)
	applyTo(target, z)
	for j := range r.classes.Len() {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		order := r.classes.ElementOrder(j)
		if order%zOrder != 0 {
			continue
		}
		if zOrder == 1 {
			r.logarithms = append(r.logarithms, logarithm{j, 0, order})
			continue
		}
		step, images := r.classes.Representative(j).Pow(order/zOrder), slices.Clone(base)
		for power := 0; power < order; power += order / zOrder {
			if slices.Equal(images, target) {
				r.logarithms = append(r.logarithms, logarithm{j, power, order})
				break
			}
			applyTo(images, step)
		}
	}
	return r, nil
}

func applyTo(points []int32, p perm.Perm) {
	for i, point := range points {
		points[i] = int32(p.Image(int(point)))
	}
}

// residue returns m modulo a positive number, from 0.
func residue(m *big.Int, modulus int) int {
	if m.IsInt64() {
		return int(arith.Mod(m.Int64(), int64(modulus)))
	}
	return int(new(big.Int).Mod(m, big.NewInt(int64(modulus))).Int64())
}

// of returns the classes of the m-th roots of z.
func (r *roots) of(m *big.Int) []int {
	var classes []int
	for _, l := range r.logarithms {
		if residue(m, l.order) == l.power {
			classes = append(classes, l.class)
		}
	}
	return classes
}

func (r *roots) beta(ctx context.Context, m *big.Int) ([]number, error) {
	if err := work.Reserve(ctx, "beta", 48*float64(r.classes.Len())); err != nil {
		return nil, err
	}
	classes, beta := r.of(m), make([]number, r.classes.Len())
	if len(classes) == 0 {
		return beta, nil
	}
	table, err := irreducible.Table(ctx, r.classes.Group())
	if err != nil {
		return nil, err
	}
	sizes, order := make([]number, len(classes)), cyclotomic.FromBig(table.Order())
	for i, j := range classes {
		sizes[i] = cyclotomic.FromBig(r.classes.Size(j))
	}
	return beta, table.EachRow(ctx, "beta", func(_, i int, chi []number) error {
		var sum cyclotomic.Accumulator
		for k, j := range classes {
			sum.AddProduct(sizes[k], chi[j])
		}
		phi := sum.Sum()
		beta[i] = phi.Mul(phi.Conjugate()).Div(order.Mul(chi[0]))
		return nil
	})
}

// gamma depends only on the set of roots, under which it is kept on the group.
func (r *roots) gamma(ctx context.Context, m *big.Int) ([]number, error) {
	type key string
	classes := r.of(m)
	var name []byte
	for _, j := range classes {
		name = binary.AppendUvarint(name, uint64(j))
	}
	return group.Memo(ctx, r.classes.Group(), key(name), func() ([]number, error) {
		count := r.classes.Len()
		if err := work.Reserve(ctx, "gamma", 48*float64(count)); err != nil {
			return nil, err
		}
		gamma := make([]number, count)
		if len(classes) == 0 {
			return gamma, nil
		}
		t, err := residueTableOf(ctx, r.classes)
		if err != nil {
			return nil, err
		}
		residues := make([][]uint64, len(t.images))
		for i, image := range t.images {
			if residues[i], err = image.gamma(ctx, classes, t.inverses); err != nil {
				return nil, err
			}
		}
		for j := range gamma {
			gamma[j] = lift(t.crt, residues, j)
		}
		return gamma, nil
	})
}

// lift returns the integer of least absolute value that has residues[i][j] modulo the i-th prime.
func lift(crt *modp.CRT, residues [][]uint64, j int) number {
	if len(residues) == 1 && residues[0][j] < crt.Modulus().Uint64()/2 {
		return cyclotomic.Int(int64(residues[0][j]))
	}
	own := make([]uint64, len(residues))
	for i := range own {
		own[i] = residues[i][j]
	}
	return cyclotomic.FromBig(crt.Symmetric(own))
}

// A residueTable is a character table modulo enough primes to determine integers up to the order of the group.
type residueTable struct {
	crt      *modp.CRT
	inverses []int // by class
	images   []*tableImage
}

type tableImage struct {
	field  modp.Field
	rows   [][]uint64
	sizes  []uint64 // by class
	scales []uint64 // by character: 1 / (|C| chi(1))
}

func exponentOf(classes *group.Classes) (int64, error) {
	exponent := int64(1)
	for j := range classes.Len() {
		order, fits := int64(classes.ElementOrder(j)), false
		if exponent, fits = arith.MulChecked(exponent, order/arith.GCD(order, exponent)); !fits || exponent > maxExponent {
			return 0, errors.New("the exponent of a centralizer is beyond the limit of 2^53")
		}
	}
	return exponent, nil
}

func residueTableOf(ctx context.Context, classes *group.Classes) (*residueTable, error) {
	type key struct{}
	return group.Memo(ctx, classes.Group(), key{}, func() (*residueTable, error) {
		count, order := float64(classes.Len()), classes.CentralizerOrder(0)
		if err := work.Reserve(ctx, "the character table of a centralizer", 8*count*count*float64(1+order.BitLen()/61)); err != nil {
			return nil, err
		}
		exponent, err := exponentOf(classes)
		if err != nil {
			return nil, err
		}
		table, err := irreducible.Table(ctx, classes.Group())
		if err != nil {
			return nil, err
		}
		primes := modp.PrimesFor(order, uint64(exponent))
		t := &residueTable{crt: modp.NewCRT(primes), images: make([]*tableImage, len(primes))}
		for i, p := range primes {
			if t.images[i], err = newTableImage(ctx, table, modp.New(p), int(exponent)); err != nil {
				return nil, err
			}
		}
		t.inverses, err = classes.PowerMap(ctx, -1)
		return t, err
	})
}

func newTableImage(ctx context.Context, table *character.Table, f modp.Field, exponent int) (*tableImage, error) {
	count := table.Len()
	t := &tableImage{f, make([][]uint64, count), make([]uint64, count), make([]uint64, count)}
	root, order := f.RootOfUnity(uint64(exponent)), f.FromBig(table.Order())
	return t, table.EachRow(ctx, "reducing a character table", func(_, i int, chi []number) error {
		row := make([]uint64, count)
		for j, value := range chi {
			row[j], _ = value.Residue(f.P, exponent, root) // an algebraic integer in the field of the exponent
		}
		t.rows[i], t.sizes[i], t.scales[i] = row, f.FromBig(table.ClassSize(i)), f.Inverse(f.Mul(order, row[0]))
		return nil
	})
}

func (t *tableImage) gamma(ctx context.Context, roots, inverses []int) ([]uint64, error) {
	f, gamma := t.field, make([]uint64, len(t.rows))
	for i, chi := range t.rows {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		var phi, conjugate uint64
		for _, j := range roots {
			phi = f.Add(phi, f.Mul(t.sizes[j], chi[j]))
			conjugate = f.Add(conjugate, f.Mul(t.sizes[j], chi[inverses[j]]))
		}
		if beta := f.Mul(f.Mul(phi, conjugate), t.scales[i]); beta != 0 {
			f.AddMultiple(gamma, chi, beta)
		}
	}
	return gamma, nil
}
