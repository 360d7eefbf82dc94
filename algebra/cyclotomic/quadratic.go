package cyclotomic

// Square roots are Gauss sums: for the discriminant D of a quadratic field and
// its character chi,
//
//	sqrt(D) = sum_{0 < a < |D|} chi(a) E(|D|)^a,
//
// where the root is positive, or a positive multiple of E(4).

import (
	"math/big"
	"sync"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
)

// Sqrt returns the square root of r that is non-negative or a positive multiple
// of E(4), or a *ConductorError.
func Sqrt(r *big.Rat) (Number, error) {
	if r.Sign() == 0 {
		return Number{}, nil
	}
	radicand := new(big.Int).Mul(r.Num(), r.Denom())
	squarefree, root, ok := splitSquare(radicand.Abs(radicand))
	if !ok {
		return Number{}, &ConductorError{}
	}
	squarefree *= r.Sign()
	if n := quadraticConductor(squarefree); n > MaxConductor {
		return Number{}, &ConductorError{n}
	}
	return sqrtSquarefree(squarefree).Mul(FromRat(new(big.Rat).SetFrac(root, r.Denom()))), nil
}

var conductorPrimes = sync.OnceValue(func() []int { return arith.Primes(MaxConductor) })

// splitSquare writes m > 0 as squarefree * root^2, unless squarefree exceeds MaxConductor.
func splitSquare(m *big.Int) (squarefree int, root *big.Int, ok bool) {
	squarefree = 1
	if m.IsInt64() {
		root := int64(1)
		for _, f := range arith.Factor(m.Int64()) {
			squarefree *= int(arith.Pow(f.Prime, f.Exponent%2))
			root *= arith.Pow(f.Prime, f.Exponent/2)
		}
		return squarefree, big.NewInt(root), squarefree <= MaxConductor
	}
	var prime, remainder big.Int
	rest, root := new(big.Int).Set(m), new(big.Int)
	isSquare := func() bool { return remainder.Mul(root.Sqrt(rest), root).Cmp(rest) == 0 }
	if isSquare() {
		return 1, root, true
	}
	for _, p := range conductorPrimes() {
		if squarefree*p > MaxConductor {
			break
		}
		if hasOddValuation(rest, prime.SetInt64(int64(p))) {
			squarefree *= p
			if rest.Quo(rest, &prime); isSquare() {
				return squarefree, root, true
			}
		}
	}
	return 0, nil, false
}

func hasOddValuation(m, p *big.Int) bool {
	_, odd := removePowers(m, p)
	return odd
}

// removePowers divides m by p as often as possible, and reports whether that was an odd number of times.
func removePowers(m, p *big.Int) (rest *big.Int, odd bool) {
	if new(big.Int).Rem(m, p).Sign() != 0 {
		return m, false
	}
	rest, _ = removePowers(m, new(big.Int).Mul(p, p))
	if quotient, remainder := new(big.Int).QuoRem(rest, p, new(big.Int)); remainder.Sign() == 0 {
		return quotient, true
	}
	return rest, false
}

func quadraticConductor(squarefree int) int {
	if arith.Mod(squarefree, 4) == 1 {
		return max(squarefree, -squarefree)
	}
	return 4 * max(squarefree, -squarefree)
}

// quadraticCharacter returns the factor by which Galois(a) multiplies sqrt(squarefree),
// or 0 if a > 0 is not prime to the conductor.
func quadraticCharacter(squarefree, a int) int {
	switch {
	case arith.Mod(squarefree, 4) == 1:
		return arith.Jacobi(a, max(squarefree, -squarefree))
	case a%2 == 1:
		return arith.Jacobi(squarefree, a)
	}
	return 0
}

func sqrtSquarefree(squarefree int) Number {
	d := borrowDense(quadraticConductor(squarefree))
	for a := range d.n {
		d.addRoot(int64(quadraticCharacter(squarefree, a)), a)
	}
	if d.n%4 == 0 {
		d.den = 2
	}
	return d.release()
}

// A Quadratic is the number (A + B sqrt(Root))/D in lowest terms, with Root
// squarefree and D positive. A rational has B = 0 and Root = 1.
type Quadratic struct {
	A, B, D *big.Int
	Root    int
}

// Quadratic returns x in terms of a square root, if its degree over Q is at most 2.
func (x Number) Quadratic() (Quadratic, bool) {
	if r, ok := x.Rat(); ok {
		return Quadratic{A: r.Num(), B: new(big.Int), D: r.Denom(), Root: 1}, true
	}
	root := x.Conductor()
	if root%4 == 0 {
		root /= 4
	}
	if arith.Moebius(root) == 0 {
		return Quadratic{}, false
	}
	if !x.IsReal() {
		root = -root
	}
	if quadraticConductor(root) != x.Conductor() {
		return Quadratic{}, false
	}
	k := 2
	for quadraticCharacter(root, k) != -1 {
		k++
	}
	mean := x.Add(x.Galois(k)).Mul(Fraction(1, 2))
	a, ok := mean.Rat()
	if !ok {
		return Quadratic{}, false
	}
	surd, sqrt := x.Sub(mean), sqrtSquarefree(root)
	ratio := surd.form.coefficient(0).Div(sqrt.form.coefficient(0))
	if !sqrt.Mul(ratio).Equal(surd) {
		return Quadratic{}, false
	}
	b, _ := ratio.Rat()
	common := new(big.Int).GCD(nil, nil, a.Denom(), b.Denom())
	aScale, bScale := new(big.Int).Quo(b.Denom(), common), new(big.Int).Quo(a.Denom(), common)
	d := common.Mul(a.Denom(), aScale)
	return Quadratic{A: aScale.Mul(aScale, a.Num()), B: bScale.Mul(bScale, b.Num()), D: d, Root: root}, true
}
