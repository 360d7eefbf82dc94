package characters

import "github.com/burnside-kernel/burnside/kernel/internal/library/declare"

var unsupported = declare.Advice(map[string]string{
	"BrauerTable IBr DecompositionMatrix BlocksInfo BrauerCharacterValue CharacterTableRegular IsBrauerTable": noBrauerTables,
	`AllCharacterTableNames OneCharacterTableName CharacterTableFromLibrary Maxes NamesOfFusionSources AtlasLabelsOfIrreducibles
	InfoText GroupInfoForCharacterTable`: noLibrary,
	"TableOfMarks MarksTom PermCharsTom": "there are no tables of marks; see ConjugacyClassesSubgroups and PermutationCharacter",
	"PermChars PermCharInfo":             "use PermutationCharacter(G, H) for the representatives of ConjugacyClassesSubgroups(G)",
	"PossibleClassFusions GetFusionMap StoreFusion ComputedClassFusions InitFusion": "fusions come from groups: use FusionConjugacyClasses, " +
		"or give your own to Induced and Restricted",
	"ComputedPowerMaps PossiblePowerMaps ClassRoots":                                   "use PowerMap(t, p)",
	"CompositionMaps InverseMap ProjectionMap":                                         "maps are plain lists: first{second} composes them, and Positions inverts one",
	"CharacterTableFactorGroup CharacterTableOfNormalSubgroup CharacterTableIsoclinic": "take the table of the group itself, as in CharacterTable(G/N)",
	`SortedCharacterTable CharacterTableWithSortedCharacters CharacterTableWithSortedClasses SortedCharacters
	ClassPermutation`: "a table keeps its order; sort a ShallowCopy of Irr(t) with SortBy, or choose classes with Display(t, rec(classes := [...]))",
	`TransformingPermutations TransformingPermutationsCharacterTables TableAutomorphisms AutomorphismsOfTable
	MatrixAutomorphisms`: "tables are not matched up to order; compare invariants such as SortedList(List(Irr(t), SortedList))",
	"ConvertToCharacterTable ConvertToCharacterTableNC CharacterTableWithStoredGroup SetIrr": "every table is computed from a group or a formula",
	"IdentificationOfConjugacyClasses":                                                                   "the columns of a group's table are in the order of ConjugacyClasses(G)",
	"IrrDixonSchneider IrrConlon IrrBaumClausen IsInternallyConsistent":                                  "Irr chooses its method and checks the result",
	"IrreducibleRepresentationsDixon IrreducibleAffordingRepresentation":                                 "IrreducibleRepresentations gives them for a supersolvable group",
	"IrreducibleModules AbsolutelyIrreducibleModules GModuleByMats PermutationGModule RegularModule MTX": "there are no modules over finite fields",
	"Decomposition Reduced ReducedCharacters ReducedClassFunctions LLL":                                  "MatScalarProducts(Irr(t), list) decomposes characters, and SolutionMat solves linear equations",
	"InducedCyclic":                             "induce Irr(Subgroup(G, [g])) for the representatives g of the classes",
	"MolienSeries ValueMolienSeries":            "its coefficient of degree n is ScalarProduct(SymmetricParts(t, [chi], n)[1], TrivialCharacter(t))",
	"OrthogonalComponents SymplecticComponents": "see Symmetrizations",
	`IsMonomial IsMonomialGroup IsMonomialCharacter TestMonomial IsPrimitiveCharacter IsQuasiPrimitive
	IsInducedFromNormalSubgroup`: "induce from the representatives of ConjugacyClassesSubgroups(G), and compare",
	"ClassFunctionSameType":                           "use ClassFunction, VirtualCharacter or Character",
	"CycleStructureClass":                             "use CycleStructurePerm on a representative of the class",
	"GaloisMat OrbitChar OrbitsCharacters":            "use GaloisCyc(chi, k) and RationalizedMat",
	"FrobeniusCharacterValue SizeOfFieldOfDefinition": "Field(chi) gives the character field; values are not reduced modulo p",
	"CharacterNames":                                  "characters have positions, and in some tables CharacterParameters",
	"CharValueSymmetric CharTableSymmetric":           "use SymmetricCharacterValue(lambda, mu)",
	`ClassPositionsOfLowerCentralSeries ClassPositionsOfUpperCentralSeries ClassPositionsOfSupersolvableResiduum
	ClassPositionsOfSolvableRadical ClassPositionsOfElementaryAbelianSeries ClassPositionsOfDirectProductDecompositions
	ClassPositionsOfAgemo`: "compute the subgroup in the group, and use ClassPositionsOfNormalSubgroup",
})
