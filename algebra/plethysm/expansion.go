package plethysm

import (
	"context"
	"math/big"

	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// An Expansion is a sum of Schur functions with positive multiplicities, in the
// lexicographic order of their shapes. It holds a few words for each term.
type Expansion struct {
	listed []partition.Partition // the terms, if they are known outright and have multiplicity 1

	ranking   *ranking
	vector    *vector
	conjugate bool  // whether the shapes are the conjugates of the ranked ones
	ranks     []int // of the terms
}

func newExpansion(ctx context.Context, r *ranking, v *vector, conjugate bool) (*Expansion, error) {
	ranks, err := r.sortedRanks(ctx, v.degree, r.rows, conjugate, func(rank int) bool {
		value, small := v.word(rank)
		return value != 0 || !small
	})
	if err != nil {
		return nil, err
	}
	return &Expansion{ranking: r, vector: v, conjugate: conjugate, ranks: ranks}, nil
}

// sortedRanks returns the ranks that keep accepts, among the partitions of a size with at most
// the given number of rows, in the lexicographic order of those or of their conjugates.
func (r *ranking) sortedRanks(ctx context.Context, size, rows int, conjugate bool, keep func(rank int) bool) ([]int, error) {
	if err := work.Reserve(ctx, "sorting the terms", 8*float64(r.count(size))); err != nil {
		return nil, err
	}
	shapes := inBox(size, rows, size)
	if conjugate {
		shapes = inBox(size, size, rows)
	}
	ranks, seen := make([]int, 0, r.count(size)), 0
	var buffer partition.Partition
	for shape := range shapes {
		if seen++; seen%stripChunk == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		if conjugate {
			buffer = shape.AppendConjugate(buffer[:0])
			shape = buffer
		}
		if rank := r.rank(shape); keep(rank) {
			ranks = append(ranks, rank)
		}
	}
	return ranks, nil
}

// Len returns the number of terms.
func (e *Expansion) Len() int { return len(e.listed) + len(e.ranks) }

// Shape returns the shape of term i, counted from 0. It must not be modified.
func (e *Expansion) Shape(i int) partition.Partition {
	if e.vector == nil {
		return e.listed[i]
	}
	shape := e.ranking.unrank(e.vector.degree, e.ranks[i])
	if e.conjugate {
		return shape.Conjugate()
	}
	return shape
}

// Multiplicity returns the multiplicity of term i.
func (e *Expansion) Multiplicity(i int) *big.Int {
	if e.vector == nil {
		return big.NewInt(1)
	}
	return e.vector.at(e.ranks[i])
}

// ScalarProduct returns the Hall inner product, for which the Schur functions are orthonormal.
func ScalarProduct(ctx context.Context, a, b *Expansion) (*big.Int, error) {
	sum := new(big.Int)
	for i, k := 0, 0; i < a.Len() && k < b.Len(); {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		switch order := a.Shape(i).Compare(b.Shape(k)); {
		case order < 0:
			i++
		case order > 0:
			k++
		default:
			product := a.Multiplicity(i)
			sum.Add(sum, product.Mul(product, b.Multiplicity(k)))
			i, k = i+1, k+1
		}
	}
	return sum, nil
}
