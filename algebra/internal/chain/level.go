package chain

import (
	"context"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/perm"
)

const (
	// A transversal is stored element by element up to this many entries.
	explicitEntries = 1 << 15
	// A Schreier tree gets extra labels until it is this shallow or has this many.
	shallowDepth = 3
	maxLabels    = 40
)

// A Level is a group with the orbit of one point and a transversal: for each p
// in the orbit, an element u_p that takes Point to p. The transversal is a
// Schreier tree, which has depth one when it is small enough to store whole.
type Level struct {
	Point int32
	Gens  []perm.Perm // generate the group of this level
	Orbit []int32     // starts with Point

	rank              int     // index of Point in the chain's list of candidates
	position          []int32 // index in Orbit by point, or -1
	edge              []int32 // label of the edge into each point of the orbit
	forward, backward []perm.Perm
	isTree            bool
	room              []int32 // for the next elements of an explicit transversal

	// The Schreier generators of this many points and Gens are known to sift.
	checkedPoints, checkedGens int
}

func newLevel(degree int, point int32, rank int) *Level {
	const usualOrbit = 4
	points, labels := make([]int32, degree+usualOrbit), make([]perm.Perm, 2*usualOrbit)
	position := points[:degree:degree]
	for i := range position {
		position[i] = -1
	}
	position[point] = 0
	return &Level{
		Point: point, rank: rank, position: position, edge: position,
		Orbit:   append(points[degree:degree], point),
		forward: labels[:1:usualOrbit], backward: labels[usualOrbit : usualOrbit+1],
	}
}

// Position returns the index of p in Orbit, or -1.
func (l *Level) Position(p int32) int { return int(l.position[p]) }

// Strip replaces each of points by its image under the inverse of u_p.
func (l *Level) Strip(p int32, points []int32) {
	for p != l.Point {
		step := l.backward[l.edge[p]]
		Map(points, step)
		p = step[p]
	}
}

// Apply replaces each of points by its image under u_p.
func (l *Level) Apply(p int32, points []int32) {
	if p == l.Point {
		return
	}
	label := l.edge[p]
	if l.isTree {
		l.Apply(l.backward[label][p], points)
	}
	Map(points, l.forward[label])
}

// AppendInverse appends permutations whose product, in order, is the inverse of u_p.
func (l *Level) AppendInverse(word []perm.Perm, p int32) []perm.Perm {
	for p != l.Point {
		step := l.backward[l.edge[p]]
		word, p = append(word, step), step[p]
	}
	return word
}

// AppendReversed appends permutations whose product, last first, is u_p.
func (l *Level) AppendReversed(word []perm.Perm, p int32) []perm.Perm {
	for p != l.Point {
		label := l.edge[p]
		word, p = append(word, l.forward[label]), l.backward[label][p]
	}
	return word
}

// Transversal returns u_p.
func (l *Level) Transversal(p int32) perm.Perm {
	u := perm.Identity(len(l.position))
	l.Apply(p, u)
	return u
}

// Map replaces each of points by its image under g.
func Map(points []int32, g perm.Perm) {
	for i, p := range points {
		points[i] = g[p]
	}
}

// add makes g a generator of the level and extends the orbit.
func (l *Level) add(ctx context.Context, g perm.Perm) error {
	old := len(l.Gens)
	if old == cap(l.Gens) {
		l.Gens = slices.Grow(l.Gens, max(6, old))
	}
	l.Gens = append(l.Gens, g)
	if l.isClosedUnder(g) {
		return nil
	}
	if l.isTree {
		return l.plant(ctx)
	}
	degree, known := len(l.position), len(l.Orbit)
	for i := 0; i < len(l.Orbit); i++ {
		fresh := l.Gens
		if i < known {
			fresh = fresh[old:]
		}
		for _, g := range fresh {
			image := g[l.Orbit[i]]
			if l.position[image] >= 0 {
				continue
			}
			if len(l.Orbit) > 2 && len(l.Orbit)*degree > explicitEntries {
				l.isTree, l.edge, l.forward, l.backward = true, make([]int32, degree), nil, nil
				return l.plant(ctx)
			}
			l.store(image, l.forward[i], g)
		}
	}
	return nil
}

// store adds p to the orbit with u_p = u g, where nil stands for the identity.
func (l *Level) store(p int32, u, g perm.Perm) {
	degree := len(g)
	if len(l.room) == 0 {
		l.room = make([]int32, 2*degree*min(len(l.Orbit), 1+1024/degree))
	}
	forward, backward := l.room[:degree:degree], l.room[degree:2*degree:2*degree]
	l.room = l.room[2*degree:]
	if u == nil {
		copy(forward, g)
	}
	for i, image := range u {
		forward[i] = g[image]
	}
	for i, image := range forward {
		backward[image] = int32(i)
	}
	l.position[p] = int32(len(l.Orbit))
	l.Orbit = append(l.Orbit, p)
	l.forward, l.backward = append(l.forward, forward), append(l.backward, backward)
}

func (l *Level) isClosedUnder(g perm.Perm) bool {
	for _, p := range l.Orbit {
		if l.position[g[p]] < 0 {
			return false
		}
	}
	return true
}

// plant rebuilds the Schreier tree. A tree that would be deeper than it has
// labels gets the element of its deepest point as a new label, which doubles the
// cube of the labels (Babai, Cooperman, Finkelstein and Seress, 1991).
func (l *Level) plant(ctx context.Context) error {
	l.checkedPoints, l.checkedGens = 0, 0
	for grown := true; grown; {
		for !l.search(max(8, len(l.forward)), len(l.position)) {
			if err := ctx.Err(); err != nil {
				return err
			}
			l.addLabel(l.Transversal(l.Orbit[len(l.Orbit)-1]))
		}
		grown = false
		for _, g := range l.Gens {
			if !l.isClosedUnder(g) {
				l.addLabel(g)
				grown = true
				break
			}
		}
	}
	return ctx.Err()
}

// flatten trades a few more labels for a shallower tree.
func (l *Level) flatten(ctx context.Context) error {
	for l.isTree && len(l.forward) < maxLabels && l.depth() > shallowDepth {
		if err := ctx.Err(); err != nil {
			return err
		}
		l.checkedPoints, l.checkedGens = 0, 0
		size := len(l.Orbit)
		first, second := l.Transversal(l.Orbit[size-1]), l.Transversal(l.Orbit[size*2/3])
		l.addLabel(first)
		l.addLabel(second.Mul(first).Mul(l.Gens[len(l.forward)/4%len(l.Gens)]))
		l.search(size, size)
	}
	return nil
}

func (l *Level) depth() int {
	var word [16]perm.Perm
	return len(l.AppendInverse(word[:0], l.Orbit[len(l.Orbit)-1]))
}

func (l *Level) addLabel(g perm.Perm) {
	inverse := g.Inverse()
	l.forward, l.backward = append(l.forward, g, inverse), append(l.backward, inverse, g)
}

// search grows the tree breadth first until it has size points or is closed
// under the labels, and reports whether that took at most the given depth.
func (l *Level) search(depth, size int) bool {
	for _, p := range l.Orbit[1:] {
		l.position[p] = -1
	}
	orbit, position := l.Orbit[:1], l.position
	for start := 0; start < len(orbit) && len(orbit) < size; depth-- {
		if depth < 0 {
			l.Orbit = orbit
			return false
		}
		frontier := orbit[start:]
		start = len(orbit)
		for label, g := range l.forward {
			for _, p := range frontier {
				if image := g[p]; position[image] < 0 {
					position[image], l.edge[image] = int32(len(orbit)), int32(label)
					orbit = append(orbit, image)
				}
			}
			if len(orbit) == size {
				break
			}
		}
	}
	l.Orbit = orbit
	return true
}

func (l *Level) clone() *Level {
	c := *l
	c.Gens, c.forward, c.backward = slices.Clip(l.Gens), slices.Clip(l.forward), slices.Clip(l.backward)
	c.Orbit, c.position, c.room = slices.Clone(l.Orbit), slices.Clone(l.position), nil
	if c.edge = c.position; l.isTree {
		c.edge = slices.Clone(l.edge)
	}
	return &c
}
