// Package doubles holds the cell functions for the Frobenius-Schur indicators of Drinfeld doubles.
package doubles

import (
	"math/big"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/double"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/characters"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
	"github.com/burnside-kernel/burnside/kernel/internal/library/groups"
	"github.com/burnside-kernel/burnside/kernel/internal/library/numbers"
	"github.com/burnside-kernel/burnside/kernel/internal/library/plots"
	"github.com/burnside-kernel/burnside/kernel/internal/library/view"
)

type (
	call  = declare.Call
	value = interp.Value
)

const twoClasses = `class  characters  dimension  multiplicity  nu_3
------------------------------------------------
(2,1)  1, 2                3             2     0
(3)    1..3                2             3     1`

// Topic declares the functions.
var Topic = declare.Topic{
	Name: "Drinfeld doubles",
	Intro: "A simple module of the double D(G) is a class of G, with representative g, and an irreducible character of the centralizer of g. " +
		"Its m-th Frobenius-Schur indicator is a real algebraic integer, for any integer m. Where a function takes indicators `r`, " +
		"they are a result of `DoubleIndicators` or `DoubleIndicatorsOfClass`, or a list of classes, such as `r{[2, 5]}` or what `ParList` returns.",
	Rebuilders: rebuilders,
	Functions: []declare.Function{
		{
			Signature: "DoubleIndicators(G [, ms])",
			Help: "The indicators of all simple modules of D(G). Entry `[i][j][k]` is for class `i` of `ConjugacyClasses(G)`, character `j` of " +
				"`Irr(Centralizer(G, g))` for its representative g, and `ms[k]`. By default `ms` lists the divisors of the exponent. " +
				"From S_16 on, the classes of a symmetric group are computed as they are asked for.",
			Example: "DoubleIndicators(SymmetricGroup(3), [2, 3])[2]", Output: "[ [ 1, 0 ], [ 1, 0 ] ]", Own: true,
			Run: func(c *call) value {
				g := groups.Arg(c, 0)
				r, err := double.Indicators(c.Context(), g.Perms(c.Thread), msArg(c, 1))
				c.Check(err)
				return interp.NewView(&classList{r, g})
			},
		},
		{
			Signature: "DoubleIndicatorsOfClass(G, g [, ms])",
			Help: "The indicators of the modules of one class, in the order of `Irr(Centralizer(G, g))`. " +
				"It computes only the character tables that this class needs.",
			Example: "DoubleIndicatorsOfClass(SymmetricGroup(3), (1,2), [2, 6])", Output: "[ [ 1, 3 ], [ 1, 3 ] ]", Own: true,
			Run: func(c *call) value {
				g, x := elementArgs(c)
				b, err := double.OfClass(c.Context(), g.Perms(c.Thread), x, msArg(c, 2))
				c.Check(err)
				return interp.NewView(moduleList{b})
			},
		},
		{
			Signature: "IndicatorSummary(r)",
			Help: "For each m, a record of the `count` and the `sum` of the indicators, the numbers of `zeros`, `negative` and `irrational` ones, " +
				"and the `max`. Irrational values are compared as real numbers. For a large symmetric group the indicators are streamed, not stored.",
			Example: "IndicatorSummary(DoubleIndicators(SymmetricGroup(6), [3]))[1]",
			Output:  "rec( count := 92, irrational := 0, m := 3, max := 4, negative := 0, sum := 81, zeros := 54 )", Own: true,
			Run: summarize,
		},
		{
			Signature: "IndicatorTable(r)",
			Help: "The table that a result shows as, also for a list of classes. It has a row for each class and each distinct sequence of " +
				"indicators in it, with the positions of the characters, the dimensions of their modules, and their number.",
			Example: "IndicatorTable(DoubleIndicators(SymmetricGroup(3), [3]){[2, 3]})",
			Output:  twoClasses, Own: true,
			Run: table,
		},
		{
			Signature: "Display(r)",
			Help:      "Shows indicators as `IndicatorTable` does, with ten times the room.",
			Example:   "Display(DoubleIndicators(SymmetricGroup(3), [3]){[2, 3]});",
			Output:    twoClasses, Own: true,
			When: func(args []value) bool { return holdsIndicators(args[0]) },
			Run: func(c *call) value {
				view.Show(c.Thread, view.Enlarged(c.Thread, table(c)))
				return nil
			},
		},
		{
			Signature: "IndicatorSequences(r)",
			Help: "The rows of `IndicatorTable(r)`: a record for each class and each distinct list of `indicators` in it, with the `class` " +
				"(its position in `r`), its `name`, the positions of the `characters`, the `dimensions` of their modules, and the `multiplicity`.",
			Example: "List(IndicatorSequences(DoubleIndicators(SymmetricGroup(3))), s -> s.multiplicity)", Output: "[ 1, 1, 1, 2, 3 ]", Own: true,
			Run: sequences,
		},
		{
			Signature: "PlotIndicators(r [, m])",
			Help: "A histogram of the indicators for one m, or for all. When they span several orders of magnitude its bins are even on " +
				"a log scale on each side of zero, which has a bin of its own. The options are those of `Histogram`. " +
				"For a streamed result, values are cut to ten binary digits before they are counted.",
			Example: "Sum(PlotIndicators(DoubleIndicators(SymmetricGroup(6)), 6).bins, b -> b.count)", Output: "92", Own: true,
			Options: plots.Options("bins"),
			Run:     plotIndicators,
		},
		{
			Signature: "DoubleGamma(G, z, m)",
			Help:      "Schauenburg's gamma: the class function of `Centralizer(G, z)` whose value on g is the number of x with x^m = (g x)^m = z.",
			Example:   "ValuesOfClassFunction(DoubleGamma(SymmetricGroup(3), (), 2))", Output: "[ 4, 2, 3 ]", Own: true,
			Run: func(c *call) value {
				g, z := elementArgs(c)
				m, centralizer := c.Big(2), g.Centralizer(c.Thread, z)
				gamma, err := double.Gamma(c.Context(), centralizer.Perms(c.Thread), z, m)
				c.Check(err)
				return characters.OfGroup(c.Thread, centralizer).NewFunction(characters.AnyFunction, gamma)
			},
		},
		{
			Signature: "DoubleBeta(G, z, m)",
			Help:      "Schauenburg's beta: the coefficient in `DoubleGamma(G, z, m)` of each character of `Irr(Centralizer(G, z))`.",
			Example:   "DoubleBeta(SymmetricGroup(3), (), 2)", Output: "[ 2/3, 1/3, 8/3 ]", Own: true,
			Run: func(c *call) value {
				g, z := elementArgs(c)
				m := c.Big(2)
				beta, err := double.Beta(c.Context(), g.Centralizer(c.Thread, z).Perms(c.Thread), z, m)
				c.Check(err)
				return numberList(beta)
			},
		},
		{
			Signature: "IsFSZ(G [, m])",
			Help:      "Whether all indicators of D(G) are integers, or all the m-th ones. It computes no indicator, and few character tables.",
			Example:   "IsFSZ(MathieuGroup(11))", Output: "true", Own: true,
			Run: func(c *call) value { return interp.FromBool(witness(c) == nil) },
		},
		{
			Signature: "FSZWitness(G [, m])",
			Help: "`fail` if `IsFSZ` holds, and otherwise a record with an element `z`, a number `m`, and `beta`, which is " +
				"`DoubleBeta(G, z, m)` and has an irrational entry.",
			Example: "FSZWitness(AlternatingGroup(5), 5)", Output: "fail", Own: true,
			Run: func(c *call) value {
				w := witness(c)
				if w == nil {
					return interp.Fail
				}
				return interp.RecordOf([]string{"z", "m", "beta"}, []value{groups.Arg(c, 0).Element(c.Thread, w.Z), interp.FromBig(w.M), numberList(w.Beta)})
			},
		},
	},
}

// elementArgs returns the first two arguments, a group and an element of it.
func elementArgs(c *call) (*groups.Group, perm.Perm) {
	g := groups.Arg(c, 0)
	x, member := g.Find(c.Thread, c.Args[1])
	if !member {
		c.Errorf("%s must be an element of G, which %s is not", c.ArgName(1), interp.Brief(c.Thread, c.Args[1]))
	}
	return g, x
}

// msArg returns a list of integers, by default the divisors of the exponent of the first argument.
func msArg(c *call, i int) []*big.Int {
	if !c.Has(i) {
		ms, err := double.Divisors(c.Context(), groups.Arg(c, 0).Perms(c.Thread))
		c.Check(err)
		return ms
	}
	c.Reserve("the list of m", 200*float64(c.Sequence(i).Len()))
	var ms []*big.Int
	for _, item := range c.Items(i) {
		c.Poll()
		ms = append(ms, c.Part("each m", item).Big(0))
	}
	return ms
}

func numberList(values []cyclotomic.Number) *interp.List {
	return interp.Map(values, numbers.FromCyclotomic)
}

func witness(c *call) *double.Witness {
	g := groups.Arg(c, 0)
	var m *big.Int
	if c.Has(1) {
		m = c.Big(1)
	}
	w, err := double.FindWitness(c.Context(), g.Perms(c.Thread), m)
	c.Check(err)
	return w
}

func summarize(c *call) value {
	r := resultArg(c, 0)
	summaries, err := r.Summaries(c.Context())
	c.Check(err)
	records := interp.MakeItems(c.Thread, len(summaries))
	for k, s := range summaries {
		c.Poll()
		records[k] = interp.RecordOf([]string{"m", "count", "sum", "zeros", "negative", "irrational", "max"}, []value{
			interp.FromBig(r.Ms()[k]), interp.Int(s.Count), numbers.FromCyclotomic(s.Sum),
			interp.Int(s.Zeros), interp.Int(s.Negative), interp.Int(s.Irrational), numbers.FromCyclotomic(s.Max),
		})
	}
	return interp.NewList(records)
}

func sequences(c *call) value {
	r := resultArg(c, 0)
	var records []value
	for i := range r.Len() {
		b := interp.Must(r.Block(c.Context(), i))
		for _, modules := range interp.Must(b.Sequences(c.Context())) {
			c.Poll()
			records = interp.Push(c.Thread, records, interp.RecordOf(
				[]string{"class", "name", "characters", "dimensions", "indicators", "multiplicity"}, []value{
					interp.Int(i + 1), interp.NewString(b.Name), interp.Positions(modules), numberList(dimensions(b, modules)),
					moduleList{b}.At(c.Thread, modules[0]), interp.Int(len(modules)),
				}))
		}
	}
	return interp.NewList(records)
}

func dimensions(b *double.Block, modules []int) []cyclotomic.Number {
	list := make([]cyclotomic.Number, len(modules))
	for i, module := range modules {
		list[i] = b.Dimension(module)
	}
	return list
}
