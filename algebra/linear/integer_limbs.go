package linear

import (
	"context"
	"math/big"

	"github.com/burnside-kernel/burnside/algebra/work"
)

// A limbMatrix holds rows of an integer matrix for exact products with vectors of residues. Entries are
// cut into signed digits in base 2^limbBits, except for outliers too long to be worth more planes.
type limbMatrix struct {
	cols      int
	planes    [][]int32 // the matrix of each digit, least significant first
	outliers  []limbOutlier
	entryBits int // the length of the longest entry
}

type limbOutlier struct {
	row, column int
	value       *big.Int
}

// bigCost is the cost of one operation of math/big on short numbers, in products of digits.
const bigCost = 400

// limbPlanes returns the number of planes that makes a product cheapest, given how many entries have each number of digits.
func limbPlanes(entriesByDigits []int, rows, cols int) int {
	best, bestCost := 1, 0
	for planes := 1; planes < len(entriesByDigits); planes++ {
		cost := planes * (rows + bigCost) * cols
		for _, count := range entriesByDigits[planes+1:] {
			cost += count * 2 * bigCost
		}
		if planes == 1 || cost < bestCost {
			best, bestCost = planes, cost
		}
	}
	return best
}

func newLimbMatrix(ctx context.Context, a *integerMatrix, rows []int) (*limbMatrix, error) {
	const maxPlanes = 32
	m := &limbMatrix{cols: a.cols}
	entriesByDigits := make([]int, maxPlanes+2)
	for _, i := range rows {
		for index := i * a.cols; index < (i+1)*a.cols; index++ {
			length := a.bitLen(index)
			m.entryBits = max(m.entryBits, length)
			entriesByDigits[min((length+limbBits-1)/limbBits, maxPlanes+1)]++
		}
	}
	m.planes = make([][]int32, limbPlanes(entriesByDigits, len(rows), a.cols))
	if err := work.Reserve(ctx, "the p-adic solution", 4*float64(len(m.planes))*float64(len(rows)*a.cols)); err != nil {
		return nil, err
	}
	for l := range m.planes {
		m.planes[l] = make([]int32, len(rows)*a.cols)
	}
	for k, i := range rows {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for j := range a.cols {
			m.store(k, j, a, i*a.cols+j)
		}
	}
	return m, nil
}

// store copies the entry of a at an index to row k and column j.
func (m *limbMatrix) store(k, j int, a *integerMatrix, index int) {
	small, large := a.small[index], a.largeAt(index)
	switch {
	case a.bitLen(index) > limbBits*len(m.planes):
		if large == nil {
			large = big.NewInt(small)
		}
		m.outliers = append(m.outliers, limbOutlier{k, j, large})
	case large == nil:
		for _, plane := range m.planes {
			plane[k*m.cols+j] = int32(small % (1 << limbBits))
			small /= 1 << limbBits
		}
	default:
		rest := new(big.Int).Abs(large)
		for l := 0; rest.Sign() != 0; l++ {
			m.planes[l][k*m.cols+j] = int32(large.Sign()) * int32(rest.Bits()[0]%(1<<limbBits))
			rest.Rsh(rest, limbBits)
		}
	}
}

type limbScratch struct {
	sums                []int64
	term, factor, prime big.Int
}

func (m *limbMatrix) newScratch() *limbScratch { return &limbScratch{sums: make([]int64, m.cols)} }

// subtract takes x m off residual, for a vector x of digits.
func (m *limbMatrix) subtract(residual []*big.Int, x []int32, s *limbScratch) {
	for _, o := range m.outliers {
		residual[o.column].Sub(residual[o.column], s.term.Mul(o.value, s.factor.SetInt64(int64(x[o.row]))))
	}
	for l, plane := range m.planes {
		for first := 0; first < len(x); first += limbProducts {
			clear(s.sums)
			for k := first; k < min(first+limbProducts, len(x)); k += echelonPanel {
				addLimbProducts(s.sums, x[k:min(k+echelonPanel, len(x))], plane[k*m.cols:], m.cols)
			}
			for j, r := range residual {
				if l == 0 && r.BitLen() < 62 {
					r.SetInt64(r.Int64() - s.sums[j])
				} else {
					r.Sub(r, s.term.Lsh(s.factor.SetInt64(s.sums[j]), uint(l*limbBits)))
				}
			}
		}
	}
}

// subtractAndDivide replaces residual by (residual - x m) / p, and reports whether the division is exact.
func (m *limbMatrix) subtractAndDivide(residual []*big.Int, x []int32, p int64, s *limbScratch) bool {
	m.subtract(residual, x, s)
	s.prime.SetInt64(p)
	for _, r := range residual {
		if r.IsInt64() && r.Int64()%p == 0 {
			r.SetInt64(r.Int64() / p)
		} else if r.QuoRem(r, &s.prime, &s.term); s.term.Sign() != 0 {
			return false
		}
	}
	return true
}
