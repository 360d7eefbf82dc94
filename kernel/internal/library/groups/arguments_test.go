package groups_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/burnside-kernel/burnside/kernel"
	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
	"github.com/burnside-kernel/burnside/kernel/internal/library/groups"
)

// Whatever a function is given, it answers or says what is wrong.
func TestLongOddArgumentsAreNoFault(t *testing.T) {
	session, random := celltest.New(t), rand.New(rand.NewPCG(6, 6))
	session.Run("S := SymmetricGroup(4);; P := SmallGroup(12, 3);; M := GL(2, 3);; f := IsomorphismPcGroup(S);;")
	someGroups := strings.Split("S; P; M; Group(()); Group([], ()); TrivialGroup(); SymmetricGroup(1); Subgroup(M, []); Subgroup(P, []); "+
		"Group([[E(4)]]); Group((5,6)); SL(1, 2); Group([[1]]); Group(P.2); Group(M.1); DirectProduct(TrivialGroup(), Group(())); "+
		"f; IdentityMapping(Group(())); IsomorphismPermGroup(M); NaturalHomomorphismByNormalSubgroup(P, P); Pcgs(P); Pcgs(Group(()))", "; ")
	others := strings.Split(`0; 1; 2; 3; 4; -1; 10^30; 1/2; "A5"; []; [[]]; [1]; [1, 2]; [1 .. 4]; [1,, 3]; [S, S]; [S,, S]; (); (1,2); (1,9); `+
		"[(1,2)]; [()]; P.1; [P.1]; M.1; [M.2]; 0 * M.1; M.1[1]; [[1]]; OnSets; OnRight; OnTuples; IsPermGroup; IsPcGroup; x -> x; "+
		"ConjugacyClass(S, ()); ConjugacyClasses(P)[2]; S * (); RightTransversal(S, S); GF(4); fail", "; ")
	tries := 60
	if celltest.Long() {
		tries = 3000
	}
	for _, function := range groups.Topic.Functions {
		for range tries {
			args := make([]string, 1+random.IntN(1+strings.Count(function.Signature, ",")))
			for i := range args {
				if args[i] = others[random.IntN(len(others))]; random.IntN(4) < 3-2*min(i, 1) {
					args[i] = someGroups[random.IntN(len(someGroups))]
				}
			}
			code := function.Name() + "(" + strings.Join(args, ", ") + ")"
			if function.Name() == "SetName" {
				continue
			}
			if _, failure := session.Try(t.Context(), kernel.Cell{Code: code}); failure != nil && failure.Name == "InternalError" {
				t.Errorf("%s: %s", code, failure.Message)
				break
			}
		}
	}
}
