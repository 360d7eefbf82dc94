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

# A guess at the matching columns, which is right for L2(q), where a search would be slow:
# pair off classes of the same order, the largest first, and their powers with them.
GuessColumns := function(tbl, orders, powerMaps)
  local columns, class, match, k;
  columns := [];
  for class in Reversed(Concatenation(List(Set(orders), n -> Positions(orders, n)))) do
    if not IsBound(columns[class]) then
      match := First(Positions(OrdersClassRepresentatives(tbl), orders[class]), c -> not c in columns);
      if match = fail then
        return fail;
      fi;
      for k in [1 .. orders[class]] do
        columns[powerMaps[k][class]] := PowerMap(tbl, k, match);
      od;
    fi;
  od;
  return columns;
end;

# The element orders go along as one more row, which no character equals.
JudgeByLibrary := function(tbl, orders, powerMaps, rows)
  local theirs, columns;
  rows := Concatenation(rows, [-orders]);
  theirs := Concatenation(List(Irr(tbl), ValuesOfClassFunction), [-OrdersClassRepresentatives(tbl)]);
  columns := GuessColumns(tbl, orders, powerMaps);
  Print(columns <> fail and SortedList(columns) = [1 .. NrConjugacyClasses(tbl)] and SameRows(rows, List(theirs, row -> row{columns}))
    or TransformingPermutations(rows, theirs) <> fail, "\n");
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
