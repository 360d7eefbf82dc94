package group

// The classes of S_n are the cycle types. An even one splits in A_n exactly when
// its parts are odd and distinct. The classes of C_k wr S_a are the cycle types
// with a cycle product for each cycle (James and Kerber, 1981, sections 1.2 and 4.2).

import (
	"context"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// cycleClasses are the classes of a symmetric or alternating group.
type cycleClasses struct {
	degree int
	*Structure
	ranks []int32 // of the cycle type of each class of an alternating group
}

func newCycleClasses(ctx context.Context, degree int, s *Structure) (*cycleClasses, error) {
	c := &cycleClasses{degree: degree, Structure: s}
	if s.Kind == SymmetricKind || s.N < 2 {
		return c, nil
	}
	for rank, cycleType := range partition.Each(s.N) {
		if rank%4096 == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		if (s.N-len(cycleType))%2 == 0 {
			if c.ranks = append(c.ranks, int32(rank)); isOddAndDistinct(cycleType) {
				c.ranks = append(c.ranks, int32(rank))
			}
		}
	}
	return c, nil
}

func isOddAndDistinct(parts []int) bool {
	for i, part := range parts {
		if part%2 == 0 || i > 0 && part == parts[i-1] {
			return false
		}
	}
	return true
}

func (c *cycleClasses) count() int {
	if c.ranks == nil {
		return partition.Number(c.N)
	}
	return len(c.ranks)
}

func (c *cycleClasses) label(i int) (cycleType partition.Partition, second bool) {
	if c.ranks == nil {
		return partition.Unrank(c.N, i), false
	}
	return partition.Unrank(c.N, int(c.ranks[i])), i > 0 && c.ranks[i] == c.ranks[i-1]
}

func (c *cycleClasses) splits(i int) bool {
	return i > 0 && c.ranks != nil && (c.ranks[i] == c.ranks[i-1] || i+1 < len(c.ranks) && c.ranks[i] == c.ranks[i+1])
}

func (c *cycleClasses) representative(i int) perm.Perm {
	cycleType, second := c.label(i)
	local := make(perm.Perm, 0, c.N)
	for _, length := range cycleType {
		start := len(local)
		for j := range length {
			local = append(local, int32(start+(j+1)%length))
		}
	}
	if second {
		local = local.Conjugate(cycle(c.N, []int32{int32(c.N - 2), int32(c.N - 1)}))
	}
	return c.placed(c.degree, local)
}

func (c *cycleClasses) centralizerOrder(i int) *big.Int {
	cycleType, _ := c.label(i)
	if c.ranks == nil || c.splits(i) {
		return cycleType.CentralizerOrder()
	}
	return new(big.Int).Rsh(cycleType.CentralizerOrder(), 1)
}

func (c *cycleClasses) elementOrder(i int) int {
	cycleType, _ := c.label(i)
	order := 1
	for _, length := range cycleType {
		order = arith.LCM(order, length)
	}
	return order
}

func (c *cycleClasses) classOf(_ context.Context, p perm.Perm) (int, error) {
	cycleType := partition.Partition(p.CycleType())
	size := cycleType.Size()
	if size > c.N {
		return 0, ErrNotMember
	}
	for range c.N - size {
		cycleType = append(cycleType, 1)
	}
	if c.ranks == nil {
		return cycleType.Rank(), nil
	}
	i, ok := slices.BinarySearch(c.ranks, int32(cycleType.Rank()))
	if ok && c.splits(i) {
		var local perm.Perm
		// Read in a row, the cycles are the permutation that conjugates the first representative to p.
		if local, ok = c.localised(p); ok && perm.Perm(slices.Concat(sortedCycles(local)...)).Sign() < 0 {
			i++
		}
	}
	if !ok {
		return 0, ErrNotMember
	}
	return i, nil
}

// sortedCycles returns the cycles of p, fixed points included, the longest first.
func sortedCycles(p perm.Perm) [][]int32 {
	cycles := p.Cycles()
	slices.SortStableFunc(cycles, func(a, b []int32) int { return len(b) - len(a) })
	for point, image := range p {
		if int(image) == point {
			cycles = append(cycles, p[point:point+1:point+1])
		}
	}
	return cycles
}

// alternatingClassCount returns (p(n) + 3 q(n)) / 2, where q(n) counts the
// partitions into distinct odd parts, or the self-conjugate ones.
func alternatingClassCount(ctx context.Context, n int) (*big.Int, error) {
	if n < 2 {
		return big.NewInt(1), nil
	}
	all, err := partition.Count(ctx, n)
	if err != nil {
		return nil, err
	}
	// Those with a Durfee square of side d are the partitions of (n - d^2)/2 into parts up to d.
	bounded, count := make([]big.Int, n/2+1), new(big.Int)
	bounded[0].SetInt64(1)
	for d := 1; d*d <= n; d++ {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for m := d; 2*m <= n-d*d; m++ {
			bounded[m].Add(&bounded[m], &bounded[m-d])
		}
		if (n-d*d)%2 == 0 {
			count.Add(count, &bounded[(n-d*d)/2])
		}
	}
	return count.Rsh(count.Add(count.Mul(count, big.NewInt(3)), all), 1), nil
}

// tupleCount returns the number t(n) of k-tuples of partitions of total size n,
// from n t(n) = k sum sigma(j) t(n - j).
func tupleCount(ctx context.Context, n, k int) (*big.Int, error) {
	task := work.Start(ctx, "counting classes", int64(n))
	defer task.Finish()
	sigma, counts := make([]int64, n+1), make([]big.Int, n+1)
	counts[0].SetInt64(1)
	var term, factor big.Int
	for m := 1; m <= n; m++ {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for multiple := m; multiple <= n; multiple += m {
			sigma[multiple] += int64(m) * int64(k)
		}
		for j := 1; j <= m; j++ {
			counts[m].Add(&counts[m], term.Mul(&counts[m-j], factor.SetInt64(sigma[j])))
		}
		counts[m].Quo(&counts[m], factor.SetInt64(int64(m)))
		task.Add(1)
	}
	return &counts[n], nil
}

// wreathClasses are the classes of C_K wr S_N.
type wreathClasses struct {
	degree int
	*Structure
	tuples [][]int // tuples[c][m] counts the ways to fill the entries from c on with total size m
}

func newWreathClasses(degree int, s *Structure) *wreathClasses {
	w := &wreathClasses{degree: degree, Structure: s, tuples: make([][]int, s.K+1)}
	for c := s.K; c >= 0; c-- {
		w.tuples[c] = make([]int, s.N+1)
		w.tuples[c][0] = 1
		for m := 1; m <= s.N && c < s.K; m++ {
			for size := range m + 1 {
				w.tuples[c][m] += partition.Number(size) * w.tuples[c+1][m-size]
			}
		}
	}
	return w
}

func (w *wreathClasses) count() int { return w.tuples[0][w.N] }

func (w *wreathClasses) label(i int) []partition.Partition {
	label := make([]partition.Partition, w.K)
	for c, left := 0, w.N; left > 0; c++ {
		size := left
		for ; i >= partition.Number(size)*w.tuples[c+1][left-size]; size-- {
			i -= partition.Number(size) * w.tuples[c+1][left-size]
		}
		left -= size
		label[c], i = partition.Unrank(size, i/w.tuples[c+1][left]), i%w.tuples[c+1][left]
	}
	return label
}

func (w *wreathClasses) representative(i int) perm.Perm {
	local := make(perm.Perm, 0, len(w.Points))
	for c, lengths := range w.label(i) {
		for _, length := range lengths {
			start := len(local)
			for j := range (length - 1) * w.K {
				local = append(local, int32(start+w.K+j))
			}
			for j := range w.K {
				local = append(local, int32(start+(j+c)%w.K))
			}
		}
	}
	return w.placed(w.degree, local)
}

func (w *wreathClasses) centralizerOrder(i int) *big.Int {
	order := big.NewInt(1)
	for _, lengths := range w.label(i) {
		if len(lengths) > 0 {
			order.Mul(order.Mul(order, lengths.CentralizerOrder()), power(w.K, len(lengths)))
		}
	}
	return order
}

func (w *wreathClasses) elementOrder(i int) int {
	order := 1
	for c, lengths := range w.label(i) {
		for _, length := range lengths {
			order = arith.LCM(order, length*w.K/arith.GCD(c, w.K))
		}
	}
	return order
}

func (w *wreathClasses) classOf(ctx context.Context, p perm.Perm) (int, error) {
	if ok, _ := w.contains(ctx, p); !ok {
		return 0, ErrNotMember
	}
	local, _ := w.localised(p)
	parts, seen := make([][]int, w.K), make([]bool, w.N)
	for block := range w.N {
		length, point := 0, block*w.K
		for ; !seen[point/w.K]; point = int(local[point]) {
			seen[point/w.K] = true
			length++
		}
		if length > 0 {
			parts[point%w.K] = append(parts[point%w.K], length)
		}
	}
	i := 0
	for c, left := 0, w.N; left > 0; c++ {
		entry := partition.Sorted(parts[c])
		for size := left; size > entry.Size(); size-- {
			i += partition.Number(size) * w.tuples[c+1][left-size]
		}
		left -= entry.Size()
		i += entry.Rank() * w.tuples[c+1][left]
	}
	return i, nil
}
