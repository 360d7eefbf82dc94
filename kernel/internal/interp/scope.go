package interp

import (
	"slices"

	"github.com/burnside-kernel/burnside/kernel/internal/syntax"
)

// A scope resolves the names of one function while it is compiled.
type scope struct {
	outer  *scope
	code   *code
	names  []string // parameters, then locals: the slots of a frame
	height int      // of the deepest tree so far
}

// A variable holds a value. An Int that was computed for it is boxed only when it
// is wanted as a Value, so a loop that counts and adds up allocates nothing.
type variable struct {
	boxed   Value // nil if the variable is unbound, or its Int is not boxed yet
	small   Int
	isSmall bool // small is the value; if not set, boxed may still be an Int
}

func (v *variable) set(value Value) { v.boxed, v.isSmall = value, false }

func (v *variable) setSmall(n Int) { v.boxed, v.small, v.isSmall = nil, n, true }

// get returns the value, or nil.
func (v *variable) get() Value {
	if v.boxed == nil && v.isSmall {
		v.boxed = v.small
	}
	return v.boxed
}

// peekSmall returns the value if it is an Int.
func (v *variable) peekSmall() (Int, bool) {
	if v.isSmall {
		return v.small, true
	}
	n, ok := v.boxed.(Int)
	return n, ok
}

// A place says where a variable lives. Exactly one of its ways applies.
type place struct {
	global   *Global
	slot     int  // in the frame, or among the captured cells
	shared   bool // the slot holds a Cell
	captured bool
}

func (s *scope) resolve(globals *Globals, name string) place {
	if slot := slices.Index(s.names, name); slot >= 0 {
		return place{slot: slot, shared: slices.Contains(s.code.shared, slot)}
	}
	if slot := slices.Index(s.code.captures, name); slot >= 0 {
		return place{slot: slot, captured: true}
	}
	global := globals.Variable
	if s.outer != nil {
		outer := s.outer.resolve(globals, name)
		if outer.global == nil {
			s.code.captures = append(s.code.captures, name)
			return place{slot: len(s.code.captures) - 1, captured: true}
		}
	}
	if !slices.Contains(s.code.globals, global(name)) {
		s.code.globals = append(s.code.globals, global(name))
	}
	return place{global: global(name)}
}

// visible returns the local names in reach, for suggestions.
func (s *scope) visible() []string {
	if s == nil {
		return nil
	}
	return slices.Concat(s.names, s.outer.visible())
}

// sharedSlots returns the slots of those names that a function inside literal mentions.
// It may count a name that the inner function declares anew, which only costs a Cell.
func sharedSlots(literal *syntax.Function, names []string) []int {
	mentioned := map[string]bool{}
	syntax.Walk(literal, func(node syntax.Node) bool {
		inner, ok := node.(*syntax.Function)
		if !ok || inner == literal {
			return true
		}
		syntax.Walk(inner, func(node syntax.Node) bool {
			if name, ok := node.(*syntax.Name); ok && !slices.Contains(inner.Params, name.Name) {
				mentioned[name.Name] = true
			}
			return true
		})
		return false
	})
	var slots []int
	for slot, name := range names {
		if mentioned[name] {
			slots = append(slots, slot)
		}
	}
	return slots
}

// cell returns the Cell of a variable that is shared or captured.
func (p place) cell(f *frame) *Cell {
	if p.captured {
		return f.closure.captured[p.slot]
	}
	return f.slots[p.slot].boxed.(*Cell)
}

// get returns the variable's value, or nil.
func (p place) get(f *frame) Value {
	switch {
	case p.global != nil:
		return p.global.Value()
	case p.shared || p.captured:
		return p.cell(f).Value
	}
	return f.slots[p.slot].get()
}

func (p place) set(f *frame, v Value) {
	switch {
	case p.global != nil:
		p.global.Set(v)
	case p.shared || p.captured:
		p.cell(f).Value = v
	default:
		f.slots[p.slot].set(v)
	}
}
