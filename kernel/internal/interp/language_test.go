package interp_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/burnside-kernel/burnside/kernel"
	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
)

func TestScriptsPrintWhatGAPPrints(t *testing.T) {
	scripts, err := filepath.Glob("testdata/*.g")
	if err != nil || len(scripts) == 0 {
		t.Fatalf("no scripts: %v", err)
	}
	for _, script := range scripts {
		t.Run(filepath.Base(script), func(t *testing.T) {
			code, err := os.ReadFile(script)
			if err != nil {
				t.Fatal(err)
			}
			celltest.SameAsGAP(t, string(code))
		})
	}
}

func TestErrorsNameTheirCause(t *testing.T) {
	s := celltest.New(t)
	for code, part := range map[string]string{
		"Lenght([1])":                          "did you mean Length",
		"function(count) return cuont; end(1)": "did you mean count",
		"1e5":                                  "1.e5",
		"LoadPackage(\"x\")":                   "not supported",
		"1/0":                                  "division by zero",
		"1 mod 0":                              "division by zero",
		"0^-1":                                 "division by zero",
		"1/2 mod 4":                            "common factor",
		"2^(1/2)":                              "exponent must be an integer",
		`"a" + "b"`:                            "Concatenation",
		"(1,2) + 1":                            "+ is not defined for a permutation and the integer 1",
		"1. = 1":                               "float",
		"1. < 2":                               "cannot be compared",
		"[1, 2][3]":                            "length 2",
		"[1,, 2][2]":                           "hole",
		"[1][0]":                               "positive integer",
		"[1 .. 3]{[2 .. 2^50]}":                "length 3",
		"5[1]":                                 "only a list",
		"[1, 3 .. 4]":                          "does not reach",
		"[1 .. 1/2]":                           "needs integers",
		"(1,2)(2,3)":                           "occurs twice",
		"(0,1)":                                "positive integers",
		"rec(zeros := 1).zero":                 "did you mean zeros",
		"if 1 then fi":                         "true or false",
		"if fail then fi":                      "true or false",
		"1 + Print(\"\")":                      "Print returned no value",
		"({a, b} -> a)(1)":                     "takes 2 arguments, but was given 1",
		"({a, b...} -> a)()":                   "at least 1 argument",
		"function() local x; return x; end()":  "no value yet",
		"Length := 3":                          "read-only",
		"for E in [1] do od":                   "read-only",
		"Length(1, 2)":                         "called as Length(list)",
		"Length(5)":                            "Length: list must be a list, not the integer 5",
		"Add(Immutable([1]), 2)":               "immutable",
		"Immutable([[1]])[1][1] := 2":          "immutable",
		"Immutable(rec(a := 1)).a := 2":        "immutable",
		"AddSet([2, 1], 3)":                    "not a set",
		"Filtered([1], x -> 1)":                "true or false",
		"Error(\"n is \", 5)":                  "n is 5",
		"Assert(0, 1 = 2)":                     "assertion failed",
		"for x in 5 do od":                     "list or a collection",
		"[] * []":                              "no terms",
		"[[1, 2]]^-1":                          "square matrix",
	} {
		s.Fails(code, part)
	}
}

func TestTracebackShowsEachCallWithACaret(t *testing.T) {
	s := celltest.New(t)
	_, _ = s.Try(t.Context(), kernel.Cell{Name: "In[1]", Code: "inverse := function(x)\n  return 1 / x;\nend;"})
	_, failure := s.Try(t.Context(), kernel.Cell{Name: "In[2]", Code: `["数", List([1, 0], inverse)]`})
	want := `In[2], line 1:
    ["数", List([1, 0], inverse)]
           ^^^^^^^^^^^^^^^^^^^^^
In[1], line 2, in inverse:
    return 1 / x;
           ^^^^^
Error: division by zero`
	if got := strings.Join(failure.Traceback, "\n"); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestUsersMayTakeNamesThatAreNotProtected(t *testing.T) {
	s := celltest.New(t)
	s.Run("Timed := 5;")
	s.Fails("Timed(Length, [])", "Unbind(Timed)")
	s.Run("Unbind(Timed);")
	s.Want("Timed(Length, []).value", "0")
}

func TestLimitsEndTheCellAndKeepTheVariables(t *testing.T) {
	t.Setenv("BURNSIDE_MEMORY", "200MB")
	s := celltest.New(t)
	s.Run("kept := 42;")
	for code, part := range map[string]string{
		"f := n -> 1 + f(n + 1);; f(1)": "recursion limit",
		"f := n -> Sum([n], f);; f(1)":  "recursion limit",
		"f := n -> " + strings.Repeat("[", 900) + "f(n)" + strings.Repeat("]", 900) + ";; f(1)": "recursion limit",
		"l := [CallFuncList];; l[2] := l;; CallFuncList(l[1], l)":                               "limit",
		"code := \"EvalString(code)\";; EvalString(code)":                                       "limit",
		"2^(2^60)":      "limit for an integer",
		"(3/2)^(10^30)": "limit for an integer",
		"l := [];; while true do Add(l, Length(l)); od":   "memory budget",
		"l := [];; while true do l := [l, [1, 2, 3]]; od": "memory budget",
		"l := \"ab\";; while true do Append(l, l); od":    "memory budget",
		"l := [];; l[2^40] := 1":                          "memory budget",
		"List([1 .. 2^50], IdFunc)":                       "memory budget",
		"Combinations([1 .. 100])":                        "memory budget",
		"Tuples([1, 2], 2^40)":                            "memory budget",
		"while true do Print(\"again and again\\n\"); od": "output limit",
		"(1, 2^40)": "limit",
		"l := [];; for i in [1 .. 20000] do l := [l]; od; Print(l)": "nested deeper",
		"a := [];; a[1] := a;; b := [];; b[1] := b;; a = b":         "contain itself",
		"a := [];; a[1] := a;; a + 1":                               "contain itself",
	} {
		s.Fails(code, part)
		s.Run("Unbind(l); Unbind(last); Unbind(last2); Unbind(last3);")
		s.Want("kept", "42")
	}
}

func TestInterruptsKeepTheVariables(t *testing.T) {
	s := celltest.New(t)
	s.Run("l := [3, 1, 2];")
	for _, code := range []string{
		"while true do od;",
		"for i in [1 .. 2^50] do od;",
		"Sum([1 .. 2^50]);",
		"Sort(l, function(x, y) repeat until false; end);",
		"3^(10^7);",
		"Sleep(1000);",
	} {
		s.Interrupt(code, 20*time.Millisecond)
		s.Want("l", "[ 3, 1, 2 ]")
	}
}
