package character

// The table of A_n from that of S_n. An even class splits when its cycles are odd
// and distinct, and a character splits when its partition is self-conjugate. The
// halves of a character take half its value, except on the two classes whose
// cycles h_i are its diagonal hooks. There, with e = (-1)^((n - number of hooks)/2),
// they take the values e (1 -+ sqrt(e prod h_i)) / 2.
// Source: James and Kerber, The Representation Theory of the Symmetric Group, 2.5.

import (
	"context"
	"fmt"
	"math/big"
	"sort"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// MaxAlternatingDegree is the largest n for which there is a table of A_n.
const MaxAlternatingDegree = 70

// Alternating returns the table of A_n in GAP's order. Like that of S_n, it
// computes only the parts that are asked for.
func Alternating(ctx context.Context, n int) (*Table, error) {
	if n < 2 || n > MaxAlternatingDegree {
		return nil, fmt.Errorf("the table of A_n needs 2 <= n <= %d, and n is %d", MaxAlternatingDegree, n)
	}
	if err := work.Reserve(ctx, fmt.Sprintf("the classes of A_%d", n), 32*float64(partition.Number(n))); err != nil {
		return nil, err
	}
	parent, err := Symmetric(n)
	if err != nil {
		return nil, err
	}
	m := &alternatingMatrix{parent: parent.classes.(*symmetricMatrix)}
	var conjugate partition.Partition
	for rank, shape := range partition.Each(n) {
		if rank%1024 == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		if shape.Sign() > 0 {
			m.columns = appendHalves(m.columns, rank, hasDistinctOddParts(shape))
		}
		conjugate = shape.AppendConjugate(conjugate[:0])
		if order := shape.Compare(conjugate); order <= 0 {
			m.rows = appendHalves(m.rows, rank, order == 0)
		}
	}
	t := &Table{
		origin:  Origin{Family: AlternatingFamily, N: n},
		name:    fmt.Sprintf("Alt(%d)", n),
		order:   new(big.Int).Rsh(parent.order, 1),
		classes: m,
	}
	t.build = func(ctx context.Context) (matrix, error) { return t.derived(ctx, m) }
	return t, nil
}

// A half is a class or a character of A_n: the rank of its partition, and its sign if it splits.
type half struct{ rank, sign int32 }

func appendHalves(list []half, rank int, splits bool) []half {
	if splits {
		return append(list, half{int32(rank), 1}, half{int32(rank), -1})
	}
	return append(list, half{rank: int32(rank)})
}

func hasDistinctOddParts(p partition.Partition) bool {
	for i, part := range p {
		if part%2 == 0 || i > 0 && part == p[i-1] {
			return false
		}
	}
	return true
}

// An alternatingMatrix is both the classes and the characters of A_n.
type alternatingMatrix struct {
	parent        *symmetricMatrix
	rows, columns []half
}

func (m *alternatingMatrix) shape(h half) partition.Partition { return m.parent.shape(int(h.rank)) }

func (m *alternatingMatrix) label(h half) Label {
	return Label{Shapes: partition.Tuple{m.shape(h)}, Half: int(h.sign)}
}

func (m *alternatingMatrix) count() int                 { return len(m.columns) }
func (m *alternatingMatrix) classLabel(j int) Label     { return m.label(m.columns[j]) }
func (m *alternatingMatrix) characterLabel(i int) Label { return m.label(m.rows[i]) }

func (m *alternatingMatrix) elementOrder(j int) int {
	return m.parent.elementOrder(int(m.columns[j].rank))
}

func (m *alternatingMatrix) centralizerOrder(j int) *big.Int {
	order := m.shape(m.columns[j]).CentralizerOrder()
	if m.columns[j].sign == 0 {
		order.Rsh(order, 1)
	}
	return order
}

// power uses that a k-th power swaps the halves when it negates the square root.
func (m *alternatingMatrix) power(_ context.Context, j, k int) (int, error) {
	cycles := m.shape(m.columns[j])
	rank := int32(cycles.Power(k).Rank())
	first := sort.Search(len(m.columns), func(c int) bool { return m.columns[c].rank >= rank })
	if m.columns[first].sign != 0 && big.Jacobi(big.NewInt(int64(k)), cycles.CentralizerOrder()) != int(m.columns[j].sign) {
		return first + 1, nil
	}
	return first, nil
}

// restrict returns an entry, given that of S_n.
func (m *alternatingMatrix) restrict(row, column half, value number) (number, error) {
	if row.sign == 0 {
		return value, nil
	}
	if column.sign != 0 {
		if hooks := m.shape(row).DiagonalHooks(); hooks.Rank() == int(column.rank) {
			e, _ := value.Rat()
			root, err := cyclotomic.Sqrt(e.Mul(e, new(big.Rat).SetInt(hooks.CentralizerOrder())))
			if err != nil {
				return number{}, err
			}
			value = value.Sub(value.Mul(root).Mul(cyclotomic.Int(int64(row.sign * column.sign))))
		}
	}
	if small, ok := value.Int64(); ok {
		return cyclotomic.Int(small / 2), nil
	}
	return value.Mul(cyclotomic.Fraction(1, 2)), nil
}

func (m *alternatingMatrix) complete(ctx context.Context) error { return m.parent.complete(ctx) }

func (m *alternatingMatrix) entry(ctx context.Context, i, j int) (number, error) {
	value, err := m.parent.entry(ctx, int(m.rows[i].rank), int(m.columns[j].rank))
	if err != nil {
		return number{}, err
	}
	return m.restrict(m.rows[i], m.columns[j], value)
}

func (m *alternatingMatrix) row(ctx context.Context, i int) ([]number, error) {
	values, err := m.parent.row(ctx, int(m.rows[i].rank))
	if err != nil {
		return nil, err
	}
	return mapRange(ctx, m.count(), func(j int) (number, error) {
		return m.restrict(m.rows[i], m.columns[j], values[m.columns[j].rank])
	})
}

func (m *alternatingMatrix) column(ctx context.Context, j int) ([]number, error) {
	values, err := m.parent.column(ctx, int(m.columns[j].rank))
	if err != nil {
		return nil, err
	}
	return mapRange(ctx, m.count(), func(i int) (number, error) {
		return m.restrict(m.rows[i], m.columns[j], values[m.rows[i].rank])
	})
}
