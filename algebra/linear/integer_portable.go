//go:build !amd64

package linear

func addLimbProducts(sums []int64, factors, rows []int32, stride int) {
	addLimbProductsPortable(sums, factors, rows, stride)
}
