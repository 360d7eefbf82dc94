package characters

import (
	"slices"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/symmetric"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
	"github.com/burnside-kernel/burnside/kernel/internal/library/partitions"
)

var tableFunctions = []declare.Function{
	{
		Signature: "Irr(t [, characteristic])",
		Help:      "The irreducible characters of a table or a group. The characteristic can only be 0.",
		Example:   "List(Irr(" + s3 + "), ValuesOfClassFunction)", Output: "[ [ 1, -1, 1 ], [ 2, 0, -1 ], [ 1, 1, 1 ] ]",
		Run: func(c *call) value {
			if c.Has(1) && c.Int(1) != 0 {
				c.Errorf(noBrauerTables)
			}
			return TableArg(c, 0).Irr(c.Thread)
		},
	},
	{
		Signature: "LinearCharacters(t)",
		Help:      "The irreducible characters of degree 1.",
		Example:   "Length(LinearCharacters(" + a4 + "))", Output: "3",
		Run: func(c *call) value {
			t := TableArg(c, 0)
			return interp.Freeze(interp.Map(must(t.table.LinearCharacters(c.Context()))(c), t.irreducible))
		},
	},
	{
		Signature: "CharacterDegrees(t [, characteristic])",
		Help:      "The pairs `[ degree, count ]` for the irreducible characters, by increasing degree. The characteristic can only be 0.",
		Example:   "CharacterDegrees(" + s4 + ")", Output: "[ [ 1, 2 ], [ 2, 1 ], [ 3, 2 ] ]",
		Run: func(c *call) value {
			if c.Has(1) && c.Int(1) != 0 {
				c.Errorf(noBrauerTables)
			}
			return interp.Freeze(c.Invoke("Collected", numberList(must(TableArg(c, 0).table.Column(c.Context(), 0))(c))))
		},
	},
	{
		Signature: "SymmetricCharacterValue(lambda, mu)",
		Help: "The value of the character `lambda` of a symmetric group on the class with cycle type `mu`, with no table. " +
			"It is quick in degrees of several hundred, unless `lambda` is wide and tall and `mu` has many cycles of each of several lengths.",
		Example: "SymmetricCharacterValue([198, 2], ListWithIdenticalEntries(100, 2))", Output: "100", Own: true,
		Run: func(c *call) value {
			return interp.FromBig(must(symmetric.Value(c.Context(), partitions.Arg(c, 0), partitions.Arg(c, 1)))(c))
		},
	},
	{
		Signature: "CharacterTableStatistics(t)",
		Help: "How many `entries` a table has, and how many are `zeros`, `positive` or `negative` integers, `irrational`, and `even` integers, zero included. " +
			"The table of a symmetric group is streamed and never stored.",
		Example: "CharacterTableStatistics(" + s4 + ")", Own: true,
		Output: "rec( entries := 25, even := 6, irrational := 0, negative := 7, positive := 14, zeros := 4 )",
		Run: func(c *call) value {
			s := must(TableArg(c, 0).table.Statistics(c.Context()))(c)
			counts := interp.Ints([]int64{s.Entries, s.Zeros, s.Positive, s.Negative, s.Irrational, s.Even})
			return interp.RecordOf([]string{"entries", "zeros", "positive", "negative", "irrational", "even"}, interp.CopyItems(c.Thread, counts))
		},
	},
	{
		Signature: "Indicator(t, [characters, ] n)",
		Help:      "The `n`-th Frobenius-Schur indicator, the mean of `chi(g^n)`, of each irreducible character or of each one given.",
		Example:   "Indicator(" + a4 + ", 2)", Output: "[ 1, 1, 0, 0 ]",
		Run: func(c *call) value {
			t, n := TableArg(c, 0), c.Positive(len(c.Args)-1)
			if !c.Has(2) {
				return numberList(must(t.table.Indicators(c.Context(), n))(c))
			}
			var rows [][]number
			for _, f := range t.functionsArg(c, 1) {
				rows = append(rows, f.Values(c.Thread))
			}
			return numberList(must(t.table.IndicatorsOf(c.Context(), rows, n))(c))
		},
	},
	{
		Signature: "ClassMultiplicationCoefficient(t, i, j, k)",
		Help:      "The number of ways to write one element of class `k` as a product of elements of the classes `i` and `j`.",
		Example:   "ClassMultiplicationCoefficient(" + s4 + ", 2, 2, 4)", Output: "3",
		Run: func(c *call) value {
			t := TableArg(c, 0)
			return t.coefficient(c, t.classArg(c, 1), t.classArg(c, 2), t.classArg(c, 3))
		},
	},
	{
		Signature: "MatClassMultCoeffsCharTable(t, i)",
		Help:      "The matrix whose entry `[j][k]` is `ClassMultiplicationCoefficient(t, i, j, k)`.",
		Example:   "MatClassMultCoeffsCharTable(" + s3 + ", 2)", Output: "[ [ 0, 1, 0 ], [ 3, 0, 3 ], [ 0, 2, 0 ] ]",
		Run: func(c *call) value {
			t := TableArg(c, 0)
			i, n := t.classArg(c, 1), t.table.Len()
			return matrixOf(c, n, func(int) int { return n }, func(j, k int) value { return t.coefficient(c, i, j, k) })
		},
	},
	{
		Signature: "ClassStructureCharTable(t, classes)",
		Help:      "The number of tuples, with one element from each of the classes at the given positions, whose product is the identity.",
		Example:   "ClassStructureCharTable(" + s4 + ", [2, 2, 4])", Output: "24",
		Run: func(c *call) value {
			t := TableArg(c, 0)
			classes := t.classesArg(c, 1)
			if len(classes) == 0 {
				c.Errorf("classes must not be empty")
			}
			return box(must(t.table.ClassStructure(c.Context(), classes...))(c))
		},
	},
	{
		Signature: "PrimeBlocks(t, p)",
		Help: "The `p`-blocks, as a record: the `block` and `height` of each irreducible character, the `defect` of each block, " +
			"and the `centralcharacter` of each block on the `relevant` classes.",
		Example: `PrimeBlocks(CharacterTable("Symmetric", 5), 2).block`, Output: "[ 1, 2, 1, 1, 1, 2, 1 ]",
		Run: primeBlocks,
	},
}

func (t *Table) coefficient(c *call, i, j, k int) value {
	return box(must(t.table.ClassMultiplicationCoefficient(c.Context(), i, j, k))(c))
}

// classesArg returns, counted from 0, an argument that must list positions of classes.
func (t *Table) classesArg(c *call, i int) []int {
	classes := c.Ints(i)
	for k, position := range classes {
		classes[k] = t.classArg(c.Part("each of "+c.ArgName(i), interp.Int(position)), 0)
	}
	return classes
}

// matrixOf returns rows of the given lengths, of which the last is the longest.
func matrixOf(c *call, rows int, length func(i int) int, at func(i, j int) value) value {
	c.Reserve("this matrix", interp.ValueBytes*float64(rows)*float64(length(rows-1)))
	progress := c.Track(c.Name, rows)
	matrix := make([]value, rows)
	for i := range matrix {
		row := make([]value, length(i))
		for j := range row {
			c.Poll()
			row[j] = at(i, j)
		}
		matrix[i] = interp.NewList(row)
		progress.Step()
	}
	progress.Finish()
	return interp.NewList(matrix)
}

func primeBlocks(c *call) value {
	t, p := TableArg(c, 0), c.Positive(1)
	type key struct{ prime int }
	return keep(t, key{p}, func() value {
		blocks := must(t.table.PrimeBlocks(c.Context(), p))(c)
		length := 0
		if len(blocks.Relevant) > 0 {
			length = slices.Max(blocks.Relevant) + 1
		}
		central := interp.Map(blocks.First, func(i int) value {
			chi := t.irreducible(i)
			return interp.Lazy(length, func(thread *interp.Thread, j int) value {
				if _, relevant := slices.BinarySearch(blocks.Relevant, j); !relevant {
					return nil
				}
				return box(chi.number(thread, j).Mul(cyclotomic.FromBig(t.table.ClassSize(j))).Div(chi.number(thread, 0)))
			})
		})
		return interp.Freeze(interp.NewRecord().
			Set("block", interp.Positions(blocks.Block)).
			Set("defect", interp.Ints(blocks.Defect)).
			Set("height", interp.Ints(blocks.Height)).
			Set("relevant", interp.Positions(blocks.Relevant)).
			Set("centralcharacter", central))
	})
}
