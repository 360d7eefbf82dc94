package plethysm

import (
	"context"
	"iter"

	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// A ranking numbers the partitions of each size that have at most a given number of rows.
//
// They are ordered by decreasing last row, then by decreasing row above it, and so on. If r_c is the
// sum of the first c rows, the rank of l is the sum over c of count(c, r_c - c (l_c + 1)). So the
// partitions that share their lower rows are neighbours, and the place of one among them depends
// on its upper rows alone.
type ranking struct {
	rows   int
	counts []countRow
}

// A countRow holds, after a leading 0, the numbers of partitions of 0, 1, ... with at most some number of rows.
type countRow []int

func (row countRow) at(size int) int { return row[max(size+1, 0)] }

// newRanking ranks the sizes up to degree, unless one vector of that degree would exceed the memory budget.
func newRanking(ctx context.Context, job string, rows, degree int) (*ranking, error) {
	rows = max(rows, 2)
	if err := work.Reserve(ctx, job, 8*float64(rows+2)*float64(degree)); err != nil {
		return nil, err
	}
	estimate := make([]float64, degree+1)
	estimate[0] = 1
	for c := 1; c <= rows && estimate[degree] < 1e30; c++ {
		for size := c; size <= degree; size++ {
			estimate[size] += estimate[size-c]
		}
	}
	// No computation gets by with fewer vectors.
	if err := work.Reserve(ctx, job, 2*8*estimate[degree]); err != nil {
		return nil, err
	}
	r := &ranking{rows: rows, counts: make([]countRow, rows+1)}
	r.counts[0] = make(countRow, degree+2)
	r.counts[0][1] = 1
	for c := 1; c <= rows; c++ {
		row := make(countRow, degree+2)
		for size := range degree + 1 {
			row[size+1] = r.counts[c-1].at(size) + row.at(size-c)
		}
		r.counts[c] = row
	}
	return r, nil
}

// count returns the number of ranked partitions of a size.
func (r *ranking) count(size int) int { return r.counts[r.rows].at(size) }

func (r *ranking) rank(p partition.Partition) int {
	rank, sum := 0, 0
	for c := 1; c <= r.rows; c++ {
		part := 0
		if c <= len(p) {
			part = p[c-1]
		}
		sum += part
		rank += r.counts[c].at(sum - c*(part+1))
	}
	return rank
}

func (r *ranking) unrank(size, rank int) partition.Partition {
	p := make(partition.Partition, r.rows)
	part, length := 0, 0
	for c := r.rows; c > 0; c-- {
		for r.counts[c].at(size-c*(part+1)) > rank {
			part++
		}
		rank -= r.counts[c].at(size - c*(part+1))
		size -= part
		if p[c-1] = part; part > 0 {
			length++
		}
	}
	return p[:length]
}

// inBox yields the partitions of size that fit a rectangle, in lexicographic order.
// Each is overwritten by the next.
func inBox(size, rows, columns int) iter.Seq[partition.Partition] {
	return func(yield func(partition.Partition) bool) {
		var extend func(p partition.Partition, rest, longest int) bool
		extend = func(p partition.Partition, rest, longest int) bool {
			if rest == 0 {
				return yield(p)
			}
			free := rows - len(p)
			for part := (rest + free - 1) / free; part <= min(rest, longest); part++ {
				if !extend(append(p, part), rest-part, part) {
					return false
				}
			}
			return true
		}
		extend(make(partition.Partition, 0, rows), size, columns)
	}
}
