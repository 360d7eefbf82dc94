package double

// The centralizer of g in S_n is the product of the factors C_k wr S_a, for g with a cycles of
// length k. An element z of one has cycles (l, c): l of the k-cycles that it permutes, on which
// z^l = g^c. There z has d = gcd(k, c) cycles of length k l/d, which g permutes cyclically with
// g^d = z^(l u), where u c = d mod k. So the mate of (k, l, c) is (k l/d, d, l u).

import (
	"context"
	"encoding/binary"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/group"
	"github.com/burnside-kernel/burnside/algebra/internal/arith"
	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/symmetric"
)

// A mate is a cycle (l, c) of g in the factor C_k wr S_a of the centralizer of z.
type mate struct{ k, l, c uint8 }

// A factor is C_k wr S_a, with its classes and characters in the order of partition.Tuples.
type factor struct {
	k, a      int
	mates     [][]mate   // by class
	orders    []*big.Int // by class: of its centralizer
	degrees   []number   // by character
	maxDegree *big.Int
	trivial   int
}

func (e *engine) factor(ctx context.Context, k, a int) (*factor, error) {
	type key struct{ k, a int }
	return group.Memo(ctx, e.memo, key{k, a}, func() (*factor, error) {
		// The table is by far the largest part, so it is the one to be refused.
		if _, err := e.factorTable(ctx, k, a, 0); err != nil {
			return nil, err
		}
		tuples, err := partition.Tuples(ctx, a, k)
		f := &factor{k: k, a: a, maxDegree: new(big.Int)}
		for i, tuple := range tuples {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			if len(tuple[0]) == 1 && tuple[0][0] == a {
				f.trivial = i
			}
			f.addTuple(tuple)
		}
		return f, err
	})
}

func (f *factor) addTuple(tuple partition.Tuple) {
	var mates []mate
	order, degree := big.NewInt(1), new(big.Int).Set(arith.Factorial(f.a))
	for c, lengths := range tuple {
		if len(lengths) == 0 {
			continue
		}
		order.Mul(order, lengths.CentralizerOrder())
		degree.Quo(degree, arith.Factorial(lengths.Size())).Mul(degree, lengths.Degree())
		d, u := arith.GCD(f.k, c), 0
		if c > 0 {
			u = arith.InverseMod(c/d, f.k/d)
		}
		for _, l := range lengths {
			order.Mul(order, big.NewInt(int64(f.k)))
			mates = append(mates, mate{uint8(f.k / d * l), uint8(d), uint8(l * u)})
		}
	}
	if degree.Cmp(f.maxDegree) > 0 {
		f.maxDegree = degree
	}
	f.mates, f.orders, f.degrees = append(f.mates, mates), append(f.orders, order), append(f.degrees, cyclotomic.FromBig(degree))
}

// factorTable returns the columns of the character table of C_k wr S_a modulo one of the primes.
func (e *engine) factorTable(ctx context.Context, k, a, prime int) ([][]uint64, error) {
	type key struct{ k, a, prime int }
	return group.Memo(ctx, e.memo, key{k, a, prime}, func() ([][]uint64, error) {
		f, base := e.fields[prime], make([][]uint64, k)
		// All factors take powers of one root, or their characters would be mismatched Galois conjugates.
		for i, root := range f.Powers(f.Pow(f.RootOfUnity(e.order), e.order/uint64(k)), k) {
			base[i] = f.Powers(root, k)
		}
		return symmetric.WreathColumnsModulo(ctx, f.P, base, a)
	})
}

// A restriction is the table of a factor on the classes where gamma can be nonzero.
// Characters that agree on those have the same indicators, and share a row.
type restriction struct {
	*factor
	position int          // among the factors of the centralizer
	rowOf    []int32      // by character
	first    []int        // by row: a character
	weights  []int64      // by row: the number of characters
	columns  [][][]uint64 // by prime, class and row: the value over the centralizer order, in Montgomery form
	stride   int          // of a row among those of the whole centralizer
}

// restrict takes the classes that are used, with the identity so that a row has one degree.
func (e *engine) restrict(ctx context.Context, f *factor, used []int, primes int) (*restriction, error) {
	tables := make([][][]uint64, primes)
	for prime := range tables {
		var err error
		if tables[prime], err = e.factorTable(ctx, f.k, f.a, prime); err != nil {
			return nil, err
		}
	}
	r := &restriction{factor: f, rowOf: make([]int32, len(f.degrees))}
	rows := map[string]int32{}
	var key []byte
	for i := range r.rowOf {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		key = key[:0]
		for _, table := range tables {
			for _, class := range used {
				key = binary.LittleEndian.AppendUint64(key, table[class][i])
			}
		}
		row, known := rows[string(key)]
		if !known {
			row = int32(len(r.first))
			rows[string(key)], r.first, r.weights = row, append(r.first, i), append(r.weights, 0)
		}
		r.rowOf[i] = row
		r.weights[row]++
	}
	for prime, table := range tables {
		field, columns := e.fields[prime], make([][]uint64, len(table))
		for _, class := range used {
			scale := field.Reduce128(field.Inverse(field.FromBig(f.orders[class])), 0)
			columns[class] = make([]uint64, len(r.first))
			for row, i := range r.first {
				columns[class][row] = field.Mul(table[class][i], scale)
			}
		}
		r.columns = append(r.columns, columns)
	}
	return r, ctx.Err()
}

// moveToFront moves one entry before the others, as the table of a product does with its trivial character.
func moveToFront(rows []int32, i int) []int32 {
	return slices.Concat(rows[i:i+1], rows[:i], rows[i+1:])
}
