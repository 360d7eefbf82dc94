package character

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"

	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/internal/arith"
)

// DirectProduct returns the table of a direct product: the Kronecker product of
// the tables, in which the index of the last factor runs fastest.
func DirectProduct(factors ...*Table) (*Table, error) {
	p := &product{factors: slices.Clone(factors), size: 1}
	t := &Table{origin: Origin{Family: ProductFamily, Factors: p.factors}, order: big.NewInt(1), classes: p}
	names := make([]string, len(factors))
	for f, factor := range factors {
		if p.size > math.MaxInt32/factor.Len() {
			return nil, fmt.Errorf("the table of a direct product is limited to %d classes", math.MaxInt32)
		}
		p.size, names[f] = p.size*factor.Len(), factor.name
		t.order.Mul(t.order, factor.order)
	}
	t.name = strings.Join(names, "x")
	t.build = func(ctx context.Context) (matrix, error) { return t.derived(ctx, p) }
	return t, nil
}

// A product is both the classes and the characters of a direct product.
type product struct {
	factors []*Table
	size    int
}

// split returns the index in each factor.
func (p *product) split(index int) []int {
	indices := make([]int, len(p.factors))
	for f, factor := range slices.Backward(p.factors) {
		indices[f], index = index%factor.Len(), index/factor.Len()
	}
	return indices
}

func (p *product) count() int { return p.size }

func (p *product) centralizerOrder(j int) *big.Int {
	order := big.NewInt(1)
	for f, class := range p.split(j) {
		order.Mul(order, p.factors[f].CentralizerOrder(class))
	}
	return order
}

func (p *product) elementOrder(j int) int {
	order := 1
	for f, class := range p.split(j) {
		order = arith.LCM(order, p.factors[f].ElementOrder(class))
	}
	return order
}

func (p *product) power(ctx context.Context, j, k int) (int, error) {
	image := 0
	for f, class := range p.split(j) {
		part, err := p.factors[f].Power(ctx, class, k)
		if err != nil {
			return 0, err
		}
		image = image*p.factors[f].Len() + part
	}
	return image, nil
}

func (p *product) complete(ctx context.Context) error {
	for _, factor := range p.factors {
		if err := factor.Compute(ctx); err != nil {
			return err
		}
	}
	return nil
}

func (p *product) entry(ctx context.Context, i, j int) (number, error) {
	value := cyclotomic.Int(1)
	for _, factor := range slices.Backward(p.factors) {
		n := factor.Len()
		part, err := factor.Entry(ctx, i%n, j%n)
		if err != nil {
			return number{}, err
		}
		if value, err = times(ctx, value, part); err != nil {
			return number{}, err
		}
		i, j = i/n, j/n
	}
	return value, nil
}

func (p *product) row(ctx context.Context, i int) ([]number, error) {
	return p.kronecker(ctx, i, (*Table).Row)
}

func (p *product) column(ctx context.Context, j int) ([]number, error) {
	return p.kronecker(ctx, j, (*Table).Column)
}

func (p *product) kronecker(ctx context.Context, index int, line func(*Table, context.Context, int) ([]number, error)) ([]number, error) {
	values := []number{cyclotomic.Int(1)}
	for f, part := range p.split(index) {
		right, err := line(p.factors[f], ctx, part)
		if err != nil {
			return nil, err
		}
		left := values
		values, err = mapRange(ctx, len(left)*len(right), func(k int) (number, error) {
			return times(ctx, left[k/len(right)], right[k%len(right)])
		})
		if err != nil {
			return nil, err
		}
	}
	return values, nil
}

// times returns x*y, or an error if that needs too large a field.
func times(ctx context.Context, x, y number) (number, error) {
	switch {
	case x.IsOne():
		return y, nil
	case y.IsOne():
		return x, nil
	case x.IsRational() || y.IsRational():
		return x.Mul(y), nil
	}
	return cyclotomic.Mul(ctx, x, y)
}
