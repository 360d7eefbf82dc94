package catalog

// The groups of order up to 255, from the Small Groups library of Hans Ulrich
// Besche, Bettina Eick and Eamonn O'Brien. See data/LICENSE.

import (
	"context"
	_ "embed"
	"fmt"
	"math/big"
	"strconv"
	"strings"
	"sync"

	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/pc"
	"github.com/burnside-kernel/burnside/algebra/perm"
)

// MaxSmallOrder is the largest order for SmallGroup.
const MaxSmallOrder = 255

//go:embed data/smallgroups.txt
var smallGroupsText string

// smallGroups holds the entries for each order.
var smallGroups = sync.OnceValue(func() [][]string {
	entries := [][]string{nil}
	for line := range strings.Lines(smallGroupsText) {
		if !strings.HasPrefix(line, "#") {
			entries = append(entries, strings.Fields(line))
		}
	}
	return entries
})

// SmallGroupCount returns the number of groups of an order, up to isomorphism.
func SmallGroupCount(order int) (int, error) {
	switch {
	case order < 1:
		return 0, fmt.Errorf("the order of a group must be positive, not %d", order)
	case order > MaxSmallOrder:
		return 0, fmt.Errorf("the library of small groups ends at order %d; for a solvable group G of order %d, "+
			"compute code := CodePcGroup(G) in GAP and enter PcGroupCode(code, %[2]d) here; for another, paste its generators",
			MaxSmallOrder, order)
	}
	return len(smallGroups()[order]), nil
}

func smallGroupEntry(order, number int) (string, error) {
	count, err := SmallGroupCount(order)
	switch {
	case err != nil:
		return "", err
	case number < 1 || number > count:
		return "", fmt.Errorf("the groups of order %d are numbered from 1 to %d, and there is no number %d", order, count, number)
	}
	return smallGroups()[order][number-1], nil
}

// SmallPresentation returns the pc presentation of a group of the library, in
// GAP's numbering from 1, or pc.ErrNotSolvable.
func SmallPresentation(order, number int) (*pc.Presentation, error) {
	entry, err := smallGroupEntry(order, number)
	if err != nil {
		return nil, err
	}
	code, ok := new(big.Int).SetString(entry, 36)
	if !ok {
		return nil, pc.ErrNotSolvable
	}
	return pc.FromTrustedCode(code, big.NewInt(int64(order)))
}

// SmallGroup returns a group of the library, in GAP's numbering from 1. The
// generators of a solvable one are those of its presentation.
func SmallGroup(ctx context.Context, order, number int) (*group.Group, error) {
	entry, err := smallGroupEntry(order, number)
	if err != nil {
		return nil, err
	}
	if strings.HasPrefix(entry, "(") {
		return group.New(parseGenerators(entry)), nil
	}
	p, err := SmallPresentation(order, number)
	if err != nil {
		return nil, err
	}
	s, err := p.Sequence(ctx)
	if err != nil {
		return nil, err
	}
	return s.Group(), nil
}

// parseGenerators reads this package's own data, such as "(1,2)(3,4);(1,3)".
func parseGenerators(text string) []perm.Perm {
	var generators []perm.Perm
	for generator := range strings.SplitSeq(text, ";") {
		var x perm.Perm
		for cycle := range strings.SplitSeq(strings.Trim(generator, "()"), ")(") {
			var points []int32
			for field := range strings.SplitSeq(cycle, ",") {
				point, _ := strconv.Atoi(field)
				points = append(points, int32(point-1))
				x = x.Padded(max(len(x), point))
			}
			for k, point := range points {
				x[point] = points[(k+1)%len(points)]
			}
		}
		generators = append(generators, x)
	}
	return generators
}
