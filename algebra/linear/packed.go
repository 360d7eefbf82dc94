package linear

// Rows over GF(p^d) with small p are packed as digits modulo p, many to a word,
// and added a word at a time. A row r spans over GF(p) the d vectors r, z r, ...,
// z^(d-1) r, so all work reduces to adding GF(p)-combinations of vectors. All
// p^g combinations of g vectors go in a table, and then one addition does the
// work of g: the method of the Four Russians, or "grease" in Parker's MeatAxe.

import (
	"context"
	"math/bits"

	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/algebra/work"
)

const (
	maxTableRows   = 256
	tablesPerPanel = 8
)

// packs reports whether packing pays for so many rows of the given width.
func packs(f *gf.Field, rows, width int) bool {
	p := int(f.Characteristic())
	return f.IsSmall() && p < maxTableRows && rows >= max(16, p) && rows*width >= max(1024, int(f.Q()))
}

// A packing is the layout of a field's elements in words.
type packing struct {
	field     *gf.Field
	p         uint64
	digitBits uint // for odd p, with a spare bit that a sum may fill
	entryBits uint
	perWord   int
	ones      uint64   // 1 in each digit
	spread    []uint32 // the digits of each code
	grease    int      // vectors in a table
}

// newPacking returns a layout whose tables pay when each is used for so many rows.
func newPacking(f *gf.Field, rows int) *packing {
	k := &packing{field: f, p: f.Characteristic(), digitBits: 1, grease: 1, spread: make([]uint32, f.Q())}
	if k.p > 2 {
		k.digitBits = uint(bits.Len64(k.p)) + 1
	}
	k.entryBits = k.digitBits * uint(f.Degree())
	k.perWord = 64 / int(k.entryBits)
	for digit := range k.perWord * f.Degree() {
		k.ones |= 1 << (uint(digit) * k.digitBits)
	}
	for code := range f.Q() {
		k.spread[code] = k.spread[code/k.p]<<k.digitBits | uint32(code%k.p)
	}
	for size := k.p * k.p; size <= uint64(min(maxTableRows, rows/2)); size *= k.p {
		k.grease++
	}
	return k
}

func (k *packing) words(entries int) int { return (entries + k.perWord - 1) / k.perWord }

// code returns the entry in the lowest bits of a word.
func (k *packing) code(word uint64) (code gf.Code) {
	if k.p == 2 {
		return word & (1<<k.entryBits - 1)
	}
	for shift := k.entryBits; shift > 0; {
		shift -= k.digitBits
		code = code*k.p + word>>shift&(1<<k.digitBits-1)
	}
	return code
}

func (k *packing) pack(row []uint64, codes []gf.Code) {
	for w := 0; len(codes) > 0; w++ {
		var word uint64
		n := min(k.perWord, len(codes))
		for j := n - 1; j >= 0; j-- {
			word = word<<(k.entryBits&63) | uint64(k.spread[codes[j]])
		}
		row[w], codes = word, codes[n:]
	}
}

func (k *packing) unpack(codes []gf.Code, row []uint64) {
	for _, word := range row {
		n := min(k.perWord, len(codes))
		for j := range n {
			codes[j], word = k.code(word), word>>k.entryBits
		}
		codes = codes[n:]
	}
}

func (k *packing) scale(dst, src []uint64, c gf.Code) {
	if c == 1 {
		copy(dst, src)
		return
	}
	for w, word := range src {
		dst[w] = 0
		for shift := uint(0); word != 0; shift, word = shift+k.entryBits, word>>k.entryBits {
			dst[w] |= uint64(k.spread[k.field.Mul(k.code(word), c)]) << shift
		}
	}
}

// add sets dst to a+b, for the length of b.
func (k *packing) add(dst, a, b []uint64) {
	dst, a = dst[:len(b)], a[:len(b)]
	if k.p == 2 {
		for w, word := range b {
			dst[w] = a[w] ^ word
		}
		return
	}
	// A digit of the sum reaches p exactly if adding the offset sets its spare bit.
	top, ones, p := (k.digitBits-1)&63, k.ones, k.p
	offset := ones * (1<<top - p)
	for w, word := range b {
		sum := a[w] + word
		dst[w] = sum - (sum+offset)>>top&ones*p
	}
}

// A combinations table holds the sum of the c_i vector_i at the number with digits c_i in base p.
type combinations struct {
	words int
	sums  []uint64
}

func (c *combinations) row(index int) []uint64 { return c.sums[index*c.words:][:c.words] }

// tabulate fills c from vectors of equal length, and returns the number of combinations.
func (k *packing) tabulate(c *combinations, vectors [][]uint64) int {
	c.words = len(vectors[0])
	c.sums = append(c.sums[:0], make([]uint64, c.words)...)
	count := 1
	for _, vector := range vectors {
		c.sums = append(c.sums, make([]uint64, (int(k.p)-1)*count*c.words)...)
		for index := count; index < int(k.p)*count; index++ {
			k.add(c.row(index), c.row(index-count), vector)
		}
		count *= int(k.p)
	}
	return count
}

func (k *packing) packRows(ctx context.Context, rows [][]gf.Code, width int) ([][]uint64, error) {
	words := k.words(width)
	tableRows := maxTableRows * (tablesPerPanel + k.field.Degree())
	if err := work.Reserve(ctx, "the packed matrix", 8*float64(len(rows)+tableRows)*float64(words)); err != nil {
		return nil, err
	}
	packed := makeRows[uint64](len(rows), words)
	m := Matrix[gf.Code]{Over: Codes(k.field)}
	return packed, m.eachRow(ctx, len(rows), func(i int) { k.pack(packed[i], rows[i]) })
}

// mul returns the rows of a*b.
func (k *packing) mul(ctx context.Context, a, b Matrix[gf.Code]) ([][]gf.Code, error) {
	degree := k.field.Degree()
	factor, err := k.packRows(ctx, b.Rows, b.Cols())
	if err != nil {
		return nil, err
	}
	keys, err := k.packRows(ctx, a.Rows, a.Cols())
	if err != nil {
		return nil, err
	}
	sums, err := k.packRows(ctx, make([][]gf.Code, len(a.Rows)), b.Cols())
	if err != nil {
		return nil, err
	}
	task := work.Start(ctx, "Multiplying matrices", int64(len(factor)*degree))
	defer task.Finish()
	var groups [tablesPerPanel]digitGroup
	for next, total := 0, len(factor)*degree; next < total; {
		used := 0
		for ; used < len(groups) && next < total; used++ {
			g := &groups[used]
			g.places, g.vectors = g.places[:0], g.vectors[:0]
			for ; len(g.places) < k.grease && next < total; next++ {
				g.include(k, factor[next/degree], next/degree, next%degree)
			}
			k.tabulate(&g.table, g.vectors)
			task.Add(int64(len(g.places)))
		}
		err := a.eachRow(ctx, len(sums), func(i int) {
			for g := range used {
				if key := groups[g].key(k, keys[i]); key != 0 {
					k.add(sums[i], sums[i], groups[g].table.row(key))
				}
			}
		})
		if err != nil {
			return nil, err
		}
	}
	return a.collect(ctx, len(sums), b.Cols(), func(i int, row []gf.Code) { k.unpack(row, sums[i]) })
}

// A digitGroup is a few vectors, each belonging to one digit of a row, and their combinations.
type digitGroup struct {
	places  []uint // 64 times the word, plus the shift
	vectors [][]uint64
	table   combinations
}

// include adds z^digit times row, for that digit of the given column.
func (g *digitGroup) include(k *packing, row []uint64, column, digit int) {
	if digit > 0 {
		multiple := make([]uint64, len(row))
		k.scale(multiple, row, k.field.Exp(uint64(digit)))
		row = multiple
	}
	place := uint(column/k.perWord)*64 + uint(column%k.perWord)*k.entryBits + uint(digit)*k.digitBits
	g.places, g.vectors = append(g.places, place), append(g.vectors, row)
}

// key returns the group's digits of row as a number in base p.
func (g *digitGroup) key(k *packing, row []uint64) int {
	var key uint64
	p, mask := k.p, uint64(1)<<k.digitBits-1
	for i := len(g.places) - 1; i >= 0; i-- {
		key = key*p + row[g.places[i]/64]>>(g.places[i]%64)&mask
	}
	return int(key)
}
