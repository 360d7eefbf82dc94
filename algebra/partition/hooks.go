package partition

// The beta set of a partition with r rows is {p[i] + r-1-i}: beads on an
// abacus. Removing a rim hook of length k moves a bead k places down to a gap,
// and the leg length of the hook is the number of beads passed.
// Source: James and Kerber, The Representation Theory of the Symmetric Group, 2.7.

import (
	"iter"
	"math/big"
	"slices"
)

// HookLengths returns the hook length of each box, row by row.
func (p Partition) HookLengths() [][]int {
	columns := p.Conjugate()
	hooks := make([][]int, len(p))
	for i, part := range p {
		hooks[i] = make([]int, part)
		for j := range part {
			hooks[i][j] = part - j + columns[j] - i - 1
		}
	}
	return hooks
}

// Degree returns the degree of the character of the symmetric group that p
// labels: n! divided by the product of the hook lengths.
func (p Partition) Degree() *big.Int {
	n := p.Size()
	// exponent[h] is the power of h in the quotient, until h is split into primes.
	exponent := make([]int, n+1)
	for h := range exponent {
		exponent[h] = 1
	}
	columns := p.Conjugate()
	for i, part := range p {
		for j := range part {
			exponent[part-j+columns[j]-i-1]--
		}
	}
	divisor := make([]int, n+1)
	for d := 2; d*d <= n; d++ {
		if divisor[d] == 0 {
			for multiple := d * d; multiple <= n; multiple += d {
				divisor[multiple] = d
			}
		}
	}
	var primes []int
	for h := n; h >= 2; h-- {
		if d := divisor[h]; d != 0 {
			exponent[d] += exponent[h]
			exponent[h/d] += exponent[h]
			continue
		}
		for range exponent[h] {
			primes = append(primes, h)
		}
	}
	return product(primes)
}

// BetaSet returns the positions of the given number of beads, at least len(p),
// in descending order.
func (p Partition) BetaSet(beads int) []int {
	set := make([]int, beads)
	for i := range set {
		set[i] = beads - 1 - i
		if i < len(p) {
			set[i] += p[i]
		}
	}
	return set
}

// FromBetaSet returns the partition with beads at the given distinct positions.
func FromBetaSet(set []int) Partition {
	parts := slices.Clone(set)
	slices.Sort(parts)
	for i := range parts {
		parts[i] -= i
	}
	return Sorted(parts)
}

// Core returns what is left of p when no rim hook of length k > 0 can be removed.
func (p Partition) Core(k int) Partition {
	filled := map[int]int{}
	set := p.BetaSet(len(p))
	for i, bead := range set {
		runner := bead % k
		set[i] = runner + k*filled[runner]
		filled[runner]++
	}
	return FromBetaSet(set)
}

// Quotient returns the k partitions on the runners of an abacus for p whose
// number of beads is a multiple of k > 0.
func (p Partition) Quotient(k int) []Partition {
	runners := make([][]int, k)
	for _, bead := range p.BetaSet((len(p) + k - 1) / k * k) {
		runners[bead%k] = append(runners[bead%k], bead/k)
	}
	quotient := make([]Partition, k)
	for i, runner := range runners {
		quotient[i] = FromBetaSet(runner)
	}
	return quotient
}

// RimHooks yields each partition left by removing a rim hook of length k > 0
// from p, with the sign (-1)^(leg length). The partition is overwritten by the
// next one.
func (p Partition) RimHooks(k int) iter.Seq2[Partition, int] {
	return func(yield func(Partition, int) bool) {
		rest := make(Partition, len(p))
		last := 0 // the last row of the hook
		for first, part := range p {
			target := part - first - k
			last = max(last, first)
			for last+1 < len(p) && p[last+1]-(last+1) >= target {
				last++
			}
			if target+last < 0 || last > first && p[last]-last == target {
				continue
			}
			copy(rest, p)
			for row := first; row < last; row++ {
				rest[row] = p[row+1] - 1
			}
			rest[last] = target + last
			rows := len(p)
			for rows > 0 && rest[rows-1] == 0 {
				rows--
			}
			if !yield(rest[:rows], 1-2*((last-first)&1)) {
				return
			}
		}
	}
}

// DiagonalHooks returns the hook lengths of the boxes on the diagonal.
func (p Partition) DiagonalHooks() Partition {
	columns := p.Conjugate()
	hooks := Partition{}
	for i := 0; i < len(p) && p[i] > i; i++ {
		hooks = append(hooks, p[i]+columns[i]-2*i-1)
	}
	return hooks
}
