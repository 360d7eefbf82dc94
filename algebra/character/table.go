// Package character implements the ordinary character tables of finite groups,
// and operations on class functions.
//
// A Table knows its classes from the start and computes its irreducible
// characters when they are first needed. It comes from a formula (Symmetric,
// Alternating, Cyclic, Dihedral, DirectProduct, WreathSymmetric) or from a group
// (OfGroup).
//
// Classes and characters are numbered from 0, and class 0 is the identity. A
// class function is a slice with one value for each class. Results may be shared
// with the table, so callers must not modify them. Tables are safe for concurrent use.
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

// A Family is a way of making tables.
type Family int

// The families, named for the functions that make their tables.
const (
	GroupFamily Family = iota
	SymmetricFamily
	AlternatingFamily
	CyclicFamily
	DihedralFamily
	ProductFamily
	WreathFamily
)

// An Origin records the call that made a table.
type Origin struct {
	Family  Family
	N       int      // the degree or the order, if the family takes one
	Factors []*Table // the factors of a direct product, or the base of a wreath product
}

// A Table is the character table of a finite group.
type Table struct {
	origin  Origin
	name    string
	order   *big.Int
	classes classes
	build   func(context.Context) (matrix, error)

	irreducibles once[matrix]
	sizes        once[*weights]
	powerMaps    sync.Map // by exponent
}

// classes describes the columns of a table.
type classes interface {
	count() int
	centralizerOrder(j int) *big.Int
	elementOrder(j int) int
	power(ctx context.Context, j, k int) (int, error)
}

// Origin returns how t was made.
func (t *Table) Origin() Origin { return t.origin }

// Name returns GAP's identifier of a table from a formula, such as "Sym(5)". That
// of a group's table is "CT" and the order.
func (t *Table) Name() string { return t.name }

// Order returns the order of the group.
func (t *Table) Order() *big.Int { return t.order }

// Len returns the number of classes, which is the number of irreducible characters.
func (t *Table) Len() int { return t.classes.count() }

// CentralizerOrder returns the order of the centralizer of an element of class j.
func (t *Table) CentralizerOrder(j int) *big.Int { return t.classes.centralizerOrder(j) }

// ClassSize returns the number of elements in class j.
func (t *Table) ClassSize(j int) *big.Int { return new(big.Int).Quo(t.order, t.CentralizerOrder(j)) }

// ElementOrder returns the order of the elements of class j.
func (t *Table) ElementOrder(j int) int { return t.classes.elementOrder(j) }

// Power returns the class of the k-th powers of the elements of class j.
func (t *Table) Power(ctx context.Context, j, k int) (int, error) { return t.classes.power(ctx, j, k) }

// PowerMap returns Power for each class.
func (t *Table) PowerMap(ctx context.Context, k int) ([]int, error) {
	const largestKept = 256
	if known, ok := t.powerMaps.Load(k); ok {
		return known.([]int), nil
	}
	images, err := mapClasses(ctx, t, func(j int) (int, error) { return t.Power(ctx, j, k) })
	if err == nil && -1 <= k && k <= largestKept {
		t.powerMaps.Store(k, images)
	}
	return images, err
}

// GaloisFamily returns the classes of the generators of the cyclic group that
// an element of class j generates, beginning with j.
func (t *Table) GaloisFamily(ctx context.Context, j int) ([]int, error) {
	family, seen := []int{j}, map[int]bool{j: true}
	if t.symmetricDegree() > 0 {
		return family, nil
	}
	generators := unitGenerators(t.ElementOrder(j))
	for i := 0; i < len(family); i++ {
		for _, unit := range generators {
			image, err := t.Power(ctx, family[i], unit)
			if err != nil {
				return nil, err
			}
			if !seen[image] {
				family, seen[image] = append(family, image), true
			}
		}
	}
	return family, nil
}

// unitGenerators returns generators of the units modulo n.
func unitGenerators(n int) []int {
	var units []int
	for _, factor := range arith.Factor(n) {
		p, q := factor.Prime, factor.Value()
		local := []int{-1, 5}
		if p > 2 {
			root := arith.PrimitiveRoot(p)
			if q > p && arith.PowMod(root, p-1, p*p) == 1 {
				root += p
			}
			local = []int{root}
		}
		for _, unit := range local {
			if arith.Mod(unit, q) != 1 {
				units = append(units, (1+arith.MulMod(arith.Mod(unit-1, n), idempotent(n, q), n))%n)
			}
		}
	}
	return units
}

// idempotent returns the residue modulo n that is 1 modulo q and 0 modulo n/q.
func idempotent(n, q int) int { return n / q * arith.InverseMod(n/q%q, q) }

// ClassNames returns the names of the first count classes: the order of the
// elements, and letters that count the classes of that order, as in "2b".
func (t *Table) ClassNames(ctx context.Context, count int) ([]string, error) {
	seen := map[int]int{}
	return mapRange(ctx, count, func(j int) (string, error) {
		order := t.ElementOrder(j)
		seen[order]++
		letters := ""
		for k := seen[order]; k > 0; k = (k - 1) / 26 {
			letters = string(rune('a'+(k-1)%26)) + letters
		}
		return fmt.Sprint(order, letters), nil
	})
}

// A Label names a class or a character by partitions: one for S_n and A_n, and a
// tuple for a wreath product.
type Label struct {
	Shapes partition.Tuple
	Half   int // +1 or -1 for the halves of what splits in A_n, and otherwise 0
}

// labelled is implemented by the classes of the families that have labels.
type labelled interface {
	classLabel(j int) Label
	characterLabel(i int) Label
}

// ClassLabel returns the label of class j, if the classes of t have labels.
func (t *Table) ClassLabel(j int) (Label, bool) {
	if l, ok := t.Model().classes.(labelled); ok {
		return l.classLabel(j), true
	}
	return Label{}, false
}

// CharacterLabel returns the label of character i, if the characters of t have labels.
func (t *Table) CharacterLabel(i int) (Label, bool) {
	if l, ok := t.Model().classes.(labelled); ok {
		return l.characterLabel(i), true
	}
	return Label{}, false
}

// Compute makes sure that all the irreducible characters are known and checked.
// Row, Column and Entry do as much of this as they need.
func (t *Table) Compute(ctx context.Context) error {
	m, err := t.matrix(ctx)
	if err != nil {
		return err
	}
	return m.complete(ctx)
}

// Entry returns the value of irreducible character i on class j.
func (t *Table) Entry(ctx context.Context, i, j int) (cyclotomic.Number, error) {
	m, err := t.matrix(ctx)
	if err != nil {
		return cyclotomic.Number{}, err
	}
	return m.entry(ctx, i, j)
}

// Row returns irreducible character i.
func (t *Table) Row(ctx context.Context, i int) ([]cyclotomic.Number, error) {
	m, err := t.matrix(ctx)
	if err != nil {
		return nil, err
	}
	return m.row(ctx, i)
}

// Column returns the values of the irreducible characters on class j.
func (t *Table) Column(ctx context.Context, j int) ([]cyclotomic.Number, error) {
	m, err := t.matrix(ctx)
	if err != nil {
		return nil, err
	}
	return m.column(ctx, j)
}

// Submatrix returns the entries in the given rows and columns, row by row. For
// S_n it computes only those columns.
func (t *Table) Submatrix(ctx context.Context, rows, columns []int) ([]cyclotomic.Number, error) {
	if n := t.symmetricDegree(); n > 0 && t.wholeSymmetric() == nil {
		return symmetric.Submatrix(ctx, n, rows, columns)
	}
	return mapRange(ctx, len(rows)*len(columns), func(k int) (number, error) {
		return t.Entry(ctx, rows[k/len(columns)], columns[k%len(columns)])
	})
}

// EachRow computes the table and visits its rows on all cores, with worker as
// in work.For. The label describes the work in progress reports.
func (t *Table) EachRow(ctx context.Context, label string, visit func(worker, i int, row []cyclotomic.Number) error) error {
	if err := t.Compute(ctx); err != nil {
		return err
	}
	task := work.Start(ctx, label, int64(t.Len()))
	defer task.Finish()
	buffers := make([][]cyclotomic.Number, work.Workers())
	whole := t.wholeSymmetric()
	return work.For(ctx, t.Len(), func(ctx context.Context, worker, i int) (err error) {
		defer task.Add(1)
		if whole != nil {
			buffers[worker] = whole.AppendRow(buffers[worker][:0], i)
		} else if buffers[worker], err = t.Row(ctx, i); err != nil {
			return err
		}
		return visit(worker, i, buffers[worker])
	})
}

func (t *Table) matrix(ctx context.Context) (matrix, error) { return t.irreducibles.get(ctx, t.build) }
