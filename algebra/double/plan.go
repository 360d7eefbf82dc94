package double

// For g in S_n, gamma^z(g) is the product of the gammas of the factors of C(z), each on the
// mates of the cycles of z. Most z give zero for every m. A plan lists the others, once for all m.

import (
	"cmp"
	"context"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/internal/modp"
	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// A summand is a class z of C(g).
type summand struct {
	classes []int32   // by factor of C(g)
	gammas  []*counts // by factor of C(z), the longest cycles first as they are most often zero
}

type plan struct {
	*engine
	classSize  *big.Int
	factors    []*restriction // by descending k, as in the centralizer
	axes       []*restriction // the last, which runs fastest, and others with several rows, by increasing size
	summands   []summand      // sorted by their classes along the axes
	primes     int            // how many determine the indicators of this class
	scales     []uint64       // by prime: what the factors that are not axes contribute
	crt        *modp.CRT
	fitsWide   bool
	characters int
	weights    []int64 // by row
}

func (e *engine) newPlan(ctx context.Context, cycleType partition.Partition) (*plan, error) {
	p := &plan{engine: e, classSize: cycleType.ClassSize(), characters: 1}
	search := summandSearch{engine: e}
	bound := new(big.Int).Set(p.classSize)
	for _, run := range cycleType.Runs() {
		f, err := e.factor(ctx, run.Part, run.Count)
		if err != nil {
			return nil, err
		}
		search.factors = append(search.factors, f)
		bound.Mul(bound, f.maxDegree)
		p.characters *= len(f.degrees)
	}
	p.choosePrimes(bound)
	// Far fewer than all classes are summands, and far fewer than all characters have rows.
	if err := work.Reserve(ctx, "listing the classes of a centralizer", 64*float64(p.characters)); err != nil {
		return nil, err
	}
	if err := search.extend(ctx); err != nil {
		return nil, err
	}
	p.summands = search.found
	for i, f := range search.factors {
		used := []int{0}
		for _, s := range p.summands {
			used = append(used, int(s.classes[i]))
		}
		slices.Sort(used)
		r, err := e.restrict(ctx, f, slices.Compact(used), p.primes)
		if err != nil {
			return nil, err
		}
		r.position, p.factors = i, append(p.factors, r)
	}
	p.arrange()
	return p, nil
}

// choosePrimes takes a bound on the dimensions, which bound the absolute values of the indicators.
func (p *plan) choosePrimes(bound *big.Int) {
	var primes []uint64
	for product, span := big.NewInt(1), new(big.Int).Lsh(bound, 1); product.Cmp(span) <= 0; {
		primes = append(primes, p.fields[len(primes)].P)
		product.Mul(product, new(big.Int).SetUint64(primes[len(primes)-1]))
	}
	p.primes, p.crt = len(primes), modp.NewCRT(primes)
	p.fitsWide = p.primes <= 2 && new(big.Int).Mul(bound, big.NewInt(int64(p.characters))).BitLen() < 127
}

// arrange orders the factors for the transform: the largest is applied first, while the vector is sparse.
func (p *plan) arrange() {
	p.axes = slices.SortedStableFunc(slices.Values(p.factors), func(a, b *restriction) int { return len(a.first) - len(b.first) })
	p.scales = slices.Repeat([]uint64{1}, p.primes)
	// The columns of a table are independent, so with one row only the identity is used.
	for ; len(p.axes) > 1 && len(p.axes[0].first) == 1; p.axes = p.axes[1:] {
		for prime, f := range p.fields[:p.primes] {
			p.scales[prime] = f.Mul(p.scales[prime], f.Inverse(f.FromBig(p.axes[0].orders[0])))
		}
	}
	stride := 1
	for _, r := range slices.Backward(p.axes) {
		r.stride, stride = stride, stride*len(r.first)
	}
	p.weights = overRows(p, 1, func(r *restriction, row int, x int64) int64 { return x * r.weights[row] })
	slices.SortFunc(p.summands, func(a, b summand) int {
		for _, r := range p.axes {
			if order := cmp.Compare(a.classes[r.position], b.classes[r.position]); order != 0 {
				return order
			}
		}
		return 0
	})
}

// overRows returns for each row of the plan the product of start and something from the row of each factor.
func overRows[T any](p *plan, start T, times func(r *restriction, row int, x T) T) []T {
	for _, r := range p.factors {
		if r.stride == 0 {
			start = times(r, 0, start)
		}
	}
	values := []T{start}
	for _, r := range p.axes {
		next := make([]T, 0, len(values)*len(r.first))
		for _, x := range values {
			for row := range r.first {
				next = append(next, times(r, row, x))
			}
		}
		values = next
	}
	return values
}

func (p *plan) dimensions() []number {
	return overRows(p, cyclotomic.FromBig(p.classSize), func(r *restriction, row int, x number) number { return x.Mul(r.degrees[r.first[row]]) })
}

// rowsOfCharacters follows character.OfGroup: the table of a symmetric group is in the order
// of the partitions, and that of a wreath or direct product has its trivial character moved first.
func (p *plan) rowsOfCharacters() []int32 {
	rows, trivial := []int32{0}, 0
	for _, r := range p.factors {
		own := r.rowOf
		if trivial *= len(own); r.k > 1 {
			own = moveToFront(own, r.trivial)
		} else {
			trivial += r.trivial
		}
		next := make([]int32, 0, len(rows)*len(own))
		for _, start := range rows {
			for _, row := range own {
				next = append(next, start+row*int32(r.stride))
			}
		}
		rows = next
	}
	if p.factors[0].k == 1 {
		return rows
	}
	return moveToFront(rows, trivial)
}

// A summandSearch runs through the classes of C(g), choosing one class of each factor.
type summandSearch struct {
	*engine
	factors []*factor
	classes []int32
	mates   []mate
	sorted  []mate
	found   []summand
}

func (s *summandSearch) extend(ctx context.Context) error {
	depth, known := len(s.classes), len(s.mates)
	if depth == len(s.factors) {
		if !s.isBalanced() {
			return nil
		}
		return s.record(ctx)
	}
	for class, mates := range s.factors[depth].mates {
		s.classes, s.mates = append(s.classes[:depth], int32(class)), append(s.mates[:known], mates...)
		if err := s.extend(ctx); err != nil {
			return err
		}
	}
	return ctx.Err()
}

// isBalanced reports whether the cycle products add up to 0 in each factor of C(z), without which gamma is 0.
func (s *summandSearch) isBalanced() bool {
	var sums [maxDegree + 1]uint8 // a cycle has c < k and takes k points or more, so these stay below n
	for _, m := range s.mates {
		sums[m.k] += m.c
	}
	return !slices.ContainsFunc(s.mates, func(m mate) bool { return m.c != 0 && sums[m.k]%m.k != 0 })
}

func (s *summandSearch) record(ctx context.Context) error {
	s.sorted = append(s.sorted[:0], s.mates...)
	slices.SortFunc(s.sorted, func(a, b mate) int {
		return cmp.Or(int(b.k)-int(a.k), int(b.l)-int(a.l), int(b.c)-int(a.c))
	})
	var gammas []*counts
	for rest := s.sorted; len(rest) > 0; {
		k, key := rest[0].k, make([]byte, 0, 2*maxDegree)
		for ; len(rest) > 0 && rest[0].k == k; rest = rest[1:] {
			key = append(key, rest[0].l, rest[0].c)
		}
		gamma, err := s.wreathGamma(ctx, int(k), cycles(key))
		if err != nil || gamma.values == nil {
			return err
		}
		gammas = append(gammas, gamma)
	}
	s.found = append(s.found, summand{slices.Clone(s.classes), gammas})
	return nil
}
