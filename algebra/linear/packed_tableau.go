package linear

import (
	"context"
	"math/bits"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/gf"
)

// A packedTableau eliminates packed rows. Its panel is some finished groups
// and one open group, which has no table yet.
type packedTableau struct {
	*packing
	rows     [][]uint64
	groups   []*pivotGroup // kept between panels for their memory
	finished int
}

type pivotGroup struct {
	digitGroup
	from, to int                 // the words outside which its vectors are zero
	cancels  [maxTableRows]uint8 // for each key, the combination that clears it
}

func newPackedTableau(ctx context.Context, f codeField, rows [][]gf.Code, width int) (*packedTableau, error) {
	t := &packedTableau{packing: newPacking(f.Field, len(rows)), groups: []*pivotGroup{{}}}
	var err error
	t.rows, err = t.packRows(ctx, rows, width)
	return t, err
}

func (t *packedTableau) at(i, j int) gf.Code {
	return t.code(t.rows[i][j/t.perWord] >> (uint(j%t.perWord) * t.entryBits))
}

// set requires the entry to be zero before.
func (t *packedTableau) set(i, j int, entry gf.Code) {
	t.rows[i][j/t.perWord] |= uint64(t.spread[entry]) << (uint(j%t.perWord) * t.entryBits)
}

func (t *packedTableau) leading(i, cols int) int {
	for w, word := range t.rows[i][:t.words(cols)] {
		if word != 0 {
			return w*t.perWord + bits.TrailingZeros64(word)/int(t.entryBits)
		}
	}
	return cols
}

func (t *packedTableau) clearPanel() {
	for _, g := range t.groups {
		g.places, g.vectors = g.places[:0], g.vectors[:0]
	}
	t.finished = 0
}

func (t *packedTableau) addPivot(i, from, to int, scale gf.Code) bool {
	row, first, end := t.rows[i], from/t.perWord, t.words(to)
	t.scale(row[first:end], row[first:end], scale)
	for digit := range t.field.Degree() {
		g := t.groups[t.finished]
		if len(g.places) == 0 || first < g.from {
			g.from = first
		}
		g.to = end
		if g.include(t.packing, row, from, digit); len(g.places) == t.grease {
			t.finishGroup()
		}
	}
	if t.finished < tablesPerPanel {
		return false
	}
	if len(t.groups[t.finished].places) > 0 {
		t.finishGroup()
	}
	return true
}

func (t *packedTableau) finishGroup() {
	g := t.groups[t.finished]
	parts := slices.Clone(g.vectors)
	for i, vector := range parts {
		parts[i] = vector[g.from:g.to]
	}
	count := t.tabulate(&g.table, parts)
	// A combination clears the rows whose digits are the negatives of its own.
	for index := range count {
		combination, key := g.table.row(index), uint64(0)
		for _, place := range slices.Backward(g.places) {
			key = key*t.p + t.complement(combination[int(place/64)-g.from], place)
		}
		g.cancels[key] = uint8(index)
	}
	if t.finished++; t.finished == len(t.groups) {
		t.groups = append(t.groups, new(pivotGroup))
	}
}

// complement returns minus the digit of word at the given place.
func (t *packedTableau) complement(word uint64, place uint) uint64 {
	negative := t.p - word>>(place%64)&(1<<t.digitBits-1)
	return min(negative, negative-t.p)
}

func (t *packedTableau) sift(i int) {
	row := t.rows[i]
	for _, g := range t.groups[:t.finished] {
		if key := g.key(t.packing, row); key != 0 {
			t.add(row[g.from:], row[g.from:], g.table.row(int(g.cancels[key])))
		}
	}
	open := t.groups[t.finished]
	for k, place := range open.places {
		for range t.complement(row[place/64], place) {
			t.add(row[open.from:], row[open.from:], open.vectors[k][open.from:open.to])
		}
	}
}
