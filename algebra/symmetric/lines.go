package symmetric

import (
	"context"
	"fmt"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// numberBytes is the size of a cyclotomic.Number that fits a word.
const numberBytes = 16

func reserveLine(ctx context.Context, line string, label partition.Partition) error {
	if !label.IsValid() {
		return fmt.Errorf("%v is not a partition", label)
	}
	n := label.Size()
	if err := checkDegree(n); err != nil {
		return err
	}
	return work.Reserve(ctx, fmt.Sprintf("a %s of the table of S_%d", line, n), 200*float64(partition.Number(n)))
}

// Column returns the values of all the characters on one class, and checks
// their squares as Count does.
func Column(ctx context.Context, cycles partition.Partition) ([]cyclotomic.Number, error) {
	if err := reserveLine(ctx, "column", cycles); err != nil {
		return nil, err
	}
	task := work.Start(ctx, fmt.Sprintf("a column of the table of S_%d", cycles.Size()), 0)
	defer task.Finish()
	current, err := newPairs(ctx, 0)
	if err != nil {
		return nil, err
	}
	var op *operator
	var product vector
	parent := rootNode()
	for i := len(cycles) - 1; i >= 0; i-- {
		next, err := newPairs(ctx, current.n+cycles[i])
		if err != nil {
			return nil, err
		}
		if op, err = newOperator(ctx, current, next); err != nil {
			return nil, err
		}
		product = op.apply(product, parent.values, parent.parity).carried()
		parent, current = node{parent.with(cycles[i]), op.signed(parent.values, product)}, next
	}
	if tallyColumn(current, op.layout, parent.parity, product).squares != parent.centralizer {
		return nil, errNotOrthogonal(current.n, parent.rank)
	}
	stored, values := newColumn(op.layout, parent.parity, product), make([]cyclotomic.Number, len(current.codes))
	for i, code := range current.codes {
		if i&pollMask == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		values[i] = stored.at(code)
	}
	return values, nil
}

// Submatrix returns the entries of the table of S_n in the given rows and columns,
// row by row. It computes only those columns, and checks them as Count does.
func Submatrix(ctx context.Context, n int, rows, columns []int) ([]cyclotomic.Number, error) {
	if err := checkDegree(n); err != nil {
		return nil, err
	}
	job := fmt.Sprintf("a part of the table of S_%d", n)
	if err := work.Reserve(ctx, job, treeBytes(n)+numberBytes*float64(len(rows))*float64(len(columns))); err != nil {
		return nil, err
	}
	task := work.Start(ctx, job, int64(len(columns)))
	defer task.Finish()
	tree, err := newTree(ctx, n)
	if err != nil {
		return nil, err
	}
	entries := make([]cyclotomic.Number, len(rows)*len(columns))
	return entries, work.For(ctx, len(columns), func(ctx context.Context, _, j int) error {
		defer task.Add(1)
		cycles, w, parent := partition.Unrank(n, columns[j]), walker{tree: tree}, rootNode()
		for i := len(cycles) - 1; i >= 0; i-- {
			if err := ctx.Err(); err != nil {
				return err
			}
			parent = w.child(parent.values, parent, cycles[i])
		}
		l := tree.operators[n][cycles[0]].layout
		if tallyColumn(tree.pairs[n], l, parent.parity, w.product).squares != parent.centralizer {
			return errNotOrthogonal(n, parent.rank)
		}
		stored := newColumn(l, parent.parity, w.product)
		for i, row := range rows {
			entries[i*len(columns)+j] = stored.at(tree.pairs[n].codes[row])
		}
		return nil
	})
}

// Row returns the values of one character on all the classes.
func Row(ctx context.Context, shape partition.Partition) ([]cyclotomic.Number, error) {
	if err := reserveLine(ctx, "row", shape); err != nil {
		return nil, err
	}
	task := work.Start(ctx, fmt.Sprintf("a row of the table of S_%d", shape.Size()), 0)
	defer task.Finish()
	return rowCache{}.upTo(ctx, shape, shape.Size())
}

// A rowCache holds the beginnings of the rows of smaller partitions. The classes
// with longest cycle k are consecutive, and without that cycle they are the first
// classes of a smaller group. So a row is made of sums of such beginnings.
type rowCache map[string]*rowStart

type rowStart struct {
	longest int
	values  []cyclotomic.Number
}

// upTo returns at least the values on the classes with no cycle beyond longest.
func (cache rowCache) upTo(ctx context.Context, shape partition.Partition, longest int) ([]cyclotomic.Number, error) {
	key, n := shape.AppendKey(nil), shape.Size()
	row := cache[string(key)]
	if row == nil {
		row = &rowStart{longest: 1, values: []cyclotomic.Number{cyclotomic.FromBig(shape.Degree())}}
		cache[string(key)] = row
	}
	for k := row.longest + 1; k <= min(longest, n); k++ {
		start, length := len(row.values), partition.NumberAtMost(n-k, k)
		if err := work.Reserve(ctx, "this row of the table", 2*numberBytes*float64(start+length)); err != nil {
			return nil, err
		}
		row.values, row.longest = append(row.values, make([]cyclotomic.Number, length)...), k
		for rest, sign := range shape.RimHooks(k) {
			smaller, err := cache.upTo(ctx, rest, k)
			if err != nil {
				return nil, err
			}
			for j, value := range smaller[:length] {
				if j&pollMask == 0 && ctx.Err() != nil {
					return nil, ctx.Err()
				}
				if sign < 0 {
					value = value.Neg()
				}
				row.values[start+j] = row.values[start+j].Add(value)
			}
		}
	}
	return row.values, nil
}
