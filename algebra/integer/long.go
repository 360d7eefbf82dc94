package integer

// One operation of math/big on millions of digits can take minutes, and cannot
// be stopped. The functions here cut such an operation into pieces of a few
// milliseconds: products by Karatsuba's identity, quotients and digits by
// halves, and gcds by Lehmer's method on many words at once.
// See Brent and Zimmermann, "Modern Computer Arithmetic", chapter 1.

import (
	"context"
	"math"
	"math/big"
	"math/bits"
	"strings"

	"github.com/burnside-kernel/burnside/algebra/work"
)

// pieceArea bounds the product of the operands' lengths, in words, for one call of math/big.
var pieceArea = 1 << 24

func isPiece(bitsA, bitsB int) bool {
	return int64(bitsA/bits.UintSize+1)*int64(bitsB/bits.UintSize+1) <= int64(pieceArea)
}

// A long is one operation in pieces. Each step is told its share of the whole,
// for the progress. After an interrupt the steps return zero at once.
type long struct {
	stopped func() error
	task    *work.Task
}

const wholeShare = 1 << 40

func inPieces(ctx context.Context, label string, operation func(long)) error {
	task := work.Start(ctx, label, wholeShare)
	defer task.Finish()
	operation(long{ctx.Err, task})
	return ctx.Err()
}

// Mul returns a*b.
func Mul(ctx context.Context, a, b *big.Int) (product *big.Int, err error) {
	if isPiece(a.BitLen(), b.BitLen()) {
		return new(big.Int).Mul(a, b), ctx.Err()
	}
	err = inPieces(ctx, "multiplying large integers", func(l long) { product = l.mul(a, b, wholeShare) })
	if a.Sign() != b.Sign() {
		product.Neg(product)
	}
	return product, err
}

// QuoRem returns a/b rounded towards zero, and the remainder, for b other than 0.
func QuoRem(ctx context.Context, a, b *big.Int) (q, r *big.Int, err error) {
	if isPiece(a.BitLen()-b.BitLen(), b.BitLen()) {
		q, r = new(big.Int).QuoRem(a, b, new(big.Int))
		return q, r, ctx.Err()
	}
	err = inPieces(ctx, "dividing large integers", func(l long) { q, r = l.quoRem(magnitude(a), magnitude(b), wholeShare) })
	if a.Sign() != b.Sign() {
		q.Neg(q)
	}
	if a.Sign() < 0 {
		r.Neg(r)
	}
	return q, r, err
}

// Mod returns a mod m in [0, |m|), for m other than 0.
func Mod(ctx context.Context, a, m *big.Int) (*big.Int, error) {
	_, r, err := QuoRem(ctx, a, m)
	if r.Sign() < 0 {
		r.Add(r, magnitude(m))
	}
	return r, err
}

// GCD returns the greatest common divisor of a and b, which is not negative.
func GCD(ctx context.Context, a, b *big.Int) (*big.Int, error) {
	if isPiece(a.BitLen(), b.BitLen()) {
		return new(big.Int).GCD(nil, nil, a, b), ctx.Err()
	}
	a, b = magnitude(a), magnitude(b)
	err := inPieces(ctx, "the gcd of large integers", func(l long) {
		// The time is quadratic in the length.
		whole := float64(min(a.BitLen(), b.BitLen()))
		left := func() int64 { return int64(wholeShare * math.Pow(min(1, float64(b.BitLen())/whole), 2)) }
		for l.stopped() == nil && b.Sign() != 0 && !isPiece(a.BitLen(), b.BitLen()) {
			before := left()
			_, r := l.quoRem(a, b, 0)
			a, b = l.reduceByLeadingWords(b, r)
			l.task.Add(before - left())
		}
	})
	if err != nil {
		return nil, err
	}
	return new(big.Int).GCD(nil, nil, a, b), nil
}

// reduceByLeadingWords applies to a > b the steps of Euclid's algorithm that halve their leading
// words. Those steps have determinant 1 or -1, so they keep the gcd even if the last ones are not Euclid's.
func (l long) reduceByLeadingWords(a, b *big.Int) (larger, smaller *big.Int) {
	const leading = 64
	rest := max(0, len(a.Bits())-leading)
	topA, _ := cut(a, rest)
	topB, _ := cut(b, rest)
	// A row is a remainder with its cofactors, whose signs alternate and are left out.
	last := [3]*big.Int{new(big.Int).Set(topA), big.NewInt(1), new(big.Int)}
	next := [3]*big.Int{new(big.Int).Set(topB), new(big.Int), big.NewInt(1)}
	var q, product big.Int
	for next[0].BitLen() > topA.BitLen()/2+2 {
		q.QuoRem(last[0], next[0], last[0])
		last[1].Add(last[1], product.Mul(&q, next[1]))
		last[2].Add(last[2], product.Mul(&q, next[2]))
		last, next = next, last
	}
	apply := func(row [3]*big.Int) *big.Int {
		x := l.mul(row[1], a, 0)
		return x.Abs(x.Sub(x, l.mul(row[2], b, 0)))
	}
	if larger, smaller = apply(last), apply(next); larger.Cmp(smaller) < 0 {
		return smaller, larger
	}
	return larger, smaller
}

// Decimal returns what n.String does.
func Decimal(ctx context.Context, n *big.Int) (string, error) {
	if isPiece(n.BitLen(), n.BitLen()) {
		return n.String(), nil
	}
	var text strings.Builder
	err := inPieces(ctx, "writing out a large integer", func(l long) {
		digits := int(float64(n.BitLen())*math.Log10(2)) + 2
		levels := bits.Len(uint(digits / (8 * int(math.Sqrt(float64(pieceArea))))))
		width := digits>>levels + 1
		powers := []*big.Int{new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(width)), nil)}
		for i := 1; i < levels; i++ {
			powers = append(powers, l.mul(powers[i-1], powers[i-1], wholeShare>>(2+levels-i)))
		}
		l.write(&text, magnitude(n), powers[:levels], width, wholeShare/4*3)
	})
	if n.Sign() < 0 {
		return "-" + strings.TrimLeft(text.String(), "0"), err
	}
	return strings.TrimLeft(text.String(), "0"), err
}

// write writes n with width * 2^len(powers) digits, where powers[i] is 10^(width * 2^i).
func (l long) write(text *strings.Builder, n *big.Int, powers []*big.Int, width int, share int64) {
	if l.stopped() != nil {
		return
	}
	if len(powers) == 0 {
		digits := n.String()
		text.WriteString(strings.Repeat("0", width-len(digits)) + digits)
		l.task.Add(share)
		return
	}
	last := len(powers) - 1
	high, low := l.quoRem(n, powers[last], share/3)
	l.write(text, high, powers[:last], width, share/3)
	l.write(text, low, powers[:last], width, share/3)
}

// magnitude returns |n|, which shares the memory of n.
func magnitude(n *big.Int) *big.Int { return new(big.Int).SetBits(n.Bits()) }

// cut returns the words of |n| from the k-th on, and those below. They share the memory of n.
func cut(n *big.Int, k int) (high, low *big.Int) {
	words := n.Bits()
	k = min(k, len(words))
	return new(big.Int).SetBits(words[k:]), new(big.Int).SetBits(words[:k:k])
}

// join overwrites high with high * 2^(k words) + low.
func join(high *big.Int, k int, low *big.Int) *big.Int {
	return high.Add(high.Lsh(high, uint(k*bits.UintSize)), low)
}

// mul returns |a*b|.
func (l long) mul(a, b *big.Int, share int64) *big.Int {
	if l.stopped() != nil {
		return new(big.Int)
	}
	if len(a.Bits()) < len(b.Bits()) {
		a, b = b, a
	}
	if isPiece(a.BitLen(), b.BitLen()) {
		l.task.Add(share)
		product := new(big.Int).Mul(a, b)
		return product.Abs(product)
	}
	k := (len(a.Bits()) + 1) / 2
	a1, a0 := cut(a, k)
	if len(b.Bits()) <= k {
		return join(l.mul(a1, b, share/2), k, l.mul(a0, b, share/2))
	}
	// math/big squares faster if it is given one operand twice.
	sumA := new(big.Int).Add(a1, a0)
	b1, b0, sumB := a1, a0, sumA
	if a != b {
		b1, b0 = cut(b, k)
		sumB = new(big.Int).Add(b1, b0)
	}
	high, low, middle := l.mul(a1, b1, share/3), l.mul(a0, b0, share/3), l.mul(sumA, sumB, share/3)
	middle.Sub(middle.Sub(middle, high), low)
	return join(join(high, k, middle), k, low)
}

// quoRem divides a >= 0 by b > 0.
func (l long) quoRem(a, b *big.Int, share int64) (q, r *big.Int) {
	if l.stopped() != nil {
		return new(big.Int), new(big.Int)
	}
	length := len(a.Bits()) - len(b.Bits())
	switch excess := len(b.Bits()) - length - 2; {
	case length < 2 || isPiece(a.BitLen()-b.BitLen(), b.BitLen()):
		l.task.Add(share)
		return new(big.Int).QuoRem(a, b, new(big.Int))
	case excess > 0:
		// The leading words give a quotient that is right or one too large.
		topA, restA := cut(a, excess)
		topB, restB := cut(b, excess)
		q, r = l.quoRem(topA, topB, share/3*2)
		if join(r, excess, restA).Sub(r, l.mul(q, restB, share/3)).Sign() < 0 {
			q.Sub(q, one)
			r.Add(r, b)
		}
		return q, r
	}
	k := length / 2
	top, rest := cut(a, k)
	high, r := l.quoRem(top, b, share/2)
	low, r := l.quoRem(join(r, k, rest), b, share/2)
	return join(high, k, low), r
}
