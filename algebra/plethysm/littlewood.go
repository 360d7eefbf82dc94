package plethysm

// The Littlewood-Richardson rule: the multiplicity of s_nu in s_lambda s_mu is the number of ways to grow
// lambda to nu by horizontal strips of mu_1, mu_2, ... boxes, such that each strip has at most as many
// boxes in the first i rows as the strip before it has in the first i-1. Ways that have reached the
// same shape by the same last strip are counted together.

import (
	"context"
	"encoding/binary"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/work"
)

func contains(outer, inner partition.Partition) bool {
	for i, part := range inner {
		if i >= len(outer) || part > outer[i] {
			return false
		}
	}
	return true
}

// LittlewoodRichardson returns the multiplicity of s_nu in s_lambda s_mu.
func LittlewoodRichardson(ctx context.Context, lambda, mu, nu partition.Partition) (*big.Int, error) {
	if err := validate(lambda, mu, nu); err != nil {
		return nil, err
	}
	if nu.Size() != lambda.Size()+mu.Size() || !contains(nu, lambda) || !contains(nu, mu) {
		return new(big.Int), nil
	}
	if columns(nu) < len(nu) {
		lambda, mu, nu = lambda.Conjugate(), mu.Conjugate(), nu.Conjugate()
	}
	if lambda.Size() < mu.Size() {
		lambda, mu = mu, lambda
	}
	task := work.Start(ctx, "counting tableaux", int64(len(mu)))
	defer task.Finish()
	g := &stripGrower{nu: nu, before: make([]int, 2*len(nu)), after: make([]int, 2*len(nu))}
	copy(g.after, lambda)
	g.next = map[string]*big.Int{string(appendKey(nil, g.after)): big.NewInt(1)}
	for k, boxes := range mu {
		states := g.next
		g.next, g.strip, g.stripsLeft = map[string]*big.Int{}, k, len(mu)-k-1
		for key, ways := range states {
			for i, rest := 0, []byte(key); len(rest) > 0; i++ {
				value, length := binary.Uvarint(rest)
				g.before[i], rest = int(value), rest[length:]
			}
			g.ways = ways
			allowed := 0
			if k == 0 {
				allowed = boxes
			}
			if err := g.grow(ctx, 0, boxes, allowed); err != nil {
				return nil, err
			}
		}
		task.Add(1)
	}
	sum := new(big.Int)
	for _, ways := range g.next {
		sum.Add(sum, ways)
	}
	return sum, nil
}

// A stripGrower adds one strip in every way. A state is a shape followed by the boxes of the last strip in each row.
type stripGrower struct {
	nu            partition.Partition
	strip         int // counted from 0
	stripsLeft    int
	before, after []int
	ways          *big.Int // that reach before
	next          map[string]*big.Int
	key           []byte
	visits        int
}

// grow places boxes in the rows from the given one down; the lattice condition allows that many in this row.
func (g *stripGrower) grow(ctx context.Context, row, boxes, allowed int) error {
	rows := len(g.nu)
	if g.visits++; g.visits%(1<<15) == 0 {
		if err := ctx.Err(); err != nil {
			return err
		}
		if err := work.Reserve(ctx, "counting the tableaux", 64*float64(len(g.next))); err != nil {
			return err
		}
	}
	if row == rows {
		if boxes == 0 {
			g.key = appendKey(g.key[:0], g.after)
			if ways := g.next[string(g.key)]; ways != nil {
				ways.Add(ways, g.ways)
			} else {
				g.next[string(g.key)] = new(big.Int).Set(g.ways)
			}
		}
		return nil
	}
	length := g.before[row]
	most := min(boxes, allowed, g.nu[row]-length)
	if row > 0 {
		most = min(most, g.before[row-1]-length)
	}
	// The rows below take at most a box in each column, and each later strip does so too.
	least := max(0, boxes-length+g.before[rows-1])
	if row+g.stripsLeft < rows {
		least = max(least, g.nu[row+g.stripsLeft]-length)
	}
	if row == g.strip {
		least = max(least, g.nu[row]-length) // no later strip reaches this row
	}
	for added := least; added <= most; added++ {
		g.after[row], g.after[rows+row] = length+added, added
		if err := g.grow(ctx, row+1, boxes-added, allowed-added+g.before[rows+row]); err != nil {
			return err
		}
	}
	return nil
}

// Product returns the product of the Schur functions of the given shapes.
func Product(ctx context.Context, factors ...partition.Partition) (*Expansion, error) {
	const job = "the product of Schur functions"
	if err := validate(factors...); err != nil {
		return nil, err
	}
	factors = slices.DeleteFunc(slices.Clone(factors), func(p partition.Partition) bool { return len(p) == 0 })
	if len(factors) < 2 {
		return &Expansion{listed: []partition.Partition{slices.Concat(factors...)}}, nil
	}
	degree, rows, width := 0, 0, 0
	for _, p := range factors {
		degree, rows, width = degree+p.Size(), rows+len(p), width+p[0]
	}
	if err := checkDegree(degree); err != nil {
		return nil, err
	}
	ranked, err := newRanking(ctx, job, min(rows, width), degree)
	if err != nil {
		return nil, err
	}
	if width < rows {
		for i, p := range factors {
			factors[i] = p.Conjugate()
		}
	}
	// The first factor costs nothing, so it is the one with the most rows.
	slices.SortStableFunc(factors, func(a, b partition.Partition) int { return len(b) - len(a) })
	task := work.Start(ctx, "multiplying Schur functions", int64(len(factors)-1))
	defer task.Finish()
	r := newRing(ranked, job)
	product, err := r.schur(ctx, factors[0])
	for _, mu := range factors[1:] {
		if err == nil {
			product, err = r.times(ctx, product, mu)
		}
		task.Add(1)
	}
	if err != nil {
		return nil, err
	}
	return newExpansion(ctx, ranked, product, width < rows)
}

// times returns f s_mu, and lets go of the other vectors.
func (r *ring) times(ctx context.Context, f *vector, mu partition.Partition) (*vector, error) {
	r.vectors = []*vector{f}
	if err := r.widenFor(ctx, f, mu); err != nil {
		return nil, err
	}
	product, err := r.zero(ctx, f.degree+mu.Size())
	for k := 0; k < len(r.primes) && err == nil; k++ {
		err = r.addProduct(ctx, product.residues[k], f.residues[k], product.degree, 1, mu, r.primes[k])
	}
	return product, err
}
