package double

// The indicators of one class of S_n for one m are the image of the sparse vector of gammas
// under the tensor product of the factors' tables. It is taken one factor at a time, modulo
// primes below 2^62 with Montgomery's reduction, and lifted within |nu| <= dim V.

import (
	"context"
	"math/bits"

	"github.com/burnside-kernel/burnside/algebra/internal/modp"
)

// A transform is the scratch space with which one goroutine carries out a plan.
type transform struct {
	*plan
	moduli   []modulus
	terms    []term
	levels   []transformLevel // by axis
	residues [][]uint64       // by prime and row
	wide     []int128
	garner   uint64 // the inverse of the first prime modulo the second
}

type term struct {
	classes []int32
	gamma   uint64
}

type transformLevel struct {
	storage          []uint64
	vectors, columns [][]uint64
	factors          []uint64
}

func newTransform(p *plan) *transform {
	t := &transform{plan: p, levels: make([]transformLevel, len(p.axes))}
	for _, f := range p.fields[:p.primes] {
		t.moduli, t.residues = append(t.moduli, newModulus(f)), append(t.residues, make([]uint64, len(p.weights)))
	}
	for i, r := range p.axes[:len(p.axes)-1] {
		t.levels[i].storage = make([]uint64, len(r.first)*r.stride) // it has no more columns than rows
	}
	if p.fitsWide {
		t.wide = make([]int128, len(p.weights))
	}
	if p.primes == 2 {
		t.garner = p.fields[1].Inverse(p.fields[0].P % p.fields[1].P)
	}
	return t
}

// column returns the indicators for one set of divisors. The next call overwrites its wide form.
func (t *transform) column(ctx context.Context, set int) (column, error) {
	for prime, out := range t.residues {
		t.gather(set, prime)
		if err := t.apply(ctx, prime, 0, t.terms, out); err != nil {
			return column{}, err
		}
	}
	switch {
	case !t.fitsWide:
		exact := make([]number, len(t.weights))
		for row := range exact {
			if err := ctx.Err(); err != nil {
				return column{}, err
			}
			exact[row] = lift(t.crt, t.residues, row)
		}
		return column{exact: exact}, nil
	case t.primes == 1:
		f := t.fields[0]
		for row, x := range t.residues[0] {
			value := f.Symmetric(x)
			t.wide[row] = int128{value >> 63, uint64(value)}
		}
	default:
		t.liftPairs()
	}
	return column{wide: t.wide}, nil
}

// liftPairs uses Garner's formula x = a + p ((b - a)/p mod q).
func (t *transform) liftPairs() {
	p, f := t.fields[0].P, t.fields[1]
	prepared := f.Prepare(t.garner)
	high, low := bits.Mul64(p, f.P)
	half := int128{int64(high >> 1), high<<63 | low>>1}
	offset := (p/f.P + 1) * f.P // a multiple of q above every a
	for row, a := range t.residues[0] {
		h, l := bits.Mul64(p, f.MulPrepared(t.residues[1][row]+offset-a, t.garner, prepared))
		l, carry := bits.Add64(l, a, 0)
		x := int128{int64(h + carry), l}
		if half.less(x) {
			l, borrow := bits.Sub64(x.low, low, 0)
			x = int128{x.high - int64(high+borrow), l}
		}
		t.wide[row] = x
	}
}

// gather lists the summands whose gamma is not zero.
func (t *transform) gather(set, prime int) {
	f, primes, terms := t.fields[prime], len(t.fields), t.terms[:0]
summands:
	for i := range t.summands {
		s, product := &t.summands[i], t.scales[prime]
		for _, gamma := range s.gammas {
			x := gamma.values[int(gamma.lane[set])*primes+prime]
			if x == 0 {
				continue summands
			}
			product = f.Mul(product, x)
		}
		terms = append(terms, term{s.classes, product})
	}
	t.terms = terms
}

// apply sets out to the transform of the terms along the axes from depth on.
func (t *transform) apply(ctx context.Context, prime, depth int, terms []term, out []uint64) error {
	r, level, m := t.axes[depth], &t.levels[depth], t.moduli[prime]
	level.vectors, level.columns, level.factors = level.vectors[:0], level.columns[:0], level.factors[:0]
	if depth == len(t.axes)-1 {
		for _, term := range terms {
			level.vectors = append(level.vectors, r.columns[prime][term.classes[r.position]])
			level.factors = append(level.factors, term.gamma)
		}
		m.combine(out, level.factors, level.vectors)
		return ctx.Err()
	}
	for len(terms) > 0 {
		class, end := terms[0].classes[r.position], 1
		for end < len(terms) && terms[end].classes[r.position] == class {
			end++
		}
		vector := level.storage[len(level.vectors)*r.stride:][:r.stride]
		if err := t.apply(ctx, prime, depth+1, terms[:end], vector); err != nil {
			return err
		}
		level.vectors, level.columns = append(level.vectors, vector), append(level.columns, r.columns[prime][class])
		terms = terms[end:]
	}
	for row := range r.first {
		level.factors = level.factors[:0]
		for _, column := range level.columns {
			level.factors = append(level.factors, column[row])
		}
		m.combine(out[row*r.stride:][:r.stride], level.factors, level.vectors)
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	return nil
}

// A modulus is a prime below 2^62 with its inverse modulo 2^64.
type modulus struct{ p, inverse uint64 }

func newModulus(f modp.Field) modulus {
	inverse := f.P
	for range 5 {
		inverse *= 2 - f.P*inverse
	}
	return modulus{f.P, inverse}
}

// normalized returns the residue of a signed word from -p to p-1, without a branch.
func normalized(x, p uint64) uint64 { return x + p&uint64(int64(x)>>63) }

// addReduced returns sum + (high 2^64 + low) / 2^64 modulo p, for high < p.
func (m modulus) addReduced(sum, high, low uint64) uint64 {
	correction, _ := bits.Mul64(low*m.inverse, m.p)
	return normalized(normalized(high-correction, m.p)+sum-m.p, m.p)
}

func addProduct(high, low, a, b uint64) (uint64, uint64) {
	h, l := bits.Mul64(a, b)
	low, carry := bits.Add64(low, l, 0)
	high, _ = bits.Add64(high, h, carry)
	return high, low
}

// combine sets out to the sum of the factors[j] vectors[j], over 2^64. Four products share a reduction.
func (m modulus) combine(out, factors []uint64, vectors [][]uint64) {
	clear(out)
	j := 0
	for ; j+4 <= len(factors); j += 4 {
		m.addFour(out, (*[4]uint64)(factors[j:]), vectors[j], vectors[j+1], vectors[j+2], vectors[j+3])
	}
	if j+2 <= len(factors) {
		m.addTwo(out, factors[j], factors[j+1], vectors[j], vectors[j+1])
		j += 2
	}
	if j < len(factors) {
		factor, vector := factors[j], vectors[j][:len(out)]
		for i, sum := range out {
			high, low := bits.Mul64(factor, vector[i])
			out[i] = m.addReduced(sum, high, low)
		}
	}
}

func (m modulus) addFour(out []uint64, factors *[4]uint64, a, b, c, d []uint64) {
	a, b, c, d = a[:len(out)], b[:len(out)], c[:len(out)], d[:len(out)]
	for i := range out {
		high, low := bits.Mul64(factors[0], a[i])
		high, low = addProduct(high, low, factors[1], b[i])
		high, low = addProduct(high, low, factors[2], c[i])
		high, low = addProduct(high, low, factors[3], d[i])
		out[i] = m.addReduced(out[i], high, low)
	}
}

func (m modulus) addTwo(out []uint64, x, y uint64, a, b []uint64) {
	a, b = a[:len(out)], b[:len(out)]
	for i := range out {
		high, low := bits.Mul64(x, a[i])
		high, low = addProduct(high, low, y, b[i])
		out[i] = m.addReduced(out[i], high, low)
	}
}
