package groups

import "github.com/burnside-kernel/burnside/kernel/internal/library/declare"

const fromGAP = "build the group in GAP, and paste the generators of a permutation group or use CodePcGroup and PcGroupCode"

var unsupported = declare.Advice(map[string]string{
	`StructureDescription DisplayCompositionSeries IsomorphismTypeInfoFiniteSimpleGroup TransitiveIdentification
	PrimitiveIdentification DirectFactorsOfGroup`: "IdGroup identifies a group of order up to 255; see also AbelianInvariants and List(ChiefSeries(G), Size)",
	`IsomorphismGroups IsDihedralGroup IsQuaternionGroup IsGeneralisedQuaternionGroup IsQuasiDihedralGroup IsSymmetricGroup
	IsAlternatingGroup IsPSL`: "up to order 255, two groups are isomorphic exactly if their IdGroup is the same",
	"IsNaturalSymmetricGroup IsNaturalAlternatingGroup": "compare G with SymmetricGroup(MovedPoints(G)) or AlternatingGroup(MovedPoints(G))",
	`AutomorphismGroup InnerAutomorphismsAutomorphismGroup IsInnerAutomorphism AllAutomorphisms AllEndomorphisms AllHomomorphisms
	AllHomomorphismClasses GQuotients IsomorphicSubgroups IsCharacteristicSubgroup CharacteristicSubgroups`: "homomorphisms are not searched for; " +
		"give one with GroupHomomorphismByImages, or take the Normalizer in a larger group",
	`SemidirectProduct SubdirectProduct SchurCover EpimorphismSchurCover SchurCoverOfSymmetricGroup DoubleCoverOfAlternatingGroup
	Extension Extensions ExtraspecialGroup PGammaL PSigmaL GammaL SigmaL ReeGroup Ree WreathProductProductAction`: fromGAP,
	`TransitiveGroup AllTransitiveGroups OneTransitiveGroup NrTransitiveGroups PrimitiveGroup AllPrimitiveGroups OnePrimitiveGroup
	NrPrimitiveGroups PerfectGroup NumberPerfectGroups AtlasGroup AllSmallNonabelianSimpleGroups SimpleGroupsIterator
	SmallGroupsInformation`: "the only library is SmallGroup; see SimpleGroup, or paste the generators that GAP prints",
	"StandardWreathProduct":     "use WreathProduct(G, Action(H, H, OnRight))",
	"RegularActionHomomorphism": "use ActionHomomorphism(G, G, OnRight)",
	`LatticeSubgroups MaximalSubgroupsLattice MinimalSupergroupsLattice IntermediateSubgroups LowIndexSubgroups SubgroupsSolvableGroup
	RepresentativesPerfectSubgroups HallSubgroup HallSystem SylowSystem SylowComplement ComplementClassesRepresentatives
	ContainedConjugates`: "up to order 10000, filter ConjugacyClassesSubgroups(G) or AllSubgroups(G)",
	`PCentralSeries JenningsSeries ElementaryAbelianSeries SubnormalSeries ChiefSeriesThrough SupersolvableResiduum Agemo PRump
	PClassPGroup FrattinifactorSize`: "build it from NormalSubgroups, ChiefSeries, CommutatorSubgroup, FrattiniSubgroup or NormalClosure",
	"IsAlmostSimpleGroup IsQuasisimpleGroup IsSporadicSimpleGroup": "test Socle(G) or G/Centre(G) with IsNonabelianSimpleGroup",
	"IsPNilpotent": "look for a normal p-complement among NormalSubgroups(G)",
	"AbelianInvariantsMultiplier TwoCohomology OneCocycles":             "there is no cohomology",
	"MinimalGeneratingSet IndependentGeneratorsOfAbelianGroup":          "see SmallGeneratingSet, AbelianInvariants and RankPGroup",
	"MaximalAbelianQuotient":                                            "use NaturalHomomorphismByNormalSubgroup(G, DerivedSubgroup(G))",
	"NormalIntersection":                                                "use Intersection",
	"SubgroupProperty ElementProperty":                                  "use Stabilizer or RepresentativeAction with an action, or Filtered(G, test) if G is small",
	"AsGroup AsSubgroup":                                                "use Group or Subgroup with a list of elements",
	"Parent SetParent IndexInParent IsNormalInParent":                   "a subgroup has no parent; name the larger group, as in Index(G, H)",
	"LeftCoset LeftCosets":                                              "the inverses of RightTransversal(G, H) represent the left cosets",
	"CanonicalRightCosetElement PositionCanonical":                      "cosets compare with =, so use Position(RightCosets(G, H), H * g)",
	"Images PreImages":                                                  "use Image, PreImage or PreImagesRepresentative; Kernel(hom) * PreImagesRepresentative(hom, y) is the whole preimage of y",
	"AllBlocks MaximalBlocks RepresentativesMinimalBlocks":              "Blocks(G, domain, seed) gives the finest system that joins the seed",
	"OrbitsPerms OrbitPerms":                                            "use Orbits(Group(perms), points)",
	"ExternalSet ExternalOrbit ExternalOrbits SparseActionHomomorphism": "use Orbit, Orbits and ActionHomomorphism",
	"DegreeAction":                                                      "use NrMovedPoints",
	"CycleIndex":                                                        "there are no polynomials; sum over ConjugacyClasses(G), with CycleLengths of each representative",
	"SetSize SetOrder HasSize":                                          "orders are always computed and verified",
	`StabChain StabChainMutable StrongGeneratorsStabChain BaseStabChain
	SiftedPermutation`: "stabilizer chains are internal; see BaseOfGroup and Stabilizer",
	`IsomorphismFpGroup IsomorphismFpGroupByGenerators EpimorphismFromFreeGroup Factorization RelatorsOfFpGroup FreeGroupOfFpGroup
	IsFpGroup CosetTable PcGroupFpGroup MappedWord`: "there are no finitely presented groups; see IsomorphismPcGroup and ExponentsOfPcElement",
	"SpecialPcgs FamilyPcgs InducedPcgs ModuloPcgs IsomorphismSpecialPcGroup": "Pcgs gives the only polycyclic sequence",
	`SmallerDegreePermutationRepresentation MinimalFaithfulPermutationDegree
	MinimalFaithfulPermutationRepresentation`: "use FactorCosetAction or Action",
	"NiceMonomorphism NiceObject":                                            "use IsomorphismPermGroup",
	"FieldOfMatrixGroup DefaultFieldOfMatrixGroup":                           "use Field(Flat(GeneratorsOfGroup(G))), or DefaultField",
	`InvariantBilinearForm InvariantSesquilinearForm InvariantQuadraticForm`: "NullspaceMat solves the linear equations for an invariant form",
	"GroupRing AugmentationIdeal CentralIdempotentsOfAlgebra Algebra":        "there are no group algebras; ClassSum and BlockIdempotents work in the centre of one",
	"MultiplicationTable GroupByMultiplicationTable":                         "with l := Elements(G), the table is List(l, x -> List(l, y -> Position(l, x * y)))",
})
