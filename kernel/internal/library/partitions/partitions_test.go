package partitions_test

import (
	"testing"
	"time"

	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
)

func TestEnumerationsMatchGAP(t *testing.T) {
	celltest.SameAsGAP(t, `
for n in [0 .. 9] do
  Print(Partitions(n), NrPartitions(n), OrderedPartitions(Minimum(n, 6)), NrOrderedPartitions(n), "\n");
  Print(RestrictedPartitions(n, [2, 3, 7]), RestrictedPartitions(n, [1, 3, 2]), NrRestrictedPartitions(n, [2, 3, 7]), "\n");
  Print(PartitionTuples(Minimum(n, 5), 3), NrPartitionTuples(n, 4), NrPartitionsSet([1 .. n]), "\n");
  for k in [0 .. 5] do
    Print(Partitions(n, k), NrPartitions(n, k), OrderedPartitions(n, k), NrOrderedPartitions(n, k), "\n");
    Print(RestrictedPartitions(n, [1, 2, 5], k), NrRestrictedPartitions(n, [1, 2, 5], k), NrPartitionsSet([1 .. n], k), "\n");
    Print(PartitionsGreatestLE(n + 1, k), PartitionsGreatestEQ(n + 1, k), "\n");
  od;
od;
Print(PartitionsSet([2, 3, 5, 7, 11]), PartitionsSet([2, 3, 5, 7, 11], 3), PartitionsSet([]), "\n");
for p in Partitions(7) do
  Print(AssociatedPartition(p), SignPartition(p), PowerPartition(p, 6), BetaSet(p), "\n");
od;
Print(NrPartitions(600), " ", NrPartitions(700, 30), " ", Partitions(600, 2), Length(RestrictedPartitions(999, [300, 333, 399])), "\n");
p := Partitions(4)[2];; Add(p, 1000); p[1] := -1;; Print(p, "\n");`)
}

func TestBadAndHugeArguments(t *testing.T) {
	s := celltest.New(t)
	s.Fails("Partitions(400)", "about 6.7e+18 partitions")
	s.Fails("Partitions(100000)", "NrPartitions counts them")
	s.Fails("Partitions(100000, 50000)", "NrPartitions counts them")
	s.Fails("Partitions(-1)", "an integer from 0")
	s.Fails("OrderedPartitions(100)", "partitions needs")
	s.Fails("PartitionTuples(50, 50)", "needs")
	s.Fails("PartitionsSet([1 .. 25])", "needs")
	s.Fails("AssociatedPartition([1, 3])", "descending")
	s.Fails("HookLengths([2^62, 2^62])", "limit")
	s.Fails("RestrictedPartitions(4, [0, 1])", "positive")
	s.Interrupt("NrPartitions(900000)", 20*time.Millisecond)
}
