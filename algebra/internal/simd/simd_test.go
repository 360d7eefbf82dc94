package simd

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func sample[T any](n int, next func() T) []T {
	values := make([]T, n)
	for i := range values {
		values[i] = next()
	}
	return values
}

// Each destination has entries beyond its end, which must stay as they are.
func TestVectorLoopsAgreeWithPortableOnes(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for n := range 70 {
		got, src, factor := sample(n+8, rng.Uint32), sample(n, rng.Uint32), rng.Uint32()
		want := slices.Clone(got)
		AddMultiple(got, src, factor)
		if addMultiplePortable(want, src, factor); !slices.Equal(got, want) {
			t.Errorf("AddMultiple of length %d", n)
		}
		if Dot(src, got) != dotPortable(src, got) {
			t.Errorf("Dot of length %d", n)
		}
		words := sample(n, func() int64 { return int64(rng.Uint64()) >> rng.IntN(90) })
		if Count(words) != countPortable(Tally{}, words) {
			t.Errorf("Count of length %d", n)
		}
	}
}

func TestModularLoopsAgreeWithPortableOnes(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for _, p := range []uint64{2, 7, 1<<62 - 57, 1<<63 - 25} {
		residue := func() uint64 { return []uint64{0, 1, p - 1, rng.Uint64N(p)}[rng.IntN(4)] }
		for n := range 40 {
			got, src := sample(n+4, residue), sample(n+1, residue)
			want := slices.Clone(got)
			AddMod(got[:n], src, p)
			if addModPortable(want[:n], src, p); !slices.Equal(got, want) {
				t.Errorf("AddMod of length %d modulo %d", n, p)
			}
			SubMod(got[:n], src[1:], p)
			if subModPortable(want[:n], src[1:], p); !slices.Equal(got, want) {
				t.Errorf("SubMod of length %d modulo %d", n, p)
			}
		}
	}
}
