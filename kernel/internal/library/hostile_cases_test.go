package library_test

import (
	"testing"

	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
)

func TestHopelessRequestsAreRefusedBeforeTheWork(t *testing.T) {
	s := celltest.New(t)
	for code, part := range map[string]string{
		"[[1, 2], [3, 4]]^(2^40)":     "limit for an integer",
		"[1, 2]^(2^62)":               "limit for an integer",
		"[[1 .. 2^40]] * [1 .. 2^40]": "needs about",
		"RankMat([[1 .. 2^40]])":      "needs about",
		"E(999983) + 2^(10^8)":        "needs about",
		`ClassPositionsOfCentre(CharacterTable("Symmetric", 200))`: "the limit is",
		"Irr(SymmetricGroup(3))[2] * (1,2)":                        "not defined",
		`PrintTo("", 1)`:                                           "name is empty",
	} {
		s.Fails(code, part)
	}
}

func TestHugePowersThatStaySmallAreComputed(t *testing.T) {
	s := celltest.New(t)
	s.Want("[[1, 1], [0, 1]]^(10^30) = [[1, 10^30], [0, 1]]", "true")
	s.Want("[[0, 1], [-1, -1]]^(3^50)", "[[1, 0], [0, 1]]")
}

func TestLongListsOfIntegersSortAsOtherValuesDo(t *testing.T) {
	s := celltest.New(t)
	for _, draw := range []string{"Random(-5, 5)", "Random(-2^63, 2^63 - 1)", "7"} {
		s.Run("l := List([1 .. 20000], i -> " + draw + ");")
		s.Want("SortedList(l) = SortedList(l, {a, b} -> a < b)", "true")
	}
}
