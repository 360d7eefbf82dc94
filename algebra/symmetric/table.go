// Package symmetric computes the characters of the symmetric groups and of
// wreath products with them.
//
// Characters and classes of S_n are labelled by partitions and numbered from 0
// in the order of package partition, which is GAP's: the sign character and the
// identity come first. All values are exact.
//
// Compute and ComputeByTu store a whole table; Count streams one; Row, Column
// and Value compute a part of one by itself.
package symmetric

import (
	"context"
	"fmt"
	"math"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// A Table is the whole character table of a symmetric group, in about a byte
// for each entry. It is immutable.
type Table struct {
	pairs   *pairs
	columns []column
}

// A column keeps its values in the narrowest one of its four slices that they fit.
type column struct {
	layout *layout
	parity int32
	bytes  int32
	int8s  []int8
	int16s []int16
	int32s []int32
	wide   vector
}

// TableBytes estimates the memory that Compute needs for S_n.
func TableBytes(n int) float64 {
	if n > MaxDegree {
		return math.Inf(1)
	}
	classes := float64(partition.Number(n))
	return classes*classes*float64(n)/40 + treeBytes(n)
}

// Compute returns the table of S_n by the Murnaghan-Nakayama rule, after testing
// it for orthogonality.
func Compute(ctx context.Context, n int) (*Table, error) {
	if err := reserveTable(ctx, n, 1); err != nil {
		return nil, err
	}
	task := work.Start(ctx, fmt.Sprintf("character table of S_%d", n), int64(partition.Number(n)))
	defer task.Finish()
	tree, err := newTree(ctx, n)
	if err != nil {
		return nil, err
	}
	t := &Table{pairs: tree.pairs[n], columns: make([]column, partition.Number(n))}
	err = tree.walk(ctx, task, func(_ int, c class, l *layout, values vector) error {
		t.columns[c.rank] = newColumn(l, c.parity, values)
		return nil
	})
	if err != nil {
		return nil, err
	}
	return t.checked(ctx)
}

func reserveTable(ctx context.Context, n int, copies float64) error {
	if err := checkDegree(n); err != nil {
		return err
	}
	return work.Reserve(ctx, fmt.Sprintf("the whole character table of S_%d", n), copies*TableBytes(n))
}

// newColumn copies values, which it may overwrite.
func newColumn(l *layout, parity int, values vector) column {
	c := column{layout: l, parity: int32(parity)}
	if len(values) > 1 {
		values = values.carried()
	}
	switch bound := magnitude(values[0]); {
	case len(values) > 1 || bound > math.MaxInt32:
		c.bytes = 8
		for _, plane := range values {
			c.wide = append(c.wide, narrowed[int64](plane))
		}
		c.wide = c.wide.carried()
	case bound > math.MaxInt16:
		c.bytes, c.int32s = 4, narrowed[int32](values[0])
	case bound > math.MaxInt8:
		c.bytes, c.int16s = 2, narrowed[int16](values[0])
	default:
		c.bytes, c.int8s = 1, narrowed[int8](values[0])
	}
	return c
}

type word interface{ int8 | int16 | int32 | int64 }

func narrowed[T word](plane []int64) []T {
	words := make([]T, len(plane))
	convert(words, plane)
	return words
}

func convert[To, From word](to []To, from []From) {
	for i := range to[:len(from)] {
		to[i] = To(from[i])
	}
}

// unpack returns the values of c, in its layout and in the memory of out.
func (c *column) unpack(out vector) vector {
	out = out.resized(max(1, len(c.wide)), len(c.layout.pairs))
	switch c.bytes {
	case 1:
		convert(out[0], c.int8s)
	case 2:
		convert(out[0], c.int16s)
	case 4:
		convert(out[0], c.int32s)
	}
	for t, plane := range c.wide {
		copy(out[t], plane)
	}
	return out
}

// at returns the value of the partition with the given code in pairs.
func (c *column) at(code int32) cyclotomic.Number {
	place := c.layout.places[code>>1]
	if place < 0 {
		return cyclotomic.Number{}
	}
	sign := int64(1 - 2*(code&c.parity))
	switch c.bytes {
	case 1:
		return cyclotomic.Int(sign * int64(c.int8s[place]))
	case 2:
		return cyclotomic.Int(sign * int64(c.int16s[place]))
	case 4:
		return cyclotomic.Int(sign * int64(c.int32s[place]))
	}
	if sign < 0 {
		return c.wide.number(int(place)).Neg()
	}
	return c.wide.number(int(place))
}

// Len returns the number of classes, which is the number of characters.
func (t *Table) Len() int { return len(t.columns) }

// Entry returns the value of character i on class j.
func (t *Table) Entry(i, j int) cyclotomic.Number { return t.columns[j].at(t.pairs.codes[i]) }

// AppendRow appends the values of character i to buffer.
func (t *Table) AppendRow(buffer []cyclotomic.Number, i int) []cyclotomic.Number {
	code := t.pairs.codes[i]
	for j := range t.columns {
		buffer = append(buffer, t.columns[j].at(code))
	}
	return buffer
}

// Column returns the values of the characters on class j.
func (t *Table) Column(j int) []cyclotomic.Number {
	values := make([]cyclotomic.Number, t.Len())
	for i, code := range t.pairs.codes {
		values[i] = t.columns[j].at(code)
	}
	return values
}
