package library_test

import (
	"context"
	"hash/fnv"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/burnside-kernel/burnside/kernel"
	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
	"github.com/burnside-kernel/burnside/kernel/internal/library"
	"github.com/burnside-kernel/burnside/kernel/internal/syntax"
)

// awkward holds arguments of every sort: zero, negative, empty, huge, ragged and plain wrong.
var awkward = strings.Fields(`0 1 -1 2 7 -5 1000 10^6 2^31 2^62 2^63-1 -2^63 10^30 -10^30 1/2 0. -2.5 0./0. 1./0. infinity
	true fail 'a' "" "a" () (1,2) (1,10^5) E(3) E(1009) Z(4) 0*Z(2) GF(2) GF(9) GF(65521) Rationals Integers
	[] [[]] [0] [-1] [1] [,1] [1,2] [2,1] [3,2,1] [10^6] [2^62] [10^30,1] [1..2^40] ["a"] [[1,2],[3]] [[0]] [[1,2],[3,4]] [[1,2]]
	[[Z(2),1]] [[Z(2)],[Z(3)]] [[E(3),1.]] [(1,2),3] [rec()] [[],[]] rec() rec(a:=1) IdFunc Length (x->fail) {}->1 looped
	Group(()) SymmetricGroup(0) SymmetricGroup(4) SymmetricGroup(200) AlternatingGroup(5) CyclicGroup(6) SL(2,3) CyclicGroup(4).1
	ConjugacyClasses(SymmetricGroup(3))[2] CharacterTable("Symmetric",1) CharacterTable("Symmetric",4) CharacterTable("Symmetric",45)
	CharacterTable(CyclicGroup(3)) Irr(SymmetricGroup(4))[2] 0*Irr(CyclicGroup(3))[2]`)

const (
	callTime = 100 * time.Millisecond
	// An interrupted call that takes this long to end counts as a hang. It leaves room for a busy machine.
	hangTime = 20 * time.Second
)

// variations returns the example of a function with one argument of a call of it replaced, for each awkward value.
func variations(name, example string) (cells []string) {
	commands, _ := syntax.Parse(&syntax.Source{Text: example})
	for _, command := range commands {
		syntax.Walk(command.Stmt, func(node syntax.Node) bool {
			call, ok := node.(*syntax.Call)
			if !ok || cells != nil {
				return cells == nil
			}
			if callee, ok := call.Callee.(*syntax.Name); ok && callee.Name == name {
				parts := call.Args
				for _, option := range call.Options {
					parts = append(parts[:len(parts):len(parts)], option.Value)
				}
				for _, part := range parts {
					for _, other := range awkward {
						span := part.Extent()
						cells = append(cells, example[:span.Start]+other+example[span.End:])
					}
				}
			}
			return true
		})
	}
	return cells
}

// TestLongAwkwardArguments calls every function with awkward arguments, in its example and in
// random combinations. Each call must give a result that displays, or a clear error.
func TestLongAwkwardArguments(t *testing.T) {
	t.Chdir(t.TempDir())
	t.Setenv("BURNSIDE_MEMORY", "600MB")
	for _, topic := range library.Topics() {
		t.Run(topic.Name, func(t *testing.T) {
			for _, f := range topic.Functions {
				seed := fnv.New64()
				seed.Write([]byte(f.Signature))
				random := rand.New(rand.NewPCG(seed.Sum64(), 0))
				cells, longest := variations(f.Name(), f.Example), 1+strings.Count(regexp.MustCompile(`\n.*`).ReplaceAllString(f.Signature, ""), ",")
				for range 150 {
					args := make([]string, max(1, longest-random.IntN(2)))
					for i := range args {
						args[i] = awkward[random.IntN(len(awkward))]
					}
					cells = append(cells, `\`+f.Name()+"("+strings.Join(args, ", ")+")")
				}
				if random.Shuffle(len(cells), func(i, j int) { cells[i], cells[j] = cells[j], cells[i] }); !celltest.Long() {
					cells = cells[:8]
				}
				tryAll(t, cells)
			}
		})
	}
}

func tryAll(t *testing.T, cells []string) {
	t.Helper()
	s, faults := celltest.New(t), map[string]bool{}
	for _, code := range cells {
		ctx, cancel := context.WithTimeout(t.Context(), callTime)
		ended := make(chan *kernel.CellError, 1)
		go func() {
			_, failure := s.Try(ctx, kernel.Cell{Code: "looped := [];; looped[1] := looped;; " + code})
			ended <- failure
		}()
		select {
		case failure := <-ended:
			if failure != nil && failure.Name == "InternalError" {
				if place := strings.Join(failure.Traceback[max(0, len(failure.Traceback)-9):len(failure.Traceback)-1], "\n"); !faults[failure.Message] {
					faults[failure.Message] = true
					t.Errorf("%s\n%s\n%s", code, failure.Message, place)
				}
			}
		case <-time.After(hangTime):
			t.Fatalf("%s hangs", code)
		}
		cancel()
	}
}
