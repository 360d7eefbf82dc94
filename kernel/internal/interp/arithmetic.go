package interp

import (
	"math"
	"math/big"

	"github.com/burnside-kernel/burnside/kernel/internal/syntax"
)

// An Op is an arithmetic operator.
type Op = syntax.Token

// The operators.
const (
	Add = syntax.Plus
	Sub = syntax.Minus
	Mul = syntax.Times
	Div = syntax.Divide
	Mod = syntax.Mod
	Pow = syntax.Power
)

// Binary returns x op y.
func Binary(t *Thread, op Op, x, y Value) Value {
	if a, ok := x.(Int); ok {
		if b, ok := y.(Int); ok {
			if result := applySmall(t, op, a, b); result != nil {
				return result
			}
			return applyRational(t, op, x, y)
		} else if p, ok := y.(*Perm); ok && op == Pow {
			return p.move(x, false)
		}
	} else if p, ok := x.(*Perm); ok && op == Mul {
		if q, ok := y.(*Perm); ok {
			return p.times(q)
		}
	}
	result := tryBinary(t, op, x, y)
	if result == nil {
		advice := ""
		if op == Add && (IsText(x) || IsText(y)) {
			advice = "; strings are joined with Concatenation"
		}
		Raise("%s is not defined for %s and %s%s", op, Describe(x), Describe(y), advice)
	}
	return result
}

func tryBinary(t *Thread, op Op, x, y Value) Value {
	if IsRational(x) && IsRational(y) {
		return applyRational(t, op, x, y)
	}
	for _, side := range [...]Value{x, y} {
		if operand, ok := side.(Operand); ok {
			if result := operand.Apply(t, op, x, y); result != nil {
				return result
			}
		}
	}
	_, leftIsList := x.(Sequence)
	_, rightIsList := y.(Sequence)
	switch {
	case IsText(x) || IsText(y):
		return nil
	case op == Pow:
		return power(t, x, y)
	case op == Div && y == Int(0):
		Raise("division by zero")
	case op == Div && (rightIsList || hasInverse(y)):
		return tryBinary(t, Mul, x, mustInverse(t, y))
	case leftIsList || rightIsList:
		return applyToLists(t, op, x, y)
	case op == Sub:
		if negated := tryBinary(t, Mul, Int(-1), y); negated != nil {
			return tryBinary(t, Add, x, negated)
		}
	}
	return nil
}

// Negate returns -x.
func Negate(t *Thread, x Value) Value {
	negated := tryBinary(t, Mul, Int(-1), x)
	if negated == nil {
		Raise("- is not defined for %s", Describe(x))
	}
	return negated
}

func hasInverse(x Value) bool {
	_, invertible := x.(Invertible)
	return invertible || IsRational(x)
}

func power(t *Thread, x, y Value) Value {
	if exponent, ok := AsBig(y); ok {
		if _, isList := x.(Sequence); isList || hasInverse(x) {
			return integerPower(t, x, exponent)
		}
		return nil
	}
	switch left, right := depthOf(t, x), depthOf(t, y); {
	case left == 1 && right == 2:
		return Binary(t, Mul, x, y)
	case left == 2 && right == 2, hasInverse(x) && sameType(x, y):
		return Binary(t, Mul, Binary(t, Mul, mustInverse(t, y), x), y)
	}
	return nil
}

func integerPower(t *Thread, x Value, exponent *big.Int) Value {
	if exponent.Sign() == 0 {
		return One(t, x)
	}
	if l, ok := x.(*List); ok && depthOf(t, l) == 2 {
		squareSize(t, l)
	}
	if exponent.Sign() < 0 {
		if x = Inverse(t, x); x == Fail {
			return Fail
		}
		exponent = new(big.Int).Neg(exponent)
	}
	result := x
	for bit := exponent.BitLen() - 2; bit >= 0; bit-- {
		t.Poll()
		if result = Binary(t, Mul, result, result); exponent.Bit(bit) == 1 {
			result = Binary(t, Mul, result, x)
		}
		if bit >= 16 {
			// The squarings that are left would take minutes to find that the result is too large.
			t.ReserveInteger(math.Ldexp(leastGrowth(t, result), min(bit, 900)))
		}
	}
	if l, ok := x.(*List); ok && result == Value(l) {
		return StructuralCopy(t, x)
	}
	return result
}

// leastGrowth returns a lower bound for the bits that each further factor adds to
// a power of x. An n x n matrix has an eigenvalue of at least |trace|/n in size.
func leastGrowth(t *Thread, x Value) float64 {
	n := 1
	if matrix, ok := x.(*List); ok && depthOf(t, x) == 2 {
		var trace Total
		n = matrix.Len()
		for i := range n {
			row, ok := matrix.At(t, i).(Sequence)
			if !ok || row.Len() != n || !IsRational(row.At(t, i)) {
				return 0
			}
			trace.Add(t, row.At(t, i))
		}
		x = trace.Value()
	}
	r, ok := AsRat(x)
	if !ok || r.Sign() == 0 {
		return 0
	}
	return max(0, Log2(r.Num())-Log2(r.Denom())-math.Log2(float64(n))-1)
}

func mustInverse(t *Thread, x Value) Value {
	inverse := Inverse(t, x)
	if inverse == Fail {
		Raise("division by %s that has no inverse", x.Kind())
	}
	return inverse
}

// Inverse returns x^-1, or Fail if x is zero or singular.
func Inverse(t *Thread, x Value) Value {
	switch v := x.(type) {
	case Int, BigInt, *Rat:
		if x == Int(0) {
			return Fail
		}
		return applyRational(t, Div, Int(1), x)
	case Invertible:
		return v.Inverse(t)
	case *List:
		squareSize(t, v)
		return t.Globals.Matrices.Inverse(t, v)
	}
	Raise("%s has no inverse", Describe(x))
	return nil
}

// One returns the multiplicative identity that belongs with x.
func One(t *Thread, x Value) Value {
	switch v := x.(type) {
	case Int, BigInt, *Rat:
		return Int(1)
	case Unital:
		return v.One(t)
	case *List:
		return identityLike(t, v)
	}
	Raise("%s has no multiplicative identity", Describe(x))
	return nil
}

// Zero returns the additive identity that belongs with x.
func Zero(t *Thread, x Value) Value {
	switch v := x.(type) {
	case Int, BigInt, *Rat:
		return Int(0)
	case Additive:
		return v.Zero(t)
	case Sequence:
		return mapEntries(t, v, func(entry Value) Value { return Zero(t, entry) })
	}
	Raise("%s has no zero", Describe(x))
	return nil
}
