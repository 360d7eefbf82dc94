// Irreducible characters as the common eigenvectors of the class sums
//
//	(T_C f)(g) = sum over x in C of f(x g),    T_C chi = |C| chi(x)/chi(1) chi,
//
// modulo a prime (Dixon, "High speed computation of group characters", 1967), with only
// the rows of T_C that determine a function in the unknown part (Schneider, "Dixon's
// character table algorithm revisited", 1990).
//
// A set S of characters that is not yet split is held as the one function
// e = sum over S of chi(1) chi, so no eigenspace needs a basis. With S ranging over
// all sets, the sum of |e(g)|^2 / e(1) falls short of |C(g)| exactly when the class of
// g splits one of them, so no class is listed in vain.

package irreducible

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// A splitter separates the irreducible characters that are not yet known.
type splitter struct {
	*space
	known []function
	parts []function
	// span is a basis of the unknown part. Without one, all classes count as pivots.
	span *echelon
}

func newSplitter(s *space, known []function) *splitter {
	regular := make(function, s.count)
	regular[0] = s.centralizers[0]
	for _, row := range known {
		s.AddMultiple(regular, row, s.Neg(row[0]))
	}
	return &splitter{space: s, known: known, parts: []function{regular}}
}

// classesBySize returns one class from each family, since all its members split alike.
func (s *space) classesBySize() []int32 {
	classes := make([]int32, len(s.families))
	for i, family := range s.families {
		classes[i] = family.members[0]
	}
	slices.SortStableFunc(classes, func(a, b int32) int { return cmp.Compare(s.sizes[a], s.sizes[b]) })
	return classes
}

// irreducible returns chi from chi(1) chi.
func (s *space) irreducible(e function) function {
	chi := slices.Clone(e)
	scale(s.Field, chi, s.Inverse(uint64(math.Round(math.Sqrt(float64(e[0]))))))
	return chi
}

// splitCharacters returns all irreducible characters, given some of them.
func splitCharacters(ctx context.Context, s *space, known []function) ([]function, error) {
	if s.size >= maxNorm {
		return nil, errors.New("lattice reduction did not find all characters, and the group is too large for class sums")
	}
	task := work.Start(ctx, "splitting characters by class sums", int64(s.count))
	defer task.Finish()
	sp := newSplitter(s, known)
	if err := sp.findSpan(ctx); err != nil {
		return nil, err
	}
	task.Add(int64(len(known) + 1))
	shortfall := sp.shortfall()
	for _, class := range s.classesBySize() {
		if shortfall[class] == 0 {
			continue
		}
		before := len(sp.parts)
		if err := sp.splitBy(ctx, class); err != nil {
			return nil, err
		}
		task.Add(int64(len(sp.parts) - before))
		shortfall = sp.shortfall()
	}
	if len(known)+len(sp.parts) != s.count {
		return nil, inconsistency("the class sums did not separate the characters")
	}
	for i, part := range sp.parts {
		sp.parts[i] = s.irreducible(part)
	}
	return slices.Concat(known, sp.parts), nil
}

// findSpan projects the characteristic functions of classes into the unknown part.
func (sp *splitter) findSpan(ctx context.Context) error {
	if len(sp.known) == 0 {
		return nil
	}
	sp.span = &echelon{Field: sp.Field, width: sp.count}
	for class := 0; class < sp.count && len(sp.span.rows)+len(sp.known) < sp.count; class++ {
		if err := ctx.Err(); err != nil {
			return err
		}
		f := make(function, sp.count)
		f[class] = sp.centralizers[class]
		for _, row := range sp.known {
			sp.AddMultiple(f, row, sp.Neg(row[sp.inverses[class]]))
		}
		sp.span.add(f)
	}
	return nil
}

// shortfall returns a function that is nonzero on the classes that split a part.
func (sp *splitter) shortfall() function {
	rest := slices.Clone(sp.centralizers)
	for i, f := range slices.Concat(sp.known, sp.parts) {
		weight := uint64(1)
		if i >= len(sp.known) {
			weight = sp.Inverse(f[0])
		}
		for _, family := range sp.families {
			class := family.members[0]
			rest[class] = sp.Sub(rest[class], sp.Mul(weight, sp.Mul(f[class], f[sp.inverses[class]])))
		}
	}
	return rest
}

// A classMatrix holds some rows of T_C, each as the form that gives one value of T_C f.
type classMatrix struct {
	class int32
	rows  []form
}

func (sp *splitter) classMatrix(ctx context.Context, class int32) (classMatrix, error) {
	elements, err := sp.classElements(ctx, class)
	if err != nil {
		return classMatrix{}, err
	}
	matrix := make([]form, sp.count)
	err = forEach(ctx, sp.count, 200*len(elements), func(ctx context.Context, _, row int) error {
		if sp.span != nil && row != int(sp.inverses[class]) && !slices.Contains(sp.span.pivots, row) {
			return nil
		}
		counts, err := sp.countProducts(ctx, elements, sp.representatives[row])
		matrix[row].space = sp.space
		for target, count := range counts {
			if count != 0 {
				matrix[row].weights = append(matrix[row].weights, count)
				matrix[row].support = append(matrix[row].support, int32(target))
			}
		}
		return err
	})
	return classMatrix{class, matrix}, err
}

func (s *space) classElements(ctx context.Context, class int32) ([]perm.Perm, error) {
	var elements []perm.Perm
	err := s.classes.EachElement(ctx, int(class), func(x perm.Perm) bool {
		elements = append(elements, x)
		return true
	})
	return elements, err
}

// countProducts returns how many of the x g lie in each class.
func (s *space) countProducts(ctx context.Context, elements []perm.Perm, g perm.Perm) ([]uint64, error) {
	counts := make([]uint64, s.count)
	for _, x := range elements {
		class, err := s.classes.ClassOfProduct(ctx, x, g)
		if err = cmp.Or(err, ctx.Err()); err != nil {
			return nil, err
		}
		counts[class]++
	}
	return counts, nil
}

// apply returns T_C f for f in the unknown part.
func (sp *splitter) apply(matrix classMatrix, f function) function {
	image := make(function, sp.count)
	if sp.span == nil {
		for class, row := range matrix.rows {
			image[class] = row.residue(f)
		}
		return image
	}
	for i, pivot := range sp.span.pivots {
		sp.AddMultiple(image, sp.span.rows[i], sp.Sub(matrix.rows[pivot].residue(f), image[pivot]))
	}
	return image
}

// splits reports whether a part is no eigenvector, by the Cauchy-Schwarz inequality.
func (sp *splitter) splits(matrix classMatrix, e function) bool {
	inverse := sp.inverses[matrix.class]
	return sp.Mul(matrix.rows[inverse].residue(e), e[0]) != sp.Mul(uint64(sp.sizes[matrix.class]), sp.Mul(e[matrix.class], e[inverse]))
}

func (sp *splitter) splitBy(ctx context.Context, class int32) error {
	matrix, err := sp.classMatrix(ctx, class)
	if err != nil {
		return err
	}
	var parts []function
	for _, e := range sp.parts {
		if !sp.splits(matrix, e) {
			parts = append(parts, e)
			continue
		}
		projections, powers, err := sp.projections(ctx, matrix, e)
		if err != nil {
			return err
		}
		for _, q := range projections {
			if err := ctx.Err(); err != nil {
				return err
			}
			parts = append(parts, sp.combination(powers, q))
		}
	}
	sp.parts = parts
	return nil
}

// projections returns the polynomials in T that project a part onto its eigenspaces, and
// the images of e under the powers of T in them. If m is the minimal polynomial of T
// on e and q = m/(x-w), the projection for the eigenvalue w is q(T)/q(w).
func (sp *splitter) projections(ctx context.Context, matrix classMatrix, e function) ([]polynomial, []function, error) {
	var minimal polynomial
	powers, krylov := []function{e}, echelon{Field: sp.Field, width: sp.count}
	for {
		if err := ctx.Err(); err != nil {
			return nil, nil, err
		}
		row := make([]uint64, sp.count+len(powers))
		copy(row, powers[len(powers)-1])
		row[len(row)-1] = 1
		if !krylov.add(row) {
			minimal = row[sp.count:]
			break
		}
		powers = append(powers, sp.apply(matrix, powers[len(powers)-1]))
	}
	eigenvalues, err := distinctRoots(ctx, sp.Field, minimal, sp.integerBound(matrix.class))
	if err != nil {
		return nil, nil, err
	}
	projections := make([]polynomial, len(eigenvalues))
	for i, w := range eigenvalues {
		q := divide(sp.Field, minimal, polynomial{sp.Neg(w), 1})
		scale(sp.Field, q, sp.Inverse(evaluate(sp.Field, q, w)))
		projections[i] = q
	}
	return projections, powers[:len(eigenvalues)], nil
}

// integerBound returns up to where it is worth trying integers as eigenvalues. Those of
// a rational class are integers, no larger than the class.
func (s *space) integerBound(class int32) int64 {
	if len(s.familyOf(class).members) > 1 || s.sizes[class] > 300 {
		return 0
	}
	return int64(s.sizes[class])
}
