package block

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/perm"
)

// MaxDegree is the largest degree of a symmetric or alternating group whose classes have labels.
const MaxDegree = 300

// A cycleBasis labels the classes of a symmetric or alternating group. Throughout
// the package a cycle type leaves out the fixed points, and its size is Meyer's
// essential weight.
type cycleBasis struct {
	n           int
	points      []int32 // increasing
	alternating bool
}

// newCycleBasis returns nil for a group that is neither symmetric nor alternating.
func newCycleBasis(ctx context.Context, g *group.Group) (*cycleBasis, error) {
	s, err := g.Structure(ctx)
	if err != nil {
		return nil, err
	}
	var basis *cycleBasis
	moved := g.MovedPoints()
	switch named := s.Kind == group.SymmetricKind || s.Kind == group.AlternatingKind; {
	case len(moved) == 0 && s.Kind == group.SymmetricKind:
		basis = &cycleBasis{n: s.N, points: perm.Identity(s.N)}
	case len(moved) == 0:
		basis = &cycleBasis{n: 1, points: perm.Identity(1)}
	case named && s.N > MaxDegree:
		return nil, fmt.Errorf("the degree of the group is %d, and the limit is %d", s.N, MaxDegree)
	case named:
		basis = &cycleBasis{s.N, moved, s.Kind == group.AlternatingKind}
	case len(moved) <= 3:
		basis = &cycleBasis{len(moved), moved, len(moved) == 3 && g.IsAbelian()}
	}
	return basis, nil
}

// withFixedPoints returns a cycle type as a partition of n.
func withFixedPoints(cycles partition.Partition, n int) partition.Partition {
	weight := cycles.Size()
	padded := append(make(partition.Partition, 0, len(cycles)+n-weight), cycles...)
	for range n - weight {
		padded = append(padded, 1)
	}
	return padded
}

func withoutFixedPoints(cycles partition.Partition) partition.Partition {
	if i := slices.Index(cycles, 1); i >= 0 {
		return slices.Clone(cycles[:i])
	}
	return cycles
}

// label returns that of the first class of a cycle type.
func (b *cycleBasis) label(cycles partition.Partition) int {
	return 2 * withFixedPoints(cycles, b.n).Rank()
}

func (b *cycleBasis) cycleType(class int) partition.Partition {
	return withoutFixedPoints(partition.Unrank(b.n, class/2))
}

// splits reports whether a cycle type has two classes: its lengths, with those of fixed points, are odd and distinct.
func (b *cycleBasis) splits(cycles partition.Partition) bool {
	if !b.alternating || cycles.Size() < b.n-1 {
		return false
	}
	for i, length := range cycles {
		if length%2 == 0 || i > 0 && length == cycles[i-1] {
			return false
		}
	}
	return true
}

// appendTerms appends a multiple of the sum of all the permutations of a cycle type, whose first class has a label.
func (b *cycleBasis) appendTerms(terms []Term, cycles partition.Partition, term Term) []Term {
	terms = append(terms, term)
	if b.splits(cycles) {
		terms = append(terms, Term{term.Class + 1, term.Coefficient})
	}
	return terms
}

// representative has its cycles on consecutive points, the longest first. In
// the second half of a class the last two points are exchanged.
func (b *cycleBasis) representative(class int) perm.Perm {
	if class == 0 {
		return nil
	}
	points := slices.Clone(b.points)
	if class%2 == 1 {
		slices.Reverse(points[b.n-2:])
	}
	x := perm.Identity(int(b.points[b.n-1]) + 1)
	for _, length := range b.cycleType(class) {
		for i, point := range points[:length] {
			x[point] = points[(i+1)%length]
		}
		points = points[length:]
	}
	return x
}

func (b *cycleBasis) classOf(x perm.Perm) int {
	cycleType := x.CycleType()
	class := b.label(cycleType)
	if !b.splits(cycleType) {
		return class
	}
	cycles := x.Cycles()
	slices.SortFunc(cycles, func(a, b []int32) int { return len(b) - len(a) })
	conjugator := perm.Perm(slices.Concat(cycles...))
	for _, point := range b.points {
		if x.Image(int(point)) == int(point) {
			conjugator = append(conjugator, point)
		}
	}
	for i, point := range conjugator {
		position, _ := slices.BinarySearch(b.points, point)
		conjugator[i] = int32(position)
	}
	return class + (1-conjugator.Sign())/2
}

// Degree returns n if the group is S_n or A_n in its natural action, so that its classes have cycle types.
func (c *Centre) Degree() (n int, ok bool) {
	if c.cycles == nil {
		return 0, false
	}
	return c.cycles.n, true
}

// IsSymmetric reports whether the group is S_n in its natural action.
func (c *Centre) IsSymmetric() bool { return c.cycles != nil && !c.cycles.alternating }

// CycleType returns the lengths beyond 1 of the cycles of the class with a label.
// The half is +1 or -1 for the first or second class of a type that splits, and
// else 0. The centre must have a Degree.
func (c *Centre) CycleType(class int) (cycles partition.Partition, half int) {
	cycles = c.cycles.cycleType(class)
	if c.cycles.splits(cycles) {
		half = 1 - 2*(class%2)
	}
	return cycles, half
}

var errNotSymmetric = errors.New("the group must be a symmetric group in its natural action")

// Truncate returns the image of x under the homomorphism of Theorem 1 to the centre
// for S_m, which keeps the cycle types that fit. It is defined for m <= n congruent
// to n modulo p, on sums of classes of elements of order prime to p.
func (x Element) Truncate(ctx context.Context, target *Centre) (Element, error) {
	c := x.centre
	if !c.IsSymmetric() || !target.IsSymmetric() {
		return Element{}, errNotSymmetric
	}
	n, m := c.cycles.n, target.cycles.n
	if m > n || (n-m)%c.p != 0 {
		return Element{}, fmt.Errorf("the degree must be at most %d and congruent to it modulo %d, not %d", n, c.p, m)
	}
	var terms []Term
	for i, term := range x.terms {
		if i&pollMask == 0 && ctx.Err() != nil {
			return Element{}, ctx.Err()
		}
		cycles := c.cycles.cycleType(term.Class)
		if !regularTypes(c.p).has(cycles) {
			return Element{}, fmt.Errorf("the map is defined on classes of order prime to %d, and the cycle type %v is not one", c.p, cycles)
		}
		if cycles.Size() <= m {
			terms = append(terms, Term{target.cycles.label(cycles), term.Coefficient})
		}
	}
	return Element{target, terms}, nil
}
