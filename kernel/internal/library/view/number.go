package view

import (
	"fmt"
	"math"
	"math/big"
	"strings"

	"github.com/burnside-kernel/burnside/algebra/perm"
	"github.com/burnside-kernel/burnside/display"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
)

const (
	screenDigits = 3000
	inlineDigits = 200
	endDigits    = 20 // at each end of an abridged integer
	screenPoints = 500
	inlinePoints = 60
)

// limit chooses between the limits for a value that stands alone and for a part of one.
func (v *Viewer) limit(alone, part int) int {
	if len(v.open) == 0 && v.spent <= 1 {
		return alone
	}
	return part
}

// Rational returns the formula of an integer or a fraction.
func (v *Viewer) Rational(r *big.Rat) display.Formula {
	if r.IsInt() {
		return v.Integer(r.Num())
	}
	f := display.Frac(v.Integer(new(big.Int).Abs(r.Num())), v.Integer(r.Denom()))
	if r.Sign() < 0 {
		return display.Neg(f)
	}
	return f
}

// Integer returns the formula of n. A huge one shows its ends and its number of digits.
func (v *Viewer) Integer(n *big.Int) display.Formula {
	digits := int(float64(n.BitLen()) * math.Log10(2))
	if v.Shown(digits, v.limit(screenDigits, inlineDigits)) == digits {
		text := interp.Digits(v.Thread, n)
		return interp.Compute(v.Thread, len(text), func() display.Formula { return display.Number(text) })
	}
	v.omitParts()
	size, dropped := new(big.Int).Abs(n), digits-endDigits-2
	head := interp.Compute(v.Thread, n.BitLen(), func() string { return leadingDigits(size, dropped) })
	tail := fmt.Sprintf("%0*d", endDigits, new(big.Int).Mod(size, powerOfTen(endDigits)))
	f := display.Concat(display.Number(head[:endDigits]), display.Ellipsis(), display.Number(tail),
		display.Name(fmt.Sprintf(" (%d digits)", dropped+len(head))))
	if n.Sign() < 0 {
		return display.Neg(f)
	}
	return f
}

func powerOfTen(k int) *big.Int { return new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(k)), nil) }

// leadingDigits returns n without its last digits. Floating point settles this at once, unless the
// digits that follow are a long run of zeros or nines.
func leadingDigits(n *big.Int, dropped int) string {
	const precision = 320
	scale, square := big.NewFloat(1).SetPrec(precision), big.NewFloat(10).SetPrec(precision)
	for k := dropped; k > 0; k /= 2 {
		if k%2 == 1 {
			scale.Mul(scale, square)
		}
		square.Mul(square, square)
	}
	if x := new(big.Float).SetPrec(precision).SetInt(n); !x.IsInf() {
		head, _ := x.Quo(x, scale).Int(nil)
		if rest, _ := x.Sub(x, new(big.Float).SetInt(head)).Float64(); rest > 1e-15 && rest < 1-1e-15 {
			return head.String()
		}
	}
	return new(big.Int).Quo(n, powerOfTen(dropped)).String()
}

func (v *Viewer) float(x interp.Float) display.Formula {
	text := interp.Format(v.Thread, interp.ViewMode, x)
	if math.IsInf(float64(x), 0) {
		return v.Inline(interp.Infinity(math.Copysign(1, float64(x)))).WithText(text)
	}
	if strings.HasSuffix(text, ".") {
		return display.Number(text + "0").WithText(text)
	}
	return display.Number(text)
}

func (v *Viewer) permutation(p perm.Perm) display.Formula {
	room := v.Shown(len(p), v.limit(screenPoints, inlinePoints))
	var cycles []display.Formula
	for _, cycle := range p.Cycles() {
		if room == 0 {
			v.omitParts()
			cycles = append(cycles, display.Ellipsis())
			break
		}
		var points []display.Formula
		for _, point := range cycle[:min(len(cycle), room)] {
			points = append(points, display.Int(point+1))
		}
		room, v.spent = room-len(points), v.spent+len(points)/2
		if len(points) < len(cycle) {
			v.omitParts()
			points = append(points, display.Ellipsis())
		}
		cycles = append(cycles, display.Tuple(points...))
	}
	if cycles == nil {
		return display.Tuple()
	}
	return display.Join("", cycles...)
}
