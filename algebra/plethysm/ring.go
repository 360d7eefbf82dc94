package plethysm

// Symmetric functions in N variables, as vectors of Schur coefficients modulo enough primes.
//
// The bound for the lift: the coefficient of s_nu in s_kappa s_mu is at most the dimension of the weight
// space nu - kappa in the module of GL_N that mu labels. So no coefficient of f s_mu exceeds the largest
// one of f times the dimension of that module. A prime is added before any step that could need it.

import (
	"context"
	"errors"
	"math/big"
	"math/bits"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/internal/modp"
	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// A vector is a homogeneous symmetric function whose Schur coefficients are not negative.
type vector struct {
	degree   int
	residues [][]uint64 // for each prime, by rank
	crt      *modp.CRT
}

// at returns the coefficient with the given rank.
func (v *vector) at(rank int) *big.Int {
	if len(v.residues) == 1 {
		return new(big.Int).SetUint64(v.residues[0][rank])
	}
	residues := make([]uint64, len(v.residues))
	for k, column := range v.residues {
		residues[k] = column[rank]
	}
	return v.crt.Lift(residues)
}

// word returns the coefficient with the given rank, and whether it is below every prime.
func (v *vector) word(rank int) (uint64, bool) {
	value := v.residues[0][rank]
	for _, column := range v.residues[1:] {
		if column[rank] != value {
			return 0, false
		}
	}
	return value, true
}

func (v *vector) largest(ctx context.Context) (*big.Int, error) {
	var largestWord uint64
	largest := new(big.Int)
	for rank := range v.residues[0] {
		if rank%stripChunk == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		if value, ok := v.word(rank); ok {
			largestWord = max(largestWord, value)
		} else if value := v.at(rank); value.Cmp(largest) > 0 {
			largest = value
		}
	}
	if largest.Sign() == 0 {
		largest.SetUint64(largestWord)
	}
	return largest, nil
}

// A ring is the state of one computation.
type ring struct {
	*ranking
	job     string
	primes  []uint64
	crt     *modp.CRT
	vectors []*vector // all that have been made
	arena   []uint64  // for the inner levels of a sweep
}

func newRing(r *ranking, job string) *ring {
	primes := []uint64{modp.PreviousPrime(1<<62, 2)}
	return &ring{ranking: r, job: job, primes: primes, crt: modp.NewCRT(primes)}
}

func (r *ring) allocate(ctx context.Context, entries int) ([]uint64, error) {
	if err := work.Reserve(ctx, r.job, 8*float64(entries)); err != nil {
		return nil, err
	}
	return make([]uint64, entries), nil
}

func (r *ring) zero(ctx context.Context, degree int) (*vector, error) {
	v := &vector{degree: degree, crt: r.crt}
	for range r.primes {
		column, err := r.allocate(ctx, r.count(degree))
		if err != nil {
			return nil, err
		}
		v.residues = append(v.residues, column)
	}
	r.vectors = append(r.vectors, v)
	return v, nil
}

// schur returns s_p, which is zero if p has too many rows.
func (r *ring) schur(ctx context.Context, p partition.Partition) (*vector, error) {
	v, err := r.zero(ctx, p.Size())
	if err == nil && len(p) <= r.rows {
		for _, column := range v.residues {
			column[r.rank(p)] = 1
		}
	}
	return v, err
}

// dimension returns the number of monomials of s_mu, by Weyl's formula.
func (r *ring) dimension(mu partition.Partition) *big.Int {
	numerator, denominator := big.NewInt(1), big.NewInt(1)
	if len(mu) > r.rows {
		return new(big.Int)
	}
	padded := append(slices.Clone(mu), make([]int, r.rows-len(mu))...)
	for i := range mu {
		for k := i + 1; k < r.rows; k++ {
			numerator.Mul(numerator, big.NewInt(int64(padded[i]-padded[k]+k-i)))
			denominator.Mul(denominator, big.NewInt(int64(k-i)))
		}
	}
	return numerator.Quo(numerator, denominator)
}

// widenFor adds primes until they determine the coefficients of f s_mu.
func (r *ring) widenFor(ctx context.Context, f *vector, mu partition.Partition) error {
	bound, err := f.largest(ctx)
	if err != nil {
		return err
	}
	for bound.Mul(bound, r.dimension(mu)); r.crt.Modulus().Cmp(bound) <= 0; {
		field := modp.New(modp.PreviousPrime(r.primes[len(r.primes)-1], 2))
		r.primes = append(r.primes, field.P)
		r.crt = modp.NewCRT(r.primes)
		for _, v := range r.vectors {
			column, err := r.allocate(ctx, r.count(v.degree))
			if err != nil {
				return err
			}
			for rank := range column {
				if rank%stripChunk == 0 && ctx.Err() != nil {
					return ctx.Err()
				}
				if value, ok := v.word(rank); ok {
					column[rank] = value % field.P
				} else {
					column[rank] = field.FromBig(v.at(rank))
				}
			}
			v.residues, v.crt = append(v.residues, column), r.crt
		}
	}
	return nil
}

// A stripTerm stands for sign times p_j[h_length] times a vector of residues.
type stripTerm struct {
	length, sign int
	residues     []uint64
}

// sweepEntries returns the length of the levels below the given degree in a sweep for p_j[h_length].
func (r *ranking) sweepEntries(degree, j, length int) int {
	entries := 0
	for s := 1; s <= length; s++ {
		entries += r.count(degree - j*s)
	}
	return entries
}

// addStrips adds terms of increasing lengths to sum, which has the given degree.
func (r *ring) addStrips(ctx context.Context, sum []uint64, degree, j int, p uint64, terms []stripTerm) error {
	longest := terms[len(terms)-1]
	levels, inner := make([][]uint64, longest.length+1), longest.length
	if longest.sign > 0 && longest.length > 0 {
		// The first level is only read.
		levels[0], terms, inner = longest.residues, terms[:len(terms)-1], inner-1
	}
	if err := r.growArena(ctx, r.sweepEntries(degree, j, inner)); err != nil {
		return err
	}
	levels[longest.length] = sum
	for s, free := 1, r.arena; s <= inner; s++ {
		if err := ctx.Err(); err != nil {
			return err
		}
		count := r.count(degree - j*s)
		levels[longest.length-s], free = free[:count], free[count:]
		clear(levels[longest.length-s])
	}
	for _, term := range terms {
		addRun(levels[longest.length-term.length], term.residues, term.sign, p)
	}
	return r.sweep(ctx, levels, degree-j*longest.length, j, p)
}

func (r *ring) growArena(ctx context.Context, entries int) (err error) {
	if entries > len(r.arena) {
		r.arena = nil
		r.arena, err = r.allocate(ctx, entries)
	}
	return err
}

// addProduct adds f p_j[s_mu] to sum, which has the given degree, modulo p. It expands the Jacobi-Trudi
// determinant s_mu = det h_(mu_i - i + k) along its first row, and likewise each minor of the lower rows.
func (r *ring) addProduct(ctx context.Context, sum, f []uint64, degree, j int, mu partition.Partition, p uint64) error {
	if len(mu) > r.rows {
		return nil
	}
	if len(mu) >= 64 {
		return errors.New("a factor may have at most 63 rows or 63 columns")
	}
	minors := map[uint64][]uint64{0: f} // f times the minor on a set of columns; nil for 0
	var expand func(columns uint64, degree int, sum []uint64) ([]uint64, error)
	expand = func(columns uint64, degree int, sum []uint64) (_ []uint64, err error) {
		var terms []stripTerm
		i := len(mu) - bits.OnesCount64(columns)
		for rest, sign := columns, 1; rest != 0; rest, sign = rest&(rest-1), -sign {
			k := bits.TrailingZeros64(rest)
			length, others := mu[i]-i+k, columns&^(1<<k)
			if length < 0 {
				break // the lower rows vanish in this column too
			}
			minor, known := minors[others]
			if !known {
				if minor, err = expand(others, degree-j*length, nil); err != nil {
					return nil, err
				}
				minors[others] = minor
			}
			if minor != nil {
				terms = append(terms, stripTerm{length, sign, minor})
			}
		}
		if len(terms) == 0 {
			return nil, nil
		}
		if sum == nil {
			if sum, err = r.allocate(ctx, r.count(degree)); err != nil {
				return nil, err
			}
		}
		return sum, r.addStrips(ctx, sum, degree, j, p, terms)
	}
	_, err := expand(1<<len(mu)-1, degree, sum)
	return err
}
