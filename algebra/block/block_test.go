package block

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/linear"
	"github.com/burnside-kernel/burnside/algebra/perm"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func centreOf(t *testing.T, g *group.Group, q int) *Centre {
	t.Helper()
	return must(New(t.Context(), g, must(gf.OfSize(q))))
}

// general returns the same centre without its cycle types.
func general(c *Centre) *Centre { return &Centre{group: c.group, field: c.field, p: c.p} }

func coefficients(t *testing.T, x Element) []gf.Code {
	t.Helper()
	dense := make([]gf.Code, must(x.centre.group.Classes(t.Context())).Len())
	for _, term := range x.terms {
		dense[must(x.centre.Number(t.Context(), term.Class))] = term.Coefficient
	}
	return dense
}

func matrix(t *testing.T, elements []Element) (rows [][]gf.Code) {
	t.Helper()
	for _, x := range elements {
		rows = append(rows, coefficients(t, x))
	}
	return rows
}

func equalRows(a, b [][]gf.Code) bool { return slices.EqualFunc(a, b, slices.Equal) }

func randomElement(t *testing.T, c *Centre, rng *rand.Rand) Element {
	t.Helper()
	classes, x := must(c.group.Classes(t.Context())), c.Zero()
	for range 1 + rng.IntN(classes.Len()) {
		x = x.AddMultiple(c.classSum(classes, rng.IntN(classes.Len())), rng.Uint64N(c.field.Q()))
	}
	return x
}

// convolve multiplies in the group algebra, element by element.
func convolve(t *testing.T, x, y Element) []gf.Code {
	t.Helper()
	ctx, f := t.Context(), x.centre.field
	classes, a, b := must(x.centre.group.Classes(ctx)), coefficients(t, x), coefficients(t, y)
	product := make([]gf.Code, len(a))
	for _, g := range must(x.centre.group.Elements(ctx)) {
		left := a[must(classes.ClassOf(ctx, g))]
		for l := 0; l < len(product) && left != 0; l++ {
			product[l] = f.Add(product[l], f.Mul(left, b[must(classes.ClassOfProduct(ctx, g.Inverse(), classes.Representative(l)))]))
		}
	}
	return product
}

func sampleGroups(t *testing.T) []*group.Group {
	t.Helper()
	frobenius := group.New([]perm.Perm{{1, 2, 3, 4, 5, 6, 0}, {0, 2, 4, 6, 1, 3, 5}})
	linear := must(frobenius.Closure(t.Context(), []perm.Perm{{0, 1, 4, 3, 2, 6, 5}}))
	return []*group.Group{
		group.Symmetric(2), group.Symmetric(4), group.Symmetric(6), group.Alternating(3), group.Alternating(4), group.Alternating(5),
		group.Alternating(6), group.AlternatingOn([]int32{1, 2, 4, 5, 7, 8, 9}), frobenius, linear, group.CyclicWreath(3, 2),
		group.CyclicWreath(20, 1), must(group.DirectProduct(frobenius, group.Symmetric(3))),
	}
}

var fieldSizes = []int{2, 3, 4, 5, 7, 9, 11, 16}

func TestProductsAgreeWithConvolution(t *testing.T) {
	ctx, rng := t.Context(), rand.New(rand.NewPCG(1, 2))
	for i, g := range sampleGroups(t) {
		for _, q := range fieldSizes {
			c := centreOf(t, g, q)
			for range 3 {
				x, y := randomElement(t, c, rng), randomElement(t, c, rng)
				want := convolve(t, x, y)
				u, v := general(c).fromDense(coefficients(t, x)), general(c).fromDense(coefficients(t, y))
				for method, product := range map[string]Element{
					"Mul":      must(x.Mul(ctx, y)),
					"counting": must(must(general(c).counter(ctx)).mul(ctx, u, v)),
					"table":    must(mulByDigits(ctx, u, v, mulByTable)),
				} {
					if got := coefficients(t, product); !slices.Equal(got, want) {
						t.Fatalf("group %d, GF(%d), %s: %v, want %v", i, q, method, got, want)
					}
				}
			}
		}
	}
}

// Products of short cycle types are computed in a smaller degree.
func TestShortProductsAgreeWithTheTable(t *testing.T) {
	ctx := t.Context()
	for _, g := range []*group.Group{group.Symmetric(14), group.Symmetric(15), group.Alternating(13)} {
		for _, p := range []int{2, 3, 5, 11, 101} {
			c := centreOf(t, g, p)
			var sums []Element
			for _, cycles := range must(allTypes.list(ctx, 5))[1:] {
				if c.IsSymmetric() || !isOdd(cycles) {
					sums = append(sums, c.Sum([]Term{{c.cycles.label(cycles), 1}}))
				}
			}
			for i, x := range sums {
				for _, y := range sums[i:] {
					want := must(mulByTable(ctx, general(c).fromDense(coefficients(t, x)), general(c).fromDense(coefficients(t, y))))
					if !slices.Equal(coefficients(t, must(x.Mul(ctx, y))), coefficients(t, want)) {
						t.Errorf("degree %d modulo %d: %v times %v", c.cycles.n, p, x.terms, y.terms)
					}
				}
			}
		}
	}
}

func TestCycleTypesAgreeWithTheGeneralMethod(t *testing.T) {
	ctx := t.Context()
	for n := 2; n <= 11; n++ {
		for _, g := range []*group.Group{group.Symmetric(n), group.Alternating(n)} {
			for _, q := range []int{2, 3, 4, 5, 7, 9, 13, 49} {
				c := centreOf(t, g, q)
				fast, slow := matrix(t, must(c.Idempotents(ctx))), matrix(t, must(general(c).Idempotents(ctx)))
				if !slices.Equal(fast[0], slow[0]) {
					t.Errorf("degree %d, GF(%d): the principal blocks differ", n, q)
				}
				slices.SortFunc(fast, slices.Compare)
				slices.SortFunc(slow, slices.Compare)
				if !equalRows(fast, slow) {
					t.Errorf("degree %d, GF(%d): %v, want %v", n, q, fast, slow)
				}
				if got, want := must(c.SplittingDegree(ctx)), must(general(c).SplittingDegree(ctx)); got != want {
					t.Errorf("degree %d, GF(%d): splitting degree %d, want %d", n, q, got, want)
				}
			}
		}
	}
}

func TestVertexOperatorAgreesWithCharacters(t *testing.T) {
	ctx := t.Context()
	for _, size := range [][2]int{{3, 3}, {13, 3}, {29, 3}, {24, 5}, {20, 7}, {13, 13}} {
		c := centreOf(t, group.Symmetric(size[0]), size[1])
		r, l, err := c.newRequest(ctx)
		if err != nil {
			t.Fatal(err)
		}
		if !slices.Equal(must(r.projectOdd(ctx, l)), must(r.sumColumns(ctx, must(c.newTransform(ctx, "", r.n, 0))))) {
			t.Errorf("S_%d modulo %d", r.n, r.p)
		}
	}
}

func TestWideWordsAgreeWithNarrowOnes(t *testing.T) {
	ctx := t.Context()
	for _, n := range []int{1, 6, 45, 66} {
		r, l, err := centreOf(t, group.Symmetric(n), 2).newRequest(ctx)
		if err != nil {
			t.Fatal(err)
		}
		if !slices.Equal(must(projectInWords(ctx, r, l, wrapping32{})), must(projectInWords(ctx, r, l, wrapping64{}))) {
			t.Errorf("S_%d", n)
		}
	}
}

func TestWordsHaveDigitsEnoughForEveryDegree(t *testing.T) {
	for n := 1; n <= MaxDegree; n++ {
		r := &request{cores: must(blockCores(t.Context(), "", n, 2, 0))}
		if digits := r.evenDigits(); digits > 64 || n <= 135 && digits > 32 {
			t.Errorf("S_%d needs %d digits", n, digits)
		}
	}
}

// The radical is the kernel of a high power of the Frobenius map, and its codimension
// is the number of blocks over a splitting field, which no smaller field reaches.
func TestRadicalAndSplittingField(t *testing.T) {
	ctx := t.Context()
	for i, g := range append(sampleGroups(t), group.Symmetric(9)) {
		for _, p := range []int{2, 3, 5, 7} {
			c, classes := centreOf(t, g, p), must(g.Classes(ctx))
			var powers []Element
			for j := range classes.Len() {
				power := c.classSum(classes, j)
				for k := 1; k < classes.Len(); k *= p {
					power = must(power.pow(ctx, p))
				}
				powers = append(powers, power)
			}
			kernel := must(linear.Matrix[gf.Code]{Over: linear.Codes(c.field), Rows: matrix(t, powers)}.Nullspace(ctx))
			radical := matrix(t, must(c.Radical(ctx)))
			if !equalRows(radical, must(c.echelon(ctx, kernel))) {
				t.Errorf("group %d modulo %d: the radical is %v, want the span of %v", i, p, radical, kernel)
			}
			for d, degree := 1, must(c.SplittingDegree(ctx)); d <= degree; d++ {
				blocks := must(must(New(ctx, g, must(gf.New(ctx, uint64(p), d)))).Idempotents(ctx))
				if splits := len(blocks)+len(radical) == classes.Len(); splits != (d == degree) {
					t.Errorf("group %d: GF(%d^%d) has %d blocks, and the splitting degree is %d", i, p, d, len(blocks), degree)
				}
			}
		}
	}
}
