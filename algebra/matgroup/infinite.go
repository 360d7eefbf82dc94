package matgroup

// The eigenvalues of a complex matrix of finite order are roots of unity. So its
// trace is an algebraic integer, no conjugate of which exceeds the dimension in
// absolute value, and only the identity has the dimension as its trace. By
// Kronecker's theorem some power of any other matrix fails one of these tests.

import (
	"math/cmplx"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/internal/arith"
)

// hasInfiniteOrder reports whether the trace of m, which is not the identity, shows its order to be infinite.
func hasInfiniteOrder[T Scalar[T]](m Matrix[T]) bool {
	complexMatrix, ok := any(m).(Matrix[cyclotomic.Number])
	if !ok {
		return false
	}
	var trace cyclotomic.Number
	for i, row := range complexMatrix {
		trace = trace.Add(row[i])
	}
	if !trace.IsIntegral() || trace.Equal(cyclotomic.Int(int64(len(m)))) {
		return true
	}
	// The coefficients of a sum of a few roots of unity are small, so rounding is far below this margin.
	bound := float64(len(m)) + 0.5
	const maxConjugates = 64
	for k, conductor := 1, trace.Conductor(); k <= min(conductor, maxConjugates); k++ {
		if arith.GCD(k, conductor) == 1 && cmplx.Abs(trace.Galois(k).Complex128()) > bound {
			return true
		}
	}
	return false
}
