package groups

import (
	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/pc"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
)

// A Homomorphism is a value that Image, Kernel, ^ and the like accept. A type
// that embeds a [*Map] is one, and can print and display in its own way.
type Homomorphism interface {
	interp.Value
	AsMap() *Map
}

// A Map is a homomorphism of groups.
type Map struct {
	source *Group
	target *Group // nil for the image, which is made on demand
	image  *Group
	label  string // printed in place of the generators and their images

	// At least one of formula and perms is set.
	formula func(t *interp.Thread, x interp.Value) interp.Value // for an x in the source
	perms   *group.Homomorphism                                 // between the Perms of source and target
	inverse func(t *interp.Thread, y interp.Value) interp.Value // of an isomorphism, if that is easy
}

// NewMap returns the homomorphism onto its image that takes the element that x
// stands for in source.Perms to image(t, x): a permutation or a matrix.
func NewMap(source *Group, image func(t *interp.Thread, x perm.Perm) interp.Value) *Map {
	return &Map{source: source, formula: func(t *interp.Thread, v interp.Value) interp.Value {
		return image(t, source.Member(t, v))
	}}
}

// mapByImages returns nil if the generators and their images define no homomorphism.
func mapByImages(t *interp.Thread, source, target *Group, generators, images []interp.Value) *Map {
	from, to := source.members(t, generators), target.members(t, images)
	if interp.Must(interp.Must(source.Perms(t).Subgroup(t.Context(), from)).Order(t.Context())).Cmp(source.Order(t)) != 0 {
		return nil
	}
	perms, err := source.Perms(t).Homomorphism(t.Context(), from, to)
	if !unless(err, group.ErrNotHomomorphism) {
		return nil
	}
	return &Map{source: source, target: target, perms: perms}
}

// relabelling returns the isomorphism between two values that have equal Perms.
func relabelling(source, target *Group) *Map {
	carry := func(from, to *Group) func(*interp.Thread, interp.Value) interp.Value {
		return func(t *interp.Thread, v interp.Value) interp.Value { return to.Element(t, from.Member(t, v)) }
	}
	return &Map{source: source, target: target, image: target, formula: carry(source, target), inverse: carry(target, source)}
}

// asPcGroup returns a pc group whose Perms equal g, or nil if g is not solvable.
func asPcGroup(t *interp.Thread, g *group.Group) *Group {
	sequence, err := pc.SequenceOf(t.Context(), g)
	if !unless(err, pc.ErrNotSolvable) {
		return nil
	}
	return fromPcgs(t, sequence.Generators())
}

// fromPcgs returns the pc group whose generators act as the given ones.
func fromPcgs(t *interp.Thread, generators []perm.Perm) *Group {
	sequence := interp.Must(pc.NewSequence(t.Context(), generators))
	whole := fromPresentation(interp.Must(sequence.Presentation(t.Context())))
	whole.rep.(*family).derived = true
	return whole
}

func naturalHomomorphism(t *interp.Thread, g, n *Group) *Map {
	kernel := g.Subgroup(t, n)
	if !interp.Must(g.Perms(t).Normalizes(t.Context(), kernel)) {
		interp.Raise("%s is not a normal subgroup of %s", interp.Brief(t, n), interp.Brief(t, g))
	}
	type key struct{ *Group }
	return Keep(n, key{g}, func() *Map {
		perms := interp.Must(g.Perms(t).Quotient(t.Context(), kernel))
		quotient := FromPerms(nil).subByGenerators(t, perms.Range())
		if g.isPcGroup() {
			quotient = asPcGroup(t, perms.Range())
		}
		return &Map{source: g, target: quotient, image: quotient, perms: perms}
	})
}

// AsMap implements Homomorphism.
func (m *Map) AsMap() *Map { return m }

// Source returns the group on which m is defined.
func (m *Map) Source() *Group { return m.source }

// Range returns the group that m maps into.
func (m *Map) Range(t *interp.Thread) *Group {
	if m.target == nil {
		m.target = generate(t, m.images(t, m.source), m.formula(t, m.source.One(t)))
		m.image = m.target
	}
	return m.target
}

// Image returns the image of an element of the source.
func (m *Map) Image(t *interp.Thread, v interp.Value) interp.Value {
	if m.formula != nil {
		return m.formula(t, v)
	}
	return m.target.Element(t, interp.Must(m.perms.Image(t.Context(), m.source.Member(t, v))))
}

// images returns the images of the generators of a subgroup of the source.
func (m *Map) images(t *interp.Thread, h *Group) []interp.Value {
	images := []interp.Value{}
	for _, v := range h.Generators(t) {
		images = append(images, m.Image(t, v))
	}
	return images
}

// imageOf returns the image of a subgroup of the source.
func (m *Map) imageOf(t *interp.Thread, h *Group) *Group {
	target := m.Range(t)
	if h == m.source && m.image != nil {
		return m.image
	}
	image := &Group{rep: target.rep, generators: m.images(t, h)}
	if h == m.source {
		m.image = image
	}
	return image
}

func (m *Map) onPerms(t *interp.Thread) *group.Homomorphism {
	if m.perms == nil {
		from, to := m.source.permsOf(t, m.source.Generators(t)), m.Range(t).permsOf(t, m.images(t, m.source))
		m.perms = interp.Must(m.source.Perms(t).Homomorphism(t.Context(), from, to))
	}
	return m.perms
}

// subByGenerators is Sub for a group that another process will know by its generators alone.
func (g *Group) subByGenerators(t *interp.Thread, h *group.Group) *Group {
	return &Group{rep: g.rep, perms: group.NewWithOrder(h.Generators(), interp.Must(h.Order(t.Context())))}
}

func (m *Map) kernel(t *interp.Thread) *Group {
	return m.source.subByGenerators(t, interp.Must(m.onPerms(t).Kernel(t.Context())))
}

// preimage returns an element that maps to v, or nil.
func (m *Map) preimage(t *interp.Thread, v interp.Value) interp.Value {
	y, ok := m.imageOf(t, m.source).Find(t, v)
	switch {
	case !ok:
		return nil
	case m.inverse != nil:
		return m.inverse(t, v)
	}
	return m.source.Element(t, interp.Must(m.onPerms(t).Preimage(t.Context(), y)))
}

func (m *Map) preimageOf(t *interp.Thread, h *Group) *Group {
	inside := m.Range(t).Subgroup(t, h)
	inside = interp.Must(m.imageOf(t, m.source).Perms(t).Intersection(t.Context(), inside))
	return m.source.subByGenerators(t, interp.Must(m.onPerms(t).PreimageOfGroup(t.Context(), inside)))
}

func (m *Map) isInjective(t *interp.Thread) bool {
	return m.inverse != nil || m.imageOf(t, m.source).Order(t).Cmp(m.source.Order(t)) == 0
}

func (m *Map) isSurjective(t *interp.Thread) bool {
	image := m.imageOf(t, m.source)
	return image == m.target || image.Order(t).Cmp(m.target.Order(t)) == 0
}

// Kind implements interp.Value.
func (*Map) Kind() string { return "a homomorphism" }

// Print implements interp.Value.
func (m *Map) Print(p *interp.Printer) {
	if m.label != "" {
		p.Text(m.label)
		return
	}
	t := p.Thread
	generators, images := interp.ListOf(m.source.Generators(t)...), interp.NewList(m.images(t, m.source))
	if p.Mode != interp.ViewMode {
		printCall(p, "GroupHomomorphismByImages", m.source, m.Range(t), generators, images)
		return
	}
	p.Value(generators)
	p.Text(" -> ")
	p.Value(images)
}

// Apply implements interp.Operand: x^hom, H^hom, and the composition hom1 * hom2.
func (m *Map) Apply(t *interp.Thread, op interp.Op, x, y interp.Value) interp.Value {
	second, ok := y.(Homomorphism)
	if !ok {
		return nil
	}
	switch first, isMap := x.(Homomorphism); {
	case isMap && op == interp.Mul:
		return first.AsMap().then(t, second.AsMap())
	case isMap || op != interp.Pow:
		return nil
	}
	if h, ok := x.(*Group); ok {
		return second.AsMap().imageOf(t, h)
	}
	return second.AsMap().Image(t, x)
}

func (m *Map) then(t *interp.Thread, next *Map) *Map {
	if !next.source.containsAll(t, m.images(t, m.source)) {
		interp.Raise("the image of the first homomorphism is not in the source of the second")
	}
	// The images of generators stand in for a chain of formulas, which would grow with each product.
	if next.target != nil && next.target.perms != nil {
		images := m.images(t, m.source)
		for i, v := range images {
			images[i] = next.Image(t, v)
		}
		return mapByImages(t, m.source, next.target, m.source.Generators(t), images)
	}
	return &Map{source: m.source, target: next.target, formula: func(t *interp.Thread, v interp.Value) interp.Value {
		return next.Image(t, m.Image(t, v))
	}}
}

// One implements interp.Unital.
func (m *Map) One(*interp.Thread) interp.Value { return relabelling(m.source, m.source) }

// Inverse implements interp.Invertible.
func (m *Map) Inverse(t *interp.Thread) interp.Value {
	if !m.isInjective(t) || !m.isSurjective(t) {
		return interp.Fail
	}
	return &Map{source: m.Range(t), target: m.source, image: m.source, inverse: m.Image,
		formula: func(t *interp.Thread, v interp.Value) interp.Value {
			m.target.Member(t, v)
			return m.preimage(t, v)
		}}
}

// Equal implements interp.Equaler.
func (m *Map) Equal(t *interp.Thread, other interp.Value) bool {
	h, ok := other.(Homomorphism)
	if !ok {
		return false
	}
	n := h.AsMap()
	return m == n || m.source.Equal(t, n.source) &&
		interp.Equal(t, interp.NewList(m.images(t, m.source)), interp.NewList(n.images(t, m.source))) &&
		(m.target == nil && n.target == nil || m.Range(t).Equal(t, n.Range(t)))
}
