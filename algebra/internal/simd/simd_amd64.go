package simd

import "golang.org/x/sys/cpu"

// The assembly checks no bounds, and needs at least one whole vector of 32 bytes.

//go:noescape
func addMultipleAVX2(dst, src *uint32, n int, factor uint32)

//go:noescape
func dotAVX2(a, b *uint32, n int) uint32

//go:noescape
func addModAVX2(dst, src *uint64, n int, p uint64)

//go:noescape
func subModAVX2(dst, src *uint64, n int, p uint64)

// countAVX2 leaves, for each of its four lanes, the counts of zeros, negative and odd words, and the sum of squares.
//
//go:noescape
func countAVX2(lanes *[4][4]int64, words *int64, n int)

// AddMultiple adds factor times src to the start of dst, modulo 2^32. They must not overlap in part.
func AddMultiple(dst, src []uint32, factor uint32) {
	if n := len(src); n >= 8 && len(dst) >= n && cpu.X86.HasAVX2 {
		addMultipleAVX2(&dst[0], &src[0], n, factor)
		return
	}
	addMultiplePortable(dst, src, factor)
}

// Dot returns the scalar product of a and the start of b, modulo 2^32.
func Dot(a, b []uint32) uint32 {
	if n := len(a) &^ 7; n > 0 && len(b) >= n && cpu.X86.HasAVX2 {
		return dotAVX2(&a[0], &b[0], n) + dotPortable(a[n:], b[n:])
	}
	return dotPortable(a, b)
}

// AddMod adds the start of src to dst, for residues modulo p < 2^63. They must not overlap in part.
func AddMod(dst, src []uint64, p uint64) {
	if n := len(dst); n >= 4 && len(src) >= n && cpu.X86.HasAVX2 {
		addModAVX2(&dst[0], &src[0], n, p)
		return
	}
	addModPortable(dst, src, p)
}

// SubMod subtracts the start of src from dst, for residues modulo p < 2^63. They must not overlap in part.
func SubMod(dst, src []uint64, p uint64) {
	if n := len(dst); n >= 4 && len(src) >= n && cpu.X86.HasAVX2 {
		subModAVX2(&dst[0], &src[0], n, p)
		return
	}
	subModPortable(dst, src, p)
}

// Count returns the tally of words.
func Count(words []int64) (t Tally) {
	if n := len(words) &^ 3; n > 0 && cpu.X86.HasAVX2 {
		var lanes [4][4]int64
		countAVX2(&lanes, &words[0], n)
		t.Nonzero, words = int64(n), words[n:]
		for i := range 4 {
			t = Tally{t.Nonzero - lanes[0][i], t.Negative + lanes[1][i], t.Odd + lanes[2][i], t.Squares + lanes[3][i]}
		}
	}
	return countPortable(t, words)
}
