# Runs in Burnside. Each function prints a call to the function of judge.g that checks a table.

# The distinct values, and the table as positions in that list: large cyclotomics recur.
PrintTable := function(tbl)
  local rows, values;
  rows := List(Irr(tbl), ValuesOfClassFunction);
  values := Union(List(rows, Set));
  Print("Decoded(", values, ", ", List(rows, row -> List(row, x -> PositionSorted(values, x))), ")");
end;

Representatives := G -> List(ConjugacyClasses(G), Representative);

ExportSmallGroup := function(order, number)
  local G, reps;
  G := SmallGroup(order, number);
  reps := Representatives(G);
  if IsPcGroup(G) then
    reps := List(reps, g -> ExponentsOfPcElement(Pcgs(G), g));
  fi;
  Print("JudgeSmallGroup(", order, ", ", number, ", ", reps, ", ");
  PrintTable(CharacterTable(G));
  Print(");\n");
end;

ExportWithGenerators := function(judge, G)
  Print(judge, "(Group(", GeneratorsOfGroup(G), "), ", Representatives(G), ", ");
  PrintTable(CharacterTable(G));
  Print(");\n");
end;

# The reference is the GAP expression for a table from its library.
ExportForLibrary := function(reference, G)
  local tbl;
  tbl := CharacterTable(G);
  Print("JudgeByLibrary(", reference, ", ", OrdersClassRepresentatives(tbl), ", ");
  PrintTable(tbl);
  Print(");\n");
end;
