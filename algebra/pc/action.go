package pc

// A faithful permutation action, without collection. Let G_(i+1) act on the
// cosets of H by rho, and let phi be conjugation by g_i. If a permutation pi has
//
//	pi^-1 rho(x) pi = rho(phi(x))   and   pi^p_i = rho(g_i^p_i),
//
// then g_i -> pi extends the action to G_i on the same points. Otherwise it is
// induced, which multiplies the degree by p_i. Starting from H = G_(k+1) in G_k
// gives an action in which no element of depth k is trivial, so a few such
// actions together are faithful.

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

const (
	// Groups up to this order act regularly: one base point is worth more than a small degree.
	regularLimit = 256
	// MaxDegree is the most points on which a pc group is made to act.
	MaxDegree = 100000
	// An orbit longer than this is worth a search for a shorter one.
	longOrbit = 128
	// The search stops after about this many operations on points.
	searchEffort = 1 << 28
)

var errDegree = fmt.Errorf("no faithful action of the pc group on at most %d points was found", MaxDegree)

// Sequence returns the generators in a faithful permutation action.
func (p *Presentation) Sequence(ctx context.Context) (*Sequence, error) {
	if s := p.action.Load(); s != nil {
		return s, nil
	}
	find := p.cosetActions
	if order := p.Order(); order.IsInt64() && order.Int64() <= regularLimit {
		find = p.regularAction
	}
	generators, err := find(ctx)
	if err != nil {
		return nil, err
	}
	s, err := NewSequence(ctx, generators)
	if err != nil {
		return nil, err
	}
	if !slices.Equal(s.orders, p.orders) {
		return nil, ErrInconsistent
	}
	s.presentation.Store(p)
	p.action.CompareAndSwap(nil, s)
	return p.action.Load(), nil
}

// An action holds the images of the generators from some g_i on, and nil before.
type action struct {
	degree int
	images []perm.Perm
}

// onePoint returns the trivial action of G_i.
func (p *Presentation) onePoint(i int) action {
	a := action{1, make([]perm.Perm, p.Len())}
	for j := i; j < p.Len(); j++ {
		a.images[j] = perm.Perm{0}
	}
	return a
}

func (p *Presentation) regularAction(context.Context) ([]perm.Perm, error) {
	a := p.onePoint(p.Len())
	for i := p.Len() - 1; i >= 0; i-- {
		a = p.induce(a, i)
	}
	return a.images, nil
}

func (p *Presentation) cosetActions(ctx context.Context) ([]perm.Perm, error) {
	task := work.Start(ctx, "finding a permutation action", int64(p.Len()))
	defer task.Finish()
	union, below := make([]perm.Perm, p.Len()), new(chain)
	for k := p.Len() - 1; k >= 0; k-- {
		if below.degree == 0 || len(below.extend(union[k])) == 0 {
			orbit, err := p.shortOrbit(ctx, k, MaxDegree-below.degree)
			if err != nil {
				return nil, err
			}
			for j, image := range orbit.images {
				union[j] = appendShifted(union[j], image, below.degree)
			}
			below = &chain{degree: below.degree + orbit.degree}
			for _, x := range slices.Backward(union[k:]) {
				if err := ctx.Err(); err != nil {
					return nil, err
				}
				below.extend(x)
			}
		}
		task.Add(1)
	}
	return union, nil
}

func appendShifted(x, block perm.Perm, offset int) perm.Perm {
	for _, point := range block {
		x = append(x, point+int32(offset))
	}
	return x
}

// shortOrbit returns a transitive action in which no element of depth k is
// trivial. It varies the choice among the extensions, one level at a time.
func (p *Presentation) shortOrbit(ctx context.Context, k, limit int) (action, error) {
	search := orbitSearch{Presentation: p, depth: k, choices: make([]int, k), limit: limit}
	best, err := search.climb(ctx)
	for improved := true; improved; {
		improved = false
		for i := k - 1; i >= 0; i-- {
			if err != nil && !errors.Is(err, errDegree) {
				return action{}, err
			}
			if err == nil && best.degree <= longOrbit || search.effort > searchEffort {
				return best, err
			}
			if err == nil {
				search.limit = best.degree - 1
			}
			search.choices[i]++
			if other, otherErr := search.climb(ctx); errors.Is(otherErr, errDegree) {
				search.choices[i]--
			} else {
				best, err, improved = other, otherErr, true
			}
		}
	}
	return best, err
}

type orbitSearch struct {
	*Presentation
	depth   int
	choices []int // how many extensions to pass over at each level
	limit   int   // on the degree
	effort  int
}

// climb carries the action on the cosets of G_(depth+1) in G_depth up to the whole group.
func (s *orbitSearch) climb(ctx context.Context) (action, error) {
	a := s.onePoint(s.depth + 1)
	for i := s.depth; i >= 0; i-- {
		if err := ctx.Err(); err != nil {
			return action{}, err
		}
		s.effort += 8 * (a.degree + 16) * (s.Len() - i)
		if i < s.depth {
			if a.images[i] = s.extension(a, i); a.images[i] != nil {
				continue
			}
		}
		if a.degree*s.orders[i] > s.limit {
			return action{}, errDegree
		}
		a = s.induce(a, i)
	}
	return a, nil
}

// extension returns an image for g_i that extends a, or nil if it finds none soon.
func (s *orbitSearch) extension(a action, i int) perm.Perm {
	twisted, power := s.twist(a, i), a.evaluate(s.levels[i].power)
	var found perm.Perm
	pi, queue := slices.Repeat(perm.Perm{-1}, a.degree), make([]int32, 0, a.degree)
	patience, wanted := 1<<20+16*a.degree*s.Len(), s.choices[i]+1
	for start := 0; start < a.degree && patience > 0 && wanted > 0; start++ {
		queue = append(queue[:0], 0)
		pi[0] = int32(start)
		if intertwine(pi, &queue, a.images[i+1:], twisted.images[i+1:]) && pi.Pow(s.orders[i]).Equal(power) {
			found = slices.Clone(pi)
			wanted--
		}
		for _, point := range queue {
			pi[point] = -1
		}
		patience -= len(queue) * (s.Len() - i)
		s.effort += len(queue) * (s.Len() - i)
	}
	return found
}

// intertwine completes pi from the queued point so that from[j] pi = pi to[j], if it can.
func intertwine(pi perm.Perm, queue *[]int32, from, to []perm.Perm) bool {
	for next := 0; next < len(*queue); next++ {
		point := (*queue)[next]
		for j := range from {
			source, target := from[j][point], to[j][pi[point]]
			if pi[source] < 0 {
				pi[source] = target
				*queue = append(*queue, source)
			} else if pi[source] != target {
				return false
			}
		}
	}
	return true
}

// evaluate returns the image of a word.
func (a action) evaluate(x Element) perm.Perm {
	result := perm.Identity(a.degree)
	for j, e := range x {
		image := a.images[j]
		if e > 8 {
			image, e = image.Pow(e), 1
		}
		for range e {
			for point, to := range result {
				result[point] = image[to]
			}
		}
	}
	return result
}

// twist returns the action x -> a(g_i^-1 x g_i) of G_(i+1).
func (p *Presentation) twist(a action, i int) action {
	twisted := action{a.degree, slices.Clone(a.images)}
	for j, conjugate := range p.levels[i].conjugates {
		if conjugate != nil {
			twisted.images[j] = a.evaluate(conjugate)
		}
	}
	return twisted
}

// induce returns the action of G_i on the cosets H t g_i^-b, for 0 <= b < p_i,
// where the H t are the points of a. On the b-th block x acts as x^(g_i^b) does in a.
func (p *Presentation) induce(a action, i int) action {
	prime, size := p.orders[i], a.degree
	induced := action{size * prime, make([]perm.Perm, p.Len())}
	storage := make(perm.Perm, (p.Len()-i)*induced.degree)
	for j := i; j < p.Len(); j++ {
		induced.images[j], storage = storage[:0:induced.degree], storage[induced.degree:]
	}
	induced.images[i] = appendShifted(induced.images[i], a.evaluate(p.levels[i].power), (prime-1)*size)
	for point := range int32((prime - 1) * size) {
		induced.images[i] = append(induced.images[i], point)
	}
	for b := range prime {
		if b > 0 {
			a = p.twist(a, i)
		}
		for j := i + 1; j < p.Len(); j++ {
			induced.images[j] = appendShifted(induced.images[j], a.images[j], b*size)
		}
	}
	return induced
}
