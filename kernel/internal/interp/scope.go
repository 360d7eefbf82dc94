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
	return f.slots[p.slot].(*Cell)
}

// get returns the variable's value, or nil.
func (p place) get(f *frame) Value {
	switch {
	case p.global != nil:
		return p.global.value
	case p.shared || p.captured:
		return p.cell(f).Value
	}
	return f.slots[p.slot]
}

func (p place) set(f *frame, v Value) {
	switch {
	case p.global != nil:
		p.global.Set(v)
	case p.shared || p.captured:
		p.cell(f).Value = v
	default:
		f.slots[p.slot] = v
	}
}

func (p place) isPlainLocal() bool { return p.global == nil && !p.shared && !p.captured }
