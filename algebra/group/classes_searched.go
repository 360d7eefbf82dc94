package group

// The classes of a large group are collected until the class equation
// sum 1/|C(x)| = 1 closes. Candidates are powers of the representatives and random
// elements of their centralizers: a step from x to a random element of C(x) has
// the uniform distribution on classes as its fixed point (Jerrum, 1993), so that
// small classes turn up as often as large ones.

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"slices"
	"sync"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/internal/backtrack"
	"github.com/burnside-kernel/burnside/algebra/internal/chain"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

const (
	// Each residue modulo the order of an element is tabulated.
	maxElementOrder = 1 << 22
	// Search plans beyond about this many bytes are made again when they are needed.
	planBytes = 1 << 28
)

// A rationalClass is the family of one element and the classes of its powers.
type rationalClass struct {
	*family
	order int
	// byExponent[k] is the class of the k-th power for k prime to the order.
	byExponent []int32
	// For each proper divisor d of the order, the class of the d-th power.
	divisors sync.Map
}

// A searchedClass is the class of a power of the element of a family.
type searchedClass struct {
	*rationalClass
	power             perm.Perm
	exponent, inverse int
	cycles, colours   uint64 // hashes
}

type searchedClasses struct {
	degree  int
	painter *backtrack.Painter
	classes []searchedClass
	// The classes with each hash of the cycle type, and of the colours.
	byCycles, byColours map[uint64][]int32
	canvases            sync.Pool
}

type canvas struct {
	seen                  []bool
	colours, other, spare []uint64
}

// A classSearch is the state of the collection.
type classSearch struct {
	*searchedClasses
	group     *Group
	order     *big.Int
	missing   *big.Int // the number of elements in no class so far
	families  []*rationalClass
	mixers    []*chain.Mixer
	plansLeft int
	task      *work.Task
}

// searchClasses returns nil if there are more than patience rational classes.
func (g *Group) searchClasses(ctx context.Context, patience int) (*searchedClasses, error) {
	c, err := g.chain(ctx)
	if err != nil {
		return nil, err
	}
	painter, err := g.painter(ctx)
	if err != nil {
		return nil, err
	}
	s := &classSearch{
		searchedClasses: &searchedClasses{
			degree: g.degree, painter: painter, byCycles: map[uint64][]int32{}, byColours: map[uint64][]int32{},
		},
		group: g, order: c.Order(), missing: c.Order(),
		plansLeft: planBytes / (len(c.Levels) * (800 + 80*g.degree)),
		task:      work.Start(ctx, "conjugacy classes", 0),
	}
	defer s.task.Finish()
	if err := s.add(ctx, perm.Identity(g.degree)); err != nil {
		return nil, err
	}
	// An element with the invariants of a known class is passed over untested until that stops paying.
	rng, thorough, idle, next := chain.NewRand(), false, 0, 0
	for turn := 0; s.missing.Sign() > 0; turn++ {
		if len(s.families) > patience {
			return nil, nil
		}
		var candidate perm.Perm
		switch next = (next + min(turn%4, 1)) % len(s.mixers); {
		case turn%16 == 8:
			// Unipotent elements may commute with little else, but are commutators in a point stabilizer.
			stabilizer := c.From(turn / 16 % len(c.Levels))
			candidate = stabilizer.Random(rng).Commutator(stabilizer.Random(rng))
		case turn%4 == 0 || s.mixers[next] == nil:
			candidate = c.Random(rng)
		default:
			candidate = s.mixers[next].Next()
		}
		known := len(s.classes)
		if err := s.consider(ctx, candidate, thorough); err != nil {
			return nil, err
		}
		if idle++; len(s.classes) > known {
			idle = 0
		}
		thorough = thorough || idle > 20+4*len(s.families)
	}
	s.sort()
	return s.searchedClasses, nil
}

// consider adds the class of p if it is new, and then those of its powers.
func (s *classSearch) consider(ctx context.Context, p perm.Perm, thorough bool) error {
	if err := ctx.Err(); err != nil || s.missing.Sign() == 0 {
		return err
	}
	v := s.canvas()
	candidates := s.byColours[s.painter.Paint(p, v.colours, v.spare)]
	if len(candidates) > 0 && !thorough {
		s.canvases.Put(v)
		return nil
	}
	class, err := s.firstHolding(ctx, candidates, p, v)
	s.canvases.Put(v)
	if class >= 0 || err != nil {
		return err
	}
	p = slices.Clone(p)
	if err := s.add(ctx, p); err != nil {
		return err
	}
	for _, prime := range arith.PrimeDivisors(s.families[len(s.families)-1].order) {
		if err := s.consider(ctx, p.Pow(prime), thorough); err != nil {
			return err
		}
	}
	return nil
}

// add records the rational class of p, which must be new.
func (s *classSearch) add(ctx context.Context, p perm.Perm) error {
	order := p.Order()
	if order.Cmp(big.NewInt(maxElementOrder)) > 0 {
		return fmt.Errorf("the group has an element of order %v, and classes are found only up to order %d", order, maxElementOrder)
	}
	f, err := s.group.newFamily(ctx, p, true)
	if err != nil {
		return err
	}
	r := &rationalClass{family: f, order: int(order.Int64())}
	cells, err := s.galoisOrbits(ctx, r)
	if err != nil {
		return err
	}
	v, size := s.canvas(), new(big.Int).Quo(s.order, f.centralizerOrder)
	defer s.canvases.Put(v)
	r.byExponent = make([]int32, r.order)
	for k := range r.order {
		if root := int(cells.Find(int32(k))); root != k || arith.GCD(k, r.order) > 1 {
			r.byExponent[k] = r.byExponent[root]
			continue
		}
		if err := s.reserve(ctx, len(f.gens)); err != nil {
			return err
		}
		class := searchedClass{rationalClass: r, power: p, exponent: k}
		if k > 1 {
			class.power, class.inverse = p.Pow(k), arith.InverseMod(k, r.order)
		}
		class.cycles, class.colours = s.painter.CycleHash(class.power, v.seen), s.painter.Paint(class.power, v.colours, v.spare)
		r.byExponent[k] = int32(len(s.classes))
		s.byColours[class.colours] = append(s.byColours[class.colours], int32(len(s.classes)))
		s.classes = append(s.classes, class)
		s.missing.Sub(s.missing, size)
		s.task.Add(1)
	}
	if s.plansLeft--; s.plansLeft < 0 {
		f.plan = nil
	}
	var mixer *chain.Mixer
	if !f.central {
		mixer = chain.NewMixer(s.degree, f.gens)
	}
	s.families, s.mixers = append(s.families, r), append(s.mixers, mixer)
	return nil
}

// reserve asks now and then for the memory of the next few classes.
func (s *classSearch) reserve(ctx context.Context, gens int) error {
	batch := 1 + (1<<20)/s.degree
	if len(s.classes)%batch == batch-1 {
		return work.Reserve(ctx, "the conjugacy classes", float64(batch*(4*s.degree+24)*(2*gens+8)))
	}
	return ctx.Err()
}

// galoisOrbits joins the exponents prime to the order that give conjugate powers.
func (s *classSearch) galoisOrbits(ctx context.Context, r *rationalClass) (chain.Partition, error) {
	cells := chain.NewPartition(r.order)
	v := s.canvas()
	defer s.canvases.Put(v)
	for k := 2; k < r.order; k++ {
		if int(cells.Find(int32(k))) != k || arith.GCD(k, r.order) > 1 {
			continue
		}
		power := r.element.Pow(k)
		if s.painter.Paint(power, v.colours, v.spare) != r.hash {
			continue
		}
		conjugate, err := r.holds(ctx, power, v.colours)
		if err != nil {
			return nil, err
		}
		for j := 1; conjugate && j < r.order; j++ {
			cells.Join(int32(j), int32(j*k%r.order))
		}
	}
	return cells, ctx.Err()
}

// sort puts the classes in their final order, and indexes them.
func (s *classSearch) sort() {
	slices.SortStableFunc(s.classes, func(a, b searchedClass) int {
		return cmp.Or(cmp.Compare(a.order, b.order), b.centralizerOrder.Cmp(a.centralizerOrder))
	})
	clear(s.byColours)
	sorted := make([]int32, len(s.classes))
	for i, class := range s.classes {
		sorted[class.byExponent[class.exponent]] = int32(i)
		s.byCycles[class.cycles] = append(s.byCycles[class.cycles], int32(i))
		s.byColours[class.colours] = append(s.byColours[class.colours], int32(i))
	}
	for _, r := range s.families {
		chain.Map(r.byExponent, sorted)
	}
}

func (s *searchedClasses) canvas() *canvas {
	if v, ok := s.canvases.Get().(*canvas); ok {
		return v
	}
	n := s.degree
	return &canvas{make([]bool, n), make([]uint64, n), make([]uint64, n), make([]uint64, n)}
}

// firstHolding returns the first of the classes that holds p, whose colours are on v, or -1.
func (s *searchedClasses) firstHolding(ctx context.Context, classes []int32, p perm.Perm, v *canvas) (int, error) {
	for _, i := range classes {
		class, root, colours := &s.classes[i], p, v.colours
		if class.exponent > 1 {
			root, colours = p.Pow(class.inverse), v.other
			if s.painter.Paint(root, colours, v.spare) != class.hash {
				continue
			}
		}
		if ok, err := class.holds(ctx, root, colours); ok || err != nil {
			return int(i), err
		}
	}
	return -1, nil
}

func (s *searchedClasses) classOf(ctx context.Context, p perm.Perm) (int, error) {
	v := s.canvas()
	defer s.canvases.Put(v)
	candidates := s.byCycles[s.painter.CycleHash(p, v.seen)]
	if len(candidates) > 1 {
		candidates = s.byColours[s.painter.Paint(p, v.colours, v.spare)]
	}
	if len(candidates) == 0 {
		return 0, ErrNotMember
	}
	last := len(candidates) - 1
	class, err := s.firstHolding(ctx, candidates[:last], p, v)
	if class < 0 {
		class = int(candidates[last])
	}
	return class, err
}

func (s *searchedClasses) conjugator(ctx context.Context, i int, p perm.Perm) (perm.Perm, error) {
	class := &s.classes[i]
	if class.exponent > 1 {
		p = p.Pow(class.inverse)
	}
	x, _, err := class.transport(ctx, p)
	return x, err
}

// power identifies one element for each divisor of the order; the rest is arithmetic.
func (s *searchedClasses) power(ctx context.Context, i, k int) (int, error) {
	r := s.classes[i].rationalClass
	k = k * s.classes[i].exponent % r.order
	d := arith.GCD(k, r.order)
	if d == 1 {
		return int(r.byExponent[k]), nil
	}
	known, ok := r.divisors.Load(d)
	if !ok {
		class, err := s.classOf(ctx, r.element.Pow(d))
		if err != nil {
			return 0, err
		}
		known = class
		r.divisors.Store(d, class)
	}
	below := &s.classes[known.(int)]
	return int(below.byExponent[k/d*below.exponent%below.order]), nil
}

func (s *searchedClasses) count() int                      { return len(s.classes) }
func (s *searchedClasses) representative(i int) perm.Perm  { return s.classes[i].power }
func (s *searchedClasses) elementOrder(i int) int          { return s.classes[i].order }
func (s *searchedClasses) centralizerOrder(i int) *big.Int { return s.classes[i].centralizerOrder }
