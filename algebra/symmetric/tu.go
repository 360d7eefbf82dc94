package symmetric

// Tu's recursion. Write w(l - t e_i) for the character of the sequence l with t
// taken from row i, straightened with its sign, on the class s; s[j -> j+t] for s
// with one j-cycle lengthened by t; and b_j for the number of j-cycles of s. Then
//
//	chi_l(s + t)                                           = sum_i w(l - t e_i)
//	chi_l(s + 1 + 1) + 2 sum_j j b_j chi_l(s[j -> j+2]) = sum_i (2 (l_i - i) - 1) w(l - 2 e_i)
//	chi_l(s + 2 + 1) +   sum_j j b_j chi_l(s[j -> j+3]) = sum_i (l_i - i - 1) w(l - 3 e_i)
//
// The first line is needed for t <= 3 only. If the shortest cycle of a class has
// length k > t, take for s the class with that cycle shortened by t: every other
// class in the equation then has a shorter cycle than k, and is known. The second
// line gives S_n from S_(n-2) for even n, and the third gives S_(n+1).
//
// Source: Tu Boxun, The character table of symmetric groups, Theorems 1 to 4. Its
// Lemma 3 should read D_4 V = ((m-2) S_3 + S_1 S_2) V; the third line follows from that.

import (
	"context"
	"fmt"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// ComputeByTu returns the same table as Compute, by Tu's recursion through all
// the smaller symmetric groups.
func ComputeByTu(ctx context.Context, n int) (*Table, error) {
	if err := reserveTable(ctx, n, 4); err != nil {
		return nil, err
	}
	entries := int64(partition.Number(n))
	for m := 1; m <= n; m++ {
		entries += int64(partition.Number(m)) * int64(partition.Number(m))
	}
	task := work.Start(ctx, fmt.Sprintf("character table of S_%d by Tu's recursion", n), entries)
	defer task.Finish()
	nothing, err := newPairs(ctx, 0)
	if err != nil {
		return nil, err
	}
	var smaller [4]*draft // smaller[t] is the table of S_(m-t)
	smaller[1] = &draft{pairs: nothing, columns: []column{newColumn(newLayout([]int32{0}, 1), 0, vector{{1}})}}
	for m := 1; m <= n; m++ {
		step, err := newTuStep(ctx, m, smaller)
		if err != nil {
			return nil, err
		}
		if err := step.run(ctx, task); err != nil {
			return nil, err
		}
		smaller = [4]*draft{nil, step.table, smaller[1], smaller[2]}
	}
	return smaller[1].finish(ctx, task)
}

// A tuTerm is one w(l - t e_i) that is not zero.
type tuTerm struct {
	pair, source int32 // the pair of l, and the code of the straightened sequence
	sign         int16
	content      int16 // l_i - i
}

// A tuStep builds one table from the three before it.
type tuStep struct {
	table   *draft
	layout  *layout
	smaller [4]*draft
	terms   [4][]tuTerm // by t
	shift   int         // the t of the equation that is solved
}

func newTuStep(ctx context.Context, m int, smaller [4]*draft) (*tuStep, error) {
	p, err := newPairs(ctx, m)
	if err != nil {
		return nil, err
	}
	s := &tuStep{table: &draft{pairs: p, columns: make([]column, len(p.codes))}, smaller: smaller, shift: 2 + m%2}
	order := make([]int32, 0, p.count)
	err = p.eachRepresentative(ctx, func(pair int32, l partition.Partition) {
		order = append(order, pair)
		for t := 1; t <= min(m, s.shift); t++ {
			for rest, sign := range l.RimHooks(t) {
				row := 0
				for row < len(rest) && rest[row] == l[row] {
					row++
				}
				source := smaller[t].pairs.codes[rest.Rank()]
				s.terms[t] = append(s.terms[t], tuTerm{pair, source, int16(sign), int16(l[row] - row - 1)})
			}
		}
	})
	s.layout = newLayout(order, p.count)
	return s, err
}

func (s *tuStep) run(ctx context.Context, task *work.Task) error {
	m := s.table.pairs.n
	byShortest := make([][]int, m+1)
	for rank, cycles := range partition.Each(m) {
		shortest := cycles[len(cycles)-1]
		byShortest[shortest] = append(byShortest[shortest], rank)
	}
	sums := make([]tuSum, work.Workers())
	for _, ranks := range byShortest {
		err := work.For(ctx, len(ranks), func(_ context.Context, worker, i int) error {
			defer task.Add(int64(len(s.table.columns)))
			return s.solve(&sums[worker], partition.Unrank(m, ranks[i]))
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// solve fills in the column of a class.
func (s *tuStep) solve(sum *tuSum, cycles partition.Partition) error {
	sum.reset(s.table.pairs.count)
	last, t := len(cycles)-1, s.shift
	if shortest := cycles[last]; shortest <= t {
		sum.addTerms(s.terms[shortest], &s.smaller[shortest].columns[cycles[:last].Rank()], 0, 1)
	} else {
		base := slices.Clone(cycles)
		base[last] -= t
		scale, extra := int64(2), partition.Partition{1, 1}
		if t == 3 {
			scale, extra = 1, partition.Partition{2, 1}
		}
		sum.addTerms(s.terms[t], &s.smaller[t].columns[base.Rank()], scale, -1)
		sum.addColumn(s.known(slices.Concat(base, extra)), -1)
		for _, run := range base[:last].Runs() {
			longer := slices.Clone(base)
			longer[slices.Index(base, run.Part)] += t
			sum.addColumn(s.known(longer), -scale*int64(run.Part*run.Count))
		}
		if !sum.divide(scale * int64(base[last])) {
			return fmt.Errorf("internal error: Tu's recursion gives a fraction on the class %v", cycles)
		}
	}
	s.table.columns[cycles.Rank()] = newColumn(s.layout, classOf(cycles).parity, sum.total)
	return nil
}

func (s *tuStep) known(cycles []int) *column {
	return &s.table.columns[partition.Sorted(cycles).Rank()]
}

// A tuSum is a linear combination of columns that list all the pairs in order.
type tuSum struct{ total, scratch vector }

func (s *tuSum) reset(length int) {
	s.total = s.total.resized(1, length)
	clear(s.total[0])
}

func (s *tuSum) load(c *column) {
	s.scratch = c.unpack(s.scratch)
	s.total = s.total.widened(len(s.scratch))
}

func (s *tuSum) addColumn(c *column, factor int64) {
	s.load(c)
	for t, plane := range s.scratch {
		addMultiple(s.total[t], plane, factor)
	}
}

// addTerms adds the sum of (slope (l_i - i) + offset) w(l - t e_i), for the w of a column.
func (s *tuSum) addTerms(terms []tuTerm, c *column, slope, offset int64) {
	s.load(c)
	for t, plane := range s.scratch {
		total := s.total[t]
		for _, term := range terms {
			sign := int64(term.sign) * int64(1-2*(term.source&c.parity))
			total[term.pair] += sign * (slope*int64(term.content) + offset) * plane[term.source>>1]
		}
	}
}

// divide reports whether the division was exact.
func (s *tuSum) divide(divisor int64) bool {
	s.total = s.total.carried()
	for i := range s.total[0] {
		var remainder int64
		for t := len(s.total) - 1; t >= 0; t-- {
			digit := remainder<<digitBits + s.total[t][i]
			s.total[t][i], remainder = digit/divisor, digit%divisor
		}
		if remainder != 0 {
			return false
		}
	}
	return true
}
