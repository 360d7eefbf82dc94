package syntax

import (
	"errors"
	"slices"
	"strings"
	"testing"
)

func parse(code string) ([]Command, *Error) {
	commands, err := Parse(&Source{Name: "test", Text: code})
	fault, _ := errors.AsType[*Error](err)
	return commands, fault
}

func TestFaultsAreNamedAndPlaced(t *testing.T) {
	for _, test := range []struct{ code, at, message string }{
		{"1 +* 2", "*", "expected an expression"},
		{"x := 1 y := 2", "y", "expected ';'"},
		{"[1 2]", "2", "expected ',' or ']'"},
		{"2^3^2", "^", "without parentheses"},
		{"1 < 2 < 3", "<", "without parentheses"},
		{"x == 1", "==", "equality is written ="},
		{"x!.a", "!.", "not supported"},
		{"[1, ~]", "~", "not supported"},
		{"atomic x do od;", "atomic", "not supported"},
		{"(a, b) -> a", "(a, b)", "braces"},
		{"f(x, a := 1)", ":=", "after a colon"},
		{"f(1) := 2", "f(1)", "can be assigned"},
		{"break;", "break", "inside a loop"},
		{"while true do f := function() break; end; od;", "break", "inside a loop"},
		{"return 1;", "return", "inside a function"},
		{"function(x) x + 1; end", "x + 1", "not used"},
		{"function(x) local x; end", "x", "declared twice"},
		{"if true then od;", "od", "expected 'fi'"},
		{"\"abc\ndef\"", "\"abc", "no closing"},
		{"'ab'", "'a", "double quotes"},
		{"χ := 1", "χ", "unexpected character"},
		{"IsBound(1)", "1", "needs a variable"},
		{strings.Repeat("(", 2000), "(", "limit"},
		{strings.Repeat("-", 2000), "-", "limit"},
		{"1" + strings.Repeat("+1", MaxChain+1), "+", "limit"},
	} {
		_, fault := parse(test.code)
		if fault == nil || fault.Incomplete || !strings.Contains(fault.Message, test.message) || fault.Source.Slice(fault.Span) != test.at {
			t.Errorf("%.40q: got %+v, want %q at %q", test.code, fault, test.message, test.at)
		}
	}
}

func TestUnfinishedCodeIsIncomplete(t *testing.T) {
	for _, code := range []string{"f := function(x)", "for i in l do Print(i);", "if x then y", "[1,", "x :=", "1 +", `"""a`, "x\\"} {
		if _, fault := parse(code); fault == nil || !fault.Incomplete {
			t.Errorf("%q: got %+v", code, fault)
		}
	}
}

func TestPastedTranscripts(t *testing.T) {
	for code, want := range map[string][]string{
		"gap> x := 1;;\ngap> x + 1;":                         {"x := 1", "x + 1"},
		"gap> x := [1,\n> 2];\n[ 1, 2 ]\ngap> x[1];\n1\n":    {"x := [1,\n> 2]", "x[1]"},
		"gap> G := f(4);\nSym( [ 1 .. 4 ] )\ngap> ":          {"G := f(4)"},
		"gap> x := 1;\ny := 2;\ngap> y;":                     {"x := 1", "y := 2", "y"},
		"gap> x := 1;\nx + 1":                                {"x := 1", "x + 1"},
		"x := 3\n> 2;":                                       {"x := 3\n> 2"},
		"\ufeffx\u00a0:= 1;\r\n# gap> note\r\n?Size\r\nlast": {"x\u00a0:= 1", "?Size\r", "last"},
	} {
		commands, fault := parse(code)
		var got []string
		for _, command := range commands {
			got = append(got, (&Source{Text: code}).Slice(command.Stmt.Extent()))
		}
		if fault != nil || !slices.Equal(got, want) {
			t.Errorf("%q: got %q, %v; want %q", code, got, fault, want)
		}
	}
}

// FuzzParse checks that any text gives a tree or a placed error, and that formatting loses nothing.
func FuzzParse(f *testing.F) {
	for _, seed := range []string{
		"f := function(a, b...) local x; for x in [1, 3 .. 9] do if not x in a then continue; fi; od; return -x^2; end;",
		"x -> (m{[1]})[2] + m{[1]}[2, 3].a.(\"b\").1 * (1,2)(3,4) mod rec(a := 1.5e3, 2 := 'c')",
		"{} -> f(\"a\\n\\101\" : b, c := [1,, 2]) or IsBound(a\\ b);;",
		"gap> 1;\n1\ngap> ?Size",
		`x -> [("a").0, ('c').1, (true).2, (false).3, (y -> y).4]`,
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, code string) {
		commands, fault := parse(code)
		if fault != nil {
			if _, carets := fault.Source.Excerpt(fault.Span); !strings.HasSuffix(carets, "^") {
				t.Fatalf("no caret for %v", fault)
			}
		}
		for _, command := range commands {
			Walk(command.Stmt, func(node Node) bool {
				function, ok := node.(*Function)
				if ok {
					checkRoundTrip(t, Format(function))
				}
				return !ok
			})
		}
	})
}

func checkRoundTrip(t *testing.T, text string) {
	t.Helper()
	commands, fault := parse(text)
	if fault != nil {
		if !strings.Contains(fault.Message, "limit") {
			t.Fatalf("%s\ndoes not parse: %v", text, fault)
		}
		return
	}
	if again := Format(commands[0].Stmt.(*Evaluate).X.(*Function)); again != text {
		t.Fatalf("%s\nreads back as\n%s", text, again)
	}
}
