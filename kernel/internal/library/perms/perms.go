// Package perms holds the cell functions for single permutations, and the standard actions.
package perms

import (
	"slices"

	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

// Topic declares the functions.
var Topic = declare.Topic{
	Name:      "Permutations",
	Intro:     "Permutations, and the actions of group elements. They act on the right: `i^(p * q)` is `(i^p)^q`.",
	Functions: slices.Concat(functions, actions),
}

type (
	call  = declare.Call
	value = interp.Value
)

var onPermutation = declare.FirstIs[*interp.Perm]

var functions = []declare.Function{
	{
		Signature: "PermList(images)",
		Help:      "The permutation that sends each `i` to `images[i]`, or `fail` if there is none.",
		Example:   "PermList([2, 3, 1])", Output: "(1,2,3)",
		Run: func(c *call) value {
			images := c.Sequence(0)
			p := make(perm.Perm, degree(c, images.Len()))
			for i := range p {
				image, ok := images.At(c.Thread, i).(interp.Int)
				if c.Poll(); !ok || image < 1 || int(image) > len(p) {
					return interp.Fail
				}
				p[i] = int32(image - 1)
			}
			if !p.IsValid() {
				return interp.Fail
			}
			return interp.FromPerm(p)
		},
	},
	{
		Signature: "ListPerm(perm [, n])",
		Help:      "The images of 1, 2, ... up to `n`, or up to the largest moved point.",
		Example:   "ListPerm((1,3), 4)", Output: "[ 3, 2, 1, 4 ]",
		Run: func(c *call) value {
			p := c.Perm(0)
			n := p.Degree()
			if c.Has(1) {
				n = degree(c, c.Natural(1))
			}
			return interp.Tabulate(c.Thread, c.Name, n, func(i int) value { return interp.Int(p.Image(i) + 1) })
		},
	},
	{
		Signature: "SignPerm(perm)",
		Help:      "1 for an even permutation and -1 for an odd one.",
		Example:   "SignPerm((1,2)(3,4,5))", Output: "-1",
		Run: func(c *call) value { return interp.Int(c.Perm(0).Sign()) },
	},
	{
		Signature: "CycleStructurePerm(perm)",
		Help:      "The list whose entry at `i` is the number of cycles of length `i + 1`, with a hole where there are none.",
		Example:   "CycleStructurePerm((1,2)(3,4,5,6))", Output: "[ 1,, 1 ]",
		Run: func(c *call) value {
			counts := interp.ListOf()
			for _, length := range c.Perm(0).CycleType() {
				var sofar interp.Int
				if length-2 < counts.Len() {
					sofar, _ = counts.At(c.Thread, length-2).(interp.Int)
				}
				counts.Set(c.Thread, length-2, sofar+1)
			}
			return counts
		},
	},
	{
		Signature: "Order(perm)", When: onPermutation,
		Help:    "The least positive `k` for which `perm^k` is the identity.",
		Example: "Order((1,2)(3,4,5))", Output: "6",
		Run: func(c *call) value { return interp.FromBig(c.Perm(0).Order()) },
	},
	{
		Signature: "MovedPoints(perms)",
		Help:      "The set of points that a permutation, or any of a list of them, moves.",
		Example:   "MovedPoints((2,5)(7,9))", Output: "[ 2, 5, 7, 9 ]",
		Run: func(c *call) value {
			moved := movedPoints(c)
			return interp.Tabulate(c.Thread, c.Name, len(moved), func(i int) value { return interp.Int(moved[i] + 1) })
		},
	},
	{
		Signature: "NrMovedPoints(perms)",
		Help:      "How many points a permutation, or any of a list of them, moves.",
		Example:   "NrMovedPoints((2,5)(7,9))", Output: "4",
		Run: func(c *call) value { return interp.Int(len(movedPoints(c))) },
	},
	{
		Signature: "LargestMovedPoint(perms)",
		Help:      "The largest point that a permutation, or any of a list of them, moves; 0 if there is none.",
		Example:   "LargestMovedPoint((2,5))", Output: "5",
		Run: func(c *call) value { return interp.Int(slices.Max(append(movedPoints(c), -1)) + 1) },
	},
	{
		Signature: "SmallestMovedPoint(perms)",
		Help:      "The smallest point that a permutation, or any of a list of them, moves; `infinity` if there is none.",
		Example:   "SmallestMovedPoint((2,5))", Output: "2",
		Run: func(c *call) value {
			if moved := movedPoints(c); len(moved) > 0 {
				return interp.Int(moved[0] + 1)
			}
			return interp.Infinity(1)
		},
	},
	{
		Signature: "Cycles(perm, points)", When: onPermutation,
		Help:    "The cycles of a permutation through the given points, fixed points included.",
		Example: "Cycles((1,3), [1 .. 3])", Output: "[ [ 1, 3 ], [ 2 ] ]",
		Run: func(c *call) value { return interp.Map(cycles(c, points(c, 1)), interp.Positions) },
	},
	{
		Signature: "CycleLengths(perm, points)", When: onPermutation,
		Help:    "The lengths of the cycles of a permutation through the given points.",
		Example: "CycleLengths((1,3), [1 .. 3])", Output: "[ 2, 1 ]",
		Run: func(c *call) value {
			return interp.Map(cycles(c, points(c, 1)), func(cycle []int32) value { return interp.Int(len(cycle)) })
		},
	},
	{
		Signature: "Cycle(perm, point)", When: onPermutation,
		Help:    "The cycle of a permutation that starts at a point.",
		Example: "Cycle((1,3,2), 3)", Output: "[ 3, 2, 1 ]",
		Run: func(c *call) value { return interp.Positions(cycles(c, []int32{interp.PointOf(c.Args[1])})[0]) },
	},
	{
		Signature: "CycleFromList(points)",
		Help:      "The cycle that sends each of the points to the next.",
		Example:   "CycleFromList([2, 5, 3])", Output: "(2,5,3)",
		Run: func(c *call) value {
			from := points(c, 0)
			cycle := mapping(from, append(slices.Clone(from[min(1, len(from)):]), from[:min(1, len(from))]...))
			if len(slices.Compact(slices.Sorted(slices.Values(from)))) < len(from) {
				c.Errorf("the points must be distinct")
			}
			return cycle
		},
	},
	{
		Signature: "MappingPermListList(from, to)",
		Help:      "A permutation that sends each `from[i]` to `to[i]`, or `fail` if there is none.",
		Example:   "OnTuples([1, 2], MappingPermListList([1, 2], [3, 4]))", Output: "[ 3, 4 ]",
		Run: func(c *call) value {
			from, to := points(c, 0), points(c, 1)
			if len(from) != len(to) {
				c.Errorf("the lists must have equal lengths")
			}
			return mapping(from, to)
		},
	},
	{
		Signature: "RestrictedPerm(perm, points)",
		Help:      "The permutation that acts as `perm` on the points, which must be a union of its cycles, and fixes all others.",
		Example:   "RestrictedPerm((1,2)(3,4), [1, 2])", Output: "(1,2)",
		Run: func(c *call) value {
			p := c.Perm(0)
			restricted := perm.Identity(len(p))
			for _, point := range points(c, 1) {
				if int(point) < len(p) {
					restricted[point] = p[point]
				}
			}
			if !restricted.IsValid() {
				c.Errorf("the points are not a union of cycles of the permutation")
			}
			return interp.FromPerm(restricted)
		},
	},
}

// degree returns n if a permutation may have so many points.
func degree(c *call, n int) int {
	interp.PointOf(interp.Int(max(n, 1)))
	c.Reserve("a permutation of this degree", interp.ValueBytes*float64(n))
	return n
}

func points(c *call, i int) []int32 {
	result := make([]int32, degree(c, c.Sequence(i).Len()))
	for j, item := range c.Items(i) {
		result[j] = interp.PointOf(item)
	}
	return result
}

func movedPoints(c *call) []int32 {
	perms := c.Args[:1]
	if !onPermutation(c.Args) {
		declare.Arg[interp.Sequence](c, 0, "a permutation, a list of them or a permutation group")
		perms = c.Items(0)
	}
	var moved []int32
	for _, p := range perms {
		c.Poll()
		moved = append(moved, slices.Concat(c.Part("each entry", p).Perm(0).Cycles()...)...)
	}
	slices.Sort(moved)
	return slices.Compact(moved)
}

func cycles(c *call, starts []int32) [][]int32 {
	p, seen := c.Perm(0), map[int32]bool{}
	var found [][]int32
	for _, point := range starts {
		var cycle []int32
		for ; !seen[point]; point = int32(p.Image(int(point))) {
			c.Poll()
			seen[point], cycle = true, append(cycle, point)
		}
		if cycle != nil {
			found = append(found, cycle)
		}
	}
	return found
}

// mapping completes a partial map to a permutation by closing each of its chains into a cycle.
func mapping(from, to []int32) value {
	n := int(slices.Max(slices.Concat(from, to, []int32{0}))) + 1
	const unset = -1
	image, preimage := slices.Repeat(perm.Perm{unset}, n), slices.Repeat(perm.Perm{unset}, n)
	for i, point := range from {
		if image[point] != to[i] && (image[point] != unset || preimage[to[i]] != unset) {
			return interp.Fail
		}
		image[point], preimage[to[i]] = to[i], point
	}
	for end := range image {
		if image[end] == unset {
			start := int32(end)
			for preimage[start] != unset {
				start = preimage[start]
			}
			image[end] = start
		}
	}
	return interp.FromPerm(image)
}
