package pc

import (
	"context"
	"errors"
	"math/big"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

var errNotSequence = errors.New("the permutations are not a polycyclic generating sequence with prime relative orders")

// A Sequence is a polycyclic generating sequence (pcgs) of permutations: each
// g_i normalizes G_(i+1) and has prime order modulo it. It is safe for concurrent use.
type Sequence struct {
	generators   []perm.Perm
	orders       []int
	powers       []powers
	chain        *chain // its last step belongs to the first generator
	presentation atomic.Pointer[Presentation]
	groupOnce    sync.Once
	group        *group.Group
}

// NewSequence returns the sequence with the given generators. The caller must
// know that each normalizes the group of the later ones.
func NewSequence(ctx context.Context, generators []perm.Perm) (*Sequence, error) {
	c := new(chain)
	for _, x := range generators {
		c.degree = max(c.degree, len(x))
	}
	padded := make([]perm.Perm, len(generators))
	for i, x := range slices.Backward(generators) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		padded[i] = x.Padded(c.degree)
		if len(c.extend(padded[i])) != 1 {
			return nil, errNotSequence
		}
	}
	return withChain(padded, c), nil
}

func withChain(generators []perm.Perm, c *chain) *Sequence {
	n := len(generators)
	s := &Sequence{generators: generators, chain: c, orders: make([]int, n), powers: make([]powers, n)}
	for i, x := range generators {
		s.orders[i] = c.steps[n-1-i].prime
		s.powers[i] = newPowers(x, s.orders[i])
	}
	return s
}

// Len returns the number of generators.
func (s *Sequence) Len() int { return len(s.generators) }

// Generators returns the g_i, which the caller must not change.
func (s *Sequence) Generators() []perm.Perm { return s.generators }

// RelativeOrders returns the primes p_i.
func (s *Sequence) RelativeOrders() []int { return slices.Clone(s.orders) }

// Order returns the order of the group.
func (s *Sequence) Order() *big.Int { return product(s.orders) }

// Group returns the group that s generates.
func (s *Sequence) Group() *group.Group {
	s.groupOnce.Do(func() {
		if s.group == nil {
			s.group = group.NewWithOrder(s.generators, s.Order())
			// Nobody else has the group yet, so this neither waits nor fails.
			_, _ = group.Memo(context.Background(), s.group, sequenceKey{}, func() (*Sequence, error) { return s, nil })
		}
	})
	return s.group
}

// Contains reports whether x is in the group.
func (s *Sequence) Contains(x perm.Perm) bool {
	return x.Degree() <= s.chain.degree && s.chain.contains(x.Padded(s.chain.degree), s.Len())
}

// Perm returns the element with the given exponents.
func (s *Sequence) Perm(x Element) perm.Perm {
	result := perm.Identity(s.chain.degree)
	for i, e := range x {
		s.powers[i].apply(result, e)
	}
	return result
}

// Exponents returns the exponent vector of x, which must be in the group.
func (s *Sequence) Exponents(x perm.Perm) Element {
	// Only base images are carried along. They can be multiplied on the right
	// alone, so work with y = x^-1: if x = g_i^e u, then y g_i^e = u^-1.
	b := len(s.chain.orbits)
	buffer := make([]int32, 2*b)
	images, scratch := buffer[:b], buffer[b:]
	for l, orbit := range s.chain.orbits {
		images[l] = preimage(x, orbit.points[0])
	}
	exponents := make(Element, s.Len())
	for i, order := range s.orders {
		copy(scratch, images)
		if e := s.chain.leadingExponent(s.Len()-1-i, scratch); e != 0 {
			exponents[i] = order - e
			s.powers[i].apply(images, order-e)
		}
	}
	return exponents
}

func preimage(x perm.Perm, point int32) int32 {
	if int(point) >= len(x) {
		return point
	}
	previous := point
	for x[previous] != point {
		previous = x[previous]
	}
	return previous
}

// Presentation returns the relations that the generators satisfy. Its faithful action is s.
func (s *Sequence) Presentation(ctx context.Context) (*Presentation, error) {
	if p := s.presentation.Load(); p != nil {
		return p, nil
	}
	p, err := elementary(s.orders)
	if err != nil {
		return nil, err
	}
	task := work.Start(ctx, "finding a pc presentation", int64(s.Len()))
	defer task.Finish()
	for i, x := range s.generators {
		if err := p.setPower(i, s.Exponents(x.Pow(s.orders[i]))); err != nil {
			return nil, err
		}
		for j := i + 1; j < s.Len(); j++ {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			if conjugate := s.generators[j].Conjugate(x); !slices.Equal(conjugate, s.generators[j]) {
				if err := p.setConjugate(j, i, s.Exponents(conjugate)); err != nil {
					return nil, err
				}
			}
		}
		task.Add(1)
	}
	p.action.Store(s)
	s.presentation.CompareAndSwap(nil, p)
	return s.presentation.Load(), nil
}

// isNormal reports whether every G_i is normal in the group.
func (s *Sequence) isNormal(ctx context.Context) (bool, error) {
	for j, y := range s.generators {
		for _, x := range s.generators[:j] {
			if err := ctx.Err(); err != nil {
				return false, err
			}
			if !s.chain.contains(y.Conjugate(x), s.Len()-j) {
				return false, nil
			}
		}
	}
	return true, nil
}
