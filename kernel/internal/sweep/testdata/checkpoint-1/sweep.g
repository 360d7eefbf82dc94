# One stored result for each sort of value that travels.
makers := [
  {} -> [1, -2^70, 2/3, 0.5, true, fail, 'c', "text",, [1, 3 .. 9], infinity, (1,2,3), rec(a := Immutable([1]))],
  {} -> [E(7) / 2, Z(9), GF(4), Rationals, CF(5), Integers, Length],
  {} -> [[1, 2], [3, 4]] * Z(5),
  {} -> [SymmetricGroup(5), AlternatingGroup(5), MathieuGroup(11), SmallGroup(24, 12), SL(2, 3), DihedralGroup(8)],
  {} -> [Centralizer(SymmetricGroup(6), (1,2)), SylowSubgroup(MathieuGroup(11), 2), DirectProduct(SymmetricGroup(3), SymmetricGroup(2))],
  {} -> [ConjugacyClasses(SymmetricGroup(4)), Pcgs(SmallGroup(8, 3))[1], RightCosets(SymmetricGroup(3), Group((1,2)))],
  {} -> [CharacterTable("Symmetric", 6), CharacterTable(SL(2, 3)), CharacterTableWreathSymmetric(CharacterTable("Cyclic", 2), 3)],
  {} -> [Irr(CharacterTable("Alternating", 5)), Irr(SmallGroup(21, 1))[4]^2],
  {} -> [DoubleIndicators(SymmetricGroup(4)), BlockIdempotents(SymmetricGroup(8), GF(2)), BlockIdempotents(SL(2, 3), GF(4))],
  {} -> [Plethysm([2], [3]), FoulkesHoweMatrix(3, 3), YoungDiagram([2, 1]), Markdown("text"), Latex("x"), Table([[1]])],
  {} -> List(IrreducibleRepresentations(QuaternionGroup(8), GF(3)), rep -> [rep, Image(rep, Source(rep).1)]),
  function() local d; d := NewDictionary(1, true); AddDictionary(d, 1, 2); return [d, (k -> n -> k + n)(3)]; end,
];;
stored := ParList(makers, function(make) PrintTo("computed"); return make(); end : checkpoint := ".");;
same := {x, y} -> String(x) = String(y);;
