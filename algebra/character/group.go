package character

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/partition"
)

// A Method computes the irreducible characters of any group, on its Classes.
// Package irreducible has the one to use.
type Method func(ctx context.Context, g *group.Group) ([][]cyclotomic.Number, error)

type tableKey struct{}

// OfGroup returns the table of g, whose columns are the Classes of g. A group has
// one table, which keeps the method of the first call.
//
// The irreducible characters come from a formula if the Structure of g has one,
// and otherwise from method, after CheckOrthogonality. Those of a symmetric or
// alternating group are in GAP's order. Those of a direct or wreath product are
// in the order of their formula, with the trivial character moved to the front.
func OfGroup(ctx context.Context, g *group.Group, method Method) (*Table, error) {
	return group.Memo(ctx, g, tableKey{}, func() (*Table, error) {
		classes, err := g.Classes(ctx)
		if err != nil {
			return nil, err
		}
		structure, err := g.Structure(ctx)
		if err != nil {
			return nil, err
		}
		c := &groupClasses{Classes: classes, structure: structure, method: method}
		switch {
		case structure.Kind == group.SymmetricKind && structure.N >= 1:
			c.model, err = Symmetric(structure.N)
		case structure.Kind == group.AlternatingKind && structure.N >= 2:
			c.model, err = Alternating(ctx, structure.N)
		}
		if err != nil {
			return nil, err
		}
		t := &Table{order: classes.CentralizerOrder(0), classes: c}
		t.name = "CT" + t.order.String()
		t.build = func(ctx context.Context) (matrix, error) { return c.irreducibles(ctx, t) }
		return t, nil
	})
}

// Classes returns the conjugacy classes of the group that t is the table of, or
// nil for a table that has no group.
func (t *Table) Classes() *group.Classes {
	if c, ok := t.classes.(*groupClasses); ok {
		return c.Classes
	}
	return nil
}

// Group returns the group that t is the table of, or nil.
func (t *Table) Group() *group.Group {
	if c := t.Classes(); c != nil {
		return c.Group()
	}
	return nil
}

// Model returns, for a symmetric or alternating group, the table from the formula
// that has the same rows and columns. Any other table is its own model.
func (t *Table) Model() *Table {
	if c, ok := t.classes.(*groupClasses); ok && c.model != nil {
		return c.model
	}
	return t
}

type groupClasses struct {
	*group.Classes
	structure group.Structure
	method    Method
	model     *Table
}

func (c *groupClasses) count() int                      { return c.Len() }
func (c *groupClasses) centralizerOrder(j int) *big.Int { return c.CentralizerOrder(j) }
func (c *groupClasses) elementOrder(j int) int          { return c.ElementOrder(j) }

func (c *groupClasses) power(ctx context.Context, j, k int) (int, error) { return c.Power(ctx, j, k) }

func (c *groupClasses) irreducibles(ctx context.Context, t *Table) (matrix, error) {
	switch {
	case c.model != nil:
		return c.model.matrix(ctx)
	case c.Len() == 1:
		return dense{{cyclotomic.Int(1)}}, nil
	case c.structure.Kind == group.AbelianKind:
		return abelianTable(c.structure.Orders).matrix(ctx)
	case c.structure.Kind == group.ProductKind:
		return c.productMatrix(ctx)
	case c.structure.Kind == group.WreathKind:
		return c.wreathMatrix(ctx)
	case c.method == nil:
		return nil, errors.New("this group has no formula for its characters, and no method was given")
	}
	rows, err := c.method(ctx, c.Group())
	if err != nil {
		return nil, err
	}
	return t.checkedDense(ctx, rows)
}

func (c *groupClasses) productMatrix(ctx context.Context) (matrix, error) {
	var factors []*Table
	trivial := 0
	for _, f := range c.structure.Factors {
		factor, err := OfGroup(ctx, f.Group, c.method)
		if err != nil {
			return nil, err
		}
		i, err := factor.trivialRow(ctx)
		if err != nil {
			return nil, err
		}
		factors, trivial = append(factors, factor), trivial*factor.Len()+i
	}
	formula, err := DirectProduct(factors...)
	if err != nil {
		return nil, err
	}
	m, err := formula.matrix(ctx)
	return rearranged{matrix: m, first: trivial}, err
}

func (t *Table) trivialRow(ctx context.Context) (int, error) {
	if t.symmetricDegree() > 0 {
		return t.Len() - 1, nil
	}
	for i := 0; ; i++ {
		row, err := t.Row(ctx, i)
		if err != nil || !slices.ContainsFunc(row, func(x number) bool { return !x.IsOne() }) {
			return i, err
		}
	}
}

func (c *groupClasses) wreathMatrix(ctx context.Context) (matrix, error) {
	base, err := Cyclic(c.structure.K)
	if err != nil {
		return nil, err
	}
	formula, err := WreathSymmetric(ctx, base, c.structure.N)
	if err != nil {
		return nil, err
	}
	r, w := rearranged{}, formula.classes.(*wreath)
	if r.matrix, err = formula.matrix(ctx); err != nil {
		return nil, err
	}
	trivial := make(partition.Tuple, c.structure.K)
	trivial[0] = partition.Partition{c.structure.N}
	if r.first, err = w.position(ctx, trivial); err != nil {
		return nil, err
	}
	r.columns, err = mapRange(ctx, c.Len(), func(j int) (int, error) { return w.position(ctx, c.CycleTypes(j)) })
	return r, err
}

// A rearranged matrix has one row moved to the front, and its columns in any order.
type rearranged struct {
	matrix
	first   int
	columns []int // nil if they stay
}

func (r rearranged) source(i, j int) (int, int) {
	if r.columns != nil {
		j = r.columns[j]
	}
	switch {
	case i == 0:
		return r.first, j
	case i <= r.first:
		return i - 1, j
	}
	return i, j
}

func (r rearranged) entry(ctx context.Context, i, j int) (number, error) {
	i, j = r.source(i, j)
	return r.matrix.entry(ctx, i, j)
}

func (r rearranged) row(ctx context.Context, i int) ([]number, error) {
	i, _ = r.source(i, 0)
	values, err := r.matrix.row(ctx, i)
	if err != nil || r.columns == nil {
		return values, err
	}
	return Restrict(values, r.columns), nil
}

func (r rearranged) column(ctx context.Context, j int) ([]number, error) {
	_, j = r.source(0, j)
	values, err := r.matrix.column(ctx, j)
	if err != nil {
		return nil, err
	}
	return slices.Concat(values[r.first:r.first+1], values[:r.first], values[r.first+1:]), nil
}

// Fusion returns, for each class of t, the class of the larger table that contains
// it. The tables must be those of a subgroup and its group, or else those of A_n
// or S_(n-1) and of S_n from the formulas.
func (t *Table) Fusion(ctx context.Context, larger *Table) ([]int, error) {
	if t == larger {
		return t.PowerMap(ctx, 1)
	}
	if t.Classes() != nil && larger.Classes() != nil {
		return t.Classes().Fusion(ctx, larger.Classes())
	}
	fixed := larger.origin.N - t.origin.N
	natural := t.origin.Family == SymmetricFamily && (fixed == 0 || fixed == 1) || t.origin.Family == AlternatingFamily && fixed == 0
	if larger.origin.Family != SymmetricFamily || !natural {
		return nil, fmt.Errorf("no fusion of classes is known between these tables: use the tables of a group and of its subgroup")
	}
	return mapClasses(ctx, t, func(j int) (int, error) {
		label, _ := t.ClassLabel(j)
		return partition.Sorted(append(label.Shapes[0], fixed)).Rank(), nil
	})
}
