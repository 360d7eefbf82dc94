# Writes smallgroups.txt from GAP's SmallGrp package:  gap -q -b smallgroups.g > smallgroups.txt
#
# A line lists the groups of one order, in the library's numbering. A solvable
# group is its CodePcGroup in base 36; any other is its generators, joined by ";".
SetPrintFormattingStatus("*stdout*", false);

base36 := function(n)
  local digits;
  digits := "";
  repeat
    Add(digits, "0123456789abcdefghijklmnopqrstuvwxyz"[n mod 36 + 1]);
    n := QuoInt(n, 36);
  until n = 0;
  return Reversed(digits);
end;

entry := function(G)
  if IsPcGroup(G) then
    return base36(CodePcGroup(G));
  fi;
  return JoinStringsWithSeparator(List(GeneratorsOfGroup(G), g -> Filtered(String(g), c -> c <> ' ')), ";");
end;

Print("# Derived from the Small Groups library, copyright 2007 Hans Ulrich Besche, Bettina Eick and Eamonn O'Brien.\n");
Print("# Artistic License 2.0: see LICENSE in this directory. Made by smallgroups.g.\n");
for n in [1 .. 255] do
  Print(JoinStringsWithSeparator(List(AllSmallGroups(n), entry), " "), "\n");
od;
QUIT;
