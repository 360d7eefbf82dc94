package partition

import (
	"math/big"
	"slices"
	"testing"
)

func TestOrderAndRank(t *testing.T) {
	for n := range 19 {
		all := All(n)
		if len(all) != Number(n) {
			t.Fatalf("n = %d: %d partitions, want %d", n, len(all), Number(n))
		}
		for i, p := range all {
			if !p.IsValid() || p.Size() != n || i > 0 && all[i-1].Compare(p) >= 0 {
				t.Fatalf("partition %d of %d is %v", i, n, p)
			}
			if p.Rank() != i || !Unrank(n, i).Equal(p) || !p.Conjugate().Conjugate().Equal(p) {
				t.Fatalf("%v: rank %d, unranked %v, conjugate %v", p, p.Rank(), Unrank(n, i), p.Conjugate())
			}
		}
	}
}

func TestCountMatchesKnownValues(t *testing.T) {
	for n, want := range map[int]string{-1: "0", 0: "1", 100: "190569292", 1000: "24061467864032622473692149727991"} {
		if got, err := Count(t.Context(), n); err != nil || got.String() != want {
			t.Errorf("Count(%d) = %v, %v, want %s", n, got, err, want)
		}
	}
}

func TestDegreesAndClassSizesFillTheGroup(t *testing.T) {
	for n := range 24 {
		squares, sizes := new(big.Int), new(big.Int)
		for _, p := range Each(n) {
			squares.Add(squares, new(big.Int).Mul(p.Degree(), p.Degree()))
			sizes.Add(sizes, p.ClassSize())
		}
		if order := new(big.Int).MulRange(1, int64(n)); squares.Cmp(order) != 0 || sizes.Cmp(order) != 0 {
			t.Errorf("n = %d: squares %v, sizes %v", n, squares, sizes)
		}
	}
}

func TestRimHooksMoveBeads(t *testing.T) {
	for _, p := range All(12) {
		for k := 1; k <= 13; k++ {
			set := p.BetaSet(len(p))
			var want, got []int
			for i, bead := range set {
				if bead < k || slices.Contains(set, bead-k) {
					continue
				}
				moved, sign := slices.Clone(set), 1
				moved[i] -= k
				for _, other := range set {
					if bead-k < other && other < bead {
						sign = -sign
					}
				}
				want = append(want, FromBetaSet(moved).Rank(), sign)
			}
			for rest, sign := range p.RimHooks(k) {
				got = append(got, rest.Rank(), sign)
				if !rest.Core(k).Equal(p.Core(k)) {
					t.Fatalf("%v and %v have different %d-cores", p, rest, k)
				}
			}
			if !slices.Equal(got, want) {
				t.Fatalf("%v less a %d-hook: %v, want %v", p, k, got, want)
			}
			size := p.Core(k).Size()
			for _, q := range p.Quotient(k) {
				size += k * q.Size()
			}
			if size != 12 {
				t.Fatalf("the %d-core and quotient of %v have size %d", k, p, size)
			}
		}
	}
}
