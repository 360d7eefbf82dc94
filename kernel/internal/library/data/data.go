// Package data holds the cell functions that read and write CSV files. Package sheet knows the format.
package data

import (
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

// Topic declares the functions.
var Topic = declare.Topic{
	Name:  "Data files",
	Intro: "A table in a file is a list of records in a cell, with a component for each column.",
	Functions: []declare.Function{
		{
			Signature: "ReadCSV(path [, nohead] [, separator])",
			Help: "The rows of a file as records, keyed by its header; a blank cell is left unbound. If `nohead` is true, the keys are `field1`, `field2`, .... " +
				"Integers and fractions are exact, and decimals are floats, or fractions with the option `exact`. The encoding, the separator, the decimal mark " +
				"and a title above the header are detected. The options `encoding`, `separator`, `decimal`, `skip` (lines above the table) and `header` settle them.",
			Example: `PrintTo("t.csv", "n,share\n5,1/7\n"); ReadCSV("t.csv")`, Output: "[ rec( n := 5, share := 1/7 ) ]",
			Options: []string{"encoding", "separator", "decimal", "skip", "header", "exact"},
			Run:     readCSV,
		},
		{
			Signature: "PrintCSV(path, records [, names])",
			Help: "Replaces a file by a table of records, with the given components or all. `ReadCSV` reads its numbers and strings back unchanged. " +
				"Other values are written as text. Text that a spreadsheet would take for a formula or a number gets an apostrophe before it.",
			Example: `PrintCSV("t.csv", [rec(n := 5, name := "a,b")], ["n", "name"]); Print(StringFile("t.csv"));`, Output: "n,name\n5,\"a,b\"",
			Run: printCSV,
		},
	},
}
