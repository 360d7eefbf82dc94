package groups_test

import (
	"testing"

	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
)

func BenchmarkClassesOfSmallGroups64(b *testing.B) {
	job := celltest.Job{Code: "counts := List(AllSmallGroups(64), G -> Length(ConjugacyClasses(G)));;", Check: "Print(counts);"}
	celltest.Compare(b, job, job)
}
