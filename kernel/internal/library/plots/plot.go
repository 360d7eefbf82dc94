// Package plots holds the cell functions that draw plots. Another topic returns a plot of its own by
// declaring [Options] and calling [New].
package plots

import (
	"math"
	"slices"
	"strings"

	"github.com/burnside-kernel/burnside/display"
	"github.com/burnside-kernel/burnside/display/chart"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
	"github.com/burnside-kernel/burnside/kernel/internal/library/view"
)

type (
	call  = declare.Call
	value = interp.Value
)

// A Plot is a figure as a value. Its components are its fits and other numbers that it shows.
type Plot struct {
	figure     *chart.Figure
	components *interp.Record
}

// Options returns the names of the options that New reads for any plot, and the given ones.
func Options(more ...string) []string {
	return append([]string{"title", "xlabel", "ylabel", "logx", "logy", "legend", "width", "height"}, more...)
}

// New returns the plot of spec, whose settings are defaults that the call's options override.
// Besides the common [Options] it reads fit and bins, where the kind of plot has them.
func New(c *call, spec chart.Spec) *Plot {
	for _, o := range []struct {
		name string
		text *string
	}{{"title", &spec.Title}, {"xlabel", &spec.X.Label}, {"ylabel", &spec.Y.Label}} {
		if given := c.Opt(o.name); given != nil {
			*o.text = given.String(0)
		}
	}
	if spec.Kind != chart.Heatmap {
		spec.X.Scale, spec.Y.Scale = scaleOption(c, "logx", spec.X.Scale), scaleOption(c, "logy", spec.Y.Scale)
		readLegend(c, &spec)
	}
	if o := c.Opt("width"); o != nil {
		spec.Width = o.IntIn(0, chart.MinSize, chart.MaxSize)
	}
	if o := c.Opt("height"); o != nil {
		spec.Height = o.IntIn(0, chart.MinSize, chart.MaxSize)
	}
	if o := c.Opt("bins"); o != nil && spec.Kind == chart.Histogram {
		spec.Bins = o.IntIn(0, 1, chart.MaxBins)
	}
	if o := c.Opt("fit"); o != nil && (spec.Kind == chart.Lines || spec.Kind == chart.Scatter) {
		spec.Fit = model(o)
	}
	var failure error
	figure := interp.Detach(c.Thread, func() (f *chart.Figure) {
		f, failure = chart.New(spec)
		return f
	})
	c.Check(failure)
	return &Plot{figure, components(figure)}
}

func scaleOption(c *call, name string, otherwise chart.Scale) chart.Scale {
	o := c.Opt(name)
	if o == nil {
		return otherwise
	}
	text, _ := interp.AsString(o.Args[0])
	switch {
	case text == "symlog":
		return chart.SymLog
	case o.Args[0] == interp.True:
		return chart.Log
	case o.Args[0] != interp.False:
		o.Reject(0, `true, false or "symlog"`)
	}
	return chart.Linear
}

func readLegend(c *call, spec *chart.Spec) {
	o := c.Opt("legend")
	if o == nil {
		return
	}
	if _, isBool := o.Args[0].(interp.Bool); isBool {
		spec.NoLegend = !o.Bool(0)
		return
	}
	names := o.Args[:1]
	if !interp.IsText(o.Args[0]) {
		o.Sequence(0)
		names = o.Items(0)
	}
	if len(names) != len(spec.Series) {
		c.Errorf("the option legend has %s for %d series", interp.Count(len(names), "name"), len(spec.Series))
	}
	for i, name := range names {
		spec.Series[i].Name = label(c, name)
	}
}

func model(o *call) chart.Model {
	name, _ := interp.AsString(o.Args[0])
	switch name = strings.ToLower(name); {
	case name == "linear":
		return chart.LinearFit
	case slices.Contains([]string{"power", "powerlaw", "power-law", "power law"}, name):
		return chart.PowerFit
	case name == "exponential", name == "exp":
		return chart.ExponentialFit
	case o.Args[0] != interp.False:
		o.Errorf(`the option fit must be "linear", "power" or "exponential", not %s`, interp.Brief(o.Thread, o.Args[0]))
	}
	return chart.NoFit
}

func components(f *chart.Figure) *interp.Record {
	r := interp.NewRecord()
	if f.Fits != nil {
		fits := interp.Freeze(interp.Map(f.Fits, fitRecord))
		r.Set("fit", fits.At(nil, 0)).Set("fits", fits)
	}
	if f.Bins != nil {
		r.Set("bins", interp.Freeze(interp.Map(f.Bins, binRecord)))
	}
	return r
}

func fitRecord(fit chart.Fit) value {
	r := interp.NewRecord().Set("model", interp.NewString(fit.Model.String()))
	switch fit.Model {
	case chart.LinearFit:
		r.Set("slope", fromValue(fit.B)).Set("intercept", fromValue(fit.A))
	case chart.PowerFit:
		r.Set("coefficient", fromValue(fit.A)).Set("exponent", fromValue(fit.B))
	default:
		r.Set("coefficient", fromValue(fit.A)).Set("rate", fromValue(fit.B)).Set("base", interp.Float(math.Exp(fit.B.Float64())))
	}
	if fit.Points > 2 {
		r.Set("stderr", fromValue(fit.BError))
	}
	return r.Set("r2", interp.Float(fit.RSquared)).Set("points", interp.Int(fit.Points))
}

func binRecord(bin chart.Bin) value {
	counts := interp.Map(bin.Counts, func(count chart.Value) value {
		if x := count.Float64(); x == math.Trunc(x) && x < 1<<53 {
			return interp.Int(x)
		}
		return fromValue(count)
	})
	r := interp.NewRecord().Set("low", fromValue(bin.Low)).Set("high", fromValue(bin.High))
	if counts.Len() == 1 {
		return r.Set("count", counts.At(nil, 0))
	}
	return r.Set("counts", counts)
}

// fromValue returns a float, or a rational where a float would overflow or vanish.
func fromValue(v chart.Value) value {
	if r := v.OutOfRange(); r != nil {
		return interp.FromRat(r)
	}
	return interp.Float(v.Float64())
}

// Kind implements interp.Value.
func (*Plot) Kind() string { return "a plot" }

// Print implements interp.Value.
func (p *Plot) Print(out *interp.Printer) {
	if out.Mode == interp.ViewMode {
		out.Text(p.figure.Summary())
	} else {
		out.Text(p.figure.Description())
	}
}

// Present implements view.Presenter.
func (p *Plot) Present(v *view.Viewer) display.Node {
	if v.Complete {
		interp.Raise(`a plot has no LaTeX form; save it with SavePlot("plot.pdf", p) and use \includegraphics`)
	}
	ctx := v.Context()
	return interp.Detach(v.Thread, func() display.Image { return interp.Must(p.figure.Image(ctx)) })
}

// Component implements interp.Composite.
func (p *Plot) Component(_ *interp.Thread, name string) value { return p.components.Get(name) }

// Names implements interp.Composite.
func (p *Plot) Names() []string { return p.components.Names() }
