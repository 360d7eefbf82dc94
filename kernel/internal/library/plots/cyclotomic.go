package plots

import "github.com/burnside-kernel/burnside/display/chart"

func isCyclotomic(value) bool { return false }

func realCyclotomic(value) (chart.Value, bool) { return chart.Missing(), false }
