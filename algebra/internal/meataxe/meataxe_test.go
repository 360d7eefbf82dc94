package meataxe

import (
	"context"
	"slices"
	"testing"
)

// The composition factors of the regular module of a cyclic group of order n over
// GF(p) have the degrees of the irreducible factors of x^n - 1.
func TestRegularModulesOfCyclicGroups(t *testing.T) {
	for _, c := range []struct {
		n, p    int
		degrees []int
	}{
		{23, 2, []int{1, 11, 11}},
		{14, 2, []int{1, 1, 3, 3, 3, 3}},
		{12, 2, []int{1, 1, 1, 1, 2, 2, 2, 2}},
		{20, 3, []int{1, 1, 2, 4, 4, 4, 4}},
		{5, 99991, []int{1, 1, 1, 1, 1}},
	} {
		f, shift := field(c.p), append(identity(c.n)[1:], identity(c.n)[0])
		basis, ends, err := CompositionSeries(context.Background(), c.p, c.n, []Matrix{shift})
		if err != nil {
			t.Fatal(err)
		}
		var degrees []int
		sub := &space{field: f}
		for _, end := range ends {
			degrees = append(degrees, end-len(sub.rows))
			for _, v := range slices.Concat(f.mul(basis[:end], identity(c.n)), f.mul(basis[:end], shift)) {
				sub.add(v)
			}
			if len(sub.rows) != end {
				t.Fatalf("n = %d: the first %d vectors do not span a submodule", c.n, end)
			}
		}
		if slices.Sort(degrees); !slices.Equal(degrees, c.degrees) {
			t.Errorf("n = %d, p = %d: degrees %v, want %v", c.n, c.p, degrees, c.degrees)
		}
	}
}
