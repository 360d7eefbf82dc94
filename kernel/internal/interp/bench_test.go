package interp_test

import (
	"testing"

	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
)

// BenchmarkLanguage runs the same plain code in Burnside and in GAP.
func BenchmarkLanguage(b *testing.B) {
	for _, task := range []struct{ name, code string }{
		{"GlobalLoop", `s := 0; for i in [1 .. 3 * 10^7] do s := s + i * i mod 7; od;`},
		{"LocalLoop", `f := function(n) local s, i, x; s := 0;
			for i in [1 .. n] do x := i; while x <> 1 do
				if x mod 2 = 0 then x := x / 2; else x := 3 * x + 1; fi; s := s + 1;
			od; od; return s; end; s := f(200000);`},
		{"Calls", `fib := function(n) if n < 2 then return n; fi; return fib(n - 1) + fib(n - 2); end; s := fib(35);`},
		{"Sieve", `f := function(n) local l, i, j; l := ListWithIdenticalEntries(n, true);
			for i in [2 .. n] do if l[i] then j := 2 * i; while j <= n do l[j] := false; j := j + i; od; fi; od;
			return Number(l, x -> x); end; s := f(10^7);`},
		{"AddAndIndex", `l := []; for i in [1 .. 10^7] do Add(l, i * i); od; s := 0; for i in [1 .. Length(l)] do s := s + l[i] mod 10; od;`},
		{"ListFilteredSum", `s := 0; for k in [1 .. 10] do s := s + Sum(Filtered(List([1 .. 10^6], x -> x * x), x -> x mod 3 = 1)); od;`},
		{"SmallLists", `s := 0; for i in [1 .. 2 * 10^6] do l := [i, i + 1, 3]; s := s + Sum(l) + Length(Concatenation(l, l)); od;`},
		{"SortAndSet", `l := List([1 .. 10^6], x -> x^2 mod 1000003); Sort(l); k := List(l, x -> [x mod 100, x mod 101]); s := Length(Set(k)) + Length(Collected(l));`},
		{"Records", `r := rec(n := 0, sum := 0); for i in [1 .. 10^7] do r.n := r.n + 1; r.sum := r.sum + i; od; s := r.sum;`},
		{"Fractions", `s := 0; for i in [1 .. 3 * 10^6] do s := (i mod 97) / 12 + 1 / (1 + i mod 13); od; s := s + Sum([1 .. 5000], k -> 1 / k);`},
		{"Permutations", `g := (1,2,3,4,5,6,7,8,9,10,11); h := (3,7,11,8)(4,10,5,6); x := g; s := 0; for i in [1 .. 3 * 10^6] do x := x * h * g; s := s + 1^x; od;`},
	} {
		b.Run(task.name, func(b *testing.B) {
			job := celltest.Job{Code: task.code, Check: "Print(s);"}
			celltest.Compare(b, job, job)
		})
	}
}
