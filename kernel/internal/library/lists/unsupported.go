package lists

import "github.com/burnside-kernel/burnside/kernel/internal/library/declare"

var unsupported = declare.Advice(map[string]string{
	`IteratorOfCombinations IteratorOfTuples IteratorOfCartesianProduct IteratorOfPartitions IteratorList EnumeratorOfCombinations
	EnumeratorOfTuples EnumeratorOfCartesianProduct EnumeratorSorted`: "loop over Combinations, Tuples, Cartesian, Partitions or Elements, or nest loops",
	"BlistList ListBlist SizeBlist UnionBlist IntersectionBlist DifferenceBlist IsSubsetBlist": "use sets, or plain lists of true and false",
	"Union2 Intersection2":                                                       "use Union or Intersection",
	"PositionBound PositionNot PositionNthOccurrence":                            "use PositionsBound, PositionProperty or Positions",
	"IsHomogeneousList IsTable IsRectangularTable":                               "use IsMatrix, or ForAll with IsList",
	"EmptyPlist EmptyString ShrinkAllocationPlist":                               `lists grow by themselves; start from [] or ""`,
	"ConvertToStringRep ConvertToRangeRep ConvertToVectorRep ConvertToMatrixRep": "lists choose their own representation, so leave the call out",
	"CopyListEntries":             "use target{positions} := source{positions}",
	"Median":                      "take the middle entry of SortedList(list)",
	"NrTuples NrUnorderedTuples":  "for n things these are n^k and Binomial(n + k - 1, k)",
	"Derangements NrDerangements": "filter PermutationsList(list)",
	"PermListList":                "use SortingPerm(first) / SortingPerm(second), or MappingPermListList for points",
	"IsMatchingSublist":           "use PositionSublist or StartsWith",
	"IsDigitChar IsAlphaChar IsLowerAlphaChar IsUpperAlphaChar": `test membership of a string, as in c in "0123456789"`,
	"RepeatedString":                       "use ListWithIdenticalEntries and Concatenation",
	"NormalizeWhitespace RemoveCharacters": "use NormalizedWhitespace or Filtered",
	"ListOfDigits HexStringInt":            "CoefficientsQadic(n, base) lists the digits, the lowest first",
})
