package blocks_test

import (
	"fmt"
	"testing"

	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
)

func measureBlocks(b *testing.B, group string, q, count int) {
	b.Helper()
	celltest.Measure(b, celltest.Job{
		Code:  fmt.Sprintf("es := BlockIdempotents(%s, GF(%d));;", group, q),
		Check: "Print([Length(es), IsOne(Sum(es))]);",
		Want:  fmt.Sprintf("[ %d, true ]", count),
	})
}

// measureSymmetric expects, for an even n, a block of F_2 S_n for each even triangular
// number up to n, and that the idempotents truncate to those of F_2 S_50.
func measureSymmetric(b *testing.B, n int) {
	b.Helper()
	count := 0
	for k := 0; k*(k+1)/2 <= n; k++ {
		count += 1 - (n-k*(k+1)/2)%2
	}
	celltest.Measure(b, celltest.Job{
		Code: fmt.Sprintf("es := BlockIdempotents(SymmetricGroup(%d), GF(2));;", n),
		Check: `truncated := Filtered(List(es, e -> TruncateToDegree(e, 50)), e -> not IsZero(e));;
			Print([Length(es), IsOne(Sum(es)), truncated = BlockIdempotents(SymmetricGroup(50), GF(2))]);`,
		Want: fmt.Sprintf("[ %d, true, true ]", count),
	})
}

func BenchmarkBlocksF2S50(b *testing.B)  { measureSymmetric(b, 50) }
func BenchmarkBlocksF2S80(b *testing.B)  { measureSymmetric(b, 80) }
func BenchmarkBlocksF2S100(b *testing.B) { measureSymmetric(b, 100) }
func BenchmarkBlocksF3S50(b *testing.B)  { measureBlocks(b, "SymmetricGroup(50)", 3, 22) }
func BenchmarkBlocksF7M24(b *testing.B)  { measureBlocks(b, "MathieuGroup(24)", 7, 12) }

func BenchmarkBlocksF4Alternating(b *testing.B) {
	celltest.Measure(b, celltest.Job{
		Code:  "all := List([3 .. 55], n -> BlockIdempotents(AlternatingGroup(n), GF(4)));;",
		Check: "Print([ForAll(all, es -> IsOne(Sum(es))), Length(Last(all))]);",
		Want:  "[ true, 7 ]",
	})
}

func BenchmarkBlocksF2S28(b *testing.B) {
	const check = "Print(Set(es, e -> Positions(e, Z(2))));"
	celltest.Compare(b,
		celltest.Job{Code: "es := List(BlockIdempotents(SymmetricGroup(28), GF(2)), ClassCoefficients);;", Check: check},
		celltest.Job{
			Setup: testdata(b, "table.g"),
			Code:  `es := IdempotentsFromTable(CharacterTable("Symmetric", 28), 2, [1 .. NrPartitions(28)]);;`,
			Check: check,
		})
}

// BenchmarkBlocksReach times F_2 S_n. The last degrees take minutes and gigabytes.
func BenchmarkBlocksReach(b *testing.B) {
	degrees := []int{120}
	if celltest.Long() {
		degrees = append(degrees, 140, 150)
	}
	for _, n := range degrees {
		b.Run(fmt.Sprint(n), func(b *testing.B) { measureSymmetric(b, n) })
	}
}
