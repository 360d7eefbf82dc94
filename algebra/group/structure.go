package group

import (
	"context"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// A Kind is a family of groups whose classes are known by formula. It fixes the order of the classes.
type Kind int

const (
	// Generic groups have their classes sorted by element order and then by size.
	Generic Kind = iota
	// SymmetricKind is the symmetric group on N Points. Its classes are in the
	// order of partition.All(N). Each representative has its cycles on
	// consecutive points, the longest first.
	SymmetricKind
	// AlternatingKind is the alternating group on N Points. It has the even
	// classes of the symmetric group, in order. A class that splits comes twice,
	// first with the same representative and then with its conjugate by the
	// transposition of the last two points.
	AlternatingKind
	// AbelianKind is the direct product of the cyclic groups of the Generators,
	// whose Orders are prime powers. The classes are the products of their powers,
	// in lexicographic order of the exponents.
	AbelianKind
	// ProductKind is the direct product of Factors on disjoint points. The classes
	// are the tuples of their classes, in lexicographic order.
	ProductKind
	// WreathKind is C_K wr S_N, which takes Points[b K + j] to Points[b' K + (j + e_b) mod K].
	// A class is a K-tuple of partitions, entry c holding the lengths of the cycles
	// of blocks whose e_b add up to c. The tuples are sorted entry by entry, larger
	// sizes first and partitions of one size in the order of partition.All.
	WreathKind
)

// A Structure says how a group is put together. Only the fields that its Kind names are set.
type Structure struct {
	Kind       Kind
	N, K       int
	Points     []int32
	Factors    []Factor
	Generators []perm.Perm
	Orders     []int
}

// A Factor is a direct factor of a group, as a group of its own.
type Factor struct {
	Group *Group
	// The moved points of Group, and the points of the product that stand for them.
	own, points []int32
	local       map[int32]int32 // from points to own
}

func newFactor(h *Group, own, points []int32) Factor {
	f := Factor{Group: h, own: own, points: points, local: make(map[int32]int32, len(points))}
	for i, point := range points {
		f.local[point] = own[i]
	}
	return f
}

// Embed returns the element of the product that an element of the factor stands for.
func (f Factor) Embed(p perm.Perm) perm.Perm {
	if len(f.points) == 0 {
		return nil
	}
	embedded := perm.Identity(int(slices.Max(f.points)) + 1)
	f.embedInto(embedded, p)
	return embedded
}

func (f Factor) embedInto(product, p perm.Perm) {
	for i, point := range f.own {
		j, _ := slices.BinarySearch(f.own, int32(p.Image(int(point))))
		product[f.points[i]] = f.points[j]
	}
}

// Project returns the component in this factor of an element of the product.
func (f Factor) Project(p perm.Perm) perm.Perm {
	component, _ := f.project(p)
	return component
}

// project reports whether p keeps the points of the factor among themselves.
func (f Factor) project(p perm.Perm) (perm.Perm, bool) {
	component := perm.Identity(f.Group.degree)
	for i, point := range f.points {
		image, ok := f.local[int32(p.Image(int(point)))]
		if !ok {
			return nil, false
		}
		component[f.own[i]] = image
	}
	return component, true
}

// Structure returns what g was made as or is proved to be. Symmetric and
// alternating groups in their natural action, abelian groups and, if they are
// large, groups with a direct factor on one orbit are recognised from generators.
func (g *Group) Structure(ctx context.Context) (Structure, error) {
	return g.structure.get(ctx, func() (Structure, error) {
		if g.declared == nil && g.IsAbelian() {
			gens, orders, err := g.independentGenerators(ctx)
			return Structure{Kind: AbelianKind, Generators: gens, Orders: orders}, err
		}
		s, err := g.shape(ctx)
		if s == nil {
			return Structure{}, err
		}
		return *s, nil
	})
}

func (s *Structure) order(ctx context.Context) (*big.Int, error) {
	if s.Kind == ProductKind {
		order := big.NewInt(1)
		for _, f := range s.Factors {
			factor, err := f.Group.Order(ctx)
			if err != nil {
				return nil, err
			}
			order.Mul(order, factor)
		}
		return order, nil
	}
	compute := func() *big.Int {
		order := new(big.Int).Set(arith.Factorial(s.N))
		if s.Kind == AlternatingKind && s.N > 1 {
			order.Rsh(order, 1)
		}
		if s.Kind == WreathKind {
			order.Mul(order, power(s.K, s.N))
		}
		return order
	}
	if s.N > 10000 {
		return work.Detach(ctx, compute)
	}
	return compute(), nil
}

func power(base, exponent int) *big.Int {
	return new(big.Int).Exp(big.NewInt(int64(base)), big.NewInt(int64(exponent)), nil)
}

// localised returns p as a permutation of the indices of Points, if it moves no other point.
func (s *Structure) localised(p perm.Perm) (perm.Perm, bool) {
	index := make([]int32, len(p))
	for i, point := range s.Points {
		index[point] = int32(i) + 1
	}
	local := make(perm.Perm, len(s.Points))
	for point, image := range p {
		if index[point] > 0 {
			local[index[point]-1] = index[image] - 1
		} else if int(image) != point {
			return nil, false
		}
	}
	return local, true
}

// placed is the inverse of localised.
func (s *Structure) placed(degree int, local perm.Perm) perm.Perm {
	p := perm.Identity(degree)
	for i, image := range local {
		p[s.Points[i]] = s.Points[image]
	}
	return p
}

func (s *Structure) contains(ctx context.Context, p perm.Perm) (bool, error) {
	if s.Kind == ProductKind {
		return s.productContains(ctx, p)
	}
	local, ok := s.localised(p)
	switch {
	case ok && s.Kind == AlternatingKind:
		return local.Sign() == 1, nil
	case ok && s.Kind == WreathKind:
		for i, image := range local {
			first := int(local[i-i%s.K])
			if int(image) != first-first%s.K+(first+i)%s.K {
				return false, nil
			}
		}
	}
	return ok, nil
}

func (s *Structure) productContains(ctx context.Context, p perm.Perm) (bool, error) {
	moved := movedCount(p)
	for _, f := range s.Factors {
		component, ok := f.project(p)
		if !ok {
			return false, nil
		}
		if ok, err := f.Group.Contains(ctx, component); !ok {
			return false, err
		}
		moved -= movedCount(component)
	}
	return moved == 0, nil
}

func movedCount(p perm.Perm) int {
	count := 0
	for point, image := range p {
		if int(image) != point {
			count++
		}
	}
	return count
}

func (s *Structure) random(ctx context.Context, degree int, rng *rand.Rand) (perm.Perm, error) {
	if s.Kind == ProductKind {
		return s.assemble(degree, func(_ int, f Factor) (perm.Perm, error) { return f.Group.Random(ctx, rng) })
	}
	top := perm.Identity(s.N)
	rng.Shuffle(s.N, func(i, j int) { top[i], top[j] = top[j], top[i] })
	if s.Kind == AlternatingKind && top.Sign() < 0 {
		top[0], top[1] = top[1], top[0]
	}
	if s.Kind != WreathKind {
		return s.placed(degree, top), nil
	}
	local := make(perm.Perm, 0, len(s.Points))
	for _, block := range top {
		shift := rng.IntN(s.K)
		for j := range s.K {
			local = append(local, block*int32(s.K)+int32((j+shift)%s.K))
		}
	}
	return s.placed(degree, local), nil
}

// assemble returns the element of a product with the given components.
func (s *Structure) assemble(degree int, component func(int, Factor) (perm.Perm, error)) (perm.Perm, error) {
	product := perm.Identity(degree)
	for i, f := range s.Factors {
		p, err := component(i, f)
		if err != nil {
			return nil, err
		}
		f.embedInto(product, p)
	}
	return product, nil
}

// is reports whether s, which may be nil, has one of the kinds.
func (s *Structure) is(kinds ...Kind) bool { return s != nil && slices.Contains(kinds, s.Kind) }
