package library

import (
	"github.com/burnside-kernel/burnside/kernel/internal/library/matrices"
	"github.com/burnside-kernel/burnside/kernel/internal/library/numbers"
)

func init() {
	register(&numbers.Topic)
	register(&matrices.Topic)
}
