// Package double computes the Frobenius-Schur indicators of the Drinfeld double D(G).
//
// A simple module of D(G) is a class of G, with representative g, and an irreducible
// character eta of the centralizer C(g). Its m-th indicator is
//
//	nu_m(g, eta) = 1/|C(g)| sum over z in C(g) of gamma_m^z(g) eta(z),
//
// where gamma_m^z(g) counts the x with x^m = (g x)^m = z. The source is Schauenburg, Higher
// Frobenius-Schur indicators for Drinfeld doubles of finite groups through characters
// of centralizers (2016).
//
// For any group, gamma.go finds gamma from character tables, general.go the indicators,
// and fsz.go whether they are integers. For a symmetric group, series.go and cycles.go
// find gamma, and factor.go, plan.go and transform.go the indicators, with no group computation.
//
// Classes are in the order of Group.Classes, and characters in that of the
// irreducible.Table of Group.Centralizer. Results are shared and must not be changed.
package double

import (
	"context"
	"errors"
	"math/big"
	"slices"
	"sync"

	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

const (
	// Up to this degree the indicators of a symmetric group are computed at once and stored.
	maxStoredDegree = 15
	// cacheBytes bounds the recent classes that a lazy Result keeps.
	cacheBytes = 1 << 30
)

// A Result holds the indicators of some simple modules, class by class. It is safe for concurrent use.
type Result struct {
	ms     []*big.Int
	blocks []*Block

	symmetric *symmetricDouble // if the blocks are computed on demand
	mu        sync.Mutex
	recent    map[int]*Block
	held      float64 // the bytes of recent
}

// A method computes blocks for one group and one list of m.
type method interface {
	block(ctx context.Context, x perm.Perm) (*Block, error)
	all(ctx context.Context) (*Result, error)
}

// methodFor keeps the latest method on g, so that a loop over the classes shares its work.
func methodFor(ctx context.Context, g *group.Group, ms []*big.Int) (method, error) {
	type latest struct {
		sync.Mutex
		ms     []*big.Int
		method method
	}
	type key struct{}
	kept, err := group.Memo(ctx, g, key{}, func() (*latest, error) { return new(latest), nil })
	if err != nil {
		return nil, err
	}
	kept.Lock()
	chosen, keptMs := kept.method, kept.ms
	kept.Unlock()
	if chosen != nil && sameIntegers(ms, keptMs) {
		return chosen, nil
	}
	n, err := symmetricDegree(ctx, g)
	if err != nil {
		return nil, err
	}
	if ms = slices.Clone(ms); n > 0 {
		chosen, err = newSymmetricDouble(ctx, n, ms)
	} else {
		chosen, err = newGeneralDouble(ctx, g, ms)
	}
	if err != nil {
		return nil, err
	}
	kept.Lock()
	defer kept.Unlock()
	kept.method, kept.ms = chosen, ms
	return chosen, nil
}

// symmetricDegree returns n if g is S_n in its natural action with n > 2, and otherwise 0.
func symmetricDegree(ctx context.Context, g *group.Group) (int, error) {
	s, err := g.Structure(ctx)
	if err != nil || s.Kind != group.SymmetricKind || s.N < 3 {
		return 0, err
	}
	return s.N, nil
}

func sameIntegers(a, b []*big.Int) bool {
	return slices.EqualFunc(a, b, func(x, y *big.Int) bool { return x.Cmp(y) == 0 })
}

// newMemo returns a place for group.Memo that is freed with its owner, not with a user's group.
func newMemo() *group.Group { return group.New(nil) }

// Divisors returns the divisors of the exponent of g. Their indicators determine all others.
func Divisors(ctx context.Context, g *group.Group) ([]*big.Int, error) {
	exponent, err := g.Exponent(ctx)
	if err != nil {
		return nil, err
	}
	if !exponent.IsInt64() {
		return nil, errors.New("the exponent of the group is beyond 2^63, so give a list of the m that are wanted")
	}
	var ms []*big.Int
	for _, m := range arith.Divisors(exponent.Int64()) {
		ms = append(ms, big.NewInt(m))
	}
	return ms, nil
}

// Indicators returns the m-th indicators of all simple modules of the double of g, for any integers m.
func Indicators(ctx context.Context, g *group.Group, ms []*big.Int) (*Result, error) {
	chosen, err := methodFor(ctx, g, ms)
	if err != nil {
		return nil, err
	}
	return chosen.all(ctx)
}

// OfClass returns the indicators of the modules that belong to the element x of g, or group.ErrNotMember.
func OfClass(ctx context.Context, g *group.Group, x perm.Perm, ms []*big.Int) (*Block, error) {
	member, err := g.Contains(ctx, x)
	if err != nil {
		return nil, err
	}
	if !member {
		return nil, group.ErrNotMember
	}
	chosen, err := methodFor(ctx, g, ms)
	if err != nil {
		return nil, err
	}
	return chosen.block(ctx, x.Padded(g.Degree()))
}

// Join returns the result that consists of one or more blocks, which must be for the same m.
func Join(blocks ...*Block) (*Result, error) {
	if len(blocks) == 0 {
		return nil, errors.New("there are no classes")
	}
	for _, b := range blocks {
		if !sameIntegers(b.Ms, blocks[0].Ms) {
			return nil, errors.New("the classes were computed for different lists of m")
		}
	}
	return &Result{ms: blocks[0].Ms, blocks: slices.Clone(blocks)}, nil
}

// collect computes and stores the blocks of count classes.
func collect(ctx context.Context, count int, block func(ctx context.Context, i int) (*Block, error)) (*Result, error) {
	task := work.Start(ctx, "indicators of the double", int64(count))
	defer task.Finish()
	blocks := make([]*Block, count)
	err := work.For(ctx, count, func(ctx context.Context, _, i int) (err error) {
		blocks[i], err = block(ctx, i)
		task.Add(1)
		return err
	})
	if err != nil {
		return nil, err
	}
	return Join(blocks...)
}

// Ms returns the m that r holds indicators for.
func (r *Result) Ms() []*big.Int { return r.ms }

// IsLazy reports whether r computes its blocks as they are asked for, as it does for a large symmetric group.
func (r *Result) IsLazy() bool { return r.symmetric != nil }

// Len returns the number of classes.
func (r *Result) Len() int {
	if r.IsLazy() {
		return r.symmetric.classCount()
	}
	return len(r.blocks)
}

// Block returns the indicators of class i.
func (r *Result) Block(ctx context.Context, i int) (*Block, error) {
	if !r.IsLazy() {
		return r.blocks[i], nil
	}
	r.mu.Lock()
	b := r.recent[i]
	r.mu.Unlock()
	if b != nil {
		return b, nil
	}
	b, err := r.symmetric.blockAt(ctx, i)
	if err != nil {
		return nil, err
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.recent == nil || r.held > min(cacheBytes, float64(work.Budget(ctx))/4) {
		r.recent, r.held = map[int]*Block{}, 0
	}
	r.recent[i] = b
	r.held += blockBytes(b.Len(), len(b.weights), len(b.columns))
	return b, nil
}

// Only returns the part of r for Ms()[k].
func (r *Result) Only(ctx context.Context, k int) (*Result, error) {
	ms := r.ms[k : k+1]
	if r.IsLazy() {
		s, err := newSymmetricDouble(ctx, r.symmetric.n, ms)
		return &Result{ms: ms, symmetric: s}, err
	}
	part := &Result{ms: ms}
	for _, b := range r.blocks {
		narrow := *b
		narrow.Ms, narrow.columns = ms, b.columns[k:k+1]
		part.blocks = append(part.blocks, &narrow)
	}
	return part, nil
}

// eachColumn visits the indicators of each class for each Ms()[k], on all cores and without
// storing them. Entry i of the column, which visit must not keep, counts weights[i] times.
func (r *Result) eachColumn(ctx context.Context, visit func(worker, k int, c column, weights []int64) error) error {
	task := work.Start(ctx, "indicators of the double", int64(r.Len())*int64(len(r.ms)))
	defer task.Finish()
	return work.For(ctx, r.Len(), func(ctx context.Context, worker, i int) error {
		each := func(k int, c column, weights []int64) error {
			if err := ctx.Err(); err != nil {
				return err
			}
			task.Add(1)
			return visit(worker, k, c, weights)
		}
		if r.IsLazy() {
			return r.symmetric.stream(ctx, i, each)
		}
		for k, c := range r.blocks[i].columns {
			if err := each(k, c, r.blocks[i].weights); err != nil {
				return err
			}
		}
		return nil
	})
}
