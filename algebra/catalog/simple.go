package catalog

import (
	"context"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/burnside-kernel/burnside/algebra/group"
)

// simpleName splits a name such as "L3(7)", "PSL(3,7)" or "O8-(2)" into letters and the rest.
var simpleName = regexp.MustCompile(`^([A-Z]+)([-+0-9(),_]*)$`)

var digits = regexp.MustCompile(`[0-9]+`)

// Simple returns a simple permutation group and the name that GAP gives it.
// The parameters may be part of the name: "A5", "L3(7)", "PSL", 3, 7, "U4(3)",
// "S6(2)", "O7(3)", "O8+(2)", "G2(5)", "Sz(8)" and "M24" are all understood.
// The points need not be numbered as in GAP.
func Simple(ctx context.Context, name string, parameters ...int) (*group.Group, string, error) {
	unknown := fmt.Errorf("the simple group %q is not available; there are An, Ln(q), Un(q), Sn(q), "+
		"On(q), On+(q), On-(q), G2(q), Sz(q), M11, M12, M22, M23 and M24", name)
	parts := simpleName.FindStringSubmatch(strings.ToUpper(strings.ReplaceAll(name, " ", "")))
	if parts == nil {
		return nil, "", unknown
	}
	var numbers []int
	for _, field := range digits.FindAllString(parts[2], -1) {
		n, err := strconv.Atoi(field)
		if err != nil {
			return nil, "", fmt.Errorf("the number %s in the name of a simple group is too large", field)
		}
		numbers = append(numbers, n)
	}
	numbers = append(numbers, parameters...)
	family, signs := parts[1], strings.Count(parts[2], "+")-strings.Count(parts[2], "-")
	isOrthogonal := family == "O" || family == "OMEGA" || family == "POMEGA"
	if isOrthogonal && len(numbers) == 3 {
		// The sign is the first parameter, whether or not the name spelt its minus.
		if numbers, signs = numbers[1:], numbers[0]; strings.Contains(parts[2], "-") {
			signs = -signs
		}
	} else if !isOrthogonal && signs != 0 {
		return nil, "", unknown
	}
	switch {
	case len(numbers) == 1 && (family == "A" || family == "ALT"):
		return simpleAlternating(numbers[0])
	case len(numbers) == 1 && family == "M":
		g, err := Mathieu(numbers[0])
		if err == nil && numbers[0] < 11 {
			return nil, "", fmt.Errorf("M%d is not simple", numbers[0])
		}
		return g, fmt.Sprintf("M%d", numbers[0]), err
	case len(numbers) == 1 && (family == "SZ" || family == "SUZ" || family == "SUZUKI"):
		return simpleOfLieType(ctx, "SZ", 0, 4, numbers[0])
	case len(numbers) == 2 && isOrthogonal:
		return simpleOfLieType(ctx, "O", signs, numbers[0], numbers[1])
	case len(numbers) == 2 && lieFamilies[family] != "" && (family != "G" || numbers[0] == 2):
		return simpleOfLieType(ctx, lieFamilies[family], 0, numbers[0], numbers[1])
	}
	return nil, "", unknown
}

var lieFamilies = map[string]string{
	"L": "PSL", "SL": "PSL", "PSL": "PSL",
	"U": "PSU", "SU": "PSU", "PSU": "PSU",
	"S": "PSp", "SP": "PSp", "PSP": "PSp",
	"G": "G",
}

func simpleAlternating(n int) (*group.Group, string, error) {
	if n < 5 {
		return nil, "", fmt.Errorf("A%d is not a nonabelian simple group", n)
	}
	if err := checkDegree("alternating", n); err != nil {
		return nil, "", err
	}
	return group.Alternating(n), fmt.Sprintf("A%d", n), nil
}

func simpleOfLieType(ctx context.Context, family string, sign, d, q int) (*group.Group, string, error) {
	var (
		cover *MatrixGroup
		err   error
	)
	name := fmt.Sprintf("%s(%d,%d)", family, d, q)
	isSimple := d > 2 || d == 2 && q > 3
	switch family {
	case "PSL":
		cover, err = SL(d, q)
	case "PSU":
		cover, err = SU(d, q)
		isSimple = isSimple && (d != 3 || q != 2)
	case "PSp":
		cover, err = Sp(d, q)
		isSimple = isSimple && (d != 4 || q != 2)
	case "O":
		cover, err = Omega(sign, d, q)
		name = fmt.Sprintf("O%s(%d,%d)", map[int]string{1: "+", -1: "-"}[sign], d, q)
		isSimple = d == 3 && q > 3 || d == 4 && sign < 0 || d > 4 && (d != 5 || q != 2)
	case "G":
		if q == 2 {
			return simpleOfLieType(ctx, "PSU", 0, 3, 3) // G2(2)', as in GAP
		}
		cover, err = G2(q)
		isSimple = true
	default:
		cover, err = Suzuki(q)
		name, isSimple = fmt.Sprintf("Sz(%d)", q), q > 2
	}
	switch {
	case err != nil:
		return nil, "", err
	case !isSimple:
		return nil, "", fmt.Errorf("%s is not a nonabelian simple group", name)
	}
	construct := cover.OnSingularLines
	if family == "PSL" || family == "PSp" {
		construct = cover.Projective
	}
	g, err := construct(ctx)
	return g, name, err
}
