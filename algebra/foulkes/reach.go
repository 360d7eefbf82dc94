package foulkes

import (
	"context"
	"fmt"
	"math"
	"math/big"

	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/work"
)

const (
	maxArgument = 1000
	maxEntries  = 1e9
	// maxStates bounds the size of a full layer.
	maxStates = 2e8
	// maxCountBits leaves room in a word for the multinomial coefficients of a dealer.
	maxCountBits = 57
	// maxQuickShapes is the length of a plethysm that takes a small part of a second.
	maxQuickShapes = 20000
)

// A request is what a caller wants to compute.
type request int

const (
	wholeMatrix request = iota
	rowLabels
	columnLabels
)

func checkArguments(m, n int) error {
	if min(m, n) < 1 || max(m, n) > maxArgument {
		return fmt.Errorf("m and n must be between 1 and %d, not %d and %d", maxArgument, m, n)
	}
	return nil
}

func log10Factorial(n int) float64 {
	value, _ := math.Lgamma(float64(n + 1))
	return value / math.Ln10
}

// checkReach returns an error that gives the size of the case, unless the request can be met.
func checkReach(ctx context.Context, m, n int, wanted request) error {
	if err := checkArguments(m, n); err != nil || m == 1 || n == 1 {
		return err
	}
	outOfReach := func(format string, args ...any) error {
		return fmt.Errorf("the case (%d, %d) is out of reach: %s", m, n, fmt.Sprintf(format, args...))
	}
	if m*n > partition.MaxRanked || partition.NumberAtMost(m*n, n) > maxQuickShapes {
		logH := float64(n)*log10Factorial(m) + log10Factorial(n)
		logPoints := log10Factorial(m*n) - logH
		if logPoints-logH < 4 {
			return outOfReach("it has more than 10^%d set partitions", int(logPoints))
		}
		return outOfReach("it has more than 10^%d set partitions, and its matrix more than 10^%d rows", int(logPoints), int(logPoints-logH))
	}
	rowCount, columnCount, err := dimensions(ctx, m, n)
	if err != nil {
		return err
	}
	size := fmt.Sprintf("%v x %v", rowCount, columnCount)
	rows, _ := rowCount.Float64()
	columns, _ := columnCount.Float64()
	switch wanted {
	case rowLabels:
		columns = 0
	case columnLabels:
		rows = 0
	case wholeMatrix:
		if rows*columns > maxEntries {
			return outOfReach("its matrix is %s, which would take %s; the limit is 10^9 entries", size, work.FormatBytes(8*rows*columns))
		}
		if countBits(m, n) > maxCountBits {
			return outOfReach("its matrix is %s, and the deals that one row counts pass the limit of 2^%d", size, maxCountBits)
		}
	}
	uOrbits, err := countUOrbits(ctx, m, n)
	if err != nil {
		return err
	}
	// A type has at most n! states.
	orderings := math.Pow(10, log10Factorial(n))
	rowStates, _ := uOrbits.Float64()
	rowStates, columnStates := min(rowStates, rows*orderings), columns*orderings
	if states := max(rowStates, columnStates); states > maxStates || n*int(newPacking(m, n).width) > 64 {
		return outOfReach("its matrix is %s, and labelling that means sorting up to %.2g intersection matrices; the limit is %g", size, states, maxStates)
	}
	bytesPerEntry := 8.0
	if factorialPower(m, n-1).BitLen() > 63 {
		bytesPerEntry = 120
	}
	bytes := rowStates*float64(32+16*n) + columnStates*float64(32+16*m) + bytesPerEntry*rows*columns
	return work.Reserve(ctx, fmt.Sprintf("the case (%d, %d), whose matrix is %s,", m, n, size), bytes)
}

// countBits bounds the length of the number of ways to arrange n-1 rows, each of m points in n colours.
func countBits(m, n int) int {
	arrangements := arith.Factorial(m)
	for colour := range n {
		arrangements.Quo(arrangements, arith.Factorial((m+colour)/n))
	}
	return arrangements.Exp(arrangements, big.NewInt(int64(n-1)), nil).BitLen()
}
