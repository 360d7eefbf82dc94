// Package partitions is the library topic of partitions of integers and of sets.
package partitions

import (
	"math"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

type (
	call  = declare.Call
	value = interp.Value
)

// Topic declares the functions on partitions.
var Topic = declare.Topic{
	Name: "Partitions",
	Intro: "A partition is a list of positive integers in descending order. " +
		"Lists of partitions are in lexicographic order, which is also that of the classes and characters of a symmetric group.",
	Functions:  slices.Concat(enumerations, compositions, diagrams),
	Rebuilders: map[string]func(c *call) value{"YoungDiagram": youngDiagram},
}

// MaxSize limits the sum of a partition that is given as an argument.
const MaxSize = 1_000_000

// Arg returns an argument that must be a partition.
func Arg(c *declare.Call, i int) partition.Partition {
	if _, ok := c.Args[i].(interp.Sequence); !ok {
		c.Reject(i, "a partition, such as [ 3, 1, 1 ]")
	}
	p, size := partition.Partition(c.Ints(i)), 0
	if !p.IsValid() {
		c.Errorf("%s must be a partition, with positive parts in descending order, not %s", c.ArgName(i), interp.Brief(c.Thread, c.Args[i]))
	}
	for _, part := range p {
		if size += min(part, MaxSize+1); size > MaxSize {
			c.Errorf("%s is a partition of more than the limit of %d", c.ArgName(i), MaxSize)
		}
	}
	return p
}

// Value returns a copy of a partition as a mutable list.
func Value(p partition.Partition) *interp.List {
	if len(p) == 0 || slices.Max(p) > math.MaxUint8 {
		return interp.Ints(p)
	}
	parts := make(smallParts, len(p))
	for i, part := range p {
		parts[i] = uint8(part)
	}
	return interp.NewView(parts)
}

// smallParts holds a partition in a byte for each part.
type smallParts []uint8

func (p smallParts) Len() int                         { return len(p) }
func (p smallParts) At(_ *interp.Thread, i int) value { return interp.Int(p[i]) }

// TupleValue returns a copy of a tuple of partitions as a mutable list.
func TupleValue(tuple partition.Tuple) *interp.List { return interp.Map(tuple, Value) }
