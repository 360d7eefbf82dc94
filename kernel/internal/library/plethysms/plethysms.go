// Package plethysms holds the cell functions for products of Schur functions and Foulkes' conjecture.
package plethysms

import (
	"context"
	"math/big"
	"slices"

	"github.com/burnside-kernel/burnside/algebra/partition"
	"github.com/burnside-kernel/burnside/algebra/plethysm"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
	"github.com/burnside-kernel/burnside/kernel/internal/library/partitions"
)

// Topic declares the functions.
var Topic = declare.Topic{
	Name: "Plethysm",
	Intro: "Products of Schur functions, and Foulkes' conjecture. An *expansion* is the sorted list of the pairs " +
		"`[nu, multiplicity]` with nonzero multiplicity. It displays as a sum of Schur functions, and `Table` shows it as a table.",
	Functions: slices.Concat(products, conjecture, tables),
}

type (
	call  = declare.Call
	value = interp.Value
)

var products = []declare.Function{
	{
		Signature: "Plethysm(lambda, mu)",
		Help: "The expansion of the plethysm s_lambda[s_mu]. `Plethysm([n], [m])` is h_n[h_m], " +
			"the character of the action on the partitions of a set into `n` blocks of size `m`.",
		Example: "Plethysm([2], [3])", Output: "[ [ [ 4, 2 ], 1 ], [ [ 6 ], 1 ] ]", Own: true,
		Run: func(c *call) value {
			expansion, err := plethysm.Expand(c.Context(), partitions.Arg(c, 0), partitions.Arg(c, 1))
			c.Check(err)
			return newExpansion(expansion)
		},
	},
	{
		Signature: "PlethysmCoefficient(lambda, mu, nu)",
		Help:      "The multiplicity of s_nu in s_lambda[s_mu]. It is quick when `nu` has few rows or few columns.",
		Example:   "PlethysmCoefficient([6], [6], [24, 12])", Output: "7", Own: true,
		Run: coefficient(plethysm.Coefficient),
	},
	{
		Signature: "LittlewoodRichardsonCoefficient(lambda, mu, nu)",
		Help:      "The multiplicity of s_nu in the product of s_lambda and s_mu.",
		Example:   "LittlewoodRichardsonCoefficient([2, 1], [2, 1], [3, 2, 1])", Output: "2", Own: true,
		Run: coefficient(plethysm.LittlewoodRichardson),
	},
	{
		Signature: "LittlewoodRichardsonProduct(partitions...)",
		Help:      "The expansion of the product of the Schur functions of any number of partitions.",
		Example:   "LittlewoodRichardsonProduct([2], [1, 1])", Output: "[ [ [ 2, 1, 1 ], 1 ], [ [ 3, 1 ], 1 ] ]", Own: true,
		Run: func(c *call) value {
			factors := make([]partition.Partition, len(c.Args))
			for i := range factors {
				factors[i] = partitions.Arg(c, i)
			}
			expansion, err := plethysm.Product(c.Context(), factors...)
			c.Check(err)
			return newExpansion(expansion)
		},
	},
	{
		Signature: "KroneckerCoefficient(lambda, mu, nu)",
		Help:      "The multiplicity of the character `nu` of a symmetric group in the product of its characters `lambda` and `mu`.",
		Example:   "KroneckerCoefficient([3, 2, 1], [3, 2, 1], [3, 2, 1])", Output: "5", Own: true,
		Run: coefficient(plethysm.Kronecker),
	},
	{
		Signature: "SchurExpansion(pairs)",
		Help: "The expansion with the given terms `[nu, multiplicity]`, sorted and collected. " +
			"Use it to see a filtered or combined expansion as a sum again. Multiplicities may be negative.",
		Example: "SchurExpansion([[[2], 1], [[1, 1], -1], [[2], 3]])", Output: "[ [ [ 1, 1 ], -1 ], [ [ 2 ], 4 ] ]", Own: true,
		Run: func(c *call) value { return newExpansion(collectTerms(c)) },
	},
}

func coefficient(compute func(ctx context.Context, lambda, mu, nu partition.Partition) (*big.Int, error)) func(*call) value {
	return func(c *call) value {
		multiplicity, err := compute(c.Context(), partitions.Arg(c, 0), partitions.Arg(c, 1), partitions.Arg(c, 2))
		c.Check(err)
		return interp.FromBig(multiplicity)
	}
}
