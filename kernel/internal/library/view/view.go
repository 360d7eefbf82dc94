// Package view turns values into documents for package display.
package view

import (
	"strings"

	"github.com/burnside-kernel/burnside/display"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
)

// Of returns the rich display of a value, abridged if it is big.
func Of(t *interp.Thread, v interp.Value) display.Node {
	text, _ := interp.Abridge(t, v, 10_000)
	return display.Plain(text)
}

// Summary returns the one line that an assignment of v shows.
func Summary(t *interp.Thread, v interp.Value) string {
	text, whole := interp.Abridge(t, v, 100)
	if !whole {
		text += " ... (" + v.Kind() + ")"
	}
	return strings.ReplaceAll(text, "\n", " ")
}
