// Package matrices holds the cell functions of linear algebra, and gives the
// operators their inverses and fast products.
package matrices

import (
	"fmt"
	"slices"

	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

// Topic declares the functions.
var Topic = declare.Topic{
	Name: "Matrices",
	Intro: "A matrix is a list of rows, with entries that are cyclotomics (rationals included), finite field elements or floats. " +
		"Vectors are rows, and matrices act on the right. The operators `+`, `-`, `*`, `/` and `^` work on both.",
	Functions: slices.Concat(solving, building, inspecting, displaying, arrayPrinting),
	Matrices:  &interp.MatrixArithmetic{Inverse: inverse, Product: product},
	Unsupported: declare.Advice(map[string]string{
		"CharacteristicPolynomial": "there are no polynomials; DeterminantMat(x * m^0 - m) gives the value at x",
		"MinimalPolynomial":        "there are no polynomials; NullspaceMat of the flattened powers gives the relations",
		"Eigenvalues Eigenvectors Eigenspaces GeneralisedEigenvalues JordanDecomposition":                               "NullspaceMat(m - x * m^0) is the eigenspace for x; for a character, see EigenvaluesChar",
		"VectorSpace Subspace Subspaces Basis BasisVectors CanonicalBasis Coefficients FullRowSpace SumIntersectionMat": "there are no vector spaces; BaseMat, RankMat and SolutionMat work on lists of vectors",
		"BlockMatrix":                  "use DirectSumMat, KroneckerProduct, or m{rows}{columns} := block",
		"ExteriorPower SymmetricPower": "see KroneckerProduct, and for characters SymmetricParts and AntiSymmetricParts",
		"Permanent":                    "sum over SymmetricGroup(n) the products of the entries m[i, i^g]",
		"HermiteNormalFormIntegerMat NullspaceIntMat SolutionIntMat BaseIntMat LLLReducedBasis LLLReducedGramMat": "over the integers there is only SmithNormalFormIntegerMat; NullspaceMat and SolutionMat work over the rationals",
		"Matrix Vector NewMatrix ZeroMatrix IdentityMatrix Unpack":                                                "vectors and matrices are plain lists; see IdentityMat and NullMat",
	}),
}

type (
	call  = declare.Call
	value = interp.Value
)

// matrixArgument returns an argument that must be a list of rows of one length.
func matrixArgument(c *call, i int) grid {
	g, ok := asGrid(c.Thread, c.Args[i])
	if ok {
		return g
	}
	rows := rowsArgument(c, i)
	for k, row := range rows {
		if row.Len() != rows.cols() {
			c.Errorf("the rows of %s must have one length, but row 1 has length %d and row %d has length %d", c.ArgName(i), rows.cols(), k+1, row.Len())
		}
	}
	c.Errorf("%s must have at least one row and one column", c.ArgName(i))
	return nil
}

// rowsArgument returns an argument that must be a list of lists, of any lengths.
func rowsArgument(c *call, i int) grid {
	declare.Arg[interp.Sequence](c, i, "a matrix")
	var rows grid
	for k, item := range c.Items(i) {
		c.Poll()
		row, ok := item.(interp.Sequence)
		if !ok {
			c.Errorf("%s must be a matrix, but its row %d is %s", c.ArgName(i), k+1, interp.Describe(item))
		}
		rows = append(rows, row)
	}
	return rows
}

func squareArgument(c *call, i int) grid {
	g := matrixArgument(c, i)
	if len(g) != g.cols() {
		c.Errorf("%s must be square, not %d x %d", c.ArgName(i), len(g), g.cols())
	}
	return g
}

func (g grid) at(t *interp.Thread, i, j int) value { return interp.Entry(t, g[i], j+1) }

// onRows is a When for a list whose first entry is a list.
func onRows(args []value) bool {
	list, ok := args[0].(*interp.List)
	if !ok || list.Len() == 0 {
		return false
	}
	// The entries of a computed list need a thread, so such a list is taken on trust.
	return list.Source() != nil || declare.Is[interp.Sequence](list.At(nil, 0))
}

// tabulate returns the mutable matrix with the given entries.
func tabulate(c *call, rows, cols int, entry func(i, j int) value) *interp.List {
	c.Reserve(fmt.Sprintf("a matrix of %d x %d entries", rows, cols), float64(rows)*(16*float64(cols)+100))
	items := make([]value, rows)
	for i := range items {
		row := make([]value, cols)
		for j := range row {
			c.Poll()
			row[j] = entry(i, j)
		}
		items[i] = interp.NewList(row)
	}
	return interp.NewList(items)
}
