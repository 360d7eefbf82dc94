package interp

import (
	"slices"
	"strconv"
	"strings"

	"github.com/burnside-kernel/burnside/algebra/perm"
)

// MaxPoint limits the points that a permutation moves.
const MaxPoint = 1 << 24

// A Perm is a permutation. It is never changed.
type Perm struct{ p perm.Perm }

// FromPerm returns p as a value. The caller must not change p afterwards.
func FromPerm(p perm.Perm) *Perm { return &Perm{p} }

// Perm returns the permutation, which the caller must not change.
func (p *Perm) Perm() perm.Perm { return p.p }

// Kind implements Value.
func (*Perm) Kind() string { return "a permutation" }

// Print implements Value. GAP's Print, unlike its String and View, gives all points one width.
func (p *Perm) Print(out *Printer) {
	if p.p.IsIdentity() {
		out.Text("()")
		return
	}
	width := 0
	if out.Mode == PrintMode {
		width = len(strconv.Itoa(p.p.Degree()))
	}
	seen := make([]bool, len(p.p))
	var digits []byte
	for start, image := range p.p {
		if seen[start] || int(image) == start {
			continue
		}
		for point, separator := int32(start), "("; !seen[point]; point, separator = p.p[point], "," {
			seen[point], digits = true, strconv.AppendInt(digits[:0], int64(point)+1, 10)
			out.Text(separator)
			out.Text(strings.Repeat(" ", max(0, width-len(digits))))
			out.buffer = append(out.buffer, digits...)
		}
		out.Text(")")
	}
}

// One implements Unital.
func (*Perm) One(*Thread) Value { return FromPerm(nil) }

// Inverse implements Invertible.
func (p *Perm) Inverse(*Thread) Value { return FromPerm(p.p.Inverse()) }

// Apply implements Operand.
func (p *Perm) Apply(_ *Thread, op Op, x, y Value) Value {
	left, leftIsPerm := x.(*Perm)
	right, rightIsPerm := y.(*Perm)
	switch {
	case leftIsPerm && rightIsPerm && op == Mul:
		return left.times(right)
	case leftIsPerm && rightIsPerm && op == Pow:
		return FromPerm(left.p.Conjugate(right.p))
	case op == Pow && IsInteger(y):
		if k, small := y.(Int); small {
			return FromPerm(p.p.Pow(int(k)))
		}
		return FromPerm(p.p.PowBig(y.(BigInt).n))
	case (op == Pow || op == Div) && IsInteger(x):
		return p.move(x, op == Div)
	}
	return nil
}

// times returns p * q, in a single allocation if the degree is small.
func (p *Perm) times(q *Perm) *Perm {
	const few = 14
	degree := max(len(p.p), len(q.p))
	if degree > few {
		return FromPerm(p.p.Mul(q.p))
	}
	product := new(struct {
		Perm
		images [few]int32
	})
	product.p = product.images[:degree:degree]
	first, second := p.p, q.p
	for point := range degree {
		product.images[point] = int32(second.Image(first.Image(point)))
	}
	return &product.Perm
}

func (p *Perm) move(point Value, backwards bool) Value {
	n, small := point.(Int)
	switch {
	case small && n < 1 || !small && point.(BigInt).n.Sign() < 0:
		Raise("a permutation acts on positive integers, not on %s", Describe(point))
	case !small || int(n) > len(p.p):
		return point
	case backwards:
		return Int(slices.Index(p.p, int32(n-1)) + 1)
	}
	return Int(p.p[n-1]) + 1
}

// PointOf returns the position, from 0, of a point that a permutation may move.
func PointOf(v Value) int32 {
	n, ok := v.(Int)
	if _, large := v.(BigInt); large || ok && n > MaxPoint {
		RaiseLimit("a permutation can move points only up to the limit of %d", MaxPoint)
	}
	if !ok || n < 1 {
		Raise("the points of a permutation must be positive integers, not %s", Describe(v))
	}
	return int32(n - 1)
}

func permFromCycles(t *Thread, cycles [][]int32) *Perm {
	degree := 0
	for _, cycle := range cycles {
		degree = max(degree, int(slices.Max(cycle))+1)
	}
	t.Reserve("a permutation of this degree", 5*float64(degree))
	p, used := perm.Identity(degree), make([]bool, degree)
	for _, cycle := range cycles {
		for i, point := range cycle {
			if used[point] {
				Raise("the point %d occurs twice in this permutation; cycles that are not disjoint are multiplied with *", point+1)
			}
			used[point], p[point] = true, cycle[(i+1)%len(cycle)]
		}
	}
	return FromPerm(p)
}
