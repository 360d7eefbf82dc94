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
	"encoding/binary"
	"fmt"
	"math"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// A Table is the whole character table of a symmetric group, in about a byte
// for each entry. It is immutable.
type Table struct {
	pairs  *pairs
	panels []panel
	cells  []cell // by column
}

// A panel holds a run of columns row by row, as characters are what is read.
type panel struct {
	places []int32 // of the layout
	stride int
	data   []byte   // with a word of padding
	wide   []vector // the columns of more than 32 bits
}

// A cell says where a column is in the rows of its panel.
type cell struct {
	panel  int32
	offset uint16 // in a row, or in wide
	unused uint8  // the bits of a word that the value leaves; 0 if it is wide
	parity uint8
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
	task := work.Start(ctx, fmt.Sprintf("character table of S_%d", n), 2*int64(partition.Number(n)))
	defer task.Finish()
	tree, err := newTree(ctx, n)
	if err != nil {
		return nil, err
	}
	d := &draft{pairs: tree.pairs[n], columns: make([]column, partition.Number(n))}
	err = tree.walk(ctx, task, func(_ int, c class, l *layout, values vector) error {
		d.columns[c.rank] = newColumn(l, c.parity, values)
		return nil
	})
	if err != nil {
		return nil, err
	}
	return d.finish(ctx, task)
}

func reserveTable(ctx context.Context, n int, copies float64) error {
	if err := checkDegree(n); err != nil {
		return err
	}
	return work.Reserve(ctx, fmt.Sprintf("the whole character table of S_%d", n), copies*TableBytes(n))
}

// finish checks d and moves its columns into a table. It counts them as steps of task.
func (d *draft) finish(ctx context.Context, task *work.Task) (*Table, error) {
	runs := d.runs()
	check, err := d.newCheck(ctx, runs)
	if err != nil {
		return nil, err
	}
	t := &Table{pairs: d.pairs, panels: make([]panel, len(runs)), cells: make([]cell, len(d.columns))}
	err = work.For(ctx, len(runs), func(_ context.Context, _, i int) error {
		start, end := runs[i][0], runs[i][1]
		if err := check(start, end); err != nil {
			return err
		}
		t.fillPanel(i, t.cells[start:end], d.columns[start:end])
		clear(d.columns[start:end])
		task.Add(int64(end - start))
		return nil
	})
	if err != nil {
		return nil, err
	}
	return t, nil
}

func (t *Table) fillPanel(index int, cells []cell, columns []column) {
	const tileRows, wordBytes = 128, 8
	p, rows := &t.panels[index], len(columns[0].layout.pairs)
	p.places = columns[0].layout.places
	for j, c := range columns {
		cells[j] = cell{int32(index), uint16(p.stride), uint8(64 - 8*c.bytes), uint8(c.parity)}
		if c.wide != nil {
			cells[j].offset, p.wide = uint16(len(p.wide)), append(p.wide, c.wide)
		} else {
			p.stride += int(c.bytes)
		}
	}
	p.data = make([]byte, rows*p.stride+wordBytes)
	for top := 0; top < rows; top += tileRows {
		bottom := min(rows, top+tileRows)
		for j := range columns {
			c, data, stride := &columns[j], p.data, p.stride
			at := top*stride + int(cells[j].offset)
			switch c.bytes {
			case 1:
				for _, value := range c.int8s[top:bottom] {
					data[at], at = byte(value), at+stride
				}
			case 2:
				for _, value := range c.int16s[top:bottom] {
					binary.LittleEndian.PutUint16(data[at:], uint16(value))
					at += stride
				}
			case 4:
				for _, value := range c.int32s[top:bottom] {
					binary.LittleEndian.PutUint32(data[at:], uint32(value))
					at += stride
				}
			}
		}
	}
}

// at returns the value in a column of the partition with the given code in pairs.
func (t *Table) at(code int32, c cell) cyclotomic.Number {
	p := &t.panels[c.panel]
	place, negated := int(p.places[code>>1]), int64(code&int32(c.parity))
	switch {
	case place < 0:
		return cyclotomic.Number{}
	case c.unused > 0:
		value := int64(binary.LittleEndian.Uint64(p.data[place*p.stride+int(c.offset):])) << c.unused >> c.unused
		return cyclotomic.Int((value ^ -negated) + negated)
	case negated == 1:
		return p.wide[c.offset].number(place).Neg()
	}
	return p.wide[c.offset].number(place)
}

// Len returns the number of classes, which is the number of characters.
func (t *Table) Len() int { return len(t.cells) }

// Entry returns the value of character i on class j.
func (t *Table) Entry(i, j int) cyclotomic.Number { return t.at(t.pairs.codes[i], t.cells[j]) }

// AppendRow appends the values of character i to buffer.
func (t *Table) AppendRow(buffer []cyclotomic.Number, i int) []cyclotomic.Number {
	code := t.pairs.codes[i]
	for _, c := range t.cells {
		buffer = append(buffer, t.at(code, c))
	}
	return buffer
}

// Column returns the values of the characters on class j.
func (t *Table) Column(j int) []cyclotomic.Number {
	values := make([]cyclotomic.Number, t.Len())
	for i, code := range t.pairs.codes {
		values[i] = t.at(code, t.cells[j])
	}
	return values
}
