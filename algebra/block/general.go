package block

import (
	"cmp"
	"context"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// The blocks of any group from class multiplication alone, after Meyer's section 1.
//
// By Osima's theorem the idempotents are sums of p-regular classes, and over GF(q) their
// coefficients are the same at g and g^q. So they are spanned by the sums S over the
// orbits of g -> g^q on those classes, and the eigenvalues of the S, which lie in
// GF(q), tell the blocks apart. Each S in turn splits the idempotents found so far.

// generalBlocks returns the blocks of a group whose classes are numbered.
func (c *Centre) generalBlocks(ctx context.Context) ([]block, error) {
	k, err := c.counter(ctx)
	if err != nil {
		return nil, err
	}
	sums, err := c.orbitSums(ctx, k)
	if err != nil {
		return nil, err
	}
	task := work.Start(ctx, "block idempotents", int64(len(sums)))
	defer task.Finish()
	pieces, known := []Element{c.One()}, c.newSpan()
	for _, sum := range sums {
		if len(pieces) == len(sums) {
			break
		}
		if pieces, err = refine(ctx, pieces, known, sum); err != nil {
			return nil, err
		}
		task.Add(1)
	}
	return c.sortBlocks(k, pieces), nil
}

// orbitSums returns the S, those with the fewest elements first.
func (c *Centre) orbitSums(ctx context.Context, k *counter) ([]Element, error) {
	var sums []Element
	seen := make([]bool, k.classes.Len())
	for i := range seen {
		if seen[i] || k.classes.ElementOrder(i)%c.p == 0 {
			continue
		}
		orbit, err := powerOrbit(ctx, k.classes, i, int(c.field.Q()))
		if err != nil {
			return nil, err
		}
		terms := make([]Term, len(orbit))
		for m, j := range orbit {
			terms[m], seen[j] = Term{j, 1}, true
		}
		sums = append(sums, c.Sum(terms))
	}
	slices.SortStableFunc(sums, func(a, b Element) int { return cmp.Compare(k.elements(a), k.elements(b)) })
	return sums, nil
}

// powerOrbit returns the orbit of class i under g -> g^q, for q prime to the order of its elements.
func powerOrbit(ctx context.Context, classes *group.Classes, i, q int) ([]int, error) {
	for orbit := []int{i}; ; {
		next, err := classes.Power(ctx, orbit[len(orbit)-1], q)
		if err != nil || next == i {
			return orbit, cmp.Or(err, ctx.Err())
		}
		orbit = append(orbit, next)
	}
}

// refine splits orthogonal idempotents by x, and keeps their span up to date.
// If x splits 1 into sums of them, which is usual, none needs to be multiplied.
func refine(ctx context.Context, pieces []Element, known *span, x Element) ([]Element, error) {
	summands, err := x.split(ctx, x.centre.One())
	if err != nil {
		return nil, err
	}
	dimension := len(known.basis)
	if err := addAll(ctx, known, summands); err != nil || len(known.basis) == dimension {
		return pieces, err
	}
	if len(pieces) == 1 {
		return summands, nil
	}
	finer := make([][]Element, len(pieces))
	if err := work.For(ctx, len(pieces), func(ctx context.Context, _, i int) (err error) {
		finer[i], err = x.split(ctx, pieces[i])
		return err
	}); err != nil {
		return nil, err
	}
	for _, parts := range finer {
		if err := addAll(ctx, known, parts[1:]); err != nil {
			return nil, err
		}
	}
	return slices.Concat(finer...), nil
}

func addAll(ctx context.Context, s *span, elements []Element) error {
	for _, x := range elements {
		if _, err := s.add(ctx, x); err != nil {
			return err
		}
	}
	return nil
}

// sortBlocks puts the principal block first, and the others by decreasing defect.
func (c *Centre) sortBlocks(k *counter, idempotents []Element) []block {
	type ranked struct {
		Element
		defect       int
		augmentation gf.Code // up to a unit, so nonzero on the principal block alone
	}
	list := make([]ranked, len(idempotents))
	for i, e := range idempotents {
		list[i].Element = e
		for _, term := range e.terms {
			list[i].defect = max(list[i].defect, k.valuations[term.Class])
			if k.valuations[term.Class] == k.valuations[0] {
				list[i].augmentation = c.field.Add(list[i].augmentation, c.field.Div(term.Coefficient, k.units[term.Class]))
			}
		}
	}
	slices.SortFunc(list, func(a, b ranked) int {
		return cmp.Or(cmp.Compare(b.augmentation, a.augmentation), b.defect-a.defect, a.Compare(b.Element))
	})
	blocks := make([]block, len(list))
	for i, r := range list {
		blocks[i].idempotent = r.Element
	}
	return blocks
}

// SplittingDegree returns the degree over the field of its least extension that
// splits the centre, over which there are as many blocks as over the algebraic closure.
// The eigenvalues of the p-regular class sums generate that extension.
func (c *Centre) SplittingDegree(ctx context.Context) (int, error) {
	if c.cycles != nil {
		return c.cycleSplittingDegree(ctx)
	}
	classes, err := c.group.Classes(ctx)
	if err != nil {
		return 0, err
	}
	task := work.Start(ctx, "splitting field of the centre", int64(classes.Len()))
	defer task.Finish()
	degree, seen := 1, make([]bool, classes.Len())
	for i := range seen {
		task.Add(1)
		if seen[i] || classes.ElementOrder(i)%c.p == 0 {
			continue
		}
		orbit, err := powerOrbit(ctx, classes, i, int(c.field.Q()))
		if err != nil {
			return 0, err
		}
		for _, j := range orbit {
			seen[j] = true
		}
		if degree%len(orbit) == 0 {
			continue
		}
		own, err := c.eigenvalueDegree(ctx, classes, orbit)
		if err != nil {
			return 0, err
		}
		degree = arith.LCM(degree, own)
	}
	return degree, nil
}

// eigenvalueDegree returns the degree of the field of the eigenvalues of the class sums in an orbit of g -> g^q.
func (c *Centre) eigenvalueDegree(ctx context.Context, classes *group.Classes, orbit []int) (int, error) {
	// Without a radical, different class sums have different eigenvalues.
	if valuation, _ := splitOff(classes.CentralizerOrder(0), c.p); valuation == 0 {
		return len(orbit), nil
	}
	polynomial, _, err := c.classSum(classes, orbit[0]).minimalPolynomial(ctx, c.One())
	if err != nil {
		return 0, err
	}
	factors, err := c.field.Ring().Factor(ctx, polynomial)
	degree := 1
	for _, f := range factors {
		degree = arith.LCM(degree, f.Poly.Degree())
	}
	return degree, err
}
