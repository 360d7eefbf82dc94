package characters_test

import (
	"testing"

	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
)

// Irr computes and checks every entry of a table of this size before it returns.
func BenchmarkSymmetricTable30(b *testing.B) {
	job := celltest.Job{
		Code:  `irr := Irr(CharacterTable("Symmetric", 30));;`,
		Check: `Print(Sum(irr, chi -> Number(chi, x -> x = 0)));`,
		Want:  "11963861",
	}
	celltest.Compare(b, job, job)
}

func BenchmarkSymmetricTable30ByTu(b *testing.B) {
	celltest.Measure(b, celltest.Job{
		Code:  `irr := Irr(CharacterTable("Symmetric", 30 : method := "Tu"));;`,
		Check: `Print(Sum(irr, chi -> Number(chi, x -> x = 0)));`,
		Want:  "11963861",
	})
}

func BenchmarkSymmetricStatistics40(b *testing.B) {
	celltest.Measure(b, celltest.Job{
		Code:  `s := CharacterTableStatistics(CharacterTable("Symmetric", 40));;`,
		Check: `Print(s.zeros + s.positive + s.negative);`,
		Want:  "1394126244",
	})
}
