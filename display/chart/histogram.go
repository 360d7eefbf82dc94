package chart

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

// Bin is one bin of a histogram, with a count for each series. It holds Low ≤ x < High, and the
// last bin also its upper edge. On a SymLog axis the negative bins are mirror images of the positive
// ones, and zero has a bin of its own.
type Bin struct {
	Low, High Value
	Counts    []Value
}

// binning divides the coordinates of an axis into count bins of one width.
type binning struct {
	start, width float64 // start is in widths
	count        int
}

func (b binning) index(u float64) int {
	return min(max(0, int(math.Floor(nudged(u/b.width)-b.fraction())-math.Floor(b.start))), b.count-1)
}

func (b binning) fraction() float64 { return b.start - math.Floor(b.start) }

func (b binning) edge(i int) float64 { return (b.start + float64(i)) * b.width }

// nudged raises x by a rounding error, so that 0.3/0.1 is not below 3.
func nudged(x float64) float64 { return x + math.Abs(x)*2e-15 }

func (f *Figure) layOutHistogram() error {
	if f.spec.Bins < 0 || f.spec.Bins > MaxBins {
		return fmt.Errorf("the number of bins must be from 1 to %d, not %d", MaxBins, f.spec.Bins)
	}
	var data [][]Value
	for _, s := range f.spec.Series {
		if s.Y != nil && len(s.Y) != len(s.X) {
			return fmt.Errorf("there are %d values but %d weights", len(s.X), len(s.Y))
		}
		if slices.ContainsFunc(s.Y, func(w Value) bool { return w.missing() || w.sign() < 0 }) {
			return errors.New("a weight must be a number that is not negative")
		}
		data = append(data, s.X)
	}
	f.x = newAxis(f.spec.X.Scale, data...)
	var count tally
	for _, values := range data {
		for _, v := range values {
			switch u := f.x.position(v); {
			case v.missing():
				count.missing++
			case math.IsNaN(u):
				count.notPositive++
			default:
				count.shown++
				f.x.include(u)
			}
		}
	}
	if err := f.report(count, "value"); err != nil {
		return err
	}
	edges, index := f.chooseBins(count.shown)
	f.Bins = make([]Bin, len(edges))
	for i, e := range edges {
		f.Bins[i] = Bin{f.x.value(e.left), f.x.value(e.right), make([]Value, len(data))}
		if f.x.scale == SymLog && e.left < 0 && e.right > 0 {
			f.Bins[i].Low, f.Bins[i].High = Value{}, Value{}
		}
		f.x.include(e.left)
		f.x.include(e.right)
	}
	for k, s := range f.spec.Series {
		for i, v := range s.X {
			if u := f.x.position(v); !math.IsNaN(u) {
				weight, total := Float(1), &f.Bins[index(u)].Counts[k]
				if s.Y != nil {
					weight = s.Y[i]
				}
				*total = total.plus(weight)
			}
		}
	}
	f.x.addMargins()
	return f.raiseBars(edges)
}

// chooseBins returns the bins in axis coordinates, and the function that finds a coordinate's bin.
func (f *Figure) chooseBins(values int) (edges []bar, index func(u float64) int) {
	a := &f.x
	wanted := min(40, max(8, 2*math.Cbrt(float64(values)))) // Rice's rule, within reason
	if a.scale == SymLog {
		return symLogBins(a, f.spec.Bins, max(wanted, 20))
	}
	const mostUnitBins = 60
	var b binning
	if a.scale == Linear && a.integral && f.spec.Bins == 0 && a.high-a.low < mostUnitBins && math.Abs(a.high) < 1e6 {
		b = binning{a.low - 0.5, 1, int(a.high-a.low) + 1}
	} else {
		a.widenIfConstant()
		b = evenBins(a, f.spec.Bins, wanted)
	}
	for i := range b.count {
		edges = append(edges, bar{left: b.edge(i), right: b.edge(i + 1)})
	}
	return edges, b.index
}

// evenBins returns exactly count bins over the range, or if count is 0 about wanted with round edges.
func evenBins(a *axis, count int, wanted float64) binning {
	if count > 0 {
		return binning{a.low / (a.high - a.low) * float64(count), (a.high - a.low) / float64(count), count}
	}
	width := roundStep((a.high - a.low) / wanted / 1.5)
	if a.scale == Linear && a.integral {
		width = max(width, 1)
	}
	start := math.Floor(nudged(a.low / width))
	if a.integral { // so that the last bin holds no more integers than the others
		return binning{start, width, int(math.Floor(nudged(a.high/width))-start) + 1}
	}
	return binning{start, width, max(1, int(math.Ceil(a.high/width-start-slack)))}
}

func symLogBins(a *axis, count int, wanted float64) (edges []bar, index func(u float64) int) {
	below, above := max(0, -a.low-a.gap), max(0, a.high-a.gap)
	width := roundStep(max(below+above, 1) / wanted / 1.5)
	if count > 0 {
		width = max(below+above, 1) / float64(count)
	}
	side := func(decades float64, present bool) binning {
		if !present {
			return binning{}
		}
		return binning{a.gap / width, width, int(decades/width+slack) + 1}
	}
	negative, positive := side(below, a.low < 0), side(above, a.high > 0)
	for i := negative.count; i > 0; i-- {
		edges = append(edges, bar{left: -negative.edge(i), right: -negative.edge(i - 1)})
	}
	half := min(width, a.gap) / 2
	edges = append(edges, bar{left: -half, right: half})
	for i := range positive.count {
		edges = append(edges, bar{left: positive.edge(i), right: positive.edge(i + 1)})
	}
	return edges, func(u float64) int {
		switch {
		case u < 0:
			return negative.count - 1 - negative.index(-u)
		case u > 0:
			return negative.count + 1 + positive.index(u)
		}
		return negative.count
	}
}

// raiseBars turns the counts into bars. Several series share each bin side by side.
func (f *Figure) raiseBars(edges []bar) error {
	counts := make([][]Value, len(f.Bins))
	for i, bin := range f.Bins {
		counts[i] = bin.Counts
	}
	f.y = newAxis(f.spec.Y.Scale, counts...)
	for k := range f.spec.Series {
		l := layer{name: f.seriesName(k)}
		for i, e := range edges {
			if counts[i][k].sign() == 0 {
				continue
			}
			width := 0.94 * (e.right - e.left) / float64(len(f.spec.Series))
			left := e.left + 0.03*(e.right-e.left) + float64(k)*width
			top := f.y.position(counts[i][k])
			l.bars = append(l.bars, bar{left, left + width, top})
			f.y.include(top)
		}
		f.layers = append(f.layers, l)
	}
	if f.y.low > f.y.high {
		return errors.New("there is nothing to plot: every weight is zero")
	}
	f.y.addMarginsForBars()
	return nil
}
