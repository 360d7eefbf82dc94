// The characters of monomial representations: the words of the class representatives
// form a trie, and each row of the identity matrix is followed through it.

package irreducible

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/monomial"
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
	characters := make([]function, s.count)
	ok, err := s.eachMonomialCharacter(ctx, s.count, func(i int, chi function) { characters[i] = slices.Clone(chi) })
	if !ok {
		return nil, err
	}
	return characters, nil
}

// eachMonomialCharacter visits the irreducible characters, or a sample if there are more
// than limit, on all cores and in slices that it reuses. It returns false if the group
// is not supersolvable.
func (s *space) eachMonomialCharacter(ctx context.Context, limit int, visit func(i int, chi function)) (bool, error) {
	if s.exponent > maxMonomialExponent {
		return false, nil
	}
	chief, err := supersolvableSeries(ctx, s)
	if chief == nil {
		return false, err
	}
	task := work.Start(ctx, "characters of monomial representations", int64(min(s.count, limit)))
	defer task.Finish()
	e := monomial.Roots(s.exponent)
	reps, err := monomialReps(ctx, chief, e)
	if err != nil {
		return false, err
	}
	if len(reps) != s.count {
		return false, inconsistency("there are not as many monomial representations as classes")
	}
	if len(reps) > limit {
		rand.New(rand.NewPCG(1, uint64(limit))).Shuffle(len(reps), func(i, j int) { reps[i], reps[j] = reps[j], reps[i] })
		reps = reps[:limit]
	}
	words := make([]word, len(s.families))
	for i, family := range s.families {
		if err := ctx.Err(); err != nil {
			return false, err
		}
		words[i] = chief.word(s.representatives[family.members[0]])
	}
	trie, powers := newWordTrie(words), s.rootPowers(int(e))
	scratch, characters := make([][]monomial.Entry, work.Workers()), make([]function, work.Workers())
	matrices := make([][]monomial.Entry, work.Workers())
	err = forEach(ctx, len(reps), 4*len(trie.nodes), func(ctx context.Context, worker, i int) error {
		if scratch[worker] == nil {
			scratch[worker], characters[worker] = make([]monomial.Entry, len(trie.nodes)), make(function, s.count)
		}
		rows, chi := scratch[worker], characters[worker]
		clear(chi)
		matrices[worker] = e.AppendGenerators(matrices[worker][:0], reps[i].Rep)
		for row := range reps[i].Degree {
			if err := ctx.Err(); err != nil {
				return err
			}
			trie.follow(rows, e, matrices[worker], reps[i].Degree, row)
			for f, end := range trie.ends {
				if rows[end].Column == row {
					s.addRoot(chi, &s.families[f], powers, int(rows[end].Exponent))
				}
			}
		}
		visit(i, chi)
		task.Add(1)
		return nil
	})
	return err == nil, err
}

// follow fills rows with one row of the matrix of each node.
func (t wordTrie) follow(rows []monomial.Entry, e monomial.Roots, matrices []monomial.Entry, degree, row int32) {
	rows[0] = monomial.Entry{Column: row}
	for n, node := range t.nodes[1:] {
		at := rows[node.parent]
		next := matrices[node.gen*degree+at.Column]
		rows[n+1] = monomial.Entry{Column: next.Column, Exponent: e.Add(at.Exponent, next.Exponent)}
	}
}

// addRoot adds a root of unity to the value on a family's first class, and its
// conjugates to the values on the others.
func (s *space) addRoot(f function, family *family, powers []uint64, exponent int) {
	f[family.members[0]] = s.Add(f[family.members[0]], powers[exponent])
	for _, class := range family.members[1:] {
		f[class] = s.Add(f[class], powers[exponent*s.exponentIn[class]%len(powers)])
	}
}
