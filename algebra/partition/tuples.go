package partition

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/work"
)

// A Tuple is a list of partitions. Those of length r and total size n label the
// classes and the characters of H wr S_n, for a group H with r classes.
type Tuple []Partition

// Tuples returns the tuples of r >= 1 partitions with total size n >= 0, in
// GAP's order: by largest part, then by the order of what is left without it,
// then by its place. Among equal parts, the one in the last place counts as the
// largest. The tuples share their partitions.
func Tuples(ctx context.Context, n, r int) ([]Tuple, error) {
	job := fmt.Sprintf("listing the %d-tuples of partitions of %d", r, n)
	if err := work.Reserve(ctx, job, tupleBytes(n, r)); err != nil {
		return nil, err
	}
	// bySize[m] holds the tuples of size m whose parts are at most the current one.
	bySize := make([][]Tuple, n+1)
	bySize[0] = []Tuple{make(Tuple, r)}
	for part := 1; part <= n; part++ {
		for m := part; m <= n; m++ {
			if m < n && m+part > n {
				continue
			}
			for _, rest := range bySize[m-part] {
				if err := ctx.Err(); err != nil {
					return nil, err
				}
				bySize[m] = rest.appendExtensions(bySize[m], part)
			}
		}
	}
	return bySize[n], nil
}

// appendExtensions appends the tuples that are t with a new largest part.
func (t Tuple) appendExtensions(list []Tuple, part int) []Tuple {
	first := len(t) - 1
	for first > 0 && (len(t[first]) == 0 || t[first][0] < part) {
		first--
	}
	for place := first; place < len(t); place++ {
		longer := slices.Clone(t)
		longer[place] = slices.Concat(Partition{part}, t[place])
		list = append(list, longer)
	}
	return list
}

// tupleBytes estimates the memory that Tuples needs, by the recurrence
// m c(m) = r sum_j sigma(j) c(m-j) for the number of tuples.
func tupleBytes(n, r int) float64 {
	if n > MaxRanked {
		return math.Inf(1)
	}
	counts, total := make([]float64, n+1), 1.0
	counts[0] = 1
	for m := 1; m <= n; m++ {
		for d := 1; d <= m; d++ {
			for j := d; j <= m; j += d {
				counts[m] += float64(r) * float64(d) * counts[m-j] / float64(m)
			}
		}
		total += counts[m]
	}
	return min(total, 2*counts[n]+1) * (48 + 24*float64(r) + 4*float64(n))
}

// Key returns a string that is the same exactly for equal tuples.
func (t Tuple) Key() string {
	var key []byte
	for _, p := range t {
		key = append(p.AppendKey(key), 0)
	}
	return string(key)
}
