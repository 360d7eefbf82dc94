package partitions

import (
	"slices"

	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/display"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
	"github.com/burnside-kernel/burnside/kernel/internal/library/view"
)

var diagrams = []declare.Function{
	{
		Signature: "AssociatedPartition(lambda)",
		Help:      "The conjugate partition, whose diagram is the transpose of that of `lambda`.",
		Example:   "AssociatedPartition([4, 2, 1])", Output: "[ 3, 2, 1, 1 ]",
		Run: func(c *call) value { return Value(Arg(c, 0).Conjugate()) },
	},
	{
		Signature: "SignPartition(mu)",
		Help:      "The sign of a permutation with cycle type `mu`.",
		Example:   "SignPartition([4, 3, 1])", Output: "-1",
		Run: func(c *call) value { return interp.Int(Arg(c, 0).Sign()) },
	},
	{
		Signature: "PowerPartition(mu, k)",
		Help:      "The cycle type of the `k`-th power of a permutation with cycle type `mu`.",
		Example:   "PowerPartition([6, 4, 1], 2)", Output: "[ 3, 3, 2, 2, 1 ]",
		Run: func(c *call) value { return Value(Arg(c, 0).Power(c.Int(1))) },
	},
	{
		Signature: "BetaSet(lambda)",
		Help:      "The hook lengths of the first column, in increasing order: the positions of the beads on an abacus.",
		Example:   "BetaSet([4, 2, 1])", Output: "[ 1, 3, 6 ]",
		Run: func(c *call) value {
			p := Arg(c, 0)
			beads := p.BetaSet(len(p))
			slices.Reverse(beads)
			return interp.Ints(beads)
		},
	},
	{
		Signature: "HookLengths(lambda)",
		Help:      "The hook length of each box of the diagram, row by row.",
		Example:   "HookLengths([3, 2])", Output: "[ [ 4, 3, 1 ], [ 2, 1 ] ]", Own: true,
		Run: func(c *call) value { return interp.Map(Arg(c, 0).HookLengths(), interp.Ints[int]) },
	},
	{
		Signature: "PartitionDegree(lambda)",
		Help:      "The degree of the character of the symmetric group that `lambda` labels, which is its number of standard tableaux.",
		Example:   "PartitionDegree([3, 2])", Output: "5", Own: true,
		Run: func(c *call) value { return interp.FromBig(interp.Detach(c.Thread, Arg(c, 0).Degree)) },
	},
	{
		Signature: "PartitionCentralizerOrder(mu)",
		Help:      "The order of the centralizer in the symmetric group of a permutation with cycle type `mu`.",
		Example:   "PartitionCentralizerOrder([2, 2, 1])", Output: "8", Own: true,
		Run: func(c *call) value { return interp.FromBig(interp.Detach(c.Thread, Arg(c, 0).CentralizerOrder)) },
	},
	{
		Signature: "PartitionCore(lambda, k)",
		Help:      "The `k`-core: what is left of `lambda` when no more rim hooks of length `k` can be removed.",
		Example:   "PartitionCore([5, 3, 1], 2)", Output: "[ 1 ]", Own: true,
		Run: func(c *call) value { return Value(Arg(c, 0).Core(c.IntIn(1, 1, MaxSize))) },
	},
	{
		Signature: "PartitionQuotient(lambda, k)",
		Help:      "The `k`-quotient: the partitions on the runners of an abacus whose number of beads is a multiple of `k`.",
		Example:   "PartitionQuotient([2, 2], 2)", Output: "[ [ 1 ], [ 1 ] ]", Own: true,
		Run: func(c *call) value {
			lambda, k := Arg(c, 0), c.IntIn(1, 1, MaxSize)
			quotient := interp.Compute(c.Thread, k, func() []partition.Partition { return lambda.Quotient(k) })
			return interp.Tabulate(c.Thread, c.Name, k, func(i int) value { return Value(quotient[i]) })
		},
	},
	{
		Signature: "Dominates(lambda, mu)",
		Help:      "Whether each sum of the first parts of `lambda` is at least the same sum for `mu`.",
		Example:   "Dominates([3, 1], [2, 2])", Output: "true", Own: true,
		Run: func(c *call) value { return interp.FromBool(Arg(c, 0).Dominates(Arg(c, 1))) },
	},
	{
		Signature: "YoungDiagram(lambda)",
		Help:      "The diagram of a partition, which displays as rows of boxes.",
		Example:   "YoungDiagram([4, 2, 1])", Output: "YoungDiagram( [ 4, 2, 1 ] )", Own: true,
		Run: youngDiagram,
	},
}

// A diagram is a partition that displays as boxes.
type diagram struct{ shape partition.Partition }

func youngDiagram(c *call) value { return &diagram{Arg(c, 0)} }

func (*diagram) Kind() string { return "a Young diagram" }

func (d *diagram) Print(p *interp.Printer) {
	p.Text("YoungDiagram( ")
	p.Value(Value(d.shape))
	p.Text(" )")
}

func (d *diagram) Equal(_ *interp.Thread, other value) bool {
	e, ok := other.(*diagram)
	return ok && d.shape.Equal(e.shape)
}

func (d *diagram) Recipe(*interp.Thread) (string, []value) {
	return "YoungDiagram", []value{Value(d.shape)}
}

// Formula draws the boxes, or names the partition if they would not fit a page.
func (d *diagram) Formula(v *view.Viewer) display.Formula {
	const longestSide = 60
	if len(d.shape) > longestSide || len(d.shape) > 0 && d.shape[0] > longestSide {
		return display.Code(interp.Brief(v.Thread, d))
	}
	return display.YoungDiagram(d.shape)
}

// Present keeps the boxes in the text form too.
func (d *diagram) Present(v *view.Viewer) display.Node { return d.Formula(v) }
