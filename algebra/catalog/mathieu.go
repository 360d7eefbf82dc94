package catalog

import (
	"fmt"

	"github.com/burnside-kernel/burnside/algebra/group"
)

// The generators are those that GAP prints for MathieuGroup(n), so that points
// mean the same in both systems.
const (
	mathieu11 = "(1,2,3,4,5,6,7,8,9,10,11);(3,7,11,8)(4,10,5,6)"
	mathieu23 = "(1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23);" +
		"(3,17,10,7,9)(4,13,14,19,5)(8,18,11,12,23)(15,20,22,21,16)"
	mathieuFive = "(1,4,5,9,3)(2,8,10,7,6)(12,15,16,20,14)(13,19,21,18,17)"
)

var mathieuGenerators = map[int]string{
	9:  "(1,4,9,8)(2,5,3,6);(1,6,5,2)(3,7,9,8)",
	10: "(1,9,6,7,5)(2,10,3,8,4);(1,10,7,8)(2,9,4,6)",
	11: mathieu11,
	12: mathieu11 + ";(1,12)(2,11)(3,6)(4,8)(5,9)(7,10)",
	21: mathieuFive + ";(1,21,5,12,20)(2,16,3,4,17)(6,18,7,19,15)(8,13,9,14,11)",
	22: "(1,2,3,4,5,6,7,8,9,10,11)(12,13,14,15,16,17,18,19,20,21,22);" + mathieuFive +
		";(1,21)(2,10,8,6)(3,13,4,17)(5,19,9,18)(11,22)(12,14,16,20)",
	23: mathieu23,
	24: mathieu23 + ";(1,24)(2,23)(3,12)(4,16)(5,18)(6,10)(7,20)(8,14)(9,21)(11,17)(13,22)(15,19)",
}

// Mathieu returns the Mathieu group of a degree.
func Mathieu(degree int) (*group.Group, error) {
	generators, ok := mathieuGenerators[degree]
	if !ok {
		return nil, fmt.Errorf("the degree of a Mathieu group is 9, 10, 11, 12, 21, 22, 23 or 24, not %d", degree)
	}
	return group.New(parseGenerators(generators)), nil
}
