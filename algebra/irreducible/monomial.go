// The irreducible representations of a supersolvable group come from package
// monomial, which needs the relations of a chief series.

package irreducible

import (
	"context"

	"github.com/burnside-kernel/burnside/algebra/internal/monomial"
)

// maxMonomialExponent keeps the table of roots of unity small.
const maxMonomialExponent = 1 << 24

// letters collects the runs of w into powers.
func (w word) letters() monomial.Word {
	var letters monomial.Word
	for i, gen := range w {
		if i == 0 || gen != w[i-1] {
			letters = append(letters, monomial.Letter{Gen: gen})
		}
		letters[len(letters)-1].Power++
	}
	return letters
}

// monomialReps returns the irreducible representations of the whole group.
func monomialReps(ctx context.Context, chief *series, e monomial.Roots) ([]monomial.Irreducible, error) {
	steps := make([]monomial.Step, len(chief.gens))
	for i, g := range chief.gens {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		steps[i] = monomial.Step{Prime: chief.primes[i], Power: chief.word(g.Pow(chief.primes[i])).letters()}
		for j := i + 1; j < len(steps); j++ {
			steps[i].Conjugates = append(steps[i].Conjugates, chief.word(chief.gens[j], g, chief.inverses[j]).letters())
		}
	}
	return monomial.Irreducibles(ctx, steps, e, nil)
}
