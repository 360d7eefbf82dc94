package foulkes

// The number of orbits of a subgroup K on Omega(m, n) is the scalar product of h_n[h_m] with the
// permutation character on the cosets of K: h_n[h_m] for K = H, and h_m^n for K = U = S_m^n.

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/plethysm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// Counts are the sizes that Mueller and Neunhoeffer give for Omega(m, n).
type Counts struct {
	Tuples        *big.Int // set partitions with numbered blocks
	Points        *big.Int // set partitions
	Transversals  *big.Int // set partitions transversal to one
	MinimalTuples *big.Int // tuples that are least under both S_n and U = S_m^n
	UOrbits       *big.Int
	HOrbits       *big.Int // the rows of the matrix
	TargetOrbits  *big.Int // the orbits of H on Omega(n, m), which are its columns
}

// MaxCounted bounds m n in Count.
const MaxCounted = 64

// Count returns the counts for Omega(m, n), without listing any orbit.
func Count(ctx context.Context, m, n int) (*Counts, error) {
	if err := checkArguments(m, n); err != nil {
		return nil, err
	}
	if m*n > MaxCounted {
		return nil, fmt.Errorf("the counts are limited to m n <= %d", MaxCounted)
	}
	c := &Counts{Transversals: factorialPower(m, n-1)}
	c.Tuples = new(big.Int).Quo(arith.Factorial(m*n), factorialPower(m, n))
	c.Points = new(big.Int).Quo(c.Tuples, arith.Factorial(n))
	var err error
	if c.HOrbits, c.TargetOrbits, err = dimensions(ctx, m, n); err != nil {
		return nil, err
	}
	if c.UOrbits, err = countUOrbits(ctx, m, n); err != nil {
		return nil, err
	}
	if c.MinimalTuples, err = countMinimalTuples(ctx, m, n); err != nil {
		return nil, err
	}
	return c, nil
}

// dimensions returns the numbers of rows and of columns of the matrix.
func dimensions(ctx context.Context, m, n int) (rows, columns *big.Int, err error) {
	character, err := plethysm.Expand(ctx, partition.Partition{n}, partition.Partition{m})
	if err != nil {
		return nil, nil, err
	}
	if rows, err = plethysm.ScalarProduct(ctx, character, character); err != nil {
		return nil, nil, err
	}
	both, err := plethysm.CheckFoulkes(ctx, max(m, n), min(m, n))
	if err != nil {
		return nil, nil, err
	}
	columns = new(big.Int)
	for i := range both.Len() {
		_, a, b := both.At(i)
		columns.Add(columns, a.Mul(a, b))
	}
	return rows, columns, nil
}

func countUOrbits(ctx context.Context, m, n int) (*big.Int, error) {
	if m == 1 {
		return big.NewInt(1), nil
	}
	character, err := plethysm.Expand(ctx, partition.Partition{n}, partition.Partition{m})
	if err != nil {
		return nil, err
	}
	young, err := plethysm.Product(ctx, slices.Repeat([]partition.Partition{{m}}, n)...)
	if err != nil {
		return nil, err
	}
	return plethysm.ScalarProduct(ctx, character, young)
}

// countMinimalTuples counts the matrices with line sums m whose rows start in weakly ascending
// columns. It fills them a column at a time, remembering only the multiset of what the started rows lack.
func countMinimalTuples(ctx context.Context, m, n int) (*big.Int, error) {
	task := work.Start(ctx, "counting minimal tuples", int64(n))
	defer task.Finish()
	states := map[string]*big.Int{"": big.NewInt(1)}
	for range n {
		next := map[string]*big.Int{}
		for lacking, ways := range states {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			eachColumn(m, n, []byte(lacking), 0, m, func(lacking []byte) {
				key := string(slices.Sorted(slices.Values(lacking)))
				if next[key] == nil {
					next[key] = new(big.Int)
				}
				next[key].Add(next[key], ways)
			})
		}
		states = next
		task.Add(1)
	}
	return states[string(make([]byte, n))], nil
}

// eachColumn puts points into the rows from the given one on, starting new rows without leaving a gap.
func eachColumn(m, n int, lacking []byte, row, points int, visit func([]byte)) {
	if points == 0 {
		visit(lacking)
		return
	}
	if row == n {
		return
	}
	least := 0
	if row == len(lacking) {
		lacking, least = append(lacking, byte(m)), 1
	}
	before := lacking[row]
	for taken := least; taken <= min(points, int(before)); taken++ {
		lacking[row] = before - byte(taken)
		eachColumn(m, n, lacking, row+1, points-taken, visit)
	}
	lacking[row] = before
}
