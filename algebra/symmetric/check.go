package symmetric

// The columns of a table X are orthogonal when X^T X = diag(z), with z the orders
// of the centralizers. A stored table is tested on one pseudorandom vector r:
//
//	X^T (X r) = diag(z) r  modulo 2^64,
//
// which takes two multiplications for each stored entry.
// Source: Freivalds, Probabilistic machines can use less running time (1977).

import (
	"context"
	"math/rand/v2"

	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// newCheck computes X r, and returns the test for the columns of one of the runs.
func (d *draft) newCheck(ctx context.Context, runs [][2]int) (func(start, end int) error, error) {
	random := rand.New(rand.NewPCG(1, 2))
	r, want := make([]int64, len(d.columns)), make([]int64, len(d.columns))
	for j, cycles := range partition.Each(d.pairs.n) {
		r[j] = int64(random.Uint64() | 1)
		want[j] = r[j] * classOf(cycles).centralizer
	}
	image, err := d.timesVector(ctx, runs, r)
	if err != nil {
		return nil, err
	}
	// Over the two partitions of a pair, classes of unlike parity cancel.
	for _, pair := range d.pairs.selfConjugate {
		sum := image[0][pair] + image[1][pair]
		image[0][pair], image[1][pair] = sum, sum
	}
	return func(start, end int) error {
		weights := d.weights(d.columns[start].layout, image)
		for j := start; j < end; j++ {
			if c := &d.columns[j]; c.dot(weights[c.parity]) != want[j] {
				return errNotOrthogonal(d.pairs.n, j)
			}
		}
		return nil
	}, nil
}

// timesVector returns X r by pair, summed apart over the even and the odd classes.
func (d *draft) timesVector(ctx context.Context, runs [][2]int, r []int64) (vector, error) {
	parts := make([]vector, work.Workers())
	for i := range parts {
		parts[i] = parts[i].resized(2, d.pairs.count)
	}
	err := work.For(ctx, len(runs), func(_ context.Context, worker, i int) error {
		l := d.columns[runs[i][0]].layout
		sums := vector(nil).resized(2, len(l.pairs))
		for j := runs[i][0]; j < runs[i][1]; j++ {
			c := &d.columns[j]
			c.addTo(sums[c.parity], r[j])
		}
		for parity, plane := range sums {
			for place, sum := range plane {
				parts[worker][parity][l.pairs[place]] += sum
			}
		}
		return nil
	})
	for _, part := range parts[1:] {
		addMultiple(parts[0][0], part[0], 1)
		addMultiple(parts[0][1], part[1], 1)
	}
	return parts[0], err
}

// weights returns image in a layout, doubled for the pairs of two partitions.
func (d *draft) weights(l *layout, image vector) vector {
	weights := vector(nil).resized(2, len(l.pairs))
	for parity, plane := range weights {
		for place, pair := range l.pairs {
			plane[place] = 2 * image[parity][pair]
		}
		for _, pair := range d.pairs.selfConjugate {
			if place := l.places[pair]; place >= 0 {
				plane[place] = image[parity][pair]
			}
		}
	}
	return weights
}

// addTo adds a multiple of c to sums, modulo 2^64. The unused slices of c are empty.
func (c *column) addTo(sums []int64, factor int64) {
	addMultiple(sums, c.int8s, factor)
	addMultiple(sums, c.int16s, factor)
	addMultiple(sums, c.int32s, factor)
	for t, plane := range c.wide {
		addMultiple(sums, plane, factor<<(t*digitBits))
	}
}

// dot returns the scalar product of c with weights, modulo 2^64.
func (c *column) dot(weights []int64) int64 {
	sum := dot(weights, c.int8s) + dot(weights, c.int16s) + dot(weights, c.int32s)
	for t, plane := range c.wide {
		sum += dot(weights, plane) << (t * digitBits)
	}
	return sum
}

func addMultiple[T word](sums []int64, values []T, factor int64) {
	sums = sums[:len(values)]
	for i, value := range values {
		sums[i] += factor * int64(value)
	}
}

func dot[T word](weights []int64, values []T) (sum int64) {
	weights = weights[:len(values)]
	for i, value := range values {
		sum += weights[i] * int64(value)
	}
	return sum
}
