package symmetric

import (
	"math"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
)

// A draft is a table as it is computed: column by column.
type draft struct {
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

// runs splits the columns into short ranges with one layout each.
func (d *draft) runs() [][2]int {
	const longest = 128
	var runs [][2]int
	start := 0
	for j := 1; j <= len(d.columns); j++ {
		if j == len(d.columns) || j-start == longest || d.columns[j].layout != d.columns[start].layout {
			runs, start = append(runs, [2]int{start, j}), j
		}
	}
	return runs
}
