# Plethysms from GAP's character tables, by s_lambda[f] = sum of chi_lambda(rho) / z_rho * p_rho[f].
SchurInPowerSums := function(lambda)
  local t, shapes, chi;
  t := CharacterTable("Symmetric", Sum(lambda));
  shapes := List(ClassParameters(t), p -> p[2]);
  chi := Irr(t)[Position(List(CharacterParameters(t), p -> p[2]), lambda)];
  return List([1 .. Length(shapes)], i -> [shapes[i], chi[i] / SizesCentralizers(t)[i]]);
end;;

Decomposed := function(t, chi)
  local pairs;
  pairs := List([1 .. Length(chi)], i -> [CharacterParameters(t)[i][2], ScalarProduct(t, Irr(t)[i], chi)]);
  return Set(Filtered(pairs, pair -> pair[2] <> 0));
end;;

FromPowerSums := function(terms)
  local t, shapes, chi, term, i;
  t := CharacterTable("Symmetric", Sum(terms[1][1]));
  shapes := List(ClassParameters(t), p -> p[2]);
  chi := List(shapes, s -> 0);
  for term in terms do
    i := Position(shapes, Reversed(SortedList(term[1])));
    chi[i] := chi[i] + term[2] * SizesCentralizers(t)[i];
  od;
  return Decomposed(t, chi);
end;;

TimesPowerSums := function(f, j, g)
  return ListX(f, g, {a, b} -> [Concatenation(a[1], j * b[1]), a[2] * b[2]]);
end;;

Plethysm := function(lambda, mu)
  local inner, terms, term, product, j;
  inner := SchurInPowerSums(mu);
  terms := [];
  for term in SchurInPowerSums(lambda) do
    product := [[[], term[2]]];
    for j in term[1] do
      product := TimesPowerSums(product, j, inner);
    od;
    Append(terms, product);
  od;
  return FromPowerSums(terms);
end;;

LittlewoodRichardsonProduct := function(lambda, mu)
  return FromPowerSums(TimesPowerSums(SchurInPowerSums(lambda), 1, SchurInPowerSums(mu)));
end;;

KroneckerCoefficient := function(lambda, mu, nu)
  local t, chis;
  t := CharacterTable("Symmetric", Sum(lambda));
  chis := List([lambda, mu, nu], p -> Irr(t)[Position(CharacterParameters(t), [1, p])]);
  return ScalarProduct(chis[1] * chis[2], chis[3]);
end;;

# The character of the action on set partitions, from the groups themselves.
SetPartitionCharacter := function(m, n)
  local G, t, pi;
  G := SymmetricGroup(m * n);
  t := CharacterTable("Symmetric", m * n);
  pi := PermutationCharacter(G, WreathProduct(SymmetricGroup(m), SymmetricGroup(n)));
  return Decomposed(t, Permuted(ValuesOfClassFunction(pi), Sortex(List(ConjugacyClasses(G),
    c -> Reversed(SortedList(CycleLengths(Representative(c), [1 .. m * n])))))));
end;;
