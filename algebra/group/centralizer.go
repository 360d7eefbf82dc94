package group

import (
	"context"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/backtrack"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// A family is a permutation with its centralizer in a group and the search that finds its conjugates.
type family struct {
	group            *Group
	painter          *backtrack.Painter
	element          perm.Perm
	member, central  bool
	hash             uint64 // of the colours of the element
	gens             []perm.Perm
	centralizerOrder *big.Int
	plan             *backtrack.Plan // nil if it was dropped to save memory
	subgroup         lazy[*Group]
}

func (g *Group) painter(ctx context.Context) (*backtrack.Painter, error) {
	type key struct{}
	return Memo(ctx, g, key{}, func() (*backtrack.Painter, error) {
		c, err := g.chain(ctx)
		if err != nil {
			return nil, err
		}
		return backtrack.NewPainter(ctx, c)
	})
}

// commutesWith reports whether p, whose length is the degree, commutes with all of g.
func (g *Group) commutesWith(p perm.Perm) bool {
	return !slices.ContainsFunc(g.gens, func(s perm.Perm) bool { return !commute(s, p) })
}

// newFamily takes a permutation whose length is the degree, and whether it is in g.
func (g *Group) newFamily(ctx context.Context, p perm.Perm, member bool) (*family, error) {
	painter, err := g.painter(ctx)
	if err != nil {
		return nil, err
	}
	f := &family{group: g, painter: painter, element: p, member: member, central: g.commutesWith(p)}
	if f.central {
		f.hash, f.gens = backtrack.Sum(f.paint(p)), g.gens
		f.centralizerOrder, err = g.Order(ctx)
		return f, err
	}
	if member {
		f.gens = []perm.Perm{p}
	}
	colours := f.paint(p)
	f.hash = backtrack.Sum(colours)
	f.plan, f.gens, f.centralizerOrder, err = f.search(ctx, colours)
	return f, err
}

func (f *family) paint(p perm.Perm) []uint64 {
	return paint(f.painter, p, f.member)
}

func paint(painter *backtrack.Painter, p perm.Perm, member bool) []uint64 {
	colours, spare := make([]uint64, len(p)), make([]uint64, len(p))
	if member {
		painter.Paint(p, colours, spare)
	} else {
		painter.PaintOutsider(p, colours, spare)
	}
	return colours
}

func (f *family) search(ctx context.Context, colours []uint64) (*backtrack.Plan, []perm.Perm, *big.Int, error) {
	perms := []perm.Perm{f.element}
	plan, err := f.group.newPlan(ctx, backtrack.BaseOrder(colours, perms),
		backtrack.Source{Colours: colours, Perms: perms, Members: f.member})
	if err != nil {
		return nil, nil, nil, err
	}
	gens, order, err := plan.Stabilizer(ctx, backtrack.Target{Colours: colours, Perms: perms}, f.gens)
	return plan, gens, order, err
}

func (g *Group) newPlan(ctx context.Context, points []int32, source backtrack.Source) (*backtrack.Plan, error) {
	c, err := g.chain(ctx)
	if err != nil {
		return nil, err
	}
	return backtrack.NewPlan(ctx, c, points, source)
}

func (f *family) currentPlan(ctx context.Context) (*backtrack.Plan, error) {
	if f.plan != nil {
		return f.plan, nil
	}
	plan, _, _, err := f.search(ctx, f.paint(f.element))
	return plan, err
}

// holds reports whether p, with the given colours, is conjugate to the element.
// It must be in the group if the element is.
func (f *family) holds(ctx context.Context, p perm.Perm, colours []uint64) (bool, error) {
	if equal := slices.Equal(p, f.element); equal || f.central {
		return equal, nil
	}
	plan, err := f.currentPlan(ctx)
	if err != nil {
		return false, err
	}
	return plan.Exists(ctx, backtrack.Target{Colours: colours, Perms: []perm.Perm{p}})
}

// transport is holds with a conjugating element.
func (f *family) transport(ctx context.Context, p perm.Perm) (perm.Perm, bool, error) {
	if slices.Equal(p, f.element) {
		return perm.Identity(len(p)), true, nil
	}
	colours := f.paint(p)
	if f.central || backtrack.Sum(colours) != f.hash {
		return nil, false, nil
	}
	plan, err := f.currentPlan(ctx)
	if err != nil {
		return nil, false, err
	}
	return plan.Transport(ctx, backtrack.Target{Colours: colours, Perms: []perm.Perm{p}})
}

func (f *family) centralizer(ctx context.Context) (*Group, error) {
	return f.subgroup.get(ctx, func() (*Group, error) { return f.group.subgroup(ctx, f.gens, f.centralizerOrder) })
}

// widened returns g with at least the given degree.
func (g *Group) widened(ctx context.Context, degree int) (*Group, error) {
	if degree <= g.degree {
		return g, nil
	}
	c, err := g.chain(ctx)
	if err != nil {
		return nil, err
	}
	h := newOfDegree(degree, g.gens)
	h.claimed, h.within = c.Order(), c.Base()
	return h, nil
}

// Centralizer returns the group of the elements of g that commute with p, which need not be in g.
func (g *Group) Centralizer(ctx context.Context, p perm.Perm) (*Group, error) {
	wide, err := g.widened(ctx, p.Degree())
	if err != nil {
		return nil, err
	}
	if p = p.Padded(wide.degree); wide.commutesWith(p) {
		return g, nil
	}
	member, err := g.Contains(ctx, p)
	if err != nil {
		return nil, err
	}
	s, err := g.shape(ctx)
	switch {
	case err != nil:
		return nil, err
	case member && s.is(ProductKind):
		return s.mapFactors(g.degree, func(_ int, f Factor) (*Group, error) { return f.Group.Centralizer(ctx, f.Project(p)) })
	case s.is(SymmetricKind, AlternatingKind) && wide == g:
		if local, ok := s.localised(p); ok {
			return g.giantCentralizer(ctx, s, local)
		}
	}
	defer work.Start(ctx, "centralizer", 0).Finish()
	f, err := wide.newFamily(ctx, p, member)
	if err != nil {
		return nil, err
	}
	return g.subgroup(ctx, f.gens, f.centralizerOrder)
}

// CentralizerOfGroup returns the group of the elements of g that commute with all of h.
func (g *Group) CentralizerOfGroup(ctx context.Context, h *Group) (*Group, error) {
	wide, err := g.widened(ctx, h.degree)
	if err != nil {
		return nil, err
	}
	perms := slices.DeleteFunc(newOfDegree(wide.degree, h.gens).gens, wide.commutesWith)
	if len(perms) == 0 {
		return g, nil
	}
	if s, err := g.shape(ctx); err != nil || len(perms) == 1 || s.is(SymmetricKind, AlternatingKind) {
		// One element at a time, the first step is by formula.
		first, err := g.Centralizer(ctx, perms[0])
		if err != nil {
			return nil, err
		}
		return first.CentralizerOfGroup(ctx, newOfDegree(wide.degree, perms[1:]))
	}
	defer work.Start(ctx, "centralizer", 0).Finish()
	members, err := g.containsAll(ctx, perms)
	if err != nil {
		return nil, err
	}
	painter, err := wide.painter(ctx)
	if err != nil {
		return nil, err
	}
	colours := make([]uint64, wide.degree)
	for _, p := range perms {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for point, colour := range paint(painter, p, members) {
			colours[point] = backtrack.Mix(colours[point], colour)
		}
	}
	backtrack.ColourByOrbits(colours, perms)
	plan, err := wide.newPlan(ctx, backtrack.BaseOrder(colours, perms), backtrack.Source{Colours: colours, Perms: perms, Members: members})
	if err != nil {
		return nil, err
	}
	gens, order, err := plan.Stabilizer(ctx, backtrack.Target{Colours: colours, Perms: perms}, nil)
	if err != nil {
		return nil, err
	}
	return g.subgroup(ctx, gens, order)
}

// Centre returns the group of the elements that commute with all of g.
func (g *Group) Centre(ctx context.Context) (*Group, error) {
	type key struct{}
	return Memo(ctx, g, key{}, func() (*Group, error) {
		s, err := g.shape(ctx)
		switch {
		case err != nil:
			return nil, err
		case s.is(SymmetricKind, AlternatingKind) && s.N > 3:
			return g.trivialSubgroup(), nil
		case s.is(ProductKind):
			return s.mapFactors(g.degree, func(_ int, f Factor) (*Group, error) { return f.Group.Centre(ctx) })
		}
		return g.CentralizerOfGroup(ctx, g)
	})
}

// Conjugator returns an x in g with x^-1 a x = b, if there is one. Neither a nor b need be in g.
func (g *Group) Conjugator(ctx context.Context, a, b perm.Perm) (x perm.Perm, ok bool, err error) {
	if a.Equal(b) {
		return perm.Identity(g.degree), true, nil
	}
	if !slices.Equal(a.CycleType(), b.CycleType()) {
		return nil, false, nil
	}
	wide, err := g.widened(ctx, max(a.Degree(), b.Degree()))
	if err != nil {
		return nil, false, err
	}
	a, b = a.Padded(wide.degree), b.Padded(wide.degree)
	member, err := g.Contains(ctx, a)
	if err != nil {
		return nil, false, err
	}
	if other, err := g.Contains(ctx, b); err != nil || other != member {
		return nil, false, err
	}
	s, err := g.shape(ctx)
	switch {
	case err != nil:
		return nil, false, err
	case member && s.is(ProductKind):
		return s.productConjugator(ctx, g.degree, a, b)
	case s.is(SymmetricKind, AlternatingKind) && wide == g:
		from, first := s.localised(a)
		if to, second := s.localised(b); first && second {
			x, ok = s.giantConjugator(g.degree, from, to)
			return x, ok, nil
		}
	}
	defer work.Start(ctx, "conjugacy test", 0).Finish()
	f, err := wide.newFamily(ctx, a, member)
	if err != nil {
		return nil, false, err
	}
	if x, ok, err = f.transport(ctx, b); ok {
		x = x.Padded(g.degree)
	}
	return x, ok, err
}

func (s *Structure) productConjugator(ctx context.Context, degree int, a, b perm.Perm) (perm.Perm, bool, error) {
	product := perm.Identity(degree)
	for _, f := range s.Factors {
		x, ok, err := f.Group.Conjugator(ctx, f.Project(a), f.Project(b))
		if !ok {
			return nil, false, err
		}
		f.embedInto(product, x)
	}
	return product, true, nil
}
