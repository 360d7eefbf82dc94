package integer

import (
	"context"
	"errors"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestOperationsInPiecesAgreeWithWholeOnes(t *testing.T) {
	defer func(area int) { pieceArea = area }(pieceArea)
	pieceArea = 16
	random := rand.New(rand.NewPCG(1, 2))
	// Runs of zeros and ones make the long carries and the rare corrections.
	draw := func() *big.Int {
		words, mixed := make([]big.Word, random.IntN(90)), random.IntN(3)
		for i := range words {
			words[i] = []big.Word{^big.Word(0), 0, big.Word(random.Uint64())}[random.IntN(mixed+1)]
		}
		n := new(big.Int).SetBits(words)
		return n.Mul(n, big.NewInt(int64(1-2*random.IntN(2))))
	}
	for range 1000 {
		a, b := draw(), draw()
		if random.IntN(8) == 0 {
			b = a
		}
		before := a.String() + b.String()
		if got, _ := Mul(t.Context(), a, b); got.Cmp(new(big.Int).Mul(a, b)) != 0 {
			t.Fatalf("%v * %v = %v", a, b, got)
		}
		if got, _ := Decimal(t.Context(), a); got != a.String() {
			t.Fatalf("%v is written %s", a, got)
		}
		common := draw()
		x, y := new(big.Int).Mul(a, common), new(big.Int).Mul(b, common)
		if got, _ := GCD(t.Context(), x, y); got.Cmp(new(big.Int).GCD(nil, nil, x, y)) != 0 {
			t.Fatalf("gcd(%v, %v) = %v", x, y, got)
		}
		if b.Sign() != 0 {
			q, r, _ := QuoRem(t.Context(), a, b)
			m, _ := Mod(t.Context(), a, b)
			if q.Cmp(new(big.Int).Quo(a, b)) != 0 || r.Cmp(new(big.Int).Rem(a, b)) != 0 || m.Cmp(new(big.Int).Mod(a, b)) != 0 {
				t.Fatalf("%v / %v = %v, remainder %v, residue %v", a, b, q, r, m)
			}
		}
		if a.String()+b.String() != before {
			t.Fatal("an operand was changed")
		}
	}
}

func TestOperationsInPiecesStop(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	a := new(big.Int).Lsh(one, 1<<27)
	a.Sub(a, one)
	_, mulErr := Mul(ctx, a, a)
	_, modErr := Mod(ctx, a, new(big.Int).Rsh(a, 1<<26))
	_, textErr := Decimal(ctx, a)
	_, gcdErr := GCD(ctx, a, new(big.Int).Rsh(a, 5))
	for _, err := range []error{mulErr, gcdErr, modErr, textErr} {
		if !errors.Is(err, context.Canceled) {
			t.Errorf("got %v", err)
		}
	}
}

func TestSegmentedSieveAgreesWithThePlainOne(t *testing.T) {
	for _, limit := range []int{2, 3, 65, 121, 1<<18 + 1, 1<<18 + 3, 1_000_003} {
		if got, _ := sieve(t.Context(), limit); !slices.Equal(got, Primes(limit)) {
			t.Errorf("the primes up to %d differ", limit)
		}
	}
}
