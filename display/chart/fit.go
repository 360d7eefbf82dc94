package chart

// Fits are ordinary least squares on the scale that makes the model a straight line:
//
//	linear       y = a + b x        y against x
//	power law    y = a x^b          log y against log x
//	exponential  y = a e^(b x)      log y against x

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/stat"
)

// Model is a family of curves to fit.
type Model uint8

// The models.
const (
	NoFit Model = iota
	LinearFit
	PowerFit
	ExponentialFit
)

func (m Model) String() string { return [...]string{"none", "linear", "power", "exponential"}[m] }

// Fit is a fitted curve: y = A + B x, y = A x^B or y = A e^(B x).
type Fit struct {
	Model    Model
	A, B     Value
	BError   Value   // the standard error of B; missing with only two points
	RSquared float64 // on the scale of the fit
	Points   int     // how many were used
}

func (f *Figure) addFits(notShown int) error {
	if f.spec.Fit == NoFit {
		return nil
	}
	unused := 0
	for i, s := range f.spec.Series {
		fit, skipped, err := fitSeries(f.spec.Fit, s)
		if err != nil && f.layers[i].name != "" {
			return fmt.Errorf("%s: %w", f.layers[i].name, err)
		} else if err != nil {
			return err
		}
		unused += skipped
		f.Fits = append(f.Fits, fit)
		f.layers[i].curve = f.trace(fit, f.layers[i].points)
	}
	if unused > 0 && unused != notShown {
		f.notes = append(f.notes, fmt.Sprintf("Left out of the %s fit: %s at or below zero.", f.spec.Fit, counted(unused, "point")))
	}
	return nil
}

// fitSeries also returns how many points have no logarithm where the model needs one.
func fitSeries(model Model, s Series) (fit Fit, skipped int, err error) {
	xScale, yScale := Linear, Linear
	if model != LinearFit {
		yScale = Log
	}
	if model == PowerFit {
		xScale = Log
	}
	var xs, ys []Value
	for i, x := range s.X {
		switch y := s.Y[i]; {
		case x.missing() || y.missing():
		case xScale == Log && x.sign() <= 0 || yScale == Log && y.sign() <= 0:
			skipped++
		default:
			xs, ys = append(xs, x), append(ys, y)
		}
	}
	x, y := newAxis(xScale, xs), newAxis(yScale, ys)
	us, vs := make([]float64, len(xs)), make([]float64, len(xs))
	for i := range xs {
		us[i], vs[i] = x.position(xs[i]), y.position(ys[i])
	}
	if len(us) == 0 || slices.Min(us) == slices.Max(us) {
		needs := map[Model]string{PowerFit: ", with x and y positive", ExponentialFit: ", with y positive"}[model]
		return Fit{}, 0, errors.New("the " + model.String() + " fit needs points at two different x" + needs)
	}
	intercept, slope := stat.LinearRegression(us, vs, nil, false)
	fit = Fit{Model: model, Points: len(us), RSquared: 1, BError: Missing()}
	if slices.Min(vs) < slices.Max(vs) {
		fit.RSquared = stat.RSquared(us, vs, nil, intercept, slope)
	} else {
		intercept, slope = vs[0], 0
	}
	// Rounding leaves specks where exact data has an intercept of zero.
	if math.Abs(intercept) < 1e-14*max(-slices.Min(vs), slices.Max(vs)) {
		intercept = 0
	}
	slopeUnit := pow10(y.unit - x.unit)
	if model == ExponentialFit {
		slopeUnit = slopeUnit.Times(Float(math.Ln10))
	}
	fit.A, fit.B = y.value(intercept), Float(slope).Times(slopeUnit)
	if len(us) > 2 {
		unexplained := max(0, 1-fit.RSquared) * stat.Variance(vs, nil) / float64(len(us)-2)
		fit.BError = Float(math.Sqrt(unexplained) / stat.StdDev(us, nil)).Times(slopeUnit)
	}
	return fit, skipped, nil
}

// at returns the fitted y.
func (fit Fit) at(x Value) Value {
	var decades float64
	switch {
	case fit.Model == LinearFit:
		return fit.A.plus(fit.B.Times(x))
	case fit.Model == ExponentialFit:
		decades = fit.B.Times(x).Float64() / math.Ln10
	case x.sign() > 0:
		decades = fit.B.Float64() * x.Log10()
	default:
		return Missing()
	}
	if math.Abs(decades) > 1e12 {
		return Missing()
	}
	return fit.A.Times(pow10(decades))
}

// trace samples the fitted curve over the range of the points.
func (f *Figure) trace(fit Fit, points []point) []point {
	low, high := math.Inf(1), math.Inf(-1)
	for _, p := range points {
		if !p.missing() {
			low, high = min(low, p.x), max(high, p.x)
		}
	}
	if low > high {
		return nil
	}
	const samples = 120
	curve := make([]point, samples+1)
	for i := range curve {
		u := low + (high-low)*float64(i)/samples
		curve[i] = point{u, f.y.position(fit.at(f.x.value(u)))}
	}
	return curve
}

// typeset returns the equation and R², with superscripts.
func (fit Fit) typeset() string {
	a, b := fit.A.typeset(), fit.B.typeset()
	exponent := strings.ReplaceAll(flatten(b), "-", "−") // superscripts do not nest
	var curve string
	switch {
	case fit.Model == PowerFit:
		curve = a + " x" + superscript(exponent)
	case fit.Model == ExponentialFit:
		curve = a + " e" + superscript(exponent+" x")
	case fit.A.sign() == 0:
		curve = b + " x"
	case fit.A.sign() < 0:
		curve = b + " x − " + fit.A.negated().typeset()
	default:
		curve = b + " x + " + a
	}
	return "y = " + curve + ", R" + superscript("2") + " = " + strconv.FormatFloat(max(0, fit.RSquared), 'f', 4, 64)
}

// String returns the equation of the curve and its R², in ASCII.
func (fit Fit) String() string { return strings.ReplaceAll(flatten(fit.typeset()), "×", "*") }
