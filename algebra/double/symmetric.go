package double

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/internal/modp"
	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

const (
	// maxDegree lets a set of cycle lengths be a word.
	maxDegree = 63
	// Up to this degree there are word-size primes with the roots of unity of all classes.
	maxSharedDegree = 40
)

// A lengthSet has bit l set if it holds l. The indicators of S_n depend only on the set of the l <= n that divide m.
type lengthSet uint64

func (s lengthSet) has(l int) bool { return s>>l&1 != 0 }

func (s lengthSet) upTo(l int) lengthSet { return s & (2<<l - 1) }

// distinctSets returns the distinct members of sets, and the position among those of each.
func distinctSets(sets []lengthSet) (distinct []lengthSet, positions []int32) {
	known := map[lengthSet]int32{}
	positions = make([]int32, len(sets))
	for i, set := range sets {
		position, ok := known[set]
		if !ok {
			position = int32(len(distinct))
			known[set], distinct = position, append(distinct, set)
		}
		positions[i] = position
	}
	return distinct, positions
}

type symmetricDouble struct {
	n        int
	ms       []*big.Int
	divisors []lengthSet // the distinct sets of divisors
	users    [][]int     // for each of those, its positions in ms
	bound    *big.Int    // on the dimension of a module
	shared   *engine     // nil beyond maxSharedDegree
}

// An engine computes modulo some primes, and keeps what classes have in common.
type engine struct {
	*symmetricDouble
	fields []modp.Field
	order  uint64 // of the roots of unity that are needed
	memo   *group.Group
}

func newSymmetricDouble(ctx context.Context, n int, ms []*big.Int) (*symmetricDouble, error) {
	if n > maxDegree {
		return nil, fmt.Errorf("the limit on the degree of a symmetric group is %d, and this one has degree %d", maxDegree, n)
	}
	sets := make([]lengthSet, len(ms))
	for k, m := range ms {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for l := 1; l <= n; l++ {
			if residue(m, l) == 0 {
				sets[k] |= 1 << l
			}
		}
	}
	divisors, positions := distinctSets(sets)
	s := &symmetricDouble{n: n, ms: ms, divisors: divisors, users: make([][]int, len(divisors))}
	for k, position := range positions {
		s.users[position] = append(s.users[position], k)
	}
	// A dimension is at most n! / sqrt |C(g)|, and |C(g)| >= n - 1.
	s.bound = new(big.Int).Quo(arith.Factorial(n), new(big.Int).Sqrt(big.NewInt(int64(n-1))))
	if err := work.Reserve(ctx, fmt.Sprintf("the double of S_%d for %d values of m", n, len(ms)), s.seriesBytes()); err != nil {
		return nil, err
	}
	if n <= maxSharedDegree {
		order := 1
		for l := 2; l <= n; l++ {
			order = arith.LCM(order, l)
		}
		s.shared = s.newEngine(uint64(order))
	}
	return s, nil
}

func (s *symmetricDouble) newEngine(order uint64) *engine {
	e := &engine{symmetricDouble: s, order: order, memo: newMemo()}
	for _, p := range modp.PrimesFor(s.bound, order) {
		e.fields = append(e.fields, modp.New(p))
	}
	return e
}

func (s *symmetricDouble) plan(ctx context.Context, cycleType partition.Partition) (*plan, error) {
	e := s.shared
	if e == nil {
		e = s.newEngine(cycleType.ElementOrder().Uint64())
	}
	return e.newPlan(ctx, cycleType)
}

func (s *symmetricDouble) classCount() int { return partition.Number(s.n) }

func (s *symmetricDouble) all(ctx context.Context) (*Result, error) {
	if s.n > maxStoredDegree {
		return &Result{ms: s.ms, symmetric: s}, nil
	}
	return collect(ctx, s.classCount(), s.blockAt)
}

func (s *symmetricDouble) blockAt(ctx context.Context, i int) (*Block, error) {
	return s.blockOfType(ctx, partition.Unrank(s.n, i))
}

func (s *symmetricDouble) block(ctx context.Context, g perm.Perm) (*Block, error) {
	moved := partition.Partition(g.CycleType())
	return s.blockOfType(ctx, append(moved, slices.Repeat([]int{1}, s.n-moved.Size())...))
}

func (s *symmetricDouble) blockOfType(ctx context.Context, cycleType partition.Partition) (*Block, error) {
	b := &Block{Name: cycleTypeName(cycleType), Ms: s.ms, columns: make([]column, len(s.ms))}
	task := work.Start(ctx, "indicators of class "+b.Name, int64(len(s.divisors)))
	defer task.Finish()
	p, err := s.plan(ctx, cycleType)
	if err != nil {
		return nil, err
	}
	bytes := blockBytes(p.characters, len(p.weights), len(s.divisors))
	if !p.fitsWide {
		bytes *= 10
	}
	if err := work.Reserve(ctx, "the list of the indicators of class "+b.Name, bytes); err != nil {
		return nil, err
	}
	b.rowOf, b.weights, b.dimensions = p.rowsOfCharacters(), p.weights, p.dimensions()
	transforms := make([]*transform, work.Workers())
	return b, work.For(ctx, len(s.divisors), func(ctx context.Context, worker, set int) error {
		if transforms[worker] == nil {
			transforms[worker] = newTransform(p)
		}
		c, err := transforms[worker].column(ctx, set)
		c.wide = slices.Clone(c.wide)
		for _, k := range s.users[set] {
			b.columns[k] = c
		}
		task.Add(1)
		return err
	})
}

// stream visits the columns of class i, each overwriting the one before.
func (s *symmetricDouble) stream(ctx context.Context, i int, visit func(k int, c column, weights []int64) error) error {
	p, err := s.plan(ctx, partition.Unrank(s.n, i))
	if err != nil {
		return err
	}
	t := newTransform(p)
	for set, users := range s.users {
		c, err := t.column(ctx, set)
		for j := 0; j < len(users) && err == nil; j++ {
			err = visit(users[j], c, p.weights)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func cycleTypeName(cycleType partition.Partition) string {
	var words []string
	for _, run := range cycleType.Runs() {
		word := fmt.Sprint(run.Part)
		if run.Count > 1 {
			word += fmt.Sprint("^", run.Count)
		}
		words = append(words, word)
	}
	return strings.Join(words, " ")
}
