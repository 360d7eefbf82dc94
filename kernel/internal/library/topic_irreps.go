package library

import "github.com/burnside-kernel/burnside/kernel/internal/library/irreps"

func init() { register(&irreps.Topic) }
