// Package library gathers the cell functions.
//
// Each topic is a sub-package that exports one declare.Topic. This package
// binds them to names, and derives help and the reference from them.
package library

import (
	"maps"
	"sync"

	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

// builtins maps each name and alias to its function.
var builtins = sync.OnceValue(func() map[string]*declare.Builtin {
	all := map[string]*declare.Builtin{}
	for _, topic := range topics {
		for i := range topic.Functions {
			function := &topic.Functions[i]
			for _, name := range append([]string{function.Name()}, function.Aliases...) {
				if all[name] == nil {
					all[name] = declare.NewBuiltin(name)
				}
				all[name].Declare(topic, function)
			}
		}
	}
	return all
})

// NewGlobals returns global variables that hold the library and nothing else.
func NewGlobals() *interp.Globals {
	globals := interp.NewGlobals()
	globals.Advice = map[string]string{}
	globals.Rebuilders = map[string]func(*interp.Thread, []interp.Value) interp.Value{}
	for name, builtin := range builtins() {
		globals.Define(name, builtin, isProtected(name))
	}
	for _, topic := range topics {
		for _, constant := range topic.Constants {
			globals.Define(constant.Name, constant.Value, isProtected(constant.Name))
		}
		for name, rebuild := range topic.Rebuilders {
			globals.Rebuilders[name] = func(t *interp.Thread, parts []interp.Value) interp.Value {
				return rebuild(declare.NewCall(t, name, parts))
			}
		}
		maps.Copy(globals.Advice, topic.Unsupported)
		if topic.Matrices != nil {
			globals.Matrices = *topic.Matrices
		}
	}
	return globals
}
