package basics

import "github.com/burnside-kernel/burnside/kernel/internal/library/declare"

// unsupported returns advice for the parts of GAP that its users are most likely to reach for.
func unsupported() map[string]string {
	return declare.Advice(map[string]string{
		"LoadPackage": "there are no packages, and every function is built in; ?? searches them",
		"InstallMethod InstallOtherMethod InstallGlobalFunction DeclareOperation DeclareGlobalFunction DeclareAttribute " +
			"DeclareProperty DeclareCategory NewOperation NewType NewFamily Objectify BindGlobal": "there is no method selection; assign a plain function, and keep data in records",
		"Exec Process":                                        "cells cannot start other programs",
		"SaveWorkspace":                                       "save the notebook, or keep long results with ParList's checkpoint option",
		"LogTo InputLogTo OutputLogTo":                        "the notebook is the log; PrintTo and AppendTo write files",
		"SizeScreen SetPrintFormattingStatus":                 "output is never broken into lines",
		"SetInfoLevel InfoLevel InfoWarning DeclareInfoClass": "long computations show a progress bar instead",
		"GASMAN CollectGarbage":                               "memory is reclaimed by itself; Unbind a large variable to free it",
		"InputTextFile OutputTextFile InputTextString OutputTextString " +
			"ReadLine ReadAll WriteLine WriteAll CloseStream": "there are no streams; use Read, StringFile, PrintTo, AppendTo, ReadCSV or PrintCSV",
		"Iterator NextIterator IsDoneIterator": "a for loop runs through a group or a range without listing it",
		"Indeterminate X PolynomialRing UnivariatePolynomial Value CoefficientsOfUnivariatePolynomial RootsOfPolynomial Derivative": "there are no polynomials; use lists of coefficients",
		"FreeGroup FreeSemigroup FreeMonoid":      "groups are finite, and given by permutations, matrices or PcGroupCode",
		"PushOptions PopOptions":                  "give options in the call, as in f(x : name := value)",
		"PrintObj DisplayString PrintToFormatted": "use Print, View, String, PrintTo or StringFormatted",
		"IsBoundGlobal ValueGlobal UnbindGlobal MakeReadOnlyGlobal MakeReadWriteGlobal NamesUserGVars":                        "use IsBound, Unbind, or EvalString on a name",
		"KnownAttributesOfObject KnownPropertiesOfObject CategoriesOfObject FamilyObj TypeObj Tester Setter ApplicableMethod": "values have no attributes to inspect; ?name describes a variable or a function",
		"NameFunction NumberArgumentsFunction PageSource":                                                                     "?name shows a function's help or source",
		"Runtimes StringTime CurrentDateTimeString MemoryUsage ProfileFunctions DisplayProfile":                               "use Timed, Runtime or time",
		"RandomSource GlobalMersenneTwister GlobalRandomSource Reset RandomList":                                              "use Random, and SetRandomSeed to repeat a run",
		"Directory DirectoryCurrent DirectoryTemporary DirectoryContents Filename":                                            "paths are plain strings, relative to the notebook's folder",
		"Ordinal WordAlp":                   "build the text with String and Concatenation",
		"ReadAsFunction Reread ReadPackage": "use Read",
		"MemoizePosIntFunction":             "keep the results in a list or a NewDictionary",
		"CALL_WITH_CATCH BreakOnError":      "an error ends the cell; return fail from a function that may not succeed",
	})
}
