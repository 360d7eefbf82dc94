package block

import (
	"context"
	"errors"
	"math/big"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/internal/modp"
	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// The idempotent of a block B is Lagrange's polynomial in the operator X of vertex.go,
//
//	e_B = Π (X - x_C) / (x_B - x_C), over the other blocks C,
//
// where x_B is the eigenvalue on B. It is found in characteristic 0 and then reduced.

// A request asks for the coefficients of the block idempotents of F_p S_n on some
// cycle types, of which the first is the identity. The answer has a row for each
// type and a column for each core. For p = 2 it is given modulo 4.
type request struct {
	job   string
	n, p  int
	cores []partition.Partition
	types []partition.Partition
}

// primeRing is the integers modulo a prime near 2^62.
type primeRing struct{ modp.Field }

func (r *primeRing) modulus() *big.Int { return new(big.Int).SetUint64(r.P) }

func (r *primeRing) prepare(value uint64) factor[uint64] {
	return factor[uint64]{value, r.Prepare(value)}
}

func (r *primeRing) addMultiple(dst, src []uint64, f factor[uint64]) {
	dst = dst[:len(src)]
	for i, a := range src {
		dst[i] = r.Add(dst[i], r.MulPrepared(a, f.value, f.prepared))
	}
}

func (r *primeRing) dot(a, b []uint64) uint64 { return r.Dot(a, b) }

// residueCounts returns the number of boxes of a shape with each content modulo p.
func residueCounts(shape partition.Partition, p int) []uint64 {
	counts := make([]uint64, p)
	for i, length := range shape {
		for j := range length {
			counts[arith.Mod(j-i, p)]++
		}
	}
	return counts
}

// eachType visits the start of each row of the answer, on all cores.
func (r *request) eachType(ctx context.Context, visit func(start int)) error {
	count := len(r.cores)
	chunk := 1 + 1<<18/(count*count)
	return work.For(ctx, (len(r.types)+chunk-1)/chunk, func(_ context.Context, _, k int) error {
		for i := k * chunk; i < min((k+1)*chunk, len(r.types)); i++ {
			visit(i * count)
		}
		return nil
	})
}

// projectOdd answers for odd p. With u the part of n! prime to p, u times a
// coefficient is an integer of absolute value at most u. It is found modulo primes
// l = 1 mod p with product M > 4u, as Σ y_l M/l - M round(Σ y_l/l). Modulo p, M and each M/l are 1.
func (r *request) projectOdd(ctx context.Context, l *lattice) ([]uint64, error) {
	count, p := len(r.cores), uint64(r.p)
	_, unit := splitOff(arith.Factorial(r.n), r.p)
	primes := modp.PrimesFor(new(big.Int).Lsh(unit, 1), p)
	task := work.Start(ctx, r.job, int64(count*len(primes)))
	defer task.Finish()

	product := modp.NewCRT(primes).Modulus()
	answer, fractions := make([]uint64, len(r.types)*count), make([]float32, len(r.types)*count)
	vector := make([]uint64, l.len(l.whole()))
	for i, prime := range primes {
		field := &primeRing{modp.New(prime)}
		root := field.RootOfUnity(p)
		scale := field.Mul(field.FromBig(unit), field.Inverse(field.FromBig(new(big.Int).Quo(product, field.modulus()))))
		polynomials, err := lagrange(ctx, field.Field, r.eigenvalues(field.Field, root), scale)
		if err != nil {
			return nil, err
		}
		if i > 0 {
			clear(vector)
		}
		powers, err := newOperator(l, field, new(big.Int).SetUint64(root), vector).krylov(ctx, task, r.types, count)
		if err != nil {
			return nil, err
		}
		if err := r.eachType(ctx, func(start int) {
			for b, polynomial := range polynomials {
				y := field.Dot(powers[start:][:count], polynomial)
				answer[start+b] += y % p
				fractions[start+b] += float32(y) / float32(prime)
			}
		}); err != nil {
			return nil, err
		}
		task.Add(1)
	}
	small := modp.New(p)
	inverse := small.Inverse(small.FromBig(unit))
	return answer, r.eachType(ctx, func(start int) {
		for i := start; i < start+count; i++ {
			answer[i] = small.Mul(small.FromInt(int64(answer[i])-int64(fractions[i]+0.5)), inverse)
		}
	})
}

func (r *request) eigenvalues(f modp.Field, root uint64) []uint64 {
	powers := f.Powers(root, r.p)
	norm := f.Mul(f.Sub(1, root), f.Sub(1, powers[r.p-1]))
	eigenvalues := make([]uint64, len(r.cores))
	for b, core := range r.cores {
		eigenvalues[b] = f.Sub(1, f.Mul(norm, f.Dot(powers, residueCounts(core, r.p))))
	}
	return eigenvalues
}

// lagrange returns, for each node, the polynomial that has the given value there and vanishes at the others.
func lagrange(ctx context.Context, f modp.Field, nodes []uint64, value uint64) ([][]uint64, error) {
	vanishing := []uint64{1}
	for _, node := range nodes {
		shifted := append([]uint64{0}, vanishing...)
		f.AddMultiple(shifted[:len(vanishing)], vanishing, f.Neg(node))
		vanishing = shifted
	}
	polynomials := make([][]uint64, len(nodes))
	return polynomials, work.For(ctx, len(nodes), func(_ context.Context, _, b int) error {
		quotient := make([]uint64, len(nodes))
		var carry, atNode uint64
		for j := len(nodes) - 1; j >= 0; j-- {
			carry = f.Add(vanishing[j+1], f.Mul(carry, nodes[b]))
			quotient[j], atNode = carry, f.Add(carry, f.Mul(atNode, nodes[b]))
		}
		if atNode == 0 {
			return errors.New("two blocks have the same eigenvalue modulo an auxiliary prime")
		}
		polynomials[b] = make([]uint64, len(nodes))
		f.AddMultiple(polynomials[b], quotient, f.Mul(value, f.Inverse(atNode)))
		return nil
	})
}
