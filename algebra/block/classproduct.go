package block

import (
	"context"
	"slices"
	"sync/atomic"

	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// Class multiplication by counting. If m of the products x z, for x in class i and
// one z in class j, lie in class l, then K_i K_j has m |K_j|/|K_l| times K_l.

// A classMatrix holds the products of one class sum with each of the others.
type classMatrix [][]Term

// A counter multiplies the class sums of any group.
type counter struct {
	*Centre
	classes    *group.Classes
	sizes      []float64
	valuations []int     // of the orders of the centralizers
	units      []gf.Code // the rest of those orders
	matrices   []atomic.Pointer[classMatrix]
	stored     atomic.Int64 // bytes in matrices
}

func (c *Centre) counter(ctx context.Context) (*counter, error) {
	type key int
	return group.Memo(ctx, c.group, key(c.p), func() (*counter, error) {
		classes, err := c.group.Classes(ctx)
		if err != nil {
			return nil, err
		}
		if err := work.Reserve(ctx, "the centre of the group algebra", 100*float64(classes.Len())); err != nil {
			return nil, err
		}
		k := &counter{Centre: c, classes: classes, matrices: make([]atomic.Pointer[classMatrix], classes.Len())}
		for i := range classes.Len() {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			size, _ := classes.Size(i).Float64()
			valuation, unit := splitOff(classes.CentralizerOrder(i), c.p)
			k.sizes, k.valuations, k.units = append(k.sizes, size), append(k.valuations, valuation), append(k.units, c.field.FromBig(unit))
		}
		return k, nil
	})
}

// elements returns the number of group elements in the support of x.
func (k *counter) elements(x Element) (count float64) {
	for _, term := range x.terms {
		count += k.sizes[term.Class]
	}
	return count
}

// canCount reports whether running through so many elements for each class is quicker than the character table.
func (k *counter) canCount(elements float64) bool {
	const storedLookups, searchedLookups = 2e6, 5e4
	classes := float64(k.classes.Len())
	if k.classes.ByIndex() != nil {
		return elements <= 4*classes || elements*classes <= storedLookups
	}
	return elements <= classes/16 || elements*classes <= searchedLookups
}

// mulClasses multiplies elements whose labels are the numbers of classes.
func mulClasses(ctx context.Context, x, y Element) (Element, error) {
	k, err := x.centre.counter(ctx)
	if err != nil {
		return Element{}, err
	}
	if k.elements(y) < k.elements(x) {
		x, y = y, x
	}
	if !k.canCount(k.elements(x)) {
		return mulByDigits(ctx, x, y, mulByTable)
	}
	return k.mul(ctx, x, y)
}

func (k *counter) mul(ctx context.Context, x, y Element) (Element, error) {
	field, sum := x.centre.field, make([]gf.Code, k.classes.Len())
	for _, a := range x.terms {
		matrix, err := k.matrix(ctx, a.Class)
		if err != nil {
			return Element{}, err
		}
		for _, b := range y.terms {
			scale := field.Mul(a.Coefficient, b.Coefficient)
			for _, term := range matrix[b.Class] {
				sum[term.Class] = field.Add(sum[term.Class], field.Mul(scale, term.Coefficient))
			}
		}
	}
	return x.centre.fromDense(sum), nil
}

// matrix returns that of class i, and keeps it while there is room.
func (k *counter) matrix(ctx context.Context, i int) (classMatrix, error) {
	const maxStored, chunk = 256 << 20, 64
	if matrix := k.matrices[i].Load(); matrix != nil {
		return *matrix, ctx.Err()
	}
	members, err := k.members(ctx, i)
	if err != nil {
		return nil, err
	}
	matrix := make(classMatrix, k.classes.Len())
	if err := work.For(ctx, (len(matrix)+chunk-1)/chunk, func(ctx context.Context, _, part int) (err error) {
		for j := part * chunk; j < min((part+1)*chunk, len(matrix)) && err == nil; j++ {
			matrix[j], err = k.product(ctx, members, j)
		}
		return err
	}); err != nil {
		return nil, err
	}
	bytes := 24 * len(matrix)
	for _, row := range matrix {
		bytes += termBytes * cap(row)
	}
	if k.stored.Add(int64(bytes)) <= min(maxStored, work.Budget(ctx)/8) {
		k.matrices[i].Store(&matrix)
	}
	return matrix, nil
}

func (k *counter) members(ctx context.Context, i int) (members []perm.Perm, err error) {
	if k.sizes[i] == 1 {
		return []perm.Perm{k.classes.Representative(i)}, nil
	}
	err = k.classes.EachElement(ctx, i, func(x perm.Perm) bool {
		members = append(members, x)
		return true
	})
	return members, err
}

// product returns the sum of the members of a class times K_j.
func (k *counter) product(ctx context.Context, members []perm.Perm, j int) (terms []Term, err error) {
	z, found, f := k.classes.Representative(j), make([]int, len(members)), k.field.PrimeField()
	for m, x := range members {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if found[m], err = k.classes.ClassOfProduct(ctx, x, z); err != nil {
			return nil, err
		}
	}
	slices.Sort(found)
	for len(found) > 0 {
		l := found[0]
		count, _ := slices.BinarySearch(found, l+1)
		found = found[count:]
		if valuation := arith.Valuation(count, k.p); valuation+k.valuations[l] == k.valuations[j] {
			unit := f.FromInt(int64(count / arith.Pow(k.p, valuation)))
			terms = append(terms, Term{l, f.Div(f.Mul(unit, k.units[l]), k.units[j])})
		}
	}
	return terms, nil
}
