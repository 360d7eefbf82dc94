package pc

// Collection from the left. With u in G_(i+1) and h a word in earlier generators,
//
//	(h g_i^a u) g_i^e = h g_i^(a+e) u^(g_i^e),
//
// so a product in G_i comes down to products in G_(i+1). Conjugation by g_i^e is
// composed from the conjugations by g_i^(2^k), which keeps large primes cheap.
// See Leedham-Green and Soicher, Collection from the left and other strategies (1990).

import (
	"context"
	"fmt"
	"math/big"
	"math/bits"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/work"
)

// Mul returns x y.
func (p *Presentation) Mul(x, y Element) Element {
	result := slices.Clone(x)
	p.multiply(result, y)
	return result
}

// Inverse returns the inverse of x.
func (p *Presentation) Inverse(x Element) Element {
	rest, inverse := slices.Clone(x), p.Identity()
	for i, order := range p.orders {
		if rest[i] != 0 {
			inverse[i] = order - rest[i]
			p.multiplyByGenerator(rest, i, inverse[i])
		}
	}
	return inverse
}

// Pow returns x to the power k.
func (p *Presentation) Pow(x Element, k *big.Int) Element {
	if k.Sign() < 0 {
		x = p.Inverse(x)
	}
	exponent := new(big.Int).Abs(k)
	exponent.Mod(exponent, p.Order())
	result := p.Identity()
	for bit := exponent.BitLen() - 1; bit >= 0; bit-- {
		result = p.Mul(result, result)
		if exponent.Bit(bit) == 1 {
			p.multiply(result, x)
		}
	}
	return result
}

// ElementOrder returns the order of x.
func (p *Presentation) ElementOrder(x Element) *big.Int {
	var primes []int
	for !x.IsIdentity() {
		prime := p.orders[x.Depth()]
		primes = append(primes, prime)
		power := p.Identity()
		p.multiplyByPower(power, x, prime)
		x = power
	}
	return product(primes)
}

// multiply replaces x by x y. A nil y is the identity.
func (p *Presentation) multiply(x, y Element) {
	for i, e := range y {
		if e != 0 {
			p.multiplyByGenerator(x, i, e)
		}
	}
}

// multiplyByPower replaces x by x y^e, for e > 0.
func (p *Presentation) multiplyByPower(x, y Element, e int) {
	for ; e > 3; e /= 2 {
		if e%2 == 1 {
			p.multiply(x, y)
		}
		y = p.Mul(y, y)
	}
	for range e {
		p.multiply(x, y)
	}
}

// multiplyByGenerator replaces x by x g_i^e, for 0 < e < p_i.
func (p *Presentation) multiplyByGenerator(x Element, i, e int) {
	level := &p.levels[i]
	overflows := x[i]+e >= p.orders[i]
	x[i] += e
	if overflows {
		x[i] -= p.orders[i]
	}
	overflows = overflows && level.power != nil

	// The part of x before first stays where it is.
	first := i + 1
	for !overflows && first < len(x) && (x[first] == 0 || level.conjugates[first] == nil) {
		first++
	}
	if first == len(x) {
		return
	}
	var buffer [32]int
	tail := Element(append(buffer[:0], x...))
	clear(tail[:first])
	clear(x[first:])
	if overflows {
		copy(x[first:], level.power[first:])
	}
	images := level.conjugates
	if e > 1 {
		doubled, top := p.doubledConjugates(i), bits.Len(uint(e))-1
		for k := range top {
			if e>>k&1 == 1 {
				copy(tail, p.image(tail, doubled[k]))
			}
		}
		images = doubled[top]
	}
	p.multiplyByImage(x, tail, images)
}

// multiplyByImage multiplies x by the word y with each g_j replaced by images[j], if that is not nil.
func (p *Presentation) multiplyByImage(x, y Element, images []Element) {
	for j, e := range y {
		switch {
		case e == 0:
		case images[j] == nil:
			p.multiplyByGenerator(x, j, e)
		default:
			p.multiplyByPower(x, images[j], e)
		}
	}
}

func (p *Presentation) image(y Element, images []Element) Element {
	x := p.Identity()
	p.multiplyByImage(x, y, images)
	return x
}

// doubledConjugates returns the conjugates of the later generators by g_i^(2^k), for 2^k < p_i.
func (p *Presentation) doubledConjugates(i int) [][]Element {
	level := &p.levels[i]
	level.doubling.Do(func() {
		images := level.conjugates
		level.doubled = append(level.doubled, images)
		for power := 2; power < p.orders[i]; power *= 2 {
			twice := make([]Element, len(images))
			for j, image := range images {
				if image != nil {
					twice[j] = p.image(image, images)
				}
			}
			images = twice
			level.doubled = append(level.doubled, images)
		}
	})
	return level.doubled
}

// checkConsistency applies the cyclic extension theorem from the bottom up:
// G_i has p_i times the order of G_(i+1) exactly when the conjugates by g_i
// define an endomorphism of G_(i+1) that fixes w = g_i^p_i and whose p_i-th
// power is conjugation by w.
func (p *Presentation) checkConsistency(ctx context.Context) error {
	task := work.Start(ctx, "checking a pc presentation", int64(p.Len()))
	defer task.Finish()
	for i := p.Len() - 2; i >= 0; i-- {
		images, w := p.levels[i].conjugates, p.Power(i)
		consistent := slices.Equal(p.image(w, images), w)
		for j := i + 1; j < p.Len() && consistent; j++ {
			if err := ctx.Err(); err != nil {
				return err
			}
			consistent = p.preservesRelations(i, j) &&
				slices.Equal(p.Mul(w, p.conjugateByFullPower(j, i)), p.Mul(p.Generator(j), w))
		}
		if !consistent {
			return fmt.Errorf("%w: the relations of %s contradict the later ones", ErrInconsistent, p.name(i))
		}
		task.Add(1)
	}
	return nil
}

// preservesRelations reports whether the conjugates by g_i satisfy the relations of g_j.
func (p *Presentation) preservesRelations(i, j int) bool {
	images := p.levels[i].conjugates
	if !slices.ContainsFunc(images, func(x Element) bool { return x != nil }) {
		return true
	}
	x, power := p.Conjugate(j, i), p.Identity()
	p.multiplyByPower(power, x, p.orders[j])
	if !slices.Equal(power, p.image(p.Power(j), images)) {
		return false
	}
	for k := j + 1; k < p.Len(); k++ {
		right := slices.Clone(x)
		p.multiplyByImage(right, p.Conjugate(k, j), images)
		if !slices.Equal(p.Mul(p.Conjugate(k, i), x), right) {
			return false
		}
	}
	return true
}

// conjugateByFullPower returns g_j conjugated p_i times by g_i.
func (p *Presentation) conjugateByFullPower(j, i int) Element {
	x := p.Conjugate(j, i)
	for k, images := range p.doubledConjugates(i) {
		if (p.orders[i]-1)>>k&1 == 1 {
			x = p.image(x, images)
		}
	}
	return x
}
