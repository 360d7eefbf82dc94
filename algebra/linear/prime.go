package linear

import "github.com/burnside-kernel/burnside/algebra/gf"

// From this prime on, vectorised products beat packed tables.
const minVectorisedPrime = 17

// vectorisedPrime returns the size of m's field if it suits a primeMatrix, and 0 otherwise.
func (m Matrix[T]) vectorisedPrime() int {
	if f, ok := any(m.Over).(codeField); ok && f.Degree() == 1 && minVectorisedPrime <= f.Q() && f.Q() < maxMatrixPrime {
		return int(f.Q())
	}
	return 0
}

// asPrimeMatrix returns m as a primeMatrix if that is the faster way, and nil otherwise.
func (m Matrix[T]) asPrimeMatrix() *primeMatrix {
	p := m.vectorisedPrime()
	if p == 0 || min(len(m.Rows), m.Cols()) < 16 {
		return nil
	}
	entries := make([]int32, 0, len(m.Rows)*m.Cols())
	for _, row := range m.Rows {
		entries = toPrimeRow(entries, row)
	}
	return &primeMatrix{P: p, Rows: len(m.Rows), Cols: m.Cols(), Entries: entries}
}

// toPrimeRow appends a row of codes to entries.
func toPrimeRow[T any](entries []int32, row []T) []int32 {
	for _, code := range any(row).([]gf.Code) {
		entries = append(entries, int32(code))
	}
	return entries
}

func fromPrimeRow[T any](row []int32) []T {
	if row == nil {
		return nil
	}
	codes := make([]gf.Code, len(row))
	for j, entry := range row {
		codes[j] = gf.Code(entry)
	}
	return any(codes).([]T)
}

func fromPrimeRows[T any](rows [][]int32, err error) ([][]T, error) {
	var converted [][]T
	for _, row := range rows {
		converted = append(converted, fromPrimeRow[T](row))
	}
	return converted, err
}
