package chain

import "github.com/burnside-kernel/burnside/algebra/perm"

// A Partition is a union-find forest. A root holds minus the size of its cell,
// and is the least member of it.
type Partition []int32

// NewPartition returns the partition of n points into singletons.
func NewPartition(n int) Partition {
	cells := make(Partition, n)
	for i := range cells {
		cells[i] = -1
	}
	return cells
}

// Find returns the least point of the cell of p.
func (cells Partition) Find(p int32) int32 {
	for {
		parent := cells[p]
		if parent < 0 {
			return p
		}
		grandparent := cells[parent]
		if grandparent < 0 {
			return parent
		}
		cells[p], p = grandparent, grandparent
	}
}

// Size returns the size of the cell of p.
func (cells Partition) Size(p int32) int { return int(-cells[cells.Find(p)]) }

// Join merges the cells of a and b, and reports whether they were different.
func (cells Partition) Join(a, b int32) bool {
	a, b = cells.Find(a), cells.Find(b)
	if a == b {
		return false
	}
	a, b = min(a, b), max(a, b)
	cells[a] += cells[b]
	cells[b] = a
	return true
}

// JoinAlong merges the cell of each point with that of its image.
func (cells Partition) JoinAlong(g perm.Perm) {
	for p, image := range g {
		if int(image) != p {
			cells.Join(int32(p), image)
		}
	}
}

// Labels returns the least point of the cell of each point.
func (cells Partition) Labels() []int32 {
	labels := make([]int32, len(cells))
	for p, parent := range cells {
		if labels[p] = int32(p); parent >= 0 {
			labels[p] = labels[parent]
		}
	}
	return labels
}

// OrbitLabels returns the least point of the orbit of each point.
func OrbitLabels(degree int, gens []perm.Perm) []int32 {
	cells := NewPartition(degree)
	for _, g := range gens {
		cells.JoinAlong(g)
	}
	return cells.Labels()
}

// Orbit returns the orbit of a point, breadth first.
func Orbit(degree int, gens []perm.Perm, point int32) []int32 {
	return appendOrbit(nil, gens, point, make([]bool, degree))
}

// Orbits returns all orbits, fixed points included, each breadth first from its least point.
func Orbits(degree int, gens []perm.Perm) [][]int32 {
	var orbits [][]int32
	points, seen := make([]int32, 0, degree), make([]bool, degree)
	for start := range int32(degree) {
		if first := len(points); !seen[start] {
			points = appendOrbit(points, gens, start, seen)
			orbits = append(orbits, points[first:len(points):len(points)])
		}
	}
	return orbits
}

func appendOrbit(points []int32, gens []perm.Perm, start int32, seen []bool) []int32 {
	points, seen[start] = append(points, start), true
	for i := len(points) - 1; i < len(points); i++ {
		for _, g := range gens {
			if image := g[points[i]]; !seen[image] {
				points, seen[image] = append(points, image), true
			}
		}
	}
	return points
}
