package group

import (
	"context"

	"github.com/burnside-kernel/burnside/algebra/internal/chain"
	"github.com/burnside-kernel/burnside/algebra/perm"
)

// A classIndex holds the class of every element, by its number in a chain.
type classIndex struct {
	chain *chain.Chain
	base  []int32
	class []int32
}

func (x *classIndex) at(index int) (int, error) {
	if index < 0 {
		return 0, ErrNotMember
	}
	return int(x.class[index]), nil
}

func (x *classIndex) classOf(_ context.Context, p perm.Perm) (int, error) {
	return x.at(x.chain.IndexOf(p))
}

// eachPower visits the numbers of p^0, p^1, ... up to the order of p.
func (x *classIndex) eachPower(p perm.Perm, visit func(index int)) {
	var first, second [32]int32
	images := append(first[:0], x.base...)
	for index := 0; ; {
		visit(index)
		chain.Map(images, p)
		if index = x.chain.Index(append(second[:0], images...)); index == 0 {
			return
		}
	}
}
