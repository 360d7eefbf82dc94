package plots_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
)

func TestWaysToGiveData(t *testing.T) {
	s := celltest.New(t)
	s.Run(`rows := List([1..4], n -> rec(n := n, a := n^2, b := 1/n, da := 1/2, name := String(n)));; Unbind(rows[2].b);`)
	for code, want := range map[string]string{
		"Plot([1, 4, 9])":                                             "<line plot of 3 points>",
		"Plot([[1, 1], [2, 4], [3, 9]])":                              "<line plot of 3 points>",
		"Plot([[1, 2, 3], [4, 5]])":                                   "<line plot of 5 points in 2 series>",
		"Plot([1..3], [x -> x, x -> Sqrt(x)] : errors := 1/2)":        "<line plot of 6 points in 2 series>",
		"Plot([[1, 2], [5]], [[1, 2], [3]] : legend := [1, 2])":       "<line plot of 3 points in 2 series>",
		"Plot([1..300], Factorial : logy)":                            "<line plot of 300 points>",
		"Plot([1, , fail, 0, 4] : logy)":                              "<line plot of 2 points>\nNot shown: 2 points missing or not finite.\nNot shown on the log axis: 1 point at or below zero.",
		`Plot(rows, "n", ["a", "b"])`:                                 "<line plot of 7 points in 2 series>\nNot shown: 1 point missing or not finite.",
		`ScatterPlot(rows, "n", "a" : errors := "da")`:                "<scatter plot of 4 points>",
		"ScatterPlot([5, 5, 5] : errors := [[1, 2], [0, 1], [1, 1]])": "<scatter plot of 3 points>",
		`BarChart(rows, "name", "a" : logy)`:                          "<bar chart of 4 bars>",
		`Histogram([-10^15, 0, 0, 7] : logx := "symlog")`:             "<histogram of 4 values>",
		`Histogram(rows, "a" : bins := 2)`:                            "<histogram of 4 values>",
		"Heatmap([[E(3), 0], [1, -1]])":                               "<heat map of 2 x 2 entries>",
		"Heatmap(List([1..1500], i -> [i, 0]))":                       "<heat map of 1500 x 2 entries>\nReduced to 1000 x 2 cells, each showing its entry of largest size.",
		"PlotTableSizes([0, 5, 100])":                                 `<line plot "Size of the character table of S(n)" of 6 points in 2 series>`,
		`PlotTimings([Length, Reversed], ["ab", "c"])`:                "<bar chart of 4 bars in 2 series>",
	} {
		bundle := s.Show(code)
		if bundle["text/plain"] != want || bundle["image/png"] == nil || bundle["image/svg+xml"] == nil {
			t.Errorf("%s shows %q", code, bundle["text/plain"])
		}
	}
}

func TestBadDataNamesItsCause(t *testing.T) {
	s := celltest.New(t)
	for code, want := range map[string]string{
		"Plot([])":                                   "empty",
		"Histogram([])":                              "empty",
		"Heatmap([[]])":                              "empty",
		"BarChart([], [])":                           "empty",
		"PlotTimings(IdFunc, [])":                    "empty",
		"Plot(3)":                                    "must be a list",
		"Plot([1, 2], [1])":                          "2 x values but 1 y values",
		`Plot([1, "NA"])`:                            `"NA" at position 2`,
		"Plot([E(4)])":                               "real numbers",
		"Plot([0, -1] : logy)":                       "only positive values",
		`Plot([1] : fit := "linear")`:                "two different x",
		`Plot([1, 2] : fit := "cubic")`:              `"exponential"`,
		`Plot([1, 2] : legend := ["a", "b"])`:        "2 names for 1 series",
		"Plot([1, 2] : errors := [1, -1])":           "negative",
		"Plot([1, 2] : errors := [1, 1, 1])":         "3 errors",
		"Plot([1, 2] : titel := 1)":                  "title",
		`Plot([rec(size := 1)], "size", "sise")`:     `no record has the component "sise"`,
		"Plot([1..10^15])":                           "memory",
		"Histogram([1], 0)":                          "bins",
		"Heatmap([[1, 2], [3]])":                     "row 2 has length 1",
		`SavePlot("p.jpg", Plot([1]))`:               ".svg, .png or .pdf",
		"LaTeXString(Plot([1]))":                     "SavePlot",
		`PlotTimings(Error, [1] : logx := "always")`: "symlog",
	} {
		s.Fails(code, want)
	}
}

func TestParametersCanBeRead(t *testing.T) {
	s := celltest.New(t)
	s.Run(`fit := Plot([1..9], n -> 10^500 * 2^n : fit := "exponential").fit;;`)
	s.Want("[Int(fit.base * 1000 + 0.5), Int(fit.coefficient / 10^497 + 1/2), fit.points]", "[2000, 1000, 9]")
	s.Want("List(Histogram([1, 3] : weights := [10, 20]).bins, b -> b.count)", "[10, 0, 20]")
	if s.Show("PlotTimings(Factorial, [1, 2])"); !s.Measured() {
		t.Error("timings are not marked as depending on the clock")
	}
}

func TestSavedFiles(t *testing.T) {
	t.Chdir(t.TempDir())
	s := celltest.New(t)
	for path, start := range map[string]string{"p.svg": "<svg", "p.PNG": "\x89PNG", "p.pdf": "%PDF"} {
		s.Run(`SavePlot("` + path + `", Plot([1, 2] : title := "χ 中"));`)
		if data, err := os.ReadFile(path); err != nil || !strings.HasPrefix(string(data), start) {
			t.Errorf("%s begins with %.8q: %v", path, data, err)
		}
	}
}

func TestHeatmapCanBeInterrupted(t *testing.T) {
	celltest.New(t).Interrupt("Heatmap(ListWithIdenticalEntries(10^5, [1..10^6]))", 50*time.Millisecond)
}

func BenchmarkScatterPlotOfAMillionPoints(b *testing.B) {
	celltest.Measure(b, celltest.Job{
		Setup: "ys := List([1..10^6], i -> i^2 mod 1000003);;",
		Code:  fmt.Sprintf("SavePlot(%q, ScatterPlot(ys));", filepath.Join(b.TempDir(), "p.svg")),
	})
}
