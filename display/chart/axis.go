package chart

import (
	"math"
)

// Scale is the way an axis places values.
type Scale uint8

const (
	// Linear places values in proportion.
	Linear Scale = iota
	// Log places positive values by their logarithms, and leaves out the others.
	Log
	// SymLog is a log axis on each side of zero, with zero between them.
	SymLog
)

// axis maps values to coordinates, and holds the range of coordinates to show.
type axis struct {
	scale     Scale
	low, high float64
	integral  bool // every value is an integer, so ticks are too

	// A linear coordinate counts units of 10^unit, which is 1 unless the values are astronomical.
	// On a SymLog axis, 10^unit is the least power of ten shown, and lies at gap from zero.
	unit float64
	gap  float64

	// A category axis has its items at 1, 2, ..., or from the top down if it is reversed.
	items    int
	names    []string
	reversed bool
}

// newAxis returns an axis that suits the data, with an empty range.
func newAxis(scale Scale, data ...[]Value) axis {
	a := axis{scale: scale, low: math.Inf(1), high: math.Inf(-1), integral: true}
	var least, greatest Value
	for _, values := range data {
		for _, v := range values {
			if v.sign() == 0 {
				continue
			}
			a.integral = a.integral && v.exponent == 0 && v.mantissa == math.Trunc(v.mantissa)
			if v.Exceeds(greatest) {
				greatest = v
			}
			if least.sign() == 0 || least.Exceeds(v) {
				least = v
			}
		}
	}
	switch {
	case greatest.sign() == 0:
		a.gap = 1
	case scale == SymLog:
		a.unit = math.Floor(least.Log10() + slack)
		a.gap = max(1, (greatest.Log10()-a.unit)/5)
	case scale == Linear && math.Abs(greatest.Log10()) > 100:
		a.unit, a.integral = math.Floor(greatest.Log10()), false
	}
	return a
}

// slack absorbs rounding, so that 1000 counts as a power of ten.
const slack = 1e-9

func categoryAxis(names []string, items int) axis {
	return axis{low: 0.5, high: float64(items) + 0.5, integral: true, items: items, names: names}
}

// position returns the coordinate of v, or NaN if the axis cannot show it.
func (a *axis) position(v Value) float64 {
	switch {
	case v.missing(), a.scale == Log && v.sign() <= 0:
		return math.NaN()
	case a.scale == Log:
		return v.Log10()
	case a.scale == SymLog:
		if decades := v.Log10() - a.unit; decades >= 0 {
			return v.sign() * (a.gap + decades)
		}
		return a.gap * v.Times(pow10(-a.unit)).Float64()
	case a.unit != 0:
		return v.Times(pow10(-a.unit)).Float64()
	}
	return v.Float64()
}

// value is the inverse of position.
func (a *axis) value(u float64) Value {
	switch {
	case a.scale == Log:
		return pow10(u)
	case a.scale == SymLog && math.Abs(u) >= a.gap:
		return pow10(math.Abs(u) - a.gap + a.unit).Times(Float(math.Copysign(1, u)))
	case a.scale == SymLog:
		u /= a.gap
	}
	return Float(u).Times(pow10(a.unit))
}

func (a *axis) include(u float64) {
	if math.Abs(u) < 1e300 { // false for NaN
		a.low, a.high = min(a.low, u), max(a.high, u)
	}
}

// widenIfConstant gives constant data some room on each side.
func (a *axis) widenIfConstant() {
	size := max(math.Abs(a.low), math.Abs(a.high))
	if a.high-a.low > size*1e-12 {
		return
	}
	room := 1.0
	if a.scale == Linear && size != 0 && (!a.integral || size > 1e6) {
		room = size / 10
	}
	a.low, a.high = a.low-room, a.high+room
}

func (a *axis) addMargins() {
	a.widenIfConstant()
	margin := (a.high - a.low) * 0.04
	a.low, a.high = a.low-margin, a.high+margin
}

// addMarginsForBars makes the axis reach the foot of the bars, with no margin beyond it.
func (a *axis) addMarginsForBars() {
	if a.scale == Log {
		a.low = math.Floor(a.low - 0.15)
		if a.integral { // counts: no room is needed below 1
			a.low = max(a.low, -0.3)
		}
	} else {
		a.include(0)
	}
	low, high := a.low, a.high
	a.addMargins()
	if a.scale == Log || low == 0 {
		a.low = low
	} else if high == 0 {
		a.high = 0
	}
}
