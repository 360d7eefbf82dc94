package integer

// Lenstra's elliptic curve method on Montgomery curves b y^2 = x^3 + a x^2 + x
// with Suyama's parameters, in coordinates (x : z). Stage one multiplies a point
// by all prime powers up to a bound; stage two tries each further prime
// g*wheel +- j through x(g*wheel Q) = x(j Q). See Montgomery, "Speeding the
// Pollard and elliptic curve methods of factorization".

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/bits"
	"sync/atomic"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/work"
)

const (
	wheel         = 420
	stageTwoRatio = 40
	maxStageOne   = 250_000
)

var errFound = errors.New("found a divisor")

func ellipticCurveMethod(ctx context.Context, n *big.Int) (*big.Int, error) {
	task := work.Start(ctx, fmt.Sprintf("Factoring a number of %d bits", n.BitLen()), 0)
	defer task.Finish()
	var found atomic.Pointer[big.Int]
	for sigma, bound := 6, 2*wheel; ; bound = min(2*bound, maxStageOne) {
		primes, curves := arith.Primes(stageTwoRatio*bound), 8+bound/200
		err := work.For(ctx, curves, func(ctx context.Context, _, i int) error {
			defer task.Add(1)
			if divisor := tryCurve(ctx, n, int64(sigma+i), bound, primes); divisor != nil {
				found.Store(divisor)
				return errFound
			}
			return nil
		})
		if errors.Is(err, errFound) {
			return found.Load(), nil
		}
		if err != nil {
			return nil, err
		}
		sigma += curves
	}
}

type point struct{ x, z big.Int }

func (p *point) set(q *point) *point {
	p.x.Set(&q.x)
	p.z.Set(&q.z)
	return p
}

type curve struct {
	residueRing
	a24     big.Int // (a+2)/4
	s, t, u big.Int
}

func (c *curve) double(result, p *point) *point {
	sum, difference := c.s.Add(&p.x, &p.z), c.t.Sub(&p.x, &p.z)
	c.mul(&result.x, c.mul(sum, sum, sum), c.mul(difference, difference, difference))
	fourXZ := sum.Sub(sum, difference)
	c.mul(&result.z, fourXZ, difference.Add(difference, c.mul(&c.u, &c.a24, fourXZ)))
	return result
}

// add sets result, which must not be difference, to p+q given difference = p-q.
func (c *curve) add(result, p, q, difference *point) *point {
	c.mul(&c.s, c.s.Sub(&p.x, &p.z), c.u.Add(&q.x, &q.z))
	c.mul(&c.t, c.t.Add(&p.x, &p.z), c.u.Sub(&q.x, &q.z))
	c.u.Add(&c.s, &c.t)
	c.s.Sub(&c.s, &c.t)
	c.mul(&result.x, &difference.z, c.mul(&c.u, &c.u, &c.u))
	c.mul(&result.z, &difference.x, c.mul(&c.s, &c.s, &c.s))
	return result
}

// multiple returns k*p for k >= 1 by Montgomery's ladder.
func (c *curve) multiple(p *point, k int) *point {
	low, high := new(point).set(p), c.double(new(point), p)
	for i := bits.Len(uint(k)) - 2; i >= 0; i-- {
		if k>>i&1 == 1 {
			c.add(low, low, high, p)
			c.double(high, high)
		} else {
			c.add(high, low, high, p)
			c.double(low, low)
		}
	}
	return low
}

// tryCurve returns a proper divisor of n, or nil if the curve finds none or ctx ends.
func tryCurve(ctx context.Context, n *big.Int, sigma int64, bound int, primes []int) *big.Int {
	c, q := &curve{residueRing: residueRing{n: n}}, new(point)
	u, v, three := big.NewInt(sigma*sigma-5), big.NewInt(4*sigma), big.NewInt(3)
	q.x.Exp(u, three, n)
	q.z.Exp(v, three, n)
	denominator := c.mul(new(big.Int), &q.x, big.NewInt(64*sigma))
	if c.a24.ModInverse(denominator, n) == nil {
		return c.divisorOf(denominator)
	}
	c.mul(&c.a24, &c.a24, c.s.Exp(c.s.Sub(u, v), three, n).Neg(&c.s))
	c.mul(&c.a24, &c.a24, c.s.Add(c.s.Mul(u, three), v))
	for ; primes[0] <= bound && ctx.Err() == nil; primes = primes[1:] {
		for power := primes[0]; power <= bound; power *= primes[0] {
			q = c.multiple(q, primes[0])
		}
		// Small primes can all fall to one curve, so look often enough to part them.
		if len(primes)%16 == 0 {
			if divisor := c.divisorOf(&q.z); divisor != nil {
				return divisor
			}
		}
	}
	return c.stageTwo(ctx, q, primes)
}

func (c *curve) stageTwo(ctx context.Context, q *point, primes []int) *big.Int {
	twice := c.double(new(point), q)
	odd := []*point{q, c.multiple(q, 3)} // odd[i] is (2i+1)q
	for i := 1; 2*i+1 < wheel/2 && ctx.Err() == nil; i++ {
		odd = append(odd, c.add(new(point), odd[i], twice, odd[i-1]))
	}
	centre, stride := 2*wheel, c.multiple(q, wheel)
	previous, giant, spare := new(point).set(stride), c.double(new(point), stride), new(point)
	product := new(big.Int).Set(&q.z)
	for _, p := range primes {
		if ctx.Err() != nil {
			return nil
		}
		for ; p > centre+wheel/2; centre += wheel {
			previous, giant, spare = giant, c.add(spare, giant, stride, previous), previous
		}
		baby := odd[max(p-centre, centre-p)/2]
		c.mul(product, product, c.s.Sub(c.mul(&c.s, &giant.x, &baby.z), c.mul(&c.t, &baby.x, &giant.z)))
	}
	return c.divisorOf(product)
}
