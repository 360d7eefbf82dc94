package character

import (
	"context"
	"encoding/binary"
	"fmt"
	"math/big"
	"math/bits"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/internal/arith"
)

// A codedMatrix numbers the distinct values of a table, which are few, so that
// each is conjugated and reduced only once.
type codedMatrix struct {
	values     []number
	byIdentity map[number]int32
	byHash     map[uint64][]int32
	rows       [][]int32
	conductors []int // by column
	bits       []int // by column: all its values are below 2^bits in absolute value
}

func newCodedMatrix(ctx context.Context, rows [][]number) (*codedMatrix, error) {
	k := len(rows)
	c := &codedMatrix{byIdentity: map[number]int32{}, byHash: map[uint64][]int32{}, conductors: make([]int, k), bits: make([]int, k)}
	lastSeen := make([]number, k)
	for i, row := range rows {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		codes := make([]int32, k)
		for j, value := range row {
			if i > 0 && value == lastSeen[j] {
				codes[j] = c.rows[i-1][j]
				continue
			}
			code, known := c.find(value)
			if !known {
				if !value.IsIntegral() {
					return nil, fmt.Errorf("%w: the value %v is not an algebraic integer", ErrNotOrthogonal, value)
				}
				code = c.add(value)
			}
			codes[j], lastSeen[j] = code, value
			c.bits[j] = max(c.bits[j], value.BitLen()+bits.Len(uint(max(1, value.Len())-1)))
			if n := value.Conductor(); c.conductors[j] == 0 || n > 1 {
				if c.conductors[j] = arith.LCM(max(1, c.conductors[j]), n); c.conductors[j] > cyclotomic.MaxConductor {
					return nil, &cyclotomic.ConductorError{Conductor: c.conductors[j]}
				}
			}
		}
		c.rows = append(c.rows, codes)
	}
	return c, nil
}

func (c *codedMatrix) find(value number) (int32, bool) {
	if code, ok := c.byIdentity[value]; ok {
		return code, true
	}
	for _, code := range c.byHash[value.Hash()] {
		if c.values[code].Equal(value) {
			return code, true
		}
	}
	return -1, false
}

func (c *codedMatrix) add(value number) int32 {
	code, hash := int32(len(c.values)), value.Hash()
	c.values, c.byHash[hash], c.byIdentity[value] = append(c.values, value), append(c.byHash[hash], code), code
	return code
}

// checkGalois checks that the irrational columns are distinct, and that their
// Galois conjugates are columns of classes of the same size.
func (c *codedMatrix) checkGalois(ctx context.Context, sizes []*big.Int) error {
	var key []byte
	columnKey := func(j int, image func(int32) int32) []byte {
		key = key[:0]
		for _, row := range c.rows {
			key = binary.LittleEndian.AppendUint32(key, uint32(image(row[j])))
		}
		return key
	}
	columns := map[string]int{}
	for j, n := range c.conductors {
		if err := ctx.Err(); err != nil {
			return err
		}
		if n > 1 {
			key := string(columnKey(j, func(code int32) int32 { return code }))
			if other, ok := columns[key]; ok {
				return fmt.Errorf("%w: columns %d and %d are equal", ErrNotOrthogonal, other+1, j+1)
			}
			columns[key] = j
		}
	}
	images := map[int][]int32{} // by unit and code: 0 if not known, or else the image's code + 2
	for j, n := range c.conductors {
		for _, unit := range unitGenerators(n) {
			if err := ctx.Err(); err != nil {
				return err
			}
			if images[unit] == nil {
				images[unit] = make([]int32, len(c.values))
			}
			known := images[unit]
			other, ok := columns[string(columnKey(j, func(code int32) int32 {
				if known[code] == 0 {
					image, _ := c.find(c.values[code].Galois(unit))
					known[code] = image + 2
				}
				return known[code] - 2
			}))]
			if !ok || sizes[other].Cmp(sizes[j]) != 0 {
				return fmt.Errorf("%w: a Galois conjugate of column %d is missing", ErrNotOrthogonal, j+1)
			}
		}
	}
	return nil
}
