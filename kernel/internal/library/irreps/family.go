package irreps

import (
	"fmt"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/algebra/irrep"
	"github.com/burnside-kernel/burnside/algebra/pc"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
	"github.com/burnside-kernel/burnside/kernel/internal/library/groups"
	"github.com/burnside-kernel/burnside/kernel/internal/library/numbers"
)

// A family is the irreducible representations of a group over one field, and the source of their list.
type family struct {
	group     *groups.Group
	series    *irrep.Series
	field     *gf.Field // nil for the cyclotomics
	finite    []*irrep.Finite
	monomials []irrep.Monomial
	orbits    []*irrep.GaloisOrbit // of the monomials, made on demand
	members   []*representation    // made on demand
	entries   *interp.List         // made on demand
}

// fieldArg returns an optional field, with nil for the cyclotomics.
func fieldArg(c *call, i int) *gf.Field {
	if !c.Has(i) || c.Args[i] == numbers.Cyclotomics {
		return nil
	}
	field, ok := numbers.AsField(c.Args[i])
	if !ok {
		c.Reject(i, "a finite field or Cyclotomics")
	}
	return field
}

func familyOf(c *call, g *groups.Group, series *irrep.Series, field *gf.Field) *family {
	type key struct {
		*irrep.Series
		*gf.Field
	}
	return groups.Keep(g, key{series, field}, func() *family {
		f := &family{group: g, series: series, field: field}
		var err error
		if field == nil {
			f.monomials, err = series.Monomials(c.Context())
		} else {
			f.finite, err = series.Over(c.Context(), field)
		}
		c.Check(err)
		f.members = make([]*representation, len(f.monomials)+len(f.finite))
		return f
	})
}

// list returns the one list that the recipes of all members share.
func (f *family) list() *interp.List {
	if f.entries == nil {
		f.entries = interp.Freeze(interp.NewView(f))
	}
	return f.entries
}

// Len implements interp.Source.
func (f *family) Len() int { return len(f.members) }

// At implements interp.Source.
func (f *family) At(_ *interp.Thread, i int) value { return f.member(i) }

func (f *family) member(i int) *representation {
	if f.members[i] == nil {
		r := &representation{family: f, position: i}
		if f.field == nil {
			r.lift = f.monomials[i]
		} else {
			r.finite, r.lift = f.finite[i], f.finite[i].Lift()
		}
		r.Map = groups.NewMap(f.group, r.matrix)
		f.members[i] = r
	}
	return f.members[i]
}

func (f *family) rationalOrbit(t *interp.Thread, i int) *irrep.GaloisOrbit {
	if f.orbits == nil {
		f.orbits = interp.Must(f.series.GaloisOrbits(t.Context()))
	}
	return f.orbits[i]
}

// Recipe implements interp.Portable. It names the chief series, on which the matrices
// depend, because a group that is rebuilt from its generators may find another.
func (f *family) Recipe(t *interp.Thread) (string, []value) {
	field := numbers.Cyclotomics
	if f.field != nil {
		field = numbers.FromField(f.field)
	}
	pcgs := interp.Map(f.series.Generators(), func(x perm.Perm) value { return f.group.Element(t, x) })
	return "irreps.list", []value{f.group, field, pcgs}
}

// Recipe implements interp.Portable.
func (r *representation) Recipe(*interp.Thread) (string, []value) {
	if r.whole != nil {
		return "irreps.constituent", []value{r.whole, interp.Int(r.position + 1)}
	}
	return "irreps.member", []value{r.family.list(), interp.Int(r.position + 1)}
}

var rebuilders = map[string]func(*call) value{
	"irreps.list": func(c *call) value {
		g := groups.Arg(c, 0)
		return interp.NewView(familyOf(c, g, seriesArg(c, g, 2), fieldArg(c, 1)))
	},
	"irreps.member": func(c *call) value {
		list := c.Sequence(0)
		return list.At(c.Thread, c.IntIn(1, 1, list.Len())-1)
	},
	"irreps.constituent": func(c *call) value {
		constituents := repArg(c).constituents(c)
		return constituents[c.IntIn(1, 1, len(constituents))-1]
	},
	"irreps.field": func(c *call) value { return namedField(c.String(0)) },
}

// seriesArg returns the chief series of g that has a given pcgs.
func seriesArg(c *declare.Call, g *groups.Group, i int) *irrep.Series {
	var generators []perm.Perm
	for x := range c.Each(i) {
		generators = append(generators, g.Member(c.Thread, x))
	}
	own, err := irrep.SeriesOf(c.Context(), g.Perms(c.Thread))
	c.Check(err)
	if slices.EqualFunc(own.Generators(), generators, perm.Perm.Equal) {
		return own
	}
	type key string
	return groups.Keep(g, key(fmt.Sprint(generators)), func() *irrep.Series {
		sequence, err := pc.NewSequence(c.Context(), generators)
		if c.Check(err); sequence.Order().Cmp(g.Order(c.Thread)) != 0 {
			c.Reject(i, "a pcgs of the group")
		}
		return interp.Must(irrep.NewSeries(c.Context(), sequence))
	})
}
