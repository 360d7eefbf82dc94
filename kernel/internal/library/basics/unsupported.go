package basics

import "strings"

// unsupported returns advice for the parts of GAP that its users are most likely to reach for.
func unsupported() map[string]string {
	advice := map[string]string{}
	for names, instead := range map[string]string{
		"LoadPackage RequirePackage": "there are no packages, and every function is built in; ?? searches them",
		"InstallMethod InstallOtherMethod InstallGlobalFunction DeclareOperation DeclareGlobalFunction DeclareAttribute " +
			"DeclareProperty DeclareCategory NewOperation NewType NewFamily Objectify BindGlobal": "there is no method selection; assign a plain function, and keep data in records",
		"Exec Process":                        "cells cannot start other programs",
		"SaveWorkspace":                       "save the notebook, or keep long results with ParList's checkpoint option",
		"LogTo InputLogTo OutputLogTo":        "the notebook is the log; PrintTo and AppendTo write files",
		"SizeScreen SetPrintFormattingStatus": "output is never broken into lines",
		"SetInfoLevel InfoLevel":              "long computations show a progress bar instead",
		"GASMAN CollectGarbage":               "memory is reclaimed by itself; Unbind a large variable to free it",
		"InputTextFile OutputTextFile InputTextString OutputTextString": "there are no streams; use Read, StringFile, PrintTo, AppendTo, ReadCSV or PrintCSV",
		"Iterator NextIterator IsDoneIterator":                          "a for loop runs through a group or a range without listing it",
		"Indeterminate X PolynomialRing UnivariatePolynomial":           "there are no polynomials; use lists of coefficients",
		"FreeGroup FreeSemigroup FreeMonoid":                            "groups are finite, and given by permutations, matrices or PcGroupCode",
		"PushOptions PopOptions":                                        "give options in the call, as in f(x : name := value)",
	} {
		for name := range strings.FieldsSeq(names) {
			advice[name] = instead
		}
	}
	return advice
}
