# Generators, presentations and printed forms of the named groups.
show := function(x) Print(x, "\n"); end;;
P := IsPermGroup;;
for G in [CyclicGroup(1), CyclicGroup(12), CyclicGroup(360), AbelianGroup([4, 6]), AbelianGroup([1, 3]), AbelianGroup([]), AbelianGroup([1]),
    DihedralGroup(2), DihedralGroup(4), DihedralGroup(24), DihedralGroup(30), DihedralGroup(2018), DicyclicGroup(4), QuaternionGroup(8),
    DicyclicGroup(12), DicyclicGroup(24), DicyclicGroup(60), QuaternionGroup(64), ElementaryAbelianGroup(9), TrivialGroup(),
    DirectProduct(SmallGroup(6, 1), CyclicGroup(4)), SmallGroup(96, 64), SmallGroup([243, 55]), PcGroupCode(5790338948, 24)] do
  show([G, CodePcGroup(G), RelativeOrders(Pcgs(G)), One(G), List(GeneratorsOfGroup(G), Order), Product(GeneratorsOfGroup(G), One(G))^-5]);
od;
for G in [CyclicGroup(P, 12), CyclicGroup(P, 1), AbelianGroup(P, [4, 1, 6]), DihedralGroup(P, 2), DihedralGroup(P, 4), DihedralGroup(P, 12),
    DicyclicGroup(P, 4), QuaternionGroup(P, 8), DicyclicGroup(P, 12), ElementaryAbelianGroup(P, 9), TrivialGroup(P), SymmetricGroup(0),
    SymmetricGroup(2), SymmetricGroup([2, 4, 5]), AlternatingGroup(2), AlternatingGroup(6), AlternatingGroup([2, 5, 7, 8]),
    DirectProduct(SymmetricGroup(3), Group((5,7))), WreathProduct(Group((2,4)), Group((1,2,3), (1,2))), SmallGroup(60, 5), SmallGroup(240, 89),
    Group(()), Group([], ()), Stabilizer(SymmetricGroup(5), 1), DerivedSubgroup(SymmetricGroup(5)), SimpleGroup("A5"), SimpleGroup("L3(2)"),
    SimpleGroup("M11")] do
  show([G, GeneratorsOfGroup(G), Size(G)]);
od;
show(List([9, 10, 11, 12, 21, 22, 23, 24], MathieuGroup));
show(List([["U3(3)"], ["S4(3)"], ["G2(3)"], ["Sz(8)"], ["PSL", 2, 7], ["A", 6], ["O", 5, 3], ["O+", 8, 2], ["M", 12]], a -> CallFuncList(SimpleGroup, a)));
for q in [2, 3, 4, 5, 8, 9] do
  for d in [1 .. 8] do
    for G in [GL(d, q), SL(d, q), GU(d, q), SU(d, q)] do show([G, GeneratorsOfGroup(G), Size(G)]); od;
    if IsEvenInt(d) then show([Sp(d, q), GeneratorsOfGroup(Sp(d, q)), Size(Sp(d, q))]); fi;
  od;
  for G in [PSL(2, q), PGL(2, q), PSL(3, q), PGL(3, q)] do show(G); od;
od;
for G in [PSL(2, 16), PSL(2, 25), PSL(4, 2), PSp(4, 2), PSp(4, 3), PSU(3, 2), PSU(3, 3), PGU(3, 2), PSU(4, 2), PSU(2, 4)] do show([G, Size(G)]); od;
show([Sz(8), GeneratorsOfGroup(Sz(8)), GeneratorsOfGroup(Sz(32)), Size(Sz(IsPermGroup, 8)), GL(2, GF(4)), GL(IsPermGroup, 2, 3)]);
show([DirectProduct(GL(2, 3), SL(2, 3)), Size(WreathProduct(GL(2, 3), SymmetricGroup(2))), Group([[0, 1], [1, 0]]), Subgroup(GL(2, 3), [])]);
show([Elements(SmallGroup(12, 1)), Elements(GL(2, 2)), Elements(SymmetricGroup(3))]);
show([ConjugacyClass(SymmetricGroup(4), (1,2)), RationalClass(SymmetricGroup(4), (1,2)), Group((1,2)) * (2,3), Group((1,2))^(2,3)]);
show([Size(SymmetricGroup(100)), Size(GL(10, 7)), GL(10, 7).1 in SL(10, 7), SL(10, 7).2 in GL(10, 7)]);
show([Size(CyclicGroup(2^25)), Order(CyclicGroup(2^12).3), NrConjugacyClasses(SymmetricGroup(20)), List([1 .. 40], NrSmallGroups)]);
