package matrices

import (
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var inspecting = []declare.Function{
	{
		Signature: "IsMatrix(x)",
		Help:      "Whether `x` is a list of vectors with entries of one sort. As in GAP, their lengths may differ.",
		Example:   "IsMatrix([[1, 2], [3, 4]])", Output: "true",
		Run: func(c *call) value { return interp.FromBool(isMatrix(c.Thread, c.Args[0])) },
	},
	{
		Signature: "IsRowVector(x)",
		Help:      "Whether `x` is a list, not empty, of cyclotomics, of finite field elements or of floats.",
		Example:   "IsRowVector([1, E(3)])", Output: "true",
		Run: func(c *call) value { return interp.FromBool(isMatrix(c.Thread, interp.ListOf(c.Args[0]))) },
	},
	{
		Signature: "DimensionsMat(matrix)",
		Help:      "The numbers of rows and of columns, or `fail` if the rows differ in length.",
		Example:   "DimensionsMat([[1, 2, 3]])", Output: "[ 1, 3 ]",
		Run: func(c *call) value {
			if g, ok := asGrid(c.Thread, c.Sequence(0)); ok {
				return interp.Ints([]int{len(g), g.cols()})
			}
			rowsArgument(c, 0)
			return interp.Fail
		},
	},
	{
		Signature: "NrRows(matrix)",
		Aliases:   []string{"NumberRows"},
		Help:      "The number of rows.",
		Example:   "NrRows([[1, 2, 3]])", Output: "1",
		Run: func(c *call) value { return interp.Int(len(matrixArgument(c, 0))) },
	},
	{
		Signature: "NrCols(matrix)",
		Aliases:   []string{"NumberColumns"},
		Help:      "The number of columns.",
		Example:   "NrCols([[1, 2, 3]])", Output: "3",
		Run: func(c *call) value { return interp.Int(matrixArgument(c, 0).cols()) },
	},
	{
		Signature: "TraceMat(matrix)",
		Help:      "The sum of the diagonal of a square matrix.",
		Example:   "TraceMat([[1, 2], [3, 4]])", Output: "5",
		Run: trace,
	},
	{
		Signature: "Trace(matrix)", When: onRows,
		Help:    "`TraceMat(matrix)`.",
		Example: "Trace([[1, 2], [3, 4]])", Output: "5",
		Run: trace,
	},
	{
		Signature: "DiagonalOfMat(matrix)",
		Aliases:   []string{"DiagonalOfMatrix"},
		Help:      "The diagonal, filled up with zeros to the length of a row.",
		Example:   "DiagonalOfMat([[1, 2], [3, 4]])", Output: "[ 1, 4 ]",
		Run: func(c *call) value {
			g := matrixArgument(c, 0)
			entries := interp.CopyItems(c.Thread, interp.Zero(c.Thread, interp.NewView(g[0])).(interp.Sequence))
			for i := range min(len(g), len(entries)) {
				entries[i] = g.at(c.Thread, i, i)
			}
			return interp.NewList(entries)
		},
	},
	{
		Signature: "IsDiagonalMat(matrix)",
		Aliases:   []string{"IsDiagonalMatrix"},
		Help:      "Whether all entries off the diagonal are zero.",
		Example:   "IsDiagonalMat([[1, 2], [0, 4]])", Output: "false",
		Run: zeroWhere(func(i, j int) bool { return i != j }),
	},
	{
		Signature: "IsUpperTriangularMat(matrix)",
		Aliases:   []string{"IsUpperTriangularMatrix"},
		Help:      "Whether all entries below the diagonal are zero.",
		Example:   "IsUpperTriangularMat([[1, 2], [0, 4]])", Output: "true",
		Run: zeroWhere(func(i, j int) bool { return i > j }),
	},
	{
		Signature: "IsLowerTriangularMat(matrix)",
		Aliases:   []string{"IsLowerTriangularMatrix"},
		Help:      "Whether all entries above the diagonal are zero.",
		Example:   "IsLowerTriangularMat([[1, 2], [0, 4]])", Output: "false",
		Run: zeroWhere(func(i, j int) bool { return i < j }),
	},
	{
		Signature: "IsMonomialMatrix(matrix)",
		Help:      "Whether a matrix is square with exactly one entry other than zero in each row and each column.",
		Example:   "IsMonomialMatrix([[0, E(3)], [1, 0]])", Output: "true",
		Run: isMonomial,
	},
}

func isMatrix(t *interp.Thread, v value) bool {
	list, ok := v.(interp.Sequence)
	if !ok || list.Len() == 0 {
		return false
	}
	s := survey{conductor: 1}
	for i := range list.Len() {
		row, ok := list.At(t, i).(interp.Sequence)
		if !ok || row.Len() == 0 {
			return false
		}
		s.includeRow(t, row)
	}
	return s.only(rationals|irrationals) || s.only(floats) || s.only(fieldElements) && s.fieldErr == nil
}

func isZero(c *call, v value) bool { return interp.Equal(c.Thread, v, interp.Zero(c.Thread, v)) }

func trace(c *call) value {
	var total interp.Total
	g := squareArgument(c, 0)
	for i := range g {
		total.Add(c.Thread, g.at(c.Thread, i, i))
	}
	return total.Value()
}

func zeroWhere(region func(i, j int) bool) func(*call) value {
	return func(c *call) value {
		g := matrixArgument(c, 0)
		for i := range g {
			for j := range g.cols() {
				if c.Poll(); region(i, j) && !isZero(c, g.at(c.Thread, i, j)) {
					return interp.False
				}
			}
		}
		return interp.True
	}
}

func isMonomial(c *call) value {
	g, taken := matrixArgument(c, 0), map[int]bool{}
	for i := range g {
		for j := range g.cols() {
			if c.Poll(); isZero(c, g.at(c.Thread, i, j)) {
				continue
			}
			if taken[j] || len(taken) != i {
				return interp.False
			}
			taken[j] = true
		}
	}
	return interp.FromBool(len(taken) == len(g) && len(g) == g.cols())
}
