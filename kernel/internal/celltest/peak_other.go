//go:build !linux

package celltest

import "os"

func peakMegabytes(*os.ProcessState) float64 { return 0 }
