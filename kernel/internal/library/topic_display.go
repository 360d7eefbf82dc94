package library

import (
	"github.com/burnside-kernel/burnside/kernel/internal/library/data"
	"github.com/burnside-kernel/burnside/kernel/internal/library/plots"
	"github.com/burnside-kernel/burnside/kernel/internal/library/view"
)

func init() {
	register(&view.Topic)
	register(&plots.Topic)
	register(&data.Topic)
}
