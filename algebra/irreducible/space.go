package irreducible

import (
	"cmp"
	"context"
	"errors"
	"math"
	"math/big"
	"slices"
	"sync"

	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/internal/modp"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// residues are the cyclotomic integers of one conductor modulo a prime ideal of degree 1.
type residues struct {
	modp.Field
	conductor int64
	root      uint64 // the residue of E(conductor)
}

// Small exponents recur, and finding their prime would take as long as a small table.
var smallResidues [1024]struct {
	once sync.Once
	residues
}

// newResidues chooses a prime above twice maxNorm.
func newResidues(conductor int64) (residues, error) {
	find := func() residues {
		p := modp.PreviousPrime(math.MaxInt64, uint64(conductor))
		if p <= 2*maxNorm {
			return residues{}
		}
		field := modp.New(p)
		return residues{field, conductor, field.RootOfUnity(uint64(conductor))}
	}
	if conductor < int64(len(smallResidues)) {
		cached := &smallResidues[conductor]
		cached.once.Do(func() { cached.residues = find() })
		return cached.residues, nil
	}
	if r := find(); r.P != 0 {
		return r, nil
	}
	return residues{}, errExponent
}

var errExponent = errors.New("the exponent of the group is too large for its character table")

// rootPowers returns the residues of the powers of E(n), for a divisor n of the conductor.
func (r residues) rootPowers(n int) []uint64 {
	return r.Powers(r.Pow(r.root, uint64(r.conductor)/uint64(n)), n)
}

// A space is the class functions of a group modulo a prime.
type space struct {
	residues
	group           *group.Group
	classes         *group.Classes
	count           int
	size            float64 // the order of the group
	exponent        int64
	representatives []perm.Perm
	sizes           []float64
	centralizers    function // their orders
	densities       function // the inverses of those
	inverses        []int32
	families        []family // by increasing element order
	familyIndex     []int32
	exponentIn      []int // a power of its family's first class that gives each class
}

// A family is a rational class: the classes of the generators of a cyclic subgroup.
type family struct {
	order   int
	powers  []int32 // the class of each power of the first member's representative
	members []int32
}

func (s *space) familyOf(class int32) *family { return &s.families[s.familyIndex[class]] }

// power returns the class of the k-th powers of a class, for k >= 0.
func (s *space) power(class int32, k int) int32 {
	f := s.familyOf(class)
	return f.powers[k%f.order*s.exponentIn[class]%f.order]
}

// powerMap returns the class of the k-th powers of each class, for k >= 0.
func (s *space) powerMap(k int64) []int32 {
	images := make([]int32, s.count)
	for class := range int32(s.count) {
		images[class] = s.power(class, int(k%int64(s.familyOf(class).order)))
	}
	return images
}

// newSpace returns the class functions of g. For a subgroup or quotient, parent is
// the space whose residues it must share; otherwise it is nil.
func newSpace(ctx context.Context, g *group.Group, parent *space) (*space, error) {
	classes, err := g.Classes(ctx)
	if err != nil {
		return nil, err
	}
	n := classes.Len()
	if err := work.Reserve(ctx, "the class representatives", float64(n)*float64(4*g.Degree()+200)); err != nil {
		return nil, err
	}
	s := &space{
		group: g, classes: classes, count: n, size: toFloat(classes.CentralizerOrder(0)), exponent: 1,
		representatives: make([]perm.Perm, n), sizes: make([]float64, n),
		centralizers: make(function, n), densities: make(function, n),
		familyIndex: make([]int32, n), exponentIn: make([]int, n),
	}
	if err := s.findFamilies(ctx); err != nil {
		return nil, err
	}
	if parent != nil {
		s.residues = parent.residues
	} else if s.residues, err = newResidues(s.exponent); err != nil {
		return nil, err
	}
	s.inverses = s.powerMap(s.exponent - 1)
	share := s.Inverse(s.FromBig(classes.CentralizerOrder(0)))
	for class := range n {
		size := classes.Size(class)
		s.representatives[class], s.sizes[class] = classes.Representative(class).Padded(g.Degree()), toFloat(size)
		s.centralizers[class], s.densities[class] = s.FromBig(classes.CentralizerOrder(class)), s.Mul(s.FromBig(size), share)
	}
	return s, nil
}

func toFloat(n *big.Int) float64 {
	f, _ := n.Float64()
	return f
}

func (s *space) findFamilies(ctx context.Context) error {
	for class := range s.count {
		if s.exponentIn[class] != 0 {
			continue
		}
		powers, err := s.classes.Powers(ctx, class)
		if err != nil {
			return err
		}
		f := family{order: len(powers), powers: make([]int32, len(powers))}
		for k := 1; k <= f.order; k++ {
			image := powers[k%f.order]
			if f.powers[k%f.order] = int32(image); s.exponentIn[image] == 0 && arith.GCD(k, f.order) == 1 {
				f.members, s.exponentIn[image] = append(f.members, int32(image)), k
			}
		}
		s.families = append(s.families, f)
		var fits bool
		if s.exponent, fits = arith.MulChecked(s.exponent, int64(f.order)/arith.GCD(s.exponent, int64(f.order))); !fits {
			return errExponent
		}
	}
	slices.SortStableFunc(s.families, func(a, b family) int { return cmp.Compare(a.order, b.order) })
	for i, f := range s.families {
		for _, class := range f.members {
			s.familyIndex[class] = int32(i)
		}
	}
	return nil
}

// galoisAction returns permutations of the classes that generate the action of the
// units modulo the exponent: for each prime power, generators of its units that
// are 1 modulo the rest.
func (s *space) galoisAction() [][]int32 {
	var maps [][]int32
	identity := s.powerMap(1)
	for _, factor := range arith.Factor(s.exponent) {
		q, rest := factor.Value(), s.exponent/factor.Value()
		units := []int64{-1, 5}
		if p := factor.Prime; p > 2 {
			// Of r and r+p, at least one is a primitive root modulo every power of p.
			units = []int64{arith.PrimitiveRoot(p), arith.PrimitiveRoot(p) + p}[:min(factor.Exponent, 2)]
		}
		for _, unit := range units {
			k := 1 + rest*arith.MulMod(arith.Mod(unit-1, q), arith.InverseMod(rest%q, q), q)
			if images := s.powerMap(k); !slices.Equal(images, identity) {
				maps = append(maps, images)
			}
		}
	}
	return maps
}

// Waking another core takes about as long as this many steps of arithmetic.
const parallelCost = 200_000

// forEach is work.For, but keeps to one core if n steps of the given cost are too little work.
func forEach(ctx context.Context, n, cost int, step func(ctx context.Context, worker, i int) error) error {
	if float64(n)*float64(cost) >= parallelCost {
		return work.For(ctx, n, step)
	}
	for i := range n {
		if err := step(ctx, 0, i); err != nil {
			return err
		}
	}
	return ctx.Err()
}
