package matrices

import (
	"slices"

	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
	"github.com/burnside-kernel/burnside/kernel/internal/library/numbers"
)

var building = []declare.Function{
	{
		Signature: "IdentityMat(n [, field])",
		Help:      "The identity matrix, over the rationals unless a field or one of its elements is given.",
		Example:   "IdentityMat(2)", Output: "[ [ 1, 0 ], [ 0, 1 ] ]",
		Run: func(c *call) value {
			zero, one := zeroAndOne(c, 1)
			return diagonal(c, c.Natural(0), c.Natural(0), zero, func(int) value { return one })
		},
	},
	{
		Signature: "NullMat(m, n [, field])",
		Help:      "The zero matrix with `m` rows and `n` columns, over the rationals unless a field or one of its elements is given.",
		Example:   "NullMat(1, 2, GF(2))", Output: "[ [ 0*Z(2), 0*Z(2) ] ]",
		Run: func(c *call) value {
			zero, _ := zeroAndOne(c, 2)
			return tabulate(c, c.Natural(0), c.Natural(1), func(int, int) value { return zero })
		},
	},
	{
		Signature: "DiagonalMat(vector)",
		Help:      "The square matrix with the given diagonal.",
		Example:   "DiagonalMat([2, 3])", Output: "[ [ 2, 0 ], [ 0, 3 ] ]",
		Run: func(c *call) value {
			zero, entries := interp.Zero(c.Thread, interp.Entry(c.Thread, c.Sequence(0), 1)), c.Items(0)
			return diagonal(c, len(entries), len(entries), zero, func(i int) value { return entries[i] })
		},
	},
	{
		Signature: "PermutationMat(perm, n [, field])",
		Help:      "The `n` x `n` matrix whose row `i` has a 1 in column `i^perm`.",
		Example:   "PermutationMat((1,2,3), 3)", Output: "[ [ 0, 1, 0 ], [ 0, 0, 1 ], [ 1, 0, 0 ] ]",
		Run: func(c *call) value {
			p, n := c.Perm(0), c.Natural(1)
			if slices.ContainsFunc(p[:min(n, len(p))], func(image int32) bool { return int(image) >= n }) {
				c.Errorf("perm must map the points from 1 to %d to themselves", n)
			}
			zero, one := zeroAndOne(c, 2)
			return tabulate(c, n, n, func(i, j int) value {
				if i < len(p) && int(p[i]) == j || i >= len(p) && i == j {
					return one
				}
				return zero
			})
		},
	},
	{
		Signature: "TransposedMat(matrix)",
		Aliases:   []string{"TransposedMatImmutable"},
		Help:      "The transpose, which is immutable.",
		Example:   "TransposedMat([[1, 2, 3]])", Output: "[ [ 1 ], [ 2 ], [ 3 ] ]",
		Run: func(c *call) value { return interp.Freeze(transposed(c)) },
	},
	{
		Signature: "TransposedMatMutable(matrix)",
		Aliases:   []string{"MutableTransposedMat"},
		Help:      "The transpose, as a mutable matrix.",
		Example:   "TransposedMatMutable([[1, 2]])", Output: "[ [ 1 ], [ 2 ] ]",
		Run: func(c *call) value { return transposed(c) },
	},
	{
		Signature: "MutableCopyMat(matrix)",
		Aliases:   []string{"MutableCopyMatrix"},
		Help:      "A copy of a matrix whose entries can be changed.",
		Example:   "m := MutableCopyMat(TransposedMat([[1, 2]]));; m[1, 1] := 5;; m", Output: "[ [ 5 ], [ 2 ] ]",
		Run: func(c *call) value {
			return interp.Map(rowsArgument(c, 0), func(row interp.Sequence) value { return interp.NewList(interp.CopyItems(c.Thread, row)) })
		},
	},
	{
		Signature: "ImmutableMatrix(field, matrix)",
		Help:      "An immutable copy of a matrix. Over a finite field it is held compactly, as products and inverses always are.",
		Example:   "ImmutableMatrix(GF(2), [[Z(2)]])", Output: "[ [ Z(2)^0 ] ]",
		Run: func(c *call) value {
			g := rowsArgument(c, 1)
			if s := surveyOf(c.Thread, g); s.sorts == fieldElements && s.fieldErr == nil && (s.field.IsSmall() || s.field.Degree() == 1) {
				return interp.Freeze(FromCodes(s.field, codesOf(c.Thread, s.field, g)))
			}
			return c.Invoke("Immutable", c.Args[1])
		},
	},
	{
		Signature: "KroneckerProduct(a, b)",
		Help:      "The block matrix whose block `[i, j]` is `a[i, j] * b`.",
		Example:   "KroneckerProduct([[1, 2]], [[1], [10]])", Output: "[ [ 1, 2 ], [ 10, 20 ] ]",
		Run: func(c *call) value {
			t, a, b := c.Thread, matrixArgument(c, 0), matrixArgument(c, 1)
			rows, cols := len(b), b.cols()
			return tabulate(c, len(a)*rows, a.cols()*cols, func(i, j int) value {
				return interp.Binary(t, interp.Mul, a.at(t, i/rows, j/cols), b.at(t, i%rows, j%cols))
			})
		},
	},
	{
		Signature: "DirectSumMat(matrices...)",
		Help:      "The block diagonal matrix of the given matrices, or of a list of them.",
		Example:   "DirectSumMat([[1]], [[2, 3]])", Output: "[ [ 1, 0, 0 ], [ 0, 2, 3 ] ]",
		Run: directSum,
	},
	{
		Signature: "RandomMat(m, n [, ring])",
		Help:      "A matrix of `Random` elements of a finite field, or by default of `Integers`.",
		Example:   "DimensionsMat(RandomMat(2, 3, GF(4)))", Output: "[ 2, 3 ]",
		Run: func(c *call) value { return randomMatrix(c, c.Natural(0), c.Natural(1), 2) },
	},
	{
		Signature: "RandomInvertibleMat(n [, ring])",
		Help:      "A `RandomMat` of rank `n`.",
		Example:   "RankMat(RandomInvertibleMat(5, GF(2)))", Output: "5",
		Run: func(c *call) value {
			for n := c.Positive(0); ; {
				if m := randomMatrix(c, n, n, 1); c.Invoke("RankMat", m) == interp.Int(n) {
					return m
				}
			}
		},
	},
	{
		Signature: "NormedRowVector(vector)",
		Help:      "The multiple of a vector whose first entry other than zero is 1.",
		Example:   "NormedRowVector([0, 2, 3])", Output: "[ 0, 1, 3/2 ]",
		Run: func(c *call) value {
			vector := c.Sequence(0)
			for _, entry := range c.Items(0) {
				if !isZero(c, entry) {
					return interp.Freeze(interp.Binary(c.Thread, interp.Div, vector, entry))
				}
			}
			return c.Invoke("Immutable", vector)
		},
	},
}

func zeroAndOne(c *call, i int) (zero, one value) {
	if !c.Has(i) {
		return interp.Int(0), interp.Int(1)
	}
	if !declare.Is[interp.Additive](c.Args[i]) && !interp.IsRational(c.Args[i]) {
		c.Reject(i, "a field or one of its elements")
	}
	return interp.Zero(c.Thread, c.Args[i]), interp.One(c.Thread, c.Args[i])
}

func diagonal(c *call, rows, cols int, zero value, entry func(i int) value) value {
	return tabulate(c, rows, cols, func(i, j int) value {
		if i == j {
			return entry(i)
		}
		return zero
	})
}

// transposed leaves holes where rows are short.
func transposed(c *call) *interp.List {
	rows, cols := rowsArgument(c, 0), 0
	for _, row := range rows {
		cols = max(cols, row.Len())
	}
	c.Reserve("the transpose", float64(cols)*(16*float64(len(rows))+100))
	columns := make([][]value, cols)
	for i, row := range slices.Backward(rows) {
		for j, entry := range interp.Items(c.Thread, row) {
			if c.Poll(); entry == nil {
				continue
			}
			if columns[j] == nil {
				columns[j] = make([]value, i+1)
			}
			if columns[j][i] = entry; interp.IsMutable(entry) {
				columns[j][i] = interp.StructuralCopy(c.Thread, entry)
			}
		}
	}
	return interp.Map(columns, interp.NewList)
}

func directSum(c *call) value {
	parts := c.Args
	if len(parts) == 1 && !isMatrix(c.Thread, parts[0]) {
		parts = c.Items(0)
	}
	type blockRow struct {
		entries interp.Sequence
		offset  int
	}
	var rows []blockRow
	var zero value
	cols := 0
	for _, part := range parts {
		g := matrixArgument(c.Part("each summand", part), 0)
		for _, row := range g {
			rows = append(rows, blockRow{row, cols})
		}
		zero, cols = interp.Zero(c.Thread, g.at(c.Thread, 0, 0)), cols+g.cols()
	}
	return tabulate(c, len(rows), cols, func(i, j int) value {
		if j -= rows[i].offset; 0 <= j && j < rows[i].entries.Len() {
			return interp.Entry(c.Thread, rows[i].entries, j+1)
		}
		return zero
	})
}

func randomMatrix(c *call, rows, cols, ringAt int) *interp.List {
	var ring value = numbers.Integers
	if c.Has(ringAt) {
		ring = c.Args[ringAt]
	}
	f, isFinite := numbers.AsField(ring)
	if !isFinite && ring != value(numbers.Integers) {
		c.Reject(ringAt, "a finite field or Integers")
	}
	if !isFinite || f.Q() == 0 {
		return tabulate(c, rows, cols, func(int, int) value { return ring.(interp.Sampler).Random(c.Thread) })
	}
	c.Reserve("this matrix", float64(rows)*(8*float64(cols)+200))
	codes := make([][]gf.Code, rows)
	for i := range codes {
		codes[i] = make([]gf.Code, cols)
		for j := range codes[i] {
			c.Poll()
			codes[i][j] = c.Rand.Uint64N(f.Q())
		}
	}
	return FromCodes(f, codes)
}
