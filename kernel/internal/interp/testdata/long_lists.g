# Long lists of integers or truth values, whose storage changes as they are used.
n := 40000;;
grown := function() local l, i; l := []; for i in [1 .. n] do Add(l, 3 * i - 500); od; return l; end;;
stored := function() local l, i; l := []; for i in [1 .. n] do l[i] := i * i; od; return l; end;;
summary := l -> [Length(l), Number(l), Number(l, IsInt), Number(l, x -> x = true), Sum(Filtered(l, IsRat)),
    List([1, 2, 16384, 16385, n - 1], function(i) if IsBound(l[i]) then return l[i]; fi; return "hole"; end)];;
changes := [
    function(l) end,
    function(l) l[2] := 7; end,
    function(l) l[2] := false; end,
    function(l) l[16385] := 2^70; end,
    function(l) l[n + 1] := 5; Add(l, 6); end,
    function(l) l[n + 3] := 5; end,
    function(l) Add(l, true); Add(l, 1/2); end,
    function(l) Add(l, 9, 2); end,
    function(l) Unbind(l[2]); end,
    function(l) Unbind(l[n]); Add(l, 1); Add(l, 2); end,
    function(l) Remove(l); Remove(l, 1); Add(l, 4); end,
    function(l) Append(l, l); end,
    function(l) l{[1, 2]} := [8, 9]; end,
    function(l) l[1] := l[n]; Sort(l); end,
    function(l) Print(IsSSortedList(l), l[n] in l, Position(l, l[n]), " "); l[1] := l[n]; Print(IsSSortedList(l), Position(l, l[n]), "\n"); end,
    function(l) local x, k; k := 0; for x in l do k := k + 1; if k = 3 then Add(l, 11); l[5] := 1/3; fi; od; Print(k, "\n"); end,
];;
for make in [grown, stored, {} -> ListWithIdenticalEntries(n, -4), {} -> ListWithIdenticalEntries(n, true)] do
    for change in changes do
        l := make();
        copy := ShallowCopy(l);
        deep := StructuralCopy([l, l]);
        frozen := Immutable(l);
        change(l);
        Print(summary(l), l = copy, copy = make(), deep[2] = copy, frozen = copy, "\n");
    od;
od;

# Long lists of lists are sorted by their first entries.
for entry in [x -> [x mod 7 - 3, x^2 mod 101], x -> [x mod 3, x mod 2, x^3 mod 1009], x -> [x mod 5, x mod 3, 1/2, x mod 4]{[1 .. 2 + x mod 3]},
        x -> [x mod 11, x / 2 mod 1009 + Int(x / n) / 2]] do
    l := SortedList(List([1 .. n], entry));
    Print(l{[1, 1000 .. 39961]}, Length(Set(l)), ForAll([2 .. n], i -> l[i - 1] <= l[i]), "\n");
od;
