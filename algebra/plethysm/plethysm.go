// Package plethysm computes products of Schur functions: plethysms, Littlewood-Richardson and
// Kronecker coefficients, and the comparison in Foulkes' conjecture. Multiplicities have any size.
package plethysm

// The Murnaghan-Nakayama rule gives Newton's recursion for any Schur function:
//
//	|k| s_k[f] = sum_j p_j[f] sum_{rim hooks h of k of length j} sign(h) s_(k-h)[f].
//
// It is run up through the diagrams k inside lambda, with f = s_mu. As s_k[f] is contained in
// f s_(k-box)[f], the bound for a product bounds it too. Setting all but N variables to 0 is a ring
// homomorphism that commutes with plethysm and drops just the shapes with more than N rows.

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/modp"
	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// MaxDegree is the largest size of a partition in an argument or a result.
const MaxDegree = 1_000_000

func validate(partitions ...partition.Partition) error {
	for _, p := range partitions {
		if !p.IsValid() {
			return fmt.Errorf("%v is not a partition: its parts must be positive and descending", p)
		}
		if columns(p) > MaxDegree || p.Size() > MaxDegree {
			return fmt.Errorf("a partition may have at most %d boxes", MaxDegree)
		}
	}
	return nil
}

func checkDegree(degree int) error {
	if degree > MaxDegree {
		return fmt.Errorf("the result would have degree %d, and the limit is %d", degree, MaxDegree)
	}
	return nil
}

func columns(p partition.Partition) int {
	if len(p) == 0 {
		return 0
	}
	return p[0]
}

// conjugatePair returns the arguments whose plethysm has the conjugate shapes.
func conjugatePair(lambda, mu partition.Partition) (_, _ partition.Partition) {
	if mu.Size()%2 == 1 {
		lambda = lambda.Conjugate()
	}
	return lambda, mu.Conjugate()
}

// trivialPlethysm handles the arguments of size 0 and 1. It returns the constituents, at most one.
func trivialPlethysm(lambda, mu partition.Partition) (shapes []partition.Partition, trivial bool) {
	switch {
	case len(mu) == 0 && len(lambda) > 1:
		return nil, true
	case len(mu) == 0 || len(lambda) == 0:
		return []partition.Partition{{}}, true
	case mu.Size() == 1:
		return []partition.Partition{slices.Clone(lambda)}, true
	case lambda.Size() == 1:
		return []partition.Partition{slices.Clone(mu)}, true
	}
	return nil, false
}

// Expand returns the plethysm s_lambda[s_mu].
func Expand(ctx context.Context, lambda, mu partition.Partition) (*Expansion, error) {
	if err := validate(lambda, mu); err != nil {
		return nil, err
	}
	if shapes, trivial := trivialPlethysm(lambda, mu); trivial {
		return &Expansion{listed: shapes}, nil
	}
	conjugate := columns(mu) < len(mu)
	if conjugate {
		lambda, mu = conjugatePair(lambda, mu)
	}
	r, v, err := plethysmInRows(ctx, lambda, mu, lambda.Size()*len(mu))
	if err != nil {
		return nil, err
	}
	return newExpansion(ctx, r, v, conjugate)
}

// Coefficient returns the multiplicity of s_nu in s_lambda[s_mu].
func Coefficient(ctx context.Context, lambda, mu, nu partition.Partition) (*big.Int, error) {
	if err := validate(lambda, mu, nu); err != nil {
		return nil, err
	}
	if shapes, trivial := trivialPlethysm(lambda, mu); trivial {
		return indicator(slices.ContainsFunc(shapes, nu.Equal)), nil
	}
	k := lambda.Size()
	if nu.Size() != k*mu.Size() || len(nu) > k*len(mu) || columns(nu) > k*columns(mu) || !contains(nu, mu) {
		return new(big.Int), nil
	}
	if columns(nu) < len(nu) {
		lambda, mu = conjugatePair(lambda, mu)
		nu = nu.Conjugate()
	}
	r, v, err := plethysmInRows(ctx, lambda, mu, len(nu))
	if err != nil {
		return nil, err
	}
	return v.at(r.rank(nu)), nil
}

func indicator(condition bool) *big.Int {
	if condition {
		return big.NewInt(1)
	}
	return new(big.Int)
}

// plethysmInRows returns the terms of s_lambda[s_mu] with at most the given number of rows.
func plethysmInRows(ctx context.Context, lambda, mu partition.Partition, rows int) (*ranking, *vector, error) {
	const job = "the plethysm"
	degree := lambda.Size() * mu.Size()
	if err := checkDegree(degree); err != nil {
		return nil, nil, err
	}
	r, err := newRanking(ctx, job, rows, degree)
	if err != nil {
		return nil, nil, err
	}
	n, err := newNewton(ctx, newRing(r, job), lambda, mu)
	if err != nil {
		return nil, nil, err
	}
	task := work.Start(ctx, "plethysm", n.steps)
	defer task.Finish()
	v, err := n.run(ctx, task)
	return r, v, err
}

// A newton is one run of the recursion, with its cost for one prime.
type newton struct {
	*ring
	inside *lattice
	mu     partition.Partition
	values [][]*vector // s_k[s_mu], indexed like inside.shapes
	steps  int64
	bytes  float64
}

func newNewton(ctx context.Context, r *ring, lambda, mu partition.Partition) (*newton, error) {
	inside, err := newLattice(ctx, r.job, lambda)
	if err != nil {
		return nil, err
	}
	n := &newton{ring: r, inside: inside, mu: mu, values: make([][]*vector, len(inside.shapes))}
	m := mu.Size()
	n.bytes = 8 * float64(n.arenaEntries())
	for size, shapes := range inside.shapes {
		n.bytes += 8 * float64(len(shapes)) * float64(r.count(size*m))
		for j := 1; j <= size; j++ {
			n.steps += int64(len(inside.hooks[size][j])) * n.stepsOfHook(size, j)
		}
	}
	return n, nil
}

func (n *newton) arenaEntries() int {
	return n.sweepEntries((len(n.values)-1)*n.mu.Size(), 1, n.mu[0]+len(n.mu)-2)
}

func (n *newton) stepsOfHook(size, j int) int64 {
	return int64(n.sweepEntries(size*n.mu.Size()+j, j, n.mu[0]))
}

func (n *newton) run(ctx context.Context, task *work.Task) (*vector, error) {
	if err := work.Reserve(ctx, n.job, n.bytes); err != nil {
		return nil, err
	}
	if err := n.growArena(ctx, n.arenaEntries()); err != nil {
		return nil, err
	}
	v, err := n.schur(ctx, nil)
	if err != nil {
		return nil, err
	}
	n.values[0] = []*vector{v}
	for size := 1; size < len(n.values); size++ {
		for index := range n.inside.shapes[size] {
			if v, err = n.step(ctx, size, index, task); err != nil {
				return nil, err
			}
			n.values[size] = append(n.values[size], v)
		}
	}
	return v, nil
}

// step returns s_k[s_mu] for one shape k, from those of the smaller shapes.
func (n *newton) step(ctx context.Context, size, index int, task *work.Task) (*vector, error) {
	if err := n.widenFor(ctx, n.values[size-1][n.inside.hooksOf(size, index, 1)[0].to], n.mu); err != nil {
		return nil, err
	}
	v, err := n.zero(ctx, size*n.mu.Size())
	if err != nil {
		return nil, err
	}
	for j := 1; j <= size; j++ {
		hooks := n.inside.hooksOf(size, index, j)
		if len(hooks) == 0 {
			continue
		}
		for k, p := range n.primes {
			f, err := n.signedSum(ctx, n.values[size-j], hooks, k)
			if err != nil {
				return nil, err
			}
			if err := n.addProduct(ctx, v.residues[k], f, v.degree, j, n.mu, p); err != nil {
				return nil, err
			}
		}
		task.Add(int64(len(hooks)) * n.stepsOfHook(size, j))
	}
	for k, column := range v.residues {
		field := modp.New(n.primes[k])
		inverse := field.Inverse(uint64(size))
		prepared := field.Prepare(inverse)
		for rank, value := range column {
			column[rank] = field.MulPrepared(value, inverse, prepared)
		}
	}
	return v, nil
}

// signedSum returns the sum of the values that the hooks lead to, with their signs, modulo the k-th prime.
func (n *newton) signedSum(ctx context.Context, values []*vector, hooks []rimHook, k int) ([]uint64, error) {
	if len(hooks) == 1 && hooks[0].sign > 0 {
		return values[hooks[0].to].residues[k], nil
	}
	sum, err := n.allocate(ctx, n.count(values[0].degree))
	if err != nil {
		return nil, err
	}
	for _, hook := range hooks {
		addRun(sum, values[hook.to].residues[k], int(hook.sign), n.primes[k])
	}
	return sum, nil
}
