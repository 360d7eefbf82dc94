package character

import (
	"context"
	"math/big"
	"math/bits"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
)

// weights are non-negative integers of any size, one for each class, prepared for
// weighted sums. Terms with small integer values are summed in machine words.
type weights struct {
	numbers []number
	width   int
	words   []big.Word // width for each weight
}

func newWeights(ctx context.Context, numbers []number) (*weights, error) {
	w := &weights{numbers: numbers, width: 1}
	for _, x := range numbers {
		w.width = max(w.width, (x.BitLen()+bits.UintSize-1)/bits.UintSize)
	}
	w.words = make([]big.Word, w.width*len(numbers))
	for j, x := range numbers {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		whole, _ := x.BigInt()
		copy(w.words[j*w.width:], whole.Bits())
	}
	return w, nil
}

// A tripleWord is a sum of products of two words, least significant first.
type tripleWord [3]uint

func (t *tripleWord) addProduct(x, y uint) {
	high, low := bits.Mul(x, y)
	var carry uint
	t[0], carry = bits.Add(t[0], low, 0)
	t[1], carry = bits.Add(t[1], high, carry)
	t[2] += carry
}

func (t *tripleWord) big() *big.Int {
	return new(big.Int).SetBits([]big.Word{big.Word(t[0]), big.Word(t[1]), big.Word(t[2])})
}

// pair returns the sum of weight * a * conj(b) over the classes. A nil b stands for 1.
func (w *weights) pair(ctx context.Context, a, b []number) (total number, err error) {
	defer catchConductorError(&err)
	sums := make([][2]tripleWord, w.width) // by word, for the positive and the negative terms
	var rest cyclotomic.Accumulator
	y := cyclotomic.Int(1)
	for j, x := range a {
		if b != nil {
			y = b[j]
		}
		s, smallX := x.Int64()
		t, smallY := y.Int64()
		if high, low := bits.Mul64(uint64(max(s, -s)), uint64(max(t, -t))); smallX && smallY && high == 0 && low == uint64(uint(low)) {
			negative := uint64(s^t) >> 63
			for i, word := range w.words[j*w.width : (j+1)*w.width] {
				sums[i][negative].addProduct(uint(word), uint(low))
			}
			continue
		}
		if err := ctx.Err(); err != nil {
			return number{}, err
		}
		if weight, ok := w.numbers[j].Int64(); ok {
			rest.AddHermitian(weight, x, y)
		} else {
			rest.AddHermitian(1, w.numbers[j].Mul(x), y)
		}
	}
	sum := new(big.Int)
	for i := len(sums) - 1; i >= 0; i-- {
		sum.Lsh(sum, bits.UintSize).Add(sum, sums[i][0].big()).Sub(sum, sums[i][1].big())
	}
	return rest.Take().Add(cyclotomic.FromBig(sum)), ctx.Err()
}

// catchConductorError turns the panic of arithmetic in too large a field into an error.
func catchConductorError(err *error) {
	switch cause := recover().(type) {
	case nil:
	case *cyclotomic.ConductorError:
		*err = cause
	default:
		panic(cause)
	}
}
