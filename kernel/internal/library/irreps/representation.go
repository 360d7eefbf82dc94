package irreps

import (
	"fmt"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/algebra/irrep"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/groups"
	"github.com/burnside-kernel/burnside/kernel/internal/library/matrices"
	"github.com/burnside-kernel/burnside/kernel/internal/library/numbers"
)

// A representation is a member of a family, or an absolutely irreducible constituent of one.
type representation struct {
	*groups.Map
	family   *family
	whole    *representation // that this is a constituent of, or nil
	position int             // in the family, or among the constituents
	lift     irrep.Monomial  // itself, or a Galois conjugate of the lifts of its constituents
	finite   *irrep.Finite   // nil over the cyclotomics
}

// Kind implements interp.Value.
func (*representation) Kind() string { return "a representation" }

func (r *representation) dimension() int {
	if r.finite == nil {
		return r.lift.Dimension()
	}
	return r.finite.Dimension()
}

func (r *representation) matrix(t *interp.Thread, x perm.Perm) value {
	if r.finite == nil {
		return monomialMatrix(r.lift, x)
	}
	field, rows := r.finite.Field(), interp.Must(r.finite.Image(t.Context(), x))
	if r.whole != nil {
		frobenius := uint64(1)
		for range r.position {
			frobenius *= r.family.field.Q()
		}
		for _, row := range rows {
			t.Poll()
			for j, entry := range row {
				row[j] = field.Pow(entry, frobenius)
			}
		}
	}
	return interp.Freeze(matrices.FromCodes(field, rows))
}

// monomialMatrix returns a matrix that holds one column and one exponent for each row.
func monomialMatrix(r irrep.Monomial, x perm.Perm) value {
	if r.RootOrder() > cyclotomic.MaxConductor {
		interp.RaiseLimit("the entries need E(%d), above the limit of %d; use MonomialImage", r.RootOrder(), cyclotomic.MaxConductor)
	}
	matrix := r.Image(x)
	return interp.Lazy(r.Dimension(), func(_ *interp.Thread, i int) value {
		column, exponent := matrix.Row(i)
		return interp.Lazy(r.Dimension(), func(_ *interp.Thread, j int) value {
			if j != column {
				return interp.Int(0)
			}
			return numbers.FromCyclotomic(cyclotomic.Root(r.RootOrder(), exponent))
		})
	})
}

func (r *representation) constituents(c *call) []value {
	if r.finite == nil || r.finite.FieldDegree() == 1 {
		return []value{r}
	}
	first, err := r.finite.Constituent(c.Context())
	c.Check(err)
	constituents := make([]value, r.finite.FieldDegree())
	for i := range constituents {
		constituent := &representation{family: r.family, whole: r, position: i, lift: r.lift, finite: first}
		constituent.Map = groups.NewMap(r.Source(), constituent.matrix)
		constituents[i] = constituent
	}
	return constituents
}

// galoisOrbit returns positions among the monomial representations.
func (r *representation) galoisOrbit(t *interp.Thread) []int {
	switch {
	case r.whole != nil:
		return r.whole.finite.Orbit()[r.position:][:1]
	case r.finite != nil:
		return r.finite.Orbit()
	}
	return r.family.rationalOrbit(t, r.position).Members
}

func (r *representation) characterField(t *interp.Thread) value {
	if r.finite == nil {
		orbit := r.family.rationalOrbit(t, r.position)
		if len(orbit.Stabilizer) == 1 {
			return numbers.CyclotomicField(orbit.Conductor)
		}
		return namedField(fmt.Sprintf("NF(%d,%s)", orbit.Conductor, interp.Text(t, interp.Ints(orbit.Stabilizer))))
	}
	p, degree := r.finite.Field().Characteristic(), r.finite.Field().Degree()*r.finite.FieldDegree()
	if field, err := gf.New(t.Context(), p, degree); err == nil {
		return numbers.FromField(field)
	}
	interp.Check(t.Context().Err())
	return namedField(fmt.Sprintf("GF(%d^%d)", p, degree))
}

// A namedField is a field that has no arithmetic here, known by the one name that GAP prints for it.
type namedField string

// Kind implements interp.Value.
func (namedField) Kind() string { return "a field that can only be printed and compared" }

// Print implements interp.Value.
func (f namedField) Print(p *interp.Printer) { p.Text(string(f)) }

// Recipe implements interp.Portable.
func (f namedField) Recipe(*interp.Thread) (string, []value) {
	return "irreps.field", []value{interp.NewString(string(f))}
}
