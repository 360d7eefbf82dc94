package foulkes

import (
	"context"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
)

// A Type is an orbit of S_m wr S_n on set partitions, or equally a double coset.
type Type struct {
	// Matrix has a row for each block and a column for each colour. It is the
	// lexicographically greatest under permutations of both.
	Matrix [][]int
	// Length is the number of set partitions in the orbit.
	Length *big.Int
}

// SchurBasis returns the types of Omega(m, n), which label the Schur basis of the endomorphism
// ring: n x n matrices with line sums m, in descending order from the identity's.
func SchurBasis(ctx context.Context, m, n int) ([]Type, error) {
	if err := checkReach(ctx, m, n, rowLabels); err != nil {
		return nil, err
	}
	return types(ctx, m, n, n)
}

// TargetBasis returns the types of Omega(n, m), which label the Schur basis of the homomorphisms
// to its module: m x n matrices with row sums n and column sums m, in descending order.
func TargetBasis(ctx context.Context, m, n int) ([]Type, error) {
	if err := checkReach(ctx, m, n, columnLabels); err != nil {
		return nil, err
	}
	return types(ctx, m, n, m)
}

func types(ctx context.Context, m, n, blocks int) ([]Type, error) {
	if m == 1 || n == 1 {
		return []Type{onlyType(m, n, blocks)}, nil
	}
	l, err := fullLayer(ctx, m, n, blocks)
	if err != nil {
		return nil, err
	}
	labellings := factorialPower(m, n)
	result := make([]Type, len(l.first))
	for class := range result {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		state := l.representative(class)
		symmetries, run := factorialProduct(l.packing, state), 0
		for i, content := range state {
			if i > 0 && content != state[i-1] {
				run = 0
			}
			run++
			symmetries.Mul(symmetries, big.NewInt(int64(run)))
			result[class].Matrix = append(result[class].Matrix, l.unpack(content))
		}
		length := new(big.Int).Mul(labellings, big.NewInt(int64(l.sizes[class])))
		result[class].Length = length.Quo(length, symmetries)
	}
	return result, nil
}

// onlyType returns the type of the one set partition that there is for m = 1 or n = 1.
func onlyType(m, n, blocks int) Type {
	t := Type{Matrix: make([][]int, blocks), Length: big.NewInt(1)}
	for i := range t.Matrix {
		if blocks == n {
			t.Matrix[i] = make([]int, n)
			t.Matrix[i][i] = m
		} else {
			t.Matrix[i] = slices.Repeat([]int{1}, n)
		}
	}
	return t
}

// factorialPower returns m!^n.
func factorialPower(m, n int) *big.Int {
	return new(big.Int).Exp(arith.Factorial(m), big.NewInt(int64(n)), nil)
}
