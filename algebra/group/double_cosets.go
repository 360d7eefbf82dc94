package group

// The double coset HxK is the orbit of the right coset Hx under K.

import (
	"context"

	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// DoubleCoset returns the least element of each right coset of g in g x k, that of g x first.
func (g *Group) DoubleCoset(ctx context.Context, x perm.Perm, k *Group) ([]perm.Perm, error) {
	var orbit []perm.Perm
	seen := map[string]bool{}
	visit := func(y perm.Perm) error {
		least, err := g.CosetRepresentative(ctx, y)
		if err != nil {
			return err
		}
		if name := least.String(); !seen[name] {
			if seen[name], orbit = true, append(orbit, least); len(orbit)%1024 == 0 {
				return work.Reserve(ctx, "the list of cosets", 1024*float64(12*len(least)+100))
			}
		}
		return ctx.Err()
	}
	err := visit(x)
	for i := 0; i < len(orbit); i++ {
		for _, s := range k.gens {
			if err := visit(orbit[i].Mul(s)); err != nil {
				return nil, err
			}
		}
	}
	return orbit, err
}

// DoubleCosets returns each double coset of the subgroups h and k, as DoubleCoset does, that of the identity first.
func (g *Group) DoubleCosets(ctx context.Context, h, k *Group) ([][]perm.Perm, error) {
	transversal, err := g.RightTransversal(ctx, h)
	if err != nil {
		return nil, err
	}
	var orbits [][]perm.Perm
	seen := map[string]bool{}
	for _, x := range transversal {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if seen[x.String()] {
			continue
		}
		orbit, err := h.DoubleCoset(ctx, x, k)
		if err != nil {
			return nil, err
		}
		for _, y := range orbit {
			seen[y.String()] = true
		}
		orbits = append(orbits, orbit)
	}
	return orbits, nil
}
