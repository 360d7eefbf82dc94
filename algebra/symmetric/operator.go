package symmetric

// The column of the class mu lists the coefficients of the power sum p_mu in the
// Schur functions, and by the Murnaghan-Nakayama rule
//
//	chi_lambda(mu + k) = sum (-1)^(leg length) chi_(lambda - hook)(mu)
//
// over the rim hooks of length k. As chi_lambda'(mu) = sign(mu) chi_lambda(mu), a
// column is held for only one partition of each conjugate pair.
// Source: Macdonald, Symmetric Functions and Hall Polynomials, I.7.

import (
	"context"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/partition"
)

// pollMask sets how often a loop over partitions looks at its context.
const pollMask = 1<<10 - 1

// pairs numbers the conjugate pairs of partitions of n. The later partition of
// a pair stands for it, because it has fewer rows.
type pairs struct {
	n             int
	count         int
	codes         []int32 // by rank: twice the pair, plus 1 for its earlier partition
	selfConjugate []int32 // the pairs that are one partition
}

func newPairs(ctx context.Context, n int) (*pairs, error) {
	p := &pairs{n: n, codes: make([]int32, partition.Number(n))}
	var conjugate partition.Partition
	for rank, shape := range partition.Each(n) {
		if rank&pollMask == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		if n > 0 && shape[0] < len(shape) {
			continue
		}
		conjugate = shape.AppendConjugate(conjugate[:0])
		other := conjugate.Rank()
		if other > rank {
			continue
		}
		if other == rank {
			p.selfConjugate = append(p.selfConjugate, int32(p.count))
		}
		p.codes[other] = int32(2*p.count + 1)
		p.codes[rank] = int32(2 * p.count)
		p.count++
	}
	return p, nil
}

// eachRepresentative visits the pairs in order.
func (p *pairs) eachRepresentative(ctx context.Context, visit func(pair int32, shape partition.Partition)) error {
	for rank, shape := range partition.Each(p.n) {
		if rank&pollMask == 0 && ctx.Err() != nil {
			return ctx.Err()
		}
		if code := p.codes[rank]; code&1 == 0 {
			visit(code>>1, shape)
		}
	}
	return nil
}

// A layout is the order in which a column lists its pairs. Pairs that it leaves
// out have the value zero.
type layout struct {
	pairs  []int32 // by place
	places []int32 // by pair, or -1
}

func newLayout(order []int32, count int) *layout {
	l := &layout{pairs: order, places: make([]int32, count)}
	for pair := range l.places {
		l.places[pair] = -1
	}
	for place, pair := range order {
		l.places[pair] = int32(place)
	}
	return l
}

// An operator multiplies by a power sum. Its input is a signed vector: pair i
// at 2i and its negative at 2i+1. Its output leaves out the partitions with no
// rim hook, and sorts the others by their number of hooks, so that the loops
// have no branch to mispredict.
type operator struct {
	*layout
	rows    []int      // rows[c] partitions have c+1 hooks
	sources [2][]int32 // places in the input for each hook, for an even and an odd class
}

func newOperator(ctx context.Context, from, to *pairs) (*operator, error) {
	type bucket struct{ pairs, even, odd []int32 }
	var buckets []bucket
	var even, odd []int32
	length := to.n - from.n
	err := to.eachRepresentative(ctx, func(pair int32, shape partition.Partition) {
		if shape[0]+len(shape) <= length {
			return
		}
		even, odd = even[:0], odd[:0]
		for rest, sign := range shape.RimHooks(length) {
			code, negative := from.codes[rest.Rank()], int32(1-sign)/2
			even, odd = append(even, code&^1|negative), append(odd, code^negative)
		}
		for len(buckets) < len(even) {
			buckets = append(buckets, bucket{})
		}
		if len(even) > 0 {
			b := &buckets[len(even)-1]
			b.pairs, b.even, b.odd = append(b.pairs, pair), append(b.even, even...), append(b.odd, odd...)
		}
	})
	op := &operator{}
	var order []int32
	for _, b := range buckets {
		op.rows = append(op.rows, len(b.pairs))
		order = append(order, b.pairs...)
		op.sources = [2][]int32{append(op.sources[0], b.even...), append(op.sources[1], b.odd...)}
	}
	op.layout = newLayout(slices.Clip(order), to.count)
	return op, err
}

// apply returns the product, not carried, in the memory of out. The signed
// vector in belongs to a class of the given parity.
func (op *operator) apply(out, in vector, parity int) vector {
	out = out.resized(len(in), len(op.pairs))
	for t := range in {
		sums, sources := out[t], op.sources[parity]
		for c, rows := range op.rows {
			gather(sums[:rows], in[t], sources[:rows*(c+1)], c+1)
			sums, sources = sums[rows:], sources[rows*(c+1):]
		}
	}
	return out
}

// gather sets each sum to the total of the next count members of in that sources names.
func gather(sums, in []int64, sources []int32, count int) {
	switch count {
	case 1:
		for i, source := range sources[:len(sums)] {
			sums[i] = in[source]
		}
	case 2:
		for i := range sums {
			s := sources[2*i : 2*i+2 : 2*i+2]
			sums[i] = in[s[0]] + in[s[1]]
		}
	case 3:
		for i := range sums {
			s := sources[3*i : 3*i+3 : 3*i+3]
			sums[i] = in[s[0]] + in[s[1]] + in[s[2]]
		}
	default:
		for i := range sums {
			var sum int64
			for _, source := range sources[count*i : count*(i+1)] {
				sum += in[source]
			}
			sums[i] = sum
		}
	}
}

// signed returns the signed vector, in the memory of out, of a column in this layout.
func (l *layout) signed(out, column vector) vector {
	out = out.resized(len(column), 2*len(l.places))
	for t, plane := range out {
		clear(plane)
		for place, digit := range column[t] {
			pair := l.pairs[place]
			plane[2*pair], plane[2*pair+1] = digit, -digit
		}
	}
	return out
}
