# Draws speedups.png from the output of make bench. At the top of the clone:
#     make bench | tee .tools/bench.txt && .tools/burnside run docs/images/speedups.g
lines := List(SplitString(StringFile(".tools/bench.txt"), "\n"), line -> SplitString(line, "", " \t"));
speedup := function(name)
    local fields;
    fields := First(lines, l -> "x-GAP" in l and StartsWith(l[1], Concatenation("Benchmark", name)));
    return Float(fields[Position(fields, "x-GAP") - 1]);
end;
shown := [
    ["S30 table", "SymmetricTable30"], ["Irr (mean)", "Irr/GeometricMean"], ["D(S12)", "DoubleS12"], ["D(M24)", "DoubleM24"],
    ["S28 blocks", "BlocksF2S28"], ["h6[h6]", "Plethysm66"], ["Syl2(S16)", "RepresentationsSylow2OfS16"]];
SavePlot("docs/images/speedups.png", BarChart(List(shown, s -> s[1]), List(shown, s -> speedup(s[2]))
    : logy, ylabel := "times faster than GAP", width := 800, height := 340));
