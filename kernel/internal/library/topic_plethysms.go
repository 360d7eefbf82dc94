package library

import "github.com/burnside-kernel/burnside/kernel/internal/library/plethysms"

func init() { register(&plethysms.Topic) }
