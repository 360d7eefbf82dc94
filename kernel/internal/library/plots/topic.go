package plots

import (
	"github.com/burnside-kernel/burnside/display/chart"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

// Topic declares the functions.
var Topic = declare.Topic{
	Name: "Plots",
	Intro: "A plot is a value, which a notebook shows as a picture. Exact numbers of any size plot directly, and a hole or `fail` leaves a gap. " +
		"The options are `title`, `xlabel`, `ylabel`, `legend` (a name for each series), `logx` and `logy` (`true`, or `\"symlog\"` " +
		"for data of both signs), and `width` and `height` in pixels.",
	Functions: []declare.Function{
		{
			Signature: "Plot([xs, ] ys)\nPlot(records, x, y)",
			Help: "A line plot. `ys` is a list of numbers, a function of x, or a list of either for several series; alone, it may be a list of pairs `[x, y]`. " +
				"With records, `x` names a component and `y` one or several. The option `errors` gives error bars: one length, a list of lengths or " +
				"of pairs `[below, above]` for each series, or names of components. The option `fit` is `\"linear\"`, `\"power\"` or `\"exponential\"`; " +
				"then `p.fit` holds the parameters, and `p.fits` those of every series.",
			Example: `Plot([1 .. 9], n -> 3 * n^2 : fit := "power", logx, logy)`,
			Output:  "<line plot of 9 points>\nfit: y = 3 x^2, R^2 = 1.0000", Own: true,
			Options: Options("errors", "fit"),
			Run:     points(chart.Lines),
		},
		{
			Signature: "ScatterPlot([xs, ] ys)\nScatterPlot(records, x, y)",
			Help:      "Like `Plot`, with the points not joined.",
			Example:   `ScatterPlot([1, 2, 3], [3, 5, 7] : fit := "linear").fit.slope`, Output: "2.", Own: true,
			Options: Options("errors", "fit"),
			Run:     points(chart.Scatter),
		},
		{
			Signature: "BarChart([labels, ] heights)\nBarChart(records, label, height)",
			Help:      "A bar chart. The arguments and the option `errors` are those of `Plot`, but a label may be any value. It takes the result of `Collected` as it is.",
			Example:   `BarChart(Collected([1, 1, 2, 3, 3, 3]))`, Output: "<bar chart of 3 bars>", Own: true,
			Options: Options("errors"),
			Run:     barChart,
		},
		{
			Signature: "Histogram(values [, bins])\nHistogram(records, name)",
			Help: "A histogram of a list of numbers, or of several lists. With `logx` the bins are even on the log scale. The option `bins` sets their number, " +
				"and `weights` says how often each value counts. `p.bins` lists the edges and counts.",
			Example: `List(Histogram([1, 2, 2, 4]).bins, b -> b.count)`, Output: "[ 1, 2, 0, 1 ]", Own: true,
			Options: Options("bins", "weights"),
			Run:     histogram,
		},
		{
			Signature: "Heatmap(matrix)\nHeatmap(table)",
			Help: "A matrix in colours, or the signs and zeros of a character table. For a matrix, the option `log` (`true` or `\"symlog\"`) sets the " +
				"colour scale, and `signs` shows signs only, as happens anyway if an entry is not real. The options `rows` and `columns` give labels.",
			Example: `Heatmap([[1, -2, 0], [1/2, 5, 1]])`, Output: "<heat map of 2 x 3 entries>", Own: true,
			Options: []string{"title", "xlabel", "ylabel", "width", "height", "log", "signs", "rows", "columns"},
			Run:     heatmap,
		},
		{
			Signature: "SavePlot(path, plot)",
			Help:      "Saves a plot as SVG, PNG or PDF, according to the end of the path.",
			Example:   `SavePlot("squares.pdf", Plot([1, 4, 9])); IsExistingFile("squares.pdf")`, Output: "true", Own: true,
			Run: savePlot,
		},
		{
			Signature: "PlotTableSizes(ns)",
			Help:      "The numbers of entries and of classes in the character table of S_n, for each n in a list, on a log axis. No table is computed.",
			Example:   `PlotTableSizes([1 .. 40] : title := "Growth")`, Output: `<line plot "Growth" of 80 points in 2 series>`, Own: true,
			Options: Options("fit"),
			Run:     plotTableSizes,
		},
		{
			Signature: "PlotTimings(f, ns)",
			Help: "Calls `f(n)` once for each n in a list, and plots the wall-clock times on a log axis. `f` may be a list of functions. " +
				"`p.seconds` lists the times. Where a result is lazy, `f` should use it, or little will be timed.",
			Example: `Length(PlotTimings(Factorial, [100, 200, 400]).seconds)`, Output: "3", Own: true,
			Options: Options("fit"),
			Run:     plotTimings,
		},
	},
}
