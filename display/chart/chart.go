// Package chart draws line, scatter and bar charts, histograms and heat maps with gonum/plot.
//
// [New] checks a [Spec] and moves its data into axis coordinates, so that gonum/plot only ever sees
// linear axes and modest numbers. The [Figure] is then encoded as SVG, PNG or PDF. Equal specs give
// equal bytes. The background is opaque white, which suits a paper and both notebook themes.
package chart

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
)

// Kind is a kind of chart.
type Kind uint8

// The kinds of chart.
const (
	Lines Kind = iota
	Scatter
	Bars
	Histogram
	Heatmap
)

func (k Kind) String() string {
	return [...]string{"line plot", "scatter plot", "bar chart", "histogram", "heat map"}[k]
}

// Axis describes one axis.
type Axis struct {
	Label string
	Scale Scale
}

// Series is one set of data. A NaN stands for a missing value.
//
// Lines and Scatter show Y against X. Bars shows Y against the categories. Histogram counts X,
// each value as often as Y says, or once if Y is nil.
type Series struct {
	Name         string
	X, Y         []Value
	Below, Above []Value // lengths of the error bars, or nil
}

// Spec describes a chart.
type Spec struct {
	Kind          Kind
	Title         string
	X, Y          Axis
	Series        []Series
	Categories    []string // for Bars
	Bins          int      // for Histogram; 0 chooses
	Grid          *Grid    // for Heatmap
	Fit           Model    // for Lines and Scatter
	NoLegend      bool     // leaves out the names of the series
	Width, Height int      // in pixels, 96 to the inch; 0 chooses
}

// Limits on a Spec.
const (
	MaxSeries = 64
	MaxBins   = 10000
	MinSize   = 200
	MaxSize   = 3000
)

// Figure is a chart that is ready to draw. It is immutable.
type Figure struct {
	Fits []Fit // one for each series, if a fit was asked for
	Bins []Bin // of a histogram

	spec    Spec // without its data
	x, y    axis
	layers  []layer
	heat    *heat
	notes   []string // what the chart leaves out, printed under it
	summary string
}

// layer is one series in axis coordinates.
type layer struct {
	name      string
	points    []point // a NaN breaks the line
	errorBars []span
	bars      []bar
	curve     []point // of the fit
}

type point struct{ x, y float64 }

func (p point) missing() bool { return math.IsNaN(p.x) || math.IsNaN(p.y) }

// span is a vertical interval.
type span struct{ x, low, high float64 }

// bar rises from zero, or on a log axis from the bottom.
type bar struct{ left, right, top float64 }

// New returns the figure that spec describes, or an error that says why there is none.
func New(spec Spec) (*Figure, error) {
	for _, size := range []int{spec.Width, spec.Height} {
		if size != 0 && (size < MinSize || size > MaxSize) {
			return nil, fmt.Errorf("width and height must be from %d to %d pixels, not %d", MinSize, MaxSize, size)
		}
	}
	if len(spec.Series) > MaxSeries {
		return nil, fmt.Errorf("a plot has at most %d series, not %d", MaxSeries, len(spec.Series))
	}
	if spec.Fit != NoFit && spec.Kind != Lines && spec.Kind != Scatter {
		return nil, fmt.Errorf("a %s takes no fit", spec.Kind)
	}
	f := &Figure{spec: spec}
	err := errors.New("there is nothing to plot: the data is empty")
	switch {
	case spec.Kind == Heatmap:
		if g := spec.Grid; g != nil && g.Rows > 0 && g.Columns > 0 {
			err = f.layOutHeat(g)
		}
	case !slices.ContainsFunc(spec.Series, func(s Series) bool { return len(s.X)+len(s.Y) > 0 }):
	case spec.Kind == Histogram:
		err = f.layOutHistogram()
	default:
		err = f.layOutSeries()
	}
	if err != nil {
		return nil, err
	}
	f.spec.Series, f.spec.Grid = nil, nil
	return f, nil
}

// Summary returns one line that names the chart and its size.
func (f *Figure) Summary() string {
	title := ""
	if f.spec.Title != "" {
		title = ` "` + clean(f.spec.Title) + `"`
	}
	return fmt.Sprintf("<%s%s of %s>", f.spec.Kind, title, f.summary)
}

// Description returns the text that stands for the picture: the summary, the fits and the notes.
func (f *Figure) Description() string {
	lines := []string{f.Summary()}
	for i, fit := range f.Fits {
		name := "fit"
		if f.layers[i].name != "" {
			name += " of " + f.layers[i].name
		}
		lines = append(lines, name+": "+fit.String())
	}
	return strings.Join(append(lines, f.notes...), "\n")
}

func (f *Figure) layOutSeries() error {
	var xs, ys [][]Value
	for _, s := range f.spec.Series {
		if err := s.check(f.spec); err != nil {
			return err
		}
		xs, ys = append(xs, s.X), append(ys, s.Y)
	}
	f.x, f.y = newAxis(f.spec.X.Scale, xs...), newAxis(f.spec.Y.Scale, ys...)
	if f.spec.Kind == Bars {
		if f.spec.X.Scale != Linear {
			return errors.New("the categories of a bar chart cannot be on a log axis")
		}
		f.x = categoryAxis(f.spec.Categories, len(ys[0]))
	}
	var count tally
	for i, s := range f.spec.Series {
		f.layers = append(f.layers, f.place(i, s, &count))
	}
	if err := f.report(count, map[bool]string{false: "point", true: "bar"}[f.spec.Kind == Bars]); err != nil {
		return err
	}
	if f.spec.Kind == Bars {
		f.y.addMarginsForBars()
		return nil
	}
	if err := f.addFits(count.notPositive); err != nil {
		return err
	}
	f.x.addMargins()
	f.y.addMargins()
	return nil
}

func (s Series) check(spec Spec) error {
	n := len(s.X)
	if spec.Kind == Bars {
		n = len(spec.Series[0].Y)
		if spec.Categories != nil {
			n = len(spec.Categories)
		}
	}
	if len(s.Y) != n {
		return fmt.Errorf("there are %d x values but %d y values", n, len(s.Y))
	}
	for _, lengths := range [][]Value{s.Below, s.Above} {
		if (s.Below != nil || s.Above != nil) && len(lengths) != n {
			return fmt.Errorf("there are %d y values but %d errors", n, len(lengths))
		}
		if i := slices.IndexFunc(lengths, func(v Value) bool { return v.sign() < 0 }); i >= 0 {
			return fmt.Errorf("error %d is negative, but an error is the length of a bar", i+1)
		}
	}
	return nil
}

// tally counts the data by what became of it.
type tally struct{ shown, missing, notPositive int }

// place moves the index-th series into axis coordinates, and widens the axes to hold it.
func (f *Figure) place(index int, s Series, count *tally) layer {
	l := layer{name: f.seriesName(index)}
	barWidth := 0.8 / float64(len(f.spec.Series))
	for i, y := range s.Y {
		p := point{y: f.y.position(y)}
		if f.spec.Kind == Bars {
			p.x = float64(i+1) - 0.4 + barWidth*(float64(index)+0.5)
		} else {
			p.x = f.x.position(s.X[i])
		}
		l.points = append(l.points, p)
		switch {
		case y.missing() || f.spec.Kind != Bars && s.X[i].missing():
			count.missing++
			continue
		case p.missing():
			count.notPositive++
			continue
		case f.spec.Kind == Bars:
			l.bars = append(l.bars, bar{p.x - barWidth/2, p.x + barWidth/2, p.y})
		}
		count.shown++
		f.x.include(p.x)
		f.y.include(p.y)
		if s.Below != nil && !s.Below[i].missing() && !s.Above[i].missing() {
			e := span{p.x, f.y.position(y.plus(s.Below[i].negated())), f.y.position(y.plus(s.Above[i]))}
			f.y.include(e.low)
			f.y.include(e.high)
			if math.IsNaN(e.low) {
				e.low = math.Inf(-1) // off the bottom of a log axis
			}
			l.errorBars = append(l.errorBars, e)
		}
	}
	return l
}

func (f *Figure) seriesName(index int) string {
	name := clean(f.spec.Series[index].Name)
	if name == "" && len(f.spec.Series) > 1 {
		return fmt.Sprintf("series %d", index+1)
	}
	return name
}

// report writes the summary and the notes, or fails if nothing is left to show.
func (f *Figure) report(count tally, noun string) error {
	switch {
	case count.shown == 0 && count.notPositive > 0:
		return errors.New(`a log axis shows only positive values, and there are none; "symlog" in place of true shows all signs`)
	case count.shown == 0:
		return errors.New("there is nothing to plot: every value is missing or not finite")
	}
	f.summary = counted(count.shown, noun)
	if n := len(f.spec.Series); n > 1 {
		f.summary += fmt.Sprintf(" in %d series", n)
	}
	if count.missing > 0 {
		f.notes = append(f.notes, "Not shown: "+counted(count.missing, noun)+" missing or not finite.")
	}
	if count.notPositive > 0 {
		f.notes = append(f.notes, "Not shown on the log axis: "+counted(count.notPositive, noun)+" at or below zero.")
	}
	return nil
}

func counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}

// interrupted polls ctx once in every few thousand values of i.
func interrupted(ctx context.Context, i int) bool { return i%4096 == 0 && ctx.Err() != nil }
