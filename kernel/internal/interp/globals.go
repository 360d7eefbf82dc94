package interp

import (
	"cmp"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

// Globals holds the global variables of a workspace, built-in ones included.
type Globals struct {
	// Matrices is supplied by the library.
	Matrices MatrixArithmetic
	// Advice explains names that GAP has and Burnside does not.
	Advice map[string]string
	// Rebuilders make values from the recipes of Portable.
	Rebuilders map[string]func(t *Thread, parts []Value) Value

	variables map[string]*Global
}

// A Global is a global variable. Code refers to it, not to its value, so globals are bound late.
type Global struct {
	name      string
	value     variable
	builtin   Value
	protected bool
	// Measured is set while the value derives from something that differs between runs.
	Measured bool
}

// NewGlobals returns globals with no variables.
func NewGlobals() *Globals {
	return &Globals{variables: map[string]*Global{}, Matrices: MatrixArithmetic{
		Inverse: func(*Thread, *List) Value { Raise("matrices cannot be inverted without the library"); return nil },
	}}
}

// Variable returns the global with a name, which need not have a value.
func (g *Globals) Variable(name string) *Global {
	global := g.variables[name]
	if global == nil {
		global = &Global{name: name}
		g.variables[name] = global
	}
	return global
}

// Get returns the value of a global, or nil.
func (g *Globals) Get(name string) Value {
	if global := g.variables[name]; global != nil {
		return global.Value()
	}
	return nil
}

// Define gives a name a built-in value. Unless it is protected, users may take the name for themselves.
func (g *Globals) Define(name string, v Value, protected bool) {
	*g.Variable(name) = Global{name: name, value: variable{boxed: v}, builtin: v, protected: protected}
}

// Names returns the names that have values, in alphabetical order.
func (g *Globals) Names() []string {
	var names []string
	for name, global := range g.variables {
		if global.Value() != nil {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names
}

// Name returns the variable's name.
func (v *Global) Name() string { return v.name }

// Value returns the variable's value, or nil.
func (v *Global) Value() Value { return v.value.get() }

// IsBuiltin reports whether the variable has the value that it was defined with.
func (v *Global) IsBuiltin() bool { return v.builtin != nil && Identical(v.builtin, v.Value()) }

// Set assigns to the variable. A nil value unbinds it, which brings back a built-in one.
func (v *Global) Set(value Value) {
	if v.protected {
		Raise("%s is built in and read-only, as in GAP; choose another name", v.name)
	}
	if value == nil {
		value = v.builtin
	}
	v.value.set(value)
}

func (g *Globals) raiseUnknown(name string, locals []string) {
	if advice, known := g.Advice[name]; known {
		Raise("GAP's %s is not supported: %s", name, advice)
	}
	if mantissa, exponent, found := strings.Cut(strings.ToLower(name), "e"); found && mantissa != "" && strings.Trim(mantissa+exponent, "0123456789") == "" {
		Raise("%s is read as a name; a float needs a decimal point, as in %s.e%s", name, mantissa, exponent)
	}
	Raise("the variable %s has no value%s", name, Suggestion(name, append(g.Names(), locals...)))
}

// Suggestion returns "; did you mean ...?" with the candidates nearest to name, or "" if none is near.
func Suggestion(name string, candidates []string) string {
	near := NearNames(name, candidates)
	switch len(near) {
	case 0:
		return ""
	case 1:
		return "; did you mean " + near[0] + "?"
	}
	return "; did you mean " + strings.Join(near[:len(near)-1], ", ") + " or " + near[len(near)-1] + "?"
}

// NearNames returns up to three candidates that name may be a slip for, nearest first.
func NearNames(name string, candidates []string) []string {
	if len(name) > 100 {
		return nil
	}
	distances, typed := map[string]int{}, strings.ToLower(name)
	var near []string
	for _, candidate := range candidates {
		folded := strings.ToLower(candidate)
		distance, allowed := levenshtein.ComputeDistance(typed, folded), (len(name)+2)/3
		if len(name) < 3 {
			allowed = 0
		}
		if min(len(typed), len(folded)) >= 4 && (strings.Contains(folded, typed) || strings.HasPrefix(typed, folded)) {
			distance = min(distance, allowed)
		}
		if _, seen := distances[candidate]; distance <= allowed && !seen && candidate != name {
			distances[candidate] = distance
			near = append(near, candidate)
		}
	}
	slices.SortStableFunc(near, func(a, b string) int {
		return cmp.Or(cmp.Compare(distances[a], distances[b]), cmp.Compare(len(a), len(b)))
	})
	return near[:min(len(near), 3)]
}

// Builtin returns the value that the variable was defined with, or nil.
func (v *Global) Builtin() Value { return v.builtin }
