package travel_test

import (
	"errors"
	"testing"

	"github.com/burnside-kernel/burnside/algebra/work"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library"
	"github.com/burnside-kernel/burnside/kernel/internal/syntax"
	"github.com/burnside-kernel/burnside/kernel/internal/travel"
)

func evaluate(tb testing.TB, t *interp.Thread, code string) (last interp.Value) {
	tb.Helper()
	source := &syntax.Source{Name: "test", Text: code}
	if failure := t.Try(func() {
		for _, command := range interp.Parse(t, source) {
			last, _ = t.Run(source, command.Stmt)
		}
	}); failure != nil {
		tb.Fatalf("%s: %v", code, failure)
	}
	return last
}

func newThread() *interp.Thread { return interp.NewThread(library.NewGlobals()) }

func pack(tb testing.TB, code string) travel.Packet {
	tb.Helper()
	t := newThread()
	return travel.NewCodec(t).Pack("the value", evaluate(tb, t, code))
}

// Each value is made in one workspace, and must pass its check as x in another.
var journeys = []struct{ value, check string }{
	{`[0, -1, 2^63, -2^63, -2^64, 10^50, -7/2^70, 0.1, -0., 1./0., infinity, -infinity]`, `String(x) = String([0, -1, 2^63, -2^63, -2^64, 10^50, -7/2^70, 0.1, -0., 1./0., infinity, -infinity])`},
	{`[true, false, fail, 'a',, "", "\377é", [], (), (1,300), [9, 7 .. 1]]`, `String(x) = "[ true, false, fail, 'a', , \"\", \"\377é\", [ ], (), (1,300), [ 9, 7 .. 1 ] ]"`},
	{`[E(7) / 3, Sqrt(5), Z(9), 0 * Z(2), GF(4), Rationals]`, `x = [E(7) / 3, Sqrt(5), Z(9), 0 * Z(2), GF(4), Rationals]`},
	{`rec(z := 1, ("\377") := rec())`, `RecNames(x) = ["z", "\377"]`},
	{`a := [1];; [a, a, [1]]`, `IsIdenticalObj(x[1], x[2]) and not IsIdenticalObj(x[1], x[3])`},
	{`r := rec(l := []);; r.l[1] := r;; MakeImmutable(r)`, `IsIdenticalObj(x, x.l[1]) and not IsMutable(x.l)`},
	{`[Immutable([[1]]), [2], Immutable("a")]`, `List(x, IsMutable) = [false, true, false]`},
	{`d := NewDictionary(1, false);; [d, ShallowCopy(d)]`, `not IsIdenticalObj(x[1], x[2])`},
	{`(n -> [function() n := n + 1; return n; end, {} -> n])(5)`, `x[1]() = 6 and x[2]() = 6`},
	{`function() local f; f := function(n) if n = 0 then return 1; fi; return n * f(n - 1); end; return f; end()`, `x(5) = 120`},
	{`k := 3;; g := n -> k * n;; Timed := Length;; n -> g(n) + Timed([1])`, `x(2) = 7`},
	{"gap> f := function(n)\n> return n\n> > 1;\n> end;", `x(2)`},
}

func TestValuesArriveExactly(t *testing.T) {
	for _, journey := range journeys {
		receiver := newThread()
		receiver.Globals.Variable("x").Set(travel.NewCodec(receiver).Unpack(pack(t, journey.value).Bytes))
		if evaluate(t, receiver, journey.check) != interp.True {
			t.Errorf("%s arrived as %s", journey.value, interp.Brief(receiver, receiver.Globals.Get("x")))
		}
	}
}

func TestDigestsFollowMeaningAndNotLayout(t *testing.T) {
	const base = "k := 2;; g := n -> k * n;; n -> g(n) + 1"
	for code, same := range map[string]bool{
		"\n\nk := 1 + 1;; g := function(n) return k*n; end;; # note\nn -> (g(n)) + 1": true,
		"k := 3;; g := n -> k * n;; n -> g(n) + 1":                                    false,
		"k := 2;; g := n -> k ^ n;; n -> g(n) + 1":                                    false,
		"k := 2;; g := n -> k * n;; n -> g(n + 1)":                                    false,
	} {
		if (pack(t, code).Digest == pack(t, base).Digest) != same {
			t.Errorf("%q: the digest should be the same: %t", code, same)
		}
	}
}

// FuzzUnpack checks that any bytes give a value or a clear error.
func FuzzUnpack(f *testing.F) {
	for _, journey := range journeys {
		f.Add(pack(f, journey.value).Bytes)
	}
	thread := newThread()
	f.Fuzz(func(t *testing.T, bytes []byte) {
		defer thread.Attach(work.WithBudget(t.Context(), 1<<30))()
		failure := thread.Try(func() { interp.Brief(thread, travel.NewCodec(thread).Unpack(bytes)) })
		if failure != nil {
			if crash, ok := errors.AsType[*work.PanicError](failure); ok {
				t.Fatalf("%v\n%s", crash, crash.Stack)
			}
		}
	})
}
