package chart

import (
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/plot"
)

// ticks returns ticks with about the given number of labels, at round values.
func (a *axis) ticks(labels int) []plot.Tick {
	var ticks []plot.Tick
	switch {
	case a.items > 0:
		ticks = a.categoryTicks(labels)
	case a.scale == Log:
		ticks = a.logTicks(labels)
	case a.scale == SymLog:
		ticks = a.symLogTicks(labels)
	default:
		ticks = linearTicks(a.low, a.high, labels, a.integral, int(a.unit))
	}
	return slices.DeleteFunc(ticks, func(t plot.Tick) bool { return t.Value < a.low || t.Value > a.high })
}

// roundStep returns the least of 1, 2 or 5 times a power of ten that is at least the given step.
func roundStep(step float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(step)))
	for _, factor := range []float64{1, 2, 5} {
		if factor*power >= step*(1-slack) {
			return factor * power
		}
	}
	return 10 * power
}

// linearTicks labels round coordinates, which count units of 10^unit.
func linearTicks(low, high float64, labels int, integral bool, unit int) []plot.Tick {
	step := roundStep((high - low) / float64(labels))
	if integral {
		step = max(step, 1)
	}
	stepDigit := int(math.Floor(math.Log10(step) + slack))
	topDigit := int(math.Floor(math.Log10(max(math.Abs(low), math.Abs(high)))))
	plain := -5 < topDigit+unit && topDigit+unit < 6 || unit == 0 && topDigit > 0 && stepDigit < 3
	var ticks []plot.Tick
	for k := math.Ceil(low/step - slack); k*step <= high+step*slack && len(ticks) <= 2*labels; k++ {
		u, label := k*step, "0"
		switch {
		case k == 0:
		case plain:
			label = withMinus(strconv.FormatFloat(u*math.Pow10(unit), 'f', max(0, -stepDigit-unit), 64))
		default:
			mantissa := strconv.FormatFloat(u/math.Pow10(topDigit), 'f', max(0, topDigit-stepDigit), 64)
			label = withMinus(mantissa) + "×" + scientific("1", topDigit+unit)
		}
		ticks = append(ticks, plot.Tick{Value: min(max(u, low), high), Label: label})
	}
	return ticks
}

func (a *axis) logTicks(labels int) []plot.Tick {
	decades := a.high - a.low
	if decades < 0.9 {
		unit := 0.0
		if math.Abs(a.low) > 100 {
			unit = math.Floor(a.low)
		}
		ticks := linearTicks(math.Pow(10, a.low-unit), math.Pow(10, a.high-unit), labels, a.integral, int(unit))
		for i := range ticks {
			ticks[i].Value = math.Log10(ticks[i].Value) + unit
		}
		return ticks
	}
	plain := a.low > -4 && a.high < 5
	stride := max(1, roundStep(decades/float64(labels+2)))
	var ticks []plot.Tick
	for e := math.Floor(a.low/stride) * stride; e <= a.high; e += stride {
		ticks = append(ticks, plot.Tick{Value: e, Label: powerLabel(1, e, plain)})
		for digit := 2; digit <= 9 && stride == 1 && decades < 8; digit++ {
			tick := plot.Tick{Value: e + math.Log10(float64(digit))}
			if (digit == 2 || digit == 5) && decades < min(2.5, float64(labels)/2) && (e >= 0 || !a.integral) {
				tick.Label = powerLabel(digit, e, plain)
			}
			ticks = append(ticks, tick)
		}
	}
	return ticks
}

func (a *axis) symLogTicks(labels int) []plot.Tick {
	reach := max(-a.low, a.high) - a.gap
	plain := a.unit > -4 && a.unit+reach < 5
	stride := max(1, roundStep((a.high-a.low)/float64(labels+3)))
	ticks := []plot.Tick{{Value: 0, Label: "0"}}
	for e := math.Ceil(a.unit/stride) * stride; e <= a.unit+reach+slack; e += stride {
		u := a.gap + e - a.unit
		ticks = append(ticks, plot.Tick{Value: u, Label: powerLabel(1, e, plain)}, plot.Tick{Value: -u, Label: powerLabel(-1, e, plain)})
	}
	return ticks
}

func powerLabel(digit int, exponent float64, plain bool) string {
	if plain || exponent == 0 {
		return withMinus(strconv.FormatFloat(float64(digit)*math.Pow(10, exponent), 'f', max(0, -int(exponent)), 64))
	}
	return scientific(strconv.Itoa(digit), int(exponent))
}

const maxCategoryName = 24

func (a *axis) categoryTicks(labels int) []plot.Tick {
	first, stride := 1, (a.items+labels-1)/labels
	if a.names == nil && stride > 1 {
		stride = int(roundStep(float64(stride)))
		first = stride
	}
	var ticks []plot.Tick
	for i := first; i <= a.items; i += stride {
		tick := plot.Tick{Value: float64(i), Label: strconv.Itoa(i)}
		if a.names != nil {
			name := []rune(clean(a.names[i-1]))
			if len(name) > maxCategoryName {
				name = append(name[:maxCategoryName-1], '…')
			}
			tick.Label = string(name)
		}
		if a.reversed {
			tick.Value = float64(a.items + 1 - i)
		}
		ticks = append(ticks, tick)
	}
	return ticks
}
