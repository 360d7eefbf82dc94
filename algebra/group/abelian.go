package group

// In an abelian p-group, an element x of the largest order q spans a direct
// factor: the character x -> 1 into Z/q extends to the whole group, and its kernel
// is a complement. The group is regular on each orbit, so the character can be
// written on the points of an orbit on which x has order q.

import (
	"cmp"
	"context"
	"errors"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/perm"
)

type cyclicFactor struct {
	generator perm.Perm
	order     int
}

// independentGenerators returns elements of prime power orders, in increasing
// order, whose cyclic groups have the abelian group g as their direct product.
func (g *Group) independentGenerators(ctx context.Context) (gens []perm.Perm, orders []int, err error) {
	type key struct{}
	factors, err := Memo(ctx, g, key{}, func() ([]cyclicFactor, error) {
		if !g.IsAbelian() {
			return nil, errors.New("the group is not abelian")
		}
		var factors []cyclicFactor
		for _, p := range primesOfOrders(g.gens) {
			parts := make([]perm.Perm, len(g.gens))
			for i, x := range g.gens {
				parts[i] = primePart(x, p)
			}
			for parts = slices.DeleteFunc(parts, perm.Perm.IsIdentity); len(parts) > 0; {
				if err := ctx.Err(); err != nil {
					return nil, err
				}
				factors = append(factors, splitOffCyclic(parts))
				parts = slices.DeleteFunc(parts, perm.Perm.IsIdentity)
			}
		}
		slices.SortStableFunc(factors, func(a, b cyclicFactor) int { return cmp.Compare(a.order, b.order) })
		return factors, nil
	})
	for _, f := range factors {
		gens, orders = append(gens, f.generator), append(orders, f.order)
	}
	return gens, orders, err
}

// splitOffCyclic returns a direct factor of an abelian p-group, and replaces gens by generators of a complement.
func splitOffCyclic(gens []perm.Perm) cyclicFactor {
	var x perm.Perm
	var orbit []int32
	for _, g := range gens {
		for _, c := range g.Cycles() {
			if len(c) > len(orbit) {
				x, orbit = g, c
			}
		}
	}
	order := len(orbit)
	value := slices.Repeat([]int{-1}, len(x))
	for i, point := range orbit {
		value[point] = i
	}
	for k, g := range gens {
		steps, point := 1, g[orbit[0]]
		for ; value[point] < 0; point = g[point] {
			steps++
		}
		character, size := value[point]/steps, len(orbit)
		for i := range size * (steps - 1) {
			value[g[orbit[i]]] = (value[orbit[i]] + character) % order
			orbit = append(orbit, g[orbit[i]])
		}
		if character != 0 {
			gens[k] = g.Mul(x.Pow(-character))
		}
	}
	return cyclicFactor{x, order}
}

// primesOfOrders returns the primes that divide the order of one of the permutations, in increasing order.
func primesOfOrders(perms []perm.Perm) []int {
	var primes []int
	for _, p := range perms {
		for _, length := range slices.Compact(p.CycleType()) {
			primes = append(primes, arith.PrimeDivisors(length)...)
		}
	}
	slices.Sort(primes)
	return slices.Compact(primes)
}

// primePart returns a generator of the Sylow p-subgroup of the cyclic group of x.
func primePart(x perm.Perm, p int) perm.Perm {
	_, rest := splitPrime(x.Order(), p)
	if rest.BitLen() == 1 {
		return x
	}
	return x.PowBig(rest)
}

// splitPrime writes n > 0 as p^exponent times rest, with rest prime to p.
func splitPrime(n *big.Int, p int) (exponent int, rest *big.Int) {
	rest = new(big.Int).Set(n)
	var quotient, remainder big.Int
	// Dividing by p, p^2, p^4, ... keeps this quick on factorials.
	for divisor, step := big.NewInt(int64(p)), 1; ; {
		quotient.QuoRem(rest, divisor, &remainder)
		switch {
		case remainder.Sign() == 0:
			rest.Set(&quotient)
			exponent += step
			divisor.Mul(divisor, divisor)
			step *= 2
		case step == 1:
			return exponent, rest
		default:
			divisor, step = divisor.SetInt64(int64(p)), 1
		}
	}
}

// primeDivisors returns the primes that divide n, none of which may exceed bound.
func primeDivisors(n *big.Int, bound int) []int {
	if n.IsInt64() {
		return arith.PrimeDivisors(int(n.Int64()))
	}
	var remainder big.Int
	return slices.DeleteFunc(slices.Clone(arith.Primes(bound+1)), func(p int) bool {
		return remainder.Rem(n, big.NewInt(int64(p))).Sign() != 0
	})
}

// AbelianInvariants returns the orders, in increasing order, of the cyclic groups
// of prime power order whose product is the largest abelian quotient of g.
func (g *Group) AbelianInvariants(ctx context.Context) ([]int, error) {
	if g.IsAbelian() {
		_, orders, err := g.independentGenerators(ctx)
		return orders, err
	}
	derived, err := g.DerivedSubgroup(ctx)
	if err != nil {
		return nil, err
	}
	index, err := g.Index(ctx, derived)
	if err != nil {
		return nil, err
	}
	if index.BitLen() <= 2 { // 1, 2 or 3
		return arith.PrimeDivisors(int(index.Int64())), nil
	}
	var invariants []int
	for _, p := range primeDivisors(index, g.degree) {
		// The step from G'G^q to G'G^pq has a factor p for each invariant above q.
		above, previous := g, 0
		for q := 1; q == 1 || previous > 0; q *= p {
			below, err := g.closure(ctx, derived, powers(above.gens, p))
			if err != nil {
				return nil, err
			}
			step, err := above.Index(ctx, below)
			if err != nil {
				return nil, err
			}
			count, _ := splitPrime(step, p)
			for ; previous > count; previous-- {
				invariants = append(invariants, q)
			}
			above, previous = below, count
		}
	}
	slices.Sort(invariants)
	return invariants, nil
}

func powers(perms []perm.Perm, k int) []perm.Perm {
	result := make([]perm.Perm, len(perms))
	for i, p := range perms {
		result[i] = p.Pow(k)
	}
	return result
}

// IsCyclic reports whether one element generates g.
func (g *Group) IsCyclic(ctx context.Context) (bool, error) {
	if !g.IsAbelian() {
		return false, nil
	}
	_, orders, err := g.independentGenerators(ctx)
	for i, order := range orders {
		if slices.ContainsFunc(orders[:i], func(other int) bool { return order%other == 0 }) {
			return false, nil
		}
	}
	return err == nil, err
}
