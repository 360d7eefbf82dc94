package irrep_test

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/burnside-kernel/burnside/algebra/catalog"
	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/irrep"
	"github.com/burnside-kernel/burnside/algebra/pc"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func product(f *gf.Field, a, b [][]gf.Code) [][]gf.Code {
	c := make([][]gf.Code, len(a))
	for i, row := range a {
		c[i] = make([]gf.Code, len(a))
		for k, x := range row {
			f.AddMultiple(c[i], b[k], x)
		}
	}
	return c
}

// relations returns pairs x, y of elements. A map that is multiplicative on them
// and on normal words satisfies the pc presentation.
func relations(generators []perm.Perm, primes []int) (pairs [][2]perm.Perm) {
	for i, x := range generators {
		pairs = append(pairs, [2]perm.Perm{x.Pow(primes[i] - 1), x})
		for _, y := range generators[:i] {
			pairs = append(pairs, [2]perm.Perm{x, y}, [2]perm.Perm{y, x})
		}
	}
	return pairs
}

// A subject is a group with what the checks need to know of it.
type subject struct {
	name    string
	series  *irrep.Series
	order   int
	classes *group.Classes
	pairs   [][2]perm.Perm
}

func newSubject(ctx context.Context, name string, g *group.Group) subject {
	sequence, random := must(pc.ChiefSequenceOf(ctx, g)), rand.New(rand.NewPCG(1, 2))
	pairs := relations(sequence.Generators(), sequence.RelativeOrders())
	pairs = append(pairs, [2]perm.Perm{must(g.Random(ctx, random)), must(g.Random(ctx, random))})
	return subject{name, must(irrep.SeriesOf(ctx, g)), int(sequence.Order().Int64()), must(g.Classes(ctx)), pairs}
}

// checkOver checks the relations, the entries and the dimensions. By Berman's theorem
// there are as many irreducibles as orbits of x -> x^q on classes, and their traces differ.
func (s subject) checkOver(t *testing.T, q int) {
	ctx, field := t.Context(), must(gf.OfSize(q))
	reps, sum, characters := must(s.series.Over(ctx, field)), 0, map[string]bool{}
	for i, r := range reps {
		sum += r.Dimension() * r.Dimension() / r.FieldDegree()
		for _, pair := range s.pairs {
			want := product(field, must(r.Image(ctx, pair[0])), must(r.Image(ctx, pair[1])))
			if !slices.EqualFunc(must(r.Image(ctx, pair[0].Mul(pair[1]))), want, slices.Equal) {
				t.Fatalf("%s over GF(%d): representation %d breaks a relation", s.name, q, i)
			}
		}
		traces := make([]gf.Code, s.classes.Len())
		for class := range traces {
			for k, row := range must(r.Image(ctx, s.classes.Representative(class))) {
				if len(row) != r.Dimension() || slices.Max(row) >= field.Q() {
					t.Fatalf("%s over GF(%d): representation %d has the row %v", s.name, q, i, row)
				}
				traces[class] = field.Add(traces[class], row[k])
			}
		}
		characters[fmt.Sprint(traces)] = true
	}
	powers := make(perm.Perm, s.classes.Len())
	for class, power := range must(s.classes.PowerMap(ctx, q)) {
		powers[class] = int32(power)
	}
	orbits := len(powers)
	for _, length := range powers.CycleType() {
		orbits -= length - 1
	}
	if sum != s.order || len(reps) != orbits || len(characters) != orbits {
		t.Errorf("%s over GF(%d): dimension %d, %d representations, %d characters, %d orbits", s.name, q, sum, len(reps), len(characters), orbits)
	}
}

func (s subject) character(r irrep.Monomial) []cyclotomic.Number {
	values := make([]cyclotomic.Number, s.classes.Len())
	for class := range values {
		image, counts := r.Image(s.classes.Representative(class)), make([]int64, r.RootOrder())
		for row := range r.Dimension() {
			if column, exponent := image.Row(row); column == row {
				counts[exponent]++
			}
		}
		values[class] = cyclotomic.FromExponents(r.RootOrder(), counts)
	}
	return values
}

// checkMonomials checks the relations, and the degrees and Galois orbits against the characters.
func (s subject) checkMonomials(t *testing.T) {
	reps, orbits := must(s.series.Monomials(t.Context())), must(s.series.GaloisOrbits(t.Context()))
	sum, characters := 0, map[string]bool{}
	for i, r := range reps {
		sum += r.Dimension() * r.Dimension()
		for _, pair := range s.pairs {
			x, y, xy := r.Image(pair[0]), r.Image(pair[1]), r.Image(pair[0].Mul(pair[1]))
			for row := range r.Dimension() {
				middle, a := x.Row(row)
				end, b := y.Row(middle)
				if column, c := xy.Row(row); column != end || c != (a+b)%r.RootOrder() {
					t.Fatalf("%s: representation %d breaks a relation", s.name, i)
				}
			}
		}
		chi, conductor := s.character(r), 1
		for _, value := range chi {
			conductor = arith.LCM(conductor, value.Conductor())
		}
		if orbit := orbits[i]; conductor != orbit.Conductor || len(orbit.Members)*len(orbit.Stabilizer) != arith.Phi(conductor) {
			t.Fatalf("%s: character %d has conductor %d, but the orbit %+v", s.name, i, conductor, orbit)
		}
		characters[fmt.Sprint(chi)] = true
	}
	distinct := map[*irrep.GaloisOrbit]bool{}
	for _, orbit := range orbits {
		distinct[orbit] = true
	}
	if sum != s.order || len(reps) != s.classes.Len() || len(characters) != len(reps) || len(distinct) != len(must(s.classes.Rational(t.Context()))) {
		t.Errorf("%s: dimension %d, %d representations, %d characters, %d Galois orbits", s.name, sum, len(reps), len(characters), len(distinct))
	}
}

// checkFields tries the first fields of a fixed list whose characteristic is allowed.
func (s subject) checkFields(t *testing.T, count int) {
	for _, q := range []int{2, 3, 5, 7, 4, 9, 11, 13, 169} {
		if count > 0 && arith.GCD(q, s.order) == 1 {
			s.checkOver(t, q)
			count--
		}
	}
}

func TestLongSmallGroups(t *testing.T) {
	ctx, random, all := t.Context(), rand.New(rand.NewPCG(8, 255)), os.Getenv("BURNSIDE_LONG") == "1"
	checked := 0
	for order := 1; order <= 255; order++ {
		for number := 1; number <= must(catalog.SmallGroupCount(order)); number++ {
			if !all && order > 16 && random.IntN(100) != 0 {
				continue
			}
			g, name := must(catalog.SmallGroup(ctx, order, number)), fmt.Sprintf("SmallGroup(%d, %d)", order, number)
			if !must(g.IsSupersolvable(ctx)) {
				if _, err := irrep.SeriesOf(ctx, g); !errors.Is(err, irrep.ErrNotSupersolvable) {
					t.Errorf("%s is not supersolvable, but the error is %v", name, err)
				}
				continue
			}
			s := newSubject(ctx, name, g)
			s.checkMonomials(t)
			s.checkFields(t, 3)
			checked++
		}
		if all && order%16 == 15 {
			t.Logf("checked %d supersolvable groups, up to order %d", checked, order)
		}
	}
}

// metacyclic returns the group generated by x -> x+1 and x -> unit*x modulo n, the latter times a cycle.
func metacyclic(n, unit, cycle int) *group.Group {
	shift, scale := perm.Identity(n+cycle), perm.Identity(n+cycle)
	for x := range n {
		shift[x], scale[x] = int32((x+1)%n), int32(x*unit%n)
	}
	for x := range cycle {
		scale[n+x] = int32(n + (x+1)%cycle)
	}
	return group.New([]perm.Perm{shift, scale})
}

func TestLargeSplittingFields(t *testing.T) {
	for _, c := range []struct{ n, unit, cycle, q int }{
		{101, 1, 0, 2}, {101, 36, 0, 2}, {101, 100, 4, 3}, {53, 23, 8, 3}, {29, 2, 0, 3}, {37, 10, 9, 2}, {19, 7, 9, 4},
		{13, 5, 8, 1<<61 - 1}, {7, 2, 9, 1 << 20},
	} {
		newSubject(t.Context(), fmt.Sprint(c), metacyclic(c.n, c.unit, c.cycle)).checkOver(t, c.q)
	}
}

func TestRefusals(t *testing.T) {
	ctx := t.Context()
	for _, g := range []*group.Group{group.Symmetric(4), group.Alternating(5), group.Symmetric(200)} {
		if _, err := irrep.SeriesOf(ctx, g); !errors.Is(err, irrep.ErrNotSupersolvable) {
			t.Errorf("degree %d: %v", g.Degree(), err)
		}
	}
	series := must(irrep.SeriesOf(ctx, group.Symmetric(3)))
	if _, err := series.Over(ctx, must(gf.OfSize(9))); err == nil || !strings.Contains(err.Error(), "divides the order") {
		t.Errorf("S_3 over GF(9): %v", err)
	}
	if err := irrep.CheckField(big.NewInt(3), must(gf.New(ctx, 2, 64))); err == nil {
		t.Error("GF(2^64) was accepted")
	}
	var tooLarge *work.MemoryError
	abelian := must(irrep.SeriesOf(ctx, must(group.DirectProduct(slices.Repeat([]*group.Group{group.Symmetric(2)}, 30)...))))
	if _, err := abelian.Monomials(work.WithBudget(ctx, 1)); !errors.As(err, &tooLarge) {
		t.Errorf("without memory: %v", err)
	}
	cancelled, cancel := context.WithCancel(ctx)
	cancel()
	if _, err := series.Monomials(cancelled); !errors.Is(err, context.Canceled) {
		t.Errorf("after an interrupt: %v", err)
	}
}
