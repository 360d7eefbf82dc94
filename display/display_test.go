package display

import (
	"html"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// stripped returns what a reader sees of HTML that has lost its styles.
func stripped(source string) string {
	return html.UnescapeString(regexp.MustCompile(`<style>.*?</style>|<[^>]*>`).ReplaceAllString(source, ""))
}

func TestFormulaForms(t *testing.T) {
	x, golden := Ident("x"), Frac(Sum(Int(1), Sqrt(Int(5))), Int(2))
	for _, test := range []struct {
		f                     Formula
		text, unstyled, latex string
	}{
		{golden, "(1 + Sqrt(5))/2", "(1 + √5)/2", `\frac{1+\sqrt{5}}{2}`},
		{Number("-3/4"), "-3/4", "−3/4", `-\frac{3}{4}`},
		{Number("1.5e-07"), "1.5e-07", "1.5×10−7", `1.5\times 10^{-7}`},
		{Sum(x, Term(Int(-1), x), Term(Int(-2), x)), "x - x - 2*x", "x − x − 2x", "x-x-2x"},
		{Neg(Sum(x, Int(1))), "-(x + 1)", "−(x + 1)", "-(x+1)"},
		{Product(Int(2), Int(3), Int(-5)), "2*3*(-5)", "2·3(−5)", `2\cdot 3(-5)`},
		{Frac(Int(1), Product(Int(2), x)), "1/(2*x)", "1/(2x)", `\frac{1}{2x}`},
		{Sqrt(Int(-3)), "Sqrt(-3)", "√(−3)", `\sqrt{-3}`},
		{Sup(Sub(Ident("ζ"), Int(5)), Int(2)), "ζ_5^2", "ζ52", `\zeta _{5}^{2}`},
		{Sup(Sup(x, Int(2)), Int(3)), "(x^2)^3", "(x2)3", `(x^{2})^{3}`},
		{Overline(Tuple(Int(3), Int(2))), "bar((3,2))", "bar((3,2))", `\overline{(3,2)}`},
		{List(), "[  ]", "[]", "[]"},
		{Text("a_b <i>"), "a_b <i>", "a_b <i>", `\text{a}{\_}\text{b }{<}\text{i}{>}`},
	} {
		got := []string{test.f.PlainText(), stripped(test.f.HTML()), test.f.latex}
		if want := []string{test.text, test.unstyled, test.latex}; !slices.Equal(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestTableTextAlignsWideCharacters(t *testing.T) {
	table := Table{
		Caption: Text("Groups"), Header: [][]Formula{{Text("name"), Text("order")}}, Note: "and more",
		Rows: [][]Formula{{Text("対称群"), Int(6)}, {Text("M11"), Int(7920)}, {Text("two\nlines")}},
	}
	want := "Groups\nname    order\n-------------\n対称群      6\nM11      7920\ntwo\nlines\nand more"
	if got := table.PlainText(); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

const hostile = `<script>alert(1)</script> $x$ \(y\) \input{z} 100% #1 a&b ~^_ "q" ` + "`"

func TestUsersTextStaysTextInHTML(t *testing.T) {
	for _, n := range []Node{Text(hostile), Code(hostile), Name(hostile), Number(hostile), Plain(hostile), Note(hostile), Table{Rows: [][]Formula{{Text(hostile)}}}} {
		source := n.HTML()
		if strings.Contains(source, "<script") || strings.Contains(source, "$x$") || strings.Contains(source, `\(`) {
			t.Errorf("markup gets through: %s", source)
		}
		if _, isFraction := n.(Formula); !isFraction && strings.TrimSpace(stripped(source)) != hostile {
			t.Errorf("text is changed: %s", stripped(source))
		}
	}
}

func numberGrid(rows, columns int) [][]Formula {
	grid := make([][]Formula, rows)
	for i := range grid {
		for j := range columns {
			grid[i] = append(grid[i], Int((i-j)*(i+j)))
		}
	}
	return grid
}

func awkwardNodes() []Node {
	var alphabet []rune
	for r := range rune(0x500) {
		alphabet = append(alphabet, r)
	}
	for r := range mathSymbols {
		alphabet = append(alphabet, r, r, ' ')
	}
	long := List(numberGrid(1, 300)[0]...)
	return []Node{
		Text(hostile), Code(hostile + "é中😀\xff"), Plain(hostile + "\n\n[x]"), Text(""), Table{}, Matrix(nil),
		Number("1" + strings.Repeat("0", 3000)), long, Sum(numberGrid(1, 200)[0]...),
		Number(strings.Repeat("7", 200) + "/" + strings.Repeat("3", 150)),
		Matrix(numberGrid(3, 12)), Matrix(numberGrid(60, 30)), List(Matrix(numberGrid(2, 2)), YoungDiagram([]int{4, 2, 1})),
		Sub(Sub(Ident("χ"), Int(1)), Int(2)), Sup(Name("x²"), Int(2)), Delimit("{", Number("1/2"), "}"), Bold(Ident("χ")),
		Table{
			Caption: Text(hostile), Header: [][]Formula{{{}, Text("a_b")}}, RowHeaders: 1, Legend: []Formula{Equation(Name("A"), Sqrt(Int(5)))}, Note: hostile,
			Rows: [][]Formula{{List(Int(1)), long}, {Symbol("*"), Text(strings.Repeat("many words ", 30))}, {{}, Number(strings.Repeat("12", 90))}},
		},
		RawLaTeX(`x^2`), RawLaTeX(`let $x$ be`), RawLaTeX(PaperLaTeX(Number("1/2"))),
		Text(string(alphabet)), Code(string(alphabet)),
	}
}

func TestLaTeXCompilesAndFitsThePage(t *testing.T) {
	if _, err := exec.LookPath("pdflatex"); err != nil {
		t.Skip("pdflatex is not installed")
	}
	nodes := awkwardNodes()
	source := `\documentclass{article}\usepackage{amsmath,amssymb}\begin{document}` + "\n" + Stack(nodes...).LaTeX() + "\n\n" +
		`\[` + PaperLaTeX(Number("1/2")) + `\] and ` + PaperLaTeX(Number("1/2")) + "\n" + `\end{document}`
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "paper.tex"), []byte(source), 0o600); err != nil {
		t.Fatal(err)
	}
	cmd := exec.CommandContext(t.Context(), "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "paper.tex")
	cmd.Dir = dir
	log, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, log[max(0, len(log)-1500):])
	}
	// A display is reported as "detected at"; it must not reach further than into the margin.
	if over := regexp.MustCompile(`Overfull .[hv]box \((\d{3,}|[4-9]\d)\.\d+pt too \w+\) (detected|has occurred).*`).Find(log); over != nil {
		t.Errorf("%s", over)
	}
}
