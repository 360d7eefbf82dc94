package character

import (
	"context"
	"errors"
	"math/big"
	"slices"
	"testing"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/symmetric"
	"github.com/burnside-kernel/burnside/algebra/work"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func rowsOf(ctx context.Context, t *Table) ([]*big.Int, [][]number) {
	centralizers, rows := make([]*big.Int, t.Len()), make([][]number, t.Len())
	for i := range rows {
		centralizers[i], rows[i] = t.CentralizerOrder(i), slices.Clone(must(t.Row(ctx, i)))
	}
	return centralizers, rows
}

func equal(a, b []number) bool { return slices.EqualFunc(a, b, number.Equal) }

func smallGroups() []*group.Group {
	return []*group.Group{
		group.New(nil), group.Symmetric(1), group.Symmetric(2), group.Symmetric(5), group.Alternating(3), group.Alternating(6),
		group.New([]perm.Perm{{1, 2, 3, 0}, {0, 1, 2, 3, 5, 6, 4, 8, 7}}),
		group.CyclicWreath(2, 4), group.CyclicWreath(3, 3), group.CyclicWreath(4, 2),
		must(group.DirectProduct(group.Symmetric(3), group.Alternating(4), group.CyclicWreath(2, 2))),
	}
}

// Counting products in the group checks that each column belongs to its class.
func TestFormulasGiveTheClassAlgebraOfTheGroup(t *testing.T) {
	ctx := t.Context()
	for _, g := range smallGroups() {
		table := must(OfGroup(ctx, g, nil))
		classes := table.Classes()
		for i := 0; i < table.Len(); i += 1 + table.Len()/8 {
			for k := range table.Len() {
				counts := make([]int64, table.Len())
				err := classes.EachElement(ctx, i, func(x perm.Perm) bool {
					counts[must(classes.ClassOf(ctx, x.Inverse().Mul(classes.Representative(k))))]++
					return true
				})
				if err != nil {
					t.Fatal(err)
				}
				for j := k % 3; j < table.Len(); j += 3 {
					if got := must(table.ClassMultiplicationCoefficient(ctx, i, j, k)); got != cyclotomic.Int(counts[j]) {
						t.Fatalf("order %v: coefficient %d, %d, %d is %v, want %d", table.Order(), i, j, k, got, counts[j])
					}
				}
			}
		}
		if i := must(table.trivialRow(ctx)); i != 0 && table.symmetricDegree() == 0 {
			t.Errorf("order %v: the trivial character is number %d", table.Order(), i)
		}
	}
}

func formulaTables(ctx context.Context) []*Table {
	s4, c3 := must(Symmetric(4)), must(Cyclic(3))
	return []*Table{
		must(Symmetric(9)), must(Alternating(ctx, 12)), must(Cyclic(12)), must(Dihedral(30)), must(Dihedral(16)),
		must(DirectProduct(s4, c3)), must(WreathSymmetric(ctx, must(Alternating(ctx, 4)), 3)),
	}
}

func TestPowerMapsActAsGaloisAutomorphisms(t *testing.T) {
	ctx := t.Context()
	for _, table := range formulaTables(ctx) {
		for _, k := range []int{-1, 13, 17, 19} {
			for i := range table.Len() {
				row := must(table.Row(ctx, i))
				for j, image := range must(table.PowerMap(ctx, k)) {
					if !row[image].Equal(row[j].Galois(k)) {
						t.Fatalf("%s: character %d on the %d-th power of class %d", table.Name(), i, k, j)
					}
				}
			}
		}
	}
}

func TestSymmetrizationsAreCharacters(t *testing.T) {
	ctx := t.Context()
	for _, table := range formulaTables(ctx) {
		chi := must(table.Row(ctx, table.Len()-2))
		alternating, plain := must(table.ExteriorPower(ctx, chi, 3)), must(table.SymmetricPower(ctx, chi, 3))
		if !equal(alternating, must(table.Symmetrization(ctx, chi, partition.Partition{1, 1, 1}))) ||
			!equal(plain, must(table.Symmetrization(ctx, chi, partition.Partition{3}))) {
			t.Errorf("%s: Newton's identities and the Schur functors disagree", table.Name())
		}
		for _, m := range must(table.Decompose(ctx, must(table.Symmetrization(ctx, chi, partition.Partition{2, 2})))) {
			if whole, ok := m.BigInt(); !ok || whole.Sign() < 0 {
				t.Fatalf("%s: a multiplicity is %v", table.Name(), m)
			}
		}
		if degree, _ := chi[0].Int64(); degree < 30 && !equal(must(table.Determinant(ctx, chi)), must(table.ExteriorPower(ctx, chi, int(degree)))) {
			t.Errorf("%s: the determinant is not the top exterior power", table.Name())
		}
	}
}

func TestOrthogonalityRejectsEveryKindOfDamage(t *testing.T) {
	ctx := t.Context()
	large := must(DirectProduct(must(Symmetric(10)), must(Cyclic(15))))
	for _, table := range append(formulaTables(ctx), large) {
		centralizers, rows := rowsOf(ctx, table)
		if err := CheckOrthogonality(ctx, centralizers, rows); err != nil {
			t.Fatalf("%s: %v", table.Name(), err)
		}
		if table != large {
			if err := checkByDefinition(ctx, centralizers, rows); err != nil {
				t.Fatalf("%s by definition: %v", table.Name(), err)
			}
		}
		prime := cyclotomic.Int(1<<62 - 57) // the first one that the check takes for a rational table
		for n, damage := range []number{cyclotomic.Int(1), cyclotomic.E(3), cyclotomic.Fraction(1, 2), prime} {
			i, j := (3*n+1)%table.Len(), (5*n+2)%table.Len()
			kept := rows[i][j]
			rows[i][j] = kept.Add(damage)
			if err := CheckOrthogonality(ctx, centralizers, rows); !errors.Is(err, ErrNotOrthogonal) {
				t.Errorf("%s with %v added: %v", table.Name(), damage, err)
			}
			rows[i][j] = kept
		}
	}
}

func TestLargeTablesAgreeWithTheirParts(t *testing.T) {
	ctx := t.Context()
	for _, table := range []*Table{must(Alternating(ctx, 19)), must(Dihedral(840)), must(DirectProduct(must(Symmetric(8)), must(Cyclic(10))))} {
		centralizers, rows := rowsOf(ctx, table)
		if err := CheckOrthogonality(ctx, centralizers, rows); err != nil || table.Len() <= largestSpelledOut {
			t.Fatalf("%s with %d classes: %v", table.Name(), table.Len(), err)
		}
		for j := range table.Len() {
			for i, value := range must(table.Column(ctx, j)) {
				if !value.Equal(rows[i][j]) || !value.Equal(must(table.Entry(ctx, i, j))) {
					t.Fatalf("%s: entry %d, %d depends on how it is read", table.Name(), i, j)
				}
			}
		}
	}
}

func TestPartsOfATableThatDoesNotFit(t *testing.T) {
	const n, i = 42, 20000
	ctx := work.WithBudget(t.Context(), 500<<20)
	table := must(Symmetric(n))
	for j := range 600 {
		want := must(symmetric.Value(ctx, partition.Unrank(n, i), partition.Unrank(n, 7*j)))
		if got := must(table.Entry(ctx, i, 7*j)); !got.Equal(cyclotomic.FromBig(want)) {
			t.Fatalf("entry %d is %v, want %v", 7*j, got, want)
		}
	}
	chi, psi := must(table.Row(ctx, i)), must(table.Row(ctx, i+1))
	if norm, product := must(table.ScalarProduct(ctx, chi, chi)), must(table.ScalarProduct(ctx, chi, psi)); !norm.IsOne() || !product.IsZero() {
		t.Errorf("the norm is %v and the product %v", norm, product)
	}
	var memory *work.MemoryError
	if err := table.Compute(ctx); !errors.As(err, &memory) {
		t.Errorf("the whole table: %v", err)
	}
}

func TestCoresGiveTheBlocksOfCentralCharacters(t *testing.T) {
	ctx := t.Context()
	table := must(Symmetric(11))
	plain := must(DirectProduct(table))
	for _, p := range []int{2, 3, 5, 7, 13} {
		if got, want := must(table.PrimeBlocks(ctx, p)), must(plain.PrimeBlocks(ctx, p)); !slices.Equal(got.Block, want.Block) {
			t.Errorf("p = %d: %v, want %v", p, got.Block, want.Block)
		}
	}
	if got, want := must(table.Statistics(ctx)), must(plain.Statistics(ctx)); got != want {
		t.Errorf("streamed %+v, stored %+v", got, want)
	}
}

func TestAnInterruptedTableIsStillUsable(t *testing.T) {
	table := must(Symmetric(16))
	ctx, cancel := context.WithCancel(t.Context())
	if err := table.Compute(work.WithObserver(ctx, func(*work.Task) func() { cancel(); return nil })); !errors.Is(err, context.Canceled) {
		t.Fatalf("interrupted: %v", err)
	}
	for _, indicator := range must(table.Indicators(t.Context(), 2)) {
		if !indicator.IsOne() {
			t.Fatalf("an indicator is %v", indicator)
		}
	}
}
