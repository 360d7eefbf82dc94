package library

import (
	"github.com/burnside-kernel/burnside/kernel/internal/library/characters"
	"github.com/burnside-kernel/burnside/kernel/internal/library/partitions"
)

func init() {
	register(&partitions.Topic)
	register(&characters.Topic)
}
