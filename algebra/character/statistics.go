package character

import (
	"context"

	"github.com/burnside-kernel/burnside/algebra/symmetric"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// Statistics counts the entries of a table. Each is zero, a positive or a
// negative integer, or irrational. Zeros are among the even integers.
type Statistics struct {
	Entries, Zeros, Positive, Negative, Irrational, Even int64
}

// Statistics counts the entries of t. For S_n it does not store them.
func (t *Table) Statistics(ctx context.Context) (Statistics, error) {
	if n := t.symmetricDegree(); n > 0 {
		s, err := symmetric.Count(ctx, n)
		return Statistics{Entries: s.Entries, Zeros: s.Zeros, Positive: s.Positive, Negative: s.Negative, Even: s.Even}, err
	}
	parts := make([]Statistics, work.Workers())
	err := t.EachRow(ctx, "counting entries", func(worker, _ int, row []number) error {
		parts[worker].add(rowStatistics(row))
		return nil
	})
	var total Statistics
	for _, part := range parts {
		total.add(part)
	}
	return total, err
}

func (s *Statistics) add(part Statistics) {
	s.Entries += part.Entries
	s.Zeros += part.Zeros
	s.Positive += part.Positive
	s.Negative += part.Negative
	s.Irrational += part.Irrational
	s.Even += part.Even
}

func rowStatistics(row []number) Statistics {
	s := Statistics{Entries: int64(len(row))}
	for _, value := range row {
		// proxy has the sign and the parity of the value.
		proxy, small := value.Int64()
		if !small {
			whole, ok := value.BigInt()
			if !ok {
				s.Irrational++
				continue
			}
			proxy = int64(whole.Sign()) * (2 + int64(whole.Bit(0)))
		}
		s.Even += 1 - proxy&1
		s.Negative -= proxy >> 63
		s.Positive -= -proxy >> 63
	}
	s.Zeros = s.Entries - s.Positive - s.Negative - s.Irrational
	return s
}
