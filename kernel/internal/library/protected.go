package library

import (
	"slices"
	"strings"
	"sync"
)

// protectedNames are read-only, as they are in GAP. Users may take any other
// built-in name for themselves. The list must never grow: a program that uses a
// name for its own purposes has to keep working when the library gains that name.
const protectedNames = `fail infinity
Print Display View String Error Read Runtime ValueOption CallFuncList ShallowCopy StructuralCopy RecNames
NewDictionary AddDictionary LookupDictionary Random IsInt IsRat IsList IsString IsZero IsOne One Zero Inverse
Length List Filtered Number First ForAll ForAny Sum Product Maximum Minimum Add Append Remove Concatenation
Reversed Sort SortBy SortedList Sortex Set AddSet Union Intersection Difference Collected Compacted Flat Position
Positions PositionProperty IsEmpty Cartesian Combinations Tuples Permuted ListWithIdenticalEntries
JoinStringsWithSeparator SplitString
Int Float AbsInt QuoInt RemInt Gcd Gcdex Lcm Factorial Binomial Factors DivisorsInt Phi PowerMod IsPrimeInt IsEvenInt
IsOddInt NumeratorRat DenominatorRat Log Exp E Sqrt Conductor ComplexConjugate GaloisCyc Z GF LogFFE IntFFE DegreeFFE
Characteristic IdentityMat NullMat TransposedMat TraceMat RankMat DeterminantMat NullspaceMat SolutionMat
KroneckerProduct Partitions NrPartitions RestrictedPartitions AssociatedPartition PermList ListPerm SignPerm
CycleStructurePerm Order Comm OnPoints OnSets OnTuples
Group Subgroup SymmetricGroup AlternatingGroup CyclicGroup AbelianGroup DihedralGroup QuaternionGroup MathieuGroup
GL SL PGL PSL Sp PSp SU PSU SimpleGroup DirectProduct WreathProduct SmallGroup AllSmallGroups NrSmallGroups
PcGroupCode CodePcGroup Pcgs IsPermGroup IsPcGroup GeneratorsOfGroup Size Exponent Elements Index Orbit Orbits
Stabilizer Centralizer Centre DerivedSubgroup DerivedSeries ChiefSeries NormalClosure SylowSubgroup ConjugacyClasses
ConjugacyClass NrConjugacyClasses RationalClasses Representative RepresentativeAction IsConjugate IsSubgroup IsNormal
IsAbelian IsNilpotent IsSupersolvable IsSolvable IsSimple IsomorphismPermGroup IsomorphismPcGroup Image
CharacterTable OrdinaryCharacterTable CharacterTableWreathSymmetric UnderlyingGroup Irr ClassFunction
ValuesOfClassFunction DegreeOfCharacter CharacterDegrees ClassNames ClassParameters CharacterParameters
SizesCentralizers SizesConjugacyClasses OrdersClassRepresentatives PowerMap FusionConjugacyClasses ScalarProduct
TrivialCharacter PermutationCharacter InducedClassFunction RestrictedClassFunction ConstituentsOfCharacter Indicator
ClassMultiplicationCoefficient PrimeBlocks IrreducibleRepresentations`

var sortedProtected = sync.OnceValue(func() []string {
	return slices.Sorted(strings.FieldsSeq(protectedNames))
})

func isProtected(name string) bool {
	_, found := slices.BinarySearch(sortedProtected(), name)
	return found
}
