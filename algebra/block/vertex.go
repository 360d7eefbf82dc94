package block

import (
	"context"
	"math/big"

	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// The vertex operator of Macdonald's theory at q = t = ζ, a primitive p-th root of unity:
//
//	X = the part of degree 0 of exp(Σ (1 - ζ^-k) p_k / k) exp(-Σ (1 - ζ^k) ∂/∂p_k).
//
// It multiplies the Schur function of λ by 1 - (1 - ζ)(1 - 1/ζ) Σ ζ^(j-i), summed
// over the boxes (i, j). The residues of the boxes determine the p-core, so with
// p_μ/z_μ standing for the class sum of μ, X is multiplication by a central element
// that takes a different value on each block. It has no p_k with p | k, and it is a
// product of one operator for each k. So it is applied to the p-regular classes
// alone, one cycle length at a time, and no character is ever computed.

// A lattice lays out the partitions of all sizes up to n into parts prime to p.
//
// The box (level, room) holds those of size at most room into parts[0..level]. It
// is the boxes (level-1, room - m k) one after another, where m = 0, 1, ... is the
// multiplicity of k = parts[level]. A box of level 0 is a row, indexed by the number of ones.
type lattice struct {
	n     int
	parts []int
	level []int   // by room, that of the largest part that fits
	size  [][]int // by level and room
}

type box struct{ level, room, offset int }

func newLattice(n, p int) *lattice {
	l := &lattice{n: n, parts: []int{1}, level: make([]int, n+1), size: [][]int{make([]int, n+1)}}
	for room := range n + 1 {
		l.size[0][room] = room + 1
	}
	for k := 2; k <= n; k++ {
		if k%p != 0 {
			size := append([]int(nil), l.size[len(l.size)-1]...)
			for room := k; room <= n; room++ {
				size[room] += size[room-k]
			}
			l.parts, l.size = append(l.parts, k), append(l.size, size)
		}
		l.level[k] = len(l.parts) - 1
	}
	return l
}

func (l *lattice) whole() box { return box{l.level[l.n], l.n, 0} }

func (l *lattice) len(b box) int { return l.size[b.level][b.room] }

// inner returns the box inside b with m of its largest part.
func (l *lattice) inner(b box, m int) box {
	room := b.room - m*l.parts[b.level]
	return box{min(b.level-1, l.level[room]), room, b.offset + l.len(b) - l.size[b.level][room]}
}

// most returns the greatest multiplicity of the largest part of b.
func (l *lattice) most(b box) int { return b.room / l.parts[b.level] }

// position returns that of a cycle type, filled up to n with ones.
func (l *lattice) position(cycles partition.Partition) int {
	offset, room := 0, l.n
	for _, k := range cycles {
		offset += l.size[l.level[k]-1][room]
		room -= k
	}
	return offset + room
}

type word interface{ uint32 | uint64 }

// A factor is a residue together with what its ring needs to multiply by it quickly.
type factor[T word] struct{ value, prepared T }

// A ring is the integers modulo a number.
type ring[T word] interface {
	modulus() *big.Int
	prepare(value T) factor[T]
	addMultiple(dst, src []T, f factor[T])
	dot(a, b []T) T
}

// An operator applies X to a vector on a lattice.
type operator[T word] struct {
	*lattice
	ring   ring[T]
	remove [][]factor[T]   // [level][j] takes j parts away
	insert [][][]factor[T] // [level][m][j] adds j parts to make m
	ones   [][]T           // the product of both for the part 1, by new and old multiplicity
	vector []T

	stages [][]box // boxes too large for one task, the outer ones first
	tasks  []box   // the boxes that they are made of
}

// taskSize is the number of entries that one core handles at a time.
const taskSize = 1 << 14

// newOperator returns X for a root of unity in the ring. It starts with the class sum of the identity in vector.
func newOperator[T word](l *lattice, r ring[T], root *big.Int, vector []T) *operator[T] {
	x := &operator[T]{lattice: l, ring: r, vector: vector}
	for _, k := range l.parts {
		x.addFactors(k, root)
	}
	reversed := make([]T, l.n+1)
	for j, f := range x.remove[0] {
		reversed[l.n-j] = f.value
	}
	for m, factors := range x.insert[0] {
		kept, row := make([]T, m+1), make([]T, l.n+1)
		for j, f := range factors {
			kept[m-j] = f.value
		}
		for old := range row {
			count := min(m, old) + 1
			row[old] = r.dot(kept[:count], reversed[l.n-old:][:count])
		}
		x.ones = append(x.ones, row)
	}
	x.plan(l.whole(), 0)
	vector[l.position(nil)] = 1
	return x
}

// addFactors tabulates (ζ^k - 1)^j / (k^j j!) and binomial(m, j) (1 - ζ^-k)^j.
// Modulo a power of 2, where ζ = -1, the even part of j! cancels.
func (x *operator[T]) addFactors(k int, root *big.Int) {
	modulus, one := x.ring.modulus(), big.NewInt(1)
	power := new(big.Int).Exp(root, big.NewInt(int64(k)), modulus)
	alpha := new(big.Int).Sub(power, one)
	beta := new(big.Int).Sub(one, power.ModInverse(power, modulus))
	alpha.Sub(alpha, modulus) // exactly -2 for ζ = -1
	quotient, insert := big.NewRat(1, 1), []*big.Int{one}
	var removals []factor[T]
	var insertions [][]factor[T]
	for m := 0; m*k <= x.n; m++ {
		value := new(big.Int).ModInverse(quotient.Denom(), modulus)
		removals = append(removals, x.ring.prepare(T(value.Mod(value.Mul(value, quotient.Num()), modulus).Uint64())))
		quotient.Mul(quotient, new(big.Rat).SetFrac(alpha, big.NewInt(int64(k*(m+1)))))

		factors, next := make([]factor[T], m+1), []*big.Int{one}
		for j, value := range insert {
			factors[j] = x.ring.prepare(T(value.Uint64()))
			sum := new(big.Int).Mul(value, beta)
			if j < m {
				sum.Add(sum, insert[j+1])
			}
			next = append(next, sum.Mod(sum, modulus))
		}
		insertions, insert = append(insertions, factors), next
	}
	x.remove, x.insert = append(x.remove, removals), append(x.insert, insertions)
}

func (x *operator[T]) plan(b box, depth int) {
	if x.len(b) <= taskSize {
		x.tasks = append(x.tasks, b)
		return
	}
	if depth == len(x.stages) {
		x.stages = append(x.stages, nil)
	}
	x.stages[depth] = append(x.stages[depth], b)
	for m := range x.most(b) + 1 {
		x.plan(x.inner(b, m), depth+1)
	}
}

// apply multiplies the partitions of n in the vector by X. The other entries are scratch space.
func (x *operator[T]) apply(ctx context.Context) (err error) {
	each := func(boxes []box, step func(context.Context, box)) {
		if err == nil {
			err = work.For(ctx, len(boxes), func(ctx context.Context, _, i int) error {
				step(ctx, boxes[i])
				return ctx.Err()
			})
		}
	}
	each(x.tasks, func(_ context.Context, b box) { x.clearScratch(b) })
	for _, stage := range x.stages {
		each(stage, x.removeParts)
	}
	each(x.tasks, func(ctx context.Context, b box) { x.transform(ctx, b, make([]T, x.n+1)) })
	for i := range x.stages {
		each(x.stages[len(x.stages)-1-i], x.insertParts)
	}
	return err
}

func (x *operator[T]) clearScratch(b box) {
	if b.level == 0 {
		clear(x.vector[b.offset:][:b.room])
		return
	}
	for m := range x.most(b) + 1 {
		x.clearScratch(x.inner(b, m))
	}
}

// transform applies the operators for all the parts of a box. Every removal comes
// before every insertion, so that no partition outgrows the lattice on its way to size n.
func (x *operator[T]) transform(ctx context.Context, b box, scratch []T) {
	if b.level == 0 {
		row := x.vector[b.offset:][:b.room+1]
		old := scratch[:copy(scratch, row)]
		for m := range row {
			row[m] = x.ring.dot(old, x.ones[m][:len(old)])
		}
		return
	}
	x.removeParts(ctx, b)
	for m := range x.most(b) + 1 {
		x.transform(ctx, x.inner(b, m), scratch)
	}
	x.insertParts(ctx, b)
}

func (x *operator[T]) removeParts(ctx context.Context, b box) {
	most := x.most(b)
	for m := range most {
		dst := x.inner(b, m)
		for j := 1; m+j <= most; j++ {
			x.addBox(ctx, dst, x.inner(b, m+j), x.remove[b.level][j])
		}
	}
}

func (x *operator[T]) insertParts(ctx context.Context, b box) {
	for m := x.most(b); m > 0; m-- {
		dst := x.inner(b, m)
		for j := 1; j <= m; j++ {
			x.addBox(ctx, dst, x.inner(b, m-j), x.insert[b.level][m][j])
		}
	}
}

// addBox adds a multiple of src to dst, on the partitions that both hold.
func (x *operator[T]) addBox(ctx context.Context, dst, src box, f factor[T]) {
	const roomToPoll = 48
	room := min(dst.room, src.room)
	if f.value == 0 || room > roomToPoll && ctx.Err() != nil {
		return
	}
	for level := min(dst.level, src.level); ; {
		level = min(level, x.level[room])
		if level == 0 {
			x.ring.addMultiple(x.vector[dst.offset:][:room+1], x.vector[src.offset:][:room+1], f)
			return
		}
		// The partitions without the largest part come first, and the others are a box of the same level.
		if level == 1 {
			x.ring.addMultiple(x.vector[dst.offset:][:room+1], x.vector[src.offset:][:room+1], f)
		} else {
			x.addBox(ctx, box{level - 1, dst.room, dst.offset}, box{level - 1, src.room, src.offset}, f)
		}
		k, size := x.parts[level], x.size[level-1]
		dst.offset, src.offset = dst.offset+size[dst.room], src.offset+size[src.room]
		dst.room, src.room, room = dst.room-k, src.room-k, room-k
	}
}

// krylov returns the coefficients of 1, X, ..., X^(count-1), with a row for each cycle type.
func (x *operator[T]) krylov(ctx context.Context, task *work.Task, types []partition.Partition, count int) ([]T, error) {
	rows := make([]T, len(types)*count)
	rows[0] = 1
	for power := 1; power < count; power++ {
		if err := x.apply(ctx); err != nil {
			return nil, err
		}
		for i, cycles := range types {
			if i&pollMask == 0 && ctx.Err() != nil {
				return nil, ctx.Err()
			}
			rows[i*count+power] = x.vector[x.position(cycles)]
		}
		task.Add(1)
	}
	return rows, nil
}
