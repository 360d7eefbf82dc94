package integer

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"testing"
)

func parse(text string) *big.Int {
	n, _ := new(big.Int).SetString(text, 10)
	return n
}

func TestFactor(t *testing.T) {
	for _, want := range [][]Power{
		{{parse("2"), 70}, {parse("65537"), 3}},
		{{parse("193707721"), 1}, {parse("761838257287"), 1}},                   // 2^67 - 1
		{{parse("7432339208719"), 1}, {parse("341117531003194129"), 1}},         // 2^101 - 1
		{{parse("59649589127497217"), 1}, {parse("5704689200685129054721"), 1}}, // 2^128 + 1
		{{parse("618970019642690137449562111"), 6}},
	} {
		n := big.NewInt(1)
		for _, f := range want {
			n.Mul(n, f.Value())
		}
		if got, err := Factor(t.Context(), n); err != nil || fmt.Sprint(got) != fmt.Sprint(want) {
			t.Errorf("Factor(%v) = %v, %v", n, got, err)
		}
	}
}

func TestAgainstCounting(t *testing.T) {
	for n := int64(1); n <= 200; n++ {
		var divisors []int64
		var units, exponent int64
		m := big.NewInt(n)
		for a := int64(1); a <= n; a++ {
			if n%a == 0 {
				divisors = append(divisors, a)
			}
			order := int64(1)
			for power := a % n; power != 1%n && order <= n; power = power * a % n {
				order++
			}
			if order %= n + 1; order > 0 {
				units, exponent = units+1, max(exponent, order)
			}
			if got, _ := OrderMod(t.Context(), big.NewInt(a), m); got.Int64() != order {
				t.Fatalf("OrderMod(%d, %d) = %v, want %d", a, n, got, order)
			}
		}
		list, _ := Divisors(t.Context(), m)
		phi, _ := Phi(t.Context(), m)
		lambda, _ := Lambda(t.Context(), m)
		if got, want := fmt.Sprint(list, phi, lambda), fmt.Sprint(divisors, units, exponent); got != want {
			t.Fatalf("divisors, phi and lambda of %d are %s, want %s", n, got, want)
		}
	}
}

func TestRootAtPowers(t *testing.T) {
	for _, r := range []*big.Int{big.NewInt(2), big.NewInt(3), big.NewInt(1 << 32), parse("123456789012345678901234567890")} {
		for k := 1; k < 70; k++ {
			n := Power{r, k}.Value()
			if Root(n, k).Cmp(r) != 0 || Root(n.Sub(n, one), k).Cmp(new(big.Int).Sub(r, one)) != 0 {
				t.Fatalf("wrong root near %v^%d", r, k)
			}
		}
	}
}

func TestFactorStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	n := new(big.Int).Mul(parse("618970019642690137449562111"), parse("162259276829213363391578010288127"))
	if _, err := ellipticCurveMethod(ctx, n); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
