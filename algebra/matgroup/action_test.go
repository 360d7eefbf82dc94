package matgroup

import (
	"errors"
	"math/rand/v2"
	"testing"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/algebra/perm"
)

type complexMatrix = Matrix[cyclotomic.Number]

func integers(rows ...[]int64) complexMatrix {
	m := make(complexMatrix, len(rows))
	for i, row := range rows {
		for _, entry := range row {
			m[i] = append(m[i], cyclotomic.Int(entry))
		}
	}
	return m
}

// reflections returns the Coxeter group of a simply laced diagram, in the basis of fundamental weights.
func reflections(rank int, edges [][2]int) []complexMatrix {
	generators := make([]complexMatrix, rank)
	for i := range generators {
		generators[i] = Identity(rank, cyclotomic.Int(1))
		generators[i][i][i] = cyclotomic.Int(-1)
	}
	for _, e := range edges {
		generators[e[0]][e[0]][e[1]], generators[e[1]][e[1]][e[0]] = cyclotomic.Int(1), cyclotomic.Int(1)
	}
	return generators
}

var e8 = [][2]int{{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 6}, {2, 7}}

func TestWeylGroupActsOnItsRoots(t *testing.T) {
	generators, identity := reflections(8, e8), Identity(8, cyclotomic.Int(1))
	a, err := New(t.Context(), identity, generators, nil)
	if err != nil {
		t.Fatal(err)
	}
	if order, _ := a.Group().Order(t.Context()); order.Int64() != 696729600 || a.Group().Degree() != 240 {
		t.Fatalf("order %v on %d points", order, a.Group().Degree())
	}
	random := rand.New(rand.NewPCG(1, 1))
	m, x := identity, perm.Perm(nil)
	for range 30 {
		k := random.IntN(8)
		m, x = m.Mul(generators[k]), x.Mul(a.Group().Generators()[k])
		if y, ok, _ := a.Perm(t.Context(), m); !ok || !y.Equal(x) || !a.Matrix(x).Equal(m) {
			t.Fatalf("%v does not correspond to %v", m, x)
		}
	}
	if _, ok, _ := a.Perm(t.Context(), Identity(8, cyclotomic.Int(2))); ok {
		t.Error("twice the identity permutes the roots")
	}
}

func TestReducibleGroup(t *testing.T) {
	m := Identity(3, cyclotomic.Int(1))
	m[0][0], m[1][1], m[1][0] = cyclotomic.E(3), cyclotomic.E(4), cyclotomic.Fraction(1, 2)
	a, err := New(t.Context(), Identity(3, cyclotomic.Int(1)), []complexMatrix{m}, nil)
	if err != nil {
		t.Fatal(err)
	}
	if x := a.Group().Generators()[0]; x.Order().Int64() != 12 || !a.Matrix(x).Equal(m) {
		t.Errorf("%v gives %v", x, a.Matrix(x))
	}
}

func TestInfiniteGroups(t *testing.T) {
	unit := cyclotomic.E(5).Add(cyclotomic.Int(1))
	for name, generators := range map[string][]complexMatrix{
		"unipotent": {integers([]int64{1, 1}, []int64{0, 1})},
		"scalar":    {integers([]int64{2})},
		"unit":      {{{unit}}},
		"modular":   {integers([]int64{0, 1}, []int64{-1, 0}), integers([]int64{0, 1}, []int64{-1, 1})},
		"dihedral":  {integers([]int64{-1, 0}, []int64{0, 1}), integers([]int64{-1, 0}, []int64{1, 1})},
		"affine E8": reflections(9, append([][2]int{{6, 8}}, e8...)),
		"rotation":  {{{cyclotomic.Fraction(3, 5).Add(cyclotomic.E(4).Mul(cyclotomic.Fraction(4, 5)))}}},
	} {
		identity := Identity(len(generators[0]), cyclotomic.Int(1))
		if _, err := New(t.Context(), identity, generators, nil); !errors.Is(err, ErrInfinite) {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestOversizedAndSingular(t *testing.T) {
	field, err := gf.OfSize(1000003)
	if err != nil {
		t.Fatal(err)
	}
	identity := Identity(1, field.One())
	if _, err := New(t.Context(), identity, []Matrix[gf.Element]{{{field.Generator()}}}, nil); !errors.Is(err, ErrTooLarge) {
		t.Errorf("oversized: %v", err)
	}
	if _, err := New(t.Context(), identity, []Matrix[gf.Element]{{{field.Zero()}}}, nil); err == nil {
		t.Error("a singular generator was accepted")
	}
}

func TestDeterminant(t *testing.T) {
	if got := integers([]int64{0, 2, 1}, []int64{0, 0, 3}, []int64{5, 1, 1}).Determinant(); !got.Equal(cyclotomic.Int(30)) {
		t.Errorf("got %v, want 30", got)
	}
}
