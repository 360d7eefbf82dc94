# Writes groups.txt, the expected values of the tests:  gap -q -b make-groups.g
# Each group has a line of tab-separated fields, then a line for each generator (its list of images).
Join := l -> JoinStringsWithSeparator(List(l, String), " ");;
out := OutputTextFile("groups.txt", false);; SetPrintFormattingStatus(out, false);;
Emit := function(name, H)
  local G, classes, g;
  G := Group(SmallGeneratingSet(H));
  classes := ConjugacyClasses(G);
  AppendTo(out, name, "\t", Size(G), "\t", Exponent(G), "\t",
    Join(Flat(Collected(List(classes, c -> [Order(Representative(c)), Size(c)])))), "\t",
    Join(List(DerivedSeriesOfGroup(G), Size)), "\t", Join(List(LowerCentralSeriesOfGroup(G), Size)), "\t",
    Join(SortedList(List([2 .. Length(ChiefSeries(G))], i -> Index(ChiefSeries(G)[i - 1], ChiefSeries(G)[i])))), "\t",
    Join(AbelianInvariants(G)), "\t", Size(Centre(G)), "\t",
    Join(List(PrimeDivisors(Size(G)), p -> Size(Normalizer(G, SylowSubgroup(G, p))))), "\n");
  for g in GeneratorsOfGroup(G) do AppendTo(out, " ", Join(ListPerm(g)), "\n"); od;
end;;
Small := G -> Image(SmallerDegreePermutationRepresentation(Image(IsomorphismPermGroup(G))));;
S := SymmetricGroup;;
Emit("M11", MathieuGroup(11)); Emit("M12", MathieuGroup(12)); Emit("M24", MathieuGroup(24));
Emit("Sp6(2)", PSp(6, 2)); Emit("U4(3)", PSU(4, 3)); Emit("L3(7)", PSL(3, 7)); Emit("L2(64)", PSL(2, 64));
Emit("L5(2)", PSL(5, 2)); Emit("Sz(8)", Sz(IsPermGroup, 8)); Emit("A13", AlternatingGroup(13));
Emit("S4wrS4", WreathProduct(S(4), S(4))); Emit("S5wrS3", WreathProduct(S(5), S(3)));
Emit("A5wrA5", WreathProduct(AlternatingGroup(5), AlternatingGroup(5)));
Emit("S3wrS6", WreathProduct(S(3), S(6))); Emit("W(D10)", DerivedSubgroup(WreathProduct(S(2), S(10))));
Emit("Syl2(S16)", SylowSubgroup(S(16), 2)); Emit("Syl3(S27)", SylowSubgroup(S(27), 3));
Emit("Syl2(A24)", SylowSubgroup(AlternatingGroup(24), 2));
Emit("GL3(5)", Small(GL(3, 5))); Emit("Sp4(3)", Small(Sp(4, 3)));
Emit("AGL5(2)", PrimitiveGroup(32, 3)); Emit("M11xS5", DirectProduct(MathieuGroup(11), S(5)));
Emit("HS", PrimitiveGroup(100, 3));
CloseStream(out);
QUIT;
