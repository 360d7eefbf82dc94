# Orbits, actions and homomorphisms.
show := function(x) Print(x, "\n"); end;;
for G in [Group((1,2,3,4,5,6), (1,2)), Group((1,2,3,4,5,6), (2,6)(3,5)), Group((1,2,3), (4,5)), Group((3,5)(4,6), (1,2,5)(3,4,6))] do
  pairs := Combinations([1 .. 6], 2);
  show([Orbit(G, 2), Orbit(G, [1, 2], OnSets), Orbit(G, [2, 1], OnTuples), List(Orbits(G), Set), List(Orbits(G, pairs, OnSets), Set)]);
  show([OrbitLengths(G, [1 .. 7]), OrbitLength(G, [1, 4], OnSets), Action(G, pairs, OnSets), MovedPoints(G), LargestMovedPoint(G)]);
  show([IsTransitive(G), IsTransitive(G, [1 .. 6]), IsTransitive(G, pairs, OnSets), IsPrimitive(G), IsPrimitive(G, pairs, OnSets), Transitivity(G)]);
  show(List([[1, OnPoints], [[1, 3], OnSets], [[3, 1], OnTuples], [[[1, 2], [3, 4]], OnSetsSets], [[1, 1, 2, 2, 3, 3], Permuted], [9, OnPoints]],
    a -> Elements(Stabilizer(G, a[1], a[2]))));
  show(List(pairs, s -> RepresentativeAction(G, [1, 2], s, OnSets) <> fail));
  show(List(pairs, s -> RepresentativeAction(G, [[1], [2]], [[s[1]], [s[2]]], OnTuplesSets) <> fail));
od;
G := GL(2, 3);; v := [1, 0] * Z(3)^0;;
show([Set(Orbit(G, v, OnRight)), Set(Orbit(G, v, OnLines)), Size(Stabilizer(G, v, OnRight)), Size(Stabilizer(G, v, OnLines)), Size(Stabilizer(G, v))]);
show([v * RepresentativeAction(G, v, -v, OnRight), Size(Kernel(ActionHomomorphism(G, Set(Orbit(G, v, OnLines)), OnLines)))]);
H := Group([[1, 1], [0, 1]] * Z(3)^0);; K := Group([[Z(9), 0 * Z(3)], [0 * Z(3), Z(3)]]);;
show([IsSubgroup(G, H), IsSubgroup(G, K), Size(Normalizer(G, H)), Size(Intersection(G, K)), Size(ClosureGroup(H, K.1)), Size(Centralizer(G, K.1)),
  H = SylowSubgroup(Subgroup(G, [H.1]), 3), IsConjugate(G, H, H^G.2), Size(H^K.1), SL(2, 3) = DerivedSubgroup(G), (1,2) in G, [[1, 0], [0, 1]] in G]);
S := SymmetricGroup(4);;
sign := GroupHomomorphismByImages(S, Group([[-1]]), [(1,2,3,4), (1,2)], [[[-1]], [[-1]]]);;
show([List(Elements(S), g -> g^sign), Kernel(sign) = AlternatingGroup(4), IsInjective(sign), Image(sign, [(1,2), (1,3), ()])]);
show([GroupHomomorphismByImages(S, S, [(1,2,3,4), (1,2)], [(1,2,3), (1,2)]), GroupHomomorphismByImages(S, S, [(1,2)], [(1,2)])]);
inner := GroupHomomorphismByImages(S, S, [(1,2,3,4), (1,2)], [(1,2,3,4), (2,3)]);;
show([inner, (1,3)^(inner * inner), (1,3)^(inner^-1), inner^4 = IdentityMapping(S), (1,2)^(inner * sign)]);
for D in [DirectProduct(S, AlternatingGroup(4)), DirectProduct(SmallGroup(8, 3), CyclicGroup(9)), DirectProduct(Group([[0, 1], [-1, 0]]), Group([[E(3), 0], [0, 1]])),
    DirectProduct(CyclicGroup(2), S)] do
  show([Size(D), Size(Image(Embedding(D, 2))), Size(Kernel(Projection(D, 1))), Size(Image(Embedding(D, 1) * Projection(D, 1)))]);
od;
W := WreathProduct(SymmetricGroup(3), Group((1,2)));;
show([(1,2)^Embedding(W, 2), (1,2)^Embedding(W, 3), Size(Kernel(Projection(W))), Blocks(W, [1 .. 6]), Length(Blocks(W, [1 .. 6], [1, 4]))]);
show([NrConjugacyClasses(WreathProduct(CyclicGroup(3), S)), Set(RightCosets(S, Stabilizer(S, 4)), c -> 4^Representative(c))]);
show([List(Set(ConjugacyClasses(S)), Size), List(Set(NormalSubgroups(S)), Size), Position(ConjugacyClasses(S), ConjugacyClass(S, (2,3,4)))]);
show([CyclicGroup(2) = CyclicGroup(2), S = Group((1,2), (2,3), (3,4)), Group((1,2)) = [(), (1,2)], Intersection(S, [(1,2), (1,5)])]);
show([List(AllSmallGroups(16, IsAbelian), IdGroup), Length(AllSmallGroups(Size, [1 .. 30], IsNilpotent, false, Exponent, [6, 12])), OneSmallGroup(15, IsCyclic, false)]);
