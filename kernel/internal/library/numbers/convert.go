package numbers

import (
	"cmp"
	"errors"
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var conversions = []declare.Function{
	{
		Signature: "Int(x)",
		Help: "A rational or float rounded towards zero, the integer that a string spells (or `fail`), or the integer of an " +
			"element of a prime field. A cyclotomic has each coefficient rounded.",
		Example: `[Int(-7/2), Int(2.9), Int("12")]`, Output: "[ -3, 2, 12 ]",
		Run: toInteger,
	},
	{
		Signature: "Rat(x)",
		Help: "The rational that a string spells (or `fail`), or a simple fraction close to a float: " +
			"its continued fraction, cut before a term of 10000 or more, or once the denominator passes 10^8.",
		Example: `[Rat("-1.25"), Rat(0.1)]`, Output: "[ -5/4, 1/10 ]",
		Run: func(c *call) value {
			if text, ok := interp.AsString(c.Args[0]); ok {
				return parseRational(c.Thread, text)
			}
			if declare.Is[interp.Float](c.Args[0]) {
				return nearbyFraction(finite(c))
			}
			if !interp.IsRational(c.Args[0]) {
				c.Reject(0, "a rational, a float or a string")
			}
			return c.Args[0]
		},
	},
	{
		Signature: "Float(x)",
		Help:      "A rational as a float, or the float that a string spells (or `fail`). A real cyclotomic is accepted too.",
		Example:   `[Float(1/4), Float("1.5e3")]`, Output: "[ 0.25, 1500. ]",
		Run: toFloat,
	},
	{
		Signature: "NumeratorRat(r)",
		Help:      "The numerator of a rational in lowest terms, with its sign.",
		Example:   "NumeratorRat(-6/4)", Output: "-3",
		Run: func(c *call) value { return interp.FromBig(c.Rat(0).Num()) },
	},
	{
		Signature: "DenominatorRat(r)",
		Help:      "The positive denominator of a rational in lowest terms.",
		Example:   "DenominatorRat(-6/4)", Output: "2",
		Run: func(c *call) value { return interp.FromBig(c.Rat(0).Denom()) },
	},
	{
		Signature: "AbsInt(n)",
		Help:      "The absolute value of an integer or a fraction.",
		Example:   "AbsInt(-5)", Output: "5",
		Run: absoluteValue,
	},
	{
		Signature: "AbsoluteValue(x)",
		Help:      "The absolute value of a rational or a float.",
		Example:   "AbsoluteValue(-1/2)", Output: "1/2",
		Run: func(c *call) value {
			if x, ok := c.Args[0].(interp.Float); ok {
				return interp.Float(math.Abs(float64(x)))
			}
			return absoluteValue(c)
		},
	},
	{
		Signature: "SignInt(n)",
		Help:      "-1, 0 or 1 as an integer or a fraction is negative, zero or positive.",
		Example:   "SignInt(-5)", Output: "-1",
		Run: func(c *call) value { return interp.Int(sign(c)) },
	},
}

func predicates() []declare.Function {
	signed := func(is func(value) bool, sign int) func(value) bool {
		return func(v value) bool {
			r, _ := interp.AsRat(v)
			return is(v) && r.Sign() == sign
		}
	}
	isIntegral := func(v value) bool {
		x, ok := AsCyclotomic(v)
		return ok && x.IsIntegral()
	}
	var functions []declare.Function
	for _, p := range []struct {
		names, what, example string
		holds                func(value) bool
	}{
		{"IsNegInt", "a negative integer", "-3", signed(interp.IsInteger, -1)},
		{"IsPosRat", "a positive rational", "1/2", signed(interp.IsRational, 1)},
		{"IsNegRat", "a negative rational", "-1/2", signed(interp.IsRational, -1)},
		{"IsCyc", "a cyclotomic, which may be rational", "E(5)", IsCyclotomic},
		{"IsCyclotomic", "a cyclotomic or infinite", "infinity", func(v value) bool { return IsCyclotomic(v) || declare.Is[interp.Infinity](v) }},
		{"IsCycInt IsIntegralCyclotomic", "a cyclotomic that is an algebraic integer", "(1 + Sqrt(5)) / 2", isIntegral},
		{"IsFFE", "an element of a finite field", "Z(4)", declare.Is[FFE]},
		{"IsField", "a finite field or a field of cyclotomics", "GF(4)", isField},
	} {
		names := strings.Fields(p.names)
		functions = append(functions, declare.Function{
			Signature: names[0] + "(x)", Aliases: names[1:],
			Help:    "Whether `x` is " + p.what + ".",
			Example: names[0] + "(" + p.example + ")", Output: "true",
			Run: declare.Predicate(p.holds),
		})
	}
	return functions
}

func sign(c *call) int {
	if n, ok := c.Args[0].(interp.Int); ok {
		return cmp.Compare(n, 0)
	}
	return c.Rat(0).Sign()
}

func absoluteValue(c *call) value {
	if sign(c) < 0 {
		return interp.Negate(c.Thread, c.Args[0])
	}
	return c.Args[0]
}

func finite(c *call) float64 {
	x := c.Float(0)
	if math.IsInf(x, 0) || math.IsNaN(x) {
		c.Reject(0, "finite")
	}
	return x
}

func floatToInteger(x float64) *big.Int {
	n, _ := big.NewFloat(x).Int(nil)
	return n
}

func truncate(t *interp.Thread, r *big.Rat) *big.Int {
	return quotient(t, r.Num(), r.Denom())
}

func toInteger(c *call) value {
	switch x := c.Args[0].(type) {
	case interp.Int, interp.BigInt:
		return x
	case *interp.Rat:
		return interp.FromBig(truncate(c.Thread, c.Rat(0)))
	case interp.Float:
		return interp.FromBig(floatToInteger(finite(c)))
	case FFE:
		return interp.Int(primeFieldInteger(c, x))
	case Cyclotomic:
		coefficients := make([]cyclotomic.Number, x.number.Conductor())
		for k, coefficient := range x.number.Terms() {
			r, _ := coefficient.Rat()
			coefficients[k] = cyclotomic.FromBig(truncate(c.Thread, r))
		}
		return FromCyclotomic(cyclotomic.FromCoefficients(len(coefficients), coefficients))
	}
	text, ok := interp.AsString(c.Args[0])
	if !ok {
		c.Reject(0, "a number or a string")
	}
	return parseInteger(c.Thread, text)
}

func parseInteger(t *interp.Thread, text string) value {
	digits, negative := strings.CutPrefix(text, "-")
	if strings.Trim(digits, "0123456789") != "" {
		return interp.Fail
	}
	n := interp.ParseDigits(t, "0"+digits)
	if negative {
		return interp.Negate(t, n)
	}
	return n
}

func parseRational(t *interp.Thread, text string) value {
	top, bottom, isFraction := strings.Cut(text, "/")
	if !isFraction {
		whole, decimals, _ := strings.Cut(text, ".")
		if strings.HasPrefix(decimals, "-") {
			return interp.Fail
		}
		top, bottom = whole+decimals, "1"+strings.Repeat("0", len(decimals))
	}
	numerator, denominator := parseInteger(t, top), parseInteger(t, bottom)
	if numerator == interp.Fail || denominator == interp.Fail || denominator == interp.Int(0) {
		return interp.Fail
	}
	return interp.Binary(t, interp.Div, numerator, denominator)
}

func nearbyFraction(x float64) value {
	const largeTerm, largeDenominator = 1e4, 1e8
	p, q, previousP, previousQ := big.NewInt(1), new(big.Int), new(big.Int), big.NewInt(1)
	for rest := math.Abs(x); approximate(q) <= largeDenominator && !math.IsInf(rest, 0); rest = 1 / (rest - math.Floor(rest)) {
		if q.Sign() > 0 && rest >= largeTerm {
			break
		}
		term := floatToInteger(rest)
		p, previousP = previousP.Add(previousP, new(big.Int).Mul(term, p)), p
		q, previousQ = previousQ.Add(previousQ, new(big.Int).Mul(term, q)), q
	}
	if x < 0 {
		p.Neg(p)
	}
	return interp.FromRat(new(big.Rat).SetFrac(p, q))
}

func toFloat(c *call) value {
	switch x := c.Args[0].(type) {
	case interp.Infinity:
		return interp.Float(math.Inf(int(x)))
	case Cyclotomic:
		if !x.number.IsReal() {
			c.Errorf("%s is not real; convert its RealPart and ImaginaryPart", interp.Brief(c.Thread, x))
		}
		return interp.Float(checked[float64](c)(x.number.Float64(c.Context())))
	}
	if text, ok := interp.AsString(c.Args[0]); ok {
		x, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
		if errors.Is(err, strconv.ErrSyntax) || strings.Contains(text, "_") {
			return interp.Fail
		}
		return interp.Float(x)
	}
	x, ok := interp.AsFloat(c.Args[0])
	if !ok {
		c.Reject(0, "a real number or a string")
	}
	return interp.Float(x)
}
