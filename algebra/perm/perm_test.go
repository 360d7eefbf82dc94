package perm

import (
	"math/big"
	"math/rand/v2"
	"testing"
)

func randomPerm(random *rand.Rand) Perm {
	p := Identity(random.IntN(9))
	random.Shuffle(len(p), func(i, j int) { p[i], p[j] = p[j], p[i] })
	return p
}

func TestOperationsAgreeWithTheirDefinitions(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 500 {
		p, q := randomPerm(random), randomPerm(random)
		inversions := 0
		for i := range 10 {
			if p.Mul(q).Image(i) != q.Image(p.Image(i)) {
				t.Fatalf("%v * %v = %v", p, q, p.Mul(q))
			}
			for j := range i {
				if p.Image(j) > p.Image(i) {
					inversions++
				}
			}
		}
		if !p.Conjugate(q).Equal(q.Inverse().Mul(p).Mul(q)) || !q.Mul(p).Mul(p.Commutator(q)).Equal(p.Mul(q)) || p.Sign() != 1-2*(inversions%2) {
			t.Fatalf("conjugate, commutator or sign of %v and %v", p, q)
		}
		order, power := 1, p
		for ; !power.IsIdentity(); order, power = order+1, power.Mul(p) {
			if !p.Pow(order).Equal(power) || !p.PowBig(big.NewInt(int64(-order))).Equal(power.Inverse()) {
				t.Fatalf("%v^%d", p, order)
			}
		}
		if p.Order().Int64() != int64(order) || p.Compare(q) != -q.Compare(p) || (p.Compare(q) == 0) != p.Equal(q) {
			t.Fatalf("order or comparison of %v and %v", p, q)
		}
	}
}

func TestCycleNotationCountsFromOne(t *testing.T) {
	if got := (Perm{1, 0, 2, 5, 3, 4, 6}).String(); got != "(1,2)(4,6,5)" {
		t.Error(got)
	}
}
