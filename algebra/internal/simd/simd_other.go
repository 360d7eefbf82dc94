//go:build !amd64

package simd

// AddMultiple adds factor times src to the start of dst, modulo 2^32. They must not overlap in part.
func AddMultiple(dst, src []uint32, factor uint32) { addMultiplePortable(dst, src, factor) }

// Dot returns the scalar product of a and the start of b, modulo 2^32.
func Dot(a, b []uint32) uint32 { return dotPortable(a, b) }

// AddMod adds the start of src to dst, for residues modulo p < 2^63.
func AddMod(dst, src []uint64, p uint64) { addModPortable(dst, src, p) }

// SubMod subtracts the start of src from dst, for residues modulo p < 2^63.
func SubMod(dst, src []uint64, p uint64) { subModPortable(dst, src, p) }

// Count returns the tally of words.
func Count(words []int64) Tally { return countPortable(Tally{}, words) }
