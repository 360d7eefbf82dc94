package block

import (
	"context"
	"math"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// A typeFamily is the cycle types with no length divisible by p and none, apart
// from 1, more often than repeats.
type typeFamily struct{ p, repeats int }

var allTypes = typeFamily{math.MaxInt, math.MaxInt}

// regularTypes span a subalgebra (Murray).
func regularTypes(p int) typeFamily { return typeFamily{p, math.MaxInt} }

// nearRegularTypes span a smaller one that holds the idempotents (Theorems 2 and 3).
func nearRegularTypes(p int) typeFamily { return typeFamily{p, p - 1} }

func (f typeFamily) has(cycles partition.Partition) bool {
	for i, length := range cycles {
		if length%f.p == 0 || i >= f.repeats && cycles[i-f.repeats] == length {
			return false
		}
	}
	return true
}

// count returns the number of types that move at most n points.
func (f typeFamily) count(ctx context.Context, n int) (*big.Int, error) {
	counts := make([]big.Int, n+1)
	for i := range counts {
		counts[i].SetInt64(1)
	}
	for k := 2; k <= n && ctx.Err() == nil; k++ {
		if k%f.p == 0 {
			continue
		}
		for i := k; i <= n; i++ {
			counts[i].Add(&counts[i], &counts[i-k])
		}
		if f.repeats < n/k {
			for i, excess := n, (f.repeats+1)*k; i >= excess; i-- {
				counts[i].Sub(&counts[i], &counts[i-excess])
			}
		}
	}
	return &counts[n], ctx.Err()
}

func (f typeFamily) estimate(ctx context.Context, n int) (float64, error) {
	count, err := f.count(ctx, n)
	estimate, _ := count.Float64()
	return estimate, err
}

// list returns the types that move at most n points, in lexicographic order.
func (f typeFamily) list(ctx context.Context, n int) ([]partition.Partition, error) {
	count, err := f.estimate(ctx, n)
	if err == nil {
		err = work.Reserve(ctx, "the list of cycle types", count*(32+10*math.Sqrt(float64(n))))
	}
	if err != nil {
		return nil, err
	}
	types := make([]partition.Partition, 0, int(count))
	var extend func(cycles partition.Partition, room, longest int)
	extend = func(cycles partition.Partition, room, longest int) {
		if len(types)&pollMask == 0 && ctx.Err() != nil {
			return
		}
		types = append(types, slices.Clone(cycles))
		for k, i := 2, len(cycles); k <= min(room, longest); k++ {
			if k%f.p != 0 && (i < f.repeats || cycles[i-f.repeats] != k) {
				extend(append(cycles, k), room-k, k)
			}
		}
	}
	extend(make(partition.Partition, 0, n), n, n)
	return types, ctx.Err()
}

// Dimensions are those of three nested subalgebras of the centre of F_p S_n, as in Meyer's Table 1.
type Dimensions struct {
	// Centre counts all the classes.
	Centre *big.Int
	// Regular counts the classes of elements of order prime to p.
	Regular *big.Int
	// NearRegular counts those of them with fewer than p cycles of each length beyond 1.
	NearRegular *big.Int
}

// SymmetricDimensions returns the dimensions for n >= 0 and a prime p.
func SymmetricDimensions(ctx context.Context, n, p int) (d Dimensions, err error) {
	if d.Centre, err = partition.Count(ctx, n); err != nil {
		return d, err
	}
	if d.Regular, err = regularTypes(p).count(ctx, n); err != nil {
		return d, err
	}
	d.NearRegular, err = nearRegularTypes(p).count(ctx, n)
	return d, err
}

// blockCores returns the p-cores of the partitions of n, by size and then in decreasing
// lexicographic order, so that the principal block is first. Each is going to cost its caller the given memory.
func blockCores(ctx context.Context, job string, n, p int, bytesEach float64) ([]partition.Partition, error) {
	var cores []partition.Partition
	var err error
	visited, available := 0, float64(work.Available(ctx))
	// A core without its first row is a core, so rows are added on top. The beads are the hook lengths of the first column.
	var extend func(beads []int, size int)
	extend = func(beads []int, size int) {
		if visited++; visited&pollMask == 0 {
			err = ctx.Err()
		}
		if (n-size)%p == 0 && err == nil {
			cores = append(cores, partition.FromBetaSet(beads))
			if needed := float64(len(cores)) * bytesEach; needed > available {
				err = work.Reserve(ctx, job, needed)
				available = float64(work.Available(ctx))
			}
		}
		bead := 1
		if len(beads) > 0 {
			bead = beads[len(beads)-1] + 1
		}
		for ; size+bead-len(beads) <= n && err == nil; bead++ {
			if _, supported := slices.BinarySearch(beads, bead-p); supported || bead < p {
				extend(append(beads, bead), size+bead-len(beads))
			}
		}
	}
	extend(make([]int, 0, n), 0)
	if err != nil {
		return nil, err
	}
	slices.SortFunc(cores, func(a, b partition.Partition) int {
		if difference := a.Size() - b.Size(); difference != 0 {
			return difference
		}
		return b.Compare(a)
	})
	return cores, nil
}
