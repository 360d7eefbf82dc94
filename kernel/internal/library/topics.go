package library

import (
	"github.com/burnside-kernel/burnside/kernel/internal/library/basics"
	"github.com/burnside-kernel/burnside/kernel/internal/library/blocks"
	"github.com/burnside-kernel/burnside/kernel/internal/library/characters"
	"github.com/burnside-kernel/burnside/kernel/internal/library/data"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
	"github.com/burnside-kernel/burnside/kernel/internal/library/doubles"
	"github.com/burnside-kernel/burnside/kernel/internal/library/groups"
	"github.com/burnside-kernel/burnside/kernel/internal/library/irreps"
	"github.com/burnside-kernel/burnside/kernel/internal/library/lists"
	"github.com/burnside-kernel/burnside/kernel/internal/library/matrices"
	"github.com/burnside-kernel/burnside/kernel/internal/library/numbers"
	"github.com/burnside-kernel/burnside/kernel/internal/library/partitions"
	"github.com/burnside-kernel/burnside/kernel/internal/library/perms"
	"github.com/burnside-kernel/burnside/kernel/internal/library/plethysms"
	"github.com/burnside-kernel/burnside/kernel/internal/library/plots"
	"github.com/burnside-kernel/burnside/kernel/internal/library/sweeps"
	"github.com/burnside-kernel/burnside/kernel/internal/library/view"
)

var topics = []*declare.Topic{
	&basics.Topic,
	&lists.Topic,
	&numbers.Topic,
	&matrices.Topic,
	&partitions.Topic,
	&perms.Topic,
	&groups.Topic,
	&characters.Topic,
	&irreps.Topic,
	&doubles.Topic,
	&blocks.Topic,
	&plethysms.Topic,
	&view.Topic,
	&plots.Topic,
	&data.Topic,
	&sweeps.Topic,
}

// Topics returns the topics in the order of the reference.
func Topics() []*declare.Topic { return topics }
