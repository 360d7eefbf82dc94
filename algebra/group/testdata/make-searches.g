# Writes searches.txt, the expected values of the tests:  gap -q -b make-searches.g
# Each line has generators of G and of H, a set, and then the orders of N_G(H), C_G(H),
# the intersection, the stabilizer of the set and the centralizer of H.1.
out := OutputTextFile("searches.txt", false);; SetPrintFormattingStatus(out, false);;
Text := l -> Filtered(String(l), c -> c <> ' ');;
ImageLists := G -> Text(List(GeneratorsOfGroup(G), g -> List(ListPerm(g), i -> i - 1)));;
S := SymmetricGroup;; W := WreathProduct;;
parents := [S(14), W(S(4), S(5)), W(S(2), S(10)), W(W(S(3), S(2)), S(3)), SylowSubgroup(S(32), 2), SylowSubgroup(S(27), 3),
  MathieuGroup(24), PrimitiveGroup(32, 3), PSL(4, 3), DirectProduct(W(S(3), S(3)), PSL(3, 2), S(6)),
  WreathProductProductAction(S(5), S(2)), Action(S(9), Combinations([1 .. 9], 2), OnSets)];;
RandomSubgroup := function(P, count)
  local Q;
  Q := Random([P, P, SylowSubgroup(P, PrimeDivisors(Size(P))[1]), Stabilizer(P, 1)]);
  return Group(List([1 .. count], i -> Random(Q) ^ Random([1, 1, 2, 3, 4, 6])));
end;;
for round in [1 .. 12] do for P in parents do
  G := Random([P, RandomSubgroup(P, 4), S(LargestMovedPoint(P))]);
  if Size(G) > 10^21 then G := P; fi;  # GAP can take hours in larger symmetric groups
  H := RandomSubgroup(P, Random([1, 2, 2, 3]));
  set := Filtered(MovedPoints(P), i -> Random([1 .. 3]) = 1);
  AppendTo(out, ImageLists(G), " ", ImageLists(H), " ", Text(List(set, i -> i - 1)), " ", JoinStringsWithSeparator(List(
    [Normalizer(G, H), Centralizer(G, H), Intersection(G, H), Stabilizer(G, set, OnSets), Centralizer(G, H.1)],
    K -> String(Size(K))), " "), "\n");
od; od;
CloseStream(out);
QUIT;
