package pc

// A presentation as one integer, in the format of GAP's CodePcGroup. The idea
// is from Besche and Eick, Construction of finite groups (1999); the layout was
// found by experiment. From the least significant end, the code holds:
//
//   - unless the order is a prime power, the p_i - 2 as digits to the base
//     (largest prime) - 1, the last generator first;
//   - a bit for each relation, set if it is not trivial: the powers g_i^p_i but
//     the last, then the commutators [g_j, g_i] in the order of (i, j);
//   - the right sides of the nontrivial relations, as digits to the base |G|. Each
//     is an exponent vector in the mixed radix of the p_i, the last generator first.

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
)

// Code returns the integer that FromCode turns back into p.
func (p *Presentation) Code() *big.Int {
	n := p.Len()
	if n == 0 {
		return new(big.Int)
	}
	var sides []Element
	for i := range n - 1 {
		sides = append(sides, p.Power(i))
	}
	for i := range n {
		for j := i + 1; j < n; j++ {
			commutator := p.Identity()
			if conjugate := p.levels[i].conjugates[j]; conjugate != nil {
				commutator = p.Mul(p.Inverse(p.Generator(j)), conjugate)
			}
			sides = append(sides, commutator)
		}
	}
	code, order := new(big.Int), p.Order()
	for _, side := range slices.Backward(sides) {
		if !side.IsIdentity() {
			digit := new(big.Int)
			for i, e := range side {
				pushDigit(digit, p.orders[i], e)
			}
			code.Add(code.Mul(code, order), digit)
		}
	}
	code.Lsh(code, uint(len(sides)))
	for k, side := range sides {
		if !side.IsIdentity() {
			code.SetBit(code, k, 1)
		}
	}
	if largest := slices.Max(p.orders); largest != slices.Min(p.orders) {
		for _, prime := range p.orders {
			pushDigit(code, largest-1, prime-2)
		}
	}
	return code
}

func pushDigit(n *big.Int, base, digit int) {
	n.Add(n.Mul(n, big.NewInt(int64(base))), big.NewInt(int64(digit)))
}

func popDigit(n *big.Int, base int) int {
	if n.IsInt64() {
		small := n.Int64()
		n.SetInt64(small / int64(base))
		return int(small % int64(base))
	}
	_, digit := n.QuoRem(n, big.NewInt(int64(base)), new(big.Int))
	return int(digit.Int64())
}

// FromCode returns the presentation that a code describes for a group of the
// given order, after checking that it is consistent.
func FromCode(ctx context.Context, code, order *big.Int) (*Presentation, error) {
	p, err := FromTrustedCode(code, order)
	if err != nil {
		return nil, err
	}
	if err := p.checkConsistency(ctx); err != nil {
		return nil, err
	}
	return p, nil
}

// FromTrustedCode is FromCode without the check of consistency, for the result of Code.
func FromTrustedCode(code, order *big.Int) (*Presentation, error) {
	if code.Sign() < 0 {
		return nil, errors.New("the code of a pc group cannot be negative")
	}
	primes, err := Factors(order)
	if err != nil {
		return nil, err
	}
	mismatch := func() error { return fmt.Errorf("the code does not describe a group of order %v", order) }
	n, rest := len(primes), new(big.Int).Set(code)
	if n > 0 && primes[0] != primes[n-1] {
		orders := make([]int, n)
		for i := n - 1; i >= 0; i-- {
			orders[i] = popDigit(rest, primes[n-1]-1) + 2
		}
		if !slices.Equal(slices.Sorted(slices.Values(orders)), primes) {
			return nil, mismatch()
		}
		primes = orders
	}
	p, err := elementary(primes)
	if err != nil {
		return nil, err
	}
	sides := make([]Element, max(0, n*(n+1)/2-1))
	words, digit := new(big.Int).Rsh(rest, uint(len(sides))), new(big.Int)
	for k := range sides {
		if rest.Bit(k) == 1 {
			words.QuoRem(words, order, digit)
			sides[k] = p.Identity()
			for i := n - 1; i >= 0; i-- {
				sides[k][i] = popDigit(digit, primes[i])
			}
		}
	}
	if words.Sign() != 0 {
		return nil, mismatch()
	}
	if err := p.setSides(sides); err != nil {
		return nil, err
	}
	return p, nil
}

// setSides installs powers and commutators from the bottom up, since
// g_j^g_i = g_j [g_j, g_i] is collected with the relations of G_(i+1).
func (p *Presentation) setSides(sides []Element) error {
	next := len(sides)
	for i := p.Len() - 2; i >= 0; i-- {
		if err := p.setPower(i, sides[i]); err != nil {
			return err
		}
		for j := p.Len() - 1; j > i; j-- {
			if next--; sides[next] == nil {
				continue
			}
			if err := p.checkBelow(i, sides[next]); err != nil {
				return err
			}
			conjugate := p.Generator(j)
			p.multiply(conjugate, sides[next])
			if err := p.setConjugate(j, i, conjugate); err != nil {
				return err
			}
		}
	}
	return nil
}

var errOrderTooLarge = fmt.Errorf("the order of a pc group must be a product of at most %d primes below 2^30", MaxLength)

// Factors returns the prime factors of the order of a pc group, ascending and
// with repetitions, or an error if no presentation within the limits has that order.
func Factors(order *big.Int) ([]int, error) {
	if order.Sign() <= 0 {
		return nil, fmt.Errorf("the order of a group must be positive, not %v", order)
	}
	if order.BitLen() > 30*MaxLength {
		return nil, errOrderTooLarge
	}
	const trialLimit = 1 << 17
	var primes []int
	rest := new(big.Int).Set(order)
	var quotient, remainder big.Int
	for divisor := int64(2); !rest.IsInt64(); {
		if divisor > trialLimit {
			return nil, errOrderTooLarge
		}
		if quotient.QuoRem(rest, big.NewInt(divisor), &remainder); remainder.Sign() == 0 {
			rest.Set(&quotient)
			primes = append(primes, int(divisor))
		} else {
			divisor++
		}
	}
	for _, power := range arith.Factor(int(rest.Int64())) {
		for range power.Exponent {
			primes = append(primes, power.Prime)
		}
	}
	if len(primes) > MaxLength || len(primes) > 0 && primes[len(primes)-1] > MaxPrime {
		return nil, errOrderTooLarge
	}
	return primes, nil
}
