// Package partition implements partitions of integers: their diagrams, their
// enumeration, and the numbers that they give in the symmetric group.
//
// The partitions of n are always ordered lexicographically, from [1 1 ... 1] up
// to [n], as in GAP. No function changes its arguments.
package partition

import (
	"encoding/binary"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
)

// A Partition lists positive parts in descending order.
type Partition []int

// Sorted returns the partition whose parts are the positive members of parts.
func Sorted(parts []int) Partition {
	p := make(Partition, 0, len(parts))
	for _, part := range parts {
		if part > 0 {
			p = append(p, part)
		}
	}
	slices.SortFunc(p, func(a, b int) int { return b - a })
	return p
}

// IsValid reports whether the parts are positive and descending.
func (p Partition) IsValid() bool {
	for i, part := range p {
		if part < 1 || i > 0 && part > p[i-1] {
			return false
		}
	}
	return true
}

// Size returns the sum of the parts.
func (p Partition) Size() int {
	n := 0
	for _, part := range p {
		n += part
	}
	return n
}

// Equal reports whether p and q have the same parts.
func (p Partition) Equal(q Partition) bool { return slices.Equal(p, q) }

// Compare orders partitions lexicographically.
func (p Partition) Compare(q Partition) int { return slices.Compare(p, q) }

// Dominates reports whether each sum of the first parts of p is at least that of q.
func (p Partition) Dominates(q Partition) bool {
	lead := 0
	for i, part := range q {
		if i < len(p) {
			lead += p[i]
		}
		if lead -= part; lead < 0 {
			return false
		}
	}
	return true
}

// Conjugate returns the partition whose diagram is the transpose of that of p.
func (p Partition) Conjugate() Partition {
	if len(p) == 0 {
		return Partition{}
	}
	return p.AppendConjugate(make(Partition, 0, p[0]))
}

// AppendConjugate appends the parts of the conjugate of p to buffer.
func (p Partition) AppendConjugate(buffer Partition) Partition {
	column := 0
	for height := len(p); height > 0; height-- {
		for ; column < p[height-1]; column++ {
			buffer = append(buffer, height)
		}
	}
	return buffer
}

// A Run is a part together with the number of times that it occurs.
type Run struct{ Part, Count int }

// Runs returns the distinct parts in descending order, with their multiplicities.
func (p Partition) Runs() []Run {
	var runs []Run
	for i, part := range p {
		if i == 0 || part != p[i-1] {
			runs = append(runs, Run{Part: part})
		}
		runs[len(runs)-1].Count++
	}
	return runs
}

// Sign returns the sign of a permutation of cycle type p.
func (p Partition) Sign() int { return 1 - 2*((p.Size()-len(p))&1) }

// Power returns the cycle type of the k-th power of a permutation of cycle type p.
func (p Partition) Power(k int) Partition {
	parts := make([]int, 0, len(p))
	for _, part := range p {
		cycles := arith.GCD(part, k%part)
		for range cycles {
			parts = append(parts, part/cycles)
		}
	}
	return Sorted(parts)
}

// ElementOrder returns the order of a permutation of cycle type p.
func (p Partition) ElementOrder() *big.Int {
	order := big.NewInt(1)
	var part, residue big.Int
	for _, run := range p.Runs() {
		residue.Mod(order, part.SetInt64(int64(run.Part)))
		order.Mul(order, part.SetInt64(int64(run.Part/arith.GCD(run.Part, int(residue.Int64())))))
	}
	return order
}

// CentralizerOrder returns the order of the centralizer in the symmetric group
// of a permutation of cycle type p.
func (p Partition) CentralizerOrder() *big.Int {
	factors := make([]int, 0, 2*len(p))
	count := 0
	for i, part := range p {
		if i > 0 && part != p[i-1] {
			count = 0
		}
		count++
		factors = append(factors, part, count)
	}
	return product(factors)
}

// ClassSize returns the number of permutations of cycle type p.
func (p Partition) ClassSize() *big.Int {
	size := new(big.Int).MulRange(1, int64(p.Size()))
	return size.Quo(size, p.CentralizerOrder())
}

// String returns the parts in the form "[4 2 1]".
func (p Partition) String() string {
	parts := make([]string, len(p))
	for i, part := range p {
		parts[i] = strconv.Itoa(part)
	}
	return "[" + strings.Join(parts, " ") + "]"
}

// AppendKey appends bytes, none of them zero, that determine p.
func (p Partition) AppendKey(key []byte) []byte {
	for _, part := range p {
		key = binary.AppendUvarint(key, uint64(part))
	}
	return key
}

// product multiplies positive factors as a balanced tree.
func product(factors []int) *big.Int {
	const leaf = 64
	if len(factors) > leaf {
		left := product(factors[:len(factors)/2])
		return left.Mul(left, product(factors[len(factors)/2:]))
	}
	result, word := big.NewInt(1), int64(1)
	for _, factor := range factors {
		if word >= 1<<31 || factor >= 1<<31 {
			result.Mul(result, big.NewInt(word))
			word = 1
		}
		word *= int64(factor)
	}
	return result.Mul(result, big.NewInt(word))
}
