package plots

import (
	"slices"

	"github.com/burnside-kernel/burnside/display/chart"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
)

// coordinates reads the arguments of Plot, ScatterPlot and BarChart. There are no xs if they are 1, 2, 3, ....
func coordinates(c *call) (xs, ys []column) {
	first := listArg(c, 0)
	switch {
	case c.Has(2):
		return first.components(c, c, 1), first.components(c, c, 2)
	case !c.Has(1) && first.holdsPairs(c):
		return []column{first.half(c, 0)}, []column{first.half(c, 1)}
	case !c.Has(1):
		return nil, first.split(c)
	}
	for _, f := range functions(c, 1) {
		ys = append(ys, column{Source: derived{first.Source, func(x value) value { return c.Call(f, x) }}, name: "the values of the function"})
	}
	if ys == nil {
		ys = listArg(c, 1).split(c)
	}
	return []column{first}, ys
}

// functions returns the function or the list of functions that an argument is, or else nil.
func functions(c *call, i int) (fs []interp.Callable) {
	if f, ok := c.Args[i].(interp.Callable); ok {
		return []interp.Callable{f}
	}
	if s, ok := asList(c.Args[i]); ok && s.Len() > 0 {
		if _, ok := s.At(c.Thread, 0).(interp.Callable); ok {
			for _, item := range c.Items(i) {
				fs = append(fs, c.Part("each entry of "+c.ArgName(i), item).Func(0))
			}
		}
	}
	return fs
}

// seriesOf returns a series for each of ys, with its error bars, and the label of the y axis.
func seriesOf(c *call, ys []column) (series []chart.Series, yLabel string) {
	for _, y := range ys {
		series = append(series, chart.Series{Name: y.title, Y: y.reals(c)})
	}
	if len(series) == 1 {
		series[0].Name, yLabel = "", ys[0].title
	}
	if o := c.Opt("errors"); o != nil {
		readErrors(c, o, series)
	}
	return series, yLabel
}

// readErrors accepts one number, a list for each series, or names of components.
func readErrors(c, o *call, series []chart.Series) {
	if same, ok := Real(o.Args[0]); ok {
		for i, s := range series {
			series[i].Below = slices.Repeat([]chart.Value{same}, len(s.Y))
			series[i].Above = series[i].Below
		}
		return
	}
	var lists []column
	switch given, _ := asList(o.Args[0]); {
	case c.Has(2) && (interp.IsText(o.Args[0]) || given != nil && given.Len() > 0 && interp.IsText(given.At(c.Thread, 0))):
		lists = listArg(c, 0).components(c, o, 0)
	case len(series) == 1 && given != nil && given.Len() == len(series[0].Y):
		lists = []column{listArg(o, 0)}
	default:
		lists = listArg(o, 0).split(c)
	}
	if len(lists) != len(series) {
		c.Errorf("the option errors has %s for %d series", interp.Count(len(lists), "list"), len(series))
	}
	for i, list := range lists {
		if list.holdsPairs(c) {
			series[i].Below, series[i].Above = list.half(c, 0).reals(c), list.half(c, 1).reals(c)
		} else if list.Len() > 0 {
			series[i].Below = list.reals(c)
			series[i].Above = series[i].Below
		}
	}
}

func points(kind chart.Kind) func(c *call) value {
	return func(c *call) value {
		xs, ys := coordinates(c)
		spec := chart.Spec{Kind: kind}
		if len(xs) == 1 {
			spec.X.Label, xs = xs[0].title, xs[0].split(c)
		}
		if len(xs) > 1 && len(xs) != len(ys) {
			c.Errorf("there are %d lists of x values but %d of y values", len(xs), len(ys))
		}
		var abscissae [][]chart.Value
		for _, x := range xs {
			abscissae = append(abscissae, x.reals(c))
		}
		spec.Series, spec.Y.Label = seriesOf(c, ys)
		for i, s := range spec.Series {
			if xs == nil {
				spec.Series[i].X = column{Source: interp.NewRange(1, 1, len(s.Y))}.reals(c)
			} else {
				spec.Series[i].X = abscissae[i%len(xs)]
			}
		}
		return New(c, spec)
	}
}

func barChart(c *call) value {
	xs, ys := coordinates(c)
	spec := chart.Spec{Kind: chart.Bars}
	if len(xs) > 1 {
		c.Errorf("the bars take their labels from one component, not %d", len(xs))
	} else if len(xs) == 1 {
		spec.X.Label, spec.Categories = xs[0].title, xs[0].labels(c)
	}
	spec.Series, spec.Y.Label = seriesOf(c, ys)
	return New(c, spec)
}

func histogram(c *call) value {
	spec := chart.Spec{Kind: chart.Histogram, Y: chart.Axis{Label: "count"}}
	var columns []column
	switch first := listArg(c, 0); {
	case c.Has(1) && !interp.IsInteger(c.Args[1]):
		columns = first.components(c, c, 1)
	case c.Has(1):
		spec.Bins = c.Part("the number of bins", c.Args[1]).IntIn(0, 1, chart.MaxBins)
		fallthrough
	default:
		columns = first.split(c)
	}
	for _, col := range columns {
		spec.Series = append(spec.Series, chart.Series{Name: col.title, X: col.reals(c)})
	}
	if len(columns) == 1 {
		spec.Series[0].Name, spec.X.Label = "", columns[0].title
	}
	if o := c.Opt("weights"); o != nil {
		weights := listArg(o, 0).split(c)
		if len(weights) != len(columns) {
			c.Errorf("the option weights has %s for %d series", interp.Count(len(weights), "list"), len(columns))
		}
		for i, w := range weights {
			spec.Series[i].Y = w.reals(c)
		}
	}
	return New(c, spec)
}
