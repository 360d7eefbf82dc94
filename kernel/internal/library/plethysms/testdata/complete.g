# h_k[h_m] in GAP, which has no plethysm of its own. The character table of S_36 is far out of
# reach, so this expands the cycle index of S_m wr S_k by Horner's rule, adding rim hooks to
# the shapes with at most k rows.
CompletePlethysm := function(k, m)
  local cycleIndex, inner, types, weights, term, terms, j, position, shapes, tables, hooks, expand, result;

  cycleIndex := n -> List(Partitions(n), p -> [p, 1 / Product(Collected(p), r -> r[1]^r[2] * Factorial(r[2]))]);
  inner := cycleIndex(m);
  types := [];
  weights := [];
  for term in cycleIndex(k) do
    terms := [[[], term[2] * Factorial(k) * Factorial(m)^k]];
    for j in term[1] do
      terms := ListX(terms, inner, {a, b} -> [SortedList(Concatenation(a[1], j * b[1])), a[2] * b[2]]);
      Sort(terms);
      for position in [Length(terms), Length(terms) - 1 .. 2] do
        if terms[position][1] = terms[position - 1][1] then
          terms[position - 1][2] := terms[position - 1][2] + Remove(terms, position)[2];
        fi;
      od;
    od;
    Append(types, List(terms, t -> Reversed(t[1])));
    Append(weights, List(terms, t -> t[2]));
  od;
  SortParallel(types, weights);

  # Shapes of each size, as sets of k beads.
  shapes := List([0 .. k * m], n -> Set(Concatenation(List([0 .. k], rows -> Partitions(n, rows))),
    p -> Reversed(p + ListWithIdenticalEntries(k, 0)) + [0 .. k - 1]));
  tables := List(shapes, s -> []);
  hooks := function(size, length)
    if not IsBound(tables[size + 1][length]) then
      tables[size + 1][length] := List(shapes[size + 1], function(beads)
        local moves, bead, moved;
        moves := [];
        for bead in beads do
          if not bead + length in beads then
            moved := ShallowCopy(beads);
            RemoveSet(moved, bead);
            AddSet(moved, bead + length);
            Add(moves, (-1)^(PositionSorted(moved, bead + length) - PositionSorted(beads, bead))
              * PositionSorted(shapes[size + length + 1], moved));
          fi;
        od;
        return moves;
      end);
    fi;
    return tables[size + 1][length];
  end;

  # The sum over the types from first to last, without their first depth cycles.
  expand := function(first, last, depth, size)
    local sum, length, stop, part, moves, i, move;
    if size = 0 then
      return [Sum(weights{[first .. last]})];
    fi;
    sum := ListWithIdenticalEntries(Length(shapes[size + 1]), 0);
    while first <= last do
      length := types[first][depth + 1];
      stop := first;
      while stop < last and types[stop + 1][depth + 1] = length do
        stop := stop + 1;
      od;
      part := expand(first, stop, depth + 1, size - length);
      moves := hooks(size - length, length);
      for i in [1 .. Length(part)] do
        for move in moves[i] do
          if move > 0 then
            sum[move] := sum[move] + part[i];
          else
            sum[-move] := sum[-move] - part[i];
          fi;
        od;
      od;
      first := stop + 1;
    od;
    return sum;
  end;

  result := expand(1, Length(types), 0, k * m) / (Factorial(k) * Factorial(m)^k);
  return Set(Filtered([1 .. Length(result)], i -> result[i] <> 0),
    i -> [Filtered(Reversed(shapes[k * m + 1][i] - [0 .. k - 1]), part -> part > 0), result[i]]);
end;;
