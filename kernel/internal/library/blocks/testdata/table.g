# The coefficients of the block idempotents over GF(q) from a character table, on the given columns:
# those over a splitting field, added up along the orbits of x -> x^q.
IdempotentsFromTable := function(table, q, columns)
  local p, irr, inverse, blocks, unit, found, b, members, degrees, e, sum, image;
  p := SmallestRootInt(q);
  irr := List(Irr(table), ValuesOfClassFunction);
  inverse := InverseClasses(table);
  blocks := PrimeBlocks(table, p).block;
  unit := Size(table) / p^PValuation(Size(table), p);
  found := [];
  for b in Set(blocks) do
    members := irr{Positions(blocks, b)};
    degrees := List(members, chi -> chi[1]);
    e := (degrees * members){inverse{columns}} * unit / Size(table);
    e := List(e, x -> FrobeniusCharacterValue(x, p)) / unit;
    sum := e;
    image := List(e, x -> x^q);
    while image <> e do
      sum := sum + image;
      image := List(image, x -> x^q);
    od;
    AddSet(found, sum);
  od;
  return found;
end;;

IdempotentsAt := function(G, q, representatives)
  local table, classes;
  table := CharacterTable(G);
  classes := ConjugacyClasses(table);
  return IdempotentsFromTable(table, q, List(representatives, g -> PositionProperty(classes, c -> g in c)));
end;;
