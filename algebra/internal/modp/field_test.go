package modp

import (
	"math/big"
	"math/rand/v2"
	"testing"
)

func TestAgainstBigIntegers(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, p := range []uint64{2, 3, 65521, 1<<31 - 1, PreviousPrime(1<<33, 60), 1<<61 - 1, PreviousPrime(1<<63, 1)} {
		f, modulus := New(p), new(big.Int).SetUint64(p)
		for round := range 500 {
			a, b := random.Uint64N(p), random.Uint64N(p)
			if round == 0 {
				a, b = p-1, p-1
			}
			product := new(big.Int).Mul(new(big.Int).SetUint64(a), new(big.Int).SetUint64(b))
			want := new(big.Int).Mod(product, modulus).Uint64()
			for name, holds := range map[string]bool{
				"Mul":         f.Mul(a, b) == want,
				"MulPrepared": f.MulPrepared(a, b, f.Prepare(b)) == want,
				"FromBig":     f.FromBig(product.Neg(product)) == f.Neg(want),
				"Add":         f.Add(a, b) == (a+b)%p && f.Sub((a+b)%p, b) == a,
				"Dot":         f.Dot([]uint64{a, a, a, a, a}, []uint64{b, b, b, b, b}) == f.Mul(want, 5%p),
				"Inverse":     a == 0 || f.Mul(a, f.Inverse(a)) == 1 && f.Pow(a, p-1) == 1,
				"Symmetric":   f.FromInt(f.Symmetric(a)) == a,
				"Small":       p >= 1<<31 || uint64(NewSmall(uint32(p)).Mul(uint32(a), uint32(b))) == want,
			} {
				if !holds {
					t.Fatalf("%s is wrong for %d and %d modulo %d", name, a, b, p)
				}
			}
		}
	}
}

func TestLifting(t *testing.T) {
	n := new(big.Int).MulRange(-61, -1)
	primes := PrimesFor(new(big.Int).Neg(n), 12)
	var residues []uint64
	for _, p := range primes {
		f := New(p)
		if root := f.RootOfUnity(12); f.Pow(root, 6) != p-1 || f.Pow(root, 4) == 1 {
			t.Errorf("%d does not have order 12 modulo %d", root, p)
		}
		residues = append(residues, f.FromBig(n))
	}
	crt := NewCRT(primes)
	if got := crt.Symmetric(residues); got.Cmp(n) != 0 {
		t.Errorf("lifted %v, want %v", got, n)
	}
}
