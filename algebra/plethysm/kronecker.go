package plethysm

// The Kronecker coefficient is the sum over the cycle types rho of
//
//	chi_lambda(rho) chi_mu(rho) chi_nu(rho) / z_rho.
//
// Rim hooks are removed from the three shapes along the tree of the rho, longest cycle first, and what
// is left pairs with the degrees for the fixed points. The sum is taken modulo primes whose product
// exceeds the least of the three degrees, which bounds it.

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/modp"
	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// MaxKronecker is the largest n for which Kronecker sums over the classes of S_n.
const MaxKronecker = 120

// Kronecker returns the multiplicity of the character nu of the symmetric group in the product of lambda and mu.
func Kronecker(ctx context.Context, lambda, mu, nu partition.Partition) (*big.Int, error) {
	if err := validate(lambda, mu, nu); err != nil {
		return nil, err
	}
	if n := lambda.Size(); mu.Size() != n || nu.Size() != n {
		return nil, fmt.Errorf("the partitions must have the same size, not %d, %d and %d", n, mu.Size(), nu.Size())
	}
	shapes := []partition.Partition{lambda, mu, nu}
	// Conjugating two shapes changes nothing, so the two with the longest row or column get it as a row.
	slices.SortFunc(shapes, func(a, b partition.Partition) int { return max(len(b), columns(b)) - max(len(a), columns(a)) })
	for i := range 2 {
		if len(shapes[i]) > columns(shapes[i]) {
			shapes[i], shapes[2] = shapes[i].Conjugate(), shapes[2].Conjugate()
		}
	}
	if len(shapes[0]) <= 1 {
		return indicator(shapes[1].Equal(shapes[2])), nil
	}
	if !shortenFirstRows(shapes) {
		return new(big.Int), nil
	}
	if n := shapes[0].Size(); n > MaxKronecker {
		return nil, fmt.Errorf("this coefficient needs a sum over the classes of S_%d, and the limit is S_%d", n, MaxKronecker)
	}
	return sumOverClasses(ctx, shapes)
}

// shortenFirstRows uses Murnaghan's theorems. For shapes a, b, c without their first rows, the coefficient
// is 0 unless |c| <= |a| + |b|, and is the same for all n >= |a| + |b| + a_1 + b_1 (the bound of Briand,
// Orellana and Rosas). It takes the least such n that has the shapes, or returns false for 0.
func shortenFirstRows(shapes []partition.Partition) bool {
	n := shapes[0].Size()
	a, b, c := shapes[0][1:], shapes[1][1:], shapes[2][1:]
	if c.Size() > a.Size()+b.Size() {
		return false
	}
	if excess := n - max(a.Size()+b.Size()+columns(a)+columns(b), c.Size()+columns(c)); excess > 0 {
		for i, shape := range shapes {
			shapes[i] = slices.Concat(partition.Partition{shape[0] - excess}, shape[1:])
		}
	}
	return true
}

func sumOverClasses(ctx context.Context, shapes []partition.Partition) (*big.Int, error) {
	n := shapes[0].Size()
	var lattices [3]*lattice
	bound := shapes[0].Degree()
	for i, shape := range shapes {
		if degree := shape.Degree(); degree.Cmp(bound) < 0 {
			bound = degree
		}
		var err error
		if lattices[i], err = newLattice(ctx, "the Kronecker coefficient", shape); err != nil {
			return nil, err
		}
	}
	primes := modp.PrimesFor(bound, 2)
	task := work.Start(ctx, "summing over the classes", int64(len(primes))*int64(partition.Number(n)))
	defer task.Finish()
	residues := make([]uint64, len(primes))
	for k, p := range primes {
		sum := newClassSum(lattices, modp.New(p))
		// Part i has the classes whose longest cycle has length i+1.
		parts := make([]uint64, n)
		err := work.For(ctx, n, func(ctx context.Context, _, i int) (err error) {
			walk := sum.newWalk(task)
			if i == 0 {
				parts[i] = walk.term(n, 1)
			} else {
				parts[i], err = walk.withCycle(ctx, n, i+1, 1, 1)
			}
			return err
		})
		if err != nil {
			return nil, err
		}
		for _, part := range parts {
			residues[k] = sum.field.Add(residues[k], part)
		}
	}
	return modp.NewCRT(primes).Lift(residues), nil
}

// A classSum holds what the sum needs modulo one prime.
type classSum struct {
	lattices                    [3]*lattice
	field                       modp.Field
	degrees                     [3][][]uint64 // indexed like the shapes of the lattices
	inverses, inverseFactorials []uint64
}

func newClassSum(lattices [3]*lattice, field modp.Field) *classSum {
	s := &classSum{lattices: lattices, field: field, inverses: []uint64{0}, inverseFactorials: []uint64{1}}
	for size := 1; size < len(lattices[0].shapes); size++ {
		s.inverses = append(s.inverses, field.Inverse(uint64(size)))
		s.inverseFactorials = append(s.inverseFactorials, field.Mul(s.inverseFactorials[size-1], s.inverses[size]))
	}
	for i, l := range lattices {
		degrees := l.newValues()
		degrees[0][0] = 1
		for size := 1; size < len(degrees); size++ {
			for _, box := range l.hooks[size][1] {
				degrees[size][box.from] = field.Add(degrees[size][box.from], degrees[size-1][box.to])
			}
		}
		s.degrees[i] = degrees
	}
	return s
}

// newValues returns a zero for each shape.
func (l *lattice) newValues() [][]uint64 {
	values := make([][]uint64, len(l.shapes))
	for size, shapes := range l.shapes {
		values[size] = make([]uint64, len(shapes))
	}
	return values
}

// A classWalk is one worker's way down the tree of cycle types.
type classWalk struct {
	*classSum
	task *work.Task
	left [3][][]uint64 // for each size on the way, the signed number of ways to reach each shape
}

func (s *classSum) newWalk(task *work.Task) *classWalk {
	w := &classWalk{classSum: s, task: task}
	for i, l := range s.lattices {
		w.left[i] = l.newValues()
		w.left[i][len(l.shapes)-1][0] = 1
	}
	return w
}

// term returns the term of the class whose remaining points are fixed; weight is 1/z of its other cycles.
func (w *classWalk) term(size int, weight uint64) uint64 {
	w.task.Add(1)
	term := w.field.Mul(weight, w.inverseFactorials[size])
	for i := range w.left {
		term = w.field.Mul(term, w.field.Dot(w.left[i][size], w.degrees[i][size]))
	}
	return term
}

// withCycle returns the sum of the terms that go on with a cycle of a length, the repeat-th of that length.
func (w *classWalk) withCycle(ctx context.Context, size, length, repeat int, weight uint64) (uint64, error) {
	if err := ctx.Err(); err != nil {
		return 0, err
	}
	rest := size - length
	for i, l := range w.lattices {
		from, to := w.left[i][size], w.left[i][rest]
		clear(to)
		var reached uint64
		for _, hook := range l.hooks[size][length] {
			value := from[hook.from]
			if reached |= value; hook.sign < 0 {
				value = w.field.P - value
			}
			to[hook.to] = w.field.Add(to[hook.to], value)
		}
		if reached == 0 {
			w.task.Add(int64(partition.NumberAtMost(rest, min(rest, length))))
			return 0, nil
		}
	}
	weight = w.field.Mul(weight, w.field.Mul(w.inverses[length], w.inverses[repeat]))
	sum := w.term(rest, weight)
	for next := 2; next <= min(length, rest); next++ {
		nextRepeat := 1
		if next == length {
			nextRepeat = repeat + 1
		}
		part, err := w.withCycle(ctx, rest, next, nextRepeat, weight)
		if err != nil {
			return 0, err
		}
		sum = w.field.Add(sum, part)
	}
	return sum, nil
}
