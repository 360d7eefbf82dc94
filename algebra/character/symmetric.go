package character

import (
	"context"
	"fmt"
	"math/big"
	"sync"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/symmetric"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// MaxSymmetricDegree is the largest n for which there is a table of S_n.
const MaxSymmetricDegree = 300

// Symmetric returns the table of S_n in GAP's order. It costs nothing at first:
// entries, rows and columns are computed by themselves, until so many have been
// asked for that the whole table is cheaper.
func Symmetric(n int) (*Table, error) {
	if n < 1 || n > MaxSymmetricDegree {
		return nil, fmt.Errorf("the table of S_n needs 1 <= n <= %d, and n is %d", MaxSymmetricDegree, n)
	}
	m := &symmetricMatrix{n: n, size: partition.Number(n)}
	t := &Table{
		origin:  Origin{Family: SymmetricFamily, N: n},
		name:    fmt.Sprintf("Sym(%d)", n),
		order:   arith.Factorial(n),
		classes: m,
		build:   func(context.Context) (matrix, error) { return m, nil },
	}
	return t, nil
}

// SymmetricByTu returns the same table as Symmetric, computed in full by Tu's recursion.
func SymmetricByTu(ctx context.Context, n int) (*Table, error) {
	t, err := Symmetric(n)
	if err != nil {
		return nil, err
	}
	_, err = t.classes.(*symmetricMatrix).whole.get(ctx, func(ctx context.Context) (*symmetric.Table, error) {
		return symmetric.ComputeByTu(ctx, n)
	})
	if err != nil {
		return nil, err
	}
	return t, nil
}

// symmetricDegree returns n if t is the table of S_n in GAP's order, and otherwise 0.
func (t *Table) symmetricDegree() int {
	if m, ok := t.Model().classes.(*symmetricMatrix); ok {
		return m.n
	}
	return 0
}

// wholeSymmetric returns the stored table of S_n that t is, if there is one.
func (t *Table) wholeSymmetric() *symmetric.Table {
	if m, ok := t.Model().classes.(*symmetricMatrix); ok {
		return m.whole.peek()
	}
	return nil
}

// A symmetricMatrix is both the classes and the characters of S_n.
type symmetricMatrix struct {
	n, size int
	whole   once[*symmetric.Table]

	mu       sync.Mutex
	spent    float64           // on parts of the table, in entries of a whole one
	requests map[line]int      // for single entries in each line
	lines    map[line][]number // those computed lately
}

// A line is a row or a column.
type line struct {
	index    int
	isColumn bool
}

// What parts of a table cost, in entries of a whole one.
const (
	loneEntryCost   = 10_000
	rowEntryCost    = 100
	columnEntryCost = 400
)

func (l line) entryCost() float64 {
	if l.isColumn {
		return columnEntryCost
	}
	return rowEntryCost
}

func (m *symmetricMatrix) shape(i int) partition.Partition { return partition.Unrank(m.n, i) }

func (m *symmetricMatrix) count() int                      { return m.size }
func (m *symmetricMatrix) centralizerOrder(j int) *big.Int { return m.shape(j).CentralizerOrder() }
func (m *symmetricMatrix) elementOrder(j int) int          { return int(m.shape(j).ElementOrder().Int64()) }
func (m *symmetricMatrix) classLabel(j int) Label          { return Label{Shapes: partition.Tuple{m.shape(j)}} }
func (m *symmetricMatrix) characterLabel(i int) Label      { return m.classLabel(i) }

func (m *symmetricMatrix) power(_ context.Context, j, k int) (int, error) {
	return m.shape(j).Power(k).Rank(), nil
}

func (m *symmetricMatrix) complete(ctx context.Context) error {
	_, err := m.whole.get(ctx, func(ctx context.Context) (*symmetric.Table, error) { return symmetric.Compute(ctx, m.n) })
	return err
}

// spend records the cost of a part that is about to be computed. It returns the
// whole table instead, once the parts have cost a fair share of it.
func (m *symmetricMatrix) spend(ctx context.Context, cost float64) (*symmetric.Table, error) {
	const share = 0.25
	m.mu.Lock()
	m.spent += cost
	worthwhile := m.spent >= share*float64(m.size)*float64(m.size)
	m.mu.Unlock()
	if !worthwhile || 2*symmetric.TableBytes(m.n) > float64(work.Available(ctx)) {
		return nil, nil
	}
	if err := m.complete(ctx); err != nil {
		return nil, err
	}
	m.mu.Lock()
	defer m.mu.Unlock()
	m.lines, m.requests = nil, nil
	return m.whole.peek(), nil
}

func (m *symmetricMatrix) entry(ctx context.Context, i, j int) (number, error) {
	if whole := m.whole.peek(); whole != nil {
		return whole.Entry(i, j), nil
	}
	for _, l := range []line{{i, false}, {j, true}} {
		if !m.isWanted(ctx, l) {
			continue
		}
		values, err := m.line(ctx, l)
		if err != nil {
			return number{}, err
		}
		if l.isColumn {
			return values[i], nil
		}
		return values[j], nil
	}
	if _, err := m.spend(ctx, loneEntryCost); err != nil {
		return number{}, err
	}
	value, err := symmetric.Value(ctx, m.shape(i), m.shape(j))
	if err != nil {
		return number{}, err
	}
	return cyclotomic.FromBig(value), nil
}

// isWanted notes a request for an entry of l, and reports whether l is known or
// now worth computing.
func (m *symmetricMatrix) isWanted(ctx context.Context, l line) bool {
	const mostCounted, bytesPerEntry = 1 << 18, 1000
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.lines[l] != nil {
		return true
	}
	if m.requests == nil || len(m.requests) > mostCounted {
		m.requests = map[line]int{}
	}
	m.requests[l]++
	return 2*loneEntryCost*float64(m.requests[l]) > l.entryCost()*float64(m.size) &&
		m.n <= symmetric.MaxDegree && bytesPerEntry*float64(m.size) < float64(work.Available(ctx))
}

func (m *symmetricMatrix) row(ctx context.Context, i int) ([]number, error) {
	return m.line(ctx, line{i, false})
}

func (m *symmetricMatrix) column(ctx context.Context, j int) ([]number, error) {
	return m.line(ctx, line{j, true})
}

func (m *symmetricMatrix) line(ctx context.Context, l line) (values []number, err error) {
	const mostKept = 1 << 23 // entries
	whole := m.whole.peek()
	if whole == nil {
		m.mu.Lock()
		values = m.lines[l]
		m.mu.Unlock()
		if values != nil {
			return values, nil
		}
		if whole, err = m.spend(ctx, l.entryCost()*float64(m.size)); err != nil {
			return nil, err
		}
	}
	switch {
	case whole != nil && l.isColumn:
		return whole.Column(l.index), nil
	case whole != nil:
		return whole.AppendRow(make([]number, 0, m.size), l.index), nil
	case l.isColumn:
		values, err = symmetric.Column(ctx, m.shape(l.index))
	default:
		values, err = symmetric.Row(ctx, m.shape(l.index))
	}
	if err != nil {
		return nil, err
	}
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.lines == nil || len(m.lines) > max(2, mostKept/m.size) {
		m.lines, m.requests = map[line][]number{}, nil
	}
	m.lines[l] = values
	return values, nil
}
