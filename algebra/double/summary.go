package double

import (
	"context"
	"maps"
	"math"
	"math/bits"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// A Summary describes the indicators for one m. They are real, and Negative and Max treat them as real numbers.
type Summary struct {
	Count, Zeros, Negative, Irrational int64
	Sum, Max                           cyclotomic.Number
}

// Summaries returns a summary for each of Ms. It stores no block of a lazy result.
func (r *Result) Summaries(ctx context.Context) ([]Summary, error) {
	partial := make([][]Summary, work.Workers())
	for worker := range partial {
		partial[worker] = make([]Summary, len(r.ms))
	}
	err := r.eachColumn(ctx, func(worker, k int, c column, weights []int64) error {
		if c.wide != nil {
			return partial[worker][k].merge(ctx, summarizeWide(c.wide, weights))
		}
		return partial[worker][k].addExact(ctx, c.exact, weights)
	})
	if err != nil {
		return nil, err
	}
	for _, summaries := range partial[1:] {
		for k, s := range summaries {
			if err := partial[0][k].merge(ctx, s); err != nil {
				return nil, err
			}
		}
	}
	return partial[0], nil
}

func summarizeWide(values []int128, weights []int64) Summary {
	var count, zeros, negative int64
	sum, largest := int128{}, values[0]
	for i, x := range values {
		weight := weights[i]
		count += weight
		if x == (int128{}) {
			zeros += weight
		}
		negative += weight & (x.high >> 63)
		if largest.less(x) {
			largest = x
		}
		high, low := bits.Mul64(x.low, uint64(weight))
		low, carry := bits.Add64(sum.low, low, 0)
		sum = int128{sum.high + int64(high+carry) + x.high*weight, low}
	}
	return Summary{Count: count, Zeros: zeros, Negative: negative, Sum: sum.number(), Max: largest.number()}
}

func (s *Summary) addExact(ctx context.Context, values []number, weights []int64) error {
	for i, x := range values {
		one := Summary{Count: weights[i], Sum: x.Mul(cyclotomic.Int(weights[i])), Max: x}
		switch sign, err := compareReal(ctx, x, number{}); {
		case err != nil:
			return err
		case sign < 0:
			one.Negative = one.Count
		case sign == 0:
			one.Zeros = one.Count
		}
		if !x.IsRational() {
			one.Irrational = one.Count
		}
		if err := s.merge(ctx, one); err != nil {
			return err
		}
	}
	return nil
}

func (s *Summary) merge(ctx context.Context, other Summary) error {
	order, err := compareReal(ctx, other.Max, s.Max)
	if s.Count == 0 || other.Count > 0 && order > 0 {
		s.Max = other.Max
	}
	s.Count += other.Count
	s.Zeros += other.Zeros
	s.Negative += other.Negative
	s.Irrational += other.Irrational
	s.Sum = s.Sum.Add(other.Sum)
	return err
}

// compareReal orders real numbers by size, which Number.Compare does only for rationals.
func compareReal(ctx context.Context, x, y number) (int, error) {
	if x.IsRational() && y.IsRational() || x.Equal(y) {
		return x.Compare(y), nil
	}
	difference, err := x.Sub(y).Float64(ctx)
	return int(math.Copysign(1, difference)), err
}

// A Frequency is a value and the number of indicators that have it.
type Frequency struct {
	Value float64
	Count int64
}

// Distribution returns the values of the indicators for all Ms, in increasing order. A lazy
// result has too many to list, so its values are cut to their leading ten binary digits.
func (r *Result) Distribution(ctx context.Context) ([]Frequency, error) {
	keep := ^uint64(0)
	if r.IsLazy() {
		keep <<= 53 - 10
	}
	partial := make([]map[uint64]int64, work.Workers())
	for worker := range partial {
		partial[worker] = map[uint64]int64{}
	}
	err := r.eachColumn(ctx, func(worker, _ int, c column, weights []int64) error {
		for i, x := range c.wide {
			partial[worker][math.Float64bits(x.float())&keep] += weights[i]
		}
		for i, x := range c.exact {
			value, err := x.Float64(ctx)
			if err != nil {
				return err
			}
			partial[worker][math.Float64bits(value)&keep] += weights[i]
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	counts := map[float64]int64{}
	for _, part := range partial {
		for key, count := range part {
			counts[math.Float64frombits(key)] += count
		}
	}
	var frequencies []Frequency
	for _, value := range slices.Sorted(maps.Keys(counts)) {
		frequencies = append(frequencies, Frequency{value, counts[value]})
	}
	return frequencies, nil
}
