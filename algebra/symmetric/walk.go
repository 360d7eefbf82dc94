package symmetric

// The classes of S_n are the leaves of a tree in which a child has one more
// cycle, no shorter than the others. The longest cycle comes last, so a column
// is one sparse operator applied to a much shorter vector, and the whole table
// costs about one addition for each entry.

import (
	"context"
	"fmt"

	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// A class is a cycle type, built up from its shortest cycles.
type class struct {
	size        int
	longest     int
	repeats     int // how many cycles are that long
	parity      int
	rank        int
	centralizer int64 // modulo 2^64
}

var emptyClass = class{centralizer: 1}

// with returns c with one more cycle, at least as long as the others.
func (c class) with(length int) class {
	if length != c.longest {
		c.longest, c.repeats = length, 0
	}
	c.size += length
	c.repeats++
	c.parity ^= (length + 1) & 1
	c.rank += partition.NumberAtMost(c.size, length-1)
	c.centralizer *= int64(length * c.repeats)
	return c
}

func classOf(cycles partition.Partition) class {
	c := emptyClass
	for i := len(cycles) - 1; i >= 0; i-- {
		c = c.with(cycles[i])
	}
	return c
}

// A node is a class with its column as a signed vector.
type node struct {
	class
	values vector
}

func rootNode() node { return node{emptyClass, vector{{1, -1}}} }

// A tree has the operators that lead to the columns of S_n.
type tree struct {
	n         int
	pairs     []*pairs      // by size
	operators [][]*operator // by the size reached and the length of the cycle
}

// treeBytes estimates the memory that a tree and a walk over it need.
func treeBytes(n int) float64 {
	return float64(partition.Number(n)) * float64(40*n+200*work.Workers())
}

func newTree(ctx context.Context, n int) (*tree, error) {
	t := &tree{n: n, pairs: make([]*pairs, n+1), operators: make([][]*operator, n+1)}
	var edges [][2]int
	for size := n; size >= 1; size-- {
		t.operators[size] = make([]*operator, size+1)
		for length := 1; length <= size && (size == n || size+length <= n); length++ {
			edges = append(edges, [2]int{size, length})
		}
	}
	err := work.For(ctx, n+1, func(ctx context.Context, _, i int) (err error) {
		t.pairs[n-i], err = newPairs(ctx, n-i)
		return err
	})
	if err != nil {
		return nil, err
	}
	return t, work.For(ctx, len(edges), func(ctx context.Context, _, i int) (err error) {
		size, length := edges[i][0], edges[i][1]
		t.operators[size][length], err = newOperator(ctx, t.pairs[size-length], t.pairs[size])
		return err
	})
}

// A visitor receives a column that is not carried, and may keep none of it.
type visitor func(worker int, c class, l *layout, column vector) error

// A walker is one worker's way down the tree.
type walker struct {
	*tree
	worker  int
	visit   visitor
	task    *work.Task
	product vector
	path    []vector // by size
}

// seedLength is the longest cycle in the classes at which the workers start.
const seedLength = 2

// walk visits every column of S_n, for n >= 1, on all cores.
func (t *tree) walk(ctx context.Context, task *work.Task, visit visitor) error {
	walkers := make([]walker, work.Workers())
	for i := range walkers {
		walkers[i] = walker{tree: t, worker: i, visit: visit, task: task, path: make([]vector, t.n)}
	}
	seeds := []node{rootNode()}
	for i := 0; i < len(seeds); i++ {
		if err := ctx.Err(); err != nil {
			return err
		}
		for length := max(1, seeds[i].longest); length <= seedLength && seeds[i].size+2*length <= t.n; length++ {
			seeds = append(seeds, walkers[0].child(nil, seeds[i], length))
		}
	}
	return work.For(ctx, len(seeds), func(ctx context.Context, worker, i int) error {
		return walkers[worker].descend(ctx, seeds[i])
	})
}

func (w *walker) child(memory vector, parent node, length int) node {
	op := w.operators[parent.size+length][length]
	w.product = op.apply(w.product, parent.values, parent.parity).carried()
	return node{parent.with(length), op.signed(memory, w.product)}
}

func (w *walker) descend(ctx context.Context, parent node) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	op := w.operators[w.n][w.n-parent.size]
	w.product = op.apply(w.product, parent.values, parent.parity)
	if err := w.visit(w.worker, parent.with(w.n-parent.size), op.layout, w.product); err != nil {
		return err
	}
	w.task.Add(1)
	for length := max(seedLength+1, parent.longest); parent.size+2*length <= w.n; length++ {
		child := w.child(w.path[parent.size+length], parent, length)
		w.path[child.size] = child.values
		if err := w.descend(ctx, child); err != nil {
			return err
		}
	}
	return nil
}

// MaxDegree is the largest n for which this package computes a whole row,
// column or table of S_n, if memory allows.
const MaxDegree = 100

func checkDegree(n int) error {
	if n < 1 || n > MaxDegree {
		return fmt.Errorf("whole rows, columns and tables of S_n are limited to 1 <= n <= %d, and n is %d", MaxDegree, n)
	}
	return nil
}

func errNotOrthogonal(n, column int) error {
	return fmt.Errorf("internal error: column %d of the table of S_%d fails the orthogonality relations", column+1, n)
}
