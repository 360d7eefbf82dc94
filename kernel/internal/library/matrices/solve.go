package matrices

import (
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/linear"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
	"github.com/burnside-kernel/burnside/kernel/internal/library/numbers"
)

var solving = []declare.Function{
	{
		Signature: "RankMat(matrix)",
		Aliases:   []string{"Rank", "RankMatrix"},
		Help:      "The number of linearly independent rows. Over the rationals it is found modulo a prime and then proved.",
		Example:   "RankMat([[1, 2, 3], [4, 5, 6], [7, 8, 9]] * One(GF(3)))", Output: "1",
		Run: func(c *call) value {
			g := matrixArgument(c, 0)
			return interp.Int(firstSolver(c, g).rank(g))
		},
	},
	{
		Signature: "DeterminantMat(matrix)",
		Aliases:   []string{"DeterminantMatrix", "DeterminantIntMat"},
		Help:      "The determinant of a square matrix.",
		Example:   "DeterminantMat([[1, E(3)], [E(3), 1]])", Output: "-E(3)-2*E(3)^2",
		Run: determinant,
	},
	{
		Signature: "Determinant(matrix)", When: onRows,
		Help:    "`DeterminantMat(matrix)`.",
		Example: "Determinant([[1, 2], [3, 4]])", Output: "-2",
		Run: determinant,
	},
	{
		Signature: "NullspaceMat(matrix)",
		Help: "A basis of the vectors `x` with `x * matrix = 0`, as an immutable list. " +
			"There is one for each row that depends on the rows before it, and it ends with a 1 there.",
		Example: "NullspaceMat([[1, 2, 3], [4, 5, 6], [7, 8, 9]])", Output: "[ [ 1, -2, 1 ] ]",
		Run: func(c *call) value {
			g := matrixArgument(c, 0)
			return interp.Freeze(firstSolver(c, g).nullspace(g))
		},
	},
	{
		Signature: "TriangulizedNullspaceMat(matrix)",
		Help:      "The basis of the same nullspace that is in reduced echelon form.",
		Example:   "TriangulizedNullspaceMat([[1], [2], [3]])", Output: "[ [ 1, 0, -1/3 ], [ 0, 1, -2/3 ] ]",
		Run: func(c *call) value {
			// The nullspace of the rows in reverse order, read backwards, is in that form already.
			g := matrixArgument(c, 0)
			slices.Reverse(g)
			backwards, _ := asGrid(c.Thread, solverFor(c.Thread, g).nullspace(g))
			return interp.Freeze(tabulate(c, len(backwards), len(g), func(i, j int) value {
				return backwards.at(c.Thread, len(backwards)-1-i, len(g)-1-j)
			}))
		},
	},
	{
		Signature: "SolutionMat(matrix, vector)",
		Help:      "A vector `x` with `x * matrix = vector`, or `fail` if there is none.",
		Example:   "SolutionMat([[1, 2], [3, 4]], [1, 0])", Output: "[ -2, 1 ]",
		Run: func(c *call) value {
			g, b := matrixArgument(c, 0), c.Sequence(1)
			if b.Len() != g.cols() {
				c.Errorf("vector has length %d, but matrix has %s", b.Len(), interp.Count(g.cols(), "column"))
			}
			return solverFor(c.Thread, g, grid{b}).solution(g, b)
		},
	},
	{
		Signature: "BaseMat(matrix)",
		Help:      "A basis of the row space in semi-echelon form, as an immutable list.",
		Example:   "BaseMat([[0, 2, 4], [0, 1, 2], [1, 1, 1]])", Output: "[ [ 0, 1, 2 ], [ 1, 0, -1 ] ]",
		Run: func(c *call) value {
			if len(rowsArgument(c, 0)) == 0 {
				return interp.Freeze(interp.NewList(nil))
			}
			g := matrixArgument(c, 0)
			basis, _ := solverFor(c.Thread, g).semiEchelon(g)
			return interp.Freeze(basis)
		},
	},
	{
		Signature: "SemiEchelonMat(matrix)",
		Help:      "A record of `vectors`, which is `BaseMat(matrix)`, and `heads`, which gives for each column the vector that starts there, or 0.",
		Example:   "SemiEchelonMat([[0, 2, 4], [1, 1, 1]]).heads", Output: "[ 2, 1, 0 ]",
		Run: func(c *call) value {
			g := matrixArgument(c, 0)
			basis, columns := solverFor(c.Thread, g).semiEchelon(g)
			heads := make([]int, g.cols())
			for k, column := range columns {
				heads[column] = k + 1
			}
			return interp.Freeze(interp.RecordOf([]string{"heads", "vectors"}, []value{interp.Ints(heads), basis}))
		},
	},
	{
		Signature: "TriangulizedMat(matrix)",
		Aliases:   []string{"RREF"},
		Help:      "The reduced row echelon form, with its zero rows.",
		Example:   "TriangulizedMat([[1, 2, 3], [4, 5, 6], [7, 8, 9]])", Output: "[ [ 1, 0, -1 ], [ 0, 1, 2 ], [ 0, 0, 0 ] ]",
		Run: func(c *call) value { return reducedEchelon(c) },
	},
	{
		Signature: "TriangulizeMat(matrix)",
		Help:      "Replaces the rows of a mutable matrix by those of `TriangulizedMat(matrix)`.",
		Example:   "m := [[2, 4], [1, 2]];; TriangulizeMat(m); m", Output: "[ [ 1, 2 ], [ 0, 0 ] ]",
		Run: func(c *call) value {
			c.Mutable(0).Replace(interp.Items(c.Thread, reducedEchelon(c)))
			return nil
		},
	},
	{
		Signature: "ElementaryDivisorsMat(matrix)",
		Help:      "The diagonal of the Smith normal form of an integer matrix, with one entry for each column; each divides the next.",
		Example:   "ElementaryDivisorsMat([[2, 0], [0, 3]])", Output: "[ 1, 6 ]",
		Run: func(c *call) value {
			g := matrixArgument(c, 0)
			divisors := interp.Map(elementaryDivisors(c, g), interp.FromBig)
			for divisors.Len() < g.cols() {
				divisors.Add(c.Thread, interp.Int(0))
			}
			return divisors
		},
	},
	{
		Signature: "SmithNormalFormIntegerMat(matrix)",
		Help:      "The Smith normal form of an integer matrix.",
		Example:   "SmithNormalFormIntegerMat([[2, 0, 0], [0, 3, 0]])", Output: "[ [ 1, 0, 0 ], [ 0, 6, 0 ] ]",
		Run: func(c *call) value {
			g := matrixArgument(c, 0)
			divisors := elementaryDivisors(c, g)
			return diagonal(c, len(g), g.cols(), interp.Int(0), func(i int) value { return interp.FromBig(divisors[i]) })
		},
	},
	{
		Signature: "Order(matrix)", When: onRows,
		Help:    "The multiplicative order of an invertible matrix over a finite field or the cyclotomics, which may be `infinity`.",
		Example: "Order([[0, 1], [1, 1]] * Z(7)^0)", Output: "16",
		Run: order,
	},
}

func determinant(c *call) value {
	g := squareArgument(c, 0)
	return firstSolver(c, g).determinant(g)
}

func reducedEchelon(c *call) *interp.List {
	g := matrixArgument(c, 0)
	rows := solverFor(c.Thread, g).reducedEchelon(g)
	for rows.Len() < len(g) {
		rows.Add(c.Thread, interp.Zero(c.Thread, g[0]))
	}
	return rows
}

func elementaryDivisors(c *call, g grid) []*big.Int {
	rows, ok := convertGrid(c.Thread, g, interp.AsBig)
	if !ok {
		c.Errorf("the entries of matrix must be integers")
	}
	return interp.Must(linear.ElementaryDivisors(c.Context(), rows))
}

func order(c *call) value {
	var n *big.Int
	var err error
	g := squareArgument(c, 0)
	switch s := surveyOf(c.Thread, g); {
	case s.only(rationals | irrationals):
		rows, _ := convertGrid(c.Thread, g, numbers.AsCyclotomic)
		n, err = linear.OrderOverCyclotomics(c.Context(), rows)
	case s.only(fieldElements) && interp.Must(s.field, s.fieldErr).Q() != 0:
		n, err = linear.OrderOverFiniteField(c.Context(), s.field, codesOf(c.Thread, s.field, g))
	default:
		c.Errorf("the entries of matrix must be all cyclotomics, or all in a finite field of fewer than 2^63 elements")
	}
	if c.Check(err); n == nil {
		return interp.Infinity(1)
	}
	return interp.FromBig(n)
}
