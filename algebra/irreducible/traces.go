// The characters of monomial representations: the words of the class representatives
// form a trie, and each row of the identity matrix is followed through it.

package irreducible

import (
	"context"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/work"
)

// A wordTrie lists products, each an earlier one times a generator, from the identity.
type wordTrie struct {
	nodes []trieNode
	ends  []int32 // the node of each word
}

type trieNode struct{ parent, gen int32 }

func newWordTrie(words []word) wordTrie {
	order := make([]int, len(words))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(i, j int) int { return slices.Compare(words[i], words[j]) })
	trie := wordTrie{nodes: make([]trieNode, 1), ends: make([]int32, len(words))}
	path := []int32{0}
	var previous word
	for _, i := range order {
		shared := 0
		for shared < len(previous) && previous[shared] == words[i][shared] {
			shared++
		}
		path, previous = path[:shared+1], words[i]
		for _, gen := range previous[shared:] {
			trie.nodes = append(trie.nodes, trieNode{path[len(path)-1], gen})
			path = append(path, int32(len(trie.nodes)-1))
		}
		trie.ends[i] = path[len(path)-1]
	}
	return trie
}

// monomialCharacters returns the irreducible characters of a supersolvable group,
// and nil for any other.
func monomialCharacters(ctx context.Context, s *space) ([]function, error) {
	if s.exponent > maxMonomialExponent {
		return nil, nil
	}
	chief, err := supersolvableSeries(ctx, s)
	if chief == nil {
		return nil, err
	}
	e := roots(s.exponent)
	reps, err := monomialReps(ctx, chief, e)
	if err != nil {
		return nil, err
	}
	words := make([]word, len(s.families))
	for i, family := range s.families {
		words[i] = chief.word(s.representatives[family.members[0]])
	}
	trie := newWordTrie(words)
	powers := s.rootPowers(int(e))
	characters := s.functions(len(reps))
	scratch := make([][]entry, work.Workers())
	err = forEach(ctx, len(reps), 4*len(trie.nodes), func(ctx context.Context, worker, i int) error {
		if scratch[worker] == nil {
			scratch[worker] = make([]entry, len(trie.nodes))
		}
		rep, rows := &reps[i], scratch[worker]
		for row := range rep.degree {
			if row%64 == 63 && ctx.Err() != nil {
				return ctx.Err()
			}
			rows[0] = entry{column: row}
			for n, node := range trie.nodes[1:] {
				rows[n+1] = e.times(rows[node.parent], rep.matrices[node.gen*rep.degree:])
			}
			for f, end := range trie.ends {
				if rows[end].column == row {
					s.addRoot(characters[i], &s.families[f], powers, int(rows[end].exponent))
				}
			}
		}
		return nil
	})
	return characters, err
}

// addRoot adds a root of unity to the value on a family's first class, and its
// conjugates to the values on the others.
func (s *space) addRoot(f function, family *family, powers []uint64, exponent int) {
	f[family.members[0]] = s.Add(f[family.members[0]], powers[exponent])
	for _, class := range family.members[1:] {
		f[class] = s.Add(f[class], powers[exponent*s.exponentIn[class]%len(powers)])
	}
}
