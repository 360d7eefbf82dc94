package integer

import (
	"context"
	"math"
	"math/big"
	"math/bits"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/work"
)

// product multiplies factor(i) for i in [from, to), by halves so that operands have like sizes.
func product(ctx context.Context, from, to int, factor func(i int) *big.Int) (*big.Int, error) {
	if to-from <= 8 {
		result := big.NewInt(1)
		for i := from; i < to; i++ {
			result.Mul(result, factor(i))
		}
		return result, ctx.Err()
	}
	low, err := product(ctx, from, (from+to)/2, factor)
	if err != nil {
		return nil, err
	}
	high, err := product(ctx, (from+to)/2, to, factor)
	if err != nil {
		return nil, err
	}
	return Mul(ctx, low, high)
}

// Factorial returns n! for n >= 0.
func Factorial(ctx context.Context, n int) (*big.Int, error) {
	var scratch big.Int
	odd, err := product(ctx, 1, n+1, func(i int) *big.Int { return scratch.SetInt64(int64(i >> bits.TrailingZeros(uint(i)))) })
	if err != nil {
		return nil, err
	}
	return odd.Lsh(odd, uint(n-bits.OnesCount(uint(n)))), nil
}

// Binomial returns n(n-1)...(n-k+1)/k! for any n and k >= 0.
func Binomial(ctx context.Context, n *big.Int, k int) (*big.Int, error) {
	var scratch big.Int
	if top := int(n.Int64()); n.IsInt64() && 64 < k && k <= top && top/64 < k {
		// By Legendre's formula for the power of each prime, which needs no long division.
		primes, err := sieve(ctx, top)
		if err != nil {
			return nil, err
		}
		return product(ctx, 0, len(primes), func(i int) *big.Int {
			p, exponent := primes[i], 0
			for a, b, c := top/p, k/p, (top-k)/p; a > 0; a, b, c = a/p, b/p, c/p {
				exponent += a - b - c
			}
			return scratch.SetInt64(int64(arith.Pow(p, exponent)))
		})
	}
	falling, err := product(ctx, 0, k, func(i int) *big.Int { return scratch.Sub(n, scratch.SetInt64(int64(i))) })
	if err != nil {
		return nil, err
	}
	factorial, err := Factorial(ctx, k)
	if err != nil {
		return nil, err
	}
	binomial, _, err := QuoRem(ctx, falling, factorial)
	return binomial, err
}

// sieve returns the primes up to limit. It strikes out multiples a segment at a time, so that it can be interrupted.
func sieve(ctx context.Context, limit int) ([]int, error) {
	// The bound on their number is Rosser and Schoenfeld's.
	most := 1.26 * float64(limit) / math.Log(float64(limit))
	if err := work.Reserve(ctx, "the list of primes for this", 8*most); err != nil {
		return nil, err
	}
	task := work.Start(ctx, "listing primes", int64(limit))
	defer task.Finish()
	small := arith.Primes(int(math.Sqrt(float64(limit))) + 1)
	primes, composite := make([]int, 0, int(most)), make([]bool, min(limit, 1<<18))
	for start := 2; start <= limit && ctx.Err() == nil; start += len(composite) {
		clear(composite)
		for _, p := range small {
			for i := max(p, (start+p-1)/p)*p - start; i < len(composite); i += p {
				composite[i] = true
			}
		}
		for i, struck := range composite[:min(len(composite), limit+1-start)] {
			if !struck {
				primes = append(primes, start+i)
			}
		}
		task.Add(int64(len(composite)))
	}
	return primes, ctx.Err()
}

// Fibonacci returns F(n) for n >= 0, by F(2k) = F(k+1)^2 - F(k-1)^2 and F(2k+1) = F(k)^2 + F(k+1)^2.
func Fibonacci(ctx context.Context, n int) (*big.Int, error) {
	a, b := new(big.Int), big.NewInt(1)
	for i := bits.Len(uint(n)) - 1; i >= 0; i-- {
		var squares [3]*big.Int
		for j, x := range []*big.Int{new(big.Int).Sub(b, a), a, b} {
			var err error
			if squares[j], err = Mul(ctx, x, x); err != nil {
				return nil, err
			}
		}
		a, b = squares[0].Sub(squares[2], squares[0]), squares[1].Add(squares[1], squares[2])
		if n>>i&1 == 1 {
			a, b = b, a.Add(a, b)
		}
	}
	return a, nil
}

// triangleRow returns entries 0..k of row n of T(i+1, j) = T(i, j-1) + weight(i, j) T(i, j),
// of which those from lowest on are right.
func triangleRow(ctx context.Context, n, lowest, k int, weight func(i, j int) int) ([]big.Int, error) {
	entryBytes := 64 + float64(n-lowest)*float64(bits.Len(uint(n)))/8
	if err := work.Reserve(ctx, "this row of Stirling numbers", float64(k+1)*entryBytes); err != nil {
		return nil, err
	}
	task := work.Start(ctx, "Stirling numbers", int64(n))
	defer task.Finish()
	var scratch big.Int
	row := make([]big.Int, k+1)
	row[0].SetInt64(1)
	for i := range n {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for j := min(i+1, k); j >= max(1, lowest-(n-1-i)); j-- {
			row[j].Add(row[j].Mul(&row[j], scratch.SetInt64(int64(weight(i, j)))), &row[j-1])
		}
		row[0].SetInt64(0)
		task.Add(1)
	}
	return row, nil
}

func triangleEntry(ctx context.Context, n, k int, weight func(i, j int) int) (*big.Int, error) {
	if k > n {
		return new(big.Int), nil
	}
	row, err := triangleRow(ctx, n, k, k, weight)
	if err != nil {
		return nil, err
	}
	return new(big.Int).Set(&row[k]), nil
}

// Stirling1 returns the number of permutations of n >= 0 points with k >= 0 cycles.
func Stirling1(ctx context.Context, n, k int) (*big.Int, error) {
	return triangleEntry(ctx, n, k, func(i, _ int) int { return i })
}

// Stirling2 returns the number of partitions of a set of size n >= 0 into k >= 0 parts.
func Stirling2(ctx context.Context, n, k int) (*big.Int, error) {
	return triangleEntry(ctx, n, k, func(_, j int) int { return j })
}

// Bell returns the number of partitions of a set of size n >= 0.
func Bell(ctx context.Context, n int) (*big.Int, error) {
	row, err := triangleRow(ctx, n, 0, n, func(_, j int) int { return j })
	sum := new(big.Int)
	for j := range row {
		sum.Add(sum, &row[j])
	}
	return sum, err
}

// Bernoulli returns B(n) for n >= 0, with B(1) = -1/2, from the tangent numbers T as
// B(2k) = (-1)^(k-1) 2k T(k) / (4^k (4^k - 1)). See Brent and Harvey, "Fast
// computation of Bernoulli, tangent and secant numbers".
func Bernoulli(ctx context.Context, n int) (*big.Rat, error) {
	switch {
	case n < 2:
		return big.NewRat(1, int64(1-3*n)), nil
	case n%2 == 1:
		return new(big.Rat), nil
	}
	k := n / 2
	if err := work.Reserve(ctx, "this Bernoulli number", float64(k)*float64(n)*float64(bits.Len(uint(n)))/8); err != nil {
		return nil, err
	}
	task := work.Start(ctx, "Tangent numbers", int64(k))
	defer task.Finish()
	var scratch, term big.Int
	tangent := make([]big.Int, k)
	tangent[0].SetInt64(1)
	for j := 1; j < k && ctx.Err() == nil; j++ {
		tangent[j].Mul(&tangent[j-1], scratch.SetInt64(int64(j)))
	}
	for i := 1; i < k && ctx.Err() == nil; i++ {
		for j := i; j < k; j++ {
			term.Mul(&tangent[j-1], scratch.SetInt64(int64(j-i)))
			tangent[j].Add(tangent[j].Mul(&tangent[j], scratch.SetInt64(int64(j-i+2))), &term)
		}
		task.Add(1)
	}
	power := new(big.Int).Lsh(one, uint(n))
	term.Mul(&tangent[k-1], scratch.SetInt64(int64(n*(2*(k%2)-1))))
	return new(big.Rat).SetFrac(&term, power.Mul(power, scratch.Sub(power, one))), ctx.Err()
}
