package groups

import (
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/matgroup"
	"github.com/burnside-kernel/burnside/algebra/pc"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var products = []declare.Function{
	define("DirectProduct(groups...)\nDirectProduct(list)",
		"The direct product. It is a pc group if all factors are, and a matrix group if all are matrix groups of one characteristic. "+
			"Otherwise it is a permutation group, also where GAP would make a group of tuples.",
		"DirectProduct(SymmetricGroup(3), Group((1,2)))", "Group( [ (1,2,3), (1,2), (4,5) ] )", directProduct),
	define("WreathProduct(G, P)",
		"The wreath product of `G` with a permutation group `P`. It is a matrix group if `G` is, and otherwise "+
			"a permutation group in the imprimitive action, also for a pc group `G`.",
		"WreathProduct(Group((1,2)), Group((1,2)))", "Group( [ (1,2), (3,4), (1,3)(2,4) ] )", wreathProduct,
		"WreathProductImprimitiveAction"),
	define("Embedding(product, i)",
		"The embedding of the `i`-th factor of a direct product. For a wreath product, the copies of the base come first and the top group last.",
		"(1,2)^Embedding(DirectProduct(SymmetricGroup(3), SymmetricGroup(2)), 2)", "(4,5)", func(c *call) value {
			g, parts := productArg(c)
			part := parts[c.IntIn(1, 1, len(parts))-1]
			return mapByImages(c.Thread, part.group, g, part.from(c.Thread), g.Generators(c.Thread)[part.start:part.end])
		}),
	define("Projection(product [, i])", "The projection of a direct product onto its `i`-th factor, or of a wreath product onto its top group.",
		"((1,2,3)(4,5))^Projection(DirectProduct(SymmetricGroup(3), SymmetricGroup(2)), 2)", "(1,2)", func(c *call) value {
			g, parts := productArg(c)
			if g.product.isWreath == c.Has(1) {
				c.Errorf("a direct product needs the number of a factor, and a wreath product takes none")
			}
			part := parts[len(parts)-1]
			if c.Has(1) {
				part = parts[c.IntIn(1, 1, len(parts))-1]
			}
			images := slices.Repeat([]value{part.group.One(c.Thread)}, len(g.Generators(c.Thread)))
			copy(images[part.start:], part.from(c.Thread))
			return mapByImages(c.Thread, g, part.group, g.Generators(c.Thread), images)
		}),
}

// A product records where the generators of a direct or wreath product come from.
type product struct {
	parts    []part
	isWreath bool
}

// A part is a group whose elements from(t) correspond to the generators of the product from start up to end.
type part struct {
	group      *Group
	from       func(t *interp.Thread) []value
	start, end int
}

func (p *product) add(g *Group, count int, from func(t *interp.Thread) []value) {
	start := 0
	if len(p.parts) > 0 {
		start = p.parts[len(p.parts)-1].end
	}
	p.parts = append(p.parts, part{g, from, start, start + count})
}

// addPerms adds a part whose generators are given as permutations.
func (p *product) addPerms(g *Group, generators []perm.Perm) {
	p.add(g, len(generators), func(t *interp.Thread) []value { return g.elementsOf(t, generators) })
}

func (g *Group) elementsOf(t *interp.Thread, perms []perm.Perm) []value {
	elements := make([]value, len(perms))
	for i, x := range perms {
		elements[i] = g.Element(t, x)
	}
	return elements
}

func productArg(c *call) (*Group, []part) {
	g := Arg(c, 0)
	if g.product == nil {
		c.Errorf("the group was not made by DirectProduct or WreathProduct")
	}
	return g, g.product.parts
}

func directProduct(c *call) value {
	t, items := c.Thread, c.Args
	if len(items) == 1 && declare.Is[interp.Sequence](items[0]) {
		items = c.Items(0)
	}
	if len(items) == 0 {
		c.Errorf("there must be a factor")
	}
	var factors []*Group
	allPc, allMatrices := true, true
	for _, item := range items {
		g := Arg(c.Part("each factor", item), 0)
		factors = append(factors, g)
		allPc = allPc && g.isPcGroup()
		allMatrices = allMatrices && g.isMatrixGroup() && interp.Equal(t, g.zeroEntry(t), factors[0].zeroEntry(t))
	}
	if allPc {
		return pcProduct(t, factors)
	}
	var g *Group
	if allMatrices {
		g = matrixProduct(t, factors, nil)
	} else {
		p, perms := new(product), make([]*group.Group, len(factors))
		points, generators := 0, 0
		for i, factor := range factors {
			t.Poll()
			perms[i] = factor.Perms(t)
			p.addPerms(factor, perms[i].Generators())
			points, generators = points+len(perms[i].MovedPoints()), generators+len(perms[i].Generators())
		}
		if points <= group.MaxDegree {
			t.Reserve("this direct product", 4*float64(points)*float64(generators))
		}
		g = FromPerms(interp.Compute(t, points*generators/64, func() *group.Group { return interp.Must(group.DirectProduct(perms...)) }))
		g.product = p
	}
	g.origin = &origin{function: c.Name, args: slices.Clone(items)}
	return g
}

func pcProduct(t *interp.Thread, factors []*Group) *Group {
	p, presentations := new(product), make([]*pc.Presentation, len(factors))
	for i, factor := range factors {
		s := pcgsOf(t, factor)
		presentations[i] = s.presentation(t)
		p.add(factor, s.Len(), func(*interp.Thread) []value { return s.generators })
	}
	g := fromPresentation(interp.Must(pc.DirectProduct(presentations...)))
	g.product = p
	return g
}

// zeroEntry returns the zero of the field of a matrix group.
func (g *Group) zeroEntry(t *interp.Thread) value {
	return interp.Zero(t, g.One(t).(*interp.List).At(t, 0).(*interp.List).At(t, 0))
}

// matrixProduct returns the group of block diagonal matrices, extended by a
// group top that permutes the blocks unless that is nil.
func matrixProduct(t *interp.Thread, factors []*Group, top *Group) *Group {
	offsets, identities := []int{0}, make([]value, len(factors))
	for i, factor := range factors {
		offsets = append(offsets, offsets[i]+factor.rep.(matrixRepresentation).dimension())
		if offsets[i+1] > matgroup.MaxDimension {
			interp.RaiseLimit("the dimension of the product is past the limit of %d", matgroup.MaxDimension)
		}
		identities[i] = factor.One(t)
	}
	zero := factors[0].zeroEntry(t)
	assemble := func(blocks []value, column perm.Perm) value {
		var rows []value
		for i, block := range blocks {
			for _, entries := range interp.Items(t, block.(*interp.List)) {
				row := slices.Repeat([]value{zero}, offsets[len(blocks)])
				copy(row[offsets[column.Image(i)]:], interp.Items(t, entries.(*interp.List)))
				rows = append(rows, interp.NewList(row))
			}
		}
		return interp.NewList(rows)
	}
	var generators []value
	p, order := &product{isWreath: top != nil}, big.NewInt(1)
	for i, factor := range factors {
		for _, x := range factor.Generators(t) {
			generators = append(generators, assemble(slices.Concat(identities[:i], []value{x}, identities[i+1:]), nil))
		}
		p.add(factor, len(factor.Generators(t)), factor.Generators)
		order.Mul(order, factor.Order(t))
	}
	if top != nil {
		onBlocks := interp.Must(top.Perms(t).OrbitAction(t.Context(), top.Perms(t).MovedPoints()))
		for _, x := range onBlocks.Range().Generators() {
			generators = append(generators, assemble(identities, x))
		}
		p.addPerms(top, top.Perms(t).Generators())
		order.Mul(order, top.Order(t))
	}
	g := generate(t, generators, assemble(identities, nil))
	g.product, g.order = p, order
	return g
}

func wreathProduct(c *call) value {
	t, base, top := c.Thread, Arg(c, 0), Arg(c, 1)
	if !top.isPermGroup() {
		c.Errorf("P must be a permutation group, such as CyclicGroup(IsPermGroup, 3)")
	}
	copies := slices.Repeat([]*Group{base}, max(1, len(top.Perms(t).MovedPoints())))
	var g *Group
	if base.isMatrixGroup() {
		g = matrixProduct(t, copies, top)
	} else {
		g = FromPerms(interp.Must(group.WreathProduct(t.Context(), base.Perms(t), top.Perms(t))))
		g.product = &product{isWreath: true}
		for _, factor := range append(copies, top) {
			g.product.addPerms(factor, factor.Perms(t).Generators())
		}
	}
	g.origin = originOf(c)
	return g
}
