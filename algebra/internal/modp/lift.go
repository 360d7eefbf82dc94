package modp

import "math/big"

// A CRT lifts residues modulo several distinct primes to integers. It is safe for concurrent use.
type CRT struct {
	modulus, half *big.Int
	basis         []*big.Int // basis[i] is 1 modulo the i-th prime and 0 modulo the others
}

// NewCRT prepares lifting from the given primes.
func NewCRT(primes []uint64) *CRT {
	c := &CRT{modulus: big.NewInt(1)}
	for _, p := range primes {
		c.modulus.Mul(c.modulus, new(big.Int).SetUint64(p))
	}
	c.half = new(big.Int).Rsh(c.modulus, 1)
	for _, p := range primes {
		f := New(p)
		others := new(big.Int).Quo(c.modulus, new(big.Int).SetUint64(p))
		c.basis = append(c.basis, others.Mul(others, new(big.Int).SetUint64(f.Inverse(f.FromBig(others)))))
	}
	return c
}

// Modulus returns the product M of the primes, which must not be modified.
func (c *CRT) Modulus() *big.Int { return c.modulus }

// Lift returns the integer in [0, M) with the given residues.
func (c *CRT) Lift(residues []uint64) *big.Int {
	var residue, term big.Int
	sum := new(big.Int)
	for i, r := range residues {
		sum.Add(sum, term.Mul(c.basis[i], residue.SetUint64(r)))
	}
	return sum.Mod(sum, c.modulus)
}

// Symmetric returns the integer in (-M/2, M/2] with the given residues.
func (c *CRT) Symmetric(residues []uint64) *big.Int {
	lift := c.Lift(residues)
	if lift.Cmp(c.half) > 0 {
		lift.Sub(lift, c.modulus)
	}
	return lift
}

// PrimesFor returns the fewest primes just below 2^62, all 1 modulo e, whose product exceeds
// twice the bound, so that Symmetric recovers any integer of absolute value at most the bound.
func PrimesFor(bound *big.Int, e uint64) []uint64 {
	var primes []uint64
	needed, product := new(big.Int).Lsh(bound, 1), big.NewInt(1)
	for p := uint64(1 << 62); len(primes) == 0 || product.Cmp(needed) <= 0; {
		if p = PreviousPrime(p, e); p == 0 {
			panic("modp: too few word-size primes in the progression")
		}
		primes = append(primes, p)
		product.Mul(product, new(big.Int).SetUint64(p))
	}
	return primes
}
