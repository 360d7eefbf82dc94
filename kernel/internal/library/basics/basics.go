// Package basics holds the cell functions for output, control, records and the properties that any value has.
package basics

import (
	"slices"

	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

// Topic declares the functions.
var Topic = declare.Topic{
	Name:      "Basics",
	Intro:     "Printing, errors, files, timing, records, dictionaries, and the properties that values of any sort have.",
	Functions: slices.Concat(printing, formatting, controlling, timing, objects, elements, dictionaries, operators()),
	Constants: []declare.Constant{
		{Name: "fail", Help: "what a function returns when there is nothing to find.", Value: interp.Fail},
		{Name: "infinity", Help: "a value greater than every number.", Value: interp.Infinity(1)},
	},
	Rebuilders:  map[string]func(*call) value{dictionaryRebuilder: rebuildDictionary},
	Unsupported: unsupported(),
}

type (
	call  = declare.Call
	value = interp.Value
)
