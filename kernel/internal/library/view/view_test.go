package view_test

import (
	"fmt"
	"math/big"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/view"
)

var samples = []string{
	"-7", "2^100", "-3/4", "1.5e-7", "2.", "-infinity", "true", "()", "(1,2,3)(10,11)", `"a\"b_%"`, "[]", "[1,,3]", "[1..9]", "[9,7..1]",
	"[[1,2],[3,4/5]]", "[[1],[2,3]]", `[[[1,0],[0,1]],"x",'c']`, "rec()", `rec(b := [1/2], a_1 := rec(c := fail), ("x y") := 1)`,
}

func TestTextFormIsWhatGAPShows(t *testing.T) {
	s := celltest.New(t)
	var ours, script strings.Builder
	for _, code := range samples {
		fmt.Fprintln(&ours, s.Show(code)["text/plain"])
		fmt.Fprintf(&script, "View(%s); Print(\"\\n\");\n", code)
	}
	for _, code := range append(samples, "[[1,-20],[300,4]]") {
		fmt.Fprintf(&script, "Display(%s);\n", code)
		ours.WriteString(s.Run("Display(" + code + ");"))
	}
	want := celltest.GAP(t, script.String())
	celltest.SameText(t, ours.String(), want)
	if matrix := s.Run("Display([[1,-20],[300,4]]);"); !strings.HasSuffix(want, matrix) {
		t.Errorf("GAP aligns otherwise than\n%s", matrix)
	}
}

func TestBigValuesAreAbridgedAndSaySo(t *testing.T) {
	s := celltest.New(t)
	for code, want := range map[string]string{
		"List([1..10^5], i -> i)":                 "Showing the first 300 of 100000 entries",
		"List([1..100], i -> [1..70] + 0)":        "Showing the first 30 of 100 rows and 24 of 70 columns",
		"List([1..900], i -> rec(n := i))":        "Showing the first 50 of 900 rows",
		"Table(List([1..900], i -> [i]))":         "Showing the first 500 of 900 rows",
		"ListWithIdenticalEntries(10^5, 'x')":     "Print(x)",
		"PermList(Concatenation([2..10^5], [1]))": "Print(x)",
		"10^5000 - 1": "99999999999999999999...99999999999999999999 (5000 digits)",
		"-10^5000":    "-10000000000000000000...00000000000000000000 (5001 digits)",
		"l := [];; for i in [1..500] do l := [l, l]; od; l":             "Print(x)",
		"r := 1;; for i in [1..500] do r := rec(a := r, b := r); od; r": "Print(x)",
		"l := [1];; l[2] := l;; l":                                      "[ 1, ~ ]",
		"r := rec();; r.self := [r];; r":                                "rec( self := [ ~ ] )",
	} {
		bundle := s.Show(code)
		if text := bundle["text/plain"].(string); !strings.Contains(text, want) {
			t.Errorf("%s shows %.300s", code, text)
		}
		if size := len(fmt.Sprint(bundle)); size > 300_000 {
			t.Errorf("%s takes %d bytes", code, size)
		}
	}
	digits := new(big.Int).Exp(big.NewInt(7), big.NewInt(20000), nil).String()
	want := fmt.Sprintf("%s...%s (%d digits)", digits[:20], digits[len(digits)-20:], len(digits))
	if text := s.Show("7^20000")["text/plain"].(string); !strings.HasPrefix(text, want) {
		t.Errorf("got %s, want %s", text, want)
	}
}

func TestLazyListsAreNotForced(t *testing.T) {
	asked := 0
	rows := interp.Lazy(1<<40, func(_ *interp.Thread, i int) interp.Value {
		return interp.Lazy(1<<40, func(_ *interp.Thread, j int) interp.Value {
			asked++
			return interp.Int(i + j)
		})
	})
	view.Of(interp.NewThread(interp.NewGlobals()), rows)
	if asked == 0 || asked > 2000 {
		t.Errorf("%d entries were computed", asked)
	}
}

func TestTables(t *testing.T) {
	s := celltest.New(t)
	if got, want := s.Show(`[rec(n := 5, name := "<b>"), rec(n := 1/2, ok := true)]`)["text/plain"], "  n  name    ok\n---------------\n  5  <b>\n1/2        true"; got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
	s.Want(`Table([rec(a := 1, b := 2)], ["b"] : title := "T")`, "T b - 2")
	s.Fails("Table([1])", "row 1 is the integer 1")
	s.Fails("Table([[1], rec()])", "all lists or all records")
	s.Fails(`Table([[1, 2]], ["a"])`, "headers has length 1")
	s.Fails("LaTeXString(List([1..2000], i -> [1..2000]))", "limit")
	s.Run("rows := [];; t := Table([[rows]]);; Add(rows, t);; Print(t); Display(t); Display(Table([]));")
}

func TestLaTeXStringIsCompleteAndCompiles(t *testing.T) {
	s := celltest.New(t)
	source := ""
	for _, code := range append(samples, "Factorial(2000)", "List([1..50], i -> [1..30] * i)", "List([1..99], i -> rec(n := i, name := \"é_#&\"))",
		"List([1..2000], i -> i / 7)", `Table([[1, "$"]], [Latex("\\chi"), Latex("$x$ m")] : title := "100%")`, `Markdown("# a_b")`, "x -> x^2") {
		source += s.Run("Print(LaTeXString("+code+"));") + "\n\n"
	}
	if strings.Contains(source, "Showing") || !strings.Contains(source, `\frac{2000}{7}`) || !strings.Contains(source, "1500") {
		t.Error("something is left out")
	}
	if _, err := exec.LookPath("pdflatex"); err != nil {
		t.Skip("pdflatex is not installed")
	}
	dir := t.TempDir()
	source = `\documentclass{article}\usepackage{amsmath,amssymb}\begin{document}` + "\n" + source + `\end{document}`
	if err := os.WriteFile(filepath.Join(dir, "paper.tex"), []byte(source), 0o600); err != nil {
		t.Fatal(err)
	}
	cmd := exec.CommandContext(t.Context(), "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "paper.tex")
	cmd.Dir = dir
	if log, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, log[max(0, len(log)-1500):])
	}
}
