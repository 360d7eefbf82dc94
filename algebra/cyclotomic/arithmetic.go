package cyclotomic

import (
	"context"
	"math/big"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// CommonConductor returns the conductor of the field that x and y generate,
// or a *ConductorError if it is beyond the limit.
func CommonConductor(x, y Number) (int, error) {
	n := commonField(x, y)
	if n > MaxConductor {
		return 0, &ConductorError{n}
	}
	return n, nil
}

func commonField(x, y Number) int {
	m, n := x.Conductor(), y.Conductor()
	if m == n || m == 1 || n == 1 {
		return max(m, n)
	}
	return arith.LCM(m, n)
}

// Add returns x+y.
func (x Number) Add(y Number) Number { return x.addMultiple(1, y) }

// Sub returns x-y.
func (x Number) Sub(y Number) Number { return x.addMultiple(-1, y) }

// Neg returns -x.
func (x Number) Neg() Number { return x.Mul(Int(-1)) }

func (x Number) addMultiple(c int64, y Number) Number {
	if y.form == nil {
		if y.small == 0 {
			return x
		}
		if multiple, ok := arith.MulChecked(c, y.small); ok && x.form == nil {
			if sum, ok := arith.AddChecked(x.small, multiple); ok {
				return Int(sum)
			}
		}
	}
	if x.IsZero() && c == 1 {
		return y
	}
	d := borrowDense(commonField(x, y))
	d.addProduct(1, d.view(0, x), one, 1)
	d.addProduct(c, d.view(0, y), one, 1)
	return d.release()
}

// Mul returns x*y.
func (x Number) Mul(y Number) Number {
	if x.form == nil {
		x, y = y, x
	}
	if y.form == nil {
		if product, ok := x.timesInteger(y.small); ok {
			return product
		}
	}
	d := borrowDense(commonField(x, y))
	d.addProduct(1, d.view(0, x), d.view(1, y), 1)
	return d.release()
}

// timesInteger returns c*x if int64 arithmetic suffices.
func (x Number) timesInteger(c int64) (Number, bool) {
	f := x.form
	switch {
	case f == nil:
		product, ok := arith.MulChecked(x.small, c)
		return Int(product), ok
	case c == 0:
		return Number{}, true
	case c == 1:
		return x, true
	case f.mass*max(float64(c), -float64(c)) >= maxMass:
		return Number{}, false
	}
	numerators := make([]int64, len(f.narrow))
	for i, a := range f.narrow {
		numerators[i] = c * a
	}
	return packNarrow(f.n, f.exponents, numerators, f.den), true
}

// Galois returns the image of x under E(n) -> E(n)^k, for k prime to the conductor n.
func (x Number) Galois(k int) Number {
	n := x.Conductor()
	if k = arith.Mod(k, n); n == 1 || k == 1 {
		return x
	}
	d := borrowDense(n)
	d.addProduct(1, one, x.form, k)
	return d.release()
}

// Conjugate returns the complex conjugate of x.
func (x Number) Conjugate() Number { return x.Galois(-1) }

// Inverse returns 1/x.
func (x Number) Inverse() Number { return must(Inverse(context.Background(), x)) }

// Div returns x/y.
func (x Number) Div(y Number) Number {
	if x.form == nil && y.form == nil {
		return Fraction(x.small, y.small)
	}
	return x.Mul(y.Inverse())
}

// Pow returns x^e.
func (x Number) Pow(e int) Number { return must(Pow(context.Background(), x, big.NewInt(int64(e)))) }

func must(x Number, err error) Number {
	if err != nil {
		panic(err)
	}
	return x
}

// Products of at most this many words run without a look at the context.
const uninterruptedWork = 1 << 20

// Mul returns x*y, and can be interrupted.
func Mul(ctx context.Context, x, y Number) (Number, error) {
	n, err := CommonConductor(x, y)
	if err != nil {
		return Number{}, err
	}
	if x.form == nil || y.form == nil {
		return x.Mul(y), nil
	}
	cost := x.Len()
	if x.form.mass*y.form.mass >= maxMass {
		cost *= 8 + (1+x.BitLen()/64)*(1+y.BitLen()/64)
	}
	d := borrowDense(n)
	whole, batch := y.form, max(1, uninterruptedWork/cost)
	var task *work.Task
	if y.Len() > 16*batch {
		task = work.Start(ctx, "multiplying cyclotomics", int64(y.Len()))
		defer task.Finish()
	}
	for from := 0; from < y.Len(); from += batch {
		if task != nil {
			task.Add(int64(batch))
		}
		if err := ctx.Err(); err != nil {
			return Number{}, err
		}
		part, to := *whole, min(from+batch, y.Len())
		part.exponents = whole.exponents[from:to]
		if whole.wide != nil {
			part.wide = whole.wide[from:to]
		} else {
			part.narrow = whole.narrow[from:to]
		}
		d.addProduct(1, x.form, &part, 1)
	}
	return d.release(), nil
}

// Pow returns x^e, and can be interrupted.
func Pow(ctx context.Context, x Number, e *big.Int) (power Number, err error) {
	if n, k, ok := x.RootOfUnity(); ok {
		return Root(n, k*int(new(big.Int).Mod(e, big.NewInt(int64(n))).Int64())), nil
	}
	if e.Sign() < 0 {
		if x, err = Inverse(ctx, x); err != nil {
			return Number{}, err
		}
		e = new(big.Int).Neg(e)
	}
	power = Int(1)
	for i := e.BitLen() - 1; i >= 0 && err == nil; i-- {
		power, err = Mul(ctx, power, power)
		if e.Bit(i) == 1 && err == nil {
			power, err = Mul(ctx, power, x)
		}
	}
	return power, err
}

// Inverse returns 1/x, and can be interrupted. It multiplies x by conjugates,
// one cyclic group of automorphisms at a time, until the product is rational.
func Inverse(ctx context.Context, x Number) (Number, error) {
	if x.IsZero() {
		return Number{}, ErrDivisionByZero
	}
	cofactor := Int(1)
	for k := -1; !x.IsRational(); k = max(2, k+1) {
		length := orbitLength(x, k)
		if length == 1 {
			if err := ctx.Err(); err != nil {
				return Number{}, err
			}
			continue
		}
		others, err := productOfConjugates(ctx, x, k, length-1)
		if err != nil {
			return Number{}, err
		}
		if cofactor, err = Mul(ctx, cofactor, others); err != nil {
			return Number{}, err
		}
		if x, err = Mul(ctx, x, others); err != nil {
			return Number{}, err
		}
	}
	if x.form == nil {
		return cofactor.Mul(Fraction(1, x.small)), nil
	}
	norm, _ := x.Rat()
	return cofactor.Mul(FromRat(norm.Inv(norm))), nil
}

// orbitLength returns the number of images of x under the powers of Galois(k),
// or 1 if k is not prime to the conductor.
func orbitLength(x Number, k int) int {
	n := x.Conductor()
	length := max(1, arith.MultiplicativeOrder(k, n))
	for _, p := range arith.PrimeDivisors(length) {
		for length%p == 0 && x.Galois(arith.PowMod(k, length/p, n)).Equal(x) {
			length /= p
		}
	}
	return length
}

// productOfConjugates returns the product of the x.Galois(k^i) for i = 1..count, by doubling.
func productOfConjugates(ctx context.Context, x Number, k, count int) (Number, error) {
	if count == 1 {
		return x.Galois(k), nil
	}
	n := x.Conductor()
	product, err := productOfConjugates(ctx, x, k, count/2)
	if err == nil {
		product, err = Mul(ctx, product, product.Galois(arith.PowMod(k, count/2, n)))
	}
	if err == nil && count%2 == 1 {
		product, err = Mul(ctx, product, x.Galois(arith.PowMod(k, count, n)))
	}
	return product, err
}
