package double

import (
	"context"
	"errors"
	"math"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
)

type number = cyclotomic.Number

// A Block holds the indicators of the simple modules of one class. Modules that are
// known beforehand to have the same dimension and indicators share a row.
type Block struct {
	Name string     // of the class: "2a", or a cycle type such as "3 2^2 1"
	Ms   []*big.Int // the m that it holds indicators for

	rowOf      []int32 // by character
	weights    []int64 // by row: its number of characters
	dimensions []number
	columns    []column // by m
}

// A column holds one indicator for each row, in one of two forms.
type column struct {
	wide  []int128 // so small that their weighted sum fits too
	exact []number
}

// An int128 is in two's complement.
type int128 struct {
	high int64
	low  uint64
}

func (x int128) isSmall() bool { return x.high == int64(x.low)>>63 }

func (x int128) less(y int128) bool { return x.high < y.high || x.high == y.high && x.low < y.low }

func (x int128) number() number {
	if x.isSmall() {
		return cyclotomic.Int(int64(x.low))
	}
	n := big.NewInt(x.high)
	return cyclotomic.FromBig(n.Lsh(n, 64).Add(n, new(big.Int).SetUint64(x.low)))
}

func (x int128) float() float64 {
	if x.isSmall() {
		return float64(int64(x.low))
	}
	return float64(x.high)*0x1p64 + float64(x.low)
}

func (c column) at(row int) number {
	if c.wide != nil {
		return c.wide[row].number()
	}
	return c.exact[row]
}

func (c column) hash(row int) uint64 {
	if c.wide != nil {
		return c.wide[row].low
	}
	return c.exact[row].Hash()
}

func (c column) equal(i, j int) bool {
	if c.wide != nil {
		return c.wide[i] == c.wide[j]
	}
	return c.exact[i].Equal(c.exact[j])
}

func blockBytes(characters, rows, columns int) float64 {
	return 4*float64(characters) + float64(rows)*(32+16*float64(columns)) + 48*float64(columns)
}

// Len returns the number of modules, which is that of the characters of the centralizer.
func (b *Block) Len() int { return len(b.rowOf) }

// Indicator returns the indicator of module i for Ms[k].
func (b *Block) Indicator(i, k int) cyclotomic.Number { return b.columns[k].at(int(b.rowOf[i])) }

// Dimension returns the dimension of module i: the size of the class times the degree of the character.
func (b *Block) Dimension(i int) cyclotomic.Number { return b.dimensions[b.rowOf[i]] }

// Sequences groups the modules whose indicators agree for all Ms. The groups, and the modules in each, are in increasing order.
func (b *Block) Sequences(ctx context.Context) ([][]int, error) {
	hashes := make([]uint64, len(b.weights))
	for _, c := range b.columns {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for row, hash := range hashes {
			hashes[row] = (hash^hash>>29)*0x9e3779b97f4a7c15 + c.hash(row)
		}
	}
	var groups [][]int
	byHash, groupOf := map[uint64][]int{}, slices.Repeat([]int{-1}, len(hashes))
	for i, row := range b.rowOf {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if groupOf[row] < 0 {
			candidates := byHash[hashes[row]]
			match := slices.IndexFunc(candidates, func(k int) bool { return b.sameIndicators(i, groups[k][0]) })
			if match >= 0 {
				groupOf[row] = candidates[match]
			} else {
				groupOf[row], byHash[hashes[row]] = len(groups), append(candidates, len(groups))
				groups = append(groups, nil)
			}
		}
		groups[groupOf[row]] = append(groups[groupOf[row]], i)
	}
	return groups, nil
}

func (b *Block) sameIndicators(i, j int) bool {
	return !slices.ContainsFunc(b.columns, func(c column) bool { return !c.equal(int(b.rowOf[i]), int(b.rowOf[j])) })
}

// Rows returns the row of each module. Modules with the same row have the same dimension and indicators.
func (b *Block) Rows() []int32 { return b.rowOf }

// NewBlock returns the block in which module i has row rowOf[i]. A row lists a
// dimension and then an indicator for each of ms, and must belong to some module.
func NewBlock(name string, ms []*big.Int, rowOf []int, rows [][]cyclotomic.Number) (*Block, error) {
	malformed := errors.New("the rows do not fit the modules")
	if len(rows) == 0 || len(rows) > math.MaxInt32 {
		return nil, malformed
	}
	b := &Block{Name: name, Ms: ms, weights: make([]int64, len(rows)), columns: make([]column, len(ms))}
	for _, row := range rowOf {
		if row < 0 || row >= len(rows) {
			return nil, malformed
		}
		b.rowOf = append(b.rowOf, int32(row))
		b.weights[row]++
	}
	for i, row := range rows {
		if len(row) != 1+len(ms) || b.weights[i] == 0 {
			return nil, malformed
		}
		b.dimensions = append(b.dimensions, row[0])
		for k, value := range row[1:] {
			b.columns[k].exact = append(b.columns[k].exact, value)
		}
	}
	return b, nil
}
