package group_test

import (
	"encoding/json"
	"math/rand/v2"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/perm"
)

func decode[T any](text string) (value T) {
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		panic(err)
	}
	return value
}

func TestSearchesAgreeWithGAP(t *testing.T) {
	for i, line := range strings.Split(strings.TrimSpace(string(must(os.ReadFile("testdata/searches.txt")))), "\n") {
		t.Run(strconv.Itoa(i), func(t *testing.T) {
			f := strings.Fields(line)
			g, h, points := group.New(decode[[]perm.Perm](f[0])), group.New(decode[[]perm.Perm](f[1])), decode[[]int32](f[2])
			first := h.Generators()[0]
			found := []*group.Group{
				must(g.Normalizer(ctx, h)), must(g.CentralizerOfGroup(ctx, h)), must(g.Intersection(ctx, h)),
				must(g.SetStabilizer(ctx, points)), must(g.Centralizer(ctx, first)),
			}
			if got, want := fields(orders(found)), strings.Join(f[3:], " "); got != want {
				t.Errorf("orders %s, want %s", got, want)
			}
			mover := must(g.Random(ctx, rand.New(rand.NewPCG(uint64(i), 7))))
			if x, ok, err := g.SubgroupConjugator(ctx, h, h.Conjugate(mover)); !ok || !must(found[0].Contains(ctx, x.Mul(mover.Inverse()))) {
				t.Errorf("subgroup conjugator %v, %v", x, err)
			}
			if x, ok, err := g.SetTransporter(ctx, points, imageOf(points, mover)); !ok || !must(found[3].Contains(ctx, x.Mul(mover.Inverse()))) {
				t.Errorf("set transporter %v, %v", x, err)
			}
			if x, ok, err := g.Conjugator(ctx, first, first.Conjugate(mover)); !ok || !must(found[4].Contains(ctx, x.Mul(mover.Inverse()))) {
				t.Errorf("conjugator %v, %v", x, err)
			}
		})
	}
}
