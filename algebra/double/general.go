package double

// The indicators of any group:
//
//	nu_m(g, eta) = 1/|C(g)| sum over the classes z of C(g) of |z| gamma_m^z(g) eta(z).
//
// If t takes z to the representative of its class in G, then gamma_m^z(g) is the gamma of
// that representative at g^t, the mate. The number R of m-th roots of z comes from the
// power maps of G, and often settles gamma with no table: see fromCount.
// Source: Schauenburg, formula 4.4 and section 6.

import (
	"context"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/irreducible"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

type generalDouble struct {
	group      *group.Group
	classes    *group.Classes
	ms         []*big.Int
	names      []string
	rootCounts [][]number // by m and class
	memo       *group.Group
}

func newGeneralDouble(ctx context.Context, g *group.Group, ms []*big.Int) (*generalDouble, error) {
	table, err := irreducible.LazyTable(ctx, g)
	if err != nil {
		return nil, err
	}
	d := &generalDouble{group: g, classes: table.Classes(), ms: ms, memo: newMemo()}
	if err := work.Reserve(ctx, "counting roots for the double", float64(table.Len())*(100+32*float64(len(ms)))); err != nil {
		return nil, err
	}
	if d.names, err = table.ClassNames(ctx, table.Len()); err != nil {
		return nil, err
	}
	return d, d.countRoots(ctx)
}

func (d *generalDouble) countRoots(ctx context.Context) error {
	count := d.classes.Len()
	task := work.Start(ctx, "counting roots", int64(count))
	defer task.Finish()
	powers, sizes := make([][]int, count), make([]number, count)
	err := work.For(ctx, count, func(ctx context.Context, _, i int) error {
		order, known := d.classes.ElementOrder(i), map[int]int{}
		powers[i], sizes[i] = make([]int, len(d.ms)), cyclotomic.FromBig(d.classes.Size(i))
		for k, m := range d.ms {
			e := residue(m, order)
			if _, ok := known[e]; !ok {
				class, err := d.classes.Power(ctx, i, e)
				if err != nil {
					return err
				}
				known[e] = class
			}
			powers[i][k] = known[e]
		}
		task.Add(1)
		return nil
	})
	if err != nil {
		return err
	}
	d.rootCounts = make([][]number, len(d.ms))
	return work.For(ctx, len(d.ms), func(_ context.Context, _, k int) error {
		counts := make([]number, count)
		for i, size := range sizes {
			power := powers[i][k]
			counts[power] = counts[power].Add(size.Div(sizes[power]))
		}
		d.rootCounts[k] = counts
		return nil
	})
}

// A centralizer is that of a representative of a class.
type centralizer struct {
	*group.Group
	abelian bool
}

// centralizerOf uses Group.Centralizer, whose characters are in the order that callers know.
func centralizerOf(ctx context.Context, classes *group.Classes, i int) (centralizer, error) {
	type key int
	return group.Memo(ctx, classes.Group(), key(i), func() (centralizer, error) {
		c, err := classes.Group().Centralizer(ctx, classes.Representative(i))
		if err != nil {
			return centralizer{}, err
		}
		return centralizer{c, c.IsAbelian()}, nil
	})
}

func (d *generalDouble) all(ctx context.Context) (*Result, error) {
	count, bytes := d.classes.Len(), 0.0
	for i := range count {
		characters := d.classes.ElementOrder(i) // at least
		if d.classes.CentralizerOrder(i).Cmp(d.classes.CentralizerOrder(0)) == 0 {
			characters = count
		}
		bytes += blockBytes(characters, characters, len(d.ms))
	}
	if err := work.Reserve(ctx, "the list of all indicators", bytes); err != nil {
		return nil, err
	}
	// With the tables first, no core waits for the one that another is computing.
	task := work.Start(ctx, "character tables of centralizers", int64(count))
	err := work.For(ctx, count, func(ctx context.Context, _, i int) error {
		c, err := centralizerOf(ctx, d.classes, i)
		if err == nil {
			_, err = irreducible.Table(ctx, c.Group)
		}
		task.Add(1)
		return err
	})
	task.Finish()
	if err != nil {
		return nil, err
	}
	return collect(ctx, count, func(ctx context.Context, i int) (*Block, error) { return d.block(ctx, d.classes.Representative(i)) })
}

func (d *generalDouble) block(ctx context.Context, g perm.Perm) (*Block, error) {
	class, err := d.classes.ClassOf(ctx, g)
	if err != nil {
		return nil, err
	}
	var c centralizer
	if g.Equal(d.classes.Representative(class)) {
		c, err = centralizerOf(ctx, d.classes, class)
	} else {
		c.Group, err = d.group.Centralizer(ctx, g)
	}
	if err != nil {
		return nil, err
	}
	table, err := irreducible.Table(ctx, c.Group)
	if err != nil {
		return nil, err
	}
	count := table.Len()
	if err := work.Reserve(ctx, "the list of the indicators of a class", 2*blockBytes(count, count, len(d.ms))); err != nil {
		return nil, err
	}
	sums, err := d.weightedClasses(ctx, g, class, table.Classes())
	if err != nil {
		return nil, err
	}
	b := &Block{
		Name: d.names[class], Ms: d.ms, rowOf: make([]int32, count),
		weights: slices.Repeat([]int64{1}, count), dimensions: make([]number, count),
	}
	distinct, values := shareColumns(b, sums)
	size, order := cyclotomic.FromBig(d.classes.Size(class)), cyclotomic.FromBig(table.Order())
	accumulators := make([]cyclotomic.Accumulator, work.Workers())
	return b, table.EachRow(ctx, "indicators of class "+b.Name, func(worker, i int, eta []number) error {
		b.rowOf[i], b.dimensions[i] = int32(i), size.Mul(eta[0])
		sum := &accumulators[worker]
		for k, terms := range distinct {
			for _, t := range terms {
				sum.AddProduct(t.weight, eta[t.class])
			}
			values[k][i] = sum.Take().Div(order)
		}
		return nil
	})
}

// A weightedClass is a class z of C(g) with |z| gamma^z(g), which is not zero.
type weightedClass struct {
	class  int
	weight number
}

// shareColumns gives b one column for each distinct sum, and returns those sums and their columns.
func shareColumns(b *Block, sums [][]weightedClass) (distinct [][]weightedClass, values [][]number) {
	byHash := map[uint64][]int{}
	for _, terms := range sums {
		var hash uint64
		for _, t := range terms {
			hash = (hash+uint64(t.class))*0x9e3779b97f4a7c15 + t.weight.Hash()
		}
		match := slices.IndexFunc(byHash[hash], func(k int) bool {
			return slices.EqualFunc(terms, distinct[k], func(s, t weightedClass) bool { return s.class == t.class && s.weight.Equal(t.weight) })
		})
		if match < 0 {
			match, byHash[hash] = len(byHash[hash]), append(byHash[hash], len(distinct))
			distinct, values = append(distinct, terms), append(values, make([]number, b.Len()))
		}
		b.columns = append(b.columns, column{exact: values[byHash[hash][match]]})
	}
	return distinct, values
}

// weightedClasses returns the terms of the formula for each m, given the class of g and the classes of its centralizer.
func (d *generalDouble) weightedClasses(ctx context.Context, g perm.Perm, class int, zs *group.Classes) ([][]weightedClass, error) {
	task := work.Start(ctx, "gamma on class "+d.names[class], int64(zs.Len()))
	defer task.Finish()
	gammas := make([][]number, zs.Len())
	err := work.For(ctx, zs.Len(), func(ctx context.Context, _, j int) (err error) {
		zClass := j
		if zs != d.classes {
			if zClass, err = d.classes.ClassOf(ctx, zs.Representative(j)); err != nil {
				return err
			}
		}
		gammas[j], err = d.gammasAt(ctx, g, class, zClass, func() perm.Perm { return zs.Representative(j) })
		task.Add(1)
		return err
	})
	if err != nil {
		return nil, err
	}
	sums := make([][]weightedClass, len(d.ms))
	for j, values := range gammas {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		size := cyclotomic.FromBig(zs.Size(j))
		for k, gamma := range values {
			if !gamma.IsZero() {
				sums[k] = append(sums[k], weightedClass{j, size.Mul(gamma)})
			}
		}
	}
	return sums, nil
}

// fromCount returns gamma^z(g) if the number of roots of z settles it. It is that number if
// g = 1 or all elements are roots, and otherwise 0 unless there are two roots to differ by g.
func (d *generalDouble) fromCount(k, gClass, zClass int) (gamma number, settled bool) {
	count := d.rootCounts[k][zClass]
	if gClass == 0 || zClass == 0 && count.Equal(cyclotomic.FromBig(d.classes.CentralizerOrder(0))) {
		return count, true
	}
	return number{}, count.IsZero() || count.IsOne()
}

// gammasAt returns gamma_m^z(g) for each m.
func (d *generalDouble) gammasAt(ctx context.Context, g perm.Perm, gClass, zClass int, z func() perm.Perm) ([]number, error) {
	values := make([]number, len(d.ms))
	var open []int
	for k := range values {
		var settled bool
		if values[k], settled = d.fromCount(k, gClass, zClass); !settled {
			open = append(open, k)
		}
	}
	if len(open) == 0 {
		return values, nil
	}
	c, err := centralizerOf(ctx, d.classes, zClass)
	if err != nil {
		return nil, err
	}
	if c.abelian {
		// The roots are a coset of the group of solutions of x^m = 1.
		order := d.classes.ElementOrder(gClass)
		for _, k := range open {
			if residue(d.ms[k], order) == 0 {
				values[k] = d.rootCounts[k][zClass]
			}
		}
		return values, nil
	}
	mate := gClass
	if c.Group != d.group {
		if mate, err = d.mate(ctx, g, z(), c.Group); err != nil {
			return nil, err
		}
	}
	// Which m are open is the same for every g but the identity.
	type key int
	gammas, err := group.Memo(ctx, d.memo, key(zClass), func() ([][]number, error) {
		r, err := newRoots(ctx, c.Group, d.classes.Representative(zClass))
		gammas := make([][]number, len(open))
		for i := 0; i < len(open) && err == nil; i++ {
			gammas[i], err = r.gamma(ctx, d.ms[open[i]])
		}
		return gammas, err
	})
	for i, gamma := range gammas {
		values[open[i]] = gamma[mate]
	}
	return values, err
}

// mate returns the class that g goes to in c, when z is conjugated to the representative that c centralizes.
func (d *generalDouble) mate(ctx context.Context, g, z perm.Perm, c *group.Group) (int, error) {
	_, t, err := d.classes.Locate(ctx, z)
	if err != nil {
		return 0, err
	}
	classes, err := c.Classes(ctx)
	if err != nil {
		return 0, err
	}
	return classes.ClassOf(ctx, g.Conjugate(t.Inverse()))
}
