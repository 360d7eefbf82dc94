// Package simd holds the inner loops that gain from vector instructions. Each
// uses AVX2 where there is that, and else the portable loop in this file.
package simd

// A Tally counts words, and adds up their squares modulo 2^64.
type Tally struct{ Nonzero, Negative, Odd, Squares int64 }

func addMultiplePortable(dst, src []uint32, factor uint32) {
	dst = dst[:len(src)]
	for i, a := range src {
		dst[i] += a * factor
	}
}

func dotPortable(a, b []uint32) (sum uint32) {
	b = b[:len(a)]
	for i := range a {
		sum += a[i] * b[i]
	}
	return sum
}

func addModPortable(dst, src []uint64, p uint64) {
	for i, v := range src[:len(dst)] {
		v += dst[i]
		dst[i] = min(v, v-p)
	}
}

func subModPortable(dst, src []uint64, p uint64) {
	for i, v := range src[:len(dst)] {
		v = dst[i] - v
		dst[i] = min(v, v+p)
	}
}

func countPortable(t Tally, words []int64) Tally {
	for _, v := range words {
		t.Nonzero -= (v | -v) >> 63
		t.Negative -= v >> 63
		t.Odd += v & 1
		t.Squares += v * v
	}
	return t
}
