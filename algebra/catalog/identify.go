package catalog

// Finding a group in the library. Elements are coloured by invariants that are
// refined along the multiplication table. The multiset of colours rules out
// nearly all candidates, and a search for an isomorphism, which may take a
// generator only to an element of its colour, decides among the rest.

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync/atomic"

	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// libraryFingerprints holds, for each order that has been asked for, those of its groups.
var libraryFingerprints [MaxSmallOrder + 1]atomic.Pointer[[]uint64]

// Identify returns the number of the group in the library that is isomorphic to g.
func Identify(ctx context.Context, g *group.Group) (int, error) {
	order, err := g.Order(ctx)
	if err != nil {
		return 0, err
	}
	if !order.IsInt64() || order.Int64() > MaxSmallOrder {
		return 0, fmt.Errorf("the library of small groups ends at order %d, and this group has order %v", MaxSmallOrder, order)
	}
	table, err := newCayleyTable(ctx, g)
	if err != nil {
		return 0, err
	}
	fingerprints, err := fingerprintsOfOrder(ctx, len(table.product))
	if err != nil {
		return 0, err
	}
	fingerprint := table.fingerprint()
	for i, candidate := range fingerprints {
		if candidate != fingerprint {
			continue
		}
		if !slices.Contains(fingerprints[i+1:], fingerprint) {
			return i + 1, nil // the library is complete, and no other candidate is left
		}
		other, err := libraryTable(ctx, len(table.product), i+1)
		if err != nil {
			return 0, err
		}
		if found, err := table.isIsomorphic(ctx, other); found || err != nil {
			return i + 1, err
		}
	}
	return 0, errors.New("internal error: the group is missing from the library")
}

func fingerprintsOfOrder(ctx context.Context, order int) ([]uint64, error) {
	if known := libraryFingerprints[order].Load(); known != nil {
		return *known, nil
	}
	fingerprints := make([]uint64, len(smallGroups()[order]))
	task := work.Start(ctx, "comparing with the small groups", int64(len(fingerprints)))
	defer task.Finish()
	err := work.For(ctx, len(fingerprints), func(ctx context.Context, _, i int) error {
		table, err := libraryTable(ctx, order, i+1)
		if err == nil {
			fingerprints[i] = table.fingerprint()
			task.Add(1)
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	libraryFingerprints[order].Store(&fingerprints)
	return fingerprints, nil
}

func libraryTable(ctx context.Context, order, number int) (*cayleyTable, error) {
	g, err := SmallGroup(ctx, order, number)
	if err != nil {
		return nil, err
	}
	return newCayleyTable(ctx, g)
}

// A cayleyTable is a group on the numbers below its order, with the identity 0.
type cayleyTable struct {
	product [][]uint8 // product[y][x] is x y
	colour  []uint64  // the same for elements that correspond under an isomorphism
}

func newCayleyTable(ctx context.Context, g *group.Group) (*cayleyTable, error) {
	indexer, err := g.Indexer(ctx)
	if err != nil {
		return nil, err
	}
	// Number the elements breadth first; steps[k][x] is x times generator k.
	n, generators := indexer.Len(), g.Generators()
	number := slices.Repeat([]int{-1}, n)
	number[indexer.IndexOfImages(slices.Clone(indexer.Base()))] = 0
	images, steps := [][]int32{indexer.Base()}, make([][]uint8, len(generators))
	var parents [][2]int
	for x := 0; x < len(images); x++ {
		for k, generator := range generators {
			next := slices.Clone(images[x])
			for i, point := range next {
				next[i] = generator[point]
			}
			index := indexer.IndexOfImages(slices.Clone(next))
			if number[index] < 0 {
				number[index], images, parents = len(images), append(images, next), append(parents, [2]int{x, k})
			}
			steps[k] = append(steps[k], uint8(number[index]))
		}
	}
	table := &cayleyTable{product: [][]uint8{make([]uint8, n)}}
	for x := range n {
		table.product[0][x] = uint8(x)
	}
	for _, parent := range parents {
		column := make([]uint8, n)
		for x, z := range table.product[parent[0]] {
			column[x] = steps[parent[1]][z]
		}
		table.product = append(table.product, column)
	}
	table.paint()
	return table, nil
}

func mix(a, b uint64) uint64 {
	h := (a ^ a>>32 + 0x632be59bd9b4e019*b + 1) * 0x9e3779b97f4a7c15
	return (h ^ h>>29) * 0xbf58476d1ce4e5b9
}

// paint starts from the orders of the elements. Each round adds, for each y, the
// colours of all x, x y and [x, y], and whether y is a square or a commutator of such.
func (t *cayleyTable) paint() {
	n := len(t.product)
	t.colour = make([]uint64, n)
	inverse := make([]uint8, n)
	for y, column := range t.product {
		for power := column[0]; power != 0; power = column[power] {
			t.colour[y]++
			inverse[y] = power
		}
	}
	for range 2 {
		next := make([]uint64, n)
		for y, column := range t.product {
			square := column[y]
			next[y] += mix(t.colour[y], t.colour[square])
			next[square] += mix(1, t.colour[y])
			for x, xy := range column {
				commutator := t.product[xy][inverse[t.product[x][y]]]
				h := mix(t.colour[x]+3*t.colour[xy], t.colour[commutator])
				if commutator == square {
					h++
				}
				next[y] += h * (h | 1)
				next[commutator] += h
			}
		}
		t.colour = next
	}
}

func (t *cayleyTable) fingerprint() (sum uint64) {
	for _, colour := range t.colour {
		sum += mix(colour, 2)
	}
	return sum
}

// generators returns few generators, each enlarging the subgroup so far as much as it can.
func (t *cayleyTable) generators() []uint8 {
	var generators []uint8
	for size := 1; size < len(t.product); {
		var best uint8
		for x := range t.product {
			tried := append(generators, uint8(x))
			if reached := t.extend(t, tried, tried); reached > size {
				best, size = uint8(x), reached
			}
		}
		generators = append(generators, best)
	}
	return generators
}

// extend returns the order of the subgroup that from generates, if taking from to
// to embeds it in the other group and keeps colours, and otherwise 0.
func (t *cayleyTable) extend(other *cayleyTable, from, to []uint8) int {
	var image, queue [MaxSmallOrder + 1]uint8
	var reached, used [MaxSmallOrder + 1]bool
	reached[0], used[0] = true, true
	size := 1
	for next := 0; next < size; next++ {
		for k := range from {
			x, y := t.product[from[k]][queue[next]], other.product[to[k]][image[queue[next]]]
			switch {
			case reached[x] && image[x] == y:
			case reached[x] || used[y] || t.colour[x] != other.colour[y]:
				return 0
			default:
				reached[x], used[y], image[x], queue[size] = true, true, y, x
				size++
			}
		}
	}
	return size
}

func (t *cayleyTable) isIsomorphic(ctx context.Context, other *cayleyTable) (bool, error) {
	from := t.generators()
	var search func(to []uint8) bool
	search = func(to []uint8) bool {
		if len(to) == len(from) {
			return true
		}
		for y, colour := range other.colour {
			if colour != t.colour[from[len(to)]] || ctx.Err() != nil {
				continue
			}
			if longer := append(to, uint8(y)); t.extend(other, from[:len(longer)], longer) > 0 && search(longer) {
				return true
			}
		}
		return false
	}
	return search(nil), ctx.Err()
}
