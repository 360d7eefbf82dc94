package symmetric

import (
	"context"
	"fmt"

	"github.com/burnside-kernel/burnside/algebra/internal/simd"
	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// Statistics counts the entries of a table. Zeros are among the even entries.
type Statistics struct {
	Entries, Zeros, Positive, Negative, Even int64
}

// Count returns the statistics of the table of S_n without storing it. It checks,
// modulo 2^64, that the squares in each column add up to the order of the centralizer.
func Count(ctx context.Context, n int) (Statistics, error) {
	if err := checkDegree(n); err != nil {
		return Statistics{}, err
	}
	if err := work.Reserve(ctx, fmt.Sprintf("counting the entries of the table of S_%d", n), treeBytes(n)); err != nil {
		return Statistics{}, err
	}
	classes := int64(partition.Number(n))
	task := work.Start(ctx, fmt.Sprintf("statistics of the table of S_%d", n), classes)
	defer task.Finish()
	tree, err := newTree(ctx, n)
	if err != nil {
		return Statistics{}, err
	}
	totals := make([]tally, work.Workers())
	err = tree.walk(ctx, task, func(worker int, c class, l *layout, values vector) error {
		counts := tallyColumn(tree.pairs[n], l, c.parity, values)
		if counts.squares != c.centralizer {
			return errNotOrthogonal(n, c.rank)
		}
		totals[worker].add(1, counts)
		return nil
	})
	if err != nil {
		return Statistics{}, err
	}
	var total tally
	for _, part := range totals {
		total.add(1, part)
	}
	entries := classes * classes
	return Statistics{
		Entries:  entries,
		Zeros:    entries - total.nonzero,
		Positive: total.nonzero - total.negative,
		Negative: total.negative,
		Even:     entries - total.odd,
	}, nil
}

type tally struct{ nonzero, negative, odd, squares int64 }

func (t *tally) add(times int64, u tally) {
	t.nonzero += times * u.nonzero
	t.negative += times * u.negative
	t.odd += times * u.odd
	t.squares += times * u.squares
}

// tallyColumn counts a whole column from its values on the pairs.
func tallyColumn(p *pairs, l *layout, parity int, values vector) tally {
	var whole tally
	if len(values) == 1 {
		whole.add(2, tallyWords(values[0]))
	} else {
		values = values.carried()
		for place := range l.pairs {
			whole.add(2, values.tally(place))
		}
	}
	for _, pair := range p.selfConjugate {
		if place := l.places[pair]; place >= 0 {
			whole.add(-1, values.tally(int(place)))
		}
	}
	if parity == 1 {
		whole.negative = whole.nonzero / 2
	}
	return whole
}

func tallyWords(words []int64) tally {
	t := simd.Count(words)
	return tally{t.Nonzero, t.Negative, t.Odd, t.Squares}
}

func (v vector) tally(i int) tally {
	lead, low := v.leadingDigit(i), v.lowWord(i)
	return tally{nonzero: -((lead | -lead) >> 63), negative: -(lead >> 63), odd: low & 1, squares: low * low}
}
