package linear

import "golang.org/x/sys/cpu"

// addLimbProductsAVX2 is addLimbProducts for a width that is a multiple of 4, and count > 0.
//
//go:noescape
func addLimbProductsAVX2(sums *int64, width int, factors *int32, count int, rows *int32, stride int)

// addLimbProducts adds to each sums[j] the sum over k of factors[k] * rows[k*stride+j].
func addLimbProducts(sums []int64, factors, rows []int32, stride int) {
	if width := len(sums) &^ 3; cpu.X86.HasAVX2 && width > 0 && len(factors) > 0 {
		_ = rows[(len(factors)-1)*stride+width-1] // the assembly checks no bounds
		addLimbProductsAVX2(&sums[0], width, &factors[0], len(factors), &rows[0], stride)
		sums, rows = sums[width:], rows[width:]
	}
	addLimbProductsPortable(sums, factors, rows, stride)
}
