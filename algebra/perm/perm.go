// Package perm implements permutations of the points 0, 1, 2, ...
//
// Permutations act on the right, so p.Mul(q) applies p first. Points count from
// 0 in Go and from 1 in the cycle notation of String. No function changes its
// arguments.
package perm

import (
	"cmp"
	"math/big"
	"slices"
	"strconv"
)

// A Perm lists the images of the points below its length, and fixes all others.
// Permutations of different lengths may be mixed freely. The nil Perm is the identity.
type Perm []int32

// Identity returns the identity with length n.
func Identity(n int) Perm { return Perm(nil).Padded(n) }

// IsValid reports whether p takes each value below its length exactly once.
func (p Perm) IsValid() bool {
	seen := make([]bool, len(p))
	for _, image := range p {
		if image < 0 || int(image) >= len(p) || seen[image] {
			return false
		}
		seen[image] = true
	}
	return true
}

// Image returns the image of a point.
func (p Perm) Image(point int) int {
	if point < len(p) {
		return int(p[point])
	}
	return point
}

// Degree returns the least n such that p fixes every point from n on.
func (p Perm) Degree() int {
	n := len(p)
	for n > 0 && int(p[n-1]) == n-1 {
		n--
	}
	return n
}

// Padded returns p with length exactly n, which must be at least its degree.
// The result may share memory with p.
func (p Perm) Padded(n int) Perm {
	if len(p) >= n {
		return p[:n:n]
	}
	padded := make(Perm, n)
	for point := copy(padded, p); point < n; point++ {
		padded[point] = int32(point)
	}
	return padded
}

// IsIdentity reports whether p moves no point.
func (p Perm) IsIdentity() bool { return p.Degree() == 0 }

// Equal reports whether p and q are the same permutation.
func (p Perm) Equal(q Perm) bool { return slices.Equal(p[:p.Degree()], q[:q.Degree()]) }

// Compare orders permutations by their images of 0, then of 1, and so on.
func (p Perm) Compare(q Perm) int {
	for point := range max(len(p), len(q)) {
		if order := cmp.Compare(p.Image(point), q.Image(point)); order != 0 {
			return order
		}
	}
	return 0
}

// Mul returns the product that applies p and then q.
func (p Perm) Mul(q Perm) Perm {
	n := max(len(p), len(q))
	p, q = p.Padded(n), q.Padded(n)
	product := make(Perm, n)
	for point, image := range p {
		product[point] = q[image]
	}
	return product
}

// Inverse returns the inverse of p.
func (p Perm) Inverse() Perm {
	inverse := make(Perm, len(p))
	for point, image := range p {
		inverse[image] = int32(point)
	}
	return inverse
}

// Conjugate returns q^-1 p q.
func (p Perm) Conjugate(q Perm) Perm {
	n := max(len(p), len(q))
	p, q = p.Padded(n), q.Padded(n)
	conjugate := make(Perm, n)
	for point, image := range p {
		conjugate[q[point]] = q[image]
	}
	return conjugate
}

// Commutator returns p^-1 q^-1 p q.
func (p Perm) Commutator(q Perm) Perm { return p.Inverse().Mul(p.Conjugate(q)) }

// Pow returns p to the power k, in time that does not depend on k.
func (p Perm) Pow(k int) Perm {
	return p.rotated(func(length int) int { return (k%length + length) % length })
}

// PowBig returns p to the power k.
func (p Perm) PowBig(k *big.Int) Perm {
	var remainder, modulus big.Int
	return p.rotated(func(length int) int {
		return int(remainder.Mod(k, modulus.SetInt64(int64(length))).Int64())
	})
}

// rotated returns the permutation that moves each cycle of p on by shift(length) places.
func (p Perm) rotated(shift func(length int) int) Perm {
	power := Identity(len(p))
	p.eachCycle(func(cycle []int32) {
		target := shift(len(cycle))
		for _, point := range cycle {
			power[point] = cycle[target]
			if target++; target == len(cycle) {
				target = 0
			}
		}
	})
	return power
}

// eachCycle visits the nontrivial cycles, in a slice that is reused between visits.
func (p Perm) eachCycle(visit func(cycle []int32)) {
	seen := make([]bool, len(p))
	cycle := make([]int32, 0, len(p))
	for start, image := range p {
		if seen[start] || int(image) == start {
			continue
		}
		cycle = cycle[:0]
		for point := int32(start); !seen[point]; point = p[point] {
			seen[point] = true
			cycle = append(cycle, point)
		}
		visit(cycle)
	}
}

// Cycles returns the nontrivial cycles, each starting at its least point, in the order of those points.
func (p Perm) Cycles() [][]int32 {
	var cycles [][]int32
	p.eachCycle(func(cycle []int32) { cycles = append(cycles, slices.Clone(cycle)) })
	return cycles
}

// CycleType returns the lengths of the nontrivial cycles in descending order.
func (p Perm) CycleType() []int {
	var lengths []int
	p.eachCycle(func(cycle []int32) { lengths = append(lengths, len(cycle)) })
	slices.Sort(lengths)
	slices.Reverse(lengths)
	return lengths
}

// Order returns the least positive k such that p^k is the identity.
func (p Perm) Order() *big.Int {
	order := big.NewInt(1)
	var divisor big.Int
	for _, length := range slices.Compact(p.CycleType()) {
		factor := big.NewInt(int64(length))
		order.Mul(order, factor.Quo(factor, divisor.GCD(nil, nil, order, factor)))
	}
	return order
}

// Sign returns 1 for an even permutation and -1 for an odd one.
func (p Perm) Sign() int {
	sign := 1
	p.eachCycle(func(cycle []int32) {
		if len(cycle)%2 == 0 {
			sign = -sign
		}
	})
	return sign
}

// String returns the cycle notation with points counted from 1, such as "(1,2)(3,4,5)".
func (p Perm) String() string {
	var text []byte
	p.eachCycle(func(cycle []int32) {
		separator := byte('(')
		for _, point := range cycle {
			text = strconv.AppendInt(append(text, separator), int64(point)+1, 10)
			separator = ','
		}
		text = append(text, ')')
	})
	if text == nil {
		return "()"
	}
	return string(text)
}
