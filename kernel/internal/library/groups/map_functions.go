package groups

import (
	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var mapFunctions = []declare.Function{
	define("GroupHomomorphismByImages(G, H [[, generators], images])",
		"The homomorphism that takes generators of `G`, by default its own, to elements of `H`, or `fail` if there is none. "+
			"Apply it with `Image` or `g^hom`, and compose with `*`.",
		"(1,3)^GroupHomomorphismByImages(SymmetricGroup(3), Group((4,5)), [(1,2,3), (1,2)], [(), (4,5)])", "(4,5)",
		homomorphismByImages, "GroupHomomorphismByImagesNC"),
	define("GroupHomomorphismByFunction(G, H, f)", "The homomorphism that a function computes. Its values on the generators are checked.",
		"Size(Kernel(GroupHomomorphismByFunction(SymmetricGroup(4), Group((1,2)), g -> (1,2)^((1 - SignPerm(g))/2))))", "12", func(c *call) value {
			g := Arg(c, 0)
			images := interp.Map(g.Generators(c.Thread), func(x value) value { return c.Call(c.Func(2), x) })
			m := mapByImages(c.Thread, g, Arg(c, 1), g.Generators(c.Thread), interp.Items(c.Thread, images))
			if m == nil {
				c.Errorf("the function is not a homomorphism")
			}
			return m
		}),
	define("IdentityMapping(G)", "The identity homomorphism of a group.", "(1,2)^IdentityMapping(SymmetricGroup(3))", "(1,2)",
		func(c *call) value { return relabelling(Arg(c, 0), Arg(c, 0)) }),
	define("NaturalHomomorphismByNormalSubgroup(G, N)",
		"A homomorphism with kernel `N` onto a pc group if `G` is one, and otherwise onto a permutation group.",
		"G := GL(2, 3);; Size(Image(NaturalHomomorphismByNormalSubgroup(G, Centre(G))))", "24",
		func(c *call) value { return naturalHomomorphism(c.Thread, Arg(c, 0), Arg(c, 1)) }, "NaturalHomomorphismByNormalSubgroupNC"),
	define("FactorGroup(G, N)", "The factor group `G/N`.", "G := SL(2, 5);; IsSimple(FactorGroup(G, Centre(G)))", "true",
		func(c *call) value { return naturalHomomorphism(c.Thread, Arg(c, 0), Arg(c, 1)).target }, "FactorGroupNC"),
	define("IsomorphismPermGroup(G)", "An isomorphism onto a permutation group.", "Size(Image(IsomorphismPermGroup(GL(2, 3))))", "48", func(c *call) value {
		type key struct{}
		g := Arg(c, 0)
		return Keep(g, key{}, func() *Map {
			if g.isPermGroup() {
				return relabelling(g, g)
			}
			target := FromPerms(group.NewWithOrder(g.permsOf(c.Thread, g.Generators(c.Thread)), g.order))
			m := relabelling(g, target)
			m.label = "<action isomorphism>"
			return m
		})
	}),
	define("IsomorphismPcGroup(G)", "An isomorphism onto a pc group, or `fail` if `G` is not solvable.",
		"Image(IsomorphismPcGroup(SymmetricGroup(4)))", "Group( [ f1, f2, f3, f4 ] )", func(c *call) value {
			type key struct{}
			g := Arg(c, 0)
			return Keep(g, key{}, func() value {
				if g.isPcGroup() && g.whole {
					return relabelling(g, g)
				}
				if target := asPcGroup(c.Thread, g.Perms(c.Thread)); target != nil {
					return relabelling(g, target)
				}
				return interp.Fail
			})
		}),
	define("Image(hom [, x])", "The image of the source, or of an element, a subgroup or a list of elements.",
		"Image(ActionHomomorphism(SymmetricGroup(3), [3, 2, 1]), (1,2))", "(2,3)", image, "ImageElm", "ImagesRepresentative", "ImagesSource", "ImagesSet"),
	define("PreImagesRepresentative(hom, y)", "An element that is mapped to `y`, or `fail`.",
		"PreImagesRepresentative(ActionHomomorphism(SymmetricGroup(3), [3, 2, 1]), (1,2))", "(2,3)",
		func(c *call) value { return orFail(mapArg(c, 0).preimage(c.Thread, c.Args[1])) }),
	define("PreImage(hom [, y])", "The group of all that is mapped into a subgroup of the range; for a bijection, also the preimage of an element.",
		"G := SymmetricGroup(4);; f := FactorCosetAction(G, SylowSubgroup(G, 2));; Size(PreImage(f, DerivedSubgroup(Image(f))))", "12", func(c *call) value {
			t, m := c.Thread, mapArg(c, 0)
			if !c.Has(1) {
				return m.source
			}
			if h, ok := c.Args[1].(*Group); ok {
				return m.preimageOf(t, h)
			}
			if !m.isInjective(t) || !m.isSurjective(t) {
				c.Errorf("the homomorphism is not a bijection; use PreImagesRepresentative")
			}
			m.target.Member(t, c.Args[1])
			return m.preimage(t, c.Args[1])
		}, "PreImagesSet", "PreImageElm"),
	define("Kernel(hom)", "The group of the elements that are mapped to the identity.",
		"Size(Kernel(ActionHomomorphism(Group((1,2), (3,4,5)), [1, 2])))", "3",
		func(c *call) value { return mapArg(c, 0).kernel(c.Thread) }, "KernelOfMultiplicativeGeneralMapping"),
	define("Source(hom)", "The group that a homomorphism is defined on.", "Source(IdentityMapping(SL(2, 3)))", "SL(2,3)",
		func(c *call) value { return mapArg(c, 0).source }),
	define("Range(hom)", "The group that a homomorphism maps into.", "Size(Range(ActionHomomorphism(Group((1,2,3)), [1 .. 3])))", "6",
		func(c *call) value { return mapArg(c, 0).Range(c.Thread) }),
	define("MappingGeneratorsImages(hom)", "The generators of the source and their images, as a pair of lists.",
		"G := Group((1,2));; MappingGeneratorsImages(GroupHomomorphismByImages(G, G, [(1,2)], [()]))", "[ [ (1,2) ], [ () ] ]", func(c *call) value {
			m := mapArg(c, 0)
			return interp.Freeze(interp.ListOf(interp.ListOf(m.source.Generators(c.Thread)...), interp.NewList(m.images(c.Thread, m.source))))
		}),
	define("IsGroupHomomorphism(x)", "Whether `x` is a homomorphism of groups.", "IsGroupHomomorphism(IdentityMapping(Group((1,2))))", "true",
		declare.Predicate(declare.Is[Homomorphism])),
	define("IsInjective(hom)", "Whether the kernel is trivial.", "IsInjective(ActionHomomorphism(Group((1,2), (3,4)), [1, 2]))", "false",
		func(c *call) value { return interp.FromBool(mapArg(c, 0).isInjective(c.Thread)) }),
	define("IsSurjective(hom)", "Whether the image is all of the range.", "IsSurjective(ActionHomomorphism(Group((1,2,3)), [1 .. 3]))", "false",
		func(c *call) value { return interp.FromBool(mapArg(c, 0).isSurjective(c.Thread)) }),
	define("IsBijective(hom)", "Whether a homomorphism is injective and surjective.", "IsBijective(IsomorphismPermGroup(CyclicGroup(6)))", "true",
		func(c *call) value {
			return interp.FromBool(mapArg(c, 0).isInjective(c.Thread) && mapArg(c, 0).isSurjective(c.Thread))
		}),
	define("InverseGeneralMapping(hom)", "The inverse of a bijective homomorphism.",
		"G := CyclicGroup(4);; f := IsomorphismPermGroup(G);; (G.1^f)^InverseGeneralMapping(f)", "f1", func(c *call) value {
			inverse := mapArg(c, 0).Inverse(c.Thread)
			if inverse == interp.Fail {
				c.Errorf("the homomorphism is not a bijection")
			}
			return inverse
		}),
	define("CompositionMapping(second, first)", "`first * second`, which applies `first` and then `second`.",
		"G := SymmetricGroup(3);; f := ActionHomomorphism(G, [3, 2, 1]);; (1,2)^CompositionMapping(f, f)", "(1,2)",
		func(c *call) value { return mapArg(c, 1).then(c.Thread, mapArg(c, 0)) }),
	define("RestrictedMapping(hom, H)", "The restriction of a homomorphism to a subgroup of its source.",
		"Size(Image(RestrictedMapping(IdentityMapping(SymmetricGroup(3)), Group((1,2)))))", "2", func(c *call) value {
			m, h := mapArg(c, 0), Arg(c, 1)
			m.source.Subgroup(c.Thread, h)
			return &Map{source: h, target: m.target, formula: func(t *interp.Thread, v value) value {
				h.Member(t, v)
				return m.Image(t, v)
			}}
		}),
}

func mapArg(c *call, i int) *Map { return declare.Arg[Homomorphism](c, i, "a homomorphism").AsMap() }

func homomorphismByImages(c *call) value {
	source, target := Arg(c, 0), Arg(c, 1)
	generators, images := source.Generators(c.Thread), target.Generators(c.Thread)
	if c.Has(2) {
		images = c.Items(len(c.Args) - 1)
	}
	if c.Has(3) {
		generators = c.Items(2)
	}
	if len(generators) != len(images) {
		c.Errorf("there are %s but %s", interp.Count(len(generators), "generator"), interp.Count(len(images), "image"))
	}
	if m := mapByImages(c.Thread, source, target, generators, images); m != nil {
		return m
	}
	return interp.Fail
}

func image(c *call) value {
	t, m := c.Thread, mapArg(c, 0)
	if !c.Has(1) {
		return m.imageOf(t, m.source)
	}
	switch x := c.Args[1].(type) {
	case *Group:
		return m.imageOf(t, x)
	case interp.Sequence:
		if looksLikeMatrix(t, x) {
			return m.Image(t, x)
		}
	case interp.Collection:
	default:
		return m.Image(t, x)
	}
	var images []value
	for item := range c.Each(1) {
		images = interp.Push(t, images, m.Image(t, item))
	}
	return interp.NewSet(t, images)
}
