package doubles

import (
	"fmt"
	"math"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/display/chart"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/plots"
)

// linearSpan is the largest ratio of values or of counts that a linear axis shows well.
const linearSpan = 100

func plotIndicators(c *call) value {
	r := resultArg(c, 0)
	if c.Has(1) {
		m := c.Big(1)
		k := slices.IndexFunc(r.Ms(), func(known *big.Int) bool { return known.Cmp(m) == 0 })
		if k < 0 {
			c.Errorf("r has no indicators for m = %s; it was computed for %s",
				interp.Brief(c.Thread, c.Args[1]), interp.Brief(c.Thread, interp.Map(r.Ms(), interp.FromBig)))
		}
		r = interp.Must(r.Only(c.Context(), k))
	}
	spec := chart.Spec{Kind: chart.Histogram, X: chart.Axis{Label: "indicator"}, Y: chart.Axis{Label: "simple modules"}}
	switch ms := r.Ms(); len(ms) {
	case 0:
		c.Errorf("r was computed for no m")
	case 1:
		spec.Title = "Indicators for m = " + interp.Brief(c.Thread, interp.FromBig(ms[0]))
	default:
		spec.Title, spec.Y.Label = fmt.Sprintf("Indicators for %d values of m", len(ms)), "count"
	}
	// A bad option should not wait for a long computation.
	spec.Series = []chart.Series{{X: []chart.Value{chart.Float(1)}}}
	plots.New(c, spec)

	frequencies, err := r.Distribution(c.Context())
	c.Check(err)
	var series chart.Series
	var largest float64
	var total int64
	for _, f := range frequencies {
		series.X, series.Y = append(series.X, chart.Float(f.Value)), append(series.Y, chart.Float(float64(f.Count)))
		largest, total = max(largest, math.Abs(f.Value)), total+f.Count
	}
	if largest > linearSpan {
		spec.X.Scale = chart.SymLog
	}
	if total > 10*linearSpan {
		spec.Y.Scale = chart.Log
	}
	spec.Series = []chart.Series{series}
	return plots.New(c, spec)
}
