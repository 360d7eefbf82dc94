// Package integer is number theory on integers of any size. Functions return
// new values and never modify their arguments.
//
// Primality is proved below 2^64. Above, a prime is a number that passes the
// Baillie-PSW test, to which no exception is known.
package integer

import (
	"context"
	"math/big"
	"slices"
	"sync"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/work"
)

var one = big.NewInt(1)

const trialBound = 1 << 16

var smallPrimes = sync.OnceValue(func() []int { return arith.Primes(trialBound) })

// Primes returns the primes up to and including limit.
func Primes(limit int) []int { return arith.Primes(limit) }

// One modular power of a number of this many bits takes a few milliseconds.
const quickBits = 1024

// IsPrime reports whether n is a positive prime.
func IsPrime(ctx context.Context, n *big.Int) (bool, error) {
	switch {
	case n.IsInt64():
		return arith.IsPrime(n.Int64()), nil
	case n.BitLen() <= quickBits:
		return n.ProbablyPrime(0), nil
	case n.Sign() < 0:
		return false, nil
	}
	var prime, remainder big.Int
	for _, p := range smallPrimes()[:200] {
		if err := ctx.Err(); err != nil {
			return false, err
		}
		if remainder.Rem(n, prime.SetInt64(int64(p))).Sign() == 0 {
			return false, nil
		}
	}
	// Nearly every composite fails here, where an interrupt leaves nothing running.
	fermat, err := PowerMod(ctx, big.NewInt(3), new(big.Int).Sub(n, one), n)
	if err != nil || fermat.Cmp(one) != 0 {
		return false, err
	}
	n = new(big.Int).Set(n)
	return work.Detach(ctx, func() bool { return n.ProbablyPrime(0) })
}

// PowerMod returns a^e mod m in [0, m), for e >= 0 and m > 0.
func PowerMod(ctx context.Context, a, e, m *big.Int) (*big.Int, error) {
	base, err := Mod(ctx, a, m)
	if err != nil {
		return nil, err
	}
	if words := float64(len(m.Bits())); float64(e.BitLen())*words*words < 1<<23 {
		return base.Exp(base, e, m), nil
	}
	task := work.Start(ctx, "a modular power", int64(e.BitLen()))
	defer task.Finish()
	power := new(big.Int).Mod(one, m)
	for i := e.BitLen() - 1; i >= 0 && err == nil; i-- {
		if power, err = mulMod(ctx, power, power, m); e.Bit(i) == 1 && err == nil {
			power, err = mulMod(ctx, power, base, m)
		}
		task.Add(1)
	}
	return power, err
}

func mulMod(ctx context.Context, a, b, m *big.Int) (*big.Int, error) {
	product, err := Mul(ctx, a, b)
	if err != nil {
		return nil, err
	}
	return Mod(ctx, product, m)
}

// Root returns the integer part of the k-th root of n >= 0, for k >= 1, by Newton's method.
func Root(n *big.Int, k int) *big.Int {
	rootBits := (n.BitLen()-1)/k + 1
	switch {
	case k == 1 || n.Sign() == 0:
		return new(big.Int).Set(n)
	case k == 2:
		return new(big.Int).Sqrt(n)
	case rootBits == 1:
		return big.NewInt(1)
	}
	// The root of the leading half gives an estimate from above.
	x := Root(new(big.Int).Rsh(n, uint(rootBits/2*k)), k)
	x.Lsh(x.Add(x, one), uint(rootBits/2))
	degree, lower := big.NewInt(int64(k)), big.NewInt(int64(k-1))
	for {
		next := new(big.Int).Exp(x, lower, nil)
		next.Quo(n, next).Add(next, new(big.Int).Mul(x, lower)).Quo(next, degree)
		if next.Cmp(x) >= 0 {
			return x
		}
		x = next
	}
}

// SmallestRoot returns the least r, and the k, with r^k = n, for n >= 2.
func SmallestRoot(ctx context.Context, n *big.Int) (root *big.Int, k int, err error) {
	root, k = new(big.Int).Set(n), 1
	for _, p := range arith.Primes(n.BitLen()) {
		for p < root.BitLen() {
			if err := ctx.Err(); err != nil {
				return nil, 0, err
			}
			r := Root(root, p)
			if new(big.Int).Exp(r, big.NewInt(int64(p)), nil).Cmp(root) != 0 {
				break
			}
			root, k = r, k*p
		}
	}
	return root, k, nil
}

// Valuation returns the largest k for which p^k divides n, and n/p^k, for n not zero and p >= 2.
func Valuation(n, p *big.Int) (k int, rest *big.Int) {
	quotient, remainder := new(big.Int).QuoRem(n, p, new(big.Int))
	if remainder.Sign() != 0 {
		return 0, new(big.Int).Set(n)
	}
	k, rest = Valuation(quotient, new(big.Int).Mul(p, p))
	if quotient.QuoRem(rest, p, remainder); remainder.Sign() == 0 {
		return 2*k + 2, quotient
	}
	return 2*k + 1, rest
}

// Divisors returns the positive divisors of n >= 1 in increasing order.
func Divisors(ctx context.Context, n *big.Int) ([]*big.Int, error) {
	factors, err := Factor(ctx, n)
	if err != nil {
		return nil, err
	}
	bytes := float64(160 + n.BitLen()/8)
	for _, f := range factors {
		bytes *= float64(f.Exponent + 1)
	}
	if err := work.Reserve(ctx, "the list of divisors", bytes); err != nil {
		return nil, err
	}
	divisors := []*big.Int{big.NewInt(1)}
	for _, f := range factors {
		for multiples, k := divisors, 0; k < f.Exponent; k++ {
			multiples = slices.Clone(multiples)
			for i, d := range multiples {
				if i%4096 == 0 && ctx.Err() != nil {
					return nil, ctx.Err()
				}
				multiples[i] = new(big.Int).Mul(d, f.Prime)
			}
			if divisors, err = merge(ctx, divisors, multiples); err != nil {
				return nil, err
			}
		}
	}
	return divisors, nil
}

func merge(ctx context.Context, a, b []*big.Int) ([]*big.Int, error) {
	merged := make([]*big.Int, 0, len(a)+len(b))
	for len(a) > 0 && len(b) > 0 {
		if len(merged)%4096 == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		if a[0].Cmp(b[0]) > 0 {
			a, b = b, a
		}
		merged, a = append(merged, a[0]), a[1:]
	}
	return append(append(merged, a...), b...), nil
}

// Phi returns the number of units modulo n >= 1.
func Phi(ctx context.Context, n *big.Int) (*big.Int, error) {
	factors, err := Factor(ctx, n)
	if err != nil {
		return nil, err
	}
	phi := new(big.Int).Set(n)
	for _, f := range factors {
		phi.Sub(phi, new(big.Int).Quo(phi, f.Prime))
	}
	return phi, nil
}

// Lambda returns the exponent of the group of units modulo n >= 1.
func Lambda(ctx context.Context, n *big.Int) (*big.Int, error) {
	factors, err := Factor(ctx, n)
	if err != nil {
		return nil, err
	}
	lambda := big.NewInt(1)
	for _, f := range factors {
		exponent := f.Exponent - 1
		if f.Prime.Bit(0) == 0 && exponent > 1 {
			exponent--
		}
		part := Power{f.Prime, exponent}.Value()
		part.Mul(part, new(big.Int).Sub(f.Prime, one))
		lambda.Mul(lambda, part.Quo(part, new(big.Int).GCD(nil, nil, part, lambda)))
	}
	return lambda, nil
}

// Order returns the order of a group element, given the factorisation of a
// multiple of it and a test of whether a power of the element is the identity.
func Order(multiple []Power, kills func(exponent *big.Int) (bool, error)) (*big.Int, error) {
	order := big.NewInt(1)
	for _, f := range multiple {
		order.Mul(order, f.Value())
	}
	for _, f := range multiple {
		for range f.Exponent {
			smaller := new(big.Int).Quo(order, f.Prime)
			killed, err := kills(smaller)
			if err != nil {
				return nil, err
			}
			if !killed {
				break
			}
			order = smaller
		}
	}
	return order, nil
}

// OrderMod returns the order of a modulo m >= 1, or 0 if a is not prime to m.
func OrderMod(ctx context.Context, a, m *big.Int) (*big.Int, error) {
	if new(big.Int).GCD(nil, nil, a, m).Cmp(one) != 0 {
		return new(big.Int), nil
	}
	lambda, err := Lambda(ctx, m)
	if err != nil {
		return nil, err
	}
	factors, err := Factor(ctx, lambda)
	if err != nil {
		return nil, err
	}
	return Order(factors, func(exponent *big.Int) (bool, error) {
		power, err := PowerMod(ctx, a, exponent, m)
		return err == nil && power.Cmp(one) == 0, err
	})
}
