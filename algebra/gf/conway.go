package gf

// The Conway polynomial C(p, n) is the first primitive polynomial
//
//	x^n - a[n-1] x^(n-1) + a[n-2] x^(n-2) - ... + (-1)^n a[0]
//
// in the lexicographic order of (a[n-1], ..., a[0]) whose root z has
// z^((p^n-1)/(p^d-1)) a root of C(p, d) for every d dividing n. Those that are
// expensive come from conway.txt; the others are found from this definition.

import (
	"context"
	_ "embed"
	"fmt"
	"math"
	"math/big"
	"strings"

	"github.com/burnside-kernel/burnside/algebra/integer"
	"github.com/burnside-kernel/burnside/algebra/internal/arith"
)

//go:embed conway.txt
var conwayTable string

const (
	// A search must factor p^n-1, which may have this many bits.
	maxSearchBits = 192
	// The expected number of candidates is at most about 2 to this power.
	maxCandidateBits = 17
)

func conwayPolynomial(ctx context.Context, base *Field, n int) (Poly, error) {
	if tabulated, ok := tabulatedConway(base, n); ok {
		return tabulated, nil
	}
	digitBits := math.Log2(float64(base.q))
	// The proper subfields fix n - phi(n) coefficients' worth of conditions, of which a[0] meets one.
	if float64(n)*digitBits > maxSearchBits || float64(n-arith.Phi(n)-1)*digitBits > maxCandidateBits {
		return nil, fmt.Errorf("the Conway polynomial of GF(%d^%d) is not tabulated and is too hard to find", base.q, n)
	}
	return searchConway(ctx, base, n)
}

func tabulatedConway(base *Field, n int) (Poly, bool) {
	_, rest, ok := strings.Cut(conwayTable, fmt.Sprintf("\n%d %d ", base.q, n))
	if !ok {
		return nil, false
	}
	line, _, _ := strings.Cut(rest, "\n")
	value, _ := new(big.Int).SetString(strings.TrimSpace(line), 10)
	polynomial, digit := make(Poly, n+1), new(big.Int)
	for i := range n {
		value.QuoRem(value, base.size, digit)
		polynomial[i] = digit.Uint64()
	}
	polynomial[n] = 1
	return polynomial, true
}

type conwaySearch struct {
	ring      Ring
	units     *big.Int // p^n - 1
	factors   []integer.Power
	subfields []*Field // the maximal ones, apart from the prime field
}

func searchConway(ctx context.Context, base *Field, n int) (Poly, error) {
	factors, err := integer.FactorPowerMinusOne(ctx, base.size, n)
	if err != nil {
		return nil, err
	}
	search := conwaySearch{ring: base.Ring(), units: unitCount(base.Ring().residueCount(n)), factors: factors}
	for _, prime := range arith.PrimeDivisors(n) {
		if prime < n {
			subfield, err := New(ctx, base.q, n/prime)
			if err != nil {
				return nil, err
			}
			search.subfields = append(search.subfields, subfield)
		}
	}
	a := make([]Code, n+1)
	a[0], a[n] = base.root, 1
	for {
		candidate := append(Poly(nil), a...)
		for i := n - 1; i >= 0; i -= 2 {
			candidate[i] = base.Neg(a[i])
		}
		if ok, err := search.accepts(ctx, candidate); ok || err != nil {
			return candidate, err
		}
		for i := 1; ; i++ {
			if a[i] = base.Add(a[i], 1); a[i] != 0 {
				break
			}
		}
	}
}

func (s *conwaySearch) accepts(ctx context.Context, candidate Poly) (bool, error) {
	if ok, err := s.ring.IsIrreducible(ctx, candidate); !ok {
		return false, err
	}
	field := s.ring.Quotient(candidate)
	for _, subfield := range s.subfields {
		norm, err := field.Pow(ctx, Poly{0, 1}, new(big.Int).Quo(s.units, unitCount(subfield.size)))
		if err != nil || len(field.compose(subfield.conway, norm)) != 0 {
			return false, err
		}
	}
	for _, f := range s.factors {
		power, err := field.Pow(ctx, Poly{0, 1}, new(big.Int).Quo(s.units, f.Prime))
		if err != nil || power.IsOne() {
			return false, err
		}
	}
	return true, nil
}

func unitCount(size *big.Int) *big.Int { return new(big.Int).Sub(size, big.NewInt(1)) }
