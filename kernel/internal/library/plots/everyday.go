package plots

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/burnside-kernel/burnside/display/chart"
	"github.com/burnside-kernel/burnside/kernel/files"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

func savePlot(c *call) value {
	path, p := c.String(0), declare.Arg[*Plot](c, 1, "a plot")
	format := chart.Format(strings.ToLower(strings.TrimPrefix(filepath.Ext(path), ".")))
	if !slices.Contains([]chart.Format{chart.SVG, chart.PNG, chart.PDF}, format) {
		c.Errorf("the path must end in .svg, .png or .pdf, which %q does not", path)
	}
	ctx := c.Context()
	data := interp.Detach(c.Thread, func() []byte { return interp.Must(p.figure.Encode(ctx, format)) })
	c.Check(files.WriteAtomic(path, data))
	return nil
}

func plotTableSizes(c *call) value {
	ns := listArg(c, 0)
	xs := ns.reals(c)
	var classes, entries []chart.Value
	for _, n := range c.Items(0) {
		c.Part("each n", n).Natural(0)
		count, _ := Real(c.Invoke("NrPartitions", n))
		classes, entries = append(classes, count), append(entries, count.Times(count))
	}
	return New(c, chart.Spec{
		Title: "Size of the character table of S(n)", X: chart.Axis{Label: "n"}, Y: chart.Axis{Label: "count", Scale: chart.Log},
		Series: []chart.Series{{Name: "entries, p(n)²", X: xs, Y: entries}, {Name: "classes, p(n)", X: xs, Y: classes}},
	})
}

func plotTimings(c *call) value {
	fs, ns := functions(c, 0), listArg(c, 1)
	if fs == nil {
		c.Reject(0, "a function or a list of functions")
	}
	inputs := slices.Clone(c.Items(1))
	spec := chart.Spec{X: chart.Axis{Label: "n"}, Y: chart.Axis{Label: "seconds", Scale: chart.Log}}
	var xs []chart.Value
	if slices.ContainsFunc(inputs, func(n value) bool { _, ok := Real(n); return !ok }) {
		spec.Kind, spec.Categories, spec.X.Label = chart.Bars, ns.labels(c), ""
	} else {
		xs = ns.reals(c)
	}
	for _, f := range fs {
		series := chart.Series{X: xs, Y: slices.Repeat([]chart.Value{chart.Float(1)}, len(inputs))}
		if len(fs) > 1 {
			series.Name = functionName(f, len(spec.Series))
		}
		spec.Series = append(spec.Series, series)
	}
	New(c, spec) // a bad option should not wait for the timings to end

	c.Measured = true
	progress := c.Track("PlotTimings", len(fs)*len(inputs))
	var timings []value
	for k, f := range fs {
		seconds := make([]value, len(inputs))
		for i, n := range inputs {
			c.Descend()
			started := time.Now()
			f.Call(c.Thread, []value{n})
			took := max(time.Since(started), time.Nanosecond).Seconds() // a coarse clock may not have moved
			c.Ascend()
			spec.Series[k].Y[i], seconds[i] = chart.Float(took), interp.Float(took)
			progress.Step()
		}
		timings = append(timings, interp.NewList(seconds))
	}
	progress.Finish()
	p := New(c, spec)
	if _, single := c.Args[0].(interp.Callable); single {
		p.components.Set("seconds", interp.Freeze(timings[0]))
	} else {
		p.components.Set("seconds", interp.Freeze(interp.NewList(timings)))
	}
	return p
}

func functionName(f interp.Callable, index int) string {
	if named, ok := f.(interface{ Name() string }); ok && named.Name() != "" && named.Name() != "unknown" {
		return named.Name()
	}
	return fmt.Sprint("function ", index+1)
}
