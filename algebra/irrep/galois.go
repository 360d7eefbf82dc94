package irrep

import (
	"context"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
)

// A GaloisOrbit is a class of Monomials whose characters are conjugate over the rationals.
type GaloisOrbit struct {
	// Members are positions among the Monomials, in increasing order.
	Members []int
	// The values of each character generate the subfield of CF(Conductor) that is fixed by
	// the units in Stabilizer, which are increasing. Its degree is the number of members.
	Conductor  int
	Stabilizer []int
}

// GaloisOrbits returns the orbit of each of the Monomials.
func (s *Series) GaloisOrbits(ctx context.Context) ([]*GaloisOrbit, error) {
	units := unitGenerators(int(s.roots))
	reps, err := s.irreducibles(ctx, units)
	if err != nil {
		return nil, err
	}
	orbits := make([]*GaloisOrbit, len(reps))
	for first, r := range reps {
		if orbits[first] != nil {
			continue
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		m, orbit := int(r.Order), new(GaloisOrbit)
		conjugate := map[int]int{1 % m: first} // for each unit modulo m
		for queue := []int{1 % m}; len(queue) > 0; queue = queue[1:] {
			i := conjugate[queue[0]]
			if orbits[i] == nil {
				orbits[i], orbit.Members = orbit, append(orbit.Members, i)
			}
			for twist, unit := range units {
				next := arith.MulMod(queue[0], int(unit), m)
				if _, seen := conjugate[next]; !seen {
					conjugate[next], queue = int(reps[i].Conjugates[twist]), append(queue, next)
				}
			}
		}
		slices.Sort(orbit.Members)
		orbit.Conductor, orbit.Stabilizer = fixedField(m, conjugate, first)
	}
	return orbits, nil
}

// fixedField describes the subfield of CF(m) that is fixed by the units that fix one representation.
func fixedField(m int, conjugate map[int]int, fixed int) (conductor int, stabilizer []int) {
	divisors := arith.Divisors(m)
	conductor = divisors[slices.IndexFunc(divisors, func(n int) bool {
		for unit := 1; unit < m; unit += n {
			if i, isUnit := conjugate[unit]; isUnit && i != fixed {
				return false
			}
		}
		return true
	})]
	for unit, i := range conjugate {
		if i == fixed {
			stabilizer = append(stabilizer, max(unit%conductor, 1))
		}
	}
	slices.Sort(stabilizer)
	return conductor, slices.Compact(stabilizer)
}

// unitGenerators returns generators of the units modulo e.
func unitGenerators(e int) []int32 {
	var units []int32
	for _, factor := range arith.Factor(e) {
		p, part := factor.Prime, factor.Value()
		var local []int
		switch {
		case p > 2:
			root := arith.PrimitiveRoot(p)
			if arith.PowMod(root, p-1, p*p) == 1 {
				root += p
			}
			local = []int{root}
		case part == 4:
			local = []int{3}
		case part > 4:
			local = []int{3, 5}
		}
		rest := e / part
		idempotent := rest * arith.InverseMod(rest, part) // 1 modulo part, 0 modulo the rest
		for _, unit := range local {
			units = append(units, int32((1+(unit-1)*idempotent)%e))
		}
	}
	return units
}
