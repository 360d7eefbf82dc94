package numbers_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
)

// A generator writes random expressions whose every part is defined.
type generator struct{ *rand.Rand }

func (g generator) pick(choices ...string) string { return choices[g.IntN(len(choices))] }

func (g generator) between(low, high int) string { return fmt.Sprintf("(%d)", low+g.IntN(high-low+1)) }

// A builder makes an expression of one sort, with operators nested to the given depth.
type builder func(depth int) string

func (g generator) ring(leaf func() string, divides bool) builder {
	var build builder
	build = func(depth int) string {
		if depth == 0 {
			return leaf()
		}
		x, y := build(depth-1), build(g.IntN(depth))
		switch choice := g.IntN(8); {
		case choice == 0:
			return "(-" + x + ")"
		case choice == 1:
			return "(" + x + "^" + g.between(0, 3) + ")"
		case choice == 2 && divides:
			return "(" + x + "/unit(" + y + "))"
		case choice == 3 && divides:
			return "(unit(" + x + ")^" + g.between(-3, -1) + ")"
		}
		return "(" + x + g.pick("+", "-", "*") + y + ")"
	}
	return build
}

func (g generator) integer() string {
	if g.IntN(2) == 0 {
		return g.between(-9, 9)
	}
	return "(" + g.pick("", "-") + "2^" + g.pick("31", "32", "60", "62", "63", "64") + "+" + g.between(-2, 2) + ")"
}

func (g generator) rational() string { return "(" + g.integer() + "/unit(" + g.integer() + "))" }

func (g generator) cyclotomic() string {
	switch g.IntN(8) {
	case 0:
		return g.rational()
	case 1:
		return "Sqrt(" + g.pick("-1", "2", "-3", "5", "-15", "3/4", "18") + ")"
	case 2:
		return g.between(-3, 3)
	}
	return "(E(" + g.pick("3", "3", "4", "4", "5", "6", "8", "9", "10", "12") + ")^" + g.between(-20, 20) + ")"
}

func (g generator) element(sizes ...string) func() string {
	return func() string {
		return "(" + g.pick("1", "1", "1", "0", "2", "-1") + "*Z(" + g.pick(sizes...) + ")^" + g.between(-500, 70000) + ")"
	}
}

func (g generator) float() string {
	return fmt.Sprintf("(%.*e)", 1+g.IntN(16), g.NormFloat64()*math.Pow(10, float64(g.IntN(5)-2)))
}

func (g generator) permutation() string {
	points := g.Perm(2 + g.IntN(7))
	for i := range points {
		points[i]++
	}
	return "PermList(" + strings.ReplaceAll(fmt.Sprint(points), " ", ",") + ")"
}

func list(length int, entry func() string) string {
	entries := make([]string, length)
	for i := range entries {
		entries[i] = entry()
	}
	return "[" + strings.Join(entries, ",") + "]"
}

var fieldTowers = [][]string{
	{"2", "4", "8", "16", "64", "4096"}, {"2", "256", "65536"}, {"3", "9", "27", "729"}, {"5", "25"}, {"7"}, {"251", "251^2"},
	{"65521"}, {"65537"}, {"2^61-1"}, {"2", "2,17"}, {"3", "3,11"}, {"257", "257,2"}, {"2,100"},
}

func (g generator) tower() func() string { return g.element(fieldTowers[g.IntN(len(fieldTowers))]...) }

// fill replaces each letter after $ by a random expression of some sort.
func (g generator) fill(template string) string {
	element, size := g.ring(g.tower(), true), 1+g.IntN(4)
	small := func() string { return g.between(-3, 3) }
	root := func() string { return "(" + small() + "+E(12)^" + g.between(0, 11) + ")" }
	entry := []func() string{small, g.rational, root, g.element(fieldTowers[g.IntN(9)]...)}[g.IntN(4)]
	sorts := map[byte]func() string{
		'n': func() string { return g.ring(g.integer, false)(g.IntN(3)) },
		'w': func() string { return "unit(" + g.integer() + ")" },
		'k': func() string { return g.between(-40, 40) },
		'p': func() string { return g.between(1, 300) },
		'r': func() string { return g.ring(g.rational, true)(g.IntN(3)) },
		'c': func() string { return g.ring(g.cyclotomic, true)(g.IntN(3)) },
		'z': func() string { return element(g.IntN(3)) },
		'f': g.float,
		'g': g.permutation,
		'v': func() string { return list(size, entry) },
		'm': func() string { return list(size, func() string { return list(size, entry) }) },
		'o': func() string { return g.pick("+", "-", "*") },
		'<': func() string { return g.pick("<", "<=", "=", "<>", ">") },
	}
	sorts['x'] = func() string { return sorts[g.pick("n", "r", "c", "z", "g", "v")[0]]() }
	return regexp.MustCompile(`\$.`).ReplaceAllStringFunc(template, func(mark string) string { return sorts[mark[1]]() })
}

const prelude = "unit := function(x) if IsZero(x) then return One(x); fi; return x; end;;\n"

var templates = strings.Split(strings.TrimSpace(`
$n $o $n, " ", $n mod $w, " ", QuoInt($n, $w), " ", RemInt($n, $w), " ", $n $< $n
Gcd($n, $n), " ", Lcm($n, $n, $k), " ", Gcdex($n, $n), Gcdex($k, $k), GcdRepresentation($k, $k, $k)
Factors($k * $p * $p), DivisorsInt(unit($k) * $p), [Phi($w), Sigma(unit($k)), Tau($p), MoebiusMu($p), Lambda($p), StringPP($k * $p)]
[IsPrimeInt($n), IsPrimePowerInt($k), NextPrimeInt($w), PrevPrimeInt($k), SmallestRootInt($k^AbsInt($k)), IsSquareInt($k)]
[Jacobi($n, $p), Legendre($k, $p), OrderMod($k, $p), PrimitiveRootMod($p), PowerMod($n, $p, $w), ChineseRem([$p, 307], [$k, $n])]
[Binomial($k, $k), Binomial($w, 3), Binomial(2 * $p, $p), Factorial($p), Fibonacci($k), Bernoulli(AbsInt($k)), Bell(AbsInt($k))]
[Stirling1(AbsInt($k), AbsInt($k)), Stirling2(AbsInt($k), AbsInt($k)), CoefficientsQadic(AbsInt($n), 1 + $p), CyclotomicPol($p)]
[RootInt(AbsInt($n), 1 + $p mod 5), LogInt(1 + AbsInt($n), 1 + $p), LogInt(3^$p, 3), LogInt(3^$p - 1, 3), PValuation($r, 2)]
[$r $o $r, Int($r), AbsInt($r), SignInt($r), NumeratorRat($r), DenominatorRat($r), $r $< $r, Rat(String($r))]
[$c $o $c, $c / unit($c), $c $< $c, Conductor($c), Int($c)]
[GaloisCyc($c, 7 * 11), ComplexConjugate($c), RealPart($c), ImaginaryPart($c), IsCycInt($c), DenominatorCyc($c), Order(unit($c))]
Set([$c, $c, $c, $c, $r]), [E($p)^$k, Sqrt($k / unit($k mod 5)), EB(2 * $p + 1), EI($k), Trace($c), CoeffsCyc($c, 360)]
Quadratic($k mod 7 - 3 + ($k mod 5 - 2) * Sqrt($k)), Quadratic($k mod 7 - 3 + ($k mod 5 - 2) * EB(2 * ($p mod 9) + 1)), StarCyc($c)
[$z $o $z, $z / unit($z), $z $o $n, $n $o $z, $z $< $z, unit($z)^$n]
Set([$z, $z, $z, $z]), [DegreeFFE($z), Characteristic($z), Order(unit($z)), Trace($z), Norm($z), $z in GF(4)]
[$f $o $f, $f / $f, $f $o $k, $k $o $f, $f $< $f, Int($f), Floor($f), Round($f), Rat($f), Float($k / $p), Sqrt(AbsoluteValue($f))]
[Exp($f), Log(AbsoluteValue($f)), Log2(AbsoluteValue($f)), Sin($f), Cos($f), Tan($f), Atan($f)]
[$g * $g, $g^$n, $g^$g, $g / $g, $g $< $g, $p^$g]
[$v $o $v, $v * $m, $m * $v, $k $o $v, $m $o $m, $m $o $k, $m^($p mod 4), $m^-1, $v $< $v]
[RankMat($m), DeterminantMat($m), TraceMat($m), SolutionMat($m, $v), TransposedMat($m), KroneckerProduct($m, $m)]
List([Concatenation($m, $m)], m -> [NullspaceMat(m), TriangulizedNullspaceMat(m), SemiEchelonMat(m), TriangulizedMat(m)])
[$x < $x, $x = $x, Set([$x, $x, $x])]
`), "\n")

// GAP names a large extension in its zero or not, according to how that zero arose.
var zeroOfLargeField = regexp.MustCompile(`(\b0\*Z\(\d+),\d+\)`)

func TestRandomExpressionsAgreeWithGAP(t *testing.T) {
	const shortRun = 15
	rounds := shortRun
	if celltest.Long() {
		rounds = 400
	}
	g := generator{rand.New(rand.NewPCG(2, 0))}
	var expressions []string
	script := prelude
	for round := range rounds {
		for _, template := range templates {
			// GAP's C library misrounds about one value in a thousand, so it can judge only a
			// short run of these. Package elementary is tested against exact arithmetic.
			if expression := g.fill(template); round < shortRun || !strings.HasPrefix(template, "[Exp(") {
				expressions = append(expressions, expression)
			}
		}
	}
	script += "Print(" + strings.Join(expressions, `, "@");`+"\nPrint(") + ");"
	answers, session := strings.Split(celltest.GAP(t, script), "@"), celltest.New(t)
	session.Run(prelude)
	for i, expression := range expressions {
		session.Want(expression, zeroOfLargeField.ReplaceAllString(answers[i], "$1)"))
	}
}
