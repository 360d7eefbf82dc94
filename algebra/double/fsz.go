package double

// All m-th indicators are integers exactly when all beta_m(z, chi) are rational. It is enough to
// take one z from each rational class and the m that divide exp(C(z))/o(z), and to pass over
// those with gcd(m, o(z)) = 1, 2, 3, 4 or 6.
// Source: Schauenburg, Proposition 8.4 and Lemmas 3.5, 8.1 and 8.6.

import (
	"context"
	"maps"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// A Witness shows that some M-th indicator of the double is irrational.
type Witness struct {
	Z    perm.Perm
	M    *big.Int
	Beta []cyclotomic.Number // by character of the centralizer of Z; not all are rational
}

// FindWitness returns nil if all m-th indicators of the double of g are integers, and otherwise
// the witness in the first class that has one. A nil m stands for every m, the least first.
func FindWitness(ctx context.Context, g *group.Group, m *big.Int) (*Witness, error) {
	// In a symmetric group beta is rational by the formula of series.go.
	if n, err := symmetricDegree(ctx, g); err != nil || n > 0 || g.IsAbelian() {
		return nil, err
	}
	classes, err := g.Classes(ctx)
	if err != nil {
		return nil, err
	}
	rational, err := classes.Rational(ctx)
	if err != nil {
		return nil, err
	}
	occurring := map[int]bool{}
	for _, family := range rational {
		occurring[classes.ElementOrder(family[0])] = true
	}
	orders := slices.Collect(maps.Keys(occurring))
	task := work.Start(ctx, "FSZ test", int64(len(rational)))
	defer task.Finish()
	for _, family := range rational {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		// An m-th root of z has order t o(z), with gcd(t, o(z)) = gcd(m, o(z)).
		order := classes.ElementOrder(family[0])
		possible := slices.ContainsFunc(orders, func(o int) bool { return o%order == 0 && mayBeIrrational(o/order, order) })
		if possible && (m == nil || mayBeIrrational(residue(m, order), order)) {
			if w, err := witnessIn(ctx, classes, family[0], m); w != nil || err != nil {
				return w, err
			}
		}
		task.Add(1)
	}
	return nil, nil
}

// mayBeIrrational reports whether Q(E(gcd(m, order))) has irrational real numbers.
func mayBeIrrational(m, order int) bool {
	d := arith.GCD(m, order)
	return d == 5 || d > 6
}

func witnessIn(ctx context.Context, classes *group.Classes, i int, only *big.Int) (*Witness, error) {
	c, err := centralizerOf(ctx, classes, i)
	if err != nil || c.abelian {
		return nil, err
	}
	z, order := classes.Representative(i), classes.ElementOrder(i)
	r, err := newRoots(ctx, c.Group, z)
	if err != nil {
		return nil, err
	}
	ms := []*big.Int{only}
	if only == nil {
		exponent, err := exponentOf(r.classes)
		if err != nil {
			return nil, err
		}
		ms = nil
		for _, m := range arith.Divisors(int(exponent) / order) {
			if mayBeIrrational(m, order) {
				ms = append(ms, big.NewInt(int64(m)))
			}
		}
	}
	for _, m := range ms {
		beta, err := r.beta(ctx, m)
		if err != nil {
			return nil, err
		}
		if slices.ContainsFunc(beta, func(x number) bool { return !x.IsRational() }) {
			return &Witness{z, m, beta}, nil
		}
	}
	return nil, nil
}
