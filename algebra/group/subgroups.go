package group

// All subgroups of a small group, up to conjugacy.
//
// A nontrivial subgroup K has a maximal subgroup H, and K = <H, z> for any z in K
// outside H; the same K arises from all of the double coset HzH. So adjoining one
// element of each double coset to one subgroup of each class found so far reaches
// every class, perfect ones included. The work is done in the multiplication table.

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

const maxTabulatedOrder = 10_000

// A SubgroupClass is a conjugacy class of subgroups.
type SubgroupClass struct {
	Representative *Group
	// Size is the number of conjugates.
	Size    int
	Maximal bool
}

// SubgroupClasses returns the conjugacy classes of subgroups by increasing order.
// It refuses a group with more than 10000 elements.
func (g *Group) SubgroupClasses(ctx context.Context) ([]SubgroupClass, error) {
	type key struct{}
	return Memo(ctx, g, key{}, func() ([]SubgroupClass, error) {
		table, err := g.tabulate(ctx)
		if err != nil {
			return nil, err
		}
		found, err := table.subgroupClasses(ctx)
		if err != nil {
			return nil, err
		}
		slices.SortStableFunc(found, func(a, b *tabulatedSubgroup) int { return cmp.Compare(len(a.elements), len(b.elements)) })
		classes := make([]SubgroupClass, len(found))
		for i, h := range found {
			var gens []perm.Perm
			for _, x := range h.gens {
				gens = append(gens, table.indexer.Element(int(x)))
			}
			subgroup, err := g.subgroupWithOrder(ctx, gens, big.NewInt(int64(len(h.elements))))
			if err = cmp.Or(err, ctx.Err()); err != nil {
				return nil, err
			}
			classes[i] = SubgroupClass{subgroup, h.conjugates, h.maximal}
		}
		return classes, nil
	})
}

// A cayleyTable multiplies elements by their numbers; 0 is the identity.
type cayleyTable struct {
	indexer     *Indexer
	times       [][]uint16 // times[y][x] is x y
	conjugation [][]uint16 // by each generator
}

func (g *Group) tabulate(ctx context.Context) (*cayleyTable, error) {
	order, err := g.Order(ctx)
	if err != nil {
		return nil, err
	}
	if order.Cmp(big.NewInt(maxTabulatedOrder)) > 0 {
		return nil, fmt.Errorf("all subgroups are found only in a group of order up to the limit of %d", maxTabulatedOrder)
	}
	n := int(order.Int64())
	if err := work.Reserve(ctx, "the multiplication table", 2*float64(n*n)); err != nil {
		return nil, err
	}
	indexer, err := g.Indexer(ctx)
	if err != nil {
		return nil, err
	}
	table := &cayleyTable{indexer: indexer, times: make([][]uint16, n)}
	var steps [][]uint16
	for _, s := range g.gens {
		step, conjugation := make([]uint16, n), make([]uint16, n)
		for i := range n {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			x := indexer.Element(i)
			step[i], conjugation[i] = uint16(indexer.Index(x.Mul(s))), uint16(indexer.Index(x.Conjugate(s)))
		}
		steps, table.conjugation = append(steps, step), append(table.conjugation, conjugation)
	}
	table.times[0] = make([]uint16, n)
	for i := range n {
		table.times[0][i] = uint16(i)
	}
	for queue := []uint16{0}; len(queue) > 0 && ctx.Err() == nil; queue = queue[1:] {
		for _, step := range steps {
			if y := step[queue[0]]; table.times[y] == nil {
				table.times[y], queue = imagesUnder(step, table.times[queue[0]]), append(queue, y)
			}
		}
	}
	return table, ctx.Err()
}

func imagesUnder(mapping, elements []uint16) []uint16 {
	images := make([]uint16, len(elements))
	for i, x := range elements {
		images[i] = mapping[x]
	}
	return images
}

type tabulatedSubgroup struct {
	gens, elements []uint16
	conjugates     int
	maximal        bool
}

// An elementMask has a bit for each element.
type elementMask []byte

func (m elementMask) has(x uint16) bool { return m[x/8]>>(x%8)&1 != 0 }

func (m elementMask) add(elements ...uint16) elementMask {
	for _, x := range elements {
		m[x/8] |= 1 << (x % 8)
	}
	return m
}

func (t *cayleyTable) mask(elements []uint16) elementMask {
	return make(elementMask, len(t.times)/8+1).add(elements...)
}

// addCosets marks the right cosets of h that products with gens reach from h z, and returns their elements.
func (t *cayleyTable) addCosets(marked elementMask, h []uint16, z uint16, gens []uint16) []uint16 {
	elements := imagesUnder(t.times[z], h)
	marked.add(elements...)
	for i := 0; i < len(elements); i += len(h) {
		for _, s := range gens {
			if y := t.times[s][elements[i]]; !marked.has(y) {
				for _, x := range h {
					elements = append(elements, t.times[y][x])
				}
				marked.add(elements[len(elements)-len(h):]...)
			}
		}
	}
	return elements
}

func (t *cayleyTable) subgroupClasses(ctx context.Context) ([]*tabulatedSubgroup, error) {
	task := work.Start(ctx, "classes of subgroups", 0)
	defer task.Finish()
	n := len(t.times)
	found := []*tabulatedSubgroup{{elements: []uint16{0}, conjugates: 1}}
	seen := map[string]bool{}
	for i := 0; i < len(found); i++ {
		h := found[i]
		h.maximal = len(h.elements) < n
		tried := t.mask(h.elements)
		for z := range uint16(n) {
			if tried.has(z) {
				continue
			}
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			t.addCosets(tried, h.elements, z, h.gens)
			k := &tabulatedSubgroup{gens: append(slices.Clone(h.gens), z)}
			members := t.mask(nil)
			k.elements = t.addCosets(members, h.elements, 0, k.gens)
			h.maximal = h.maximal && len(k.elements) == n
			if seen[string(members)] {
				continue
			}
			if err := work.Reserve(ctx, "the list of subgroups", float64(n/len(k.elements)*(n/8+100)+4*n)); err != nil {
				return nil, err
			}
			k.conjugates = t.addConjugates(seen, k.elements)
			found = append(found, k)
		}
		task.Add(1)
	}
	return found, nil
}

// addConjugates enters the masks of all conjugates of a subgroup, and counts them.
func (t *cayleyTable) addConjugates(seen map[string]bool, subgroup []uint16) int {
	seen[string(t.mask(subgroup))] = true
	orbit := [][]uint16{subgroup}
	for i := 0; i < len(orbit); i++ {
		for _, conjugation := range t.conjugation {
			conjugate := imagesUnder(conjugation, orbit[i])
			if mask := string(t.mask(conjugate)); !seen[mask] {
				seen[mask], orbit = true, append(orbit, conjugate)
			}
		}
	}
	return len(orbit)
}
