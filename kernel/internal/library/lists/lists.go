// Package lists holds the cell functions for lists, sets and strings.
package lists

import (
	"slices"

	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

// Topic declares the functions.
var Topic = declare.Topic{
	Name: "Lists",
	Intro: "Lists, sets and strings. A set is a sorted list without repeats, and a string is a list of characters. " +
		"Where a function takes a `domain`, that may also be a group, a class or a finite field.",
	Functions:   slices.Concat(changing, building, mapping, searching, sorting, sets, combining, texts, nested, inspecting),
	Unsupported: unsupported,
}

type (
	call  = declare.Call
	value = interp.Value
)

// position returns an index as a position from 1, or fail if it is negative.
func position(index int) value {
	if index < 0 {
		return interp.Fail
	}
	return interp.Int(index + 1)
}

// copyOf returns the entries of a list without holes, or the elements of a collection, in a new slice.
func copyOf(c *call, i int) []value { return interp.CopyItems(c.Thread, interp.NewList(c.Items(i))) }

// spread lets a function of several lists take them as one list of lists too.
func spread(c *call) {
	if len(c.Args) == 1 {
		c.Args = c.Items(0)
	}
}
