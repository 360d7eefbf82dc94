p := function(parts...) local x; for x in parts do Print(x, " | "); od; Print("\n"); end;;
p([1 .. 0], [3 .. 3], [1, 3 .. 3], [5, 4 .. 6], [], [""], ["a\n\"b\001\\"], ['a', 'b'], [[]], [, 1], [1,,, 2], [1, ], [,]);
p(rec(), rec(b := 1, a := [1, "x", rec(e := [])], c := rec(d := 'c'), ("a b") := 2, 1 := 3), rec(a := 1,));
p(String(rec(b := 1, a := [1, "x"])), String([1 .. 4]), String([]), [String("")], String(['a']), String('a'), String([1,, "a"]));
p(1., 1.5e10, 1.e100, 1.e-7, 0.1, 1/3., -0., 1./0., -1./0., 123456789012345678., 0.00001, .5, 1.e15, 1.e16, 1.5d3, String(0.1));
p('\n', '\'', ['\n', 1], "\x", "\0x41", "\101", """a"b\n""", '\377', "é", ["é"], Length("é"));
p(12345\
6789, "ab\
cd", Len\
gth([1]));
1a := 2;; a\ b := 3;; p(1a, a\ b, \+(1, 2), List([1, 2], x -> \*(x, x)));
p(-2^2, -2^-2, 2 * -3, 2 - -3, 7 mod -3, -7 mod 3, 2 * 3 mod 4, 1 - 2 - 3, 12 / 2 / 3, (1/2) mod -7, 0^0, +3, -(1/2)^2);
p(not true = false, not 1 in [2], true or 1, false and 1, not not true, true or false and false, 1 <> 1, 2 >= 2, 2 > 2, 1 <= 0);
p((1,10), (3,2,100)(4,5), String((1,10)), (1), (1 + 1, 3), 3 / (1,2,3), (1,2) / (2,3), (2^70)^(1,2), (1,2,3)^(2^70), (1,2) < (1,3));

l := [1];; l[2] := l;; r := rec();; r.a := [r];; inner := [];; inner[1] := inner;; p(l, r, [1, inner]);
m := [[1, 2], [3, 4]];;
p(m{[1, 2]}[1], m{[1, 2]}{[2]}, (m{[2, 1]})[1], m[2, 1], "abc"{[1, 2]}, [1 .. 10]{[2 .. 4]}, ["abc"{[]}], [m]{[1]}[2][1]);
m{[1, 2]}[1] := [7, 8];; m[1, 2] := 0;; p(m); m{[1, 2]}{[2]} := [[5], [6]];; p(m);
l := [1, 2, 3];; l{[1, 3]} := l{[3, 1]};; l[6] := 6;; p(l); Unbind(l[6]); p(l, IsBound(l[4]), IsBound(l[1]));
l := [1 .. 3];; k := l;; l[2] := 7;; p(k); s := "abc";; s[1] := 'x';; Add(s, 'd'); p(s); s[2] := 1;; p(s);
r := rec(a := 1);; r.b := 2;; r.("c") := 3;; r.(4) := 5;; r.7 := 8;; Unbind(r.a); p(r, IsBound(r.a), IsBound(r.("b")), r.4);
u := 1;; Unbind(u); p(IsBound(u));

x := [1, 2];; for i in x do if Length(x) < 5 then Add(x, i); fi; od; p(x, i);
for x in [1,, 2] do Print(x); od; for x in "ab" do Print(x); od; for x in [] do Print(x); od; p();
i := 0;; while true do i := i + 1; if i mod 2 = 0 then continue; fi; if i > 6 then break; fi; Print(i); od; p();
i := 0;; repeat i := i + 1; continue; until i = 3; p(i);
find := function(n) local a, b; for a in [1 .. n] do b := 0; while b < a do b := b + 1; if a * b = n then return [a, b]; fi; od; od; end;;
p(find(12));
adders := function() local all, i; all := []; for i in [1 .. 3] do Add(all, x -> x + i); od; return all; end;;
p(List(adders(), f -> f(0)), List(List([1 .. 3], i -> x -> x + i), f -> f(0)), (a -> b -> c -> [a, b, c])(1)(2)(3));
pair := function(n) return [function() n := n + 1; end, {} -> n]; end;; two := pair(5);; two[1](); two[1](); p(two[2]());
fresh := function(first) local x; if first then x := 1; fi; return IsBound(x); end;; p(fresh(true), fresh(false));
shadow := function(x) return [List([1], x -> x + 1), x, (function() local x; x := 9; return x; end)(), x]; end;; p(shadow(5));
p((function(arg) return arg; end)(1, 2), ({a, rest...} -> rest)(1), (arg -> arg)(3), ({} -> 1)());
literal := function() local l; l := [1]; Add(l, 2); return [l, Concatenation("a", "b")]; end;; literal();; p(literal());
option := {} -> [ValueOption("a"), ValueOption("b")];; outer := {} -> option(: b := 2);; p(outer(: a, b := 1), option(), option(: ("a") := 3));
order := function(n) Print(n); return n; end;; l := [0, 0];; l[order(1)] := order(2) + order(3) * order(4);; p(l);
Assert(0, true); Assert(1, false); Assert(0, false, "printed\n");
p(function(a, b...) local x, y; x := a + 1; if x > 2 then return x; elif x = 0 then y := [1,, 2]{[1 .. 2]}; else repeat break; until not x; fi; end);
p(x -> -x^2 + (x - (1 - x)) * (1,2)(3,4) / rec(a := 1).a, String(x -> x), function() end);

p([1, 2] + [1, 2, 3], [1,, 3] + [1, 2], 1 + [1, [2]], [[1, 2], [3, 4]] + [1, 2], [1, 2] - [1, 2, 3], 1 - [1, 2], [] + [], [] + 1, -[1,, 2]);
m := [[1, 2], [3, 4]];;
p([1, 2] * m, m * [1, 2], m * m, [1, 2] * [1, 2, 3], [1, 2] / 2, [5, 7] mod 3, 7 mod [2, 3], [m] * m, m * [m], [m] * [m], [1, 2] * [m, m], [m, m] * [1, 2]);
p(m^0, m^1, m^5, m^-2, [[1, 2], [2, 4]]^-1, [1, 2] / m, 1 / m, [1, 2]^m, m^[[1, 1], [0, 1]], [(1,2)] * (2,3), [1 .. 3] + 1, [1, 2]^2, m / 2, m mod 2);
p(SortedList([true, false, fail, 'a', "a", [1], (1,2), 1, 1/2, infinity, [], -infinity, 2^70, -2^70]), [1,, 2] < [1, 0], "ab" < "b", [1] = [1 .. 1], "" = []);
p(rec(a := 1) < rec(a := 2), rec() < rec(a := 1), rec(a := 1, b := 2) = rec(b := 2, a := 1), 1. = fail, 0./0. = 0./0., 1.5 < 2.5, infinity + 1, 2 * -infinity);
p(2^63 - 1 + 1, -2^63 - 1, -(-2^63), (-2^63) / -1, (-2^63) * -1, (-2^63) mod -1, 5 mod -2^63, 2^62 * 2, 3^39, 3^40, (-2)^63, 1^(2^70), (-1)^(2^70 + 1), 0^(2^70));
p(1/2 + 1/3, 1/2 - 1/2, (2^31 - 1)/2 * ((2^31 - 1)/3), 1/2^40 + 1/6^20, (2/3)^-40, 6^40 / 4^30, 1/3 < 2^70/3, (2^70/3) / (2^71/9), 2.^3, 2^0.5, 1/2 + 1.);
