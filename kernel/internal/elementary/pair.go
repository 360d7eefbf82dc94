package elementary

import "math"

// A pair is the exact sum of two floats, the second below the last bit of the
// first: about 106 bits (Dekker, "A floating-point technique for extending the
// available precision"). The conversions to float64 forbid fused operations.
type pair struct{ high, low float64 }

func exact(x float64) pair { return pair{x, 0} }

func twoSum(a, b float64) pair {
	sum := a + b
	part := sum - a
	return pair{sum, (a - (sum - part)) + (b - part)}
}

func (a pair) add(b pair) pair {
	high, low := twoSum(a.high, b.high), twoSum(a.low, b.low)
	high = twoSum(high.high, high.low+low.high)
	return twoSum(high.high, high.low+low.low)
}

func (a pair) neg() pair { return pair{-a.high, -a.low} }

func (a pair) sub(b pair) pair { return a.add(b.neg()) }

func (a pair) mul(b pair) pair {
	product := float64(a.high * b.high)
	return twoSum(product, math.FMA(a.high, b.high, -product)+float64(a.high*b.low)+float64(a.low*b.high))
}

func (a pair) div(b pair) pair {
	quotient := a.high / b.high
	return twoSum(quotient, a.sub(b.mul(exact(quotient))).high/b.high)
}
