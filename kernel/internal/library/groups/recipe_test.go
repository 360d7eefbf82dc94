package groups_test

import (
	"testing"

	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
	"github.com/burnside-kernel/burnside/kernel/internal/library/groups"
)

// rebuilt follows the recipes of this package as another process would.
func rebuilt(t *interp.Thread, v interp.Value) interp.Value {
	if list, ok := v.(*interp.List); ok && !interp.IsText(list) {
		return interp.Map(interp.Items(t, list), func(item interp.Value) interp.Value { return rebuilt(t, item) })
	}
	if portable, ok := v.(interp.Portable); ok {
		if name, parts := portable.Recipe(t); groups.Topic.Rebuilders[name] != nil {
			return groups.Topic.Rebuilders[name](declare.NewCall(t, name, interp.Items(t, rebuilt(t, interp.NewList(parts)).(*interp.List))))
		}
	}
	return v
}

func TestRecipesRebuildEqualValues(t *testing.T) {
	for _, code := range []string{
		"SymmetricGroup(100)", "Group((1,2,3), (4,5))", "Group([], ())", "GL(10, 7)", "PSU(3, 3)", `SimpleGroup("Sz(8)")`,
		"QuaternionGroup(16)", "QuaternionGroup(16).2", "AbelianGroup([4, 6])", "TrivialGroup()", "Centre(SmallGroup(32, 7))",
		"Image(IsomorphismPcGroup(GL(2, 3)))", "SylowSubgroup(GL(2, 3), 2)", "Group([[E(3)]])", "DirectProduct(CyclicGroup(2), SymmetricGroup(3))",
		"WreathProduct(Group((1,2)), SymmetricGroup(3))", "ConjugacyClasses(SmallGroup(24, 3))", "RationalClasses(SL(2, 3))",
		"RightCosets(SymmetricGroup(3), Group((1,2)))", "Pcgs(SymmetricGroup(4))", "Embedding(DirectProduct(CyclicGroup(2), CyclicGroup(3)), 2)",
	} {
		thread := interp.NewThread(library.NewGlobals())
		if failure := thread.Try(func() {
			original := declare.NewCall(thread, "test", nil).Invoke("EvalString", interp.NewString(code))
			twin := rebuilt(thread, original)
			if !interp.Equal(thread, original, twin) || interp.Text(thread, original) != interp.Text(thread, twin) {
				t.Errorf("%s comes back as %s", code, interp.Brief(thread, twin))
			}
		}); failure != nil {
			t.Errorf("%s: %v", code, failure)
		}
	}
}

func TestRebuiltGroupsHaveTheirClassesInOrder(t *testing.T) {
	const s7, m12 = "SymmetricGroup(7)", "MathieuGroup(12)"
	for _, code := range []string{
		"Centralizer(" + s7 + ", (1,2)(3,4))", "Centralizer(ConjugacyClasses(" + s7 + ")[4])", "Centralizer(ConjugacyClasses(" + m12 + ")[2])",
		"Stabilizer(" + s7 + ", [1, 2, 3], OnSets)", "Stabilizer(" + m12 + ", 5)", "Stabilizer(" + s7 + ", [[1, 2], [3, 4]], OnSetsSets)",
		"SylowSubgroup(" + m12 + ", 2)", "DerivedSeries(GL(2, 3))[2]", "NormalSubgroups(SmallGroup(96, 64))[3]",
		"Centralizer(" + s7 + ", (1,2,3))^(1,7)", "Subgroup(MathieuGroup(24), [MathieuGroup(24).1, MathieuGroup(24).2])",
		"Kernel(ActionHomomorphism(DirectProduct(MathieuGroup(22), Group((1,2))), [23, 24]))",
		"Kernel(Projection(WreathProduct(AlternatingGroup(4), Group((1,2)))))", "Image(IsomorphismPermGroup(SU(3, 5)))",
		"Image(IsomorphismPermGroup(AbelianGroup([4, 6])))", "CallFuncList(G -> G / Centre(G), [SL(3, 7)])", "CallFuncList(G -> G / Centre(G), [DihedralGroup(40)])",
		"DihedralGroup(IsPermGroup, 28)", "AbelianGroup(IsPermGroup, [4, 6])", "WreathProduct(GL(2, 3), Group((1,2)))",
	} {
		thread := interp.NewThread(library.NewGlobals())
		if failure := thread.Try(func() {
			c := declare.NewCall(thread, "test", nil)
			original := c.Invoke("EvalString", interp.NewString(code))
			representatives := c.Invoke("EvalString", interp.NewString("G -> String(List(ConjugacyClasses(G), Representative))")).(interp.Callable)
			if !interp.Equal(thread, c.Call(representatives, original), c.Call(representatives, rebuilt(thread, original))) {
				t.Errorf("%s comes back with other class representatives", code)
			}
		}); failure != nil {
			t.Errorf("%s: %v", code, failure)
		}
	}
}
