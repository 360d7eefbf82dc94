# Makes symmetric-groups.csv, the data of experimental-data.ipynb. It was run in GAP 4.12.1:
#
#     gap -q -b symmetric-groups.g < /dev/null
#
# The file is laid out as a spreadsheet in much of Europe would save it: a title, semicolons, decimal commas.

samples := 200;
mean := 0;
Reset(GlobalMersenneTwister, 1);

WithComma := function(x)
  local units;
  units := Int(x * 10000 + 0.5);
  return Concatenation(String(QuoInt(units, 10000)), ",", String(10000 + units mod 10000){[2 .. 5]});
end;

text := "Symmetric groups, computed with GAP\n\nn;classes;zeros;largest degree;log order;standard error\n";
for n in [3 .. 24] do
  table := List(Irr(CharacterTable("Symmetric", n)), ValuesOfClassFunction);
  # The natural logarithms of the orders of random permutations.
  logs := List([1 .. samples], i -> Log(Float(Order(Random(SymmetricGroup(n))))));
  mean := Sum(logs) / samples;
  row := [n, Length(table), Sum(table, chi -> Number(chi, IsZero)), Maximum(List(table, chi -> chi[1])),
          WithComma(mean), WithComma(Sqrt(Sum(logs, x -> (x - mean)^2) / (samples - 1) / samples))];
  Append(text, JoinStringsWithSeparator(List(row, String), ";"));
  Append(text, "\n");
od;
FileString("symmetric-groups.csv", text);
