package symmetric

import (
	"math/big"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
)

// digitBits leaves 16 bits of a word for a sum to grow before it is carried.
const digitBits = 48

// A vector holds integers of any size as planes of signed digits: entry i is
// the sum of v[t][i] 2^(48 t). A linear map acts on each plane by itself, so
// huge entries use the same word-sized loops as small ones. Most vectors have
// one plane.
type vector [][]int64

// resized returns a vector of the given shape that reuses the memory of v, with
// arbitrary entries.
func (v vector) resized(planes, length int) vector {
	for cap(v) < planes {
		v = append(v[:cap(v)], nil)
	}
	v = v[:planes]
	for t := range v {
		if cap(v[t]) < length {
			v[t] = make([]int64, length)
		}
		v[t] = v[t][:length]
	}
	return v
}

// widened returns v with at least the given number of planes.
func (v vector) widened(planes int) vector {
	had := len(v)
	v = v.resized(max(had, planes), len(v[0]))
	for _, plane := range v[had:] {
		clear(plane)
	}
	return v
}

// carried returns v with every digit in [-2^47, 2^47) and no needless plane.
func (v vector) carried() vector {
	for t := 0; t < len(v); t++ {
		if magnitude(v[t]) < 1<<(digitBits-1) {
			continue
		}
		v = v.widened(t + 2)
		for i, digit := range v[t] {
			carry := (digit + 1<<(digitBits-1)) >> digitBits
			v[t][i] -= carry << digitBits
			v[t+1][i] += carry
		}
	}
	for len(v) > 1 && isZero(v[len(v)-1]) {
		v = v[:len(v)-1]
	}
	return v
}

// magnitude returns a number below 2^b exactly when all of plane is in [-2^b, 2^b).
func magnitude(plane []int64) int64 {
	var bits int64
	for _, digit := range plane {
		bits |= digit ^ digit>>63
	}
	return bits
}

func isZero(plane []int64) bool {
	for _, digit := range plane {
		if digit != 0 {
			return false
		}
	}
	return true
}

// lowWord returns entry i modulo 2^64.
func (v vector) lowWord(i int) int64 {
	if len(v) == 1 {
		return v[0][i]
	}
	return v[0][i] + v[1][i]<<digitBits
}

// leadingDigit returns a word with the sign of entry i of a carried vector.
func (v vector) leadingDigit(i int) int64 {
	t := len(v) - 1
	for t > 0 && v[t][i] == 0 {
		t--
	}
	return v[t][i]
}

// number returns entry i of a carried vector.
func (v vector) number(i int) cyclotomic.Number {
	top := len(v) - 1
	for top > 0 && v[top][i] == 0 {
		top--
	}
	if top == 0 || top == 1 && max(v[1][i], -v[1][i]) < 1<<(62-digitBits) {
		return cyclotomic.Int(v.lowWord(i))
	}
	var sum, digit big.Int
	for t := top; t >= 0; t-- {
		sum.Add(sum.Lsh(&sum, digitBits), digit.SetInt64(v[t][i]))
	}
	return cyclotomic.FromBig(&sum)
}
