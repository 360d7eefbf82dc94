package gf

import (
	"cmp"
	"context"
	"math/big"
	"slices"
)

// A Poly is a polynomial: the codes of its coefficients from the constant term
// up, with no trailing zeros. Operations never modify their arguments, but
// may return them.
type Poly []Code

// Trim returns the polynomial with the given coefficients, dropping trailing zeros.
func Trim(coefficients []Code) Poly {
	n := len(coefficients)
	for n > 0 && coefficients[n-1] == 0 {
		n--
	}
	return coefficients[:n]
}

// Degree returns the degree of a, or -1 for zero.
func (a Poly) Degree() int { return len(a) - 1 }

// IsOne reports whether a is the constant 1.
func (a Poly) IsOne() bool { return len(a) == 1 && a[0] == 1 }

// Compare orders polynomials by degree and then by their codes from the constant term up.
func (a Poly) Compare(b Poly) int { return cmp.Or(cmp.Compare(len(a), len(b)), slices.Compare(a, b)) }

// A Ring is the polynomials in one variable over a field that has codes.
type Ring struct{ field *Field }

// Ring returns the ring of polynomials over f.
func (f *Field) Ring() Ring { return Ring{f} }

// residueCount returns q^degree.
func (r Ring) residueCount(degree int) *big.Int {
	return new(big.Int).Exp(r.field.size, big.NewInt(int64(degree)), nil)
}

// AddMultiple returns a + c*b.
func (r Ring) AddMultiple(a, b Poly, c Code) Poly {
	sum := make([]Code, max(len(a), len(b)))
	copy(sum, a)
	r.field.AddMultiple(sum, b, c)
	return Trim(sum)
}

// Add returns a+b.
func (r Ring) Add(a, b Poly) Poly { return r.AddMultiple(a, b, 1) }

// Sub returns a-b.
func (r Ring) Sub(a, b Poly) Poly { return r.AddMultiple(a, b, r.field.prime.P-1) }

// Scale returns c*a.
func (r Ring) Scale(a Poly, c Code) Poly { return r.AddMultiple(nil, a, c) }

// monic returns a divided by its leading coefficient, or zero for zero.
func (r Ring) monic(a Poly) Poly {
	if len(a) == 0 || a[len(a)-1] == 1 {
		return a
	}
	return r.Scale(a, r.field.Inverse(a[len(a)-1]))
}

// defersReduction reports whether sums of products can be left unreduced in a word.
func (r Ring) defersReduction() bool {
	return r.field.degree == 1 && r.field.q > 2 && r.field.q < 1<<16
}

func addUnreduced(dst, src []Code, c Code) {
	if c != 0 {
		dst = dst[:len(src)]
		for i, a := range src {
			dst[i] += c * a
		}
	}
}

func (r Ring) reduceAll(v []Code) {
	for i, a := range v {
		v[i] = uint64(r.field.small.Reduce(a))
	}
}

// Mul returns a*b.
func (r Ring) Mul(a, b Poly) Poly {
	if len(a) > len(b) {
		a, b = b, a
	}
	if len(a) == 0 {
		return nil
	}
	product := make(Poly, len(a)+len(b)-1)
	if r.defersReduction() {
		for i, c := range a {
			addUnreduced(product[i:], b, c)
		}
		r.reduceAll(product)
		return product
	}
	for i, c := range a {
		r.field.AddMultiple(product[i:], b, c)
	}
	return product
}

// divMod returns the quotient and remainder of a by b.
func (r Ring) divMod(a, b Poly) (quotient, remainder Poly) {
	if len(a) < len(b) {
		return nil, a
	}
	return r.divideInPlace(slices.Clone(a), b)
}

// divideInPlace overwrites a with the remainder followed by the quotient.
func (r Ring) divideInPlace(a, b Poly) (quotient, remainder Poly) {
	f, n := r.field, b.Degree()
	if n < 0 {
		panic(ErrDivisionByZero)
	}
	if len(a) <= n {
		return nil, a
	}
	inverse, tail := f.Inverse(b[n]), Trim(b[:n])
	for i := len(a) - 1; i >= n; i-- {
		if r.defersReduction() {
			a[i] = uint64(f.small.Reduce(uint64(f.small.Reduce(a[i])) * inverse))
			addUnreduced(a[i-n:], tail, f.prime.Neg(a[i]))
		} else if a[i] != 0 {
			a[i] = f.Mul(a[i], inverse)
			f.AddMultiple(a[i-n:], tail, f.Neg(a[i]))
		}
	}
	if r.defersReduction() {
		r.reduceAll(a[:n])
	}
	return a[n:], Trim(a[:n:n])
}

// Div returns the quotient of a by b.
func (r Ring) Div(a, b Poly) Poly {
	quotient, _ := r.divMod(a, b)
	return quotient
}

// Mod returns the remainder of a by b.
func (r Ring) Mod(a, b Poly) Poly {
	_, remainder := r.divMod(a, b)
	return remainder
}

// GCD returns the monic greatest common divisor of a and b.
func (r Ring) GCD(a, b Poly) Poly {
	a, b = slices.Clone(a), slices.Clone(b)
	for len(b) > 0 {
		_, remainder := r.divideInPlace(a, b)
		a, b = b, remainder
	}
	return r.monic(a)
}

// ExtendedGCD returns the monic greatest common divisor g of a and b, and s and t with g = s*a + t*b.
func (r Ring) ExtendedGCD(a, b Poly) (g, s, t Poly) {
	g, s = r.cofactor(a, b)
	if len(b) > 0 {
		t = r.Div(r.Sub(g, r.Mul(s, a)), b)
	}
	return g, s, t
}

// cofactor returns g = GCD(a, b) and s with g = s*a modulo b.
func (r Ring) cofactor(a, b Poly) (g, s Poly) {
	s, next := Poly{1}, Poly(nil)
	for len(b) > 0 {
		quotient, remainder := r.divMod(a, b)
		a, b = b, remainder
		s, next = next, r.Sub(s, r.Mul(quotient, next))
	}
	if len(a) == 0 {
		return nil, nil
	}
	return r.monic(a), r.Scale(s, r.field.Inverse(a[len(a)-1]))
}

// derivative returns the formal derivative of a.
func (r Ring) derivative(a Poly) Poly {
	var derivative []Code
	for i := 1; i < len(a); i++ {
		derivative = append(derivative, r.field.Mul(a[i], r.field.FromInt(int64(i))))
	}
	return Trim(derivative)
}

// Evaluate returns the value of a at x.
func (r Ring) Evaluate(a Poly, x Code) (value Code) {
	for _, c := range slices.Backward(a) {
		value = r.field.Add(r.field.Mul(value, x), c)
	}
	return value
}

// A Quotient is the polynomials modulo a fixed one, held as remainders. It is
// a field if the modulus is irreducible. Add and subtract in the Ring.
type Quotient struct {
	ring    Ring
	modulus Poly
}

// Quotient returns r modulo a polynomial of positive degree.
func (r Ring) Quotient(modulus Poly) *Quotient { return &Quotient{r, r.monic(modulus)} }

// Modulus returns the monic modulus.
func (q *Quotient) Modulus() Poly { return q.modulus }

// Mul returns a*b.
func (q *Quotient) Mul(a, b Poly) Poly {
	_, remainder := q.ring.divideInPlace(q.ring.Mul(a, b), q.modulus)
	return remainder
}

// Inverse returns 1/a if a is a unit.
func (q *Quotient) Inverse(a Poly) (Poly, bool) {
	g, s := q.ring.cofactor(a, q.modulus)
	return s, g.IsOne()
}

// Pow returns a^e for e >= 0.
func (q *Quotient) Pow(ctx context.Context, a Poly, e *big.Int) (Poly, error) {
	power := Poly{1}
	for i := e.BitLen() - 1; i >= 0; i-- {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if power = q.Mul(power, power); e.Bit(i) == 1 {
			power = q.Mul(power, a)
		}
	}
	return power, nil
}

// compose returns the value of the polynomial a at the residue x.
func (q *Quotient) compose(a, x Poly) (value Poly) {
	for _, c := range slices.Backward(a) {
		value = q.ring.AddMultiple(q.Mul(value, x), Poly{1}, c)
	}
	return value
}
