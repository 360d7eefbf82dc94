package plethysms

import (
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/partitions"
)

// terms is a sum of Schur functions, in the order of their shapes.
type terms interface {
	Len() int
	Shape(i int) partition.Partition
	Multiplicity(i int) *big.Int
}

// An expansion supplies the pairs of a list, and shows them as a sum.
type expansion struct{ terms }

func newExpansion(sum terms) *interp.List { return interp.NewView(&expansion{sum}) }

func (e *expansion) At(_ *interp.Thread, i int) value {
	return interp.Freeze(interp.ListOf(interp.Ints(e.Shape(i)), interp.FromBig(e.Multiplicity(i))))
}

type term struct {
	shape        partition.Partition
	multiplicity *big.Int
}

type termList []term

func (l termList) Len() int                        { return len(l) }
func (l termList) Shape(i int) partition.Partition { return l[i].shape }
func (l termList) Multiplicity(i int) *big.Int     { return l[i].multiplicity }

// collectTerms adds up the pairs in the first argument.
func collectTerms(c *call) termList {
	var given, sum termList
	for _, item := range c.Items(0) {
		c.Poll()
		pair := c.Part("each term", item).Items(0)
		if len(pair) != 2 {
			c.Errorf("each term must be a pair [nu, multiplicity], not %s", interp.Brief(c.Thread, item))
		}
		given = append(given, term{partitions.Arg(c.Part("nu", pair[0]), 0), c.Part("a multiplicity", pair[1]).Big(0)})
	}
	interp.SortFunc(c.Thread, given, func(a, b term) bool { return a.shape.Compare(b.shape) < 0 })
	for _, next := range given {
		if last := len(sum) - 1; last >= 0 && sum[last].shape.Equal(next.shape) {
			sum[last].multiplicity = new(big.Int).Add(sum[last].multiplicity, next.multiplicity)
		} else {
			sum = append(sum, next)
		}
	}
	return slices.DeleteFunc(sum, func(t term) bool { return t.multiplicity.Sign() == 0 })
}
