package library

import (
	"github.com/burnside-kernel/burnside/kernel/internal/library/view"
)

func init() {
	register(&view.Topic)
}
