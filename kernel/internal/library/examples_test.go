package library_test

import (
	"strings"
	"testing"

	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
	"github.com/burnside-kernel/burnside/kernel/internal/library"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
	"github.com/burnside-kernel/burnside/kernel/internal/syntax"
)

// exampleScript returns an example with Print around a final expression that has no semicolon.
func exampleScript(t *testing.T, f declare.Function) string {
	t.Helper()
	code := strings.TrimSpace(f.Example)
	commands, err := syntax.Parse(&syntax.Source{Name: f.Name(), Text: code})
	if err != nil || len(commands) == 0 {
		t.Fatalf("%s has no example that parses: %v", f.Name(), err)
	}
	last := commands[len(commands)-1]
	span := last.Stmt.Extent()
	if call, ok := last.Stmt.(*syntax.Evaluate).X.(*syntax.Call); ok && (strings.HasSuffix(code, ";") || isProcedure(call)) {
		return code + ";"
	}
	return code[:span.Start] + "Print(" + code[span.Start:span.End] + ");"
}

func isProcedure(call *syntax.Call) bool {
	name, ok := call.Callee.(*syntax.Name)
	return ok && strings.Contains(" Print Perform Display View ", " "+name.Name+" ")
}

func TestExamples(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, topic := range library.Topics() {
		t.Run(topic.Name, func(t *testing.T) {
			for _, f := range topic.Functions {
				t.Run(f.Name(), func(t *testing.T) {
					if f.Help == "" || f.Output == "" {
						t.Fatal("a function needs help and an example with its output")
					}
					celltest.SameText(t, celltest.New(t).Run(exampleScript(t, f)), f.Output)
				})
			}
		})
	}
}

func TestGAPConfirmsExamples(t *testing.T) {
	t.Chdir(t.TempDir())
	const separator = "@next example@"
	for _, topic := range library.Topics() {
		t.Run(topic.Name, func(t *testing.T) {
			var shared []declare.Function
			script := `LoadPackage("gapdoc", false);;`
			for _, f := range topic.Functions {
				if !f.Own {
					shared = append(shared, f)
					script += exampleScript(t, f) + "\nPrint(\"" + separator + "\");\n"
				}
			}
			if len(shared) == 0 {
				return
			}
			outputs := strings.Split(celltest.GAP(t, script), separator)
			for i, f := range shared {
				if celltest.Squeeze(outputs[i]) != celltest.Squeeze(f.Output) {
					t.Errorf("%s\n  GAP: %s\n here: %s", f.Example, outputs[i], f.Output)
				}
			}
		})
	}
}

func TestEachNameHasOneGeneralDeclaration(t *testing.T) {
	general := map[string]string{}
	for _, topic := range library.Topics() {
		for _, f := range topic.Functions {
			for _, name := range append([]string{f.Name()}, f.Aliases...) {
				if other, taken := general[name]; taken && f.When == nil {
					t.Errorf("%s is declared without When in both %s and %s", name, other, topic.Name)
				} else if f.When == nil {
					general[name] = topic.Name
				}
			}
		}
	}
}
