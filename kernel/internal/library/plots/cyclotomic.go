package plots

import (
	"github.com/burnside-kernel/burnside/display/chart"
	"github.com/burnside-kernel/burnside/kernel/internal/library/numbers"
)

func isCyclotomic(x value) bool { return numbers.IsCyclotomic(x) }

func realCyclotomic(x value) (chart.Value, bool) {
	number, ok := numbers.AsCyclotomic(x)
	if !ok || !number.IsReal() {
		return chart.Missing(), false
	}
	return chart.Float(real(number.Complex128())), true
}
