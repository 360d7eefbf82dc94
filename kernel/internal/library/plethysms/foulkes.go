package plethysms

import (
	"context"

	"github.com/burnside-kernel/burnside/algebra/foulkes"
	"github.com/burnside-kernel/burnside/algebra/linear"
	"github.com/burnside-kernel/burnside/algebra/plethysm"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var conjecture = []declare.Function{
	{
		Signature: "FoulkesCheck(m, n)",
		Help: "Whether h_n[h_m] is contained in h_m[h_n], for `m >= n`. The record has `holds`; `compared`, the number of " +
			"partitions of `m * n` with at most `n` rows, outside which h_n[h_m] has no terms; `multiplicities`, the sorted " +
			"list of `[nu, in h_n[h_m], in h_m[h_n]]` for all of those; `counterexamples`, the triples in which the first " +
			"multiplicity is greater; `equal`, the number in which they agree; `largest`, the greatest multiplicity; `m` and `n`.",
		Example: "r := FoulkesCheck(3, 2);; [r.holds, r.compared, r.multiplicities[2]]", Output: "[ true, 4, [ [ 4, 2 ], 1, 1 ] ]", Own: true,
		Run: checkFoulkes,
	},
	{
		Signature: "FoulkesHoweMatrix(m, n)",
		Help: "The matrix of the Black-List map, from the set partitions with `n` blocks of size `m` to those with `m` blocks of size `n`. " +
			"The entry for the types A in `SchurBasis(m, n)` and B in `FoulkesHoweColumns(m, n)` is the number of set partitions of type B " +
			"that are transversal to one of type A. The left nullspace is zero exactly when the map is injective. " +
			"For `m = n` the matrix M of Müller and Neunhöffer is its transpose. Its rows are immutable.",
		Example: "FoulkesHoweMatrix(2, 2)", Output: "[ [ 0, 2 ], [ 1, 1 ] ]", Own: true,
		Run: func(c *call) value {
			matrix, err := foulkes.HoweMatrix(c.Context(), c.Positive(0), c.Positive(1))
			c.Check(err)
			return interp.NewView(&compactMatrix{matrix})
		},
	},
	{
		Signature: "SchurBasis(m, n)",
		Help: "The double cosets of S_m wr S_n that label the rows of `FoulkesHoweMatrix(m, n)`, as intersection matrices. " +
			"They are `n` x `n` with line sums `m`, each the greatest under permutations of rows and of columns, in descending order.",
		Example: "SchurBasis(3, 2)", Output: "[ [ [ 3, 0 ], [ 0, 3 ] ], [ [ 2, 1 ], [ 1, 2 ] ] ]", Own: true,
		Run: listOfTypes(foulkes.SchurBasis, intersectionMatrix),
	},
	{
		Signature: "SchurBasisOrbitLengths(m, n)",
		Help:      "The number of set partitions of each type in `SchurBasis(m, n)`.",
		Example:   "SchurBasisOrbitLengths(3, 3)", Output: "[ 1, 27, 162, 54, 36 ]", Own: true,
		Run: listOfTypes(foulkes.SchurBasis, func(t foulkes.Type) value { return interp.FromBig(t.Length) }),
	},
	{
		Signature: "FoulkesHoweColumns(m, n)",
		Help:      "The double cosets that label the columns of `FoulkesHoweMatrix(m, n)`, as `m` x `n` matrices with row sums `n` and column sums `m`.",
		Example:   "FoulkesHoweColumns(3, 2)", Output: "[ [ [ 2, 0 ], [ 1, 1 ], [ 0, 2 ] ], [ [ 1, 1 ], [ 1, 1 ], [ 1, 1 ] ] ]", Own: true,
		Run: listOfTypes(foulkes.TargetBasis, intersectionMatrix),
	},
	{
		Signature: "FoulkesCounts(m, n)",
		Help: "The sizes of the action on the set partitions with `n` blocks of size `m`. The record has the numbers of `points`; " +
			"of `tuples`, whose blocks are numbered; of `transversals` to one point; of `minimalTuples`, which are least under both " +
			"S_n and U = S_m^n; of `uOrbits` and `hOrbits`, the orbits of U and of H = S_m wr S_n; and of `columns` in `FoulkesHoweMatrix(m, n)`.",
		Example: "r := FoulkesCounts(5, 5);; [r.points, r.uOrbits, r.hOrbits]", Output: "[ 5194672859376, 190131, 1856 ]", Own: true,
		Run: func(c *call) value {
			counts, err := foulkes.Count(c.Context(), c.Positive(0), c.Positive(1))
			c.Check(err)
			return interp.NewRecord().
				Set("tuples", interp.FromBig(counts.Tuples)).
				Set("points", interp.FromBig(counts.Points)).
				Set("transversals", interp.FromBig(counts.Transversals)).
				Set("minimalTuples", interp.FromBig(counts.MinimalTuples)).
				Set("uOrbits", interp.FromBig(counts.UOrbits)).
				Set("hOrbits", interp.FromBig(counts.HOrbits)).
				Set("columns", interp.FromBig(counts.TargetOrbits))
		},
	},
}

func checkFoulkes(c *call) value {
	m, n := c.Positive(0), c.Positive(1)
	comparison, err := plethysm.CheckFoulkes(c.Context(), m, n)
	c.Check(err)
	triples := &comparedTriples{comparison, m, n}
	return interp.NewRecord().
		Set("m", interp.Int(m)).
		Set("n", interp.Int(n)).
		Set("holds", interp.FromBool(len(comparison.Counterexamples) == 0)).
		Set("compared", interp.Int(comparison.Len())).
		Set("counterexamples", interp.Map(comparison.Counterexamples, func(i int) value { return triples.At(c.Thread, i) })).
		Set("equal", interp.Int(comparison.Equal)).
		Set("largest", interp.FromBig(comparison.Largest)).
		Set("multiplicities", interp.NewView(triples))
}

// comparedTriples supplies each shape of a comparison with its two multiplicities.
type comparedTriples struct {
	comparison *plethysm.Comparison
	m, n       int
}

func (s *comparedTriples) Len() int { return s.comparison.Len() }

func (s *comparedTriples) At(_ *interp.Thread, i int) value {
	nu, smaller, larger := s.comparison.At(i)
	return interp.Freeze(interp.ListOf(interp.Ints(nu), interp.FromBig(smaller), interp.FromBig(larger)))
}

func intersectionMatrix(t foulkes.Type) value { return interp.Map(t.Matrix, interp.Ints[int]) }

func listOfTypes(list func(ctx context.Context, m, n int) ([]foulkes.Type, error), convert func(foulkes.Type) value) func(*call) value {
	return func(c *call) value {
		types, err := list(c.Context(), c.Positive(0), c.Positive(1))
		c.Check(err)
		return interp.Map(types, func(t foulkes.Type) value {
			c.Poll()
			return convert(t)
		})
	}
}

// A compactMatrix supplies the rows of a matrix whose entries are not held as values.
type compactMatrix struct{ matrix *linear.RationalMatrix }

// RationalMatrix lets the matrix functions take the entries as they are.
func (m *compactMatrix) RationalMatrix() *linear.RationalMatrix { return m.matrix }

func (m *compactMatrix) Len() int {
	rows, _ := m.matrix.Dims()
	return rows
}

func (m *compactMatrix) At(_ *interp.Thread, i int) value {
	_, columns := m.matrix.Dims()
	return interp.Lazy(columns, func(_ *interp.Thread, j int) value {
		if entry, ok := m.matrix.Int64(i, j); ok {
			return interp.Int(entry)
		}
		return interp.FromRat(m.matrix.At(i, j))
	})
}
