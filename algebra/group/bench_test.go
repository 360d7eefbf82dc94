package group_test

import (
	"math/rand/v2"
	"testing"
)

func BenchmarkClasses(b *testing.B) {
	for _, r := range records {
		b.Run(r.name, func(b *testing.B) {
			for b.Loop() {
				must(r.group().Classes(ctx))
			}
		})
	}
}

func BenchmarkClassOf(b *testing.B) {
	for _, r := range records {
		b.Run(r.name, func(b *testing.B) {
			g := r.group()
			classes, elements := must(g.Classes(ctx)), randomElements(rand.New(rand.NewPCG(1, 2)), g, 256)
			for i := 0; b.Loop(); i++ {
				must(classes.ClassOf(ctx, elements[i%len(elements)]))
			}
		})
	}
}
