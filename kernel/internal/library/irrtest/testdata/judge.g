# Runs in GAP. Each judge prints one line: true if the rows are the irreducible characters.

Decoded := {values, positions} -> List(positions, row -> values{row});

SameRows := {a, b} -> SortedList(a) = SortedList(b);

# The class of each element among some classes of G.
Locate := function(G, classes, elements)
  local orders;
  orders := List(classes, c -> Order(Representative(c)));
  return List(elements, g -> First(Positions(orders, Order(g)), i -> g in classes[i]));
end;

# Column j belongs to reps[j], so only the order of the rows is open.
AgreesWithIrr := function(G, reps, rows)
  local irr, columns;
  irr := Irr(G);
  columns := Locate(G, ConjugacyClasses(CharacterTable(G)), reps);
  return SortedList(columns) = [1 .. Length(irr)] and SameRows(rows, List(irr, chi -> chi{columns}));
end;

JudgeByIrr := function(G, reps, rows)
  Print(AgreesWithIrr(G, reps, rows), "\n");
end;

JudgeSmallGroup := function(order, number, reps, rows)
  local G;
  G := SmallGroup(order, number);
  if IsPcGroup(G) then
    reps := List(reps, exponents -> PcElementByExponents(Pcgs(G), exponents));
  fi;
  Print(order, " ", number, " ", AgreesWithIrr(G, reps, rows), "\n");
end;

# Pairs off columns greedily, keeping the rows that agree so far in cells. It can fail on equivalent
# matrices, but rarely does, and it is much faster than a search on tables with many symmetries.
MatchesGreedily := function(ours, theirs)
  local values, columns, cells, unused, column, keys, sorted, match, distinct;
  values := Union(List(Concatenation(ours, theirs), Set));
  columns := List([ours, theirs], m -> TransposedMat(List(m, row -> List(row, x -> PositionSorted(values, x)))));
  cells := [0 * columns[1][1], 0 * columns[2][1]];
  unused := List(columns[2]);
  for column in Reversed(columns[1]) do
    keys := cells[1] + column;
    sorted := SortedList(keys);
    match := PositionProperty(unused, c -> Last(c) = Last(column) and SortedList(cells[2] + c) = sorted);
    if match = fail then
      return false;
    fi;
    distinct := Set(sorted);
    cells := Length(values) * List([keys, cells[2] + Remove(unused, match)], l -> List(l, x -> PositionSorted(distinct, x)));
  od;
  return IsEmpty(unused);
end;

# The element orders go along as a last row, which no character equals.
JudgeByLibrary := function(tbl, orders, rows)
  local theirs;
  rows := Concatenation(rows, [-orders]);
  theirs := Concatenation(List(Irr(tbl), ValuesOfClassFunction), [-OrdersClassRepresentatives(tbl)]);
  Print(MatchesGreedily(rows, theirs) or TransformingPermutations(rows, theirs) <> fail, "\n");
end;

# For a group that is not in the library and too slow for Irr. By Brauer's theorem, a class function
# is a generalised character if its restrictions to the elementary subgroups are.
JudgeByBrauer := function(G, reps, rows)
  local classes, sizes, ok, x, p, H, fusion;
  classes := List(reps, g -> ConjugacyClass(G, g));
  sizes := List(classes, Size);
  ok := Locate(G, classes, reps) = [1 .. Length(reps)] and Sum(sizes) = Size(G) and Length(Set(rows)) = Length(reps)
    and ForAll(rows, chi -> IsPosInt(chi[1]) and List([1 .. Length(chi)], j -> sizes[j] * chi[j]) * ComplexConjugate(chi) = Size(G));
  for x in reps do
    for p in Filtered(PrimeDivisors(Size(Centralizer(G, x))), p -> Order(x) mod p <> 0) do
      H := ClosureGroup(SylowSubgroup(Centralizer(G, x), p), x);
      fusion := Locate(G, classes, List(ConjugacyClasses(CharacterTable(H)), Representative));
      ok := ok and ForAll(Flat(MatScalarProducts(CharacterTable(H), Irr(H), List(rows, chi -> chi{fusion}))), IsInt);
    od;
  od;
  Print(ok, "\n");
end;
