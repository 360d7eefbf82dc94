# Invariants of permutation, pc and matrix groups that do not depend on the choice of representatives.
# GAP needs its TransitiveGroup library for some normalizers.
G := fail;; x := fail;;
sizes := list -> List(list, Size);;
for G in [SymmetricGroup(4), AlternatingGroup(5), Group((1,2,3,4), (5,6,7), (5,6)(1,3)), MathieuGroup(9), PGL(2, 5), Group(()),
    CyclicGroup(30), DihedralGroup(36), QuaternionGroup(16), SmallGroup(96, 64), SmallGroup(162, 10), DihedralGroup(600),
    DirectProduct(SmallGroup(24, 3), SmallGroup(21, 1)), DerivedSubgroup(SmallGroup(192, 1493)),
    GL(2, 3), SL(2, 5), SU(2, 3), Group([[0, 1], [-1, 0]], [[E(8), 0], [0, E(8)^-1]]),
    Group([[0, 1, 0], [0, 0, 1], [1, 0, 0]], [[1, 0, 0], [0, 1, 0], [0, 0, -1]]), Group([[Z(4), Z(2)], [0 * Z(2), Z(8)]])] do
  classes := ConjugacyClasses(G);
  x := Product(GeneratorsOfGroup(G), One(G));
  primes := Filtered(Set(Factors(Size(G))), p -> p > 1);
  S := SylowSubgroup(G, 2);
  Print([Size(G), Exponent(G), AbelianInvariants(G), NrConjugacyClasses(G), SortedList(sizes(RationalClasses(G)))], "\n");
  Print(Collected(List(classes, c -> [Order(Representative(c)), Size(c), Size(Centralizer(c)), Length(Set(List(c)))])), "\n");
  Print(List([IsAbelian, IsCyclic, IsNilpotent, IsSupersolvable, IsSolvable, IsPerfect, IsSimple, IsPGroup, IsTrivial, IsElementaryAbelian,
    IsPermGroup, IsPcGroup, IsMatrixGroup, IsFinite], f -> f(G)), "\n");
  Print(List([DerivedSeries, LowerCentralSeries, UpperCentralSeries], f -> Set(f(G), Size)), Length(ChiefSeries(G)), "\n");
  Print(List([NormalSubgroups, MinimalNormalSubgroups, MaximalNormalSubgroups], f -> SortedList(sizes(f(G)))), "\n");
  Print(sizes([Centre(G), DerivedSubgroup(G), FittingSubgroup(G), Normalizer(G, S), Core(G, S), NormalClosure(G, S), Centralizer(G, S),
    G / Centre(G), G / DerivedSubgroup(G), Intersection(S, DerivedSubgroup(G)), ClosureGroup(S, DerivedSubgroup(G)), CommutatorSubgroup(G, S)]), "\n");
  Print(List(primes, p -> [Size(SylowSubgroup(G, p)), Size(PCore(G, p)), IsNormal(G, SylowSubgroup(G, p)), Index(G, SylowSubgroup(G, p))]), "\n");
  Print([Number(classes, c -> x in c), Random(G) in G, Length(Elements(G)), Number(G, g -> IsOne(g^2)), Length(RightCosets(G, S)),
    Length(Orbit(G, S)), Size(Stabilizer(G, S)), IsConjugate(G, S, S^x), (S^x = S) = (x in Normalizer(G, S)), IsSubgroup(G, S^x),
    Size(Action(G, RightCosets(G, S), OnRight)), Size(Kernel(FactorCosetAction(G, S))), Group(SmallGeneratingSet(G), One(G)) = G], "\n");
  Print(ForAll(classes, function(c)
    local r, s;
    r := Representative(c);
    s := Random(c);
    return ConjugacyClass(G, s) = c and r^RepresentativeAction(G, r, s) = s and Size(ConjugacyClass(G, s)) = Size(c)
      and Size(Stabilizer(G, r, {p, g} -> p^g)) = Size(Centralizer(G, r)) and Length(Orbit(G, r)) = Size(c);
  end), "\n");
  hom := NaturalHomomorphismByNormalSubgroup(G, Centre(G));
  Print([Kernel(hom) = Centre(G), Size(Image(hom)), PreImagesRepresentative(hom, x^hom) / x in Centre(G), Size(PreImage(hom, Image(hom, S)))], "\n");
  iso := IsomorphismPermGroup(G);
  Print([Size(Image(iso, G)), PreImagesRepresentative(iso, Image(iso, x)) = x, Order(x^iso) = Order(x)], "\n");
  if IsSolvable(G) then
    iso := IsomorphismPcGroup(G);
    pcgs := Pcgs(G);
    Print([Size(Image(iso)), PreImage(iso, (x^iso)^2) = x^2, PcElementByExponents(pcgs, ExponentsOfPcElement(pcgs, x)) = x,
      NrConjugacyClasses(PcGroupCode(CodePcGroup(Image(iso)), Size(G)))], "\n");
  fi;
  if Size(G) < 256 then Print(IdGroup(G), "\n"); fi;
od;
