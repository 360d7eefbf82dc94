package chain

import (
	"context"
	"math/rand/v2"
	"testing"

	"github.com/burnside-kernel/burnside/algebra/perm"
)

// affine returns x -> x + 1 and x -> factor x modulo the prime p.
func affine(p, factor int) []perm.Perm {
	shift, scale := make(perm.Perm, p), make(perm.Perm, p)
	for x := range p {
		shift[x], scale[x] = int32((x+1)%p), int32(x*factor%p)
	}
	return []perm.Perm{shift.Mul(scale), scale}
}

// onPairs returns the action on ordered pairs.
func onPairs(gens []perm.Perm) []perm.Perm {
	var images []perm.Perm
	for _, g := range gens {
		var image perm.Perm
		for _, a := range g {
			for _, b := range g {
				image = append(image, a*int32(len(g))+b)
			}
		}
		images = append(images, image)
	}
	return images
}

// Verification alone, with no random elements, has to find everything that is missing.
func TestVerificationCompletesTheChain(t *testing.T) {
	m12 := []perm.Perm{
		{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 0, 11}, {0, 1, 6, 9, 5, 3, 10, 2, 8, 4, 7, 11}, {11, 10, 5, 7, 8, 2, 9, 3, 4, 6, 1, 0},
	}
	cycle := append(perm.Identity(18)[1:], 0)
	for name, c := range map[string]struct {
		gens  []perm.Perm
		order int
	}{
		"dihedral":                {affine(10007, 10006), 2 * 10007},
		"Frobenius, small":        {affine(1009, 374), 3 * 1009},
		"Frobenius, 2-transitive": {affine(1009, 11), 1008 * 1009},
		"M12 on pairs":            {onPairs(m12), 95040},
		"S18 on pairs":            {onPairs([]perm.Perm{cycle, perm.Perm{1, 0}.Padded(18)}), 6402373705728000},
	} {
		for seed := range uint64(3) {
			degree, ctx := len(c.gens[0]), context.Background()
			candidates := perm.Identity(degree)
			rand.New(rand.NewPCG(seed, 1)).Shuffle(degree, func(i, j int) { candidates[i], candidates[j] = candidates[j], candidates[i] })
			built := Trivial(degree, candidates)
			var err error
			for _, g := range c.gens {
				if _, err = built.Extend(ctx, g); err != nil {
					t.Fatal(err)
				}
			}
			for complete := false; !complete; {
				if complete, err = built.verify(ctx); err != nil {
					t.Fatal(err)
				}
			}
			if size, _ := built.Size(); size != c.order {
				t.Errorf("%s: order %d, want %d", name, size, c.order)
			}
		}
	}
}
