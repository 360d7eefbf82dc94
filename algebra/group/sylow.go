package group

// A Sylow p-subgroup is followed down through smaller groups that contain one:
// the stabilizer of a point in an orbit of length prime to p, the preimage of a
// Sylow subgroup of the action on an orbit or on blocks, and the centralizer of a
// p-central element (Butler and Cannon, 1989 and 1991).

import (
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/internal/chain"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// Sylow returns a Sylow p-subgroup. It is g itself if g is a p-group.
func (g *Group) Sylow(ctx context.Context, p int) (*Group, error) {
	if p < 2 || !arith.IsPrime(p) {
		return nil, fmt.Errorf("%d is not a prime", p)
	}
	if p > g.degree {
		return g.trivialSubgroup(), nil
	}
	type key int
	return Memo(ctx, g, key(p), func() (*Group, error) { return g.sylow(ctx, p) })
}

func (g *Group) sylow(ctx context.Context, p int) (*Group, error) {
	s, err := g.shape(ctx)
	if err != nil {
		return nil, err
	}
	if s.is(SymmetricKind, AlternatingKind) && s.N > 3 {
		return g.giantSylow(ctx, s, p)
	}
	order, err := g.Order(ctx)
	if err != nil {
		return nil, err
	}
	exponent, rest := splitPrime(order, p)
	switch {
	case rest.BitLen() == 1:
		return g, nil
	case exponent == 0:
		return g.trivialSubgroup(), nil
	case s.is(ProductKind):
		return s.mapFactors(g.degree, func(_ int, f Factor) (*Group, error) { return f.Group.Sylow(ctx, p) })
	case g.IsAbelian():
		parts := make([]perm.Perm, len(g.gens))
		for i, x := range g.gens {
			parts[i] = primePart(x, p)
		}
		return g.subgroup(ctx, slices.DeleteFunc(parts, perm.Perm.IsIdentity), power(p, exponent))
	}
	defer work.Start(ctx, "Sylow subgroup", 0).Finish()
	h, err := g.smallerWithSylow(ctx, p, exponent)
	if err != nil {
		return nil, err
	}
	return h.sylow(ctx, p)
}

// smallerWithSylow returns a proper subgroup whose order is divisible by p^exponent, the p-part of that of g.
func (g *Group) smallerWithSylow(ctx context.Context, p, exponent int) (*Group, error) {
	c, err := g.chain(ctx)
	if err != nil {
		return nil, err
	}
	rng, full := chain.NewRand(), power(p, exponent)
	var foreign perm.Perm // an element whose order is not a power of p
	for try := 0; try < 4 || foreign == nil && try < 30; try++ {
		x := c.Random(rng)
		count, rest := splitPrime(x.Order(), p)
		if count == exponent {
			return g.subgroup(ctx, []perm.Perm{x.PowBig(rest)}, full)
		}
		if rest.BitLen() > 1 {
			foreign = x.PowBig(power(p, count))
		}
	}
	orbits := g.Orbits()
	slices.SortStableFunc(orbits, func(a, b []int32) int { return len(a) - len(b) })
	for _, orbit := range slices.Backward(orbits) {
		if len(orbit)%p != 0 {
			return g.Stabilizer(ctx, orbit[0])
		}
	}
	var f *Homomorphism
	if len(orbits) > 1 && foreign != nil {
		moves := func(point int32) bool { return foreign[point] != point }
		f, err = g.OrbitAction(ctx, orbits[slices.IndexFunc(orbits, func(orbit []int32) bool { return slices.ContainsFunc(orbit, moves) })])
	} else if len(orbits) == 1 {
		f, err = g.minimalBlockAction(ctx, orbits[0])
	}
	if err != nil {
		return nil, err
	}
	if f != nil {
		if _, rest := splitPrime(f.image.claimed, p); rest.BitLen() > 1 {
			return f.sylowPreimage(ctx, p)
		}
	}
	return g.centralizerWithSylow(ctx, p, exponent, rng)
}

// minimalBlockAction returns nil if g is primitive on the orbit.
func (g *Group) minimalBlockAction(ctx context.Context, orbit []int32) (*Homomorphism, error) {
	blocks, err := g.Blocks(ctx, int(orbit[0]))
	if err != nil || len(blocks) == 1 {
		return nil, err
	}
	return g.blockAction(ctx, blocks)
}

func (f *Homomorphism) sylowPreimage(ctx context.Context, p int) (*Group, error) {
	sylow, err := f.image.sylow(ctx, p)
	if err != nil {
		return nil, err
	}
	return f.PreimageOfGroup(ctx, sylow)
}

// centralizerWithSylow looks for a p-central element. The centre of a Sylow
// subgroup of the centralizer of any element of order p holds one.
func (g *Group) centralizerWithSylow(ctx context.Context, p, exponent int, rng *rand.Rand) (*Group, error) {
	promising, best := g, 0
	for try := 0; ; try++ {
		from := promising
		if try%4 == 3 {
			from = g
		}
		z, err := from.elementOfOrder(ctx, p, rng)
		if err != nil {
			return nil, err
		}
		if g.commutesWith(z) {
			// The kernel of the action on the cycles of a central element of order p is a p-group.
			f, err := g.blockAction(ctx, chain.Orbits(g.degree, []perm.Perm{z}))
			if err != nil {
				return nil, err
			}
			return f.sylowPreimage(ctx, p)
		}
		centralizer, err := g.Centralizer(ctx, z)
		if err != nil {
			return nil, err
		}
		order, err := centralizer.Order(ctx)
		if err != nil {
			return nil, err
		}
		count, _ := splitPrime(order, p)
		if count == exponent {
			return centralizer, nil
		}
		if count > best && try > 1 {
			if promising, err = centralizer.sylow(ctx, p); err == nil {
				promising, err = promising.Centre(ctx)
			}
			if best = count; err != nil {
				return nil, err
			}
		}
	}
}

// elementOfOrder takes a prime that divides the order of g.
func (g *Group) elementOfOrder(ctx context.Context, p int, rng *rand.Rand) (perm.Perm, error) {
	var previous perm.Perm
	for ctx.Err() == nil {
		x, err := g.Random(ctx, rng)
		if err != nil {
			return nil, err
		}
		// Commutators find a normal Sylow subgroup that few elements power into.
		for _, y := range []perm.Perm{x, x.Commutator(previous)} {
			if quotient, remainder := new(big.Int).QuoRem(y.Order(), big.NewInt(int64(p)), new(big.Int)); remainder.Sign() == 0 {
				return y.PowBig(quotient), nil
			}
		}
		previous = x
	}
	return nil, ctx.Err()
}

// Exponent returns the least common multiple of the orders of the elements.
func (g *Group) Exponent(ctx context.Context) (*big.Int, error) {
	type key struct{}
	return Memo(ctx, g, key{}, func() (*big.Int, error) {
		s, err := g.Structure(ctx)
		if err != nil {
			return nil, err
		}
		exponent := big.NewInt(1)
		switch s.Kind {
		case SymmetricKind, AlternatingKind, WreathKind:
			return s.exponent(), nil
		case AbelianKind:
			for _, order := range s.Orders {
				lcm(exponent, big.NewInt(int64(order)))
			}
		case ProductKind:
			for _, f := range s.Factors {
				factor, err := f.Group.Exponent(ctx)
				if err != nil {
					return nil, err
				}
				lcm(exponent, factor)
			}
		case Generic:
			return g.genericExponent(ctx)
		}
		return exponent, nil
	})
}

// lcm sets a to the least common multiple of a and b.
func lcm(a, b *big.Int) { a.Mul(a.Quo(a, new(big.Int).GCD(nil, nil, a, b)), b) }

func (s *Structure) exponent() *big.Int {
	exponent := big.NewInt(1)
	if s.Kind == WreathKind && s.N > 0 {
		exponent.SetInt64(int64(s.K))
	}
	for _, p := range arith.Primes(s.N + 1) {
		room := s.N
		if p == 2 && s.Kind == AlternatingKind {
			room -= 2 // for a transposition that makes the cycle even
		}
		for q := p; q <= room; q *= p {
			exponent.Mul(exponent, big.NewInt(int64(p)))
		}
	}
	return exponent
}

// genericExponent does without the classes if random elements have every prime
// power order that the group's order and its longest orbit allow.
func (g *Group) genericExponent(ctx context.Context) (*big.Int, error) {
	const samples = 60
	exponent := big.NewInt(1)
	if !g.classes.ready.Load() {
		c, err := g.chain(ctx)
		if err != nil {
			return nil, err
		}
		longest := len(slices.MaxFunc(g.Orbits(), func(a, b []int32) int { return len(a) - len(b) }))
		bound := (&Structure{Kind: g.giantOn(nil).Kind, N: longest}).exponent()
		if !g.IsTransitive() {
			bound = (&Structure{Kind: SymmetricKind, N: longest}).exponent()
		}
		bound.GCD(nil, nil, bound, c.Order())
		rng := chain.NewRand()
		for try := 0; try < samples+4*min(longest, 500) && ctx.Err() == nil; try++ {
			if lcm(exponent, c.Random(rng).Order()); exponent.Cmp(bound) == 0 {
				return exponent, nil
			}
			if size, ok := c.Size(); ok && size <= maxListedOrder || try == samples && longest > 500 {
				break
			}
		}
	}
	classes, err := g.Classes(ctx)
	if err != nil {
		return nil, err
	}
	for i := range classes.Len() {
		if i == 0 || classes.ElementOrder(i) != classes.ElementOrder(i-1) {
			lcm(exponent, big.NewInt(int64(classes.ElementOrder(i))))
		}
	}
	return exponent, nil
}
