package library

import (
	"github.com/burnside-kernel/burnside/kernel/internal/library/basics"
	"github.com/burnside-kernel/burnside/kernel/internal/library/lists"
	"github.com/burnside-kernel/burnside/kernel/internal/library/perms"
	"github.com/burnside-kernel/burnside/kernel/internal/library/sweeps"
)

func init() {
	register(&basics.Topic)
	register(&lists.Topic)
	register(&perms.Topic)
	register(&sweeps.Topic)
}
